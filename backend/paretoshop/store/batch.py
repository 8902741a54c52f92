"""Everything that a worker writes."""

from collections.abc import Sequence
from dataclasses import asdict
from itertools import count
from typing import Any

from sqlalchemy import bindparam, delete, insert, select, update
from sqlalchemy.orm import Session

from paretoshop.model.result import Point
from paretoshop.store.lifecycle import LockedRun
from paretoshop.store.records import (
    BaselineRecord,
    Checkpoint,
    EndStatus,
    FrontChanges,
    PointValues,
    Progress,
)
from paretoshop.store.ring import Ring
from paretoshop.store.tables import (
    BaselineRow,
    CheckpointRow,
    IslandRow,
    PointRow,
    as_record,
)


class Batch:
    """One transaction of an island whose claim holds. No other island of the run writes in it."""

    def __init__(self, run: LockedRun, island: IslandRow) -> None:
        self._run = run
        self._island = island
        self._session = run.session

    @property
    def cancel_requested(self) -> bool:
        return self._run.row.cancel_requested

    @property
    def front_revision(self) -> int:
        return self._run.row.front_revision

    @property
    def ring(self) -> Ring:
        return Ring(self._run, self._island)

    def begin(self) -> tuple[Progress, Checkpoint | None]:
        """Show the run as running. Returns what the island's earlier attempts have left."""
        self._run.summarise()
        row = self._session.get(CheckpointRow, (self._island.run_id, self._island.number))
        checkpoint = None if row is None else Checkpoint(row.state, Progress(**row.before))
        return as_record(Progress, self._island), checkpoint

    def front(self) -> list[tuple[PointValues, int]]:
        """The run's current points, each with the generation that found it."""
        current = PointRow.run_id == self._island.run_id, PointRow.displaced.is_(None)
        query = select(PointRow.id, PointRow.values, PointRow.found).where(*current)
        rows = self._session.connection().execute(query)
        return [(PointValues(point_id, values), found) for point_id, values, found in rows]

    def advance(self, progress: Progress) -> Progress:
        """Note how far the island has come. Returns how far the run as a whole has."""
        if progress.evaluations > self._island.evaluations:
            self._island.losses = 0
        for name, value in vars(progress).items():
            setattr(self._island, name, value)
        self._run.summarise()
        return as_record(Progress, self._run.row)

    def change_front(self, changes: FrontChanges) -> None:
        if changes:
            run = self._run.row
            run.front_size += len(changes.found) - len(changes.displaced) - len(changes.forgotten)
            run.front_revision += 1
            _write_changes(self._session, run.id, changes)

    def break_ties(self, points: Sequence[Point]) -> None:
        """Of two schedules with equal values, keep the one whose sequences sort first.

        Otherwise the quicker island's would stay. A point that changes gets a new id.
        """
        run, connection = self._run.row, self._session.connection()
        current = PointRow.run_id == run.id, PointRow.displaced.is_(None)
        query = select(PointRow.id, PointRow.values, PointRow.sequences).where(*current)
        stored = connection.execute(query).all()
        rivals = {tuple(point.values): point.sequences for point in points}
        new_ids = count(max((row.id for row in stored), default=0) + 1)
        for point_id, values, sequences in stored:
            if sequences and (rival := rivals.get(tuple(values))) and rival < sequences:
                point = update(PointRow).where(*current, PointRow.id == point_id)
                connection.execute(point.values(id=next(new_ids), sequences=rival))
                run.front_revision += 1

    def add_baselines(self, baselines: Sequence[BaselineRecord]) -> None:
        run = self._run.row
        if not run.has_baselines:
            run.has_baselines = True
            self._session.add_all(
                BaselineRow(run_id=run.id, position=position, **asdict(baseline))
                for position, baseline in enumerate(baselines)
            )

    def save(self, checkpoint: Checkpoint) -> None:
        self._island.losses = 0  # the next attempt starts further on
        key = {"run_id": self._island.run_id, "island": self._island.number}
        connection = self._session.connection()
        connection.execute(delete(CheckpointRow).filter_by(**key))
        content = {"state": checkpoint.state, "before": vars(checkpoint.before)}
        connection.execute(insert(CheckpointRow), key | content)

    def end(self, status: EndStatus, error: str | None = None, in_step: bool = False) -> None:
        self._run.end(self._island, status, error, in_step)

    def hand_back(self) -> None:
        """Put the island back in the queue, for another attempt to go on with."""
        self._run.hand_back(self._island)


def _write_changes(session: Session, run_id: str, changes: FrontChanges) -> None:
    new = [_columns(point, found, None, point.sequences) for point, found in changes.found.values()]
    new += [_columns(*lifetime, sequences=None) for lifetime in changes.passed]
    for row in new:
        effort = changes.efforts.get(row["found"])
        row["seconds"], row["evaluations"] = (
            (effort.seconds, effort.evaluations) if effort else (0, 0)
        )
    displaced = [{"point": point, "displaced": when} for point, when in changes.displaced.items()]
    forgotten = [{"point": point} for point in changes.forgotten]

    one_point = PointRow.run_id == run_id, PointRow.id == bindparam("point")
    connection = session.connection()
    if new:
        connection.execute(insert(PointRow).values(run_id=run_id), new)
    if displaced:
        connection.execute(update(PointRow).where(*one_point).values(sequences=None), displaced)
    if forgotten:
        connection.execute(delete(PointRow).where(*one_point), forgotten)


def _columns(
    point: Point | PointValues, found: int, displaced: int | None, sequences: list[list[str]] | None
) -> dict[str, Any]:
    return {
        "id": point.id,
        "objective_values": point.values,
        "found": found,
        "displaced": displaced,
        "sequences": sequences,
    }
