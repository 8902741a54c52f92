"""A window: the jobs of all lines in one stretch of time, with tables that price moves quickly.

    column    0          1 … LENGTH − 1
    jobs      before  |  the window's jobs  |  NEXT, and the rest of the line: its tail

The jobs before the window are fixed. The tail keeps its order, so its cost depends only on when it
can begin. That cost is worked out for 32 shifts when the window opens, and interpolated.
"""

import math
from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Floats, FloatTable, Ints, IntTable, Order
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.lanes import LANES, Vector, broadcast, load, maximum, minimum, store
from paretoshop.kernels.shop import NO_JOB, Shop, changeover, later
from paretoshop.kernels.windows.costs import Costs, job_cost

# Columns of `lines`. The window's jobs lie from `FROM` up to `TO` in the whole order.
LENGTH, NEXT, TAIL_BEGINS, FROM, TO = LINE_COLUMNS = range(5)
# Columns of `place`.
LINE, COLUMN = range(2)

_UNSHIFTED = LANES // 2


class Window(NamedTuple):
    jobs: IntTable  # [line, column]
    ends: IntTable  # [line, column]
    busy_since: IntTable  # [line, column]: the last column up to here that waits for its release
    batch_since: IntTable  # [line, column]: the first column of its run of one family
    costs: FloatTable  # [line, column]: of all columns up to here
    slopes: FloatTable  # [line, column]: likewise
    totals: Floats  # [line]: with its tail
    tails: FloatTable  # [line, shift]
    shifts: FloatTable  # [0, shift]: ± the squares, times a step
    lines: IntTable
    place: IntTable  # [job]
    alike: bool  # whether all lines take the same times


def new_window(shop: Shop) -> Window:
    """Room for any window of `shop`."""
    lines, jobs, _ = shop.processing.shape
    by_column = (lines, jobs + 1)
    return Window(
        jobs=np.zeros(by_column, np.int64),
        ends=np.zeros(by_column, np.int64),
        busy_since=np.zeros(by_column, np.int64),
        batch_since=np.zeros(by_column, np.int64),
        costs=np.zeros(by_column),
        slopes=np.zeros(by_column),
        totals=np.zeros(lines),
        tails=np.zeros((lines, LANES)),
        shifts=np.zeros((1, LANES)),
        lines=np.zeros((lines, len(LINE_COLUMNS)), np.int64),
        place=np.zeros((jobs, 2), np.int64),
        alike=bool((shop.processing == shop.processing[:1]).all()) and len(shop.setup) <= 1,
    )


@inner
def setup_between(shop: Shop, line: int, before: int, job: int) -> int:
    return changeover(shop.setup, shop.family, line, before, job) if len(shop.setup) else 0


@inner
def open_window(
    shop: Shop,
    costs: Costs,
    window: Window,
    order: Order,
    completions: Ints,
    span: tuple[int, int],
    step: float,
) -> None:
    """Take the jobs of `order` that end within `span`. `step` is the tails' smallest shift."""
    for lane in range(LANES):
        window.shifts[0, lane] = step * (lane - _UNSHIFTED) * abs(lane - _UNSHIFTED)
    index = 0
    for line in range(len(window.lines)):
        before, time = NO_JOB, 0
        while _holds_job(shop, order, index) and completions[order[index]] < span[0]:
            before, time = order[index], completions[order[index]]
            index += 1
        state, length = window.lines[line], 1
        window.jobs[line, 0], window.ends[line, 0], state[FROM] = before, time, index
        while _holds_job(shop, order, index) and completions[order[index]] <= span[1]:
            before, time = order[index], completions[order[index]]
            window.jobs[line, length] = before
            index, length = index + 1, length + 1
        state[LENGTH], state[TO], state[NEXT] = length, index, NO_JOB
        if _holds_job(shop, order, index):
            state[NEXT] = order[index]
            time += setup_between(shop, line, before, order[index])
        state[TAIL_BEGINS] = time
        index = 1 + _tabulate_tail(shop, costs, window, line, order, index)
        lay_out(shop, costs, window, line, 1)


