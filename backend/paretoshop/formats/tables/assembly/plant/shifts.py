"""Machines' own working weeks, from tables of shifts."""

import re
from typing import NamedTuple

from paretoshop.formats.tables.assembly.calendars import calendar_field
from paretoshop.formats.tables.assembly.values import DateReader
from paretoshop.formats.tables.findings import Findings
from paretoshop.formats.tables.notation.vocabulary import Term
from paretoshop.formats.tables.sheets import Origin
from paretoshop.formats.tables.survey.machine_tables import MachineTable
from paretoshop.model.calendar import Calendar, MachineCalendar
from paretoshop.model.errors import InputError, validated
from paretoshop.model.job_shop.widening import machine_day

_FIELDS = {
    Term.DAYS: "days",
    Term.HOURS: "hours",
    Term.BREAKS: "breaks",
    Term.HOLIDAYS: "holidays",
}


class Shift(NamedTuple):
    """A row of a table of shifts. `origin` is the cell that names its machines."""

    origin: Origin
    week: MachineCalendar


def read_shifts(
    tables: list[MachineTable], shop: Calendar | None, dates: DateReader, findings: Findings
) -> list[Shift]:
    if tables and (shop is None or shop.start is None):
        findings.ask("start", "When does the schedule start?")
        cause = "shifts need the schedule's start; set the option 'start'"
        findings.stop(tables[0].subject.fault(cause))
    return [
        Shift(Origin(table.subject, record), week)
        for table in tables
        for record in range(len(table.subject.cells))
        if shop and (week := _week(table, record, shop, dates, findings))
    ]


def _week(
    table: MachineTable, record: int, shop: Calendar, dates: DateReader, findings: Findings
) -> MachineCalendar | None:
    fields: dict[str, object] = {}
    for term, column in table.columns.items():
        cell = column.cells[record]
        try:
            if cell:
                values = re.split("[;,]", cell) if term is Term.BREAKS else [cell]
                fields[_FIELDS[term]] = calendar_field(_FIELDS[term], values, dates)
        except ValueError as error:
            findings.fault(column.fault(str(error), record))
            return None
    try:
        week = validated(MachineCalendar, fields)
        machine_day(shop, week)
    except InputError as error:
        findings.fault(table.subject.fault("; ".join(error.problems), record))
        return None
    return week
