"""The price of exchanging two strings of a window's jobs: first a quick estimate, then exactly.

A move cuts a line into pieces and shifts each in time. The estimate times a piece's first job, and
takes the cost of the others to grow with the shift along its present slope. That takes constant
time on identical machines, unless the piece waits for a release date. For sums of completion times
or of tardiness, which are convex, it is a lower bound, and it alone refuses most moves.
"""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import IntTable
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.shop import Shop, later
from paretoshop.kernels.windows.costs import Costs, job_cost
from paretoshop.kernels.windows.window import LENGTH, Window, lay_out, setup_between, tail_cost

ESTIMATE = -1.0  # as a `margin`
WORK_PER_MOVE, WORK_PER_JOB = 300, 20  # for drawing one, and for timing one


class String(NamedTuple):
    """Neighbouring columns of a line. An empty string is a place between two."""

    line: int
    start: int
    stop: int


Pieces = tuple[String, String, String, String]


@inner
def price(
    shop: Shop, costs: Costs, window: Window, one: String, other: String, margin: float
) -> tuple[float, int]:
    """What exchanging two strings adds to the cost, and how many jobs were timed to tell.

    On the same line, `one` must come first. The exact price is given up, as infinite, once it is
    seen to exceed the estimate by more than `margin`.
    """
    change, timed = _price_line(shop, costs, window, one, _pieces(window, one, other), margin)
    if one.line != other.line and change < np.inf:
        more, also = _price_line(shop, costs, window, other, _pieces(window, other, one), margin)
        return change + more, timed + also
    return change, timed


@inner
def exchange(
    shop: Shop, costs: Costs, window: Window, one: String, other: String, room: IntTable
) -> int:
    """Make the move that `price` prices. `room` holds two lines. Returns how many jobs it timed."""
    sides = 1 if one.line == other.line else 2
    lengths = (
        _gather(window, _pieces(window, one, other), room, 0),
        _gather(window, _pieces(window, other, one), room, 1) if sides == 2 else 0,
    )
    for side in range(sides):
        line, start, _ = other if side else one
        for index in range(lengths[side]):
            window.jobs[line, start + index] = room[side, index]
        window.lines[line, LENGTH] = start + lengths[side]
        lay_out(shop, costs, window, line, start)
    return lengths[0] + lengths[1]


@inner
def _pieces(window: Window, one: String, other: String) -> Pieces:
    """The line of `one` from its start on, after the exchange."""
    line, length = one.line, window.lines[one.line, LENGTH]
    if line == other.line:
        return other, String(line, one.stop, other.start), one, String(line, other.stop, length)
    nothing = String(line, length, length)
    return other, String(line, one.stop, length), nothing, nothing


@inner
def _gather(window: Window, pieces: Pieces, room: IntTable, side: int) -> int:
    count = 0
    for line, start, stop in pieces:
        for column in range(start, stop):
            room[side, count] = window.jobs[line, column]
            count += 1
    return count


@inner
def _price_line(
    shop: Shop, costs: Costs, window: Window, replaced: String, pieces: Pieces, margin: float
) -> tuple[float, int]:
    jobs, ends, so_far, slopes = window.jobs, window.ends, window.costs, window.slopes
    line, kept = max(0, replaced.line), max(0, replaced.start - 1)  # spares the index checks
    before, time, cost = jobs[line, kept], ends[line, kept], so_far[line, kept]
    timed = 0
    for piece in pieces:
        source, last, give_up = max(0, piece.line), max(0, piece.stop - 1), np.inf
        for column in range(max(0, piece.start), piece.stop):
            job = max(0, jobs[source, column])
            setup = setup_between(shop, line, before, job)
            before = job
            time = later(time + setup, shop.release[job]) + shop.processing[line, job, 0]
            cost += job_cost(costs, job, time)[0] + costs.per_setup * setup
            timed += 1
            shift = time - ends[source, column]
            is_rigid = shift == 0 or window.busy_since[source, last] <= column
            if is_rigid and (window.alike or source == line):
                estimate = cost + (so_far[source, last] - so_far[source, column])
                estimate += shift * (slopes[source, last] - slopes[source, column])
                if shift == 0 or margin == ESTIMATE:
                    before, time, cost = jobs[source, last], ends[source, last] + shift, estimate
                    break
                if estimate > give_up:
                    return np.inf, timed
                give_up = min(give_up, estimate + margin)
    return cost + tail_cost(shop, costs, window, line, before, time) - window.totals[line], timed
