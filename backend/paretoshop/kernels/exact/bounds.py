"""Lower bounds on every schedule that begins with a label.

Each job still to come is first taken as if it came next. Then, on the last line, they all queue for
one stage at a time, in the order that is best for the objective if nothing else holds them up.
"""

from typing import NamedTuple

from paretoshop.kernels.arrays import IntCube, Ints, IntTable
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.exact.labels import LINE, RISK, VALUES
from paretoshop.kernels.shop import (
    COUNTED,
    NEGATED,
    OF_SETUP,
    TAKES_MAXIMUM,
    Shop,
    changeover,
    combine,
    full_term,
)

# Rows of `outlook`: per job still to come, the least that it can have.
END, SETUP = range(2)


class Relaxation(NamedTuple):
    elsewhere: IntCube  # [END or SETUP, line, job]: the least on any later line
    bottlenecks: Ints  # the stages to queue for
    queues: IntCube  # [bottleneck, objective, position]: jobs
    shortest: IntTable  # [stage, job]: time on the last line, with the shortest setup
    tail: IntTable  # [stage, job]: time on all later stages
    longest: Ints  # [job]: the most by which it can put off the last line's end
    # Room to work in.
    waiting: Ints  # the jobs still to come
    setup: IntTable  # [stage, job]: the shortest that is still possible on this line
    outlook: IntTable
    opening: Ints  # [stage]: when its queue starts at the soonest
    bound: Ints  # [objective]


@inner
def survey(shop: Shop, relaxation: Relaxation, placed: int, line: int, last: int) -> int:
    """Work out what all labels with one key share. Returns how many jobs are still to come."""
    waiting, count = relaxation.waiting, 0
    for job in range(len(shop.release)):
        if not placed >> job & 1:
            waiting[count] = job
            count += 1
    for index in range(count if len(shop.setup) else 0):
        job, total = waiting[index], 0
        for stage in range(len(relaxation.setup)):
            least = shop.horizon
            for other in range(count):
                before = last if other == index else waiting[other]
                least = min(least, changeover(shop.setup, shop.family, line + stage, before, job))
            relaxation.setup[stage, job] = least
            total += least
        if line < len(shop.processing) - 1:
            total = min(total, relaxation.elsewhere[SETUP, line, job])
        relaxation.outlook[SETUP, job] = total
    return count


@inner
def bound_label(shop: Shop, relaxation: Relaxation, label: Ints, placed: int, count: int) -> None:
    """Fill `relaxation.bound` and the label's risk, after a `survey` that returned `count`.

    A maximum is raised to its bound in the label too. No schedule changes by it, and labels that
    differ only below the bound become comparable.
    """
    processing, release, _, _, rule, offset, _, horizon, _, _ = shop
    outlook, opening, bound = relaxation.outlook, relaxation.opening, relaxation.bound
    line, free, stages = label[LINE], VALUES + len(rule), len(opening)
    for k in range(len(rule)):
        bound[k] = label[VALUES + k]
    for stage in range(stages):
        opening[stage] = horizon
    risk, all_released = 0, label[free + stages - 1]

    for index in range(count):
        job = relaxation.waiting[index]
        end = release[job]
        all_released = max(all_released, end)
        for stage in range(stages):
            start = max(end, label[free + stage] + relaxation.setup[stage, job])
            end = start + processing[line, job, stage]
            opening[stage] = min(opening[stage], end - relaxation.shortest[stage, job])
        outlook[END, job] = soonest = min(end, relaxation.elsewhere[END, line, job])
        for k in range(len(rule)):
            if rule[k] & NEGATED:
                risk = max(risk, offset[k, job] - end)
            else:
                own = full_term(shop, k, job, soonest, outlook[SETUP, job])
                bound[k] = combine(rule[k], bound[k], own)

    for k in range(len(rule) if count and line == len(processing) - 1 else 0):
        if rule[k] & NEGATED:
            bound[k] = max(bound[k], _least_earliness(shop, relaxation, placed, k, all_released))
        elif not rule[k] & (OF_SETUP | COUNTED):
            for bottleneck in range(len(relaxation.bottlenecks)):
                queued = _queued_value(shop, relaxation, placed, k, bottleneck)
                bound[k] = max(bound[k], combine(rule[k], label[VALUES + k], queued))

    label[RISK] = risk
    for k in range(len(rule)):
        if rule[k] & TAKES_MAXIMUM:
            label[VALUES + k] = bound[k]


@inner
def _queued_value(shop: Shop, relaxation: Relaxation, placed: int, k: int, bottleneck: int) -> int:
    """Jackson's rule for a maximum, Smith's for a sum.

    Smith's rule bounds the sum over any subset, so a job queues only if that raises its term.
    """
    stage = relaxation.bottlenecks[bottleneck]
    time, value = relaxation.opening[stage], 0
    for position in range(len(shop.release)):
        job = relaxation.queues[bottleneck, k, position]
        if placed >> job & 1:
            continue
        done = time + relaxation.shortest[stage, job]
        queued = done + relaxation.tail[stage, job] + shop.offset[k, job]
        if shop.rule[k] & TAKES_MAXIMUM:
            time, value = done, max(value, queued)
        else:
            alone = max(0, relaxation.outlook[END, job] + shop.offset[k, job])
            time = done if queued >= alone else time
            value += shop.weight[k, job] * max(queued, alone)
    return value


@inner
def _least_earliness(shop: Shop, relaxation: Relaxation, placed: int, k: int, time: int) -> int:
    """The minimum slack rule, with every job as slow as it can be from `time` on."""
    value = 0
    for position in range(len(shop.release)):
        job = relaxation.queues[0, k, position]
        if not placed >> job & 1:
            time = min(time + relaxation.longest[job], shop.horizon)
            value = max(value, shop.offset[k, job] - time)
    return value
