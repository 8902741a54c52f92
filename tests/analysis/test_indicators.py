from itertools import product
from math import dist, log
from statistics import fmean

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from paretoshop.analysis.indicators import (
    ExpectedRatio,
    combined_front,
    coverage,
    epsilon,
    front_shares,
    hypervolume,
    hypervolume_ratio,
    igd_plus,
)


@given(st.data(), st.integers(1, 4))
def test_hypervolume_counts_the_dominated_cells_of_a_grid(data, objectives):
    front = data.draw(st.lists(st.tuples(*[st.integers(0, 7)] * objectives), max_size=6))
    cells = product(range(6), repeat=objectives)  # 0 to 5 is the scale, so 6 is the reference
    dominated = sum(any(all(map(int.__le__, point, cell)) for point in front) for cell in cells)
    scale = [[0] * objectives, [5] * objectives]
    assert hypervolume(front, scale) == pytest.approx(dominated / 5**objectives)


def test_the_ratio_is_on_the_scale_of_the_reference():
    reference = [[10, 800], [20, 400]]
    assert hypervolume_ratio(reference, reference) == 1
    assert hypervolume_ratio([[10, 400]], reference) == pytest.approx(1.44 / 0.44)
    assert hypervolume_ratio([[23, 400]], reference) == 0


def test_a_reference_of_one_point_has_a_volume():
    assert hypervolume_ratio([[3, 4]], [[3, 4]]) == 1


def test_shares_are_those_of_cochrans_table_3():
    """Fronts of 5 and 8 points, which give 2 and 4 of the 6 in the combined front."""
    a = [[1, 20], [2, 18], [6, 15], [8, 13], [10, 11]]
    b = [[1.5, 25], [2.5, 22], [3, 21], [4, 19], [5, 14], [7, 12], [9, 10], [11, 8]]
    assert len(combined_front([a, b])) == 6
    assert front_shares([a, b]) == [2 / 6, 4 / 6]


def test_a_point_found_twice_counts_for_both():
    assert front_shares([[[1, 5], [3, 3]], [[3, 3], [1, 6]], []]) == [1, 1 / 2, 0]
    assert front_shares([[[4]], [[4]], [[5]]]) == [1, 1, 0]
    assert front_shares([[], []]) == [0, 0]


def test_coverage_counts_equal_and_dominated_points():
    assert coverage([[1, 5], [3, 3]], [[1, 5], [4, 3], [2, 4], [5, 2]]) == 1 / 2
    assert (coverage([], [[1, 2]]), coverage([[1, 2]], [])) == (0, 1)


@given(st.data(), st.integers(1, 4))
def test_distances_follow_their_definitions(data, objectives):
    sets = st.lists(st.tuples(*[st.integers(0, 9)] * objectives), min_size=1, max_size=5)
    front, reference = (combined_front([data.draw(sets)]) for _ in range(2))
    shortfalls = [min(dist(np.maximum(a, r), r) for a in front) for r in reference]
    assert igd_plus(front, reference) == pytest.approx(fmean(shortfalls))
    assert epsilon(front, reference) == max(min(max(a - r) for a in front) for r in reference)


def test_the_expected_ratio_is_moritas_integral():
    """For a weight a up to 1/2, the reference costs max(2a, 1 - a), and (2, 2) costs 2 - 2a."""
    reference = np.array([[1.0, 2.0], [2.0, 1.0]])
    # For a below 1/3 the ratio is 2; from there to 1/2 it is (1 - a) / a. The rest is symmetric.
    integral = 2 * (2 / 3 + log(1.5) - 1 / 6)
    assert ExpectedRatio(reference)(np.array([[2.0, 2.0]])) == pytest.approx(integral, abs=1e-4)
    assert ExpectedRatio(reference)(reference) == 1


def test_by_its_own_ranges_a_front_stretched_tenfold_costs_the_same():
    reference = np.array([[1.0, 2.0], [2.0, 1.0]])
    assert ExpectedRatio(reference)(10 * reference) == pytest.approx(10)
    assert ExpectedRatio(reference).by_own_ranges(10 * reference) == pytest.approx(1)
