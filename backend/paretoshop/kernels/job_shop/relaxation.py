"""The job shop with its machines' capacities relaxed: each job plans alone, and pays for its time.

Time is cut into periods, and a machine has a price in each. A job's cheapest plan is found by
dynamic programming over its operations and the period by which each is put off.
"""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Floats, FloatTable, Ints
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.job_shop.clocks import worked_by
from paretoshop.kernels.job_shop.plant import FREE, MACHINE, TIME, Plant
from paretoshop.kernels.shop import COUNTED


class Market(NamedTuple):
    """What a job pays, besides its term of the `objective`."""

    objective: int
    period: float  # its length
    prices: FloatTable  # [machine, period], per unit of time. Later periods cost what the last does
    at_start: Floats  # [job], per unit of the time at which it starts
    at_end: Floats  # likewise
    lead: Floats  # [operation]: from its job's start to its own, if it is not put off
    length: Floats  # [job]: likewise to its completion


class Plans(NamedTuple):
    starts: Floats  # [operation]
    load: FloatTable  # [machine, period]


@kernel
def working_times(plant: Plant, times: Ints) -> FloatTable:
    """How long each machine can work from each of the `times` to the next."""
    spans = np.empty((len(plant.opening), len(times) - 1), np.float64)
    for machine in range(len(spans)):
        free = plant.opening[machine, FREE]
        for index in range(len(times) - 1):
            spans[machine, index] = worked_by(plant.clocks, machine, max(free, times[index + 1]))
            spans[machine, index] -= worked_by(plant.clocks, machine, max(free, times[index]))
    return spans


@kernel
def plan_alone(plant: Plant, market: Market, plans: Plans) -> float:
    """Write each job's cheapest plan, and add its work to the `load`. Returns their costs' sum."""
    periods, longest, total = market.prices.shape[1], 0, 0.0
    for job in range(len(plant.release)):
        longest = max(longest, plant.first_operation[job + 1] - plant.first_operation[job])
    least = np.empty((longest + 1, periods), np.float64)
    for job in range(len(plant.release)):
        first = min(periods - 1, int(plant.release[job] / market.period))
        total += _fill(plant, market, job, first, least)
        _trace_back(plant, market, job, first, least, plans)
    return total


@inner
def _fill(plant: Plant, market: Market, job: int, first: int, least: FloatTable) -> float:
    """`least[k, d]` is the least cost of k operations that are put off by at most d periods."""
    periods, k = least.shape[1], 0
    for delay in range(first, periods):
        least[0, delay] = 0
    for operation in range(plant.first_operation[job], plant.first_operation[job + 1]):
        k += 1
        row, before = least[k, first:], least[k - 1, first:]
        _price(plant, market, operation, first, row)
        if k == 1:
            for delay in range(len(row)):
                row[delay] += market.at_start[job] * market.period * (first + delay)
        if operation + 1 == plant.first_operation[job + 1]:
            _add_completion(plant, market, job, first, row)
        cheapest = np.inf
        for delay in range(len(row)):
            row[delay] = cheapest = min(cheapest, row[delay] + before[delay])
    return float(least[k, periods - 1])


@inner
def _price(plant: Plant, market: Market, operation: int, first: int, row: Floats) -> None:
    """What the operation pays on the cheapest machine, by its delay from `first` on."""
    soonest = _period(market, operation, first)
    for delay in range(len(row)):
        row[delay] = np.inf
    for option in range(plant.first_option[operation], plant.first_option[operation + 1]):
        prices = market.prices[plant.options[option, MACHINE], soonest:]
        time = float(plant.options[option, TIME])
        for delay in range(len(prices)):
            row[delay] = min(row[delay], time * prices[delay])
    for delay in range(market.prices.shape[1] - soonest, len(row)):
        row[delay] = row[delay - 1]


@inner
def _add_completion(plant: Plant, market: Market, job: int, first: int, row: Floats) -> None:
    k, soonest = market.objective, (first + 0.5) * market.period + market.length[job]
    weight, offset = float(plant.weight[k, job]), float(plant.offset[k, job])
    most = 1.0 if plant.rule[k] & COUNTED else np.inf
    for delay in range(len(row)):
        completion = soonest + delay * market.period
        row[delay] += weight * min(most, max(0.0, completion + offset))
        row[delay] += market.at_end[job] * completion


@inner
def _trace_back(
    plant: Plant, market: Market, job: int, first: int, least: FloatTable, plans: Plans
) -> None:
    options, delay, opening = plant.options, least.shape[1] - 1, plant.first_operation[job]
    for operation in range(plant.first_operation[job + 1] - 1, opening - 1, -1):
        row = least[operation - opening + 1]
        while delay > first and row[delay - 1] == row[delay]:
            delay -= 1
        period, chosen, cheapest = _period(market, operation, delay), 0, np.inf
        for option in range(plant.first_option[operation], plant.first_option[operation + 1]):
            cost = options[option, TIME] * market.prices[options[option, MACHINE], period]
            if cost < cheapest:
                chosen, cheapest = option, cost
        plans.load[options[chosen, MACHINE], period] += options[chosen, TIME]
        plans.starts[operation] = delay * market.period + market.lead[operation]


@inner
def _period(market: Market, operation: int, delay: int) -> int:
    """In which an operation starts that is put off by so many."""
    lead = int(market.lead[operation] / market.period + 0.5)
    return min(int(market.prices.shape[1]) - 1, delay + lead)
