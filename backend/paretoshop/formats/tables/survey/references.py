"""How the options `sheet`, `uses` and `roles` name sheets and columns."""

import re
from collections.abc import Iterator
from enum import StrEnum
from typing import TypeVar

from paretoshop.formats.tables.sheets import Column, Sheet, Table
from paretoshop.model.errors import InputError, quoted, unknown_name

Kind = TypeVar("Kind", bound=StrEnum)

NO_COLUMN = "none"  # `none=time` answers that no column holds times
_RANGE = re.compile(r"([0-9]{1,7})(?:-([0-9]{1,7}))?")


def entries(option: str, entries: list[str], kind: type[Kind]) -> Iterator[tuple[str, Kind]]:
    for entry in entries:
        key, _, value = entry.rpartition("=")
        if not key:
            raise InputError(
                f"{option}: {quoted(entry)} should be a name, = and one of: {', '.join(kind)}"
            )
        if value.strip().lower() not in list(kind):
            raise InputError(f"{option}: {unknown_name(option[:-1], value, kind)}")
        yield key.strip(), kind(value.strip().lower())


def sheets_named(name: str, sheets: list[Sheet]) -> list[Sheet]:
    """By name, with or without a file's extension, or by number from 1."""
    for wanted in (name.casefold(), name.casefold().rpartition(".")[0]):
        if found := [sheet for sheet in sheets if sheet.name.casefold() == wanted]:
            return [sheet for sheet in found if not sheet.caption] or found
    if name in map(str, range(1, len(sheets) + 1)):
        return [sheets[int(name) - 1]]
    raise InputError(unknown_name("sheet", name, dict.fromkeys(sheet.name for sheet in sheets)))


def columns_named(key: str, table: Table, sheets: list[Sheet], is_main: bool) -> list[Column]:
    """A heading holds for every sheet, and a number for the sheet of times, unless one is named."""
    sheet_name, _, name = key.rpartition("!")
    if sheet_name and not any(column.heading == key for column in table.columns):
        if table.sheet not in sheets_named(sheet_name, sheets):
            return []
    else:
        sheet_name, name = "", key
    if span := _RANGE.fullmatch(name):
        numbers = range(int(span[1]), int(span[2] or span[1]) + 1)
        found = [c for c in table.columns if c.number in numbers and (sheet_name or is_main)]
    else:
        found = [c for c in table.columns if c.heading.casefold() == name.casefold()]
    if key == NO_COLUMN:
        return found
    elsewhere = (
        cell.casefold() for sheet in sheets for row in sheet.rows[:40] for cell in row.cells
    )
    if table.columns and is_main and not found and (span or name.casefold() not in elsewhere):
        headings = [column.heading or str(column.number) for column in table.columns[:50]]
        raise InputError(f"roles: {unknown_name('column', name, headings)}")
    return found
