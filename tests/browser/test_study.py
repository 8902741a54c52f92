"""From the form to a study's results."""

from contextlib import closing

from playwright.sync_api import expect

from paretoshop.store.migrations import open_store
from paretoshop.studies.planning import queue_studies
from paretoshop.studies.presets import plan_preset
from tests.browser.app import LONG


def fill_form(app, budget, amount):
    app.page.goto("/")
    app.page.get_by_role("link", name="Studies").click()
    app.page.get_by_role("link", name="New study").click()
    app.page.get_by_label("Source").select_option("kurz")
    app.page.get_by_label("Classes").select_option(["n50-low-I", "n50-high-V"])
    app.page.get_by_label("Instances per class").fill("3")
    app.page.get_by_label("Algorithm", exact=True).first.select_option("kak")
    app.page.get_by_label("Label").last.fill("<b>GA</b>")
    app.page.get_by_label("Seeds", exact=True).fill("2")
    app.page.get_by_label("Budget in").select_option(budget)
    app.page.get_by_label("Budget per run").fill(str(amount))
    app.page.reload()  # which must lose nothing
    expect(app.page.get_by_label("Instances per class")).to_have_value("3")
    app.button("Start the study").click()


def test_a_presets_study_shows_its_verdicts_and_the_papers_figures(app, server):
    with closing(open_store(f"sqlite:///{server.data_dir}/paretoshop.db")) as store:
        part = plan_preset(store, "cochran", quick=True, part=["three_objectives", "tenth"])
        [study] = queue_studies(store, part)
    app.page.goto(f"/studies/{study.id}")
    expect(app.page.get_by_role("table", name="Verdicts")).to_contain_text("MPGA finds more points")
    figures = app.page.get_by_role("img", name="Figure 5: MPGA and MOGA")
    expect(figures).to_have_count(3)
    app.page.wait_for_function("() => [...document.images].every((each) => each.complete)")
    assert all(figures.evaluate_all("images => images.map((each) => each.naturalWidth)"))


def test_a_study_is_created_and_its_results_are_read(app):
    fill_form(app, "Evaluations", 500)
    expect(app.page.get_by_text("18 of 18 runs finished")).to_be_visible()
    tests = app.page.get_by_role("table", name="Tests on hypervolume")
    cells = ["kak", "<b>GA</b>", "6", "0", "0", "0.03125", "0.03125", "kak"]
    expect(tests.get_by_role("cell")).to_have_text(cells)
    boxes = app.page.get_by_role("figure", name="Box plots")
    expect(boxes.locator(".ytick text")).to_have_text(["kak", "<b>GA</b>"])
    expect(boxes.locator(".point")).to_have_count(12)
    assert app.drawn(app.page.get_by_role("figure", name="Convergence"), "plot.data.length") == 2
    assert app.drawn(app.page.get_by_role("figure", name="Attainment"), "plot.layout.shapes.length")

    app.page.get_by_label("Measure", exact=True).select_option("Share of MAX_ES")
    app.page.get_by_label("Class", exact=True).select_option("n50-low-I")
    expect(app.page.get_by_text("Too few instances for a test: 3")).to_be_visible()
    assert len(app.download("Runs CSV")) == 18
    assert b"\\toprule" in app.download_file("Tables for LaTeX")


def test_a_setting_has_its_own_seeds_and_islands(app):
    app.page.goto("/studies/new")
    app.page.get_by_label("Own seeds").first.fill("1")
    app.page.get_by_label("Islands").fill("2")
    app.button("Start the study").click()
    expect(app.button("Stop")).to_be_visible()
    study = app.server.api.post(f"{app.run_path}/cancel").json()
    assert study["definition"]["algorithms"] == [
        {"algorithm": "auto", "seeds": [1], "islands": 2},
        {"algorithm": "nsga2"},
    ]


def test_a_file_is_corrected_and_run(app):
    text = """name = "From a file"
    instances = [{benchmarks = ["ta001"]}]
    algorithms = [{algorithm = "rahoual", islands = 2, seeds = 2, budget.generations = 3}]
    """
    app.allow_error("422")
    app.page.goto("/studies")
    app.choose_file("Run a TOML file", "mine.toml", text.replace("islands", "isles"))
    expect(app.page.get_by_role("alert")).to_contain_text("algorithms[0].isles: is not a known")
    app.choose_file("Run a TOML file", "mine.toml", text)
    expect(app.page.get_by_role("heading", name="From a file", exact=True)).to_be_visible()
    expect(app.page.get_by_text("2 of 2 runs finished")).to_be_visible()


def test_a_study_is_stopped_resumed_and_deleted(app):
    app.allow_error("404")  # a last look at its progress may follow the deletion
    fill_form(app, "Seconds", LONG)
    expect(app.page.get_by_text("left")).to_be_visible()
    app.stop()
    app.button("Resume").dblclick(delay=100)  # the second click lands on Stop
    app.expect_status("Searching")
    path = app.run_path
    app.page.once("dialog", lambda dialog: dialog.accept())
    app.button("Delete").click()
    expect(app.page.get_by_role("heading", name="Studies", exact=True)).to_be_visible()
    assert app.server.api.get(path).status_code == 404
