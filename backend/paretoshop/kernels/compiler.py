"""Compiling many kernels ahead of their first call, on two cores."""

import importlib
import os
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, cast

from paretoshop.kernels.cache import can_be_written, kernel_modules
from paretoshop.kernels.decorators import Kernel

Kernels = Sequence[Callable[..., Any]]
Progress = Callable[[int, int], None]  # so many are compiled, of so many that were missing

_progress: ContextVar[Progress] = ContextVar("progress", default=lambda done, total: None)


def every_kernel() -> list[Kernel]:
    for module in kernel_modules():
        importlib.import_module(f"{__package__}.{module}")
    return sorted(Kernel.defined, key=lambda kernel: kernel.py_func.__module__)


def missing(kernels: Kernels) -> list[Kernel]:
    """Those that have yet to be compiled."""
    return [each for each in cast(Sequence[Kernel], kernels) if not each.is_compiled]


def compile_kernels() -> None:
    """Compile every kernel, or load it from disk."""
    Compilation(every_kernel()).finish()


def load_cached_kernels() -> None:
    """Compile nothing: the others wait for their first call."""
    for kernel in every_kernel():
        if kernel.is_compiled:
            kernel.load()


@contextmanager
def reporting(progress: Progress) -> Iterator[None]:
    """Meanwhile, a compilation that has work to do tells `progress` how far it is."""
    token = _progress.set(progress)
    try:
        yield
    finally:
        _progress.reset(token)


class Compilation:
    """Kernels that will be needed. A second process sets to work at once, from the last of them.

    So the slowest belong at both ends of the list, and those that share inner functions at one.
    """

    def __init__(self, kernels: Kernels) -> None:
        self._kernels, self._missing = cast(Sequence[Kernel], kernels), missing(kernels)
        has_help = len(self._missing) > 1 and os.cpu_count() != 1
        self._assistant = Assistant(self._missing[::-1]) if has_help else None
        self._report()

    def finish(self) -> None:
        """Compile what is left, from the first. Later calls return at once."""
        for kernel in self._kernels:
            if self._assistant and missing(self._missing) == [kernel]:
                self._assistant.wait()  # it has a head start on this one
            kernel.load()
            self._report()
        self._kernels = self._missing = []

    def _report(self) -> None:
        if total := len(self._missing):
            _progress.get()(total - len(missing(self._missing)), total)


class BackgroundCompilation:
    """Idle cores fill the cache with whatever it lacks."""

    def __init__(self) -> None:
        self._missing = missing(every_kernel())
        self._total = len(self._missing)
        self._assistants: list[Assistant] = []

    def start(self) -> None:
        ends = [self._missing, self._missing[::-1]][: os.cpu_count()]
        self._assistants = [Assistant(kernels, when_idle=True) for kernels in ends]

    def stop(self) -> None:
        for assistant in self._assistants:
            assistant.stop()

    @property
    def is_at_work(self) -> bool:
        return any(assistant.is_at_work for assistant in self._assistants)

    @property
    def progress(self) -> float:
        """The share of the missing kernels that is now there."""
        self._missing = missing(self._missing)
        return 1 - len(self._missing) / self._total if self._total else 1


class Assistant:
    """A process that compiles kernels into the cache. It ends with this one, however that ends."""

    def __init__(self, kernels: Sequence[Kernel], when_idle: bool = False) -> None:
        names = [f"{each.py_func.__module__}:{each.py_func.__name__}" for each in kernels]
        code = f"from {__name__} import assist; assist({names}, {when_idle})"
        self._process: subprocess.Popen[bytes] | None = None
        self._waiter = threading.Thread(target=self._reap, daemon=True)
        if names and can_be_written():
            quiet = subprocess.DEVNULL  # if it fails, each kernel is compiled when it is called
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-c", code],
                stdin=subprocess.PIPE,
                stdout=quiet,
                stderr=quiet,
            )
            self._waiter.start()

    @property
    def is_at_work(self) -> bool:
        return self._waiter.is_alive()

    def wait(self) -> None:
        if self._process:
            self._waiter.join()

    def stop(self) -> None:
        if self._process:
            self._process.kill()
        self.wait()

    def _reap(self) -> None:
        assert self._process
        with self._process:
            self._process.wait()


def assist(names: list[str], when_idle: bool) -> None:
    """The assistant's side. Its input closes when the first process ends."""

    def end_with_input() -> None:
        os.read(0, 1)
        os._exit(0)

    threading.Thread(target=end_with_input, daemon=True).start()
    if when_idle and sys.platform != "win32":
        os.nice(19)
    for module, name in (each.split(":") for each in names):
        kernel = getattr(importlib.import_module(module), name)
        if not kernel.is_compiled:
            kernel.load()
    os._exit(0)  # tidying up would take a second
