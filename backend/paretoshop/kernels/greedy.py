"""Iterated greedy (Ruiz and Stützle 2007): take a few jobs out, put them back, descend, repeat."""

import math
from typing import NamedTuple

import numpy as np

from paretoshop.kernels.archive import REFUSED, Archive, admit
from paretoshop.kernels.arrays import Flags, Floats, Ints, Order
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.descent import Moves, descend
from paretoshop.kernels.insertion import insert_cheapest
from paretoshop.kernels.lanes import LANES
from paretoshop.kernels.plan import (
    LENGTH,
    WORK,
    Plan,
    lay_out,
    read_order,
    value_of,
    write_order,
)
from paretoshop.kernels.random import Random, below, uniform
from paretoshop.kernels.relinking import relink
from paretoshop.kernels.scalarisation import Scalarisation, cost_of
from paretoshop.kernels.shaking import random_place, swap_strings, take_out, trade_strings
from paretoshop.kernels.shop import Shop

PROMISING = 0.3  # of the mean loss; a relinked schedule that is worse gets no descent
MEMORY = 0.95  # of the running mean of losses


class Iteration(NamedTuple):
    """The settings of one iteration: what it takes out, and how it descends."""

    window: int  # an iteration works on this many neighbouring positions
    removed: int  # the most jobs taken out at once
    strings: float = 0.0  # the share of iterations that take out runs of neighbours
    kicks: float = 0.0  # the share that begin by letting two such runs change places
    link_slack: float = 0.0  # the most for `relink`, or 0 to do without
    moves: Moves = Moves(reach=0, block=1, swaps=False)  # of the descent


@kernel
def iterate_greedy(
    shop: Shop,
    plan: Plan,
    aim: Scalarisation,
    iteration: Iteration,
    temperature: float,
    current: Order,
    mean_loss: Floats,
    archive: Archive,
    random: Random,
    effort: int,
) -> None:
    """Walk on from `current` until `effort` is spent, and offer each schedule to the archive.

    `mean_loss[0]` is a running mean of how much worse a worse schedule is. It is the unit of
    `temperature`, so that one setting suits every objective and unit of time.
    """
    removed = np.empty(iteration.removed, np.int16)
    changed = np.empty(len(plan.lines), np.bool_)
    cuts = iteration.window + 1 if iteration.link_slack else 0
    links = np.zeros((2, cuts, cuts + LANES), np.float32)
    values = np.empty(len(shop.rule), np.int64)
    stop = plan.spent[WORK] + effort
    deadline = stop + effort  # an iteration may overrun, but not without end
    read_order(plan.jobs, plan.lines, current)
    current_cost = _cost(shop, plan, aim)
    while plan.spent[WORK] < stop:
        low = _rebuild(shop, plan, aim, iteration, removed, changed, random)
        promising = current_cost + PROMISING * mean_loss[0]
        for line in range(len(changed)):
            if changed[line] and iteration.link_slack:
                relink(
                    shop,
                    plan,
                    aim,
                    links,
                    iteration.link_slack * uniform(random),
                    line,
                    low,
                    deadline,
                )
        if iteration.moves.reach and (
            not iteration.link_slack or _cost(shop, plan, aim) <= promising
        ):
            for line in range(len(changed)):
                if changed[line]:
                    descend(
                        shop,
                        plan,
                        aim,
                        iteration.moves,
                        line,
                        low,
                        low + iteration.window,
                        deadline,
                    )
        cost = _cost(shop, plan, aim)
        offer_plan(shop, plan, archive, values)

        worse_by = cost - current_cost
        if worse_by > 0:
            mean_loss[0] += (1 - MEMORY) * (worse_by - mean_loss[0]) if mean_loss[0] else worse_by
        if worse_by <= -temperature * mean_loss[0] * math.log(1 - uniform(random)):
            write_order(plan.jobs, plan.lines, current)
            current_cost = cost
        else:
            read_order(plan.jobs, plan.lines, current)
        plan.spent[WORK] += 2 * len(current)


@inner
def offer_plan(shop: Shop, plan: Plan, archive: Archive, values: Ints) -> None:
    """Offer a plan that is laid out. `values` is room for one number per objective."""
    for k in range(len(values)):
        values[k] = value_of(shop.rule, plan.lines, k)
    slot = admit(archive, values)
    if slot != REFUSED:
        write_order(plan.jobs, plan.lines, archive.orders[slot])


@inner
def _cost(shop: Shop, plan: Plan, aim: Scalarisation) -> float:
    lay_out(shop, plan)
    return cost_of(aim, shop.rule, plan.lines)


@inner
def _rebuild(
    shop: Shop,
    plan: Plan,
    aim: Scalarisation,
    iteration: Iteration,
    room: Order,
    changed: Flags,
    random: Random,
) -> int:
    """Shake a random window and put its jobs back. Returns where it starts; flags the lines."""
    line, centre = random_place(plan.lines, random)
    low = max(0, min(centre - iteration.window // 2, plan.lines[line, LENGTH] - iteration.window))
    high = low + iteration.window
    count = min(len(shop.release), 2 + below(random, len(room) - 1))
    changed[:] = False

    if uniform(random) < iteration.kicks:
        changed[line] = True
        if len(changed) == 1:
            swap_strings(plan, random, line, low, high, len(room))
            return low
        changed[trade_strings(plan, random, line, centre, len(room))] = True
        line, _ = random_place(plan.lines, random)

    longest = count if uniform(random) < iteration.strings else 1
    take_out(plan, random, line, low, high, longest, room[:count])
    for job in room[:count]:
        changed[insert_cheapest(shop, plan, aim, job, low, high)] = True
    return low
