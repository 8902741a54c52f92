from itertools import pairwise

import pytest
from hypothesis import given

from paretoshop import InputError, Instance, build_schedule, explain
from paretoshop.model.numbers import plain
from paretoshop.model.operation_facts import operation_facts
from tests.support.instances import make_instance
from tests.support.plants import WORKSHOP, WORKSHOP_SEQUENCES
from tests.support.replans import PLAN, WEEK, old_order, shop, updated
from tests.support.schedules import plans

WORK = ("own_work", "feeding", "queue")


def stretches(why):
    return [(link.cause, link.operation, link.start, link.end, link.downtime) for link in why.chain]


@given(plans())
def test_each_chain_adds_up_to_its_jobs_completion(plan):
    instance, sequences = plan
    schedule = build_schedule(instance, sequences)
    described = zip(schedule.operations, operation_facts(instance, schedule), strict=True)
    operations = {(facts.id, each.machine): (each, facts) for each, facts in described}
    for job, outcome in schedule.outcomes.items():
        why = explain(instance, sequences, job)
        assert [0, *(link.end for link in why.chain)] == [
            *(link.start for link in why.chain),
            plain(outcome.completion),
        ]
        assert sum(share.time for share in why.causes) == pytest.approx(why.completion, rel=1e-12)
        assert why.earliest <= why.completion
        for link in why.chain:
            busy = pytest.approx(link.end - link.start - link.downtime, abs=1e-9)
            if link.cause in WORK:
                operation, facts = operations[link.operation, link.machine]
                assert (operation.start, operation.end, facts.time) == (link.start, link.end, busy)
                assert (link.cause == "own_work") == (operation.job == job)
            elif link.cause == "changeover":
                assert operations[link.operation, link.machine][0].setup == busy
        assert all(a.cause != "release" for _, a in pairwise(why.chain))


def test_a_chain_runs_through_other_jobs_waits_and_changeovers():
    why = explain(shop(calendar=WEEK), PLAN, "B")
    assert stretches(why) == [
        ("queue", "A/1", 0, 4, 0),
        ("queue", "A/2", 4, 9, 0),
        ("wait", "A/2", 9, 10, 0),
        ("queue", "A/3", 10, 12, 0),
        ("changeover", "B/2", 12, 14, 0),
        ("own_work", "B/2", 14, 16, 0),
    ]
    assert why.summary == (
        "Job 'B' ends Tuesday 2 March 16:00, 1 hour late. Most of the time until then goes to "
        "job 'A' (11 hours, above all on 'Mill 1'), its own work (2 hours) and changeovers "
        "(2 hours). Alone it could end Monday 1 March 12:00."
    )


def test_feeders_and_downtime_are_told_apart():
    why = explain(Instance.from_dict(WORKSHOP), WORKSHOP_SEQUENCES, "Gate")
    assert stretches(why)[0] == ("feeding", "Frame/1", 0, 7, 4)
    shares = {share.cause: share.time for share in why.causes}
    assert shares == {"feeding": 10, "wait": 8, "own_work": 5, "downtime": 4}


def test_a_job_that_cannot_be_on_time_even_alone():
    why = explain(make_instance("flow", [[3, 4]], release=[2], due=[8]), [["A"]], "A")
    assert (why.hopeless, stretches(why)[0]) == (True, ("release", None, 0, 2, 0))
    assert why.summary.endswith("even alone: it would end at 9 at the earliest.")


@pytest.mark.parametrize(("job", "message"), [("Z", "job: .*'Z'"), ("C", "finished already")])
def test_only_an_open_job_is_explained(job, message):
    instance = updated(12).instance
    with pytest.raises(InputError, match=message):
        explain(instance, old_order(instance), job)
