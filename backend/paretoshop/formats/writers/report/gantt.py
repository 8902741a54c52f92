"""Where the marks of the report's Gantt chart go, in percent of its width."""

from collections.abc import Iterable, Iterator
from itertools import cycle
from typing import NamedTuple, TypeVar

from paretoshop.formats.writers.report.charts import MOST_TICKS, Axis, axis_length
from paretoshop.formats.writers.table import Cell
from paretoshop.formats.writers.work_lists import WorkLists
from paretoshop.model.instance import Instance
from paretoshop.model.operation_facts import machine_downtime
from paretoshop.model.timeline import Timeline
from paretoshop.model.timetable import Operation

# The page's. The first row is Paul Tol's "light" scheme, which is clear to colour-blind eyes.
COLOURS = [
    *("#77aadd", "#eedd88", "#44bb99", "#ffaabb", "#99ddff", "#bbcc33", "#ee8866", "#aaaa00"),
    *("#bba8e6", "#ffcc99", "#aee6c8", "#dd99cc", "#c9a77c", "#7fbfc9"),
]
_DATE_WIDTH = 0.15  # of the chart on A4; a later tick's label would leave the page
_CHART_PIXELS, _FONT_PIXELS = 880, 9  # as in report.css
_THINNEST = 0.002  # of the chart: half a millimetre
_MOST_DOWNTIME = 200_000  # periods, over all machines

Period = tuple[float, float]  # from, to
Timed = TypeVar("Timed", Period, tuple[float, float, int])  # alone, or with its operation's row


class Span(NamedTuple):
    left: float
    width: float

    @property
    def style(self) -> str:
        return f"left:{self.left}%;width:{self.width}%"


class Bar(NamedTuple):
    label: str  # its job's name, if that fits
    span: Span
    colour: str
    ends_late: bool  # it is the last operation of a late job
    is_changed: bool  # it is new, or has moved


class Lane(NamedTuple):
    """One machine's row."""

    machine: str
    bars: list[Bar]
    changeovers: list[Span]
    waits: list[Span]
    downtime: list[Span]


class Band(NamedTuple):
    """The rows of a work centre, or of neighbouring machines that are in none."""

    name: str | None
    lanes: list[Lane]


class Palette(NamedTuple):
    follows: str  # "job" or "family"
    by_job: dict[str, str]
    keys: dict[str, str]  # each family's colour, if no two share one


class Gantt(NamedTuple):
    title: str
    bands: list[Band]
    ticks: list[tuple[float, Cell]]
    palette: Palette

    @property
    def lanes(self) -> list[Lane]:
        return [lane for band in self.bands for lane in band.lanes]

    @property
    def has_changes(self) -> bool:
        return any(bar.is_changed for lane in self.lanes for bar in lane.bars)


def gantt(instance: Instance, lists: WorkLists) -> Gantt:
    """Of the chosen machines and days."""
    begin = max(0, lists.selection.begin)
    end = min(lists.schedule.value("makespan"), lists.selection.end)
    axis = Axis("", begin, begin + axis_length(end - begin))
    palette = _palette(instance)
    bands = _bands(instance, list(_lanes(instance, lists, axis, palette.by_job)))
    if timeline := Timeline.of(instance.calendar):
        times = _round_moments(timeline, begin, axis.high - (axis.high - begin) * _DATE_WIDTH)
        ticks = zip(map(axis.place, times), timeline.starts(times), strict=True)
        return Gantt("Working time", bands, list(ticks), palette)
    return Gantt(f"Time{lists.unit}", bands, [(axis.place(t), t) for t in axis.ticks], palette)


def _lanes(
    instance: Instance, lists: WorkLists, axis: Axis, colours: dict[str, str]
) -> Iterator[Lane]:
    def spans(periods: Iterable[Period]) -> list[Span]:
        touched = (period for period in periods if lists.selection.touches(*period))
        return [_span(axis, run[0][0], run[-1][1]) for run in _runs(touched, axis)]

    downtime = machine_downtime(instance, axis.high, _MOST_DOWNTIME)
    stops_on = dict(zip(instance.machines, downtime, strict=True))
    for machine, rows in lists.rows_by_machine.items():
        operations, stops = [lists.schedule.operations[row] for row in rows], stops_on[machine]
        ends = (
            (step.end, lists.facts[row].wait) for row, step in zip(rows, operations, strict=True)
        )
        waits = [(end, end + wait) for end, wait in ends if wait]
        bars = list(_bars(lists, rows, axis, colours))
        changeovers = sorted(_changeovers(operations, stops))
        yield Lane(machine, bars, spans(changeovers), spans(waits), spans(stops))


