"""Without a column of machines, each step is one. That needs evidence too."""

from paretoshop.formats.report import Role
from paretoshop.formats.tables.findings import Findings
from paretoshop.formats.tables.notation.headings import Meaning
from paretoshop.formats.tables.notation.matching import mentions, says
from paretoshop.formats.tables.notation.vocabulary import Term
from paretoshop.formats.tables.sheets import Column
from paretoshop.formats.tables.survey.role_questions import ask_about_column, ask_which_column
from paretoshop.formats.tables.survey.roles import Mapped, count_different, is_text, step_numbers

_NO_MACHINES = (Term.LABOUR, Term.TOOL, Term.MATERIAL, Term.AFTER, Term.EARLIER_STEPS)
_MOSTLY = 0.8  # of all visits


def check_steps_as_machines(mapped: Mapped, steps: Column, job: Column, findings: Findings) -> None:
    """Ask for the machines if jobs share no `steps`, or if another column may name them."""
    if findings.options.shop not in (None, "job") or says(steps.heading, Term.MACHINE):
        return
    jobs = job.filled_down
    others = [c for c in mapped.guessed(Role.IGNORE, Role.OPERATION) if varies_on_routes(c, jobs)]
    if len(set(jobs)) > 1 and are_unshared(steps, jobs):
        _ask_for_machines(steps, [c for c in others if not are_unshared(c, jobs)], findings)
    elif step_numbers(steps.cells):
        for column in [c for c in others if _may_name_machines(c, steps)][:1]:
            answers = f"{column.key}={Role.MACHINE} or {column.key}={Role.IGNORE}"
            cause = f"may name the machines; if not, each number under {steps.label} is one"
            findings.fault(column.fault(f"{cause}; set the option 'roles' to {answers}"))
            ask_about_column(column, (Role.MACHINE, Role.IGNORE), findings)
        if steps.cells[0].isdecimal():
            findings.note(f"No column names the machines, so each number in {steps.label} is one.")


def _ask_for_machines(identifiers: Column, shared: list[Column], findings: Findings) -> None:
    shared.sort(key=lambda column: not mentions(column.heading, Term.MACHINE, Term.CENTRE))
    columns = [*shared, identifiers]
    ask_which_column(Role.MACHINE, columns, findings)
    cause = "seems to identify the operations, as jobs hardly share its values"
    advice = f"add a column 'Machine', or set the option 'roles', as in {columns[0].key}=machine"
    findings.fault(identifiers.fault(f"{cause}, and no heading names the machines; {advice}"))


def are_unshared(column: Column, jobs: list[str]) -> bool:
    """Whether nearly every value belongs to one job, so that no job would ever wait."""
    return count_different(column.cells) > _MOSTLY * count_different(jobs, column.cells)


def varies_on_routes(column: Column, jobs: list[str]) -> bool:
    """Whether it differs between a job's rows, and no heading says that it names no machines."""
    if not all(column.cells) or says(column.heading, *_NO_MACHINES):
        return False
    return count_different(jobs, column.cells) > count_different(jobs)


def _may_name_machines(column: Column, steps: Column) -> bool:
    """It holds names, which jobs meet at different steps."""
    sides = (steps.cells, column.cells)
    is_open = column.meaning in (None, Meaning.STEP) and is_text(column)
    return is_open and count_different(*sides) > max(map(count_different, sides))
