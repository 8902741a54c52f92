"""An instance with its objectives: the bridge between the user's terms and an engine's kernels."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from fractions import Fraction

from paretoshop.kernels.arrays import Floats, Ints, IntTable, Order, Orders
from paretoshop.kernels.random import Random
from paretoshop.model.instance import Instance
from paretoshop.model.numbers import plain
from paretoshop.model.objectives import OBJECTIVES
from paretoshop.model.schedule import Sequences


class Problem(ABC):
    """What an algorithm solves.

    An engine writes a whole schedule as one row of small integers, an *order*. The front,
    checkpoints and islands carry orders without knowing what they mean.
    """

    length: int  # of an order
    units: list[Fraction]  # per objective: what 1 is in the user's numbers
    stretch: Floats  # per objective: how many times as fast as working time it grows
    rounded: bool  # whether the kernels' numbers are only close to the user's
    # Three or four objectives can have more trade-offs than memory holds, so beyond this many
    # the front is thinned.
    roomy_front = 2_000

    def __init__(
        self, instance: Instance, objectives: Sequence[str], lexicographic: bool = False
    ) -> None:
        self.instance = instance
        self.objective_names = list(objectives)
        self.objectives = [OBJECTIVES[name] for name in objectives]
        self.lexicographic = lexicographic

    @abstractmethod
    def evaluate(self, orders: Orders) -> IntTable:
        """A row of values for each order, in the kernels' units."""

    @abstractmethod
    def random_orders(self, random: Random, count: int) -> Orders:
        """Any schedule can come out."""

    @abstractmethod
    def sequences(self, order: Order) -> list[list[str]]:
        """The schedule in the user's names."""

    @abstractmethod
    def order(self, sequences: Sequences) -> Order:
        """The inverse of `sequences`. Raises `InputError` unless they form a schedule."""

    @abstractmethod
    def true_values(self, order: Order) -> list[float]:
        """What the reference evaluator gives."""

    def reported(self, values: Ints, order: Order) -> list[float]:
        """A schedule's values in the user's own numbers, given the kernels' `values`."""
        if self.rounded:
            return self.true_values(order)
        return self.in_users_units(values.tolist())

    def in_users_units(self, values: Sequence[int]) -> list[float]:
        pairs = zip(values, self.units, strict=True)
        return [value if unit == 1 else plain(value * unit) for value, unit in pairs]
