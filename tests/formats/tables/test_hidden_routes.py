"""Job shops and schedules that look like a flow shop's table of times."""

import pytest

from tests.support.sheets import imported, problems, report_on

TIMES = "14,9,30\n8,21,17\n25,6,11\n"
ELIGIBLE = "order,machine,hours\nA,P1,3\nA,P2,4\nA,P3,6\nB,P1,2\nB,P3,5"


def by_name(names, corner=""):
    return f"{corner},M1,M2\n" + "\n".join(f"{name},3,4" for name in names.split())


def routes(text, **options):
    return [[step.times for step in job.route] for job in imported(text, **options).routed_jobs]


@pytest.mark.parametrize("order", ["2,1,3\n3,2,1\n1,3,2", "1,0,2\n2,1,0\n0,2,1"])
def test_a_machine_order_below_the_times_holds_no_further_jobs(order):
    assert "the lower half seems to hold the machine of each time" in problems(TIMES + order)


def test_short_jobs_below_long_ones_are_jobs():
    assert len(imported(TIMES + "2,1,3\n3,3,1\n1,3,2").jobs) == 6


@pytest.mark.parametrize("names", ["O11 O12 O21", "J1_O1 J1_O2 J2_O1", "j0101 j0201 j0202"])
def test_rows_that_are_named_as_operations_are_no_jobs(names):
    assert "a row for each step and a column for each machine" in problems(by_name(names))
    assert len(imported(by_name(names), layout="jobs_in_rows").jobs) == 3
    assert len(imported(by_name(names, "Order")).jobs) == 3


@pytest.mark.parametrize("names", ["O11 O12 O13", "O11 O21 O31", "O11 O13 O21", "J11 J12 J21"])
def test_other_numbered_rows_are_jobs(names):
    assert len(imported(by_name(names)).jobs) == 3


def test_machines_listed_in_one_order_may_be_a_choice():
    [question] = report_on(ELIGIBLE).questions
    assert (question.option, question.assumed) == ("shop", "job")
    assert routes(ELIGIBLE)[1] == routes(ELIGIBLE, shop="job")[1] == [{"P1": 2}, {"P3": 5}]
    choices = [[{"P1": 3, "P2": 4, "P3": 6}], [{"P1": 2, "P3": 5}]]
    assert routes(ELIGIBLE, shop="parallel") == choices


def test_machines_in_different_orders_are_routes():
    text = ELIGIBLE + "\nC,P3,1\nC,P1,1"
    assert report_on(text).questions == []
    assert "set the option 'shop' to job" in problems(text, shop="parallel")


def test_the_jobs_of_several_instances_do_not_share_machines():
    rows = (f"{job[0]},{job},Saw,3\n{job[0]},{job},Mill,4" for job in ["a1", "a2", "b1", "b2"])
    text = "dataset,job,machine,time\n" + "\n".join(rows)
    assert "several instances" in problems(text)
    assert len(imported(text, roles=["dataset=ignore"]).jobs) == 4


def test_suborders_are_not_each_others_steps():
    text = "order_id,suborder_id,machine,time\nA,A1,Saw,3\nA,A2,Mill,4\nB,B1,Saw,5"
    assert routes(text) == [[{"Saw": 3}], [{"Mill": 4}], [{"Saw": 5}]]


def test_starts_and_ends_are_no_times():
    assert "starts or ends" in problems("A,0,4\nB,4,9\nC,9,11\nD,11,20\nE,22,25")


def test_a_schedule_without_durations_has_no_times():
    rows = (f"{n},A,M{n},{n * 5},{n * 5 + 4}" for n in range(4))
    [question] = report_on(",Job,Machine,Start Time,End Time\n" + "\n".join(rows)).questions
    assert question.choices[0].value == "none=time"


def test_a_name_with_two_numbers_is_no_date():
    jobs = imported("What,Cut\nLot 1 - Part 21,3\nLot 2 - Part 22,4").jobs
    assert [job.name for job in jobs] == ["Lot 1 - Part 21", "Lot 2 - Part 22"]
