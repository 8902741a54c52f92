"""A schedule as the REST interface takes and gives it."""

from dataclasses import dataclass
from datetime import datetime
from operator import not_
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from paretoshop.advice.price import Price
from paretoshop.api.schemas import Number
from paretoshop.model.limits import MAX_JOB_SHOP_MACHINES, MAX_OPERATIONS
from paretoshop.replanning.difference import Difference


def _count_entries(sequences: object) -> object:
    """Each list may be as long as all of them together, so their own limit is not enough."""
    lines = sequences if isinstance(sequences, list) else []
    if sum(len(line) for line in lines if isinstance(line, list)) > MAX_OPERATIONS:
        raise ValueError(f"has more than the limit of {MAX_OPERATIONS:,} entries")
    return sequences


OwnSequences = Annotated[
    list[Annotated[list[str], Field(max_length=MAX_OPERATIONS, fail_fast=True)]],
    Field(
        max_length=MAX_JOB_SHOP_MACHINES,
        description="One list per line: of job names or, in a job shop, of operations' ids.",
    ),
    BeforeValidator(_count_entries),
]


class OwnSchedule(BaseModel):
    model_config = ConfigDict(extra="forbid")

    sequences: OwnSequences


_Date = Annotated[
    datetime | None,
    Field(
        description="Local time. Only there if the instance's calendar has a start.",
        exclude_if=not_,
    ),
]
_LEFT_OUT_IF_EMPTY = Field(exclude_if=not_)
_NO_DETAILS: Any = Field({})  # a dataclass refuses a plain dict as a default


# Dataclasses, as Pydantic would check each of 100,000 models that we have only just worked out.
@dataclass(slots=True, kw_only=True)
class ScheduledOperation:
    """One job on one machine. The fields from `name` on are left out where empty."""

    job: str
    machine: str
    start: Number
    end: Number
    setup: Annotated[Number, Field(description="The length of the changeover before it.")]
    start_date: _Date = None
    end_date: _Date = None
    id: Annotated[str, Field(description="Its entry in `sequences`. A flow shop's is the job.")]
    line: Annotated[int, Field(description="Which list of `sequences` holds it, from 0.")]
    line_set: Annotated[int, Field(description="Which of `line_sets` has the lines that may.")]
    step: Annotated[int, Field(description="Its place in the job's route, from 1.")]
    is_last: bool
    time: Annotated[Number, Field(description="Its work, without the downtime that it spans.")]
    name: Annotated[str | None, _LEFT_OUT_IF_EMPTY] = None
    family: Annotated[str | None, _LEFT_OUT_IF_EMPTY] = None
    wait: Annotated[Number, _LEFT_OUT_IF_EMPTY] = 0
    frozen: Annotated[bool, _LEFT_OUT_IF_EMPTY] = False
    pinned: Annotated[bool, _LEFT_OUT_IF_EMPTY] = False
    change: Annotated[
        Literal["new", "moved"] | None,
        Field(description="Against the instance's `previous` plan.", exclude_if=not_),
    ] = None
    previous_machine: Annotated[
        str | None, Field(description="If it has moved from another.", exclude_if=not_)
    ] = None


@dataclass(slots=True, kw_only=True)
class JobOutcome:
    """How a job fares. The fields from `release_date` on are left out where empty."""

    job: str
    family: str | None
    release: Number
    due: Number | None
    weight: Number
    completion: Number
    flowtime: Number
    tardiness: Number
    earliness: Number
    setup: Number
    release_date: _Date = None
    due_date: _Date = None
    completion_date: _Date = None
    promised_date: Annotated[
        _Date, Field(description="The due date as given, be it outside working hours.")
    ] = None
    calendar_tardiness: Annotated[
        int,
        Field(description="Seconds from `promised_date` to `completion_date`.", exclude_if=not_),
    ] = 0
    late_by: Annotated[
        str | None, Field(description="The same in words: `2 days 14 hours`.", exclude_if=not_)
    ] = None
    after: Annotated[tuple[str, ...], _LEFT_OUT_IF_EMPTY] = ()
    details: Annotated[dict[str, str], _LEFT_OUT_IF_EMPTY] = _NO_DETAILS


class WorkingPeriod(BaseModel):
    """Working time without a pause in it."""

    start: Number
    end: Number
    start_date: datetime
    end_date: datetime


class WorkCentre(BaseModel):
    """One of the instance's `groups`."""

    name: str
    machines: tuple[int, ...] = Field(description="Places in the schedule's `machines`, from 0.")


class ScheduleDetail(BaseModel):
    """When each job runs on each machine, and how it fares."""

    objectives: list[str]
    values: list[Number]
    machines: list[str]
    sequences: list[list[str]]
    operations: list[ScheduledOperation]
    jobs: list[JobOutcome]
    working_periods: list[WorkingPeriod] = Field(
        description="From time 0 to the makespan. Empty without dates, or past a limit."
    )
    line_sets: list[tuple[int, ...]] = Field(
        description="The sets of lines that can take an operation, each listed once."
    )
    work_centres: list[WorkCentre]
    downtime: list[list[tuple[Number, Number]]] = Field(
        description="For each of `machines`, when it is down or off its own calendar, "
        "up to the makespan or a limit."
    )
    difference: Difference | None = Field(
        None, description="Only there if the run has an origin.", exclude_if=not_
    )
    price: Price | None = Field(None, description="Who pays for the difference.", exclude_if=not_)
