"""A job shop on the run page: its Gantt chart, what-if by operation, and its work lists."""

import re

import pytest
from playwright.sync_api import expect

from paretoshop.formats.generators.plant import Plant
from tests.browser.app import LONG
from tests.support.plants import WORKSHOP

ROUTING_SHEET = """Order,Step,Machine,Time,Due,Customer
Frame,10,Saw,3,12,Acme
Frame,20,Mill,5,12,Acme
Frame,30,Booth,2,12,Acme
Gate,10,Mill,4,9,Birch
Gate,20,Saw,2,9,Birch
Gate,30,Booth,3,9,Birch
Rail,10,Saw,6,8,Acme
Rail,20,Booth,2,8,Acme
"""


@pytest.fixture
def workshop(app):
    """A known schedule, of a shop that lists a work centre's machines apart."""
    machines = ["Mill 1", "Saw", "Mill 2", "Booth"]
    sequences = [["Frame/2", "Gate/1"], ["Frame/1"], [], ["Frame/3", "Gate/2"]]
    app.open_schedule(WORKSHOP | {"machines": machines}, sequences)
    return app


def expect_makespan(app, value):
    expect(app.page.locator(".figures .figure").first).to_have_text(str(value))


def test_from_a_routing_sheet_to_printed_work_lists(app):
    app.upload_table("routing.csv", ROUTING_SHEET)
    app.run(LONG)
    expect(app.page.get_by_role("figure", name="Preview of the suggested")).to_be_visible()
    assert app.drawn_front()
    app.stop()
    expect(app.gantt).to_be_visible()

    point = app.server.api.get(f"{app.run_path}/suggestion").json()["point"]
    schedule = app.server.api.get(f"{app.run_path}/points/{point['id']}/schedule").json()
    first, *others = (each for each in schedule["operations"] if each["machine"] == "Booth")
    app.drag(("Booth", (first["start"] + first["end"]) / 2), ("Booth", others[-1]["end"] - 0.1))
    app.expect_status("Your order")
    app.button("Star to keep it").click()
    app.page.keyboard.press("Enter")

    with app.page.expect_popup() as opened:
        app.page.get_by_role("link", name="Print", exact=True).click()
    work_lists = opened.value.get_by_role("table")
    expect(work_lists).to_have_count(3)
    booth = work_lists.nth(schedule["machines"].index("Booth")).locator("tbody tr")
    expect(booth).to_contain_text([each["job"] for each in (*others, first)])


def test_the_chart_groups_machines_and_shows_work_that_pauses(workshop):
    app = workshop
    expect(app.gantt.locator(".ytick text")).to_have_text(["Mill 1", "Mill 2", "Saw", "Booth"])
    expect(app.gantt.locator(".annotation-text")).to_have_text(["33%", "0%", "13%", "11%", "Mill"])
    shapes = app.shape_counts()
    assert shapes == {"downtime": 1, "centres": 1, "work": 6, "paused": 1, "setups": 1}

    app.point_at_work("Saw", 1)
    facts = "Step1 of 3OperationCutMachineSawRuns0 to 7Work3Paused for4FamilyredJob done22"
    expect(app.page.get_by_role("tooltip")).to_have_text(f"Frame{facts}CustomerAcmeQty20")


def test_a_clicked_job_keeps_its_route_in_view(workshop):
    app, marks = workshop, workshop.page.locator(".marks")
    app.page.mouse.click(*app.point_at_work("Mill 1", 9))
    app.page.mouse.move(0, 0)
    app.expect_status("Frame: Cut on Saw → Mill 1 → Booth")
    for mark, count in {".step": 3, ".link": 2, ".wait": 1}.items():
        expect(marks.locator(mark)).to_have_count(count)
    app.button("Show all jobs").click()
    expect(marks).to_have_count(0)


def test_an_operation_can_be_dragged_to_a_machine_that_can_do_it(workshop):
    app = workshop
    app.point_at_work("Mill 1", 24)
    app.page.mouse.down()
    app.point_at_work("Mill 2", 24)
    expect(app.page.locator(".marks .zone")).to_have_count(2)
    app.page.mouse.up()
    app.expect_status("Your order is beaten by Schedule 1")
    expect_makespan(app, 29)
    app.button("Undo the move").click()
    expect_makespan(app, 27)


@pytest.mark.parametrize(
    ("target", "reason"),
    [
        (("Saw", 24), "Saw cannot do Gate/1. It needs Mill 1 or Mill 2."),
        (("Mill 1", 2), "Gate/1 cannot go before Frame/2 on Mill 1: Gate/1 waits for Frame/2"),
    ],
)
def test_an_impossible_drop_changes_nothing_and_says_why(workshop, target, reason):
    workshop.drag(("Mill 1", 24), target)
    workshop.expect_status(f"Nothing was moved. {reason}")
    expect(workshop.page).to_have_url(re.compile("schedule=star-"))


def test_the_table_lists_and_moves_operations(workshop):
    app = workshop
    app.page.get_by_text("Jobs and operations").press("Enter")
    ids = app.page.get_by_role("table", name="Jobs").get_by_role("rowheader")
    app.button("Move Gate/2 earlier").press("Enter")
    app.expect_status("Gate/2 cannot go before Frame/3 on Booth")

    machine = app.page.get_by_label("Machine of Gate/1")
    expect(machine.get_by_role("option")).to_have_text(["Mill 1", "Mill 2"])
    machine.select_option(label="Mill 2")
    expect_makespan(app, 29)
    app.page.get_by_label("Find a job").fill("acme")
    expect(ids).to_have_text(["Frame/2", "Frame/1", "Frame/3"])
    app.page.get_by_label("List the work of").select_option(label="Booth")
    expect(ids).to_have_text(["Frame/3"])


def test_many_machines_scroll_under_one_time_axis_even_on_a_phone(app):
    plant = Plant(jobs=100, machines=500).instance()
    app.page.set_viewport_size({"width": 390, "height": 800})
    app.open_run(plant, algorithm="fifo")
    names = app.gantt.locator(".ytick text")
    expect(names).to_have_count(30)
    app.page.get_by_label("Go to a machine").select_option(label=plant.machines[-1])
    expect(names.last).to_have_text(plant.machines[-1])
    expect(app.page.get_by_text("Machines 471 to 500 of 500")).to_be_visible()
    assert app.page.evaluate("document.documentElement.scrollWidth <= innerWidth")
