"""The moves of tabu search on a weighted sum: those on the critical path of one late job.

Each is valued for all jobs at once, from heads and from the tails to every job. With the paths of
several jobs to choose from, the search finds a move that changes nothing too easily.
"""

import numpy as np

from paretoshop.kernels.decorators import inner
from paretoshop.kernels.job_shop.blocks import FIRST, GOES_LATER, STOP, list_moves, trace_back
from paretoshop.kernels.job_shop.graph import Graph, Nodes, changeover
from paretoshop.kernels.job_shop.job_tails import (
    UNREACHED,
    JobTails,
    cost_with,
    find_bypasses,
    plus,
)
from paretoshop.kernels.job_shop.plant import COLUMN, MACHINE, ROW, TIME, Plant
from paretoshop.kernels.job_shop.tabu_list import (
    Choice,
    bid_earlier,
    bid_elsewhere,
    bid_later,
    is_open,
    rewind_cursors,
)
from paretoshop.kernels.lanes import LANES, Vector, broadcast, lanes_below, load, maximum
from paretoshop.kernels.random import uniform
from paretoshop.kernels.shop import later


@inner
def bid_on_late_path(plant: Plant, graph: Graph, tails: JobTails, choice: Choice) -> int:
    """Draw a job that adds to the sum, and bid for the moves on its path. Returns the work done."""
    last = _draw_last(graph, tails, choice)
    path = choice.path[trace_back(graph, last, choice.path, choice.random) :]
    work = find_bypasses(plant, graph, tails, path)
    for move in choice.moves[: list_moves(graph, path, True, choice.moves, choice.random)]:
        run = path[move[FIRST] : move[STOP]]
        if move[GOES_LATER]:
            work += _move_later(plant, graph, tails, choice, run)
        else:
            work += _move_earlier(plant, graph, tails, choice, run)
    if len(plant.options) > len(graph.order):
        rewind_cursors(graph, choice)
        for node in path:
            work += _to_other_machines(plant, graph, tails, choice, node)
    return work * int(tails.tail.shape[1]) // LANES


@inner
def _draw_last(graph: Graph, tails: JobTails, choice: Choice) -> int:
    """The last node of a late job, drawn by weight. Without one, no operation."""
    drawn, total = len(graph.order), 0
    for job, node in enumerate(graph.lasts):
        weight = tails.weight[job] * (graph.end[node] + graph.outward.lag[node] > 0)
        total += weight
        if uniform(choice.random) * total < weight:
            drawn = node
    return drawn


@inner
def _move_later(plant: Plant, graph: Graph, tails: JobTails, choice: Choice, run: Nodes) -> int:
    moved, passed, cost = run[0], run[-1], 0.0
    if len(run) > 2 and _may_lead(graph, tails, graph.outward.node[moved], passed):
        return 1
    before, after = graph.before[moved], graph.after[passed]
    for lane in range(0, tails.tail.shape[1], LANES):
        end, row, paths = graph.end[before], graph.row[before], broadcast(UNREACHED, np.float32)
        for node in run[1:]:
            end, row, paths = _append(plant, graph, tails, lane, node, end, row, paths)
        end, row, paths = _append(plant, graph, tails, lane, moved, end, row, paths)
        paths = maximum(paths, _through(plant, graph, tails, lane, after, end, row))
        cost += cost_with(tails, lane, moved, paths)
    bid_later(graph, choice, run, cost)
    return len(run) + 3


@inner
def _move_earlier(plant: Plant, graph: Graph, tails: JobTails, choice: Choice, run: Nodes) -> int:
    moved, passed, cost = run[-1], run[0], 0.0
    if len(run) > 2 and _may_lead(graph, tails, passed, graph.inward.node[moved]):
        return 1
    before, after = graph.before[passed], graph.after[moved]
    for lane in range(0, tails.tail.shape[1], LANES):
        end, row, paths = graph.end[before], graph.row[before], broadcast(UNREACHED, np.float32)
        end, row, paths = _append(plant, graph, tails, lane, moved, end, row, paths)
        for node in run[:-1]:
            end, row, paths = _append(plant, graph, tails, lane, node, end, row, paths)
        paths = maximum(paths, _through(plant, graph, tails, lane, after, end, row))
        cost += cost_with(tails, lane, passed, paths)
    bid_earlier(graph, choice, run, cost)
    return len(run) + 3


@inner
def _to_other_machines(
    plant: Plant, graph: Graph, tails: JobTails, choice: Choice, node: int
) -> int:
    """Bid for the places from when it is ready to when it ends now. Nodes must come in order."""
    options, operations, work = plant.options, len(graph.order), 0
    ready, left, right = graph.ready[node], graph.before[node], graph.after[node]
    for option in range(plant.first_option[node], plant.first_option[node + 1]):
        if not is_open(plant, graph, choice, node, option):
            continue
        machine, time = options[option, MACHINE], options[option, TIME]
        before = np.uint32(choice.cursors[machine])
        while graph.after[before] < operations and graph.end[graph.after[before]] <= ready:
            before = graph.after[before]
        choice.cursors[machine] = before
        while True:
            after, cost = graph.after[before], 0.0
            setup = plant.setup[graph.row[before] + options[option, COLUMN]]
            end = later(ready, graph.end[before] + setup) + time
            for lane in range(0, tails.tail.shape[1], LANES):
                paths = _through(plant, graph, tails, lane, right, graph.end[left], graph.row[left])
                paths = maximum(paths, plus(load(tails.onward, node, lane), end))
                there = _through(plant, graph, tails, lane, after, end, options[option, ROW])
                cost += cost_with(tails, lane, node, maximum(paths, there))
            extra = choice.thrift * (time - graph.time[node])
            bid_elsewhere(choice, node, option, int(before), cost, extra)
            work += 5
            if after >= operations or graph.end[after] > graph.end[node]:
                break
            before = after
    return work


@inner
def _may_lead(graph: Graph, tails: JobTails, source: int, target: int) -> bool:
    """False if there surely is no path from one node to the other."""
    if max(source, target) >= len(graph.order) or graph.position[source] > graph.position[target]:
        return False
    for lane in range(0, tails.tail.shape[1], LANES):
        if lanes_below(load(tails.tail, source, lane), load(tails.tail, target, lane)):
            return False
    return True


@inner
def _append(
    plant: Plant,
    graph: Graph,
    tails: JobTails,
    lane: int,
    node: int,
    free: int,
    row: int,
    paths: Vector,
) -> tuple[int, int, Vector]:
    """A machine does `node` next: its new `free` and `row`, and the longest paths that leave it."""
    own = np.uint32(node)
    end = later(graph.ready[own], free + changeover(plant, graph, row, node)) + graph.time[own]
    return end, graph.row[own], maximum(paths, plus(load(tails.onward, node, lane), end))


@inner
def _through(
    plant: Plant, graph: Graph, tails: JobTails, lane: int, node: int, free: int, row: int
) -> Vector:
    """The longest paths through `node`, whose machine is `free` and set up as in `row`."""
    return plus(load(tails.tail, node, lane), free + changeover(plant, graph, row, node))
