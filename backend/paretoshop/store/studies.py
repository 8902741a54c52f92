"""Stored studies. A study owns its instances and its runs, which wait in the background."""

from collections import defaultdict
from collections.abc import Sequence

from sqlalchemy import Select, and_, delete, distinct, func, insert, or_, select, update
from sqlalchemy.orm import Session

from paretoshop.model.limits import MAX_QUEUED_STUDY_RUNS
from paretoshop.store.database import Database
from paretoshop.store.instances import instance_row
from paretoshop.store.protection import protect_plan_in_use
from paretoshop.store.records import NotFoundError, QueueFullError
from paretoshop.store.study_records import (
    PlannedRun,
    StudyInstance,
    StudyPlan,
    StudyRecord,
    StudyRun,
    Tally,
)
from paretoshop.store.tables import (
    CheckpointRow,
    InstanceRow,
    IslandRow,
    MigrantsRow,
    PointRow,
    RunRow,
    StudyInstanceRow,
    StudyRow,
    StudyRunRow,
    as_record,
    checked_id,
    new_id,
    now,
)

_NewRun = tuple[str, PlannedRun]  # with its instance's id


class Studies:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(self, plan: StudyPlan, version: str) -> StudyRecord:
        name, definition, preset, planned = plan
        study = StudyRow(
            id=new_id(), name=name, definition=definition, version=version, preset=preset
        )
        rows = [instance_row(each.instance) for each in planned]
        pairs = list(zip(rows, planned, strict=True))
        with self._database.writing() as session:
            self._database.take_turn(session, "studies")
            session.add_all([study, *rows])
            session.flush()
            session.add_all(
                StudyInstanceRow(
                    instance_id=row.id, study_id=study.id, number=n, group=p.group, facts=p.facts
                )
                for n, (row, p) in enumerate(pairs)
            )
            _queue(session, study.id, [(row.id, run) for row, each in pairs for run in each.runs])
            return _read(session, study.id)

    def get(self, study_id: str) -> StudyRecord:
        with self._database.reading() as session:
            return _read(session, study_id)

    def page(self, limit: int, offset: int) -> tuple[list[StudyRecord], int]:
        """Some studies, newest first, and how many there are in all."""
        newest_first = select(StudyRow.id).order_by(StudyRow.created_at.desc(), StudyRow.id)
        with self._database.reading() as session:
            ids = session.scalars(newest_first.limit(limit).offset(offset)).all()
            total = session.execute(select(func.count(StudyRow.id))).scalar_one()
            return [_read(session, study_id) for study_id in ids], total

    def named(self, name: str) -> list[StudyRecord]:
        """Newest first."""
        query = select(StudyRow.id).filter_by(name=name).order_by(StudyRow.created_at.desc())
        with self._database.reading() as session:
            return [_read(session, study_id) for study_id in session.scalars(query).all()]

    def contents(self, study_id: str) -> tuple[StudyRecord, list[StudyInstance], list[StudyRun]]:
        """Everything but the histories and the sequences, as it was at one moment."""
        link = StudyInstanceRow
        with self._database.reading() as session:
            study = _read(session, study_id)
            query = select(link.instance_id, InstanceRow.name, link.group, link.facts).join(link)
            found = session.execute(query.where(link.study_id == study_id).order_by(link.number))
            instances = list(map(StudyInstance._make, found))
            return study, instances, _runs(session, study_id, instances)

    def cancel(self, study_id: str) -> StudyRecord:
        """End the runs that wait, and ask the workers of the others to."""
        is_open = RunRow.id.in_(_run_ids(study_id)), RunRow.ended_at.is_(None)
        of_study = IslandRow.run_id.in_(_run_ids(study_id))
        running = select(IslandRow.run_id).where(of_study, IslandRow.status == "running")
        cancelled = _run_ids(study_id).join(RunRow).where(RunRow.status == "cancelled")
        with self._database.writing() as session:
            self._database.take_turn(session, "studies")
            for statement in (
                update(RunRow).where(*is_open).values(cancel_requested=True),  # locks them first
                update(IslandRow)
                .where(of_study, IslandRow.status == "queued")
                .values(status="cancelled"),
                update(RunRow)
                .where(*is_open, RunRow.id.not_in(running))
                .values(status="cancelled", ended_at=now()),
                delete(CheckpointRow).where(CheckpointRow.run_id.in_(cancelled)),
                delete(MigrantsRow).where(MigrantsRow.run_id.in_(cancelled)),
            ):
                session.connection().execute(statement)
            return _read(session, study_id)

    def resume(self, study_id: str) -> StudyRecord:
        """Begin again each run that was cancelled or has failed, with its whole budget."""
        is_unfinished = and_(
            RunRow.id.in_(_run_ids(study_id)),
            RunRow.status != "finished",
            or_(RunRow.cancel_requested, RunRow.status == "failed"),
        )
        query = select(RunRow.instance_id, StudyRunRow.setting, RunRow.options, RunRow.islands)
        locked = query.join(StudyRunRow).where(is_unfinished).with_for_update(of=RunRow)
        with self._database.writing() as session:
            self._database.take_turn(session, "studies")
            again = session.execute(locked.order_by(RunRow.instance_id, StudyRunRow.setting)).all()
            session.connection().execute(delete(RunRow).where(is_unfinished))
            _queue(session, study_id, [(row[0], PlannedRun(*row[1:])) for row in again])
            return _read(session, study_id)

    def delete(self, study_id: str) -> None:
        own = select(StudyInstanceRow.instance_id).filter_by(study_id=checked_id("study", study_id))
        with self._database.writing() as session:
            self._database.take_turn(session, "studies")
            its_runs = RunRow.instance_id.in_(own)
            protect_plan_in_use(self._database, session, f"study {study_id}", its_runs)
            session.connection().execute(delete(InstanceRow).where(InstanceRow.id.in_(own)))
            if not session.scalar(delete(StudyRow).filter_by(id=study_id).returning(StudyRow.id)):
                raise NotFoundError.of("study", study_id)


