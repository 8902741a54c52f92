"""The moves of simulated annealing. Each changes a `trial`, which starts as a copy of the lineup.

A move returns the first and the last position that it has touched, or `NO_MOVE`.
"""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Floats
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.job_shop.layout import CriticalArcs, Layout
from paretoshop.kernels.job_shop.plant import (
    COLUMN,
    JOB,
    MACHINE,
    ROW,
    TIME,
    WAIT,
    Lineup,
    Plant,
)
from paretoshop.kernels.job_shop.shifting import Marks, shift, shift_run
from paretoshop.kernels.job_shop.strays import Strays, old_option, old_position
from paretoshop.kernels.job_shop.targets import (
    along_machine,
    beyond,
    end_of_batch,
    first_from,
    next_on,
    option_on,
    other_option,
    position_of,
)
from paretoshop.kernels.random import Random, below, uniform

OVERTAKE, REASSIGN, TRADE, JOIN_FAMILY, SHIFT_BATCH, SHIFT_JOB, SWAP_JOBS, SCATTER = range(8)
RESTORE, RESETTLE = range(8, 10)  # of operations that are out of their old places
KINDS = 10
NO_MOVE = (0, -1)
EARLIER, LATER = -1, 1

_OF_STRAYS = (OVERTAKE, OVERTAKE, REASSIGN, REASSIGN, JOIN_FAMILY, SHIFT_JOB)
_OFF_THE_PATH = 0.1  # the share of moves that begin at any operation, critical or not
_LONGEST_ROUTE = 200  # of a job that moves whole, which takes a shift per operation
_FAMILY_REACH = 12  # operations on a machine


class Neighbourhood(NamedTuple):
    """What a move is made from, and in."""

    layout: Layout
    arcs: CriticalArcs
    strays: Strays
    marks: Marks
    trial: Lineup
    odds: Floats  # of each kind of move, added up


@inner
def random_move(
    plant: Plant, near: Neighbourhood, random: Random, arcs: int, kind: int
) -> tuple[int, int]:
    """A move of one `kind`, mostly at one of the first `arcs` critical arcs."""
    if kind in (RESTORE, RESETTLE):
        if not near.strays.size[0]:
            return NO_MOVE
        stray = near.strays.operations[below(random, near.strays.size[0])]
        if kind == RESTORE:
            return _restore(plant, near, random, stray)
        held = moved = near.layout.position[stray]
        way, kind = 1 - 2 * below(random, 2), _OF_STRAYS[below(random, len(_OF_STRAYS))]
    else:
        held, moved, way = _at_an_arc(plant, near, random, 0 if kind == SCATTER else arcs)
    if kind == OVERTAKE:
        return _overtake(plant, near, random, moved, way)
    if kind in (REASSIGN, TRADE):
        return _reassign(plant, near, random, moved, kind == TRADE)
    if kind == JOIN_FAMILY:
        return _join_family(plant, near, random, moved)
    if kind == SHIFT_BATCH:
        return _shift_batch(plant, near, random, moved, way)
    if kind == SHIFT_JOB:
        return _shift_job(plant, near, random, moved, way)
    if kind == SWAP_JOBS:
        return _swap_jobs(plant, near, random, moved, way)
    return _scatter(plant, near, random, held)


@inner
def draw(random: Random, odds: Floats, count: int) -> int:
    """One of the first `count` entries, whose `odds` are added up."""
    low, high, drawn = 0, count - 1, uniform(random) * odds[count - 1]
    while low < high:
        middle = (low + high) >> 1
        if odds[middle] <= drawn:
            low = middle + 1
        else:
            high = middle
    return low


@inner
def _at_an_arc(
    plant: Plant, near: Neighbourhood, random: Random, arcs: int
) -> tuple[int, int, int]:
    """The position of an operation that is held up, that of the one to move, and its way."""
    held = below(random, len(near.trial))
    if arcs and uniform(random) > _OFF_THE_PATH:
        held = near.layout.position[near.arcs.held[draw(random, near.arcs.odds, arcs)]]
    # Either the operation that is held up goes earlier, or the one that holds it up goes later.
    if below(random, 2):
        machine = plant.options[near.trial[held], MACHINE]
        return held, next_on(plant, near.trial, machine, held, EARLIER), LATER
    return held, held, EARLIER


@inner
def _overtake(
    plant: Plant, near: Neighbourhood, random: Random, source: int, way: int
) -> tuple[int, int]:
    """An operation passes one or a few of its neighbours on its machine."""
    target = along_machine(plant, near.trial, random, source, way)
    if target == source:
        return NO_MOVE
    shift(plant, near.marks, near.trial, source, target, uniform(random) < 0.3)
    return min(source, target), max(source, target)


@inner
def _reassign(
    plant: Plant, near: Neighbourhood, random: Random, source: int, trade: bool
) -> tuple[int, int]:
    """An operation goes to another machine. In a `trade`, one from there takes its place."""
    options, trial = plant.options, near.trial
    old, new = trial[source], other_option(plant, random, trial[source])
    if new == old:
        return NO_MOVE
    trial[source] = new
    if not trade and below(random, 2):
        return source, source
    way = LATER if below(random, 2) else EARLIER
    target = next_on(plant, trial, options[new, MACHINE], source, way)
    if target == source:
        return source, source
    if uniform(random) < 0.3:
        target = along_machine(plant, trial, random, target, way)
    if trade:
        trial[target] = option_on(plant, trial[target], options[old, MACHINE])
    else:
        shift(plant, near.marks, trial, source, target, False)
    return min(source, target), max(source, target)


