"""The run screen while things change under it."""

from itertools import combinations

import pytest
from playwright.sync_api import expect

from tests.browser.app import LONG

RANGES = "[plot.layout.xaxis.range, plot.layout.yaxis.range]"


@pytest.fixture
def live(app):
    """A run that is large enough to keep improving."""
    app.open_benchmark("200 jobs × 20 machines")
    app.run(LONG)
    return app


def test_new_fronts_keep_the_zoom_and_the_selection(live):
    live.button("NEH").click()
    x, y = live.point_at(live.front_chart.locator(".nsewdrag"))
    live.page.mouse.down()
    live.page.mouse.move(x + 120, y + 80, steps=4)
    live.page.mouse.up()
    expect(live.button("Reset zoom")).to_be_visible()
    zoomed = live.drawn(live.front_chart, RANGES)

    live.wait_for_new_front()
    assert live.drawn(live.front_chart, RANGES) == zoomed
    expect(live.page.get_by_role("heading", name="NEH")).to_be_visible()

    live.button("Reset zoom").click()
    expect(live.button("Reset zoom")).to_be_hidden()
    assert live.drawn(live.front_chart, RANGES) != zoomed


def test_a_displaced_schedule_stays_until_the_user_takes_the_better_one(live):
    live.allow_error("404")  # the point may be displaced even as it is clicked
    expect(live.rows.first).to_be_visible()
    # In one step, as a row can be replaced between two. An end of the front may last for long.
    live.page.evaluate("""() => {
        const rows = document.querySelectorAll("table input[type=radio]");
        rows[rows.length >> 1].click();
    }""")
    earlier = live.page.get_by_role("region", name="An earlier schedule")
    expect(earlier.locator("[aria-busy=false] .gantt")).to_be_visible()  # so it was not missed
    expect(live.gantt).to_be_in_viewport(ratio=0.25)
    live.stop()
    live.button("Show the better schedule").click()
    assert len(live.download("Schedule CSV")) == 200 * 20


def test_the_suggestion_is_previewed_and_its_zoom_outlasts_the_run(app):
    app.open_benchmark("20 jobs × 5 machines")
    app.run(LONG)
    preview = app.page.get_by_role("figure", name="Preview")
    expect(preview).to_contain_text("M5")
    expect(app.page.get_by_role("radio", checked=True)).to_have_count(0)

    x, y = app.point_at(preview.locator(".nsewdrag"))
    app.page.mouse.down()
    app.page.mouse.move(x + 200, y, steps=3)
    app.page.mouse.up()
    expect(app.button("Show all")).to_be_visible()
    zoomed = app.drawn(preview, "plot.layout.xaxis.range")
    app.stop()
    assert app.drawn(app.gantt, "plot.layout.xaxis.range") == zoomed


def test_the_reason_follows_the_search(live):
    reason = live.page.get_by_role("listitem").filter(has=live.button("Suggested"))
    expect(reason).not_to_have_text(reason.text_content())
    live.stop()
    expect(reason).to_contain_text(
        live.server.api.get(f"{live.run_path}/suggestion").json()["reason"]
    )


def test_a_run_survives_a_reload_and_a_restart_of_the_server(live):
    live.button("NEH").click()
    live.page.reload()
    expect(live.page.get_by_role("heading", name="NEH")).to_be_visible()
    expect(live.gantt).to_be_visible()

    live.allow_error("net::ERR_")
    try:
        live.server.stop()
        live.expect_status("Reconnecting")
        assert live.drawn_front()
    finally:
        live.server.start()
    expect(live.page.get_by_text("Reconnecting")).to_be_hidden()
    live.wait_for_new_front()
    live.stop()


def test_the_stream_is_open_only_while_there_is_something_to_see(app):
    app.page.add_init_script(
        """window.streams = [];
        window.EventSource = class extends EventSource {
            constructor(url) { super(url); streams.push(this); }
        };
        window.setHidden = value => {
            Object.defineProperty(document, "hidden", { value, configurable: true });
            document.dispatchEvent(new Event("visibilitychange"));
        };"""
    )
    still_open = "streams.filter(stream => stream.readyState !== EventSource.CLOSED).length"
    app.open_benchmark("20 jobs × 5 machines")
    app.run(LONG)
    assert app.page.evaluate(still_open) == 1
    app.page.evaluate("setHidden(true)")
    assert app.page.evaluate(still_open) == 0
    app.page.evaluate("setHidden(false)")
    assert app.page.evaluate(still_open) == 1
    app.stop()
    expect(app.gantt).to_be_visible()
    assert app.page.evaluate(still_open) == 0


def test_heuristics_are_labelled_and_can_be_clicked_without_squashing_the_front(app):
    app.open_benchmark("20 jobs × 20 machines")
    app.run(0.5)
    expect(app.gantt).to_be_visible()
    baselines = app.server.api.get(f"{app.run_path}/baselines").json()["baselines"]
    for baseline in baselines:
        expect(app.front_chart).to_contain_text(baseline["label"])
    boxes = [label.bounding_box() for label in app.front_chart.locator(".annotation-text").all()]
    assert not any(overlap(a, b) for a, b in combinations(boxes, 2))

    makespans = [values[0] for values in app.drawn_front()]
    (low, high), _ = app.drawn(app.front_chart, RANGES)
    assert max(makespans) - min(makespans) > (high - low) / 4

    app.page.mouse.click(*app.point_at(app.front_chart.locator(".trace:nth-child(2) .point").first))
    expect(app.page.get_by_role("heading", name=baselines[0]["label"])).to_be_visible()
    assert max(int(row["end"]) for row in app.download("Schedule CSV")) == baselines[0]["values"][0]


def overlap(a, b):
    return all(
        a[start] < b[start] + b[size] and b[start] < a[start] + a[size]
        for start, size in [("x", "width"), ("y", "height")]
    )


def test_arrow_keys_walk_along_the_front(app):
    app.open_benchmark("20 jobs × 20 machines")
    app.run(0.5)
    expect(app.gantt).to_be_visible()
    app.page.get_by_role("radio", checked=True).focus()
    number = int(app.page.locator(":focus").get_attribute("aria-label").split()[1])
    app.page.keyboard.press("ArrowDown")
    expect(app.page.get_by_role("heading", name=f"Schedule {number + 1}")).to_be_visible()


def test_the_first_start_is_explained_until_the_solver_is_ready(app):
    compiling = app.server.api.get("/health").json() | {"compiling": True, "compiled": 0.25}
    app.page.route("**/health", lambda route: route.fulfill(json=compiling))
    app.page.goto("/")
    app.expect_status("compiling the solver")
    expect(app.page.get_by_role("progressbar", name="Compiled")).to_have_js_property("value", 0.25)
    app.page.unroute("**/health")
    expect(app.page.get_by_text("compiling the solver")).to_be_hidden()


def test_a_chart_that_fails_does_not_blank_the_page(app):
    app.allow_error("no ink")
    broken = "window.Plotly = { newPlot() { throw new Error('no ink'); } };"
    app.page.route(
        "**/plotly.min.js", lambda route: route.fulfill(body=broken, content_type="text/javascript")
    )
    app.open_benchmark("20 jobs × 5 machines")
    app.button("Run").click()
    expect(app.page.get_by_role("alert")).to_contain_text("no ink")
    app.page.get_by_role("link", name="Back to the start").click()
    runs = app.page.get_by_role("region", name="Recent runs")
    expect(runs.get_by_role("link", name="ta001")).to_be_visible()
