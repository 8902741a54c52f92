"""The settings of `auto` for a job shop. They follow from its size and structure alone.

Effort is counted in operations timed, of which a core does some 150 million a second.
"""

from functools import cached_property

import numpy as np

from paretoshop.algorithms.job_shop.problem import JobShopProblem
from paretoshop.kernels.arrays import Floats
from paretoshop.kernels.job_shop import moves
from paretoshop.model.objectives import (
    CALENDAR_TARDINESS,
    COMPLETION,
    FLOWTIME,
    IS_TARDY,
    TARDINESS,
    Objective,
)

_PATH_TERMS = (COMPLETION, FLOWTIME, TARDINESS)  # those that grow with a job's longest path
_MOST_TAILS = 100_000  # jobs × operations; beyond that, annealing in windows does better on a sum


class Tuning:
    def __init__(self, problem: JobShopProblem) -> None:
        self._problem, self._has_pins = problem, bool(problem.routing.pins)
        # Tabu search's estimates ignore downtime, and its moves families.
        self._is_plain = not (problem.instance.has_setups or len(problem.plant.clocks.clocks))
        operations = problem.operations
        self.effort = int(np.clip(20_000 * operations, 1.5e6, 6e6))  # per thread and generation
        # At first. A dispatch moves most operations.
        self._for_dispatching = 0.9 if problem.moves_objective is None else 0.1

        # Simulated annealing works on the whole schedule, unless that holds over two windows.
        window = 20 * max(10, problem.machines)
        self.window = window if operations > 2 * window else operations
        move = self.window + 100
        self.window_overhead = 150_000 + 20 * operations
        self.window_effort = min(12 * self.window * move, self.effort) + 2 * self.window_overhead
        self._sweep = operations * move  # about one move per operation
        self.shortest_cycle = 25 * self._sweep
        self.longest_cycle = 3_000 * self._sweep * max(1, operations // 20)
        self.growth = 1.0  # a cycle's length, as a share of all before it
        self.inner_growth = 0.01  # likewise, between the ends of the front
        self.cold = 0.01  # a cycle's last temperature, in operations' times

    def heat(self, cycle: int) -> float:
        """A cycle's first temperature. The longer it may cool, the more it may undo."""
        if self._problem.moves_objective is not None and self.window < self._problem.operations:
            return 1.0  # the price of moves holds it together
        return float(np.clip(0.04 * np.sqrt(cycle / self._sweep), 2 * self.cold, 1.0))

    def tabu_share(self, objective: Objective) -> float:
        """The part of an objective's end of the front that goes to tabu search."""
        problem = self._problem
        follows_paths = objective.term in _PATH_TERMS
        if not follows_paths or self._has_pins or problem.operations == problem.jobs:
            return 0  # without routes a path is one block, in which no move counts
        if objective.takes_maximum:
            return 0.95 if self._is_plain else 0.5
        if not self._is_plain or problem.jobs * problem.operations > _MOST_TAILS:
            return 0
        return 0.95 if problem.choices.max() == 1 else 0.5

    def excursion_share(self, objective: Objective) -> float:
        """The effort for tabu search from the front's members, in shares of one of its ends."""
        problem = self._problem
        if problem.lexicographic or self.window < problem.operations or len(problem.plant.places):
            return 0  # on a large shop it is too slow, and it would only add to the `moves`
        return 1.5 * self.tabu_share(objective) * self._is_plain

    def suits_prices(self, objective: Objective) -> bool:
        """Whether a Lagrangian relaxation is worth its time: for a sum over many jobs."""
        problem = self._problem
        is_of_jobs = objective.term in (*_PATH_TERMS, IS_TARDY, CALENDAR_TARDINESS)
        is_sum = is_of_jobs and not objective.takes_maximum
        return is_sum and problem.operations > max(problem.jobs, 400) and not self._has_pins

    def price_share(self, trials: int) -> float:
        """The part of a generation for the search with prices, once it has made so many trials."""
        return self._for_dispatching / (1 + trials / 15) ** 2

    def rule_share(self, trials: int) -> float:
        """The part of a generation for the search among rules, once it has tried so many."""
        if self._has_pins:
            return 0  # no rule heeds them
        return self._for_dispatching / (1 + trials / min(self._problem.operations / 10, 100)) ** 2

    @cached_property
    def move_odds(self) -> Floats:
        problem = self._problem
        flexible, has_setups = float((problem.choices > 1).mean()), problem.instance.has_setups
        odds = np.zeros(moves.KINDS)
        odds[moves.OVERTAKE] = 1
        odds[moves.REASSIGN] = flexible
        odds[moves.TRADE] = flexible / 2
        odds[moves.JOIN_FAMILY] = 0.5 * has_setups
        odds[moves.SHIFT_BATCH] = 0.3 * has_setups
        odds[moves.SHIFT_JOB] = 0.2
        odds[moves.SWAP_JOBS] = 0.2 * (problem.operations > problem.jobs)
        regular = all(objective.regular for objective in problem.objectives)
        odds[moves.SCATTER] = (0.02 if regular else 0.3) + 10 / problem.operations
        if problem.moves_objective is not None:
            odds[[moves.RESTORE, moves.RESETTLE, moves.SHIFT_JOB]] = 0.5, 0.5, 1
        return odds
