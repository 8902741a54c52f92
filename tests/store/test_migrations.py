import subprocess
import sys
from contextlib import ExitStack, closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import select, text

from paretoshop.model.errors import InputError
from paretoshop.store.database import Database
from paretoshop.store.migrations import open_store
from paretoshop.store.tables import MigrantsRow, Table
from tests.release.stored import DATABASES, restore
from tests.support.runs import flow_shop


def test_migrations_give_the_declared_tables(store):
    with store.database.reading() as session:
        assert (
            compare_metadata(MigrationContext.configure(session.connection()), Table.metadata) == []
        )


OPEN_WHEN_TOLD = """
import sys
from paretoshop.store.migrations import open_store
print(flush=True)
open_store(sys.stdin.read()).runs.page(1, 0)
"""


def test_processes_that_start_at_once_all_get_a_migrated_database(database_url):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with ExitStack() as stack:
        command = [sys.executable, "-c", OPEN_WHEN_TOLD]
        processes = [stack.enter_context(subprocess.Popen(command, **pipes)) for _ in range(3)]
        for process in processes:
            process.stdout.readline()
            process.stdin.write(database_url)
        for process in processes:
            process.stdin.close()
    assert [process.returncode for process in processes] == [0, 0, 0]


def test_opening_again_keeps_the_data(store):
    record = store.instances.add(flow_shop())
    again = open_store(store.url)
    assert again.instances.get(record.id) == record
    assert again.instances.load(record.id) == flow_shop()
    again.close()


def test_migrants_on_their_way_are_kept(database_url):
    restore(DATABASES / "0007", database_url)
    with closing(Database(database_url)) as database, database.writing() as session:
        parcels = "INSERT INTO migrants SELECT run_id, number, :sent FROM islands WHERE number = 1"
        session.execute(text(parcels), {"sent": b"parcel"})
    with closing(open_store(database_url)) as store, store.database.reading() as session:
        [row] = session.scalars(select(MigrantsRow))
        assert (row.island, row.generation, row.schedules) == (1, 0, b"parcel")


def test_a_database_from_a_newer_version_is_refused(store):
    with store.database.writing() as session:
        session.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(InputError, match="newer version"):
        open_store(store.url)


def test_a_file_that_is_no_database_is_refused(tmp_path):
    (tmp_path / "notes").write_text("not a database, but long enough to look for a header in")
    with pytest.raises(InputError, match="notes: file is not a database"):
        open_store(f"sqlite:///{tmp_path}/notes")


@pytest.mark.parametrize("url", ["nonsense", "nosuchdb://here"])
def test_a_bad_url_is_refused(url):
    with pytest.raises(InputError, match="database URL"):
        open_store(url)
