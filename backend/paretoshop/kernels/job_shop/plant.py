"""A job shop and its objectives as kernels see them: arrays of whole numbers.

An *option* is an operation on one of the machines that can do it. A schedule is a `Lineup`: one
option for each operation, listed so that whatever an operation waits for comes before it. Each
machine works off its options in that order, so no lineup can deadlock.

    operation    A/1       A/2   B/1          lineup [1, 3, 2]
    option       0    1    2     3            M0: A/2
    machine      M0   M1   M0    M1           M1: A/1, B/1
"""

from typing import Annotated, NamedTuple

import numpy as np
from numba import types
from numpy.typing import NDArray

from paretoshop.kernels.arrays import Ints, IntTable
from paretoshop.kernels.job_shop.clocks import Clocks
from paretoshop.kernels.pauses import Pauses

Lineup = Annotated[NDArray[np.uint32], types.uint32[::1]]

# Columns of `options`. The changeover between two options is `setup[ROW of one + COLUMN of next]`.
MACHINE, JOB, OPERATION, TIME, WAIT, ROW, COLUMN = range(7)
FEEDS = 7  # 1 for the last operation of a job that others come `after`

# Columns of a machine's state. Work that ends before `CALM_UNTIL` meets no downtime.
FREE, SET_UP_ROW, CALM_UNTIL, WORKLOAD, CHANGING = range(5)
MACHINE_COLUMNS = 5

# Columns of `limits`. Only a pinned operation has a latest start.
NOT_BEFORE, LATEST_START = range(2)

# Columns of `places`: an operation's place in the previous plan if that has it on this machine, or
# else `NO_PLACE`; and where the machine's piles lie in the room of kernels/job_shop/places.py.
PLACE, PILES = range(2)
NO_PLACE = -1

# Bits of an objective's rule, besides those of kernels/shop.py.
OF_WORKLOAD = 64  # its terms are machines' workloads
OF_MOVES = 128  # it is `settled` less the operations that keep their place


class Plant(NamedTuple):
    """Each `first_` array has one more entry, so that entry i + 1 ends the range of i."""

    options: IntTable
    first_option: Ints  # [operation]
    first_operation: Ints  # [job]
    release: Ints  # [job]
    awaited: Ints  # [job]: how many jobs it comes after
    first_follower: Ints  # [job]
    followers: Ints  # the jobs that come after each
    setup: Ints  # all changeover tables, row after row; entry 0 serves machines without one
    opening: IntTable  # [machine]: its state before any work
    clocks: Clocks
    rule: Ints  # [objective], as in kernels/shop.py
    offset: IntTable  # [objective, job]
    weight: IntTable  # [objective, job]
    settled: Ints  # [objective]: what work outside the plant has added to it
    limits: IntTable  # [option]; empty if no operation has any
    places: IntTable  # [option], and then the frozen operations in turn; empty unless moves count
    pauses: Pauses
