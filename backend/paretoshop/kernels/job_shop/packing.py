"""From a job shop's ticks to a `Plant`, in whole numbers that cannot overflow."""

from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from itertools import accumulate
from math import gcd, lcm
from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Floats, Ints, IntTable
from paretoshop.kernels.job_shop.clocks import NEVER, NO_CLOCK, Clocks
from paretoshop.kernels.job_shop.places import place_table
from paretoshop.kernels.job_shop.plant import (
    CALM_UNTIL,
    COLUMN,
    FEEDS,
    JOB,
    LATEST_START,
    MACHINE,
    MACHINE_COLUMNS,
    NO_PLACE,
    NOT_BEFORE,
    OF_MOVES,
    OF_WORKLOAD,
    OPERATION,
    ROW,
    SET_UP_ROW,
    TIME,
    WAIT,
    Plant,
)
from paretoshop.kernels.packing import rule_bits
from paretoshop.kernels.pause_packing import StatedPauses
from paretoshop.model.job_shop.availability import Clock
from paretoshop.model.job_shop.routing import Routing
from paretoshop.model.numbers import exact
from paretoshop.model.objectives import MOVES, WORKLOAD, Objective

_VALUE_BITS = 58  # this leaves room for rounding, and for adding a few values
_COARSEST_WEEK = 1_000  # a calendar whose week's work is rounded to less is left out


class Packed(NamedTuple):
    plant: Plant
    time_unit: Fraction  # what 1 is in the user's numbers
    units: list[Fraction]  # likewise, per objective
    exact: bool  # false if the numbers had to be rounded
    stretch: Floats  # per objective: how many times as fast as working time it grows


