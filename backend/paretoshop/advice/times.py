"""An instance's times as people say them."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from paretoshop.model.instance import Instance
from paretoshop.model.timeline import Timeline
from paretoshop.model.wording import counted, duration

_HOURS_PER_UNIT = {"seconds": 1 / 3600, "minutes": 1 / 60, "hours": 1}
_DAY = 24


class Gap(NamedTuple):
    """The time between two ends."""

    size: float  # in seconds or, without a unit, in the instance's own numbers
    text: str


class Times:
    """Dates where the calendar has a start, hours where it has a unit, and else bare numbers."""

    def __init__(self, instance: Instance) -> None:
        calendar = instance.calendar
        self.timeline = Timeline.of(calendar)
        self.hour: float | None = None  # in the instance's unit, as is the working day
        self.working_day: float | None = None
        self.calendar_day: float | None = None  # in the unit of lateness by the calendar
        if calendar:
            hours = sum(end - begin for begin, end in calendar.working_day) / 3600
            self.hour = 1 / _HOURS_PER_UNIT.get(calendar.unit, hours)
            self.working_day = hours * self.hour
            self.calendar_day = 1 if calendar.unit == "days" else _DAY * self.hour

    def date(self, time: float | None) -> datetime | None:
        """When work that ends at `time` ends."""
        return self.timeline.ends([time])[0] if self.timeline and time is not None else None

    def moment(self, time: float) -> str:
        """As in "ends Thursday 4 March 11:20", or "ends at 3,045"."""
        date = self.date(time)
        return f"{date:%A} {date.day} {date:%B %H:%M}" if date else f"at {number(time)}"

    def length(self, time: float) -> str:
        """Working time. It is never told in days, which a reader would take for the calendar's."""
        if not self.hour:
            return number(time)
        hours = time / self.hour
        return duration(round(hours * 3600)) if hours < _DAY else counted(round(hours), "hour")

    def calendar_length(self, time: float) -> str:
        """A value of an objective that counts by the calendar."""
        return duration(round(time / (self.calendar_day or 1) * _DAY * 3600))

    def gap(self, earlier: float, later: float) -> str:
        """The time between two ends, with the nights and weekends."""
        return self.gaps([earlier], [later])[0].text

    def gaps(self, earlier: Sequence[float], later: Sequence[float]) -> list[Gap]:
        """`gap` for many pairs of ends at once."""
        sizes = [last - first for first, last in zip(earlier, later, strict=True)]
        if not self.hour:
            return [Gap(size, number(size)) for size in sizes]
        seconds = [round(size / self.hour * 3600) for size in sizes]
        if timeline := self.timeline:
            dated = zip(timeline.ends(earlier), timeline.ends(later), seconds, strict=True)
            seconds = [timeline.elapsed(a, b) if a and b else worked for a, b, worked in dated]
        return [Gap(size, duration(size)) for size in seconds]


def number(value: float) -> str:
    """With at most two decimals, unless that would make it 0.

    >>> number(2975), number(1 / 3), number(0.0004)
    ('2,975', '0.33', '0.0004')
    """
    return f"{value:,.2f}".rstrip("0").rstrip(".") if abs(value) >= 0.01 else f"{value:.2g}"


def listed(phrases: list[str]) -> str:
    """
    >>> listed(["a", "b", "c"])
    'a, b and c'
    """
    return " and ".join(filter(None, [", ".join(phrases[:-1]), *phrases[-1:]]))
