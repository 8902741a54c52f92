"""Every lane of the vector kernels against the reference evaluator."""

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from paretoshop.algorithms.line_problem import LineProblem
from paretoshop.kernels.evaluation import evaluate_orders
from paretoshop.kernels.lanes import LANES
from paretoshop.kernels.shop import MEDIUM, NARROW, WIDE
from paretoshop.model.limits import MAX_NUMBER
from paretoshop.model.schedule import evaluate
from tests.support import probes
from tests.support.instances import (
    SHOPS,
    dated_instances,
    instances,
    make_instance,
    objectives_for,
    random_instance,
    random_sequences,
)
from tests.support.reference import exchanged, in_user_units, inserted, line_values, without

LONGEST = {NARROW: 99, MEDIUM: 40_000, WIDE: 10**11}


def check_insertions(problem, sequences, name, start=0):
    plan = probes.laid_out(problem, sequences)
    home = next(line for line, names in enumerate(sequences) if name in names)
    job = probes.remove(plan, home, sequences[home].index(name))
    probes.lay_out(problem.shop, plan)
    rest = without(sequences, name)
    for line, names in enumerate(rest):
        for first in range(min(start, len(names)), len(names) + 1, LANES):
            moves = probes.insertions(problem.shop, plan, line, first, job)
            assert moves == min(LANES, len(names) + 1 - first)
            for lane in range(moves):
                expected = line_values(problem, inserted(rest, line, first + lane, name), line)
                assert in_user_units(problem, plan.prices[:, lane]) == expected


def check_exchanges(problem, sequences, blocks, start=0):
    plan = probes.laid_out(problem, sequences)
    for line, names in enumerate(sequences):
        places = len(names) - sum(blocks) + 1
        for first in range(start, places, LANES):
            moves = probes.exchanges(problem.shop, plan, line, first, *blocks)
            assert moves == min(LANES, places - first)
            for lane in range(moves):
                after = exchanged(sequences, line, first + lane, *blocks)
                expected = line_values(problem, after, line)
                assert in_user_units(problem, plan.prices[:, lane]) == expected


@pytest.mark.parametrize("width", LONGEST)
@pytest.mark.parametrize("shop", SHOPS)
@settings(max_examples=25)
@given(data=st.data())
def test_every_lane_holds_the_values_of_its_move(shop, width, data):
    instance = data.draw(instances(shop, jobs=st.integers(1, 12), longest=st.just(LONGEST[width])))
    problem = LineProblem(instance, objectives_for(instance))
    assume(problem.shop.width == width)
    sequences = random_sequences(instance, data.draw(st.integers(0, 99)))
    start = data.draw(st.integers(0, 2))
    blocks = data.draw(st.tuples(st.integers(1, 3), st.integers(0, 3), st.integers(1, 3)))
    check_insertions(problem, sequences, "J0", start)
    check_exchanges(problem, sequences, blocks, start)


@settings(max_examples=40)
@given(dated_instances(jobs=st.sampled_from([5, 1, 35]), longest=st.sampled_from([99, 3, 10**5])))
def test_every_lane_counts_the_pauses_in_calendar_time(instance):
    objectives = ["total_weighted_calendar_tardiness", "makespan", "max_calendar_tardiness"]
    problem, sequences = LineProblem(instance, objectives), random_sequences(instance)
    check_insertions(problem, sequences, "J0")
    check_exchanges(problem, sequences, (1, 1, 2))


@pytest.mark.parametrize("width", LONGEST)
@pytest.mark.parametrize("setups", [None, "each"])
@pytest.mark.parametrize(
    ("shop", "jobs", "machines"),
    [("single", 32, 1), ("single", 64, 1), ("flow", 33, 9), ("flow", 67, 4), ("parallel", 75, 2)],
)
def test_lines_longer_than_a_vector(shop, jobs, machines, width, setups):
    instance = random_instance(shop, jobs, machines, longest=LONGEST[width], setups=setups)
    problem = LineProblem(instance, objectives_for(instance))
    assert problem.shop.width == width
    names = [job.name for job in instance.jobs]
    sequences = [names[:5], names[5:]] if shop == "parallel" else [names]
    check_insertions(problem, sequences, "J0")
    for blocks in [(1, 0, 1), (1, 0, 40), (31, 0, 1), (1, 32, 1)]:
        check_exchanges(problem, sequences, blocks)


