"""Tardiness as a customer feels it: the working time, and the pauses since the promised date.

    working time   ──── Friday ────┤                   ├─ Monday ──
                                  due                    completion
    calendar time  ────────────────┼── excused ──┬─────┴──┤
                                              promised

A job that is promised for Saturday is due on Friday evening, and the pause until then is *excused*.
"""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import cached_property
from math import floor
from typing import Protocol

import numpy as np

from paretoshop.model.calendar import DAY
from paretoshop.model.errors import InputError
from paretoshop.model.instance import Instance
from paretoshop.model.numbers import Exact, exact
from paretoshop.model.timeline import Timeline
from paretoshop.model.working_week import Seconds

_MOST_WORKING_DAYS = 36_500  # on either side of time 0; pauses beyond them are not counted


class _Outcome(Protocol):
    @property
    def completion(self) -> Exact: ...
    @property
    def due(self) -> Exact | None: ...


class CalendarTardiness:
    """That of the named jobs, or of all open ones. Nothing is worked out until it is asked for."""

    def __init__(self, instance: Instance, names: Sequence[str] | None = None) -> None:
        self._instance, self._names = instance, names

    @cached_property
    def timeline(self) -> Timeline:
        timeline = Timeline.of(self._instance.calendar)
        if timeline is None:
            raise InputError("objectives: lateness by the calendar needs a calendar with a start")
        return timeline

    @property
    def unit(self) -> Fraction:
        """The plan's unit of time in that of the values: a working day is part of a whole day."""
        timeline = self.timeline
        return Fraction(timeline.day_seconds, DAY) if timeline.counts_days else Fraction(1)

    @cached_property
    def excused(self) -> Seconds:
        """By job: the pauses from time 0 to its promised date."""
        timeline, by_name = self.timeline, {job.name: job for job in self._instance.open_jobs}
        jobs = [by_name[name] for name in self._names or by_name]
        dues = [job.due or 0 for job in jobs]
        excused = timeline.paused_by(self._seconds(map(exact, dues)))
        promises = zip(timeline.standing_promises(jobs), timeline.ends(dues), strict=True)
        for index, (promise, due) in enumerate(promises):
            if promise and due and (promised := timeline.due_moment(promise)):
                excused[index] += timeline.elapsed(due, promised)
        return excused

    def of(self, outcomes: Sequence[_Outcome]) -> list[Fraction]:
        """Each job's, given their outcomes in the same order."""
        ends = self._seconds(each.completion for each in outcomes)
        paused = self.timeline.paused_by(ends.clip(min=1))  # no job ends before the plan starts
        counted = np.maximum(0, paused - self.excused).tolist()
        per_second = Fraction(1, self.timeline.unit_seconds)
        return [
            (Fraction(job.completion) - Fraction(job.due) + pause * per_second) * self.unit
            if job.due is not None and job.completion > job.due
            else Fraction(0)
            for job, pause in zip(outcomes, counted, strict=True)
        ]

    def pauses(self, until: Fraction) -> tuple[Seconds, Seconds]:
        """The seconds of work before each pause up to a time, and all pauses' sum by its end."""
        [last] = self._seconds([until])
        cuts = self.timeline.cuts(0, max(1, int(last)))
        return cuts, self.timeline.paused_by(cuts + 1)

    def _seconds(self, times: Iterable[Exact | Fraction]) -> Seconds:
        """To the nearest second, as dates are."""
        unit, reach = self.timeline.unit_seconds, _MOST_WORKING_DAYS * self.timeline.day_seconds
        seconds = (floor(2 * unit * Fraction(time) + 1) // 2 for time in times)
        return np.array([max(-reach, min(reach, each)) for each in seconds], np.int64)
