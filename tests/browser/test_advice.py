"""A planner's questions: why a job is late, having it on time, a new order's date, the load."""

import re
from collections import Counter

import pytest
from playwright.sync_api import expect

import paretoshop
from tests.browser.app import LONG
from tests.browser.test_accessibility import audit  # noqa: F401
from tests.browser.test_printing import page_count
from tests.support.exports import OFFICE


def order(name, hours, due, customer, family="red"):
    route = [{"times": {"Saw": hours}}]
    details = {"Customer": customer}
    return {"name": name, "route": route, "due": due, "family": family, "details": details}


# Work stops on Thursday at 17:00, after 8 hours, and goes on at 8:00 on Monday.
SHOP = {
    "shop": "job",
    "machines": ["Drill", "Saw"],
    "jobs": [
        order("Rail", 3, 2, "Alder"),
        order("Post", 4, 8, "Birch"),
        order("Gate", 2, 6, "Cedar", family="blue"),
    ],
    "setups": [{"machines": ["Saw"], "families": ["red", "blue"], "times": [[0, 1], [1, 0]]}],
    "calendar": OFFICE,
}


@pytest.fixture
def shop(app):
    app.page.clock.set_fixed_time("2026-12-01T12:00:00Z")  # before the plan
    app.open_schedule(SHOP, [[], ["Rail/1", "Post/1", "Gate/1"]])
    return app


def ask_why(app, job):
    app.page.get_by_role("button", name=re.compile(r"Why (is|are) \d+ jobs? late")).click()
    app.page.get_by_role("dialog").get_by_role("button", name=f"Why is {job} late?").click()
    return app.page.get_by_role("dialog", name=f"Why is {job} late?")


def test_why_a_job_is_late(shop, audit):  # noqa: F811
    why = ask_why(shop, "Gate")
    expect(why).to_contain_text("ends Monday 28 December 10:00, 3 days 19 hours late")
    expect(why.locator(".causes > div")).to_have_text(
        ["other jobs7 h70%", "its own work2 h20%", "changeovers1 h10%"]
    )
    why.get_by_text("Held by 2 other jobs and 1 changeover on Saw").click()
    expect(why.get_by_role("rowheader")).to_have_text(
        ["Rail/1 on Saw", "Post/1 on Saw", "Changeover for Gate/1 on Saw"]
    )
    audit(shop.button("Make it on time"))

    shop.page.keyboard.press("Escape")
    late = shop.page.get_by_role("table", name="Late jobs")
    expect(late.get_by_label("Why is Gate late?")).to_be_focused()
    audit(late)
    late.get_by_label("Why is Rail late?").click()
    shop.expect_status("No order of the work can make it on time.")
    expect(shop.button("Make it on time")).to_have_count(0)


def test_who_pays_is_shown_against_the_plan_that_was_asked_about(shop, audit):  # noqa: F811
    shop.button("Use this plan").click()
    shop.expect_status("In use")
    shop.page.goto("/")
    ask_why(shop, "Gate").get_by_role("button", name="Make it on time").click()
    payers = shop.page.get_by_role("region", name="Who pays")
    expect(payers).to_contain_text("Gate is on time")

    shop.page.reload()
    expect(payers.locator("tbody :is(th, td)")).to_have_text(
        ["Post Birch", "on time", "3 days 19 hours", "3 days 18 hours", "Why?"]
    )
    shop.expect_status(
        "Against the plan before: 1 hour less lateness in all, finishes 1 hour later"
    )
    expect(shop.button("Unchanged")).to_have_count(0)
    audit(payers)


def test_a_new_order_gets_a_date_and_a_plan(shop, audit):  # noqa: F811
    page = shop.page
    shop.allow_error("422")
    shop.button("When could we deliver?").click()
    page.get_by_label("Same route as").fill("Gat")
    shop.button("Find the date").click()
    expect(page.get_by_label("Same route as")).to_have_attribute("aria-invalid", "true")

    page.get_by_label("Same route as").fill("Gate")
    shop.button("Find the date").click()
    shop.expect_status("Job 'New order' can be complete Monday 28 December 12:00.")
    audit(shop.button("Accept this date"))

    page.get_by_label("Same route as").fill("")
    expect(shop.button("Accept this date")).to_have_count(0)  # it was another order's
    page.get_by_label("Step 1 on").select_option("Drill")
    page.get_by_label("Step 1 takes").fill("3")
    page.keyboard.press("Enter")
    shop.expect_status("can be complete Thursday 24 December 11:00.")
    shop.button("Accept this date").click()
    expect(page.get_by_role("heading", name="With New order")).to_be_visible()
    expect(page.locator(".figures")).to_contain_text("Jobs on time2 of 4")


