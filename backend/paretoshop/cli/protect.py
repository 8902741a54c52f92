"""`paretoshop protect`."""

from typing import Any

import click

from paretoshop.advice import protection
from paretoshop.advice.suggestion import suggest
from paretoshop.advice.times import Times
from paretoshop.cli.questions import (
    NewPlanFiles,
    answer,
    asks_about_a_plan,
    columns,
    writes_a_new_plan,
)
from paretoshop.model.errors import quoted
from paretoshop.model.instance import Instance
from paretoshop.model.schedule import Sequences, build_schedule
from paretoshop.model.schedule_dates import schedule_dates
from paretoshop.model.wording import duration


@click.command()
@click.option("--job", required=True, metavar="NAME", help="The late job that has to be on time.")
@click.option("--time-limit", type=float, metavar="SECONDS", help="Stop the search after this.")
@click.option("--generations", type=int, help="Stop it after this many generations.")
@click.option("--seed", type=int, help="With --generations, repeats a search exactly.")
@asks_about_a_plan
@writes_a_new_plan
def protect(
    instance: Instance,
    sequences: Sequences,
    job: str,
    as_json: bool,
    new_files: NewPlanFiles,
    **options: Any,
) -> None:
    """Search again with a late job of a plan for FILE on time, and show who pays."""
    protected = protection.protect(instance, sequences, job)
    point = suggest(protected.instance, protected.solve(**options)).point
    assert point is not None
    price, shop = protected.price(point.sequences), protected.instance
    dates, length = schedule_dates(shop, build_schedule(shop, point.sequences)), Times(shop).length
    new_files.write(shop, point.sequences)
    rows = [
        [
            each.job,
            "on time" if each.became_late else "late",
            each.delay,
            duration(dates.jobs[each.job].late_seconds) if dates else length(each.tardiness),
        ]
        for each in price.payers
    ]
    table = ["", *columns([["job", "was", "later by", "late by"], *rows])] if rows else []
    answer(price, [f"Job {quoted(job)} is on time. {price.summary}", *table], as_json)
