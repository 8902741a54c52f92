"""Work through downtime: the clocks of model/job_shop/availability.py, compiled."""

from typing import NamedTuple

from paretoshop.kernels.arrays import IntTable
from paretoshop.kernels.decorators import inner

NEVER = 2**62
NO_CLOCK = -1

CALENDAR, DOWNTIME = range(2)  # columns of `by_machine`
FIRST, STOP, LIMIT, CYCLE, LAST_READING, WORK_PER_CYCLE = range(6)  # of `clocks`
BEGIN, END, READING = range(3)  # of `pauses`


class Clocks(NamedTuple):
    by_machine: IntTable  # a machine's two rows of `clocks`, or `NO_CLOCK`
    clocks: IntTable
    pauses: IntTable  # each clock's lie from its `FIRST` to before its `STOP`


@inner
def work_through(
    clocks: Clocks, machine: int, free: int, setup: int, ready: int, time: int
) -> tuple[int, int, int]:
    """An operation's start and end, and until when the machine then goes on without a pause."""
    begun = max(worked_by(clocks, machine, ready), worked_by(clocks, machine, free) + setup)
    start, calm_until = _resumes(clocks, machine, begun)
    if start + time <= calm_until:
        return start, start + time, calm_until
    last_tick, calm_until = _resumes(clocks, machine, begun + time - 1)
    return start, last_tick + 1, calm_until


@inner
def worked_by(clocks: Clocks, machine: int, time: int) -> int:
    """How much a machine can have worked by `time`."""
    table, pauses = clocks.clocks, clocks.pauses
    for layer in range(2):
        clock = clocks.by_machine[machine, layer]
        if clock == NO_CLOCK:
            continue
        cycles = _cycles(time - table[clock, LIMIT], table[clock, CYCLE])
        time -= cycles * table[clock, CYCLE]
        pause = _last_at_most(pauses, table[clock, FIRST], table[clock, STOP], BEGIN, time)
        time = pauses[pause, READING] + max(0, time - pauses[pause, END])
        time += cycles * table[clock, WORK_PER_CYCLE]
    return time


@inner
def _resumes(clocks: Clocks, machine: int, reading: int) -> tuple[int, int]:
    """When a machine's clock moves on from `reading`, and a time before which it does not stop."""
    table, pauses = clocks.clocks, clocks.pauses
    calm_for = NEVER
    for layer in range(1, -1, -1):
        clock = clocks.by_machine[machine, layer]
        if clock == NO_CLOCK:
            continue
        cycles = _cycles(reading - table[clock, LAST_READING], table[clock, WORK_PER_CYCLE])
        reading -= cycles * table[clock, WORK_PER_CYCLE]
        pause = _last_at_most(pauses, table[clock, FIRST], table[clock, STOP], READING, reading)
        if pause + 1 < table[clock, STOP]:
            calm_for = min(calm_for, pauses[pause + 1, READING] - reading)
        elif table[clock, CYCLE]:
            calm_for = min(calm_for, table[clock, LAST_READING] - reading)
        reading += pauses[pause, END] - pauses[pause, READING] + cycles * table[clock, CYCLE]
    return reading, reading + calm_for


@inner
def _cycles(beyond: int, cycle: int) -> int:
    """How many cycles to go back, to come to what is listed."""
    return beyond // cycle + 1 if cycle and beyond >= 0 else 0


@inner
def _last_at_most(pauses: IntTable, low: int, high: int, column: int, value: int) -> int:
    while high - low > 1:
        middle = (low + high) >> 1
        if pauses[middle, column] <= value:
            low = middle
        else:
            high = middle
    return low
