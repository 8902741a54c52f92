"""Choosing the machines, days and columns to print."""

import pytest
from playwright.sync_api import expect

from tests.support.exports import OFFICE, sheets_of

# It is already Monday in the shop. Its week began on Thursday, and Friday was a holiday.
SUNDAY_NIGHT = "2026-12-27T20:00:00Z"


@pytest.fixture
def dialog(app):
    details = {"Customer": "Acme", "Product": "Lid"}
    jobs = [{"name": f"WO-{n}", "processing": [4, 4], "details": details} for n in range(8)]
    calendar = OFFICE | {"zone": "Pacific/Auckland"}
    shop = {"shop": "flow", "machines": ["Saw & file", "Mill"], "jobs": jobs, "calendar": calendar}
    app.page.clock.set_fixed_time(SUNDAY_NIGHT)
    app.open_schedule(shop, [[job["name"] for job in jobs]])
    app.button("Work lists…").click()
    return app.page.get_by_role("dialog", name="Print work lists")


def test_tomorrows_list_for_one_machine(app, dialog):
    dialog.get_by_label("Saw & file").check()
    app.button("Tomorrow").click()
    dialog.get_by_label("Product").uncheck()
    with app.page.expect_popup() as opened:
        dialog.get_by_role("link", name="Open to print").click()
    report = opened.value
    expect(report.get_by_role("heading", level=2)).to_have_text(["Saw & file · Tue 29 Dec 2026"])
    expect(report.locator("tbody tr")).to_contain_text(["WO-4", "WO-5"])
    expect(report.locator("th").last).to_have_text("Customer")

    with app.page.expect_download() as download:
        dialog.get_by_role("link", name="For Excel").click()
    assert list(sheets_of(download.value.path().read_bytes())) == ["Saw & file"]

    app.page.reload()
    app.button("Work lists…").click()
    expect(dialog.get_by_label("Product")).not_to_be_checked()


def test_days_without_work_are_pointed_out(app, dialog):
    first, last = dialog.get_by_label("First day"), dialog.get_by_label("Last day")
    first.fill("2026-12-26")
    last.fill("2026-12-25")
    expect(dialog.get_by_role("alert")).to_have_text("The last day is before the first.")
    expect(dialog.get_by_role("link")).to_have_count(0)
    last.fill("2026-12-27")
    app.expect_status("The plan has no work then.")
    app.button("Take Mon, Dec 28").click()
    expect(app.button("Today")).to_have_attribute("aria-pressed", "true")
    first.fill("2027-02-01")
    app.expect_status("The plan ends before that, on Thu, Dec 31.")
