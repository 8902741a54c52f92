"""axe finds nothing serious on any screen, light or dark."""

import pytest
from playwright.sync_api import expect

from tests.support.machine_shop import dated_machine_shop
from tests.support.mappings import erp_workbook
from tests.support.plants import random_plant
from tests.support.runs import flow_shop

AUDIT = """async () => (await axe.run()).violations
    .filter(({impact}) => impact === "serious" || impact === "critical")
    .map(({id, nodes}) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`)"""


@pytest.fixture
def audit(app, pytestconfig):
    axe = (pytestconfig.rootpath / "frontend/node_modules/axe-core/axe.min.js").read_text()
    app.page.emulate_media(reduced_motion="reduce")

    def audit(sign):
        expect(sign).to_be_visible()
        for summary in app.page.locator("details > summary").all():
            summary.evaluate("summary => summary.parentNode.open = true")
        app.page.wait_for_load_state("networkidle")
        app.page.evaluate(axe)
        for scheme in "light", "dark":
            app.page.emulate_media(color_scheme=scheme)
            assert app.page.evaluate(AUDIT) == []

    return audit


def test_the_way_in(app, audit):
    app.page.goto("/")
    audit(app.page.get_by_role("button", name="Flow shop"))
    app.upload("jobs.csv", "job,Qty,Cut,Cost,due\nA,2,x,9,2027-03-01\nB,1,3,4,2027-03-02\n")
    audit(app.page.get_by_label("Start date"))
    app.upload_table("jobs.csv", "job,Cut,Weld\nA,1,2\n")
    audit(app.button("Run"))
    app.page.get_by_role("link", name="View and edit").click()
    audit(app.page.get_by_role("grid"))


def test_joins_and_mappings(app, audit):
    app.upload("erp.xlsx", erp_workbook())
    app.page.get_by_label("Remember this").check()
    audit(app.page.get_by_text("rows matched"))
    app.accept_import()
    app.page.goto("/")
    audit(app.page.get_by_text("Your mappings"))
    app.upload("erp.xlsx", erp_workbook())
    audit(app.button("Read without it"))


def test_a_job_shop_and_its_editor(app, audit):
    app.upload_instance(random_plant(12, 6, seed=3).to_dict())
    audit(app.page.get_by_role("table", name="Work centres"))
    app.page.get_by_role("link", name="View and edit").click()
    for part in "Operations", "Jobs", "Machines", "Work centres", "Changeovers", "Downtime":
        app.button(part).click()
        audit(app.page.get_by_role("grid", name=part))
    app.button("Calendars").click()
    audit(app.page.get_by_role("group", name="Holidays").last)


def test_a_run_and_its_report(app, audit):
    app.open_run(flow_shop(), generations=5)
    app.page.get_by_label("Compare with").select_option("fifo")
    audit(app.gantt.last)
    app.page.goto(f"/api/v1{app.run_path}/baselines/fifo/schedule.html")
    audit(app.page.get_by_role("heading", name="Gantt chart"))


def test_finding_a_job_and_printing_a_work_list(app, audit):
    app.open_run(dated_machine_shop(), generations=2)
    app.page.get_by_label("Colour by").select_option(label="Customer")
    app.page.get_by_label("Find in the chart").fill("Brook")
    app.page.keyboard.press("Enter")
    audit(app.button("Zoom to job"))
    app.button("Work lists…").click()
    link = app.page.get_by_role("link", name="Open to print")
    audit(link)
    app.page.goto(link.get_attribute("href"))
    app.page.set_viewport_size({"width": 390, "height": 800})
    audit(app.page.get_by_role("heading", name="Lathe 1"))


def test_the_daily_routine(app, audit):
    app.open_run(dated_machine_shop(), generations=2)
    app.button("Use this plan").click()
    app.expect_status("In use")
    app.page.goto("/")
    audit(app.page.get_by_role("figure", name="plan in use"))
    app.button("Replan").click()
    app.page.get_by_label("Now time").fill("11:00")
    app.button("Machine down").click()
    app.page.get_by_label("Machine", exact=True).select_option("Lathe 1")
    app.button("New job").click()
    app.button("Find new plans").click()
    audit(app.page.get_by_text("Fill this in.").first)
    app.button("Remove: New job").click()
    app.button("Find new plans").click()
    audit(app.page.get_by_role("region", name="What changes"))


def test_a_comparison(app, audit):
    app.open_run(flow_shop(), generations=5)
    run_id = app.run_path.split("/")[-1]
    app.page.get_by_role("link", name="Compare algorithms").click()
    audit(app.page.get_by_label("NSGA-II"))
    app.page.goto(f"/compare?runs={run_id}")
    audit(app.front_chart)


def test_studies(app, audit):
    definition = {"instances": [{"benchmarks": ["ta001"]}], "budget": {"generations": 2}}
    definition["algorithms"] = [{"algorithm": "nsga2"}, {"algorithm": "neh"}]
    study = app.server.api.post("/studies", json=definition).json()
    app.page.goto(f"/studies/{study['id']}")
    expect(app.page.get_by_text("4 of 4 runs")).to_be_visible()
    audit(app.page.get_by_role("figure", name="Attainment"))
    app.page.goto("/studies")
    audit(app.page.get_by_text("4 of 4 runs"))
    app.page.goto("/studies/new")
    audit(app.page.get_by_text("Parameters", exact=True))
