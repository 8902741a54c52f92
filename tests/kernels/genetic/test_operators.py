from itertools import combinations, permutations

import numpy as np
import pytest

from paretoshop.kernels.genetic import crossover
from paretoshop.kernels.genetic.mutation import insertion_mutation, swap_mutation
from paretoshop.kernels.genetic.neighbours import INSERTIONS, SWAPS
from paretoshop.kernels.genetic.selection import roulette, tournament
from paretoshop.kernels.random import new_random, random_orders, uniforms


def slow_pmx(parent, mate, start, stop):
    mapping = dict(zip(mate[start:stop], parent[start:stop], strict=True))

    def mapped(job):
        return mapped(mapping[job]) if job in mapping else job

    return [mate[at] if start <= at < stop else mapped(job) for at, job in enumerate(parent)]


def slow_ox(parent, mate, start, stop):
    kept, tail = parent[start:stop], len(parent) - stop
    rest = [job for job in mate[stop:] + mate[:stop] if job not in kept]
    return rest[tail:] + kept + rest[:tail]


def slow_two_point(parent, mate, start, stop):
    return parent[:start] + sorted(parent[start:stop], key=mate.index) + parent[stop:]


@pytest.mark.parametrize(
    ("fast", "slow"),
    [
        (crossover.map_segments, slow_pmx),
        (crossover.reorder_around_segments, slow_ox),
        (crossover.reorder_segments, slow_two_point),
    ],
)
def test_crossovers_follow_their_definitions_at_every_pair_of_cuts(fast, slow):
    for seed, cuts in enumerate(list(combinations(range(9), 2)) * 5):
        parents = random_orders(new_random(seed), 2, 8)
        children, (one, other) = parents.copy(), parents.tolist()
        fast(parents, np.array([cuts]), children)
        assert children.tolist() == [slow(one, other, *cuts), slow(other, one, *cuts)]


@pytest.mark.parametrize(
    "cross", [crossover.pmx, crossover.order_crossover, crossover.two_point_crossover]
)
@pytest.mark.parametrize("rate", [0.0, 0.3, 1.0])
def test_pairs_mate_at_the_given_rate(cross, rate):
    parents = random_orders(new_random(1), 2001, 200)
    changed = (cross(new_random(2), parents, rate) != parents).any(axis=1)
    assert changed.mean() == pytest.approx(rate, abs=0.04)
    assert not changed[-1]


def swapped(one, other, length=5):
    return tuple({one: other, other: one}.get(job, job) for job in range(length))


def moved(source, target, length=5):
    rest = [job for job in range(length) if job != source]
    return (*rest[:target], source, *rest[target:])


@pytest.mark.parametrize(
    ("mutate", "move"), [(swap_mutation, swapped), (insertion_mutation, moved)]
)
def test_mutations_reach_every_neighbour_at_the_given_rate(mutate, move):
    orders = np.tile(np.arange(5, dtype=np.int16), (4000, 1))
    mutate(new_random(1), orders, 0.25)
    mutants = [tuple(order) for order in orders.tolist() if order != sorted(order)]
    assert set(mutants) == {move(*pair) for pair in permutations(range(5), 2)}
    assert len(mutants) == pytest.approx(1000, rel=0.1)


@pytest.mark.parametrize(
    ("select", "scores", "shares"),
    [
        (roulette, [0, 1, 3, 0], [0, 0.25, 0.75, 0]),
        (roulette, [0, 0], [0.5, 0.5]),
        (tournament, [7, 2, 9], [3 / 9, 5 / 9, 1 / 9]),
        (tournament, [1, 1], [0.5, 0.5]),
    ],
)
def test_selection_has_the_right_odds(select, scores, shares):
    chosen = select(new_random(1), np.array(scores, float), 20_000)
    counts = np.bincount(chosen, minlength=len(scores))
    assert counts / len(chosen) == pytest.approx(shares, rel=0.05)


@pytest.mark.parametrize(("neighbourhood", "move"), [(SWAPS, swapped), (INSERTIONS, moved)])
@pytest.mark.parametrize("length", range(1, 8))
def test_a_neighbourhood_has_each_neighbour_once(neighbourhood, move, length):
    orders = np.tile(np.arange(length, dtype=np.int16), (neighbourhood.size(length), 1))
    neighbourhood.apply(orders[:4], 0)
    neighbourhood.apply(orders[4:], 4)
    expected = {move(*pair, length) for pair in permutations(range(length), 2)}
    assert sorted(map(tuple, orders.tolist())) == sorted(expected)


@pytest.mark.parametrize("fitness", [[3.0], [0.0, 1, 0, 0, 2.5, 0], list(range(37))])
def test_the_wheel_stops_where_a_search_of_the_sums_would(fitness):
    sums = np.cumsum(fitness, dtype=float)
    expected = np.searchsorted(sums / sums[-1], uniforms(new_random(1), 500), side="right")
    assert roulette(new_random(1), np.array(fitness, float), 500).tolist() == expected.tolist()
