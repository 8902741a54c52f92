"""A Celery worker and its server stop when told to, whatever they and the broker are doing."""

import signal
import sys
from contextlib import closing, contextmanager

import psutil
import pytest
from sqlalchemy import select

from paretoshop.runs.celery_pool import QUEUE
from paretoshop.store.store import Store
from paretoshop.store.tables import IslandRow
from tests.support.deployment import RemoteRun, deployed
from tests.support.waiting import wait_for

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")

SHORT = {"algorithm": "edd"}
ENDLESS = {"algorithm": "nsga2", "time_limit": 600}
HANDED_BACK = [("queued", 1, 0)]


@pytest.fixture(scope="module")
def deployment(tmp_path_factory, postgres):
    with deployed(tmp_path_factory.mktemp("stopping"), postgres) as deployment:
        yield deployment


@pytest.fixture
def site(deployment):
    yield deployment
    deployment.stop_workers()
    for run in deployment.server.api.get("/runs").json()["items"]:
        deployment.server.api.delete(f"/runs/{run['id']}")


def islands(site):
    """The status, attempts and lost workers of each."""
    columns = select(IslandRow.status, IslandRow.attempt, IslandRow.losses)
    store = Store(site.env["PARETOSHOP_DATABASE_URL"])
    with closing(store), store.database.reading() as session:
        return session.execute(columns).all()


@contextmanager
def on_hangup(action):
    """What a process that is started meanwhile inherits."""
    usual = signal.signal(signal.SIGHUP, action)
    try:
        yield
    finally:
        signal.signal(signal.SIGHUP, usual)


@contextmanager
def frozen(process):
    process.suspend()
    try:
        yield
    finally:
        process.resume()


@pytest.mark.parametrize("signalled", [1, None], ids=["main process", "every process"])
def test_a_hangup_hands_the_run_back(site, signalled):
    with on_hangup(signal.SIG_DFL):
        worker = site.start_worker()
    RemoteRun(site.server, **ENDLESS).wait_for_more_search()
    for process in worker.family()[:signalled]:
        process.send_signal(signal.SIGHUP)
    assert worker.process.wait(30) == 0
    assert islands(site) == HANDED_BACK


def test_a_hangup_stops_the_server_in_good_order(site):
    with on_hangup(signal.SIG_DFL):
        site.server.restart()
    site.server.process.send_signal(signal.SIGHUP)
    exit_code = site.server.process.wait(30)
    site.server.start()
    assert exit_code == 0


def test_under_nohup_it_works_on(site):
    with on_hangup(signal.SIG_IGN):
        worker = site.start_worker()
    run = RemoteRun(site.server, **ENDLESS)
    run.wait_for_more_search()
    for process in worker.family():
        process.send_signal(signal.SIGHUP)
    run.wait_for_more_search()
    assert run.cancel() == "cancelled"
    assert RemoteRun(site.server, **SHORT).end() == "finished"
    assert sorted(islands(site)) == [("cancelled", 1, 0), ("finished", 1, 0)]


@pytest.mark.parametrize("is_busy", [False, True], ids=["idle", "busy"])
def test_it_stops_while_redis_is_frozen(site, is_busy):
    worker = site.start_worker()
    if is_busy:
        RemoteRun(site.server, **ENDLESS).wait_for_more_search()
    else:
        RemoteRun(site.server, **SHORT).end()
    with frozen(psutil.Process(site.redis.process.pid)):
        worker.stop()
    assert islands(site) == (HANDED_BACK if is_busy else [("finished", 1, 0)])
    assert worker.process.returncode == 0, worker.log
    assert "Traceback" not in worker.log


def test_it_stops_with_a_call_that_it_has_not_begun(site):
    worker = site.start_worker()
    RemoteRun(site.server, **SHORT).end()
    main, *_, child = worker.family()
    with site.redis.client() as redis:
        wait_for(lambda: not redis.exists(QUEUE, "unacked"))
        with frozen(child):
            RemoteRun(site.server, **SHORT)
            wait_for(lambda: redis.exists("unacked"))
            threads = main.num_threads()
            main.terminate()
            wait_for(lambda: main.num_threads() > threads)  # Celery's, while it awaits its pool
    assert worker.process.wait(30) == 0
