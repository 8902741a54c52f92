"""Tails to the end of every job, for an objective that is a weighted sum over the jobs.

A row holds one node's longest path to each job's end, a job in each lane. So one pass of vector
operations estimates what a move does to all jobs (Mati, Dauzère-Pérès and Lahlou 2011). The rows
are single floats: they only guide the search, whose records are counted in whole numbers.
"""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Ints, SingleTable
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.job_shop.graph import Graph, Nodes
from paretoshop.kernels.job_shop.plant import JOB, MACHINE, Plant
from paretoshop.kernels.lanes import LANES, Vector, broadcast, load, maximum, store, total_of

UNREACHED = -1e30

_OFFSET, _WEIGHT = range(2)  # rows of `jobs`


class JobTails(NamedTuple):
    tail: SingleTable  # [node]: from its start on
    onward: SingleTable  # [operation]: from its end on, through its job
    own: SingleTable  # [operation]: likewise to its own job's end, if it is the last
    bypass: SingleTable  # [operation on the path at hand]: from time 0 on, and not through it
    jobs: SingleTable
    weight: Ints  # [job]
    by_machine: Nodes  # room for the last node before a cut
    by_job: Nodes


def new_job_tails(plant: Plant, graph: Graph, objective: int | None) -> JobTails:
    """Without an `objective` they are empty."""
    count = 0 if objective is None else len(plant.release)
    width, lasts = -(-count // LANES) * LANES, graph.lasts[:count]
    offset, weight = plant.offset[objective or 0, :count], plant.weight[objective or 0, :count]
    tail, onward, own, bypass = np.full((4, len(graph.end), width), UNREACHED, np.float32)
    own[lasts, np.arange(count)] = graph.outward.lag[lasts] - offset
    jobs = np.zeros((2, width), np.float32)
    jobs[_OFFSET, :count], jobs[_WEIGHT, :count] = offset, weight
    by_machine, by_job = np.zeros(len(plant.opening), np.uint32), np.zeros(count, np.uint32)
    return JobTails(tail, onward, own, bypass, jobs, weight, by_machine, by_job)


@inner
def weighted_sum_of_jobs(graph: Graph, tails: JobTails) -> int:
    total = 0
    for job, node in enumerate(graph.lasts):
        total += tails.weight[job] * max(0, graph.end[node] + graph.outward.lag[node])
    return total


@inner
def update_job_tails(graph: Graph, tails: JobTails, last: int) -> None:
    """For the positions from `last` back."""
    arcs, tail, operations = graph.outward, tails.tail, len(graph.order)
    for lane in range(0, tail.shape[1], LANES):
        for position in range(last, -1, -1):
            node = graph.order[np.uint32(position)]
            after = graph.after[node]
            if arcs.node[node] < operations:
                onward = plus(load(tail, arcs.node[node], lane), arcs.lag[node])
            else:
                onward = load(tails.own, node, lane)
                for arc in range(arcs.first_link[node], arcs.first_link[node + 1]):
                    linked = load(tail, arcs.link_node[arc], lane)
                    onward = maximum(onward, plus(linked, arcs.link_lag[arc]))
            store(tails.onward, node, lane, onward)
            longest = maximum(onward, plus(load(tail, after, lane), graph.setup[after]))
            store(tail, node, lane, plus(longest, graph.duration[node]))


@inner
def find_bypasses(plant: Plant, graph: Graph, tails: JobTails, path: Nodes) -> int:
    """For the operations of a `path` at which a move can begin. Returns the work done.

    Cut the topological order before one. Every path crosses the cut on a machine's arc or a job's.
    Of those arcs, all but its own two lead past it.
    """
    options, operations, position, cuts = plant.options, len(graph.order), 0, 0
    for machine in range(len(tails.by_machine)):
        tails.by_machine[machine] = operations + machine
    for job in range(len(tails.by_job)):
        tails.by_job[job] = operations
    for place, node in enumerate(path):
        opens_run = place + 1 < len(path) and graph.after[node] == path[place + 1]
        if not opens_run and plant.first_option[node + 1] - plant.first_option[node] == 1:
            continue
        for earlier in graph.order[position : graph.position[node]]:
            tails.by_machine[np.uint32(options[graph.option[earlier], MACHINE])] = earlier
            tails.by_job[np.uint32(options[graph.option[earlier], JOB])] = earlier
        position, own_job = graph.position[node], options[graph.option[node], JOB]
        for lane in range(0, tails.tail.shape[1], LANES):
            store(tails.bypass, node, lane, _across_cut(plant, graph, tails, lane, node, own_job))
        cuts += 1
    return position // 4 + cuts * (len(tails.by_machine) + len(tails.by_job)) // 3


@inner
def _across_cut(
    plant: Plant, graph: Graph, tails: JobTails, lane: int, node: int, own_job: int
) -> Vector:
    paths = broadcast(UNREACHED, np.float32)
    for before in tails.by_machine:
        after = graph.after[before]
        if after != node:
            start = graph.end[before] + graph.setup[after]
            paths = maximum(paths, plus(load(tails.tail, after, lane), start))
    for job, before in enumerate(tails.by_job):
        if job == own_job:
            continue
        if before < len(graph.order):
            paths = maximum(paths, plus(load(tails.onward, before, lane), graph.end[before]))
        else:
            first = plant.first_operation[job]
            paths = maximum(paths, plus(load(tails.tail, first, lane), graph.inward.lag[first]))
    return paths


@inner
def cost_with(tails: JobTails, lane: int, first: int, paths: Vector) -> float:
    """The cost of the jobs from `lane` on, if new `paths` replace those through node `first`."""
    completion = maximum(paths, load(tails.bypass, first, lane))
    late = maximum(broadcast(0, np.float32), completion + load(tails.jobs, _OFFSET, lane))
    return total_of(late * load(tails.jobs, _WEIGHT, lane))


@inner
def plus(lengths: Vector, time: int) -> Vector:
    return lengths + broadcast(time, np.float32)
