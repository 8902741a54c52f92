"""List scheduling: deal jobs out to lines in order of priority."""

import numpy as np

from paretoshop.kernels.arrays import Ints, IntTable, Order
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.shop import NO_JOB, Shop, changeover


@kernel
def dispatch(shop: Shop, jobs: Order) -> Order:
    """Give each of `jobs` in turn to the line that would finish it first."""
    lines = len(shop.processing)
    free = np.zeros(lines, np.int64)
    last = np.full(lines, NO_JOB, np.int64)
    line_of = np.empty(len(jobs), np.int64)
    for job in jobs:
        best_line, best_end = 0, shop.horizon + 1
        for line in range(lines):
            setup = 0
            if len(shop.setup):
                setup = changeover(shop.setup, shop.family, line, last[line], job)
            end = max(shop.release[job], free[line] + setup) + shop.processing[line, job, 0]
            if end < best_end:
                best_line, best_end = line, end
        line_of[job], free[best_line], last[best_line] = best_line, best_end, job
    order = np.empty(len(jobs) + lines - 1, np.int16)
    group_by_line(jobs, line_of, free, order)
    return order


@inner
def group_by_line(jobs: Order, line_of: Ints, cursor: Ints, order: Order) -> None:
    """Write the order that runs each line's jobs as they come in `jobs`.

    `cursor` is room for a number per line.
    """
    cursor[:] = 0
    for job in jobs:
        cursor[line_of[job]] += 1
    start = 0
    for line in range(len(cursor)):
        if line:
            order[start - 1] = len(jobs) + line - 1
        cursor[line], start = start, start + cursor[line] + 1
    for job in jobs:
        order[cursor[line_of[job]]] = job
        cursor[line_of[job]] += 1


@inner
def pass_through(shop: Shop, free: IntTable, last: Ints, line: int, job: int, keep: bool) -> int:
    """When `job` would end if it came next on `line`. With `keep`, it does."""
    end: int = shop.release[job]
    for stage in range(free.shape[1]):
        start = free[line, stage]
        if len(shop.setup):
            start += changeover(shop.setup, shop.family, line + stage, last[line], job)
        end = max(end, start) + shop.processing[line, job, stage]
        if keep:
            free[line, stage] = end
    return end
