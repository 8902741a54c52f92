"""Dynamic dispatching on lines: whenever a line is free, it takes the most urgent job.

Within a family, the jobs that have slack keep their order of urgency as time passes, and so do
those that have none. So each family has two heaps, and a whole schedule takes
O(jobs · (families + log jobs)) instead of O(jobs²).
"""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Floats, FloatTable, IntCube, Ints, IntTable, Order
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.dispatch import group_by_line, pass_through
from paretoshop.kernels.shop import NO_JOB, Shop, changeover

# As `per_idle`: a line never waits for a job while another is there.
NO_DELAY = 1e100

# Where a job waits: in the heap of those with slack, in that of the others, or unreleased.
_EARLY, _OVERDUE, _UNRELEASED = range(3)


class Rule(NamedTuple):
    """A dispatching rule. At time t, a job's urgency is

        priority − per_slack·max(0, deadline − t) − per_setup·changeover
                 − per_idle·max(0, release − t) − hopeless, if t is past the deadline

    This is the logarithm of the ATCS index (Lee, Bhaskaran and Pinedo 1997). Of a family's
    unreleased jobs, only the next counts. The most urgent job goes to the line with the least

        end + thrift·time + tidiness·changeover − loyalty, if that is the line that asked
    """

    priority: Floats  # [job]
    deadline: Floats  # [job]
    per_setup: Floats  # for each of as many equal stretches of the schedule
    per_slack: float = 0.0
    per_idle: float = NO_DELAY
    hopeless: float = 0.0
    thrift: float = 0.0
    tidiness: float = 0.0
    loyalty: float = 0.0


class Backlog(NamedTuple):
    """What every rule needs to know of a shop's jobs."""

    arrivals: Order  # the jobs by family, and then by release date
    first: Ints  # [family]: where it begins in `arrivals`, and last, where they end
    setup: IntCube  # like the shop's, but at least one table, and a flow shop's are added up
    transit: int  # how long a job takes to reach the last stage; 0 if there is only one


class _Queues(NamedTuple):
    """A family's heaps begin where its arrivals do."""

    jobs: IntTable  # [heap, entry]
    keys: FloatTable
    stop: IntTable  # [family, heap]; for `_UNRELEASED`, the next of the arrivals


