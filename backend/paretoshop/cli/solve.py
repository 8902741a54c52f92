"""`paretoshop solve`."""

import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import fields
from functools import cache, partial
from threading import Event
from typing import Any, get_args

import click

from paretoshop.advice.costs import Costs
from paretoshop.advice.suggestion import Method, Preferences, settle_method, suggest
from paretoshop.algorithms.options import SolveOptions, settle
from paretoshop.algorithms.search import Search
from paretoshop.cli import EXIT_INTERRUPTED
from paretoshop.cli.compiling import showing_compilation
from paretoshop.cli.exporting import NewFile, dialect_option, output_option
from paretoshop.cli.importing import reads_instance
from paretoshop.cli.output import note
from paretoshop.cli.parameters import parse_parameters
from paretoshop.cli.printing import takes_print_options
from paretoshop.cli.result_files import ResultFiles, ResultFormat
from paretoshop.model.errors import validated
from paretoshop.model.history import History
from paretoshop.model.instance import Instance
from paretoshop.model.objectives import OBJECTIVES

_PROGRESS_STEPS = 100


@click.command(epilog=f"Objectives: {', '.join(OBJECTIVES)}.")
@click.option("--objectives", metavar="A,B", help="One to four. By default, two that suit FILE.")
@click.option("--algorithm", metavar="NAME", help="See `paretoshop algorithms`. Default: auto.")
@click.option("--time-limit", type=float, metavar="SECONDS", help="Stop after this long.")
@click.option("--generations", type=int, help="Stop after this many generations.")
@click.option("--evaluation-limit", type=int, help="Stop once this many schedules were tried.")
@click.option("--seed", type=int, help="With --generations, repeats a run exactly.")
@click.option("--threads", type=int, help="Threads to search with. Default: 1.")
@click.option("--lexicographic", is_flag=True, help="Rank the objectives, and find one schedule.")
@click.option("--param", multiple=True, metavar="K=V", help="A parameter of the algorithm.")
@click.option("--format", "form", type=click.Choice(get_args(ResultFormat)), help="Default: table.")
@output_option
@click.option("--schedule", type=NewFile(), help="Also write one schedule's operations as CSV.")
@click.option("--history", type=NewFile(), help="Also write every point ever on the front as CSV.")
@click.option(
    "--pick",
    type=click.IntRange(min=1),
    metavar="N",
    help="The front's row for --schedule and for a workbook's work lists. "
    "Default: 1, or with --suggest or --cost the suggested one.",
)
@click.option(
    "--suggest",
    "method",
    type=click.Choice(get_args(Method)),
    help="How to suggest a row. Default: costs if any are given, or else worth.",
)
@click.option(
    "--cost",
    "costs",
    multiple=True,
    metavar="K=V",
    help=f"Suggest the cheapest row. K is {', '.join(Costs.model_fields)}.",
)
@dialect_option
@reads_instance
@takes_print_options
def solve(instance: Instance, objectives: str | None, param: tuple[str, ...], **flags: Any) -> None:
    """Find the best trade-offs for the jobs in FILE. Ctrl-C prints the front so far.

    FILE is a table (CSV, xlsx, xls, ods), Instance JSON or a benchmark file; - is standard input.
    """
    if flags["pick"] is None and not (flags["method"] or flags["costs"]):
        flags["pick"] = 1
    files = ResultFiles(**{field.name: flags.pop(field.name) for field in fields(ResultFiles)})
    files.check_apart(click.get_current_context().params["files"])
    history, preferences = (
        History(),
        _preferences(instance, flags.pop("method"), flags.pop("costs")),
    )
    given = {name: value for name, value in flags.items() if value is not None}
    given["params"] = parse_parameters(param)
    if objectives is not None:
        given["objectives"] = objectives.replace(",", " ").split()
    options = settle(instance, validated(SolveOptions, given))
    # The compiler can swallow a KeyboardInterrupt, and there is no front to lose yet.
    with _on_interrupt(signal.SIG_DFL), showing_compilation():
        search = Search(instance, options, history if files.history else None)
        search.compile()
    _run_until_interrupted(search)
    result = search.result()
    advice = partial(suggest, instance, result, costs=preferences.costs, method=preferences.method)
    files.write(instance, result, history, cache(advice))
    if not search.done:
        note("Interrupted. This is the front so far.")
        sys.exit(EXIT_INTERRUPTED)


def _preferences(instance: Instance, method: Method | None, costs: tuple[str, ...]) -> Preferences:
    """Checked at once, before there is a search to lose."""
    stated = validated(Costs, parse_parameters(costs, "--cost"), within=["--cost"])
    preferences = Preferences(method=method or ("costs" if costs else "worth"), costs=stated)
    settle_method(instance, preferences)
    return preferences


def _run_until_interrupted(search: Search) -> None:
    """Ctrl-C lets the step end, so that the front is whole. A second one ends the process."""
    interrupted = Event()

    def interrupt(*_: object) -> None:
        interrupted.set()
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    bar = click.progressbar(
        length=_PROGRESS_STEPS, label="Searching", file=sys.stderr, hidden=not sys.stderr.isatty()
    )
    with _on_interrupt(interrupt), bar:
        while not search.done:
            search.step()
            if advance := int(search.progress * _PROGRESS_STEPS) - bar.pos:
                bar.update(advance)
            if interrupted.is_set():
                break


@contextmanager
def _on_interrupt(handler: Callable[..., None] | signal.Handlers) -> Iterator[None]:
    previous = signal.signal(signal.SIGINT, handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous)
