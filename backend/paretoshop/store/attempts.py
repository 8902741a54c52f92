"""Giving each island one writer at a time.

Claiming an island raises its attempt number, and every later write is checked against that number.
So a worker that was given up for dead can change nothing.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import ColumnElement, and_, select, update

from paretoshop.store.batch import Batch
from paretoshop.store.database import Database, DatabaseClock
from paretoshop.store.lifecycle import LockedRun
from paretoshop.store.records import Claim, ClaimLostError
from paretoshop.store.tables import IS_CLAIMABLE, IslandRow, RunRow

_NEXT_IN_LINE = (
    select(IslandRow.id)
    .where(IS_CLAIMABLE)
    .order_by(IslandRow.background, IslandRow.id)
    .limit(1)
    .with_for_update(skip_locked=True)
    .correlate(None)
    .scalar_subquery()
)


def is_held(claim: Claim) -> ColumnElement[bool]:
    return and_(
        IslandRow.run_id == claim.run_id,
        IslandRow.number == claim.island,
        IslandRow.attempt == claim.attempt,
        IslandRow.status == "running",
    )


class Attempts:
    def __init__(self, database: Database) -> None:
        self._database = database

    def claim(self, worker_id: str, lease_seconds: float) -> Claim | None:
        """Take the island that is next in the queue, if there is one."""
        take = (
            update(IslandRow)
            .where(IslandRow.id == _NEXT_IN_LINE)
            .values(
                status="running",
                attempt=IslandRow.attempt + 1,
                worker_id=worker_id,
                lease_ends=DatabaseClock() + lease_seconds,
            )
            .returning(IslandRow.run_id, IslandRow.number, IslandRow.attempt, IslandRow.background)
        )
        with self._database.writing() as session:
            taken = session.connection().execute(take).first()
        return None if taken is None else Claim(*taken)

    def check_in(self, claim: Claim) -> bool:
        """Whether the user has asked to cancel. Raises `ClaimLostError`."""
        query = select(RunRow.cancel_requested).join(IslandRow).where(is_held(claim))
        with self._database.reading() as session:
            cancel_requested = session.connection().scalar(query)
        if cancel_requested is None:
            raise ClaimLostError(claim)
        return cancel_requested

    @contextmanager
    def batch(self, claim: Claim) -> Iterator[Batch]:
        """A transaction for the holder of `claim`. Raises `ClaimLostError` for anyone else."""
        with self._database.writing() as session:
            run = LockedRun.find(session, claim.run_id)
            island = run.held_by(claim) if run else None
            if run is None or island is None:
                raise ClaimLostError(claim)
            yield Batch(run, island)
