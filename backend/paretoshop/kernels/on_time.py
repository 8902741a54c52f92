"""List scheduling in which a job that would be late gives way to all others."""

import numpy as np

from paretoshop.kernels.arrays import Floats, Order
from paretoshop.kernels.decorators import kernel
from paretoshop.kernels.dispatch import pass_through
from paretoshop.kernels.shop import NO_JOB, Shop


@kernel
def on_time_first(shop: Shop, jobs: Order, due: Floats) -> Order:
    """`jobs` in their order, but with those that would be late moved to the end.

    Each is tried on the line that would finish it first.
    """
    lines, _, stages = shop.processing.shape
    free, last = np.zeros((lines, stages), np.int64), np.full(lines, NO_JOB, np.int64)
    order, late = np.empty(len(jobs), np.int16), np.empty(len(jobs), np.int16)
    kept = set_aside = 0
    for job in jobs:
        best, soonest = 0, shop.horizon + 1
        for line in range(lines):
            end = pass_through(shop, free, last, line, job, False)
            if end < soonest:
                best, soonest = line, end
        if soonest > due[job]:
            late[set_aside] = job
            set_aside += 1
        else:
            pass_through(shop, free, last, best, job, True)
            order[kept] = last[best] = job
            kept += 1
    for index in range(set_aside):
        order[kept + index] = late[index]
    return order
