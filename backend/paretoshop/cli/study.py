"""`paretoshop study`."""

import signal
import sys
import time
import warnings
from collections.abc import Sequence
from contextlib import ExitStack, closing
from pathlib import Path
from typing import get_args

import click

from paretoshop.cli import EXIT_INTERRUPTED
from paretoshop.cli.exporting import deliver, dialect_option
from paretoshop.cli.output import note, print_text
from paretoshop.cli.pool import open_pool
from paretoshop.cli.text_table import text_table
from paretoshop.formats.reading import load
from paretoshop.formats.writers.csv_file import Dialect
from paretoshop.model.errors import InputError, unknown_name
from paretoshop.model.objectives import OBJECTIVES
from paretoshop.runs.dispatcher import Dispatcher
from paretoshop.settings import Settings
from paretoshop.store.migrations import open_store
from paretoshop.store.records import NotFoundError, QueueFullError
from paretoshop.store.store import Store
from paretoshop.store.study_records import StudyPlan, StudyRecord
from paretoshop.studies.definition import read_definition
from paretoshop.studies.exports import StudyFile, study_file
from paretoshop.studies.measures import all_measures
from paretoshop.studies.planning import plan_study, queue_studies
from paretoshop.studies.presets import (
    PRESETS,
    paper_figures,
    paper_tables,
    paper_verdicts,
    plan_preset,
)
from paretoshop.studies.progress import seconds_left, share_done
from paretoshop.studies.results import Results
from paretoshop.studies.resuming import interrupted_twins
from paretoshop.studies.tables import by_group, overview, provenance, significance

_POLL_SECONDS = 0.5
_POLL_SHARE = 0.02  # of a core, at most: counting many runs would take time from the workers
_REPORT_SECONDS = 30  # between two lines of progress, where they cannot replace each other


@click.command()
@click.argument("file", required=False, type=click.Path(path_type=Path))
@click.option("--preset", type=click.Choice(list(PRESETS)), help="Run a paper's experiments.")
@click.option("--quick", is_flag=True, help="With --preset: a minute or two, with fewer runs.")
@click.option(
    "--part",
    metavar="NAME,NAME",
    help="With --preset: only these experiments, or a half, fifth or tenth of the repetitions.",
)
@click.option("--resume", metavar="ID,ID", help="Go on with stored studies, and print them.")
@click.option("--fresh", is_flag=True, help="Start anew, even if the same study was interrupted.")
@click.option(
    "--measure", metavar="NAME", help="To tabulate and test. Default: hypervolume or rank."
)
@click.option(
    "--output",
    "-o",
    type=click.Path(file_okay=False, path_type=Path),
    help="A folder for the runs, fronts and tables, and for a preset's verdicts and figures.",
)
@dialect_option
def study(
    file: Path | None,
    preset: str | None,
    quick: bool,
    part: str | None,
    resume: str | None,
    fresh: bool,
    measure: str | None,
    output: Path | None,
    dialect: Dialect,
) -> None:
    """Run instances × algorithms × seeds, as the TOML FILE defines them, and print the results.

    The study is stored where `paretoshop serve` shows it. If it is interrupted, the same command
    goes on with it.
    """
    if sum(map(bool, (file, preset, resume))) != 1 or (quick and not preset):
        raise InputError("give a FILE, or --preset NAME with or without --quick, or --resume ID")
    if part is not None and not preset:
        raise InputError("--part is a part of a preset, so it needs --preset NAME")
    if fresh and resume:
        raise InputError("--fresh starts a new study, so it cannot go with --resume")
    measures = [each.name for each in all_measures(list(OBJECTIVES))]
    if measure is not None and measure not in measures:
        raise InputError(f"--measure: {unknown_name('measure', measure, measures)}")
    if output:
        _make_folder(output)
    settings = Settings.from_environment()
    with closing(open_store(settings.locate_database())) as store:
        try:
            if resume:
                records = _resume(store, resume.split(","))
            else:
                records = _go_on_or_queue(store, _plans(store, file, preset, quick, part), fresh)
        except (NotFoundError, QueueFullError) as error:
            raise InputError(str(error)) from None
        ids = [record.id for record in records]
        note(f"To go on with this later, or to print it again: --resume {','.join(ids)}")
        _see_through(store, settings, ids)
        studies = [Results(store, study_id) for study_id in ids]
        verdicts = paper_verdicts(studies)
        if output:  # before any printing, which a closed pipe would cut short
            for number, results in enumerate(studies, 1):
                _export(results, output / str(number) if len(ids) > 1 else output, dialect)
                for name, drawing in paper_figures(results).items():
                    deliver(drawing, output / name)
            if verdicts.rows:
                deliver(text_table(verdicts).encode(), output / "verdicts.md")
        for results in studies:
            _print(results, measure)
        if verdicts.rows and len(studies) > 1:
            print_text(text_table(verdicts))


