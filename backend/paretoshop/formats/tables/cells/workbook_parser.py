"""The process that `workbook.py` starts: it prints the cells of a workbook as JSON."""

import gc
import json
import os
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from python_calamine import SheetTypeEnum, SheetVisibleEnum

from paretoshop.formats.scratch import NO_ROOM
from paretoshop.formats.tables.cells.unpacking.books import open_book
from paretoshop.formats.tables.cells.unpacking.markup import Markup
from paretoshop.formats.tables.cells.unpacking.shown_rows import among, filled_columns, shown_rows


def main() -> None:
    memory, room, path, wanted = sys.argv[1:]
    _cap_memory(int(memory))
    gc.disable()  # it would scan the rows again and again, and the process is short-lived
    try:
        reply = json.dumps(
            _content(Path(path), int(room), json.loads(wanted)), check_circular=False
        )
    except MemoryError:
        reply = json.dumps({"refusal": "memory"})
    except Exception as error:  # whatever a damaged file sets off
        _exit_if_disk_is_full(error)
        cause = str(error)[:200] or type(error).__name__
        reply = json.dumps({"refusal": "cells" if "Cell limit exceeded" in cause else cause})
    try:
        print(reply, flush=True)
    except OSError as error:
        _exit_if_disk_is_full(error)
        raise


def _exit_if_disk_is_full(error: Exception) -> None:
    """With the error's number as the status, since the reply goes to a file too."""
    if isinstance(error, OSError) and error.errno in NO_ROOM:
        os._exit(error.errno)


def _cap_memory(size: int) -> None:
    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with suppress(ValueError, OSError):  # macOS may refuse
            resource.setrlimit(resource.RLIMIT_AS, (size, size))


def _content(path: Path, room: int, wanted: list[str]) -> dict[str, object]:
    """A hidden sheet that is not `wanted` comes without its rows, or not at all if it is empty."""
    book = open_book(path, wanted)
    is_hidden = {
        about.name: about.visible != SheetVisibleEnum.Visible
        for about in book.values.sheets_metadata
        if about.typ == SheetTypeEnum.WorkSheet
    }
    names = [name for name, hidden in is_hidden.items() if not hidden or name in wanted]
    unpacked = {}
    with ThreadPoolExecutor(1) as beside:  # the library unpacks values without the GIL
        marking = beside.submit(book.markups, names)
        for name in names:
            unpacked[name] = book.values.get_sheet_by_name(name)
            last_row, last_column = unpacked[name].end or (0, 0)
            if (room := room - (last_row + 1) * (last_column + 1)) < 0:
                return {"refusal": "cells"}
    markups = marking.result()
    sheets = []
    for name, hidden in is_hidden.items():
        if name not in unpacked and book.is_empty(name):
            continue
        values = unpacked.pop(name).to_python(skip_empty_area=False) if name in unpacked else []
        markup = markups.get(name, Markup())
        rows = shown_rows(values, markup)
        columns = filled_columns(rows) if markup.hidden_columns else []
        unseen = among(list(rows), markup.hidden_rows), among(columns, markup.hidden_columns)
        sheets.append([name, hidden, list(rows), list(rows.values()), *unseen])
    return {"sheets": sheets}


if __name__ == "__main__":
    main()
