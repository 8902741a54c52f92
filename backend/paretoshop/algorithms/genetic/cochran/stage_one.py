"""Stage 1 of section 3.1: one population that evolves on a combined objective."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import Annotated, ClassVar, TypeVar

import numpy as np
from pydantic import Field

from paretoshop.algorithms.algorithm import Algorithm, Budget, Context, Parameters
from paretoshop.algorithms.genetic.base import CrossoverRate, Probability
from paretoshop.algorithms.genetic.cochran.combining import FORMULAS, Combining
from paretoshop.algorithms.heuristics.rules import Fifo
from paretoshop.algorithms.line_problem import LineProblem
from paretoshop.kernels.arrays import Floats, FloatTable
from paretoshop.kernels.genetic.assignment import Assignments, cross_pairs, decode, reassign, select
from paretoshop.kernels.genetic.combining import first_best, score
from paretoshop.kernels.genetic.selection import draw
from paretoshop.kernels.random import random_orders
from paretoshop.model.instance import Instance
from paretoshop.model.objectives import Objective

GENERATIONS = 5_000
PER_OBJECTIVE, FOR_COMBINED = 6, 8  # members: 20 for two objectives, 26 for three
COMBINED = -1  # the column of `scores` after the objectives'


class StageOneParams(Parameters):
    combining: Combining
    crossover_rate: CrossoverRate = 0.6
    mutation_rate: Annotated[
        Probability,
        Field(title="Mutation rate", description="The chance that a job moves to another machine."),
    ] = 0.01


S = TypeVar("S", bound=StageOneParams)


class StageOne(Algorithm[LineProblem, S]):
    """The criteria are the objectives and then their combination. Each has an elite."""

    kind = "genetic"
    state: ClassVar[tuple[str, ...]] = ("strings", "scores", "elites", "elite_scores")

    strings: Assignments
    scores: FloatTable  # [member, criterion], in the user's numbers
    elites: Assignments  # [criterion, job]
    elite_scores: FloatTable

    def __init__(self, context: Context[LineProblem], params: S) -> None:
        super().__init__(context, params)
        self.arrivals = Fifo.priority(self.problem)
        self.units = np.array(self.problem.units, np.float64)

    @classmethod
    def misfit(cls, instance: Instance, objectives: Sequence[Objective]) -> str | None:
        if instance.shop != "parallel":
            return f"{cls.name} needs parallel machines, as it only chooses each job's machine"
        return None

    def default_budget(self) -> Budget:
        return Budget(generations=GENERATIONS)

    @abstractmethod
    def population_size(self) -> int: ...

    def start(self) -> None:
        """Initialization: a random machine for every job."""
        size, jobs = self.population_size(), self.problem.jobs
        digits = [draw(self.random, self.problem.lines, jobs) for _ in range(size)]
        self.elites = np.empty((0, jobs), np.int16)
        self.elite_scores = np.empty((0, len(self.units) + 1))
        self.evaluate(np.array(digits, np.int16))

    def step(self) -> None:
        lost = self.evaluate(self.breed(self.strings, self.scores[:, COMBINED]))
        # Elitist strategy: an elite that no child matches replaces a random string.
        if lost:
            [places] = random_orders(self.random, 1, len(self.strings))
            for criterion, place in zip(lost, places, strict=False):
                self.put_elite(criterion, place)

    def breed(self, strings: Assignments, scores: Floats) -> Assignments:
        """Selection, crossover and mutation."""
        children = select(self.random, strings, np.ascontiguousarray(scores))
        cross_pairs(self.random, children, self.params.crossover_rate)
        reassign(self.random, children, self.problem.lines, self.params.mutation_rate)
        return children

    def evaluate(self, children: Assignments) -> list[int]:
        """Make `children` the population, score them beside the elites, and renew those.

        Returns a criterion for each elite that is better at it than every child.
        """
        size = len(children)
        values = self.front.evaluate(decode(self.problem.shop, self.arrivals, children))
        pool = np.concatenate([children, self.elites])
        formula = FORMULAS[self.params.combining]
        scores = score(self.random, values, self.units, self.elite_scores, formula)
        best = first_best(scores)
        self.strings, self.scores = children, scores[:size]
        self.elites, self.elite_scores = pool.take(best, axis=0), scores.take(best, axis=0)
        criterion_of = {member: criterion for criterion, member in enumerate(best.tolist())}
        return [criterion for member, criterion in criterion_of.items() if member >= size]

    def put_elite(self, criterion: int, place: int) -> None:
        self.strings[place] = self.elites[criterion]
        self.scores[place] = self.elite_scores[criterion]
