import numpy as np
import pytest

from paretoshop import InputError, generate, solve
from paretoshop.algorithms.algorithm import Budget, Context
from paretoshop.algorithms.front import Front
from paretoshop.algorithms.genetic.cochran.combining import FORMULAS
from paretoshop.algorithms.genetic.cochran.moga import Moga
from paretoshop.algorithms.genetic.cochran.mpga import Mpga
from paretoshop.algorithms.line_problem import LineProblem
from paretoshop.kernels.genetic.assignment import decode, select
from paretoshop.kernels.genetic.combining import score
from paretoshop.kernels.random import new_random, uniforms
from paretoshop.model.schedule import evaluate
from tests.support.instances import random_instance

INSTANCE = generate("cochran", jobs=20, machines=3)
OBJECTIVES = ["makespan", "total_weighted_tardiness", "total_weighted_completion"]
TWO = OBJECTIVES[:2]


def started(method, budget=None, instance=INSTANCE, objectives=TWO, **params):
    problem = LineProblem(instance, objectives)
    context = Context(problem, Front(problem), new_random(1), budget or Budget(), 1)
    algorithm = method(context, method.Params(**params))
    algorithm.start()
    return algorithm


def advance(algorithm):
    algorithm.generation += 1
    algorithm.step()


def combined(combining, child, *elites):
    """With units of a half, and a stale combination for each elite."""
    elite_scores = np.array([[*elite, 99.0] for elite in elites])
    values, units = 2 * np.array([child]), np.full(2, 0.5)
    return score(new_random(1), values, units, elite_scores, FORMULAS[combining])[:, -1].tolist()


@pytest.mark.parametrize(
    ("combining", "expected"),
    [
        ("sum", lambda _: [410, 220]),
        ("weighted_sum", lambda w: [10 * w + 400 * (1 - w), 20 * w + 200 * (1 - w)]),
        ("relative_sum", lambda _: [3, 3]),
        ("weighted_relative_sum", lambda w: [2 - w, 1 + w]),
        ("product", lambda _: [2, 2]),
        ("deviation", lambda _: [1, 1]),
    ],
)
def test_the_six_functions_of_table_1(combining, expected):
    weights = 1 - uniforms(new_random(1), 2)
    first_weight = weights[0] / weights.sum()
    assert combined(combining, [10, 400], [20, 200]) == pytest.approx(expected(first_weight))


def test_the_product_still_tells_schedules_apart_when_the_best_tardiness_is_zero():
    assert combined("product", [10, 0], [20, 0], [10, 4]) == [1, 2, 5]


def test_selection_goes_by_the_squared_distance_from_the_worst():
    numbered = np.arange(12000, dtype=np.int16)[:, None]
    parents = select(new_random(1), numbered, np.tile([7.0, 9.0, 10.0], 4000)).ravel()
    assert np.bincount(parents % 3, minlength=3) / 12000 == pytest.approx([0.9, 0.1, 0], abs=0.01)


@pytest.mark.parametrize("method", [Mpga, Moga])
@pytest.mark.parametrize(("objectives", "size"), [(TWO, 20), (OBJECTIVES, 26)])
def test_the_population_is_the_papers(method, objectives, size):
    assert len(started(method, objectives=objectives).strings) == size


def test_without_a_budget_a_run_takes_5000_generations():
    result = solve(generate("cochran", jobs=5), TWO, "mpga", seed=1)
    assert (result.generations, result.evaluations) == (5000, 5001 * 20)


@pytest.mark.parametrize("method", [Mpga, Moga])
def test_scores_are_in_the_users_numbers_and_elites_are_the_best_ever_met(method):
    instance = random_instance("parallel", 15, decimals=2)
    algorithm = started(method, Budget(generations=30), instance, mutation_rate=0.3)
    problem = algorithm.problem
    for _ in range(30):
        advance(algorithm)
        orders = decode(problem.shop, algorithm.arrivals, algorithm.strings)
        values = [evaluate(instance, problem.sequences(order), TWO) for order in orders]
        assert algorithm.scores[:, :2] == pytest.approx(np.array(values))
        best = algorithm.front.values.min(axis=0) * algorithm.units
        assert algorithm.elite_scores.diagonal()[:2] == pytest.approx(best)


def test_in_stage_one_a_lost_elite_comes_back():
    algorithm = started(Moga, mutation_rate=1)
    for _ in range(10):
        advance(algorithm)
        assert algorithm.scores.min(axis=0).tolist() == algorithm.elite_scores.diagonal().tolist()


def test_in_stage_two_each_subpopulation_holds_the_elite_of_its_criterion():
    algorithm = started(Mpga, turning_point=0, mutation_rate=0.5)
    for _ in range(10):
        advance(algorithm)
        for elite, part in zip(algorithm.elites, algorithm.subpopulations, strict=True):
            assert elite.tolist() in algorithm.strings[part].tolist()


def test_subpopulations_start_from_the_best_at_their_criterion_and_stay_apart():
    algorithm = started(Mpga, turning_point=0, crossover_rate=0, mutation_rate=0)
    founders = [
        algorithm.strings[algorithm.scores[:, k].argsort(kind="stable")[:size]].tolist()
        for k, size in enumerate([6, 6, 8])
    ]
    advance(algorithm)
    for own, part in zip(founders, algorithm.subpopulations, strict=True):
        assert all(string in own for string in algorithm.strings[part].tolist())


@pytest.mark.parametrize(
    ("budget", "share", "stage_one"),
    [
        (Budget(generations=10), 0.5, 5),
        (Budget(generations=10), 0, 0),
        (Budget(generations=10), 1, 10),
        (Budget(), 0.001, 5),
        (Budget(seconds=8), 0.5, 4),
        (Budget(seconds=2, generations=10), 0.5, 5),
    ],
)
def test_the_turning_point_is_a_share_of_the_budget(budget, share, stage_one):
    algorithm, turned = started(Mpga, budget, turning_point=share), []
    for seconds in range(10):
        algorithm.seconds = seconds
        advance(algorithm)
        turned.append(algorithm.turned)
    assert turned.count(False) == stage_one


@pytest.mark.parametrize("algorithm", ["mpga", "moga"])
def test_evolution_beats_as_many_random_assignments(algorithm):
    instance = generate("cochran")
    evolved = solve(instance, TWO, algorithm, generations=299, seed=1).front
    drawn = solve(instance, TWO, "moga", generations=0, seed=1, params={"population": 6000}).front
    assert evolved[0].values[0] < drawn[0].values[0]
    assert evolved[-1].values[1] < drawn[-1].values[1]


@pytest.mark.parametrize("shop", ["single", "flow"])
def test_other_shops_are_refused_with_the_reason(shop):
    with pytest.raises(InputError, match="mpga needs parallel machines"):
        solve(random_instance(shop), algorithm="mpga")
