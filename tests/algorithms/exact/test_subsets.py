import tracemalloc

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from paretoshop.algorithms.exact import subsets
from paretoshop.algorithms.exact.subsets import SubsetSearch
from paretoshop.algorithms.front import Front
from paretoshop.algorithms.line_problem import LineProblem
from tests.support.enumeration import brute_force
from tests.support.instances import (
    SHOPS,
    instances,
    make_instance,
    objective_lists,
    random_instance,
)

SIZES = {
    "single": {"jobs": st.integers(1, 7)},
    "flow": {"jobs": st.integers(1, 7)},
    "parallel": {"jobs": st.integers(1, 5), "machines": st.integers(1, 3)},
}
THREE = ["total_weighted_tardiness", "max_earliness", "total_setup"]


def new_search(instance, objectives, lexicographic=False):
    """It starts from an empty front, so that no heuristic can cover for a wrong bound."""
    problem = LineProblem(instance, objectives, lexicographic)
    return SubsetSearch(problem, Front(problem))


def proven_values(search):
    while not search.advance(10**7):
        pass
    assert search.proven
    return [search.problem.reported(values, order=None) for values in search.front.values]


@pytest.mark.parametrize("shop", SHOPS)
@pytest.mark.parametrize("cramped", [False, True])
@settings(max_examples=60)
@given(data=st.data())
def test_it_equals_brute_force(shop, cramped, data):
    """Cramped layers reach whole schedules early, so from then on the bounds prune."""
    instance = data.draw(instances(shop, **SIZES[shop]))
    objectives, lexicographic = data.draw(objective_lists(instance)), data.draw(st.booleans())
    with pytest.MonkeyPatch.context() as patch:
        if cramped:
            patch.setattr(subsets, "MEMORY", 0)
            patch.setattr(subsets, "FEWEST_LABELS", 3)
        found = proven_values(new_search(instance, objectives, lexicographic))
    wanted = 1 if lexicographic else None
    assert found[:wanted] == brute_force(instance, objectives)[:wanted]


def test_a_beginning_that_ends_sooner_is_not_better_for_earliness():
    # A, B ends at 2 and B, A at 7, with nothing else between them. Only the latter suits C.
    setups = {"families": ["A", "B", "C"], "times": [[0, 0, 0], [5, 0, 0], [0, 0, 0]]}
    instance = make_instance("single", [1, 1, 1], setups, due=[None, None, 8])
    assert proven_values(new_search(instance, ["makespan", "max_earliness"])) == [[3, 5], [8, 0]]


@pytest.mark.parametrize("identical", [False, True])
def test_more_machines_than_jobs(identical):
    instance = random_instance("parallel", 3, 6, identical=identical)
    assert proven_values(new_search(instance, THREE)) == brute_force(instance, THREE)


def test_less_memory_gives_the_same_front_and_is_kept_to(monkeypatch):
    instance = random_instance("single", 11)
    roomy = proven_values(new_search(instance, THREE))
    monkeypatch.setattr(subsets, "MEMORY", 2**18)
    search = new_search(instance, THREE)
    tracemalloc.start()
    try:
        assert proven_values(search) == roomy
        assert tracemalloc.get_traced_memory()[1] < 2 * subsets.MEMORY
    finally:
        tracemalloc.stop()


def test_a_good_front_shortens_the_proof():
    def steps(search):
        return sum(1 for _ in iter(lambda: search.advance(10**5), True))

    instance, objectives = random_instance("flow", 8), ["makespan", "total_flowtime"]
    cold, warm = new_search(instance, objectives), new_search(instance, objectives)
    cold_steps = steps(cold)
    warm.front.include(cold.front.orders)
    assert steps(warm) < cold_steps / 2


@pytest.mark.parametrize("shop", SHOPS)
def test_it_goes_on_from_any_saved_point(shop):
    instance = random_instance(shop, 6, 2)
    search = new_search(instance, THREE)
    while not search.advance(20_000):
        saved, search = search.save(), SubsetSearch(search.problem, search.front)
        search.load(saved)
    assert proven_values(search) == brute_force(instance, THREE)


def test_a_proof_too_large_to_save_starts_again(monkeypatch):
    monkeypatch.setattr(subsets, "MAX_SAVED", 1_000)
    instance = random_instance("single", 7)
    search = new_search(instance, THREE)
    fresh = search.save()
    assert not search.advance(300_000)
    assert search.save().tolist() == fresh.tolist()
    search.load(search.save())
    assert proven_values(search) == brute_force(instance, THREE)
