"""Layouts that are known only well enough to be refused in one line."""

import re
from string import digits

from paretoshop.formats.report import Role
from paretoshop.formats.tables.findings import Findings
from paretoshop.formats.tables.notation.headings import Meaning, meaning_of
from paretoshop.formats.tables.notation.matching import says
from paretoshop.formats.tables.notation.name_lists import names_in
from paretoshop.formats.tables.notation.numerals import is_figure
from paretoshop.formats.tables.notation.route_numbers import (
    are_machine_time_pairs,
    ends_in_machine_order,
    name_operations,
)
from paretoshop.formats.tables.notation.vocabulary import Term, any_word
from paretoshop.formats.tables.notation.words import plain_words
from paretoshop.formats.tables.sheets import Column
from paretoshop.formats.tables.survey.roles import Mapped
from paretoshop.formats.tables.survey.unread_routes import spells_routes

_SPACED_NUMBERS = re.compile(r"\S+( +[\d.,]+)+")
_NUMBERED_STEP = rf"(?:{any_word(Term.STAGE)}|o|task) ?(\d+)"
_SAMPLE = 20  # rows
_LONGEST_BENCHMARK = 2000  # rows


def refuse_unknown_layout(mapped: Mapped, findings: Findings) -> None:
    sheet, columns = mapped.table.sheet, mapped.table.columns
    lines = [row.filled for row in sheet.rows[:_SAMPLE]]
    is_guess = mapped.all(Role.TIME) == mapped.guessed(Role.TIME)
    if sheet.separator and all(len(line) == 1 for line in lines) and _are_spaced(lines):
        cause = "numbers are parted by spaces"
    elif is_guess and (
        _are_pairs(columns)
        or _share_their_steps(columns)
        or are_machine_time_pairs(_rows(mapped, _SAMPLE))
    ):
        cause = "the columns seem to be pairs of a machine and a time"
    elif is_guess and ends_in_machine_order(_rows(mapped, _LONGEST_BENCHMARK)):
        cause = "the lower half seems to hold the machine of each time in the upper half"
    elif _has_steps_by_machines(mapped) or _has_operations_as_jobs(mapped, findings):
        cause = "it seems to have a row for each step and a column for each machine"
    elif _are_parallel_lists(mapped):
        cause = "each job seems to have a list of machines and a list of times"
    elif not mapped.one(Role.TIME) and any(map(spells_routes, mapped.guessed(Role.IGNORE))):
        cause = "each job seems to have its whole route in one cell"
    else:
        return
    findings.report.problems.clear()  # they all follow from this one
    advice = "`paretoshop template` writes a table to fill in"
    findings.stop(sheet.fault(f"the layout is unknown, as {cause}; {advice}"))


def _are_spaced(lines: list[list[str]]) -> bool:
    spaced = [cell for [cell] in lines if _SPACED_NUMBERS.fullmatch(cell) and not is_figure(cell)]
    return bool(spaced) and len(spaced) >= len(lines) / 2


def _are_pairs(columns: list[Column]) -> bool:
    """Headed like `R,T,R,T` or `Machine 1,Time 1,Machine 2,Time 2`."""
    headings = [column.heading for column in columns]
    stems = [heading.rstrip(digits) for heading in headings]
    for first in range(len(columns) - 3):
        machine, time = stems[first : first + 2]
        if (
            not machine
            or not time
            or machine == time
            or stems[first + 2 : first + 4] != [machine, time]
        ):
            continue
        is_headed = meaning_of(machine) is Meaning.RESOURCE and meaning_of(time) is Meaning.TIME
        is_repeated = headings[first : first + 2] == headings[first + 2 : first + 4]
        if is_headed or (is_repeated and len(machine) <= 2):
            return True
    return False


def _rows(mapped: Mapped, most: int) -> list[tuple[str, ...]]:
    """The first rows of what was taken for times."""
    return list(zip(*(column.cells[:most] for column in mapped.all(Role.TIME)), strict=True))


def _share_their_steps(columns: list[Column]) -> bool:
    """Headed like `Op1 machine,Op1 time`, with some step that has more than one machine."""

    def by_step(term: Term) -> dict[str, Column]:
        form = re.compile(rf"{_NUMBERED_STEP} {any_word(term)}( \w+)?")
        return {found[1]: c for c in columns if (found := form.fullmatch(plain_words(c.heading)))}

    machines, times = by_step(Term.RESOURCE), by_step(Term.DURATION)
    paired = [machines[step] for step in times if machines.get(step, times[step]) != times[step]]
    return any(len(set(c.cells)) > 1 or is_figure(c.cells[0]) for c in paired if c.cells)


def _has_steps_by_machines(mapped: Mapped) -> bool:
    """Headed like `Job,Operation,M1,M2`."""
    steps, times = mapped.guessed(Role.MACHINE), mapped.guessed(Role.TIME)
    is_by_step = any(column.meaning is Meaning.STEP for column in steps)
    return is_by_step and len(times) > 1 and all(t.meaning is Meaning.ONE_MACHINE for t in times)


def _has_operations_as_jobs(mapped: Mapped, findings: Findings) -> bool:
    """Rows named like `O11, O12, O21`, unless a heading or an option says that they are jobs."""
    names, options = next(iter(mapped.guessed(Role.NAME)), None), findings.options
    if not names or names.meaning in (Meaning.NAME, Meaning.LABEL) or options.layout:
        return False
    return not options.shop and len(mapped.all(Role.TIME)) > 1 and name_operations(names.cells)


def _are_parallel_lists(mapped: Mapped) -> bool:
    """Beside `Saw,Mill`, `3,4` could pass for one number with a decimal comma."""
    columns = mapped.table.columns
    machines = [c for c in columns if says(c.heading, Term.MACHINES, Term.MACHINE_ORDER)]
    times = [c for c in mapped.guessed(Role.TIME) if c.meaning is Meaning.TIME]
    if not machines or not times:
        return False
    first, second = ([len(names_in(n)) for n in c[0].cells[:_SAMPLE]] for c in (machines, times))
    may_be_decimals = max(second, default=0) < 3 and mapped.table.sheet.separator != ","
    return first == second and max(first, default=0) > 1 and not may_be_decimals
