"""Dates to working time and back, to the second, at a cost that does not grow with the distance.

Working time stands still during a pause, so one time can be two moments: work that *ends* then
ends before the pause, and work that *starts* then starts after it. Times before the calendar's
start are negative, and are counted by the same working week.
"""

from collections.abc import Sequence
from datetime import date, datetime
from fractions import Fraction
from functools import cache
from itertools import pairwise
from typing import Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from paretoshop.model import zones
from paretoshop.model.calendar import DAY, Calendar
from paretoshop.model.clock_changes import ClockChanges
from paretoshop.model.errors import InputError
from paretoshop.model.jobs import AnyJob
from paretoshop.model.numbers import plain
from paretoshop.model.working_week import Seconds, Side, WorkingWeek, wall_time

Moments = list[datetime | None]  # None stands for a moment outside the years 1 to 9999

_FIRST, _LAST = np.datetime64(datetime.min, "s"), np.datetime64(datetime.max, "s")
_MOST_DAYS = date.max.toordinal()


class Timeline:
    """The conversions of a calendar that has a start.

    Moments are local times, as `zones.py` describes them. One that is given raises `InputError`
    if the clocks skip or repeat it.
    """

    def __init__(self, calendar: Calendar) -> None:
        if calendar.start is None:
            raise InputError("calendar.start: is required to turn dates into times")
        self._zone = calendar.zone
        self._week = WorkingWeek(calendar, calendar.start)
        self.clock_changes = ClockChanges(self._week, calendar.zone, calendar.start.year)
        units = {"seconds": 1, "minutes": 60, "hours": 3600, "days": self._week.day_length}
        self._unit = units[calendar.unit]
        self.counts_days = calendar.unit == "days"
        self._origin = self._worked_by(calendar.start)

    @classmethod
    def of(cls, calendar: Calendar | None) -> Self | None:
        """None if there are no dates to convert."""
        return None if calendar is None or calendar.start is None else cls(calendar)

    def due_time(self, due: date | datetime) -> float:
        """A date without a time means the end of that working day."""
        return self._time(self._worked_by(due, whole_day=True))

    def release_time(self, release: date | datetime) -> float:
        """A date without a time means the start of that working day. Never before time 0."""
        return max(0, self._time(self._worked_by(release)))

    def due_moment(self, due: date | datetime) -> datetime | None:
        """A date without a time means the hour at which the shop closes, also on a day off."""
        if isinstance(due, datetime):
            return zones.local_time(due, self._zone)
        closing = np.array([wall_time(due) + self._week.closing])
        return self._datetimes(self.clock_changes.first_passes(closing))[0]

    def promise(self, due: date | datetime) -> date | datetime | None:
        """`due` if it lies outside working hours, so that its working time alone would lose it."""
        moment, [kept] = self.due_moment(due), self.ends([self.due_time(due)])
        return due if moment and kept and self.elapsed(kept, moment) else None

    def falls_on(self, due: date | datetime, time: float) -> bool:
        """Whether a due date means this working time, to the second."""
        try:
            return abs(self.due_time(due) - time) * self._unit < 0.5
        except InputError:  # it names no single moment in this zone
            return False

    def standing_promises(self, jobs: Sequence[AnyJob]) -> list[date | None]:
        """Each job's `promised`, unless `due` or the calendar has been changed without it."""
        falls_on = cache(self.falls_on)
        return [
            job.promised
            if job.promised and job.due is not None and falls_on(job.promised, job.due)
            else None
            for job in jobs
        ]

    def starts(self, times: ArrayLike) -> Moments:
        """When work that starts at each of `times` starts: after a pause."""
        return self._datetimes(self._instants(times, "right"))

    def ends(self, times: ArrayLike) -> Moments:
        """When work that ends at each of `times` ends: before a pause."""
        return self._datetimes(self._instants(times, "left"))

    def periods(self, starts: ArrayLike, ends: ArrayLike) -> tuple[Moments, Moments]:
        """Both ends of pieces of work. One that takes no time does not end before it starts."""
        first, last = self._instants(starts, "right"), self._instants(ends, "left")
        instant = np.where(np.asarray(starts) > 0, last, first)
        first, last = (np.where(first > last, instant, side) for side in (first, last))
        return self._datetimes(first), self._datetimes(last)

    def elapsed(self, first: datetime, last: datetime) -> int:
        """The seconds of real time from one moment to another, pauses included."""
        return zones.elapsed(first, last, self._zone)

    def unambiguous(self, moment: datetime) -> datetime:
        """One of this timeline's moments, in the form in which it can be given back."""
        return zones.unambiguous(moment, self._zone)

    def day_span(self, day: date) -> tuple[float, float]:
        """The times at which a working day starts and ends. They are equal for a day off."""
        return self._time(self._worked_by(day)), self.due_time(day)

    def working_periods(self, until: float, most: int) -> list[tuple[float, float]] | None:
        """The times from 0 to `until`, cut at each pause; None if that takes over `most` cuts."""
        days = self._days_until(until * self._unit)
        if (days.stop - days.start) * len(self._week.worked_by_end) > most:
            return None
        cuts = self.cuts(1, until * self._unit) / self._unit
        pauses = cuts[self._instants(cuts, "left") < self._instants(cuts, "right")]
        edges = [0, *map(plain, pauses.tolist()), until]
        return list(pairwise(edges))

    def cuts(self, since: int, until: float) -> Seconds:
        """The seconds of work after which a shift or a part of one ends, from `since` on."""
        days, week = self._days_until(until), self._week
        openings = np.arange(days.start - 1, days.stop) * week.day_length
        usual = np.add.outer(openings, week.worked_by_end)
        worked = np.unique(usual + self.clock_changes.gained_by(usual)) - self._origin
        return np.asarray(worked[(worked >= since) & (worked < until)])

    def paused_by(self, seconds: Seconds) -> Seconds:
        """The seconds of pause from time 0 to the end of so many seconds of work."""
        instants = self.clock_changes.instants(np.append(seconds, 0) + self._origin, "left")
        return np.asarray(instants[:-1] - instants[-1] - seconds)

    def day_starts(self, until: float, most: int, since: float = 0) -> list[float]:
        """Up to `most` evenly spaced starts of working days, from `since` to `until`."""
        length = self._week.day_length
        first = -int(-self._usual(self._origin + round(since * self._unit)) // length)
        days = range(first, int(self._usual(self._origin + until * self._unit) // length) + 1)
        stride = max(1, -((days.start - days.stop) // most))
        starts = (day * length for day in days[::stride])
        return [self._time(s + int(self.clock_changes.gained_by(float(s)))) for s in starts]

    @property
    def hour(self) -> float:
        """The length of an hour's work."""
        return 3600 / self._unit

    @property
    def unit_seconds(self) -> int:
        """The length of the calendar's unit of time."""
        return self._unit

    @property
    def day_seconds(self) -> int:
        """The length of a working day."""
        return self._week.day_length

    def seconds_at(self, moments: NDArray[np.datetime64]) -> NDArray[np.int64]:
        """The seconds of work from time 0 to each shift's edge, or 0 for an earlier one."""
        worked = self.clock_changes.worked_by(moments.astype("datetime64[s]").astype(np.int64))
        return np.asarray(np.maximum(0, worked - self._origin))

    def _time(self, worked: int) -> float:
        return plain(Fraction(worked - self._origin, self._unit))

    def _days_until(self, seconds: float) -> range:
        first, last = (int(self._usual(self._origin + s) // self.day_seconds) for s in (0, seconds))
        return range(first, last + 1)

    def _usual(self, worked: float) -> float:
        return worked - int(self.clock_changes.gained_within(float(worked)))

    def _worked_by(self, moment: date | datetime, whole_day: bool = False) -> int:
        """The seconds of work from the opening of the first day to `moment`."""
        if isinstance(moment, datetime):
            local = zones.local_time(moment, self._zone)
            wall = wall_time(local)
            if local.fold:
                return self.clock_changes.worked_by_second_pass(wall)
        else:
            wall = wall_time(moment) + self._week.opening + DAY * whole_day
        return int(self.clock_changes.worked_by(np.array(wall)))

    def _instants(self, times: ArrayLike, side: Side) -> Seconds:
        reach = _MOST_DAYS * self._week.day_length
        seconds = np.clip(np.rint(np.asarray(times, float) * self._unit), -reach, reach)
        return self.clock_changes.instants(seconds.astype(np.int64) + self._origin, side)

    def _datetimes(self, instants: Seconds) -> Moments:
        walls, is_second_pass = self.clock_changes.walls(instants)
        times = walls.astype("datetime64[s]")
        possible = (times >= _FIRST) & (times <= _LAST)
        moments = np.where(possible, times, np.datetime64("NaT", "s")).tolist()
        for index in np.flatnonzero(is_second_pass):
            moments[index] = moments[index].replace(fold=1)
        return list(moments)
