"""The tables of any revision, and their values as plain JSON that suits both databases."""

from base64 import b64decode, b64encode
from collections.abc import Callable
from contextlib import closing
from datetime import datetime
from typing import Any, NamedTuple

import sqlalchemy as sql
from alembic.migration import MigrationContext
from sqlalchemy.types import TypeEngine

from paretoshop.store.backup.archive import Row
from paretoshop.store.revisions import migrate
from paretoshop.store.store import Store
from paretoshop.store.tables import UtcDateTime

VERSION_TABLE = "alembic_version"


def revision_of(connection: sql.Connection) -> str | None:
    return MigrationContext.configure(connection).get_current_revision()


def tables_at(revision: str) -> list[sql.Table]:
    """Each after those that it refers to. Raises Alembic's `CommandError` for an unknown revision.

    They are reflected from a scratch database, as the user's may also hold others' tables.
    """
    schema = sql.MetaData()
    with closing(Store("sqlite://")) as scratch, scratch.database.writing() as session:
        migrate(session.connection(), revision)
        schema.reflect(session.connection())
    return [table for table in schema.sorted_tables if table.name != VERSION_TABLE]


class _Coding(NamedTuple):
    sql_type: TypeEngine[Any] | None = None  # without one, the driver's value is taken as it is
    encode: Callable[[Any], Any] = lambda value: value
    decode: Callable[[Any], Any] = lambda value: value


def _coding(column: sql.Column[Any]) -> _Coding:
    match column.type:
        case sql.DateTime():
            return _Coding(UtcDateTime(), datetime.isoformat, datetime.fromisoformat)
        case sql.LargeBinary():
            return _Coding(sql.LargeBinary(), lambda data: b64encode(data).decode(), b64decode)
        case sql.Boolean():
            return _Coding(sql.Boolean())
    return _Coding()


class PortableTable:
    """JSON columns stay text throughout, which keeps them exact and tells `null` from NULL."""

    def __init__(self, table: sql.Table) -> None:
        self.columns = [column.name for column in table.columns]
        self._codings = [_coding(column) for column in table.columns]
        types = (coding.sql_type for coding in self._codings)
        plain = sql.table(table.name, *map(sql.column, self.columns, types))
        self.insert = plain.insert()
        self.select = sql.select(
            *(
                sql.cast(each, sql.Text) if isinstance(original.type, sql.JSON) else each
                for each, original in zip(plain.columns, table.columns, strict=True)
            )
        )

    def encode(self, stored: sql.Row[*tuple[Any, ...]]) -> Row:
        pairs = zip(self._codings, stored, strict=True)
        return [None if value is None else coding.encode(value) for coding, value in pairs]

    def decode(self, row: Row) -> dict[str, Any]:
        """Raises `ValueError` or `TypeError` if the row does not fit."""
        return {
            name: None if value is None else coding.decode(value)
            for name, coding, value in zip(self.columns, self._codings, row, strict=True)
        }