def test_the_load_names_the_bottleneck(shop, audit):  # noqa: F811
    shop.button("Where is the bottleneck?").click()
    rows = shop.page.get_by_role("region", name="Load chart").locator("tbody tr")
    expect(rows.get_by_role("rowheader")).to_have_text(["Sawbottleneck", "Drill"])
    expect(rows.get_by_role("cell")).to_have_text(["100"] * 3 + ["0"] * 3)
    audit(rows.first)
    shop.button("Changeovers").click()
    expect(rows.first.get_by_role("cell")).to_have_text(["10", "13", "0"])
    shop.button("Week").click()
    expect(shop.page.get_by_role("columnheader").last).to_have_text(re.compile(r"from\s28\sDec"))


def test_a_what_if_is_set_against_its_source_and_survives_a_reload(shop):
    page = shop.page
    page.get_by_text("Jobs and operations").click()
    shop.button("Move Post/1 earlier").click()
    shop.expect_status("Against Monday, which it was made from: 5 hours more lateness in all")
    shop.button("Move Post/1 later").click()
    shop.expect_status("made from: finishes at the same time.")
    shop.button("Move Gate/1 earlier").click()
    headline = "made from: 1 hour less lateness in all, finishes 1 hour later, 1 h more changeover"
    shop.expect_status(headline)

    page.reload()
    shop.expect_status(headline)
    shop.button("Undo all moves").click()
    expect(page.get_by_role("heading", name="Monday")).to_be_visible()


def test_from_a_customers_call_to_tomorrows_list_in_a_plant_of_800_orders(app):
    page, api = app.page, app.server.api
    page.clock.set_fixed_time("2027-03-01T12:00:00Z")  # the plan's first day
    plant = paretoshop.generate("plant", jobs=800, calendar="shifts").to_dict()
    plant["calendar"]["zone"] = "UTC"
    request = {"instance_id": api.post("/instances", json=plant).json()["id"]}
    run = api.post("/runs", json=request | {"generations": 1, "seed": 1}).json()
    page.goto(f"/runs/{run['id']}")
    expect(app.button("Use this plan")).to_be_visible(timeout=LONG * 1000)
    point = api.get(f"{app.run_path}/suggestion").json()["point"]["id"]
    jobs = api.get(f"{app.run_path}/points/{point}/schedule").json()["jobs"]
    # Of the late orders that customer and product single out, the one that is due last.
    names = Counter(tuple(job["details"].values()) for job in jobs)
    wanted = max(
        (
            job
            for job in jobs
            if names[tuple(job["details"].values())] == 1 and not job.get("after")
        ),
        key=lambda job: job["due"] * (job["tardiness"] > 0),
    )
    name, customer, product = wanted["job"], *wanted["details"].values()

    search = page.get_by_label("Find in the chart")
    search.fill(customer)
    theirs = sum(job["details"]["Customer"] == customer for job in jobs)
    expect(page.get_by_text(f"{theirs} jobs found")).to_be_visible()
    search.fill(f"{customer} {product}")
    expect(page.get_by_text("1 job found")).to_be_visible()
    search.press("Enter")
    app.button(f"Why is {name} late?").click()
    why = page.get_by_role("dialog", name=f"Why is {name} late?")
    expect(why).to_contain_text(f"{wanted['late_by']} late.")
    expect(why.get_by_role("list", name="Chain")).to_contain_text(f"Its own work: {name}/")

    app.button("Make it on time").click()
    payers = page.get_by_role("region", name="Who pays")
    expect(payers).to_contain_text(f"{name} is on time", timeout=LONG * 1000)

    machine = plant["machines"][0]
    app.button("Work lists…").click()
    page.get_by_role("dialog").get_by_label(machine, exact=True).check()
    app.button("Tomorrow").click()
    with page.expect_popup() as opened:
        page.get_by_role("link", name="Open to print").click()
    paper = opened.value
    expect(paper.get_by_role("heading", level=2)).to_have_text([f"{machine} · Tue 2 Mar 2027"])
    assert paper.locator("tbody tr").count() > 10
    assert page_count(paper) == 1
