from collections import Counter
from itertools import pairwise
from math import log

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from paretoshop import InputError, solve
from paretoshop.algorithms.genetic.neppalli.measures import selection_chances
from paretoshop.algorithms.genetic.neppalli.parameters import VeaParameters
from paretoshop.algorithms.heuristics.johnson import johnson_order
from paretoshop.algorithms.heuristics.rajendran import rajendran_order
from paretoshop.algorithms.options import SolveOptions
from paretoshop.algorithms.search import Search
from paretoshop.formats.generators.neppalli import Neppalli
from paretoshop.kernels.genetic.entropy import adjacency_entropy
from tests.support.instances import instances

OBJECTIVES = ["makespan", "total_flowtime"]
INSTANCE = Neppalli(jobs=20).instance()
both = pytest.mark.parametrize("name", ["vea", "wca"])


def best(instance, name, **more):
    return solve(instance, OBJECTIVES, name, **more).front[0].values


def started(name, **params):
    """A search after generation 0, and its algorithm."""
    options = SolveOptions(objectives=OBJECTIVES, algorithm=name, seed=1, params=params)
    search = Search(INSTANCE, options)
    search.step()
    return search, search._algorithm


@both
@settings(max_examples=60)
@given(
    instance=instances(
        "flow",
        jobs=st.integers(1, 30),
        machines=st.just(2),
        releases=st.just(False),
        setups=st.none(),
    ),
    budget=st.sampled_from([{"generations": 0}, {"generations": 8}, {"time_limit": 1e-9}]),
    seed=st.integers(0, 2**32),
    lexicographic=st.booleans(),
)
def test_johnsons_makespan_and_no_more_flow_time_than_rajendran(
    name, instance, budget, seed, lexicographic
):
    makespan, flowtime = best(instance, name, seed=seed, lexicographic=lexicographic, **budget)
    assert makespan == best(instance, "johnson")[0]
    assert flowtime <= best(instance, "rajendran")[1]


@both
def test_the_papers_200_generations_improve_on_rajendran(name):
    result = solve(INSTANCE, OBJECTIVES, name, seed=1)
    assert (result.generations, result.evaluations) == (200, 201 * 100)
    assert result.front[0].values < best(INSTANCE, "rajendran")


def test_a_random_start_that_misses_the_makespan_ends_on_johnsons_order():
    params = {"start": "random", "population": 2}
    found = best(INSTANCE, "vea", generations=0, seed=1, params=params)
    assert found == best(INSTANCE, "johnson")


@pytest.mark.parametrize(
    ("name", "params", "heuristic", "copies", "mutants"),
    [
        ("vea", {}, rajendran_order, 1, 24),
        ("wca", {}, rajendran_order, 1, 0),
        ("wca", {"start": "johnson", "seeded_share": 1}, johnson_order, 1, 99),
        ("vea", {"start": "random"}, rajendran_order, 0, 0),
    ],
)
def test_the_first_population(name, params, heuristic, copies, mutants):
    _, algorithm = started(name, **params)
    moved = Counter((algorithm.population != heuristic(algorithm.problem)).sum(axis=1).tolist())
    assert (moved[0], moved[2]) == (copies, mutants)


@both
def test_the_elite_survives(name):
    search, algorithm = started(name, start="random", mutation_rate=1)
    for _ in range(20):
        elite = min(algorithm.values.tolist())
        search.step()
        assert elite in algorithm.values.tolist()


@pytest.mark.parametrize(
    ("params", "fitness"),
    [
        ({"scaling": "none"}, [6, 4, 2, 0]),
        ({"scaling": "linear"}, [6 + 6, 4 + 4 / 3, 2 - 2 / 3, 0]),
        ({"scaling": "sigma", "truncation": 1}, [3 + 5**0.5, 1 + 5**0.5, 5**0.5 - 1, 0]),
        ({"scaling": "power"}, [216, 64, 8, 0]),
    ],
)
def test_scaling(params, fitness):
    params = VeaParameters(**params)
    chances = selection_chances(np.array([10, 12, 14, 16]), params)
    assert chances == pytest.approx(np.array(fitness) / sum(fitness))
    assert selection_chances(np.array([7, 7]), params).tolist() == [0.5, 0.5]


def test_each_sub_population_holds_the_best_and_supplies_half_the_parents():
    _, vea = started("vea", population=5, first_share=0.6, scaling="none")
    vea.values = np.array([[10, 90], [12, 80], [13, 70], [20, 50], [21, 40]])
    assert vea.chances() == pytest.approx([3 / 4, 1 / 4, 0, 0, 1])


def test_the_weighted_sum_counts_makespan_half_n_times():
    _, wca = started("wca", population=3, first_weight=2, other_weight=3, scaling="none")
    wca.values = np.array([[10, 100], [11, 90], [12, 100]])  # 20·Cmax + 3·F: 500, 490, 540
    assert wca.chances() == pytest.approx([4 / 9, 5 / 9, 0])


@given(st.lists(st.permutations(range(6)), min_size=1, max_size=8))
def test_entropy_is_the_mean_over_jobs_of_their_neighbours_entropy(orders):
    pairs = Counter(pair for order in orders for pair in [*pairwise(order), *pairwise(order[::-1])])
    shares = [count / (2 * len(orders)) for count in pairs.values()]
    expected = sum(-share * log(share) / log(6) for share in shares) / 6
    assert adjacency_entropy(np.array(orders, np.int16)) == pytest.approx(expected)


def test_low_entropy_raises_the_mutation_rate():
    _, algorithm = started("wca")
    assert algorithm._mutation_rate() == 0.1
    algorithm.population[:] = algorithm.population[0]
    assert algorithm._mutation_rate() == 0.9


def test_hypermutation_lasts_from_a_stall_to_the_next_gain():
    search, algorithm = started("vea", termination="hypermutation", patience=3)
    history, rates = [min(algorithm.values.tolist())], set()
    for generation in range(1, 80):
        algorithm.generation = generation
        stalled = generation > 3 and history[-4] == history[-1]
        rates.add((stalled, algorithm._mutation_rate()))
        search.step()
        history.append(min(algorithm.values.tolist()))
    assert rates == {(False, 0.1), (True, 0.9)}


def test_weights_that_are_both_zero_are_refused():
    with pytest.raises(InputError, match="cannot both be 0"):
        best(INSTANCE, "wca", params={"first_weight": 0, "other_weight": 0})


def test_drawn_subpopulations_give_every_member_a_chance_by_each_objective():
    _, vea = started("vea", subpopulations="drawn", scaling="none", population=3)
    vea.values = np.array([[1, 9], [3, 5], [4, 8]])
    expected = 0.8 * np.array([3, 1, 0]) / 4 + 0.2 * np.array([0, 4, 1]) / 5
    assert vea.chances() == pytest.approx(expected)
