"""A member's chance of selection (section 3.3)."""

import numpy as np

from paretoshop.algorithms.genetic.neppalli.parameters import NeppalliParameters
from paretoshop.kernels.arrays import Floats, Ints


def selection_chances(costs: Floats | Ints, params: NeppalliParameters) -> Floats:
    """In proportion to the scaled fitness, where raw fitness is the distance from the worst."""
    fitness = (costs.max() - costs).astype(np.float64)
    if not fitness.any():
        return np.full(len(costs), 1 / len(costs))
    fitness /= fitness.max()  # no scaling depends on the unit, and powers stay in range
    mean = fitness.sum() / len(fitness)
    match params.scaling:
        case "linear":
            fitness += fitness * (fitness - mean) / mean
        case "sigma":
            fitness -= mean - params.truncation * fitness.std()
        case "power":
            fitness **= params.power
    fitness = np.maximum(fitness, 0)
    chances: Floats = fitness / fitness.sum()
    return chances
