"""What the store takes and gives for studies."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any, NamedTuple

from paretoshop.model.instance import Instance
from paretoshop.store.records import RunStatus, Values


class PlannedRun(NamedTuple):
    setting: int  # its position in the definition
    options: dict[str, Any]
    islands: int


class PlannedInstance(NamedTuple):
    instance: Instance
    group: str
    facts: dict[str, float]
    runs: list[PlannedRun]


class StudyPlan(NamedTuple):
    """A study that is checked, and ready to be stored."""

    name: str
    definition: dict[str, Any]
    preset: str | None
    instances: list[PlannedInstance]


class Tally(NamedTuple):
    """The runs of one setting that have one status."""

    setting: int
    status: RunStatus
    runs: int
    seconds: float  # of search, over all of them
    progress: float  # likewise
    islands: int = 1  # of each; a run's seconds are their mean


@dataclass(frozen=True)
class StudyRecord:
    id: str
    created_at: datetime
    name: str
    definition: dict[str, Any]
    version: str
    preset: str | None
    tallies: tuple[Tally, ...]

    def count(self, *statuses: RunStatus) -> int:
        """Without statuses, all runs."""
        return sum(each.runs for each in self.tallies if each.status in statuses or not statuses)

    @property
    def status(self) -> RunStatus:
        """Failed runs do not fail a study, unless there are no others."""
        if self.count("queued", "running"):
            return "queued" if self.count("queued") == self.count() else "running"
        if self.count("cancelled"):
            return "cancelled"
        return "finished" if self.count("finished") else "failed"


class StudyInstance(NamedTuple):
    id: str
    name: str
    group: str
    facts: dict[str, float]


@dataclass(frozen=True)
class StudyRun:
    id: str
    instance: int  # its position among the study's
    setting: int
    options: dict[str, Any]
    status: RunStatus
    error: str | None
    generation: int | None
    evaluations: int
    seconds: float
    proven_optimal: bool
    front: list[Values]
    settled_generation: int  # when the front last changed
    settled_seconds: float
    islands: int = 1
