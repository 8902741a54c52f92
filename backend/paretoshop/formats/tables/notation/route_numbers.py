"""Routes written as in benchmark files, where machines' numbers stand among the times."""

import re
from collections.abc import Sequence
from itertools import pairwise

_LEAST_MACHINES = 3
_LEAST_OPERATIONS = 9  # fewer numbers may fall so by chance
# A job's number and a step's: O12, O1,2, J1_O2 or j0102.
_OPERATION_NAMES = [
    re.compile(form, re.IGNORECASE)
    for form in (
        r"op? ?(\d{1,4})[-_,. ]?(\d)",
        r"j(?:ob)? ?(\d{1,4})[-_,. ]*op? ?(\d{1,4})",
        r"j(\d\d)(\d\d)",
    )
]


def are_machine_time_pairs(rows: Sequence[Sequence[str]]) -> bool:
    """Whether every other number of each row names each machine once, from 0 or from 1."""
    machines = len(rows[0]) // 2 if rows else 0
    if machines < _LEAST_MACHINES or machines * len(rows) < _LEAST_OPERATIONS:
        return False
    if any(len(row) != 2 * machines for row in rows):
        return False
    from_0, from_1 = _numberings(machines)
    for side in (0, 1):
        routes = {tuple(row[side::2]) for row in rows}
        # Stages that take every job 1, 2 and 3 are plausible, unlike one that takes them all 0.
        for numbers in [from_0, from_1] if len(routes) > 1 else [from_0]:
            if all(set(route) == numbers for route in routes):
                return True
    return False


def ends_in_machine_order(rows: Sequence[Sequence[str]]) -> bool:
    """Whether each row of the lower half names each machine once, unlike those above it."""
    jobs, machines = len(rows) // 2, len(rows[0]) if rows else 0
    if len(rows) % 2 or machines < _LEAST_MACHINES or machines * jobs < _LEAST_OPERATIONS:
        return False
    return any(
        all(set(row) == numbers for row in rows[jobs:])
        and not any(set(row) == numbers for row in rows[:jobs])
        for numbers in _numberings(machines)
    )


def name_operations(names: Sequence[str]) -> bool:
    """Whether they count several jobs from 1, and the steps of each from 1, as `O11, O12, O21`."""
    for form in _OPERATION_NAMES:
        matches = list(filter(None, map(form.fullmatch, names)))
        places = [(int(match[1]), int(match[2])) for match in matches]
        if len(places) == len(names) and places[:1] == [(1, 1)] and 1 < places[-1][0] < len(places):
            pairs = pairwise(places)
            return all(then in ((job, step + 1), (job + 1, 1)) for (job, step), then in pairs)
    return False


def _numberings(machines: int) -> list[set[str]]:
    return [{str(first + n) for n in range(machines)} for first in (0, 1)]
