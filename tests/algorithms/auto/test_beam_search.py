import numpy as np
import pytest

from paretoshop.algorithms.auto.beam import Beam
from paretoshop.algorithms.auto.beam_series import GOALS, PROGRESS, BeamSeries
from paretoshop.algorithms.auto.evaluation_function import EvaluationFunction, ObjectiveMix
from paretoshop.algorithms.front import Front
from paretoshop.algorithms.line_problem import LineProblem
from paretoshop.formats.taillard_set import BENCHMARKS
from paretoshop.kernels.evaluation import evaluate_orders
from tests.support.instances import make_instance, random_instance

PLAIN = {"releases": False, "setups": None}


def orders_of(problem, goal, width):
    beam = Beam(EvaluationFunction(problem, goal), width)
    while not beam.done:
        beam.deepen()
    return beam.orders()


@pytest.mark.parametrize("goal", [*GOALS.values(), ObjectiveMix(0.5, 1)])
@pytest.mark.parametrize("width", [1, 50])
@pytest.mark.parametrize(
    "instance",
    [
        random_instance("flow", 1, 2, **PLAIN),
        random_instance("flow", 64, 7, longest=10**11, **PLAIN),
        make_instance("flow", [[0, 0]] * 33, due=[-1] * 33),
        make_instance("flow", [[1, 10**9], [2, 0], [10**9, 1]], due=[10**15, None, 0]),
    ],
)
def test_it_gives_whole_orders_whatever_the_numbers(instance, goal, width):
    problem = LineProblem(instance, ["total_tardiness"])
    orders = orders_of(problem, goal, width)
    assert 1 <= len(orders) <= width
    assert (np.sort(orders) == np.arange(problem.jobs)).all()


@pytest.mark.parametrize(("objective", "gap"), [("total_flowtime", 0.01), ("makespan", 0.03)])
def test_it_comes_near_the_best_known_value_alone(objective, gap):
    benchmark = BENCHMARKS["ta084"]
    problem = LineProblem(benchmark.instance(), [objective])
    reached = evaluate_orders(problem.shop, orders_of(problem, GOALS[objective], 2000)).min()
    best = benchmark.best_makespan if objective == "makespan" else benchmark.best_total_flowtime
    assert reached <= (1 + gap) * best


def test_the_series_ends_and_gives_its_effort_back():
    objectives = ["total_flowtime", "total_tardiness", "makespan"]
    problem = LineProblem(random_instance("flow", 9, 3, **PLAIN), objectives)
    beams, front = BeamSeries(problem, 0, 1), Front(problem)
    progress = np.zeros(len(PROGRESS), np.int64)
    assert 0 < beams.advance(front, progress, 10**10) < 10**10
    assert len(front) > 1
    assert beams.advance(front, progress, 10**10) == 0
