"""Simulated annealing on one window of a schedule."""

import math
from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Ints, IntTable, Order, Orders
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.random import Random, uniform
from paretoshop.kernels.shop import Shop
from paretoshop.kernels.windows.costs import Costs
from paretoshop.kernels.windows.moves import BY_TIME, draw_move, in_order, overlap
from paretoshop.kernels.windows.pricing import (
    ESTIMATE,
    WORK_PER_JOB,
    WORK_PER_MOVE,
    exchange,
    price,
)
from paretoshop.kernels.windows.reinsertion import ROOM_ROWS, reinsert
from paretoshop.kernels.windows.window import Window, open_window, total_cost, write_back

_COOLING = 0.85  # the share of the effort after which the temperature is 0
_PRECISION = 1e-12  # costs are floats; a smaller share of one may be rounding alone


class Cooling(NamedTuple):
    """How one window is annealed."""

    temperature: float  # the first; it falls evenly
    effort: int
    singles: float  # the share of moves of one job
    reinsertion_effort: int  # for the descent by many moves at once that follows
    step: float  # the smallest shift for which a tail is timed


@kernel
def anneal_window(
    shop: Shop,
    costs: Costs,
    window: Window,
    order: Order,
    completions: Ints,
    neighbours: Orders,
    cooling: Cooling,
    random: Random,
) -> tuple[Order, int]:
    """`order` with the jobs in `neighbours` annealed, unless that costs more; and the moves priced.

    They must be all the jobs that end within some span of time. `completions` are by job.
    """
    span = completions[neighbours[BY_TIME, 0]], completions[neighbours[BY_TIME, -1]]
    open_window(shop, costs, window, order, completions, span, cooling.step)
    before = total_cost(window)
    room = np.empty((ROOM_ROWS, max(len(completions), len(window.lines))), np.int64)
    priced = _anneal(shop, costs, window, neighbours, room, cooling, random)
    priced += reinsert(shop, costs, window, neighbours, room, random, cooling.reinsertion_effort)
    if total_cost(window) > before + _PRECISION * abs(before):
        return order, priced
    result = np.empty_like(order)
    write_back(window, order, result)
    return result, priced


@inner
def _anneal(
    shop: Shop,
    costs: Costs,
    window: Window,
    neighbours: Orders,
    room: IntTable,
    cooling: Cooling,
    random: Random,
) -> int:
    noise = _PRECISION * abs(total_cost(window))
    work = priced = 0
    while work < cooling.effort:
        work += WORK_PER_MOVE
        one, other = in_order(*draw_move(shop, window, neighbours, cooling.singles, random))
        if overlap(one, other):
            continue
        priced += 1
        temperature = cooling.temperature * (1 - work / (_COOLING * cooling.effort))
        allowed = -temperature * math.log(1 - uniform(random)) if temperature > 0 else -noise
        margin = ESTIMATE
        while True:  # the estimate, and then perhaps the exact price
            change, timed = price(shop, costs, window, one, other, margin)
            work += WORK_PER_JOB * timed
            if margin != ESTIMATE or change >= allowed:
                break
            margin = allowed - change
        if change < allowed:
            work += WORK_PER_JOB * exchange(shop, costs, window, one, other, room)
    return priced
