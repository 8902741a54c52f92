from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from paretoshop import InputError, solve
from paretoshop.algorithms.heuristics import kak
from paretoshop.model.schedule import evaluate
from tests.support.fronts import pareto_front
from tests.support.instances import instances, make_instance, random_instance

OBJECTIVES = ["total_flowtime", "max_earliness"]


def plain_instances(most_jobs):
    return instances(
        "single",
        jobs=st.integers(1, most_jobs),
        decimals=st.just(0),
        dues=st.just(True),
        releases=st.just(False),
        setups=st.none(),
    )


def as_printed(instance):
    """The values of every sequence that section 4.2 generates."""

    def slack(job):
        return -float("inf") if job.due is None else job.due - job.time_on(0)

    def values_of(jobs):
        return evaluate(instance, [[job.name for job in jobs]], OBJECTIVES)

    spt = sorted(instance.jobs, key=lambda job: (job.time_on(0), slack(job)))
    found, least = [values_of(spt)], values_of(sorted(spt, key=slack))[1]
    while found[-1][1] != least:
        left, placed, time = list(spt), [], 0
        while left:
            placed.append(next(job for job in left if slack(job) - time <= found[-1][1] - 1))
            left.remove(placed[-1])
            time += placed[-1].time_on(0)
        found.append(values_of(placed))
    return found


@given(plain_instances(12))
def test_the_front_is_the_printed_steps_filtered(instance):
    result, printed = solve(instance, OBJECTIVES, "kak"), as_printed(instance)
    assert [point.values for point in result.front] == pareto_front(printed)
    assert result.evaluations == len(printed)


@given(plain_instances(5))
def test_both_objectives_reach_their_optimum(instance):
    front = solve(instance, OBJECTIVES, "kak").front
    orders = permutations(job.name for job in instance.jobs)
    best = pareto_front(evaluate(instance, [order], OBJECTIVES) for order in orders)
    assert front[0].values == best[0]
    assert front[-1].values[1] == best[-1][1]


def test_short_steps_change_nothing(monkeypatch):
    instance = random_instance("single", 12, releases=False, setups=None)
    whole = solve(instance, OBJECTIVES, "kak")
    monkeypatch.setattr(kak, "STEP_JOBS", 12)
    stepwise = solve(instance, OBJECTIVES, "kak")
    assert stepwise.generations > whole.generations
    assert stepwise.front == whole.front


@pytest.mark.parametrize(
    ("instance", "reason"),
    [
        (random_instance("flow", releases=False, setups=None), "a single machine"),
        (random_instance("single", dues=False), "due dates"),
        (random_instance("single", setups=None), "release dates"),
        (random_instance("single", releases=False), "changeovers"),
    ],
)
def test_other_shops_are_refused_with_the_reason(instance, reason):
    with pytest.raises(InputError, match=reason):
        solve(instance, ["total_flowtime"], "kak")


@pytest.mark.parametrize(
    ("ties", "order"),
    [("least_slack", [1, 0, 2]), ("most_slack", [2, 0, 1]), ("file_order", [0, 1, 2])],
)
def test_ties_between_equally_short_jobs(ties, order):
    instance = make_instance("single", [4, 4, 4], due=[2, 1, 3])
    [point] = solve(instance, OBJECTIVES, "kak", params={"ties": ties}).front
    assert point.sequences == [[instance.jobs[job].name for job in order]]


@given(plain_instances(12), st.sampled_from(["most_slack", "file_order"]))
def test_ties_do_not_change_the_fronts_values(instance, ties):
    usual, other = (solve(instance, OBJECTIVES, "kak", params=p) for p in ({}, {"ties": ties}))
    assert [point.values for point in other.front] == [point.values for point in usual.front]
