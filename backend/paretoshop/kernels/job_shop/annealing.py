"""Simulated annealing on a lineup, for any mix of objectives."""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.archive import Archive
from paretoshop.kernels.arrays import Floats, Ints
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.job_shop.costs import PRICE, Goal, cost_of, job_slopes
from paretoshop.kernels.job_shop.encoding import offer_lineup
from paretoshop.kernels.job_shop.layout import (
    find_critical_arcs,
    lay_out,
    measure_queueing,
    new_critical_arcs,
    new_layout,
    rewind,
    sort_by_start,
)
from paretoshop.kernels.job_shop.moves import KINDS, Neighbourhood, draw, random_move
from paretoshop.kernels.job_shop.plant import Lineup, Plant
from paretoshop.kernels.job_shop.shifting import new_marks
from paretoshop.kernels.job_shop.strays import find_strays, new_strays
from paretoshop.kernels.job_shop.timing import (
    Floor,
    copy_lineup,
    new_floor,
    overrun,
    score,
    work_off,
)
from paretoshop.kernels.random import Random, uniform

# Work is counted in operations timed.
_WORK_PER_MOVE = 50
_PASSES_TO_SETTLE = 4
_MOVES_PER_SETTLING = 6  # that are taken; meanwhile the critical arcs are a little out of date


class Workspace(NamedTuple):
    """Room to anneal in. It carries nothing from one call to the next."""

    near: Neighbourhood
    floor: Floor
    values: Ints
    starts: Ints


def new_workspace(plant: Plant, odds: Floats) -> Workspace:
    """`odds` are those of each kind of move."""
    layout, arcs = new_layout(plant), new_critical_arcs(plant)
    trial = np.zeros(len(layout.starts), np.uint32)
    near = Neighbourhood(layout, arcs, new_strays(plant), new_marks(plant), trial, odds.cumsum())
    return Workspace(near, new_floor(plant), np.zeros_like(plant.rule), layout.starts.copy())


@kernel
def anneal(
    plant: Plant,
    space: Workspace,
    lineup: Lineup,
    goal: Goal,
    temperature: float,
    archive: Archive,
    random: Random,
    effort: int,
) -> int:
    """Change `lineup` by Metropolis steps until `effort` is spent. Returns how many were tried.

    The lineup should be nearly sorted by start. Every schedule that is met is offered to the
    `archive`, unless it is only a window, with a sequel. Pins come first: no move makes them
    start later, every move is taken that makes them less late, and no late one is offered.
    """
    near, layout, trial, size = space.near, space.near.layout, space.near.trial, len(lineup)
    lay_out(plant, layout, lineup, 0, size)
    score(plant, layout.floor, lineup, space.values)
    cost, arcs = cost_of(plant, goal, layout.floor, space.values), 0
    late = overrun(plant, lineup, layout.starts, 0)
    scoring = len(plant.release) * len(space.values) // 2 + (size // 2 if len(plant.places) else 0)
    tried, unsettled = 0, _MOVES_PER_SETTLING
    while effort > 0:
        if unsettled >= _MOVES_PER_SETTLING:
            arcs, unsettled = _settle(plant, space, lineup, goal), 0
            effort -= _PASSES_TO_SETTLE * size
        first, last = random_move(plant, near, random, arcs, draw(random, near.odds, KINDS))
        effort -= _WORK_PER_MOVE
        if last < first:
            continue
        timed_from = rewind(layout, first, space.floor)
        work_off(plant, space.floor, trial, timed_from, size, space.starts)
        score(plant, space.floor, trial, space.values)
        gain = overrun(plant, lineup, layout.starts, timed_from) if late else 0
        gain -= overrun(plant, trial, space.starts, timed_from)
        if gain == late and not len(goal.sequel.next_column):
            offer_lineup(plant, archive, space.values, trial)
        effort -= size - timed_from + scoring
        tried += 1
        trial_cost = cost_of(plant, goal, space.floor, space.values)
        is_worse = trial_cost > cost - temperature * np.log(1 - uniform(random))
        if gain < 0 or (is_worse and not gain):
            copy_lineup(lineup, trial, first, last + 1)
            continue
        copy_lineup(trial, lineup, first, last + 1)
        lay_out(plant, layout, lineup, first, last + 1)
        cost, late, unsettled = trial_cost, late - gain, unsettled + 1
        effort -= size - timed_from + len(plant.release)
    return tried


@inner
def _settle(plant: Plant, space: Workspace, lineup: Lineup, goal: Goal) -> int:
    """Sort the lineup, and find its strays and critical arcs anew. Returns the number of arcs."""
    layout, arcs, sequel = space.near.layout, space.near.arcs, goal.sequel
    sort_by_start(lineup, layout.starts)
    lay_out(plant, layout, lineup, 0, len(lineup))
    copy_lineup(lineup, space.near.trial, 0, len(lineup))
    score(plant, layout.floor, lineup, space.values)
    find_strays(plant, layout.floor.piles, lineup, space.near.strays)
    job_slopes(plant, goal, layout.floor, space.values, arcs.on_job)
    for job in range(sequel.jobs.shape[1]):
        arcs.on_job[job] += sequel.jobs[PRICE, job]
    for machine in range(len(arcs.on_machine)):
        arcs.on_machine[machine] = sequel.machines[PRICE, machine] if len(sequel.next_column) else 0
    measure_queueing(plant, lineup, layout.starts, space.floor.ready, arcs.queued)
    return find_critical_arcs(plant, lineup, layout.starts, arcs)
