"""The generation loop of 4.4, the local search of 6 and the migration of 8."""

from collections.abc import Sequence
from math import ceil, isqrt

import numpy as np

from paretoshop.algorithms.algorithm import Budget, Context
from paretoshop.algorithms.genetic.hybrid import Hybrid
from paretoshop.algorithms.genetic.rahoual import fitness, neh_start
from paretoshop.algorithms.genetic.rahoual.parameters import RahoualParameters
from paretoshop.algorithms.genetic.sizes import check_population
from paretoshop.algorithms.line_problem import LineProblem
from paretoshop.kernels.arrays import Order, Orders
from paretoshop.kernels.genetic.crossover import two_point_crossover
from paretoshop.kernels.genetic.mutation import insertion_mutation
from paretoshop.kernels.genetic.neighbours import INSERTIONS
from paretoshop.kernels.genetic.ranking import pareto_ranks
from paretoshop.kernels.genetic.selection import draw, roulette
from paretoshop.kernels.random import Random, uniforms
from paretoshop.model.instance import Instance
from paretoshop.model.limits import MAX_POPULATION_COMPARISONS
from paretoshop.model.objectives import Objective

GENERATIONS = {100: 50_000, 200: 80_000, 500: 200_000}  # Table 2, up to so many operations
MOST_GENERATIONS = 300_000
SEARCH_SHARE = 0.1  # of a time limit


class Rahoual(Hybrid[RahoualParameters]):
    """The paper's archive PO* is the front."""

    name = "rahoual"
    label = "Rahoual et al."
    description = "Pareto ranking with elites and sharing, and a Pareto local search at the end."
    Params = RahoualParameters
    state = (*Hybrid.state, "neh_jobs", "neh_lines")
    neighbourhood = INSERTIONS
    migrates = True

    def __init__(self, context: Context[LineProblem], params: RahoualParameters) -> None:
        super().__init__(context, params)
        self.units = np.array(self.problem.units, float)
        self.budget = self.default_budget() if self.stops_by_own_rule else context.budget
        self.neh_jobs: Order = np.empty(0, np.int16)
        self.neh_lines = neh_start.no_lines(self.problem)

    @classmethod
    def check_size(
        cls, instance: Instance, objectives: Sequence[Objective], params: RahoualParameters
    ) -> None:
        super().check_size(instance, objectives, params)
        if params.sharing in ("genotypic", "combined"):
            per_pair = len(instance.jobs) + params.genotypic_radius
            largest = isqrt(MAX_POPULATION_COMPARISONS // per_pair)
            check_population(params.population, largest, "for sharing by order on this instance")

    def default_budget(self) -> Budget:
        operations = self.problem.jobs * self.problem.stages
        fitting = [count for limit, count in GENERATIONS.items() if operations <= limit]
        return Budget(generations=min(fitting, default=MOST_GENERATIONS))

    def start(self) -> None:
        at_random = self.params.population if self.params.start == "random" else 0
        self.populate(self.random_orders(at_random))  # steps 1 and 2
        self.step()

    def step(self) -> None:
        if len(self.population) < self.params.population:
            self._add_by_neh()
            self.midway = True
            return
        if self.generation > 0 and not self.midway:
            self._breed()
        self.midway = self._is_closing and self.search_neighbours(self.front.revision)

    def wrap_up(self) -> None:
        """Out of time before NEH has built anything: a random schedule is better than none."""
        if not len(self.front):
            self.front.evaluate(self.random_orders(1))

    @classmethod
    def island_params(cls, params: RahoualParameters, islands: int) -> RahoualParameters:
        """The population is divided into equal parts."""
        size = max(2, ceil(params.population / islands))
        return params.model_copy(update={"population": size, "elites": min(params.elites, size)})

    @property
    def migration_period(self) -> int:
        return self.params.migration_period

    def emigrants(self, random: Random) -> Orders:
        """One non-dominated member."""
        if not len(self.population):
            return self.population
        best = self.population[pareto_ranks(self.values) == 0]
        chosen: Orders = best[draw(random, len(best), 1)]
        return chosen

    def welcome(self, orders: Orders) -> None:
        """A newcomer takes the place of a random member."""
        values = self.front.evaluate(orders)
        if len(self.population) >= len(orders) > 0:
            victims = draw(self.random, len(self.population), len(orders))
            self.population[victims], self.values[victims] = orders, values

    @property
    def _is_closing(self) -> bool:
        """Whether the local search is due: in the last generation, or the budget's last part."""
        uses = (
            (self.seconds, self.budget.seconds),
            (self.front.evaluations, self.budget.evaluations),
        )
        late = any(limit is not None and used >= (1 - SEARCH_SHARE) * limit for used, limit in uses)
        return self.params.local_search and (late or self.generation == self.budget.generations)

    def _breed(self) -> None:
        params, size = self.params, self.params.population
        pool = self._select()  # steps 3a to 3c
        pairs = pool[draw(self.random, size, 2 * size)]
        children = two_point_crossover(self.random, pairs, params.crossover_rate)[::2].copy()  # 3d
        insertion_mutation(self.random, children, params.mutation_rate)  # 3e
        self.populate(children)  # 3f

    def _select(self) -> Orders:
        """The intermediate population."""
        params, size = self.params, self.params.population
        costs = fitness.shared_costs(self.population, self.values * self.units, params)
        if params.selection == "parallel":
            shares = zip(costs.T, np.array_split(range(size), costs.shape[1]), strict=True)
            wheels = [(fitness.inverse_chances(column), len(share)) for column, share in shares]
        elif params.selection == "weighted_sum":
            wheels = [(fitness.weighted_sum_chances(costs, params.first_weight), size)]
        else:
            ranks = fitness.ranks(costs, params.selection)
            wheels = [(fitness.baker_chances(ranks, params.pressure), size)]
        chosen = np.concatenate([roulette(self.random, *wheel) for wheel in wheels])
        pool: Orders = self.population[chosen]
        if params.selection == "elitist":  # equation 13
            for place in np.flatnonzero(uniforms(self.random, size) < params.elites / size):
                pool[place] = self.front.order(draw(self.random, len(self.front), 1)[0])
        return pool

    def _add_by_neh(self) -> None:
        problem = self.problem
        if not len(self.neh_jobs):
            self.neh_jobs = neh_start.draw_jobs(self.random, problem.work, self.params.neh_exponent)
        order = neh_start.build_on(problem, self.front, self.neh_jobs, self.neh_lines)
        if order is not None:
            self.add(order[None])
            self.neh_jobs, self.neh_lines = self.neh_jobs[:0], neh_start.no_lines(problem)
