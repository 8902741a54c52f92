from itertools import combinations, permutations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from paretoshop import solve
from paretoshop.algorithms.genetic.kurz.brkga import weakly_efficient
from paretoshop.algorithms.genetic.kurz.keys import decode
from paretoshop.algorithms.options import SolveOptions
from paretoshop.algorithms.search import Search
from paretoshop.formats.generators.kurz import Kurz
from paretoshop.kernels.genetic.keys import uniform_crossover
from paretoshop.kernels.genetic.precedence import repair_precedence
from paretoshop.kernels.random import new_random, uniforms
from paretoshop.model.schedule import evaluate
from tests.support.fronts import pareto_front
from tests.support.instances import make_instance

OBJECTIVES = ["total_flowtime", "max_earliness"]


def started(instance, objectives=OBJECTIVES, **params):
    """A search after generation 0, and its algorithm."""
    options = SolveOptions(objectives=objectives, algorithm="brkga", seed=1, params=params)
    search = Search(instance, options)
    search.step()
    return search, search._algorithm


def two_jobs(gap):
    """SPT is early by `gap`, and MST not at all: MAX_ES is gap + 1."""
    return make_instance("single", [1, 1000], due=[1 + gap, 0])


def test_figures_1_and_2_keys_assign_and_order_jobs_on_two_machines():
    genes = np.array([[2.86, 1.12, 2.34, 1.57, 2.78, 2.23]])
    end_of_line = 7
    assert (decode(genes - 1, lines=2) + 1).tolist() == [[2, 4, end_of_line, 6, 3, 5, 1]]


def test_figure_3_parametric_uniform_crossover():
    keys = np.array([[23.0, 3, 45, 89], [15, 45, 85, 3]])
    first, second = np.array([0, 1, 0]), np.array([1, 0, 1])
    draws = uniforms(new_random(1), 12).reshape(3, 4)
    children = uniform_crossover(new_random(1), keys, first, second, 0.7)
    assert children.tolist() == np.where(draws < 0.7, keys[first], keys[second]).tolist()


@pytest.mark.parametrize("digits", [1, 2, 16])
def test_decoding_is_a_stable_sort(digits):
    keys = np.random.default_rng(0).random((20, 90)).round(digits)
    assert decode(keys, lines=1).tolist() == keys.argsort(axis=1, kind="stable").tolist()


def test_figure_4_keys_order_jobs_on_one_machine():
    assert (decode(np.array([[23, 3, 45, 33, 4]]) / 100, lines=1) + 1).tolist() == [[2, 5, 1, 4, 3]]


def test_a_whole_key_starts_its_line_and_a_line_may_be_empty():
    assert decode(np.array([[2.0, 0.0, 2.0]]), lines=3).tolist() == [[1, 3, 4, 0, 2]]


@settings(deadline=None)  # the first example compiles
@given(st.lists(st.tuples(st.integers(0, 4), st.integers(-2, 2)), min_size=1, max_size=12))
def test_repair_leaves_no_pair_out_of_order_and_rewrites_the_keys(jobs):
    processing, slack = np.array(jobs).T.copy()
    keys = np.random.default_rng(0).random((70, len(jobs)))
    orders = decode(keys, lines=1)
    expected = orders.tolist()

    def precedes(job, other):
        return processing[job] < processing[other] and slack[job] <= slack[other]

    for order in expected:
        for early, late in combinations(range(len(jobs)), 2):
            if precedes(order[late], order[early]):
                order[early], order[late] = order[late], order[early]
        assert not any(precedes(late, early) for early, late in combinations(order, 2))
    repair_precedence(processing, slack, orders, keys)
    assert orders.tolist() == decode(keys, lines=1).tolist() == expected


@pytest.mark.parametrize(
    ("gap", "params", "size"),
    [
        (9, {}, 20),
        (299, {}, 400),
        (299, {"enlarge": True}, 400),
        (499, {}, 400),
        (499, {"enlarge": True}, 1000),
        (9, {"population": 6}, 6),
        (9, {"population": 6, "enlarge": True}, 20),
    ],
)
def test_the_population_follows_max_es(gap, params, size):
    _, brkga = started(two_jobs(gap), **params)
    assert (brkga.max_es, len(brkga.keys)) == (gap + 1, size)


def test_another_problem_has_no_max_es_and_no_repair():
    _, brkga = started(two_jobs(9), ["total_flowtime", "max_tardiness"])
    assert (brkga.max_es, brkga.jobs, len(brkga.keys)) == (None, None, 400)


def test_elites_are_the_efficient_and_then_the_best_others_in_each_objective():
    _, brkga = started(two_jobs(9), population=8, elite_share=1 / 8)
    brkga.values = np.array([[9, 9], [1, 5], [5, 1], [1, 5], [2, 6], [7, 1], [6, 2], [8, 8]])
    assert brkga._elites().tolist() == [1, 2, 3, 5]
    assert weakly_efficient(brkga.values).tolist() == [1, 2, 3, 5]
    assert brkga._efficient().tolist() == [1, 2]


def test_a_generation_is_elites_then_children_then_immigrants():
    search, brkga = started(Kurz(jobs=30).instance(), population=100, repair=False)
    before, efficient = brkga.keys, len(brkga._efficient())
    search.step()
    inherited = (brkga.keys[:, None] == before).any(axis=1).all(axis=1)
    assert 0 < efficient < 10
    assert inherited.tolist() == [True] * (efficient + 20 + 70) + [False] * (10 - efficient)


def test_every_efficient_point_survives_although_repaired_keys_tie():
    search, brkga = started(Kurz(jobs=30).instance())
    for _ in range(100):
        efficient = brkga.values[brkga._efficient()].tolist()
        search.step()
        assert all(point in brkga.values.tolist() for point in efficient)
    assert any(len(set(keys)) < len(keys) for keys in brkga.keys)


def test_a_population_of_elites_alone_ends_the_run():
    params = {"population": 10, "elite_share": 0.5}
    assert solve(two_jobs(9), OBJECTIVES, "brkga", generations=9, params=params).generations == 1


def test_it_stops_at_max_eval_or_max_es_unless_it_is_given_a_budget():
    assert solve(two_jobs(2), OBJECTIVES, "brkga", seed=1).evaluations == 500 * 6
    assert started(two_jobs(2), budget="long")[0].budget.generations + 1 == 5000
    assert solve(two_jobs(1), OBJECTIVES, "brkga", seed=1).generations < 20
    assert solve(two_jobs(1), OBJECTIVES, "brkga", generations=20, seed=1).generations == 20


def test_it_finds_a_small_instances_whole_front():
    instance = Kurz(jobs=6).instance()
    orders = permutations(job.name for job in instance.jobs)
    whole = pareto_front(evaluate(instance, [order], OBJECTIVES) for order in orders)
    front = solve(instance, OBJECTIVES, "brkga", seed=1).front
    assert [point.values for point in front] == whole
