"""`paretoshop backup`."""

import os
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import IO

import click

from paretoshop.model.errors import InputError
from paretoshop.settings import Settings
from paretoshop.store.backup.saving import back_up
from paretoshop.store.backup.transaction import RowCounts, place_of
from paretoshop.store.database import Database
from paretoshop.store.records import UnavailableError
from paretoshop.store.store import Store


@click.command()
@click.argument("file", type=click.Path(dir_okay=False, allow_dash=True, path_type=Path))
@click.option("--replace", is_flag=True, help="Replace FILE if it exists.")
def backup(file: Path, replace: bool) -> None:
    """Write all stored data to FILE, or with - to standard output.

    It saves one moment of the server's database, and runs can go on meanwhile.
    """
    with closing(Store(Settings.from_environment().locate_database())) as store:
        database = store.database
        try:
            with _destination(file, replace, database) as output:
                counts = back_up(database, output)
        except OSError as error:
            raise click.ClickException(f"cannot write {file}: {error.strerror}") from None
        except UnavailableError as error:
            raise click.ClickException(f"cannot back up {error}") from None
    click.echo(f"Saved {contents(counts)} from {place_of(database)}.", err=True)


def contents(counts: RowCounts) -> str:
    named = ", ".join(f"{table}: {counts[table]:,}" for table in ("instances", "runs", "studies"))
    return f"{counts.total():,} rows ({named})"


def _destination(
    file: Path, replace: bool, database: Database
) -> AbstractContextManager[IO[bytes]]:
    if str(file) == "-":
        if sys.stdout is None or sys.stdout.isatty():
            raise InputError("FILE: a backup cannot be shown here; name a file, or redirect it")
        return os.fdopen(sys.stdout.fileno(), "wb", closefd=False)
    file = Path(os.path.realpath(file))  # a link stays a link
    if file.exists():
        own = os.path.realpath(database.engine.url.database or "")
        if not file.is_file() or str(file) in (own, f"{own}-wal", f"{own}-shm"):
            raise InputError(f"FILE: {file} is the database, or no plain file; choose another name")
        if not replace:
            raise InputError(f"FILE: {file} exists; choose another name, or add --replace")
    return _whole_or_not_at_all(file)


@contextmanager
def _whole_or_not_at_all(path: Path) -> Iterator[IO[bytes]]:
    """A file that only its owner may read, and that takes its name once it is on the disk."""
    draft = NamedTemporaryFile(dir=path.parent, suffix=".part", delete=False)  # noqa: SIM115
    try:
        with draft:
            yield draft
            draft.flush()
            os.fsync(draft.fileno())
        Path(draft.name).replace(path)
    finally:
        Path(draft.name).unlink(missing_ok=True)
