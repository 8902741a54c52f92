"""Compiled kernels on disk, a file each.

Numba's own cache misses a change in a file that a kernel calls, and fails on a damaged entry. Here
a file is named after the toolchain, the processor and all source that went into it, and begins with
a checksum. Whatever cannot be read is compiled again, and what cannot be written is done without.
"""

import hashlib
import os
import pickle
import re
import sys
import tempfile
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import llvmlite
import numba
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.registry import cpu_target
from numba.core.runtime import rtsys
from numba.core.serialize import dumps
from platformdirs import user_cache_path

_SOURCES = Path(__file__).parent
_KERNEL_IMPORT = re.compile(r"^from paretoshop\.kernels\.([\w.]+) import", re.MULTILINE)
_CHECKSUM_BYTES = hashlib.sha256().digest_size


class KernelFile(NullCache):  # type: ignore[misc]
    """One kernel's place in the cache, in the form that Numba's dispatcher asks for."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._module = function.__module__.removeprefix("paretoshop.kernels.")
        self._function = function.__name__

    @property
    def name(self) -> str:
        return f"{self._module}.{self._function}-{digest(self._module)}"

    def read(self) -> bytes | None:
        """The first copy that is whole."""
        for folder in folders():
            with suppress(OSError):
                stored = (folder / self.name).read_bytes()
                checksum, content = stored[:_CHECKSUM_BYTES], stored[_CHECKSUM_BYTES:]
                if checksum == self._checksum(content):
                    return content
        return None

    def load_overload(self, signature: Any, target: Any) -> Any:
        content = self.read()
        if content is None:
            return None
        rtsys.initialize(target)  # all of Numba's set-up that finished code needs
        return CompileResult._rebuild(target, *pickle.loads(content))

    def save_overload(self, signature: Any, compiled: Any) -> None:
        assert not compiled.library.has_dynamic_globals, f"{self.name} holds an address"
        content = dumps(compiled._reduce())
        draft = folders()[-1] / f"{self.name}.{os.urandom(8).hex()}"
        try:
            draft.write_bytes(self._checksum(content) + content)
            draft.replace(draft.with_name(self.name))
        except OSError:
            with suppress(OSError):
                draft.unlink()

    def _checksum(self, content: bytes) -> bytes:
        return hashlib.sha256(self.name.encode() + content).digest()


def kernel_modules() -> list[str]:
    """Their dotted names within this package."""
    paths = (path.relative_to(_SOURCES) for path in _SOURCES.rglob("[!_]*.py"))
    return sorted(".".join(path.with_suffix("").parts) for path in paths)


@cache
def folders() -> list[Path]:
    """Where to look, up to the first folder that can be written to."""
    chosen = os.environ.get("NUMBA_CACHE_DIR")
    candidates = [Path(chosen)] if chosen else []
    candidates += [_SOURCES / "__pycache__", user_cache_path("paretoshop", appauthor=False)]
    found = []
    for candidate in candidates:
        found.append(candidate / "compiled")
        if _is_writable(found[-1]):
            break
    return found


def can_be_written() -> bool:
    return _is_writable(folders()[-1])


def _is_writable(folder: Path) -> bool:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return False
    return True


@cache
def digest(module: str) -> str:
    """It changes with anything that changes the machine code of this module's kernels."""
    processor = cpu_target.target_context.codegen().magic_tuple()
    toolchain = [sys.version, numba.__version__, llvmlite.__version__, *processor]
    text = "\0".join([*toolchain, *map(_source, sorted(_with_imports(module)))])
    return hashlib.sha256(text.encode()).hexdigest()[:16]


@cache
def _source(module: str) -> str:
    return _SOURCES.joinpath(*module.split(".")).with_suffix(".py").read_text(encoding="utf-8")


@cache
def _with_imports(module: str) -> set[str]:
    return {module}.union(*map(_with_imports, _KERNEL_IMPORT.findall(_source(module))))
