"""Choosing parents. Each function returns `count` indices, drawn independently."""

import numpy as np

from paretoshop.kernels.arrays import Floats, Ints
from paretoshop.kernels.decorators import kernel
from paretoshop.kernels.random import Random, below, uniform


@kernel
def draw(random: Random, among: int, count: int) -> Ints:
    """Any of `among` members, all equally likely."""
    chosen = np.empty(count, np.int64)
    for index in range(count):
        chosen[index] = below(random, among)
    return chosen


@kernel
def roulette(random: Random, fitness: Floats, count: int) -> Ints:
    """In proportion to `fitness`, which is never negative. If all is zero, any member."""
    wheel, total = np.empty(len(fitness), np.float64), 0.0
    for member in range(len(fitness)):
        wheel[member] = total = total + fitness[member]
    if total == 0:
        return draw(random, len(fitness), count)
    for member in range(len(fitness)):
        wheel[member] /= total
    chosen = np.empty(count, np.int64)
    for index in range(count):
        ball, first, size = uniform(random), 0, len(wheel)
        while size > 1:  # a binary search without a branch to mispredict
            half = size // 2
            first += half * (wheel[first + half - 1] <= ball)
            size -= half
        chosen[index] = first
    return chosen


def tournament(random: Random, costs: Floats | Ints, count: int, size: int = 2) -> Ints:
    """The cheapest of `size` random members; of equally cheap ones, the first drawn."""
    rivals = draw(random, len(costs), count * size).reshape(count, size)
    winners: Ints = rivals[np.arange(count), costs[rivals].argmin(axis=1)]
    return winners
