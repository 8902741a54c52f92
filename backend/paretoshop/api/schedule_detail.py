"""A schedule as the API gives it: in working time and, with a calendar, in real dates."""

from paretoshop.api.schedule_schemas import (
    JobOutcome,
    ScheduleDetail,
    ScheduledOperation,
    WorkCentre,
    WorkingPeriod,
)
from paretoshop.model.instance import Instance
from paretoshop.model.jobs import AnyJob, RoutedJob
from paretoshop.model.limits import MAX_DOWNTIME, MAX_WORKING_PERIODS
from paretoshop.model.numbers import plain, without_rounding
from paretoshop.model.objectives import EARLINESS, FLOWTIME, TARDINESS, Outcome
from paretoshop.model.operation_facts import facts_in_turn, machine_downtime
from paretoshop.model.schedule import Schedule
from paretoshop.model.schedule_dates import JobDates, schedule_dates
from paretoshop.model.timeline import Timeline
from paretoshop.model.wording import duration
from paretoshop.replanning.marks import operation_marks


def schedule_detail(
    instance: Instance, objectives: list[str], sequences: list[list[str]], schedule: Schedule
) -> ScheduleDetail:
    makespan, centres = schedule.value("makespan"), instance.work_centres
    operations, line_sets = _operations(instance, schedule)
    jobs = [_job_outcome(job, schedule.outcomes[job.name]) for job in instance.open_jobs]
    if dates := schedule_dates(instance, schedule):
        for operation, start, end in zip(operations, dates.starts, dates.ends, strict=True):
            operation.start_date, operation.end_date = start, end
        for job in jobs:
            _add_dates(job, dates.jobs[job.job])
    return ScheduleDetail(
        objectives=objectives,
        values=[schedule.value(objective) for objective in objectives],
        machines=list(instance.machines),
        sequences=sequences,
        operations=operations,
        jobs=jobs,
        working_periods=_working_periods(instance, makespan),
        line_sets=line_sets,
        work_centres=[WorkCentre(name=name, machines=centres[name]) for name in instance.groups],
        downtime=machine_downtime(instance, makespan, MAX_DOWNTIME),
    )


def _operations(
    instance: Instance, schedule: Schedule
) -> tuple[list[ScheduledOperation], list[tuple[int, ...]]]:
    """The operations, and the sets of lines that they refer to by number."""
    line_sets: dict[tuple[int, ...], int] = {}
    marks = operation_marks(instance, schedule)
    described = zip(schedule.operations, facts_in_turn(instance, schedule), marks, strict=True)
    operations = [
        ScheduledOperation(
            job=job,
            machine=machine,
            start=start,
            end=end,
            setup=setup,
            id=facts.id,
            line=facts.line,
            line_set=line_sets.setdefault(facts.possible_lines, len(line_sets)),
            step=facts.step,
            is_last=facts.is_last,
            time=facts.time,
            name=facts.name,
            family=facts.family,
            wait=facts.wait,
            frozen=facts.is_frozen,
            pinned=facts.is_pinned,
            change=mark.change,
            previous_machine=mark.previous_machine,
        )
        for (job, machine, start, end, setup), facts, mark in described
    ]
    return operations, list(line_sets)


def _job_outcome(job: AnyJob, outcome: Outcome) -> JobOutcome:
    with without_rounding():
        return JobOutcome(
            job=job.name,
            family=job.family,
            release=job.release,
            due=job.due,
            weight=job.weight,
            completion=plain(outcome.completion),
            flowtime=plain(FLOWTIME.of(outcome)),
            tardiness=plain(TARDINESS.of(outcome)),
            earliness=plain(EARLINESS.of(outcome)),
            setup=plain(outcome.setup),
            after=job.after if isinstance(job, RoutedJob) else (),
            details=job.details,
        )


def _add_dates(job: JobOutcome, dates: JobDates) -> None:
    job.release_date, job.due_date, job.completion_date = dates.release, dates.due, dates.completion
    job.promised_date, job.calendar_tardiness = dates.promised, dates.late_seconds
    job.late_by = duration(dates.late_seconds) if dates.late_seconds else None


def _working_periods(instance: Instance, makespan: float) -> list[WorkingPeriod]:
    timeline = Timeline.of(instance.calendar)
    periods = timeline.working_periods(makespan, MAX_WORKING_PERIODS) if timeline else None
    if timeline is None or periods is None:
        return []
    starts, ends = timeline.periods(*zip(*periods, strict=True))
    return [
        WorkingPeriod(start=start, end=end, start_date=first, end_date=last)
        for (start, end), first, last in zip(periods, starts, ends, strict=True)
        if first and last
    ]
