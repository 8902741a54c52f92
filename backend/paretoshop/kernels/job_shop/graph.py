"""The disjunctive graph of a schedule, with each operation's head and tail (Balas 1969).

Each job's completion plus an objective's offset is the length of the longest path to that job's
end. So the longest path of all is the makespan, the worst tardiness or the longest flow time.

There is a node per operation, then one per machine, and last the *origin*, which stands before
and after every route. Each machine's operations form a ring with its own node:

    machine ⇄ first ⇄ second ⇄ … ⇄ last ⇄ machine

Heads are exact. A tail takes each operation to last as long as it does now, which is only an
estimate where there is downtime.
"""

from typing import Annotated, NamedTuple

import numpy as np
from numba import types
from numpy.typing import NDArray

from paretoshop.kernels.arrays import Ints
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.job_shop.clocks import work_through
from paretoshop.kernels.job_shop.plant import (
    COLUMN,
    FREE,
    MACHINE,
    NOT_BEFORE,
    OPERATION,
    ROW,
    SET_UP_ROW,
    TIME,
    WAIT,
    Lineup,
    Plant,
)
from paretoshop.kernels.random import Random, below
from paretoshop.kernels.shop import later

Nodes = Annotated[NDArray[np.uint32], types.uint32[::1]]  # unsigned indexes need no check

NO_PATH = -(2**61)


class Arcs(NamedTuple):
    """What no move changes, in one direction. A `lag` is the least time between two nodes."""

    node: Nodes  # [operation]: its neighbour on its route, or the origin
    lag: Ints
    # Arcs between jobs, and for `not_before`. An operation's begin at its `first_link`.
    first_link: Ints
    link_node: Nodes
    link_lag: Ints


class Graph(NamedTuple):
    """Its arrays are by node, unless they say otherwise."""

    inward: Arcs
    outward: Arcs
    lasts: Nodes  # [job]: its last operation
    order: Nodes  # [position]: the lineup's operations, which is a topological order
    position: Nodes
    option: Nodes
    before: Nodes  # on the machine's ring
    after: Nodes
    time: Ints
    row: Ints  # of the changeovers, as in the plant's options
    column: Ints
    setup: Ints  # before it
    ready: Ints  # as far as its job goes
    end: Ints  # its head plus its duration
    duration: Ints
    onward: Ints  # the longest path from its end on, through its job
    tail: Ints  # the longest path from its start on


def new_graph(plant: Plant, objective: int) -> Graph:
    operations = len(plant.first_option) - 1
    origin, rings = operations + len(plant.opening), slice(operations, -1)
    firsts, lasts = plant.first_operation[:-1], plant.first_operation[1:] - 1
    wait = plant.options[plant.first_option[:-1], WAIT]
    feeders = np.repeat(lasts, np.diff(plant.first_follower))
    followers = firsts[plant.followers]

    limits = plant.limits[plant.first_option[:-1]] if len(plant.limits) else plant.limits
    held = np.flatnonzero(limits[:, NOT_BEFORE])

    inward = _arcs(
        np.arange(operations) - 1,
        np.roll(wait, 1),
        np.append(followers, held),
        np.append(feeders, np.full(len(held), origin)),
        np.append(wait[feeders], limits[held, NOT_BEFORE]),
    )
    inward.node[firsts], inward.lag[firsts] = origin, plant.release
    outward = _arcs(np.arange(operations) + 1, wait.copy(), feeders, followers, wait[feeders])
    outward.node[lasts], outward.lag[lasts] = origin, wait[lasts] + plant.offset[objective]

    graph = Graph(
        inward,
        outward,
        lasts.astype(np.uint32),
        np.zeros(operations, np.uint32),
        *np.zeros((4, origin + 1), np.uint32),
        *np.zeros((9, origin + 1), np.int64),
    )
    graph.end[rings], graph.row[rings] = plant.opening[:, FREE], plant.opening[:, SET_UP_ROW]
    graph.tail[rings] = NO_PATH
    return graph


def _arcs(node: Ints, lag: Ints, link_owner: Ints, link_node: Ints, link_lag: Ints) -> Arcs:
    by_owner = link_owner.argsort(kind="stable")
    first_link = np.searchsorted(link_owner[by_owner], np.arange(len(node) + 1))
    linked = link_node[by_owner].astype(np.uint32)
    return Arcs(node.astype(np.uint32), lag, first_link, linked, link_lag[by_owner])


