from contextlib import contextmanager
from random import Random
from unittest.mock import Mock

import pytest

from paretoshop.algorithms import checkpoint
from paretoshop.algorithms.options import SolveOptions
from paretoshop.algorithms.search import Search, solve
from paretoshop.model.schedule import evaluate
from paretoshop.runs import execution, recorder
from paretoshop.runs.allowance import Allowance
from paretoshop.runs.submission import submit_run
from paretoshop.store.records import UnavailableError
from tests.support.plants import random_plant
from tests.support.runs import claim, flow_shop, is_no_worse, work

INSTANCE = flow_shop(jobs=25)


@pytest.fixture
def eager(monkeypatch):
    """Every step is followed by a batch."""
    monkeypatch.setattr(recorder, "BATCH_SECONDS", 0)
    monkeypatch.setattr(Allowance, "available", True)


def queue(store, islands=1, instance=INSTANCE, **options):
    instance_id = store.instances.add(instance).id
    return submit_run(store, Mock(), instance_id, SolveOptions(seed=1, **options), islands).id


def reached(store, run_id, generation):
    return lambda: (store.runs.get(run_id).generation or 0) >= generation


def work_and_die(store, when):
    def stopping():
        if when():
            raise SystemExit

    with pytest.raises(SystemExit):
        work(store, stopping)
    store.leases.revoke("worker")


def values(points):
    return [point.values for point in points]


def test_a_run_stores_what_solve_returns_at_every_generation(store, monkeypatch):
    monkeypatch.setattr(Allowance, "available", True)
    run_id = queue(store, generations=30)
    work(store)
    run, front = store.fronts.current(run_id)
    result = solve(INSTANCE, generations=30, seed=1)
    assert (run.status, run.progress) == ("finished", 1)
    assert (front, run.generation) == (result.front, result.generations)
    assert run.evaluations == result.evaluations

    search = Search(INSTANCE, SolveOptions(generations=30, seed=1))
    while not search.done:
        search.step()
        assert values(store.fronts.values(run_id, search.generation)[1]) == values(search.front())


def test_the_last_front_is_whole_when_no_recording_is_affordable(store, monkeypatch):
    monkeypatch.setattr(Allowance, "available", False)
    run_id = queue(store, generations=30)
    work(store)
    assert store.fronts.current(run_id)[1] == solve(INSTANCE, generations=30, seed=1).front


def test_a_heuristic_run_has_baselines_with_true_values(store):
    run_id = queue(store, algorithm="neh")
    work(store)
    run, baselines = store.fronts.baselines(run_id)
    assert (run.status, run.front_size, baselines[0].algorithm) == ("finished", 1, "fifo")
    for baseline in baselines:
        assert baseline.values == evaluate(INSTANCE, baseline.sequences, run.options["objectives"])


def test_a_run_in_the_background_has_no_baselines(store):
    first = store.runs.cancel(queue(store, algorithm="neh"))
    run = store.queue.add(first.instance_id, first.options, background=True)
    work(store)
    run, baselines = store.fronts.baselines(run.id)
    assert (run.status, baselines) == ("finished", [])


@pytest.mark.usefixtures("eager")
@pytest.mark.parametrize(
    "options",
    [
        {},
        {"algorithm": "rahoual"},
        {"algorithm": "nsga2", "lexicographic": True},
        {"instance": random_plant(15)},
    ],
    ids=["auto", "rahoual", "lexicographic nsga2", "auto on a job shop"],
)
def test_an_interrupted_run_ends_exactly_as_an_undisturbed_one(store, monkeypatch, options):
    monkeypatch.setattr(recorder, "CHECKPOINT_SECONDS", 600)
    run_id = queue(store, generations=30, **options)
    work_and_die(store, reached(store, run_id, 5))  # before any checkpoint
    work(store, reached(store, run_id, 10))
    work_and_die(store, reached(store, run_id, 20))  # with a front that is ahead of its checkpoint
    lost, earlier = store.fronts.current(run_id)
    assert (lost.status, lost.generation) == ("queued", 20)

    def check_no_step_back():
        run, front = store.fronts.current(run_id)
        assert run.progress >= lost.progress
        assert is_no_worse(values(front), values(earlier))

    made, step = [], Search.step
    monkeypatch.setattr(Search, "step", lambda self: step(self) or made.append(self.generation))
    monkeypatch.setattr(execution, "baselines", None)  # they are stored already
    work(store, check_no_step_back)
    assert made[0] == 11
    run, front = store.fronts.current(run_id)
    result = solve(**{"instance": INSTANCE} | options, generations=30, seed=1)
    assert (run.status, run.evaluations, front) == ("finished", result.evaluations, result.front)


