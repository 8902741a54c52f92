"""An order's neighbours, numbered so that a search can take them a few at a time."""

from collections.abc import Callable
from typing import NamedTuple

from paretoshop.kernels.arrays import Orders
from paretoshop.kernels.decorators import kernel
from paretoshop.kernels.genetic.mutation import move_entry


class Neighbourhood(NamedTuple):
    size: Callable[[int], int]  # from the order's length
    apply: Callable[[Orders, int], None]  # turns copies into the neighbours from a number on


@kernel
def _swap(copies: Orders, first: int) -> None:
    length = copies.shape[1]
    for row in range(len(copies)):
        gap, one = divmod(first + row, length)
        other = (one + 1 + gap) % length
        copies[row, one], copies[row, other] = copies[row, other], copies[row, one]


@kernel
def _insert(copies: Orders, first: int) -> None:
    for row in range(len(copies)):
        source, target = divmod(first + row, copies.shape[1] - 1)
        # Moving back by one place is left out: it is the same as moving the other job on.
        if source <= target:
            target += 1
        else:
            source += 1
        move_entry(copies[row], source, target)


SWAPS = Neighbourhood(lambda length: length * (length - 1) // 2, _swap)
INSERTIONS = Neighbourhood(lambda length: (length - 1) ** 2, _insert)
