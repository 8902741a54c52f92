"""Columns whose role is not sure. None of them becomes a machine unnoticed."""

from collections.abc import Sequence
from itertools import groupby, pairwise

from paretoshop.formats.report import Layout, Role
from paretoshop.formats.tables.findings import Findings
from paretoshop.formats.tables.notation.dates import is_date
from paretoshop.formats.tables.notation.heading_units import unit_of
from paretoshop.formats.tables.notation.headings import (
    Meaning,
    is_loosely_a_release,
    likely_meant,
    meaning_of,
)
from paretoshop.formats.tables.notation.matching import says
from paretoshop.formats.tables.notation.numerals import is_figure, sure_number
from paretoshop.formats.tables.notation.vocabulary import Term
from paretoshop.formats.tables.sheets import Column
from paretoshop.formats.tables.survey.database_tables import has_unlike_times, is_unexplained
from paretoshop.formats.tables.survey.role_questions import (
    ask_about_column,
    ask_which_column,
    quantity_answers,
)
from paretoshop.formats.tables.survey.roles import (
    BY_MEANING,
    GIVEN,
    Mapped,
    Reason,
    counts_rows,
    holds_dates,
    step_numbers,
    varies_within_jobs,
)
from paretoshop.formats.tables.survey.time_roles import holds_rates, is_export, is_run_time
from paretoshop.model import limits
from paretoshop.model.errors import quoted

_MAY_REPEAT = (Role.IGNORE, Role.DETAIL, Role.WAIT, Role.UNIT, Role.STATUS, Role.KEY)
# Below these numbers of rows, times may well run 1, 2, 3 by chance.
_COUNTING_ROWS_FIRST_COLUMN = 4
_COUNTING_ROWS_ELSEWHERE = 10
_FLAG_ROWS = 5
_SAMPLE = 20  # rows
_ROUND = 100  # an order for 3,000 pieces is common, and a time of 3,000 is not

Doubt = tuple[str, Sequence[Role]]  # the cause, and the roles to choose from


def check_roles(mapped: Mapped, findings: Findings, times: Sequence[Column]) -> None:
    """`times` are the columns of times, which may be on another sheet."""
    holders: dict[object, Column] = {}
    repeatable = _MAY_REPEAT + (() if mapped.layout is Layout.OPERATIONS else (Role.SETUP,))
    in_export = is_export(mapped)
    for column, (role, reason) in mapped.guesses.items():
        slot = (role, column.heading or column) if role is Role.TIME else role
        first = holders.setdefault(slot, column)
        if len(column.heading) > limits.MAX_NAME_LENGTH and role is Role.TIME:
            findings.fault(column.fault(f"longer than {limits.MAX_NAME_LENGTH} characters"))
        elif first is not column and role is Role.TIME:
            findings.fault(column.fault(f"{first.position} has the same heading"))
        elif first is not column and role not in repeatable:
            findings.fault(first.fault(f"{column.position} also holds {role}; keep one of them"))
            ask_which_column(role, mapped.guessed(role), findings)
        elif reason in GIVEN or (in_export and role in (Role.IGNORE, Role.TIME)):
            continue  # an export's unused columns get a note, and its times one question
        elif doubt := _doubt(column, mapped, times, findings):
            cause, roles = doubt
            answers = " or ".join(f"{column.key}={role}" for role in roles)
            findings.fault(column.fault(f"{cause}; set the option 'roles' to {answers}"))
            ask_about_column(column, roles, findings)
        elif reason is Reason.NUMBERS and _is_odd_one_out(column, times):
            findings.note(f"{column.label} was read as a machine, though not headed like the rest.")
            ask_about_column(column, (Role.TIME, Role.DUE, Role.IGNORE), findings, Role.TIME)
        elif reason is Reason.NUMBERS and _looks_like_due_dates(column, mapped, times):
            findings.note(f"{column.label} was read as a machine, though it may hold due dates.")
            ask_about_column(column, (Role.DUE, Role.TIME, Role.IGNORE), findings, Role.TIME)
        elif reason is Reason.NUMBERS and is_unexplained(column, mapped):
            findings.note(f"{column.label} was read as a machine, though no heading says so.")
        elif reason is Reason.HEADING and _may_be_a_stage(column, times):
            findings.note(f"{column.label} was read as {role} dates, though it may be a machine.")
            ask_about_column(column, (role, Role.TIME, Role.IGNORE), findings, role)
        elif role is Role.WAIT and mapped.layout is not Layout.OPERATIONS:
            findings.note(f"{column.label} was read as a wait, which needs no machine.")
            ask_about_column(column, (role, Role.TIME, Role.IGNORE), findings, role)


