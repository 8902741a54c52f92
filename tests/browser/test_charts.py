"""The Gantt chart's colours, and charts of large plans."""

import re
from itertools import combinations

from playwright.sync_api import expect

from paretoshop.formats.generators.plant import Plant
from tests.browser.test_accessibility import audit  # noqa: F401 (a fixture)

JOBS = [
    {"name": "Gate", "processing": 4, "due": 9, "details": {"Customer": "<b>Acme</b>"}},
    {"name": "Rail", "processing": 3, "due": 5, "details": {"Customer": "Birch"}},
    {"name": "Post", "processing": 2, "due": 8, "details": {"Customer": "<b>Acme</b>"}},
    {"name": "Hook", "processing": 1},
]
BARS_BY_COLOUR = """plot.layout.shapes.filter(({ name }) => name === "work")
    .map(({ fillcolor, path }) => [fillcolor, path.split("M").length - 1])"""


def test_colours_follow_lateness_or_a_detail(app):
    shop = {"shop": "single", "machines": ["Saw"], "jobs": JOBS}
    app.open_schedule(shop, [[job["name"] for job in JOBS]])
    keys = app.page.get_by_role("list", name="Colours").get_by_role("button")
    app.page.get_by_label("Colour by").select_option("Lateness")
    expect(keys).to_have_text(["Late", "On time", "No due date"])
    assert dict(app.drawn(app.gantt, BARS_BY_COLOUR)) == {"#ee8866": 2, "#99ddff": 1, "#e6dfd0": 1}
    expect(keys.first.locator(".swatch > *")).to_have_css("background-color", "rgb(238, 136, 102)")

    app.button("Late").click()
    lit = app.page.locator(".spotlight .lit")
    assert lit.get_attribute("d").count("M") == 2
    app.page.get_by_label("Find in the chart").fill("acme")
    expect(app.page.get_by_text("2 jobs found")).to_be_visible()
    assert lit.get_attribute("d").count("M") == 1

    app.page.get_by_label("Colour by").select_option("Customer")
    app.page.reload()
    expect(keys).to_have_text(["<b>Acme</b>", "Birch", "No Customer"])


def test_a_chart_says_that_it_is_being_drawn(app):
    held = []
    app.page.route("**/plotly.min.js", lambda route: held.append(route))
    app.open_run({"shop": "single", "machines": ["Saw"], "jobs": JOBS}, algorithm="fifo")
    expect(app.gantt).to_have_text("Drawing the chart…")
    held[0].continue_()
    expect(app.gantt).to_contain_text("Gate")
    expect(app.gantt).not_to_contain_text("Drawing")


def test_labels_in_the_millions_keep_clear_of_titles_and_each_other(app):
    jobs = [
        {"name": f"J{n}", "processing": [10**7 * (1 + n * k % 7) for k in (2, 3)], "due": n * 10**7}
        for n in range(8)
    ]
    objectives = ["makespan", "total_flowtime", "total_tardiness"]
    shop = {"shop": "flow", "machines": ["Saw", "Mill"], "jobs": jobs}
    app.open_run(shop, objectives=objectives, generations=2)
    expect(app.front_chart).to_have_count(3)
    for chart in app.front_chart.all():
        expect(chart.locator(".xtick text").first).to_contain_text(re.compile("[MB]$"))
        texts = chart.locator(".xtick text, .ytick text, .xtitle, .ytitle")
        boxes = texts.evaluate_all("all => all.map(text => text.getBoundingClientRect().toJSON())")
        assert not any(overlap(a, b) for a, b in combinations(boxes, 2))


def overlap(a, b):
    across = max(a["left"], b["left"]) < min(a["right"], b["right"])
    return across and max(a["top"], b["top"]) < min(a["bottom"], b["bottom"])


def test_finding_and_printing_are_accessible(app, audit):  # noqa: F811
    app.open_run(Plant(jobs=8, machines=5, calendar="shifts").instance(), algorithm="fifo")
    app.page.get_by_label("Find in the chart").fill("j")
    app.button("Next found job").click()
    audit(app.button("Zoom to job"))
    app.button("Work lists…").click()
    app.page.get_by_label("Last day").fill("2027-02-01")
    audit(app.button("Take Mon, Mar 1"))
