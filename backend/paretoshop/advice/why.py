"""Why a job ends when it does."""

from collections import Counter
from datetime import datetime
from fractions import Fraction
from typing import get_args

from pydantic import BaseModel, Field

from paretoshop.advice.alone import completion_alone, open_job
from paretoshop.advice.chain import Cause, Stretch, chain_of
from paretoshop.advice.times import Times, listed
from paretoshop.model.bulk import in_bulk
from paretoshop.model.errors import quoted
from paretoshop.model.instance import Instance
from paretoshop.model.numbers import exact, plain, without_rounding
from paretoshop.model.objectives import TARDINESS
from paretoshop.model.schedule import Sequences, as_lists, build_schedule
from paretoshop.model.schedule_dates import JobDates, schedule_dates
from paretoshop.model.wording import counted, duration
from paretoshop.replanning.summary import Number

_LABELS: dict[Cause, str] = {
    "own_work": "its own work",
    "feeding": "jobs that feed it",
    "queue": "other jobs",
    "changeover": "changeovers",
    "downtime": "downtime",
    "wait": "waits between steps",
    "release": "waiting for a release",
}
_MOST_CAUSES = 3  # in the summary


class Link(BaseModel):
    """A stretch of time, and what filled it."""

    cause: Cause
    job: str
    operation: str | None = Field(description="Its entry in `sequences`.")
    machine: str | None
    start: Number
    end: Number
    downtime: Number = Field(description="For how much of it the machine stood still.")
    start_date: datetime | None
    end_date: datetime | None


class Share(BaseModel):
    """All of a chain's time that has one cause."""

    cause: Cause
    label: str
    time: Number


class Explanation(BaseModel):
    """What held a job until its completion."""

    job: str
    summary: str
    completion: Number
    completion_date: datetime | None
    due: Number | None
    due_date: datetime | None
    tardiness: Number
    earliest: Number = Field(description="Its completion if it had the shop to itself.")
    earliest_date: datetime | None
    hopeless: bool = Field(description="Whether it would be late even then.")
    causes: list[Share] = Field(description="The largest first. They add up to `completion`.")
    chain: list[Link] = Field(description="From time 0 to `completion`, without a gap.")


@in_bulk()
def explain(instance: Instance, sequences: Sequences, job: str) -> Explanation:
    """The chain of operations, changeovers, waits and downtime that held a job of a schedule.

    Raises `InputError` unless `sequences` form a schedule in which the job has work left.
    """
    sequences = as_lists(sequences)
    schedule, times = build_schedule(instance, sequences), Times(instance)
    stated = open_job(instance, job)
    outcome, earliest = schedule.outcomes[job], completion_alone(instance, stated)
    chain = chain_of(instance, sequences, schedule, job)
    with without_rounding():
        tardiness = plain(TARDINESS.of(outcome))
    dates = schedule_dates(instance, schedule)
    own = dates.jobs[job] if dates else None
    explanation = Explanation(
        job=job,
        summary="",
        completion=plain(outcome.completion),
        completion_date=own.completion if own else None,
        due=stated.due,
        due_date=own.promised if own else None,
        tardiness=tardiness,
        earliest=plain(earliest),
        earliest_date=times.date(plain(earliest)),
        hopeless=outcome.due is not None and earliest > outcome.due,
        causes=_shares(chain),
        chain=_links(chain, times),
    )
    sentences = _outcome(explanation, times, own), _causes(explanation, times)
    explanation.summary = " ".join(filter(None, [*sentences, _prospect(explanation, times)]))
    return explanation


def _shares(chain: list[Stretch]) -> list[Share]:
    totals = dict.fromkeys(get_args(Cause), Fraction(0))
    for stretch in chain:
        start, end, downtime = (Fraction(exact(time)) for time in stretch[-3:])
        totals["downtime"] += end - start if stretch.cause == "downtime" else downtime
        if stretch.cause != "downtime":
            totals[stretch.cause] += end - start - downtime
    shares = [Share(cause=c, label=_LABELS[c], time=plain(t)) for c, t in totals.items() if t > 0]
    return sorted(shares, key=lambda share: -share.time)


def _links(chain: list[Stretch], times: Times) -> list[Link]:
    starts: list[datetime | None] = [None] * len(chain)
    ends = starts
    if times.timeline and chain:
        starts, ends = times.timeline.periods([s.start for s in chain], [s.end for s in chain])
    return [
        Link(**stretch._asdict(), start_date=start, end_date=end)
        for stretch, start, end in zip(chain, starts, ends, strict=True)
    ]


def _outcome(why: Explanation, times: Times, dates: JobDates | None) -> str:
    ends = f"Job {quoted(why.job)} ends {times.moment(why.completion)}"
    if why.due is None:
        return f"{ends}, and has no due date."
    if not why.tardiness:
        return f"{ends}, on time."
    late = duration(dates.late_seconds) if dates else times.gap(why.due, why.completion)
    return f"{ends}, {late} late."


def _causes(why: Explanation, times: Times) -> str | None:
    def phrase(share: Share) -> str:
        length = times.length(share.time)
        return _queue(why.chain, length) if share.cause == "queue" else f"{share.label} ({length})"

    phrases = [phrase(share) for share in why.causes[:_MOST_CAUSES]]
    extent = "Most of the time" if len(why.causes) > _MOST_CAUSES else "The time"
    return f"{extent} until then goes to {listed(phrases)}." if phrases else None


def _queue(chain: list[Link], length: str) -> str:
    """As in "12 other jobs (9 hours, above all on 'Mill')"."""
    links = [link for link in chain if link.cause == "queue"]
    by_machine: Counter[str | None] = Counter()
    for link in links:
        by_machine.update({link.machine: link.end - link.start - link.downtime})
    jobs, [(busiest, _)] = {link.job for link in links}, by_machine.most_common(1)
    who = f"job {quoted(links[0].job)}" if len(jobs) == 1 else counted(len(jobs), "other job")
    if len(by_machine) == 1:
        return f"{who} on {quoted(busiest)} ({length})"
    return f"{who} ({length}, above all on {quoted(busiest)})"


def _prospect(why: Explanation, times: Times) -> str | None:
    earliest = times.moment(why.earliest)
    if why.hopeless:
        return f"It cannot be on time even alone: it would end {earliest} at the earliest."
    return f"Alone it could end {earliest}." if why.tardiness else None
