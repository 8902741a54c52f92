"""Greedy insertion: put a job where it costs least. NEH and iterated greedy are built from this."""

import numpy as np

from paretoshop.kernels.arrays import Order
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.lanes import LANES
from paretoshop.kernels.plan import LENGTH, WORK, Plan, insert, lay_out
from paretoshop.kernels.pricing import price_insertions
from paretoshop.kernels.scalarisation import NO_MOVE, Scalarisation, cheapest_move
from paretoshop.kernels.shop import Shop


@kernel
def insert_jobs(
    shop: Shop, plan: Plan, aim: Scalarisation, jobs: Order, reach: int, effort: int
) -> int:
    """Insert `jobs` in turn, each among the last `reach` positions of some line.

    Stops early once `effort` is spent. Returns how many were inserted.
    """
    deadline = plan.spent[WORK] + effort
    for index in range(len(jobs)):
        longest = 0
        for line in range(len(plan.lines)):
            longest = max(longest, plan.lines[line, LENGTH])
        insert_cheapest(shop, plan, aim, jobs[index], max(0, longest + 1 - reach), longest + 1)
        if plan.spent[WORK] >= deadline:
            return index + 1
    return len(jobs)


@inner
def insert_cheapest(
    shop: Shop, plan: Plan, aim: Scalarisation, job: int, low: int, high: int
) -> int:
    """Insert `job` at the first position of lowest cost, and return its line.

    Tries at least the positions from `low` to `high` of every line, or a shorter line's end.
    """
    lay_out(shop, plan)
    best_line, best_position, lowest = 0, 0, np.inf
    for line in range(len(plan.lines)):
        length = plan.lines[line, LENGTH]
        for first in range(min(low, length), min(high, length + 1), LANES):
            moves = price_insertions(shop, plan, line, first, job)
            lane, lowest = cheapest_move(
                aim, shop.rule, plan.lines, line, plan.prices, moves, lowest
            )
            if lane != NO_MOVE:
                best_line, best_position = line, first + lane
    insert(plan.jobs, plan.lines, best_line, best_position, job)
    return best_line
