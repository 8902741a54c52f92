"""A schedule with its times worked out."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from paretoshop.model.calendar_tardiness import CalendarTardiness
from paretoshop.model.numbers import Exact, plain, without_rounding
from paretoshop.model.objectives import Outcome, find_objective

# One list per line: of job names or, in a job shop, of operations' ids.
Sequences = Sequence[Sequence[str]]


class Operation(NamedTuple):
    """One job on one machine. The changeover before it lasts `setup`."""

    job: str
    machine: str
    start: float
    end: float
    setup: float


@dataclass(frozen=True)
class Schedule:
    """Operations line by line, each line's in turn, and each open job's outcome by name."""

    operations: list[Operation]
    outcomes: dict[str, Outcome]
    steps: list[int] = field(default_factory=list)  # each operation's place in its route, from 1
    workloads: dict[str, Exact] = field(default_factory=dict)  # by machine, without changeovers
    moved: list[str] = field(default_factory=list)  # the ids that have left their `previous` place
    _calendar: CalendarTardiness | None = field(default=None, repr=False, compare=False)

    def value(self, objective: str) -> float:
        outcomes, workloads = list(self.outcomes.values()), list(self.workloads.values())
        moves = len(self.moved)
        with without_rounding():
            return plain(find_objective(objective).of(outcomes, workloads, moves, self._calendar))
