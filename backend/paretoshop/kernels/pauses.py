"""The shop's pauses, which tardiness in calendar time adds to that in working time."""

from typing import NamedTuple

from paretoshop.kernels.arrays import Ints
from paretoshop.kernels.decorators import inner


class Pauses(NamedTuple):
    """As in model/calendar_tardiness.py. They are empty unless an objective counts them."""

    passed_at: Ints  # [pause]: the first completion that lies behind it
    total: Ints  # [pause]: its length with those of all earlier ones
    excused: Ints  # [job]


@inner
def calendar_tardiness(pauses: Pauses, job: int, offset: int, completion: int) -> int:
    """`offset` is minus the job's due date."""
    if completion + offset <= 0:
        return 0
    passed, remaining = 0, len(pauses.passed_at)
    while remaining:
        half = remaining >> 1
        if pauses.passed_at[passed + half] <= completion:
            passed, remaining = passed + half + 1, remaining - half - 1
        else:
            remaining = half
    paused: int = (pauses.total[passed - 1] if passed else 0) - pauses.excused[job]
    return completion + offset + max(0, paused)
