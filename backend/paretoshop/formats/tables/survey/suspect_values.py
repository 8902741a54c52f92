"""Rows and cells that can be read as they stand, but probably mean something else."""

import re
from datetime import date

from paretoshop.formats.report import Role
from paretoshop.formats.tables.findings import Findings, listing
from paretoshop.formats.tables.notation.heading_units import has_foreign_unit
from paretoshop.formats.tables.notation.matching import says
from paretoshop.formats.tables.notation.numerals import CLOCK, sure_number
from paretoshop.formats.tables.notation.vocabulary import Term
from paretoshop.formats.tables.sheets import Column, Skipped
from paretoshop.formats.tables.survey.roles import Mapped, Reason
from paretoshop.formats.tables.survey.time_roles import seems_a_time
from paretoshop.formats.tables.survey.totals import ends_with_sums, is_summary
from paretoshop.model.errors import quoted

_DAY_ZERO = date(1899, 12, 30)  # of spreadsheets
_FIRST_DAY, _LAST_DAY = ((date(year, 1, 1) - _DAY_ZERO).days for year in (2020, 2050))
_DAY_AND_MONTH = re.compile(r"(0?[1-9]|[12]\d|3[01])\.(0[1-9]|1[0-2])")
_HEAVY = 100
_DWARFING = 20  # times the longest other time
_SAMPLE = 20  # rows


def point_out_oddities(mapped: Mapped, has_start: bool, findings: Findings) -> None:
    _rows_like_totals(mapped, findings)
    for column in mapped.all(Role.DUE, Role.RELEASE):
        _dates_as_numbers(column, has_start, findings)
        if _shows_clock(column) and not any(map(_shows_clock, mapped.all(Role.TIME))):
            findings.note(
                f"{column.label} was read as time since the schedule's start. "
                "If it holds times of day, add their dates and set the option 'start'."
            )
    for column in mapped.all(Role.DUE):
        if {cell for cell in set(column.cells) if cell.startswith("-")} == {"-1"}:
            findings.note(
                f"-1 under {column.label} was read as overdue. For no due date, empty the cell."
            )
    for column in mapped.all(Role.TIME):
        if has_foreign_unit(column.heading) and not column.measure.unit:
            findings.note(f"The unit of {column.label} is not known, so it was not converted.")
    for column in mapped.guessed(Role.TIME):
        if _dwarfs_other_times(column, mapped):
            findings.note(f"{column.label} was read as a machine, though far above the others.")
        if says(column.heading, Term.LAG):
            findings.note(f"{column.label} was read as a machine, which takes one job at a time.")
    for column in mapped.all(Role.WEIGHT):
        if mapped.guesses[column].reason is Reason.HEADING and _is_like_a_mass(column):
            findings.note(
                f"{column.label} was read as the jobs' importance. "
                f"If it is a mass, set the option 'roles' to {column.key}=ignore."
            )


def _rows_like_totals(mapped: Mapped, findings: Findings) -> None:
    table, names = mapped.table, mapped.one(Role.NAME)
    if names is None or table.turned:
        return
    totals = [number for number, kind in table.skipped.items() if kind is Skipped.TOTALS]
    # Among subtotals, jobs follow totals as a matter of course.
    is_closed = bool(totals) and table.positions[0] < totals[0]
    is_closed = is_closed and not any(totals[0] < row < totals[-1] for row in table.positions)
    odd = [
        f"{table.record_name(position)} ({quoted(name)})"
        for position, name in zip(table.positions, names.cells, strict=True)
        if (is_closed and position > totals[-1]) or is_summary(name)
    ]
    records = set(table.positions)
    if ends_with_sums([row for row in table.sheet.rows if row.number in records]):
        findings.note(
            f"{quoted(names.cells[-1])} was read as a job, though it is the sum of the others. "
            "If it holds totals, name it Total."
        )
    if odd:
        findings.note(f"These were read as jobs, but may belong to the totals: {listing(odd)}.")


def _dates_as_numbers(column: Column, has_start: bool, findings: Findings) -> None:
    """A unit in the heading says that the numbers are meant."""
    cells = list(filter(None, column.cells))
    if not cells or column.measure.unit:
        return
    if all(_FIRST_DAY <= (sure_number(cell) or 0) < _LAST_DAY for cell in cells):
        kind = "a spreadsheet's date that has lost its format"
    elif all(map(_DAY_AND_MONTH.fullmatch, cells)):
        kind = "a date without its year"
    else:
        return
    cause = f"{quoted(cells[0])} looks like {kind}"
    if has_start:
        advice = "write whole dates, or put the numbers' unit in the heading"
        findings.fault(column.fault(f"{cause}; {advice}", column.cells.index(cells[0])))
    else:
        findings.note(f"{column.label} was read as numbers, though {cause}.")


def _shows_clock(column: Column) -> bool:
    """As `11:30` does, under a heading without a unit."""
    first = next(filter(None, column.cells), "")
    return bool(CLOCK.fullmatch(first)) and not column.measure.unit


def _dwarfs_other_times(column: Column, mapped: Mapped) -> bool:
    """Under a heading that says nothing of time, as a size or an amount would."""
    if mapped.guesses[column].reason is not Reason.NUMBERS or seems_a_time(column):
        return False
    least = min(sure_number(cell) or 0 for cell in column.cells[:_SAMPLE])
    others = [time for time in mapped.all(Role.TIME) if time is not column]
    numbers = (sure_number(cell) for time in others for cell in time.cells[:_SAMPLE])
    return bool(others) and all(n is not None and least > _DWARFING * n for n in numbers)


def _is_like_a_mass(column: Column) -> bool:
    is_heavy = any((sure_number(cell) or 0) > _HEAVY for cell in set(column.cells))
    return is_heavy and says(column.heading, Term.WEIGHT_OR_MASS)
