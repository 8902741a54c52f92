"""Pareto local search: offer the neighbours of the archive's members to the archive.

A member's neighbourhood is explored in rounds, near moves first, and the archive keeps count of
them. So the search can stop at any time, and a newcomer gets its likeliest moves tried soon.
"""

import numpy as np

from paretoshop.kernels.archive import EXPLORED, REFUSED, SIZE, SLOT, Archive, admit
from paretoshop.kernels.arrays import Ints, IntTable
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.descent import Moves, count_shapes, shape_of
from paretoshop.kernels.lanes import LANES
from paretoshop.kernels.plan import (
    LENGTH,
    OTHERS,
    WORK,
    Plan,
    exchange_blocks,
    insert,
    lay_out,
    read_order,
    remove,
    value_of,
    write_order,
)
from paretoshop.kernels.pricing import price_exchanges, price_insertions
from paretoshop.kernels.random import Random, below
from paretoshop.kernels.shop import Shop, combine

ROUNDS_AT_ONCE = 4


@kernel
def explore(
    shop: Shop, plan: Plan, moves: Moves, archive: Archive, among: int, random: Random, effort: int
) -> bool:
    """Explore the first `among` members until `effort` is spent. True once nothing is left."""
    room = np.empty((2, len(shop.rule)), np.int64)
    stop = plan.spent[WORK] + effort
    rounds = len(shop.release)
    while plan.spent[WORK] < stop:
        member = _least_explored(archive, among, random)
        done = archive.members[member, EXPLORED]
        if done >= rounds:
            return True
        read_order(plan.jobs, plan.lines, archive.orders[archive.members[member, SLOT]])
        # Counted ahead, because the member's row moves as others come and go.
        affordable = effort // (len(shop.release) ** 2 * shop.processing.shape[2] // 16 + 1)
        last = min(rounds, done + max(1, min(affordable, done + ROUNDS_AT_ONCE)))
        archive.members[member, EXPLORED] = last
        for round_ in range(done, last):
            _offer_exchanges(shop, plan, moves, archive, round_ + 1, room)
            if len(plan.lines) > 1:
                _offer_transfers(shop, plan, archive, round_, room)
        plan.spent[WORK] += archive.counts[SIZE] + len(shop.release)
    return False


@inner
def _least_explored(archive: Archive, among: int, random: Random) -> int:
    size = min(among, archive.counts[SIZE])
    best = start = below(random, size)
    for step in range(size):
        member = start + step - (size if start + step >= size else 0)
        if archive.members[member, EXPLORED] < archive.members[best, EXPLORED]:
            best = member
    return best


@inner
def _offer_exchanges(
    shop: Shop, plan: Plan, moves: Moves, archive: Archive, distance: int, room: IntTable
) -> None:
    """Offer every move and swap within a line over exactly `distance` places."""
    lay_out(shop, plan)
    origin, values = room[0], room[1]
    for k in range(len(values)):
        origin[k] = value_of(shop.rule, plan.lines, k)
    line_start = 0
    for line in range(len(plan.lines)):
        length = plan.lines[line, LENGTH]
        others = plan.lines[line, OTHERS:]
        for shape in range(count_shapes(moves)):
            left, gap, right = shape_of(moves, shape, distance)
            for first in range(0, length + 1 - left - gap - right if left else 0, LANES):
                for lane in range(price_exchanges(shop, plan, line, first, left, gap, right)):
                    if not _gains(shop.rule, plan.prices, lane, origin, others, values):
                        continue
                    plan.spent[WORK] += _admission_work(archive)
                    slot = admit(archive, values)
                    if slot != REFUSED:
                        order = archive.orders[slot]
                        write_order(plan.jobs, plan.lines, order)
                        exchange_blocks(order, line_start + first + lane, left, gap, right)
        line_start += length + 1


@inner
def _offer_transfers(shop: Shop, plan: Plan, archive: Archive, index: int, room: IntTable) -> None:
    """Offer every move of the `index`th job to another line. The plan must be laid out."""
    origin, values = room[0], room[1]
    for k in range(len(values)):
        origin[k] = value_of(shop.rule, plan.lines, k)
    home = 0
    while index >= plan.lines[home, LENGTH]:
        index -= plan.lines[home, LENGTH]
        home += 1
    job = remove(plan.jobs, plan.lines, home, index)
    lay_out(shop, plan)
    for line in range(len(plan.lines)):
        if line == home:
            continue
        others = plan.lines[line, OTHERS:]
        for first in range(0, plan.lines[line, LENGTH] + 1, LANES):
            for lane in range(price_insertions(shop, plan, line, first, job)):
                if not _gains(shop.rule, plan.prices, lane, origin, others, values):
                    continue
                plan.spent[WORK] += _admission_work(archive)
                slot = admit(archive, values)
                if slot != REFUSED:
                    insert(plan.jobs, plan.lines, line, first + lane, job)
                    write_order(plan.jobs, plan.lines, archive.orders[slot])
                    remove(plan.jobs, plan.lines, line, first + lane)
    insert(plan.jobs, plan.lines, home, index, job)


@inner
def _gains(
    rule: Ints, prices: IntTable, lane: int, origin: Ints, others: Ints, values: Ints
) -> bool:
    """Write a lane's values for the whole shop, and tell whether any is below its `origin`."""
    gains = False
    for k in range(len(values)):
        values[k] = combine(rule[k], others[k], prices[k, lane])
        gains |= values[k] < origin[k]
    return gains


@inner
def _admission_work(archive: Archive) -> int:
    scanned: int = archive.counts[SIZE] // 2 if len(archive.tolerance) > 2 else 0
    return 40 + scanned
