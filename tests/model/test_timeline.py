import random
from datetime import date, datetime, time, timedelta

import pytest

from paretoshop.model.calendar import WEEKDAYS, Calendar
from paretoshop.model.errors import InputError
from paretoshop.model.timeline import Timeline

MINUTE = timedelta(minutes=1)
MONDAY = date(2026, 12, 21)
OFFICE = {"days": WEEKDAYS[:5], "hours": ["08:00-17:00"], "breaks": ["12:00-13:00"]}
DAYS = [  # hours, breaks
    ([], []),
    ([], ["12:00-12:45"]),
    (["08:00-17:00"], ["12:00-12:30", "09:45-10:00"]),
    (["13:00-24:00", "07:30-12:00"], []),
    (["22:00-06:00"], ["23:50-00:20", "03:00-03:10"]),
    (["06:00-14:00", "14:00-22:00", "22:00-06:00"], ["13:50-14:10"]),
    (["21:00-01:00", "02:00-05:00"], []),
]


def timeline(unit="hours", start=MONDAY, **week):
    return Timeline(Calendar(unit=unit, start=start, **week))


def is_within(periods, moment):
    clock = f"{moment:%H:%M}"
    return any(
        begin <= clock < end if begin < end else not end <= clock < begin
        for begin, end in (period.split("-") for period in periods)
    )


def working_date(calendar, moment):
    """The small hours belong to the day before if a shift runs through midnight."""
    overnight = any(period[:5] > period[6:] for period in calendar.hours)
    return moment.date() - timedelta(overnight and f"{moment:%H:%M}" < calendar.hours[0][:5])


def is_worked(calendar, minute):
    day = working_date(calendar, minute)
    return (
        WEEKDAYS[day.weekday()] in calendar.days
        and day not in calendar.holidays
        and (not calendar.hours or is_within(calendar.hours, minute))
        and not is_within(calendar.breaks, minute)
    )


@pytest.mark.parametrize("seed", range(2 * len(DAYS)))
def test_conversions_agree_with_a_walk_minute_by_minute(seed):
    draw = random.Random(seed)
    hours, breaks = DAYS[seed % len(DAYS)]
    walk = [datetime(2026, 12, 12) + n * MINUTE for n in range(22 * 24 * 60)]
    dates = sorted({minute.date() for minute in walk})[1:-1]
    start = draw.choice(walk[8_000:16_000])
    week = {"days": draw.sample(WEEKDAYS, draw.randint(3, 7)), "holidays": draw.sample(dates, 3)}
    calendar = Calendar(unit="minutes", start=start, hours=hours, breaks=breaks, **week)
    line = Timeline(calendar)

    worked = [minute for minute in walk if is_worked(calendar, minute)]
    origin = sum(minute < start for minute in worked)
    times = [index - origin for index in range(len(worked))]
    assert line.starts(times) == worked
    assert line.ends([t + 1 for t in times]) == [minute + MINUTE for minute in worked]
    for moment in draw.sample(walk, 50):
        expected = sum(minute < moment for minute in worked) - origin
        assert (line.due_time(moment), line.release_time(moment)) == (expected, max(0, expected))
    days = [working_date(calendar, minute) for minute in worked]
    for day in dates:
        assert line.due_time(day) == sum(other <= day for other in days) - origin
        assert line.release_time(day) == max(0, sum(other < day for other in days) - origin)
    pauses = [
        t for t in times[origin + 1 :] if worked[origin + t - 1] + MINUTE < worked[origin + t]
    ]
    assert [begin for begin, _ in line.working_periods(times[-1] + 1, 1000)] == [0, *pauses]


def test_work_ends_before_a_pause_and_starts_after_it():
    line = timeline(**OFFICE, holidays=["2026-12-25"])
    assert line.ends([4, 32]) == [datetime(2026, 12, 21, 12), datetime(2026, 12, 24, 17)]
    assert line.starts([4, 32]) == [datetime(2026, 12, 21, 13), datetime(2026, 12, 28, 8)]


def test_work_that_takes_no_time_is_one_moment():
    moments = [datetime(2026, 12, 21, 8), datetime(2026, 12, 21, 17)]
    assert timeline(**OFFICE).periods([0, 8], [0, 8]) == (moments, moments)


def test_a_day_as_the_unit_is_a_working_day():
    line = timeline("days", **OFFICE)
    assert line.due_time(date(2026, 12, 28)) == 6
    assert line.ends([1.5]) == [datetime(2026, 12, 22, 12)]


def test_a_start_without_a_time_does_not_join_the_night_before():
    assert timeline(hours=["22:00-06:00"]).starts([0]) == [datetime.combine(MONDAY, time(22))]


@pytest.mark.parametrize("unit", ["seconds", "minutes", "hours", "days"])
@pytest.mark.parametrize("due", [datetime(9999, 12, 31, 9, 20, 7), datetime(1, 1, 1, 16, 59, 59)])
def test_far_dates_come_back_to_the_second(unit, due):
    line = timeline(unit, **OFFICE)
    assert line.ends([line.due_time(due)]) == [due]


def test_a_time_beyond_all_dates_has_none():
    assert timeline("days").ends([-1e15, 1e15, 1e25]) == [None] * 3
    assert timeline(**OFFICE).working_periods(1e25, 1000) is None


def test_dates_need_a_start():
    assert Timeline.of(Calendar(unit="hours")) is None
    with pytest.raises(InputError, match=r"calendar\.start"):
        timeline(start=None)
