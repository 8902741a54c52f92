"""The Pareto archive: mutually non-dominated schedules, sorted by their values.

A member leaves only when a newcomer dominates it, so the front never gets worse.
"""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Ints, IntTable, Order, Orders
from paretoshop.kernels.decorators import inner, kernel

# Columns of `members`. The objective values follow from `VALUES` on.
ID, SLOT, EXPLORED, VALUES = range(4)
# Entries of `counts`.
SIZE, LAST_ID = range(2)

REFUSED = -1
NOT_OURS = 2**40  # as `EXPLORED`: another thread explores this member


class Archive(NamedTuple):
    """A Pareto archive of fixed capacity."""

    members: IntTable  # rows beyond the size hold the free slots
    orders: Orders  # by slot, so that sorting never moves them
    tolerance: Ints  # a newcomer this close to a member must dominate one or be a new best
    counts: Ints


def new_archive(capacity: int, objectives: int, length: int) -> Archive:
    members = np.zeros((capacity, VALUES + objectives), np.int64)
    members[:, SLOT] = np.arange(capacity)
    orders = np.empty((capacity, length), np.int16)
    return Archive(members, orders, np.zeros(objectives, np.int64), np.zeros(2, np.int64))


@kernel
def offer_all(archive: Archive, values: IntTable, orders: Orders) -> int:
    """Offer each order with its values. Returns how many were taken."""
    taken = 0
    for index in range(len(orders)):
        taken += offer(archive, values[index], orders[index])
    return taken


@kernel
def merge(archive: Archive, other: Archive) -> None:
    """Offer the members of `other`, and note how far they have been explored there."""
    for member in other.members[: other.counts[SIZE]]:
        values = member[VALUES:]
        offer(archive, values, other.orders[member[SLOT]])
        twin = _rank(archive.members, archive.counts[SIZE], values) - 1
        if twin >= 0 and member[EXPLORED] != NOT_OURS and _no_better(archive.members, twin, values):
            archive.members[twin, EXPLORED] = max(archive.members[twin, EXPLORED], member[EXPLORED])


@inner
def offer(archive: Archive, values: Ints, order: Order) -> bool:
    slot = admit(archive, values)
    if slot != REFUSED:
        copy_order(order, archive.orders[slot])
    return slot != REFUSED


@inner
def copy_order(source: Order, target: Order) -> None:
    for position in range(len(source)):
        target[position] = source[position]


@inner
def admit(archive: Archive, values: Ints) -> int:
    """Make room for `values` and return the slot for its order, or `REFUSED`.

    A refusal takes O(log size) with two objectives, and O(size) with more.
    """
    members, size = archive.members, archive.counts[SIZE]
    rank = _rank(members, size, values)
    # Only earlier members can dominate, and with two objectives the nearest does if any does.
    for member in range(rank - 1, max(rank - 2, -1) if len(values) <= 2 else -1, -1):
        if _no_worse(members, member, values):
            return REFUSED

    kept = rank
    for member in range(rank, size):
        if not _no_better(members, member, values):
            if member != kept:
                _swap(members, member, kept)
            kept += 1
    # The first rank is a new best too: it is the answer in lexicographic mode.
    if kept == size and (size == len(members) or (rank > 0 and _is_crowded(archive, values))):
        return REFUSED

    for member in range(kept, rank, -1):
        _swap(members, member, member - 1)
    archive.counts[SIZE] = kept + 1
    archive.counts[LAST_ID] += 1
    members[rank, ID] = archive.counts[LAST_ID]
    members[rank, EXPLORED] = 0
    for k in range(len(values)):
        members[rank, VALUES + k] = values[k]
    slot: int = members[rank, SLOT]
    return slot


@inner
def _rank(members: IntTable, size: int, values: Ints) -> int:
    """How many members sort before `values` or equal it."""
    low, high = 0, size
    while low < high:
        middle = (low + high) // 2
        k = 0
        while k < len(values) - 1 and members[middle, VALUES + k] == values[k]:
            k += 1
        if members[middle, VALUES + k] <= values[k]:
            low = middle + 1
        else:
            high = middle
    return low


@inner
def _no_worse(members: IntTable, member: int, values: Ints) -> bool:
    worse = False
    for k in range(len(values)):
        worse |= members[member, VALUES + k] > values[k]
    return not worse


@inner
def _no_better(members: IntTable, member: int, values: Ints) -> bool:
    better = False
    for k in range(len(values)):
        better |= members[member, VALUES + k] < values[k]
    return not better


@inner
def _swap(members: IntTable, one: int, other: int) -> None:
    for column in range(members.shape[1]):
        members[one, column], members[other, column] = members[other, column], members[one, column]


@inner
def _is_crowded(archive: Archive, values: Ints) -> bool:
    """Whether a member lies within the tolerance, and `values` is not a new best in anything."""
    members, tolerance = archive.members, archive.tolerance
    if tolerance[0] == 0:
        return False
    close = False
    matched = 0  # a bit per objective in which some member is at least as good
    for member in range(archive.counts[SIZE]):
        far = False
        for k in range(len(values)):
            lead = members[member, VALUES + k] - values[k]
            far |= lead > tolerance[k]
            matched |= (lead <= 0) << k
        close |= not far
        if close and matched == (1 << len(values)) - 1:
            return True
    return False
