"""The one long transaction of a backup or a restore."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager

from alembic.util import CommandError
from sqlalchemy import Connection
from sqlalchemy.exc import DBAPIError

from paretoshop.model.errors import InputError
from paretoshop.store.database import Database
from paretoshop.store.records import UnavailableError

RowCounts = Counter[str]  # by table


@contextmanager
def long_transaction(database: Database, writes: bool) -> Iterator[Connection]:
    """Raises `UnavailableError`, with the database's name, for whatever the database refuses."""
    try:
        with database.writing() if writes else database.reading() as session:
            connection = session.connection()
            if connection.dialect.name == "postgresql":  # the file may be a slow pipe
                connection.exec_driver_sql("SET LOCAL idle_in_transaction_session_timeout = 0")
            if writes:
                database.take_turn(session, "migration")
            yield connection
    except CommandError as error:
        newer = "seems to come from a newer version of ParetoShop"
        raise InputError(f"the database {place_of(database)} {newer} ({error})") from None
    except (DBAPIError, UnavailableError) as error:
        cause = getattr(error, "orig", error)
        raise UnavailableError(f"the database {place_of(database)}: {cause}") from None


def place_of(database: Database) -> str:
    """Its URL without the password."""
    return str(database.engine.url.set(query={}))