@pytest.mark.usefixtures("eager")
def test_after_an_upgrade_a_run_goes_on_with_its_front_and_the_rest_of_its_budget(
    store, monkeypatch
):
    run_id = queue(store, generations=40, algorithm="nsga2")
    seen, front = {}, []
    for attempt, version in enumerate([b"old", b"new", b"new", b"newest"], 1):
        monkeypatch.setattr(checkpoint, "_VERSION", version)
        work(store, reached(store, run_id, 10 * attempt))
        earlier, (run, front) = front, store.fronts.current(run_id)
        assert (run.generation, run.front_size) == (10 * attempt, len(front))
        assert run.progress == pytest.approx(attempt / 4, abs=0.04)
        assert is_no_worse(values(front), values(earlier))
        assert all(seen.setdefault(point.id, point) == point for point in front)
    assert run.status == "finished"


@pytest.mark.usefixtures("eager")
@pytest.mark.parametrize("committed", [False, True])
def test_a_write_that_may_have_failed_is_neither_lost_nor_repeated(store, monkeypatch, committed):
    run_id = queue(store, generations=30)
    held, real_batch, random = claim(store), store.attempts.batch, Random(1)

    @contextmanager
    def flaky_batch(claim):
        fails = random.random() < 0.4
        with real_batch(claim) as batch:
            yield batch
            if fails and not committed:
                raise UnavailableError
        if fails:
            raise UnavailableError

    monkeypatch.setattr(store.attempts, "batch", flaky_batch)
    monkeypatch.setattr(execution, "_RETRY_SECONDS", 0)
    execution.execute(store, held)
    run, front = store.fronts.current(run_id)
    assert front == solve(INSTANCE, generations=30, seed=1).front
    assert (run.status, run.front_size) == ("finished", len(front))


@pytest.mark.parametrize("affordable", [True, False])
def test_cancelling_keeps_the_front(store, monkeypatch, affordable):
    monkeypatch.setattr(recorder, "BATCH_SECONDS", 0)
    monkeypatch.setattr(Allowance, "available", affordable)
    run_id = queue(store, generations=1000)
    work(store, stopping=lambda: store.runs.cancel(run_id).has_ended)
    run, front = store.fronts.current(run_id)
    assert (run.status, run.generation) == ("cancelled", 0)
    assert front


@pytest.mark.usefixtures("eager")
def test_deleting_a_run_stops_its_search(store):
    run_id = queue(store, generations=1000)
    delete = Mock(side_effect=lambda: store.runs.delete(run_id))
    work(store, stopping=delete)
    assert delete.call_count == 1
    assert store.runs.page(10, 0) == ([], 0)


def test_a_fault_fails_the_run_and_is_logged(store, monkeypatch, caplog):
    monkeypatch.setattr(Search, "step", lambda self: 1 / 0)
    run_id = queue(store)
    work(store)
    run = store.runs.get(run_id)
    assert run.status == "failed"
    assert "ZeroDivisionError" in run.error
    assert "Traceback" in caplog.text


def test_a_run_that_a_later_island_proves_has_baselines(store):
    instance_id = store.instances.add(flow_shop(jobs=4)).id
    run_id = submit_run(store, Mock(), instance_id, SolveOptions(), islands=2).id
    _slow, quick = claim(store), claim(store)
    execution.execute(store, quick)
    run, found = store.fronts.baselines(run_id)
    assert (run.status, run.proven_optimal, found[0].algorithm) == ("finished", True, "fifo")
