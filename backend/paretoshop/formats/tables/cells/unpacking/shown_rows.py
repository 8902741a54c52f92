"""A sheet's values and its markup, put together as the rows that a spreadsheet shows."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence

from paretoshop.formats.tables.cells.unpacking.cell_texts import Cell, CellTexts
from paretoshop.formats.tables.cells.unpacking.markup import Markup, Merge

Rows = dict[int, list[Cell]]  # by number, in order, without the empty ones


def shown_rows(values: Iterable[Sequence[object]], markup: Markup) -> Rows:
    text_of = CellTexts().__getitem__
    rows: Rows = {number: list(map(text_of, row)) for number, row in enumerate(values, 1)}
    for (number, column), shown in markup.shown.items():
        _put(rows.setdefault(number, []), column, shown)
    rows = {number: rows[number] for number in sorted(rows) if any(rows[number])}
    numbers = list(rows)
    for merge in markup.merges:
        if cell := _merged_value(rows, merge):
            for number in among(numbers, [range(merge.top + 1, merge.bottom + 1)]):
                _put(rows[number], merge.column, cell)
    return rows


def among(numbers: list[int], spans: Iterable[range]) -> list[int]:
    """Those of the sorted `numbers` that lie in any of the `spans`."""
    parts = (numbers[bisect_left(numbers, s.start) : bisect_left(numbers, s.stop)] for s in spans)
    return sorted(set().union(*parts))


def filled_columns(rows: Rows) -> list[int]:
    return sorted({number for row in rows.values() for number, cell in enumerate(row, 1) if cell})


def _merged_value(rows: Rows, merge: Merge) -> Cell | None:
    """A heading over two rows is left in the first. Unlike data, its row has no figure."""
    top = rows.get(merge.top, [])
    has_figure = any(not isinstance(cell, str) or cell[:1].isdigit() for cell in top)
    return top[merge.column - 1] if has_figure and merge.column <= len(top) else None


def _put(cells: list[Cell], column: int, cell: Cell) -> None:
    cells += [""] * (column - len(cells))
    cells[column - 1] = cell
