"""`paretoshop check`."""

from contextlib import closing

import click
from sqlalchemy.exc import SQLAlchemyError

from paretoshop.runs.celery_pool import CeleryPool
from paretoshop.settings import Settings
from paretoshop.store.database import Database
from paretoshop.store.records import UnavailableError


@click.command()
def check() -> None:
    """Check the PARETOSHOP_* settings, and that the database and the broker answer.

    It connects as the server and the workers do, but migrates nothing.
    It exits with 1 if one of the two cannot be reached.
    """
    settings = Settings.from_environment()
    with closing(Database(settings.locate_database())) as database:
        try:
            database.ping()
        except (SQLAlchemyError, UnavailableError) as error:
            cause = getattr(error, "orig", error)
            raise click.ClickException(f"cannot reach the database: {cause}") from None
    click.echo("The database answers.")
    if settings.broker_url:
        try:
            CeleryPool(settings.broker_url).ping()
        except ConnectionError as error:
            raise click.ClickException(f"cannot reach the broker: {error}") from None
        click.echo("The broker answers.")
