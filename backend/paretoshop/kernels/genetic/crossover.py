"""Crossovers of permutations.

Rows 0 and 1 of `parents` mate with probability `rate`, and so do rows 2 and 3, and so on. A pair
gives two children, from the same two cuts. Those that do not mate, and an odd last row, are copied.
"""

import numpy as np

from paretoshop.kernels.arrays import IntTable, Order, Orders
from paretoshop.kernels.decorators import kernel
from paretoshop.kernels.random import Random, below, uniform


def pmx(random: Random, parents: Orders, rate: float) -> Orders:
    """Partially mapped crossover (Goldberg and Lingle 1985).

    A child is its parent with the mate's segment, and each job that this displaces goes to where
    the job that displaced it was.
    """
    children = parents.copy()
    map_segments(parents, random_cuts(random, parents, rate), children)
    return children


def order_crossover(random: Random, parents: Orders, rate: float) -> Orders:
    """OX (Davis 1985).

    A child keeps its parent's segment. The other jobs follow in the mate's order, both read and
    written from the second cut on and around the end.
    """
    children = parents.copy()
    reorder_around_segments(parents, random_cuts(random, parents, rate), children)
    return children


def two_point_crossover(random: Random, parents: Orders, rate: float) -> Orders:
    """A child keeps its parent's ends, and has the jobs between them in the mate's order."""
    children = parents.copy()
    reorder_segments(parents, random_cuts(random, parents, rate), children)
    return children


@kernel
def random_cuts(random: Random, parents: Orders, rate: float) -> IntTable:
    """A segment's start and stop for each pair. It is empty for those that do not mate."""
    cuts = np.empty((len(parents) // 2, 2), np.int64)
    for pair in range(len(cuts)):
        one, other = below(random, parents.shape[1]), below(random, parents.shape[1])
        mates = uniform(random) < rate
        cuts[pair, 0], cuts[pair, 1] = mates * min(one, other), mates * (max(one, other) + 1)
    return cuts


@kernel
def map_segments(parents: Orders, cuts: IntTable, children: Orders) -> None:
    """PMX at given `cuts`. `children` start as copies of `parents`."""
    place: Order = np.empty(parents.shape[1], np.int16)
    for row in range(2 * len(cuts)):
        for position in range(len(place)):
            place[children[row, position]] = position
        for position in range(cuts[row // 2, 0], cuts[row // 2, 1]):
            wanted, displaced = parents[row ^ 1, position], children[row, position]
            children[row, position], children[row, place[wanted]] = wanted, displaced
            place[displaced] = place[wanted]


@kernel
def reorder_around_segments(parents: Orders, cuts: IntTable, children: Orders) -> None:
    """OX at given `cuts`. `children` start as copies of `parents`."""
    length = parents.shape[1]
    place: Order = np.empty(length, np.int16)
    rest: Order = np.empty(length, np.int16)  # written at every job, which spares a branch
    for row in range(2 * len(cuts)):
        start, stop = cuts[row // 2, 0], cuts[row // 2, 1]
        if start == stop:
            continue
        for position in range(length):
            place[parents[row, position]] = position
        # Negative positions count from the end, which takes both around it.
        taken = 0
        for source in range(stop - length, stop):
            rest[taken] = job = parents[row ^ 1, source]
            taken += (place[job] < start) | (place[job] >= stop)
        for index in range(taken):
            children[row, stop - length + index] = rest[index]


@kernel
def reorder_segments(parents: Orders, cuts: IntTable, children: Orders) -> None:
    """Two-point crossover at given `cuts`. `children` start as copies of `parents`."""
    length = parents.shape[1]
    is_inside = np.empty(length, np.uint8)
    inside: Order = np.empty(length + 1, np.int16)  # written at every job, which spares a branch
    for row in range(2 * len(cuts)):
        start, stop = cuts[row // 2, 0], cuts[row // 2, 1]
        for position in range(length):
            is_inside[np.uint16(parents[row, position])] = (start <= position) & (position < stop)
        taken = np.uint64(0)
        for source in range(length):
            inside[taken] = job = parents[row ^ 1, source]
            taken += is_inside[np.uint16(job)]
        for index in range(stop - start):
            children[row, start + index] = inside[index]
