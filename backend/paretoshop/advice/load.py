"""How full each work centre is, by day or week."""

from collections.abc import Callable
from datetime import datetime, timedelta
from typing import Literal

import numpy as np
from numpy.typing import NDArray
from pydantic import BaseModel, Field

from paretoshop.advice.times import Times
from paretoshop.model.bulk import in_bulk
from paretoshop.model.errors import InputError, quoted
from paretoshop.model.instance import Instance
from paretoshop.model.job_shop.routing import Routing
from paretoshop.model.limits import MAX_LOAD_PERIODS
from paretoshop.model.numbers import plain
from paretoshop.model.schedule import Operation, Sequences, build_schedule
from paretoshop.model.timeline import Timeline
from paretoshop.replanning.summary import Number

Period = Literal["day", "week"]
Floats = NDArray[np.float64]

_EVEN_PERIODS = 20
_MOST_DAYS = 42  # that are shown singly by default
_DIGITS = 6


class LoadPeriod(BaseModel):
    start: Number
    end: Number
    start_date: datetime | None


class CentreLoad(BaseModel):
    """A group, or a machine that is in none. Each list has a time per period."""

    name: str
    machines: list[str]
    work: list[Number]
    changeover: list[Number]
    downtime: list[Number]
    capacity: list[Number] = Field(description="Its machines' time, less their downtime.")
    utilisation: float = Field(description="Work and changeovers over capacity, for all periods.")


class Load(BaseModel):
    summary: str
    bottleneck: str | None = Field(description="The centre with the highest utilisation.")
    period: Period | Literal["even"] = Field(description="`even` is equal parts of the makespan.")
    periods: list[LoadPeriod] = Field(description="From time 0 to the makespan.")
    centres: list[CentreLoad]


@in_bulk()
def load_of(instance: Instance, sequences: Sequences, period: Period | None = None) -> Load:
    """Work, changeovers, downtime and capacity by work centre and period, and the bottleneck.

    Days and weeks need a calendar with a start. By default the period suits the plan's length.
    """
    schedule, times = build_schedule(instance, sequences), Times(instance)
    kind, edges = _periods(times.timeline, schedule.value("makespan"), period)
    on_machine: dict[str, list[Operation]] = {name: [] for name in instance.machines}
    for operation in schedule.operations:
        on_machine[operation.machine].append(operation)
    loads = np.array(
        [
            _machine_load(operations, _clock(instance, machine), edges)
            for machine, operations in enumerate(on_machine.values())
        ]
    )
    centres = [
        _centre_load(name, [instance.machines[m] for m in machines], loads[machines].sum(axis=0))
        for name, machines in _centres(instance).items()
    ]
    busiest = max(centres, key=lambda centre: centre.utilisation)
    dates = times.timeline.starts(edges) if times.timeline else [None] * len(edges)
    return Load(
        summary=_summary(busiest),
        bottleneck=busiest.name if busiest.utilisation else None,
        period=kind,
        periods=[
            LoadPeriod(start=start, end=end, start_date=date)
            for start, end, date in zip(edges, edges[1:], dates, strict=False)
        ],
        centres=centres,
    )


def _periods(
    timeline: Timeline | None, makespan: float, wanted: Period | None
) -> tuple[Period | Literal["even"], list[float]]:
    """The kind of period, and the periods' edges from 0 to the makespan."""
    if wanted not in (None, "day", "week"):
        raise InputError(f"period: should be 'day' or 'week', not {quoted(wanted)}")
    first, last = timeline.starts([0, makespan]) if timeline else (None, None)
    if timeline and first and last:
        days = (last.date() - first.date()).days
        period = wanted or ("day" if days <= _MOST_DAYS else "week")
        stride = 1 if period == "day" else 7
        if days // stride < MAX_LOAD_PERIODS:
            # A period begins where the working day before it ends, as night shifts cross dates.
            ahead = -1 if period == "day" else -1 - first.weekday()
            eves = (first.date() + timedelta(day) for day in range(ahead, days + 1, stride))
            inner = {time for time in map(timeline.due_time, eves) if 0 < time < makespan}
            return period, sorted({0, *inner, makespan})
    if wanted and timeline:
        raise InputError(f"period: the plan has more than {MAX_LOAD_PERIODS:,} {wanted}s")
    if wanted:
        raise InputError(f"period: {wanted}s need a calendar with a start")
    return "even", sorted({*map(plain, np.linspace(0, makespan, _EVEN_PERIODS + 1).tolist())})


def _centres(instance: Instance) -> dict[str, list[int]]:
    centres = instance.work_centres
    grouped = set(centres.expand(instance.groups))
    alone = (name for machine, name in enumerate(instance.machines) if machine not in grouped)
    found = {name: list(centres[name]) for name in (*instance.groups, *alone)}
    return dict(sorted(found.items(), key=lambda centre: centre[1][0]))


def _clock(instance: Instance, machine: int) -> Callable[[list[float]], Floats]:
    """For how long the machine has been up at each of some times."""
    if not (instance.downtime or instance.calendars):
        return lambda times: np.array(times, np.float64)
    routing = Routing.of(instance)
    reading, scale = routing.availability[machine].reading, routing.ticks_per_unit

    def up_until(time: float) -> float:
        tick, part = divmod(time * scale, 1)
        before, after = reading(int(tick)), reading(int(tick) + 1)
        return (before + part * (after - before)) / scale

    return lambda times: np.array([up_until(time) for time in times], np.float64)


def _machine_load(
    operations: list[Operation], clock: Callable[[list[float]], Floats], edges: list[float]
) -> Floats:
    """Rows of work, changeovers, downtime and capacity. On its own clock a machine never pauses."""
    cuts = clock(edges)
    starts, ends = clock([o.start for o in operations]), clock([o.end for o in operations])
    free = np.append(0, ends)[:-1]
    set_up = free + [operation.setup for operation in operations]
    capacity = np.diff(cuts)
    downtime = np.diff(edges) - capacity
    return np.array([_within(starts, ends, cuts), _within(free, set_up, cuts), downtime, capacity])


def _within(starts: Floats, ends: Floats, cuts: Floats) -> Floats:
    """How much of some spans, which are in order and apart, lies between each two `cuts`."""
    totals = np.append(0, np.cumsum(ends - starts))
    begun = np.searchsorted(starts, cuts)
    unfinished = np.maximum(0, np.append(0, ends)[begun] - cuts)
    return np.asarray(np.diff(totals[begun] - unfinished))


def _centre_load(name: str, machines: list[str], rows: Floats) -> CentreLoad:
    work, changeover, downtime, capacity = (
        list(map(plain, row)) for row in rows.round(_DIGITS).tolist()
    )
    return CentreLoad(
        name=name,
        machines=machines,
        work=work,
        changeover=changeover,
        downtime=downtime,
        capacity=capacity,
        utilisation=round((sum(work) + sum(changeover)) / (sum(capacity) or 1), _DIGITS),
    )


def _summary(busiest: CentreLoad) -> str:
    if not busiest.utilisation:
        return "No machine has any work."
    changeovers = round(100 * sum(busiest.changeover) / sum(busiest.capacity))
    working = round(100 * busiest.utilisation) - changeovers  # so that they add up to the chart's
    part = f", and changing over for {changeovers}% of it" if changeovers else ""
    return f"The bottleneck is {quoted(busiest.name)}: working for {working}% of its time{part}."
