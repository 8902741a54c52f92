"""What charts, lists and the page need to know of each operation, whatever the kind of shop."""

from collections.abc import Iterator
from functools import cache
from heapq import merge
from itertools import islice, takewhile
from typing import NamedTuple

from paretoshop.model.bulk import in_bulk
from paretoshop.model.instance import Instance
from paretoshop.model.job_shop.availability import Clock
from paretoshop.model.job_shop.routing import Routing
from paretoshop.model.jobs import operation_id
from paretoshop.model.timetable import Schedule


class OperationFacts(NamedTuple):
    id: str  # its entry in `sequences`; in a flow shop, a job's operations share one
    line: int  # the list of `sequences` that holds it
    possible_lines: tuple[int, ...]  # the lists that may hold it
    step: int  # its place in the job's route, from 1
    is_last: bool
    name: str | None
    family: str | None  # as the user gave it
    time: float  # its work, without the downtime that it may span
    wait: float  # after its end
    is_frozen: bool = False
    is_pinned: bool = False


@in_bulk()
def operation_facts(instance: Instance, schedule: Schedule) -> list[OperationFacts]:
    """One for each of the schedule's operations."""
    return list(facts_in_turn(instance, schedule))


def facts_in_turn(instance: Instance, schedule: Schedule) -> Iterator[OperationFacts]:
    """The same, one at a time."""
    return (_route_facts if instance.has_routes else _line_facts)(instance, schedule)


def machine_downtime(
    instance: Instance, until: float, most: int
) -> list[list[tuple[float, float]]]:
    """For each machine, the periods from 0 to `until` in which it is down or off its calendar.

    Each machine's list stops at its share of `most` periods.
    """
    if not (instance.downtime or instance.calendars):
        return [[] for _ in instance.machines]
    routing = Routing.of(instance)
    found = []
    for stated, availability in zip(routing.downtime, routing.availability, strict=True):
        weekly = availability.calendar.pauses() if availability.calendar else ()
        pauses = takewhile(lambda p: routing.plain(p[0]) < until, merge(sorted(stated), weekly))
        joined = Clock(islice(pauses, most // len(instance.machines))).pauses()
        found.append([(routing.plain(b), min(until, routing.plain(e))) for b, e in joined])
    return found


def _line_facts(instance: Instance, schedule: Schedule) -> Iterator[OperationFacts]:
    jobs, lines = {job.name: job for job in instance.line_jobs}, instance.lines
    places = {instance.machines[m]: (m, line) for line, own in enumerate(lines) for m in own}
    every_line = tuple(range(len(lines)))
    for operation, step in zip(schedule.operations, schedule.steps, strict=True):
        job, (machine, line) = jobs[operation.job], places[operation.machine]
        yield OperationFacts(
            id=job.name,
            line=line,
            possible_lines=every_line,
            step=step,
            is_last=step == len(lines[line]),
            name=None,
            family=job.family,
            time=job.time_on(machine),
            wait=0,
        )


def _route_facts(instance: Instance, schedule: Schedule) -> Iterator[OperationFacts]:
    jobs, centres = {job.name: job for job in instance.routed_jobs}, instance.work_centres
    machines = {name: machine for machine, name in enumerate(instance.machines)}
    frozen = {id_ for ids in instance.frozen.values() for id_ in ids}
    possible_lines = cache(centres.expand)  # many operations have the same choice
    for operation, number in zip(schedule.operations, schedule.steps, strict=True):
        job, machine = jobs[operation.job], machines[operation.machine]
        step = job.route[number - 1]
        id_ = operation_id(job.name, number)
        yield OperationFacts(
            id=id_,
            line=machine,
            possible_lines=(machine,) if id_ in frozen else possible_lines(tuple(step.times)),
            step=number,
            is_last=number == len(job.route),
            name=step.name,
            family=step.family or job.family,
            time=centres.value_for(machine, step.times) or 0,
            wait=step.wait,
            is_frozen=id_ in frozen,
            is_pinned=step.pinned,
        )
