"""Calendar dates as people write them. Whether the day or the month is first is never guessed."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime, time
from typing import NamedTuple

from paretoshop.formats.tables.notation.date_words import hour_of_day, is_weekday, month_number
from paretoshop.model.errors import quoted

_TIME = (
    r"(?:(?:T|,? +)(?P<hour>\d\d?)[:h](?P<minute>\d\d)(?::(?P<second>\d\d)(?:\.\d+)?)?"
    r" ?(?:(?P<half>[ap]m)|(?P<offset>Z|[-+]\d\d:\d\d))?)?"
)
_WEEKDAY = r"(?:(?P<weekday>[^\W\d]{2,})(?:-feira)?\.?,? )??"
_GAP = r"(?:[-/. ,]+| de )"
_NAMED_MONTH, _YEAR = r"(?P<name>[^\W\d]{3,})", r"(?P<year>\d{4}|\d\d)"
_FORMS = [
    re.compile(_WEEKDAY + form + _TIME, re.IGNORECASE)
    for form in (
        r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
        r"(?P<year>20[2-9]\d)(?P<month>0[1-9]|1[0-2])(?P<day>[0-2]\d|3[01])",
        rf"(?P<first>\d\d?)(?P<mark>[-/.]) ?(?P<next>\d\d?)(?P=mark) ?{_YEAR}",
        rf"(?P<day>\d\d?)(?:st|nd|rd|th|er)?{_GAP}{_NAMED_MONTH}{_GAP}{_YEAR}",
        rf"{_NAMED_MONTH}{_GAP}(?P<day>\d\d?)(?:st|nd|rd|th)?{_GAP}{_YEAR}",
    )
]
_MAX_LENGTH = 60
ORDERS = {"day_first": "Day first", "month_first": "Month first"}


class OpenOrderError(ValueError):
    """A date that has two readings."""


def is_date(cell: str) -> bool:
    """Whether the cell is written as a date, be it one that does not exist."""
    parts = _parts(cell)
    if parts and "weekday" in parts and "name" in parts:  # `Lot 1 - Part 21` has that form too
        return bool(is_weekday(parts["weekday"]) or month_number(parts["name"]))
    return parts is not None


def is_midnight(moment: date) -> bool:
    """Whether it has a time of day that a spreadsheet cannot tell from none."""
    return isinstance(moment, datetime) and moment.timetz() == time()


class DateStyle(NamedTuple):
    """One file's way of writing dates."""

    order: str | None

    @classmethod
    def shown_by(cls, cells: Iterable[str]) -> "DateStyle":
        """A cell such as 25/04/2027 settles what 03/04/2027 means."""
        shown = {order for cell in cells if len(fits := _readings(cell)) == 1 for order in fits}
        return cls(shown.pop() if len(shown) == 1 else None)

    def value(self, cell: str) -> date:
        """A `datetime` if the cell has a time of day. Raises `ValueError` with the cause."""
        values = _readings(cell)
        if self.order in values:
            return values[self.order]
        if not values or self.order:
            order = f" with the {self.order.replace('_', ' ')}" if values and self.order else ""
            raise ValueError(f"{quoted(cell)} is not a date{order}")
        first, *others = set(values.values())
        if others:
            raise OpenOrderError(
                f"{quoted(cell)} could be {values['day_first']:%d %B} or "
                f"{values['month_first']:%d %B}; set the option 'dates' to day_first or month_first"
            )
        return first


def _parts(cell: str) -> dict[str, str] | None:
    if len(cell) > _MAX_LENGTH:
        return None
    match = next(filter(None, (form.fullmatch(cell) for form in _FORMS)), None)
    return {name: text for name, text in match.groupdict().items() if text} if match else None


def _readings(cell: str) -> dict[str, date]:
    """The cell's value under each order that it fits."""
    parts = _parts(cell)
    if parts is None or ("weekday" in parts and not is_weekday(parts["weekday"])):
        return {}
    if "first" in parts:
        pairs = [(parts["next"], parts["first"]), (parts["first"], parts["next"])]
    else:
        pairs = [(parts.get("month") or str(month_number(parts["name"]) or 0), parts["day"])] * 2
    year = int(parts["year"]) + (2000 if len(parts["year"]) == 2 else 0)
    values: dict[str, date] = {}
    for order, (month, day) in zip(ORDERS, pairs, strict=True):
        with suppress(ValueError):
            value = date(year, int(month), int(day))
            values[order] = datetime.combine(value, _time(parts)) if "hour" in parts else value
    return values


def _time(parts: dict[str, str]) -> time:
    hour = hour_of_day(int(parts["hour"]), parts.get("half"))
    offset = time.fromisoformat(f"00:00{parts.get('offset', '').upper()}").tzinfo
    return time(hour, int(parts["minute"]), int(parts.get("second", 0)), tzinfo=offset)
