"""Price 32 moves at once, one per vector lane.

Lane i makes the same move as lane 0, but i positions further along the line. So at every step the
lanes need the data of 32 neighbouring positions, which is a single load from the plan's tables: no
gathers and no per-lane branches. A move is told as the pieces of the line that follow its start,
in their new order. Lanes that run past the line's end read blanks.
"""

import numpy as np

from paretoshop.kernels.arrays import IntCube, Ints, IntTable, Order
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.lanes import (
    LANES,
    Table,
    broadcast,
    load,
    maximum,
    minimum,
    store,
    table_of,
    widen,
)
from paretoshop.kernels.plan import (
    EVALUATIONS,
    FREE,
    JOB_SETUP,
    LENGTH,
    MAX_PIECES,
    OFFSET,
    PER_OBJECTIVE,
    PER_STAGE,
    RELEASE,
    SETUP,
    SO_FAR,
    TIME,
    WEIGHT,
    WORK,
    Plan,
)
from paretoshop.kernels.shop import (
    COUNTED,
    IN_CALENDAR,
    LAST_JOB,
    MEDIUM,
    NARROW,
    NEGATED,
    NO_JOB,
    OF_SETUP,
    TAKES_MAXIMUM,
    WEIGHTED,
    Shop,
    changeover,
    combine,
    full_term,
)

Piece = tuple[int, int]  # lane 0's first column, and the number of jobs
Pieces = tuple[Piece, Piece, Piece, Piece]

# Rows of `route`: for each step, lane 0's column for the job and for the setup before it.
JOB_AT, SETUP_AT = range(2)

OVERHEAD = 120  # the work of one pricing, apart from its steps
_CALENDAR_TERM = 8  # the work of one job's term in one lane


@inner
def price_insertions(shop: Shop, plan: Plan, line: int, first: int, job: int) -> int:
    """Price `job` at positions `first`, `first + 1`, ... Returns how many of them exist."""
    rest = plan.lines[line, LENGTH] - first
    guest = plan.jobs.shape[1] - (1 + MAX_PIECES) * LANES
    return _price(
        shop, plan, line, first, job, ((guest, 1), (first, rest), (0, 0), (0, 0)), rest + 1
    )


@inner
def price_exchanges(
    shop: Shop, plan: Plan, line: int, first: int, left: int, gap: int, right: int
) -> int:
    """Price `exchange_blocks` from `first`, `first + 1`, ... Returns how many of them fit.

    (1, 0, d) moves a job d places later, (d, 0, 1) moves one d places earlier, and (1, d − 1, 1)
    swaps two that lie d apart.
    """
    end = first + left + gap + right
    rest = plan.lines[line, LENGTH] - end
    pieces = (end - right, right), (first + left, gap), (first, left), (end, rest)
    return _price(shop, plan, line, first, NO_JOB, pieces, rest + 1)


@inner
def price_exchange(shop: Shop, plan: Plan, line: int, first: int, left: int, right: int) -> None:
    """Like `price_exchanges` without a gap, but in the first lane alone: that spares setups."""
    end = first + left + right
    pieces = (end - right, right), (first, left), (end, plan.lines[line, LENGTH] - end), (0, 0)
    _price(shop, plan, line, first, NO_JOB, pieces, 1)


@inner
def _price(
    shop: Shop, plan: Plan, line: int, first: int, guest: int, pieces: Pieces, moves: int
) -> int:
    moves = min(moves, LANES)
    plan.spent[EVALUATIONS] += moves
    if shop.width == NARROW:
        _price_in(shop, plan, line, first, guest, pieces, moves, np.uint16, np.int32)
    elif shop.width == MEDIUM:
        _price_in(shop, plan, line, first, guest, pieces, moves, np.int32, np.int32)
    else:
        _price_in(shop, plan, line, first, guest, pieces, moves, np.int64, np.int64)
    return moves


