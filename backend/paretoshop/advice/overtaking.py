"""Keeping a delay from spreading: a machine whose next operation is overdue takes another.

If every machine keeps its order, one that waits for a delayed operation delays all behind it, and
those hold up further machines. In a full shop an hour soon grows to days that way.
"""

from collections import OrderedDict, deque
from collections.abc import Mapping
from math import inf

from paretoshop.advice.open_plan import OpenPlan
from paretoshop.model.job_shop.routing import Timed

_Turn = tuple[float, int]  # when a machine would take an operation, and that operation
_NO_TURN: _Turn = inf, -1


def with_overtaking(
    plan: OpenPlan, awaited_until: Mapping[int, float], urgent: set[int]
) -> OpenPlan | None:
    """The plan as its machines work it if they wait for each operation only until a given time.

    Every operation stays on its machine. No urgent, pinned or frozen one starts later than in
    `plan`, and if that fails there is no answer.
    """
    routing = plan.routing
    kept = {*urgent, *routing.pins, *(each for line in routing.frozen for each in line)}
    machines = [_Machine(plan, number, awaited_until, kept) for number in range(len(plan.lines))]
    machine_of = {each: machine for machine in machines for each in machine.left}
    followers: dict[int, list[int]] = {each: [] for each in machine_of}
    for operation in machine_of:
        for earlier in routing.predecessors(operation):
            followers[earlier].append(operation)
    passed_on: dict[int, int] = {}

    def announce(operation: int) -> None:
        earlier = routing.predecessors(operation)
        if all(each in passed_on for each in earlier):
            times = [routing.earliest(operation), *(passed_on[each] for each in earlier)]
            machine_of[operation].arrivals[operation] = max(times)

    for operation in machine_of:
        announce(operation)
    turns = {machine: machine.next_turn() for machine in machines}
    while len(passed_on) < len(machine_of):
        machine = min(turns, key=turns.__getitem__)
        time, operation = turns[machine]
        if time == inf:
            return None  # a kept operation waits for one that no longer fits in before it
        passed_on[operation] = machine.take(operation).passed_on
        for later in followers[operation]:
            announce(later)
        for changed in {machine, *(machine_of[later] for later in followers[operation])}:
            turns[changed] = changed.next_turn()

    worked = OpenPlan(routing, [machine.line for machine in machines])
    in_time = all(worked.timed[each].start <= plan.timed[each].start for each in kept)
    return worked if in_time else None


class _Machine:
    """One machine's `line` so far, and the work that is `left`, in its planned order."""

    def __init__(
        self, plan: OpenPlan, number: int, awaited_until: Mapping[int, float], kept: set[int]
    ) -> None:
        self._plan, self._number, self._awaited_until = plan, number, awaited_until
        self.line: list[int] = []
        self.left = OrderedDict.fromkeys(plan.lines[number])
        self.arrivals: dict[int, int] = {}  # of the work that is left, as far as they are known
        self._kept = deque(each for each in self.left if each in kept)
        self._is_kept, self._free = kept.__contains__, 0

    def next_turn(self) -> _Turn:
        """The first operation to be there once all ahead of it have been given up on."""
        best = _NO_TURN
        if self._kept and (kept := self._kept[0]) in self.arrivals:
            best = max(self._free, self.arrivals[kept], self._plan.timed[kept].start), kept
        if len(self.line) < len(self._plan.routing.frozen[self._number]):
            return best
        given_up: float = self._free
        unseen = len(self.arrivals)
        for operation in self.left:
            if not unseen or given_up >= best[0]:
                break
            if operation in self.arrivals:
                unseen -= 1
                if not self._may_go(operation):
                    continue
                if (time := max(given_up, self.arrivals[operation])) < best[0]:
                    best = time, operation
            given_up = max(given_up, self._awaited_until[operation])
        return best

    def take(self, operation: int) -> Timed:
        timed = self._timed(operation)
        self.line.append(operation)
        self._free = timed.end
        del self.left[operation], self.arrivals[operation]
        if self._is_kept(operation):
            self._kept.popleft()
        return timed

    def _may_go(self, operation: int) -> bool:
        """Whether the next kept operation would still be next, and could start as planned."""
        if self._is_kept(operation):
            return operation == self._kept[0]
        if not self._kept:
            return True
        routing, kept = self._plan.routing, self._kept[0]
        changeover = routing.changeover(self._number, operation, kept)
        behind = routing.timed(kept, self._number, changeover, self._timed(operation).end, 0)
        return behind.start <= self._plan.timed[kept].start

    def _timed(self, operation: int) -> Timed:
        routing, before = self._plan.routing, self.line[-1] if self.line else None
        changeover = routing.changeover(self._number, before, operation)
        arrival = self.arrivals[operation]
        return routing.timed(operation, self._number, changeover, self._free, arrival)
