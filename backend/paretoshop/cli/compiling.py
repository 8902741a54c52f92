"""The progress of a first start's compilation, on standard error."""

import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

import click

from paretoshop.cli.output import note
from paretoshop.kernels.compiler import reporting


@contextmanager
def showing_compilation() -> Iterator[None]:
    """A note and, on a terminal, a bar. With all kernels in the cache there is neither."""
    bar: Any = None

    def show(done: int, total: int) -> None:
        nonlocal bar
        if bar is None:
            note("Compiling the solver for this machine. This happens once.")
            hidden = not sys.stderr.isatty()
            bar = stack.enter_context(
                click.progressbar(
                    length=total, label="Compiling", show_eta=False, file=sys.stderr, hidden=hidden
                )
            )
        bar.update(done - bar.pos)

    with ExitStack() as stack, reporting(show):
        yield
