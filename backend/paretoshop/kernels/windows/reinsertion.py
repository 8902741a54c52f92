"""Descent by many moves at once, for windows so large that making one move costs much.

Each round collects moves of single jobs whose estimates promise a gain, and makes them together.
If the cost then rises, they are undone, and the next round collects fewer.
"""

import numpy as np

from paretoshop.kernels.arrays import Ints, IntTable, Orders
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.random import Random, uniform
from paretoshop.kernels.shop import NO_JOB, Shop
from paretoshop.kernels.windows.costs import Costs
from paretoshop.kernels.windows.moves import BY_FAMILY, beside, draw_pair, in_order, overlap
from paretoshop.kernels.windows.pricing import ESTIMATE, WORK_PER_JOB, WORK_PER_MOVE, price
from paretoshop.kernels.windows.window import LENGTH, Window, lay_out, total_cost

# Rows of `room`. By job: who joins it on either side, and whether it leaves. Then the old lines.
_IN_FRONT, _BEHIND, _LEAVES, _OLD_JOBS, _OLD_LENGTHS = range(5)
ROOM_ROWS = 5

_FIRST_ROUND = 16  # moves
_PATIENCE = 30  # draws for each move that is wanted


@inner
def reinsert(
    shop: Shop,
    costs: Costs,
    window: Window,
    neighbours: Orders,
    room: IntTable,
    random: Random,
    effort: int,
) -> int:
    """Lower the window's cost until `effort` is spent. Returns how many moves were priced."""
    work, priced, wanted = 0, 0, _FIRST_ROUND
    while work < effort:
        for job in neighbours[BY_FAMILY]:
            room[_IN_FRONT, job] = room[_BEHIND, job] = room[_LEAVES, job] = NO_JOB
        found = draws = 0
        while found < wanted and draws < _PATIENCE * max(wanted, _FIRST_ROUND):
            is_found, timed = _collect(shop, costs, window, neighbours, room, random)
            found, draws, work = found + is_found, draws + 1, work + WORK_PER_JOB * timed

        before = total_cost(window)
        _remember(window, room[_OLD_JOBS], room[_OLD_LENGTHS])
        _rebuild(shop, costs, window, room, True)
        if total_cost(window) <= before:
            wanted = found + found // 2 + 1
        else:
            _rebuild(shop, costs, window, room, False)
            wanted = max(1, found // 3)
        priced += draws
        work += WORK_PER_MOVE * draws + 2 * WORK_PER_JOB * neighbours.shape[1]
    return priced


@inner
def _collect(
    shop: Shop, costs: Costs, window: Window, neighbours: Orders, room: IntTable, random: Random
) -> tuple[bool, int]:
    """Note a random move, if it promises a gain and fits the others. Counts the jobs timed."""
    own, partner, _ = draw_pair(window, neighbours[BY_FAMILY], random)
    job, host = window.jobs[own.line, own.start], window.jobs[partner.line, partner.start]
    side = _IN_FRONT if uniform(random) < 0.5 else _BEHIND
    one, other = in_order(own, beside(partner, side == _IN_FRONT))
    # No entry but `NO_JOB` is negative.
    taken = max(room[_IN_FRONT, job], room[_BEHIND, job], room[_LEAVES, job])
    if overlap(one, other) or max(taken, room[side, host], room[_LEAVES, host]) != NO_JOB:
        return False, 0
    change, timed = price(shop, costs, window, one, other, ESTIMATE)
    if change < 0:
        room[side, host], room[_LEAVES, job] = job, host
    return change < 0, timed


@inner
def _remember(window: Window, jobs: Ints, lengths: Ints) -> None:
    count = 0
    for line in range(len(window.lines)):
        lengths[line] = window.lines[line, LENGTH] - 1
        for column in range(1, window.lines[line, LENGTH]):
            jobs[count] = window.jobs[line, column]
            count += 1


@inner
def _rebuild(shop: Shop, costs: Costs, window: Window, room: IntTable, moved: bool) -> None:
    """Lay out the remembered lines, with the noted moves or without."""
    read = 0
    for line in range(len(window.lines)):
        length = 1
        for job in room[_OLD_JOBS, read : read + room[_OLD_LENGTHS, line]]:
            if moved and room[_LEAVES, job] != NO_JOB:
                continue
            for entry in (room[_IN_FRONT, job], np.int64(job), room[_BEHIND, job]):
                if entry == job or (moved and entry != NO_JOB):
                    window.jobs[line, length] = entry
                    length += 1
        read += room[_OLD_LENGTHS, line]
        window.lines[line, LENGTH] = length
        lay_out(shop, costs, window, line, 1)
