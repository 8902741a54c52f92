"""The ring in which a run's islands pass schedules on, each to the one with the next number."""

from typing import NamedTuple

from sqlalchemy import delete, insert, select

from paretoshop.store.lifecycle import LockedRun
from paretoshop.store.tables import IslandRow, MigrantsRow


class Arrival(NamedTuple):
    """What the island before has left for one migration."""

    schedules: bytes | None  # None if it ended sooner
    is_proven: bool = False  # it ended sooner because the run's front is complete


class Ring:
    """One island's place in the ring, for the length of a transaction."""

    def __init__(self, run: LockedRun, island: IslandRow) -> None:
        self._run = run
        self._island = island
        self._sender = run.islands[island.number - 1]
        self._connection = run.session.connection()
        self._of_run = MigrantsRow.run_id == island.run_id
        self._sent_here = self._of_run, MigrantsRow.island == island.number

    def exchange(self, emigrants: bytes) -> bytes | None:
        """Send migrants to the next running island, and take those sent here.

        Nothing is sent to an island that has yet to take the last ones, so none waits for another.
        """
        number, islands = self._island.number, self._run.islands
        onward = (*islands[number + 1 :], *islands[:number])
        if neighbour := next((each for each in onward if each.status == "running"), None):
            self._deliver(neighbour, 0, emigrants)
        arrived = delete(MigrantsRow).where(*self._sent_here)
        return self._connection.scalar(arrived.returning(MigrantsRow.schedules))

    def send(self, generation: int, emigrants: bytes) -> None:
        """Leave this generation's migrants for the next island. Doing it again does no harm."""
        neighbour = self._run.next_after(self._island)
        if not neighbour.has_ended and self._deliver(neighbour, generation, emigrants):
            neighbour.is_waiting = False

    def arrival(self, generation: int) -> Arrival | None:
        """What was sent here at this generation, or None if that has yet to happen."""
        parcel = select(MigrantsRow.schedules).filter_by(generation=generation)
        if schedules := self._connection.scalar(parcel.where(*self._sent_here)):
            return Arrival(schedules)
        # Only an earlier version can have passed the generation and sent nothing.
        if self._sender.has_ended or (self._sender.generation or 0) > generation:
            return Arrival(None, self._sender.proven_optimal)
        return None

    def discard_before(self, generation: int) -> None:
        """Migrants stay until a checkpoint is past them: a resumed search needs them again."""
        passed = MigrantsRow.generation < generation
        self._connection.execute(delete(MigrantsRow).where(*self._sent_here, passed))

    @property
    def needs_this_worker(self) -> bool:
        """Whether the island before stands still, while some island lacks only a worker."""
        return self._sender.status == "queued" and any(
            each.status == "queued" and not each.is_waiting for each in self._run.islands
        )

    def wait_for(self, generation: int) -> None:
        """Go back to the queue, but not to be claimed before this generation's migrants come."""
        self._island.is_waiting = self.arrival(generation) is None
        self._run.take_turns(self._island)

    def _deliver(self, receiver: IslandRow, generation: int, emigrants: bytes) -> bool:
        """False if such a parcel lies there already."""
        key = {"run_id": receiver.run_id, "island": receiver.number, "generation": generation}
        if self._connection.execute(select(MigrantsRow.island).filter_by(**key)).first():
            return False
        self._connection.execute(insert(MigrantsRow), key | {"schedules": emigrants})
        return True
