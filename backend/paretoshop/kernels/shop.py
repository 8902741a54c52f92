"""An instance and its objectives as kernels see them: arrays of whole numbers."""

from typing import NamedTuple

from paretoshop.kernels.arrays import IntCube, Ints, IntTable
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.pauses import Pauses, calendar_tardiness

# An objective's rule is a set of these bits. A job's term is
#     weight × max(0, offset + completion)
# unless a bit says otherwise, and the terms are summed.
OF_SETUP = 1  # the job's setup time stands in for its completion
NEGATED = 2  # offset − completion
COUNTED = 4  # capped at 1
WEIGHTED = 8  # some weight is not 1
TAKES_MAXIMUM = 16  # the largest term counts, not the sum
LAST_JOB = 32  # the largest term is always the last job's
IN_CALENDAR = 256  # the pauses since the due date are added

# The integer types that hold every time, and every objective value, without overflow.
NARROW = 0  # uint16, int32
MEDIUM = 1  # int32, int32
WIDE = 2  # int64, int64

NO_JOB = -1


class Shop(NamedTuple):
    """Lines and their jobs, with the objectives.

    There are several lines or several stages, never both, so a machine is `line + stage`.
    """

    processing: IntCube  # [line, job, stage]
    release: Ints  # [job]
    family: Ints  # [job]
    setup: IntCube  # [table, family before + 1, family after]: no table, one, or one per machine
    rule: Ints  # [objective]
    offset: IntTable  # [objective, job]
    weight: IntTable  # [objective, job]
    horizon: int  # no job of any schedule ends later
    width: int
    pauses: Pauses


@inner
def changeover(setup: IntCube, family: Ints, machine: int, before: int, after: int) -> int:
    """The setup between two jobs, in a shop that has setups. `before` may be `NO_JOB`."""
    row = 0 if before == NO_JOB else family[before] + 1
    time: int = setup[min(machine, len(setup) - 1), row, family[after]]
    return time


@inner
def later(one: int, other: int) -> int:
    """`max` for the scheduling recurrence, where a plain one compiles to a mispredicted jump."""
    return one + max(0, other - one)


@inner
def term(rule: int, offset: int, weight: int, completion: int, setup: int) -> int:
    """What one job adds to one objective, in working time."""
    measure = setup if rule & OF_SETUP else completion
    distance = max(0, offset - measure if rule & NEGATED else offset + measure)
    return weight * (min(distance, 1) if rule & COUNTED else distance)


@inner
def full_term(shop: Shop, k: int, job: int, completion: int, setup: int) -> int:
    """`term` for objective `k`, with the pauses that it may count."""
    rule, offset, weight = shop.rule[k], shop.offset[k, job], shop.weight[k, job]
    if rule & IN_CALENDAR:
        return int(weight * calendar_tardiness(shop.pauses, job, offset, completion))
    return term(rule, offset, weight, completion, setup)


@inner
def combine(rule: int, value: int, other: int) -> int:
    """One objective's value for two groups of jobs together."""
    return max(value, other) if rule & TAKES_MAXIMUM else value + other
