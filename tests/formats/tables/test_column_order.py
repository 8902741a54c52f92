"""Numbered machines, and routes that do not follow their numbers."""

import pytest

from paretoshop.formats.reading import File, ImportOptions, examine
from paretoshop.formats.writers.instances import instance_file
from tests.support.sheets import imported, report_on

AS_TEXT = [1, 10, 11, 2, 3, 4, 5, 6, 7, 8, 9]


def table(numbers, heading="M{}"):
    """Each machine's time is its number."""
    return f"Job,{','.join(map(heading.format, numbers))}\nA,{','.join(map(str, numbers))}"


def route(text, **options):
    return list(imported(text, **options).jobs[0].processing)


@pytest.mark.parametrize("heading", ["Machine{}", "Stage {} (min)"])
def test_columns_that_were_sorted_as_text_follow_their_numbers(heading):
    assert route(table(AS_TEXT, heading)) == sorted(AS_TEXT)
    [note] = report_on(table(AS_TEXT, heading)).notes
    assert note.startswith("The machines seem sorted as text")
    assert note.endswith("set the option 'column_order' to 2-12.")


def test_so_do_rows_of_machines():
    text = "Machine,A,B\n" + "".join(f"M{number},{number},1\n" for number in AS_TEXT)
    assert route(text) == sorted(AS_TEXT)


@pytest.mark.parametrize("options", [{"column_order": ["2-12"]}, {"shop": "parallel"}])
def test_the_sheets_order_stays_if_it_is_asked_for_or_is_no_route(options):
    assert route(table(AS_TEXT), **options) == AS_TEXT
    assert report_on(table(AS_TEXT), **options).notes == []


def test_an_export_keeps_its_order():
    instance = imported(table(AS_TEXT), column_order=["2-12"])
    assert imported(instance_file(instance, "csv")) == instance


@pytest.mark.parametrize("numbers", [[3, 2, 1], [1, 10, 2]])
def test_any_other_order_is_the_route_with_a_note(numbers):
    assert route(table(numbers)) == numbers
    report = report_on(table(numbers))
    assert report.notes[0].startswith("The route follows the columns")
    assert report.questions == []


HEADINGS = f"Job,{','.join(f'Machine{number}' for number in range(1, 7))}\n"
ORDER = f"{HEADINGS}A,2,1,3,4,6,5\nB,6,5,4,3,2,1\nC,1,3,5,2,4,6"
TIMES = f"{HEADINGS}A,10,20,30,40,50,60\nB,9,9,9,9,9,9\nC,8,8,8,8,8,8"


def test_a_machine_order_may_be_headed_by_machines():
    first, second, *_ = imported(TIMES, ORDER).routed_jobs[0].route
    assert (first.times, second.times) == ({"2": 10}, {"1": 20})


def test_a_machine_order_does_not_pass_for_times_unnoticed():
    assert report_on(ORDER).notes[0].startswith("Each row has every machine's number once")
    [fault] = examine([File(ORDER.encode(), "machine_order.csv")], ImportOptions()).report.problems
    assert "import it with the times" in fault.message
