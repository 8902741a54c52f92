"""The table of objectives. Each is the sum or the maximum of a term per job, or per machine."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from operator import mul
from typing import Any, Literal, NamedTuple

from paretoshop.model.calendar_tardiness import CalendarTardiness
from paretoshop.model.errors import InputError, unknown_name
from paretoshop.model.instance import Instance
from paretoshop.model.limits import MAX_OBJECTIVES
from paretoshop.model.numbers import Exact


class Outcome(NamedTuple):
    """How one job fares in a schedule."""

    completion: Exact
    setup: Exact  # summed over the job's operations
    release: Exact
    due: Exact | None
    weight: Exact


@dataclass(frozen=True)
class Term:
    """What one job adds to an objective: how far `measure` lies after (or before) `origin`.

    A term is never negative, and is zero for a job that has no such origin. The `workload` is a
    machine's term, and `moves` are the whole schedule's.
    """

    measure: Literal["completion", "setup", "workload", "moves"] = "completion"
    origin: Literal["release", "due"] | None = None
    before: bool = False
    counted: bool = False  # 1 if it lies there at all
    in_calendar: bool = False  # the shop's pauses count too; see calendar_tardiness.py

    def of(self, outcome: Outcome) -> Exact:
        origin: Exact | None = getattr(outcome, self.origin) if self.origin else 0
        if origin is None:
            return 0
        after: Exact = getattr(outcome, self.measure) - origin
        distance = max(0, -after if self.before else after)
        return int(distance > 0) if self.counted else distance


COMPLETION = Term()
FLOWTIME = Term(origin="release")
TARDINESS = Term(origin="due")
CALENDAR_TARDINESS = Term(origin="due", in_calendar=True)
IS_TARDY = Term(origin="due", counted=True)
EARLINESS = Term(origin="due", before=True)
SETUP = Term(measure="setup")
WORKLOAD = Term(measure="workload")
MOVES = Term(measure="moves", counted=True)


@dataclass(frozen=True)
class Objective:
    """A figure to minimise."""

    name: str
    label: str
    description: str
    term: Term
    aggregate: Callable[[Sequence[Any]], Exact] = sum
    weighted: bool = False

    @property
    def takes_maximum(self) -> bool:
        """Whether the worst job's term counts, rather than the sum over all jobs."""
        return self.aggregate is max

    @property
    def is_time(self) -> bool:
        """Whether its value is in the instance's unit of time, and no count or weighted sum."""
        return not (self.weighted or self.term.counted)

    @property
    def regular(self) -> bool:
        """Whether finishing a job sooner can never make the value worse."""
        return not self.term.before

    def of(
        self,
        outcomes: Sequence[Outcome],
        workloads: Sequence[Exact] = (),
        moves: int = 0,
        calendar: CalendarTardiness | None = None,
    ) -> Exact | Fraction:
        """The value of a schedule with these outcomes by job, and these workloads by machine."""
        if self.term == MOVES:
            return moves
        if self.term == WORKLOAD:
            return self.aggregate(workloads)
        weights = [job.weight if self.weighted else 1 for job in outcomes]
        if self.term.in_calendar:
            assert calendar
            terms = list(map(mul, calendar.of(outcomes), map(Fraction, weights)))
        else:
            terms = list(map(mul, map(self.term.of, outcomes), weights))
        return self.aggregate(terms or [0])

    def misfit(self, instance: Instance) -> str | None:
        """Why this objective means nothing for `instance`, or None if it applies."""
        if self.term.origin == "due" and not instance.has_due_dates:
            return f"{self.name} needs due dates, and no job has one"
        if self.term.in_calendar and not (instance.calendar and instance.calendar.start):
            return f"{self.name} needs a calendar with a start date, and the instance has none"
        if self.term.measure == "setup" and not instance.has_setups:
            return f"{self.name} needs changeover times, and the instance has none"
        if self.term == WORKLOAD and not instance.has_routes:
            return f"{self.name} needs a job shop; any shop can be read as one, with shop 'job'"
        if self.term == MOVES and instance.previous is None:
            return f"{self.name} needs a previous plan, and the instance has none; replan one"
        return None


