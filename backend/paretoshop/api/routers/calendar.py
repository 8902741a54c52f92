"""The rules of a calendar that need not be stored, so that no client has to repeat them."""

from collections.abc import Callable
from datetime import date, datetime
from functools import cache
from operator import not_
from typing import Annotated

from fastapi import APIRouter
from pydantic import BaseModel, ConfigDict, Field

from paretoshop.api.bodies import CheckedRoute
from paretoshop.api.schemas import Number
from paretoshop.formats.typed_dates import read_date, typed_date, written_dates
from paretoshop.model.calendar import Calendar, DateOrMoment, MachineCalendar, written_date
from paretoshop.model.errors import InputError, validated
from paretoshop.model.fields import Moment, Name, at_most
from paretoshop.model.job_shop.widening import machine_day, widened, within
from paretoshop.model.limits import MAX_GROUPS, MAX_JOB_SHOP_JOBS, MAX_JOB_SHOP_MACHINES
from paretoshop.model.timeline import Timeline

router = APIRouter(tags=["calendar"], route_class=CheckedRoute)

_UP_TO_ALL_JOBS = Field(max_length=MAX_JOB_SHOP_JOBS, fail_fast=True)


class PromisedDue(BaseModel):
    """The fields of a job that have these names."""

    model_config = ConfigDict(extra="forbid")

    due: Moment
    promised: DateOrMoment


class ConversionRequest(BaseModel):
    """A due date is as work ends, before a pause. A release is as work starts, after it."""

    model_config = ConfigDict(extra="forbid")

    calendar: Calendar
    due_dates: Annotated[list[str], _UP_TO_ALL_JOBS] = []
    release_dates: Annotated[list[str], _UP_TO_ALL_JOBS] = []
    start_dates: Annotated[list[str], _UP_TO_ALL_JOBS] = Field(
        [], description="As `release_dates`, but counted below 0 before the start."
    )
    due_times: Annotated[list[Moment], _UP_TO_ALL_JOBS] = []
    release_times: Annotated[list[Moment], _UP_TO_ALL_JOBS] = []
    promises: Annotated[list[PromisedDue], _UP_TO_ALL_JOBS] = []


class ConvertedDate(BaseModel):
    """Either a `time` or a `problem`."""

    time: Number | None = Field(None, exclude_if=lambda time: time is None)
    promised: str | None = Field(
        None, description="For the job's field of that name, if it needs one.", exclude_if=not_
    )
    moved_to: str | None = Field(
        None, description="For a start outside working hours: when work goes on.", exclude_if=not_
    )
    problem: str | None = Field(None, exclude_if=not_)


class Conversions(BaseModel):
    """An answer to each entry of the request. A time outside the years 1 to 9999 gives null."""

    due_dates: list[ConvertedDate]
    release_dates: list[ConvertedDate]
    start_dates: list[ConvertedDate]
    due_times: list[str | None]
    release_times: list[str | None]
    promises: list[str | None] = Field(description="Null for one that does not fall on its `due`.")


class WideningRequest(BaseModel):
    """As in an instance, but a machine may work on more days or for longer than the shop."""

    model_config = ConfigDict(extra="forbid")

    calendar: Calendar
    calendars: Annotated[
        dict[Name, MachineCalendar], at_most(MAX_JOB_SHOP_MACHINES + MAX_GROUPS)
    ] = {}


class Widening(BaseModel):
    """The calendars as an instance takes them. Every machine works as it did in the request."""

    calendar: Calendar
    calendars: dict[str, MachineCalendar]
    others: MachineCalendar | None = Field(
        description="For the machines that had no calendar. Null if the shop's was wide enough."
    )
    day_seconds: int = Field(description="The length of a working day.")


@router.post("/calendar/conversions")
def convert_times(request: ConversionRequest) -> Conversions:
    """Dates are written as `2026-12-21 09:30` or `21.12.2026 9:30`, with or without the time."""
    timeline = Timeline(request.calendar)

    def due(moment: date) -> ConvertedDate:
        promised = written_date(moment) if timeline.promise(moment) else None
        return ConvertedDate(time=timeline.due_time(moment), promised=promised)

    def release(moment: date) -> ConvertedDate:
        return ConvertedDate(time=timeline.release_time(moment))

    def start(moment: date) -> ConvertedDate:
        if isinstance(moment, datetime):
            time = timeline.due_time(moment)  # a moment has one working time, whatever it is for
            [resumed] = timeline.starts([time])
            is_paused = resumed != timeline.due_moment(moment)
        else:
            time, end = timeline.day_span(moment)
            is_paused = time == end
        [moved_to] = written_dates(timeline, [time], is_due=False) if is_paused else [None]
        return ConvertedDate(time=time, moved_to=moved_to)

    return Conversions(
        due_dates=_converted(request.due_dates, due),
        release_dates=_converted(request.release_dates, release),
        start_dates=_converted(request.start_dates, start),
        due_times=written_dates(timeline, request.due_times, is_due=True),
        release_times=written_dates(timeline, request.release_times, is_due=False),
        promises=[
            typed_date(job.promised) if timeline.falls_on(job.promised, job.due) else None
            for job in request.promises
        ],
    )


@router.post("/calendar/widening")
def widen_calendar(request: WideningRequest) -> Widening:
    """The shop's calendar with every day and hour at which one of its machines works."""
    usual, weeks = request.calendar, request.calendars
    for name, week in weeks.items():
        try:
            machine_day(usual, week)
        except InputError as error:
            raise InputError(*(f"calendars.{name}: {cause}" for cause in error.problems)) from None
    wide = validated(Calendar, dict(widened(usual, weeks.values())), within=["calendar"])
    if usual.unit == "days" and _day_seconds(wide) != _day_seconds(usual):
        raise InputError(
            "calendars: times are in working days, and longer hours would stretch them all; "
            "keep each machine within the shop's hours, or choose another unit"
        )
    return Widening(
        calendar=wide,
        calendars={name: within(wide, usual, week) for name, week in weeks.items()},
        others=None if wide == usual else within(wide, usual, MachineCalendar()),
        day_seconds=_day_seconds(wide),
    )


def _day_seconds(calendar: Calendar) -> int:
    return sum(end - begin for begin, end in calendar.working_day)


def _converted(texts: list[str], convert: Callable[[date], ConvertedDate]) -> list[ConvertedDate]:
    @cache
    def answer(text: str) -> ConvertedDate:
        try:
            return convert(read_date(text))
        except ValueError as error:
            return ConvertedDate(problem=str(error))

    return list(map(answer, texts))
