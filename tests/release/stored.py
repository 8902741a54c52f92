"""The databases of past releases: a folder each, with its SQL and the API's replies at the time."""

import csv
import io
import json
import re
import shutil
import sqlite3
from contextlib import closing, contextmanager
from pathlib import Path
from types import SimpleNamespace

import psycopg
from fastapi.testclient import TestClient
from sqlalchemy import make_url

from paretoshop.api.app import create_app

DATABASES = Path(__file__).with_name("databases")


def restore(folder, url):
    """Fill an empty database without any of today's code, so that it is as the release left it."""
    address = make_url(url)
    if address.get_backend_name() == "sqlite" and (folder / "paretoshop.db").exists():
        shutil.copy(folder / "paretoshop.db", address.database)  # the very file that it wrote
        return
    names = (f"{address.get_backend_name()}.sql", "rows.sql")
    script = "".join((folder / name).read_text("utf-8") for name in names)
    if address.get_backend_name() == "sqlite":
        with closing(sqlite3.connect(address.database)) as connection:
            connection.executescript(script)
    else:
        with psycopg.connect(url) as connection:
            connection.execute(re.sub(r"\bX'([0-9a-f]*)'", r"'\\x\1'", script))


@contextmanager
def api_without_workers(store):
    app = create_app(store, SimpleNamespace(compiling=False, wake=lambda: None))
    with TestClient(app, base_url="http://localhost/api/v1") as api:
        api.event_hooks["response"] = [_check]
        yield api


def _check(response):
    assert response.is_success, f"{response.url}: {response.read()}"


def fetch(api, path):
    reply = api.get(path)
    if reply.headers["content-type"].startswith("text/csv"):
        return list(csv.DictReader(io.StringIO(reply.content.decode("utf-8-sig"))))
    return reply.json()


def lost_since(folder, api):
    replies = map(json.loads, (folder / "replies.jsonl").read_text("utf-8").splitlines())
    return [loss for path, then in replies for loss in losses(then, fetch(api, path), path)]


def losses(then, now, place=""):
    """Where `now` lacks or changes something of `then`. Further fields are welcome."""
    if isinstance(then, dict) and isinstance(now, dict):
        for key, value in then.items():
            if key in now:
                yield from losses(value, now[key], f"{place}.{key}")
            else:
                yield f"{place}.{key} is gone"
    elif isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        for index, pair in enumerate(zip(then, now, strict=True)):
            yield from losses(*pair, f"{place}[{index}]")
    elif then != now:
        yield f"{place} was {then!r}, and is {now!r}"
