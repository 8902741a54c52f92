"""Morita's genetic algorithm with seeds, elites and local search. Letters are those of 3.1."""

from typing import Literal

import numpy as np
from pydantic import Field

from paretoshop.algorithms.algorithm import Budget, Context, Parameters
from paretoshop.algorithms.genetic.base import CrossoverRate, MutationRate
from paretoshop.algorithms.genetic.hybrid import Hybrid
from paretoshop.algorithms.genetic.sizes import largest_population
from paretoshop.algorithms.heuristics.rules import Edd, Spt
from paretoshop.algorithms.line_problem import LineProblem
from paretoshop.kernels.arrays import Ints, Orders
from paretoshop.kernels.genetic.crossover import order_crossover
from paretoshop.kernels.genetic.mutation import swap_mutation
from paretoshop.kernels.genetic.neighbours import SWAPS
from paretoshop.kernels.genetic.selection import draw
from paretoshop.kernels.genetic.sharing import niche_counts
from paretoshop.kernels.genetic.swap_search import (
    NO_COLUMN,
    SwapRules,
    search_swaps,
    tardiness_column,
)
from paretoshop.model.limits import MAX_GENERATIONS, MAX_POPULATION

GENERATIONS = 1000  # the longest run in Tab. 2 takes 640
MEMBERS_PER_JOB, SMALLEST, LARGEST = 3, 50, 1500  # above the size of every front in Tab. 1
PRICED_SWAP_WORK = 4  # operations


class MoritaParameters(Parameters):
    population: int | None = Field(
        None,
        title="Population",
        description="Best above the size of the front. By default 3 per job, from 50 to 1,500.",
        ge=2,
        le=MAX_POPULATION,
    )
    seeding: bool = Field(
        True, title="Seeding", description="Start with the SPT and EDD schedules among the others."
    )
    crossover_rate: CrossoverRate = 0.9
    mutation_rate: MutationRate = 0.3
    objective_elites: int = Field(
        3,
        title="Elites per objective",
        description="How many of the best in each objective survive without a tournament.",
        ge=0,
        le=MAX_POPULATION,
    )
    niche_radius: float = Field(
        0.1,
        title="Niche radius",
        description="As a share of the objectives' ranges. 0 turns sharing off.",
        ge=0,
        le=1,
    )
    search_period: int = Field(
        10,
        title="Local search period",
        description="Generations from one local search to the next. 0 turns it off.",
        ge=0,
        le=MAX_GENERATIONS,
    )
    swaps: Literal["kept", "undone"] = Field(
        "kept",
        title="Improving swaps",
        description="Whether the search of an elite goes on from a swap that dominates it.",
    )
    admission: Literal["dominating", "undominated"] = Field(
        "undominated",
        title="New elites",
        description="A neighbour becomes an elite if it dominates one, or if none dominates it.",
    )
    search_only: bool = Field(
        False,
        title="Local search alone",
        description="Leave the genetic part out, and stop once the front no longer changes.",
    )


class Morita(Hybrid[MoritaParameters]):
    """The paper's set of elite solutions is the front."""

    name = "morita"
    label = "Morita"
    description = "Evolves the SPT and EDD schedules, and tries every swap on the best trade-offs."
    Params = MoritaParameters
    state = (*Hybrid.state, "newest_elite")
    neighbourhood = SWAPS

    def __init__(self, context: Context[LineProblem], params: MoritaParameters) -> None:
        super().__init__(context, params)
        by_jobs = min(max(SMALLEST, MEMBERS_PER_JOB * self.problem.jobs), LARGEST)
        self.size = params.population or min(by_jobs, largest_population(self.problem.instance))
        self.newest_elite = 0  # as the local search began; what it finds waits for the next
        self.rules = SwapRules(
            keeps=params.swaps == "kept",
            must_dominate=params.admission == "dominating",
            tardiness=tardiness_column(self.problem.shop),
        )

    def default_budget(self) -> Budget:
        return Budget() if self.params.search_only else Budget(generations=GENERATIONS)

    def start(self) -> None:
        orders = self.random_orders(self.size)  # a)
        if self.params.seeding:
            orders[:2] = Spt.order(self.problem), Edd.order(self.problem)
        self.populate(orders)

    def step(self) -> None:
        if self.params.search_only:
            self._search()
            self.finished = not self.midway and self.front.revision == self.newest_elite
            return
        period = self.params.search_period
        if not self.midway:
            self._breed()  # b)
        if period and self.generation % period == 0:
            self._search()  # c)
        if not self.midway:
            self._select()  # d)

    def _breed(self) -> None:
        parents = self.population[draw(self.random, len(self.population), self.size)]
        children = order_crossover(self.random, parents, self.params.crossover_rate)
        swap_mutation(self.random, children, self.params.mutation_rate)
        self.add(children)

    def _search(self) -> None:
        """Every swap on every elite that has not had its turn, over as many steps as it takes."""
        if not self.midway:
            self.newest_elite = self.front.revision
        self.midway = self.search_neighbours(self.newest_elite)

    def try_neighbours(self) -> int:
        rules, front = self.rules, self.front
        if not rules.keeps and not rules.must_dominate:
            return super().try_neighbours()
        is_priced = rules.tardiness != NO_COLUMN
        count = self.affordable(PRICED_SWAP_WORK if is_priced else self.evaluation_work)
        search_swaps(self.problem.shop, front.archive, self.centre, self.tried, count, rules)
        front.evaluations += count
        return count

    def _select(self) -> None:
        by_objective = self.values.argsort(axis=0, kind="stable")
        good = np.unique(by_objective[: min(self.params.objective_elites, self.size)])  # d-1)
        elites = self.front.orders  # d-2)
        kept = {*_as_bytes(self.population[good]), *_as_bytes(elites)}
        others = np.flatnonzero([order not in kept for order in _as_bytes(self.population)])
        places = max(0, self.size - len(good) - len(elites)) if len(others) else 0
        self.keep(np.concatenate([good, self._niched_tournament(others, places)]))  # d-3)
        self.population = np.concatenate([self.population, elites])
        self.values = np.concatenate([self.values, self.front.values])

    def _niched_tournament(self, members: Ints, count: int) -> Ints:
        """Of two random `members` the one that dominates wins, or else the less crowded one."""
        points = self.values / np.maximum(1, np.ptp(self.values, axis=0))
        crowding = niche_counts(self.population, 0, points, self.params.niche_radius, 1.0)
        one, other = members[draw(self.random, len(members), 2 * count)].reshape(2, count)
        better = (self.values[one] < self.values[other]).any(axis=1)
        worse = (self.values[one] > self.values[other]).any(axis=1)
        wins = np.where(better != worse, better, crowding[one] <= crowding[other])
        return np.where(wins, one, other)


def _as_bytes(orders: Orders) -> list[bytes]:
    rows: list[bytes] = orders.view(f"V{orders.shape[1] * orders.itemsize}").ravel().tolist()
    return rows