@inner
def _join_family(plant: Plant, near: Neighbourhood, random: Random, source: int) -> tuple[int, int]:
    """An operation goes next to the nearest of its family, on any machine that can do it."""
    options, trial = plant.options, near.trial
    option = other_option(plant, random, trial[source]) if below(random, 2) else trial[source]
    if not options[option, ROW]:
        return NO_MOVE  # the machine has no changeovers
    step, target, passed = 1 - 2 * below(random, 2), source, 0
    while 0 <= target + step < len(trial) and passed < _FAMILY_REACH:
        target += step
        if options[trial[target], MACHINE] != options[option, MACHINE]:
            continue
        is_kin = options[trial[target], COLUMN] == options[option, COLUMN]
        if is_kin and (passed or option != trial[source]):
            target -= step * below(random, 2)
            trial[source] = option
            shift(plant, near.marks, trial, source, target, False)
            return min(source, target), max(source, target)
        passed += not is_kin
    return NO_MOVE


@inner
def _shift_batch(
    plant: Plant, near: Neighbourhood, random: Random, source: int, way: int
) -> tuple[int, int]:
    """A run of one family on a machine, or its front part, passes one or a few other such runs."""
    options, trial = plant.options, near.trial
    if not options[trial[source], ROW]:
        return NO_MOVE
    machine, front = options[trial[source], MACHINE], end_of_batch(plant, trial, source, way)
    rear = end_of_batch(plant, trial, source, -way) if uniform(random) < 0.7 else source
    target = front
    for _ in range(1 + int(-3 * np.log(1 - uniform(random)))):
        target = end_of_batch(plant, trial, next_on(plant, trial, machine, target, way), way)
    if target == front:
        return NO_MOVE
    shift_run(plant, near.marks, trial, rear, front, target, False)
    return min(rear, target), max(rear, target)


@inner
def _shift_job(
    plant: Plant, near: Neighbourhood, random: Random, source: int, way: int
) -> tuple[int, int]:
    """A whole job goes earlier or later, by as much as takes one operation past some others."""
    layout, job = near.layout, plant.options[near.trial[source], JOB]
    target = along_machine(plant, near.trial, random, source, way)
    if uniform(random) < 0.3:
        target = below(random, source + 1) if way == EARLIER else beyond(random, source, near.trial)
    if target == source or _is_too_long(plant, job):
        return NO_MOVE
    lag = layout.starts[target] - layout.starts[source] + way
    first, stop = plant.first_operation[job], plant.first_operation[job + 1]
    low, high, earliest = source, source, plant.release[job]
    for step in range(stop - first):
        # In this order, a shift does not disturb the positions of those still to come.
        position = layout.position[first + step if way == EARLIER else stop - 1 - step]
        if uniform(random) < 0.1:
            near.trial[position] = other_option(plant, random, near.trial[position])
        option, start = near.trial[position], max(earliest, layout.starts[position] + lag)
        target = first_from(layout, start)
        if way == EARLIER:
            earliest = start + plant.options[option, TIME] + plant.options[option, WAIT]
        target = min(target, position) if way == EARLIER else max(target - 1, position)
        shift(plant, near.marks, near.trial, position, target, False)
        low, high = min(low, position, target), max(high, position, target)
    return low, high


@inner
def _swap_jobs(
    plant: Plant, near: Neighbourhood, random: Random, source: int, way: int
) -> tuple[int, int]:
    """Two jobs change their order on every machine: one takes all the earlier places of both."""
    options, trial, layout = plant.options, near.trial, near.layout
    target = along_machine(plant, near.trial, random, source, way)
    winner, loser = (
        options[trial[max(source, target)], JOB],
        options[trial[min(source, target)], JOB],
    )
    if winner == loser or _is_too_long(plant, winner) or _is_too_long(plant, loser):
        return NO_MOVE
    low, high = len(trial), 0
    for operation in range(plant.first_operation[winner], plant.first_operation[winner + 1]):
        position = target = layout.position[operation]
        for rival in range(plant.first_operation[loser], plant.first_operation[loser + 1]):
            place = position_of(plant, layout, trial, rival)
            if options[trial[place], MACHINE] == options[trial[position], MACHINE]:
                target = min(target, place)
        shift(plant, near.marks, trial, position, target, False)
        if target < position:
            low, high = min(low, target), max(high, position)
    return low, high


@inner
def _scatter(plant: Plant, near: Neighbourhood, random: Random, source: int) -> tuple[int, int]:
    """Any operation goes anywhere, so that every schedule can be reached."""
    target = beyond(random, source, near.trial) if below(random, 2) else below(random, source + 1)
    if below(random, 2):
        near.trial[source] = other_option(plant, random, near.trial[source])
    shift(plant, near.marks, near.trial, source, target, False)
    return min(source, target), max(source, target)


@inner
def _restore(plant: Plant, near: Neighbourhood, random: Random, stray: int) -> tuple[int, int]:
    """An operation goes back to its place in the previous plan, or all of its job's do."""
    trial, job = near.trial, plant.options[plant.first_option[stray], JOB]
    first, stop = stray, stray + 1
    if uniform(random) < 0.3 and not _is_too_long(plant, job):
        first, stop = plant.first_operation[job], plant.first_operation[job + 1]
    low, high, rigid = len(trial), -1, uniform(random) < 0.5
    for operation in range(first, stop):
        option = old_option(plant, operation)
        if option < 0:
            continue
        source = position_of(plant, near.layout, trial, operation)
        was_away, trial[source] = trial[source] != option, option
        target = old_position(plant, near.strays, trial, source)
        if was_away or target != source:
            shift(plant, near.marks, trial, source, target, rigid)
            low, high = min(low, source, target), max(high, source, target)
    return low, high


@inner
def _is_too_long(plant: Plant, job: int) -> bool:
    return bool(plant.first_operation[job + 1] - plant.first_operation[job] > _LONGEST_ROUTE)
