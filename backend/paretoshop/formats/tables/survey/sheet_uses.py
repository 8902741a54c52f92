"""What each sheet is for, and which column holds what. No cell is converted yet."""

from dataclasses import dataclass, field

from paretoshop.formats.options import ImportOptions
from paretoshop.formats.report import Fault, Layout, Role, Use
from paretoshop.formats.tables.findings import Findings
from paretoshop.formats.tables.joins.headings import notion_of
from paretoshop.formats.tables.joins.master_data import MasterData, survey_master_data
from paretoshop.formats.tables.joins.operations import Operations
from paretoshop.formats.tables.joins.sources import MASTER_USES
from paretoshop.formats.tables.joins.vocabulary import Notion
from paretoshop.formats.tables.notation.matching import says
from paretoshop.formats.tables.notation.numerals import is_figure
from paretoshop.formats.tables.notation.priorities import Priorities
from paretoshop.formats.tables.notation.vocabulary import Term
from paretoshop.formats.tables.sheets import Column, Sheet
from paretoshop.formats.tables.survey.availability_grids import grid_downtime, grid_use, is_grid
from paretoshop.formats.tables.survey.changeover_layouts import holds_changeovers
from paretoshop.formats.tables.survey.column_order import put_in_order, undo_text_sorting
from paretoshop.formats.tables.survey.column_units import state_units
from paretoshop.formats.tables.survey.framing import frame
from paretoshop.formats.tables.survey.machine_order import holds_machine_order
from paretoshop.formats.tables.survey.machine_tables import (
    MACHINE_USES,
    MachineTable,
    machine_table,
    machine_use,
)
from paretoshop.formats.tables.survey.priority_roles import find_priorities
from paretoshop.formats.tables.survey.references import columns_named, entries, sheets_named
from paretoshop.formats.tables.survey.role_guesses import map_columns
from paretoshop.formats.tables.survey.roles import (
    FIELDS,
    OF_OPERATIONS,
    Guess,
    Mapped,
    Reason,
)
from paretoshop.formats.tables.survey.settings import Settings, holds_settings, read_settings
from paretoshop.model.errors import quoted
from paretoshop.model.limits import MAX_ROWS

_OPEN_USES = (None, Use.TIMES, Use.JOBS, Use.ORDERS, *MASTER_USES)


@dataclass
class Survey:
    """Filled step by step, so that a preview can show how far it got."""

    uses: dict[Sheet, Use]
    tables: dict[Sheet, Mapped]
    settings: Settings
    shop: str | None = None  # as the options or the settings state it
    machine_tables: dict[Sheet, MachineTable] = field(default_factory=dict)
    master_data: MasterData | None = None
    operations: Operations | None = None  # of the orders, once the master data is joined

    def sheets(self, use: Use) -> list[Sheet]:
        return [sheet for sheet, its_use in self.uses.items() if its_use is use]

    def mapped(self, use: Use) -> list[Mapped]:
        return [self.tables[sheet] for sheet in self.sheets(use)]

    def about(self, use: Use) -> list[MachineTable]:
        """A grid of availability is read as the downtime that it leaves."""
        uses = (use, Use.AVAILABILITY) if use is Use.DOWNTIME else (use,)
        return [table for sheet, table in self.machine_tables.items() if self.uses[sheet] in uses]

    @property
    def job_tables(self) -> list[Mapped]:
        """The table of times, then those that add to its jobs."""
        if self.master_data and self.operations:
            return [self.operations.mapped, self.master_data.orders, *self.mapped(Use.JOBS)]
        return self.mapped(Use.TIMES) + self.mapped(Use.JOBS)

    @property
    def allows_routes(self) -> bool:
        return self.shop in (None, "job")

    @property
    def is_spelt_out(self) -> bool:
        """Whether settings name the machines, as those of an export do."""
        return bool(self.settings.all("machines"))

    def may_reorder(self, options: ImportOptions) -> bool:
        """Whether columns of times are a route that only their order in the sheet tells."""
        return not (options.column_order or self.is_spelt_out or self.shop == "parallel")


