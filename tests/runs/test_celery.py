"""A server with PostgreSQL, Redis and Celery workers, each of which fails in turn."""

import sys
from contextlib import closing

import pytest
from sqlalchemy import select

from paretoshop.algorithms.search import solve
from paretoshop.runs.celery_pool import QUEUE
from paretoshop.store.store import Store
from paretoshop.store.tables import CheckpointRow, IslandRow
from tests.support.deployment import RemoteRun, deployed
from tests.support.plants import random_plant
from tests.support.services import Postgres
from tests.support.waiting import wait_for

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")

SHORT = {"generations": 5, "seed": 1}
ENDLESS = {"time_limit": 600}


@pytest.fixture(scope="module")
def postgres():
    """Not the shared one, as it is restarted."""
    with Postgres() as postgres:
        yield postgres


@pytest.fixture(scope="module")
def site(tmp_path_factory, postgres):
    with deployed(tmp_path_factory.mktemp("celery"), postgres, lease_seconds=3) as site:
        yield site
    assert "Traceback" not in site.server.log


@pytest.fixture(autouse=True)
def _clean_slate(site):
    yield
    for run in site.server.api.get("/runs").json()["items"]:
        site.server.api.delete(f"/runs/{run['id']}")


@pytest.fixture
def worker(site):
    """The only one. It is kept from test to test, as it takes seconds to start."""
    alive = [worker for worker in site.workers if worker.process.poll() is None]
    return alive[0] if alive else site.start_worker()


@pytest.fixture
def stored(site):
    """Reads columns that the API does not show."""
    with closing(Store(site.env["PARETOSHOP_DATABASE_URL"])) as store:

        def read(*columns):
            with store.database.reading() as session:
                return session.execute(select(*columns).order_by(*columns)).all()

        yield read


def assert_ends_undisturbed(run, **options):
    assert run.end() == "finished"
    expected = solve(run.instance, **options).to_dict()
    assert (run.front(), run["evaluations"]) == (expected["front"], expected["evaluations"])


def test_runs_wait_for_a_worker_through_lost_and_repeated_calls(site, stored):
    runs = [RemoteRun(site.server, **SHORT) for _ in range(2)]
    assert site.server.api.get(f"{runs[1].path}/queue").json() == {"ahead": 1, "workers": 0}
    with site.redis.client() as redis:
        wait_for(lambda: redis.llen(QUEUE))
        redis.flushall()
        call = wait_for(lambda: redis.lindex(QUEUE, 0))
        redis.lpush(QUEUE, call, call)
        worker = site.start_worker(concurrency=2)
        for run in runs:
            assert_ends_undisturbed(run, **SHORT)
        wait_for(lambda: not redis.llen(QUEUE))
    worker.stop()
    assert stored(IslandRow.attempt) == [(1,), (1,)]


@pytest.mark.usefixtures("worker")
def test_a_run_is_accepted_while_redis_is_down(site):
    assert RemoteRun(site.server, **SHORT).end() == "finished"
    site.redis.stop()
    try:
        run = RemoteRun(site.server, **SHORT)
        wait_for(lambda: "until the broker is back" in site.server.log)
    finally:
        site.redis.start()
    assert_ends_undisturbed(run, **SHORT)


@pytest.mark.usefixtures("worker")
def test_deleting_a_running_run_frees_its_worker(site):
    doomed, next_run = RemoteRun(site.server, **ENDLESS), RemoteRun(site.server, **SHORT)
    doomed.wait_for_more_search()
    assert site.server.api.delete(doomed.path).status_code == 204
    assert next_run.end() == "finished"
    assert site.server.api.get(doomed.path).status_code == 404


def test_a_run_and_its_stream_outlast_a_restart_of_postgresql(site, postgres, worker):
    run = RemoteRun(site.server, **ENDLESS)
    run.wait_for_more_search()
    with run.events() as events:
        postgres.stop()
        try:
            assert site.server.api.get(run.path).status_code == 503
            wait_for(lambda: "could not be renewed" in worker.log)
        finally:
            postgres.start()
        run.wait_for_more_search()
        assert run.cancel() == "cancelled"
        assert list(events)[-1].kind == "done"


@pytest.mark.parametrize(
    ("instance", "algorithm"), [(None, "nsga2"), (random_plant(30), "auto")], ids=["flow", "job"]
)
def test_a_killed_and_resumed_run_ends_as_an_undisturbed_one(
    site, worker, stored, instance, algorithm
):
    # Enough generations to outlast the first checkpoint, on a machine of any speed.
    probe = RemoteRun(site.server, instance, algorithm=algorithm, time_limit=1)
    probe.end()
    options = {"algorithm": algorithm, "generations": 4 * probe["generation"], "seed": 1}
    run = RemoteRun(site.server, instance, **options)
    wait_for(lambda: run.front() and stored(CheckpointRow.island))
    worker.kill_family()
    site.start_worker()
    assert_ends_undisturbed(run, **options)
    assert stored(IslandRow.attempt)[-1] == (2,)


def test_a_frozen_worker_that_wakes_cannot_write(site, worker, stored):
    run = RemoteRun(site.server, **ENDLESS)
    run.wait_for_more_search()
    family = worker.family()
    for process in family:
        process.suspend()
    try:
        wait_for(lambda: run["status"] == "queued")
        assert run.cancel() == "cancelled"
        before = run.front(), run["evaluations"]
    finally:
        for process in family:
            process.resume()
    assert RemoteRun(site.server, **SHORT).end() == "finished"
    assert (run.front(), run["evaluations"]) == before


@pytest.mark.parametrize("signalled", [1, None], ids=["main process", "every process"])
def test_a_stopped_worker_hands_its_run_back(site, worker, stored, signalled):
    run = RemoteRun(site.server, **ENDLESS)
    run.wait_for_more_search()
    for process in worker.family()[:signalled]:
        process.terminate()
    assert worker.process.wait(30) == 0
    assert stored(IslandRow.status, IslandRow.losses) == [("queued", 0)]
    assert stored(CheckpointRow.island)
    assert site.server.api.get(f"{run.path}/queue").json()["workers"] == 0


def test_islands_finish_with_too_few_workers_of_which_one_dies(site, stored):
    site.stop_workers()
    worker = site.start_worker(concurrency=2)
    run = RemoteRun(site.server, algorithm="rahoual", islands=3, time_limit=3)
    busy = [("queued", False), ("running", True), ("running", True)]
    wait_for(lambda: stored(IslandRow.status, IslandRow.evaluations > 0) == busy)
    run.front()
    worker.family()[-1].kill()
    assert run.end() == "finished"
    assert stored(IslandRow.attempt, IslandRow.progress) == [(1, 1), (1, 1), (2, 1)]
