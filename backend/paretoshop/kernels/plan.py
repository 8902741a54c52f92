"""A schedule under repair: its lines, and tables that lay each line out by position.

Because the tables go by position, the data of 32 neighbouring jobs is one vector load. Edits only
mark where a line has changed; `lay_out` catches up from there.
"""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import IntCube, Ints, IntTable, Order, Orders
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.lanes import LANES, table_of
from paretoshop.kernels.shop import (
    MEDIUM,
    NARROW,
    NO_JOB,
    Shop,
    changeover,
    combine,
    full_term,
    later,
)

MAX_PIECES = 4  # a move cuts a line into at most this many
# Columns: a line's jobs, blanks that change nothing, then one vector's worth for a job that visits
# the line, and one per piece for the setup where it is joined on.
SPARE_COLUMNS = (2 + MAX_PIECES) * LANES

# Rows of `clock`: the release date, then three per stage.
RELEASE, TIME, SETUP, FREE, PER_STAGE = 0, 1, 2, 3, 3
# Rows of `terms`: the job's setups added up, then three per objective.
JOB_SETUP, OFFSET, WEIGHT, SO_FAR, PER_OBJECTIVE = 0, 1, 2, 3, 3
# Columns of `lines`. From `OWN` on come the line's objective values, and from `OTHERS` on those of
# all other lines together.
LENGTH, CHANGED_FROM, BLANK_FROM, OWN = range(4)
OTHERS = OWN + 12
# Entries of `spent`. Work is counted in vector operations, roughly, and stands in for time.
EVALUATIONS, WORK = range(2)

UNCHANGED = 2**31


class Plan(NamedTuple):
    """A schedule with the tables that price its moves. Each table's columns are laid out alike:

    | a line's jobs | blanks | 32 for a visiting job | 32 for each piece's first setup |
    """

    jobs: Orders  # [line, column]
    lines: IntTable
    clock: IntCube  # [line, row, column]; FREE is when the stage is done with all earlier columns
    terms: IntCube  # [line, row, column]; SO_FAR is the value of all earlier columns
    route: IntTable  # room for pricing
    finish: IntCube  # room for pricing
    prices: IntTable  # [objective, lane]: the line's values after each move last priced
    spent: Ints


