"""The role of each column of master data, and whether its rows are steps or a choice."""

import re
from collections import Counter
from typing import NamedTuple

from paretoshop.formats.report import Role, Use
from paretoshop.formats.tables.findings import Findings
from paretoshop.formats.tables.joins.choices import are_numbered_alike
from paretoshop.formats.tables.joins.headings import notion_of, rate_unit
from paretoshop.formats.tables.joins.keys import Key
from paretoshop.formats.tables.joins.plan import Link, Plan
from paretoshop.formats.tables.joins.sources import MASTER_USES, ROLES, Source
from paretoshop.formats.tables.joins.vocabulary import Notion, Phrase, is_subcontractor
from paretoshop.formats.tables.notation.heading_units import heading_unit, without_unit
from paretoshop.formats.tables.notation.headings import Meaning
from paretoshop.formats.tables.notation.placeholders import is_placeholder
from paretoshop.formats.tables.sheets import Column
from paretoshop.formats.tables.survey.roles import Guess, Mapped, Reason
from paretoshop.formats.tables.survey.stage_roles import find_setups
from paretoshop.formats.tables.survey.steps_as_machines import check_steps_as_machines
from paretoshop.formats.tables.survey.unread_routes import check_unread_routes
from paretoshop.model.errors import quoted

_NUMBER = re.compile(r"[0-9]+")
WORK = (Role.TIME, Role.RATE)
_OF_ORDERS = (Notion.QUANTITY, Notion.DUE, Notion.RELEASE)
_MAY_REPEAT = (*WORK, Role.WAIT, Role.KEY, Role.IGNORE, Role.DETAIL)


class Lookup(NamedTuple):
    """A table of master data, ready to be joined."""

    mapped: Mapped
    keys: list[Key]
    use: Use
    by_machine: list[Column]  # a column of work for each machine, if they are to become rows
    versions: Column | None = None  # of routings, which the orders do not choose among
    centres: Column | None = None  # for the rows that name no machine

    @property
    def machine_cells(self) -> set[str]:
        """Whatever stands for machines in it: names, lists and work centres."""
        named = (
            self.mapped.one(Role.MACHINE),
            self.centres,
            *map(machines_beside, self.by_machine),
        )
        headings = {without_unit(c.heading) for c in self.by_machine if not machines_beside(c)}
        return headings.union(*(column.cells for column in named if column))

    @property
    def name(self) -> str:
        return quoted(self.mapped.table.sheet.name)


def lookups_of(plan: Plan, orders: Mapped, findings: Findings) -> list[Lookup]:
    lookups: list[Lookup] = []
    for link in plan.links:
        master, keyed = link.master, {key.right for key in link.keys}
        _ask_about_key(link, findings)
        _find_machines_among_steps(link, lookups)
        mapped = Mapped(master.table, {c: _guess(c, master, keyed) for c in master.table.columns})
        if master is plan.timed and not master.has_times:
            _find_work(mapped, master, findings)
        _check_repeats(mapped, findings)
        _check_routes(mapped, link, plan, findings)
        earlier = [orders, *(lookup.mapped for lookup in lookups)]
        work = mapped.all(*WORK)
        is_wide = not master.machines and (len(work) > 1 or not master.has_times)
        wide = work if is_wide and (work[1:] or _names_a_machine(work)) else []
        if wide:
            find_setups(mapped)
        use = _use(link, mapped, wide, earlier, findings)
        if wide and use is Use.PRODUCTS and _needs_routes(plan):
            use = Use.ROUTINGS
        versions = next((c for c in master.all(Notion.VERSION) if c not in keyed), None)
        centres = master.one(Notion.CENTRE) if master.one(Notion.MACHINE) else None
        stays_wide = use is Use.PRODUCTS
        lookups.append(
            Lookup(mapped, link.keys, use, [] if stays_wide else wide, versions, centres)
        )
    for key in (key for link in plan.links for key in link.keys):
        for mapped in (lookup.mapped for lookup in lookups):
            if key.left in mapped.all(Role.IGNORE):
                mapped.guesses[key.left] = Guess(Role.KEY, Reason.MATCHES)
    return lookups


