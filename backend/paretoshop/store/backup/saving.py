"""Writing a backup, from one moment of the database and without changing it."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from sqlalchemy import Connection, Table

from paretoshop.model.errors import InputError
from paretoshop.store.backup.archive import Row, Section, write_archive
from paretoshop.store.backup.schema import PortableTable, revision_of, tables_at
from paretoshop.store.backup.transaction import RowCounts, long_transaction, place_of
from paretoshop.store.database import Database
from paretoshop.store.tables import SessionRow, WorkerRow

# Restored, they would count workers that are gone, and sign in browsers that have signed out.
TRANSIENT = {WorkerRow.__tablename__, SessionRow.__tablename__}
_ROWS_AT_ONCE = 16  # few, as a row may hold an instance of many megabytes


def back_up(database: Database, file: IO[bytes]) -> RowCounts:
    """An older database is saved as it is, so a backup can come before its upgrade."""
    nothing = InputError(f"the database {place_of(database)} holds no data of ParetoShop")
    url = database.engine.url
    if url.get_backend_name() == "sqlite" and not Path(url.database or "").is_file():
        raise nothing  # before a connection creates it
    counts: RowCounts = Counter()
    with long_transaction(database, writes=False) as connection:
        revision = revision_of(connection)
        if revision is None:
            raise nothing
        tables = [table for table in tables_at(revision) if table.name not in TRANSIENT]
        write_archive(file, revision, (_section(connection, table, counts) for table in tables))
    return counts


def _section(connection: Connection, table: Table, counts: RowCounts) -> Section:
    portable = PortableTable(table)

    def rows() -> Iterator[Row]:
        with connection.execute(portable.select.execution_options(yield_per=_ROWS_AT_ONCE)) as read:
            for stored in read:
                counts[table.name] += 1
                yield portable.encode(stored)

    return Section(table.name, portable.columns, rows())
