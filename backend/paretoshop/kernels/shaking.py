"""Random changes to a stretch of a plan, which get a search out of a local optimum."""

from paretoshop.kernels.arrays import IntTable, Order
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.plan import LENGTH, Plan, exchange, insert, remove
from paretoshop.kernels.random import Random, below, shuffle


@inner
def random_place(lines: IntTable, random: Random) -> tuple[int, int]:
    """The line and position of a job. Each job is as likely."""
    jobs = 0
    for line in range(len(lines)):
        jobs += lines[line, LENGTH]
    line, index = 0, below(random, jobs)
    while index >= lines[line, LENGTH]:
        index -= lines[line, LENGTH]
        line += 1
    return line, index


@inner
def take_out(
    plan: Plan, random: Random, line: int, low: int, high: int, longest: int, removed: Order
) -> None:
    """Fill `removed` with strings of up to `longest` neighbours from `low` to `high`, shuffled.

    The first comes from `line`. Other lines give up the same stretch, so jobs can trade places.
    """
    taken = 0
    while taken < len(removed):
        if len(plan.lines) > 1 and taken:
            line, _ = random_place(plan.lines, random)
        end = min(high, plan.lines[line, LENGTH])
        string = min(end, len(removed) - taken, 1 + below(random, longest))
        start = min(low, end - string)
        position = start + below(random, end - string - start + 1)
        for _ in range(string):
            removed[taken] = remove(plan.jobs, plan.lines, line, position)
            taken += 1
    shuffle(random, removed)


@inner
def swap_strings(plan: Plan, random: Random, line: int, low: int, high: int, longest: int) -> None:
    """Let two strings of a line change places."""
    span = min(high, plan.lines[line, LENGTH]) - low
    longest = min(longest, span // 3)
    if longest > 0:
        left, right = 1 + below(random, longest), 1 + below(random, longest)
        gap = 1 + below(random, longest)
        start = low + below(random, span + 1 - left - gap - right)
        exchange(plan.jobs, plan.lines, line, start, left, gap, right)


@inner
def trade_strings(plan: Plan, random: Random, line: int, position: int, longest: int) -> int:
    """Trade the string at `position` for one from about as far along another line. Returns that."""
    jobs, lines = plan.jobs, plan.lines
    other = (line + 1 + below(random, len(lines) - 1)) % len(lines)
    there = max(0, min(position + below(random, 3) - 1, lines[other, LENGTH]))
    given = min(1 + below(random, longest), lines[line, LENGTH] - position)
    received = min(max(0, given + below(random, 3) - 1), lines[other, LENGTH] - there)
    for step in range(given):
        insert(jobs, lines, other, there + received + step, remove(jobs, lines, line, position))
    for step in range(received):
        insert(jobs, lines, line, position + step, remove(jobs, lines, other, there))
    return other
