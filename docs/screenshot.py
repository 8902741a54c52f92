"""Makes the manual's pictures. Run `python -m docs.screenshot` in a checkout, after `make test`."""

import re
import shutil
import tempfile
from pathlib import Path
from urllib.parse import urlsplit

import httpx2
from playwright.sync_api import Locator, Page, sync_playwright

from tests.support.server import running_server

DOCS = Path(__file__).parent
EXPORT = DOCS.parent / "examples/order-export.csv"
MONDAY, ZONE = "2027-03-01", "Europe/Berlin"
SEARCH = {"generations": 60, "seed": 1}  # not a time limit, so that the guide's figures hold


def press(page: Page, name: str | re.Pattern[str]) -> None:
    page.get_by_role("button", name=name, exact=True).click()


def show(page: Page, run: httpx2.Response) -> str:
    """Open a run, and wait until its suggested schedule is drawn. Returns the run's path."""
    path = f"/runs/{run.raise_for_status().json()['id']}"
    page.goto(path)
    page.get_by_text("Suggested. Against").wait_for()
    page.locator(".gantt .textpoint").first.wait_for()
    return path


def save(page: Page, name: str, first: Locator, last: Locator) -> None:
    """A picture as wide as `first`, from its top to the bottom of `last`."""
    page.wait_for_load_state("networkidle")
    top, bottom = first.bounding_box(), last.bounding_box()
    assert top
    assert bottom
    clip = top | {"height": bottom["y"] + bottom["height"] - top["y"]}
    page.screenshot(path=DOCS / name, clip=clip, animations="disabled")


def first_front(page: Page, api: httpx2.Client) -> None:
    instance = api.post("/examples/paint-plant").json()
    request = {"instance_id": instance["id"], "generations": 150, "seed": 1}
    show(page, api.post("/runs", json=request))
    save(page, "screenshot.png", page.locator(".top-bar"), page.locator(".gantt"))


def import_step(page: Page) -> str:
    """Returns the instance's id."""
    page.goto("/")
    page.get_by_label("choose a file").set_input_files(EXPORT)
    page.get_by_label("Time zone").select_option(ZONE)
    page.get_by_label("the times are for the whole job").check()
    page.get_by_text("Read 20 jobs").wait_for()
    accept = page.get_by_role("button", name="Use these jobs", disabled=False)
    accept.wait_for()
    columns = page.locator(".import-columns")
    save(page, "guide-import.png", columns, columns)
    accept.click()
    page.wait_for_url("**/instances/*")
    return urlsplit(page.url).path.split("/")[-1]


def front_and_chart(page: Page, name: str, title: str) -> None:
    save(page, name, page.get_by_role("region", name=title), page.locator(".gantt"))


def work_list(page: Page) -> None:
    press(page, "Work lists…")
    page.get_by_role("dialog").get_by_label("Lathe 1", exact=True).check()
    press(page, "Today")
    page.goto(page.get_by_role("link", name="Open to print").get_attribute("href") or "")
    sheet = page.locator("body")
    save(page, "guide-work-list.png", sheet, sheet)


def replan(page: Page, api: httpx2.Client, run: str) -> None:
    request = {
        "point_id": api.get(f"{run}/suggestion").json()["point"]["id"],
        "at": f"{MONDAY}T10:00",
        "freeze": 60,
        "down": [{"machine": "Lathe 1", "end": MONDAY}],
        "added": [{"name": "4121", "like": "4103", "due": "2027-03-02"}],
        "options": SEARCH,
    }
    show(page, api.post(f"{run}/replan", json=request))
    front_and_chart(page, "guide-replan.png", "What each moved")


def why_late(page: Page) -> None:
    press(page, re.compile("Why (is|are) .* late"))
    page.get_by_role("table", name="Late jobs").get_by_role("button").first.click()
    why = page.get_by_role("dialog").filter(has=page.get_by_role("list", name="Chain")).last
    why.wait_for()
    save(page, "guide-why.png", why, why)


def guide(page: Page, api: httpx2.Client) -> None:
    """The guide's plant, from its export to its work lists, and through a breakdown."""
    page.clock.set_fixed_time(f"{MONDAY}T07:00:00+01:00")
    run = show(page, api.post("/runs", json={"instance_id": import_step(page)} | SEARCH))
    front_and_chart(page, "guide-choice.png", "Best trade-offs")
    work_list(page)
    replan(page, api, run)
    why_late(page)


if __name__ == "__main__":
    with (
        tempfile.TemporaryDirectory() as folder,
        running_server(folder) as server,
        sync_playwright() as playwright,
    ):
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(
            base_url=server.url,
            viewport={"width": 1280, "height": 1800},
            locale="en-GB",
            timezone_id=ZONE,
        )
        page.set_default_timeout(300_000)  # a first start compiles the solver
        first_front(page, server.api)
        guide(page, server.api)
