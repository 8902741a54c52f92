"""Random numbers for kernels: SplitMix64 (Steele, Lea and Flood 2014).

Its whole state is one integer in an array, which costs nothing to pass in or to checkpoint, and
gives the same numbers under every version of NumPy.
"""

from typing import Annotated

import numpy as np
from numba import types
from numpy.typing import NDArray

from paretoshop.kernels.arrays import Floats, Order, Orders
from paretoshop.kernels.decorators import inner, kernel

Random = Annotated[NDArray[np.uint64], types.uint64[::1]]


def new_random(*seeds: int) -> Random:
    """A generator. Different `seeds` give unrelated streams."""
    return np.random.SeedSequence(seeds).generate_state(1, np.uint64).astype(np.uint64)


@inner
def uniform(random: Random) -> float:
    """A number in [0, 1)."""
    random[0] += np.uint64(0x9E3779B97F4A7C15)
    bits = random[0]
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return float((bits ^ (bits >> np.uint64(31))) >> np.uint64(11)) / 2.0**53


@inner
def below(random: Random, count: int) -> int:
    """A whole number in [0, count)."""
    return int(uniform(random) * count)


@inner
def shuffle(random: Random, order: Order) -> None:
    for last in range(len(order) - 1, 0, -1):
        other = below(random, last + 1)
        order[last], order[other] = order[other], order[last]


@kernel
def uniforms(random: Random, count: int) -> Floats:
    numbers = np.empty(count, np.float64)
    for index in range(count):
        numbers[index] = uniform(random)
    return numbers


@kernel
def random_orders(random: Random, count: int, length: int) -> Orders:
    orders = np.empty((count, length), np.int16)
    for index in range(count):
        for position in range(length):
            orders[index, position] = position
        shuffle(random, orders[index])
    return orders
