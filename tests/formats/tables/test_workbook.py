from concurrent.futures import ThreadPoolExecutor
from datetime import date, datetime, time, timedelta
from itertools import chain, repeat
from time import sleep
from types import SimpleNamespace

import pytest

from paretoshop.formats.tables.cells import workbook
from paretoshop.model import limits
from tests.support.sheets import edited, imported, ods, problems, report_on, xls, xlsx

JOBS = [["job", "Cut", "due"], ["007", 1.125, 10], [8, 0.1 + 0.2, 77]]
MATRIX = [[None, "007", 8], ["007", 0, 2], [8, 3, 0]]
WRITERS = pytest.mark.parametrize("write", [xlsx, xls, ods])


@WRITERS
def test_a_workbook_reads_like_text(write):
    sheets = {
        "Read me": [["Fill in the next sheet"]],
        "Jobs": [["Plan"], [], *JOBS],
        "Wash": MATRIX,
    }
    text = "job,Cut,due\n007,1.125,10\n8,0.3,77\n", ",007,8\n007,0,2\n8,3,0\n"
    assert imported(write(sheets)) == imported(*text)


@WRITERS
def test_dates_and_durations_keep_their_type(write):
    rows = [
        ["job", "Cut", "due"],
        ["A", time(1, 30), date(2027, 3, 2)],
        ["B", time(0, 5), datetime(2027, 3, 1, 6, 0)],
        ["C", time(0, 1), datetime(2027, 3, 2, 0, 0)],
    ]
    jobs = imported(write({"Jobs": rows}), start="2027-03-01").jobs
    assert [(job.processing, job.due) for job in jobs] == [(90, 2880), (5, 360), (1, 2880)]


def test_a_duration_may_pass_a_day():
    rows = [["job", "Cut"], ["A", timedelta(hours=26, minutes=1)]]
    assert imported(xlsx({"Jobs": rows})).jobs[0].processing == 1561


def test_the_sheet_is_asked_for_but_a_hidden_one_is_not_offered():
    data = xlsx({"May": JOBS, "June": JOBS[:2], "Old": JOBS}, hidden=["Old"])
    [question] = report_on(data).questions
    assert [choice.value for choice in question.choices] == ["May", "June"]
    assert len(imported(data, sheet="june").jobs) == 1


def test_a_changeover_sheet_may_name_its_machine():
    jobs = [["job", "Cut", "Weld"], ["007", 1, 2], [8, 3, 4]]
    instance = imported(xlsx({"Jobs": jobs, "Setups Weld": MATRIX}))
    assert [table.times for table in instance.setups] == [((0, 0), (0, 0)), ((0, 2), (3, 0))]


def test_a_fault_has_the_place_that_the_spreadsheet_shows():
    rows = [[], [], [None, "job", "Cut"], [None, "A", 1], [None, "B", "x"]]
    assert "row 5, column C ('Cut'): should be" in problems(xlsx({"Jobs": rows}))


@pytest.mark.parametrize(
    ("cell", "shown"),
    [('<c r="C3" t="e"><f>X()</f><v>#N/A</v></c>', "#N/A"), ('<c r="C3"><f>1</f><v/></c>', "#NOT")],
)
def test_a_failed_formula_is_not_an_empty_cell(cell, shown):
    data = edited(xlsx({"Jobs": JOBS}), '<c r="C3"><v>77</v></c>', cell)
    assert f"row 3, column C ('due'): should be a plain number, not '{shown}" in problems(data)


def test_a_failed_formula_in_ods_or_xls_is_not_an_empty_cell():
    error = '"string" office:string-value="" calcext:value-type="error"><text:p>#DIV/0!'
    as_ods = edited(ods({"Jobs": JOBS}), '"float" office:value="77"><text:p>77', error)
    for data in as_ods, xls({"Jobs": [*JOBS[:2], [8, 1, "#DIV/0!"]]}):
        assert "row 3, column C ('due'): should be a plain number, not '#DIV/0!'" in problems(data)


def test_threads_can_read_at_once():
    with ThreadPoolExecutor(4) as pool:
        instances = list(pool.map(imported, [xlsx({"Jobs": JOBS})] * 4))
    assert [len(instance.jobs) for instance in instances] == [2] * 4


@pytest.mark.parametrize(
    ("limit", "value", "message"),
    [("MAX_WORKBOOK_MEMORY", 50 * 2**20, "of memory"), ("MAX_WORKBOOK_SECONDS", 0, "seconds")],
)
def test_a_parser_that_does_not_cap_itself_is_ended(monkeypatch, tmp_path, limit, value, message):
    parser = tmp_path / "parser.py"
    parser.write_text("import time\nheld = b'x' * 10**8\ntime.sleep(60)")
    monkeypatch.setattr(workbook, "_PARSER", parser)
    monkeypatch.setattr(limits, limit, value)
    assert message in problems(xlsx({"Jobs": JOBS}))


def test_a_busy_machine_is_not_held_against_a_workbook(monkeypatch):
    moments = chain([0], repeat(2 * limits.MAX_WORKBOOK_SECONDS))
    clock = SimpleNamespace(monotonic=lambda: next(moments), sleep=sleep)
    monkeypatch.setattr("paretoshop.formats.tables.cells.workbook.time", clock)
    assert imported(xlsx({"Jobs": [["job", "Cut"], ["A", 3]]})).jobs[0].processing == 3
