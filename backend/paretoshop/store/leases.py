"""Which workers are alive, and taking islands back from those that are not.

Leases run on the database's clock, so the machines' clocks need not agree.
"""

from sqlalchemy import ColumnElement, delete, exists, func, insert, select, true, update

from paretoshop.store.attempts import is_held
from paretoshop.store.database import Database, DatabaseClock
from paretoshop.store.lifecycle import LockedRun
from paretoshop.store.records import Claim
from paretoshop.store.tables import IslandRow, WorkerRow

_HAS_LIVE_WORKER = exists().where(WorkerRow.id == IslandRow.worker_id)


class Leases:
    def __init__(self, database: Database) -> None:
        self._database = database

    def renew(self, worker_id: str, claim: Claim | None, seconds: float) -> None:
        """Count a worker as alive for `seconds` more, and let it keep its claim as long."""
        lease = {"lease_ends": DatabaseClock() + seconds}
        with self._database.writing() as session:
            connection = session.connection()
            if claim:
                connection.execute(update(IslandRow).where(is_held(claim)).values(lease))
            known = update(WorkerRow).where(WorkerRow.id == worker_id).values(lease)
            if not connection.execute(known).rowcount:
                connection.execute(insert(WorkerRow).values(id=worker_id, **lease))

    def workers_alive(self) -> int:
        alive = select(func.count(WorkerRow.id)).where(WorkerRow.lease_ends >= DatabaseClock())
        with self._database.reading() as session:
            return session.execute(alive).scalar_one()

    def reap(self) -> list[str]:
        """Take back every island whose lease has run out. Returns their runs' ids."""
        self._forget(WorkerRow.lease_ends < DatabaseClock())
        expired = IslandRow.lease_ends < DatabaseClock()
        # A worker that lives has let go because the database failed it, which is no run's fault.
        let_go = self._take_back(expired & _HAS_LIVE_WORKER, lost=False)
        return let_go + self._take_back(expired & ~_HAS_LIVE_WORKER, lost=True)

    def revoke(self, worker_id: str) -> None:
        """End the lease of a worker that is known to be gone."""
        self._forget(WorkerRow.id == worker_id)
        self._take_back(IslandRow.worker_id == worker_id, lost=True)

    def revoke_all(self) -> None:
        """The workers of an earlier start are gone, which is no run's fault."""
        self._forget(true())
        self._take_back(true(), lost=False)

    def _forget(self, chosen: ColumnElement[bool]) -> None:
        with self._database.writing() as session:
            session.connection().execute(delete(WorkerRow).where(chosen))

    def _take_back(self, chosen: ColumnElement[bool], lost: bool) -> list[str]:
        held = select(IslandRow.run_id, IslandRow.number, IslandRow.attempt)
        with self._database.reading() as session:
            claims = session.execute(held.where(IslandRow.status == "running", chosen)).all()
        taken = []
        for claim in (Claim(*row) for row in claims):
            with self._database.writing() as session:
                # A frozen worker may hold the lock. Its run waits for a later sweep; others do not.
                run = LockedRun.find(session, claim.run_id, wait=False)
                if run and (island := run.held_by(claim)):
                    (run.lose if lost else run.hand_back)(island)
                    taken.append(claim.run_id)
        return taken
