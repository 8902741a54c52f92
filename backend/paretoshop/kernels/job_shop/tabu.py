"""Tabu search on the disjunctive graph, for a longest path or a weighted sum over the jobs."""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.archive import Archive
from paretoshop.kernels.arrays import Ints
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.job_shop.clocks import NEVER
from paretoshop.kernels.job_shop.encoding import offer_lineup
from paretoshop.kernels.job_shop.graph import (
    Graph,
    link_all,
    new_graph,
    update_heads,
    update_tails,
)
from paretoshop.kernels.job_shop.job_tails import (
    JobTails,
    new_job_tails,
    update_job_tails,
    weighted_sum_of_jobs,
)
from paretoshop.kernels.job_shop.late_paths import bid_on_late_path
from paretoshop.kernels.job_shop.longest_path import bid_on_longest_path, longest_length
from paretoshop.kernels.job_shop.plant import Lineup, Plant
from paretoshop.kernels.job_shop.shifting import Marks, new_marks
from paretoshop.kernels.job_shop.tabu_list import (
    SPARE_WORK,
    Choice,
    has_move,
    make_move,
    open_bidding,
)
from paretoshop.kernels.job_shop.timing import Floor, copy_lineup, evaluate, new_floor
from paretoshop.kernels.lanes import LANES
from paretoshop.kernels.random import Random, below
from paretoshop.kernels.shop import TAKES_MAXIMUM

# Entries of a trail's `counts`.
ITERATION, RECORD, RECORD_SET_AT = range(3)

_DEAD_ENDS = 100  # paths without a move, since the last record, after which a search is over


class Trail(NamedTuple):
    """A search under way."""

    lineup: Lineup
    best: Lineup
    counts: Ints
    tabu_until: Ints


class Settings(NamedTuple):
    patience: int  # iterations without a new record, after which the search is over
    tenure: int  # a move stays tabu for one to two times this many iterations
    thrift: float  # what a unit of added work counts for, beside a unit of the objective
    margin: int = 0  # a schedule goes to the archive if it is less than this above the record
    spare_work: int = NEVER  # the most that one call may add, by moves to slower machines


class Workspace(NamedTuple):
    """Room to search in. It carries nothing from one call to the next."""

    graph: Graph
    tails: JobTails  # empty, unless the objective is a sum
    marks: Marks
    floor: Floor
    starts: Ints
    values: Ints


def new_workspace(plant: Plant, objective: int) -> Workspace:
    graph, values = new_graph(plant, objective), np.zeros_like(plant.rule)
    is_sum = not plant.rule[objective] & TAKES_MAXIMUM
    tails = new_job_tails(plant, graph, objective if is_sum else None)
    starts = np.zeros(len(graph.order), np.int64)
    return Workspace(graph, tails, new_marks(plant), new_floor(plant), starts, values)


@kernel
def tabu_search(
    plant: Plant,
    space: Workspace,
    trail: Trail,
    settings: Settings,
    archive: Archive,
    random: Random,
    effort: int,
) -> int:
    """Go on until `effort` or the patience is spent, and return what is left of the effort."""
    graph, lineup, counts, size = space.graph, trail.lineup, trail.counts, len(trail.lineup)
    chosen, bids = np.empty(4, np.int64), np.empty(3, np.float64)
    cursors, is_sum = np.empty(len(plant.opening), np.int64), len(space.tails.weight) > 0
    path, moves = np.empty(size, np.uint32), np.empty((4 * size, 3), np.int64)
    choice = Choice(chosen, bids, trail.tabu_until, path, moves, cursors, random, settings.thrift)
    chosen[SPARE_WORK] = settings.spare_work
    link_all(plant, graph, lineup)
    first, last = 0, size - 1
    while effort > 0 and counts[ITERATION] - counts[RECORD_SET_AT] < settings.patience:
        update_heads(plant, graph, first)
        effort -= 50 + (size - first) * (12 if len(plant.clocks.clocks) else 1) // 4
        value = weighted_sum_of_jobs(graph, space.tails) if is_sum else longest_length(graph)
        counts[ITERATION] = now = counts[ITERATION] + 1
        if value < counts[RECORD] + settings.margin:
            evaluate(plant, space.floor, lineup, space.starts, space.values)
            offer_lineup(plant, archive, space.values, lineup)
            effort -= 2 * size
        if value < counts[RECORD]:
            counts[RECORD], counts[RECORD_SET_AT] = value, now
            copy_lineup(lineup, trail.best, 0, size)
        open_bidding(choice, now, counts[RECORD])
        effort -= _collect_bids(plant, space, choice, value, last)
        if not has_move(choice):  # another path may have one, but it tries the patience
            counts[RECORD_SET_AT] -= 1 + settings.patience // _DEAD_ENDS
            first, last = size, -1
            continue
        until = now + settings.tenure + below(random, settings.tenure + 1)
        first, last = make_move(plant, graph, space.marks, lineup, choice, until)
    return effort


@inner
def _collect_bids(plant: Plant, space: Workspace, choice: Choice, value: int, last: int) -> int:
    """Bring the tails up to date from position `last` back, and bid. Returns the work done."""
    graph, tails = space.graph, space.tails
    if not len(tails.weight):
        update_tails(graph, last)
        return last // 4 + bid_on_longest_path(plant, graph, choice, value)
    update_job_tails(graph, tails, last)
    work = bid_on_late_path(plant, graph, tails, choice)
    return work + last * int(tails.tail.shape[1]) // LANES