def _doubt(
    column: Column, mapped: Mapped, times: Sequence[Column], findings: Findings
) -> Doubt | None:
    role, reason = mapped.guesses[column]
    meaning = column.meaning
    if role is Role.QUANTITY and not all(time.is_per_piece for time in times):
        return "the times may be per piece or per job", quantity_answers(column, mapped, times)
    is_routed = findings.options.shop in (None, "job")
    if role is Role.FAMILY and is_routed and _has_families_by_step(column, mapped):
        return "differs between a job's steps", (Role.OPERATION_FAMILY, Role.IGNORE)
    if reason is Reason.HEADING and role is Role.IGNORE and _reorders_steps(column, mapped):
        return "may number the steps, which are not in its order", (Role.STEP, Role.IGNORE)
    if role is Role.IGNORE and _parts_instances(column, mapped):
        return "the table seems to hold several instances, whose jobs would merge", (Role.IGNORE,)
    if role is Role.IGNORE and _groups_instances(column, mapped):
        return "the table seems to hold several instances, which would share machines", (role,)
    if role is Role.IGNORE and any(map(is_figure, column.cells[:_SAMPLE])):
        if meaning is Meaning.PRIORITY:
            return "it is a weight only if a larger number matters more", (Role.WEIGHT, Role.IGNORE)
        if meaning is Meaning.SETUP and not mapped.one(Role.SETUP):
            cause = (
                "may add to each of the job's times; changeovers go in a matrix on another sheet"
            )
            return cause, (Role.SETUP, Role.IGNORE, Role.TIME)
        if meaning in (Meaning.ONE_JOB, Meaning.RESOURCE, Meaning.STEP) and len(times) != 1:
            return "may not be a machine, if the option 'layout' is wrong", (Role.TIME, Role.IGNORE)
    if role is not Role.TIME:
        return None
    if holds_rates(column) and not _is_in_side_table(column, mapped):
        return "seems to be a rate, not a time", (Role.IGNORE, Role.TIME)
    if len(times) > 1 and (mapped.layout is Layout.OPERATIONS or not findings.options.shop):
        by_operation = mapped.layout is Layout.OPERATIONS
        whole = next((time for time in times if _is_whole_time(time, mapped)), column)
        is_rival = reason is Reason.NUMBERS or by_operation or meaning is Meaning.TIME
        is_overruled = mapped.guesses[whole].reason is Reason.STATED and not _is_numbered(column)
        if whole is not column and (is_rival or is_overruled) and not holds_dates(column):
            steps = [Role.STEP] if _counts_steps(column, mapped) else []
            roles = [*steps, Role.IGNORE, Role.TIME]
            return f"{whole.label} seems to hold the times already", roles
        if meaning is Meaning.TIME and all(
            mapped.guesses[t].reason is not Reason.NUMBERS for t in times
        ):
            are_numbered = all(_is_numbered(t) for t in times if t is not column)
            roles = [Role.IGNORE, Role.TIME] if are_numbered else [Role.TIME, Role.IGNORE]
            return "seems to be a job's whole time, beside others", roles
    return _doubt_about_numbers(column, mapped, times) if reason is Reason.NUMBERS else None