def machines_beside(work: Column) -> Column | None:
    """`Machine 2` for `Time 2`, where a row has a pair of columns for each machine."""
    number = _NUMBER.search(without_unit(work.heading))
    if not number or _unnumbered(work) not in (Notion.TIME, Notion.RATE):
        return None
    pairs = (c for c in work.table.columns if _NUMBER.findall(c.heading) == [number[0]])
    return next((c for c in pairs if _unnumbered(c) in (Notion.MACHINE, Notion.CENTRE)), None)


def _unnumbered(column: Column) -> Notion | None:
    return notion_of(_NUMBER.sub("", column.heading, count=1))


def is_blank(cell: str) -> bool:
    """In a column for each machine: the product does not run there."""
    return not cell.strip("0.,") or is_placeholder(cell)


def _needs_routes(plan: Plan) -> bool:
    """Whether some sheet says more about a stage than its time."""
    return any(s.machines or s.one(Notion.WAIT, Notion.EFFICIENCY) for s in plan.sources[1:])


def _find_machines_among_steps(link: Link, earlier: list[Lookup]) -> None:
    """Where a route is only machines, another sheet may call one of them a step."""
    master, steps = link.master, link.master.one(Notion.OPERATION)
    if steps is None or master.machines or any(key.right is steps for key in link.keys):
        return
    names = {cell for lookup in earlier for cell in lookup.machine_cells}
    if not names.isdisjoint(filter(None, steps.cells)):
        master.notions[steps] = Notion.MACHINE


def _guess(column: Column, master: Source, keyed: set[Column]) -> Guess:
    notion, stated = master.notions.get(column), master.stated.get(column)
    if column in keyed:
        return Guess(Role.KEY, Reason.STATED if stated is Role.KEY else Reason.MATCHES)
    if stated and stated not in (Role.KEY, Role.NAME):
        return Guess(stated, Reason.STATED)
    if notion is Notion.LEAD_TIME and _stands_for_work(column, master):
        return Guess(Role.WAIT, Reason.HEADING)
    is_spare = notion is Notion.CENTRE and column is not master.machines
    if notion in ROLES and notion not in _OF_ORDERS and not is_spare:
        return Guess(ROLES[notion], Reason.HEADING)
    return Guess(Role.IGNORE, Reason.HEADING if any(column.cells) else Reason.EMPTY)


def _stands_for_work(lead_times: Column, master: Source) -> bool:
    """Whether only a subcontractor's steps have them, or others without a time of their own."""
    if (machines := master.machines) is None:
        return False
    work = master.all(Notion.TIME, Notion.RATE)
    return all(
        is_subcontractor(machines.cells[n]) or (work and all(is_blank(c.cells[n]) for c in work))
        for n, cell in enumerate(lead_times.cells)
        if not is_blank(cell)
    )


def _find_work(mapped: Mapped, master: Source, findings: Findings) -> None:
    """Where no heading says time or rate, the numbers are headed by machines, or by a unit."""
    columns = list(filter(machines_beside, master.table.columns)) or master.unknown_figures
    are_rates = master.is_titled(Phrase.SPEEDS) or all(rate_unit(c.heading) for c in columns)
    if master.machines or len(columns) == 1:
        columns = [c for c in columns if heading_unit(c.heading) or rate_unit(c.heading)] or columns
        first = columns[0]
        is_told = are_rates or heading_unit(first.heading) or master.is_titled(Phrase.TIMES)
        if columns[1:] or not (is_told or first.meaning is Meaning.ONE_MACHINE):
            choices = {f"{c.key}={Role.TIME}": f"{c.label} is a time" for c in columns}
            choices |= {f"{c.key}={Role.RATE}": f"{c.label} is a rate" for c in columns}
            findings.ask("roles", f"Where are the times in {quoted(master.sheet.name)}?", choices)
            advice = f"set the option 'roles' to {first.key}=time or {first.key}=rate"
            findings.stop(first.fault(f"no heading says time or rate; {advice}"))
    for column in columns:
        is_rate = (
            _unnumbered(column) is Notion.RATE
            or rate_unit(column.heading)
            or (are_rates and not heading_unit(column.heading))
        )
        mapped.guesses[column] = Guess(Role.RATE if is_rate else Role.TIME, Reason.NUMBERS)


def _names_a_machine(work: list[Column]) -> bool:
    return any(column.meaning is Meaning.ONE_MACHINE for column in work)


