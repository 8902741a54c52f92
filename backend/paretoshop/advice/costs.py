"""What changeovers and lateness cost, and the cheapest schedule of a front."""

from collections.abc import Callable, Mapping, Sequence

from pydantic import Field

from paretoshop.advice.figures import Figures
from paretoshop.advice.times import Times
from paretoshop.model.fields import Amount, Part
from paretoshop.model.instance import Instance

_DIGITS = 6  # costs that agree to here are equal


class Costs(Part):
    """In any one currency."""

    changeover_hour: Amount = Field(0, description="Per hour of changeover.")
    late_job: Amount = Field(0, description="Per job that is late.")
    late_day: Amount = Field(0, description="Per job and calendar day that it is late.")

    def of(self, figures: Figures) -> float:
        return self._total(figures.changeover_hours, figures.late_jobs, figures.days_late)

    def at_least(self, values: Mapping[str, float], times: Times) -> float:
        """What a schedule's values, by objective, already show of its cost."""
        hour = times.hour or 1
        worked, felt = (
            max(values.get(f"total_{term}", 0), values.get(f"max_{term}", 0))
            for term in ("tardiness", "calendar_tardiness")
        )
        days = max(worked / hour / 24, felt / (times.calendar_day or 1))
        late_jobs = values.get("tardy_jobs", int(days > 0))
        return self._total(values.get("total_setup", 0) / hour, late_jobs, days)

    def misfit(self, instance: Instance) -> str | None:
        """Why these costs cannot choose between schedules of `instance`, or None if they can."""
        by_time = (self.changeover_hour and instance.has_setups) or (
            self.late_day and instance.has_due_dates
        )
        if by_time and instance.calendar is None:
            return "a cost per hour or day needs a unit of time, and the instance has none"
        if not (by_time or (self.late_job and instance.has_due_dates)):
            return "nothing in this instance has a cost"
        return None

    def _total(self, hours: float, jobs: float, days: float) -> float:
        total = self.changeover_hour * hours + self.late_job * jobs + self.late_day * days
        return round(total, _DIGITS)


def cheapest(
    bounds: Sequence[float], cost: Callable[[int], float], most: int | None = None
) -> tuple[int, bool]:
    """The first position of the least `cost`, and whether that is certain.

    Costs are slow to work out, so lower `bounds` rule out what they can, and only `most` are.
    """
    first, *others = sorted(range(len(bounds)), key=bounds.__getitem__)
    best = cost(first), first
    for count, position in enumerate(others, 1):
        if (bounds[position], position) > best:
            break
        if count == most:
            return best[1], False
        best = min(best, (cost(position), position))
    return best[1], True
