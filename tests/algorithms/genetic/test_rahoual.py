from collections import Counter
from itertools import count
from types import SimpleNamespace

import numpy as np
import pytest

from paretoshop import InputError, solve
from paretoshop.algorithms import search as runner
from paretoshop.algorithms.genetic import hybrid
from paretoshop.algorithms.genetic.rahoual import fitness, neh_start
from paretoshop.algorithms.genetic.rahoual.parameters import RahoualParameters
from paretoshop.kernels.random import new_random
from tests.support.genetic import finished_run, new_run, unmatched_neighbours
from tests.support.instances import SHOPS, make_instance, random_instance

SHOP, TWO = random_instance("flow", 15, 4), ["makespan", "total_tardiness"]
COSTS = np.array([[1, 5], [2, 2], [3, 3], [4, 6], [9, 4]], float)


@pytest.mark.parametrize(
    ("selection", "ranks"),
    [("nsga", [0, 0, 1, 2, 2]), ("nds", [0, 0, 1, 3, 2]), ("war", [3, 1, 3, 7, 6])],
)
def test_each_ranking(selection, ranks):
    assert fitness.ranks(COSTS, selection).tolist() == ranks


def test_chances_fall_evenly_with_rank_and_ties_share_theirs():
    assert fitness.baker_chances(np.array([7, 0, 2]), 1.7) * 3 == pytest.approx([0.3, 1.7, 1])
    assert fitness.baker_chances(np.array([1, 0, 0]), 2) * 3 == pytest.approx([0, 1.5, 1.5])


def test_a_lower_weighted_sum_has_the_better_chance():
    costs = np.array([[1.0, 7], [3, 1]])
    assert fitness.weighted_sum_chances(costs, None) == pytest.approx([1 / 3, 2 / 3])
    assert fitness.weighted_sum_chances(costs, 1) == pytest.approx([3 / 4, 1 / 4])
    assert fitness.inverse_chances(np.array([0.0, 4, 0])).tolist() == [0.5, 0, 0.5]


@pytest.mark.parametrize(
    ("sharing", "counts"),
    [
        ("none", [1, 1, 1]),
        ("genotypic", [2 - 0.25**0.9, 2 - 0.25**0.9, 1]),
        ("phenotypic", [2, 1, 2]),
        ("combined", [2.75, 1.75, 2]),
    ],
)
def test_sharing_raises_the_costs_of_similar_members(sharing, counts):
    orders = np.array([[0, 1, 2, 3], [1, 0, 2, 3], [3, 2, 1, 0]], np.int16)
    costs = COSTS[[0, 1, 0]]
    shared = fitness.shared_costs(orders, costs, RahoualParameters(sharing=sharing))
    assert shared == pytest.approx(costs * np.array(counts)[:, None])


@pytest.mark.parametrize("selection", ["weighted_sum", "parallel", "nsga", "nds", "war", "elitist"])
def test_every_selection_improves_the_population(selection):
    first, last = (
        finished_run("rahoual", SHOP, TWO, generations, selection=selection, local_search=False)[1]
        for generations in (0, 60)
    )
    assert last.front.evaluations == 61 * 200
    assert (last.values.mean(axis=0) < 0.97 * first.values.mean(axis=0)).all()


def test_elite_parents_come_from_the_front():
    still = {"crossover_rate": 0, "mutation_rate": 0, "local_search": False}
    _, rahoual = finished_run("rahoual", SHOP, TWO, 1, elites=200, **still)
    assert set(map(bytes, rahoual.population)) == set(map(bytes, rahoual.front.orders))


def test_more_elites_than_members_are_refused():
    with pytest.raises(InputError, match=r"elites \(5\) cannot exceed population \(4\)"):
        solve(SHOP, TWO, "rahoual", params={"population": 4})


@pytest.mark.parametrize("shop", SHOPS)
@pytest.mark.parametrize("local_search", [True, False])
def test_the_last_generation_ends_where_no_move_helps(shop, local_search):
    instance = random_instance(shop, 12)
    search, rahoual = finished_run("rahoual", instance, TWO, 3, local_search=local_search)
    assert search.generation == 3
    assert (unmatched_neighbours(rahoual) == 0) == local_search


def test_the_local_search_gets_the_last_tenth_of_a_time_limit(monkeypatch):
    monkeypatch.setattr(runner, "time", SimpleNamespace(perf_counter=count().__next__))
    search, rahoual = new_run("rahoual", SHOP, TWO, time_limit=100)
    while not rahoual.midway:
        search.step()
    assert search.seconds == 91


@pytest.mark.parametrize("shop", SHOPS)
def test_short_steps_and_checkpoints_change_nothing(shop, monkeypatch):
    run = ("rahoual", random_instance(shop, 9), TWO, 2)
    whole, _ = finished_run(*run, start="neh", population=5)
    monkeypatch.setattr(hybrid, "STEP_OPERATIONS", 300)
    monkeypatch.setattr(neh_start, "STEP_EFFORT", 1)
    search, _ = new_run(*run, start="neh", population=5)
    while not search.done:
        search.step()
        checkpoint = search.checkpoint()
        search, _ = new_run(*run, start="neh", population=5)
        assert search.restore(checkpoint)
    assert (search.front(), search.evaluations) == (whole.front(), whole.evaluations)


def test_jobs_are_drawn_in_proportion_to_a_power_of_their_work():
    random, work = new_random(1), np.array([1.0, 0, 2, 3])
    firsts = Counter(int(neh_start.draw_jobs(random, work, 2)[0]) for _ in range(5000))
    assert firsts == pytest.approx({0: 5000 / 14, 2: 20_000 / 14, 3: 45_000 / 14}, rel=0.1)


def test_a_high_exponent_gives_plain_neh():
    instance = make_instance("flow", [[9, 2, 4], [1, 8, 9], [5, 1, 1], [2, 2, 7], [9, 9, 5]])
    params = {"start": "neh", "neh_exponent": 1000, "local_search": False}
    _, rahoual = finished_run("rahoual", instance, ["makespan"], 0, **params)
    [neh] = solve(instance, ["makespan"], "neh").front
    assert all(rahoual.problem.sequences(order) == neh.sequences for order in rahoual.population)


def test_the_positions_that_neh_tries_count_as_evaluations():
    search, _ = finished_run("rahoual", SHOP, TWO, 0, start="neh", population=5, local_search=False)
    assert search.evaluations == 5 * solve(SHOP, TWO, "neh").evaluations


def test_there_is_a_schedule_even_if_time_runs_out_during_neh():
    assert solve(SHOP, TWO, "rahoual", time_limit=1e-9, params={"start": "neh"}).front


def test_an_emigrant_is_non_dominated_and_replaces_one_member_elsewhere():
    _, home = finished_run("rahoual", SHOP, TWO, 40)
    _, abroad = finished_run("rahoual", SHOP, TWO, 0, local_search=False)
    before, [emigrant] = abroad.population.copy(), home.emigrants(home.random)
    abroad.welcome(emigrant[None])
    [place] = np.flatnonzero((abroad.population != before).any(axis=1))
    values = abroad.values[place]
    assert abroad.population[place].tolist() == emigrant.tolist()
    assert values.tolist() in abroad.front.values.tolist()
    assert not ((home.values <= values).all(axis=1) & (home.values < values).any(axis=1)).any()
