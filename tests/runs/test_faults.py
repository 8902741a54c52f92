"""The short form of `python -m benchmarks.faults`, and proof that each of its checks can fail."""

import shutil
from dataclasses import replace

import pytest
from sqlalchemy import delete, func, select, update

from benchmarks.faults.checks import violations
from benchmarks.faults.journal import read_journal, start_journal
from benchmarks.faults.plan import Kind, draw_faults
from benchmarks.faults.records import Replies, gather_records
from benchmarks.faults.sites import SITES
from benchmarks.faults.trial import run_trial
from benchmarks.faults.watcher import Watcher
from benchmarks.faults.work import INSTANCES
from paretoshop.store.tables import PointRow, RunRow, now
from tests.support.requirements import require
from tests.support.runs import claim, flow_shop, work


@pytest.mark.parametrize("mode", SITES)
def test_each_fault_once_loses_no_run_and_changes_no_result(mode, tmp_path):
    require(shutil.which("prlimit"), "prlimit, of Linux, is not on the PATH")
    trial = run_trial(mode, tmp_path, seed=1)
    assert violations(trial.records) == []
    assert {fault.kind for fault in trial.faults} >= set(Kind) - {Kind.KILL_PARENT}
    assert trial.journal.interrupted
    assert any(run.undisturbed for run in trial.records.runs.values())


def test_the_seed_settles_the_faults():
    odds = {"server": {Kind.KILL: 1, Kind.PAUSE: 3}, "database": {Kind.FULL_DISK: 2}}
    first, again, other = (draw_faults(odds, seed, mean_gap=1, count=63) for seed in (1, 1, 2))
    assert first == again != other
    assert sum(fault.kind is Kind.PAUSE for fault in first) == 31


@pytest.fixture
def examine(store):
    """A run that is handed back, loses a worker and finishes. Then the verdict, after some SQL."""
    start_journal(store.database)
    watcher = Watcher(store.database)
    instance_id = store.instances.add(INSTANCES["line"]).id
    options = {
        "algorithm": "nsga2",
        "objectives": ["makespan", "total_tardiness"],
        "seed": 1,
        "generations": 3,
    }
    run = store.queue.add(instance_id, options)
    work(store, stopping=lambda: True)
    claim(store)
    store.leases.revoke("worker")
    watcher.look()
    work(store)
    watcher.look()
    once, twice = {run.id: 1}, {run.id: 2}
    assert read_journal(store.database) == (once, twice, once, twice, 1)

    def verdict(*statements, **told):
        with store.database.writing() as session:
            for statement in statements:
                session.execute(statement, execution_options={"synchronize_session": False})
        replies = replace(Replies({instance_id: "line"}, [run.id]), **told)
        return "\n".join(violations(gather_records(store, watcher, replies))).replace(run.id, "R")

    assert verdict() == ""
    return verdict


CURRENT = PointRow.displaced.is_(None)
ONE_POINT = PointRow.id == select(func.max(PointRow.id)).where(CURRENT).scalar_subquery()
HARM = {
    "run R was accepted, and is lost": delete(RunRow),
    "run R is queued": update(RunRow).values(status="queued", ended_at=None),
    "run R is failed: no luck": update(RunRow).values(status="failed", error="no luck"),
    "run R has ended 2 times": update(RunRow).values(ended_at=now()),
    "the front of run R got worse": delete(PointRow).where(ONE_POINT),
    "run R differs": update(RunRow).values(evaluations=RunRow.evaluations + 1),
    "run R differs from": update(PointRow).where(ONE_POINT).values(sequences=[["J1"]]),
}


@pytest.mark.parametrize("expected", HARM)
def test_harm_to_the_database_fails_its_check(examine, expected):
    assert examine(HARM[expected]).startswith(expected)


def test_a_false_promise_or_a_bad_reply_fails_its_check(examine, store):
    other = store.instances.add(flow_shop(jobs=3)).id
    assert examine(imports={other: "line"}) == f"instance {other} is not stored as it was accepted"
    assert examine(studies={"S": 5}) == "study S was accepted, and is lost"
    assert examine(bad=["POST /runs got 500"]) == "POST /runs got 500"
