"""A routing sheet whose machines have an unknown heading would pass for a list of repeated jobs."""

from collections import Counter

from paretoshop.formats.report import Layout, Role
from paretoshop.formats.tables.findings import Findings
from paretoshop.formats.tables.notation.headings import Meaning
from paretoshop.formats.tables.sheets import Column
from paretoshop.formats.tables.survey.operation_roles import headed_as_steps
from paretoshop.formats.tables.survey.role_questions import ask_about_column
from paretoshop.formats.tables.survey.roles import Mapped, count_different, holds_dates, is_text
from paretoshop.formats.tables.survey.steps_as_machines import are_unshared, varies_on_routes
from paretoshop.formats.tables.survey.time_roles import seems_a_time


def check_unnamed_machines(mapped: Mapped, findings: Findings) -> None:
    """Ask about the likeliest column, if each job's rows seem to be its steps."""
    names, options = mapped.one(Role.NAME), findings.options
    if not names or mapped.layout is not Layout.JOBS_IN_ROWS or options.layout:
        return
    if options.shop not in (None, "job") or sum(map(seems_a_time, mapped.all(Role.TIME))) != 1:
        return
    jobs = names.filled_down
    if len(set(jobs)) == len(jobs):
        return
    for column in _likely_machines(mapped, jobs)[:1]:
        ask_about_column(column, (Role.MACHINE, Role.IGNORE), findings)
        answers = f"{column.key}={Role.MACHINE} or {column.key}={Role.IGNORE}"
        cause = "may name the machines, as the jobs have several rows"
        findings.stop(column.fault(f"{cause}; set the option 'roles' to {answers}"))


def _likely_machines(mapped: Mapped, jobs: list[str]) -> list[Column]:
    """Names before numbers, and last the steps, each of which may stand for a machine."""
    unused = [c for c in mapped.guessed(Role.IGNORE, Role.TIME) if not seems_a_time(c)]
    shared = [c for c in unused if varies_on_routes(c, jobs) and not are_unshared(c, jobs)]
    steps = [c for c in headed_as_steps(shared) if _tells_rows_apart(c, jobs)]
    unknown = [c for c in shared if c.meaning in (None, Meaning.LABEL) and not holds_dates(c)]
    if not steps:  # a product that is ordered in two colours has no route
        are_routed = min(Counter(jobs).values()) > 1
        unknown = [c for c in unknown if are_routed and _tells_rows_apart(c, jobs)]
    return sorted([*unknown, *steps], key=lambda column: (column in steps, not is_text(column)))


def _tells_rows_apart(column: Column, jobs: list[str]) -> bool:
    return count_different(jobs, column.cells) == len(jobs)
