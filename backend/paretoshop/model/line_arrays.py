"""The times of a schedule on lines, as arrays: a flow shop can have a million operations.

It gives exactly what `line_timing.py` gives, a machine at a time. With `busy` as the running sum of
a machine's setups and work, each job ends at `busy` plus the machine's idle time so far:

    idle[j] = max(0, ready[k] + work[k] - busy[k] for k <= j)

Times are counted in *ticks*, a unit that makes every number of the schedule whole.
"""

from collections.abc import Iterator
from decimal import Decimal
from itertools import count, takewhile
from math import floor, log10
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from paretoshop.model.calendar_tardiness import CalendarTardiness
from paretoshop.model.instance import Instance, Job
from paretoshop.model.line_timing import changeovers, check_lines, job_outcome
from paretoshop.model.numbers import Exact, without_rounding
from paretoshop.model.timetable import Operation, Schedule, Sequences

Ticks = NDArray[Any]  # 64-bit integers or, where a float could not hold those, Python's own
_EXACT_AS_FLOAT = 10**15  # a decimal of up to 15 digits has a float to itself
_FLOAT_DIGITS = 17  # the most that a float is written with


class TimedLine(NamedTuple):
    """Each table has a row per job, in turn, and a column per machine."""

    jobs: list[Job]
    machines: list[str]
    setups: Ticks
    work: Ticks
    ends: Ticks
    decimals: int  # a tick is 10 to the power of minus this

    def plain(self, ticks: Ticks) -> list[float]:
        """Row after row in the user's unit: an int where whole, otherwise the nearest float."""
        ticks, per_unit = ticks.ravel(), 10**self.decimals
        if self.decimals:
            is_whole = ticks % per_unit == 0
            numbers = (ticks / per_unit).astype(object)
            numbers[is_whole] = ticks[is_whole] // per_unit
            return list(numbers.tolist())
        return list(ticks.tolist())

    def exact(self, ticks: Ticks) -> list[Exact]:
        if self.decimals:
            return [Decimal(f"{each}e-{self.decimals}") for each in ticks.tolist()]
        return list(ticks.tolist())


def timed_lines(instance: Instance, sequences: Sequences) -> list[TimedLine]:
    """Raises `InputError` unless `sequences` form a schedule."""
    check_lines(instance, sequences)
    jobs = {job.name: job for job in instance.line_jobs}
    return [
        _timed_line(instance, machines, [jobs[name] for name in names])
        for machines, names in zip(instance.lines, sequences, strict=True)
    ]


def outline(instance: Instance, lines: list[TimedLine]) -> Schedule:
    """The schedule with only each job's last operation, which settles every objective and date."""
    names = [job.name for line in lines for job in line.jobs]
    schedule = Schedule([], {}, _calendar=CalendarTardiness(instance, names))
    for line in lines:
        ends, setups = line.exact(line.ends[:, -1]), line.exact(line.setups.sum(axis=1))
        for job, end, setup in zip(line.jobs, ends, setups, strict=True):
            schedule.outcomes[job.name] = job_outcome(job, end, setup)
        schedule.operations.extend(_last_operations(line))
        schedule.steps.extend([len(line.machines)] * len(line.jobs))
        workloads = line.exact(line.work.sum(axis=0))
        schedule.workloads.update(zip(line.machines, workloads, strict=True))
    return schedule


def _last_operations(line: TimedLine) -> Iterator[Operation]:
    setups, work, ends = (table[:, -1] for table in (line.setups, line.work, line.ends))
    columns = map(line.plain, (ends - work, ends, setups))
    for job, *times in zip(line.jobs, *columns, strict=True):
        yield Operation(job.name, line.machines[-1], *times)


def _timed_line(instance: Instance, machines: list[int], jobs: list[Job]) -> TimedLine:
    # Every number of an instance is exact as a float.
    stated = np.zeros((len(jobs), 1 + 2 * len(machines)))
    releases, work, setups = _parts(stated)
    releases[:] = [job.release for job in jobs]
    for row, job in zip(work, jobs, strict=True):
        times = job.processing
        row[:] = times[machines[0] : machines[-1] + 1] if isinstance(times, tuple) else times
    if len(machines) > 1 and len(instance.setup_tables) > 1:
        for column, machine in zip(setups.T, machines, strict=True):
            column[:] = changeovers(instance, machine, jobs)
    else:  # one table serves all
        setups.T[:] = changeovers(instance, machines[0], jobs)

    ticks, decimals = _in_ticks(stated)
    ready, work, setups = _parts(ticks)
    ends = np.empty_like(work)
    for stage in range(len(machines)):
        busy = np.cumsum(setups[:, stage] + work[:, stage])
        idle = np.maximum.accumulate(np.maximum(0, ready + work[:, stage] - busy))
        ready = ends[:, stage] = busy + idle
    names = [instance.machines[machine] for machine in machines]
    return TimedLine(jobs, names, setups, work, ends, decimals)


def _parts(table: NDArray[Any]) -> tuple[NDArray[Any], NDArray[Any], NDArray[Any]]:
    """Views of the releases, the work and the setups."""
    return table[:, 0], table[:, 1::2], table[:, 2::2]


def _in_ticks(numbers: NDArray[np.float64]) -> tuple[Ticks, int]:
    """The numbers as written, each times 10 to the power of the returned count of decimals."""
    total = max(1.0, numbers.sum())  # which no time exceeds
    for decimals in takewhile(lambda n: total * 10**n < _EXACT_AS_FLOAT, count()):
        scaled = np.rint(numbers * 10**decimals)
        if (scaled / 10**decimals == numbers).all():
            return scaled.astype(np.int64), decimals
    distinct, which = np.unique(numbers, return_inverse=True)
    smallest = distinct[distinct > 0][0]
    decimals = _FLOAT_DIGITS - floor(log10(smallest))
    with without_rounding():
        ticks = [int(Decimal(repr(each)).scaleb(decimals)) for each in distinct.tolist()]
    return np.array(ticks, object)[which], decimals
