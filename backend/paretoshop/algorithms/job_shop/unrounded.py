"""The true values of job shop schedules that a search on rounded numbers has found.

The reference evaluator would also check each schedule, and list its operations.
"""

from collections.abc import Sequence

from paretoshop.model.calendar_tardiness import CalendarTardiness
from paretoshop.model.job_shop.availability import Availability
from paretoshop.model.job_shop.moves import moved_operations
from paretoshop.model.job_shop.routing import Routing
from paretoshop.model.numbers import plain, without_rounding
from paretoshop.model.objectives import Objective, Outcome


class Unrounded:
    """Gives what `evaluate` does, for operations that are known to be in a valid order."""

    def __init__(self, routing: Routing, objectives: Sequence[Objective]) -> None:
        self._routing, self._objectives, ticks = routing, objectives, routing.ticks
        jobs, self._calendar = routing.jobs, CalendarTardiness(routing.instance)
        self._releases = [ticks[job.release] for job in jobs]
        self._terms = list(map(routing.terms, jobs))
        self._waits = [ticks[step.wait] for step in routing.steps]
        self._not_before = [ticks[step.not_before] for step in routing.steps]
        self._clocks = [None if each == Availability() else each for each in routing.availability]

    def values(self, operations: list[int], machines: list[int]) -> list[float]:
        routing, ticks, ready = self._routing, self._routing.ticks, self._releases.copy()
        setups, (free, workloads) = [0] * len(ready), ([0] * len(self._clocks) for _ in range(2))
        latest: list[int | None] = [None] * len(free)
        for operation, machine in zip(operations, machines, strict=True):
            job, time = routing.job[operation], ticks[routing.time_on(operation, machine) or 0]
            if routing.after[job] and operation == routing.first[job]:
                ready[job] = max(ready[job], *(ready[earlier] for earlier in routing.after[job]))
            ready[job] = max(ready[job], self._not_before[operation])
            setup = ticks[routing.changeover(machine, latest[machine], operation)]
            if clock := self._clocks[machine]:
                end = clock.end(clock.start(max(ready[job], clock.end(free[machine], setup))), time)
            else:
                end = max(ready[job], free[machine] + setup) + time
            free[machine], latest[machine], ready[job] = (
                end,
                operation,
                end + self._waits[operation],
            )
            setups[job] += setup
            workloads[machine] += time
        outcomes = [
            Outcome(routing.exact(completion), routing.exact(setup), *terms)
            for completion, setup, terms in zip(ready, setups, self._terms, strict=True)
        ]
        loads = list(map(routing.exact, workloads))
        moves = self._moves(operations, machines)
        with without_rounding():
            return [plain(o.of(outcomes, loads, moves, self._calendar)) for o in self._objectives]

    def _moves(self, operations: list[int], machines: list[int]) -> int:
        if not (previous := self._routing.instance.previous):
            return 0
        sequences: list[list[str]] = [[] for _ in previous]
        for operation, machine in zip(operations, machines, strict=True):
            sequences[machine].append(self._routing.ids[operation])
        return len(moved_operations(previous, sequences))
