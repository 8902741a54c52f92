"""A full disk is the server's trouble. The reply must not blame the user's file."""

import sys
import tempfile
from contextlib import contextmanager

import pytest
from click.testing import CliRunner

from paretoshop.cli import main
from tests.support.sheets import xlsx

resource = pytest.importorskip("resource")

JOBS = [["job", "Cut"], *([f"{'order ' * 30}{number}", 1] for number in range(100))]
WORKBOOK = xlsx({"Jobs": JOBS})  # whose cells, unpacked, are larger than the file


@pytest.fixture(autouse=True)
def no_bytecode(monkeypatch):
    """Python 3.11 would keep a file that the limit has cut short, and fail on it ever after."""
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")


@contextmanager
def room_for(size):
    """Meanwhile no file of this process or its children can grow beyond `size` bytes."""
    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, usual[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)


@pytest.mark.parametrize(
    ("content", "room"),
    [
        pytest.param(WORKBOOK, 0, id="no folder"),
        pytest.param(WORKBOOK, 100, id="no room for the workbook"),
        pytest.param(WORKBOOK, len(WORKBOOK), id="no room for its cells"),
        pytest.param(b"job,Cut\nA,1" + b"\n" * 2**20, 100, id="no room for a large upload"),
    ],
)
def test_an_import_can_be_tried_again(api, monkeypatch, content, room):
    monkeypatch.setattr(tempfile, "tempdir", None)  # as in a server that has not yet looked for it
    with room_for(room):
        reply = api.post("/instances/import", files={"file": ("jobs", content)})
    assert reply.status_code == 503, reply.text
    assert "its disk may be full" in reply.json()["detail"]
    assert api.post("/instances/import", files={"file": ("jobs", WORKBOOK)}).is_success


def test_a_command_names_the_cause(tmp_path):
    (path := tmp_path / "jobs.xlsx").write_bytes(WORKBOOK)
    with room_for(100):
        result = CliRunner().invoke(main, ["convert", str(path)])
    assert result.exit_code == 1
    assert result.stderr == "Error: a temporary file cannot be written: File too large\n"