@kernel
def dispatch_by_rule(shop: Shop, backlog: Backlog, rule: Rule) -> Order:
    """The rule's schedule."""
    lines, count, stages = shop.processing.shape
    families = len(backlog.first) - 1
    queues = _Queues(
        np.empty((2, count), np.int64),
        np.empty((2, count), np.float64),
        np.empty((families, 3), np.int64),
    )
    for family in range(families):
        queues.stop[family, :] = backlog.first[family]
    free, last = np.zeros((lines, stages), np.int64), np.full(lines, NO_JOB, np.int64)
    jobs, line_of = np.empty(count, np.int16), np.empty(count, np.int64)

    now, next_release, waiting = 0, 0, 0
    for step in range(count):
        soonest = shop.horizon
        for line in range(lines):
            soonest = min(soonest, max(free[line, 0], free[line, -1] - backlog.transit))
        now = max(now, soonest)
        while next_release <= now or not waiting:
            now = max(now, next_release)
            released, next_release = _release(shop, backlog, rule, queues, now)
            waiting += released
        asking = 0
        while free[asking, 0] > now:
            asking += 1

        per_setup = rule.per_setup[step * len(rule.per_setup) // count]
        family, heap = _most_urgent(
            shop, backlog, rule, queues, now, per_setup, asking, last[asking]
        )
        if heap == _UNRELEASED:
            job = int(backlog.arrivals[queues.stop[family, heap]])
            queues.stop[family, heap] += 1
        else:
            job = _pop(queues, heap, family, backlog.first[family])
            waiting -= 1
        line = _best_line(shop, rule, free, last, job, asking) if lines > 1 else 0
        pass_through(shop, free, last, line, job, True)
        jobs[step], line_of[job], last[line] = job, line, job

    order = np.empty(count + lines - 1, np.int16)
    group_by_line(jobs, line_of, last, order)
    return order


@inner
def _release(
    shop: Shop, backlog: Backlog, rule: Rule, queues: _Queues, now: int
) -> tuple[int, int]:
    """Queue the jobs that are released by `now`. Returns their number and the next release date."""
    released, next_release = 0, shop.horizon + 1
    for family in range(len(queues.stop)):
        while queues.stop[family, _UNRELEASED] < backlog.first[family + 1]:
            job = backlog.arrivals[queues.stop[family, _UNRELEASED]]
            if shop.release[job] > now:
                next_release = min(next_release, shop.release[job])
                break
            key = rule.priority[job] - rule.per_slack * rule.deadline[job]
            _push(queues, _EARLY, family, backlog.first[family], job, key)
            queues.stop[family, _UNRELEASED] += 1
            released += 1
    return released, next_release


@inner
def _most_urgent(
    shop: Shop,
    backlog: Backlog,
    rule: Rule,
    queues: _Queues,
    now: int,
    per_setup: float,
    line: int,
    before: int,
) -> tuple[int, int]:
    """The family of the most urgent job, and where that job waits."""
    table = min(line, len(backlog.setup) - 1)
    row = 0 if before == NO_JOB else shop.family[before] + 1
    best_family, best_heap, highest = 0, 0, -np.inf
    for family in range(len(queues.stop)):
        first, penalty = backlog.first[family], per_setup * backlog.setup[table, row, family]
        # A key overrates a job that has run out of slack, which matters only once it is on top.
        while queues.stop[family, _EARLY] > first:
            if rule.deadline[queues.jobs[_EARLY, first]] >= now:
                urgency = queues.keys[_EARLY, first] + rule.per_slack * now - penalty
                if urgency > highest:
                    best_family, best_heap, highest = family, _EARLY, urgency
                break
            job = _pop(queues, _EARLY, family, first)
            _push(queues, _OVERDUE, family, first, job, rule.priority[job] - rule.hopeless)
        if queues.stop[family, _OVERDUE] > first:
            urgency = queues.keys[_OVERDUE, first] - penalty
            if urgency > highest:
                best_family, best_heap, highest = family, _OVERDUE, urgency
        if queues.stop[family, _UNRELEASED] < backlog.first[family + 1]:
            job = backlog.arrivals[queues.stop[family, _UNRELEASED]]
            slack = rule.deadline[job] - now
            urgency = rule.priority[job] - (rule.per_slack * slack if slack >= 0 else rule.hopeless)
            urgency -= penalty + rule.per_idle * (shop.release[job] - now)
            if urgency > highest:
                best_family, best_heap, highest = family, _UNRELEASED, urgency
    return best_family, best_heap


@inner
def _best_line(shop: Shop, rule: Rule, free: IntTable, last: Ints, job: int, asking: int) -> int:
    best, least = 0, np.inf
    for line in range(len(free)):
        setup = changeover(shop.setup, shop.family, line, last[line], job) if len(shop.setup) else 0
        time = shop.processing[line, job, 0]
        cost = max(free[line, 0] + setup, shop.release[job]) + (1 + rule.thrift) * time
        cost += rule.tidiness * setup - rule.loyalty * (line == asking)
        if cost < least:
            best, least = line, cost
    return best


@inner
def _push(queues: _Queues, heap: int, family: int, first: int, job: int, key: float) -> None:
    queues.stop[family, heap] += 1
    _sift_up(queues.jobs[heap], queues.keys[heap], first, queues.stop[family, heap] - 1, job, key)


@inner
def _pop(queues: _Queues, heap: int, family: int, first: int) -> int:
    """Take the job with the highest key. The gap sinks to the bottom, which needs no branch."""
    jobs, keys = queues.jobs[heap], queues.keys[heap]
    top: int = jobs[first]
    queues.stop[family, heap] = last = queues.stop[family, heap] - 1
    gap, child = first, first + 1
    while child < last:
        child += keys[np.uint32(child + 1)] > keys[np.uint32(child)]
        jobs[np.uint32(gap)], keys[np.uint32(gap)] = jobs[np.uint32(child)], keys[np.uint32(child)]
        gap, child = child, 2 * child - first + 1
    _sift_up(jobs, keys, first, gap, jobs[last], keys[last])
    return top


@inner
def _sift_up(jobs: Ints, keys: Floats, first: int, gap: int, job: int, key: float) -> None:
    while gap > first:
        parent = first + (gap - first - 1 >> 1)
        if keys[parent] >= key:
            break
        jobs[gap], keys[gap], gap = jobs[parent], keys[parent], parent
    jobs[gap], keys[gap] = job, key
