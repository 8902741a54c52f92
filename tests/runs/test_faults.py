"""The short form of `python -m benchmarks.faults`, and proof that each of its checks can fail."""

import shutil
from dataclasses import replace

import pytest
from sqlalchemy import update

from benchmarks.faults.checks import Records, StoredRun, violations
from benchmarks.faults.journal import read_journal, start_journal
from benchmarks.faults.plan import Kind, draw_faults
from benchmarks.faults.sites import SITES
from benchmarks.faults.trial import run_trial
from benchmarks.faults.watcher import Watcher
from benchmarks.faults.work import Outcome
from paretoshop.store.tables import PointRow, RunRow, now
from tests.support.requirements import require
from tests.support.runs import claim, flow_shop, work


@pytest.mark.parametrize("mode", SITES)
def test_each_fault_once_loses_no_run_and_changes_no_result(mode, tmp_path):
    require(shutil.which("prlimit"), "prlimit, of Linux, is not on the PATH")
    trial = run_trial(mode, tmp_path, seed=1)
    assert violations(trial.records) == []
    assert {fault.kind for fault in trial.faults} >= set(Kind) - {Kind.KILL_PARENT}
    assert any(run.undisturbed for run in trial.records.runs.values())


def test_the_seed_settles_the_faults():
    odds = {"server": {Kind.KILL: 1, Kind.PAUSE: 3}, "database": {Kind.FULL_DISK: 2}}
    first, again, other = (draw_faults(odds, seed, mean_gap=1, count=63) for seed in (1, 1, 2))
    assert first == again != other
    assert sum(fault.kind is Kind.PAUSE for fault in first) == 31


OUTCOME = Outcome(100, [([1, 5], [["A", "B"]]), ([4, 2], [["B", "A"]])])
RUN = StoredRun("finished", None, 1, [[], [[3, 5]], [[1, 5], [4, 2]]], OUTCOME, OUTCOME)
SOUND = Records({"run a": None, "study s": 5}, {"run a": None, "study s": 5}, {"a": RUN}, [])


def with_run(**changes):
    return replace(SOUND, runs={"a": replace(RUN, **changes)})


@pytest.mark.parametrize(
    ("doctored", "verdict"),
    [
        (replace(SOUND, stored={"study s": 5}, runs={}), "run a was accepted, and is lost"),
        (replace(SOUND, stored={"run a": None, "study s": 4}), "study s is not stored as"),
        (replace(SOUND, bad_replies=["POST /runs got 500"]), "got 500"),
        (with_run(status="queued", endings=0), "run a is queued"),
        (with_run(status="failed", error="its worker died"), "is failed: its worker died"),
        (with_run(endings=2), "has ended 2 times"),
        (with_run(fronts=[[[1, 4]], *RUN.fronts[1:]]), "got worse, from [[1, 4]] to [[3, 5]]"),
        (with_run(fronts=[*RUN.fronts, [[1, 5]]]), "got worse"),
        (with_run(outcome=OUTCOME._replace(evaluations=101)), "differs"),
        (with_run(outcome=Outcome(100, [([1, 5], [["B", "A"]]), OUTCOME[1][1]])), "differs"),
    ],
)
def test_a_doctored_record_fails_its_check(doctored, verdict):
    assert violations(SOUND) == []
    (found,) = violations(doctored)
    assert verdict in found


def test_the_records_show_what_is_done_to_the_database(store):
    start_journal(store.database)
    watcher = Watcher(store.database)
    options = {"algorithm": "nsga2", "objectives": ["makespan"], "seed": 1, "generations": 3}
    run = store.queue.add(store.instances.add(flow_shop()).id, options)
    work(store, stopping=lambda: True)
    claim(store)
    store.leases.revoke("worker")
    watcher.look()
    work(store)
    with store.database.writing() as session:
        session.execute(update(RunRow).values(ended_at=now()))
        session.execute(update(PointRow).values(values=[10**6]))
    watcher.look()
    twice, once = {run.id: 2}, {run.id: 1}
    assert read_journal(store.database) == (twice, twice, once, twice, 1)
    (first,), (last,) = watcher.fronts[run.id]
    assert first < last == [10**6]
