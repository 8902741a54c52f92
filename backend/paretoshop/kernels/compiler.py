"""The two decorators that turn a function into machine code, and the call that compiles them all.

A `kernel` is called from Python. It has one signature, read from its annotations, so nothing is
left to compile once a search's clock is running. An `inner` function is called from compiled code.
"""

import importlib
import os
import subprocess
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Annotated, Any, TypeVar, cast, get_origin, get_type_hints

import numba
from numba import types

from paretoshop.kernels.cache import KernelFile, kernel_modules
from paretoshop.kernels.linking import InnerDispatcher, KernelCompiler

Function = TypeVar("Function", bound=Callable[..., Any])

_SCALARS = {int: types.int64, float: types.float64, bool: types.boolean}
_OPTIONS = {"nopython": True, "error_model": "numpy", "no_cfunc_wrapper": True}

_kernels: list[Any] = []
_compiling = threading.Lock()


def kernel(function: Function) -> Function:
    """Compile `function` for Python to call. It is cached on disk, and releases the GIL."""
    dispatcher = numba.jit(nogil=True, pipeline_class=KernelCompiler, **_OPTIONS)(function)
    dispatcher._cache = KernelFile(function)
    _kernels.append(dispatcher)
    return cast(Function, dispatcher)


def inner(function: Function) -> Function:
    """Compile `function` for compiled code to call.

    It counts no references, which is what makes it cheap to call. So it cannot allocate an array,
    and must not return one.
    """
    options = _OPTIONS | {"_nrt": False, "no_cpython_wrapper": True}
    return cast(Function, InnerDispatcher(function, options))


def kernels_are_cached() -> bool:
    """Whether `compile_kernels` will only have to load from disk."""
    return all(dispatcher._cache.read() for dispatcher in _every_kernel())


def compile_kernels() -> None:
    """Compile every kernel, or load it from disk. Later calls return at once."""
    with _compiling:
        _compile_once()


@cache
def _compile_once() -> None:
    with _assisted():
        _compile(_every_kernel())


@contextmanager
def _assisted() -> Iterator[None]:
    """Meanwhile a second process fills the cache, starting from the last kernel."""
    if kernels_are_cached() or os.cpu_count() == 1:
        yield
        return
    command = [sys.executable, "-P", "-c", f"from {__name__} import assist; assist()"]
    quiet = subprocess.DEVNULL  # if it fails, this process does all the work
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=quiet, stderr=quiet) as assistant:
        try:
            yield
        finally:
            assistant.kill()


def assist() -> None:
    """The second process. Its input closes when the first one ends, however that happens."""

    def end_with_input() -> None:
        os.read(0, 1)
        os._exit(0)

    threading.Thread(target=end_with_input, daemon=True).start()
    _compile(reversed(_every_kernel()))


def _every_kernel() -> list[Any]:
    for module in kernel_modules():
        importlib.import_module(f"{__package__}.{module}")
    return sorted(_kernels, key=lambda dispatcher: dispatcher.py_func.__module__)


def _compile(dispatchers: Iterable[Any]) -> None:
    for dispatcher in dispatchers:
        dispatcher.compile(tuple(_numba_types(dispatcher.py_func)))
        dispatcher.disable_compile()


def _numba_types(annotated: object) -> list[Any]:
    """The types of a function's arguments, or of a named tuple's fields."""
    hints = get_type_hints(annotated, include_extras=True)
    return [_numba_type(hint) for name, hint in hints.items() if name != "return"]


def _numba_type(hint: Any) -> Any:
    if get_origin(hint) is Annotated:
        return hint.__metadata__[0]
    if hint in _SCALARS:
        return _SCALARS[hint]
    return types.BaseTuple.from_types(_numba_types(hint), hint)
