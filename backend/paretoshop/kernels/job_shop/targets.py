"""Where a move can take an operation: positions along a lineup, and its other machines."""

import numpy as np

from paretoshop.kernels.decorators import inner
from paretoshop.kernels.job_shop.layout import Layout
from paretoshop.kernels.job_shop.plant import (
    COLUMN,
    MACHINE,
    OPERATION,
    TIME,
    Lineup,
    Plant,
)
from paretoshop.kernels.random import Random, below, uniform


@inner
def along_machine(plant: Plant, trial: Lineup, random: Random, position: int, way: int) -> int:
    """The position of a neighbour on the machine: the next as often as all others together."""
    machine = plant.options[trial[position], MACHINE]
    for _ in range(int(1 / (1 - 0.97 * uniform(random)))):
        position, before = next_on(plant, trial, machine, position, way), position
        if position == before:
            break
    return position


@inner
def next_on(plant: Plant, trial: Lineup, machine: int, position: int, way: int) -> int:
    """The nearest position on `machine` in one direction, or `position` if there is none."""
    other = position + way
    while 0 <= other < len(trial):
        if plant.options[trial[np.uint32(other)], MACHINE] == machine:
            return other
        other += way
    return position


@inner
def beyond(random: Random, position: int, trial: Lineup) -> int:
    return position + below(random, len(trial) - position)


@inner
def first_from(layout: Layout, time: int) -> int:
    """The first position that starts at `time` or later."""
    low, high = 0, len(layout.starts)
    while low < high:
        middle = (low + high) >> 1
        if layout.starts[middle] < time:
            low = middle + 1
        else:
            high = middle
    return low


@inner
def position_of(plant: Plant, layout: Layout, trial: Lineup, operation: int) -> int:
    """Where an operation is in a trial, as shifts may have taken it from its laid out place."""
    laid_out = layout.position[operation]
    for distance in range(len(trial)):
        for position in (min(laid_out + distance, len(trial) - 1), max(laid_out - distance, 0)):
            if plant.options[trial[position], OPERATION] == operation:
                return int(position)
    return -1


@inner
def other_option(plant: Plant, random: Random, option: int) -> int:
    """The same operation on another machine, if it has one. Quicker machines are likelier."""
    operation = plant.options[option, OPERATION]
    first = plant.first_option[operation]
    count = plant.first_option[operation + 1] - first
    one = first + (option - first + 1 + below(random, count - 1)) % count
    other = first + (option - first + 1 + below(random, count - 1)) % count
    return int(one if plant.options[one, TIME] <= plant.options[other, TIME] else other)


@inner
def option_on(plant: Plant, option: int, machine: int) -> int:
    """The same operation on `machine` if that can do it, or else where it is."""
    operation = plant.options[option, OPERATION]
    for other in range(plant.first_option[operation], plant.first_option[operation + 1]):
        if plant.options[other, MACHINE] == machine:
            return other
    return option


@inner
def end_of_batch(plant: Plant, trial: Lineup, position: int, way: int) -> int:
    """The last position, in one direction, of the run of its family on its machine."""
    machine, family = (
        plant.options[trial[position], MACHINE],
        plant.options[trial[position], COLUMN],
    )
    other = next_on(plant, trial, machine, position, way)
    while other != position and plant.options[trial[other], COLUMN] == family:
        position, other = other, next_on(plant, trial, machine, other, way)
    return position
