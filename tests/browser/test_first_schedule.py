"""From a file or an example to a downloaded schedule."""

import math
import re
from math import comb

import pytest
from playwright.sync_api import expect

from tests.browser.app import LONG


def test_a_lille_file_gives_a_live_front_a_gantt_chart_and_both_csv_files(app, data_dir):
    app.upload("050_20_01.txt", (data_dir / "lille" / "050_20_01.txt").read_text())
    expect(app.page.get_by_text("Flow shop · 50 jobs · 20 machines")).to_be_visible()
    app.run(LONG)
    expect(app.front_chart.locator(".xtitle")).to_have_text("Makespan")
    expect(app.front_chart.locator(".ytitle")).to_have_text("Total tardiness")
    app.wait_for_new_front()
    app.stop()
    check_front_and_first_schedule(app, ["makespan", "total_tardiness"], operations=50 * 20)


def test_a_benchmark_gives_the_same_without_a_file(app):
    app.open_benchmark("20 jobs × 10 machines")
    expect(app.page.get_by_role("heading", name="ta011")).to_be_visible()
    app.run(0.5)
    app.expect_status("Finished")
    check_front_and_first_schedule(app, ["makespan", "total_flowtime"], operations=20 * 10)


def check_front_and_first_schedule(app, objectives, operations):
    expect(app.gantt).to_be_visible()  # a balanced schedule is offered at the end
    front = app.stored_front()
    assert app.drawn_front() == [point["values"] for point in front]
    rows = app.download("Front CSV")
    assert [[int(row[name]) for name in objectives] for row in rows] == app.drawn_front()

    dots = app.front_chart.locator(".point")
    app.page.mouse.click(*app.point_at(dots.first))
    expect(app.page).to_have_url(re.compile(r"\?schedule=\d+$"))
    chosen = next(point for point in front if app.page.url.endswith(f"={point['id']}"))
    number = front.index(chosen) + 1
    # All at once, as the page may still be scrolling.
    boxes = dots.evaluate_all("dots => dots.map((dot) => dot.getBoundingClientRect().toJSON())")
    aimed, hit = boxes[0], boxes[number - 1]
    apart = math.dist((aimed["x"], aimed["y"]), (hit["x"], hit["y"]))
    assert apart <= aimed["width"]  # the dot that was aimed at may lie under its neighbours
    expect(app.page.get_by_role("radio", name=f"Schedule {number}", exact=True)).to_be_checked()
    expect(app.gantt).to_be_in_viewport(ratio=0.25)
    expect(app.front_chart).to_be_in_viewport(ratio=1)

    rows = app.download("Schedule CSV")
    assert len(rows) == operations
    assert max(int(row["end"]) for row in rows) == chosen["values"][0]
    paths = "plot.layout.shapes.filter(({name}) => name === 'work').map(({path}) => path)"
    bars = f"{paths}.join('').split('Z').length - 1"
    assert app.drawn(app.gantt, bars) == operations


@pytest.mark.parametrize("shop", ["Flow shop", "Parallel machines", "Single machine"])
def test_each_factory_example_runs_with_the_defaults(app, shop):
    app.page.goto("/")
    app.page.get_by_role("button", name=shop).click()
    app.button("Run").click()
    app.expect_status("Finished")
    expect(app.page.get_by_text("than today’s order").first).to_be_visible()
    instance_id = app.server.api.get(app.run_path).json()["instance_id"]
    machines = app.server.api.get(f"/instances/{instance_id}").json()["instance"]["machines"]
    expect(app.gantt.locator(".ytick text")).to_have_text(machines)


@pytest.mark.parametrize("count", [1, 3, 4])
def test_other_numbers_of_objectives_get_a_chart_and_a_schedule(app, count):
    app.page.goto("/")
    app.page.get_by_role("button", name="Flow shop").click()
    boxes = app.page.get_by_role("checkbox")
    expect(boxes.first).to_be_visible()
    for box in boxes.all():
        box.uncheck()
    expect(app.button("Run")).to_be_disabled()
    for box in boxes.all()[:count]:
        box.check()
    expect(boxes.last).to_be_enabled(enabled=count < 4)
    app.run(0.3)
    expect(app.gantt).to_be_visible()
    expect(app.page.get_by_role("columnheader")).to_have_count(1 + count)
    if count == 1:
        app.button("Against the rules").click()
    expect(app.front_chart).to_have_count(max(1, comb(count, 2)))
    assert app.stored_front()[0]["values"][0] in app.drawn(app.front_chart.first, "plot.data[0].x")

    app.page.get_by_role("link", name="Adjust and run again").click()
    expect(app.page.get_by_role("checkbox", checked=True)).to_have_count(count)


def test_a_file_may_be_dropped_and_what_was_ignored_is_said(app):
    app.page.goto("/")
    files = app.page.evaluate_handle(
        """text => {
            const files = new DataTransfer();
            files.items.add(new File([text], "week.csv"));
            return files;
        }""",
        "job,Cut,Weld,price\nA,1,2,90\nB,3,4,80\n",
    )
    app.page.get_by_text("Drop your job list").dispatch_event("drop", {"dataTransfer": files})
    app.expect_status("price")
    app.accept_import()
    expect(app.page.get_by_text("2 jobs will pass through Cut and Weld")).to_be_visible()