def _doubt_about_numbers(column: Column, mapped: Mapped, times: Sequence[Column]) -> Doubt | None:
    leads = not mapped.one(Role.NAME) and column is mapped.table.columns[0]
    not_a_machine = (Role.NAME if leads else Role.IGNORE, Role.TIME)
    if any(map(is_date, column.cells[:_SAMPLE])):
        lacking = [role for role in (Role.DUE, Role.RELEASE) if not mapped.one(role)]
        return "holds dates", (*lacking, Role.IGNORE, Role.TIME)
    if mapped.table.header_row and not column.heading:
        return "the column needs a heading", (Role.IGNORE, Role.TIME)
    if meant := likely_meant(column.heading):
        return f"may be a slip for {quoted(meant)}", (BY_MEANING[meaning_of(meant)], Role.TIME)
    if says(column.heading, Term.PERHAPS_DUE):
        return "may hold due dates", (Role.DUE, Role.IGNORE, Role.TIME)
    if says(column.heading, Term.PERHAPS_RELEASE):
        return "may hold release dates", (Role.RELEASE, Role.IGNORE, Role.TIME)
    if _is_in_side_table(column, mapped):
        return "seems to belong to another table beside the jobs", (Role.IGNORE, Role.TIME)
    if counts_rows(column, _COUNTING_ROWS_FIRST_COLUMN if leads else _COUNTING_ROWS_ELSEWHERE):
        return "looks like row numbers", not_a_machine
    if _holds_serial_numbers(column, times):
        return "looks like order numbers", not_a_machine
    if _holds_flags(column, times):
        return "looks like yes or no", (Role.IGNORE, Role.TIME)
    if _is_sum_of_others(column, times):
        return "looks like the sum of the other times", (Role.IGNORE, Role.TIME)
    if column in times[-2:] and _are_starts_and_ends(times[-2:]):
        return "looks like a schedule's starts or ends", (Role.IGNORE, Role.TIME)
    if _holds_round_lots(column, mapped, times):
        return "looks like quantities", (Role.QUANTITY, Role.IGNORE, Role.TIME)
    if is_unexplained(column, mapped) and has_unlike_times(mapped):
        roles = (Role.IGNORE, Role.TIME, Role.QUANTITY, Role.DUE)
        return "is unlike the other times, and its heading does not say what it holds", roles
    return None


def _is_whole_time(column: Column, mapped: Mapped) -> bool:
    """Beside arrivals, `Burst` is a computer's word for it, and no test bench."""
    if mapped.layout is Layout.OPERATIONS:
        return is_run_time(column)
    is_burst = says(column.heading, Term.BURST) and bool(mapped.one(Role.RELEASE))
    return column.meaning is Meaning.TIME or is_burst or says(column.heading, Term.WHOLE_TIME)


def _is_numbered(column: Column) -> bool:
    """`Machine 2` surely is one, and `Machine load` may not be."""
    return any(map(str.isdigit, column.heading))


def _parts_instances(column: Column, mapped: Mapped) -> bool:
    """Their jobs would merge, as they have the same names."""
    return says(column.heading, Term.INSTANCE) and varies_within_jobs(column, mapped)


def _groups_instances(column: Column, mapped: Mapped) -> bool:
    """Whether it parts a routing sheet into blocks, of several jobs each."""
    names = mapped.one(Role.NAME)
    if not names or mapped.layout is not Layout.OPERATIONS:
        return False
    if not says(column.heading, Term.INSTANCE):
        return False
    blocks = [block for block, _ in groupby(column.cells)]
    return 1 < len(set(blocks)) == len(blocks) <= len(set(names.cells)) / 2


def _has_families_by_step(column: Column, mapped: Mapped) -> bool:
    return not mapped.one(Role.OPERATION_FAMILY) and varies_within_jobs(column, mapped)


def _reorders_steps(column: Column, mapped: Mapped) -> bool:
    if column.meaning is not Meaning.LABEL or not _counts_steps(column, mapped):
        return False
    last: dict[str, int] = {}
    jobs = mapped.all(Role.NAME)[0].filled_down
    for job, number in zip(jobs, step_numbers(column.cells) or [], strict=True):
        if number < last.get(job, number):
            return True
        last[job] = number
    return False


def _counts_steps(column: Column, mapped: Mapped) -> bool:
    """Whether the jobs' rows are numbered alike, each job's from the same number on."""
    names, numbers = mapped.one(Role.NAME), step_numbers(column.cells)
    if mapped.layout is not Layout.OPERATIONS or mapped.one(Role.STEP) or not names or not numbers:
        return False
    rows = set(zip(names.filled_down, numbers, strict=True))
    jobs, first = {job for job, _ in rows}, min(numbers)
    return len(jobs) < len(rows) == len(numbers) and all((job, first) in rows for job in jobs)


def _holds_round_lots(column: Column, mapped: Mapped, times: Sequence[Column]) -> bool:
    """Whole hundreds far above the other times, where no heading is known."""
    if any(each.meaning or each.measure.unit for each in mapped.table.columns):
        return False
    lots = [sure_number(cell) or 0 for cell in column.cells[:_SAMPLE]]
    others = [sure_number(c) or 0 for t in times if t is not column for c in t.cells[:_SAMPLE]]
    is_round = len(set(lots)) > 2 and all(lot % _ROUND == 0 for lot in lots)
    return is_round and bool(others) and min(lots) > 3 * max(others)


