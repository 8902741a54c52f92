"""From a front to one schedule: suggestion, limits, what-if, stars and the report."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.runs import flow_shop
from tests.support.waiting import wait_for

LINES = {
    "name": "Two saws",
    "shop": "parallel",
    "machines": ["North", "South"],
    "jobs": [
        {"name": "Gate", "processing": 2, "due": 9},
        {"name": "Rail", "processing": 2, "due": 9},
        {"name": "Post", "processing": 4, "due": 4},
    ],
    "calendar": {"unit": "hours"},
}


@pytest.fixture
def proven(app):
    """A finished run whose front is always the same."""
    app.open_run(flow_shop(jobs=9), objectives=["makespan", "total_tardiness"], algorithm="exact")
    return app


def suggestion(app, **preferences):
    point = app.server.api.get(f"{app.run_path}/suggestion", params=preferences).json()["point"]
    return f"Schedule {1 + [each['id'] for each in app.stored_front()].index(point['id'])}"


def expect_shown(app, title):
    expect(app.page.get_by_role("heading", name=title, exact=True)).to_be_visible()
    expect(app.page.locator(".schedule")).to_have_attribute("aria-busy", "false")


def test_the_page_suggests_what_the_api_does(proven):
    app, front = proven, proven.stored_front()
    expect(app.page.get_by_text("It is proven that the list is complete")).to_be_visible()
    expect_shown(app, suggestion(app))

    app.page.get_by_text("Narrow the choice").click()
    app.page.get_by_label("Importance of Total tardiness").press("End")
    assert suggestion(app, importance="total_tardiness:16") != suggestion(app)
    expect_shown(app, suggestion(app, importance="total_tardiness:16"))

    app.page.get_by_label("Makespan at most").fill(str(front[0]["values"][0]))
    app.page.reload()
    app.page.get_by_text("Narrow the choice: 1 of").click()
    expect(app.rows).to_have_count(1)
    expect_shown(app, "Schedule 1")
    app.page.get_by_label("Makespan at most").fill("1")
    app.expect_status("No schedule found is within these limits")
    app.button("Clear").click()
    expect(app.rows).to_have_count(len(front))


def test_the_reason_is_given_and_each_alternative_is_a_click_away(proven):
    app, ids = proven, [point["id"] for point in proven.stored_front()]
    advice = app.server.api.get(f"{app.run_path}/suggestion").json()
    others = advice["alternatives"]
    assert others
    options = app.page.get_by_role("list", name="Suggestion and alternatives")
    lines = [f"Suggested{advice['reason']}", *(each["name"] + each["text"] for each in others)]
    expect(options.get_by_role("listitem")).to_have_text(lines)

    for other in others:
        options.get_by_role("button", name=other["name"], pressed=False).click()
        expect_shown(app, f"Schedule {1 + ids.index(other['point']['id'])}")
    app.button("Suggested").click()
    expect_shown(app, suggestion(app))


def test_the_knee_can_be_asked_for_by_name(app):
    app.open_run(flow_shop(jobs=8), objectives=["makespan", "total_tardiness"], algorithm="exact")
    assert suggestion(app, method="knee") != suggestion(app)
    app.page.get_by_text("Narrow the choice").click()
    app.page.get_by_label("Choose by").select_option("knee")
    expect_shown(app, suggestion(app, method="knee"))
    app.button("Clear").click()
    expect_shown(app, suggestion(app))


def test_costs_are_remembered_and_decide_until_they_are_emptied(app):
    shop = flow_shop(jobs=9).to_dict() | {"calendar": {"unit": "hours"}}
    app.open_run(shop, objectives=["makespan", "total_tardiness"], algorithm="exact")
    usual = suggestion(app)

    def change_cost(old, new):
        app.page.get_by_text("Narrow the choice").click()
        app.page.get_by_text("Your costs", exact=True).click()
        expect(app.page.get_by_label("A day late")).to_have_value(old)
        app.page.get_by_label("A day late").fill(new)
        app.button("Save costs").click()
        app.expect_status("Saved.")

    change_cost("", "250")
    assert suggestion(app, method="costs") != usual
    expect_shown(app, suggestion(app, method="costs"))
    app.page.reload()
    change_cost("250", "")
    expect_shown(app, usual)


def test_arrow_keys_move_the_ring_the_row_and_the_gantt_chart(proven):
    app = proven
    app.rows.first.check()
    app.page.get_by_role("heading", level=1).click()
    app.page.keyboard.press("ArrowRight")
    expect_shown(app, "Schedule 2")
    expect(app.rows.nth(1)).to_be_checked()
    ring = app.point_at(app.page.locator(".ring[data-kind=selected]"))
    assert ring == pytest.approx(app.point_at(app.front_chart.locator(".point").nth(1)), abs=1)
    end = app.stored_front()[1]["values"][0]
    assert app.drawn(app.gantt, "plot.layout.xaxis.range") == [0, end]


def test_a_job_can_be_dragged_to_another_machine_and_back(app):
    app.open_run(LINES, objectives=["makespan", "total_tardiness"])
    app.expect_status(
        "Against today’s order: 1 fewer late job (0 instead of 1), 2 h less lateness in all, "
        "finishes 2 h sooner."
    )
    assert app.drawn(app.gantt, "plot.layout.annotations.map(a => a.text)") == ["100%", "100%"]

    x, y = app.point_at(app.gantt.locator(".textpoint", has_text="Post"))
    app.point_at(app.gantt.locator(".textpoint", has_text="Gate"))
    app.page.mouse.down()
    app.page.mouse.move(x - 50, y, steps=3)
    app.page.mouse.up()
    app.expect_status("Your order is beaten by Schedule 1")
    expect(app.page.locator(".figures .figure")).to_have_text(["6 h", "2 h", "2 of 3"])
    expect(app.front_chart).to_contain_text("What if")
    late = "plot.layout.shapes.find(({name}) => name === 'late')?.path.match(/Z/g).length"
    wait_for(lambda: app.drawn(app.gantt, late) == 1)

    app.button("Undo the move").click()
    expect_shown(app, "Schedule 1")


def test_the_job_table_moves_jobs_by_keyboard_and_two_schedules_show_what_moved(proven):
    app = proven
    app.rows.first.check()
    expect_shown(app, "Schedule 1")
    order = app.stored_front()[0]["sequences"][0]
    app.page.get_by_label("Compare with").select_option(label="Schedule 1 (keep this one)")
    app.page.get_by_text("Jobs, with their finishing times").press("Enter")
    names = app.page.get_by_role("table", name="Jobs").get_by_role("rowheader")
    expect(names).to_have_text(order)

    app.button(f"Move {order[2]} earlier").press("Enter")
    expect(names).to_have_text([order[0], order[2], order[1], *order[3:]])
    app.page.keyboard.press("Enter")
    expect(names.first).to_have_text(order[2])
    app.expect_status(f"1 job moved: {order[2]}.")

    app.button("Zoom in").click()
    expect(app.button("Show all")).to_be_visible()
    upper, lower = (app.drawn(chart, "plot.layout.xaxis.range") for chart in app.gantt.all())
    assert upper == lower


def test_a_long_name_does_not_widen_the_page_of_a_phone(app):
    name = "x" * 150
    app.page.set_viewport_size({"width": 390, "height": 800})
    app.open_run(LINES | {"name": name, "machines": [name, "South"]}, algorithm="exact")
    fits = "document.documentElement.scrollWidth <= innerWidth"
    assert app.page.evaluate(fits)
    app.page.get_by_role("link", name="Adjust and run again").click()
    expect(app.page.get_by_text("will be shared among")).to_be_visible()
    assert app.page.evaluate(fits)


def test_dragging_can_zoom_instead(proven):
    app = proven
    app.button("Zoom").click()
    x, y = app.point_at(app.gantt.locator(".nsewdrag"))
    app.page.mouse.down()
    app.page.mouse.move(x + 200, y, steps=3)
    app.page.mouse.up()
    expect(app.button("Show all")).to_be_visible()
    assert app.drawn(app.gantt, "plot.layout.xaxis.range")[0] > 0


def test_a_starred_schedule_keeps_its_name_and_can_be_printed(proven):
    app, name = proven, "<b>Monday</b>"
    app.button("Star").click()
    app.page.get_by_label("Name of the schedule").fill(name)
    app.page.keyboard.press("Enter")
    expect(app.page).to_have_url(re.compile("schedule=star-"))
    app.page.reload()
    expect_shown(app, name)
    expect(app.front_chart).to_contain_text(name)

    with app.page.expect_popup() as opened:
        app.page.get_by_role("link", name="Print", exact=True).click()
    expect(opened.value.get_by_text(name, exact=True)).to_be_visible()
    expect(opened.value.get_by_role("table").filter(has_text=name)).to_have_count(4)
    expect(opened.value.get_by_role("table")).to_have_count(4)
    assert opened.value.content().count("<circle") == len(app.stored_front()) + 1
    assert b"Work list" in app.download_file("Report")

    app.button("Remove star").click()
    expect(app.button(name)).to_have_count(0)
