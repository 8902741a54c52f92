"""Islands that count their work give one result, whatever their workers do."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from itertools import count
from random import Random
from time import sleep
from unittest.mock import Mock

import pytest

from paretoshop.algorithms import algorithm, checkpoint
from paretoshop.algorithms.options import SolveOptions
from paretoshop.algorithms.search import Search
from paretoshop.runs import execution, migration, recorder
from paretoshop.runs.allowance import Allowance
from paretoshop.runs.attempt import Attempt
from paretoshop.runs.execution import execute
from paretoshop.runs.submission import submit_run
from paretoshop.store.records import UnavailableError
from tests.support.islands import solve_on_islands
from tests.support.plants import random_plant
from tests.support.runs import claim, flow_shop, work

LINE = flow_shop(jobs=25)
SMALL = {"population": 30, "migration_period": 3, "local_search": False}
RAHOUAL = {"algorithm": "rahoual", "generations": 40, "params": SMALL}


@pytest.fixture(autouse=True)
def _brisk(monkeypatch):
    monkeypatch.setattr(algorithm, "MIGRATION_PERIOD", 2)
    monkeypatch.setattr(Allowance, "available", True)


def queue(store, options, instance=LINE, islands=3, start_from=None):
    source = store.runs.get(start_from) if start_from else None
    instance_id = source.instance_id if source else store.instances.add(instance).id
    options = SolveOptions(seed=1, **options)
    return submit_run(store, Mock(), instance_id, options, islands, start_from).id


def work_off(store):
    while claimed := claim(store):
        execute(store, claimed)


def work_together(store, run_id, workers):
    def serve(_number):
        while not store.runs.get(run_id).has_ended:
            work_off(store)
            sleep(0.01)

    with ThreadPoolExecutor(workers) as threads:
        list(threads.map(serve, range(workers)))


def outcome(evaluations, front):
    return evaluations, [(point.values, point.sequences) for point in front]


def stored(store, run_id):
    run, front = store.fronts.current(run_id)
    assert (run.status, run.front_size) == ("finished", len(front))
    return outcome(run.evaluations, front)


def expected(store, run_id):
    run = store.runs.get(run_id)
    instance = store.instances.load(run.instance_id)
    return outcome(*solve_on_islands(instance, run.options, run.islands))


@pytest.mark.parametrize(
    ("instance", "options", "workers"),
    [
        *((LINE, RAHOUAL, workers) for workers in (1, 2, 4)),
        (LINE, RAHOUAL | {"params": SMALL | {"start": "neh", "local_search": True}}, 1),
        (LINE, RAHOUAL | {"generations": None, "evaluation_limit": 400}, 2),
        (LINE, RAHOUAL | {"lexicographic": True}, 1),
        (LINE, {"generations": 11}, 2),
        (random_plant(8, seed=1), {"generations": 11}, 1),
    ],
)
def test_the_workers_do_not_matter(store, instance, options, workers):
    run_id = queue(store, options, instance)
    work_together(store, run_id, workers)
    assert stored(store, run_id) == expected(store, run_id)


def test_each_island_takes_in_migrants_once_a_period(store, monkeypatch):
    arrivals = []
    monkeypatch.setattr(
        Search, "welcome", lambda search, _: arrivals.append((search.options, search.generation))
    )
    queue(store, RAHOUAL)
    work_off(store)
    seeds = {options.seed for options, _ in arrivals}
    assert len(seeds) == 3
    assert sorted(generation for _, generation in arrivals) == sorted([*range(6, 40, 3)] * 3)
    assert {options.params["population"] for options, _ in arrivals} == {10}


@pytest.mark.parametrize("checkpoint_seconds", [0, 1000])
def test_lost_workers_do_not_matter(store, monkeypatch, checkpoint_seconds):
    monkeypatch.setattr(recorder, "BATCH_SECONDS", 0)
    monkeypatch.setattr(recorder, "CHECKPOINT_SECONDS", checkpoint_seconds)
    run_id, steps, deaths = queue(store, RAHOUAL), count(1), [7, 15, 33, 60, 71, 90, 115]

    def die_at_times():
        if deaths and next(steps) == deaths[0]:
            raise SystemExit(deaths.pop(0))

    while claimed := claim(store):
        with suppress(SystemExit):
            execute(store, claimed, die_at_times)
        store.leases.revoke("worker")
    assert not deaths
    assert stored(store, run_id) == expected(store, run_id)


def test_a_database_that_comes_and_goes_does_not_matter(store, monkeypatch):
    run_id, random, real_batch = queue(store, RAHOUAL), Random(1), store.attempts.batch

    @contextmanager
    def flaky_batch(claimed):
        luck = random.random()
        with real_batch(claimed) as batch:
            yield batch
            if luck < 0.2:
                raise UnavailableError
        if luck < 0.4:  # though it is committed
            raise UnavailableError

    monkeypatch.setattr(store.attempts, "batch", flaky_batch)
    monkeypatch.setattr(execution, "_RETRY_SECONDS", 0)
    work_off(store)
    assert stored(store, run_id) == expected(store, run_id)


def test_the_order_of_the_islands_does_not_pick_among_equal_schedules(store):
    options = RAHOUAL | {"objectives": ["makespan"], "generations": 2}
    for direction in (1, -1):
        run_id = queue(store, options, flow_shop(machines=1))
        for claimed in [claim(store) for _ in range(3)][::direction]:
            execute(store, claimed)
        assert stored(store, run_id) == expected(store, run_id)


def test_a_late_island_starts_from_the_same_front_as_the_first(store):
    source = queue(store, RAHOUAL, islands=1)
    work(store)
    queue(store, {"generations": 1}, islands=2, start_from=source)
    work(store)
    late = Attempt(store, claim(store)).search.front()
    assert outcome(0, late) == outcome(0, store.fronts.current(source)[1])


def test_a_proof_goes_round_the_ring(store, monkeypatch):
    def is_proven(search):
        return search.options.seed == 1 and search.generation >= 7

    monkeypatch.setattr(Search, "proven_optimal", property(is_proven))
    monkeypatch.setattr(Search, "finished", property(is_proven))
    run_id = queue(store, RAHOUAL | {"generations": 10**6})
    work_off(store)
    assert stored(store, run_id) == expected(store, run_id)
    run = store.runs.get(run_id)
    assert (run.proven_optimal, run.generation) == (True, (7 + 12 + 18) // 3)


def test_an_upgrade_leaves_no_island_waiting(store, monkeypatch):
    run_id, steps = queue(store, RAHOUAL), count()
    work(store)
    work(store, stopping=lambda: next(steps) == 2)
    monkeypatch.setattr(checkpoint, "_VERSION", b"another")
    work_off(store)
    run = store.runs.get(run_id)
    assert (run.status, run.generation) == ("finished", 40)


def test_an_island_gives_up_its_worker_while_the_one_before_is_stuck(store, monkeypatch):
    monkeypatch.setattr(migration, "PATIENCE_SECONDS", 0.01)
    run_id, _stuck = queue(store, RAHOUAL, islands=2), claim(store)
    work(store)
    assert (claim(store), store.queue.length(), store.queue.has_urgent_work()) == (None, 0, False)
    store.leases.revoke("worker")
    work(store)
    assert store.runs.get(run_id).status == "running"
    assert store.runs.cancel(run_id).status == "cancelled"


def test_under_a_time_limit_migrants_pass_at_each_period_and_nobody_waits(store, monkeypatch):
    arrivals = []
    monkeypatch.setattr(Search, "welcome", lambda search, _: arrivals.append(search.generation))
    queue(store, RAHOUAL | {"generations": None, "time_limit": 1000}, islands=2)
    first, second = (Attempt(store, claim(store)) for _ in range(2))
    for attempt, steps in ((first, 20), (second, 5), (first, 3), (second, 9)):
        for _ in range(steps):
            assert migration.Migration(store, attempt).before_step()
            attempt.search.step()
    assert arrivals == [3, 21, 6]
