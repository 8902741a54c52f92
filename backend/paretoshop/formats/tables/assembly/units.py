"""The one unit in which an instance's times are counted."""

from collections.abc import Sequence
from itertools import repeat

from paretoshop.formats.tables.assembly.values import SECONDS, ask_for_unit, own_unit
from paretoshop.formats.tables.findings import Findings
from paretoshop.formats.tables.notation.dates import is_date
from paretoshop.formats.tables.notation.numerals import CLOCK
from paretoshop.formats.tables.notation.placeholders import is_placeholder
from paretoshop.formats.tables.sheets import Column
from paretoshop.model.errors import quoted

_CLOCK_UNITS = ("h:mm", "m:ss")


def common_unit(
    times: Sequence[Column], moments: Sequence[Column], stated: str | None, findings: Findings
) -> str | None:
    """The unit that was stated, or else the shortest that the times show; None if none does."""
    if stated:
        return stated
    columns = [*times, *moments]
    shown = {column: _units_shown(column) for column in columns}
    units = set().union(*shown.values()) - {None}
    if len(units) > 1 and not units <= {*SECONDS, *_CLOCK_UNITS}:
        first, *_ = named = [column for column in columns if shown[column] - {None}]
        other = next((column for column in named if shown[column] != shown[first]), first)
        one, another = (" and ".join(sorted(filter(None, shown[c]))) for c in (other, first))
        place = first.position
        if first.table.sheet is not other.table.sheet:
            place += f" of {quoted(first.table.sheet.name)}"
        advice = "working days differ in length, so use one unit, or dates"
        findings.stop(other.fault(f"is in {one}, but {place} in {another}; {advice}"))
    bare = next((column for column in columns if None in shown[column]), None)
    if bare and (len(units) > 1 or units & set(_CLOCK_UNITS)):
        ask_for_unit(findings)
        cause = "names no unit, unlike other times; set the option 'time_unit'"
        findings.stop(bare.fault(cause))
    if bare and bare in times and units == {"days"}:
        findings.note(f"{bare.label} names no unit, and was read as days, like the other times.")
    plain_units = [unit for unit in (*SECONDS, "days", "weeks") if unit in units]
    return next(iter(plain_units), "minutes" if units else None)


def _units_shown(column: Column) -> set[str | None]:
    """None stands for a bare number."""
    measures = column.row_measures or repeat(column.measure)
    units: set[str | None] = set()
    for cell, (headed, _) in set(zip(column.cells, measures, strict=False)):
        if cell in ("", "0") or is_placeholder(cell) or cell.startswith("#"):  # a failed formula
            continue
        if cell.isdigit() and len(cell) != len("20270301"):
            units.add(headed)
        elif CLOCK.fullmatch(cell):
            units.add(headed or "h:mm")
        elif not is_date(cell):
            units.add(own_unit(cell) or headed)
    return units
