"""What the server accepted in a trial, beside what its database holds at the end."""

from contextlib import suppress
from dataclasses import dataclass, field

from sqlalchemy import select

from benchmarks.faults.journal import read_journal
from benchmarks.faults.watcher import Watcher
from benchmarks.faults.work import INSTANCES, Outcome, undisturbed
from paretoshop.store.records import NotFoundError, Values
from paretoshop.store.store import Store
from paretoshop.store.tables import RunRow


@dataclass
class Replies:
    """What the client has been told."""

    imports: dict[str, str] = field(default_factory=dict)  # by id: the instance's name
    runs: list[str] = field(default_factory=list)
    studies: dict[str, int] = field(default_factory=dict)  # by id: how many runs it has
    bad: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class StoredRun:
    status: str
    error: str | None
    endings: int
    fronts: list[list[Values]]  # each state that was seen, and the last
    outcome: Outcome
    undisturbed: Outcome


@dataclass(frozen=True)
class Records:
    """`runs` also has those whose request got no answer, and was stored all the same."""

    accepted: dict[str, object]  # by name: what the server said that it had stored
    stored: dict[str, object]
    runs: dict[str, StoredRun]
    bad_replies: list[str]


def gather_records(store: Store, watcher: Watcher, replies: Replies) -> Records:
    endings = read_journal(store.database).ended
    with store.database.reading() as session:
        run_ids = session.scalars(select(RunRow.id)).all()
    runs = {each: _stored_run(store, each, endings[each], watcher.fronts[each]) for each in run_ids}
    accepted: dict[str, object] = {f"run {run_id}": None for run_id in replies.runs}
    stored: dict[str, object] = {f"run {run_id}": None for run_id in runs}
    for instance_id, name in replies.imports.items():
        accepted[f"instance {instance_id}"] = INSTANCES[name]
        with suppress(NotFoundError):
            stored[f"instance {instance_id}"] = store.instances.load(instance_id)
    for study_id, run_count in replies.studies.items():
        accepted[f"study {study_id}"] = run_count
        with suppress(NotFoundError):
            stored[f"study {study_id}"] = len(store.studies.contents(study_id)[2])
    return Records(accepted, stored, runs, replies.bad)


def _stored_run(store: Store, run_id: str, endings: int, seen: list[list[Values]]) -> StoredRun:
    run, front = store.fronts.current(run_id)
    return StoredRun(
        status=run.status,
        error=run.error,
        endings=endings,
        fronts=[*seen, [point.values for point in front]],
        outcome=Outcome.of(run.evaluations, front),
        undisturbed=undisturbed(run.instance_name, run.options, run.islands),
    )
