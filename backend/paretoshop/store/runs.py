"""Stored runs, as users read, cancel and delete them."""

from collections.abc import Sequence

from sqlalchemy import bindparam, delete, exists, func, select
from sqlalchemy.orm import Session

from paretoshop.model.errors import InputError
from paretoshop.store.database import Database
from paretoshop.store.lifecycle import LockedRun
from paretoshop.store.protection import protect_plan_in_use
from paretoshop.store.records import NotFoundError, RunRecord
from paretoshop.store.tables import (
    InstanceRow,
    OriginRow,
    RunRow,
    StudyRunRow,
    as_record,
    checked_id,
)

_HAS_ORIGIN = exists().where(OriginRow.instance_id == RunRow.instance_id)
_NAMED_RUNS = select(RunRow, InstanceRow.name, _HAS_ORIGIN).join(InstanceRow)
_STATES = select(
    RunRow.id,
    RunRow.status,
    RunRow.cancel_requested,
    RunRow.has_baselines,
    RunRow.front_revision,
    RunRow.generation,
    RunRow.evaluations,
    RunRow.seconds,
    RunRow.progress,
).where(RunRow.id.in_(bindparam("ids", expanding=True)))


def read_run(session: Session, run_id: str) -> RunRecord:
    found = session.execute(_NAMED_RUNS.where(RunRow.id == checked_id("run", run_id))).first()
    if found is None:
        raise NotFoundError.of("run", run_id)
    return _record(*found)


def _record(row: RunRow, instance_name: str, has_origin: bool) -> RunRecord:
    return as_record(RunRecord, row, instance_name=instance_name, has_origin=has_origin)


class Runs:
    def __init__(self, database: Database) -> None:
        self._database = database

    def get(self, run_id: str) -> RunRecord:
        with self._database.reading() as session:
            return read_run(session, run_id)

    def states(self, run_ids: Sequence[str]) -> dict[str, object]:
        """For each of the runs that exists, a value that changes whenever the run does."""
        with self._database.reading() as session:
            return {row.id: row for row in session.connection().execute(_STATES, {"ids": run_ids})}

    def page(
        self, limit: int, offset: int, instance_id: str | None = None
    ) -> tuple[list[RunRecord], int]:
        """Some runs, newest first, and how many there are in all. A study's need `instance_id`."""
        chosen = (
            ~exists().where(StudyRunRow.run_id == RunRow.id)
            if instance_id is None
            else RunRow.instance_id == checked_id("instance", instance_id)
        )
        newest_first = _NAMED_RUNS.where(chosen).order_by(RunRow.created_at.desc(), RunRow.id)
        with self._database.reading() as session:
            rows = session.execute(newest_first.limit(limit).offset(offset))
            records = [_record(*found) for found in rows]
            total = session.execute(select(func.count(RunRow.id)).where(chosen)).scalar_one()
            return records, total

    def cancel(self, run_id: str) -> RunRecord:
        """End a queued run now, or ask a running one's workers to. An ended run is left alone."""
        with self._database.writing() as session:
            if run := LockedRun.find(session, checked_id("run", run_id)):
                run.cancel()
            return read_run(session, run_id)

    def delete(self, run_id: str) -> None:
        chosen = RunRow.id == checked_id("run", run_id)
        owner = select(StudyRunRow.study_id).filter_by(run_id=run_id)
        with self._database.writing() as session:
            if study_id := session.scalar(owner):
                raise InputError(f"run {run_id} is part of study {study_id}; delete the study")
            protect_plan_in_use(self._database, session, f"run {run_id}", chosen)
            if not session.scalar(delete(RunRow).where(chosen).returning(RunRow.id)):
                raise NotFoundError.of("run", run_id)
