"""A genetic algorithm that also searches the neighbourhoods of the front's schedules."""

from typing import ClassVar

import numpy as np

from paretoshop.algorithms.algorithm import Context, P
from paretoshop.algorithms.genetic.base import Genetic
from paretoshop.algorithms.line_problem import LineProblem
from paretoshop.kernels.genetic.neighbours import Neighbourhood

STEP_OPERATIONS = 1_000_000  # a few milliseconds of evaluation


class Hybrid(Genetic[LineProblem, P]):
    """Members of the front are searched once each, oldest first, in as many steps as it takes.

    Their ids only grow, so the id of the latest `centre` tells which have had their turn.
    """

    state: ClassVar[tuple[str, ...]] = (*Genetic.state, "centre", "centre_id", "tried")
    neighbourhood: ClassVar[Neighbourhood]

    def __init__(self, context: Context[LineProblem], params: P) -> None:
        super().__init__(context, params)
        self.neighbours = self.neighbourhood.size(self.problem.length)
        self.centre = np.zeros(self.problem.length, np.int16)
        self.centre_id = 0
        self.evaluation_work = self.problem.length * self.problem.stages
        self.tried = self.neighbours

    def search_neighbours(self, newest_id: int) -> bool:
        """Offer the front some more neighbours. False once none is left up to `newest_id`."""
        if self.tried == self.neighbours:
            ids = self.front.ids
            waiting = np.flatnonzero((ids > self.centre_id) & (ids <= newest_id))
            if not len(waiting):
                return False
            oldest = int(waiting[ids[waiting].argmin()])
            self.centre, self.centre_id, self.tried = self.front.order(oldest), int(ids[oldest]), 0
        self.tried += self.try_neighbours()
        return True

    def try_neighbours(self) -> int:
        """Offer the next neighbours of `centre`, and say how many they were."""
        batch = np.tile(self.centre, (self.affordable(self.evaluation_work), 1))
        self.neighbourhood.apply(batch, self.tried)
        self.front.evaluate(batch)
        return len(batch)

    def affordable(self, work: int) -> int:
        """How many neighbours to try in this step, if each takes so many operations."""
        return min(1 + STEP_OPERATIONS // work, self.neighbours - self.tried)
