"""Where each member of a population stands among the others. `values` has a row per member."""

import numpy as np

from paretoshop.kernels.arrays import Floats, Ints, IntTable
from paretoshop.kernels.decorators import kernel

_RANK, _DOMINATORS = range(2)


def pareto_ranks(values: IntTable) -> Ints:
    """0 for the non-dominated, 1 for those that only rank 0 dominates, and so on.

    Equal rows do not dominate one another. Takes O(members × ranks) time with up to two
    objectives, and O(members²) with more.
    """
    if values.shape[1] <= 2:
        last = np.ascontiguousarray(values[:, -1])
        return _ranks_in_a_plane(np.ascontiguousarray(values[:, 0]), last, _by_value(values))
    ranks: Ints = _standings(values)[_RANK]
    return ranks


def dominator_counts(values: IntTable) -> Ints:
    """How many members dominate each."""
    counts: Ints = _standings(values)[_DOMINATORS]
    return counts


def crowding_distances(values: IntTable, ranks: Ints) -> Floats:
    """The gaps between each member's two neighbours in its rank, summed over the objectives.

    A gap counts as a share of the rank's range, and is infinite at its ends (Deb et al. 2002).
    """
    distances = np.zeros(len(values))
    for column in np.ascontiguousarray(values.T):
        _add_gaps(column, ranks, np.lexsort((column, ranks)), distances)
    return distances


def _by_value(values: IntTable) -> Ints:
    return np.lexsort(values.T[::-1])


def _standings(values: IntTable) -> IntTable:
    by_value = _by_value(values)
    standings = np.empty((2, len(values)), np.int64)
    standings[:, by_value] = _sorted_standings(np.ascontiguousarray(values[by_value]))
    return standings


@kernel
def _sorted_standings(values: IntTable) -> IntTable:
    """Among sorted rows only an earlier one can dominate, so one pass is enough."""
    standings = np.empty((2, len(values)), np.int64)
    for member in range(len(values)):
        rank = dominators = 0
        for other in range(member):
            better = worse = False
            for k in range(values.shape[1]):
                better |= values[other, k] < values[member, k]
                worse |= values[other, k] > values[member, k]
            dominates = better & (not worse)
            dominators += dominates
            rank = max(rank, dominates * (standings[_RANK, other] + 1))
        standings[_RANK, member], standings[_DOMINATORS, member] = rank, dominators
    return standings


@kernel
def _ranks_in_a_plane(first: Ints, second: Ints, by_value: Ints) -> Ints:
    """In sorted order, a rank dominates a member if its latest member does."""
    ranks, latest = np.empty(len(first), np.int64), np.empty(len(first), np.int64)
    rank_count = 0
    for member in by_value:
        rank = 0
        while rank < rank_count:
            rival = latest[rank]
            equal = first[rival] == first[member] and second[rival] == second[member]
            if equal or second[rival] > second[member]:
                break
            rank += 1
        ranks[member], latest[rank], rank_count = rank, member, max(rank_count, rank + 1)
    return ranks


@kernel
def _add_gaps(column: Ints, ranks: Ints, members: Ints, distances: Floats) -> None:
    """One objective's part of the distances. `members` are sorted by rank, then by `column`."""
    first = 0
    for last in range(len(members)):
        if last + 1 < len(members) and ranks[members[last + 1]] == ranks[members[last]]:
            continue
        span = max(1, column[members[last]] - column[members[first]])
        for place in range(first + 1, last):
            gap = column[members[place + 1]] - column[members[place - 1]]
            distances[members[place]] += gap / span
        distances[members[first]] = distances[members[last]] = np.inf
        first = last + 1
