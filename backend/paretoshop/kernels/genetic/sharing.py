"""Niche counts: how crowded the surroundings of each member are (Goldberg and Richardson 1987).

A member at a distance d below the radius adds 1 − (d / radius)^exponent. Each counts itself.
"""

import numpy as np

from paretoshop.kernels.arrays import Floats, FloatTable, Order, Orders
from paretoshop.kernels.decorators import inner, kernel


@kernel
def niche_counts(
    orders: Orders, order_radius: int, points: FloatTable, point_radius: float, exponent: float
) -> Floats:
    """Orders are as far apart as their inversions, and points as the sum of their differences.

    A radius of 0 leaves its distance out. Within both radii, the product of the shares counts.
    """
    counts = np.empty(len(orders), np.float64)
    place: Order = np.empty(orders.shape[1], np.int16)
    room: Order = np.empty(orders.shape[1], np.int16)
    for member in range(len(orders)):
        counts[member] = 1
        for position in range(len(place)):
            place[orders[member, position]] = position
        for other in range(member):
            inversions = _inversions(place, orders[other], order_radius, room)
            distance = 0.0
            for k in range(points.shape[1]):
                distance += abs(points[member, k] - points[other, k])
            if inversions < order_radius or distance < point_radius:
                share = inversions / order_radius if inversions < order_radius else 1.0
                share *= distance / point_radius if distance < point_radius else 1.0
                likeness = 1 - (share if exponent == 1 else share**exponent)
                counts[member] += likeness
                counts[other] += likeness
    return counts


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
