from itertools import combinations

import pytest

from paretoshop.algorithms.front import Front
from paretoshop.algorithms.line_problem import LineProblem
from paretoshop.formats.generators.morita import Morita
from paretoshop.kernels.genetic.swap_search import (
    NO_COLUMN,
    SwapRules,
    search_swaps,
    tardiness_column,
)
from paretoshop.kernels.random import new_random
from tests.support.instances import make_instance, random_instance

PAPERS, GOALS = Morita(jobs=14, due_range=0.9, lateness_factor=0.4).instance(), Morita.objectives
PROBLEMS = {
    "the paper's": (PAPERS, GOALS, 1),
    "turned round": (PAPERS, GOALS[::-1], 0),
    "missing due dates": (make_instance("single", [5, 3, 8, 1], due=[6, None, 9, None]), GOALS, 1),
    "total tardiness": (PAPERS, ["total_tardiness", "max_tardiness"], NO_COLUMN),
    "three objectives": (PAPERS, [*GOALS, "max_earliness"], NO_COLUMN),
    "parallel": (random_instance("parallel", 9), GOALS, NO_COLUMN),
}


def dominates(values, other):
    return (values <= other).all() and (values < other).any()


def search_slowly(problem, front, order, keeps, must_dominate):
    for pair in map(list, combinations(range(len(order)), 2)):
        neighbour = order.copy()
        neighbour[pair] = order[pair[::-1]]
        [own], [values] = problem.evaluate(order[None]), problem.evaluate(neighbour[None])
        if not must_dominate or any(dominates(values, elite) for elite in front.values):
            front.evaluate(neighbour[None])
        if keeps and dominates(values, own):
            order[:] = neighbour


@pytest.mark.parametrize("keeps", [True, False])
@pytest.mark.parametrize("must_dominate", [True, False])
@pytest.mark.parametrize("name", PROBLEMS)
def test_a_search_in_short_steps_equals_the_obvious_one(name, keeps, must_dominate):
    instance, objectives, column = PROBLEMS[name]
    problem = LineProblem(instance, objectives)
    assert tardiness_column(problem.shop) == column
    fast, slow, rules = Front(problem), Front(problem), SwapRules(keeps, must_dominate, column)
    starts = problem.random_orders(new_random(1), 4)
    fast.evaluate(starts)
    slow.evaluate(starts)
    swaps = problem.length * (problem.length - 1) // 2
    for order, twin in zip(starts, starts.copy(), strict=True):
        for first in range(0, swaps, 17):
            search_swaps(problem.shop, fast.archive, order, first, min(17, swaps - first), rules)
        search_slowly(problem, slow, twin, keeps, must_dominate)
        assert order.tolist() == twin.tolist()
        assert (fast.orders.tolist(), fast.revision) == (slow.orders.tolist(), slow.revision)
