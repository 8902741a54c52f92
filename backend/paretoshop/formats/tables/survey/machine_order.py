"""A table with the machine of each step, beside one of the same shape with its time."""

from string import digits

from paretoshop.formats.report import Role
from paretoshop.formats.tables.findings import Findings
from paretoshop.formats.tables.notation.headings import Meaning, meaning_of
from paretoshop.formats.tables.notation.matching import mentions, says
from paretoshop.formats.tables.notation.vocabulary import Term
from paretoshop.formats.tables.sheets import Sheet
from paretoshop.formats.tables.survey.roles import Mapped, step_numbers

_SURE_JOBS, _SURE_MACHINES = 3, 6


def holds_machine_order(sheet: Sheet, sheets: list[Sheet]) -> bool:
    """It is headed by numbered steps as another sheet is, and its title or its cells tell."""
    steps = sheet.rows[0].filled[1:]
    if not step_numbers(steps) or not (_heads_steps(sheet) or _seems_machine_order(sheet)):
        return False
    twins = [s for s in sheets if s.rows and s.rows[0].filled[1:][: len(steps)] == steps]
    tells = _is_titled if any(map(_is_titled, twins)) else _visits_each_once
    return tells(sheet) and not all(map(tells, twins))


def check_lone_machine_order(mapped: Mapped, findings: Findings) -> None:
    """Without its table of times, its numbers would pass for those."""
    sheet, times = mapped.table.sheet, mapped.all(Role.TIME)
    if times != mapped.guessed(Role.TIME) or not _seems_machine_order(sheet):
        return
    cause = "row has every machine's number once, as in a machine order"
    if mentions(sheet.name, Term.MACHINE_ORDER):
        advice = f"import it with the times, or set the option 'roles' to {times[0].key}=time"
        findings.stop(times[0].fault(f"each {cause}; {advice}"))
    findings.note(f"Each {cause}, but the numbers were read as times.")


def _seems_machine_order(sheet: Sheet) -> bool:
    """Whether it has too many rows and columns for its numbers to fall so by chance."""
    is_large = len(sheet.rows) > _SURE_JOBS and len(sheet.rows[0].filled) > _SURE_MACHINES
    return is_large and _visits_each_once(sheet)


def _heads_steps(sheet: Sheet) -> bool:
    """As `Job, Op 1, Op 2` does, or `Job/Operation, 1, 2`."""
    corner, first, *_ = sheet.rows[0].filled
    stem = first.rstrip(digits)
    return meaning_of(stem) is Meaning.STEP if stem else mentions(corner, Term.STAGE)


def _is_titled(sheet: Sheet) -> bool:
    return says(sheet.name, Term.MACHINE_ORDER)


def _visits_each_once(sheet: Sheet) -> bool:
    """Whether every row has the machines' numbers from 0 or 1, each once."""
    count = len(sheet.rows[0].filled) - 1
    runs = [sorted(str(first + n) for n in range(count)) for first in (0, 1)]
    rows = sheet.rows[1:]
    return count > 1 and len(rows) > 1 and all(sorted(row.filled[1:]) in runs for row in rows)
