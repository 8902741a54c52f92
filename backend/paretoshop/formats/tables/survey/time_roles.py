"""Which numbers are times.

In a tidy table the columns of numbers are peers, and each is a machine. Where a row has one time,
as in an export of orders or a routing sheet, its heading must speak for it.
"""

from paretoshop.formats.report import Layout, Role
from paretoshop.formats.tables.notation.heading_units import is_rate
from paretoshop.formats.tables.notation.headings import Meaning
from paretoshop.formats.tables.notation.matching import mentions, says
from paretoshop.formats.tables.notation.vocabulary import Term
from paretoshop.formats.tables.sheets import Column, Table
from paretoshop.formats.tables.survey.roles import (
    Guess,
    Mapped,
    Reason,
    holds_dates,
    holds_numbers,
    is_text,
)

_OF_STAGES = (None, Meaning.ONE_MACHINE)
_EXPORT_COLUMNS = 9
_EXPORT_DESCRIPTIONS = 6  # columns that are surely no machines


def is_export(mapped: Mapped) -> bool:
    """Whether the table is a system's list of orders, where most columns are not for planning."""
    columns = mapped.table.columns
    if not is_mostly_descriptions(mapped.table):
        return False
    numbers = [c for c in columns if c.meaning in _OF_STAGES and holds_numbers(c)]
    has_lots = any(column.meaning in (Meaning.QUANTITY, Meaning.SETUP) for column in columns)
    if any(map(_names_machines, columns)):
        return has_lots or bool(numbers)
    # Without a column of machines the numbers may be stages, and one of them may be called Run.
    stages = [c for c in numbers if (c.meaning or seems_a_time(c)) and not is_other_time(c)]
    if sum(not is_run_time(column) for column in stages) > 1 or len(numbers) > len(columns) / 2:
        return False
    if any(column.meaning is Meaning.TIME for column in columns):
        return has_lots or bool(numbers)
    return has_lots and any(is_run_time(c) and _has_time_word(c) for c in stages)


def is_mostly_descriptions(table: Table) -> bool:
    if table.turned or not table.header_row or len(table.columns) < _EXPORT_COLUMNS:
        return False
    described = [c for c in table.columns if c.meaning not in _OF_STAGES or is_text(c)]
    return len(described) >= _EXPORT_DESCRIPTIONS


def is_run_time(column: Column) -> bool:
    """Whether the heading says that it holds the time of the row's work."""
    return column.meaning is Meaning.TIME or says(column.heading, Term.RUN_TIME)


def seems_a_time(column: Column) -> bool:
    has_words = column.measure.unit not in (None, "measure") or mentions(
        column.heading, Term.DURATION, Term.HOURS, Term.MINUTES
    )
    return (has_words or is_run_time(column)) and not holds_dates(column)


def is_other_time(column: Column) -> bool:
    """Whether the heading speaks of something else than the work, as `Queue time` does."""
    return mentions(column.heading, Term.OTHER_TIME, Term.SETUP) or holds_rates(column)


def holds_rates(column: Column) -> bool:
    """Whether its unit says so, as `pcs/h` does, or its words."""
    return is_rate(column.heading) or says(column.heading, Term.RATE)


def keep_one_time(mapped: Mapped) -> None:
    """Where a row has one time, take the role from the columns that have less to speak for them."""
    times, in_export = mapped.all(Role.TIME), is_export(mapped)
    if mapped.layout is not Layout.OPERATIONS and not in_export:
        return
    guessed = mapped.guessed(Role.TIME)
    ranks = [
        [column for column in times if column not in guessed],
        [column for column in times if is_run_time(column) and not _is_idle(column)],
        [column for column in times if seems_a_time(column) and not is_other_time(column)],
        [column for column in times if in_export and holds_numbers(column)],
    ]
    best = next(filter(None, ranks), times)
    if best is ranks[0] and mapped.layout is not Layout.OPERATIONS and len(best) > 1:
        return
    for column in guessed:
        # In a short table an unknown column is there for a reason, so it is asked about.
        is_unused = in_export or best is ranks[0] or is_other_time(column) or is_text(column)
        if column not in best and is_unused:
            mapped.guesses[column] = Guess(Role.IGNORE, Reason.NOT_THE_TIME)


def _names_machines(column: Column) -> bool:
    is_headed = column.meaning is Meaning.RESOURCE
    return is_headed or (says(column.heading, Term.MACHINE, Term.CENTRE) and is_text(column))


def _has_time_word(column: Column) -> bool:
    return bool(column.measure.unit) or mentions(column.heading, Term.DURATION)


def _is_idle(column: Column) -> bool:
    return not holds_numbers(column) and (holds_dates(column) or not any(column.cells))
