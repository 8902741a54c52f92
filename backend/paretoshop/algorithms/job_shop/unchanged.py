"""The previous plan, carried into a shop that has changed."""

from collections.abc import Sequence

import numpy as np

from paretoshop.algorithms.heuristics.heuristic import Heuristic
from paretoshop.algorithms.job_shop.carrying import carried_lines
from paretoshop.algorithms.job_shop.pins import holding_pins
from paretoshop.algorithms.job_shop.problem import JobShopProblem
from paretoshop.algorithms.job_shop.short_search import ShortSearch
from paretoshop.kernels.arrays import Order
from paretoshop.kernels.job_shop import moves
from paretoshop.kernels.job_shop.plant import Lineup
from paretoshop.model.errors import InputError
from paretoshop.model.instance import Instance, check_instance
from paretoshop.model.job_shop.moves import moved_operations
from paretoshop.model.job_shop.pins import check_pins
from paretoshop.model.job_shop.routing import Routing
from paretoshop.model.objectives import Objective, suggest_objectives

_HEATS = (1.0, 0.3, 0.1, 0.0)  # in operations' times
_TRIALS_PER_STRAY = 200  # at each


def carried_over(instance: Instance) -> list[list[str]]:
    """The `previous` plan as a schedule of `instance`, with new work inserted.

    It makes no moves where that is possible. Raises `InputError` if there is no such plan, or if
    a pin cannot be held.
    """
    check_instance(instance)
    if reason := Unchanged.misfit(instance, ()):
        raise InputError(f"previous: {reason}")
    check_pins(instance)
    routing = Routing.of(instance)
    sequences = [[routing.ids[each] for each in line] for line in carried_lines(routing)]
    settled = {each for line in (*routing.frozen, *routing.previous) for each in line}
    strays = (
        len(routing.ids) - len(settled) + len(moved_operations(instance.previous or (), sequences))
    )
    if not (strays or routing.pins) or sum(map(len, routing.frozen)) == len(routing.ids):
        return sequences
    problem = JobShopProblem(instance, suggest_objectives(instance), lexicographic=True)
    lineup = holding_pins(problem, problem.lineup(problem.order(sequences)))
    return problem.sequences(_resettled(problem, lineup, strays))


def _resettled(problem: JobShopProblem, lineup: Lineup, strays: int) -> Order:
    """With the operations that have no old place to keep put where jobs are least late."""
    odds = np.zeros(moves.KINDS)
    odds[[moves.RESETTLE, moves.RESTORE]] = 1, 0.2
    search = ShortSearch(problem, odds)
    search.front.evaluate(problem.encode(lineup)[None])
    for heat in _HEATS:
        search.anneal(lineup, heat, _TRIALS_PER_STRAY * strays)
    return search.front.order(0)


class Unchanged(Heuristic[JobShopProblem]):
    name = "unchanged"
    label = "Unchanged"
    description = "The previous plan as it stands, with new work inserted where it does least harm."

    @classmethod
    def misfit(cls, instance: Instance, objectives: Sequence[Objective]) -> str | None:
        if instance.previous is None:
            return f"{cls.name} needs a previous plan, and the instance has none"
        return None

    def step(self) -> None:
        self.deliver(self.problem.order(carried_over(self.problem.instance)))
