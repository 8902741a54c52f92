"""The best insertion of any of 32 jobs into a flow shop's order, in O(jobs · stages) vector steps.

This is Taillard's acceleration (1990): given when the jobs before a gap can end (the heads) and how
long those behind it take (the tails), a job in that gap is priced in one step per stage. Each lane
has one job of a *block* of 32, and heads and tails of the order without that job.
"""

from typing import Annotated, NamedTuple

import numpy as np
from numba import types
from numpy.typing import NDArray

from paretoshop.kernels.arrays import Ints, Order
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.lanes import (
    LANES,
    Vector,
    broadcast,
    first_lane,
    lane_of,
    lanes_below,
    load,
    maximum,
    minimum,
    store,
)
from paretoshop.kernels.random import Random, below
from paretoshop.kernels.shop import NO_JOB, Shop

Shorts = Annotated[NDArray[np.uint16], types.uint16[:, ::1]]

LONGEST = 2**16 - 2  # no makespan may exceed this
_NOBODY = LANES  # a row of `others` in which no lane is left out


class Tables(NamedTuple):
    """A flow shop without release dates, in 16 bits. Family 0 stands for no job at all."""

    times: Shorts  # [job, stage]
    family: Ints  # [job]
    families: int
    setups: Shorts  # [family before · families + family after, stage]; or no rows
    # The same with a block's jobs in the lanes.
    lane_times: Shorts  # [block · stages + stage]
    setups_into: Shorts  # [(block · families + family before) · stages + stage]
    setups_out_of: Shorts  # likewise, by the family after
    others: Shorts  # [lane]: all bits set in every lane but that one
    heads: Shorts  # room: [stage]
    tails: Shorts  # room: [gap · stages + stage]


def unit_of(shop: Shop) -> float:
    """The tables' unit of time. Numbers that are too large are rounded down to it."""
    return max(1, shop.horizon / LONGEST)


