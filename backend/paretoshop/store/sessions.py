"""The browsers that are signed in. Every server on the database sees the same ones."""

from sqlalchemy import delete, insert, select

from paretoshop.store.database import Database, DatabaseClock
from paretoshop.store.tables import SessionRow


class Sessions:
    def __init__(self, database: Database) -> None:
        self._database = database

    def begin(self, digest: str, seconds: float) -> None:
        """Store a session that lasts `seconds`, and forget those that have run out."""
        with self._database.writing() as transaction:
            connection = transaction.connection()
            connection.execute(delete(SessionRow).where(SessionRow.ends <= DatabaseClock()))
            ends = DatabaseClock() + seconds
            connection.execute(insert(SessionRow).values(digest=digest, ends=ends))

    def is_live(self, digest: str) -> bool:
        live = select(SessionRow.digest).where(SessionRow.ends > DatabaseClock())
        with self._database.reading() as transaction:
            return transaction.scalar(live.where(SessionRow.digest == digest)) is not None

    def end(self, digest: str) -> None:
        with self._database.writing() as transaction:
            transaction.connection().execute(delete(SessionRow).where(SessionRow.digest == digest))
