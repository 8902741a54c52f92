"""Fronts with more trade-offs than there is room for."""

from itertools import permutations

import numpy as np
import pytest

from paretoshop.algorithms.front import Front
from paretoshop.algorithms.line_problem import LineProblem
from paretoshop.kernels.archive import EXPLORED
from paretoshop.kernels.evaluation import evaluate_orders
from paretoshop.kernels.random import new_random, random_orders
from tests.support.fronts import pareto_front
from tests.support.instances import make_instance, random_instance

JOBS = 7
ROOMY = LineProblem.roomy_front
ORDERS = np.array(list(permutations(range(JOBS))), np.int16)


@pytest.fixture(scope="module")
def problem():
    """Every order is a trade-off of its own, since the two values always add up to the same."""
    weights = [JOBS**job for job in range(JOBS)]
    instance = make_instance("single", [1] * JOBS, weight=weights)
    problem = LineProblem(instance, ["total_weighted_completion"] * 2)
    problem.shop.weight[1] = max(weights) - problem.shop.weight[0]
    return problem


def crowded(problem):
    front = Front(problem)
    for batch in np.array_split(np.random.default_rng(1).permutation(ORDERS), 50):
        front.evaluate(batch)
        front.tidy()
    return front


def test_a_crowded_front_stops_growing_but_keeps_its_ends_and_its_spread(problem):
    front, everything = crowded(problem), evaluate_orders(problem.shop, ORDERS)
    assert ROOMY <= len(front) < 1.25 * ROOMY
    assert front.values.min(axis=0).tolist() == everything.min(axis=0).tolist()
    shortfall = max((front.values - point).max(axis=1).min() for point in everything)
    assert shortfall <= 0.01 * np.ptp(everything[:, 0])


def test_include_keeps_every_point_with_its_schedule_and_id(problem):
    front = crowded(problem)
    before = dict(zip(front.ids.tolist(), front.orders.tolist(), strict=True))
    front.include(ORDERS)
    after = dict(zip(front.ids.tolist(), front.orders.tolist(), strict=True))
    assert len(after) == len(ORDERS) > 2 * ROOMY
    assert before.items() <= after.items()
    assert evaluate_orders(problem.shop, front.orders).tolist() == front.values.tolist()


def test_a_crowded_front_is_just_as_crowded_once_loaded(problem):
    front, loaded = crowded(problem), Front(problem)
    loaded.load(front.save())
    for each in (front, loaded):
        each.evaluate(ORDERS)
    assert loaded.ids.tolist() == front.ids.tolist()
    assert loaded.orders.tolist() == front.orders.tolist()


def test_branches_share_out_the_members_and_merge_into_one_front():
    problem = LineProblem(
        random_instance("flow", 12), ["makespan", "total_tardiness", "total_setup"]
    )
    front, orders = Front(problem), random_orders(new_random(1), 600, problem.length)
    every = front.evaluate(orders[:200]).tolist()
    branches = [front.branch(part, 2) for part in range(2)]
    ours = [branch.archive.members[: len(front), EXPLORED] == 0 for branch in branches]
    assert (ours[0] != ours[1]).all()

    for branch, own, more in zip(branches, ours, (orders[200:400], orders[400:]), strict=True):
        branch.archive.members[: len(own), EXPLORED][own] = 5
        every += branch.evaluate(more).tolist()
    old = front.ids.copy()
    for branch in branches:
        front.merge(branch)
    assert front.values.tolist() == pareto_front(every)
    assert front.evaluations == len(orders)
    explored = front.archive.members[: len(front), EXPLORED]
    assert explored.tolist() == [5 if id_ in old else 0 for id_ in front.ids]


def test_thinning_keeps_the_ends_and_true_orders(problem):
    front = Front(problem)
    front.include(ORDERS[:500])
    ends, spared = front.values.min(axis=0), int(front.ids[1])
    front.thin(20, [spared])
    assert len(front) == 21
    assert spared in front.ids
    assert (front.values.min(axis=0) == ends).all()
    assert (problem.evaluate(front.orders) == front.values).all()