def _looks_like_due_dates(column: Column, mapped: Mapped, times: Sequence[Column]) -> bool:
    """Under headings in an unknown language: beyond most jobs' work, and as far as all of it."""
    columns, others = mapped.table.columns, [time for time in times if time is not column]
    if not (mapped.table.header_row and others) or any(
        c.meaning or c.measure.unit for c in columns
    ):
        return False
    rows = [[number or 0 for number in row] for row in _first_numbers([column, *others])]
    if len(rows) < _COUNTING_ROWS_FIRST_COLUMN:
        return False
    dues, *loads = zip(*rows, strict=True)
    can_be_met = sum(due >= sum(work) for due, *work in rows) >= 0.75 * len(rows)
    return can_be_met and 2 * max(dues) >= max(map(sum, loads)) and max(dues) >= 2 * min(dues)


def _is_in_side_table(column: Column, mapped: Mapped) -> bool:
    """Whether an empty column, and then one of labels, part it from the first times."""
    first = mapped.all(Role.TIME)[0]
    return not mapped.table.turned and any(
        first.number < right.number < column.number
        and right.number > left.number + 1
        and mapped.guesses[right].role is Role.IGNORE
        for left, right in pairwise(mapped.table.columns)
    )


def _holds_serial_numbers(column: Column, times: Sequence[Column]) -> bool:
    """All of one length and different, and either padded with zeros or far above any time."""
    cells = column.cells[:_SAMPLE]
    if not all(map(str.isdecimal, cells)) or len(set(cells)) < len(cells) or len(cells) < 2:
        return False
    lengths = set(map(len, cells))
    if len(lengths) > 1 or min(lengths) < 3:
        return False
    others = [sure_number(c) or 0 for t in times if t is not column for c in t.cells[:_SAMPLE]]
    stands_out = bool(others) and min(map(float, cells)) > 10 * max(others)
    return any(cell.startswith("0") for cell in cells) or (min(lengths) > 3 and stands_out)


def _holds_flags(column: Column, times: Sequence[Column]) -> bool:
    """Only 0 and 1, where the other times are not as small."""
    if len(column.cells) < _FLAG_ROWS or set(column.cells) != {"0", "1"}:
        return False
    others = [time for time in times if time is not column]
    return bool(others) and all(len(set(time.cells[:_SAMPLE]) - {"0", "1"}) > 2 for time in others)


def _is_sum_of_others(column: Column, times: Sequence[Column]) -> bool:
    if column is not times[-1] or len(times) < 3 or len(column.cells) < 3:
        return False
    values = [[number or 0 for number in row] for row in _first_numbers(times)]
    return all(last > 0 and abs(last - sum(parts)) < 1e-6 for *parts, last in values)


def _are_starts_and_ends(columns: Sequence[Column]) -> bool:
    """From 0 on, each row ends after it starts, and most start as the row above ends."""
    rows = [[number or 0 for number in row] for row in _first_numbers(columns)]
    if len(columns) != 2 or len(rows) < _FLAG_ROWS or rows[0][0] != 0:
        return False
    follow = sum(above[1] == row[0] for above, row in pairwise(rows))
    return all(start < end for start, end in rows) and follow > len(rows) / 2


def _may_be_a_stage(column: Column, times: Sequence[Column]) -> bool:
    """Numbers under `Make ready`; or under `Ship`, if as due dates few could ever be met."""
    if column.table is not times[0].table or any(map(is_date, column.cells[:_SAMPLE])):
        return False
    if column.meaning is Meaning.RELEASE:
        return is_loosely_a_release(column.heading)
    if column.meaning is Meaning.DUE and says(column.heading, Term.DUE_OR_STAGE):
        rows = _first_numbers([column, *times])
        hopeless = [due is not None and due <= sum(filter(None, work)) for due, *work in rows]
        return sum(hopeless) > len(hopeless) / 2
    return False


def _first_numbers(columns: Sequence[Column]) -> list[list[float | None]]:
    """Row by row."""
    rows = zip(*(column.cells[:_SAMPLE] for column in columns), strict=True)
    return [list(map(sure_number, row)) for row in rows]


def _is_odd_one_out(column: Column, times: Sequence[Column]) -> bool:
    """Whether most times are headed like M1 or Saw (min), and this one is not."""

    def is_marked(time: Column) -> bool:
        return bool(unit_of(time.heading)) or time.meaning is Meaning.ONE_MACHINE

    return not is_marked(column) and sum(map(is_marked, times)) >= max(2, len(times) / 2)
