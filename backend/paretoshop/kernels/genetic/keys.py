"""Operators on random keys (Bean 1994). A chromosome is a row with one key per job."""

import numpy as np

from paretoshop.kernels.arrays import FloatTable, Ints, Orders
from paretoshop.kernels.decorators import kernel
from paretoshop.kernels.random import Random, uniform

_BUCKETS_PER_KEY = 4


@kernel
def sort_by_keys(keys: FloatTable, largest: float) -> Orders:
    """Each row's columns in the order of their keys, which lie from 0 to `largest`.

    Equal keys keep their order. It is a bucket sort: O(columns) a row, for keys drawn uniformly.
    """
    rows, columns = keys.shape
    orders = np.empty((rows, columns), np.int16)
    buckets = _BUCKETS_PER_KEY * columns
    bucket_of, starts = np.empty(columns, np.uint32), np.empty(buckets + 2, np.uint32)
    scale = buckets / largest
    for row in range(rows):
        own, order = keys[row], orders[row]
        starts[:] = 0
        for column in range(columns):
            bucket_of[column] = min(buckets, int(own[column] * scale))
            starts[bucket_of[column] + np.uint32(1)] += 1
        for bucket in range(buckets):
            starts[bucket + 1] += starts[bucket]
        for column in range(columns):
            order[starts[bucket_of[column]]] = column
            starts[bucket_of[column]] += 1
        for position in range(1, columns):
            entry, slot = np.uint16(order[position]), position
            while slot > 0 and own[np.uint16(order[slot - 1])] > own[entry]:
                order[slot] = order[slot - 1]
                slot -= 1
            order[slot] = entry
    return orders


@kernel
def uniform_crossover(
    random: Random, keys: FloatTable, first: Ints, second: Ints, bias: float
) -> FloatTable:
    """A child for each pair of rows. A gene comes from the first if its draw is below `bias`."""
    children = np.empty((len(first), keys.shape[1]), np.float64)
    draws = np.empty(keys.shape[1], np.float64)
    for child in range(len(first)):
        for gene in range(keys.shape[1]):
            draws[gene] = uniform(random)
        one, other = keys[first[child]], keys[second[child]]
        for gene in range(keys.shape[1]):  # apart from the draws, so that it is vectorised
            firsts, seconds = one[gene], other[gene]
            children[child, gene] = firsts if draws[gene] < bias else seconds
    return children
