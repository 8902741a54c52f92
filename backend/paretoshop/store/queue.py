"""The runs that wait for a worker: in order of arrival, and those in the background last."""

from typing import Any

from sqlalchemy import distinct, func, insert, literal, select, tuple_
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session

from paretoshop.model.limits import MAX_QUEUED_RUNS
from paretoshop.model.result import Point
from paretoshop.store.database import Database
from paretoshop.store.records import NotFoundError, QueueFullError, RunRecord
from paretoshop.store.runs import read_run
from paretoshop.store.tables import IS_CLAIMABLE, IslandRow, PointRow, RunRow, checked_id

_IS_WAITING = IslandRow.status == "queued"
_WAITING_RUNS = select(func.count(distinct(IslandRow.run_id))).where(_IS_WAITING)


class Queue:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(
        self,
        instance_id: str,
        options: dict[str, Any],
        islands: int = 1,
        start_from: str | None = None,
        background: bool = False,
        first: Point | None = None,
    ) -> RunRecord:
        """Queue a run, with a copy of the front of the run `start_from`, or with a `first` point.

        Nobody watches a `background` run: it gets no baselines, and does not fill the queue.
        """
        row = RunRow(
            instance_id=checked_id("instance", instance_id),
            options=options,
            islands=islands,
            start_from=start_from,
        )
        with self._database.writing() as session:
            if not background:
                self._check_room(session)
            session.add(row)
            try:
                session.flush()
            except IntegrityError:
                raise NotFoundError.of("instance", instance_id) from None
            session.add_all(
                IslandRow(run_id=row.id, number=number, background=background)
                for number in range(islands)
            )
            if start_from is not None:
                _copy_front(session, start_from, row)
            elif first is not None:
                session.add(PointRow(run_id=row.id, found=0, **dict(first)))
                row.front_size = row.front_revision = 1
            return read_run(session, row.id)

    def length(self) -> int:
        """How many workers the queue has work for."""
        with self._database.reading() as session:
            return session.execute(
                select(func.count(IslandRow.id)).where(IS_CLAIMABLE)
            ).scalar_one()

    def has_urgent_work(self) -> bool:
        """Whether a run is waiting that is not in the background."""
        urgent = select(IslandRow.id).where(IS_CLAIMABLE).filter_by(background=False).limit(1)
        with self._database.reading() as session:
            return session.connection().scalar(urgent) is not None

    def ahead_of(self, run_id: str) -> int:
        """How many other runs will get a worker first."""
        place = IslandRow.background, IslandRow.id
        with self._database.reading() as session:
            waiting = select(*place).where(IslandRow.run_id == read_run(session, run_id).id)
            own = session.execute(waiting.where(_IS_WAITING).order_by(*place)).first()
            if own is None:
                return 0
            return session.execute(_WAITING_RUNS.where(tuple_(*place) < tuple(own))).scalar_one()

    def _check_room(self, session: Session) -> None:
        self._database.take_turn(session, "queueing")
        if (
            session.execute(_WAITING_RUNS.where(~IslandRow.background)).scalar_one()
            >= MAX_QUEUED_RUNS
        ):
            raise QueueFullError(
                f"the queue is full: {MAX_QUEUED_RUNS:,} runs are waiting for a worker; "
                "try again later, or cancel some"
            )


def _copy_front(session: Session, source_id: str, run: RunRow) -> None:
    kept = PointRow.id, PointRow.values, PointRow.sequences
    front = select(literal(run.id), literal(0), *kept).where(
        PointRow.run_id == source_id, PointRow.displaced.is_(None)
    )
    copy = insert(PointRow).from_select([PointRow.run_id, PointRow.found, *kept], front)
    run.front_size = len(session.connection().execute(copy.returning(PointRow.id)).all())
    run.front_revision = 1
    read_run(session, source_id)  # raises if it was deleted before the copy
