"""Connections and transactions that behave alike on SQLite and on PostgreSQL."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from time import monotonic, sleep
from typing import Any
from zlib import crc32

from sqlalchemy import (
    URL,
    Connection,
    Double,
    Engine,
    create_engine,
    event,
    exc,
    func,
    make_url,
    select,
)
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.orm import Session, sessionmaker
from sqlalchemy.sql.functions import FunctionElement

from paretoshop.model.errors import InputError
from paretoshop.store.records import UnavailableError

_LOCK_PATIENCE_MS = 30_000
_POSTGRESQL_TIMEOUTS = {"connect_timeout": "5", "tcp_user_timeout": str(_LOCK_PATIENCE_MS)}
_PASSING_STATES = (
    "XX000",  # internal: how PostgreSQL reports a write that a limit on the file's size refused
    "25006",  # read only, as during a failover
)


class Database:
    def __init__(self, url: str) -> None:
        """It connects on first use. Raises `InputError` if the URL cannot be used."""
        try:
            self.engine = reader = _create_engine(make_url(url))
        except (exc.ArgumentError, ImportError, ValueError) as error:
            raise InputError(f"the database URL cannot be used: {error}") from None
        if self.engine.dialect.name == "postgresql":
            reader = self.engine.execution_options(isolation_level="REPEATABLE READ")
        self._readers = sessionmaker(reader)
        self._writers = sessionmaker(self.engine.execution_options(writes=True))

    def reading(self) -> AbstractContextManager[Session]:
        """A transaction in which every query sees the same moment."""
        return _transaction(self._readers)

    def writing(self) -> AbstractContextManager[Session]:
        """A transaction that is committed unless its block raises."""
        return _transaction(self._writers)

    def ping(self) -> None:
        """Raises `UnavailableError` unless the database answers."""
        with self.reading() as session:
            session.execute(select(1))

    def close(self) -> None:
        self.engine.dispose()

    def take_turn(self, session: Session, purpose: str) -> None:
        """Wait for the other writers with this purpose. On SQLite, all writers take turns."""
        if self.engine.dialect.name == "postgresql":
            session.execute(select(func.pg_advisory_xact_lock(crc32(purpose.encode()))))


class DatabaseClock(FunctionElement[float]):
    """Seconds since 1970, by the database's clock."""

    type = Double()
    inherit_cache = True


@compiles(DatabaseClock, "sqlite")
def _sqlite_clock(*_arguments: object, **_options: object) -> str:
    return "((julianday('now') - julianday('1970-01-01')) * 86400)"


@compiles(DatabaseClock, "postgresql")
def _postgresql_clock(*_arguments: object, **_options: object) -> str:
    return "date_part('epoch', statement_timestamp())"


def _create_engine(address: URL) -> Engine:
    compact_json = partial(json.dumps, separators=(",", ":"))
    create = partial(create_engine, json_serializer=compact_json, hide_parameters=True)
    if address.get_backend_name() == "sqlite":
        engine = create(address)
        event.listen(engine, "connect", _configure_sqlite)
        event.listen(engine, "begin", _begin_sqlite)
    elif address.get_backend_name() in ("postgresql", "postgres"):
        query = _POSTGRESQL_TIMEOUTS | dict(address.query)
        engine = create(address.set(drivername="postgresql", query=query), pool_pre_ping=True)
        # Ahead of SQLAlchemy's own first queries, which need the encoding.
        event.listen(engine, "connect", _configure_postgresql, insert=True)
    else:
        raise ValueError("it should start with postgresql://, postgres:// or sqlite:///")
    return engine


@contextmanager
def _transaction(sessions: sessionmaker[Session]) -> Iterator[Session]:
    try:
        with sessions.begin() as session:
            yield session
    except exc.TimeoutError as error:
        raise UnavailableError("every connection is in use") from error
    except exc.DBAPIError as error:
        if _may_pass(error):
            raise UnavailableError(str(error.orig)) from error
        raise


def _may_pass(error: exc.DBAPIError) -> bool:
    """Whether the trouble is the database's own, and not the statement's."""
    return (
        isinstance(error, exc.OperationalError)
        or error.connection_invalidated
        or getattr(error.orig, "sqlstate", None) in _PASSING_STATES
    )


def _configure_postgresql(connection: Any, _record: object) -> None:
    from paretoshop.store.encodings import admit_any_text  # SQLite need not load the driver

    admit_any_text(connection)
    # Or a worker that freezes within a transaction would keep its run locked for ever.
    connection.cursor().execute(f"SET idle_in_transaction_session_timeout = {_LOCK_PATIENCE_MS}")
    connection.commit()


def _configure_sqlite(connection: sqlite3.Connection, _record: object) -> None:
    connection.isolation_level = None  # the driver would begin no transaction for reads or DDL
    connection.execute(f"PRAGMA busy_timeout = {_LOCK_PATIENCE_MS}")
    _switch_to_wal(connection)
    connection.execute("PRAGMA synchronous = NORMAL")
    connection.execute("PRAGMA foreign_keys = ON")


def _switch_to_wal(connection: sqlite3.Connection) -> None:
    # When two processes switch a new file at once, SQLite refuses one instead of making it wait.
    deadline = monotonic() + _LOCK_PATIENCE_MS / 1000
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            return
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or monotonic() > deadline:
                raise
        sleep(0.01)


def _begin_sqlite(connection: Connection) -> None:
    # A writer takes the lock at once: one that asked for it later would fail instead of waiting.
    writes = connection.get_execution_options().get("writes")
    connection.exec_driver_sql("BEGIN IMMEDIATE" if writes else "BEGIN")