def new_plan(shop: Shop) -> Plan:
    """A plan with no jobs in it."""
    lines, jobs, stages = shop.processing.shape
    objectives = len(shop.rule)
    columns = (jobs // LANES + 1) * LANES + SPARE_COLUMNS
    assert OWN + objectives <= OTHERS
    state = np.zeros((lines, OTHERS + objectives), np.int64)
    state[:, BLANK_FROM] = jobs + LANES
    return Plan(
        jobs=np.full((lines, columns), NO_JOB, np.int16),
        lines=state,
        clock=_aligned_zeros(lines, 1 + PER_STAGE * stages, columns),
        terms=_aligned_zeros(lines, 1 + PER_OBJECTIVE * objectives, columns),
        route=np.zeros((2, jobs + 1), np.int64),
        finish=_aligned_zeros(1, jobs + 1, LANES),
        prices=np.zeros((objectives, LANES), np.int64),
        spent=np.zeros(2, np.int64),
    )


def _aligned_zeros(*shape: int) -> IntCube:
    """Zeros that start on a cache line, since a vector that straddles two costs double."""
    size = int(np.prod(shape))
    room = np.zeros(size + 8, np.int64)
    start = -room.ctypes.data % 64 // 8
    return room[start : start + size].reshape(shape)


@kernel
def order_of(shop: Shop, plan: Plan) -> Order:
    """The order of a plan that holds every job."""
    order = np.empty(len(shop.release) + len(plan.lines) - 1, np.int16)
    write_order(plan.jobs, plan.lines, order)
    return order


@inner
def write_order(jobs: Orders, lines: IntTable, order: Order) -> None:
    end = 0
    for line in range(len(lines)):
        if line:
            order[end] = len(order) - len(lines) + line
            end += 1
        for position in range(lines[line, LENGTH]):
            order[end] = jobs[line, position]
            end += 1


@inner
def read_order(jobs: Orders, lines: IntTable, order: Order) -> None:
    """Take on `order`. What a line already starts with need not be laid out again."""
    job_count = len(order) - len(lines) + 1
    line = position = 0
    for index in range(len(order) + 1):
        if index == len(order) or order[index] >= job_count:
            _cut(jobs, lines, line, position)
            line, position = line + 1, 0
            continue
        if jobs[line, position] != order[index]:
            jobs[line, position] = order[index]
            _touch(lines, line, position)
        position += 1


@inner
def insert(jobs: Orders, lines: IntTable, line: int, position: int, job: int) -> None:
    row = jobs[line]
    for column in range(lines[line, LENGTH], position, -1):
        row[column] = row[column - 1]
    row[position] = job
    lines[line, LENGTH] += 1
    _touch(lines, line, position)


@inner
def remove(jobs: Orders, lines: IntTable, line: int, position: int) -> int:
    """Take the job at `position` out, and return it."""
    row = jobs[line]
    job = int(row[position])
    for column in range(position, lines[line, LENGTH]):
        row[column] = row[column + 1]
    lines[line, LENGTH] -= 1
    _touch(lines, line, position)
    return job


@inner
def exchange(
    jobs: Orders, lines: IntTable, line: int, start: int, left: int, gap: int, right: int
) -> None:
    exchange_blocks(jobs[line], start, left, gap, right)
    _touch(lines, line, start)


@inner
def exchange_blocks(order: Order, start: int, left: int, gap: int, right: int) -> None:
    """Exchange the `left` entries from `start` with the `right` ones that lie `gap` further on."""
    _reverse(order, start, left + gap + right)
    _reverse(order, start, right)
    _reverse(order, start + right, gap)
    _reverse(order, start + right + gap, left)


@inner
def _reverse(order: Order, start: int, count: int) -> None:
    for step in range(count // 2):
        one, other = start + step, start + count - 1 - step
        order[one], order[other] = order[other], order[one]


@inner
def _cut(jobs: Orders, lines: IntTable, line: int, length: int) -> None:
    if length < lines[line, LENGTH]:
        jobs[line, length : lines[line, LENGTH]] = NO_JOB
        _touch(lines, line, length)
    lines[line, LENGTH] = length


@inner
def _touch(lines: IntTable, line: int, position: int) -> None:
    lines[line, CHANGED_FROM] = min(lines[line, CHANGED_FROM], position)


@inner
def value_of(rule: Ints, lines: IntTable, k: int) -> int:
    """Objective `k` over all lines, as last laid out."""
    return combine(rule[k], lines[0, OWN + k], lines[0, OTHERS + k])


@inner
def lay_out(shop: Shop, plan: Plan) -> None:
    """Bring the tables and values of every changed line up to date."""
    for line in range(len(plan.lines)):
        if plan.lines[line, CHANGED_FROM] == UNCHANGED:
            continue
        if shop.width == NARROW:
            _lay_out_line(shop, plan, line, np.uint16, np.int32)
        elif shop.width == MEDIUM:
            _lay_out_line(shop, plan, line, np.int32, np.int32)
        else:
            _lay_out_line(shop, plan, line, np.int64, np.int64)
    if len(plan.lines) > 1:
        _combine_others(shop.rule, plan.lines)
        plan.spent[WORK] += 4 * len(plan.lines) * len(shop.rule)


@inner
def _combine_others(rule: Ints, lines: IntTable) -> None:
    for k in range(len(rule)):
        before = after = 0
        for line in range(len(lines)):
            lines[line, OTHERS + k] = before
            before = combine(rule[k], before, lines[line, OWN + k])
        for line in range(len(lines) - 1, -1, -1):
            lines[line, OTHERS + k] = combine(rule[k], lines[line, OTHERS + k], after)
            after = combine(rule[k], after, lines[line, OWN + k])


@inner
def _lay_out_line(shop: Shop, plan: Plan, line: int, time_type: type, value_type: type) -> None:
    processing, release, family, setup, rule, offset, weight, horizon, _, _ = shop
    clock, terms = table_of(plan.clock, line, time_type), table_of(plan.terms, line, value_type)
    jobs, state = plan.jobs[line], plan.lines[line]
    stages = processing.shape[2]
    start, length = max(0, state[CHANGED_FROM]), max(0, state[LENGTH])  # spares index checks

    for column in range(start, length):
        job = jobs[column]
        times = processing[line, job]
        ready = release[job]
        clock[RELEASE, column] = ready
        job_setup = time = 0
        for stage in range(stages):
            row = PER_STAGE * stage
            if len(setup):
                before = jobs[column - 1] if column else NO_JOB
                time = changeover(setup, family, line + stage, before, job)
                clock[row + SETUP, column] = time
                job_setup += time
            ready = later(ready, clock[row + FREE, column] + time) + times[stage]
            clock[row + TIME, column] = times[stage]
            clock[row + FREE, column + 1] = ready
        terms[JOB_SETUP, column] = job_setup
        for k in range(len(rule)):
            row = PER_OBJECTIVE * k
            own = full_term(shop, k, job, ready, job_setup)
            terms[row + OFFSET, column] = offset[k, job]
            terms[row + WEIGHT, column] = weight[k, job]
            terms[row + SO_FAR, column + 1] = combine(rule[k], terms[row + SO_FAR, column], own)

    for column in range(length, state[BLANK_FROM]):
        clock[RELEASE, column] = terms[JOB_SETUP, column] = 0
        for stage in range(stages):
            clock[PER_STAGE * stage + TIME, column] = clock[PER_STAGE * stage + SETUP, column] = 0
        for k in range(len(rule)):
            terms[PER_OBJECTIVE * k + OFFSET, column] = -horizon

    for k in range(len(rule)):
        state[OWN + k] = terms[PER_OBJECTIVE * k + SO_FAR, length]
    state[CHANGED_FROM], state[BLANK_FROM] = UNCHANGED, length
    plan.spent[WORK] += (length - start + 2) * 2 * (stages + 3 * len(rule))
