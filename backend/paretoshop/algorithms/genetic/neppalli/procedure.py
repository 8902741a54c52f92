"""The basic procedure of section 3.1. The two approaches differ only in its step 2."""

from abc import abstractmethod
from typing import TypeVar

import numpy as np

from paretoshop.algorithms.algorithm import Budget
from paretoshop.algorithms.genetic.base import Genetic
from paretoshop.algorithms.genetic.neppalli.parameters import NeppalliParameters
from paretoshop.algorithms.heuristics.johnson import Johnson, johnson_order
from paretoshop.algorithms.heuristics.rajendran import Rajendran, rajendran_order
from paretoshop.algorithms.line_problem import LineProblem
from paretoshop.kernels.arrays import Floats, Order
from paretoshop.kernels.evaluation import evaluate_orders
from paretoshop.kernels.genetic.crossover import pmx
from paretoshop.kernels.genetic.entropy import adjacency_entropy
from paretoshop.kernels.genetic.mutation import swap_mutation
from paretoshop.kernels.genetic.selection import roulette

MAX_GENERATIONS = 200

P = TypeVar("P", bound=NeppalliParameters)


class BasicProcedure(Genetic[LineProblem, P]):
    """The best member is the best in the first objective, then in the second, and so on."""

    state = (*Genetic.state, "last_gain")
    last_gain = 0  # the generation in which the best member last improved

    @abstractmethod
    def chances(self) -> Floats:
        """Step 2: each member's relative chance of being selected."""

    def default_budget(self) -> Budget:
        return Budget(generations=MAX_GENERATIONS)

    def start(self) -> None:
        """Step 1, seeded as in section 3.2."""
        orders = self.random_orders(self.params.population)
        if (seed := self._seed()) is not None:
            seeded = max(1, round(self.params.seeded_share * len(orders)))
            orders[:seeded] = seed
            swap_mutation(self.random, orders[1:seeded], 1.0)
        self.populate(orders)

    def step(self) -> None:
        best = self._best()
        # Step 3.
        parents = self.population[roulette(self.random, self.chances(), self.params.population)]
        children = pmx(self.random, parents, self.params.crossover_rate)
        swap_mutation(self.random, children, self._mutation_rate())
        # Step 4, with the elitist strategy. In first place, the elite wins every tie.
        children[0] = self.population[best]
        self.populate(children)
        if self._best() != 0:
            self.last_gain = self.generation

    def wrap_up(self) -> None:
        """Section 3.2: a random start that misses the least makespan ends on Johnson's order."""
        problem = self.problem
        if problem.objective_names[0] == "makespan" and self._suits(Rajendran):
            johnson = johnson_order(problem)[None]
            if evaluate_orders(problem.shop, johnson)[0, 0] < self.front.values[0, 0]:
                self.front.evaluate(johnson)

    def _seed(self) -> Order | None:
        if self.params.start == "rajendran" and self._suits(Rajendran):
            return rajendran_order(self.problem)
        if self.params.start != "random" and self._suits(Johnson):
            return johnson_order(self.problem)
        return None

    def _suits(self, heuristic: type[Johnson | Rajendran]) -> bool:
        return heuristic.misfit(self.problem.instance, self.problem.objectives) is None

    def _best(self) -> int:
        return int(np.lexsort(self.values.T[::-1])[0])

    def _mutation_rate(self) -> float:
        """The three criteria of section 3.5."""
        params = self.params
        match params.termination:
            case "generations":
                raised = False
            case "hypermutation":
                raised = self.generation - self.last_gain > params.patience
            case "entropy":
                raised = adjacency_entropy(self.population) < params.entropy_threshold
        return params.raised_mutation_rate if raised else params.mutation_rate
