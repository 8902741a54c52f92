"""A job shop's schedule as an order: the form in which fronts and populations keep it.

The first half lists each job once per operation (Bierwirth 1995): its k-th mention stands for its
k-th operation. The second half says, by operation, which of its machines does it.

    order   [0, 1, 0,   1, 0, 0]      A/1 on its second machine, then B/1, then A/2

Every arrangement is a schedule. A job that is mentioned before those that it comes `after` are
complete takes its turns as soon as they are.
"""

import numpy as np

from paretoshop.kernels.archive import REFUSED, Archive, admit
from paretoshop.kernels.arrays import Ints, IntTable, Order, Orders
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.job_shop.plant import JOB, OPERATION, Lineup, Plant
from paretoshop.kernels.job_shop.timing import Floor, evaluate, score, work_off

_MENTIONED, _LISTED, _AWAITED, _STACK = range(4)


@kernel
def evaluate_orders(
    plant: Plant, floor: Floor, orders: Orders, lineup: Lineup, starts: Ints
) -> IntTable:
    """A row of values for each order. The last one's `lineup` and its `starts` are written."""
    values = np.empty((len(orders), len(plant.rule)), np.int64)
    jobs = np.empty((len(plant.release), 4), np.int64)
    for index in range(len(orders)):
        _decode(plant, orders[index], jobs, lineup)
        evaluate(plant, floor, lineup, starts, values[index])
    return values


@kernel
def run_through(plant: Plant, floor: Floor, lineup: Lineup) -> Ints:
    """Do the operations of `lineup`, which need not be all. Returns the floor's values then."""
    values = np.empty(len(plant.rule), np.int64)
    work_off(plant, floor, lineup, 0, len(lineup), np.empty(len(lineup), np.int64))
    score(plant, floor, lineup, values)
    return values


@inner
def offer_lineup(plant: Plant, archive: Archive, values: Ints, lineup: Lineup) -> None:
    """Put a schedule on the front, if it belongs there."""
    slot = admit(archive, values)
    if slot == REFUSED:
        return
    order = archive.orders[slot]
    for position, option in enumerate(lineup):
        operation = plant.options[option, OPERATION]
        order[position] = plant.options[option, JOB]
        order[len(lineup) + operation] = option - plant.first_option[operation]


@inner
def _decode(plant: Plant, order: Order, jobs: IntTable, lineup: Lineup) -> None:
    """`jobs` is room for the operations mentioned and listed so far, and the jobs still awaited."""
    for job in range(len(jobs)):
        jobs[job, _MENTIONED] = jobs[job, _LISTED] = plant.first_operation[job]
        jobs[job, _AWAITED] = plant.awaited[job]
    listed = 0
    for mentioned in order[: len(lineup)]:
        jobs[mentioned, _MENTIONED] += 1
        jobs[0, _STACK], height = mentioned, int(jobs[mentioned, _AWAITED] == 0)
        while height:
            height -= 1
            job = jobs[height, _STACK]
            for operation in range(jobs[job, _LISTED], jobs[job, _MENTIONED]):
                lineup[listed] = plant.first_option[operation] + order[len(lineup) + operation]
                listed += 1
            jobs[job, _LISTED] = jobs[job, _MENTIONED]
            if jobs[job, _LISTED] < plant.first_operation[job + 1]:
                continue
            for link in range(plant.first_follower[job], plant.first_follower[job + 1]):
                follower = plant.followers[link]
                jobs[follower, _AWAITED] -= 1
                if not jobs[follower, _AWAITED]:
                    jobs[height, _STACK] = follower
                    height += 1
