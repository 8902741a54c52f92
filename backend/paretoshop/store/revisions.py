"""Alembic's migrations, wherever the package is installed."""

from pathlib import Path

from alembic.command import upgrade
from alembic.config import Config
from sqlalchemy import Connection


def migrate(connection: Connection, revision: str = "head") -> None:
    """Apply what the database lacks up to `revision`, within the connection's transaction."""
    config = Config()
    config.set_main_option("script_location", str(_find_scripts()).replace("%", "%%"))
    config.attributes["connection"] = connection
    upgrade(config, revision)


def _find_scripts() -> Path:
    package = Path(__file__).resolve().parents[1]
    in_wheel = package / "alembic"
    return in_wheel if in_wheel.is_dir() else package.parents[1] / "alembic"
