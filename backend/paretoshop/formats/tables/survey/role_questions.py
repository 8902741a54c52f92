"""Questions that the option `roles` answers. The likeliest answer comes first."""

from collections.abc import Sequence
from statistics import median

from paretoshop.formats.report import Role
from paretoshop.formats.tables.findings import Findings
from paretoshop.formats.tables.notation.matching import says
from paretoshop.formats.tables.notation.numerals import sure_number
from paretoshop.formats.tables.notation.vocabulary import Term
from paretoshop.formats.tables.sheets import Column
from paretoshop.formats.tables.survey.roles import Mapped, count_different, varies_within_jobs

_LABELS = {
    Role.NAME: "The jobs' names",
    Role.TIME: "A machine's times",
    Role.MACHINE: "The machine or work centre of each step",
    Role.STEP: "The order of each job's steps",
    Role.DUE: "Due dates",
    Role.RELEASE: "Release dates",
    Role.WEIGHT: "Weights: a larger number matters more",
    Role.OPERATION_FAMILY: "The family at each step, for changeovers",
    Role.QUANTITY: "Quantities: the times are per piece",
    Role.DETAIL: "Quantities to show: the times are for the whole job",
    Role.SETUP: "Setups, each added to the job's time on every machine",
    Role.WAIT: "Waits, which need no machine",
    Role.IGNORE: "Ignore it",
}
_HOLDS = {
    Role.TIME: "the times",
    Role.MACHINE: "the machines",
    Role.DUE: "the due dates",
    Role.RELEASE: "the release dates",
    Role.QUANTITY: "the quantities",
    Role.FAMILY: "the families",
    Role.WEIGHT: "the weights",
}
_MOST_CHOICES = 30
_SAMPLE = 200  # rows
# By unit, the time of a job that would fill a machine for a working week.
_A_WEEK = {"seconds": 144_000, "minutes": 2_400, "hours": 40, "days": 5}


def ask_about_column(
    column: Column, roles: Sequence[Role], findings: Findings, assumed: Role | None = None
) -> None:
    choices = {f"{column.key}={role}": _LABELS[role] for role in roles}
    answer = assumed and f"{column.key}={assumed}"
    findings.ask("roles", f"What does {column.label} hold?", choices, answer)


def ask_which_column(role: Role, columns: Sequence[Column], findings: Findings) -> None:
    if columns and role in _HOLDS:
        findings.ask("roles", f"Which column holds {_HOLDS[role]}?", column_choices(role, columns))


def column_choices(role: Role, columns: Sequence[Column]) -> dict[str, str]:
    return {f"{column.key}={role}": column.label for column in columns[:_MOST_CHOICES]}


def quantity_answers(quantity: Column, mapped: Mapped, times: Sequence[Column]) -> list[Role]:
    """A quantity multiplies the times, or they are for the whole job already."""
    answers = [Role.QUANTITY, Role.DETAIL, Role.IGNORE]
    if varies_within_jobs(quantity, mapped):  # as that of a step's material does
        return [Role.IGNORE, Role.QUANTITY]
    is_alone = len(times) == 1 and times[0].table is mapped.table
    return answers[::-1] if is_alone and _seems_whole(times[0], quantity, mapped) else answers


def _seems_whole(time: Column, quantity: Column, mapped: Mapped) -> bool:
    """A product's time per piece is the same in each order. Failing that, the size tells."""
    headed = (c for c in mapped.table.columns if says(c.heading, Term.PRODUCT, Term.MATERIAL))
    if product := next(headed, None):
        work = [c.cells for c in [product, *mapped.all(Role.MACHINE, Role.STEP)]]
        if count_different(*work, quantity.cells) > count_different(*work):
            return count_different(*work, time.cells) > count_different(*work)
    rows = zip(time.cells[:_SAMPLE], quantity.cells, strict=False)
    usual = median((sure_number(each) or 0) * (sure_number(count) or 0) for each, count in rows)
    unit = (time.row_measures or [time.measure])[0].unit
    return usual > _A_WEEK.get(unit or "", _A_WEEK["seconds"])
