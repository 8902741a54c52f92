"""Random moves in a window. Each takes a job, or its batch, to a partner nearby in time.

A batch is a run of jobs of one family.
"""

from paretoshop.kernels.arrays import Order, Orders
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.random import Random, below, uniform
from paretoshop.kernels.shop import Shop
from paretoshop.kernels.windows.pricing import String
from paretoshop.kernels.windows.window import COLUMN, LENGTH, LINE, Window

# Rows of `neighbours`: the window's jobs by completion, and by family and then completion.
BY_TIME, BY_FAMILY = range(2)

_LONGEST_STRING = 12  # jobs, before it is extended to a batch's end


@inner
def draw_move(
    shop: Shop, window: Window, neighbours: Orders, singles: float, random: Random
) -> tuple[String, String]:
    """Two strings to exchange, which may overlap. `singles` is the share of moves of one job."""
    has_batches = len(shop.setup) > 0
    row = BY_FAMILY if has_batches and uniform(random) < 0.6 else BY_TIME
    job, partner, is_later = draw_pair(window, neighbours[row], random)
    kind, side = uniform(random), uniform(random)
    if kind < singles:
        return job, partner if side < 0.4 else beside(partner, side < 0.7)
    kind = (kind - singles) / (1 - singles)
    if kind < 0.2 or not has_batches:
        length = below(random, _LONGEST_STRING if has_batches else 4)
        job, partner = _longer(window, job, length), _longer(window, partner, length)
        if has_batches:
            job, partner = _batches(window, job), _batches(window, partner)
        return job, partner if side < 0.4 else beside(partner, side < 0.7)

    batch, target = _batches(window, job), _batches(window, partner)
    if kind < 0.6:  # the part of the batch on the partner's side
        start, stop = (job.start, batch.stop) if is_later else (batch.start, job.stop)
        batch = String(job.line, start, stop)
    if row == BY_FAMILY:
        return batch, beside(target, is_later)
    return batch, target if side < 0.3 else beside(target, side < 0.65)


@inner
def draw_pair(window: Window, jobs: Order, random: Random) -> tuple[String, String, bool]:
    """One of `jobs`, a partner, and whether that is listed later. Short distances are likelier."""
    count, scales = len(jobs), 1
    while 4 << scales < count:
        scales += 1
    rank, distance = below(random, count), 1 + below(random, 2 << below(random, scales))
    is_later = rank < distance or (rank + distance < count and uniform(random) < 0.5)
    other = min(count - 1, rank + distance) if is_later else rank - distance
    return _string_of(window, jobs[rank]), _string_of(window, jobs[other]), is_later


@inner
def in_order(one: String, other: String) -> tuple[String, String]:
    return (other, one) if other.stop <= one.start else (one, other)


@inner
def overlap(one: String, other: String) -> bool:
    """Whether two strings `in_order` share a job, or one is a place at the edge of the other."""
    is_place = one.start == one.stop or other.start == other.stop
    return one.line == other.line and one.stop + is_place > other.start


@inner
def _string_of(window: Window, job: int) -> String:
    column = window.place[job, COLUMN]
    return String(window.place[job, LINE], column, column + 1)


@inner
def beside(string: String, in_front: bool) -> String:
    column = string.start if in_front else string.stop
    return String(string.line, column, column)


@inner
def _longer(window: Window, string: String, by: int) -> String:
    stop = min(string.stop + by, window.lines[string.line, LENGTH])
    return String(string.line, string.start, stop)


@inner
def _batches(window: Window, string: String) -> String:
    """The string, extended to whole batches. Their end is found by bisection."""
    line, start, stop = string
    since, high = window.batch_since[line], window.lines[line, LENGTH]
    last, step = since[stop - 1], 1
    while stop + step < high and since[stop + step - 1] == last:
        stop, step = stop + step, 2 * step
    while step:
        if stop + step <= high and since[stop + step - 1] == last:
            stop += step
        step //= 2
    return String(line, since[start], stop)
