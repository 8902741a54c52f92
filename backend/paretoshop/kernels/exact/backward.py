"""Smith's backward rule (1956): the least total flow time within a limit on tardiness."""

import numpy as np

from paretoshop.kernels.arrays import Ints, Order
from paretoshop.kernels.decorators import inner, kernel

IMPOSSIBLE = -1
_EMPTY = -1


@kernel
def schedule_backwards(
    processing: Ints, due: Ints, by_due: Ints, jobs: Order, limit: int, order: Order
) -> int:
    """Fill `order` from its end, each time with the longest job that is at most `limit` late there.

    Returns the maximum tardiness, or `IMPOSSIBLE`. Takes O(n log n). The tables go by rank,
    shortest job first: `jobs` holds each rank's job, and `by_due` the ranks, latest due date first.
    """
    count = len(jobs)
    allowed = np.full(2 * count, _EMPTY, np.int64)
    end = admitted = worst = 0
    for time in processing:
        end += time
    for position in range(count - 1, -1, -1):
        while admitted < count and end - due[by_due[admitted]] <= limit:
            _set_leaf(allowed, count + by_due[admitted], by_due[admitted])
            admitted += 1
        longest = allowed[1]
        if longest == _EMPTY:
            return IMPOSSIBLE
        _set_leaf(allowed, count + longest, _EMPTY)
        order[position] = jobs[longest]
        worst = max(worst, end - due[longest])
        end -= processing[longest]
    return worst


@inner
def _set_leaf(tree: Ints, node: int, value: int) -> None:
    """Each node holds the larger of its two children, so node 1 holds the largest leaf."""
    while node and tree[node] != value:
        tree[node] = value
        value = max(value, tree[node ^ 1])
        node >>= 1
