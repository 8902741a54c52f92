"""Niche counts: how crowded the surroundings of each member are (Goldberg and Richardson 1987).

A member at a distance d below the radius adds 1 − (d / radius)^exponent. Each counts itself.
"""

import numpy as np

from paretoshop.kernels.arrays import Floats, FloatTable, Order, Orders
from paretoshop.kernels.decorators import inner, kernel

_WATCHED_JOBS, _LONGEST_SHIFT = 32, 1000  # their product fits in 16 bits
_LANES = 64


@kernel
def niche_counts(
    orders: Orders, order_radius: int, points: FloatTable, point_radius: float, exponent: float
) -> Floats:
    """Orders are as far apart as their inversions, and points as the sum of their differences.

    A radius of 0 leaves its distance out. Within both radii, the product of the shares counts.
    """
    members, length = orders.shape
    places: Orders = np.empty((members, length), np.int16)
    for member in range(members if order_radius else 0):
        for position in range(length):
            places[member, np.uint16(orders[member, position])] = position
    watched = _transposed(places, min(length, _WATCHED_JOBS) if order_radius else 0)
    columns = np.empty((points.shape[1], members), np.float64)
    for member in range(members):
        for k in range(len(columns)):
            columns[k, member] = points[member, k]

    counts, distances = np.empty(members, np.float64), np.empty(members, np.float64)
    shifts: Order = np.empty(watched.shape[1], np.int16)
    room: Order = np.empty(length, np.int16)
    for member in range(members):
        counts[member] = 1
        _add_up_shifts(watched, member, shifts)
        _add_up_distances(columns, member, distances)
        for other in range(member):
            # An inversion shifts two jobs by one place, so most pairs need no counting.
            may_be_alike, distance = shifts[other] < 2 * order_radius, distances[other]
            if not may_be_alike and distance >= point_radius:
                continue
            inversions = order_radius
            if may_be_alike:
                inversions = _inversions(places[member], orders[other], order_radius, room)
            if inversions < order_radius or distance < point_radius:
                share = inversions / order_radius if inversions < order_radius else 1.0
                share *= distance / point_radius if distance < point_radius else 1.0
                likeness = 1 - (share if exponent == 1 else share**exponent)
                counts[member] += likeness
                counts[other] += likeness
    return counts


@kernel
def _transposed(places: Orders, jobs: int) -> Orders:
    """A row for each of the first `jobs`, padded to whole vectors."""
    rows = np.zeros((jobs, _whole_vectors(len(places))), np.int16)
    for member in range(len(places)):
        for job in range(jobs):
            rows[job, member] = places[member, job]
    return rows


@inner
def _whole_vectors(count: int) -> int:
    return -(-count // _LANES) * _LANES


@inner
def _add_up_shifts(watched: Orders, member: int, shifts: Order) -> None:
    """For each earlier member: a lower bound on how far its jobs are from their places here."""
    width = _whole_vectors(member)
    for other in range(width):
        shifts[other] = 0
    for job in range(len(watched)):
        own = watched[job, member]
        for other in range(width):
            shift = np.int16(watched[job, other] - own)
            shifts[other] += min(max(shift, np.int16(-shift)), np.int16(_LONGEST_SHIFT))


@inner
def _add_up_distances(columns: FloatTable, member: int, distances: Floats) -> None:
    for other in range(member):
        distances[other] = 0
    for k in range(len(columns)):
        own = columns[k, member]
        for other in range(member):
            distances[other] += abs(own - columns[k, other])


@inner
def _inversions(place: Order, order: Order, limit: int, room: Order) -> int:
    """How many pairs `order` has the other way round than `place`, up to about `limit`.

    It counts the moves of an insertion sort, so it takes O(length + limit).
    """
    inversions = 0
    for position in range(len(order)):
        if inversions >= limit:
            break
        wanted, slot = place[order[position]], position
        # A job that is this far from its place has changed sides with as many others.
        if abs(wanted - position) >= limit:
            return limit
        while slot > 0 and room[slot - 1] > wanted:
            room[slot] = room[slot - 1]
            slot -= 1
        room[slot] = wanted
        inversions += position - slot
    return inversions
