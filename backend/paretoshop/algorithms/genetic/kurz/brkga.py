"""The bicriteria random keys genetic algorithm, step by step as in the paper."""

from abc import abstractmethod
from collections.abc import Sequence

import numpy as np

from paretoshop.algorithms.algorithm import Budget, Context, Solved
from paretoshop.algorithms.genetic.base import Genetic
from paretoshop.algorithms.genetic.kurz.keys import decode, random_table
from paretoshop.algorithms.genetic.kurz.parameters import BrkgaParameters
from paretoshop.algorithms.genetic.sizes import check_population, largest_population
from paretoshop.algorithms.heuristics.kak import CRITERIA, EarlinessProblem, Kak
from paretoshop.algorithms.line_problem import LineProblem
from paretoshop.kernels.arrays import FloatTable, Ints, IntTable, Orders
from paretoshop.kernels.genetic.keys import uniform_crossover
from paretoshop.kernels.genetic.precedence import repair_precedence
from paretoshop.kernels.genetic.ranking import pareto_ranks
from paretoshop.kernels.genetic.selection import draw
from paretoshop.model.instance import Instance
from paretoshop.model.limits import MAX_POPULATION_COMPARISONS
from paretoshop.model.objectives import Objective

USUAL_POPULATION = 400
EVALUATIONS_PER_MEMBER = {"short": 500, "long": 5_000}
# Members × jobs². It keeps a generation's repair short, and binds only beyond the paper's sizes.
MAX_REPAIR_WORK = 400_000_000
STEP_WORK = 20_000_000  # likewise, for one step


class Brkga(Genetic[Solved, BrkgaParameters]):
    """The steps of section 3, for any problem whose schedules random keys can stand for."""

    name = "brkga"
    label = "Random keys GA"
    description = (
        "Keeps the non-dominated schedules and the best for each objective, "
        "and breeds by random keys (Kurz and Canterbury 2005)."
    )
    Params = BrkgaParameters
    state = (*Genetic.state, "keys")

    keys: FloatTable
    size: int  # of the population
    per_step: int  # chromosomes to evaluate; a larger generation is made in several steps

    def default_budget(self) -> Budget:
        """MAX_EVAL, as every generation evaluates every member."""
        return Budget(generations=EVALUATIONS_PER_MEMBER[self.params.budget] - 1)

    def start(self) -> None:
        self.keys = self._immigrants(self.size)  # step 2
        self.populate(self.random_orders(0))
        self._evaluate_more()  # step 3

    def step(self) -> None:
        if not self.midway:
            self._breed()
        self._evaluate_more()  # step 8

    def _breed(self) -> None:
        elites = self._elites()  # steps 4 and 5
        room = self.size - len(elites)
        children = self._children(min(room, round(self.params.crossover_share * self.size)))  # 6
        newcomers = np.concatenate([children, self._immigrants(room - len(children))])  # step 7
        # Elites are not decoded again: repaired keys can tie, and then give another order.
        self.populate(self.population[elites])
        self.keys = np.concatenate([self.keys[elites], newcomers])
        self.finished = room == 0  # a population of elites alone can never change again

    def _evaluate_more(self) -> None:
        """Decode and evaluate the next chromosomes that have no schedule yet."""
        keys = self.keys[len(self.population) :][: self.per_step]
        self.add(self._orders(keys))
        self.midway = len(self.population) < self.size

    def _efficient(self) -> Ints:
        """Section 3.2: the AES chromosomes."""
        if self.params.efficient == "weak":
            return weakly_efficient(self.values)
        efficient = np.flatnonzero(pareto_ranks(self.values) == 0)
        by_value = efficient[np.lexsort(self.values[efficient].T[::-1])]
        is_new = np.diff(self.values[by_value], axis=0, prepend=-1).any(axis=1)
        distinct: Ints = by_value[is_new]
        return distinct

    def _elites(self) -> Ints:
        """Section 3.3: the AES chromosomes, then the best of the others in each objective."""
        kept = np.zeros(self.size, np.bool_)
        kept[self._efficient()] = True
        for costs in self.values.T:
            ranking = costs.argsort(kind="stable")
            kept[ranking[~kept[ranking]][: round(self.params.elite_share * self.size)]] = True
        return np.flatnonzero(kept)

    def _children(self, count: int) -> FloatTable:
        """Section 3.4: each of two parents taken at random."""
        first, second = (draw(self.random, self.size, count) for _ in range(2))
        return uniform_crossover(self.random, self.keys, first, second, self.params.bias)

    @abstractmethod
    def _immigrants(self, count: int) -> FloatTable:
        """Random chromosomes."""

    @abstractmethod
    def _orders(self, keys: FloatTable) -> Orders:
        """The schedules that chromosomes stand for."""


class LineBrkga(Brkga[LineProblem]):
    """A key per job, with the decisions of section 4.1 where the problem is the paper's."""

    def __init__(self, context: Context[LineProblem], params: BrkgaParameters) -> None:
        super().__init__(context, params)
        instance, objectives = self.problem.instance, self.problem.objectives
        self.jobs: EarlinessProblem | None = None
        self.max_es: int | None = None
        if _is_the_papers(instance, objectives):
            self.jobs = EarlinessProblem(instance)
            self.max_es = self.jobs.max_es  # step 1
        self.size = self._population_size()
        self.per_step = 1 + STEP_WORK // self.problem.jobs**2

    @classmethod
    def check_size(
        cls, instance: Instance, objectives: Sequence[Objective], params: BrkgaParameters
    ) -> None:
        super().check_size(instance, objectives, params)
        if params.population and params.repair and _is_the_papers(instance, objectives):
            largest = MAX_POPULATION_COMPARISONS // len(instance.jobs) ** 2
            check_population(params.population, largest, "for the repair on this instance")

    def step(self) -> None:
        super().step()
        if self.generation and not self.midway and self.stops_by_own_rule and self.max_es:
            self.finished |= len(self._efficient()) >= self.max_es  # steps 9 and 10

    def _population_size(self) -> int:
        """Table 2, and section 4.1.3."""
        if self.max_es is None:
            return self.params.population or USUAL_POPULATION
        largest = largest_population(self.problem.instance)
        wanted = min(2 * self.max_es, largest, MAX_REPAIR_WORK // self.problem.jobs**2)
        size = self.params.population or min(USUAL_POPULATION, wanted)
        return max(size, wanted) if self.params.enlarge and self.max_es > size else size

    def _orders(self, keys: FloatTable) -> Orders:
        """Section 4.1.1. The repair also rewrites `keys`."""
        orders = decode(keys, self.problem.lines)
        if self.jobs and self.params.repair:
            repair_precedence(self.jobs.processing, self.jobs.slack, orders, keys)
        return orders

    def _immigrants(self, count: int) -> FloatTable:
        keys: FloatTable = random_table(self.random, count, self.problem.jobs) * self.problem.lines
        return keys


def _is_the_papers(instance: Instance, objectives: Sequence[Objective]) -> bool:
    return set(objectives) == set(CRITERIA) and not Kak.misfit(instance, objectives)


def weakly_efficient(values: IntTable) -> Ints:
    """The rows that no other row beats in every objective."""
    efficient = values[pareto_ranks(values) == 0]
    return np.flatnonzero([not (efficient < row).all(axis=1).any() for row in values])
