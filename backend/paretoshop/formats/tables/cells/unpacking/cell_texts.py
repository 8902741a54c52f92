"""A workbook's values as the text that a person would type for them."""

from datetime import date, time, timedelta
from math import isfinite

# Only a number with decimals stays a number. `{"amount": "3 h"}` is one that is shown with a unit.
Cell = str | float | dict[str, str]

_EXACT_WHOLE_NUMBERS = 2**53
_REMEMBERED = 2**16
_SHOWN = ".15g"  # as in a spreadsheet, which shows 0.1 + 0.2 as 0.3
_SERIAL_NOISE = 0.05  # seconds; half an hour may be stored as 0.020833 days


class CellTexts(dict[object, Cell]):
    """`cell_text` by value, remembered. It takes a third of the time that `lru_cache` does."""

    def __missing__(self, value: object) -> Cell:
        text = cell_text(value)
        if len(self) < _REMEMBERED and value not in (0, 1):  # as keys, these equal False and True
            self[value] = text
        return text


def cell_text(value: object) -> str | float:
    if isinstance(value, float):
        if value.is_integer() and abs(value) <= _EXACT_WHOLE_NUMBERS:
            return str(int(value))
        return float(format(value, _SHOWN)) if isfinite(value) else str(value)
    if isinstance(value, time):
        value = timedelta(0, value.second, value.microsecond, 0, value.minute, value.hour)
    if isinstance(value, timedelta):
        return clock_text(value.total_seconds())
    return value.isoformat() if isinstance(value, date) else str(value).strip()


def clock_text(seconds: float) -> str:
    """A duration, to the millisecond.

    >>> clock_text(93_600), clock_text(0.4)
    ('26:00:00', '0:00:00.4')
    """
    if (whole := 60 * round(seconds / 60)) and abs(seconds - whole) < _SERIAL_NOISE:
        seconds = whole
    minutes, milliseconds = divmod(round(abs(seconds) * 1000), 60_000)
    rest = f"{milliseconds / 1000:06.3f}".rstrip("0").rstrip(".")
    return f"{'-' if seconds < 0 else ''}{minutes // 60}:{minutes % 60:02}:{rest}"