@inner
def link_all(plant: Plant, graph: Graph, lineup: Lineup) -> None:
    for ring in range(len(lineup), len(graph.end)):
        graph.before[ring] = graph.after[ring] = ring
    for option in lineup:
        link(plant, graph, option, graph.before[len(lineup) + plant.options[option, MACHINE]])
    follow_lineup(plant, graph, lineup, 0, len(lineup) - 1)


@inner
def follow_lineup(plant: Plant, graph: Graph, lineup: Lineup, first: int, last: int) -> None:
    """Bring the topological order up to date, from position `first` to `last`."""
    for position in range(np.uint32(first), np.uint32(last + 1)):
        graph.order[position] = node = np.uint32(plant.options[lineup[position], OPERATION])
        graph.position[node] = position


@inner
def link(plant: Plant, graph: Graph, option: int, before: int) -> None:
    options, after = plant.options, graph.after[before]
    node = options[option, OPERATION]
    graph.before[node], graph.after[node] = before, after
    graph.after[before] = graph.before[after] = node
    graph.option[node] = option
    graph.time[node] = graph.duration[node] = options[option, TIME]
    graph.row[node], graph.column[node] = options[option, ROW], options[option, COLUMN]
    graph.setup[node] = changeover(plant, graph, graph.row[before], node)
    graph.setup[after] = changeover(plant, graph, graph.row[node], after)


@inner
def unlink(plant: Plant, graph: Graph, node: int) -> None:
    before, after = graph.before[node], graph.after[node]
    graph.after[before], graph.before[after] = after, before
    graph.setup[after] = changeover(plant, graph, graph.row[before], after)


@inner
def changeover(plant: Plant, graph: Graph, row: int, node: int) -> int:
    """Before a machine's own node it is some other time, which no path counts."""
    return int(plant.setup[np.uint32(row + graph.column[np.uint32(node)])])


@inner
def update_heads(plant: Plant, graph: Graph, first: int) -> None:
    """For the positions from `first` on."""
    arcs, end = graph.inward, graph.end
    if len(arcs.link_node) or len(plant.clocks.clocks):
        _update_heads_in_general(plant, graph, first)
        return
    for position in range(np.uint32(first), np.uint32(len(graph.order))):
        node = graph.order[position]
        graph.ready[node] = ready = end[arcs.node[node]] + arcs.lag[node]
        end[node] = later(ready, end[graph.before[node]] + graph.setup[node]) + graph.time[node]


@inner
def _update_heads_in_general(plant: Plant, graph: Graph, first: int) -> None:
    """With links between jobs and with downtime, which would slow the plain loop down."""
    arcs, end = graph.inward, graph.end
    for node in graph.order[first:]:
        ready, free = end[arcs.node[node]] + arcs.lag[node], end[graph.before[node]]
        for arc in range(arcs.first_link[node], arcs.first_link[node + 1]):
            ready = max(ready, end[arcs.link_node[arc]] + arcs.link_lag[arc])
        machine = plant.options[graph.option[node], MACHINE]
        start, end[node], _ = work_through(
            plant.clocks, machine, free, graph.setup[node], ready, graph.time[node]
        )
        graph.ready[node], graph.duration[node] = ready, end[node] - start


@inner
def update_tails(graph: Graph, last: int) -> None:
    """For the positions from `last` back."""
    arcs, tail = graph.outward, graph.tail
    has_links = len(arcs.link_node) > 0
    for position in range(last, -1, -1):
        node = graph.order[np.uint32(position)]
        onward, after = arcs.lag[node] + tail[arcs.node[node]], graph.after[node]
        if has_links:
            for arc in range(arcs.first_link[node], arcs.first_link[node + 1]):
                onward = max(onward, arcs.link_lag[arc] + tail[arcs.link_node[arc]])
        graph.onward[node] = onward
        tail[node] = graph.duration[node] + later(onward, graph.setup[after] + tail[after])


@inner
def held_up_by(graph: Graph, node: int, random: Random) -> int:
    """The node before it on a critical path, drawn among equals. It may be no operation."""
    arcs, own = graph.inward, np.uint32(node)
    lead = graph.end[graph.before[own]] + graph.setup[own] - graph.ready[own]
    if lead > 0 or (lead == 0 and below(random, 2)):
        return int(graph.before[own])
    if len(arcs.link_node):
        for arc in range(arcs.first_link[own], arcs.first_link[own + 1]):
            if graph.end[arcs.link_node[arc]] + arcs.link_lag[arc] == graph.ready[own]:
                return int(arcs.link_node[arc])
    return int(arcs.node[own])
