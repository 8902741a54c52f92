"""The true front of a small instance, by trying every schedule."""

from itertools import permutations

import numpy as np

from paretoshop.algorithms.line_problem import LineProblem
from paretoshop.kernels.evaluation import evaluate_orders


def brute_force(instance, objectives):
    """The front's values, sorted, in the user's numbers."""
    problem = LineProblem(instance, objectives)
    orders = np.array(list(permutations(range(problem.length))), np.int16)
    left, front = np.unique(evaluate_orders(problem.shop, orders), axis=0), []
    while len(left):
        front.append(problem.reported(left[0], order=None))
        left = left[(left < left[0]).any(axis=1)]
    return front
