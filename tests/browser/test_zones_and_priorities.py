"""The time zone and the priorities' weights in an import, and the zone's clock in a replan."""

from datetime import UTC, datetime

from playwright.sync_api import expect

from tests.browser.app import App
from tests.browser.editing import OFFICE_WEEK
from tests.browser.test_accessibility import audit  # noqa: F401
from tests.browser.test_replanning import find_new_plans, instance_of_run, report
from tests.support.plants import WORKSHOP, WORKSHOP_SEQUENCES

ORDERS = "Job,Cut (h),Weld (h),Priority\nA,1,2,Low\nB,3,4,High\nC,5,6,Normal\n"


def weights(app):
    return [job.get("weight", 1) for job in app.accept_import()["jobs"]]


def test_an_import_offers_the_browsers_zone(browser, server):
    with browser.new_context(base_url=server.url, timezone_id="Europe/Berlin") as tab:
        app = App(tab.new_page(), server)
        app.upload("night.csv", "Job,Cut (h),Weld (h),Due\nA,1,2,2026-10-25\n")
        app.page.get_by_label("Remember this").uncheck()
        app.page.get_by_label("Start date").fill("2026-10-25")
        for button in "sun", "Remove shift 1":
            app.button(button).click()
        app.page.get_by_label("Time zone").select_option(label="Europe/Berlin (this computer’s)")
        instance = app.accept_import()
    assert (instance["calendar"]["zone"], instance["jobs"][0]["due"]) == ("Europe/Berlin", 25)
    assert app.faults == []


def test_priorities_show_as_weights_that_a_mapping_keeps(app, audit):  # noqa: F811
    app.upload("orders.csv", ORDERS)
    expect(app.page.get_by_label("Weight of High")).to_have_value("2")
    audit(app.page.get_by_label("Weight of Low"))
    app.page.get_by_label("Weight of High").fill("5")
    assert weights(app) == [0.5, 5, 1]

    app.upload("orders.csv", ORDERS)
    expect(app.page.get_by_label("Weight of High")).to_have_value("5")
    app.page.get_by_label("Weight of Low").fill("0.1")
    assert weights(app) == [0.1, 5, 1]


def test_a_plants_own_words_can_be_given_weights(app):
    app.upload("orders.csv", "Job,Cut,Weld,Priority\nA,1,2,Gold\nB,3,4,Silver\n")
    app.page.get_by_label("Role of Priority").select_option("weight")
    app.page.get_by_label("Weight of Gold").fill("3")
    expect(app.page.get_by_label("Weight of Silver")).to_have_value("1")
    assert weights(app) == [3, 1]


def test_a_replan_goes_by_the_plants_clock_and_can_remove_a_due_date(app):
    app.page.clock.set_fixed_time(datetime(2027, 3, 1, 0, 0, tzinfo=UTC))
    in_tokyo = WORKSHOP | {"calendar": OFFICE_WEEK | {"zone": "Asia/Tokyo"}}
    app.open_schedule(in_tokyo, WORKSHOP_SEQUENCES)
    app.button("Replan").click()
    expect(app.page.get_by_label("Now time")).to_have_value("09:00")
    change = report(app, "Job changed")
    change.get_by_label("Job", exact=True).fill("Gate")
    change.get_by_label("No longer due").check()
    find_new_plans(app)
    replanned = instance_of_run(app)
    assert replanned["calendar"]["start"] == "2027-03-01T09:00"
    assert [job.get("due") is None for job in replanned["jobs"] if job["name"] == "Gate"] == [True]
