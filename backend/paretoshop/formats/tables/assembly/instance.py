"""The instance that the surveyed sheets describe: a line if one holds them, or else a job shop."""

from collections.abc import Iterator

from paretoshop.formats.report import Fault, Layout, Role, Use
from paretoshop.formats.tables.assembly.changeovers import (
    find_families,
    point_out_bare_times,
    read_changeovers,
)
from paretoshop.formats.tables.assembly.column_times import (
    add_column_times,
    bars_machines,
    column_obstacles,
)
from paretoshop.formats.tables.assembly.details import add_details, keep_other_columns
from paretoshop.formats.tables.assembly.job_names import tell_jobs_apart
from paretoshop.formats.tables.assembly.jobs import Draft, add_fields, join, owners
from paretoshop.formats.tables.assembly.line_shop import line_fields, line_machines
from paretoshop.formats.tables.assembly.operations import (
    line_obstacles,
    line_up,
    make_alternatives,
    may_be_alternatives,
)
from paretoshop.formats.tables.assembly.orders import join_master_data, order_drafts
from paretoshop.formats.tables.assembly.plant.capacities import add_capacities
from paretoshop.formats.tables.assembly.plant.column_routes import add_column_routes
from paretoshop.formats.tables.assembly.plant.draft import Plant
from paretoshop.formats.tables.assembly.plant.job_shop import job_shop_fields
from paretoshop.formats.tables.assembly.plant.row_routes import add_row_routes
from paretoshop.formats.tables.assembly.plant.work_centres import add_work_centres
from paretoshop.formats.tables.assembly.sheet_readers import SheetReaders
from paretoshop.formats.tables.assembly.spellings import unify_spellings
from paretoshop.formats.tables.findings import Findings
from paretoshop.formats.tables.notation.heading_units import without_unit
from paretoshop.formats.tables.survey.changeover_layouts import locate
from paretoshop.formats.tables.survey.column_checks import check_columns
from paretoshop.formats.tables.survey.column_order import point_out_route
from paretoshop.formats.tables.survey.missing_times import check_lone_time
from paretoshop.formats.tables.survey.roles import Guess, Mapped, Reason
from paretoshop.formats.tables.survey.sheet_uses import Survey
from paretoshop.formats.tables.survey.spent_rows import leave_out_spent_rows
from paretoshop.formats.tables.survey.suspect_values import point_out_oddities
from paretoshop.model import limits
from paretoshop.model.errors import quoted
from paretoshop.model.instance import Instance


def assemble(survey: Survey, title: str, findings: Findings) -> Instance:
    """Raises `InputError` once every cell has been looked at."""
    layouts = [each for s in survey.sheets(Use.CHANGEOVERS) for each in locate(s, findings)]
    if survey.master_data:
        join_master_data(survey, survey.master_data, layouts, findings)
    else:
        leave_out_spent_rows(survey.job_tables[0], findings)
        check_columns(survey.job_tables, findings)
    main, *_ = tables = survey.job_tables
    settings = survey.settings
    find_families(tables, layouts, findings)
    readers = SheetReaders(survey, findings)
    for mapped in [] if survey.is_spelt_out else tables:
        point_out_oddities(mapped, bool(settings.one("start")), findings)
    if readers.unit:
        findings.report.summary.append(f"Times are in {readers.unit}.")
    if readers.unit and not settings.unit:
        point_out_bare_times(layouts, readers.unit, findings)

    if main.layout is Layout.OPERATIONS and not survey.is_spelt_out:
        unify_spellings(survey)
        if not survey.master_data:
            tell_jobs_apart(main, findings)
    plant = Plant(stated_machines=settings.all("machines"))
    add_work_centres(plant, survey.about(Use.WORK_CENTRES), findings)
    records = _add_jobs(plant, survey, readers, findings)
    if main.layout is Layout.OPERATIONS:
        add_capacities(plant, findings, by_name=survey.allows_routes and not survey.is_spelt_out)
    is_job_shop = _is_job_shop(plant, survey, findings)
    if not survey.master_data:
        check_lone_time(main, is_job_shop, findings)
    if not survey.master_data and survey.may_reorder(findings.options):
        point_out_route(main, findings)
    for mapped, drafts in zip(tables, records, strict=True):
        keep_other_columns(mapped, drafts)
        add_details(mapped, drafts, findings)

    if is_job_shop:
        if main.layout is not Layout.OPERATIONS:
            add_column_routes(plant, survey, findings)
        fields = job_shop_fields(plant, survey, layouts, readers, findings)
    else:
        headings = _stages(plant.jobs, survey)
        machines, as_list = line_machines(headings, survey, findings)
        changeovers = read_changeovers(layouts, readers.numbers, machines, plant.idle, findings)
        fields = line_fields(plant.jobs, machines, as_list, changeovers, settings, findings)
    findings.stop_at_faults()
    name = settings.one("name") or title
    return Instance.from_dict({"name": name, **fields, "calendar": readers.calendar})


