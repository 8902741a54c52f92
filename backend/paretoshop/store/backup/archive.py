"""The backup file: JSON Lines in gzip, whose checksum shows damage and a missing end.

{"format": "paretoshop-backup", "revision": "0007", "made_at": "2027-01-04T06:00:00+00:00"}
{"table": "costs", "columns": ["name", "amount"]}
["late_day", 12.5]
{"table": ...
{"rows": 1}
"""

import gzip
import json
import zlib
from collections.abc import Iterable, Iterator
from typing import IO, Any, NamedTuple

from paretoshop.store.tables import now

Row = list[Any]

_FORMAT = "paretoshop-backup"
_LONGEST_HEADING = 1000
_FAST = 1  # of zlib's levels; a backup keeps a transaction open


class BadArchiveError(Exception):
    """Its message completes a sentence that begins with the file's name."""


class Section(NamedTuple):
    table: str
    columns: list[str]
    rows: Iterable[Row]


def write_archive(file: IO[bytes], revision: str, sections: Iterable[Section]) -> None:
    with gzip.GzipFile("", "wb", _FAST, file) as packed:

        def write(line: object) -> None:
            packed.write(json.dumps(line, separators=(",", ":")).encode() + b"\n")

        write({"format": _FORMAT, "revision": revision, "made_at": now().isoformat()})
        count = 0
        for table, columns, rows in sections:
            write({"table": table, "columns": columns})
            for row in rows:
                write(row)
                count += 1
        write({"rows": count})  # a backup that fails midway still ends as valid gzip


class ArchiveReader:
    """Reads a line at a time. Any step may raise `BadArchiveError`, the very last one too."""

    def __init__(self, file: IO[bytes]) -> None:
        self._packed = gzip.GzipFile(fileobj=file, mode="rb")
        self._line_count = self._row_count = 0
        self._line: Any = None
        self._advance(_LONGEST_HEADING)
        if not isinstance(self._line, dict) or self._line.get("format") != _FORMAT:
            raise BadArchiveError("is not a backup of ParetoShop")
        self.revision: str = str(self._line.get("revision"))

    def sections(self) -> Iterator[Section]:
        """Each section's rows must be read before the next section."""
        self._advance()
        while True:
            match self._line:
                case {"table": str(table), "columns": list(columns)}:
                    yield Section(table, columns, self._rows())
                case {"rows": self._row_count}:
                    self._advance()  # to the end, where the checksum is
                    if self._line is not None:
                        raise self.damaged("something follows its end")
                    return
                case None:
                    raise self._cut_short()
                case _:
                    raise self.damaged("a line is missing or out of place")

    def damaged(self, cause: object) -> BadArchiveError:
        return BadArchiveError(f"is damaged, at line {self._line_count:,} or before: {cause}")

    def _cut_short(self) -> BadArchiveError:
        return BadArchiveError(f"is cut short, after {self._row_count:,} rows")

    def _rows(self) -> Iterator[Row]:
        self._advance()
        while isinstance(self._line, list):
            self._row_count += 1
            yield self._line
            self._advance()

    def _advance(self, longest: int = -1) -> None:
        self._line_count += 1
        try:
            text = self._packed.readline(longest)
            self._line = json.loads(text) if text else None
        except EOFError:
            raise self._cut_short() from None
        except (gzip.BadGzipFile, zlib.error, ValueError, RecursionError) as error:
            if self._line_count > 1 or isinstance(error, zlib.error):
                raise self.damaged(error) from None
        except OSError as error:
            raise BadArchiveError(f"cannot be read: {error.strerror}") from None
