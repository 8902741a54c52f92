"""A schedule laid out for local search: sorted by start, with snapshots and its critical arcs.

An arc joins two operations in a row on a machine. It is *critical* if the first holds up the
second, and through that a job that adds to the cost. Only a move at a critical arc can make a job
finish sooner (Mati, Dauzère-Pérès and Lahlou 2011).
"""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Floats, IntCube, Ints, IntTable
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.job_shop.plant import (
    FEEDS,
    JOB,
    LATEST_START,
    MACHINE,
    OPERATION,
    TIME,
    WAIT,
    Lineup,
    Plant,
)
from paretoshop.kernels.job_shop.timing import Floor, copy_floor, held_back, new_floor, work_off

SNAPSHOTS = 8
_OF_A_LATE_PIN = 1e6  # a pressure far above any objective's


class Layout(NamedTuple):
    floor: Floor  # with all work done
    starts: Ints  # [position]
    position: Ints  # [operation]
    # The floor at evenly spaced positions, so that a move is timed only from where it begins.
    machine_snapshots: IntCube
    job_snapshots: IntTable


class CriticalArcs(NamedTuple):
    """The *pressure* on a machine or job is what the cost rises by, per unit of its delay."""

    held: Ints  # each arc's second operation
    odds: Floats  # of drawing each, added up
    on_machine: Floats
    on_job: Floats
    queued: Ints  # [position]: how long the operation stands ready before it starts


def new_layout(plant: Plant) -> Layout:
    starts, position = np.zeros((2, len(plant.first_option) - 1), np.int64)
    machines, jobs = (
        np.tile(plant.opening, (SNAPSHOTS, 1, 1)),
        np.tile(plant.release, (SNAPSHOTS, 1)),
    )
    return Layout(new_floor(plant), starts, position, machines, jobs)


def new_critical_arcs(plant: Plant) -> CriticalArcs:
    held, queued = np.zeros((2, len(plant.first_option) - 1), np.int64)
    on_machine, on_job = np.zeros(len(plant.opening)), np.zeros(len(plant.release))
    return CriticalArcs(held, np.zeros(len(held)), on_machine, on_job, queued)


@inner
def lay_out(plant: Plant, layout: Layout, lineup: Lineup, first: int, stop: int) -> None:
    """Bring the layout up to date with a lineup that has changed from `first` to `stop`."""
    for position in range(first, stop):
        layout.position[plant.options[lineup[position], OPERATION]] = position
    timed = rewind(layout, first, layout.floor)
    for snapshot in range(first * SNAPSHOTS // len(lineup) + 1, SNAPSHOTS + 1):
        until = snapshot * len(lineup) // SNAPSHOTS
        work_off(plant, layout.floor, lineup, timed, until, layout.starts)
        timed = until
        if snapshot < SNAPSHOTS:
            machines, ready = layout.machine_snapshots[snapshot], layout.job_snapshots[snapshot]
            copy_floor(layout.floor, Floor(machines, ready, layout.floor.piles))


@inner
def rewind(layout: Layout, position: int, floor: Floor) -> int:
    """Put `floor` as it is at the last snapshot up to `position`, whose position is returned."""
    snapshot = position * SNAPSHOTS // len(layout.starts)
    machines, ready = layout.machine_snapshots[snapshot], layout.job_snapshots[snapshot]
    copy_floor(Floor(machines, ready, floor.piles), floor)
    return snapshot * len(layout.starts) // SNAPSHOTS


@inner
def sort_by_start(lineup: Lineup, starts: Ints) -> None:
    """Insertion sort, as little is out of place. It is stable, so the lineup stays valid."""
    for position in range(1, len(lineup)):
        option, start, place = lineup[position], starts[position], position
        while place and starts[place - 1] > start:
            lineup[place], starts[place] = lineup[place - 1], starts[place - 1]
            place -= 1
        lineup[place], starts[place] = option, start


@inner
def measure_queueing(plant: Plant, lineup: Lineup, starts: Ints, ready: Ints, queued: Ints) -> None:
    """Write `queued`. What a pause adds to an operation counts as queueing for its job's next."""
    options = plant.options
    for each in range(len(ready)):
        ready[each] = plant.release[each]
    for position, option in enumerate(lineup):
        job = np.uint32(options[option, JOB])
        queued[position] = starts[position] - held_back(plant, int(option), ready[job])
        ready[job] = starts[position] + options[option, TIME] + options[option, WAIT]
        if options[option, FEEDS]:
            for link in range(plant.first_follower[job], plant.first_follower[job + 1]):
                ready[plant.followers[link]] = max(ready[plant.followers[link]], ready[job])


@inner
def find_critical_arcs(plant: Plant, lineup: Lineup, starts: Ints, arcs: CriticalArcs) -> int:
    """List them, and return their number. It takes `queued`, and the pressures at the end."""
    options, count, odds = plant.options, 0, 0.0
    for position in range(len(lineup) - 1, -1, -1):
        option = lineup[np.uint32(position)]
        machine, job = np.uint32(options[option, MACHINE]), np.uint32(options[option, JOB])
        pressure = arcs.on_machine[machine] + arcs.on_job[job]
        if len(plant.limits) and starts[position] > plant.limits[option, LATEST_START]:
            pressure += _OF_A_LATE_PIN
        if options[option, FEEDS]:
            for link in range(plant.first_follower[job], plant.first_follower[job + 1]):
                pressure += arcs.on_job[plant.followers[link]]
        arcs.on_machine[machine] = by_machine = pressure * (arcs.queued[position] > 0)
        arcs.on_job[job] = pressure - by_machine
        odds += np.sqrt(by_machine)
        arcs.held[count], arcs.odds[count] = options[option, OPERATION], odds
        count += by_machine > 0
    return count
