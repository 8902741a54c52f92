"""Scalar evaluation of whole schedules from scratch, for populations of unrelated orders."""

import numpy as np

from paretoshop.kernels.arrays import Ints, IntTable, Order, Orders
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.shop import (
    IN_CALENDAR,
    NO_JOB,
    TAKES_MAXIMUM,
    Shop,
    changeover,
    full_term,
    later,
    term,
)


@kernel
def evaluate_orders(shop: Shop, orders: Orders) -> IntTable:
    """The objective values of each order, one row each. An order must hold every job."""
    values = np.empty((len(orders), len(shop.rule)), np.int64)
    free = np.empty(shop.processing.shape[2], np.int64)
    completions, setups = np.zeros(len(shop.release), np.int64), np.zeros_like(shop.release)
    for index in range(len(orders)):
        _time_jobs(shop, orders[index], free, completions, setups)
        for k in range(len(shop.rule)):
            values[index, k] = _value(shop, k, completions, setups)
    return values


@kernel
def completions_of(shop: Shop, order: Order) -> Ints:
    """When each job ends."""
    completions = np.zeros(len(shop.release), np.int64)
    free = np.empty(shop.processing.shape[2], np.int64)
    _time_jobs(shop, order, free, completions, np.zeros_like(completions))
    return completions


@inner
def _time_jobs(shop: Shop, order: Order, free: Ints, completions: Ints, setups: Ints) -> None:
    """Write each job's completion and setup time. `free` is room for a time per stage."""
    processing, release, family, setup = shop.processing, shop.release, shop.family, shop.setup
    free[:] = 0
    line, before, end = 0, NO_JOB, 0
    for position in range(len(order)):
        job = np.uint16(order[position])  # unsigned, which spares the checks for a negative index
        if job >= len(release):
            free[:] = 0
            line, before, end = line + 1, NO_JOB, 0
        elif len(free) == 1:  # one stage: `end` is all that the line must remember
            if len(setup):
                setups[job] = changeover(setup, family, line, before, int(job))
                end += setups[job]
            completions[job] = end = later(end, release[job]) + processing[line, job, 0]
            before = order[position]
        else:
            if len(setup):
                setups[job] = 0
                for stage in range(len(free)):
                    time = changeover(setup, family, stage, before, int(job))
                    free[stage] += time
                    setups[job] += time
            end = release[job]
            for stage in range(len(free)):
                free[stage] = end = later(end, free[stage]) + processing[0, job, stage]
            completions[job], before = end, order[position]


@inner
def _value(shop: Shop, k: int, completions: Ints, setups: Ints) -> int:
    """Objective `k`. The sum and the maximum are both taken, so that the loop is vectorised."""
    rule, offset, weight = shop.rule[k], shop.offset[k], shop.weight[k]
    total = largest = 0
    for job in range(len(completions) if rule & IN_CALENDAR else 0):
        own = full_term(shop, k, job, completions[job], 0)
        total, largest = total + own, max(largest, own)
    for job in range(0 if rule & IN_CALENDAR else len(completions)):
        own = term(rule, offset[job], weight[job], completions[job], setups[job])
        total, largest = total + own, max(largest, own)
    return largest if rule & TAKES_MAXIMUM else total