def _run_ids(study_id: str) -> Select[str]:
    return select(StudyRunRow.run_id).filter_by(study_id=checked_id("study", study_id))


def _queue(session: Session, study_id: str, runs: Sequence[_NewRun]) -> None:
    if not runs:
        return
    waiting = select(func.count(distinct(IslandRow.run_id))).filter_by(
        status="queued", background=True
    )
    if session.execute(waiting).scalar_one() + len(runs) > MAX_QUEUED_STUDY_RUNS:
        raise QueueFullError(
            f"the queue is full: at most {MAX_QUEUED_STUDY_RUNS:,} runs of studies can wait; "
            "try again later, or cancel a study"
        )
    named = [(new_id(), *run) for run in runs]
    connection = session.connection()
    connection.execute(
        insert(RunRow),
        [
            {"id": id_, "instance_id": instance_id, "options": run.options, "islands": run.islands}
            for id_, instance_id, run in named
        ],
    )
    connection.execute(
        insert(StudyRunRow).values(study_id=study_id),
        [{"run_id": id_, "setting": run.setting} for id_, _, run in named],
    )
    connection.execute(
        insert(IslandRow).values(background=True),
        [{"run_id": id_, "number": n} for id_, _, run in named for n in range(run.islands)],
    )


def _read(session: Session, study_id: str) -> StudyRecord:
    row = session.get(StudyRow, checked_id("study", study_id))
    if row is None:
        raise NotFoundError.of("study", study_id)
    kind = StudyRunRow.setting, RunRow.status
    sums = func.count(RunRow.id), func.sum(RunRow.seconds), func.sum(RunRow.progress)
    query = (
        select(*kind, *sums, func.max(RunRow.islands))
        .join(RunRow)
        .where(StudyRunRow.study_id == study_id)
    )
    tallies = tuple(map(Tally._make, session.execute(query.group_by(*kind).order_by(*kind))))
    return as_record(StudyRecord, row, tallies=tallies)


def _runs(session: Session, study_id: str, instances: list[StudyInstance]) -> list[StudyRun]:
    points = select(PointRow.run_id, PointRow.values, PointRow.found, PointRow.seconds).where(
        PointRow.run_id.in_(_run_ids(study_id)), PointRow.displaced.is_(None)
    )
    fronts = defaultdict(list)
    for point in session.connection().execute(points):
        fronts[point.run_id].append(point)
    numbers = {instance.id: number for number, instance in enumerate(instances)}
    query = select(RunRow, StudyRunRow.setting).join(StudyRunRow)
    query = query.where(StudyRunRow.study_id == study_id)
    runs = (
        as_record(
            StudyRun,
            row,
            instance=numbers[row.instance_id],
            setting=setting,
            front=sorted(point[1] for point in fronts[row.id]),
            settled_generation=max((point.found for point in fronts[row.id]), default=0),
            settled_seconds=max((point.seconds for point in fronts[row.id]), default=0),
        )
        for row, setting in session.execute(query)
    )
    return sorted(runs, key=lambda run: (run.instance, run.setting, run.options["seed"]))
