"""Finding a job, in the table and in the Gantt chart."""

import pytest
from playwright.sync_api import expect

MACHINES = [f"Press {number}" for number in range(1, 41)]


def order(number, **details):
    """Each press does one job in turn, for 10 minutes. Only the last is late."""
    return {
        "name": f"WO-{number}",
        "release": 10 * number,
        "due": 395,
        "route": [{"times": {MACHINES[number]: 10}}],
        "details": {"Customer": "Acme", "Product": "Lid", "Colour": "Grey"} | details,
    }


@pytest.fixture
def presses(app):
    jobs = [order(n, Customer="Müller") if n in (3, 39) else order(n) for n in range(40)]
    app.open_run({"shop": "job", "machines": MACHINES, "jobs": jobs}, algorithm="fifo")
    return app


def time_in_view(app):
    return app.drawn(app.gantt, "plot.layout.xaxis.range")


def test_a_found_job_is_marked_and_scrolled_to(presses):
    app, page = presses, presses.page
    app.button("Zoom in").click()
    page.get_by_label("Find in the chart").fill("muller")
    expect(page.get_by_text("2 jobs found")).to_be_visible()
    assert page.locator(".spotlight .lit").get_attribute("d").count("M") == 1  # the other is afar
    assert time_in_view(app) == [0, 200]

    page.keyboard.press("Shift+Enter")
    app.expect_status("WO-39: Press 40Due 395, late by 5 · Customer: Müller")
    expect(page.get_by_text("2 of 2 jobs found")).to_be_visible()
    expect(app.gantt.locator(".ytick text").last).to_have_text("Press 40")
    expect(app.gantt.locator(".xtick text").last).to_have_text("400")
    app.button("Zoom to job").click()
    expect(app.gantt.locator(".xtick text").first).to_have_text("388")


def test_the_table_finds_by_detail_and_remembers_its_columns(presses):
    page = presses.page
    page.get_by_text("Jobs and operations").click()
    table = page.get_by_role("table", name="Jobs")
    page.get_by_label("Find a job").fill("lid müller")
    expect(table.get_by_role("rowheader")).to_have_text(["WO-3/1", "WO-39/1"])
    expect(table.locator("tbody .detail")).to_have_text(["Müller", "Lid"] * 2)

    presses.button("WO-39/1").click()
    expect(page.get_by_text("Machines 11 to 40 of 40")).to_be_visible()
    expect(page.locator(".marks .step")).to_be_in_viewport()

    page.get_by_role("checkbox", name="Product").uncheck()
    page.get_by_role("checkbox", name="Colour").check()
    page.reload()
    page.get_by_text("Jobs and operations").click()
    expect(table.locator("thead .detail")).to_have_text(["Customer", "Colour"])