def ending_at(makespan, **columns):
    return make_instance("single", [1, 2, makespan - 3], **columns)


def changing_for(time):
    setups = {"families": ["x"], "times": [[time]], "initial": [time]}
    return make_instance("flow", [[1, 0, 0, 0]] * 2, setups, family="xx")


NO_DUES = {"due": [None, None, 0]}
LIMITS = [
    (ending_at(2**16 - 1), "makespan", NARROW),
    (ending_at(2**16), "makespan", MEDIUM),
    (ending_at(2**16 - 1, **NO_DUES), "tardy_jobs", NARROW),
    (ending_at(2**16 - 2, release=[0, 0, 1]), "max_flowtime", NARROW),
    (ending_at(2**16 - 1, release=[0, 0, 1]), "max_flowtime", MEDIUM),
    (ending_at(2**30 - 1, **NO_DUES), "max_earliness", MEDIUM),
    (ending_at(2**30, **NO_DUES), "max_earliness", WIDE),
    (ending_at(2**31), "makespan", WIDE),
    (ending_at(2**30 - 1), "total_flowtime", WIDE),
    (ending_at(9, due=[10 - 2**31, None, None]), "total_tardiness", NARROW),
    (ending_at(9, due=[9 - 2**31, None, None]), "total_tardiness", WIDE),
    (ending_at(9, due=[9 - 2**31, 0, 0]), "tardy_jobs", WIDE),
    (ending_at(9, due=[2**31 - 1, 0, 0]), "max_earliness", NARROW),
    (ending_at(9, due=[2**31 + 1, 0, 0]), "max_earliness", WIDE),
    (ending_at(9, due=[MAX_NUMBER, 0, 0]), "total_tardiness", NARROW),
    (ending_at(9, due=[MAX_NUMBER, -MAX_NUMBER, 0]), "max_earliness", WIDE),
    (ending_at(2**16 - 1, weight=[2**15 - 1, 1, 0]), "total_weighted_completion", NARROW),
    (ending_at(2**16 - 1, weight=[2**15, 1, 0]), "total_weighted_completion", WIDE),
    (changing_for(2**15 - 2), "total_setup", NARROW),
    (changing_for(2**29 - 2), "total_setup", WIDE),
    (ending_at(MAX_NUMBER, weight=[2300, 1, 1]), "total_weighted_completion", WIDE),
]


@pytest.mark.parametrize(("instance", "objective", "width"), LIMITS)
def test_values_at_the_limits_of_each_width(instance, objective, width):
    problem = LineProblem(instance, [objective])
    assert problem.shop.width == width
    names = [job.name for job in instance.jobs]
    for name in names:
        check_insertions(problem, [names], name)
    check_exchanges(problem, [names[::-1]], (1, 0, 1))


@pytest.mark.parametrize("jobs", [11, 13, 19, 37])
def test_a_job_without_a_due_date_is_never_late_where_floats_skip_whole_numbers(jobs):
    times = [MAX_NUMBER - 1] * (jobs - 1) + [MAX_NUMBER - 5]
    instance = make_instance("single", times, due=[0] + [None] * (jobs - 1))
    problem = LineProblem(instance, ["tardy_jobs", "total_tardiness"])
    sequences = [[job.name for job in instance.jobs]]
    values = evaluate_orders(problem.shop, problem.order(sequences)[None])[0]
    assert in_user_units(problem, values) == evaluate(instance, sequences, problem.objective_names)
    check_insertions(problem, sequences, "A")
