from datetime import datetime

from paretoshop import Instance, carried_over, update_plan
from tests.support.exports import OFFICE
from tests.support.instances import make_instance
from tests.support.replans import WEEK, old_order, shop, updated


def test_a_plan_that_is_kept_differs_in_nothing():
    update = updated(5)
    difference = update.difference(old_order(update.instance))
    assert (difference.moves, difference.machines) == (0, [])
    assert (difference.became_late, difference.saved) == ([], [])
    assert [job.completion for job in difference.jobs] == [7, 11, 6]
    assert [job.planned_completion for job in difference.jobs] == [7, 11, 6]


def test_moves_make_one_job_late_and_save_another():
    update = updated(5, instance=shop(calendar=WEEK))
    difference = update.difference([["B/1", "C/1"], ["A/2", "C/2"], [], ["B/2", "A/3"]])
    assert (difference.became_late, difference.saved, difference.moves) == (["A"], ["B"], 2)
    first = difference.jobs[0]
    assert first.planned_completion_date == datetime(2027, 3, 2, 12)
    assert (first.completion_date, first.tardiness) == (datetime(2027, 3, 2, 13), 1)
    by_machine = {each.machine: each for each in difference.machines}
    assert list(by_machine) == ["Mill 1", "Mill 2", "Booth"]
    assert by_machine["Mill 1"].moved == ["C/2"]
    assert [dict(each) for each in by_machine["Mill 2"].left] == [
        {"id": "C/2", "machine": "Mill 1"}
    ]


def test_lateness_runs_on_through_nights_and_holidays():
    saw = make_instance("single", [6, 4], due=[8, 20]).to_dict()
    saw = Instance.from_dict(saw | {"calendar": OFFICE})  # its Thursday has 8 hours
    update = update_plan(saw, [["A", "B"]], 0)
    jobs = update.difference([["B/1", "A/1"]]).jobs
    assert {job.job: (job.tardiness, job.calendar_tardiness, job.late_by) for job in jobs} == {
        "A": (2, 89 * 3600, "3 days 17 hours"),
        "B": (0, 0, None),
    }


def test_a_job_is_saved_if_the_unchanged_plan_would_make_it_late():
    update = updated(5, down=[{"machine": "Mill 2", "end": 30}])
    moved = [["B/1", "C/1"], ["A/2", "C/2"], [], ["A/3", "B/2"]]
    assert update.difference(moved).saved == []
    assert update.difference(moved, unchanged=carried_over(update.instance)).saved == ["C"]


def test_new_and_cancelled_work_is_listed_by_machine():
    update = updated(5, cancelled=["C"], added=[{"name": "D", "route": [{"times": {"Saw": 1}}]}])
    difference = update.difference(carried_over(update.instance))
    assert [(each.machine, each.new, each.gone) for each in difference.machines] == [
        ("Saw", ["D/1"], ["C/1"]),
        ("Mill 2", [], ["C/2"]),
    ]
    assert (difference.moves, difference.jobs[-1].planned_completion) == (0, None)
