"""Pinning operations in the Gantt chart, and optimising the rest around them."""

import pytest
from playwright.sync_api import expect

from tests.support.plants import WORKSHOP
from tests.support.runs import flow_shop

# The slower mill does Gate/1, from 22 to 28.
SEQUENCES = [["Frame/1"], ["Frame/2"], ["Gate/1"], ["Frame/3", "Gate/2"]]


@pytest.fixture
def workshop(app):
    app.open_schedule(WORKSHOP, SEQUENCES)
    return app


def optimise(app):
    """Returns the operations of the best schedule, by id."""
    before = app.run_path
    app.button("Optimise the rest").click()
    app.page.wait_for_url(lambda url: before not in url)
    expect(app.gantt).to_be_visible()
    best = app.stored_front()[0]["id"]
    schedule = app.server.api.get(f"{app.run_path}/points/{best}/schedule").json()
    return {each["id"]: each for each in schedule["operations"]}


def test_a_pinned_operation_stays_until_it_is_released(workshop):
    app = workshop
    app.page.mouse.click(*app.point_at_work("Mill 2", 25))
    app.button("Pin Gate/1").click()
    gate = optimise(app)["Gate/1"]
    assert (gate["machine"], gate["start"]) == ("Mill 2", 22)
    assert app.shape_counts()["pinned"] == 1
    expect(app.page.locator(".key-pinned")).to_have_text("Pinned")

    app.drag(("Mill 2", 25), ("Mill 1", 25))
    app.expect_status("Nothing was moved. Gate/1 is pinned")
    app.page.mouse.click(*app.point_at_work("Mill 2", 25))
    app.button("Unpin Gate/1").click()
    assert optimise(app)["Gate/1"]["machine"] == "Mill 1"


def test_the_keyboard_walks_the_chart_and_pins(workshop):
    app, keyboard = workshop, workshop.page.keyboard
    first = app.button("Frame/1 on Saw")
    expect(first).to_be_attached()
    app.button("Work lists…").focus()
    keyboard.press("Tab")
    expect(first).to_be_focused()
    for key in "ArrowDown", "ArrowDown", "ArrowDown", "ArrowLeft", "p":
        keyboard.press(key)
    expect(app.button("Frame/3 on Booth, pinned")).to_be_focused()
    expect(app.page.get_by_role("tooltip")).to_contain_text("MarkedPinned")
    expect(app.page.get_by_role("heading", name="Monday")).to_be_visible()

    operations = optimise(app)
    assert [id_ for id_, each in operations.items() if each.get("pinned")] == ["Frame/3"]
    assert operations["Frame/3"]["start"] == 12
    assert operations["Gate/1"]["machine"] == "Mill 1"


def test_a_flow_shops_job_is_pinned_on_every_machine(app):
    app.open_run(flow_shop(), generations=2)
    app.page.get_by_text("Jobs, with their").click()
    job = app.page.get_by_role("table", name="Jobs").get_by_role("rowheader").nth(2).inner_text()
    app.button(f"Pin {job}").click()
    operations = optimise(app).values()
    assert all(each.get("pinned", False) == (each["job"] == job) for each in operations)
