"""The choice of tabu search: what is forbidden, which move wins an iteration, and making it."""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Floats, Ints, IntTable
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.job_shop.graph import Graph, Nodes, follow_lineup, link, link_all, unlink
from paretoshop.kernels.job_shop.plant import OPERATION, TIME, Lineup, Plant
from paretoshop.kernels.job_shop.shifting import Marks, shift
from paretoshop.kernels.random import Random, uniform

TABU_SLOTS = 2**14

# Entries of `chosen`: the move's option, the node that it is to follow, the iteration, and how much
# work moves to slower machines may still add.
_NEW_OPTION, _NEW_BEFORE, _NOW, SPARE_WORK = range(4)
_LEAST, _TIES, _RECORD = range(3)  # of `bids`


class Choice(NamedTuple):
    """The best move so far of one iteration. If all are tabu and none sets a record, any."""

    chosen: Ints
    bids: Floats
    tabu_until: Ints  # by `_slot`: the iteration from which that may come back
    path: Nodes  # room for the critical path
    moves: IntTable  # for its moves, as kernels/job_shop/blocks.py lists them
    cursors: Ints  # and by machine, for the last node that is too early for the path
    random: Random
    thrift: float  # what a unit of added work counts for in a bid


@inner
def open_bidding(choice: Choice, now: int, record: int) -> None:
    choice.chosen[_NEW_OPTION], choice.chosen[_NOW] = -1, now
    choice.bids[_LEAST], choice.bids[_TIES], choice.bids[_RECORD] = np.inf, 0, record


@inner
def rewind_cursors(graph: Graph, choice: Choice) -> None:
    for machine in range(len(choice.cursors)):
        choice.cursors[machine] = len(graph.order) + machine


@inner
def has_move(choice: Choice) -> bool:
    return bool(choice.chosen[_NEW_OPTION] >= 0)


@inner
def is_open(plant: Plant, graph: Graph, choice: Choice, node: int, option: int) -> bool:
    """Whether `node` may change to this `option`."""
    added = plant.options[option, TIME] - graph.time[node]
    return bool(option != graph.option[node] and added <= choice.chosen[SPARE_WORK])


@inner
def could_win(choice: Choice, estimate: float) -> bool:
    return bool(estimate <= choice.bids[_LEAST])


@inner
def bid_later(graph: Graph, choice: Choice, run: Nodes, estimate: float) -> None:
    """For taking the first operation of a `run` past all the others."""
    if could_win(choice, estimate):
        is_tabu = False
        for node in run[1:]:
            is_tabu |= _is_tabu(choice, node, run[0])
        _bid(choice, estimate, 0.0, is_tabu, graph.option[run[0]], run[-1])


@inner
def bid_earlier(graph: Graph, choice: Choice, run: Nodes, estimate: float) -> None:
    """For taking the last operation of a `run` past all the others."""
    if could_win(choice, estimate):
        is_tabu = False
        for node in run[:-1]:
            is_tabu |= _is_tabu(choice, run[-1], node)
        _bid(choice, estimate, 0.0, is_tabu, graph.option[run[-1]], graph.before[run[0]])


@inner
def bid_elsewhere(
    choice: Choice, node: int, option: int, before: int, estimate: float, surcharge: float
) -> None:
    """For doing `node` on the machine of another `option`, next after `before`."""
    if could_win(choice, estimate + surcharge):
        _bid(choice, estimate, surcharge, _is_tabu(choice, -1, node), option, before)


@inner
def make_move(
    plant: Plant, graph: Graph, marks: Marks, lineup: Lineup, choice: Choice, until: int
) -> tuple[int, int]:
    """Make the chosen move and forbid its reverse. Returns the positions that it disturbs."""
    size, option, before = len(lineup), choice.chosen[_NEW_OPTION], choice.chosen[_NEW_BEFORE]
    node, after = plant.options[option, OPERATION], graph.after[before]
    source = target = int(graph.position[node])
    if before < size and graph.position[before] > source:
        target = graph.position[before]
    elif after < size and graph.position[after] < source:
        target = graph.position[after]

    if option != graph.option[node]:
        choice.tabu_until[_slot(-1, node)] = until  # or it would only hop on to a third
    else:
        other = node
        while graph.position[other] != target:
            other = graph.after[other] if target > source else graph.before[other]
            slot = _slot(node, other) if target > source else _slot(other, node)
            choice.tabu_until[slot] = until

    lineup[source] = option
    choice.chosen[SPARE_WORK] -= plant.options[option, TIME] - graph.time[node]
    if not shift(plant, marks, lineup, source, target, True):
        link_all(plant, graph, lineup)  # it would have closed a circle, and went only part way
        return 0, size - 1
    unlink(plant, graph, node)
    link(plant, graph, option, before)
    first, last = min(source, target), max(source, target)
    follow_lineup(plant, graph, lineup, first, last)
    # With downtime, later operations may last longer or shorter than they did.
    return first, size - 1 if len(plant.clocks.clocks) else last


@inner
def _slot(first: int, second: int) -> int:
    """Where it is noted that one node may not precede another. Rare collisions do no harm.

    With -1 as the `first`, that the second may not change its machine.
    """
    return (first * 0x9E3779B1 + second * 0x85EBCA6B) >> 9 & TABU_SLOTS - 1


@inner
def _is_tabu(choice: Choice, first: int, second: int) -> bool:
    return bool(choice.tabu_until[_slot(first, second)] > choice.chosen[_NOW])


@inner
def _bid(
    choice: Choice, estimate: float, surcharge: float, is_tabu: bool, option: int, before: int
) -> None:
    """Equal bids are equally likely to win, and all tabu moves are equal."""
    bids = choice.bids
    bid = np.inf if is_tabu and estimate >= bids[_RECORD] else estimate + surcharge
    if bid > bids[_LEAST]:
        return
    bids[_TIES] = bids[_TIES] + 1 if bid == bids[_LEAST] else 1
    bids[_LEAST] = bid
    if bids[_TIES] == 1 or uniform(choice.random) * bids[_TIES] < 1:
        choice.chosen[_NEW_OPTION], choice.chosen[_NEW_BEFORE] = option, before
