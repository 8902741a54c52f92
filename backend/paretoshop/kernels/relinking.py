"""Local search for lines with setups: let two neighbouring blocks of any length change places.

Such a move cuts the line in three places, so there are too many to price. But it can hardly pay if
it adds much setup time, and that takes six look-ups. Subramanian and Farias (2017) filter likewise.
"""

import numpy as np

from paretoshop.kernels.arrays import SingleCube
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.descent import PRECISION
from paretoshop.kernels.lanes import LANES, broadcast, first_lane, lanes_below, load
from paretoshop.kernels.plan import LENGTH, WORK, Plan, exchange, lay_out
from paretoshop.kernels.pricing import price_exchange
from paretoshop.kernels.scalarisation import NO_MOVE, Scalarisation, cheapest_move, cost_of
from paretoshop.kernels.shop import NO_JOB, Shop

# `links[BY_BEFORE, a, b]` is how much more setup follows cut a if the job after cut b comes next.
# `links[BY_AFTER, b, a]` is the same.
BY_BEFORE, BY_AFTER = range(2)


@inner
def relink(
    shop: Shop,
    plan: Plan,
    aim: Scalarisation,
    links: SingleCube,
    link_slack: float,
    line: int,
    low: int,
    deadline: int,
) -> None:
    """Descend from position `low` on, as far as `links` has room.

    Only moves are priced that add at most `link_slack` times the mean of the setups there.
    """
    lay_out(shop, plan)
    worthwhile = -PRECISION * cost_of(aim, shop.rule, plan.lines)
    cuts = min(links.shape[1], plan.lines[line, LENGTH] + 1 - low)
    if cuts < 3:
        return
    allowed = link_slack * _measure(shop, plan, links, line, low, cuts) + 0.5
    first = fruitless = 0
    while fruitless < cuts - 2 and plan.spent[WORK] < deadline:
        second, third = _find(shop, plan, aim, links, allowed, line, low, cuts, first, worthwhile)
        if second == NO_MOVE:
            first, fruitless = (first + 1) % (cuts - 2), fruitless + 1
        else:
            exchange(plan.jobs, plan.lines, line, low + first, second - first, 0, third - second)
            lay_out(shop, plan)
            _measure(shop, plan, links, line, low, cuts)
            fruitless = 0


@inner
def _find(
    shop: Shop,
    plan: Plan,
    aim: Scalarisation,
    links: SingleCube,
    allowed: float,
    line: int,
    low: int,
    cuts: int,
    first: int,
    below: float,
) -> tuple[int, int]:
    """The other two cuts of the best move that starts at cut `first`, or `NO_MOVE`."""
    by_before, by_after = links[BY_BEFORE], links[BY_AFTER]
    best = NO_MOVE, NO_MOVE
    for second in range(first + 1, cuts - 1):
        left_over = broadcast(allowed - by_before[first, second], np.float32)
        for base in range(second + 1, cuts, LANES):
            added = load(by_after, first, base) + load(by_before, second, base)
            passing = lanes_below(added, left_over) & (1 << min(LANES, cuts - base)) - 1
            while passing:
                third = base + first_lane(passing)
                passing &= passing - 1
                price_exchange(shop, plan, line, low + first, second - first, third - second)
                lane, below = cheapest_move(aim, shop.rule, plan.lines, line, plan.prices, 1, below)
                if lane != NO_MOVE:
                    best = second, third
    plan.spent[WORK] += 8 * (cuts - first)
    return best


@inner
def _measure(shop: Shop, plan: Plan, links: SingleCube, line: int, low: int, cuts: int) -> float:
    """Fill `links`, and return the mean setup at the cuts."""
    jobs, family, stages = plan.jobs[line], shop.family, shop.processing.shape[2]
    followed = cuts - (jobs[low + cuts - 1] == NO_JOB)  # the line's end has no job after it
    total = 0.0
    for one in range(cuts):
        before = family[jobs[low + one - 1]] + 1 if low + one else 0
        row = links[BY_BEFORE, one]
        row[:cuts] = 0
        for machine in range(line, line + stages):
            times = shop.setup[min(machine, len(shop.setup) - 1), before]
            for other in range(followed):
                row[other] += times[np.uint64(family[np.uint16(jobs[np.uint32(low + other)])])]
        own = row[one]
        total += own
        for other in range(cuts):
            links[BY_AFTER, other, one] = row[other] = row[other] - own
    plan.spent[WORK] += cuts * cuts * (stages + 1)
    return total / cuts
