"""Who pays for a change of plan."""

from pydantic import BaseModel, Field

from paretoshop.advice.times import Times
from paretoshop.model.errors import quoted
from paretoshop.model.instance import Instance
from paretoshop.model.numbers import exact, plain, without_rounding
from paretoshop.model.wording import counted
from paretoshop.replanning.clock import ROUNDING
from paretoshop.replanning.difference import Promises
from paretoshop.replanning.summary import Number


class Payer(BaseModel):
    """A job that is late, and later than it was."""

    job: str
    became_late: bool = Field(description="Whether it was on time.")
    later_by: Number
    tardiness: Number
    delay: str = Field(description="`later_by` in words, with nights and weekends.")


class Price(BaseModel):
    summary: str
    payers: list[Payer] = Field(description="Those that became late first, then by `delay`.")


def price(instance: Instance, now: Promises, before: Promises) -> Price:
    jobs = [
        job
        for job, (completion, tardiness) in now.items()
        if tardiness and job in before and completion > before[job][0] + ROUNDING
    ]
    if not jobs:
        return Price(summary="No job becomes late, and no late job gets later.", payers=[])
    was, ends = ([outcomes[job][0] for job in jobs] for outcomes in (before, now))
    gaps = dict(zip(jobs, Times(instance).gaps(was, ends), strict=True))
    with without_rounding():
        payers = [
            Payer(
                job=job,
                became_late=not before[job][1],
                later_by=plain(exact(now[job][0]) - exact(before[job][0])),
                tardiness=now[job][1],
                delay=gaps[job].text,
            )
            for job in jobs
        ]
    payers.sort(key=lambda payer: (not payer.became_late, -gaps[payer.job].size))
    newly = sum(payer.became_late for payer in payers)
    still = len(payers) - newly
    parts = [
        f"{counted(newly, 'job')} become{'s' * (newly == 1)} late" if newly else "",
        f"{counted(still, 'late job')} get{'s' * (still == 1)} later" if still else "",
    ]
    worst = max(payers, key=lambda payer: gaps[payer.job].size)
    most = ", the most of them" * (len(payers) > 1)
    hardest_hit = f"Job {quoted(worst.job)} ends {worst.delay} later{most}."
    return Price(summary=f"{' and '.join(filter(None, parts))}. {hardest_hit}", payers=payers)
