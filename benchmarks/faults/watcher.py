"""Looking at the database several times a second, also while the server is down."""

from collections import defaultdict
from contextlib import suppress
from threading import Event
from time import monotonic
from typing import NamedTuple

from sqlalchemy import or_, select

from paretoshop.store.database import Database
from paretoshop.store.records import UnavailableError, Values
from paretoshop.store.tables import PointRow, RunRow, StudyRunRow

_LOOK_SECONDS = 0.15  # less than from one batch of a worker to the next


class _Progress(NamedTuple):
    evaluations: int
    since: float


class Watcher:
    """Keeps each state of each front, and times how long runs stand still."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._watched: list[str] = []
        self._progress: dict[str, _Progress] = {}
        self.fronts: defaultdict[str, list[list[Values]]] = defaultdict(list)
        self.looks = self.open_runs = self.open_study_runs = 0
        self.last_progress = monotonic()
        # From one stored step of a run to the next. A study's runs wait for others by design.
        self.longest_standstill = 0.0

    def keep_looking(self, over: Event) -> None:
        while not over.wait(_LOOK_SECONDS):
            with suppress(UnavailableError):
                self.look()

    def look(self) -> None:
        chosen = or_(RunRow.ended_at.is_(None), RunRow.id.in_(self._watched))
        columns = RunRow.id, RunRow.evaluations, RunRow.ended_at, StudyRunRow.study_id
        points = select(PointRow.run_id, PointRow.values).where(PointRow.displaced.is_(None))
        fronts = defaultdict(list)
        with self._database.reading() as session:
            runs = session.execute(select(*columns).outerjoin(StudyRunRow).where(chosen)).all()
            of_runs = PointRow.run_id.in_([run.id for run in runs])
            for run_id, values in session.execute(points.where(of_runs)):
                fronts[run_id].append(values)
        for run in runs:
            if [front := sorted(fronts[run.id])] != self.fronts[run.id][-1:]:
                self.fronts[run.id].append(front)
            self._note_progress(run.id, run.evaluations, is_timed=run.study_id is None)
        still_open = [run for run in runs if run.ended_at is None]
        self._watched = [run.id for run in still_open]
        self.open_runs = sum(run.study_id is None for run in still_open)
        self.open_study_runs = len(still_open) - self.open_runs
        self.looks += 1

    def _note_progress(self, run_id: str, evaluations: int, is_timed: bool) -> None:
        before = self._progress.get(run_id)
        if evaluations == (before.evaluations if before else 0):
            return
        self.last_progress = now = monotonic()
        self._progress[run_id] = _Progress(evaluations, now)
        if before and is_timed:
            self.longest_standstill = max(self.longest_standstill, now - before.since)
