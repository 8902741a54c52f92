"""One number to minimise, so that a single-objective search can aim at a part of the front."""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Floats, Ints, IntTable
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.lanes import (
    Vector,
    broadcast,
    first_lane,
    lane_of,
    lanes_below,
    load,
    maximum,
    widen,
)
from paretoshop.kernels.plan import OTHERS, OWN, value_of
from paretoshop.kernels.shop import TAKES_MAXIMUM

# A maximum over several lines is flat for every move off the worst one. This share of each line's
# own value gives such moves a slope.
SLOPE = 0.2

NO_MOVE = -1


class Scalarisation(NamedTuple):
    """A weighted sum of the objectives, plus a penalty on whatever exceeds a limit.

    Limits reach the non-supported points of a front, which no weighted sum does.
    """

    weight: Floats
    limit: Floats
    penalty: Floats


def weighted_sum(weight: Floats) -> Scalarisation:
    """An aim without limits."""
    return Scalarisation(weight, np.zeros_like(weight), np.zeros_like(weight))


@inner
def cost_of(aim: Scalarisation, rule: Ints, lines: IntTable) -> float:
    """The cost of a plan, as last laid out."""
    cost = 0.0
    for k in range(len(rule)):
        value = value_of(rule, lines, k)
        cost += aim.weight[k] * value
        if rule[k] & TAKES_MAXIMUM and len(lines) > 1:
            for line in range(len(lines)):
                own = lines[line, OWN + k]
                cost += SLOPE * aim.weight[k] / len(lines) * own
                cost += aim.penalty[k] * max(0.0, own - aim.limit[k])
        else:
            cost += aim.penalty[k] * max(0.0, value - aim.limit[k])
    return cost


@inner
def cheapest_move(
    aim: Scalarisation,
    rule: Ints,
    lines: IntTable,
    line: int,
    prices: IntTable,
    moves: int,
    below: float,
) -> tuple[int, float]:
    """Of the `moves` just priced on `line`, the first that adds least to the cost, and how much.

    Gives `NO_MOVE` unless that is less than `below`.
    """
    change = zero = broadcast(0, np.float64)
    for k in range(len(rule)):
        own, others, weight = lines[line, OWN + k], lines[line, OTHERS + k], aim.weight[k]
        rise = widen(load(prices, k, 0) - broadcast(own, prices), np.float64)
        excess = own - aim.limit[k]
        if rule[k] & TAKES_MAXIMUM and len(lines) > 1:
            raised = maximum(rise + _all(min(0, own - others)), _all(min(0, others - own)))
            change += _all(weight) * raised + _all(SLOPE * weight / len(lines)) * rise
        else:
            change += _all(weight) * rise
            excess += others
        if aim.penalty[k]:
            beyond = maximum(zero, rise + _all(excess)) - _all(max(0.0, excess))
            change += _all(aim.penalty[k]) * beyond

    best, better = NO_MOVE, lanes_below(change, _all(below)) & (1 << moves) - 1
    while better:
        best = first_lane(better)
        below = lane_of(change, best)
        better &= lanes_below(change, _all(below))
    return best, below


@inner
def _all(value: float) -> Vector:
    return broadcast(value, np.float64)
