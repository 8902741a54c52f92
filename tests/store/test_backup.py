"""A backup holds one moment whole, and a restore that fails changes nothing."""

import gzip
import io
import json
import tracemalloc
from contextlib import closing
from random import Random

import pytest
from sqlalchemy import select, text

from paretoshop.model.errors import InputError
from paretoshop.store.backup import saving
from paretoshop.store.backup.archive import BadArchiveError
from paretoshop.store.backup.restoring import restore_backup
from paretoshop.store.backup.saving import TRANSIENT, back_up
from paretoshop.store.migrations import open_store
from paretoshop.store.records import Checkpoint, Progress
from paretoshop.store.store import Store
from paretoshop.store.tables import MappingRow, Table
from tests.release.stored import DATABASES, api_without_workers, lost_since, restore
from tests.support.runs import claim, flow_shop, work

RELEASES = sorted(DATABASES.iterdir())
OPTIONS = {"algorithm": "fifo", "objectives": ["makespan"], "seed": 1, "params": {}}


def backup_of(store):
    file = io.BytesIO()
    back_up(store.database, file)
    return file.getvalue()


def everything_in(store):
    lasting = [table for table in Table.metadata.sorted_tables if table.name not in TRANSIENT]
    with store.database.reading() as session:
        return {each.name: sorted(map(repr, session.execute(select(each)))) for each in lasting}


@pytest.fixture
def blank(database_url):
    """A store whose database has no tables yet."""
    with closing(Store(database_url)) as store:
        yield store


@pytest.fixture
def embedded(tmp_path):
    """A store with something of every kind."""
    url = f"sqlite:///{tmp_path}/embedded.db"
    restore(RELEASES[-1], url)
    with closing(open_store(url)) as store:
        yield store


def test_every_row_moves_to_the_other_database_and_back(embedded, blank):
    before = everything_in(embedded)
    restore_backup(blank, io.BytesIO(backup_of(embedded)))
    assert everything_in(blank) == before
    embedded.instances.add(flow_shop())
    counts = restore_backup(embedded, io.BytesIO(backup_of(blank)), replace=True)
    assert everything_in(embedded) == before
    assert counts.total() == sum(map(len, before.values())) > 100


@pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)
def test_an_earlier_release_is_saved_as_it_is_and_restored_as_of_today(release, blank, tmp_path):
    url = f"sqlite:///{tmp_path}/old.db"
    restore(release, url)
    with closing(Store(url)) as old:
        backup = backup_of(old)
        with old.database.reading() as session:
            assert (
                session.scalar(text("SELECT * FROM alembic_version"))
                == release.name.partition("-")[0]
            )
    restore_backup(blank, io.BytesIO(backup))
    with api_without_workers(blank) as api:
        assert lost_since(release, api) == []


def test_a_backup_shows_nothing_that_is_written_meanwhile(store, monkeypatch):
    run = store.queue.add(store.instances.add(flow_shop()).id, OPTIONS)
    before, section = everything_in(store), saving._section

    def section_after_a_write(*arguments):
        store.queue.add(store.instances.add(flow_shop()).id, OPTIONS)
        store.runs.cancel(run.id)
        return section(*arguments)

    monkeypatch.setattr(saving, "_section", section_after_a_write)
    backup = backup_of(store)
    assert everything_in(store) != before
    restore_backup(store, io.BytesIO(backup), replace=True)
    assert everything_in(store) == before


def test_a_running_run_waits_with_its_checkpoint_and_new_ones_queue_behind_it(store):
    instance = store.instances.add(flow_shop())
    running = store.queue.add(instance.id, OPTIONS)
    checkpoint = Checkpoint(bytes(range(256)), Progress(1, 2, 0.1, 0.5, False))
    with store.attempts.batch(claim(store)) as batch:
        batch.begin()
        batch.save(checkpoint)
    restore_backup(store, io.BytesIO(backup_of(store)), replace=True)
    new = store.queue.add(instance.id, OPTIONS)
    assert store.runs.get(running.id).status == "queued"
    with store.attempts.batch(claim(store)) as batch:
        assert batch.begin()[1] == checkpoint
    work(store)
    assert store.runs.get(new.id).status == "finished"


def test_data_is_replaced_only_when_told_and_never_under_a_worker(embedded, store):
    backup = backup_of(embedded)
    restore_backup(store, io.BytesIO(backup))  # empty tables are no data
    kept = store.instances.add(flow_shop())
    with pytest.raises(InputError, match="already holds data; add --replace"):
        restore_backup(store, io.BytesIO(backup))
    store.leases.renew("worker", None, 600)
    with pytest.raises(InputError, match="is in use"):
        restore_backup(store, io.BytesIO(backup), replace=True)
    assert store.instances.get(kept.id) == kept


def test_sessions_and_other_programs_tables_are_no_part_of_a_backup(store):
    store.sessions.begin("digest", 600)
    with store.database.writing() as session:
        session.execute(text("CREATE TABLE wages AS SELECT 7 AS amount"))
    backup = backup_of(store)
    assert b"wages" not in gzip.decompress(backup)
    restore_backup(store, io.BytesIO(backup), replace=True)
    assert not store.sessions.is_live("digest")
    with store.database.reading() as session:
        assert session.scalar(text("SELECT amount FROM wages")) == 7


def with_lines(change):
    return lambda data: gzip.compress(b"".join(change(gzip.decompress(data).splitlines(True))))


def with_text(old, new):
    return with_lines(lambda lines: [line.replace(old, new) for line in lines])


def with_wrong_byte(place):
    return lambda data: data[:place] + bytes([data[place] ^ 0xFF]) + data[place + 1 :]


DAMAGE = [
    (lambda data: b"", "is not a backup"),
    (lambda data: b"SQLite format 3\0" + data, "is not a backup"),
    (lambda data: gzip.compress(b"job,due\n"), "is not a backup"),
    (lambda data: data[: len(data) // 2], "is cut short"),
    (lambda data: data[:-1], "is cut short"),
    (with_lines(lambda lines: lines[:-1]), "is cut short"),
    (with_wrong_byte(3000), "is damaged"),
    (with_wrong_byte(-6), "is damaged.*CRC"),
    (lambda data: data + data, "is damaged.*follows its end"),
    (with_lines(lambda lines: [*lines[:2], *lines[3:]]), "is damaged.*missing"),
    (with_lines(lambda lines: [*lines[:3], *lines[2:]]), "is damaged.*does not fit"),
    (with_lines(lambda lines: [*lines[:2], b"[1]\n", *lines[3:]]), "is damaged.*does not fit"),
    (with_text(b'"table":"runs"', b'"table":"wages"'), "is damaged.*'wages'"),
    (with_text(b'"revision":"0', b'"revision":"9'), "is of a newer version"),
]


def test_a_damaged_file_is_named_and_changes_nothing(embedded, store):
    store.instances.add(flow_shop())
    backup, before = backup_of(embedded), everything_in(store)
    for damage, message in DAMAGE:
        with pytest.raises(BadArchiveError, match=message):
            restore_backup(store, io.BytesIO(damage(backup)), replace=True)
        assert everything_in(store) == before


def test_neither_direction_holds_all_rows_in_memory(store, tmp_path):
    document, count = {"text": Random(1).randbytes(25_000).hex()}, 400
    with store.database.writing() as session:
        session.add_all(MappingRow(document=document) for _ in range(count))
    tracemalloc.start()
    try:
        with (tmp_path / "backup").open("w+b") as file:
            back_up(store.database, file)
            file.seek(0)
            assert restore_backup(store, file, replace=True)["mappings"] == count
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < count * len(json.dumps(document)) / 2
