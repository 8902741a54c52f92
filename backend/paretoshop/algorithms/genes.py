"""The parameters of a dispatching rule as genes from 0 to 1, for the searches among rules."""

import numpy as np

from paretoshop.kernels.arrays import Flags, Floats
from paretoshop.kernels.random import Random, uniforms


def in_ratios(gene: float, least: float, most: float) -> float:
    """From `least` to `most` in equal ratios."""
    return float(least * (most / least) ** gene)


def from_zero(gene: float, least: float, most: float) -> float:
    """Like `in_ratios`, but a gene of 0 switches the parameter off."""
    return in_ratios(gene, least, most) if gene else 0.0


def mutant(
    genes: Floats, random: Random, spread: float, share: float = 0.3, free: Flags | None = None
) -> Floats:
    """A `share` of the `free` genes change, and at least one, each by up to half the `spread`."""
    free = np.ones(len(genes), bool) if free is None else free
    changes, steps = uniforms(random, 2 * len(genes)).reshape(2, -1)
    changed = free & (changes <= max(share, changes[free].min()))
    mutated: Floats = genes + changed * (steps - 0.5) * spread
    return mutated.clip(0, 1)
