"""Bringing a database up to the current tables."""

from pathlib import Path

from alembic.command import upgrade
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy.exc import DBAPIError

from paretoshop.model.errors import InputError
from paretoshop.store.database import Database
from paretoshop.store.records import UnavailableError
from paretoshop.store.store import Store

_TOO_NEW = "it seems to come from a newer version of ParetoShop"


def open_store(url: str) -> Store:
    """A store on a migrated database. Raises `InputError` if the database cannot be used."""
    store = Store(url)
    try:
        _migrate(store.database)
    except (CommandError, DBAPIError, UnavailableError) as error:
        store.close()
        is_too_new = isinstance(error, CommandError)
        cause = f"{_TOO_NEW} ({error})" if is_too_new else getattr(error, "orig", error)
        place = store.database.engine.url.set(query={})
        raise InputError(f"cannot open the database {place}: {cause}") from None
    return store


def _migrate(database: Database) -> None:
    """Apply the migrations that `database` lacks, all or none, and one process at a time."""
    config = Config()
    config.set_main_option("script_location", str(_find_scripts()).replace("%", "%%"))
    with database.writing() as session:
        database.take_turn(session, "migration")
        config.attributes["connection"] = session.connection()
        upgrade(config, "head")


def _find_scripts() -> Path:
    package = Path(__file__).resolve().parents[1]
    in_wheel = package / "alembic"
    return in_wheel if in_wheel.is_dir() else package.parents[1] / "alembic"