def take_survey(survey: Survey, findings: Findings) -> None:
    sheets, options = list(survey.uses), findings.options
    stated = {
        sheet: use
        for name, use in entries("uses", options.uses, Use)
        for sheet in sheets_named(name, sheets)
    }
    if options.sheet:
        stated |= dict.fromkeys(sheets_named(options.sheet, sheets), Use.TIMES)
    known = {sheet: stated.get(sheet) or _evident_use(sheet, sheets, findings) for sheet in sheets}
    survey.uses |= {sheet: use for sheet, use in known.items() if use}
    survey.settings = read_settings(survey.sheets(Use.SETTINGS), findings)
    survey.shop = options.shop or survey.settings.shop
    _survey_job_shop_sheets(survey, stated, findings)
    for sheet in survey.sheets(Use.CHANGEOVERS):  # jobs may be named like the machines
        if sheet not in stated and not sheet.caption and _exported_layout(sheet, survey):
            known[sheet], survey.uses[sheet] = None, Use.IGNORE
    open_sheets = [sheet for sheet in sheets if known[sheet] in _OPEN_USES]
    for sheet in open_sheets:
        if len(sheet.rows) > MAX_ROWS:
            cause = f"more than the limit of {MAX_ROWS:,} rows"
            findings.stop(sheet.fault(cause, sheet.rows[MAX_ROWS].number))
    if _survey_joins(survey, {sheet: known[sheet] for sheet in open_sheets}, findings):
        return
    rivals = open_sheets if len(open_sheets) > 1 else []
    faults = {sheet: _map(sheet, survey, findings, is_main=False) for sheet in rivals}

    main = _main_sheet(survey, [sheet for sheet in open_sheets if not known[sheet]], findings)
    faults[main] = _map(main, survey, findings, is_main=True)
    for sheet in open_sheets:
        adds = sheet is not main and _adds_to(survey.tables[sheet], survey.tables[main])
        is_jobs = known[sheet] is Use.JOBS or (adds and not known[sheet])
        survey.uses[sheet] = Use.TIMES if sheet is main else Use.JOBS if is_jobs else Use.IGNORE
    for sheet in survey.sheets(Use.JOBS):
        _take_as_job_data(survey, sheet)
    for sheet in [main, *survey.sheets(Use.JOBS)]:
        for fault in faults[sheet]:
            findings.fault(fault)


def _survey_joins(survey: Survey, stated: dict[Sheet, Use | None], findings: Findings) -> bool:
    """Whether the sheets that are still open are orders and their master data."""
    is_asked_for = findings.options.keys or {Use.ORDERS, *MASTER_USES} & set(stated.values())
    if not is_asked_for and (len(stated) < 2 or survey.is_spelt_out):
        return False
    joinable = {sheet: use for sheet, use in stated.items() if use is not Use.JOBS}
    data = survey_master_data(joinable, list(survey.uses), findings, survey.allows_routes)
    if data is None:
        return False
    survey.master_data = data
    survey.uses |= dict.fromkeys(stated, Use.IGNORE)
    for mapped, use in [(data.orders, Use.ORDERS), *((s.mapped, s.use) for s in data.lookups)]:
        survey.uses[mapped.table.sheet], survey.tables[mapped.table.sheet] = use, mapped
    for sheet in (sheet for sheet in stated if survey.uses[sheet] is Use.IGNORE):
        faults = _map(sheet, survey, findings, is_main=False)
        if stated[sheet] is Use.JOBS or _adds_to_orders(survey.tables[sheet], data.orders):
            _take_as_job_data(survey, sheet)
            for fault in faults:
                findings.fault(fault)
    return True


def _adds_to_orders(other: Mapped, orders: Mapped) -> bool:
    """Whether it has a row for each of some orders, with what their own sheet lacks."""
    ours, theirs = orders.one(Role.NAME), other.one(Role.NAME)
    roles = [other.guesses[column].role for column in other.all(*FIELDS, Role.AFTER)]
    if not (ours and theirs and roles) or any(map(orders.one, roles)):
        return False
    return notion_of(theirs.heading) is Notion.ORDER and not set(ours.cells).isdisjoint(
        theirs.cells
    )


def _take_as_job_data(survey: Survey, sheet: Sheet) -> None:
    survey.uses[sheet], mapped = Use.JOBS, survey.tables[sheet]
    for column in mapped.all(Role.TIME, Role.MACHINE, Role.STEP, *OF_OPERATIONS):
        mapped.guesses[column] = Guess(Role.IGNORE, Reason.TIMES_ELSEWHERE)


def _survey_job_shop_sheets(survey: Survey, stated: dict[Sheet, Use], findings: Findings) -> None:
    """Where a line is asked for, they go unused unless the user has named them."""
    for sheet, use in survey.uses.items():
        if use not in (*MACHINE_USES, Use.AVAILABILITY, Use.MACHINE_ORDER):
            continue
        if not survey.allows_routes and sheet not in stated:
            survey.uses[sheet] = Use.IGNORE
        elif use is Use.MACHINE_ORDER:
            for fault in _map(sheet, survey, findings, is_main=False):
                findings.fault(fault)
        elif use in (Use.AVAILABILITY, Use.DOWNTIME) and is_grid(sheet):
            if table := grid_downtime(sheet, use, findings):
                survey.machine_tables[sheet] = table
        elif table := machine_table(sheet, use, findings):
            survey.machine_tables[sheet] = table


