"""From a calendar to `Pauses`, for the packing of either engine."""

from collections.abc import Sequence
from fractions import Fraction
from math import gcd

import numpy as np

from paretoshop.kernels.arrays import Floats
from paretoshop.kernels.pauses import Pauses
from paretoshop.model.calendar_tardiness import CalendarTardiness
from paretoshop.model.instance import Instance
from paretoshop.model.objectives import Objective


class StatedPauses:
    """The pauses up to a `horizon`, in seconds; none unless one of the objectives counts them.

    All times that are given or returned are in the user's numbers.
    """

    def __init__(
        self, instance: Instance, objectives: Sequence[Objective], horizon: Fraction
    ) -> None:
        self._objectives, self._horizon = objectives, horizon
        self._cuts = self._total = self._excused = list[int]()
        self._second = self._value_unit = Fraction(1)
        if any(objective.term.in_calendar for objective in objectives):
            calendar = CalendarTardiness(instance)
            self._cuts, self._total = (each.tolist() for each in calendar.pauses(horizon))
            self._excused = calendar.excused.clip(max=self._all_together).tolist()
            self._second = Fraction(1, calendar.timeline.unit_seconds)
            self._value_unit = calendar.unit

    @property
    def longest(self) -> Fraction:
        """No job's tardiness holds more pause."""
        return (self._all_together - min([0, *self._excused])) * self._second

    @property
    def stretch(self) -> Floats:
        """By objective: how many times as fast as working time it grows, on average."""
        in_calendar = float(1 + self._all_together * self._second / (self._horizon or 1))
        return np.array([in_calendar if o.term.in_calendar else 1 for o in self._objectives], float)

    def parts_of(self, time_unit: Fraction) -> int:
        """Into how many parts a unit must be cut, so that each pause is a whole number of them."""
        return (gcd(*self._total, *self._excused) * self._second / time_unit).denominator

    def units(self, time_unit: Fraction, weight_unit: Fraction) -> list[Fraction]:
        """By objective: what 1 is."""
        return [
            (Fraction(1) if objective.term.counted else time_unit)
            * (self._value_unit if objective.term.in_calendar else 1)
            * (weight_unit if objective.weighted else 1)
            for objective in self._objectives
        ]

    def packed(self, time_unit: Fraction) -> Pauses:
        units, seconds = (self._second / time_unit).as_integer_ratio()
        # A completion counts to the nearest second, so half a second passes a cut.
        passed_at = [-(-(2 * cut + 1) * units // (2 * seconds)) if cut else 0 for cut in self._cuts]
        total = [each * units // seconds for each in self._total]
        excused = [each * units // seconds for each in self._excused]
        return Pauses(*(np.array(each, np.int64) for each in (passed_at, total, excused)))

    @property
    def _all_together(self) -> int:
        return self._total[-1] if self._total else 0
