"""Some of a plant's operations as a plant of their own, after the work before them is done."""

import numpy as np

from paretoshop.kernels.arrays import Flags, Ints, IntTable
from paretoshop.kernels.job_shop.clocks import NEVER
from paretoshop.kernels.job_shop.encoding import run_through
from paretoshop.kernels.job_shop.places import place_table
from paretoshop.kernels.job_shop.plant import (
    JOB,
    LATEST_START,
    MACHINE,
    NOT_BEFORE,
    OF_MOVES,
    OF_WORKLOAD,
    OPERATION,
    PLACE,
    Lineup,
    Plant,
)
from paretoshop.kernels.job_shop.timing import Floor, new_floor
from paretoshop.kernels.shop import OF_SETUP

_NO_TERM = -NEVER // 2  # as an offset: the job adds to no objective


class Part:
    """`operations`, `options` and `jobs` hold the whole plant's numbers for those of the part."""

    def __init__(self, whole: Plant, operations: Ints) -> None:
        """The operations are sorted, and each job's follow each other on its route."""
        self._whole, self.operations = whole, operations
        self.options, self._first_option = _ranges(whole.first_option, operations)
        self.jobs, first = np.unique(
            whole.options[whole.first_option[operations], JOB], return_index=True
        )
        self._first_operation = np.append(first, len(operations))
        last = operations[self._first_operation[1:] - 1]
        self.ends: Flags = last + 1 == whole.first_operation[self.jobs + 1]  # each job's route
        # For each link from a job that ends here: that job's number here, and its follower.
        feeders = np.flatnonzero(self.ends)
        links, first_link = _ranges(whole.first_follower, self.jobs[feeders])
        self.links = np.repeat(feeders, np.diff(first_link)), whole.followers[links]

    def plant(self, floor: Floor, places: IntTable, settled: Ints) -> Plant:
        """It opens with the whole plant's `floor`."""
        whole, jobs = self._whole, self.jobs
        feeders, followers = self.links
        inside = np.isin(followers, jobs)
        followers = np.searchsorted(jobs, followers[inside])
        options = whole.options[self.options]
        options[:, JOB] = np.searchsorted(jobs, options[:, JOB])
        options[:, OPERATION] = np.searchsorted(self.operations, options[:, OPERATION])
        release, limits = self._limits(floor.ready[jobs], options[:, JOB])
        excused = whole.pauses.excused
        return whole._replace(
            options=options,
            first_option=self._first_option,
            first_operation=self._first_operation,
            release=release,
            awaited=np.bincount(followers, minlength=len(jobs)),
            first_follower=np.searchsorted(feeders[inside], np.arange(len(jobs) + 1)),
            followers=followers,
            opening=floor.machines,
            offset=np.ascontiguousarray(np.where(self.ends, whole.offset[:, jobs], _NO_TERM)),
            weight=np.ascontiguousarray(whole.weight[:, jobs]),
            settled=settled,
            limits=limits,
            places=places,
            pauses=whole.pauses._replace(excused=excused[jobs] if len(excused) else excused),
        )

    def _limits(self, ready: Ints, job: Ints) -> tuple[Ints, IntTable]:
        """A first operation's `not_before` becomes a release, which mostly leaves no limits."""
        if not len(self._whole.limits):
            return ready, self._whole.limits
        limits = self._whole.limits[self.options]
        first = self._first_option[self._first_operation[:-1]]
        release = np.maximum(ready, limits[first, NOT_BEFORE])
        binds = (limits[:, NOT_BEFORE] > release[job]) | (limits[:, LATEST_START] < NEVER)
        return release, limits if binds.any() else limits[:0]


def after_frozen(whole: Plant, frozen: Lineup) -> tuple[Plant, Ints]:
    """The plant that is left when the `frozen` options are done, and its operations in the whole.

    Its objectives have the values of the whole, as jobs that are complete by then are `settled`.
    """
    is_free = np.ones(len(whole.first_option) - 1, bool)
    if not (len(frozen) or len(whole.limits)):
        return whole, np.flatnonzero(is_free)
    is_free[whole.options[frozen, OPERATION]] = False
    part, floor = Part(whole, np.flatnonzero(is_free)), new_floor(whole)
    offset = whole.offset.copy()
    offset[:, part.jobs] = _NO_TERM
    values = run_through(whole._replace(offset=offset), floor, frozen)
    settled = np.where(whole.rule & (OF_SETUP | OF_WORKLOAD | OF_MOVES), whole.settled, values)
    rows: Ints = np.concatenate([part.options, frozen]) if len(whole.places) else part.options[:0]
    places = place_table(whole.options[rows, MACHINE], whole.places[rows, PLACE])
    return part.plant(floor, places, settled), part.operations


def _ranges(first: Ints, chosen: Ints) -> tuple[Ints, Ints]:
    """The entries from `first[i]` to `first[i + 1]` for each chosen i, and where each begins."""
    counts = first[chosen + 1] - first[chosen]
    begins = np.concatenate([[0], counts.cumsum()])
    return np.arange(begins[-1]) + np.repeat(first[chosen] - begins[:-1], counts), begins
