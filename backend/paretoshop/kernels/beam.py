"""One level of a beam search for flow shops: rate every child of every node, then build the best.

A node has placed some jobs at the start of the order and some at its end. The end is the start of
the mirrored shop, so both sides share one routine. Each lane rates another job. The numbers are
floats, as they only weights: a finished order is evaluated like any other.
"""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Ints, IntTable, SingleCube, Singles, SingleTable
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.lanes import (
    LANES,
    Vector,
    broadcast,
    first_lane,
    lane_of,
    lanes_below,
    load,
    maximum,
)

START, END = range(2)
# A node's figures, per side and stage in the order in which that side meets them.
FREE, IDLE = 0, 2
# Columns of `tallies`.
DELAY, REGRET, WORK_PLACED, EASE = TALLIES = range(4)
# Columns of `sets`: a hash, then a bit per job that waits, `LANES` to a column.
HASH, WAITING = range(2)
# A candidate is one integer: its rating's bits, which sort as the rating does, then these two.
JOB_BITS, NODE_BITS = 13, 19


class Jobs(NamedTuple):
    """What a search knows of the jobs, which are sorted by `work`."""

    times: SingleCube  # [side, stage, job]
    load: SingleTable  # [side, stage]: the sum of all jobs' times
    due: SingleTable  # [0, job]: finishing sooner gains nothing
    work: Singles  # a weighted mean of a job's times
    ease: Singles  # how readily it fits in anywhere; such jobs are best kept for last
    hashes: Ints


class Nodes(NamedTuple):
    """The partial orders of one level, a row each."""

    clocks: SingleCube  # [node, FREE or IDLE + side, stage]
    # DELAY sums, over the jobs at the start, completion or due date less the work up to there.
    # REGRET sums, over the pairs in which the job with more work comes first, the difference.
    tallies: SingleTable
    sets: IntTable

    def first(self, count: int) -> "Nodes":
        return Nodes(self.clocks[:count], self.tallies[:count], self.sets[:count])


class EvaluationWeights(NamedTuple):
    """The weights of the evaluation function, by which a child's rating is a weighted sum."""

    idle: SingleTable  # [side, stage]
    bound: float  # on the makespan: the most load plus idle time of any stage
    delay: float
    regret: float
    ease: float
    job: SingleTable  # [0, job]: added as it is