def pack(routing: Routing, objectives: Sequence[Objective]) -> Packed:
    """Scale exactly if 64 bits allow it, and otherwise keep as many bits as they do.

    Frozen operations are in it like any other.
    """
    jobs, ticks = routing.jobs, routing.ticks
    weights, weight_unit = _whole_weights(routing, objectives)
    horizon = _horizon(routing)
    offsets = [_offsets(routing, objective, horizon) for objective in objectives]
    stated = StatedPauses(routing.instance, objectives, Fraction(horizon, routing.ticks_per_unit))
    reach = 2 * horizon + max(max([0, *each]) for each in offsets)
    reach += int(stated.longest * routing.ticks_per_unit)
    common = gcd(*ticks.values(), *(n for clock in _clocks(routing) for n in _numbers(clock))) or 1
    parts = stated.parts_of(Fraction(common, routing.ticks_per_unit))
    time_bits, weight_bits = _surplus_bits(reach * parts // common, sum(weights))
    time_unit = Fraction(common << time_bits, routing.ticks_per_unit * parts)

    def scaled(number: int) -> int:
        return _divide(number * parts, common << time_bits)

    def times(numbers: Iterable[float]) -> Ints:
        distinct, which = np.unique(np.fromiter(numbers, float), return_inverse=True)
        return np.array([scaled(ticks[number]) for number in distinct.tolist()], np.int64)[which]

    followers: list[list[int]] = [[] for _ in jobs]
    for job, earlier in enumerate(routing.after):
        for other in earlier:
            followers[other].append(job)
    options, first_option = _options(routing, times, followers)
    setup, initial_row = _setups(routing, times, options)
    weights = [_divide(weight, 1 << weight_bits) for weight in weights]
    clocks = _pack_clocks(routing, scaled, rounded=time_bits > 0)
    opening = np.zeros((len(initial_row), MACHINE_COLUMNS), np.int64)
    opening[:, SET_UP_ROW] = initial_row
    opening[(clocks.by_machine == NO_CLOCK).all(axis=1), CALM_UNTIL] = NEVER
    counts_moves = [objective.term == MOVES for objective in objectives]
    # Rounding may add a unit with each time on the way to a pin.
    slack = 3 * len(routing.steps) if time_bits else 0
    pins = {each: at * parts // (common << time_bits) + slack for each, at in routing.pins.items()}
    plant = Plant(
        options=options,
        first_option=first_option,
        first_operation=_ints(routing.first),
        release=times(job.release for job in jobs),
        awaited=_ints(map(len, routing.after)),
        first_follower=_ints([0, *accumulate(map(len, followers))]),
        followers=_ints(job for each in followers for job in each),
        setup=setup,
        opening=opening,
        clocks=clocks,
        rule=_ints(map(_rule, objectives)),
        offset=np.array([_ints(map(scaled, each)) for each in offsets]),
        weight=np.array([weights if o.weighted else [1] * len(jobs) for o in objectives], np.int64),
        settled=_ints(counts_moves) * sum(map(len, routing.previous)),
        limits=_limits(times(step.not_before for step in routing.steps), pins, options),
        places=_places(routing, options) if any(counts_moves) else np.zeros((0, 2), np.int64),
        pauses=stated.packed(time_unit),
    )
    units = stated.units(time_unit, weight_unit * (1 << weight_bits))
    return Packed(plant, time_unit, units, not (time_bits or weight_bits), stated.stretch)


def _rule(objective: Objective) -> int:
    if objective.term == MOVES:
        return OF_MOVES
    return rule_bits(objective) | OF_WORKLOAD * (objective.term == WORKLOAD)


def _limits(not_before: Ints, pins: dict[int, int], options: IntTable) -> IntTable:
    """The arguments go by operation."""
    limits = np.full((len(not_before), 2), NEVER)
    limits[:, NOT_BEFORE], limits[list(pins), LATEST_START] = not_before, list(pins.values())
    return limits[options[:, OPERATION]] if pins or not_before.any() else limits[:0]


def _places(routing: Routing, options: IntTable) -> IntTable:
    machine, place = np.full((2, len(routing.steps)), NO_PLACE)
    for index, line in enumerate(routing.previous):
        machine[line], place[line] = index, range(len(line))
    operation, on = options[:, OPERATION], options[:, MACHINE]
    return place_table(on, np.where(machine[operation] == on, place[operation], NO_PLACE))


def _whole_weights(routing: Routing, objectives: Sequence[Objective]) -> tuple[list[int], Fraction]:
    """Each job's weight, or 1 if no objective counts it, and the unit of those."""
    given = [job.weight for job in routing.jobs]
    if not given or not any(objective.weighted for objective in objectives):
        return [1] * len(given), Fraction(1)
    fractions = {weight: Fraction(exact(weight)) for weight in set(given)}
    numerators, denominators = zip(*(f.as_integer_ratio() for f in fractions.values()), strict=True)
    unit = Fraction(gcd(*numerators) or 1, lcm(*denominators))
    whole = {weight: int(fraction / unit) for weight, fraction in fractions.items()}
    return [whole[weight] for weight in given], unit


def _surplus_bits(reach: int, total_weight: int) -> tuple[int, int]:
    """How many bits to drop from times and from weights. Weights keep a third of all, at least."""
    time_bits, weight_bits = reach.bit_length(), max(total_weight.bit_length(), 16)
    kept_of_weights = min(weight_bits, max(_VALUE_BITS // 3 + 1, _VALUE_BITS - time_bits))
    dropped_of_weights = weight_bits - kept_of_weights
    used = (total_weight >> dropped_of_weights).bit_length()
    return max(0, time_bits + used - _VALUE_BITS), dropped_of_weights


def _horizon(routing: Routing) -> int:
    """No job ends later, even if one operation after another is done on its slowest machine."""
    ticks, instance = routing.ticks, routing.instance
    rows = [row for table in instance.stated_setups for row in (*table.times, table.initial or [0])]
    work = sum(ticks[max(step.times.values())] for step in routing.steps)
    work += len(routing.steps) * ticks[max(map(max, rows), default=0)]
    weekly = [clock for clock in _clocks(routing) if clock.cycle]
    stretched = [(work // c.work_per_cycle + 2 * len(routing.steps) + 1) * c.cycle for c in weekly]
    regular_from = [*map(routing.earliest, range(len(routing.steps)))] + [c.limit for c in weekly]
    regular_from += [end for periods in routing.downtime for _, end in periods]
    waits = sum(ticks[step.wait] for step in routing.steps)
    return max(regular_from, default=0) + max([work, *stretched]) + waits


def _offsets(routing: Routing, objective: Objective, horizon: int) -> list[int]:
    """As in kernels/shop.py. Any offset below minus the horizon gives a term of zero."""
    term, jobs = objective.term, routing.jobs
    origins = (getattr(job, term.origin) if term.origin else 0 for job in jobs)
    sign = 1 if term.before else -1
    return [-horizon if at is None else max(-horizon, sign * routing.ticks[at]) for at in origins]


def _options(
    routing: Routing, times: Callable[[Iterable[float]], Ints], followers: list[list[int]]
) -> tuple[IntTable, Ints]:
    """The options without their changeovers, and each operation's first."""
    choices = list(map(routing.times, range(len(routing.steps))))
    counts = _ints(map(len, choices))
    operation = np.repeat(np.arange(len(choices)), counts)
    feeds = np.zeros(len(choices), np.int64)
    feeds[_ints(routing.first[1:]) - 1] = list(map(bool, followers))
    options = np.zeros((len(operation), FEEDS + 1), np.int64)
    options[:, MACHINE] = _ints(machine for each in choices for machine in each)
    options[:, JOB] = _ints(routing.job)[operation]
    options[:, OPERATION] = operation
    options[:, TIME] = times(time for each in choices for time in each.values())
    options[:, WAIT] = times(step.wait for step in routing.steps)[operation]
    options[:, FEEDS] = feeds[operation]
    return options, np.concatenate([[0], counts.cumsum()])


def _setups(
    routing: Routing, times: Callable[[Iterable[float]], Ints], options: IntTable
) -> tuple[Ints, Ints]:
    """The tables in a row, and each machine's initial row. `options` get their rows and columns."""
    numbers = {family: number for number, family in enumerate(dict.fromkeys(routing.families))}
    family = _ints(map(numbers.__getitem__, routing.families))[options[:, OPERATION]]
    parts, initial_row = [np.zeros(1, np.int64)], np.zeros(len(routing.setups), np.int64)
    for table in {id(table): table for table in routing.setups if table}.values():
        first, size = sum(map(len, parts)), len(table.families)
        parts.append(times(n for row in (table.initial or [0] * size, *table.times) for n in row))
        column = np.zeros(len(numbers), np.int64)
        for index, name in enumerate(table.families):
            if name in numbers:
                column[numbers[name]] = index
        has_table = np.array([own is table for own in routing.setups])
        initial_row[has_table], there = first, has_table[options[:, MACHINE]]
        options[there, COLUMN] = column[family[there]]
        options[there, ROW] = first + size * (1 + column[family[there]])
    return np.concatenate(parts), initial_row


def _pack_clocks(routing: Routing, scaled: Callable[[int], int], rounded: bool) -> Clocks:
    rows: dict[int, int] = {}
    table: list[tuple[int, ...]] = []
    pauses: list[tuple[int, int, int]] = []
    for stated in _clocks(routing):
        periods = zip(map(scaled, stated.begins), map(scaled, stated.ends), strict=True)
        clock = Clock(periods, scaled(stated.limit), scaled(stated.cycle))
        if rounded and stated.cycle and clock.work_per_cycle < _COARSEST_WEEK:
            continue
        rows[id(stated)], first = len(table), len(pauses)
        pauses += zip(clock.begins, clock.ends, clock.readings, strict=True)
        repeats = clock.limit, clock.cycle, clock.last_reading, clock.work_per_cycle
        table.append((first, len(pauses), *repeats))
    by_machine = [
        [rows.get(id(clock), NO_CLOCK) for clock in (each.calendar, each.downtime)]
        for each in routing.availability
    ]
    return Clocks(
        np.array(by_machine, np.int64),
        np.array(table, np.int64).reshape(-1, 6),
        np.array(pauses, np.int64).reshape(-1, 3),
    )


def _clocks(routing: Routing) -> list[Clock]:
    """Each once, as machines share those of their calendars."""
    clocks = (clock for each in routing.availability for clock in (each.calendar, each.downtime))
    return list(dict.fromkeys(filter(None, clocks)))


def _numbers(clock: Clock) -> list[int]:
    return [clock.limit, clock.cycle, *clock.begins, *clock.ends]


def _divide(number: int, divisor: int) -> int:
    """To the nearest whole number."""
    return (2 * number + divisor) // (2 * divisor)


def _ints(numbers: Iterable[int]) -> Ints:
    return np.fromiter(numbers, np.int64)
