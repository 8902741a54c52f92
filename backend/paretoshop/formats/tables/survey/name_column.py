"""Which column names the jobs."""

from collections.abc import Sequence

from paretoshop.formats.report import Role
from paretoshop.formats.tables.notation.headings import Meaning
from paretoshop.formats.tables.notation.matching import mentions, says
from paretoshop.formats.tables.notation.vocabulary import Term
from paretoshop.formats.tables.sheets import Column, Table
from paretoshop.formats.tables.survey.operation_roles import (
    headed_as_machines,
    headed_as_steps,
    tells_steps,
)
from paretoshop.formats.tables.survey.roles import (
    Guess,
    Mapped,
    Reason,
    count_different,
    is_text,
    step_numbers,
)
from paretoshop.formats.tables.survey.time_roles import is_export

_LEAST_COUNTED = 4  # rows; fewer times may well run 1, 2, 3 by chance


def find_names(mapped: Mapped) -> None:
    free = mapped.free
    likeliest = _likeliest(mapped.table, free)
    if name := _order_column(mapped, likeliest) or likeliest:
        is_headed = name.heading and name.meaning not in (None, Meaning.TIME)
        mapped.guesses[name] = Guess(Role.NAME, Reason.HEADING if is_headed else Reason.NAMES)


def _likeliest(table: Table, free: Sequence[Column]) -> Column | None:
    headed = {column: column.meaning for column in free if column.heading}
    first = [column for column in free[:1] if column is table.columns[0] and table.header_row]
    ranks = [
        (column for column, meaning in headed.items() if meaning is Meaning.NAME),
        (column for column, meaning in headed.items() if meaning is Meaning.LABEL),
        (column for column in free if headed.get(column) is None and is_text(column)),
        (column for column, meaning in headed.items() if meaning is Meaning.ROW_NUMBER),
        (column for column in headed if _is_headed(column, Term.ORDER)),
        (column for column in first if not column.heading or _labels_rows(column, free[1:])),
    ]
    for rank in ranks:
        if candidates := [column for column in rank if any(column.cells)]:
            return next(filter(_is_unique, candidates), candidates[0])
    return None


def _labels_rows(first: Column, others: Sequence[Column]) -> bool:
    """Names under a corner that says `Time`, or numbers in a run beside several times."""
    if first.meaning is Meaning.TIME:
        return is_text(first)
    times = [c for c in others if c.meaning in (None, Meaning.ONE_MACHINE) and not is_text(c)]
    if first.meaning or first.measure.unit or len(times) < 2 or not _counts_up(first.cells):
        return False
    are_marked = all(time.meaning or time.measure.unit for time in times)
    return len(first.cells) >= (_LEAST_COUNTED - 1 if are_marked else _LEAST_COUNTED) and (
        are_marked or first.cells[0] in ("0", "1")
    )


def _counts_up(cells: list[str]) -> bool:
    numbers = step_numbers(cells) if all(map(str.isdecimal, cells)) else None
    return bool(numbers and numbers == list(range(numbers[0], numbers[0] + len(cells))))


def _order_column(mapped: Mapped, likeliest: Column | None) -> Column | None:
    """The order or the routing, where the likeliest names are those of rows, steps or products."""
    filled = [column for column in mapped.free if any(column.cells)]
    ranks = (
        [column for column in filled if _is_headed(column, term)]
        for term in (Term.WORK_ORDER, Term.ORDER, Term.ROUTING)
    )
    orders = next(filter(None, ranks), None)
    if not orders or likeliest is None or mentions(likeliest.heading, Term.JOB):
        return None
    order = max(orders, key=lambda column: len(set(column.cells)))
    is_number = says(order.heading, Term.ORDER, Term.WORK_ORDER) and not is_text(order)
    if is_number and not order.meaning and likeliest.meaning is not Meaning.NAME:
        return order  # numbers under `Shop order` are no times
    if not (mapped.one(Role.MACHINE) or headed_as_machines(filled)):
        has_steps = any(map(tells_steps, filled))
        if has_steps and _is_unique(likeliest) and _owns_steps(order, likeliest, filled):
            return order
        is_better = is_export(mapped) or not _is_unique(likeliest)
        return order if is_better and _is_unique(order) else None
    if likeliest in orders and not is_export(mapped):
        return None
    if is_export(mapped) and not says(order.heading, Term.ROUTING):
        return order
    return order if _owns_steps(order, likeliest, filled) else None


def _owns_steps(order: Column, likeliest: Column, filled: Sequence[Column]) -> bool:
    """Whether each order has numbered steps, and the `likeliest` names are those of the steps."""
    steps = next((c for c in headed_as_steps(filled) if not _is_unique(c)), None)
    if steps is None or _is_unique(order) or says(likeliest.heading, Term.PRODUCT):
        return False
    has_routes = count_different(order.cells, steps.cells) == len(order.cells)
    names_steps = count_different(likeliest.cells, steps.cells) == len(set(likeliest.cells))
    return has_routes and names_steps


def _is_headed(column: Column, term: Term) -> bool:
    """Short times under `Mo` are those of a machine."""
    is_telling = column.meaning or len(column.heading) > 2 or min(map(len, column.cells)) > 3
    return bool(is_telling) and says(column.heading, term)


def _is_unique(column: Column) -> bool:
    return len(set(column.cells)) == len(column.cells)
