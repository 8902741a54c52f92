"""A job shop, as its kernels see it."""

from collections.abc import Sequence
from functools import cached_property
from graphlib import TopologicalSorter

import numpy as np

from paretoshop.algorithms.job_shop.parts import after_frozen
from paretoshop.algorithms.job_shop.unrounded import Unrounded
from paretoshop.algorithms.problem import Problem
from paretoshop.kernels.arrays import Floats, Ints, IntTable, Order, Orders
from paretoshop.kernels.job_shop.encoding import evaluate_orders
from paretoshop.kernels.job_shop.packing import pack
from paretoshop.kernels.job_shop.plant import JOB, MACHINE, OPERATION, TIME, WAIT, Lineup, Plant
from paretoshop.kernels.job_shop.timing import new_floor
from paretoshop.kernels.random import Random, uniforms
from paretoshop.model.bulk import in_bulk
from paretoshop.model.instance import Instance
from paretoshop.model.job_shop.routing import Routing
from paretoshop.model.job_shop.sequences import sequenced, topological_order
from paretoshop.model.schedule import Sequences

# Operations over all of a front's schedules, each of which is stored and sent as a list of ids.
ROOMY_OPERATIONS = 1_000_000
LEAST_ROOMY_FRONT = 20

_Numbers = list[int] | Ints