def _add_jobs(
    plant: Plant, survey: Survey, readers: SheetReaders, findings: Findings
) -> list[list[Draft]]:
    """Returns the job of each record, table by table."""
    main, *extras = survey.job_tables
    most = limits.MAX_JOB_SHOP_JOBS if survey.allows_routes else limits.MAX_JOBS
    cells = readers.cells(main.table.sheet)
    by_operation = main.layout is Layout.OPERATIONS
    if survey.operations:
        plant.idle = survey.operations.idle
        joined = [order_drafts(extras.pop(0), main, readers, findings, most)]
        drafts = [joined[0][record] for record in survey.operations.orders]
    else:
        joined, drafts = [], owners(main, cells, findings, repeats=by_operation, most=most)
    plant.jobs = list(dict.fromkeys(drafts))
    add_fields(main, drafts, cells, findings)
    if not main.one(Role.NAME):
        findings.note("No column names the jobs, so they are J1, J2 and so on.")
    for extra in extras:
        joined.append(join(plant.jobs, extra, readers.cells(extra.table.sheet), findings, most))
    if by_operation:
        add_row_routes(plant, main, drafts, readers, findings)
    else:
        add_column_times(
            survey, drafts, readers.cells(main.all(Role.TIME)[0].table.sheet), findings
        )
    return [drafts, *joined]


def _is_job_shop(plant: Plant, survey: Survey, findings: Findings) -> bool:
    """If a line was asked for, whatever it cannot hold is a fault."""
    by_operation = survey.job_tables[0].layout is Layout.OPERATIONS
    obstacles = _obstacles(plant, survey)
    is_choice = survey.shop == "parallel" and by_operation
    if has_lists := is_choice and may_be_alternatives(plant.jobs, survey.job_tables[0]):
        make_alternatives(plant.jobs)
    if has_lists or (is_choice and survey.operations and _are_barred_somewhere(plant)):
        findings.note(
            "Some machines cannot run some products, so it is a job shop of single steps."
        )
        return True
    if not survey.allows_routes:
        for fault in obstacles:
            advice = "set the option 'shop' to job"
            findings.fault(fault.model_copy(update={"message": f"{fault.message}; {advice}"}))
        return bars_machines(plant.jobs, survey)
    if survey.shop == "job":  # a plain line is converted later, like that of any other format
        return by_operation or survey.settings.shop == "job" or any(obstacles)
    if obstacle := next(obstacles, None):
        _explain(obstacle.message, plant.jobs, survey.job_tables[0], findings)
    return obstacle is not None


def _are_barred_somewhere(plant: Plant) -> bool:
    """Whether the jobs have one step each, and differ in the machines that can do it."""
    choices = {frozenset(step.times) for job in plant.jobs for step in job.route}
    return len(choices) > 1 and all(len(job.route) == 1 for job in plant.jobs)


def _explain(cause: str, jobs: list[Draft], main: Mapped, findings: Findings) -> None:
    """Why it is a job shop, and what that took for granted."""
    findings.report.summary.append(f"It is a job shop, as {cause}.")
    if len(main.all(Role.TIME)) > 1:
        findings.note(f"This was read as a job shop, where jobs may overtake, as {cause}.")
    if not main.all(Role.STEP, Role.OPERATION) and any(len(job.route) > 1 for job in jobs):
        findings.note(
            f"This was read as a job shop, as {cause}. Each row is a step of its own; "
            "for a choice of machines, give rows the same number in a column 'Step'."
        )
    if may_be_alternatives(jobs, main):
        choices = {"job": "Steps: the job visits each", "parallel": "A choice: it needs one"}
        findings.ask("shop", "What are the machines on a job's rows?", choices, assumed="job")


def _obstacles(plant: Plant, survey: Survey) -> Iterator[Fault]:
    """What only a job shop can hold."""
    main = survey.job_tables[0]
    for use in (Use.DOWNTIME, Use.SHIFTS):
        for table in survey.about(use):
            yield table.subject.fault(f"machines have their own {use}")
    for sheet in survey.sheets(Use.MACHINE_ORDER):
        yield sheet.fault("each job has its own order of machines")
    stages = [without_unit(column.heading) for column in main.all(Role.TIME)]
    stages += [name for job in plant.jobs for step in job.route for name in step.times]
    for name in filter(plant.groups.__contains__, dict.fromkeys(stages)):
        yield plant.origins[name].fault(f"{quoted(name)} is a work centre")
    for job in plant.jobs:
        for name, cell in job.after.items():
            yield cell.fault(f"{quoted(job.name)} comes after {quoted(name)}")
    yield from column_obstacles(plant.jobs, survey)
    if main.layout is Layout.OPERATIONS:
        yield from line_obstacles(plant.jobs, main, parallel=survey.shop == "parallel")
    elif len(plant.jobs) > limits.MAX_JOBS:
        cause = f"there are more than the limit of {limits.MAX_JOBS:,} jobs for a line"
        yield plant.jobs[limits.MAX_JOBS].fault(Role.NAME, cause)


def _stages(jobs: list[Draft], survey: Survey) -> list[str]:
    """The names that the table has for a line's machines."""
    main = survey.job_tables[0]
    for sheet in survey.sheets(Use.WORK_CENTRES):
        survey.uses[sheet] = Use.IGNORE
    if main.layout is not Layout.OPERATIONS:
        return [column.heading for column in main.all(Role.TIME)]
    for column in main.all(Role.OPERATION):
        main.guesses[column] = Guess(Role.IGNORE, Reason.NOT_A_JOB_SHOP)
    return line_up(jobs)
