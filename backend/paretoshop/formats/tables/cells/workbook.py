"""Workbooks (xlsx, xls, ods) as sheets.

A sparse sheet of a few kilobytes can make the parser ask for gigabytes and abort, so it runs in a
process of its own. That is a new interpreter, not a fork, which threads would make unsafe.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path

import psutil

from paretoshop.formats.scratch import NO_ROOM, ScratchSpaceError
from paretoshop.formats.tables.sheets import Row, Sheet, StoredAmount, StoredNumber
from paretoshop.model import limits
from paretoshop.model.errors import InputError

_PARSER = Path(__file__).with_name("workbook_parser.py")
_PACKAGE_ROOT = Path(__file__).parents[4]
_LIKE_THOUSANDS = re.compile(r"(\.\d{3}) ")
_WATCH_SECONDS = 0.02
_PATIENCE = 6  # the limit is on processor time, of which a busy machine gives only a share
_TURNS = threading.BoundedSemaphore(2)  # so that many uploads cannot multiply the cap
_ADVICE = "delete stray cells far from the table, or save the sheet as CSV"
_TOO_LARGE = (
    f"the workbook is damaged, or needs more than the limit of "
    f"{limits.MAX_WORKBOOK_MEMORY // 2**20} MB of memory; {_ADVICE}"
)


def workbook_sheets(
    data: bytes, room: int, wanted: Collection[str], decimal: str | None
) -> list[Sheet]:
    """Of the hidden sheets, only those `wanted` have rows. `decimal` is the option of that name.

    Raises `InputError` if they and the visible ones have more than `room` cells.
    """
    with _TURNS:
        try:
            text = _parsed(data, room, wanted)
        except OSError as error:
            # With no room at all, Python says that it finds no folder for temporary files.
            if error.errno in NO_ROOM or "temporary directory" in str(error):
                raise ScratchSpaceError(error) from error
            raise
        reply = json.loads(
            text,
            parse_float=StoredNumber,
            object_hook=lambda part: _amount(part["amount"], decimal) if "amount" in part else part,
        )
    match reply.get("refusal"):
        case None:
            return [
                Sheet(
                    name,
                    list(map(Row, numbers, cells)),
                    hidden=hidden,
                    stored_name=name,
                    hidden_rows=rows,
                    hidden_columns=columns,
                )
                for name, hidden, numbers, cells, rows, columns in reply["sheets"]
            ]
        case "memory":
            raise InputError(_TOO_LARGE)
        case "cells":
            raise InputError(
                f"the workbook has more than the limit of {limits.MAX_CELLS:,} cells; {_ADVICE}"
            )
        case cause:
            raise InputError(f"the file is not a readable xlsx, xls or ods workbook ({cause})")


def _amount(text: str, decimal: str | None) -> StoredAmount:
    """Spelt so that it has one reading, which `1.125 h` has not."""
    text = _LIKE_THOUSANDS.sub(r"\g<1>0 ", text)
    return StoredAmount(text.replace(".", ",") if decimal == "comma" else text)


def _parsed(data: bytes, room: int, wanted: Collection[str]) -> bytes:
    """The parser's reply."""
    # The parser imports this copy of the package, wherever it was found.
    paths = filter(None, [str(_PACKAGE_ROOT), os.environ.get("PYTHONPATH")])
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(paths)}
    environment["MALLOC_ARENA_MAX"] = "1"  # a second thread's arena would count against the cap
    command = [sys.executable, "-P", str(_PARSER), str(limits.MAX_WORKBOOK_MEMORY), str(room)]
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as taken:
        given = Path(folder, "workbook")
        given.write_bytes(data)
        quiet = subprocess.DEVNULL
        command += [str(given), json.dumps(list(wanted))]
        with psutil.Popen(
            command, stdin=quiet, stdout=taken, stderr=quiet, env=environment
        ) as parser:
            status = _watched(parser)
        if status in NO_ROOM:
            raise OSError(status, os.strerror(status))
        if status != 0:
            raise InputError(_TOO_LARGE)
        taken.seek(0)
        return taken.read()


def _watched(parser: psutil.Popen) -> int:
    """The exit status. Only Linux enforces the cap that the parser sets itself, hence the watch."""
    deadline = time.monotonic() + _PATIENCE * limits.MAX_WORKBOOK_SECONDS
    while (status := parser.poll()) is None:
        late = time.monotonic() > deadline
        with suppress(psutil.Error):  # it has just ended
            # On Windows, a virtual environment's interpreter only launches the real one.
            family = [parser, *parser.children()] if sys.platform == "win32" else [parser]
            late |= sum(sum(each.cpu_times()[:2]) for each in family) > limits.MAX_WORKBOOK_SECONDS
            if late or sum(each.memory_info().rss for each in family) > limits.MAX_WORKBOOK_MEMORY:
                for each in reversed(family):
                    each.kill()
        if late:
            most = f"{limits.MAX_WORKBOOK_SECONDS} seconds"
            raise InputError(f"the workbook takes more than the limit of {most} to read; {_ADVICE}")
        time.sleep(_WATCH_SECONDS)
    return int(status)
