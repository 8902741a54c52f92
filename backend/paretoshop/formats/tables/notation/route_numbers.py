"""Routes written as in benchmark files: a machine's number, its time, the next machine's number."""

from collections.abc import Sequence

_LEAST_MACHINES = 3
_LEAST_OPERATIONS = 9  # fewer numbers may fall so by chance


def are_machine_time_pairs(rows: Sequence[Sequence[str]]) -> bool:
    """Whether every other number of each row names each machine once, from 0 or from 1."""
    machines = len(rows[0]) // 2 if rows else 0
    if machines < _LEAST_MACHINES or machines * len(rows) < _LEAST_OPERATIONS:
        return False
    if any(len(row) != 2 * machines for row in rows):
        return False
    from_0, from_1 = ({str(first + n) for n in range(machines)} for first in (0, 1))
    for side in (0, 1):
        routes = {tuple(row[side::2]) for row in rows}
        # Stages that take every job 1, 2 and 3 are plausible, unlike one that takes them all 0.
        for numbers in [from_0, from_1] if len(routes) > 1 else [from_0]:
            if all(set(route) == numbers for route in routes):
                return True
    return False
