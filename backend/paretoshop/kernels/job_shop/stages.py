"""A hybrid flow shop's makespan, searched through one order of the jobs.

The first stage takes the jobs in that order, and each later one as they arrive. A job goes to the
machine that is free first.
"""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.archive import copy_order
from paretoshop.kernels.arrays import Ints, IntTable, Order
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.genetic.mutation import move_entry
from paretoshop.kernels.random import Random, below, uniform

_SLOPE = 0.5  # the last stage's mean end counts this much, as the makespan is flat for most moves


class Stages(NamedTuple):
    times: IntTable  # [stage, job]
    machines: Ints  # [stage]: how many


class Timetable(NamedTuple):
    """The schedule of the order last timed."""

    ends: IntTable  # [stage, job]
    machine: IntTable  # [stage, job]: among the stage's
    queue: Ints  # room for the jobs at a stage, each as its arrival times 2¹⁶ plus its number
    free: Ints  # room for a time per machine


def new_timetable(stages: Stages) -> Timetable:
    ends, machine = np.zeros((2, *stages.times.shape), np.int64)
    return Timetable(
        ends, machine, np.zeros_like(ends[0]), np.zeros(stages.machines.max(), np.int64)
    )


@kernel
def anneal_job_order(
    stages: Stages, table: Timetable, order: Order, temperature: float, random: Random, moves: int
) -> int:
    """Make Metropolis steps on `order`. Returns the best makespan, and leaves its `table`."""
    best, trial = np.empty(len(order), np.int16), np.empty(len(order), np.int16)
    shortest, cost = _time_order(stages, table, order)
    copy_order(order, best)
    for _ in range(moves):
        copy_order(order, trial)
        one = below(random, len(order))
        # The ends of the order decide most, as they fill and empty the stages.
        if below(random, 2):
            one = min(one, below(random, len(order)) // 4)
            one = one if below(random, 2) else len(order) - 1 - one
        other = below(random, len(order))
        if below(random, 2):
            other = min(len(order) - 1, max(0, one + below(random, 13) - 6))
        if below(random, 2):
            trial[one], trial[other] = trial[other], trial[one]
        else:
            move_entry(trial, other, one)
        makespan, trial_cost = _time_order(stages, table, trial)
        if makespan < shortest:
            shortest = makespan
            copy_order(trial, best)
        if trial_cost <= cost - temperature * np.log(1 - uniform(random)):
            cost = trial_cost
            copy_order(trial, order)
    return _time_order(stages, table, best)[0]


@inner
def _time_order(stages: Stages, table: Timetable, order: Order) -> tuple[int, float]:
    """The makespan, and the cost."""
    queue, free, count = table.queue, table.free, 0
    for position in range(len(order)):
        queue[position] = order[position]
    for stage in range(len(stages.machines)):
        count = stages.machines[stage]
        for machine in range(count):
            free[machine] = machine  # kept sorted, each as its time times 2¹⁶ plus its number
        for position in range(len(queue)):
            job = np.uint16(queue[position] & 0xFFFF)
            end = max(queue[position] >> 16, free[0] >> 16) + stages.times[stage, job]
            table.ends[stage, job], table.machine[stage, job] = end, free[0] & 0xFFFF
            entry = end << 16 | free[0] & 0xFFFF
            for place in range(1, count):
                free[place - 1], entry = min(entry, free[place]), max(entry, free[place])
            free[count - 1] = entry
            _insert(queue, position, end << 16 | job)
    total = 0
    for machine in range(count):
        total += free[machine] >> 16
    makespan = free[count - 1] >> 16
    return makespan, makespan + _SLOPE * total / count


@inner
def _insert(queue: Ints, position: int, entry: int) -> None:
    """Into the sorted part before `position`."""
    while position > 0 and queue[position - 1] >> 16 > entry >> 16:
        queue[position] = queue[position - 1]
        position -= 1
    queue[position] = entry