def _plans(
    store: Store, file: Path | None, preset: str | None, quick: bool, part: str | None
) -> list[StudyPlan]:
    if file:
        return [_plan_from(store, file)]
    return plan_preset(store, preset or "", quick, [] if part is None else part.split(","))


def _resume(store: Store, ids: list[str]) -> list[StudyRecord]:
    # All are looked up first, so that a slip in one id leaves no runs waiting.
    stored = list(map(store.studies.get, ids))
    return [store.studies.resume(each.id) for each in stored]


def _go_on_or_queue(store: Store, plans: list[StudyPlan], fresh: bool) -> list[StudyRecord]:
    twins = [None] * len(plans) if fresh else interrupted_twins(store, plans)
    if any(twins):
        kept = sum(twin.count("finished") for twin in twins if twin)
        note(f"Going on where it stopped, with {kept:,} finished runs. --fresh starts anew.")
    missing = (plan for plan, twin in zip(plans, twins, strict=True) if twin is None)
    new = iter(queue_studies(store, missing))
    return [store.studies.resume(twin.id) if twin else next(new) for twin in twins]


def _plan_from(store: Store, file: Path) -> StudyPlan:
    definition = read_definition(load(file).data)
    with warnings.catch_warnings(record=True) as assumptions:
        warnings.simplefilter("always", UserWarning)  # which is how a reader says what it assumed
        plan = plan_study(store, definition, folder=file.parent)
    for sentence in dict.fromkeys(str(each.message) for each in assumptions):
        note(sentence)
    return plan


def _see_through(store: Store, settings: Settings, ids: Sequence[str]) -> None:
    """A running server's workers do the work. While there are none, this process has its own."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    progress, has_pool = _Progress(), False
    with ExitStack() as stack:
        try:
            while True:
                before = time.thread_time()
                studies = list(map(store.studies.get, ids))
                counting = time.thread_time() - before
                if not any(each.count("queued", "running") for each in studies):
                    return progress.end()
                workers = store.leases.workers_alive()
                if not has_pool and (settings.broker_url or not workers):
                    pool, has_pool = stack.enter_context(open_pool(store, settings)), True
                    stack.enter_context(Dispatcher(store, pool, settings.lease_seconds))
                progress.show(studies, workers)
                time.sleep(max(_POLL_SECONDS, counting / _POLL_SHARE))
        except NotFoundError as error:
            raise InputError(f"{error}; it was deleted") from None
        except KeyboardInterrupt:
            for study_id in ids:
                store.studies.cancel(study_id)
            progress.end()
            note("Stopped. The finished runs are kept, and the same command goes on.")
            sys.exit(EXIT_INTERRUPTED)


class _Progress:
    def __init__(self) -> None:
        self._is_live = sys.stderr.isatty()
        self._next = time.monotonic() + _REPORT_SECONDS

    def show(self, studies: Sequence[StudyRecord], workers: int) -> None:
        total = sum(each.count() for each in studies)
        done = sum(share_done(each) * each.count() for each in studies)
        line = f"{int(done):,} of {total:,} runs"
        # Studies run in turn, and only one that has begun has a pace.
        for number, each in enumerate(studies, 1):
            if left := seconds_left(each, workers):
                line += f", about {left / 60:.1f} min left"
                line += f" in study {number} of {len(studies)}" * (len(studies) > 1)
                break
        line += "" if workers else "; waiting for a worker"
        if self._is_live:
            click.echo(f"\r{line:70}", nl=False, err=True)
        elif time.monotonic() >= self._next:
            click.echo(line, err=True)
            self._next += _REPORT_SECONDS

    def end(self) -> None:
        if self._is_live:
            click.echo(f"\r{'':70}\r", nl=False, err=True)


def _print(results: Results, name: str | None) -> None:
    errors = [run.error for run in results.runs if run.status != "finished"]
    if errors:
        note(f"{len(errors):,} runs did not finish. The first: {errors[0] or 'it was cancelled'}")
    measure = results.measure(name)
    general = [overview(results), by_group(results, measure), significance(results, measure)]
    tables = [provenance(results), *((not name and paper_tables(results)) or general)]
    print_text("\n".join(map(text_table, tables)))


def _export(results: Results, folder: Path, dialect: Dialect) -> None:
    _make_folder(folder)
    for name in get_args(StudyFile):
        deliver(study_file(results, name, dialect), folder / name)


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"--output: cannot make {folder}: {error.strerror}") from None
