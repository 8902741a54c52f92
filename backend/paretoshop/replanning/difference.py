"""How a schedule differs from the plan that it replaces."""

from collections.abc import Mapping
from datetime import datetime

from pydantic import BaseModel, Field

from paretoshop.model.instance import Instance
from paretoshop.model.numbers import plain, without_rounding
from paretoshop.model.objectives import TARDINESS
from paretoshop.model.schedule import Schedule
from paretoshop.model.schedule_dates import schedule_dates
from paretoshop.model.timeline import Timeline
from paretoshop.model.wording import duration
from paretoshop.replanning.clock import Shift
from paretoshop.replanning.marks import MachineDifference, machine_differences
from paretoshop.replanning.summary import Number

Promises = Mapping[str, tuple[float, float]]  # by job: its completion and tardiness in a plan


class JobDifference(BaseModel):
    """How a job fares, and how it would have. `planned` values are null for a new job."""

    job: str
    completion: Number
    tardiness: Number
    planned_completion: Number | None
    planned_tardiness: Number | None
    unchanged_tardiness: Number | None = Field(description="If nothing were moved, where known.")
    completion_date: datetime | None
    planned_completion_date: datetime | None
    calendar_tardiness: int | None = Field(description="In seconds of real time, if it has dates.")
    late_by: str | None = Field(description="The same in words, if it is late.")


class Difference(BaseModel):
    """A schedule against the plan that it came from. Times are on the new clock."""

    moves: int
    moved: list[str]
    new: list[str]
    became_late: list[str] = Field(description="Late now, and on time in the old plan.")
    saved: list[str] = Field(description="On time now, and late in the old plan or if it is kept.")
    jobs: list[JobDifference]
    machines: list[MachineDifference] = Field(description="Those on which something changed.")


def promises(schedule: Schedule, time: Shift | None = None) -> dict[str, tuple[float, float]]:
    """How each job fares in a schedule, on its own clock or on that of `time`."""
    shifted = time.no_earlier if time else plain
    with without_rounding():
        return {
            job: (shifted(plain(outcome.completion)), plain(TARDINESS.of(outcome)))
            for job, outcome in schedule.outcomes.items()
        }


def difference(
    instance: Instance, schedule: Schedule, planned: Promises, unchanged: Promises | None = None
) -> Difference:
    """Against the old plan as it was `planned`, and as it would turn out if left `unchanged`."""
    jobs = _job_differences(instance, schedule, planned, unchanged or {})
    machines = machine_differences(instance, schedule)
    return Difference(
        moves=len(schedule.moved),
        moved=schedule.moved,
        new=[id_ for machine in machines for id_ in machine.new],
        became_late=[job.job for job in jobs if job.tardiness and job.planned_tardiness == 0],
        saved=[
            job.job
            for job in jobs
            if not job.tardiness and (job.planned_tardiness or job.unchanged_tardiness)
        ],
        jobs=jobs,
        machines=machines,
    )


def _job_differences(
    instance: Instance, schedule: Schedule, planned: Promises, unchanged: Promises
) -> list[JobDifference]:
    timeline, own = Timeline.of(instance.calendar), promises(schedule)
    dated = schedule_dates(instance, schedule)
    late = {job: each.late_seconds for job, each in dated.jobs.items()} if dated else {}

    def dates(outcomes: Promises) -> dict[str, datetime | None]:
        completions = [completion for completion, _ in outcomes.values()]
        return dict(zip(outcomes, timeline.ends(completions), strict=True)) if timeline else {}

    own_dates, planned_dates, unknown = dates(own), dates(planned), (None, None)
    return [
        JobDifference(
            job=job,
            completion=completion,
            tardiness=tardiness,
            planned_completion=planned.get(job, unknown)[0],
            planned_tardiness=planned.get(job, unknown)[1],
            unchanged_tardiness=unchanged.get(job, unknown)[1],
            completion_date=own_dates.get(job),
            planned_completion_date=planned_dates.get(job),
            calendar_tardiness=late.get(job),
            late_by=duration(late[job]) if late.get(job) else None,
        )
        for job, (completion, tardiness) in own.items()
    ]
