"""A schedule on the wall clock."""

from datetime import datetime
from typing import NamedTuple

from paretoshop.model.instance import Instance
from paretoshop.model.numbers import plain
from paretoshop.model.schedule import Schedule
from paretoshop.model.timeline import Moments, Timeline


class JobDates(NamedTuple):
    """`due` is the last working moment by `promised`, the date that the customer was told."""

    release: datetime | None
    due: datetime | None
    completion: datetime | None
    promised: datetime | None
    late_seconds: int  # of real time, from `promised` to `completion`; 0 if it is on time


class ScheduleDates(NamedTuple):
    """The start and end of each operation in the schedule's order, and open jobs' dates by name."""

    starts: Moments
    ends: Moments
    jobs: dict[str, JobDates]


def schedule_dates(instance: Instance, schedule: Schedule) -> ScheduleDates | None:
    """None unless the instance has a calendar with a start."""
    timeline = Timeline.of(instance.calendar)
    if timeline is None:
        return None
    steps, jobs = schedule.operations, instance.open_jobs
    starts, ends = timeline.periods([step.start for step in steps], [step.end for step in steps])
    completions = _completions(timeline, schedule, ends)
    releases = timeline.starts([job.release for job in jobs])
    dues = timeline.ends([job.due or 0 for job in jobs])
    promises = timeline.standing_promises(jobs)
    by_job = {}
    for job, release, end, promise in zip(jobs, releases, dues, promises, strict=True):
        due, completion = None if job.due is None else end, completions[job.name]
        promised = timeline.due_moment(promise) if promise else due
        outcome, late = schedule.outcomes[job.name], 0
        if promised and completion and outcome.due is not None and outcome.completion > outcome.due:
            late = max(1, timeline.elapsed(promised, completion))  # dates are rounded to the second
        by_job[job.name] = JobDates(release, due, completion, promised, late)
    return ScheduleDates(starts, ends, by_job)


def _completions(
    timeline: Timeline, schedule: Schedule, ends: Moments
) -> dict[str, datetime | None]:
    """A job is complete when its last operation ends, unless a wait follows that."""
    times = {name: plain(outcome.completion) for name, outcome in schedule.outcomes.items()}
    completions = dict(zip(times, timeline.ends(list(times.values())), strict=True))
    for operation, end in zip(schedule.operations, ends, strict=True):
        if operation.end == times[operation.job]:
            completions[operation.job] = end  # which differs for work of no length at time 0
    return completions
