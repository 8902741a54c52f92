"""A database's table, in which numbers under an unknown heading are seldom a machine's times."""

from statistics import median

from paretoshop.formats.report import Layout, Role
from paretoshop.formats.tables.notation.numerals import sure_number
from paretoshop.formats.tables.sheets import Column
from paretoshop.formats.tables.survey.roles import Mapped, Reason, holds_numbers
from paretoshop.formats.tables.survey.time_roles import seems_a_time

_LEAST_DESCRIPTIONS = 3  # columns
_UNLIKE = 50  # times as large
_SAMPLE = 20  # rows


def is_unexplained(column: Column, mapped: Mapped) -> bool:
    """Whether it is one of several times in such a table, and its heading does not say so."""
    if column.meaning or seems_a_time(column) or mapped.layout is not Layout.JOBS_IN_ROWS:
        return False
    return is_database_table(mapped) and len(mapped.all(Role.TIME)) > 1


def is_database_table(mapped: Mapped) -> bool:
    """Whether it has headings such as `order_id`, and several columns that only describe."""
    columns = mapped.table.columns
    has_field_names = 3 * sum("_" in each.heading for each in columns) >= len(columns)
    is_descriptive = len(mapped.guessed(Role.IGNORE)) >= _LEAST_DESCRIPTIONS
    return has_field_names and is_descriptive


def has_unlike_times(mapped: Mapped) -> bool:
    """Whether only one is headed as a time, or their sizes are far apart.

    Columns that were answered for still count, so that one answer does not silence the rest.
    """
    answered = [c for c, g in mapped.guesses.items() if g.reason is Reason.STATED and not c.meaning]
    times = list(filter(holds_numbers, {*mapped.all(Role.TIME), *answered}))
    sizes = list(filter(None, map(_usual_size, times)))
    are_apart = bool(sizes) and max(sizes) > _UNLIKE * min(sizes)
    return are_apart or sum(map(seems_a_time, times)) == 1


def _usual_size(column: Column) -> float:
    return median(sure_number(cell) or 0 for cell in column.cells[:_SAMPLE])
