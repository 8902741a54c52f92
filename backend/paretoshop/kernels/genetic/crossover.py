"""Crossovers of permutations.

Rows 0 and 1 of `parents` mate with probability `rate`, and so do rows 2 and 3, and so on. A pair
gives two children, from the same two cuts. Those that do not mate, and an odd last row, are copied.
"""

import numpy as np

from paretoshop.kernels.arrays import IntTable, Order, Orders
from paretoshop.kernels.decorators import kernel
from paretoshop.kernels.random import Random, uniforms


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


def random_cuts(random: Random, parents: Orders, rate: float) -> IntTable:
    """A segment's start and stop for each pair. It is empty for those that do not mate."""
    draws = uniforms(random, len(parents) // 2 * 3).reshape(-1, 3)
    cuts = np.sort((draws[:, :2] * parents.shape[1]).astype(np.int64), axis=1)
    cuts[:, 1] += 1
    cuts[draws[:, 2] >= rate] = 0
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
    for row in range(2 * len(cuts)):
        start, stop = cuts[row // 2, 0], cuts[row // 2, 1]
        if start == stop:
            continue
        for position in range(length):
            place[parents[row, position]] = position
        # Negative positions count from the end, which takes both around it.
        target = stop - length
        for source in range(stop - length, stop):
            job = parents[row ^ 1, source]
            if not start <= place[job] < stop:
                children[row, target] = job
                target += 1


@kernel
def reorder_segments(parents: Orders, cuts: IntTable, children: Orders) -> None:
    """Two-point crossover at given `cuts`. `children` start as copies of `parents`."""
    place: Order = np.empty(parents.shape[1], np.int16)
    for row in range(2 * len(cuts)):
        start, stop = cuts[row // 2, 0], cuts[row // 2, 1]
        for position in range(len(place)):
            place[parents[row, position]] = position
        target = start
        for source in range(len(place)):
            job = parents[row ^ 1, source]
            if start <= place[job] < stop:
                children[row, target] = job
                target += 1
