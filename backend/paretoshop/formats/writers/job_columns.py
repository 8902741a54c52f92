"""The columns that jobs have in every shop's export, besides their times."""

from collections.abc import Sequence
from datetime import date, datetime, timedelta

from paretoshop.formats.tables.notation.dates import is_midnight
from paretoshop.formats.writers.table import Cell
from paretoshop.model.instance import Instance
from paretoshop.model.jobs import AnyJob
from paretoshop.model.timeline import Timeline

Columns = list[tuple[str, Sequence[Cell]]]


def field_columns(instance: Instance, timeline: Timeline | None) -> Columns:
    """Those that any job uses. With a `timeline`, moments are written as dates."""
    jobs = instance.jobs
    columns: Columns = []
    if instance.has_due_dates:
        dues = [job.due for job in jobs]
        dates = timeline and _due_dates(jobs, timeline)
        columns.append(("Due", dates or dues))
    if instance.has_releases:
        releases = [job.release for job in jobs]
        dates = timeline and as_dates(releases, timeline, are_ends=False)
        columns.append(("Release", dates or releases))
    if instance.has_weights:
        columns.append(("Weight", [job.weight for job in jobs]))
    if any(job.family for job in jobs):
        columns.append(("Family", [job.family for job in jobs]))
    return columns


def detail_headings(instance: Instance) -> list[str]:
    return list(dict.fromkeys(heading for job in instance.jobs for heading in job.details))


def detail_columns(instance: Instance) -> Columns:
    jobs = instance.jobs
    return [(key, [job.details.get(key) for job in jobs]) for key in detail_headings(instance)]


def as_dates(
    times: Sequence[float | None], timeline: Timeline, *, are_ends: bool
) -> list[date | None] | None:
    """The times as dates, or None if one of them would not read back exactly."""

    def reads_as(spelling: date, value: float) -> bool:
        if are_ends:
            return timeline.due_time(spelling) == value and not timeline.promise(spelling)
        return timeline.release_time(spelling) == value

    distinct = list({value for value in times if value is not None})
    moments = timeline.ends(distinct) if are_ends else timeline.starts(distinct)
    dates: dict[float | None, date] = {}
    for value, moment in zip(distinct, moments, strict=True):
        spellings = _spellings(timeline.unambiguous(moment)) if moment else []
        if (exact := next((each for each in spellings if reads_as(each, value)), None)) is None:
            return None
        dates[value] = exact
    return [dates.get(value) for value in times]


def _due_dates(jobs: Sequence[AnyJob], timeline: Timeline) -> list[date | None] | None:
    """As they were promised."""
    dates = as_dates([job.due for job in jobs], timeline, are_ends=True)
    pairs = zip(timeline.standing_promises(jobs), dates or (), strict=False)
    return dates and [
        promise if promise and not is_midnight(promise) else due for promise, due in pairs
    ]


def _spellings(moment: datetime) -> list[date]:
    if moment == datetime.min:
        return []
    return [moment.date(), moment.date() - timedelta(1) if is_midnight(moment) else moment]
