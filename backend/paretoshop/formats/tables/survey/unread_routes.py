"""Unused columns that tell of other routes than those that were read."""

import re
from collections.abc import Sequence

from paretoshop.formats.report import Layout, Role
from paretoshop.formats.tables.findings import Findings
from paretoshop.formats.tables.notation.heading_units import without_unit
from paretoshop.formats.tables.notation.matching import says
from paretoshop.formats.tables.notation.name_lists import names_in
from paretoshop.formats.tables.notation.vocabulary import Term
from paretoshop.formats.tables.sheets import Column
from paretoshop.formats.tables.survey.role_questions import ask_about_column
from paretoshop.formats.tables.survey.roles import Mapped, is_text

_ARROW = re.compile(r"[-=]?>|→")
_SAMPLE = 200  # rows
_ONE_PER_ROW = "write a row per operation, as `paretoshop template job` does"


def check_unread_routes(mapped: Mapped, findings: Findings) -> None:
    if findings.options.shop not in (None, "job"):  # whoever asks for a line has said its routes
        return
    stages = [] if mapped.layout is Layout.OPERATIONS else mapped.all(Role.TIME)
    for column in mapped.guessed(Role.IGNORE):
        if _joins_branches(column):
            cause = "a step waits for several others, but a job does one step at a time"
            advice = "make each branch a job, and name them under 'After'"
        elif spells_routes(column) or _reorders(column, stages):
            cause, advice = "seems to hold a whole route in each cell", _ONE_PER_ROW
        else:
            continue
        ignore = f"set the option 'roles' to {column.key}={Role.IGNORE}"
        findings.fault(column.fault(f"{cause}; {advice}, or {ignore}"))
        ask_about_column(column, [Role.IGNORE], findings)


def _joins_branches(column: Column) -> bool:
    is_headed = says(column.heading, Term.EARLIER_STEPS, Term.AFTER)
    return is_headed and any(len(names_in(cell)) > 1 for cell in set(column.cells))


def spells_routes(column: Column) -> bool:
    """Such as `Saw 30 min → Mill 10 min`, or `Saw > Mill` under `Route`."""
    routes = [_ARROW.split(cell) for cell in column.cells[:_SAMPLE] if cell]
    if says(column.heading, Term.ROUTING, Term.MACHINE_ORDER):
        return len({tuple(route) for route in routes if len(route) > 1}) > 1
    timed = [r for r in routes if len(r) > 1 and all(re.search(r"\w[ (:\[]+\d", s) for s in r)]
    return len(timed) > len(routes) / 2


def _reorders(column: Column, stages: Sequence[Column]) -> bool:
    """Whether a cell lists the machines that head the times, and not from left to right."""
    places = {without_unit(time.heading): n for n, time in enumerate(stages) if time.heading}
    if len(places) < 2:
        return False
    machine = re.compile("|".join(map(re.escape, sorted(places, key=len, reverse=True))))
    lists = (cell for cell in column.cells[:_SAMPLE] if not re.search(r"\w", machine.sub("", cell)))
    routes = ([places[name] for name in machine.findall(cell)] for cell in lists)
    return is_text(column) and any(route != sorted(route) for route in routes)
