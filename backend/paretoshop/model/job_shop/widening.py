"""A shop's calendar, made wide enough for machines that work longer than it does."""

from collections.abc import Iterable

from paretoshop.model.calendar import DAY, WEEKDAYS, Calendar, MachineCalendar
from paretoshop.model.errors import validated

_MINUTES = DAY // 60


def widened(shop: Calendar, machines: Iterable[MachineCalendar]) -> Calendar:
    """The shop's calendar, with every day and hour at which any machine works."""
    weeks = set(machines)
    days = {day for week in weeks for day in week.days or ()}.union(shop.days)
    calendars = [shop, *(machine_day(shop, week) for week in weeks)]
    worked = {minute for calendar in calendars for minute in _minutes(calendar)}
    opening = min(calendar.shifts[0].begin for calendar in calendars) // 60
    hours = shop.hours if worked == _minutes(shop) else _periods(worked, opening)
    return shop.model_copy(update={"days": tuple(d for d in WEEKDAYS if d in days), "hours": hours})


def within(wide: Calendar, usual: Calendar, week: MachineCalendar) -> MachineCalendar:
    """`week`, with what it leaves open still as `usual` once the shop's calendar is `wide`."""
    narrower = (name for name in ("days", "hours") if getattr(wide, name) != getattr(usual, name))
    return week.model_copy(update={n: getattr(week, n) or getattr(usual, n) for n in narrower})


def machine_day(shop: Calendar, week: MachineCalendar) -> Calendar:
    """A day of the machine's. Raises `InputError` if its hours and breaks do not fit together."""
    day = {"hours": week.hours or shop.hours, "breaks": week.breaks}
    return validated(Calendar, dict(shop) | day)


def _minutes(calendar: Calendar) -> set[int]:
    spans = (range(begin // 60, end // 60) for begin, end in calendar.shifts)
    return {minute % _MINUTES for span in spans for minute in span}


def _periods(minutes: set[int], opening: int) -> tuple[str, ...]:
    """Runs of minutes on the clock. A day without a gap begins at `opening`."""
    begins = sorted(minute for minute in minutes if (minute - 1) % _MINUTES not in minutes)
    periods = []
    for begin in begins or [opening]:
        later = ((begin + step) % _MINUTES for step in range(_MINUTES))
        end = next((minute for minute in later if minute not in minutes), begin)
        periods.append("-".join(f"{time // 60:02}:{time % 60:02}" for time in (begin, end)))
    return tuple(periods)