def _evident_use(sheet: Sheet, sheets: list[Sheet], findings: Findings) -> Use | None:
    if len(sheets) == 1:
        return None
    if sheet.hidden or not sheet.rows:
        return Use.IGNORE
    if says(sheet.title, Term.SETTINGS) and holds_settings(sheet):
        return Use.SETTINGS  # though `Machines,Press` could head a table of machines
    if use := machine_use(sheet, findings) or grid_use(sheet, sheets, findings):
        return use
    if holds_machine_order(sheet, sheets):
        return Use.MACHINE_ORDER
    if holds_changeovers(sheet):
        return Use.CHANGEOVERS
    return Use.SETTINGS if sheet.caption or holds_settings(sheet) else None


def _exported_layout(sheet: Sheet, survey: Survey) -> Layout | None:
    """The layout of a sheet that is headed as an export's is, whatever its jobs are called."""
    opening = sheet.rows[0].filled[:2] if sheet.rows else []
    if survey.settings.shop == "job" and opening == ["Job", "Step"]:
        return Layout.OPERATIONS
    has_details = survey.settings.all("details") and opening == ["Job", "Time"]
    return Layout.JOBS_IN_ROWS if has_details or _is_headed_by_machines(sheet, survey) else None


def _is_headed_by_machines(sheet: Sheet, survey: Survey) -> bool:
    machines = survey.settings.all("machines")
    return bool(sheet.rows and machines) and sheet.rows[0].filled[1:][: len(machines)] == machines


def _main_sheet(survey: Survey, open_sheets: list[Sheet], findings: Findings) -> Sheet:
    if chosen := survey.sheets(Use.TIMES):
        return chosen[0]
    if len(open_sheets) == 1:
        return open_sheets[0]
    timed = [sheet for sheet in open_sheets if _has_times(survey.tables[sheet])]
    if len(timed) > 1:
        choices = {sheet.name: sheet.name for sheet in timed}
        findings.ask("sheet", "Which sheet holds the times?", choices)
        names = ", ".join(map(quoted, choices))
        findings.stop(Fault(message=f"{names} could each hold the times; set the option 'sheet'"))
    if not open_sheets:
        findings.stop(Fault(message="no sheet holds a table of jobs; set the option 'sheet'"))
    return (timed or open_sheets)[0]


def _has_times(mapped: Mapped) -> bool:
    return any(any(map(is_figure, column.cells)) for column in mapped.all(Role.TIME))


def _adds_to(other: Mapped, main: Mapped) -> bool:
    """A table with times of its own adds only what the main one lacks, about the same jobs."""
    ours, theirs = main.one(Role.NAME), other.one(Role.NAME)
    fields = [other.guesses[column].role for column in other.all(*FIELDS, Role.AFTER, Role.DETAIL)]
    if not _has_times(other):
        return bool(fields and theirs)
    same_jobs = ours and theirs and set(ours.cells) == set(theirs.cells)
    is_rival = any(
        guess.role is Role.TIME and guess.reason is not Reason.NUMBERS
        for guess in other.guesses.values()
    )
    return bool(same_jobs and fields) and not is_rival and not any(map(main.one, fields))


def _map(sheet: Sheet, survey: Survey, findings: Findings, is_main: bool) -> list[Fault]:
    options = findings.options
    header_row, layout = (options.header_row, options.layout) if is_main else (None, None)
    machines = survey.settings.all("machines")
    if exported := _exported_layout(sheet, survey):
        header_row = sheet.rows[0].number if header_row is None else header_row
        layout = layout or exported
    table, faults = frame(sheet, header_row, layout, check_totals=survey.is_spelt_out)
    put_in_order(table, options.column_order, list(survey.uses), is_main)
    if survey.may_reorder(options):
        undo_text_sorting(table)
    state_units(table, options.units, list(survey.uses), is_main)
    given: dict[Column, Guess] = {}
    first = table.columns[1:][: len(machines)]
    if exported is not Layout.OPERATIONS and [column.heading for column in first] == machines:
        given = dict.fromkeys(first, Guess(Role.TIME, Reason.NAMED_MACHINE))
    # The details come last, and may be headed like any other column.
    last = {column.heading: column for column in table.columns[1:] if column not in given}
    for heading in filter(last.__contains__, survey.settings.all("details")):
        given[last[heading]] = Guess(Role.DETAIL, Reason.NAMED_DETAIL)
    for key, role in entries("roles", options.roles, Role):
        named = columns_named(key, table, list(survey.uses), is_main)
        given |= dict.fromkeys(named, Guess(role, Reason.STATED))
    survey.tables[sheet] = map_columns(
        table,
        given,
        layout,
        allows_routes=survey.allows_routes,
        least_assigned=_least_assigned(survey, findings),
    )
    find_priorities(survey.tables[sheet], Priorities(options.priorities))
    return faults


def _least_assigned(survey: Survey, findings: Findings) -> int | None:
    """One machine for all jobs is a single machine shop, unless more speaks for a job shop."""
    if not survey.allows_routes or findings.options.machines:
        return None
    return 1 if survey.shop or survey.machine_tables else 2
