"""What a release has stored opens whole in every later one."""

from contextlib import closing

import pytest
from sqlalchemy import text

from paretoshop.runs.execution import execute
from paretoshop.store.migrations import open_store
from tests.release.stored import DATABASES, api_without_workers, fetch, losses, lost_since, restore
from tests.support.runs import claim, is_no_worse


@pytest.fixture(params=sorted(DATABASES.iterdir()), ids=lambda folder: folder.name)
def folder(request):
    return request.param


@pytest.fixture
def store(folder, database_url):
    restore(folder, database_url)
    with closing(open_store(database_url)) as store:
        yield store


@pytest.fixture
def api(store):
    with api_without_workers(store) as api:
        yield api


def test_the_api_gives_what_it_gave_then(folder, api):
    assert lost_since(folder, api) == []


def test_waiting_runs_go_on_from_their_fronts(store, api):
    def front(run):
        return [point["values"] for point in fetch(api, f"/runs/{run}/front")["front"]]

    runs = fetch(api, "/runs")["items"]
    assert {run["status"] for run in runs} == {"finished", "cancelled", "queued"}
    before = {run["id"]: front(run["id"]) for run in runs if run["status"] == "queued"}
    assert all(before.values())
    again = {"instance_id": runs[0]["instance_id"], "start_from": runs[0]["start_from"]}
    new = api.post("/runs", json=again | {"generations": 1}).json()["id"]
    while claimed := claim(store):
        execute(store, claimed)
    assert {fetch(api, f"/runs/{run}")["status"] for run in [*before, new]} == {"finished"}
    assert all(is_no_worse(front(run), values) for run, values in before.items())


def test_a_study_can_be_analysed(api):
    (study,) = fetch(api, "/studies")["items"]
    rows = fetch(api, f"/studies/{study['id']}/files/runs.csv")
    assert len(rows) == study["runs"]["finished"] > 0
    assert all(float(row["hypervolume"]) > 0 for row in rows)


@pytest.mark.parametrize(
    "damage", ["DELETE FROM points WHERE displaced IS NOT NULL", "UPDATE stars SET name = 'Other'"]
)
def test_a_loss_would_be_noticed(folder, store, api, damage):
    with store.database.writing() as session:
        session.execute(text(damage))
    assert lost_since(folder, api)


def test_only_further_fields_are_no_loss():
    then = {"front": [{"id": 1}]}
    assert not list(losses(then, {"front": [{"id": 1, "new": 2}], "new": 3}))
    for now in ({}, {"front": []}, {"front": [{}]}, {"front": [{"id": 2}]}, {"front": None}):
        assert list(losses(then, now))
