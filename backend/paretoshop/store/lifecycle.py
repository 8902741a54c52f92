"""How a run's state follows from its islands'. An ordinary run is one island.

Whoever takes an island out of `running`, or writes for one, first locks the run's row. So the
islands of a run take turns, and locks are always taken in the order in which a deletion takes them.
"""

from statistics import fmean

from sqlalchemy import delete, select, update
from sqlalchemy.orm import Session

from paretoshop.store.records import Claim, EndStatus, RunStatus
from paretoshop.store.tables import CheckpointRow, IslandRow, MigrantsRow, RunRow, now

# In a row, with no progress stored between them. Restarts and outages can cause a few by chance.
MAX_LOSSES = 8

_PRECEDENCE: tuple[RunStatus, ...] = ("running", "queued", "failed", "cancelled", "finished")


class LockedRun:
    """A run and its islands, for the length of one transaction."""

    def __init__(self, session: Session, row: RunRow) -> None:
        self.session = session
        self.row = row
        of_run = select(IslandRow).where(IslandRow.run_id == row.id)
        self.islands = session.scalars(of_run.order_by(IslandRow.number)).all()

    @classmethod
    def find(cls, session: Session, run_id: str, wait: bool = True) -> "LockedRun | None":
        """None if the run is gone or, without `wait`, if another transaction has it."""
        lock = {"key_share": True, "skip_locked": not wait}
        row = session.get(RunRow, run_id, with_for_update=lock)
        return None if row is None else cls(session, row)

    def held_by(self, claim: Claim) -> IslandRow | None:
        island = self.islands[claim.island]
        return island if (island.status, island.attempt) == ("running", claim.attempt) else None

    def next_after(self, island: IslandRow) -> IslandRow:
        return self.islands[(island.number + 1) % len(self.islands)]

    def cancel(self) -> None:
        """End the islands that wait, and ask the workers of the others to."""
        if self.row.ended_at is None:
            self.row.cancel_requested = True
            # Conditional, as a claim takes no lock on the run.
            waiting = IslandRow.run_id == self.row.id, IslandRow.status == "queued"
            cancel = update(IslandRow).where(*waiting).values(status="cancelled")
            self.session.execute(cancel, execution_options={"synchronize_session": False})
            for island in self.islands:
                self.session.refresh(island, ["status"])
            self.summarise()

    def hand_back(self, island: IslandRow) -> None:
        island.status = "cancelled" if self.row.cancel_requested else "queued"
        self.summarise()

    def take_turns(self, island: IslandRow) -> None:
        """Hand an island back for another's sake. The run counts as running in between."""
        self.hand_back(island)
        if self.row.status == "queued":
            self.row.status = "running"

    def lose(self, island: IslandRow) -> None:
        """Take back an island whose worker died, or fail the run if it seems to kill workers."""
        island.losses += 1
        if island.losses < MAX_LOSSES or self.row.cancel_requested:
            self.hand_back(island)
        else:
            cause = f"its worker died {MAX_LOSSES} times in a row; it may have run out of memory"
            self.end(island, "failed", cause)

    def end(
        self, island: IslandRow, status: EndStatus, error: str | None = None, in_step: bool = False
    ) -> None:
        """A failure ends the other islands too. So does a proof, unless they keep `in_step`."""
        ends_all = status == "failed" or (island.proven_optimal and not in_step)
        for each in self.islands if ends_all else [island]:
            each.status = status
        self.next_after(island).is_waiting = False
        self.row.error = error
        self.summarise()

    def summarise(self) -> None:
        """Bring the run's row into line with its islands."""
        run, islands = self.row, self.islands
        run.status = min((island.status for island in islands), key=_PRECEDENCE.index)
        if any(island.generation is not None for island in islands):
            run.generation = sum(island.generation or 0 for island in islands) // len(islands)
        run.evaluations = sum(island.evaluations for island in islands)
        run.seconds = fmean(island.seconds for island in islands)
        run.progress = 1 if run.status == "finished" else fmean(each.progress for each in islands)
        run.proven_optimal = any(island.proven_optimal for island in islands)
        if run.status == "running":
            run.started_at = run.started_at or now()
        elif run.status != "queued":
            run.ended_at = now()
            for table in (CheckpointRow, MigrantsRow):
                self.session.connection().execute(delete(table).where(table.run_id == run.id))
