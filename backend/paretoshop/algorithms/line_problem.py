"""One machine, parallel machines or a flow shop, as the kernels for lines see it."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np

from paretoshop.algorithms.problem import Problem
from paretoshop.algorithms.unrounded import Unrounded
from paretoshop.kernels.arrays import IntTable, Order, Orders
from paretoshop.kernels.evaluation import evaluate_orders
from paretoshop.kernels.packing import pack
from paretoshop.kernels.random import Random, random_orders
from paretoshop.model.instance import Instance
from paretoshop.model.line_timing import check_lines
from paretoshop.model.schedule import Sequences


class LineProblem(Problem):
    """An order is a permutation of the jobs, in which entries beyond the last job end a line."""

    def __init__(
        self, instance: Instance, objectives: Sequence[str], lexicographic: bool = False
    ) -> None:
        super().__init__(instance, objectives, lexicographic)
        packed = pack(instance, self.objectives)
        self.shop = packed.shop
        self.lines, self.jobs, self.stages = packed.shop.processing.shape
        self.length = self.jobs + self.lines - 1
        self.rounded = not packed.exact

        # By job, in the kernels' units, for rules that sort jobs.
        self.work = packed.times.processing.sum(axis=2).mean(axis=0)
        self.release = packed.times.release
        self.due = packed.times.due
        self.weight = packed.weight
        self.typical_time = max(1.0, float(self.work.mean()) / self.stages)  # of an operation

        self.units, self.stretch = packed.units, packed.stretch
        self._names = np.array([job.name for job in instance.jobs], object)

    @cached_property
    def for_makespan(self) -> "LineProblem":
        """The same instance with makespan alone, for heuristics that are defined on it."""
        return LineProblem(self.instance, ["makespan"])

    @cached_property
    def _unrounded(self) -> Unrounded:
        return Unrounded(self.instance, self.objectives)

    def evaluate(self, orders: Orders) -> IntTable:
        return evaluate_orders(self.shop, orders)

    def random_orders(self, random: Random, count: int) -> Orders:
        return random_orders(random, count, self.length)

    def sequences(self, order: Order) -> list[list[str]]:
        cuts = [-1, *np.flatnonzero(order >= self.jobs).tolist(), len(order)]
        return [self._names[order[cut + 1 : end]].tolist() for cut, end in pairwise(cuts)]

    def order(self, sequences: Sequences) -> Order:
        check_lines(self.instance, sequences)
        index = {name: job for job, name in enumerate(self._names)}
        entries: list[int] = []
        for line, names in enumerate(sequences):
            entries += [*(index[name] for name in names), self.jobs + line]
        return np.array(entries[:-1], np.int16)

    def true_values(self, order: Order) -> list[float]:
        return self._unrounded.values(self.sequences(order))