def _bars(lists: WorkLists, rows: list[int], axis: Axis, colours: dict[str, str]) -> Iterator[Bar]:
    operations, facts = lists.schedule.operations, lists.facts
    work = ((operations[row].start, operations[row].end, row) for row in rows)
    if lists.selection.days:
        work = (each for each in work if lists.selection.touches(*each[:2]))
    for run in _runs(work, axis):
        drawn = [row for *_, row in run]
        job, span = operations[drawn[0]].job, _span(axis, run[0][0], run[-1][1])
        yield Bar(
            label=job if _fits(job, span.width) else "",
            span=span,
            colour=colours[job],
            ends_late=any(facts[r].is_last and operations[r].job in lists.tardiness for r in drawn),
            is_changed=any(lists.marks[row].change for row in drawn),
        )


def _runs(periods: Iterable[Timed], axis: Axis) -> Iterator[list[Timed]]:
    """Neighbours that together are too thin to tell apart, and so are drawn as one."""
    run: list[Timed] = []
    thinnest = (axis.high - axis.low) * _THINNEST
    for period in periods:
        if run and not run[-1][1] <= period[1] <= run[0][0] + thinnest:
            yield run
            run = []
        run.append(period)
    if run:
        yield run


def _span(axis: Axis, begin: float, end: float) -> Span:
    begin, end = max(begin, axis.low), min(end, axis.high)
    return Span(axis.place(begin), axis.place(axis.low + end - begin))


def _fits(label: str, percent: float) -> bool:
    """Whether text has room in this much of the chart, in any usual font."""
    room = percent / 100 * _CHART_PIXELS / _FONT_PIXELS
    return room >= 1 and room >= sum(_em(character) for character in label)


def _em(character: str) -> float:
    """At least the character's width, as a multiple of the font's size."""
    if not character.isascii():
        return 1.3
    return 1 if character in "mwMW@%" else 0.8 if character.isupper() else 0.65


def _changeovers(operations: list[Operation], stops: list[Period]) -> Iterator[Period]:
    """Each is drawn up against its operation, and reaches back over the downtime in it."""
    earlier = list(stops)
    for operation in reversed(operations):
        while earlier and earlier[-1][0] >= operation.start:
            earlier.pop()
        if operation.setup:
            begin = operation.start - operation.setup
            while earlier and earlier[-1][1] > begin:
                down, up = earlier.pop()
                begin -= up - down
            yield max(0, begin), operation.start


def _palette(instance: Instance) -> Palette:
    """By job. Families explain changeovers, but along a line of stages a job shows its way."""
    by_family = instance.has_setups and len(instance.lines[0]) == 1
    by_family = by_family and any(job.family for job in instance.jobs)
    groups = {job.name: job.family_name if by_family else job.name for job in instance.jobs}
    colours = dict(zip(dict.fromkeys(groups.values()), cycle(COLOURS)))
    return Palette(
        follows="family" if by_family else "job",
        by_job={job: colours[group] for job, group in groups.items()},
        keys=colours if by_family and len(colours) <= len(COLOURS) else {},
    )


def _bands(instance: Instance, lanes: list[Lane]) -> list[Band]:
    """A machine in several groups stands in the smallest. A group of all machines says nothing."""
    centres = instance.work_centres
    groups = [name for name in instance.groups if len(centres[name]) < len(instance.machines)]
    homes: dict[str, str] = {}
    for name in sorted(groups, key=lambda name: len(centres[name])):
        for machine in centres[name]:
            homes.setdefault(instance.machines[machine], name)
    bands: list[Band] = []
    named: dict[str, Band] = {}
    for lane in lanes:
        home = homes.get(lane.machine)
        if home in named:
            named[home].lanes.append(lane)
        elif home is not None:
            named[home] = Band(home, [lane])
            bands.append(named[home])
        elif bands and bands[-1].name is None:
            bands[-1].lanes.append(lane)
        else:
            bands.append(Band(None, [lane]))
    return bands


def _round_moments(timeline: Timeline, since: float, until: float) -> list[float]:
    """The starts of working days, or if there are too few, round numbers of hours."""
    if len(days := timeline.day_starts(until, MOST_TICKS, since)) > 1:
        return days
    hours = Axis("", 0, axis_length((until - since) / timeline.hour)).ticks
    return [since + each * timeline.hour for each in hours]
