"""`paretoshop restore`."""

from contextlib import closing
from typing import IO

import click

from paretoshop.cli.backup import contents
from paretoshop.model.errors import InputError
from paretoshop.settings import Settings
from paretoshop.store.backup.archive import BadArchiveError
from paretoshop.store.backup.restoring import restore_backup
from paretoshop.store.backup.transaction import place_of
from paretoshop.store.records import UnavailableError
from paretoshop.store.store import Store


@click.command()
@click.argument("file", type=click.File("rb"))
@click.option("--replace", is_flag=True, help="Delete the data that the database holds.")
def restore(file: IO[bytes], replace: bool) -> None:
    """Fill the server's database from the backup FILE, or with - from standard input.

    The backup may be of SQLite or PostgreSQL, and of an earlier version.
    Stop the server and its workers first. If the restore fails, nothing is changed.
    """
    with closing(Store(Settings.from_environment().locate_database())) as store:
        try:
            counts = restore_backup(store, file, replace)
        except BadArchiveError as error:
            raise InputError(f"{file.name} {error}. Nothing was restored") from None
        except UnavailableError as error:
            raise click.ClickException(f"cannot restore into {error}") from None
    click.echo(f"Restored {contents(counts)} into {place_of(store.database)}.", err=True)