def _check_repeats(mapped: Mapped, findings: Findings) -> None:
    """Of two columns that are headed for one role, a person must say which counts."""
    for role in dict.fromkeys(guess.role for guess in mapped.guesses.values()):
        columns = [c for c in mapped.all(role) if mapped.guesses[c].reason is Reason.HEADING]
        if role in (Role.OPERATION, Role.MACHINE):  # a code, and its description
            mapped.guesses.update(dict.fromkeys(columns[1:], Guess(Role.IGNORE, Reason.HEADING)))
        elif len(columns) > 1 and (role in WORK or role not in _MAY_REPEAT):
            choices = {f"{column.key}={role}": column.label for column in columns}
            findings.ask("roles", f"Which column holds the {role}?", choices)
            advice = f"set the option 'roles' to {' or '.join(choices)}"
            findings.stop(
                columns[0].fault(f"{columns[1].label} may also hold the {role}; {advice}")
            )


def _check_routes(mapped: Mapped, link: Link, plan: Plan, findings: Findings) -> None:
    check_unread_routes(mapped, findings)
    if not link.keys or any(source.machines for source in plan.sources):
        return
    are_named = any(source.one(Notion.OPERATION) for source in plan.sources)
    if steps := mapped.one(Role.OPERATION if are_named else Role.STEP):
        check_steps_as_machines(mapped, steps, link.keys[0].right, findings)


def _use(
    link: Link, mapped: Mapped, wide: list[Column], earlier: list[Mapped], findings: Findings
) -> Use:
    master = link.master
    has_steps = any(each.all(Role.STEP, Role.OPERATION) for each in earlier)
    if not has_steps and mapped.all(Role.STEP, Role.OPERATION):
        return Use.ROUTINGS
    if not wide and not master.machines:
        return Use.PRODUCTS
    if master.use in MASTER_USES[:2]:
        return master.use
    if has_steps or any(each.one(Role.MACHINE) for each in earlier):
        return Use.RATES
    is_full = not any(is_blank(cell) for column in wide for cell in set(column.cells))
    is_full = is_full and not any(map(machines_beside, wide))
    if wide and is_full and not mapped.one(Role.RATE) and not master.is_titled(Phrase.RATES):
        return Use.PRODUCTS  # a line, as a table of jobs with these columns is
    if master.is_titled(Phrase.ROUTINGS):
        return Use.ROUTINGS
    if master.is_titled(Phrase.RATES) or findings.options.shop == "parallel":
        return Use.RATES
    return _steps_or_choice(link, mapped, wide, findings)


def _steps_or_choice(link: Link, mapped: Mapped, wide: list[Column], findings: Findings) -> Use:
    column = link.master.machines
    names = [without_unit(c.heading) for c in wide] if column is None else column.cells
    if paired := list(filter(None, map(machines_beside, wide))):
        names = [cell for each in paired for cell in each.cells]
    is_choice = are_numbered_alike(names)
    has_rates = bool(mapped.one(Role.RATE))
    if has_rates and (is_choice or not wide):
        return Use.RATES
    rows = Counter(zip(*(key.right.cells for key in link.keys), strict=True))
    if not wide and max(rows.values(), default=1) == 1:
        return Use.RATES
    labels = {Use.RATES: "A choice: one of them does the work", Use.ROUTINGS: "Steps: each in turn"}
    best, other = labels if is_choice or has_rates else reversed(labels)
    name = link.master.sheet.name
    choices = {f"{name}={use}": labels[use] for use in (best, other)}
    findings.ask(
        "uses", f"What are a product's machines in {quoted(name)}?", choices, f"{name}={best}"
    )
    findings.note(
        f"A product's machines in {quoted(name)} were read as "
        f"{'a choice' if best is Use.RATES else 'steps'}. "
        f"If they are not, set the option 'uses' to {name}={other}."
    )
    return best


def _ask_about_key(link: Link, findings: Findings) -> None:
    if not link.doubted:
        return
    best = link.keys[0]
    name = link.master.sheet.name
    choices = {key.entry: key.label for key in link.doubted}
    findings.ask("keys", f"Which columns join {quoted(name)} to the orders?", choices, best.entry)
    findings.note(f"By their values, {best.label} were matched. The option 'keys' names others.")
