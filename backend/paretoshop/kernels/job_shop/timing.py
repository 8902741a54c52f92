"""A lineup's times and objective values, by working it off from the front."""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Ints, IntTable
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.job_shop.clocks import NEVER, work_through
from paretoshop.kernels.job_shop.places import count_kept, new_piles
from paretoshop.kernels.job_shop.plant import (
    CALM_UNTIL,
    CHANGING,
    COLUMN,
    FEEDS,
    FREE,
    JOB,
    LATEST_START,
    MACHINE,
    MACHINE_COLUMNS,
    NOT_BEFORE,
    OF_MOVES,
    OF_WORKLOAD,
    ROW,
    SET_UP_ROW,
    TIME,
    WAIT,
    WORKLOAD,
    Lineup,
    Plant,
)
from paretoshop.kernels.pauses import calendar_tardiness
from paretoshop.kernels.shop import IN_CALENDAR, OF_SETUP, TAKES_MAXIMUM, later, term


class Floor(NamedTuple):
    """The shop floor, part of the way through a lineup."""

    machines: IntTable
    ready: Ints  # [job]: for its next operation; after its last, its completion
    piles: Ints  # room to count moves in


def new_floor(plant: Plant) -> Floor:
    return Floor(plant.opening.copy(), plant.release.copy(), new_piles(plant))


@inner
def open_floor(plant: Plant, floor: Floor) -> None:
    """Put the floor as it is before any work."""
    copy_floor(Floor(plant.opening, plant.release, floor.piles), floor)


@inner
def copy_floor(source: Floor, target: Floor) -> None:
    for machine in range(len(source.machines)):
        for column in range(MACHINE_COLUMNS):
            target.machines[machine, column] = source.machines[machine, column]
    for job in range(len(source.ready)):
        target.ready[job] = source.ready[job]


@inner
def work_off(
    plant: Plant, floor: Floor, lineup: Lineup, first: int, stop: int, starts: Ints
) -> None:
    """Do the operations at positions `first` to `stop`, and note their `starts` by position."""
    options, machines, ready = plant.options, floor.machines, floor.ready
    # Unsigned indexes spare the checks for a negative one.
    for position in range(np.uint32(first), np.uint32(stop)):
        option = lineup[position]
        machine, job = np.uint32(options[option, MACHINE]), np.uint32(options[option, JOB])
        free, time = machines[machine, FREE], options[option, TIME]
        setup = plant.setup[np.uint32(machines[machine, SET_UP_ROW] + options[option, COLUMN])]
        arrival = held_back(plant, int(option), ready[job])
        start = later(arrival, free + setup)
        end = start + time
        if end >= machines[machine, CALM_UNTIL]:
            start, end, machines[machine, CALM_UNTIL] = work_through(
                plant.clocks, int(machine), free, setup, arrival, time
            )
        machines[machine, FREE], machines[machine, SET_UP_ROW] = end, options[option, ROW]
        machines[machine, WORKLOAD] += time
        machines[machine, CHANGING] += setup
        ready[job], starts[position] = end + options[option, WAIT], start
        if options[option, FEEDS]:
            for link in range(plant.first_follower[job], plant.first_follower[job + 1]):
                ready[plant.followers[link]] = max(ready[plant.followers[link]], ready[job])


@inner
def held_back(plant: Plant, option: int, ready: int) -> int:
    """When an operation may start whose job is `ready` for it."""
    return later(ready, plant.limits[np.uint32(option), NOT_BEFORE]) if len(plant.limits) else ready


@inner
def overrun(plant: Plant, lineup: Lineup, starts: Ints, first: int) -> int:
    """How long after their pins the operations from position `first` on start, added up."""
    total = 0
    for position in range(first, len(lineup) if len(plant.limits) else 0):
        total += max(0, starts[position] - plant.limits[lineup[position], LATEST_START])
    return total


@inner
def score(plant: Plant, floor: Floor, lineup: Lineup, values: Ints) -> None:
    """Write the objective values of a floor on which the whole `lineup` is done."""
    machines, completions = floor.machines, floor.ready
    for k in range(len(values)):
        rule, total, largest = plant.rule[k], plant.settled[k], plant.settled[k]
        if rule & OF_MOVES:
            total -= count_kept(plant, floor.piles, lineup)
        elif rule & (OF_SETUP | OF_WORKLOAD):
            for machine in range(len(machines)):
                own = machines[machine, CHANGING if rule & OF_SETUP else WORKLOAD]
                total, largest = total + own, max(largest, own)
        elif rule & IN_CALENDAR:
            for job in range(len(completions)):
                own = plant.weight[k, job] * lateness(plant, k, job, completions[job])
                total, largest = total + own, max(largest, own)
        else:
            offset, weight = plant.offset[k], plant.weight[k]
            for job in range(len(completions)):
                own = term(rule, offset[job], weight[job], completions[job], 0)
                total, largest = total + own, max(largest, own)
        values[k] = largest if rule & TAKES_MAXIMUM else total


@inner
def lateness(plant: Plant, k: int, job: int, completion: int) -> int:
    """How far a completion lies behind the origin of objective `k`, or 0."""
    offset: int = plant.offset[k, job]
    if plant.rule[k] & IN_CALENDAR:
        return calendar_tardiness(plant.pauses, job, offset, completion)
    return max(0, completion + offset)


@inner
def evaluate(plant: Plant, floor: Floor, lineup: Lineup, starts: Ints, values: Ints) -> None:
    """Write a whole lineup's `starts` and `values`. If it breaks a pin, any other beats it."""
    open_floor(plant, floor)
    work_off(plant, floor, lineup, 0, len(lineup), starts)
    score(plant, floor, lineup, values)
    if overrun(plant, lineup, starts, 0):
        for k in range(len(values)):
            values[k] = NEVER


@inner
def copy_lineup(source: Lineup, target: Lineup, first: int, stop: int) -> None:
    for position in range(np.uint32(first), np.uint32(stop)):
        target[position] = source[position]
