import pytest

from paretoshop import solve
from paretoshop.formats.generators.morita import Morita
from tests.support.genetic import finished_run, new_run, unmatched_neighbours

SHOP, GOALS = Morita(jobs=25, due_range=0.5).instance(), list(Morita.objectives)
SWAP_COUNT = 25 * 24 // 2


def test_it_finds_the_exact_front():
    exact = [point.values for point in solve(SHOP, GOALS, "exact").front]
    search, _ = finished_run("morita", SHOP, GOALS, 200)
    assert len(exact) > 3
    assert [point.values for point in search.front()] == exact


@pytest.mark.parametrize("seeding", [True, False])
def test_seeds_give_each_objective_its_optimum_at_once(seeding):
    exact = solve(SHOP, GOALS, "exact").front
    front = finished_run("morita", SHOP, GOALS, 0, seeding=seeding)[0].front()
    assert (front[0].values[0] == exact[0].values[0]) == seeding
    assert (front[-1].values[1] == exact[-1].values[1]) == seeding


def test_the_seeds_are_the_plain_rules():
    _, morita = finished_run("morita", SHOP, GOALS, 0)
    seeds = [morita.problem.sequences(order) for order in morita.population[:2]]
    assert seeds == [solve(SHOP, GOALS, rule).front[0].sequences for rule in ("spt", "edd")]


@pytest.mark.parametrize(("period", "searched"), [(10, [10, 20]), (7, [7, 14, 21]), (0, [])])
def test_the_local_search_comes_at_its_period_and_takes_whole_neighbourhoods(period, searched):
    search, morita = new_run("morita", SHOP, GOALS, 21, search_period=period, population=40)
    searching = set()
    while not search.done:
        search.step()
        if morita.midway:
            searching.add(search.generation)
    assert (sorted(searching), search.generation) == (searched, 21)
    assert (search.evaluations - 22 * 40) % SWAP_COUNT == 0


@pytest.mark.parametrize("population", [2, 40])
def test_the_whole_front_survives_however_small_the_population(population):
    _, morita = finished_run("morita", SHOP, GOALS, 30, population=population)
    assert set(map(bytes, morita.front.orders)) <= set(map(bytes, morita.population))
    assert len(morita.population) >= population


def test_local_search_alone_ends_where_no_swap_helps():
    search, morita = finished_run("morita", SHOP, GOALS, search_only=True, population=2)
    assert search.finished
    assert (search.evaluations - 2) % SWAP_COUNT == 0
    assert unmatched_neighbours(morita) == 0


def test_keeping_swaps_completes_the_front_in_fewer_generations():
    exact = [point.values for point in solve(SHOP, GOALS, "exact").front]
    kept, undone = (
        solve(
            SHOP,
            GOALS,
            "morita",
            generations=3,
            seed=1,
            params={"search_only": True, "swaps": swaps},
        )
        for swaps in ("kept", "undone")
    )
    assert sum(p.values in exact for p in kept.front) > sum(p.values in exact for p in undone.front)


def test_the_set_of_elites_cannot_grow_if_a_newcomer_must_dominate():
    first, last = (
        finished_run("morita", SHOP, GOALS, generations, search_only=True, admission="dominating")[
            0
        ]
        for generations in (0, None)
    )
    assert last.revision > first.revision
    assert len(last.front()) <= len(first.front())
