"""Storing any text in a PostgreSQL database, whatever encoding it was created with.

A database in LATIN1 has no "€". Text that it cannot hold is stored as a mark and a JSON string,
which is ASCII, and is turned back as it is read. All other text is stored as it is.
"""

import json
from typing import Any

from psycopg import Connection
from psycopg.abc import Buffer
from psycopg.types.string import StrDumperUnknown, TextLoader

_MARK = "\x1bjson:"


def admit_any_text(connection: Connection[Any]) -> None:
    """Set a new connection up, before its first query."""
    stored = connection.info.parameter_status("server_encoding")
    takes_any = stored in ("UTF8", "SQL_ASCII")  # which keeps whatever bytes it is given
    spoken = "UTF8" if takes_any else stored
    connection.execute("SELECT set_config('client_encoding', %s, false)", [spoken])
    if not takes_any:
        connection.adapters.register_dumper(str, _EscapingDumper)
        for kind in ("text", "varchar"):
            connection.adapters.register_loader(kind, _UnescapingLoader)


class _EscapingDumper(StrDumperUnknown):
    def dump(self, obj: str) -> "Buffer | None":  # in psycopg 3.2, Buffer is itself a string
        fits = obj.encode(self._encoding, "replace").decode(self._encoding) == obj
        is_plain = fits and not obj.startswith(_MARK)
        return super().dump(obj if is_plain else _MARK + json.dumps(obj))


class _UnescapingLoader(TextLoader):
    def load(self, data: Buffer) -> str:
        text = str(super().load(data))
        return json.loads(text.removeprefix(_MARK)) if text.startswith(_MARK) else text
