"""Columns of times whose order in the sheet is not the route, or may not be."""

import re
from collections import defaultdict

from paretoshop.formats.report import Role
from paretoshop.formats.tables.findings import Findings, listing
from paretoshop.formats.tables.sheets import Column, Sheet, Table
from paretoshop.formats.tables.survey.references import columns_named
from paretoshop.formats.tables.survey.roles import Mapped

_NUMBERED = re.compile(r"(\D*)([0-9]{1,9})(\D*)")


def put_in_order(table: Table, keys: list[str], sheets: list[Sheet], is_main: bool) -> None:
    """Apply the option `column_order`."""
    named = dict.fromkeys(c for key in keys for c in columns_named(key, table, sheets, is_main))
    _trade_places(table, list(named))


def undo_text_sorting(table: Table) -> None:
    """A pivot table leaves `M1, M10, M2` and so on to `M9`, which is nobody's route."""
    for series in _numbered_series(table.columns):
        if _is_sorted_as_text(list(series.values())):
            _trade_places(table, sorted(series, key=series.__getitem__))


def point_out_route(mapped: Mapped, findings: Findings) -> None:
    """Say which route was read where the machines' places and their numbers disagree."""
    times = mapped.all(Role.TIME)
    route = listing([column.label for column in times])
    if moved := sorted(column.number for column in times if column.moved_to):
        keys = f"{min(times, key=lambda column: column.number).key}-{moved[-1]}"
        findings.note(
            f"The machines seem sorted as text, so the route follows their numbers: {route}. "
            f"To go from left to right, set the option 'column_order' to {keys}."
        )
    elif any(list(s.values()) != sorted(s.values()) for s in _numbered_series(times)):
        findings.note(
            f"The route follows the columns, and not the machines' numbers: {route}. "
            "For another, set the option 'column_order'."
        )


def _trade_places(table: Table, columns: list[Column]) -> None:
    """Each keeps its number, so that faults point at the file."""
    for column, place in zip(columns, sorted(column.number for column in columns), strict=True):
        column.moved_to = place
    table.columns.sort(key=lambda column: column.place)


def _numbered_series(columns: list[Column]) -> list[dict[Column, int]]:
    """The columns whose headings differ only in a number, each with that number."""
    series: defaultdict[tuple[str, str], dict[Column, int]] = defaultdict(dict)
    for column in columns:
        if match := _NUMBERED.fullmatch(column.heading):
            series[match[1], match[3]][column] = int(match[2])
    return list(series.values())


def _is_sorted_as_text(numbers: list[int]) -> bool:
    """Only a whole run counts, as a route may well go from machine 10 to machine 2."""
    runs = (range(first, first + len(numbers)) for first in (0, 1))
    return any(numbers == sorted(run, key=str) != list(run) for run in runs)
