"""The one number that annealing lowers, and how it would change if a job were delayed."""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Floats, FloatTable, Ints
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.job_shop.plant import (
    FREE,
    OF_MOVES,
    OF_WORKLOAD,
    SET_UP_ROW,
    WORKLOAD,
    Plant,
)
from paretoshop.kernels.job_shop.timing import Floor, lateness
from paretoshop.kernels.scalarisation import SLOPE, Scalarisation
from paretoshop.kernels.shop import COUNTED, NEGATED, OF_SETUP, TAKES_MAXIMUM

# Rows of a `Sequel`'s tables. To end at time t costs PRICE·t + SURCHARGE·max(0, t − LATEST).
PRICE, LATEST, SURCHARGE = range(3)


class Sequel(NamedTuple):
    """For a window of a schedule: what the times at its end cost the work that follows."""

    machines: FloatTable  # a machine ends when it is set up for its next operation
    jobs: FloatTable
    next_column: Ints  # [machine]: of that operation's changeovers, or -1 if there is none
    per_setup: float  # the cost of those changeovers themselves


NO_SEQUEL = Sequel(np.zeros((3, 0)), np.zeros((3, 0)), np.zeros(0, np.int64), 0.0)


class Goal(NamedTuple):
    aim: Scalarisation
    typical_time: float  # of an operation
    sequel: Sequel


@inner
def cost_of(plant: Plant, goal: Goal, floor: Floor, values: Ints) -> float:
    """The cost of a floor on which all work is done, and whose objectives have these `values`."""
    aim, sequel, cost = goal.aim, goal.sequel, 0.0
    for k in range(len(values)):
        cost += aim.weight[k] * values[k] + aim.penalty[k] * max(0.0, values[k] - aim.limit[k])
        if plant.rule[k] & (COUNTED | TAKES_MAXIMUM) and not plant.rule[k] & NEGATED:
            cost += aim.weight[k] * _incline(plant, floor, k, goal.typical_time)
    for machine, column in enumerate(sequel.next_column):
        if column >= 0:
            setup = plant.setup[floor.machines[machine, SET_UP_ROW] + column]
            cost += _charge(sequel.machines, machine, floor.machines[machine, FREE] + setup)
            cost += sequel.per_setup * setup
    for job in range(sequel.jobs.shape[1]):
        cost += _charge(sequel.jobs, job, floor.ready[job])
    return cost


@inner
def job_slopes(plant: Plant, goal: Goal, floor: Floor, values: Ints, slopes: Floats) -> None:
    """Write what the objectives charge for a unit of delay in each job's completion."""
    aim = goal.aim
    for job in range(len(slopes)):
        slopes[job] = 0
    for k in range(len(values)):
        rule = plant.rule[k]
        if rule & (OF_SETUP | OF_WORKLOAD | OF_MOVES | NEGATED):
            continue
        slope = aim.weight[k] + aim.penalty[k] * (values[k] > aim.limit[k])
        # Under a maximum, jobs just short of it would take over at once.
        counts_from = max(0.0, values[k] - goal.typical_time) if rule & TAKES_MAXIMUM else 0.0
        for job in range(len(slopes)):
            late = lateness(plant, k, job, floor.ready[job])
            if late > counts_from:
                scale = 1 / (late + goal.typical_time) if rule & COUNTED else 1.0
                slopes[job] += slope * scale * plant.weight[k, job]


@inner
def _charge(table: FloatTable, index: int, time: int) -> float:
    beyond = time - table[LATEST, index]
    return float(table[PRICE, index] * beyond + table[SURCHARGE, index] * max(0.0, beyond))


@inner
def _incline(plant: Plant, floor: Floor, k: int, typical_time: float) -> float:
    """A count or a maximum is flat for most moves. This term tells the nearer misses apart."""
    total = 0
    if plant.rule[k] & OF_WORKLOAD:
        for machine in range(len(floor.machines)):
            total += floor.machines[machine, WORKLOAD]
        return SLOPE * total / len(floor.machines)
    if plant.rule[k] & COUNTED:
        shares = 0.0
        for job in range(len(floor.ready)):
            late = max(0, floor.ready[job] + plant.offset[k, job])
            if late:
                shares += late / (late + 4 * typical_time)
        return shares
    for job in range(len(floor.ready)):
        total += max(0, floor.ready[job] + plant.offset[k, job])
    return SLOPE * total / len(floor.ready)
