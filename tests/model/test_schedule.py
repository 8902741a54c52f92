"""The reference evaluator against small schedules, whose arithmetic is spelt out."""

import numpy as np
import pytest

from paretoshop.model.errors import InputError
from paretoshop.model.limits import MAX_NUMBER
from paretoshop.model.objectives import OBJECTIVES
from paretoshop.model.schedule import build_schedule, evaluate
from tests.support.instances import make_instance, on_calendar

SETUPS = {"families": ["x", "y"], "times": [[0, 2], [3, 0]], "initial": [1, 4]}
FLOW = make_instance(
    "flow",
    [[3, 4], [2, 0], [1, 5]],
    SETUPS,
    family="xyy",
    release=[0, 7, 2],
    due=[6, 30, -1],
    weight=[2, 1, 3],
)
WEEK = {"days": ["mon", "tue", "wed", "thu", "fri"], "hours": ["08:00-16:00"]}
FROM_FRIDAY = on_calendar(FLOW, {"unit": "hours", "start": "2027-01-08", **WEEK})
# A ends at 8, B at 10 and C at 15. That is Monday at 15:00, and C is due on Thursday at 15:00.
VALUES = {
    "makespan": 15,
    "total_flowtime": 8 + 3 + 13,
    "max_flowtime": 13,
    "total_weighted_completion": 2 * 8 + 10 + 3 * 15,
    "total_tardiness": 2 + 0 + 16,
    "total_weighted_tardiness": 2 * 2 + 0 + 3 * 16,
    "max_tardiness": 16,
    "tardy_jobs": 2,
    "total_calendar_tardiness": 2 + 0 + 4 * 24,
    "total_weighted_calendar_tardiness": 2 * 2 + 0 + 3 * 4 * 24,
    "max_calendar_tardiness": 4 * 24,
    "max_earliness": 20,
    "total_setup": 2 * (1 + 2),
    "total_workload": (3 + 2 + 1) + (4 + 0 + 5),
    "max_workload": 4 + 0 + 5,
    "moves": 0,  # there is no previous plan to move from
}


def test_operations_in_a_flow_shop():
    assert build_schedule(FLOW, [["A", "B", "C"]]).operations == [
        ("A", "M1", 1, 4, 1),
        ("A", "M2", 4, 8, 1),  # the setup ran before the job arrived
        ("B", "M1", 7, 9, 2),  # waits for its release
        ("B", "M2", 10, 10, 2),  # takes no time, but still needs its setup
        ("C", "M1", 9, 10, 0),
        ("C", "M2", 10, 15, 0),
    ]


@pytest.mark.parametrize("name", OBJECTIVES)
def test_each_objective(name):
    assert evaluate(FROM_FRIDAY, [["A", "B", "C"]], [name]) == [VALUES[name]]


def test_unrelated_machines_with_their_own_setups_and_one_left_idle():
    other = {"families": ["y", "x"], "times": [[0, 7], [9, 0]]}
    times = [[1, 2, 3], [4, 5, 6], [7, 8, 9]]
    instance = make_instance("parallel", times, [SETUPS, SETUPS, other], family="xyy")
    assert build_schedule(instance, [["C"], [], ["B", "A"]]).operations == [
        ("C", "M1", 4, 11, 4),
        ("B", "M3", 0, 6, 0),
        ("A", "M3", 13, 16, 7),
    ]


def test_a_job_without_a_due_date_is_neither_late_nor_early():
    instance = make_instance("single", [5, 5], due=[5, None])
    assert evaluate(instance, [["A", "B"]], ["tardy_jobs", "max_earliness"]) == [0, 0]


def test_decimals_add_up_as_on_paper():
    instance = make_instance("single", [0.1, 0.2], due=[None, 0.3])
    assert evaluate(instance, [["A", "B"]], ["makespan", "tardy_jobs"]) == [0.3, 0]


def test_whole_values_are_exact_integers_however_large():
    large = MAX_NUMBER - 1
    instance = make_instance("single", [0.5, large, 0.5], weight=[0, 0, large])
    [value] = evaluate(instance, [["A", "B", "C"]], ["total_weighted_completion"])
    assert (value, type(value)) == (large * MAX_NUMBER, int)


@pytest.mark.parametrize(
    ("sequences", "problem"),
    [
        ([["A", "B"], ["C"]], "expected 1, got 2"),
        ([["A", "B"]], "job 'C' should appear once, not 0 times"),
        ([["A", "B", "C", "A"]], "job 'A' should appear once, not 2 times"),
        ([["A", "B", "C", "D"]], "there is no job 'D'"),
        (None, "should be a valid list, not None"),
    ],
)
def test_sequences_that_are_no_schedule_are_refused(sequences, problem):
    with pytest.raises(InputError) as error:
        build_schedule(FLOW, sequences)
    assert str(error.value) == f"sequences: {problem}"


@pytest.mark.parametrize("kind", [tuple, iter, np.array])
def test_any_ordered_collection_stands_for_a_list(kind):
    order, names = ["C", "A", "B"], ["makespan", "total_flowtime"]
    assert evaluate(FLOW, kind([kind(order)]), kind(names)) == evaluate(FLOW, [order], names)


@pytest.mark.parametrize(
    ("change", "problem"),
    [
        ({"instance": FLOW.to_dict()}, "instance: should come from"),
        ({"sequences": ["A", "B", "C"]}, "sequences[0]: should be a valid list, not 'A'"),
        ({"sequences": [{"A", "B", "C"}]}, "sequences[0]: should be a list, as a set has no order"),
        ({"objectives": "makespan"}, "objectives: should be a valid list, not 'makespan'"),
        ({"objectives": ["makspan"]}, "objectives: unknown objective 'makspan'. Did you mean"),
    ],
)
def test_a_slip_in_an_argument_is_named(change, problem):
    arguments = {"instance": FLOW, "sequences": [["A", "B", "C"]], "objectives": ["makespan"]}
    with pytest.raises(InputError) as error:
        evaluate(**arguments | change)
    assert str(error.value).startswith(problem)