def new_tables(shop: Shop) -> Tables:
    _, jobs, stages = shop.processing.shape
    unit, blocks = unit_of(shop), -(-jobs // LANES)
    times, family = (shop.processing[0] / unit).astype(np.uint16), shop.family + 1
    families = shop.setup.shape[1]
    setups = np.zeros((families, families, stages), np.uint16)
    if len(shop.setup):
        setups[:, 1:] = np.moveaxis(shop.setup / unit, 0, -1)

    def in_lanes(by_job: Shorts) -> Shorts:
        padded = np.zeros((blocks * LANES, by_job[0].size), np.uint16)
        padded[:jobs] = by_job.reshape(jobs, -1)
        return padded.reshape(blocks, LANES, -1).swapaxes(1, 2).reshape(-1, LANES).copy()

    return Tables(
        times=times,
        family=family,
        families=families,
        setups=setups.reshape(-1, stages)[: None if len(shop.setup) else 0],
        lane_times=in_lanes(times),
        setups_into=in_lanes(setups.swapaxes(0, 1)[family]),
        setups_out_of=in_lanes(setups[family]),
        others=~-np.eye(LANES + 1, LANES, dtype=np.uint16),
        heads=np.zeros((stages, LANES), np.uint16),
        tails=np.zeros(((jobs + 1) * stages, LANES), np.uint16),
    )


@inner
def best_insertion(
    tables: Tables, order: Order, block: int, lanes: int, at_most: int, random: Random
) -> tuple[int, int, int]:
    """The least makespan, and the job and the gap of `order` that give it. Ties are drawn by lot.

    It tries the jobs of `block` that have a bit in `lanes`; one that is in `order` must leave its
    place. The job is `NO_JOB` if every makespan exceeds `at_most`.
    """
    count, stages = len(order), tables.times.shape[1]
    for stage in range(stages):
        store(tables.heads, stage, 0, _all(0))
        store(tables.tails, count * stages + stage, 0, _all(0))
    for position in range(count - 1, -1, -1):
        _add_to_tails(tables, order, block, position)

    best_job, best_gap, ties = NO_JOB, 0, 0
    for gap in range(count + 1):
        makespans = _makespans(tables, order, block, gap)
        staying = 1 << _lane(order, block, gap - 1) | 1 << _lane(order, block, gap)
        good = lanes_below(makespans, _all(at_most + 1)) & lanes & ~staying
        while good:
            lane = first_lane(good)
            good &= good - 1
            if lane_of(makespans, lane) < at_most:
                at_most, ties = int(lane_of(makespans, lane)), 0
                good &= lanes_below(makespans, _all(at_most + 1))
            ties += 1
            if below(random, ties) == 0:
                best_job, best_gap = block * LANES + lane, gap
        if gap < count:
            _add_to_heads(tables, order, block, gap)
    return at_most, best_job, best_gap


@inner
def _makespans(tables: Tables, order: Order, block: int, gap: int) -> Vector:
    """With each lane's job in `gap`, up to which the heads must reach."""
    stages, has_setups = tables.times.shape[1], len(tables.setups) > 0
    into = (block * tables.families + _family(tables, order, gap - 1)) * stages
    out_of = (block * tables.families + _family(tables, order, gap)) * stages
    end = makespans = _all(0)
    for stage in range(stages):
        head, tail = load(tables.heads, stage, 0), load(tables.tails, gap * stages + stage, 0)
        if has_setups:
            head += load(tables.setups_into, into + stage, 0)
            tail += load(tables.setups_out_of, out_of + stage, 0)
        end = maximum(end, head) + load(tables.lane_times, block * stages + stage, 0)
        makespans = maximum(makespans, end + tail)
    return makespans


@inner
def _add_to_heads(tables: Tables, order: Order, block: int, position: int) -> None:
    own = _family(tables, order, position)
    usual = _family(tables, order, position - 1) * tables.families + own
    skipping = _family(tables, order, position - 2) * tables.families + own
    lanes = _lane(order, block, position), _lane(order, block, position - 1)
    job, end = order[position], _all(0)
    for stage in range(tables.times.shape[1]):
        head = load(tables.heads, stage, 0)
        end = _step(tables, job, stage, head, end, (usual, skipping), lanes[1])
        store(tables.heads, stage, 0, _unless(tables, lanes[0], end, head))


@inner
def _add_to_tails(tables: Tables, order: Order, block: int, position: int) -> None:
    """The mirror image of `_add_to_heads`, but the tails of every gap are kept."""
    own, stages = _family(tables, order, position) * tables.families, tables.times.shape[1]
    usual = own + _family(tables, order, position + 1)
    skipping = own + _family(tables, order, position + 2)
    lanes = _lane(order, block, position), _lane(order, block, position + 1)
    job, end = order[position], _all(0)
    for stage in range(stages - 1, -1, -1):
        tail = load(tables.tails, (position + 1) * stages + stage, 0)
        end = _step(tables, job, stage, tail, end, (usual, skipping), lanes[1])
        store(tables.tails, position * stages + stage, 0, _unless(tables, lanes[0], end, tail))


@inner
def _step(
    tables: Tables,
    job: int,
    stage: int,
    free: Vector,
    ready: Vector,
    rows: tuple[int, int],
    skipping_lane: int,
) -> Vector:
    """One operation. The lane that lacks the job's neighbour has the second of two setups."""
    at = np.uint32(stage)  # unsigned, which spares the checks for a negative index
    if len(tables.setups):
        setup = _all(tables.setups[np.uint32(rows[0]), at])
        if skipping_lane != _NOBODY:
            other = _all(tables.setups[np.uint32(rows[1]), at])
            # The difference may wrap around, and the sum then wraps back.
            setup = other + minimum(setup - other, load(tables.others, skipping_lane, 0))
        free += setup
    return maximum(free, ready) + _all(tables.times[np.uint32(job), at])


@inner
def _unless(tables: Tables, lane: int, later: Vector, sooner: Vector) -> Vector:
    """`later`, but `sooner` in one lane."""
    if lane == _NOBODY:
        return later
    return maximum(sooner, minimum(later, load(tables.others, lane, 0)))


@inner
def _family(tables: Tables, order: Order, position: int) -> int:
    family: int = tables.family[order[position]] if 0 <= position < len(order) else 0
    return family


@inner
def _lane(order: Order, block: int, position: int) -> int:
    """The lane of the job at `position`, or `_NOBODY` if it has none in this block."""
    lane = order[position] - block * LANES if 0 <= position < len(order) else _NOBODY
    return int(lane) if 0 <= lane < LANES else _NOBODY


@inner
def _all(value: int) -> Vector:
    return broadcast(value, np.uint16)
