from contextlib import closing

import pytest

from paretoshop.model.errors import InputError
from paretoshop.runs.execution import execute
from paretoshop.store.migrations import open_store
from paretoshop.studies.definition import read_definition
from paretoshop.studies.planning import plan_study, queue_studies
from paretoshop.studies.resuming import interrupted_twins

STUDY = """
seeds = 2
budget.generations = 3
instances = [{files = ["jobs.csv"]}]
algorithms = [{algorithm = "rahoual", islands = 3, seeds = [9, 4, 7]}, {algorithm = "nsga2"}]
"""
JOBS = "job,time,due\nLong,3.5,3\nShort,1,9\n"


@pytest.fixture
def store(tmp_path):
    with closing(open_store(f"sqlite:///{tmp_path}/studies.db")) as store:
        yield store


@pytest.fixture
def plan(store, tmp_path):
    def plan(text=STUDY, jobs=JOBS):
        (tmp_path / "jobs.csv").write_text(jobs)
        return plan_study(store, read_definition(text.encode()), folder=tmp_path)

    return plan


def twin_ids(store, *plans):
    return [twin and twin.id for twin in interrupted_twins(store, plans)]


def test_a_setting_keeps_its_own_seeds_and_islands_when_it_is_resumed(store, plan):
    [study] = queue_studies(store, [plan()])
    store.studies.cancel(study.id)
    store.studies.resume(study.id)
    runs = [(run.options["seed"], run.islands) for run in store.studies.contents(study.id)[2]]
    assert runs == [(4, 3), (7, 3), (9, 3), (1, 1), (2, 1)]
    assert store.queue.length() == 11


def test_a_cancelled_run_ends_with_its_last_island(store, plan):
    [study] = queue_studies(store, [plan()])
    claim = store.attempts.claim("worker", 60)
    store.studies.cancel(study.id)
    assert not store.runs.get(claim.run_id).has_ended
    execute(store, claim)
    assert store.studies.get(study.id).count("cancelled") == 5


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("rahoual", "morita", r"algorithms\[0\] on .*: islands: only auto and rahoual"),
        ("9, 4, 7", "9, 9", r"algorithms\[0\]\.seeds: should all differ"),
        ("islands = 3", "islands = 0", r"algorithms\[0\]\.islands: "),
    ],
)
def test_a_faulty_setting_is_named(plan, old, new, message):
    with pytest.raises(InputError, match=message):
        plan(STUDY.replace(old, new))


def test_only_the_same_study_is_gone_on_with(store, plan):
    [study] = queue_studies(store, [plan()])
    assert twin_ids(store, plan()) == [study.id]
    assert twin_ids(store, plan(STUDY.replace("seeds = 2", "seeds = 3"))) == [None]
    assert twin_ids(store, plan(jobs=JOBS.replace("9", "8"))) == [None]
    with_other_defaults = plan()
    with_other_defaults.instances[0].runs[0].options["params"]["pressure"] = 1.5
    assert twin_ids(store, with_other_defaults) == [None]


def test_a_finished_study_is_kept_only_beside_an_interrupted_one(store, plan):
    first, second, third = (plan(f'name = "{name}"{STUDY}') for name in "ABC")
    [finished] = queue_studies(store, [first])
    while claim := store.attempts.claim("worker", 60):
        execute(store, claim)
    assert twin_ids(store, first, second, third) == [None] * 3
    [stopped] = queue_studies(store, [second])
    store.studies.cancel(stopped.id)
    assert twin_ids(store, first, second, third) == [finished.id, stopped.id, None]
