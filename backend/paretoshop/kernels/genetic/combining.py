"""One objective out of several (Cochran, Horng and Fowler 2003, Table 1), and the best at each."""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Floats, FloatTable, Ints, IntTable
from paretoshop.kernels.decorators import kernel
from paretoshop.kernels.random import Random, uniform


class Formula(NamedTuple):
    """What is done to each objective's value. The results are added, unless `multiplies`."""

    is_relative: bool = False  # over the generation's best; where that is 0, both are raised by 1
    is_weighted: bool = False  # by random weights that sum to 1
    subtracts_one: bool = False
    multiplies: bool = False


@kernel
def score(
    random: Random, values: IntTable, units: Floats, elite_scores: FloatTable, formula: Formula
) -> FloatTable:
    """A row for each child and then for each elite: its objectives, and their combination."""
    children, objectives = values.shape
    scores = np.empty((children + len(elite_scores), objectives + 1), np.float64)
    weights, total = np.empty(objectives, np.float64), 0.0
    for k in range(objectives):
        weights[k] = 1 - uniform(random)
        total += weights[k]
    for member in range(len(scores)):
        scores[member, objectives] = 1 if formula.multiplies else 0

    for k in range(objectives):
        best = np.inf
        for member in range(len(scores)):
            is_child = member < children
            own = values[member, k] * units[k] if is_child else elite_scores[member - children, k]
            scores[member, k], best = own, min(best, own)
        lift = 1 if best == 0 else 0
        for member in range(len(scores)):
            term = scores[member, k]
            term = (term + lift) / (best + lift) if formula.is_relative else term
            term = term * (weights[k] / total) if formula.is_weighted else term
            if formula.multiplies:
                scores[member, objectives] *= term
            else:
                scores[member, objectives] += term - formula.subtracts_one
    return scores


@kernel
def first_best(scores: FloatTable) -> Ints:
    """For each column, the first row with its least value."""
    best = np.zeros(scores.shape[1], np.int64)
    for member in range(len(scores)):
        for k in range(len(best)):
            if scores[member, k] < scores[best[k], k]:
                best[k] = member
    return best
