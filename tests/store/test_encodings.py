"""PostgreSQL databases as they come: in any encoding, and under either name in a URL."""

from contextlib import closing

import psycopg
import pytest

from paretoshop.store.encodings import _MARK
from paretoshop.store.migrations import open_store
from tests.release.stored import DATABASES, api_without_workers, restore
from tests.support.runs import flow_shop

NAMES = ["Week 5 – €", "Müller", "棚 🪑", 'a\\u20ac"', f'{_MARK}"a"']


@pytest.mark.parametrize("encoding", ["SQL_ASCII", "LATIN1", "WIN1252", "EUC_JP"])
def test_any_name_comes_back_as_it_was_given(postgres, encoding):
    with closing(open_store(postgres.new_database(encoding))) as store:
        for name in NAMES:
            instance = flow_shop().model_copy(update={"name": name})
            stored = store.instances.add(instance)
            assert store.instances.get(stored.id).name == name
        assert {record.name for record in store.instances.page(10, 0)[0]} == set(NAMES)


def test_a_clients_own_encoding_narrows_nothing(postgres, monkeypatch):
    url = postgres.new_database()
    monkeypatch.setenv("PGCLIENTENCODING", "LATIN1")
    with closing(open_store(url)) as store:
        stored = store.instances.add(flow_shop(name=NAMES[0]))
        assert store.instances.get(stored.id).name == NAMES[0]


def test_a_released_database_in_latin1_opens_and_takes_any_name(postgres):
    url = postgres.new_database("LATIN1")
    restore(DATABASES / "0003", url)
    with closing(open_store(url)) as store, api_without_workers(store) as api:
        for name in NAMES[:2]:
            api.post("/instances", json=flow_shop(name=name).to_dict())
        names = {instance["name"] for instance in api.get("/instances").json()["items"]}
    assert names >= {"Schreinerei Müller's", *NAMES[:2]}
    with psycopg.connect(url) as connection:  # what fits stays readable for other programs
        assert ("Müller",) in connection.execute("SELECT name FROM instances").fetchall()


@pytest.mark.parametrize("scheme", ["postgres", "postgresql", "postgresql+psycopg"])
def test_each_name_of_postgresql_opens_it(postgres, scheme):
    url = postgres.new_database().replace("postgresql", scheme, 1)
    with closing(open_store(url)) as store:
        assert store.instances.page(1, 0) == ([], 0)
