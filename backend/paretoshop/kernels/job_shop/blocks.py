"""The moves within a critical path's *blocks*, which are its runs on one machine.

An operation moves to either end of its block, or an end moves inside (N7; Zhang, Li, Guan and Rao
2007). Other moves leave the path as long as it is, and tabu search would only stroll among them.
"""

from paretoshop.kernels.arrays import IntTable
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.job_shop.graph import Graph, Nodes, held_up_by
from paretoshop.kernels.random import Random, uniform

# Columns of `moves`. One end of the path's run from `FIRST` to before `STOP` passes all the rest.
FIRST, STOP, GOES_LATER = range(3)

_LONG_BLOCK = 40  # of a longer one, only about this many operations are tried


@inner
def trace_back(graph: Graph, last: int, room: Nodes, random: Random) -> int:
    """Write a critical path to the node `last` into the end of `room`. Returns where it begins."""
    node, place = last, len(room)
    while node < len(room):
        place -= 1
        room[place], node = node, held_up_by(graph, node, random)
    return place


@inner
def list_moves(graph: Graph, path: Nodes, ends_early: bool, moves: IntTable, random: Random) -> int:
    """Returns their number. The path `ends_early` if its last block gains from another last."""
    count = first = 0
    for stop in range(1, len(path) + 1):
        if stop < len(path) and graph.after[path[stop - 1]] == path[stop]:
            continue
        if stop > first + 1:
            has_setups = graph.row[path[first]] != 0
            front = has_setups or first > 0 or _could_start_sooner(graph, path[:stop])
            back = has_setups or stop < len(path) or ends_early
            count = _list_in_block(first, stop, front, back, moves, count, random)
        first = stop
    return count


@inner
def _could_start_sooner(graph: Graph, block: Nodes) -> bool:
    soonest = graph.ready[block[0]]
    for node in block:
        soonest = min(soonest, graph.ready[node])
    return bool(soonest < graph.ready[block[0]])


@inner
def _list_in_block(
    first: int, stop: int, front: bool, back: bool, moves: IntTable, count: int, random: Random
) -> int:
    """The moves that change its `front`, or its `back`."""
    last = stop - 1
    for inside in range(first, stop):
        if last - first > _LONG_BLOCK and uniform(random) * (last - first) > _LONG_BLOCK:
            continue
        if front and inside > first:
            count = _add(moves, count, first, inside + 1, False)
            if first + 1 < inside < last:
                count = _add(moves, count, first, inside + 1, True)
        if back and inside < last and not (front and last == first + 1):
            count = _add(moves, count, inside, stop, True)
            if first < inside < last - 1:
                count = _add(moves, count, inside, stop, False)
    return count


@inner
def _add(moves: IntTable, count: int, first: int, stop: int, goes_later: bool) -> int:
    moves[count, FIRST], moves[count, STOP], moves[count, GOES_LATER] = first, stop, goes_later
    return count + 1
