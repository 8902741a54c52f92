"""The true values of schedules that a search on rounded numbers has found.

A front can have thousands. The reference evaluator would convert each number and list each
operation for every one of them, which can take far longer than the search did.
"""

from collections.abc import Sequence
from functools import lru_cache

from paretoshop.model.calendar_tardiness import CalendarTardiness
from paretoshop.model.instance import Instance
from paretoshop.model.numbers import Exact, exact, plain, without_rounding
from paretoshop.model.objectives import Objective, Outcome
from paretoshop.model.schedule import Sequences

_REMEMBERED_NUMBERS = 2**16


class Unrounded:
    """Gives what `evaluate` does, for sequences that are known to form a schedule."""

    def __init__(self, instance: Instance, objectives: Sequence[Objective]) -> None:
        self._instance, self._objectives = instance, objectives
        self._exact = converted = lru_cache(_REMEMBERED_NUMBERS)(exact)
        jobs, self._calendar = instance.line_jobs, CalendarTardiness(instance)
        self._numbers = {job.name: number for number, job in enumerate(jobs)}
        self._release = [converted(job.release) for job in jobs]
        self._due = [None if job.due is None else converted(job.due) for job in jobs]
        self._weight = [converted(job.weight) for job in jobs]
        self._times = [
            [converted(job.time_on(machine)) for job in jobs]
            for machine in range(len(instance.machines))
        ]
        self._families: list[list[int]] = []  # by table and job
        for table in instance.setup_tables:
            position = {family: index for index, family in enumerate(table.families)}
            self._families.append([position[job.family_name] for job in jobs])

    def values(self, sequences: Sequences) -> list[float]:
        ends = self._release.copy()  # by job: when it is ready for its next machine
        setups: list[Exact] = [0] * len(ends)
        with without_rounding():
            for machines, names in zip(self._instance.lines, sequences, strict=True):
                jobs = [self._numbers[name] for name in names]
                for machine in machines:
                    self._pass_through(machine, jobs, ends, setups)
            outcomes = list(map(Outcome, ends, setups, self._release, self._due, self._weight))
            return [plain(each.of(outcomes, calendar=self._calendar)) for each in self._objectives]

    def _pass_through(
        self, machine: int, jobs: list[int], ends: list[Exact], setups: list[Exact]
    ) -> None:
        times, table = self._times[machine], self._instance.setups_on(machine)
        families = self._families[machine % len(self._families)] if table else []
        free: Exact = 0
        before = None
        for job in jobs:
            if table is not None:
                setup = self._exact(table.time(before, families[job]))
                setups[job] += setup
                free += setup
                before = families[job]
            if ends[job] > free:
                free = ends[job]
            ends[job] = free = free + times[job]
