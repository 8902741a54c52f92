"""Units that no heading states: those in the option `units`, and in columns of their own."""

from paretoshop.formats.report import Role
from paretoshop.formats.tables.notation.headings import Meaning, has_own_symbol
from paretoshop.formats.tables.notation.matching import mentions, says
from paretoshop.formats.tables.notation.measures import Measure
from paretoshop.formats.tables.notation.numerals import readings
from paretoshop.formats.tables.notation.vocabulary import Term
from paretoshop.formats.tables.sheets import Column, Sheet, Table
from paretoshop.formats.tables.survey.references import columns_named
from paretoshop.formats.tables.survey.roles import (
    DURATIONS,
    Guess,
    Mapped,
    Reason,
    holds_numbers,
    is_text,
)
from paretoshop.formats.tables.survey.time_roles import seems_a_time
from paretoshop.model.errors import InputError, quoted


def state_units(table: Table, entries: list[str], sheets: list[Sheet], is_main: bool) -> None:
    """Apply the option `units` to the table's columns."""
    _tell_symbols_from_units(table)
    for entry in entries:
        key, _, text = entry.rpartition("=")
        measure = Measure.parse(text.strip())
        if not key or measure is None:
            raise InputError(
                f"units: {quoted(entry)} should be a column, = and a unit, "
                "such as Run=hours, Run=seconds/piece or Run=minutes/1000"
            )
        try:
            columns = columns_named(key.strip(), table, sheets, is_main)
        except InputError as error:
            raise InputError(str(error).replace("roles:", "units:", 1)) from None
        for column in columns:
            column.stated_measure = measure._replace(per=measure.per or column.measure.per)


def find_unit_columns(mapped: Mapped) -> None:
    for column in mapped.free:
        if _holds_base_quantities(column):
            if not mapped.one(Role.BASE_QUANTITY):
                mapped.guesses[column] = Guess(Role.BASE_QUANTITY, Reason.HEADING)
        elif _holds_units(column):
            mapped.guesses[column] = Guess(Role.UNIT, Reason.UNITS)


def apply_unit_columns(mapped: Mapped) -> None:
    """Give the times the measures that their rows state."""
    for column in mapped.all(Role.UNIT):
        times = [time for time in _governed(column, mapped) if not time.measure.unit]
        parsed = {cell: Measure.parse(cell) for cell in set(column.cells)}
        for time in times:
            rows = (parsed[cell] or Measure() for cell in column.cells)
            per = time.measure.per
            time.row_measures = [Measure(row.unit, row.per or per) for row in rows]
        if not times and column in mapped.guessed(Role.UNIT):
            mapped.guesses[column] = Guess(Role.IGNORE, Reason.UNITS)
    for column in mapped.all(Role.BASE_QUANTITY)[:1]:
        counts = list(map(base_quantity, column.cells))
        for time in mapped.all(Role.TIME):
            if not (time.stated_measure and time.stated_measure.per):
                measures = zip(
                    time.row_measures or [time.measure] * len(counts), counts, strict=True
                )
                time.row_measures = [each._replace(per=n or each.per) for each, n in measures]
    _pass_on_corner_unit(mapped)


def base_quantity(cell: str) -> float | None:
    """None unless it is surely one positive number."""
    values = set(readings(cell).values())
    return values.pop() if len(values) == 1 and min(values) > 0 else None


def _tell_symbols_from_units(table: Table) -> None:
    """Beside `Processing time (P)`, `Due date (D)` is not in days."""
    symbolic = [c for c in table.columns if has_own_symbol(c.heading)]
    if not all(column.measure.unit for column in symbolic):
        for column in symbolic:
            column.stated_measure = column.measure._replace(unit=None)


def _holds_base_quantities(column: Column) -> bool:
    if says(column.heading, Term.PER):
        return set(column.cells) <= {"1", "10", "100", "1000"}
    return says(column.heading, Term.BASE_QUANTITY) and holds_numbers(column)


def _holds_units(column: Column) -> bool:
    """Bare letters, such as S and D, need a heading that says so."""
    if not is_text(column):
        return False
    cells = set(column.cells) - {""}
    if mentions(column.heading, Term.UNIT_WORD):
        return any(map(Measure.parse, cells))
    return all(map(Measure.parse, cells)) and max(map(len, cells)) > 2 and not column.meaning


def _governed(units: Column, mapped: Mapped) -> list[Column]:
    """A lone column of units holds for all times. Of several, each holds for its neighbour."""
    times = mapped.all(*DURATIONS)
    is_for_setups = mentions(units.heading, Term.SETUP_TIME)
    every = mapped.all(Role.UNIT) + [
        c for c, g in mapped.guesses.items() if g.reason is Reason.UNITS
    ]
    if is_for_setups:
        return mapped.all(Role.SETUP)
    if mentions(units.heading, Term.OTHER_TIME):
        return []
    if len(set(every)) == 1:
        return times
    before = [c for c in mapped.table.columns if c.place < units.place][-1:]
    if before and (before[0] in times or seems_a_time(before[0])):
        return [column for column in before if column in times]
    after = [time for time in times if time.place == units.place + 1]
    return after or mapped.all(Role.TIME)


def _pass_on_corner_unit(mapped: Mapped) -> None:
    """`Time (min)` over the jobs' names says what stands beside them."""
    names = mapped.one(Role.NAME)
    if names and names.meaning is Meaning.TIME and names.measure.unit:
        for time in mapped.guessed(Role.TIME):
            if not time.measure.unit:
                time.stated_measure = names.measure
