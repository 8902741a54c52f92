"""The reference evaluator for one machine, parallel machines and flow shops."""

from collections import Counter
from itertools import chain

from paretoshop.model.calendar_tardiness import CalendarTardiness
from paretoshop.model.errors import InputError, quoted
from paretoshop.model.instance import Instance, Job
from paretoshop.model.numbers import Exact, exact, plain, without_rounding
from paretoshop.model.objectives import Outcome
from paretoshop.model.timetable import Operation, Schedule, Sequences


def time_lines(instance: Instance, sequences: Sequences) -> Schedule:
    """Start each operation at max(job ready, machine free + setup)."""
    check_lines(instance, sequences)
    jobs = {job.name: job for job in instance.line_jobs}
    schedule = Schedule([], {}, _calendar=CalendarTardiness(instance, list(chain(*sequences))))
    with without_rounding():
        for machines, names in zip(instance.lines, sequences, strict=True):
            _add_line(schedule, instance, machines, [jobs[name] for name in names])
    return schedule


def check_lines(instance: Instance, sequences: Sequences) -> None:
    """Raise `InputError` unless there is a list per line and every job is in exactly one."""
    if len(sequences) != len(instance.lines):
        raise InputError(f"sequences: expected {len(instance.lines)}, got {len(sequences)}")
    counts = Counter(name for names in sequences for name in names)
    problems = [
        f"sequences: job {quoted(job.name)} should appear once, not {count} times"
        for job in instance.jobs
        if (count := counts.pop(job.name, 0)) != 1
    ]
    problems += [f"sequences: there is no job {quoted(name)}" for name in counts]
    if problems:
        raise InputError(*problems)


def changeovers(instance: Instance, machine: int, jobs: list[Job]) -> list[float]:
    """The setup before each of `jobs` in turn."""
    setups = instance.setups_on(machine)
    if setups is None:
        return [0] * len(jobs)
    index = {family: position for position, family in enumerate(setups.families)}
    families = [index[job.family_name] for job in jobs]
    return list(map(setups.time, [None, *families], families))


def job_outcome(job: Job, completion: Exact, setup: Exact) -> Outcome:
    due = None if job.due is None else exact(job.due)
    return Outcome(completion, setup, exact(job.release), due, exact(job.weight))


def _add_line(schedule: Schedule, instance: Instance, machines: list[int], jobs: list[Job]) -> None:
    free: dict[int, Exact] = dict.fromkeys(machines, 0)
    workloads = free.copy()
    setups = {machine: map(exact, changeovers(instance, machine, jobs)) for machine in machines}
    for job in jobs:
        ready = exact(job.release)
        total_setup: Exact = 0
        for machine in machines:
            setup, time = next(setups[machine]), exact(job.time_on(machine))
            start = max(ready, free[machine] + setup)
            ready = free[machine] = start + time
            workloads[machine] += time
            total_setup += setup
            times = plain(start), plain(ready), plain(setup)
            schedule.operations.append(Operation(job.name, instance.machines[machine], *times))
        schedule.outcomes[job.name] = job_outcome(job, ready, total_setup)
    schedule.steps.extend([*range(1, len(machines) + 1)] * len(jobs))
    schedule.workloads.update((instance.machines[m], work) for m, work in workloads.items())
