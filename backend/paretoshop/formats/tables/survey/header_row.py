"""Where a sheet's headings are, and which way round its table lies."""

import re
from collections import Counter
from statistics import median_low

from paretoshop.formats.tables.notation.dates import is_date
from paretoshop.formats.tables.notation.headings import (
    Meaning,
    may_name_a_product,
    meaning_of,
    meanings_of,
)
from paretoshop.formats.tables.notation.name_lists import is_bracketed
from paretoshop.formats.tables.notation.numerals import is_figure
from paretoshop.formats.tables.notation.placeholders import is_placeholder
from paretoshop.formats.tables.notation.words import plain_words
from paretoshop.formats.tables.sheets import Row

_SEARCHED_ROWS = 40
_CORNERS = (Meaning.NAME, Meaning.LABEL, Meaning.ROW_NUMBER, Meaning.RESOURCE, Meaning.STEP)
_FIELDS = (Meaning.DUE, Meaning.RELEASE, Meaning.WEIGHT, Meaning.FAMILY, Meaning.TIME)


def find_header(rows: list[Row]) -> int | None:
    """The index of the row of headings: the likeliest one above the first row of data."""
    usual = _usual_width(rows)
    ranks: dict[int, tuple[bool, int, int]] = {}
    for index, row in enumerate(rows[:_SEARCHED_ROWS]):
        filled = row.filled
        figures = sum(map(is_figure, filled))
        has_rival = any(width >= len(filled) for _, _, width in ranks.values())
        if _could_be_headings(row, has_rival) and len(filled) >= min(usual, 2):
            known = sum(map(_is_known_heading, filled))
            ranks[index] = (len(filled) >= usual - 1, known, len(filled))
        elif figures and _is_data(row, usual, below_headings=any(w for w, _, _ in ranks.values())):
            break
    return max(ranks, key=ranks.__getitem__, default=None)


def first_data_row(rows: list[Row]) -> int:
    """In a sheet without headings, the index of the first row below its titles."""
    least = min(_usual_width(rows), 2)
    return next(index for index, row in enumerate(rows) if len(row.filled) >= least)


def has_machines_in_rows(header: Row, rows: list[Row]) -> bool:
    first = min(next(i for i, cell in enumerate(row.cells) if cell) for row in [header, *rows[:1]])
    corner = meaning_of(header.cells[first]) if header.cells[first] else None
    headings = [cell for cell in header.cells[first + 1 :][:_SEARCHED_ROWS] if cell]
    above = meanings_of(headings)
    heads_machines = corner in (Meaning.RESOURCE, Meaning.STEP)
    if heads_machines and None in above:  # so a lone letter such as D is one more job
        above = [m if len(text) > 1 else None for text, m in zip(headings, above, strict=True)]
    if any(meaning in (*_FIELDS, Meaning.NAME) for meaning in above):
        return False
    if heads_machines and _has_column_of_names(header, rows[:_SEARCHED_ROWS], first):
        return False
    if heads_machines or _mostly(Meaning.ONE_JOB, above):
        return True
    labels = Counter(row.cell(first) for row in rows[:_SEARCHED_ROWS])
    if len(labels) > 1 and min(labels.values()) > 1:  # steps such as Ship, which jobs share
        return False
    sample = rows[:_SEARCHED_ROWS] + rows[-5:]
    beside = [_label_meaning(row, first) for row in sample]
    is_labelled = any(meaning in _FIELDS for meaning in beside) or (
        corner is None and _mostly(Meaning.ONE_MACHINE, beside)
    )
    return is_labelled and Meaning.ONE_MACHINE not in above


def _has_column_of_names(header: Row, rows: list[Row], first: int) -> bool:
    """Text under a heading such as `Order id` is no job's times."""
    return any(
        meaning_of(heading) in _CORNERS
        and all(row.cell(n)[:1].isalpha() and not is_placeholder(row.cell(n)) for row in rows)
        for n, heading in enumerate(header.cells[:_SEARCHED_ROWS])
        if n > first
    )


def _label_meaning(row: Row, first: int) -> Meaning | None:
    """Products have names such as P1, D, Family sofa and Quick release, which are no labels."""
    label = row.cell(first)
    if may_name_a_product(label) and all(map(is_figure, filter(None, row.cells[first + 1 :]))):
        return None
    return meaning_of(label) if _is_telling(plain_words(label)) else None


def _is_telling(words: str) -> bool:
    return (len(words) > 2 and not re.fullmatch(r"p ?\d+", words)) or words[:1] == "m"


def _mostly(meaning: Meaning, meanings: list[Meaning | None]) -> bool:
    return meanings.count(meaning) > len(meanings) / 2


def _usual_width(rows: list[Row]) -> int:
    """Of rows with figures in them, as titles have none."""
    sample = [row.filled for row in rows[:_SEARCHED_ROWS]]
    widths = [len(cells) for cells in sample if any(map(is_figure, cells))]
    return median_low(sorted(widths)[len(widths) // 2 :] or map(len, sample))


def _is_data(row: Row, usual: int, below_headings: bool) -> bool:
    """A title such as `Week, 51` has a figure too."""
    return below_headings or (len(row.filled) >= usual - 1 and sum(map(is_figure, row.filled)) > 1)


def _is_known_heading(cell: str) -> bool:
    """`n/a`, `[1, 2]` and `M1 -> M2` are values, whatever their words."""
    is_value = is_figure(cell) or is_placeholder(cell) or is_bracketed(cell) or "->" in cell
    return not is_value and meaning_of(cell) is not None


def _could_be_headings(row: Row, has_rival: bool) -> bool:
    """`has_rival` if a row above it could be the headings of all its cells."""
    figures = [cell for cell in row.filled if is_figure(cell) or is_date(cell)]
    if not figures:
        return True
    # Machines or jobs may go by numbers.
    if not all(cell.isdigit() for cell in figures):
        return False
    labels = [cell for cell in row.filled if len(cell) > 1 and _is_known_heading(cell)]
    if has_rival:  # so `Part no 7` is data, and so is a known word further right
        labels = [cell for cell in labels if cell is row.filled[0] and not re.search(r"\d", cell)]
    words = map(meaning_of, labels)
    counts = len(figures) > 2 and figures == [str(n + 1) for n in range(len(figures))]
    return any(meaning in _CORNERS for meaning in words) or (counts and not row.cells[0].isdigit())
