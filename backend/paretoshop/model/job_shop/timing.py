"""The reference evaluator for job shops.

- A job's first operation is ready at its release, and when the jobs in `after` are complete. Each
  later one is ready at the end of the one before, plus that one's wait. None is ready before its
  `not_before`.
- The changeover begins when the machine is free, and may run before the job arrives.
- An operation starts at the first moment outside downtime at which it is ready and its changeover
  is done.
- Work and changeovers pause during downtime, and then go on. Waits do not pause.
"""

from paretoshop.model.calendar_tardiness import CalendarTardiness
from paretoshop.model.fields import raise_any
from paretoshop.model.instance import Instance
from paretoshop.model.job_shop.moves import moved_operations
from paretoshop.model.job_shop.pins import pin_of
from paretoshop.model.job_shop.routing import Routing, Timed
from paretoshop.model.job_shop.sequences import sequenced
from paretoshop.model.objectives import Outcome
from paretoshop.model.timetable import Operation, Schedule, Sequences


def time_job_shop(instance: Instance, sequences: Sequences) -> Schedule:
    routing = Routing.of(instance)
    lines, order = sequenced(routing, sequences)
    timed = time_operations(routing, lines, order)
    moved = moved_operations(instance.previous, sequences) if instance.previous else []
    schedule = Schedule([], {}, moved=moved, _calendar=CalendarTardiness(instance))
    for machine, line in zip(instance.machines, lines, strict=True):
        for operation in line:
            job, own = routing.jobs[routing.job[operation]], timed[operation]
            times = map(routing.plain, (own.start, own.end, own.setup))
            schedule.operations.append(Operation(job.name, machine, *times))
            schedule.steps.append(routing.places[operation])
        schedule.workloads[machine] = routing.exact(sum(timed[each].work for each in line))
    for index, each in enumerate(routing.jobs):
        route = range(routing.first[index], routing.first[index + 1])
        completion = routing.exact(timed[route[-1]].passed_on)
        setup = routing.exact(sum(timed[operation].setup for operation in route))
        schedule.outcomes[each.name] = Outcome(completion, setup, *routing.terms(each))
    return schedule


def time_operations(routing: Routing, lines: list[list[int]], order: list[int]) -> dict[int, Timed]:
    """Raises `InputError` if a pinned operation cannot start on time."""
    machines = {operation: machine for machine, line in enumerate(lines) for operation in line}
    latest: dict[int, int] = {}  # on each machine so far
    timed: dict[int, Timed] = {}
    for operation in order:
        machine = machines[operation]
        before, latest[machine] = latest.get(machine), operation
        free = 0 if before is None else timed[before].end
        arrivals = [timed[earlier].passed_on for earlier in routing.predecessors(operation)]
        ready = max([routing.earliest(operation), *arrivals])
        changeover = routing.changeover(machine, before, operation)
        timed[operation] = routing.timed(operation, machine, changeover, free, ready)
    raise_any(
        f"sequences: {pin_of(routing, each)}, but would start at {routing.plain(timed[each].start)}"
        for each, latest_start in routing.pins.items()
        if timed[each].start > latest_start
    )
    return timed
