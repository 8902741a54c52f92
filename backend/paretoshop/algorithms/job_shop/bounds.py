"""Values that no schedule of a job shop can beat, for one objective at a time.

A *station* is a set of machines, with all the operations that no other machine can do. Each is
relaxed on its own, as on lines. Leaving out downtime and changeovers can only lower a bound.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from paretoshop.algorithms.bounds import one_station
from paretoshop.algorithms.bounds.objectives import late_jobs, total_tardiness
from paretoshop.algorithms.bounds.stations import MOST_OPERATIONS, MOST_STATIONS, Station
from paretoshop.algorithms.job_shop.problem import JobShopProblem
from paretoshop.kernels.arrays import Ints
from paretoshop.kernels.job_shop.plant import (
    CHANGING,
    COLUMN,
    FREE,
    MACHINE,
    PLACE,
    ROW,
    SET_UP_ROW,
)
from paretoshop.kernels.job_shop.plant import WORKLOAD as WORKED
from paretoshop.model.objectives import (
    CALENDAR_TARDINESS,
    COMPLETION,
    FLOWTIME,
    IS_TARDY,
    MOVES,
    SETUP,
    TARDINESS,
    WORKLOAD,
    Objective,
)

_MOST_SETS = 1_000  # of machines, that are compared with each other


def lower_bounds(problem: JobShopProblem) -> list[int] | None:
    """In the kernels' units. None if the numbers were rounded, as a bound then need not hold."""
    if problem.rounded:
        return None
    plant = problem.plant
    if not problem.operations:
        return [*problem.evaluate(np.zeros((1, 0), np.int16))[0].tolist()]
    relaxed, bounds = RelaxedPlant(problem), []
    for k, objective in enumerate(problem.objectives):
        if objective.term == MOVES:
            bounds.append(int(plant.settled[k] - (plant.places[:, PLACE] >= 0).sum()))
            continue
        own = max([0, *_bounds(relaxed, objective, plant.offset[k], plant.weight[k])])
        bounds.append(int(objective.aggregate([own, *_of_frozen_work(problem, k)])))
    return bounds


def _of_frozen_work(problem: JobShopProblem, objective: int) -> list[int]:
    """Its terms in an objective."""
    plant, term = problem.plant, problem.objectives[objective].term
    if term in (SETUP, WORKLOAD):
        return [*plant.opening[:, CHANGING if term == SETUP else WORKED].tolist()]
    return [int(plant.settled[objective])]


