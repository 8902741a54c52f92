"""Routes as a line: whether a flow shop or parallel machines hold them, and with which times."""

from collections.abc import Iterator
from itertools import pairwise

from paretoshop.formats.report import Fault, Layout, Role
from paretoshop.formats.tables.assembly.jobs import Draft
from paretoshop.formats.tables.survey.roles import Mapped
from paretoshop.model import limits
from paretoshop.model.errors import quoted


def line_up(jobs: list[Draft]) -> list[str]:
    """Give each job a time per machine, and return the machines."""
    machines = _machines(jobs)
    for job in jobs:
        times = {name: time for step in job.route for name, time in step.times.items()}
        job.times = list(map(times.get, machines))
    return machines


def line_obstacles(jobs: list[Draft], mapped: Mapped, parallel: bool) -> Iterator[Fault]:
    """For each job that does not fit a flow shop, or `parallel` machines, the reason."""
    machines = _machines(jobs)
    if len(jobs) > limits.MAX_JOBS:
        cause = f"there are more than the limit of {limits.MAX_JOBS:,} jobs for a line"
        yield jobs[limits.MAX_JOBS].fault(Role.NAME, cause)
    if len(machines) > limits.MAX_MACHINES:
        cause = f"there are more than the limit of {limits.MAX_MACHINES} machines for a line"
        yield mapped.all(Role.MACHINE)[0].fault(cause)
    rows_are_steps = bool(mapped.all(Role.STEP, Role.OPERATION))
    for job in jobs:
        if parallel and rows_are_steps and len(job.route) > 1:
            cause = f"has {len(job.route)} steps, but parallel machines would do only one"
            yield job.route[1].origin.fault(f"{quoted(job.name)} {cause}")
        elif job.route and (fault := _odd_step(job, parallel) or _detour(job, machines, parallel)):
            yield fault


def may_be_alternatives(jobs: list[Draft], mapped: Mapped) -> bool:
    """Whether each job's rows may list the machines that can run it: some, and in one order."""
    if mapped.layout is not Layout.OPERATIONS or mapped.all(Role.STEP, Role.OPERATION, Role.AFTER):
        return False
    routes = {tuple(name for step in job.route for name in step.times) for job in jobs}
    successions = {pair for route in routes for pair in pairwise(route)}
    has_one_order = not any((second, first) in successions for first, second in successions)
    if not successions or not has_one_order or len(set(map(frozenset, routes))) < 2:
        return False
    return not any(_odd_step(job, parallel=False) for job in jobs)


def make_alternatives(jobs: list[Draft]) -> None:
    """Turn each job's steps into one, with a choice of their machines."""
    for job in jobs:
        for step in job.route[1:]:
            job.route[0].times.update(step.times)
        del job.route[1:]


def _machines(jobs: list[Draft]) -> list[str]:
    """In the order of the longest route."""
    routes = ([name for step in job.route for name in step.times] for job in jobs)
    longest_first = sorted(routes, key=len, reverse=True)
    return list(dict.fromkeys(name for route in longest_first for name in route))


def _odd_step(job: Draft, parallel: bool) -> Fault | None:
    visited: set[str] = set()
    for step in job.route:
        if again := [name for name in step.times if name in visited]:
            cause = f"visits {quoted(again[0])} twice"
        elif len(step.times) > 1 and not parallel:
            cause = "has a choice of machines"
        elif step.wait:
            cause = "waits after a step"
        elif step.family:
            cause = "has a step with its own family"
        else:
            visited.update(step.times)
            continue
        return step.origin.fault(f"{quoted(job.name)} {cause}")
    return None


def _detour(job: Draft, machines: list[str], parallel: bool) -> Fault | None:
    visits = {name: step for step in job.route for name in step.times}
    if missing := next((name for name in machines if name not in visits), None):
        return job.fault(Role.NAME, f"{quoted(job.name)} has no row for {quoted(missing)}")
    for (name, step), expected in zip(visits.items(), machines, strict=True):
        if name != expected and not parallel:
            return step.origin.fault(f"{quoted(job.name)} takes another route")
    return None
