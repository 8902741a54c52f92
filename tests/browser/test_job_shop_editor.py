"""A job shop in the editor: routes, names, changeovers, downtime and calendars."""

import pytest
from playwright.sync_api import expect

from paretoshop.model.instance import Instance
from tests.browser.editing import OFFICE_WEEK, open_editor, paste, retype, save, select
from tests.support.plants import WORKSHOP, random_plant


def save_briefly(app):
    """The new version, without the fields that hold their default."""
    return Instance.from_dict(save(app)).to_dict()


@pytest.mark.parametrize("seed", range(3))
def test_saving_changes_only_what_was_edited(app, seed):
    original = open_editor(app, random_plant(20, 6, seed=seed, decimals=seed).to_dict())
    app.page.get_by_label("Name", exact=True).fill("Copy")
    assert save(app) == original | {"name": "Copy"}


def test_routes_are_typed_and_pasted(app):
    open_editor(app, WORKSHOP)
    retype(app, "4; 6", "4; 7")
    select(app, "Cut")
    app.button("Add an operation").click()
    paste(app, "Frame\tDeburr\tSaw; Booth\t2\t1\n")
    app.page.keyboard.press("Control+ArrowDown")
    app.button("Add an operation").click()
    paste(app, "Post\t\tSaw\t1\nPost\t\tMill\t2\n")

    frame, gate, post = save_briefly(app)["jobs"]
    cut, *rest = WORKSHOP["jobs"][0]["route"]
    deburr = {"name": "Deburr", "times": {"Saw": 2, "Booth": 2}, "wait": 1}
    assert frame["route"] == [cut, deburr, *rest]
    assert gate["route"][0] == {"times": {"Mill 1": 4, "Mill 2": 7}}
    assert post == {"name": "Post", "route": [{"times": {"Saw": 1}}, {"times": {"Mill": 2}}]}


def test_new_names_follow_through(app):
    open_editor(app, WORKSHOP)
    app.button("Machines").click()
    retype(app, "Saw", "Laser")
    retype(app, "Booth", "Oven")
    app.button("Work centres").click()
    retype(app, "Mill", "Milling")
    app.button("Jobs").click()
    select(app, "Frame")
    paste(app, "Base")

    saved = save_briefly(app)
    base, gate = saved["jobs"]
    assert [list(step["times"]) for step in base["route"]] == [["Laser"], ["Milling"], ["Oven"]]
    assert (gate["after"], saved["setups"][0]["machines"]) == (["Base"], ["Oven"])
    assert saved["downtime"] == {"Laser": [[2, 6]]}


def test_the_servers_refusal_points_at_the_cell(app):
    app.allow_error("422")
    open_editor(app, WORKSHOP)
    app.button("Jobs").click()
    select(app, "red")
    app.page.keyboard.press("ArrowRight")
    paste(app, "Gate")
    app.button("Downtime").click()
    app.button("Save as a new version").click()
    marked = app.page.locator("[role=gridcell][aria-invalid=true]")
    expect(marked).to_have_attribute("aria-selected", "true")
    expect(marked).to_have_attribute("aria-colindex", "6")
    expect(app.page.locator(".grid-status")).to_contain_text("in a circle")
    app.page.keyboard.press("Delete")
    expect(app.button("Save as a new version")).to_be_enabled()


def test_a_new_table_has_the_families_that_reach_its_machines(app):
    open_editor(app, WORKSHOP)
    app.button("Changeovers").click()
    app.button("Add a table").click()
    app.page.get_by_role("checkbox", name="Saw").check()
    select(app, "0")
    paste(app, "5")
    saw = {"machines": ["Saw"], "families": ["red"], "times": [[0]], "initial": [5]}
    assert save_briefly(app)["setups"] == [*WORKSHOP["setups"], saw]


def test_a_machine_that_works_longer_widens_the_shop(app):
    open_editor(app, WORKSHOP | {"calendar": OFFICE_WEEK})
    app.button("Downtime").click()
    app.button("Add a period").click()
    paste(app, "Mill\t2.3.2027\t2.3.2027\n")
    app.button("Calendars").click()
    app.page.get_by_label("Machine or work centre").select_option("Mill")
    app.page.get_by_label("It has its own calendar").check()
    app.page.get_by_label("End of shift 1").last.fill("20:00")
    expect(app.page.get_by_text("Saving widens the shop")).to_contain_text("08:00-20:00")

    saved = save_briefly(app)
    long, usual = {"hours": ["08:00-20:00"]}, {"hours": ["08:00-16:00"]}
    assert saved["calendar"] == OFFICE_WEEK | long
    assert saved["calendars"] == {"Mill": long, "Saw": usual, "Booth": usual}
    assert saved["downtime"] == {"Saw": [[2, 6]], "Mill": [[12, 24]]}
    assert saved["jobs"][1]["due"] == 3 * 12 + 6  # still Thursday at 14:00


def test_blocks_are_pasted_with_their_headings_and_into_empty_grids(app):
    open_editor(app, WORKSHOP | {"calendar": OFFICE_WEEK, "downtime": {}})
    blocks = {
        "Machines": "Machine\nSaw\nMill 1\nMill 2\nBooth\nLathe\n",
        "Work centres": "Mill\tMill 1; Mill 2\nCutting\tSaw; Lathe\n",
        "Changeovers": "\tgreen\tred\nred\t7\t\ngreen\t\t9\n",
        "Downtime": "From\tTo\tMachine\n3/15/2027\t15 Mar 2027 12:00\tLathe\n",
    }
    for part, block in blocks.items():
        app.button(part).click()
        app.page.locator(".cell-input").click()
        paste(app, block)

    saved = save_briefly(app)
    [table] = saved["setups"]
    red, green = map(table["families"].index, ["red", "green"])
    assert (table["times"][red][green], table["times"][green][red]) == (7, 9)
    assert (saved["machines"][-1], saved["groups"]["Cutting"]) == ("Lathe", ["Saw", "Lathe"])
    assert saved["downtime"] == {"Lathe": [[80, 84]]}
