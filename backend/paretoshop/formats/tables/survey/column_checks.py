"""Whether the columns' roles are enough, and sure enough, to read the cells by."""

from paretoshop.formats.report import Layout, Role
from paretoshop.formats.tables.findings import Findings, listing
from paretoshop.formats.tables.notation.matching import mentions
from paretoshop.formats.tables.notation.measures import Measure
from paretoshop.formats.tables.notation.vocabulary import Term
from paretoshop.formats.tables.sheets import Column
from paretoshop.formats.tables.survey.column_units import base_quantity
from paretoshop.formats.tables.survey.doubtful_roles import check_roles
from paretoshop.formats.tables.survey.machine_order import check_lone_machine_order
from paretoshop.formats.tables.survey.missing_times import ask_for_times
from paretoshop.formats.tables.survey.operation_roles import tells_steps
from paretoshop.formats.tables.survey.role_questions import ask_about_column
from paretoshop.formats.tables.survey.roles import Mapped, Reason, holds_dates, holds_numbers
from paretoshop.formats.tables.survey.steps_as_machines import check_steps_as_machines
from paretoshop.formats.tables.survey.time_roles import is_export, is_run_time, seems_a_time
from paretoshop.formats.tables.survey.unknown_layouts import refuse_unknown_layout
from paretoshop.formats.tables.survey.unnamed_machines import check_unnamed_machines
from paretoshop.formats.tables.survey.unread_routes import check_unread_routes
from paretoshop.model import limits
from paretoshop.model.errors import quoted

_EXPECTED = "expected a table headed like job,Cut,Weld,due, or a JSON or benchmark file"


def check_columns(tables: list[Mapped], findings: Findings) -> None:
    """The first of `tables` has the times."""
    main = tables[0]
    times = main.all(Role.TIME)
    refuse_unknown_layout(main, findings)
    if not main.table.positions:
        findings.stop_at_faults()
    if _lacks_times(main):
        numbers = filter(holds_numbers, main.guessed(Role.IGNORE, Role.QUANTITY))
        ask_for_times(main, list(numbers), findings)
        row = main.table.header_row or main.table.sheet.rows[0].number
        findings.stop(main.table.sheet.fault(f"no column holds times; {_EXPECTED}", row))
    check_lone_machine_order(main, findings)
    check_unnamed_machines(main, findings)
    if len(times) > limits.MAX_MACHINES:
        cause = f"more than the limit of {limits.MAX_MACHINES} machines; see the option 'layout'"
        findings.stop(times[limits.MAX_MACHINES].fault(cause))
    if is_export(main):
        _check_export(main, any(mapped.one(Role.DUE) for mapped in tables), findings)
    for mapped in tables:
        check_roles(mapped, findings, times)
    check_unread_routes(main, findings)
    machines, names = main.one(Role.MACHINE), main.one(Role.NAME)
    if names and machines in main.guessed(Role.MACHINE) and tells_steps(machines):
        check_steps_as_machines(main, machines, names, findings)
    if main.layout is Layout.OPERATIONS and len(times) > 1 and not any(map(is_run_time, times)):
        ask_for_times(main, main.guessed(Role.TIME), findings)
    if main.layout is not Layout.OPERATIONS:
        for column in main.all(Role.OPERATION, Role.OPERATION_FAMILY):
            findings.fault(column.fault("needs a row per operation, and a column of machines"))
    _check_measures(main, findings)
    if not any(mapped.one(Role.QUANTITY) for mapped in tables):
        for column in main.all(Role.DONE):
            findings.note(
                f"{column.label} does not shorten the times of jobs that are partly done."
            )
        for column in times:
            _take_as_whole(column, findings)


def _lacks_times(main: Mapped) -> bool:
    times = main.all(Role.TIME)
    if is_export(main):
        return not any(is_run_time(column) or holds_numbers(column) for column in times)
    return all(main.guesses[c].reason is Reason.NUMBERS and holds_dates(c) for c in times)


def _check_export(main: Mapped, has_due_dates: bool, findings: Findings) -> None:
    times = main.guessed(Role.TIME)
    if len(times) > 1 or not all(map(seems_a_time, times)):
        ask_for_times(main, times, findings)
        labels = listing([column.label for column in times])
        advice = f"set the option 'roles', as in {times[0].key}=time"
        cause = "the times may be in"
        if not any(map(seems_a_time, times)):
            cause = "no heading names the times; add them, or take them from"
        findings.stop(times[0].fault(f"{cause} {labels}; {advice}"))
    unknown = [c for c in main.guessed(Role.IGNORE) if not c.meaning and holds_dates(c)]
    unknown.sort(key=lambda column: not mentions(column.heading, Term.TO))
    for column in [] if has_due_dates else unknown[:1]:
        advice = f"set the option 'roles' to {column.key}=due or {column.key}=ignore"
        findings.fault(column.fault(f"holds dates, and no column has due dates; {advice}"))
        roles = [Role.DUE, Role.RELEASE, Role.IGNORE]
        is_start = mentions(column.heading, Term.START)
        ask_about_column(column, roles[::-1] if is_start else roles, findings)


def _check_measures(main: Mapped, findings: Findings) -> None:
    for role, parse, expected in (
        (Role.UNIT, Measure.parse, "a unit of time, such as h or min/100"),
        (Role.BASE_QUANTITY, base_quantity, "a plain number of pieces, such as 1000"),
    ):
        for column in main.all(role):
            odd = {cell for cell in set(column.cells) if cell and not parse(cell)}
            for record, cell in enumerate(column.cells if odd else []):
                if cell in odd:
                    findings.fault(
                        column.fault(f"should be {expected}, not {quoted(cell)}", record)
                    )


def _take_as_whole(time: Column, findings: Findings) -> None:
    """Without a quantity, a time for 100 pieces is not divided either."""
    if time.is_per_piece:
        findings.note(f"{time.label} is per piece, but no quantity multiplies it.")
        time.stated_measure = time.measure._replace(per=1)
        time.row_measures = time.row_measures and [m._replace(per=1) for m in time.row_measures]
