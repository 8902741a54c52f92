"""The two decorators that turn a function into machine code.

A `kernel` is called from Python. It has one signature, read from its annotations, and is compiled
or read from disk when it is first needed. An `inner` function is called from compiled code.
"""

import gc
from collections.abc import Callable, Sequence
from time import perf_counter
from typing import Annotated, Any, ClassVar, TypeVar, cast, get_origin, get_type_hints

from numba import types
from numba.core.compiler_lock import global_compiler_lock
from numba.core.registry import CPUDispatcher

from paretoshop.kernels.cache import KernelFile
from paretoshop.kernels.linking import InnerDispatcher, KernelCompiler
from paretoshop.model.bulk import in_bulk

Function = TypeVar("Function", bound=Callable[..., Any])

_SCALARS = {int: types.int64, float: types.float64, bool: types.boolean}
_OPTIONS = {"nopython": True, "error_model": "numpy", "no_cfunc_wrapper": True}


class Kernel(CPUDispatcher):  # type: ignore[misc]
    """What `kernel` makes of a function."""

    defined: ClassVar[list["Kernel"]] = []
    seconds_loading: ClassVar[float] = 0.0  # in this process, so that a search need not count them

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function, {}, _OPTIONS | {"nogil": True}, pipeline_class=KernelCompiler)
        self.file = self._cache = KernelFile(function)
        self.defined.append(self)

    @property
    def is_compiled(self) -> bool:
        """Whether `load` will at most have to read a file."""
        return bool(self.overloads) or self.file.read() is not None

    def load(self) -> None:
        if not self._can_compile:
            return
        with global_compiler_lock:
            if self._can_compile:
                started = perf_counter()
                with in_bulk():  # the compiler makes millions of objects
                    self.compile(tuple(_numba_types(self.py_func)))
                gc.collect(1)
                self.disable_compile()
                Kernel.seconds_loading += perf_counter() - started

    def _compile_for_args(self, *args: object) -> "Kernel":
        """Numba's hook for a first call. It calls the result, which then checks the types."""
        self.load()
        return self

    def get_call_template(self, args: Sequence[Any], kws: Any) -> Any:
        self.load()
        return super().get_call_template(args, kws)


def kernel(function: Function) -> Function:
    """Compile `function` for Python to call. It is cached on disk, and releases the GIL."""
    return cast(Function, Kernel(function))


def inner(function: Function) -> Function:
    """Compile `function` for compiled code to call.

    It counts no references, which is what makes it cheap to call. So it cannot allocate an array,
    and must not return one.
    """
    options = _OPTIONS | {"_nrt": False, "no_cpython_wrapper": True}
    return cast(Function, InnerDispatcher(function, options))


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
