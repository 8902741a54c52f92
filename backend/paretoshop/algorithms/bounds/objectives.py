"""Which relaxations bound which kind of objective. The highest of their values counts."""

from collections.abc import Iterator

import numpy as np

from paretoshop.algorithms.bounds import last_job, one_station
from paretoshop.algorithms.bounds.stations import Relaxation, RelaxedShop
from paretoshop.algorithms.line_problem import LineProblem
from paretoshop.kernels.arrays import Ints
from paretoshop.model.objectives import (
    CALENDAR_TARDINESS,
    COMPLETION,
    EARLINESS,
    FLOWTIME,
    IS_TARDY,
    SETUP,
    TARDINESS,
    Objective,
)

URGENT_PARTS = 4  # lateness is summed over the most urgent quarter of the jobs, half, and so on


def lower_bounds(problem: LineProblem) -> list[int] | None:
    """For each objective, a value in the kernels' units that no schedule goes below.

    None if the problem's numbers were rounded, as a bound for those need not hold for the user's.
    """
    if problem.rounded:
        return None
    shop, relaxed = problem.shop, RelaxedShop(problem.shop)
    return [
        max([0, *_bounds(relaxed, objective, offset, weight)])
        for objective, offset, weight in zip(
            problem.objectives, shop.offset, shop.weight, strict=True
        )
    ]


def _bounds(
    relaxed: RelaxedShop, objective: Objective, offset: Ints, weight: Ints
) -> Iterator[int]:
    """A job's term is its weight times how far its completion plus its offset lies above 0.

    A kind of objective that is not foreseen here gets no bound.
    """
    term, takes_maximum = objective.term, objective.takes_maximum
    is_lateness = term in (COMPLETION, FLOWTIME, TARDINESS, CALENDAR_TARDINESS)
    if is_lateness and not takes_maximum:
        yield from total_tardiness(relaxed, offset, weight)
    elif objective.weighted:
        return
    elif is_lateness:
        yield from _worst_lateness(relaxed, offset)
    elif term == SETUP and not takes_maximum:
        yield sum(relaxed.setups.least_totals())
    elif term == IS_TARDY and not takes_maximum:
        yield from late_jobs(relaxed, offset)
    elif term == EARLINESS:  # a sum is at least its largest term
        yield from _worst_earliness(relaxed, offset)


def _worst_lateness(relaxed: RelaxedShop, offset: Ints) -> Iterator[int]:
    yield int((relaxed.earliest + offset).max())
    for station in relaxed.stations:
        yield one_station.worst_lateness(station, offset + station.tail)
    yield max([*last_job.by_load(relaxed), *last_job.by_two_machines(relaxed)]) + int(offset.min())


def total_tardiness(relaxed: Relaxation, offset: Ints, weight: Ints) -> Iterator[int]:
    """Any group of jobs is at least as tardy as it is late, and the others as they are alone."""
    alone = weight * np.maximum(0, relaxed.earliest + offset)
    yield int(alone.sum())
    by_urgency = np.argsort(-offset, kind="stable")
    jobs = by_urgency[weight[by_urgency] > 0]
    if not len(jobs):
        return
    lightest = int(weight[jobs].min())
    # Jobs that are late wherever they stand all belong in the group.
    overdue = int((alone[jobs] > 0).sum())
    parts = range(1, URGENT_PARTS + 1) if overdue < len(jobs) else [URGENT_PARTS]
    sizes = {one_station.divide_up(len(jobs) * part, URGENT_PARTS) for part in parts}
    for station in relaxed.stations:
        onward = offset + station.tail
        yield lightest * one_station.total_tardiness(station.of(jobs), onward[jobs])
        for size in sizes:
            group, others = jobs[:size], int(alone[jobs[size:]].sum())
            own = station.of(group)
            if weight.max() > lightest:
                yield others + one_station.weighted_lateness(own, onward[group], weight[group])
            else:
                yield others + lightest * one_station.total_lateness(own, onward[group])


def late_jobs(relaxed: Relaxation, offset: Ints) -> Iterator[int]:
    hopeful = np.flatnonzero(relaxed.earliest + offset <= 0)
    hopeless = len(offset) - len(hopeful)
    yield hopeless
    for station in relaxed.stations if len(hopeful) else []:
        onward = (offset + station.tail)[hopeful]
        yield hopeless + one_station.late_jobs(station.of(hopeful), onward)


def _worst_earliness(relaxed: RelaxedShop, due: Ints) -> Iterator[int]:
    """Some job goes first. And none ends later than if each had the whole shop to itself."""
    yield int((due - relaxed.as_first[-relaxed.lines :]).min())
    operations = relaxed.times + relaxed.setups.longest
    longest = operations.max(axis=0) if relaxed.lines > 1 else operations.sum(axis=0)
    order = np.argsort(due - longest, kind="stable")  # least slack first
    ends = longest[order].astype(object).cumsum() + int(relaxed.shop.release.max())
    yield int((due[order] - ends).max())
