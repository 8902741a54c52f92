"""Makes the manual's pictures. Run `python -m docs.screenshot` in a checkout, after `make test`."""

import shutil
import tempfile
from pathlib import Path

import httpx2
from playwright.sync_api import Page, sync_playwright

from tests.support.machine_shop import MONDAY, dated_machine_shop
from tests.support.server import running_server

DOCS = Path(__file__).parent


def show(page: Page, run: httpx2.Response) -> None:
    """Open a run, and wait until its suggested schedule is drawn."""
    page.goto(f"/runs/{run.raise_for_status().json()['id']}")
    page.get_by_text("Suggested. Against").wait_for(timeout=300_000)
    page.locator(".gantt .textpoint").first.wait_for()


def first_front(page: Page, api: httpx2.Client) -> None:
    instance = api.post("/examples/paint-plant").json()
    request = {"instance_id": instance["id"], "generations": 150, "seed": 1}
    show(page, api.post("/runs", json=request))
    page.screenshot(path=DOCS / "screenshot.png")


def replanned_front(page: Page, api: httpx2.Client) -> None:
    instance = api.post("/instances", json=dated_machine_shop()).json()
    options = {"generations": 30, "seed": 1}
    run = api.post("/runs", json={"instance_id": instance["id"]} | options)
    show(page, run)
    path = f"/runs/{run.json()['id']}"
    request = {
        "point_id": api.get(f"{path}/suggestion").json()["point"]["id"],
        "at": f"{MONDAY}T10:00",
        "freeze": 60,
        "down": [{"machine": "Lathe 1", "end": MONDAY}],
        "added": [{"name": "4121 Rush hub", "like": "4103 Impeller hub", "due": "2027-03-02"}],
        "options": options,
    }
    show(page, api.post(f"{path}/replan", json=request))
    top = page.get_by_role("region", name="What each moved").bounding_box()
    bottom = page.locator(".schedule-room").bounding_box()
    assert top
    assert bottom
    clip = top | {"height": bottom["y"] + bottom["height"] - top["y"]}
    page.screenshot(path=DOCS / "daily-routine.png", clip=clip, full_page=True)


if __name__ == "__main__":
    with (
        tempfile.TemporaryDirectory() as folder,
        running_server(folder) as server,
        sync_playwright() as playwright,
    ):
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(base_url=server.url, viewport={"width": 1280, "height": 1290})
        first_front(page, server.api)
        replanned_front(page, server.api)