@inner
def _price_in(
    shop: Shop,
    plan: Plan,
    line: int,
    first: int,
    guest: int,
    pieces: Pieces,
    moves: int,
    time_type: type,
    value_type: type,
) -> None:
    processing, release, family, setup, rule, offset, weight, _, width, _ = shop
    clock, terms = table_of(plan.clock, line, time_type), table_of(plan.terms, line, value_type)
    finish = table_of(plan.finish, 0, time_type)
    jobs, route = plan.jobs[line], plan.route
    stages = processing.shape[2]

    if guest != NO_JOB:
        column = pieces[0][0]
        store(plan.jobs, line, column, broadcast(guest, plan.jobs))
        store(clock, RELEASE, column, broadcast(release[guest], clock))
        for stage in range(stages):
            time = processing[line, guest, stage]
            store(clock, PER_STAGE * stage + TIME, column, broadcast(time, clock))
        for k in range(len(rule)):
            store(terms, PER_OBJECTIVE * k + OFFSET, column, broadcast(offset[k, guest], terms))
            store(terms, PER_OBJECTIVE * k + WEIGHT, column, broadcast(weight[k, guest], terms))

    steps, previous = 0, first - 1
    joint = len(jobs) - MAX_PIECES * LANES
    for start, count in pieces:
        if count == 0:
            continue
        for step in range(count):
            route[JOB_AT, steps + step] = route[SETUP_AT, steps + step] = start + step
        if len(setup):
            # Only where two pieces meet does a job follow another than it did before.
            route[SETUP_AT, steps] = joint
            job_setup = broadcast(0, terms)
            for stage in range(stages):
                row = PER_STAGE * stage + SETUP
                _join(
                    setup, family, line + stage, jobs, previous, start, clock[row, joint:][:moves]
                )
                job_setup += widen(load(clock, row, joint), terms)
            store(terms, JOB_SETUP, joint, job_setup)
            plan.spent[WORK] += 2 * moves * stages
        steps, previous, joint = steps + count, start + count - 1, joint + LANES

    _run_stages(clock, route, steps, first, stages, len(setup) > 0, finish)
    for k in range(len(rule)):
        if rule[k] & IN_CALENDAR:
            for lane in range(moves):
                value = int(terms[PER_OBJECTIVE * k + SO_FAR, first + lane])
                for step in range(steps):  # a lane at a time, as the pauses are looked up
                    job = jobs[route[JOB_AT, step] + lane]
                    if job != NO_JOB:
                        own = full_term(shop, k, job, finish[step, lane], 0)
                        value = combine(rule[k], value, own)
                plan.prices[k, lane] = value
            plan.spent[WORK] += _CALENDAR_TERM * steps * moves
        else:
            _add_terms(terms, route, steps, first, k, rule[k], finish, plan.prices)
    plan.spent[WORK] += OVERHEAD + (steps * (stages + 3 * len(rule) + 2) << width)


@inner
def _join(
    setup: IntCube, family: Ints, machine: int, jobs: Order, before: int, after: int, times: Table
) -> None:
    """Write each lane's setup between the columns `before + lane` and `after + lane`."""
    low, high = 0, len(times)
    if jobs[after + high - 1] == NO_JOB:
        high -= 1
        times[high] = 0
    if before < 0 < high:
        times[0] = changeover(setup, family, machine, NO_JOB, jobs[after])
        low = 1
    table = setup[min(machine, len(setup) - 1), 1:]
    for lane in range(low, high):
        # Unsigned indices spare the test for counting from the end.
        one = family[np.uint16(jobs[np.uint32(before + lane)])]
        other = family[np.uint16(jobs[np.uint32(after + lane)])]
        times[np.uint32(lane)] = table[np.uint64(one), np.uint64(other)]


@inner
def _run_stages(
    clock: Table, route: IntTable, steps: int, first: int, stages: int, setups: bool, finish: Table
) -> None:
    """Write to `finish[step]` when each lane's job of that step leaves the last stage."""
    for step in range(steps):
        store(finish, step, 0, load(clock, RELEASE, route[JOB_AT, step]))

    # Four stages at a time keep their clocks in registers and hide each other's latency.
    together = 0 if setups else stages - stages % 4
    for stage in range(0, together, 4):
        a, b, c, d = (
            PER_STAGE * stage,
            PER_STAGE * (stage + 1),
            PER_STAGE * (stage + 2),
            PER_STAGE * (stage + 3),
        )
        free_a, free_b = load(clock, a + FREE, first), load(clock, b + FREE, first)
        free_c, free_d = load(clock, c + FREE, first), load(clock, d + FREE, first)
        for step in range(steps):
            column = route[JOB_AT, step]
            free_a = maximum(free_a, load(finish, step, 0)) + load(clock, a + TIME, column)
            free_b = maximum(free_b, free_a) + load(clock, b + TIME, column)
            free_c = maximum(free_c, free_b) + load(clock, c + TIME, column)
            free_d = maximum(free_d, free_c) + load(clock, d + TIME, column)
            store(finish, step, 0, free_d)

    for stage in range(together, stages):
        row = PER_STAGE * stage
        free = load(clock, row + FREE, first)
        for step in range(steps):
            if setups:
                free = free + load(clock, row + SETUP, route[SETUP_AT, step])
            free = maximum(free, load(finish, step, 0)) + load(
                clock, row + TIME, route[JOB_AT, step]
            )
            store(finish, step, 0, free)


@inner
def _add_terms(
    terms: Table,
    route: IntTable,
    steps: int,
    first: int,
    k: int,
    rule: int,
    finish: Table,
    prices: IntTable,
) -> None:
    """Write objective `k` of each lane's line to `prices[k]`. Mirrors `term` and `combine`."""
    if rule & LAST_JOB:
        store(prices, k, 0, widen(load(finish, steps - 1, 0), prices))
        return
    row = PER_OBJECTIVE * k
    zero, one = broadcast(0, terms), broadcast(1, terms)
    value = load(terms, row + SO_FAR, first)
    for step in range(steps):
        column = route[JOB_AT, step]
        if rule & OF_SETUP:
            measure = load(terms, JOB_SETUP, route[SETUP_AT, step])
        else:
            measure = widen(load(finish, step, 0), terms)
        offset = load(terms, row + OFFSET, column)
        own = maximum(zero, offset - measure if rule & NEGATED else offset + measure)
        if rule & COUNTED:
            own = minimum(own, one)
        if rule & WEIGHTED:
            own = own * load(terms, row + WEIGHT, column)
        value = maximum(value, own) if rule & TAKES_MAXIMUM else value + own
    store(prices, k, 0, widen(value, prices))
