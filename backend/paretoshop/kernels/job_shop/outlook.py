"""What the rest of a schedule asks of the work before it: prices and slack at a cut in the lineup.

A delay at the cut travels along critical arcs to late jobs, and its price is what they then lose.
Arcs that are almost critical get a part of the price too, as they take over after any change.
"""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Floats, Ints
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.job_shop.clocks import NEVER
from paretoshop.kernels.job_shop.costs import Goal, job_slopes
from paretoshop.kernels.job_shop.layout import measure_queueing
from paretoshop.kernels.job_shop.plant import (
    COLUMN,
    FEEDS,
    JOB,
    LATEST_START,
    MACHINE,
    OF_MOVES,
    OF_WORKLOAD,
    ROW,
    TIME,
    WAIT,
    Lineup,
    Plant,
)
from paretoshop.kernels.job_shop.timing import Floor, evaluate, open_floor, work_off
from paretoshop.kernels.shop import IN_CALENDAR, NEGATED, OF_SETUP, TAKES_MAXIMUM

_BLUR = 2.0  # in operations' times: the lead over which a price passes from job to machine


class Outlook(NamedTuple):
    """By machine and by job, for the next operation after the cut. A job may have none left."""

    machine_price: Floats  # of a unit of delay
    job_price: Floats
    machine_latest: Floats  # the latest start that makes no job worse off
    job_latest: Floats
    next_option: Ints  # [machine], or -1


def new_outlook(plant: Plant) -> Outlook:
    by_machine, by_job = np.zeros((2, len(plant.opening))), np.zeros((2, len(plant.release)))
    next_option = np.zeros(len(plant.opening), np.int64)
    return Outlook(by_machine[0], by_job[0], by_machine[1], by_job[1], next_option)


@kernel
def look_ahead(
    plant: Plant,
    floor: Floor,
    lineup: Lineup,
    goal: Goal,
    first: int,
    cut: int,
    outlook: Outlook,
) -> Ints:
    """Write the `outlook` at position `cut`, and leave `floor` as it is at position `first`.

    Returns the whole schedule's values.
    """
    starts, queued = np.empty(len(lineup), np.int64), np.empty(len(lineup), np.int64)
    values = np.empty(len(plant.rule), np.int64)
    evaluate(plant, floor, lineup, starts, values)
    job_slopes(plant, goal, floor, values, outlook.job_price)
    _latest_completions(plant, floor, values, outlook.job_latest)
    measure_queueing(plant, lineup, starts, floor.ready, queued)
    _go_back(plant, lineup, cut, starts, queued, outlook, _BLUR * goal.typical_time)
    open_floor(plant, floor)
    work_off(plant, floor, lineup, 0, first, starts)
    return values


@inner
def _latest_completions(plant: Plant, floor: Floor, values: Ints, latest: Floats) -> None:
    for job in range(len(latest)):
        latest[job] = np.inf
        for k in range(len(values)):
            if not plant.rule[k] & (OF_SETUP | OF_WORKLOAD | OF_MOVES | NEGATED):
                is_spared = plant.rule[k] & (TAKES_MAXIMUM | IN_CALENDAR) == TAKES_MAXIMUM
                free_until = (values[k] if is_spared else 0) - plant.offset[k, job]
                latest[job] = min(latest[job], max(free_until, floor.ready[job]))


@inner
def _go_back(
    plant: Plant, lineup: Lineup, cut: int, starts: Ints, queued: Ints, ahead: Outlook, blur: float
) -> None:
    """From the end to the `cut`. A price passes to the machine or the job, whichever is later."""
    options, by_machines = plant.options, ahead.machine_price
    for machine in range(len(by_machines)):
        by_machines[machine], ahead.machine_latest[machine], ahead.next_option[machine] = (
            0,
            np.inf,
            -1,
        )
    for position in range(len(lineup) - 1, cut - 1, -1):
        option, start = lineup[position], starts[position]
        machine, job, time = options[option, MACHINE], options[option, JOB], options[option, TIME]
        price, latest = ahead.job_price[job], ahead.job_latest[job]
        if options[option, FEEDS]:
            for link in range(plant.first_follower[job], plant.first_follower[job + 1]):
                price += ahead.job_price[plant.followers[link]]
                latest = min(latest, ahead.job_latest[plant.followers[link]])
        latest -= options[option, WAIT]
        if ahead.next_option[machine] >= 0:
            setup = plant.setup[options[option, ROW] + options[ahead.next_option[machine], COLUMN]]
            latest = min(latest, ahead.machine_latest[machine] - setup)
            price += by_machines[machine]
        lead = queued[position] or -_idle_before(plant, lineup, starts, position)
        by_machine = price * min(1.0, max(0.0, 0.5 + lead / blur))
        by_machines[machine], ahead.job_price[job] = by_machine, price - by_machine
        latest -= time
        if len(plant.limits) and plant.limits[option, LATEST_START] < NEVER:
            latest = min(latest, plant.limits[option, LATEST_START])
        ahead.machine_latest[machine] = ahead.job_latest[job] = max(start, latest)
        ahead.next_option[machine] = option


@inner
def _idle_before(plant: Plant, lineup: Lineup, starts: Ints, position: int) -> int:
    """How long the machine of an operation has stood ready for it."""
    options, option = plant.options, lineup[position]
    for earlier in range(position - 1, max(-1, position - 8 * len(plant.opening)), -1):
        before = lineup[earlier]
        if options[before, MACHINE] == options[option, MACHINE]:
            setup = plant.setup[options[before, ROW] + options[option, COLUMN]]
            return int(starts[position] - starts[earlier] - options[before, TIME] - setup)
    return int(starts[position])
