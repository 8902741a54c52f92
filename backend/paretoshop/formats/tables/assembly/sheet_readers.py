"""The unit, calendar and number style by which each sheet's cells become values."""

from paretoshop.formats.report import Role, Use
from paretoshop.formats.tables.assembly.calendars import read_calendar
from paretoshop.formats.tables.assembly.columns import CellReader
from paretoshop.formats.tables.assembly.plant.shifts import read_shifts
from paretoshop.formats.tables.assembly.units import common_unit
from paretoshop.formats.tables.assembly.values import Amount, NumberReader
from paretoshop.formats.tables.findings import Findings
from paretoshop.formats.tables.notation.numerals import NumberStyle
from paretoshop.formats.tables.sheets import Column, Sheet
from paretoshop.formats.tables.survey.roles import DURATIONS, Reason
from paretoshop.formats.tables.survey.sheet_uses import Survey
from paretoshop.model.job_shop.widening import widened
from paretoshop.model.timeline import Timeline

_NUMERIC = (
    *DURATIONS,
    Role.DUE,
    Role.RELEASE,
    Role.WEIGHT,
    Role.QUANTITY,
    Role.RATE,
    Role.EFFICIENCY,
)


class SheetReaders:
    """`calendar` is wide enough for all `shifts`; `usual_week` is the one that was stated."""

    def __init__(self, survey: Survey, findings: Findings) -> None:
        self._survey, self._findings = survey, findings
        self._cells: dict[Sheet, CellReader] = {}
        main, *_ = tables = survey.job_tables
        moments = [column for mapped in tables for column in mapped.all(Role.DUE, Role.RELEASE)]
        moments += [c for table in survey.about(Use.DOWNTIME) for c in table.columns.values()]
        # A machine that the settings name may well be called Hours.
        timed = [
            c
            for c in main.all(*DURATIONS, Role.RATE)
            if main.guesses[c].reason is not Reason.NAMED_MACHINE
        ]
        self.unit = common_unit(timed, moments, survey.settings.unit, findings)
        self.usual_week, self._dates = read_calendar(survey.settings, self.unit, moments, findings)
        self.shifts = read_shifts(survey.about(Use.SHIFTS), self.usual_week, self._dates, findings)
        weeks = (shift.week for shift in self.shifts)
        self.calendar = self.usual_week and widened(self.usual_week, weeks)

    def numbers(self, sheet: Sheet) -> NumberReader:
        if mapped := self._survey.tables.get(sheet):
            cells = (cell for column in mapped.all(*_NUMERIC) for cell in column.cells)
        else:
            cells = (cell for row in sheet.rows[1:] for cell in row.cells[1:])
        decimal = self._findings.options.decimal
        style = NumberStyle(cells, sheet.separator, decimal, self._survey.is_spelt_out)
        return NumberReader(style, self.unit, self._findings)

    def amounts(self, column: Column, role: Role) -> list[Amount | None]:
        """In the style of the column's own sheet, as a joined table has columns of several."""
        return self.cells(column.table.sheet).amounts(column, role)

    def cells(self, sheet: Sheet) -> CellReader:
        if sheet not in self._cells:
            timeline = Timeline.of(self.calendar)
            self._cells[sheet] = CellReader(
                self.numbers(sheet), self._dates, timeline, self._findings
            )
        return self._cells[sheet]
