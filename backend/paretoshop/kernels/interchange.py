"""Rajendran's adjacent interchanges on a two-machine flow shop.

With a and b the times on the two machines, a job ends at the sum of b up to it plus the second
machine's idle time so far. That idle time is the largest *lead* yet, a position's lead being the
sum of a up to it less the sum of b before it. A swap changes two leads, so it is judged from a few
positions, and is judged again only once one of those has changed. As printed, the heuristic starts
over after each swap; this makes the same swaps, and copes with the millions that large shops need.
"""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Ints, Order
from paretoshop.kernels.decorators import inner, kernel

CLOSED = -1


class Line(NamedTuple):
    """A sequence under improvement. Arrays are by position; swap r is of positions r and r + 1."""

    order: Order
    first: Ints  # a
    second: Ints  # b
    lead: Ints
    idle: Ints
    critical: int  # the paper's k: the first position whose lead sets the makespan
    reach: Ints  # the last position that the verdict on a swap rests on
    contest: Ints  # a knockout tree of the swaps left to try: node 1 wins, leaves fill the top half


def new_line(order: Order, first: Ints, second: Ints) -> Line:
    """Start from `order`, given each job's time on the two machines."""
    first, second = first[order], second[order]
    lead = first.cumsum() - second.cumsum() + second
    idle = np.maximum.accumulate(lead)
    reach, contest = np.arange(len(order)) + 1, np.full(2 * len(order), CLOSED)
    return Line(order.copy(), first, second, lead, idle, int(lead.argmax()), reach, contest)


@kernel
def interchange(line: Line, most: int) -> bool:
    """Steps 2 to 5, until `most` swaps are made. Returns whether no swap is left to try."""
    swaps = len(line.order) - 1
    for at in range(swaps):
        _enter(line, at, _is_listed(line, at))
    farthest = 1
    while most > 0 and line.contest[1] != CLOSED:
        at = line.contest[1]
        if _improves(line, at):
            unchanged = _swap(line, at)
            for other in range(max(0, at - farthest), min(unchanged + 1, swaps)):
                if line.reach[other] >= at:
                    _enter(line, other, _is_listed(line, other))
            most -= 1
        else:
            _enter(line, at, False)
            farthest = max(farthest, line.reach[at] - at)
    return bool(line.contest[1] == CLOSED)


@inner
def _rank(line: Line, at: int) -> tuple[int, int]:
    """Step 2(a): D, and D' less D."""
    on_first = line.first[at] - line.first[at + 1]
    return on_first + line.second[at] - line.second[at + 1], on_first


@inner
def _is_listed(line: Line, at: int) -> bool:
    """Step 2(b): the critical job stays, and no job moves ahead of a shorter one."""
    return at != line.critical - 1 and at != line.critical and _rank(line, at)[0] >= 0


@inner
def _enter(line: Line, at: int, is_open: bool) -> None:
    """Step 2(c): put a swap in the ranking, or take it out."""
    contest = line.contest
    node = len(line.order) + at
    line.reach[at] = at + 1 if is_open else line.reach[at]
    contest[node] = at if is_open else CLOSED
    while node > 1:
        one, other = contest[node], contest[node ^ 1]
        earlier, winner = min(one, other), max(one, other)
        if earlier != CLOSED and _rank(line, earlier) >= _rank(line, winner):
            winner = earlier
        node //= 2
        contest[node] = winner


@inner
def _leads_after(line: Line, at: int) -> tuple[int, int]:
    """The leads of the two positions once they are swapped."""
    ahead = line.lead[at] - line.first[at] + line.first[at + 1]
    return ahead, ahead + line.first[at] - line.second[at + 1]


@inner
def _improves(line: Line, at: int) -> bool:
    """Steps 3 and 4: whether the makespan stays and the total flow time falls."""
    ahead, behind = _leads_after(line, at)
    if max(ahead, behind) > line.idle[line.critical]:
        return False
    idle = max(ahead, line.idle[at - 1] if at else 0)
    change: int = line.second[at + 1] - line.second[at] + idle - line.idle[at]
    idle = max(idle, behind)
    for position in range(at + 1, len(line.order)):
        if position > at + 1:
            idle = max(idle, line.lead[position])
        delay = idle - line.idle[position]
        change += delay
        line.reach[at] = position
        # A delay fades but keeps its sign, so the verdict is in once the change has that sign.
        if delay == 0 or (delay < 0) == (change < 0):
            break
    return change < 0


@inner
def _swap(line: Line, at: int) -> int:
    """Make the swap. Returns the first position beyond it from which nothing has changed."""
    order, first, second, lead, idle, _, _, _ = line
    lead[at], lead[at + 1] = _leads_after(line, at)
    order[at], order[at + 1] = order[at + 1], order[at]
    first[at], first[at + 1] = first[at + 1], first[at]
    second[at], second[at + 1] = second[at + 1], second[at]
    for position in range(at, len(order)):
        so_far = max(lead[position], idle[position - 1] if position else 0)
        if position > at + 1 and so_far == idle[position]:
            return position
        idle[position] = so_far
    return len(order)