@inner
def write_back(window: Window, order: Order, result: Order) -> None:
    """Write to `result` the `order` that the window was opened on, as the window now has it."""
    read = written = 0
    for line in range(len(window.lines)):
        for index in range(read, window.lines[line, FROM]):
            result[written] = order[index]
            written += 1
        for column in range(1, window.lines[line, LENGTH]):
            result[written] = window.jobs[line, column]
            written += 1
        read = window.lines[line, TO]
    for index in range(read, len(order)):
        result[index] = order[index]


@inner
def lay_out(shop: Shop, costs: Costs, window: Window, line: int, start: int) -> None:
    """Bring a line's tables up to date from column `start` on."""
    before, time = window.jobs[line, start - 1], window.ends[line, start - 1]
    cost, slope = window.costs[line, start - 1], window.slopes[line, start - 1]
    busy_since, batch_since = (
        window.busy_since[line, start - 1],
        window.batch_since[line, start - 1],
    )
    for column in range(max(0, start), window.lines[line, LENGTH]):
        job = max(0, window.jobs[line, column])  # spares the checks for a negative index
        setup = setup_between(shop, line, before, job)
        if shop.release[job] > time + setup:
            busy_since = column
        if column == 1 or shop.family[job] != shop.family[before]:
            batch_since = column
        window.batch_since[line, column] = batch_since
        before, time = job, later(time + setup, shop.release[job]) + shop.processing[line, job, 0]
        own, own_slope = job_cost(costs, job, time)
        cost, slope = cost + (own + costs.per_setup * setup), slope + own_slope
        window.ends[line, column], window.busy_since[line, column] = time, busy_since
        window.costs[line, column], window.slopes[line, column] = cost, slope
        window.place[job, LINE], window.place[job, COLUMN] = line, column
    window.totals[line] = cost + tail_cost(shop, costs, window, line, before, time)


@inner
def total_cost(window: Window) -> float:
    """Of the window's jobs and all behind them."""
    cost = 0.0
    for total in window.totals:
        cost += total
    return cost


@inner
def tail_cost(shop: Shop, costs: Costs, window: Window, line: int, last: int, end: int) -> float:
    """What the tail costs if the job `last` comes before it and ends at `end`."""
    following = window.lines[line, NEXT]
    if following == NO_JOB:
        return costs.per_end * end + costs.per_overrun * max(0.0, end - costs.end_limit)
    setup = setup_between(shop, line, last, following)
    shift = end + setup - window.lines[line, TAIL_BEGINS]
    shifts, tails = window.shifts, window.tails
    steps = int(math.sqrt(abs(shift) / shifts[0, _UNSHIFTED + 1]))
    low = max(0, min(LANES - 2, _UNSHIFTED + (steps if shift >= 0 else -1 - steps)))
    share = (shift - shifts[0, low]) / (shifts[0, low + 1] - shifts[0, low])
    cost: float = tails[line, low] + share * (tails[line, low + 1] - tails[line, low])
    return cost + costs.per_setup * setup


@inner
def _tabulate_tail(
    shop: Shop, costs: Costs, window: Window, line: int, order: Order, first: int
) -> int:
    """Time the tail that begins at `order[first]`, a shift in each lane. Returns where it ends."""
    ends = load(window.shifts, 0, 0) + _all(window.lines[line, TAIL_BEGINS])
    total = zero = _all(0)
    index = first
    while _holds_job(shop, order, index):
        job = order[index]
        if index > first:
            ends += _all(setup_between(shop, line, order[index - 1], job))
        ends = maximum(ends, _all(shop.release[job])) + _all(shop.processing[line, job, 0])
        for hinge in range(len(costs.sign)):
            beyond = maximum(zero, _all(costs.offset[hinge, job]) + _all(costs.sign[hinge]) * ends)
            total += _all(costs.rate[hinge, job]) * minimum(beyond, _all(costs.cap[hinge]))
        index += 1
    overrun = maximum(zero, ends - _all(costs.end_limit))
    store(
        window.tails,
        line,
        0,
        total + _all(costs.per_end) * ends + _all(costs.per_overrun) * overrun,
    )
    return index


@inner
def _holds_job(shop: Shop, order: Order, index: int) -> bool:
    return index < len(order) and bool(order[index] < len(shop.release))


@inner
def _all(value: float) -> Vector:
    return broadcast(value, np.float64)
