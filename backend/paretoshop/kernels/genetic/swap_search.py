"""Morita's local search: the swaps of one schedule, each compared with the set of elites."""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.archive import SIZE, VALUES, Archive, offer
from paretoshop.kernels.arrays import Ints, IntTable, Order
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.evaluation import evaluate_orders
from paretoshop.kernels.shop import TAKES_MAXIMUM, Shop

NO_COLUMN = -1
_NEVER_LATE = -(2**62)
# Rows of a profile, by position: the job's completion and lateness, and the tardiness from it on.
_END, _LATENESS, _TARDINESS_ON = range(3)


class SwapRules(NamedTuple):
    keeps: bool  # a swap that dominates the schedule stays, and the scan goes on from there
    must_dominate: bool  # a neighbour becomes an elite only if it dominates one
    tardiness: int  # what `tardiness_column` gives


def tardiness_column(shop: Shop) -> int:
    """Which objective is maximum tardiness, if the problem is the paper's; else `NO_COLUMN`."""
    lines, _, stages = shop.processing.shape
    is_plain = lines == stages == 1 and not len(shop.setup) and not shop.release.any()
    if not is_plain or sorted(shop.rule) != [0, TAKES_MAXIMUM]:
        return NO_COLUMN
    return NO_COLUMN if shop.offset[shop.rule.argmin()].any() else int(shop.rule.argmax())


@kernel
def search_swaps(
    shop: Shop, elites: Archive, order: Order, first: int, count: int, rules: SwapRules
) -> None:
    """Try `count` swaps from number `first` on. They are numbered by position: 0-1, 0-2, ... 1-2.

    On the paper's problem a swap is priced in constant time. On any other it is evaluated whole.
    """
    length, as_table = len(order), order.reshape(1, len(order))
    values: Ints = evaluate_orders(shop, as_table)[0]
    tried: Ints = np.empty_like(values)
    profile = np.empty((3, length + 1), np.int64)
    one = 0
    while first >= length - 1 - one:
        first, one = first - (length - 1 - one), one + 1
    other, is_stale = one + 1 + first, True
    before = between = 0
    for _ in range(count):
        if rules.tardiness == NO_COLUMN:
            _swap(order, one, other)
            tried = evaluate_orders(shop, as_table)[0]
            _swap(order, one, other)
        else:
            if is_stale:
                before, between = _survey(shop, rules.tardiness, order, one, other, profile)
            times, offsets = shop.processing[0], shop.offset[rules.tardiness]
            early, late = np.uint16(order[one]), np.uint16(order[other])
            delay = times[late, 0] - times[early, 0]
            tried[1 - rules.tardiness] = values[1 - rules.tardiness] + (other - one) * delay
            tried[rules.tardiness] = max(
                max(before, profile[_END, one] + delay + offsets[late]),
                max(between + delay, profile[_END, other] + offsets[early]),
                profile[_TARDINESS_ON, other + 1],
            )
            between, is_stale = max(between, profile[_LATENESS, other]), False

        gains = loses = False
        for k in range(len(values)):
            gains, loses = gains | (tried[k] < values[k]), loses | (tried[k] > values[k])
        if gains:
            _swap(order, one, other)
            if not rules.must_dominate or _dominates_one(elites, tried):
                offer(elites, tried, order)
            if rules.keeps and not loses:
                for k in range(len(values)):
                    values[k] = tried[k]
                is_stale = True
            else:
                _swap(order, one, other)
        other += 1
        if other == length:
            one, other, is_stale = one + 1, one + 2, True


@inner
def _swap(order: Order, one: int, other: int) -> None:
    order[one], order[other] = order[other], order[one]


@inner
def _survey(
    shop: Shop, tardiness: int, order: Order, one: int, other: int, profile: IntTable
) -> tuple[int, int]:
    """Fill `profile`. Returns the tardiness before `one`, and the lateness up to `other`."""
    end, before, between = 0, 0, _NEVER_LATE
    for position in range(len(order)):
        job = np.uint16(order[position])
        profile[_END, position] = end = end + shop.processing[0, job, 0]
        profile[_LATENESS, position] = end + shop.offset[tardiness, job]
    for position in range(one):
        before = max(before, profile[_LATENESS, position])
    for position in range(one + 1, other):
        between = max(between, profile[_LATENESS, position])
    profile[_TARDINESS_ON, len(order)] = worst = 0
    for position in range(len(order) - 1, one, -1):
        profile[_TARDINESS_ON, position] = worst = max(worst, profile[_LATENESS, position])
    return before, between


@inner
def _dominates_one(elites: Archive, values: Ints) -> bool:
    """Whether `values` is nowhere worse than some elite. The archive refuses an equal one."""
    members, size = elites.members, elites.counts[SIZE]
    low, high = 0, size
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if members[middle, VALUES] < values[0] else (low, middle)
    # With two objectives, later members are only better in the second.
    for member in range(low, min(size, low + 1) if len(values) <= 2 else size):
        worse = False
        for k in range(len(values)):
            worse |= values[k] > members[member, VALUES + k]
        if not worse:
            return True
    return False
