from datetime import datetime

import pytest
from pydantic import TypeAdapter

from paretoshop.api.schedule_detail import schedule_detail
from paretoshop.api.schedule_schemas import JobOutcome
from paretoshop.formats.options import ImportOptions
from paretoshop.formats.reading import read_with_notes
from paretoshop.formats.writers.instances import instance_file
from paretoshop.model.instance import Instance
from paretoshop.model.schedule import build_schedule
from paretoshop.replanning.changes import Changes
from paretoshop.replanning.update import update_plan

FRIDAY = {"start": "2027-03-05 06:00", "working_week": "Mon-Fri 06:00-16:00"}


def order(due, minutes=625, **options):
    """By default it is done on Monday at 06:25."""
    text = f"Job,Step,Machine,Time (min),Due\nA,1,Saw,{minutes - 5},{due}\nA,2,Oven,5,{due}\n"
    options = ImportOptions(shop="job", **FRIDAY | options)
    return read_with_notes(text.encode(), "orders.csv", options).instance


def outcome(instance):
    plan = [["A/1"], ["A/2"]]
    return schedule_detail(instance, ["makespan"], plan, build_schedule(instance, plan)).jobs[0]


@pytest.mark.parametrize(
    ("due", "promised", "late_by"),
    [
        ("2027-03-05 16:00", "2027-03-05 16:00", "2 days 14 hours"),
        ("2027-03-05", "2027-03-05 16:00", "2 days 14 hours"),
        ("2027-03-06", "2027-03-06 16:00", "1 day 14 hours"),
        ("2027-03-07 23:00", "2027-03-07 23:00", "7 hours 25 min"),
        ("2027-03-08 06:00", "2027-03-08 06:00", "25 min"),
    ],
)
def test_lateness_counts_from_the_date_that_was_promised(due, promised, late_by):
    job = outcome(order(due))
    assert (job.tardiness, job.due_date) == (25, datetime(2027, 3, 5, 16))
    assert (job.promised_date, job.late_by) == (datetime.fromisoformat(promised), late_by)
    assert job.calendar_tardiness == (job.completion_date - job.promised_date).total_seconds()


def test_a_job_that_is_on_time_has_no_lateness():
    assert not {"late_by", "calendar_tardiness"} & set(
        TypeAdapter(JobOutcome).dump_python(outcome(order("2027-03-06", 600)))
    )


def test_a_promise_lapses_when_only_the_due_time_is_changed():
    shop = order("2027-03-06").to_dict()
    shop["jobs"][0]["due"] = 610
    assert outcome(Instance.from_dict(shop)).late_by == "15 min"


@pytest.mark.parametrize("form", ["json", "csv", "xlsx"])
@pytest.mark.parametrize(
    ("due", "options"),
    [
        ("2027-03-06", {}),
        ("2027-03-07 23:00", {"zone": "Europe/Berlin"}),
        ("2027-03-05", {"working_week": "Mon-Fri 22:00-06:00"}),
        (
            "2027-10-31 02:30+01:00",
            {"zone": "Europe/Berlin", "working_week": "Mon-Sun 22:00-06:00"},
        ),
    ],
)
def test_promises_and_zones_outlast_an_export(form, due, options):
    instance = order(due, **options)
    again = read_with_notes(instance_file(instance, form), f"x.{form}", ImportOptions()).instance
    assert (again.jobs, again.calendar) == (instance.jobs, instance.calendar)


def test_a_replan_keeps_a_promise_and_takes_a_new_one():
    instance, plan = order("2027-03-06"), [["A/1"], ["A/2"]]
    assert outcome(update_plan(instance, plan, 60).instance).late_by == "1 day 14 hours"
    changes = Changes(changed=[{"name": "A", "due": "2027-03-07"}])
    for news in {"changes": changes}, {"export": order("2027-03-07")}:
        update = update_plan(instance, plan, 60, **news)
        assert outcome(update.instance).late_by == "14 hours 25 min"
        assert "due Sun 2027-03-07 16:00, was Sat 2027-03-06 16:00" in str(update.summary.changed)
