"""The precedence repair of Kurz and Canterbury (2005, section 4.1.1), for one machine."""

from paretoshop.kernels.arrays import FloatTable, Ints, Orders
from paretoshop.kernels.decorators import kernel


@kernel
def repair_precedence(processing: Ints, slack: Ints, orders: Orders, keys: FloatTable) -> None:
    """Interchange two jobs, and their keys, wherever the later is shorter and has no more slack.

    The relation is transitive, so one pass over the pairs leaves none. Takes O(jobs²) time a row.
    """
    for row in range(len(orders)):
        for early in range(orders.shape[1]):
            job = orders[row, early]
            for late in range(early + 1, orders.shape[1]):
                other = orders[row, late]
                if (processing[other] < processing[job]) & (slack[other] <= slack[job]):
                    keys[row, job], keys[row, other] = keys[row, other], keys[row, job]
                    orders[row, late], job = job, other
            orders[row, early] = job
