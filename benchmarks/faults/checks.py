"""The verdict on a trial's records. Each check yields what it finds wrong."""

from collections.abc import Iterator
from itertools import pairwise

from benchmarks.faults.records import Records
from tests.support.runs import is_no_worse


def violations(records: Records) -> list[str]:
    checks = _nothing_is_lost, _runs_finish_once, _fronts_never_worsen, _results_are_unchanged
    return [*(found for check in checks for found in check(records)), *records.bad_replies]


def _nothing_is_lost(records: Records) -> Iterator[str]:
    for name, content in records.accepted.items():
        if name not in records.stored:
            yield f"{name} was accepted, and is lost"
        elif records.stored[name] != content:
            yield f"{name} is not stored as it was accepted"


def _runs_finish_once(records: Records) -> Iterator[str]:
    for run_id, run in records.runs.items():
        if run.status != "finished":
            yield f"run {run_id} is {run.status}: {run.error or 'it has not finished'}"
        elif run.endings != 1:
            yield f"run {run_id} has ended {run.endings} times"


def _fronts_never_worsen(records: Records) -> Iterator[str]:
    for run_id, run in records.runs.items():
        for earlier, later in pairwise(run.fronts):
            if not is_no_worse(later, earlier):
                yield f"the front of run {run_id} got worse, from {earlier} to {later}"


def _results_are_unchanged(records: Records) -> Iterator[str]:
    for run_id, run in records.runs.items():
        if run.status == "finished" and run.undisturbed != run.outcome:
            yield f"run {run_id} differs from an undisturbed one"
