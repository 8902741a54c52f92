"""How good a front is, beside others. A front is a row of values per point, all minimised."""

from collections.abc import Sequence
from functools import cache, reduce
from itertools import product

import moocore
import numpy as np
from numpy.typing import ArrayLike

from paretoshop.analysis.scale import Points, Scale

REFERENCE = 1.2  # in every scaled objective; beyond 1, so that a front's ends count too
_PREFERENCES = 1000
_BETA = 1e-6  # Morita's "very small positive constant"
_LARGEST_RATIO = 1e200  # leaves a float room to add such ratios up


def hypervolume(front: ArrayLike, scale: ArrayLike) -> float:
    """The volume that `front` dominates, once the points of `scale` span 0 to 1."""
    if not _points(front).size:
        return 0.0
    scaled = Scale.of(scale)(front)
    if scaled.shape[1] == 1:
        return max(0.0, REFERENCE - float(scaled.min()))
    return float(moocore.hypervolume(scaled, ref=np.full(scaled.shape[1], REFERENCE)))


def hypervolume_ratio(front: ArrayLike, reference: ArrayLike) -> float:
    """Above 1 if `front` dominates more than `reference` does, on the scale of `reference`."""
    return hypervolume(front, reference) / hypervolume(reference, reference)


def combined_front(fronts: Sequence[ArrayLike]) -> Points:
    """The distinct points that no point of any front dominates, sorted."""
    filled = [points for points in map(_points, fronts) if points.size]
    if not filled:
        return np.empty((0, 0))
    points = np.unique(np.concatenate(filled), axis=0)
    return points[:1] if points.shape[1] == 1 else points[moocore.is_nondominated(points)]


def front_shares(fronts: Sequence[ArrayLike]) -> list[float]:
    """Each front's share of the combined front: the qualitative measure of Cochran et al. (2003).

    A point that several fronts hold counts for each, so the shares can add up to more than 1.
    """
    best = combined_front(fronts)
    return [share_found(front, best) for front in fronts]


def share_found(front: ArrayLike, reference: ArrayLike) -> float:
    """The share of the points of `reference` that `front` has too."""
    wanted = _as_set(reference)
    return len(wanted & _as_set(front)) / max(1, len(wanted))


def igd_plus(front: Points, reference: Points) -> float:
    """The mean distance by which `front` falls short of each point of `reference`."""
    if front.shape[1] == 1:  # moocore needs two objectives
        return float(np.maximum(front.min() - reference, 0).mean())
    return float(moocore.igd_plus(front, reference))


def epsilon(front: Points, reference: Points) -> float:
    """The least amount to take off every value of `front` for it to cover `reference`."""
    if front.shape[1] == 1:
        return float(front.min() - reference.min())
    return float(moocore.epsilon_additive(front, reference))


def usable_ratio(ratio: float) -> float | None:
    """None for a ratio to a value that is all but zero."""
    return ratio if ratio <= _LARGEST_RATIO else None


class ExpectedRatio:
    """Morita's equation 6: a front's best cost over the reference's, for uniform preferences.

    The cost is his equation 4. Its ranges are those of the reference; where that has none, its
    value stands in, or else 1. A reference that costs nothing gives 1 plus the front's cost.
    """

    def __init__(self, reference: Points) -> None:
        ranges = np.ptp(reference, axis=0)
        ranges = np.where(ranges > 0, ranges, reference[0])
        self._ranges = np.where(ranges > 0, ranges, 1)
        self._weights = _preferences(reference.shape[1])
        self._least = self._least_costs(reference)

    def __call__(self, front: Points) -> float | None:
        with np.errstate(over="ignore", invalid="ignore"):
            return self._over_least(self._least_costs(front))

    def by_own_ranges(self, front: Points) -> float | None:
        """With `front` scaled by its own ranges, as in his Tab. 4.

        That mostly compares the ranges, so it does not tell which front is better.
        """
        with np.errstate(over="ignore", invalid="ignore"):
            return self._over_least(ExpectedRatio(front)._least)

    def _over_least(self, costs: Points) -> float | None:
        shift = self._least == 0
        return usable_ratio(float(np.mean((costs + shift) / (self._least + shift))))

    def _least_costs(self, front: Points) -> Points:
        scaled = (front / self._ranges).T
        terms = map(np.outer, self._weights.T, scaled)
        costs: Points = reduce(np.maximum, terms) + _BETA * self._weights @ scaled
        return np.asarray(costs.min(axis=1))


@cache
def _preferences(objectives: int) -> Points:
    """Weights that add up to 1, evenly spread: the gaps between the sorted cuts of a grid."""
    steps = round(_PREFERENCES ** (1 / max(1, objectives - 1)))
    cuts = np.sort(list(product((np.arange(steps) + 0.5) / steps, repeat=objectives - 1)))
    return np.diff(cuts, prepend=0, append=1)


def coverage(front: ArrayLike, other: ArrayLike) -> float:
    """The share of the points of `other` that `front` matches or dominates."""
    points, others = _points(front), _points(other)
    if not points.size or not others.size:
        return float(not others.size)
    return float(np.mean([(points <= point).all(axis=1).any() for point in others]))


def _points(front: ArrayLike) -> Points:
    return np.asarray(front, np.float64)


def _as_set(front: ArrayLike) -> set[tuple[float, ...]]:
    return set(map(tuple, _points(front).tolist()))
