"""`paretoshop backup` and `restore`, as commands."""

import os
import subprocess
import sys
from contextlib import closing

import pytest
from click.testing import CliRunner

from paretoshop.cli import main
from paretoshop.store.migrations import open_store
from tests.support.runs import flow_shop
from tests.support.server import free_port


@pytest.fixture(autouse=True)
def instance(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in [name for name in os.environ if name.startswith("PARETOSHOP_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("PARETOSHOP_DATA_DIR", str(tmp_path))
    with closing(open_store("sqlite:///paretoshop.db")) as store:
        return store.instances.add(flow_shop(name="Week 5 – €"))


def run(*arguments, **settings):
    env = {f"PARETOSHOP_{name.upper()}": value for name, value in settings.items()}
    result = CliRunner().invoke(main, arguments, env=env, catch_exceptions=False)
    return result.exit_code, result.stderr


def test_a_pipe_moves_an_embedded_store_to_postgresql(instance, postgres):
    url, program = postgres.new_database(), [sys.executable, "-m", "paretoshop"]
    backup = subprocess.run([*program, "backup", "-"], capture_output=True, check=True).stdout
    env = os.environ | {"PARETOSHOP_DATABASE_URL": url}
    done = subprocess.run([*program, "restore", "-"], input=backup, env=env, capture_output=True)
    assert b"instances: 1, runs: 0" in done.stderr
    assert b":***@" in done.stderr
    with closing(open_store(url)) as store:
        assert store.instances.get(instance.id) == instance


def test_nothing_is_overwritten_unless_told():
    assert run("backup", "monday")[0] == 0
    for command in ("backup", "restore"):
        status, message = run(command, "monday")
        assert (status, "add --replace" in message) == (2, True)
        assert run(command, "monday", "--replace")[0] == 0
    status, message = run("backup", "paretoshop.db", "--replace")
    assert (status, "is the database" in message) == (2, True)


def test_a_backup_that_fails_leaves_the_last_one_and_nothing_else(tmp_path):
    run("backup", "monday")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    away = f"postgresql://me:secret@127.0.0.1:{free_port()}/shop"
    status, message = run("backup", "monday", "--replace", database_url=away)
    assert (status, "cannot back up" in message, "secret" in message) == (1, True, False)
    status, message = run("backup", "monday", "--replace", database_url="sqlite:///typo.db")
    assert (status, "holds no data" in message) == (2, True)
    status, message = run("backup", "nowhere/monday")
    assert (status, "cannot write nowhere/monday" in message) == (1, True)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_cut_file_is_named(tmp_path):
    run("backup", "monday")
    (tmp_path / "cut").write_bytes((tmp_path / "monday").read_bytes()[:-20])
    status, message = run("restore", "cut", "--replace")
    assert status == 2
    assert message.startswith("Error: cut is cut short")
