"""The operations that have no place to lose: those that have moved already, and new ones."""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Flags, Ints
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.job_shop.places import mark_kept
from paretoshop.kernels.job_shop.plant import MACHINE, OPERATION, PLACE, Lineup, Plant


class Strays(NamedTuple):
    operations: Ints
    size: Ints  # one entry: how many of those are listed
    is_kept: Flags  # by the rows of the plant's `places`
    pile_of: Ints  # likewise


def new_strays(plant: Plant) -> Strays:
    rows, operations = len(plant.places), np.zeros(len(plant.first_option), np.int64)
    return Strays(operations, np.zeros(1, np.int64), np.zeros(rows, bool), np.zeros(rows, np.int64))


@inner
def find_strays(plant: Plant, piles: Ints, lineup: Lineup, strays: Strays) -> None:
    """There are none unless the plant counts moves."""
    strays.size[0] = 0
    if not len(plant.places):
        return
    mark_kept(plant, piles, lineup, strays.pile_of, strays.is_kept)
    for option in lineup:
        strays.operations[strays.size[0]] = plant.options[option, OPERATION]
        strays.size[0] += not strays.is_kept[option]


@inner
def old_option(plant: Plant, operation: int) -> int:
    """The operation on the machine where it has an old place, or -1."""
    for option in range(plant.first_option[operation], plant.first_option[operation + 1]):
        if plant.places[option, PLACE] >= 0:
            return option
    return -1


@inner
def old_position(plant: Plant, strays: Strays, trial: Lineup, position: int) -> int:
    """How far the option at `position` must shift to stand among the kept ones as it used to."""
    machine, place = plant.options[trial[position], MACHINE], plant.places[trial[position], PLACE]
    target = position
    for way in (-1, 1):
        other = position + way
        while 0 <= other < len(trial):
            option = trial[np.uint32(other)]
            if plant.options[option, MACHINE] == machine and strays.is_kept[option]:
                if (plant.places[option, PLACE] - place) * way > 0:
                    break
                target = other
            other += way
    return target
