"""The survey of a set of sheets as orders and master data."""

from collections.abc import Mapping
from typing import NamedTuple

from paretoshop.formats.report import Fault, Layout, Role, Use
from paretoshop.formats.tables.findings import Findings
from paretoshop.formats.tables.joins.lookups import Lookup, lookups_of
from paretoshop.formats.tables.joins.orders import map_orders
from paretoshop.formats.tables.joins.plan import find_plan
from paretoshop.formats.tables.joins.sources import KEYS, Source
from paretoshop.formats.tables.joins.vocabulary import Notion
from paretoshop.formats.tables.notation.priorities import Priorities
from paretoshop.formats.tables.sheets import Sheet
from paretoshop.formats.tables.survey.column_order import put_in_order
from paretoshop.formats.tables.survey.column_units import state_units
from paretoshop.formats.tables.survey.framing import frame
from paretoshop.formats.tables.survey.priority_roles import find_priorities
from paretoshop.formats.tables.survey.references import columns_named, entries
from paretoshop.formats.tables.survey.roles import Mapped


class MasterData(NamedTuple):
    source: Source  # of the orders
    orders: Mapped
    lookups: list[Lookup]


def survey_master_data(
    stated: Mapping[Sheet, Use | None], sheets: list[Sheet], findings: Findings, allows_routes: bool
) -> MasterData | None:
    """None if they are not that. `stated` has the sheets in question, and what the options say."""
    headed = next((sheet for sheet, use in stated.items() if use in (Use.ORDERS, Use.TIMES)), None)
    faults: dict[Sheet, list[Fault]] = {}
    sources = []
    for sheet, use in stated.items():
        header_row = findings.options.header_row if sheet is headed else None
        source, faults[sheet] = _source(
            sheet, use, header_row, Layout.JOBS_IN_ROWS, sheets, findings
        )
        sources.append(source)
    for place, source in enumerate(sources):
        if _has_products_across(source, sources):
            sources[place], _ = _source(
                source.sheet, source.use, None, Layout.MACHINES_IN_ROWS, sheets, findings
            )
    if (plan := find_plan(sources, findings)) is None:
        return None
    for fault in (fault for source in plan.sources for fault in faults[source.sheet]):
        findings.fault(fault)
    findings.stop_at_faults()
    orders = map_orders(plan, allows_routes=allows_routes)
    find_priorities(orders, Priorities(findings.options.priorities))
    return MasterData(plan.orders, orders, lookups_of(plan, orders, findings))


def _source(
    sheet: Sheet,
    use: Use | None,
    header_row: int | None,
    layout: Layout,
    sheets: list[Sheet],
    findings: Findings,
) -> tuple[Source, list[Fault]]:
    options = findings.options
    table, faults = frame(sheet, header_row, layout)
    put_in_order(table, options.column_order, sheets, False)
    state_units(table, options.units, sheets, False)
    roles = {
        column: role
        for key, role in entries("roles", options.roles, Role)
        for column in columns_named(key, table, sheets, False)
    }
    return Source(table, roles, use), faults


def _has_products_across(source: Source, sources: list[Source]) -> bool:
    """A grid with a row for each machine, and a column for each product or family."""
    if not source.table.columns or source.one(Notion.ORDER) or source.has_times:
        return False
    first, *others = source.table.columns
    keys = (column for other in sources if other is not source for column in other.all(*KEYS[1:]))
    is_keyed = any(
        not set(key.cells).isdisjoint(c.heading for c in others if c.heading) for key in keys
    )
    return is_keyed and (first is source.machines or not first.heading)
