import numpy as np
import pytest

from paretoshop.kernels.genetic.mutation import insertion_mutation
from paretoshop.kernels.genetic.sharing import niche_counts
from paretoshop.kernels.random import new_random, random_orders


def inversions(one, other):
    places = np.argsort(other)[one]
    return np.triu(places[:, None] > places).sum()


def likeness(by_order, order_radius, by_point, point_radius, exponent):
    if by_order < order_radius and by_point < point_radius:
        return 1 - (by_order * by_point / (order_radius * point_radius)) ** exponent
    if by_order < order_radius:
        return 1 - (by_order / order_radius) ** exponent
    return 1 - (by_point / point_radius) ** exponent if by_point < point_radius else 0


@pytest.mark.parametrize("radii", [(4, 0.0), (0, 2.5), (4, 3.0), (1, 1.0), (99, 0.0)])
@pytest.mark.parametrize("exponent", [0.9, 1.0])
def test_niche_counts_follow_their_definition(radii, exponent):
    orders = random_orders(new_random(1), 50, 5)
    points = np.random.default_rng(1).integers(0, 6, (50, 2)).astype(float)
    members = list(zip(orders.tolist(), points, strict=True))
    expected = [
        sum(
            likeness(inversions(order, other), radii[0], abs(point - its).sum(), radii[1], exponent)
            for other, its in members
        )
        for order, point in members
    ]
    assert niche_counts(orders, radii[0], points, radii[1], exponent) == pytest.approx(expected)


def test_long_orders_that_differ_only_in_late_jobs_are_told_apart():
    orders = np.tile(np.arange(40, dtype=np.int16), (70, 1))
    insertion_mutation(new_random(1), orders, 0.9)
    rows = orders.tolist()
    expected = [sum(max(0, 1 - inversions(one, other) / 4) for other in rows) for one in rows]
    assert niche_counts(orders, 4, np.zeros((70, 1)), 0.0, 1.0).tolist() == expected
