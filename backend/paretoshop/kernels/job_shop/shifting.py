"""Moving an operation along a lineup, together with whatever has to stay on its side."""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Ints
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.job_shop.plant import FEEDS, JOB, MACHINE, Lineup, Plant


class Marks(NamedTuple):
    """Room for a shift. A job or machine is marked if it holds the number of the latest one."""

    jobs: Ints
    machines: Ints
    shifts: Ints  # one entry: how many there have been
    carried: Lineup


def new_marks(plant: Plant) -> Marks:
    jobs, machines = np.zeros_like(plant.release), np.zeros(len(plant.opening), np.int64)
    carried = np.zeros(len(plant.first_option), np.uint32)
    return Marks(jobs, machines, np.zeros(1, np.int64), carried)


@inner
def shift(
    plant: Plant, marks: Marks, lineup: Lineup, source: int, target: int, rigid: bool
) -> bool:
    """Take the operation at `source` past that at `target`. False if that had to come along too.

    Going later, it carries along what waits for it; going earlier, what it waits for. Those pass
    other operations on their own machines, unless `rigid`: then they carry those too, and only one
    machine's sequence changes. Either way the lineup stays valid, in time linear in the distance.
    """
    return shift_run(plant, marks, lineup, source, source, target, rigid)


@inner
def shift_run(
    plant: Plant, marks: Marks, lineup: Lineup, source: int, front: int, target: int, rigid: bool
) -> bool:
    """Like `shift`, for all that one machine does from `source` to `front`."""
    options, step = plant.options, 1 if target > source else -1
    own_machine = options[lineup[source], MACHINE]
    marks.shifts[0] = mark = marks.shifts[0] + 1
    carried, kept, is_carried = 0, source, False
    for position in range(source, target + step, step):
        option = lineup[position]
        job, machine = options[option, JOB], options[option, MACHINE]
        is_moved = machine == own_machine and (front - position) * step >= 0
        is_carried = is_moved or marks.jobs[job] == mark or marks.machines[machine] == mark
        if options[option, FEEDS]:
            for link in range(plant.first_follower[job], plant.first_follower[job + 1]):
                if step < 0:
                    is_carried |= marks.jobs[plant.followers[link]] == mark
                elif is_carried:
                    marks.jobs[plant.followers[link]] = mark
        if is_carried:
            marks.jobs[job], marks.carried[carried] = mark, option
            carried += 1
            if rigid and not is_moved:
                marks.machines[machine] = mark
        else:
            lineup[kept] = option
            kept += step
    for index in range(carried):
        lineup[kept + step * index] = marks.carried[index]
    return not is_carried
