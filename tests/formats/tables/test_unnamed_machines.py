"""Routings that do not say where their machines are."""

import pytest

from tests.support.sheets import imported, problems, report_on

ROUTES = {"Lid": [{"7": 3}, {"2": 4}], "Cap": [{"2": 2}, {"7": 5}]}
PAIRS = [[1, 12, 2, 30, 3, 8], [3, 9, 1, 14, 2, 25], [2, 6, 3, 40, 1, 11]]


def answers(text, **options):
    [question] = report_on(text, **options).questions
    return [choice.value for choice in question.choices]


def lines(rows, separator=","):
    return "\n".join(separator.join(map(str, row)) for row in rows)


@pytest.mark.parametrize("corner", ["job", "product"])
def test_numbers_that_jobs_share_may_name_their_machines(corner):
    text = f"{corner},seq,bay,duration\nLid,2,2,4\nLid,1,7,3\nCap,1,2,2\nCap,2,7,5"
    assert answers(text) == ["3=machine", "3=ignore"]
    jobs = imported(text, roles=["3=machine"]).routed_jobs
    assert {job.name: [step.times for step in job.route] for job in jobs} == ROUTES


def test_products_on_several_rows_are_separate_jobs_only_by_an_answer():
    text = "product,dept,duration\nLid,Saw,3\nLid,Mill,4\nCap,Mill,2\nCap,Saw,5"
    assert answers(text) == ["2=machine", "2=ignore"]
    assert [job.processing for job in imported(text, roles=["2=ignore"]).jobs] == [3, 4, 2, 5]


def test_steps_are_offered_where_nothing_else_may_name_the_machines():
    text = "product,seq,duration\nLid,1,3\nLid,2,4\nCap,1,2\nCap,2,5"
    assert answers(text) == ["2=machine", "2=ignore"]
    assert [job.processing for job in imported(text, roles=["2=machine"]).jobs] == [(3, 4), (2, 5)]


def test_a_product_in_two_colours_has_no_route():
    text = "product,colour,duration\nLid,Red,3\nLid,Blue,4\nCap,Red,2\nPot,Blue,5"
    assert len(imported(text).jobs) == 4


def test_numbered_steps_that_stand_for_machines_get_a_note():
    notes = report_on("part,op,time\nA,1,3\nA,2,4\nB,1,2\nB,2,5").notes
    assert notes == ["No column names the machines, so each number in 'op' is one."]


def test_a_step_called_ship_does_not_turn_the_table():
    text = "what,sku,secs\nShip,A,9\nCut,A,3\nShip,B,9\nCut,B,4"
    assert report_on(text).sheets[0].layout != "machines_in_rows"


@pytest.mark.parametrize(
    "text",
    [
        lines(PAIRS),
        lines(PAIRS, " "),
        lines(row[::-1] for row in PAIRS),
        lines([name, *row] for name, row in zip("XYZ", PAIRS, strict=True)),
        lines([0, time, 1, time + 1, 2, time + 2] for time in (5, 8, 13)),
    ],
)
def test_machines_numbers_between_the_times_are_no_times(text):
    assert "pairs of a machine and a time" in problems(text)


def test_pairs_are_read_below_the_counts_that_the_fault_asks_for():
    assert "as in '3 3'" in problems(lines(PAIRS, " "))
    last = imported("3 3\n" + lines(PAIRS, " ")).routed_jobs[-1]
    assert [list(step.times.values()) for step in last.route] == [[6], [40], [11]]


def test_stages_that_take_every_job_1_2_and_3_are_no_pairs():
    assert len(imported(lines([1, time, 2, 9, 3, 7] for time in (5, 8, 13))).machines) == 6


def test_routes_in_cells_without_other_times_are_an_unknown_layout():
    text = "Job,Path\nA,Saw(3) -> Mill(4)\nB,Mill(2) -> Saw(5)"
    assert "its whole route in one cell" in problems(text)
