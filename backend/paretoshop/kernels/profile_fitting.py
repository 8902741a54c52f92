"""Profile fitting for flow shops: reorder a list of jobs a little, so that no stage runs dry.

A dispatching rule knows nothing of how jobs fit together. This goes through its list, and of the
next 32 jobs, one in each lane, takes the one that fits best behind those placed so far.
"""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Floats, FloatTable, IntTable, Order
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.dispatch import pass_through
from paretoshop.kernels.lanes import LANES, Vector, broadcast, lane_of, load, maximum
from paretoshop.kernels.shop import NO_JOB, Shop

_RELEASE, _TURN, _TIMES = range(3)  # rows of the candidates' table; then one per stage


class Fit(NamedTuple):
    """The weights of profile fitting. A job's misfit is the sum over the stages of

        per_idle·idle time + max(0, buffer − the lead over the stage before)²

    plus `per_place` times its place in the list. Changeovers are not rated.
    """

    per_idle: float
    buffer: float
    per_place: float


@kernel
def fit_profiles(shop: Shop, jobs: Order, fit: Fit, give_way: Floats) -> Order:
    """`jobs` reordered. One that would end after its `give_way` goes to the list's end, once."""
    count, stages = len(jobs), shop.processing.shape[2]
    waiting, order = np.empty(2 * count, np.int16), np.empty(count, np.int16)
    for place in range(count):
        waiting[place] = jobs[place]
    free, last = np.zeros((1, stages), np.int64), np.full(1, NO_JOB, np.int64)
    table, places = np.zeros((_TIMES + stages, LANES)), np.full(LANES, NO_JOB, np.int64)
    table[_TURN, :] = np.inf

    listed, admitted, placed = count, 0, 0
    while placed < count:
        for lane in range(LANES):
            if places[lane] == NO_JOB and admitted < listed:
                job, places[lane] = waiting[admitted], admitted
                table[_RELEASE, lane], table[_TURN, lane] = (
                    shop.release[job],
                    fit.per_place * admitted,
                )
                for stage in range(stages):
                    table[_TIMES + stage, lane] = shop.processing[0, job, stage]
                admitted += 1
        lane = _best_fit(table, free, fit)
        job, is_first_turn = waiting[places[lane]], places[lane] < count
        places[lane], table[_TURN, lane] = NO_JOB, np.inf
        if is_first_turn and pass_through(shop, free, last, 0, job, False) > give_way[job]:
            waiting[listed] = job
            listed += 1
        else:
            pass_through(shop, free, last, 0, job, True)
            order[placed] = last[0] = job
            placed += 1
    return order


@inner
def _best_fit(table: FloatTable, free: IntTable, fit: Fit) -> int:
    misfit, ready = load(table, _TURN, 0), load(table, _RELEASE, 0)
    for stage in range(free.shape[1]):
        start = maximum(ready, _all(free[0, stage]))
        end = start + load(table, _TIMES + stage, 0)
        misfit += _all(fit.per_idle) * (start - _all(free[0, stage]))
        if stage:
            lack = maximum(_all(0), _all(fit.buffer) - (end - ready))
            misfit += lack * lack
        ready = end
    best, least = 0, np.inf
    for lane in range(LANES):
        if lane_of(misfit, lane) < least:
            best, least = lane, lane_of(misfit, lane)
    return best


@inner
def _all(value: float) -> Vector:
    return broadcast(value, np.float64)
