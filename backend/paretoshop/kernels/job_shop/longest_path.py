"""The moves of tabu search on a longest path, estimated from heads and tails.

A move within a block is estimated as by Balas and Vazacopoulos (1998). An operation may also go to
another machine (Mastrolilli and Gambardella 2000).
"""

import numpy as np

from paretoshop.kernels.decorators import inner
from paretoshop.kernels.job_shop.blocks import FIRST, GOES_LATER, STOP, list_moves, trace_back
from paretoshop.kernels.job_shop.graph import NO_PATH, Graph, Nodes, changeover
from paretoshop.kernels.job_shop.plant import COLUMN, MACHINE, ROW, TIME, WAIT, Plant
from paretoshop.kernels.job_shop.tabu_list import (
    Choice,
    bid_earlier,
    bid_elsewhere,
    bid_later,
    could_win,
    is_open,
    rewind_cursors,
)
from paretoshop.kernels.random import below
from paretoshop.kernels.shop import later

_SLACK_COUNTS = 0.1  # for a move that leaves a longer path behind than it makes


@inner
def longest_length(graph: Graph) -> int:
    longest = NO_PATH
    for node in graph.lasts:
        longest = later(longest, graph.end[node] + graph.outward.lag[node])
    return longest


@inner
def bid_on_longest_path(plant: Plant, graph: Graph, choice: Choice, length: int) -> int:
    """Draw one of the paths of this `length`, and bid for its moves. Returns the work done."""
    last = _draw_last(graph, choice, length)
    path = choice.path[trace_back(graph, last, choice.path, choice.random) :]
    # Only where jobs end with different offsets or waits can the path end better with another.
    ends_early, work = False, 0
    for node in path:
        ends_early |= graph.onward[node] < graph.onward[last]
    for move in choice.moves[: list_moves(graph, path, ends_early, choice.moves, choice.random)]:
        run = path[move[FIRST] : move[STOP]]
        if move[GOES_LATER]:
            work += _move_later(plant, graph, choice, run)
        else:
            work += _move_earlier(plant, graph, choice, run)
    if len(plant.options) > len(graph.order):
        rewind_cursors(graph, choice)
        for node in path:
            work += _to_other_machines(plant, graph, choice, node)
    return 2 * work


@inner
def _draw_last(graph: Graph, choice: Choice, length: int) -> int:
    drawn = ties = 0
    for node in graph.lasts:
        if graph.end[node] + graph.outward.lag[node] == length:
            ties += 1
            if ties == 1 or not below(choice.random, ties):
                drawn = node
    return drawn


@inner
def _move_later(plant: Plant, graph: Graph, choice: Choice, run: Nodes) -> int:
    moved, passed = run[0], run[-1]
    # Otherwise its job may lie on a path to the other, which would close a circle.
    wait = plant.options[graph.option[moved], WAIT]
    if len(run) > 2 and graph.tail[passed] < graph.onward[moved] - wait:
        return 1
    before = graph.before[moved]
    end, row, length = graph.end[before], graph.row[before], NO_PATH
    for node in run[1:]:
        end, row, length = _append(plant, graph, node, end, row, length)
    end, row, length = _append(plant, graph, moved, end, row, length)
    length = later(length, end + _onward_by_machine(plant, graph, row, graph.after[passed]))
    bid_later(graph, choice, run, float(length))
    return len(run) + 1


@inner
def _move_earlier(plant: Plant, graph: Graph, choice: Choice, run: Nodes) -> int:
    moved, passed = run[-1], run[0]
    if len(run) > 2 and graph.end[passed] < graph.ready[moved]:
        return 1
    before = graph.before[passed]
    end, row, length = _append(plant, graph, moved, graph.end[before], graph.row[before], NO_PATH)
    for node in run[:-1]:
        end, row, length = _append(plant, graph, node, end, row, length)
    length = later(length, end + _onward_by_machine(plant, graph, row, graph.after[moved]))
    bid_earlier(graph, choice, run, float(length))
    return len(run) + 1


@inner
def _append(
    plant: Plant, graph: Graph, node: int, free: int, row: int, length: int
) -> tuple[int, int, int]:
    """A machine does `node` next: its new `free` and `row`, and the longest path that leaves it."""
    own = np.uint32(node)
    end = later(graph.ready[own], free + changeover(plant, graph, row, node)) + graph.time[own]
    return end, graph.row[own], later(length, end + graph.onward[own])


@inner
def _to_other_machines(plant: Plant, graph: Graph, choice: Choice, node: int) -> int:
    """Bid for the places that surely close no circle. Nodes must come in the path's order."""
    options, operations, work = plant.options, len(graph.order), 0
    ready, onward, end, tail = graph.ready[node], graph.onward[node], graph.end, graph.tail
    before, after = graph.before[node], graph.after[node]
    left_behind = end[before] + _onward_by_machine(plant, graph, graph.row[before], after)
    for option in range(plant.first_option[node], plant.first_option[node + 1]):
        machine, time = options[option, MACHINE], options[option, TIME]
        extra = choice.thrift * (time - graph.time[node])
        if not is_open(plant, graph, choice, node, option):
            continue
        if not could_win(choice, ready + time + onward + extra):
            continue
        before = np.uint32(choice.cursors[machine])
        after = graph.after[before]
        while after < operations and end[after] <= ready and tail[after] > onward:
            before, after = after, graph.after[after]
        choice.cursors[machine] = before
        while True:
            setup = plant.setup[graph.row[before] + options[option, COLUMN]]
            rest = later(onward, _onward_by_machine(plant, graph, options[option, ROW], after))
            length = later(ready, end[before] + setup) + time + rest
            surcharge = extra - _SLACK_COUNTS * max(0, left_behind - length)
            bid_elsewhere(
                choice, node, option, before, float(later(length, left_behind)), surcharge
            )
            work += 2
            if after >= operations or (end[after] > ready and tail[after] <= onward):
                break
            before, after = after, graph.after[after]
    return work


@inner
def _onward_by_machine(plant: Plant, graph: Graph, row: int, node: int) -> int:
    """The longest path through `node`, from when its machine is free and set up as in `row`."""
    return int(changeover(plant, graph, row, node) + graph.tail[np.uint32(node)])
