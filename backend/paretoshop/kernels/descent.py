"""Local search: keep making moves that lower the cost until none does."""

from typing import NamedTuple

from paretoshop.kernels.decorators import inner
from paretoshop.kernels.lanes import LANES
from paretoshop.kernels.plan import LENGTH, WORK, Plan, exchange, lay_out
from paretoshop.kernels.pricing import price_exchanges
from paretoshop.kernels.scalarisation import NO_MOVE, Scalarisation, cheapest_move, cost_of
from paretoshop.kernels.shop import Shop

PRECISION = 1e-14  # costs are floats; a smaller share of one may be rounding alone


class Moves(NamedTuple):
    """A neighbourhood within a line."""

    reach: int  # the farthest that jobs are moved
    block: int  # the most neighbours that are moved together
    swaps: bool


@inner
def count_shapes(moves: Moves) -> int:
    return 2 * moves.block + moves.swaps


@inner
def shape_of(moves: Moves, shape: int, distance: int) -> tuple[int, int, int]:
    """The arguments of `exchange_blocks`: move a block later, or earlier, or swap two jobs.

    All zeros if another shape or distance makes the same move.
    """
    block = shape // 2 + 1
    if block > moves.block:
        return (1, distance - 1, 1) if distance > 1 else (0, 0, 0)
    if shape % 2 == 0:
        return (block, 0, distance) if distance >= block else (0, 0, 0)
    return (distance, 0, block) if distance > block else (0, 0, 0)


@inner
def descend(
    shop: Shop,
    plan: Plan,
    aim: Scalarisation,
    moves: Moves,
    line: int,
    low: int,
    high: int,
    deadline: int,
) -> None:
    """Make `moves` between positions `low` and `high` of `line`."""
    lay_out(shop, plan)
    worthwhile = -PRECISION * cost_of(aim, shop.rule, plan.lines)
    high = min(high, plan.lines[line, LENGTH])
    reach = min(moves.reach, high - low - 1)
    distance = fruitless = 0
    while fruitless < reach and plan.spent[WORK] < deadline:
        distance = distance % reach + 1
        fruitless += 1
        for shape in range(count_shapes(moves)):
            left, gap, right = shape_of(moves, shape, distance)
            first = low
            while left and first + left + gap + right <= high and plan.spent[WORK] < deadline:
                priced = price_exchanges(shop, plan, line, first, left, gap, right)
                lane, _ = cheapest_move(
                    aim, shop.rule, plan.lines, line, plan.prices, priced, worthwhile
                )
                if lane == NO_MOVE:
                    first += LANES
                else:
                    exchange(plan.jobs, plan.lines, line, first + lane, left, gap, right)
                    lay_out(shop, plan)
                    fruitless = 0
