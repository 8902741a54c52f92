"""The calendar in the editor: dates keep their meaning, and the server counts them."""

from datetime import datetime, timedelta

import pytest
from playwright.sync_api import expect

from tests.browser.editing import OFFICE_WEEK, open_editor, paste, retype, save, select
from tests.browser.test_accessibility import audit  # noqa: F401
from tests.support.plants import WORKSHOP

LINE = {
    "name": "Week 9",
    "shop": "flow",
    "machines": ["Cut", "Weld"],
    "jobs": [
        {"name": "A", "processing": [1, 2], "due": 12, "release": 8, "family": "red"},
        {"name": "B", "processing": [3, 4], "due": 40, "promised": "2027-03-06", "family": "red"},
    ],
    "setups": {"families": ["red"], "times": [[0.5]]},
    "calendar": OFFICE_WEEK,
}


def cell(app, text):
    return app.page.get_by_role("gridcell", name=text, exact=True)


def open_calendars(app, instance):
    original = open_editor(app, instance)
    app.button("Calendars").click()
    return original


def test_dates_outlast_other_days_hours_and_holidays(app, audit):  # noqa: F811
    open_calendars(app, LINE)
    app.button("sat").click()
    app.page.get_by_label("End of shift 1").fill("18:00")
    app.button("Add a holiday").click()
    app.page.get_by_label("Date of holiday 1").fill("2027-03-03")
    audit(app.page.get_by_text("keep their dates"))

    first, second = save(app)["jobs"]
    assert (first["release"], first["due"]) == (10, 14)  # Tuesday, until noon
    assert (second["due"], second.get("promised")) == (50, None)  # Saturday is now worked
    for date in "2027-03-02", "2027-03-02 12:00", "2027-03-06":
        expect(app.page.get_by_role("cell", name=date, exact=True)).to_be_visible()


def test_a_later_start_keeps_past_downtime_and_names_the_releases_it_passes(app):
    frame, gate = WORKSHOP["jobs"]
    jobs = [frame | {"release": 1}, gate]
    open_calendars(app, WORKSHOP | {"calendar": OFFICE_WEEK, "jobs": jobs})
    app.page.get_by_label("Start date").fill("2027-03-02")
    expect(app.page.get_by_text("ready at once")).to_contain_text("Frame")
    saved = save(app)
    assert saved["downtime"] == {"Saw": [[-6, -2]]}
    assert (saved["jobs"][0].get("release", 0), saved["jobs"][1]["due"]) == (0, gate["due"] - 8)


def test_downtime_that_a_new_calendar_would_swallow_is_marked(app):
    open_calendars(app, WORKSHOP | {"calendar": OFFICE_WEEK})
    app.button("mon").click()
    app.button("Downtime 1").click()
    expect(cell(app, "2027-03-01 14:00")).to_have_attribute("aria-invalid", "true")
    expect(app.button("Save as a new version")).to_be_disabled()
    app.button("Undo").click()
    expect(app.button("Save as a new version")).to_be_enabled()


@pytest.mark.parametrize(
    ("answer", "factor"), [("Convert the times to minutes", 60), ("Keep the numbers", 1)]
)
def test_another_unit_asks_about_the_times_and_keeps_the_dates(app, answer, factor):
    open_calendars(app, LINE)
    app.page.get_by_label("Unit of time").select_option("minutes")
    app.button(answer).click()
    saved = save(app)
    first, second = saved["jobs"]
    assert (first["processing"], saved["setups"]["times"]) == ([factor, 2 * factor], [[factor / 2]])
    assert (saved["calendar"]["unit"], first["due"]) == ("minutes", 12 * 60)
    assert second["promised"] == "2027-03-06"


def test_a_zone_lengthens_the_night_and_asks_about_its_repeated_hour(app):
    jobs = [{"name": "A", "processing": [1, 2], "due": 2.5, "release": 12}]
    night = {"unit": "hours", "start": "2026-10-25"}
    open_calendars(app, LINE | {"jobs": jobs, "setups": None, "calendar": night})
    app.page.get_by_label("Time zone").select_option("Europe/Berlin")
    app.button("Jobs 1").click()
    select(app, "2026-10-25 02:30")
    expect(app.page.locator(".grid-status")).to_contain_text("occurs twice in Europe/Berlin")
    paste(app, "2026-10-25T02:30+01:00")
    saved = save(app)
    assert saved["calendar"]["zone"] == "Europe/Berlin"
    assert (saved["jobs"][0]["due"], saved["jobs"][0]["release"]) == (3.5, 13)


def test_a_faulty_calendar_is_explained_and_blocks_saving(app):
    app.allow_error("422")
    open_calendars(app, LINE)
    app.button("Add a shift").click()
    app.page.get_by_label("Start of shift 2").fill("15:00")
    expect(app.page.get_by_role("alert")).to_contain_text("overlap")
    expect(app.button("Save as a new version")).to_be_disabled()


def test_a_shop_without_dates_gets_them_and_keeps_its_numbers(app):
    original = open_calendars(app, WORKSHOP)
    app.page.get_by_label("Plan with real dates").check()
    app.page.get_by_label("Unit of time").select_option("hours")
    app.page.get_by_label("Start date").fill("2027-03-01")
    saved = save(app)
    assert (saved["jobs"], saved["downtime"]) == (original["jobs"], original["downtime"])
    assert {name: saved["calendar"][name] for name in OFFICE_WEEK} == OFFICE_WEEK


def test_a_typed_date_means_what_it_does_in_an_import(app):
    open_editor(app, LINE)
    retype(app, "2027-03-02 12:00", "03/04/2027")
    expect(cell(app, "03/04/2027")).to_have_attribute("aria-invalid", "true")
    retype(app, "03/04/2027", "2027-03-03 00:00")
    retype(app, "2027-03-06", "7.3.2027")
    first, second = save(app)["jobs"]
    assert (first["due"], second["due"], second["promised"]) == (24, 40, "2027-03-07")


def test_a_long_list_is_converted_at_once_and_an_edit_asks_only_for_itself(app):
    asked = []
    app.page.on("request", lambda r: "conversions" in r.url and asked.append(r.post_data_json))
    open_editor(app, LINE | {"setups": None, "calendar": {"unit": "hours", "start": "2027-03-01"}})
    dates = [datetime(2027, 4, 1, 0, 30) + timedelta(hours=hour) for hour in range(1000)]
    rows = [f"{date:%d.%m.%Y %H:%M}\tJ{at}\t1\t2" for at, date in enumerate(dates)]
    select(app, "A")
    asked.clear()
    with app.page.expect_response("**/conversions"):
        paste(app, "\n".join(["Due\tJob\tCut\tWeld", *rows]))
    retype(app, "01.04.2027 01:30", "2.3.2027")
    jobs = save(app)["jobs"]
    assert [len(request["due_dates"]) for request in asked if "due_dates" in request] == [1000, 1]
    assert [job["due"] for job in jobs[1:]] == [48, *(31 * 24 + h + 0.5 for h in range(2, 1000))]
