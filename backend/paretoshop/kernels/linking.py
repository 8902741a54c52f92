"""Inner functions as LLVM code to link into kernels, with no machine code of their own.

Numba optimises and assembles every function together with all that it calls, so a chain of six
calls builds the last one six times. This builds it once per kernel, which halves the first start,
and as private to that kernel, which lets LLVM drop the many unused fields of array arguments.
It rests on Numba's internals, which is why Numba is held to one minor version.
"""

from collections.abc import Sequence
from types import SimpleNamespace
from typing import Any

from llvmlite.binding import Linkage
from numba import types
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler
from numba.core.registry import CPUDispatcher

_OUR_SYMBOLS = "_ZN10paretoshop"


class _Library(JITCodeLibrary):  # type: ignore[misc]
    def _optimize_functions(self, module: Any) -> None:
        # Numba would also set up a pipeline for each function that is only declared.
        module.data_layout = self._codegen._data_layout
        for function in module.functions:
            if not function.is_declaration:
                passes, builder = self._codegen._function_pass_manager()
                passes.run(function, builder)


class _LinkOnlyLibrary(_Library):
    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalized = True

    @property
    def codegen(self) -> Any:
        # Numba would write a pointer into the machine code.
        return SimpleNamespace(set_env=lambda *_: None) if self._finalized else self._codegen


class _KernelLibrary(_Library):
    def _optimize_final_module(self) -> None:
        for function in self._final_module.functions:
            if function.linkage == Linkage.linkonce_odr and function.name.startswith(_OUR_SYMBOLS):
                # Not `internal`: later code would find it by name, with its arguments changed.
                function.linkage = Linkage.private
        super()._optimize_final_module()


class KernelCompiler(Compiler):  # type: ignore[misc]
    library_class: Any = _KernelLibrary

    def compile_extra(self, function: Any) -> Any:
        library = self.library_class(self.state.targetctx.codegen(), function.__qualname__)
        library.enable_object_caching()
        self.state.library = library
        return super().compile_extra(function)


class _LinkOnlyCompiler(KernelCompiler):
    library_class = _LinkOnlyLibrary


class InnerDispatcher(CPUDispatcher):  # type: ignore[misc]
    def __init__(self, function: Any, options: dict[str, Any]) -> None:
        super().__init__(function, {}, options, pipeline_class=_LinkOnlyCompiler)

    def get_call_template(self, args: Sequence[Any], kws: Any) -> Any:
        # Otherwise every constant and every width of integer would get a copy of its own.
        general = [
            types.int64 if isinstance(a, types.Integer) else types.unliteral(a) for a in args
        ]
        return super().get_call_template(general, kws)

    def __call__(self, *args: object) -> None:
        raise TypeError(f"{self.py_func.__name__} can be called from compiled code only")