class JobShopProblem(Problem):
    """An order lists jobs, and then machines; kernels/job_shop/encoding.py shows how.

    Its jobs and operations are those with something left to decide. Frozen work has constant times,
    so the plant opens as that leaves it.
    """

    @in_bulk()
    def __init__(
        self, instance: Instance, objectives: Sequence[str], lexicographic: bool = False
    ) -> None:
        super().__init__(instance, objectives, lexicographic)
        self.routing = routing = Routing.of(instance)
        whole, self.time_unit, self.units, exact, self.stretch = pack(routing, self.objectives)
        self.rounded = not exact
        self.moves_objective = objectives.index("moves") if "moves" in objectives else None
        frozen = _options_of(whole, routing.frozen, _frozen_in_turn(routing))
        self._frozen = whole.options[frozen]
        self.plant, self.in_routing = after_frozen(whole, frozen)  # each operation's number there
        self.jobs, self.machines = len(self.plant.release), len(instance.machines)
        self.operations = len(self.in_routing)
        self.length = 2 * self.operations
        affordable = max(LEAST_ROOMY_FRONT, ROOMY_OPERATIONS // max(1, len(routing.ids)))
        self.roomy_front = min(self.roomy_front, affordable)

        # By operation, in the kernels' units.
        options, first = self.plant.options, self.plant.first_option[:-1]
        self.job: Ints = options[first, JOB]
        self.wait: Ints = options[first, WAIT]
        self.choices: Ints = np.diff(self.plant.first_option)
        self.least_time: Ints = np.minimum.reduceat(options[:, TIME], first)
        self.mean_time: Floats = np.add.reduceat(options[:, TIME], first) / self.choices
        self.typical_time = max(1.0, float(self.mean_time.mean())) if self.operations else 1.0
        self._ids = np.array(routing.ids, object)[self.in_routing]
        leading = self.in_routing[self.plant.first_operation[:-1]].tolist()
        self._jobs = [routing.jobs[routing.job[operation]] for operation in leading]

    @cached_property
    def after(self) -> list[list[int]]:
        """By job: those that it comes after."""
        after: list[list[int]] = [[] for _ in range(self.jobs)]
        feeders = np.arange(self.jobs).repeat(np.diff(self.plant.first_follower))
        for feeder, follower in zip(feeders.tolist(), self.plant.followers.tolist(), strict=True):
            after[follower].append(feeder)
        return after

    @cached_property
    def feeders_first(self) -> list[int]:
        """The jobs that `after` links, each behind all that it comes after."""
        links = {job: earlier for job, earlier in enumerate(self.after) if earlier}
        return list(TopologicalSorter(links).static_order())

    @cached_property
    def steps(self) -> Floats:
        """What one operation's time is worth in each objective."""
        counted = np.array([objective.term.counted for objective in self.objectives])
        weight = self.plant.weight.mean(axis=1)
        time = self.typical_time * self.stretch
        steps: Floats = np.where(counted, 0.5, time) * np.where(weight, weight, 1)
        return steps

    @cached_property
    def due(self) -> Floats:
        """By job, in the kernels' units. A missing one is infinite."""
        given = [np.inf if job.due is None else job.due for job in self._jobs]
        return np.divide(given, float(self.time_unit), dtype=np.float64)

    @cached_property
    def weight(self) -> Floats:
        return np.array([job.weight for job in self._jobs], float)

    def evaluate(self, orders: Orders) -> IntTable:
        return evaluate_orders(self.plant, new_floor(self.plant), orders, *self._room())

    def random_orders(self, random: Random, count: int) -> Orders:
        keys = uniforms(random, count * self.operations).reshape(count, self.operations)
        return self.decode_keys(keys * self.choices)

    def decode_keys(self, keys: Floats) -> Orders:
        """A row has a key per operation. Its whole part is a machine, and its fraction sorts."""
        turns, choices = np.modf(keys)
        return np.hstack([self.job[turns.argsort(axis=1, kind="stable")], choices]).astype(np.int16)

    def lineup(self, order: Order) -> Lineup:
        """The schedule's options, sorted by start."""
        lineup, starts = self._room()
        evaluate_orders(self.plant, new_floor(self.plant), order[None], lineup, starts)
        return lineup[starts.argsort(kind="stable")]

    def starts(self, lineup: Lineup) -> Ints:
        """By position."""
        order, (decoded, starts) = self.encode(lineup), self._room()
        evaluate_orders(self.plant, new_floor(self.plant), order[None], decoded, starts)
        return starts

    def encode(self, lineup: Lineup) -> Order:
        """The inverse of `lineup`."""
        operations = self.plant.options[lineup, OPERATION]
        order = np.empty(self.length, np.int16)
        order[: self.operations] = self.job[operations]
        order[self.operations + operations] = lineup - self.plant.first_option[operations]
        return order

    def sequences(self, order: Order) -> list[list[str]]:
        lineup = self.lineup(order)
        machines = self.plant.options[lineup, MACHINE].astype(np.int16)  # which sorts by radix
        ids = self._ids[self.plant.options[lineup[machines.argsort(kind="stable")], OPERATION]]
        ends = np.bincount(machines, minlength=self.machines).cumsum()
        lines = zip(self.instance.machines, np.split(ids, ends[:-1]), strict=True)
        return [[*self.instance.frozen.get(name, ()), *line.tolist()] for name, line in lines]

    def order(self, sequences: Sequences) -> Order:
        lines, in_turn = sequenced(self.routing, sequences)
        own = np.full(len(self.routing.ids), -1)
        own[self.in_routing] = range(self.operations)
        free = [
            own[line[len(frozen) :]]
            for line, frozen in zip(lines, self.routing.frozen, strict=True)
        ]
        return self.encode(_options_of(self.plant, free, own[in_turn][own[in_turn] >= 0]))

    def true_values(self, order: Order) -> list[float]:
        options = self.plant.options[self.lineup(order)]
        options[:, OPERATION] = self.in_routing[options[:, OPERATION]]
        operations, machines = np.vstack([self._frozen, options])[
            :, [OPERATION, MACHINE]
        ].T.tolist()
        return self._unrounded.values(operations, machines)

    @cached_property
    def _unrounded(self) -> Unrounded:
        return Unrounded(self.routing, self.objectives)

    def _room(self) -> tuple[Lineup, Ints]:
        return np.empty(self.operations, np.uint32), np.empty(self.operations, np.int64)


def _frozen_in_turn(routing: Routing) -> list[int]:
    frozen = {operation for line in routing.frozen for operation in line}
    in_turn = topological_order(routing, routing.frozen) if frozen else []
    return [operation for operation in in_turn if operation in frozen]


def _options_of(plant: Plant, lines: Sequence[_Numbers], operations: _Numbers) -> Lineup:
    """The `operations`, each on the machine whose line holds it."""
    machine, option = np.full((2, len(plant.first_option) - 1), -1)
    for index, line in enumerate(lines):
        machine[line] = index
    chosen = np.flatnonzero(plant.options[:, MACHINE] == machine[plant.options[:, OPERATION]])
    option[plant.options[chosen, OPERATION]] = chosen
    lineup: Lineup = option[operations].astype(np.uint32)
    return lineup
