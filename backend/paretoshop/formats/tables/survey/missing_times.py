"""Tables in which no heading speaks for a column of times, and which may well have none."""

from collections.abc import Sequence

from paretoshop.formats.report import Layout, Role
from paretoshop.formats.tables.findings import Findings
from paretoshop.formats.tables.notation.matching import mentions, says
from paretoshop.formats.tables.notation.vocabulary import Term
from paretoshop.formats.tables.sheets import Column
from paretoshop.formats.tables.survey.database_tables import is_database_table
from paretoshop.formats.tables.survey.references import NO_COLUMN
from paretoshop.formats.tables.survey.role_questions import column_choices
from paretoshop.formats.tables.survey.roles import Mapped, Reason, counts_rows
from paretoshop.formats.tables.survey.time_roles import (
    holds_rates,
    is_mostly_descriptions,
    is_other_time,
    seems_a_time,
)

_NONE = f"{NO_COLUMN}={Role.TIME}"
_COUNTING_ROWS = 4


def ask_for_times(mapped: Mapped, columns: Sequence[Column], findings: Findings) -> None:
    """Offer these columns, or none of them. That answer ends the reading."""
    if not columns:
        return
    columns = sorted(columns, key=_is_unlikely)
    choices, none = column_choices(Role.TIME, columns), {_NONE: "None: the table has no times"}
    is_likely = any(_may_be_work(column, mapped) for column in columns)
    answer = _NONE if _NONE in findings.options.roles else None
    offered = choices | none if is_likely else none | choices
    findings.ask("roles", "Which column holds the times?", offered, answer)
    if answer:
        cause = "the table has no times, and a schedule needs them"
        advice = "add a column 'Time', or import it together with the products' routings or rates"
        findings.report.problems.clear()  # none of them matters now
        findings.stop(mapped.table.sheet.fault(f"{cause}; {advice}", mapped.table.header_row))


def check_lone_time(mapped: Mapped, is_job_shop: bool, findings: Findings) -> None:
    """The only numbers of a routing, or of a wide list of orders, need not be its times.

    It is only a note where more speaks for them: a line has a time for every job and machine, and
    in an unknown language no heading would say so.
    """
    time, *others = mapped.all(Role.TIME)
    if others or not time.heading or mapped.guesses[time].reason is not Reason.NUMBERS:
        return
    if _is_headed_as_work(time) or holds_rates(time):  # a rate has been asked about
        return
    is_wide = is_mostly_descriptions(mapped.table) or is_database_table(mapped)
    if mapped.layout is not Layout.OPERATIONS and not is_wide:
        return
    is_routing = is_job_shop and any(names.meaning for names in mapped.all(Role.NAME))
    if is_routing or _is_mostly_zero(time):
        ask_for_times(mapped, [time], findings)
        advice = f"if it holds them, set the option 'roles' to {time.key}={Role.TIME}"
        findings.fault(time.fault(f"the heading does not name the operations' times; {advice}"))
    else:
        findings.note(f"{time.label} was read as the times, though its heading does not say so.")


def _is_mostly_zero(column: Column) -> bool:
    """As a count of rare events is, and hardly the only time of each job."""
    return column.cells.count("0") > len(column.cells) / 2


def _is_unlikely(column: Column) -> bool:
    """A rate, a code, or a number that counts the rows or is the same in each."""
    if _is_headed_as_work(column):
        return False
    is_code = mentions(column.heading, Term.ORDER, Term.MATERIAL, Term.COMPONENT)
    is_idle = len(set(column.cells)) == 1 or counts_rows(column, _COUNTING_ROWS)
    return is_code or holds_rates(column) or is_idle


def _is_headed_as_work(column: Column) -> bool:
    return seems_a_time(column) and not is_other_time(column)


def _may_be_work(column: Column, mapped: Mapped) -> bool:
    """Unlike a quantity, a price, a rate, or the start and end in a schedule."""
    if says(column.heading, Term.FROM, Term.TO) or _is_mostly_zero(column):
        return False
    is_open = mapped.guesses[column].role is Role.TIME and not is_other_time(column)
    return is_open or _is_headed_as_work(column)
