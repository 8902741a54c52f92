"""A job shop from a plant's draft: its machines, and what the other tables say about them."""

from paretoshop.formats.report import Role, Use
from paretoshop.formats.tables.assembly.changeovers import (
    Changeovers,
    named_setups,
    read_changeovers,
)
from paretoshop.formats.tables.assembly.jobs import Draft
from paretoshop.formats.tables.assembly.plant.capacities import forget_unvisited
from paretoshop.formats.tables.assembly.plant.downtime import gaps_between, read_downtime
from paretoshop.formats.tables.assembly.plant.draft import Plant
from paretoshop.formats.tables.assembly.plant.machines import machines_of
from paretoshop.formats.tables.assembly.plant.predecessors import check_predecessors
from paretoshop.formats.tables.assembly.plant.row_routes import check_operation_count
from paretoshop.formats.tables.assembly.plant.skipped_steps import drop_skipped_steps
from paretoshop.formats.tables.assembly.sheet_readers import SheetReaders
from paretoshop.formats.tables.assembly.spellings import point_out_twins
from paretoshop.formats.tables.findings import Findings
from paretoshop.formats.tables.notation.name_lists import names_in
from paretoshop.formats.tables.sheets import Origin
from paretoshop.formats.tables.survey.changeover_layouts import Located
from paretoshop.formats.tables.survey.sheet_uses import Survey
from paretoshop.model.calendar import MachineCalendar
from paretoshop.model.errors import quoted
from paretoshop.model.job_shop.widening import within
from paretoshop.model.work_centres import WorkCentres


def job_shop_fields(
    plant: Plant, survey: Survey, layouts: list[Located], readers: SheetReaders, findings: Findings
) -> dict[str, object]:
    """The Instance JSON, but for its name and calendar."""
    check_predecessors(plant.jobs, findings)
    if not survey.settings.keeps_zero_times and not findings.report.problems:
        drop_skipped_steps(plant.jobs, findings)
    forget_unvisited(plant)
    check_operation_count([step.origin for job in plant.jobs for step in job.route], findings)
    machines = machines_of(plant, findings)
    point_out_twins("machines", plant.origins, findings)
    point_out_twins("jobs", dict.fromkeys(job.name for job in plant.jobs), findings)
    if any(name in members for name, members in plant.groups.items()):
        findings.stop_at_faults()
    centres = WorkCentres(machines, plant.groups)
    for table in survey.about(Use.DOWNTIME):
        cells = readers.cells(table.subject.table.sheet)
        periods: dict[str, list[tuple[float, float]]] = {}
        for origin, period in read_downtime(table, cells, findings):
            for name in _known_names(origin, plant, centres, findings):
                periods.setdefault(name, []).append(period)
        for name, own in periods.items():
            if down := gaps_between(own) if table.lists_uptime else own:
                plant.downtime.setdefault(name, []).extend(down)
    _add_calendars(plant, machines, centres, readers, findings)
    names = [*machines, *plant.groups]
    changeovers = read_changeovers(layouts, readers.numbers, names, plant.idle, findings)
    for each in changeovers:
        _check_families(each, plant.jobs, machines, centres, findings)
    findings.stop_at_faults()
    return {
        "shop": "job",
        "machines": machines,
        "groups": plant.groups,
        "jobs": list(map(_job, plant.jobs)),
        "setups": _setups(changeovers, machines),
        "downtime": plant.downtime,
        "calendars": plant.calendars,
    }


def _job(job: Draft) -> dict[str, object]:
    route = []
    for step in job.route:
        times = {name: float(time or 0) for name, time in step.times.items()}
        extras = {"name": step.name, "family": step.family, "wait": float(step.wait)}
        route.append({"times": times} | {key: value for key, value in extras.items() if value})
    return job.to_dict() | {"after": list(job.after), "route": route}


def _known_names(
    origin: Origin, plant: Plant, centres: WorkCentres, findings: Findings
) -> list[str]:
    names = [origin.text] if origin.text in centres else names_in(origin.text)
    if not names:
        findings.fault(origin.fault("the machine has no name"))
    for name in names:
        if name not in centres and name not in plant.idle:
            findings.fault(origin.fault(centres.unknown(name)))
    return [name for name in names if name in centres]


def _add_calendars(
    plant: Plant,
    machines: list[str],
    centres: WorkCentres,
    readers: SheetReaders,
    findings: Findings,
) -> None:
    wide, usual = readers.calendar, readers.usual_week
    if wide is None or usual is None:
        return
    for origin, week in readers.shifts:
        for name in _known_names(origin, plant, centres, findings):
            if name in plant.calendars:
                cause = f"{quoted(name)} has a row already; put all its hours in one cell"
                findings.fault(origin.fault(cause))
            plant.calendars[name] = within(wide, usual, week)
    if wide != usual:
        findings.note(
            "Some machines work longer than the shop, so its calendar was widened. "
            "The others keep the usual hours."
        )
        settled = centres.expand(plant.calendars)
        others = (name for index, name in enumerate(machines) if index not in settled)
        plant.calendars |= dict.fromkeys(others, within(wide, usual, MachineCalendar()))


def _check_families(
    table: Changeovers,
    jobs: list[Draft],
    machines: list[str],
    centres: WorkCentres,
    findings: Findings,
) -> None:
    """A table needs only the families that can reach its machines."""
    served = set(centres.expand(name for name in table.machines or machines if name in centres))
    for job in jobs:
        for step in job.route:
            if (step.family or job.family) in table.families or not job.name:
                continue
            if not served.isdisjoint(centres.expand(step.times)):
                cause = table.lacks(job, step.family)
                findings.fault(
                    step.origin.fault(cause) if step.family else job.fault(Role.FAMILY, cause)
                )
                break


def _setups(tables: list[Changeovers], machines: list[str]) -> object:
    if not tables or not tables[0].machines:
        return tables[0].fields if tables else None
    is_one_each = [table.machines for table in tables] == [[name] for name in machines]
    if is_one_each and not any(table.lists_its_machines for table in tables):
        return [table.fields for table in tables]
    return named_setups(tables)