class RelaxedPlant:
    """Each operation's head and tail if it had the shop to itself, and the busiest stations."""

    def __init__(self, problem: JobShopProblem) -> None:
        self.problem, first = problem, problem.plant.first_operation
        before = np.concatenate([[0], (problem.least_time + problem.wait).cumsum()])
        length = np.diff(before[first])
        free = problem.plant.opening[problem.plant.options[:, MACHINE], FREE]
        opens = np.minimum.reduceat(free, problem.plant.first_option[:-1])[first[:-1]]
        self.earliest: Ints = np.maximum(problem.plant.release, opens) + length  # its completion
        for job in problem.feeders_first:
            arrivals = self.earliest[problem.after[job]]
            self.earliest[job] = max(self.earliest[job], arrivals.max(initial=0) + length[job])
        self.tail: Ints = before[first[1:]][problem.job] - before[:-1] - problem.least_time
        self.head: Ints = self.earliest[problem.job] - self.tail - problem.least_time
        self.busiest = _busiest_stations(problem)
        affordable = max(1, MOST_OPERATIONS // problem.jobs)
        self.stations = [self._by_job(*station) for station in self.busiest[:affordable]]

    def by_operation(self, machines: int, operations: Ints) -> Station:
        every = Station(0, machines, self.head, self.problem.least_time, self.tail)
        return every.of(operations)

    def _by_job(self, machines: int, operations: Ints) -> Station:
        """A job's visits count as one. A job that never comes has one of no length at its end."""
        jobs, visits = self.problem.job[operations], self.by_operation(machines, operations)
        arrival, length = self.earliest.copy(), np.zeros_like(self.earliest)
        np.minimum.at(arrival, jobs, visits.arrival)
        np.add.at(length, jobs, visits.length)
        tail = self.earliest - arrival
        np.minimum.at(tail, jobs, visits.tail)
        return Station(0, machines, arrival, length, tail)


def _bounds(
    relaxed: RelaxedPlant, objective: Objective, offset: Ints, weight: Ints
) -> Iterator[int]:
    """A kind of objective that is not foreseen here gets no bound."""
    problem, term, takes_maximum = relaxed.problem, objective.term, objective.takes_maximum
    is_lateness = term in (COMPLETION, FLOWTIME, TARDINESS, CALENDAR_TARDINESS)
    if is_lateness and not takes_maximum:
        yield from total_tardiness(relaxed, offset, weight)
    elif objective.weighted:
        return
    elif is_lateness:
        yield int((relaxed.earliest + offset).max())
        for machines, operations in relaxed.busiest:
            station = relaxed.by_operation(machines, operations)
            yield one_station.worst_lateness(
                station, station.tail + offset[problem.job[operations]]
            )
    elif term == IS_TARDY and not takes_maximum:
        yield from late_jobs(relaxed, offset)
    elif term == SETUP and not takes_maximum:
        yield _least_changeovers(problem)
    elif term == WORKLOAD and not takes_maximum:
        yield int(problem.least_time.sum())
    elif term == WORKLOAD:
        yield int(problem.least_time.max())
        for machines, operations in relaxed.busiest:
            yield one_station.divide_up(int(problem.least_time[operations].sum()), machines)


def _busiest_stations(problem: JobShopProblem) -> list[tuple[int, Ints]]:
    """For each, its number of machines and its operations. The whole shop may be one."""
    machines = problem.plant.options[:, MACHINE].tolist()
    members: dict[frozenset[int], list[int]] = defaultdict(list)
    for operation, (first, stop) in enumerate(pairwise(problem.plant.first_option.tolist())):
        members[frozenset(machines[first:stop])].append(operation)
    work = {own: int(problem.least_time[operations].sum()) for own, operations in members.items()}
    common = sorted(work, key=work.__getitem__, reverse=True)[:_MOST_SETS]
    within = {outer: [own for own in common if own <= outer] for outer in common}
    within[frozenset(machines)] = list(members)
    load = {
        outer: sum(map(work.__getitem__, inner)) / len(outer) for outer, inner in within.items()
    }
    stations, room = [], MOST_OPERATIONS
    for outer in sorted(load, key=load.__getitem__, reverse=True)[:MOST_STATIONS]:
        operations = np.concatenate([members[own] for own in within[outer]])
        stations.append((len(outer), operations))
        if (room := room - len(operations)) < 0:
            break
    return stations


def _least_changeovers(problem: JobShopProblem) -> int:
    """A machine changes to each family that only it can do. For one of them, that comes first."""
    plant, total = problem.plant, 0
    sole = plant.options[plant.first_option[:-1][problem.choices == 1]]
    initial_rows = plant.opening[:, SET_UP_ROW]
    for machine in np.flatnonzero(initial_rows):
        needed = np.unique(sole[sole[:, MACHINE] == machine, COLUMN])
        if not len(needed):
            continue
        possible = plant.options[plant.options[:, MACHINE] == machine]
        rows, index = np.unique(possible[:, ROW], return_index=True)
        initial = plant.setup[initial_rows[machine] + needed]
        times = plant.setup[rows[:, None] + needed]
        from_another = np.where(possible[index, COLUMN][:, None] == needed, times.max(), times)
        cheapest = from_another.min(axis=0)
        total += int(cheapest.sum() - max(0, (cheapest - initial).max()))
    return total