_TABLE = [
    Objective("makespan", "Makespan", "When the last job is finished.", COMPLETION, max),
    Objective(
        "total_flowtime", "Total flow time", "Time from release to finish, added up.", FLOWTIME
    ),
    Objective(
        "max_flowtime",
        "Longest flow time",
        "The longest any job takes from release.",
        FLOWTIME,
        max,
    ),
    Objective(
        "total_weighted_completion",
        "Weighted completion time",
        "Finishing times multiplied by weights, added up.",
        COMPLETION,
        weighted=True,
    ),
    Objective("total_tardiness", "Total tardiness", "Time past the due date, added up.", TARDINESS),
    Objective(
        "total_weighted_tardiness",
        "Weighted tardiness",
        "Time past the due date multiplied by weights, added up.",
        TARDINESS,
        weighted=True,
    ),
    Objective("max_tardiness", "Worst tardiness", "How late the latest job is.", TARDINESS, max),
    Objective("tardy_jobs", "Late jobs", "How many jobs miss their due date.", IS_TARDY),
    Objective(
        "total_calendar_tardiness",
        "Total lateness by the calendar",
        "Time past the promised date, nights and weekends included, added up.",
        CALENDAR_TARDINESS,
    ),
    Objective(
        "total_weighted_calendar_tardiness",
        "Weighted lateness by the calendar",
        "Time past the promised date, nights and weekends included, times weights, added up.",
        CALENDAR_TARDINESS,
        weighted=True,
    ),
    Objective(
        "max_calendar_tardiness",
        "Worst lateness by the calendar",
        "How late the latest job is, nights and weekends included.",
        CALENDAR_TARDINESS,
        max,
    ),
    Objective("max_earliness", "Worst earliness", "How early the earliest job is.", EARLINESS, max),
    Objective("total_setup", "Changeover time", "Time spent on changeovers, added up.", SETUP),
    Objective(
        "total_workload",
        "Total workload",
        "Working time on the chosen machines, added up.",
        WORKLOAD,
    ),
    Objective(
        "max_workload",
        "Largest workload",
        "The working time of the busiest machine.",
        WORKLOAD,
        max,
    ),
    Objective(
        "moves",
        "Moved operations",
        "How many operations leave their place in the previous plan.",
        MOVES,
    ),
]
OBJECTIVES = {objective.name: objective for objective in _TABLE}


def find_objective(name: str) -> Objective:
    if name not in OBJECTIVES:
        raise InputError(f"objectives: {unknown_name('objective', str(name), OBJECTIVES)}")
    return OBJECTIVES[name]


def find_objectives(names: Sequence[str], instance: Instance) -> tuple[Objective, ...]:
    """The objectives of a run. Raises `InputError` unless all of them apply to `instance`."""
    if not 1 <= len(names) <= MAX_OBJECTIVES:
        raise InputError(f"objectives: choose 1 to {MAX_OBJECTIVES}, not {len(names)}")
    for name in names:
        objective = find_objective(name)
        if names.count(name) > 1:
            raise InputError(f"objectives: {name} is listed more than once")
        if reason := objective.misfit(instance):
            raise InputError(f"objectives: {reason}")
    return tuple(OBJECTIVES[name] for name in names)


def suggest_objectives(instance: Instance) -> list[str]:
    """Two objectives that the instance has data for and that pull against each other."""
    flow = "total_weighted_completion" if instance.has_weights else "total_flowtime"
    late = "total_weighted_tardiness" if instance.has_weights else "total_tardiness"
    if instance.previous is not None:
        return ["moves", late if instance.has_due_dates else "makespan"]
    # One machine that never waits finishes at the same time in any order.
    may_wait = instance.has_setups or instance.has_releases or instance.has_routes
    if len(instance.machines) > 1 or may_wait:
        return ["makespan", late if instance.has_due_dates else flow]
    return [flow, "max_tardiness" if instance.has_due_dates else "makespan"]
