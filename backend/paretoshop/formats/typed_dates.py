"""Single dates as a person types and reads them in a form.

As in an import, 00:00 counts as no time of day, because spreadsheets add it to every date. So
midnight itself is written as 24:00 of the day before.
"""

import re
from collections.abc import Sequence
from datetime import date, datetime, timedelta
from functools import cache

from paretoshop.formats.tables.notation.dates import (
    DateStyle,
    OpenOrderError,
    is_date,
    is_midnight,
)
from paretoshop.model.calendar import written_date
from paretoshop.model.errors import quoted
from paretoshop.model.timeline import Timeline

_ONE_DAY = timedelta(1)
_DOTTED = re.compile(r"\d\d?\. ?\d\d?\.", re.ASCII)
_FULL_YEAR = re.compile(r"\d{4}", re.ASCII)  # 27-03-15 does not tell the year from the day
_END_OF_DAY = re.compile(r"[ T]24:00(:00)?$")
_EXAMPLE = "2026-12-21 or 2026-12-21 09:30"


def read_date(text: str) -> date:
    """A `datetime` if it has a time of day. Raises `ValueError` with the cause.

    >>> read_date("3.4.2027 9:30"), read_date("3/25/2027 00:00")
    (datetime.datetime(2027, 4, 3, 9, 30), datetime.date(2027, 3, 25))
    """
    text = text.strip()
    written, ends_the_day = _END_OF_DAY.subn(" 00:00", text)
    if not (is_date(written) and _FULL_YEAR.search(written)):
        raise ValueError(f"{quoted(text)} is not a date such as {_EXAMPLE}")
    try:
        moment = DateStyle("day_first" if _DOTTED.search(written) else None).value(written)
    except OpenOrderError:
        cause = "does not tell the day from the month"
        raise ValueError(f"{quoted(text)} {cause}; write a date such as {_EXAMPLE}") from None
    if not (isinstance(moment, datetime) and is_midnight(moment)):
        return moment
    if ends_the_day and moment.date() == date.max:
        raise ValueError(f"{quoted(text)} lies outside the years 1 to 9999")
    return moment + _ONE_DAY if ends_the_day else moment.date()


def typed_date(moment: date) -> str:
    """The text that `read_date` reads back as this moment.

    >>> typed_date(datetime(2027, 4, 3))
    '2027-04-02 24:00'
    """
    if is_midnight(moment) and moment != datetime.min:
        return f"{(moment - _ONE_DAY).isoformat()[:10]} 24:00"
    return written_date(moment).replace("T", " ")


def written_dates(timeline: Timeline, times: Sequence[float], *, is_due: bool) -> list[str | None]:
    """Each without its time of day if the date alone says the same."""
    span_of = cache(timeline.day_span)

    def written(time: float, moment: datetime) -> str:
        # A night shift ends on the day after its own.
        for day in moment.date(), max(moment.date(), date.min + _ONE_DAY) - _ONE_DAY:
            begin, end = span_of(day)
            if begin < end and abs((end if is_due else begin) - time) * timeline.unit_seconds < 0.5:
                return day.isoformat()
        return typed_date(timeline.unambiguous(moment))

    moments = timeline.ends(times) if is_due else timeline.starts(times)
    pairs = zip(times, moments, strict=True)
    return [written(time, moment) if moment else None for time, moment in pairs]
