"""Mutations of permutations. Each row of `orders` changes in place, with probability `rate`."""

from paretoshop.kernels.arrays import Order, Orders
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.random import Random, below, uniform


@kernel
def swap_mutation(random: Random, orders: Orders, rate: float) -> None:
    """Two entries change places."""
    for row in range(len(orders)):
        if uniform(random) < rate:
            one, other = _two_positions(random, orders.shape[1])
            orders[row, one], orders[row, other] = orders[row, other], orders[row, one]


@kernel
def insertion_mutation(random: Random, orders: Orders, rate: float) -> None:
    """One entry moves to another position."""
    for row in range(len(orders)):
        if uniform(random) < rate:
            source, target = _two_positions(random, orders.shape[1])
            move_entry(orders[row], source, target)


@inner
def move_entry(order: Order, source: int, target: int) -> None:
    entry, step = order[source], 1 if source < target else -1
    while source != target:
        order[source] = order[source + step]
        source += step
    order[target] = entry


@inner
def _two_positions(random: Random, length: int) -> tuple[int, int]:
    """They differ, unless there is only one."""
    one = below(random, length)
    return one, (one + 1 + below(random, length - 1)) % length
