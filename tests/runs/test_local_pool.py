"""The embedded workers, inside a real server."""

import os
import signal
import sys
import time
from contextlib import closing, suppress
from queue import Empty
from threading import Thread

import pytest
from sqlalchemy import select

from paretoshop.runs.local_pool import LocalPool
from paretoshop.store.migrations import open_store
from paretoshop.store.tables import CheckpointRow, IslandRow
from tests.support.deployment import RemoteRun
from tests.support.runs import is_no_worse
from tests.support.server import is_gone, running_server
from tests.support.waiting import PATIENCE_SECONDS, wait_for

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")

# Python runs this before any of a worker's own code.
CTRL_C_AT_ONCE = """
import signal, sys
if "--multiprocessing-fork" in sys.orig_argv:
    print("Ctrl-C was pressed", file=sys.stderr, flush=True)
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job ignores it
    signal.raise_signal(signal.SIGINT)
"""


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with running_server(tmp_path_factory.mktemp("pool"), {"PARETOSHOP_WORKERS": "1"}) as server:
        yield server
    assert "Traceback" not in server.log


def worker_of(server):
    return next(each for each in server.family() if "spawn_main" in " ".join(each.cmdline()))


def test_a_front_is_streamed_as_it_improves_until_the_run_is_cancelled(server):
    run = RemoteRun(server, time_limit=600)
    fronts = []
    with run.events() as events:
        for event in events:
            if event.kind == "front":
                fronts.append([point["values"] for point in event.data["front"]])
                if len(fronts) == 2:
                    run.cancel()
    assert (event.kind, event.data["status"]) == ("done", "cancelled")
    assert all(map(is_no_worse, fronts[1:], fronts))
    assert fronts[0] != fronts[-1] == [point["values"] for point in run.front()]


@pytest.mark.parametrize("ending", ["stop", "kill", "kill_family"])
def test_runs_and_streams_outlive_the_server_and_workers_do_not(server, ending):
    running, waiting = RemoteRun(server, time_limit=600), RemoteRun(server, generations=2)
    running.wait_for_more_search()
    worker = worker_of(server)
    with running.events() as events:
        seen = next(events)
        getattr(server, ending)()
    assert server.process.returncode == (0 if ending == "stop" else -signal.SIGKILL)
    wait_for(lambda: is_gone(worker))

    server.start()
    with running.events(**{"Last-Event-ID": seen.id}) as events:
        running.wait_for_more_search()
        assert (running.cancel(), waiting.end()) == ("cancelled", "finished")
        fronts = [seen, *(event for event in events if event.kind == "front")]
    revisions = [int(event.id) for event in fronts]
    assert revisions == sorted(set(revisions))
    assert [p["id"] for p in fronts[-1].data["front"]] == [p["id"] for p in running.front()]


def test_a_dead_worker_is_replaced_whether_busy_or_idle(server):
    run = RemoteRun(server, time_limit=600)
    run.wait_for_more_search()
    worker_of(server).kill()
    wait_for(lambda: "is replaced" in server.log)
    run.wait_for_more_search()
    assert run.cancel() == "cancelled"

    worker_of(server).kill()
    assert RemoteRun(server, generations=2, islands=3).end() == "finished"


def test_workers_hand_their_runs_back_when_the_terminal_closes(server):
    run = RemoteRun(server, time_limit=600)
    run.wait_for_more_search()
    family = server.family()
    for process in reversed(family):
        process.send_signal(signal.SIGHUP)
    wait_for(lambda: all(map(is_gone, family)))
    url = f"sqlite:///{server.data_dir}/paretoshop.db"
    with closing(open_store(url)) as store, store.database.reading() as session:
        saved = select(IslandRow.status, IslandRow.losses).join(
            CheckpointRow, CheckpointRow.run_id == IslandRow.run_id
        )
        islands = session.execute(saved).all()
    server.restart()
    assert islands == [("queued", 0)]
    assert run.cancel() == "cancelled"


def test_ctrl_c_does_not_end_a_worker_that_is_only_starting(tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text(CTRL_C_AT_ONCE)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep)
    with running_server(tmp_path, {"PARETOSHOP_WORKERS": "1"}) as server:
        run = RemoteRun(server, generations=1)
        wait_for(lambda: run["ended_at"] or "is replaced" in server.log)
    assert server.log.count("Ctrl-C was pressed") == 1
    assert "KeyboardInterrupt" not in server.log


def lose_a_call_and_oversleep(pool):
    """Wake the pool's idle thread for a call that another takes, and keep it from running."""
    usual = sys.getswitchinterval()
    sys.setswitchinterval(PATIENCE_SECONDS)
    try:
        pool.keep_calling(1)
        with suppress(Empty):
            pool._calls.get_nowait()
        past_its_timeout = time.monotonic() + 0.2
        while time.monotonic() < past_its_timeout:
            pass  # a sleep would let it run
    finally:
        sys.setswitchinterval(usual)


def test_the_pool_stops_after_an_idle_worker_has_lost_a_call_to_another(tmp_path):
    """In Python 3.11, a `SimpleQueue` then takes the time that is left, below zero, as no limit."""
    with closing(open_store(f"sqlite:///{tmp_path}/test.db")) as store:
        pool = LocalPool(store, size=1, lease_seconds=15).__enter__()
        pool.wait_until_ready(PATIENCE_SECONDS)
        for _ in range(3):  # it may be between two waits
            lose_a_call_and_oversleep(pool)
            time.sleep(0.05)
        stopping = Thread(target=pool.__exit__)
        stopping.start()
        stopping.join(30)
        hangs = stopping.is_alive()
        pool.keep_calling(1)  # which would free it
        stopping.join()
    assert not hangs
