"""Which of PostgreSQL's errors are waited out."""

from contextlib import closing

import pytest
from sqlalchemy import exc, text

from paretoshop.store.database import Database
from paretoshop.store.records import UnavailableError


@pytest.mark.parametrize(
    ("condition", "raised"),
    [
        ("disk_full", UnavailableError),
        ("internal_error", UnavailableError),
        ("read_only_sql_transaction", UnavailableError),
        ("unique_violation", exc.IntegrityError),
        ("in_failed_sql_transaction", exc.InternalError),
    ],
)
def test_the_databases_own_trouble_is_an_outage(postgres, condition, raised):
    with (
        closing(Database(postgres.new_database())) as database,
        pytest.raises(raised),
        database.writing() as session,
    ):
        session.execute(text(f"DO $$ BEGIN RAISE {condition}; END $$"))
