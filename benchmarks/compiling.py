"""Numba's plain decorator, with a type that keeps the function's signature."""

from typing import cast

import numba

from paretoshop.kernels.decorators import Function


def compiled(function: Function) -> Function:
    return cast(Function, numba.njit(function))
