"""`paretoshop worker`."""

import os
import sys

import click

from paretoshop.cli.compiling import showing_compilation
from paretoshop.kernels.compiler import compile_kernels
from paretoshop.model.errors import InputError
from paretoshop.runs.celery_worker import CeleryWorker
from paretoshop.runs.worker import load_kernels
from paretoshop.settings import MAX_WORKERS, PREFIX, Settings
from paretoshop.store.migrations import open_store


@click.command()
@click.option(
    "--concurrency",
    type=click.IntRange(1, MAX_WORKERS),
    default=os.cpu_count() or 1,
    show_default="one per core",
    help="How many runs or islands search at once.",
)
def worker(concurrency: int) -> None:
    """Carry out a server's runs, as a Celery worker.

    It needs the server's PARETOSHOP_DATABASE_URL and PARETOSHOP_BROKER_URL.
    When it is stopped, it hands its runs back for another worker to go on with.
    """
    settings = Settings.from_environment()
    if settings.broker_url is None:
        raise InputError(f"{PREFIX}BROKER_URL: is not set; without it, `serve` has its own workers")
    database_url = settings.locate_database()
    celery = CeleryWorker(settings.broker_url, database_url, settings.lease_seconds)
    open_store(database_url).close()  # no connection may cross the fork
    with showing_compilation():
        load_kernels(compile_kernels)  # before the fork, or each process would compile its own
    click.echo(f"Taking up to {concurrency} at once from the queue.", err=True)
    sys.exit(celery.run(concurrency))
