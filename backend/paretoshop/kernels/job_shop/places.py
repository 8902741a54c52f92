"""Which operations of a lineup keep their place in the previous plan, by patience sorting.

Each machine deals its operations' old places onto piles, each onto the first pile whose top is
higher. It ends with as many piles as its longest rising subsequence has members.

    old places   0 3 1 2       tops   0 | 0 3 | 0 1 | 0 1 2       three are kept, and 3 has moved
"""

import numpy as np

from paretoshop.kernels.arrays import Flags, Ints, IntTable
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.job_shop.plant import PILES, PLACE, Lineup, Plant


def place_table(machines: Ints, places: Ints) -> IntTable:
    """A plant's `places`, from each row's machine and its old place there."""
    room = 1 + np.bincount(machines, places >= 0).astype(np.int64)
    table = np.empty((len(places), 2), np.int64)
    table[:, PLACE], table[:, PILES] = places, (room.cumsum() - room)[machines]
    return table


def new_piles(plant: Plant) -> Ints:
    """Room for each machine's number of piles, followed by their tops."""
    size = (plant.places[:, PLACE] >= 0).sum() + len(plant.opening) if len(plant.places) else 0
    return np.zeros(size, np.int64)


@inner
def count_kept(plant: Plant, piles: Ints, lineup: Lineup) -> int:
    """With the frozen operations. It takes linear time while few have moved."""
    kept = 0
    for entry in range(len(piles)):
        piles[entry] = 0
    for frozen in range(len(plant.options), len(plant.places)):
        kept += _deal(plant.places, piles, frozen)[1]
    for option in lineup:
        kept += _deal(plant.places, piles, option)[1]
    return kept


@inner
def mark_kept(plant: Plant, piles: Ints, lineup: Lineup, pile_of: Ints, is_kept: Flags) -> None:
    """Write one largest set that keeps its order. Both arrays go by the rows of `places`."""
    places, frozen = plant.places, len(plant.places) - len(plant.options)
    for entry in range(len(piles)):
        piles[entry] = 0
    for row in range(len(places)):
        is_kept[row] = False
    for turn in range(-frozen, len(lineup)):
        row = len(places) + turn if turn < 0 else int(lineup[turn])
        pile_of[row] = _deal(places, piles, row)[0]
    # Going back, the first that lies on the pile before is the top that it had then.
    for turn in range(len(lineup) - 1, -frozen - 1, -1):
        row = len(places) + turn if turn < 0 else int(lineup[turn])
        is_kept[row] = 0 < pile_of[row] == piles[places[row, PILES]]
        piles[places[row, PILES]] -= is_kept[row]


@kernel
def find_kept(plant: Plant, piles: Ints, lineup: Lineup, is_kept: Flags) -> None:
    """`mark_kept`, for Python to call."""
    mark_kept(plant, piles, lineup, np.empty(len(is_kept), np.int64), is_kept)


@inner
def _deal(places: IntTable, piles: Ints, row: int) -> tuple[int, bool]:
    """The pile that a row goes onto, from 1, or 0 for none; and whether that is a new one."""
    place, base = places[np.uint32(row), PLACE], places[np.uint32(row), PILES]
    if place < 0:
        return 0, False
    count = piles[np.uint32(base)]
    if not count or piles[np.uint32(base + count)] < place:
        piles[np.uint32(base)], piles[np.uint32(base + count + 1)] = count + 1, place
        return count + 1, True
    low, high = max(1, count - 1), count
    while low > 1 and piles[np.uint32(base + low)] > place:  # it is likely to lie near the end
        low, high = max(1, low - 2 * (high - low)), low
    while low < high:
        middle = (low + high) >> 1
        if piles[np.uint32(base + middle)] < place:
            low = middle + 1
        else:
            high = middle
    piles[np.uint32(base + low)] = place
    return low, False
