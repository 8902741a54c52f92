"""The roles of a routing sheet's columns: machine, step, operation, wait and predecessors."""

import re
from collections.abc import Iterable, Sequence

from paretoshop.formats.report import Role
from paretoshop.formats.tables.notation.headings import Meaning
from paretoshop.formats.tables.notation.matching import says
from paretoshop.formats.tables.notation.name_lists import is_bracketed, names_in
from paretoshop.formats.tables.notation.numerals import is_figure
from paretoshop.formats.tables.notation.vocabulary import Term
from paretoshop.formats.tables.sheets import Column
from paretoshop.formats.tables.survey.roles import (
    count_different,
    holds_numbers,
    is_text,
    step_numbers,
)
from paretoshop.formats.tables.survey.time_roles import is_run_time

_NO_STEP = ("", "-", "0")
_NUMBERED_MACHINE = re.compile(r".*\d\]?|(.* )?[A-Z]")


def machine_column(free: Sequence[Column], insist: bool) -> Column | None:
    """The likeliest one. Where none names machines, each stage is one."""
    stages = [column for column in free if column.meaning is Meaning.STEP]
    others = [column for column in free if insist and not column.meaning and is_text(column)]
    kinds = filter(tells_steps, free)
    return next(iter([*headed_as_machines(free), *stages, *others, *kinds]), None)


def tells_steps(column: Column) -> bool:
    """Whether it is headed as the names or numbers of steps, or as their kinds."""
    is_kind = says(column.heading, Term.OPERATION) and is_text(column)
    return column.meaning is Meaning.STEP or is_kind


def assigns_machines(free: Sequence[Column], least: int, has_time: bool) -> bool:
    """Whether jobs that have one row and one time each are told where they may run.

    The column must name at `least` so many machines.
    """
    machines = headed_as_machines(free)
    numbers = [
        column
        for column in free
        if column.meaning in (None, Meaning.ONE_MACHINE) and column not in machines
    ]
    has_time = has_time or any(map(is_run_time, free)) or sum(map(holds_numbers, numbers)) == 1
    cells = next((set(column.cells) for column in machines), set())
    return has_time and len({name for cell in cells for name in names_in(cell)}) >= least


def route_columns(free: Sequence[Column], jobs: Sequence[str], insist: bool) -> dict[Role, Column]:
    """The columns that number and name the steps, and set them up.

    `jobs` has each row's job.
    """
    stages = [column for column in free if column.meaning is Meaning.STEP]
    stages += [column for column in free if says(column.heading, Term.STEP)]
    unnamed = [column for column in free if insist and not column.meaning and is_text(column)]
    counters = [
        column
        for column in free
        if column.meaning is Meaning.ROW_NUMBER and not _goes_with_jobs(column, jobs)
    ]
    numbered = [column for column in [*stages, *unnamed, *counters] if step_numbers(column.cells)]
    numbered += filter(_is_mostly_numbered, stages)  # so that the odd cell is reported
    numbered += (column for column in counters if all(map(is_figure, set(column.cells))))  # 3.5
    step = _first(
        column
        for column in numbered
        if len(set(column.cells)) < len(column.cells) or (column in stages and len(set(jobs)) == 1)
    )
    labels = [*stages, *(column for column in free if says(column.heading, Term.OPERATION))]
    label = _first(column for column in labels if column is not step and any(column.cells))
    setup = _first(filter(holds_setup_times, free))
    found = {Role.STEP: step, Role.OPERATION: label, Role.SETUP: setup}
    return {role: column for role, column in found.items() if column}


def job_shop_role(column: Column, jobs: Sequence[str], by_operation: bool) -> Role | None:
    """A role that only a job shop has a use for."""
    if says(column.heading, Term.AFTER) and any(column.cells):
        of_steps = by_operation and (_names_steps(column, jobs) or _lists_steps(column, jobs))
        return Role.IGNORE if of_steps else Role.AFTER
    if by_operation and says(column.heading, Term.WAIT):
        return Role.WAIT
    if by_operation and says(column.heading, Term.OPERATION_FAMILY):
        return Role.OPERATION_FAMILY
    return None


def headed_as_machines(free: Sequence[Column]) -> list[Column]:
    terms = (Term.MACHINE, Term.MACHINES, Term.CENTRE)
    surely = [column for column in free if column.meaning is Meaning.RESOURCE]
    likely = [column for column in free if says(column.heading, *terms) and any(column.cells)]
    columns = surely + likely or list(filter(_holds_machines, free))
    return [*(c for c in columns[1:] if _divides_centres(c, columns[0])), *columns]


def _divides_centres(machines: Column, centres: Column) -> bool:
    """Whether every row names its machine as well as its work centre, and some centre has two."""
    is_headed = says(centres.heading, Term.CENTRE) and not says(machines.heading, Term.CENTRE)
    counts = count_different(centres.cells), count_different(machines.cells)
    return is_headed and all(machines.cells) and counts[0] < counts[1]


def headed_as_steps(free: Sequence[Column]) -> list[Column]:
    """Those of them that hold numbers."""
    meanings = (Meaning.STEP, Meaning.ROW_NUMBER)
    headed = (c for c in free if c.meaning in meanings or says(c.heading, Term.STEP))
    return [column for column in headed if step_numbers(column.cells)]


def _holds_machines(column: Column) -> bool:
    """Such as `L1` under `Line`, or `[1, 2, 3]` under a heading that is not known."""
    if says(column.heading, Term.MACHINE_KIND) and is_text(column):
        return all(map(_NUMBERED_MACHINE.fullmatch, column.cells))
    is_open = not column.meaning and not says(column.heading, Term.AFTER, Term.TOOL, Term.LABOUR)
    return is_open and all(map(is_bracketed, column.cells))


def holds_setup_times(column: Column) -> bool:
    """Unlike `Setup code` or `Setup cost`, its heading says no more than that."""
    is_headed = column.meaning is Meaning.SETUP and says(column.heading, Term.SETUP_TIME)
    return is_headed and any(column.cells) and not is_text(column)


def _goes_with_jobs(column: Column, jobs: Sequence[str]) -> bool:
    """Whether it is the same on all of a job's rows."""
    return len(set(zip(jobs, column.cells, strict=False))) == len(set(jobs)) > 0


def _is_mostly_numbered(column: Column) -> bool:
    return sum(map(str.isdecimal, column.cells)) > len(column.cells) / 2


def _names_steps(column: Column, jobs: Sequence[str]) -> bool:
    """Whether a column of predecessors only repeats the route: each names the row above."""
    first, *cells = column.cells
    if first not in _NO_STEP or set(cells) - {""} <= set(jobs):
        return False
    others = (c.cells for c in column.table.columns if c is not column and c.cells is not jobs)
    return any(
        all(cell in (*_NO_STEP, above) for cell, above in zip(cells, other, strict=False))
        for other in others
    )


def _lists_steps(column: Column, jobs: Sequence[str]) -> bool:
    """Whether some cell names several predecessors, and all are steps and no jobs."""
    lists = list(map(names_in, set(column.cells)))
    names = {name for each in lists for name in each}
    steps = (c for c in column.table.columns if c.meaning is Meaning.STEP)
    are_steps = names.isdisjoint(jobs) and any(names <= set(step.cells) for step in steps)
    return are_steps and max(map(len, lists)) > 1


def _first(columns: Iterable[Column]) -> Column | None:
    return next(iter(columns), None)
