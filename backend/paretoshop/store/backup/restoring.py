"""Restoring a backup: its revision's tables are made, filled and migrated, all or nothing."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import IO

import sqlalchemy as sql
from alembic.util import CommandError
from sqlalchemy.exc import OperationalError, StatementError

from paretoshop.model.errors import InputError, quoted
from paretoshop.store.backup.archive import ArchiveReader, BadArchiveError, Row
from paretoshop.store.backup.saving import TRANSIENT
from paretoshop.store.backup.schema import VERSION_TABLE, PortableTable, revision_of, tables_at
from paretoshop.store.backup.transaction import RowCounts, long_transaction, place_of
from paretoshop.store.database import DatabaseClock
from paretoshop.store.records import UnavailableError
from paretoshop.store.revisions import migrate
from paretoshop.store.store import Store
from paretoshop.store.tables import WorkerRow

_BATCH_ROWS = 1000
_BATCH_CHARACTERS = 2**20


def restore_backup(store: Store, file: IO[bytes], replace: bool = False) -> RowCounts:
    """Raises `BadArchiveError`, `InputError` or `UnavailableError`, and then changes nothing."""
    archive = ArchiveReader(file)
    try:
        tables = tables_at(archive.revision)
    except CommandError:
        revision = quoted(archive.revision)
        raise BadArchiveError(f"is of a newer version of ParetoShop: revision {revision}") from None
    with long_transaction(store.database, writes=True) as connection:
        if revision_now := revision_of(connection):
            _clear(connection, tables_at(revision_now), replace, place_of(store.database))
        migrate(connection, archive.revision)
        counts = _fill(connection, tables, archive)
        _advance_sequences(connection, tables)
        migrate(connection)
    with suppress(UnavailableError):  # then their leases run out instead
        store.leases.revoke_all()  # what was running waits for a worker again
    return counts


def _clear(connection: sql.Connection, tables: list[sql.Table], replace: bool, place: str) -> None:
    if connection.scalar(sql.select(WorkerRow.id).where(WorkerRow.lease_ends >= DatabaseClock())):
        raise InputError(
            f"the database {place} is in use; stop its server and its workers first. "
            "Killed ones count until their lease ends"
        )
    lasting = (table for table in tables if table.name not in TRANSIENT)
    if not replace and any(connection.scalar(sql.exists(each).select()) for each in lasting):
        raise InputError(f"the database {place} already holds data; add --replace to delete it")
    for table in (*reversed(tables), sql.Table(VERSION_TABLE, sql.MetaData())):
        table.drop(connection)


def _fill(connection: sql.Connection, tables: list[sql.Table], archive: ArchiveReader) -> RowCounts:
    known = {table.name: PortableTable(table) for table in tables}
    counts: RowCounts = Counter()
    for name, columns, rows in archive.sections():
        table = known.get(name)
        if table is None or columns != table.columns:
            raise archive.damaged(f"the table {quoted(name)} is not as its revision has it")
        for batch in _batches(rows):
            try:
                connection.execute(table.insert, list(map(table.decode, batch)))
            except OperationalError:
                raise
            except (ValueError, TypeError, OverflowError, StatementError) as error:
                cause = getattr(error, "orig", error)
                raise archive.damaged(f"a row does not fit the table {name}: {cause}") from None
            counts[name] += len(batch)
    return counts


def _batches(rows: Iterable[Row]) -> Iterator[list[Row]]:
    batch, size = [], 0
    for row in rows:
        batch.append(row)
        size += sum(len(value) for value in row if isinstance(value, str))
        if len(batch) == _BATCH_ROWS or size >= _BATCH_CHARACTERS:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _advance_sequences(connection: sql.Connection, tables: list[sql.Table]) -> None:
    """PostgreSQL would otherwise hand out the restored ids again. SQLite looks at the table."""
    if connection.dialect.name == "postgresql":
        for table in tables:
            if (column := table.autoincrement_column) is not None:
                sequence = sql.func.pg_get_serial_sequence(table.name, column.name)
                connection.execute(sql.select(sql.func.setval(sequence, sql.func.max(column))))
