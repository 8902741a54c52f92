"""Iterated greedy for the makespan (Ruiz and Stützle 2007).

As in Dubois-Lacoste, Pagnozzi and Stützle (2017), the order also descends while jobs are out.
"""

import math
from typing import NamedTuple

import numpy as np

from paretoshop.kernels.archive import copy_order
from paretoshop.kernels.arrays import Ints, Order
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.lanes import LANES
from paretoshop.kernels.makespan.insertion import LONGEST, Tables, best_insertion
from paretoshop.kernels.random import Random, below, uniform
from paretoshop.kernels.shop import NO_JOB


class Settings(NamedTuple):
    """How an iteration shakes the order, and how readily it keeps a worse one."""

    removed: int  # the most jobs taken out at once
    temperature: float  # in the tables' unit of time


@kernel
def shorten(
    tables: Tables, settings: Settings, current: Order, best: Order, random: Random, passes: int
) -> int:
    """Walk on from `current`, and write the best order met, that one included, to `best`.

    Ends with the iteration in which `best_insertion` has been called `passes` times, or at twice
    that many. Returns how often it was.
    """
    count = len(current)
    order, placed = np.empty(count, np.int16), np.zeros(-(-count // LANES), np.int64)
    for job in range(count):
        placed[job // LANES] |= 1 << job % LANES
    copy_order(current, best)
    least = present = _makespan(tables, current)
    made = 0
    while made < passes:
        copy_order(current, order)
        kept = count - min(count - 1, 2 + below(random, settings.removed - 1))
        for length in range(count, kept, -1):
            _move(order, below(random, length), length - 1)
            placed[order[length - 1] // LANES] ^= 1 << order[length - 1] % LANES
        made += _descend(tables, order[:kept], placed, random, 2 * passes - made)
        for length in range(kept, count):
            block, bit = order[length] // LANES, 1 << order[length] % LANES
            _, _, gap = best_insertion(tables, order[:length], block, bit, LONGEST, random)
            _move(order, length, gap)
            placed[block] |= bit
        made += count - kept
        made += _descend(tables, order, placed, random, 2 * passes - made)

        makespan = _makespan(tables, order)
        if makespan <= present - settings.temperature * math.log(1 - uniform(random)):
            copy_order(order, current)
            present = makespan
        if makespan < least:
            copy_order(order, best)
            least = makespan
    return made


@inner
def _descend(tables: Tables, order: Order, placed: Ints, random: Random, passes: int) -> int:
    """Make each block's best move in turn, even one that gains nothing. Returns the passes made."""
    makespan, block = _makespan(tables, order), below(random, len(placed))
    made = fruitless = 0
    while fruitless < len(placed) and made < passes:
        block = (block + 1) % len(placed)
        after, job, gap = best_insertion(tables, order, block, placed[block], makespan, random)
        made, fruitless, makespan = made + 1, 0 if after < makespan else fruitless + 1, after
        if job != NO_JOB:
            position = 0
            while order[position] != job:
                position += 1
            _move(order, position, gap - (gap > position))
    return made


@inner
def _move(order: Order, source: int, target: int) -> None:
    job, step = order[source], 1 if target > source else -1
    for position in range(source, target, step):
        order[position] = order[position + step]
    order[target] = job


@inner
def _makespan(tables: Tables, order: Order) -> int:
    free, before, end = tables.heads[:, 0], 0, 0
    free[:] = 0
    for job in order:
        row, before, end = before * tables.families + tables.family[job], tables.family[job], 0
        times = tables.times[job]
        for stage in range(len(free)):
            setup = tables.setups[np.uint32(row), stage] if len(tables.setups) else 0
            end = max(end, np.int64(free[stage]) + setup) + times[stage]
            free[stage] = end
    return end