def empty_nodes(jobs: Jobs, count: int) -> Nodes:
    _, stages, columns = jobs.times.shape
    return Nodes(
        clocks=np.zeros((count, 4, stages), np.float32),
        tallies=np.zeros((count, len(TALLIES)), np.float32),
        sets=np.zeros((count, WAITING + columns // LANES), np.int64),
    )


def root(jobs: Jobs) -> Nodes:
    """The one node that has placed nothing."""
    nodes, count = empty_nodes(jobs, 1), len(jobs.work)
    nodes.sets[0, WAITING:] = (1 << np.minimum(count - np.arange(0, count, LANES), LANES)) - 1
    return nodes


@kernel
def rate_children(
    jobs: Jobs,
    nodes: Nodes,
    first: int,
    side: int,
    weights: EvaluationWeights,
    worst: float,
    found: Ints,
) -> tuple[int, int]:
    """Write to `found` the children rated below `worst`, of the nodes from `first` on.

    Stops when `found` may be too short for another node's. Returns that node, and the count.
    """
    times, stages = jobs.times[side], jobs.times.shape[1]
    count = 0
    for node in range(first, len(nodes.sets)):
        if count + len(jobs.work) > len(found):
            return node, count
        clocks, tallies = nodes.clocks[node], nodes.tallies[node]
        free, idle, other_idle = clocks[FREE + side], clocks[IDLE + side], clocks[IDLE + 1 - side]
        inherited = weights.delay * tallies[DELAY] + weights.regret * tallies[REGRET]
        inherited += weights.ease * tallies[EASE]
        delay = weights.delay if side == START else 0.0
        inherited -= delay * tallies[WORK_PLACED]
        for stage in range(stages):
            inherited += (
                weights.idle[side, stage] * idle[stage]
                + weights.idle[1 - side, stage] * other_idle[stage]
            )
        for column in range(nodes.sets.shape[1] - WAITING):
            waiting = nodes.sets[node, WAITING + column]
            if not waiting:
                continue
            ready = bound = _all(0)
            rating = load(weights.job, 0, column * LANES)
            for stage in range(stages):
                start = maximum(ready, _all(free[stage]))
                ready = start + load(times, stage, column * LANES)
                gap = start - _all(free[stage])
                rating += gap * _all(weights.idle[side, stage])
                busy = jobs.load[side, stage] + idle[stage] + other_idle[stages - 1 - stage]
                bound = maximum(bound, gap + _all(busy))
            ready = maximum(ready, load(jobs.due, 0, column * LANES))
            rating += _all(inherited) + _all(delay) * ready + _all(weights.bound) * bound
            wanted = lanes_below(rating, _all(worst)) & waiting
            while wanted:
                lane = first_lane(wanted)
                wanted &= wanted - 1
                bits = np.int64(np.float32(max(lane_of(rating, lane), 0)).view(np.int32))
                found[count] = (bits << NODE_BITS | node) << JOB_BITS | column * LANES + lane
                count += 1
    return len(nodes.sets), count


@kernel
def build_children(
    jobs: Jobs, nodes: Nodes, side: int, chosen: Ints, seen: Ints, children: Nodes
) -> int:
    """Build the `chosen`, best first, while there is room. Those built move to its start.

    Of children with the same jobs placed and the same job last, only the best is built. `seen` is
    room for their hashes, and its length a power of two. Returns how many were built.
    """
    count = 0
    for candidate in chosen:
        node, job = candidate >> JOB_BITS & (1 << NODE_BITS) - 1, candidate & (1 << JOB_BITS) - 1
        placed = nodes.sets[node, HASH] ^ jobs.hashes[job]
        state = placed + (jobs.hashes[job] >> 7)
        if seen[state & len(seen) - 1] == state:
            continue
        seen[state & len(seen) - 1] = state
        _build(jobs, nodes, node, side, job, children, count)
        children.sets[count, HASH] = placed
        chosen[count] = candidate
        count += 1
        if count == len(children.sets):
            break
    return count


@inner
def _build(
    jobs: Jobs, nodes: Nodes, node: int, side: int, job: int, children: Nodes, child: int
) -> None:
    old, new = nodes.clocks[node], children.clocks[child]
    ready = np.float32(0)
    for stage in range(old.shape[1]):
        start = max(ready, old[FREE + side, stage])
        ready = start + jobs.times[side, stage, job]
        new[FREE + side, stage] = ready
        new[IDLE + side, stage] = old[IDLE + side, stage] + (start - old[FREE + side, stage])
        new[FREE + 1 - side, stage] = old[FREE + 1 - side, stage]
        new[IDLE + 1 - side, stage] = old[IDLE + 1 - side, stage]

    regret = np.float32(0)
    for column in range(nodes.sets.shape[1] - WAITING):
        waiting = nodes.sets[node, WAITING + column]
        up_to_job = (1 << min(max(job + 1 - column * LANES, 0), LANES)) - 1
        inverted = waiting & (up_to_job if side == START else ~up_to_job)
        while inverted:
            regret += abs(jobs.work[job] - jobs.work[column * LANES + first_lane(inverted)])
            inverted &= inverted - 1
        children.sets[child, WAITING + column] = waiting
    children.sets[child, WAITING + job // LANES] ^= 1 << job % LANES

    before, after = nodes.tallies[node], children.tallies[child]
    after[REGRET], after[EASE] = before[REGRET] + regret, before[EASE] + jobs.ease[job]
    after[WORK_PLACED], after[DELAY] = before[WORK_PLACED], before[DELAY]
    if side == START:
        after[WORK_PLACED] += jobs.work[job]
        after[DELAY] += max(ready, jobs.due[0, job]) - after[WORK_PLACED]


@inner
def _all(value: float) -> Vector:
    return broadcast(value, np.float32)
