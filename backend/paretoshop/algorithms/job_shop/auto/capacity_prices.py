"""Lagrangian relaxation of the machines' capacities (Chen et al. 1998).

Each job plans alone, against prices for the machines' time. Where the plans ask for more than a
machine has, its price rises. In the end they tell which jobs an overloaded shop should put off,
and until when: a question for the whole horizon, which no window can see.
"""

import numpy as np

from paretoshop.algorithms.job_shop.problem import JobShopProblem
from paretoshop.kernels.arrays import Floats, FloatTable
from paretoshop.kernels.job_shop.encoding import run_through
from paretoshop.kernels.job_shop.plant import CHANGING, WORKLOAD, Lineup
from paretoshop.kernels.job_shop.relaxation import Market, Plans, plan_alone, working_times
from paretoshop.kernels.job_shop.timing import new_floor

PERIODS = 100

_BLUR = 5  # periods; jobs move between neighbouring ones, so those share their excess
_MOST_LOAD = 2.5  # in periods' lengths, that counts against one period
_INERTIA = 0.7  # of the prices' trend


class CapacityPrices:
    """The prices, and the `starts` of the operations in the mean of the latest plans."""

    state = ("period", "capacity", "prices", "trend", "link_prices", "starts")

    def __init__(self, problem: JobShopProblem, objective: int) -> None:
        self._problem, self._objective, plant = problem, objective, problem.plant
        self._feeders = np.arange(problem.jobs).repeat(np.diff(plant.first_follower))
        self.period = 1.0
        self.capacity, self.prices, self.trend = np.zeros((3, problem.machines, PERIODS))
        self.link_prices = np.zeros(len(plant.followers))  # for starting before a feeder ends
        self.starts = np.zeros(problem.operations)

    def calibrate(self, lineup: Lineup) -> None:
        """Take the horizon, and the time that changeovers use up, from a good schedule."""
        plant = self._problem.plant
        run_through(plant, floor := new_floor(plant), lineup)
        self.period = max(1.0, 1.1 * float(floor.ready.max()) / PERIODS)
        used = floor.machines - plant.opening
        productive = (1 + used[:, WORKLOAD]) / (1 + used[:, WORKLOAD] + used[:, CHANGING])
        times = (self.period * np.arange(PERIODS + 1)).astype(np.int64)
        self.capacity = working_times(plant, times) * productive[:, None]

    def adjust(self, lead: float, usable: float, step: float, memory: float) -> None:
        """One step of the subgradient method.

        An operation takes `lead` times its time, queueing included, and a machine has the `usable`
        share of its capacity. The `starts` keep the share `memory` of what they were.
        """
        problem, market = self._problem, self._market(lead)
        plans = Plans(np.empty(problem.operations), np.zeros_like(self.prices))
        plan_alone(problem.plant, market, plans)
        self.starts = memory * self.starts + (1 - memory) * plans.starts

        # What all jobs together lose by a unit of delay, which bounds any price.
        loss = problem.steps[self._objective] * problem.jobs / self._time_per_step
        excess = _spilled(plans.load / self.period) - usable * self.capacity / self.period
        pull = 0.3 * excess + _blurred(_blurred(excess))
        self.trend = _INERTIA * self.trend + (1 - _INERTIA) * pull
        self.prices = np.maximum(0, self.prices + step * loss / problem.machines * self.trend)
        self.prices[:, -1] = 0  # it takes whatever does not fit in
        overlap = self._overlaps(market, plans.starts) / (10 * self.period)
        change = 10 * step * loss / problem.jobs * np.clip(overlap, -1, 1)
        self.link_prices = np.maximum(0, self.link_prices + change)

    @property
    def _time_per_step(self) -> float:
        """The delay by which a job loses one of the objective's steps."""
        problem = self._problem
        if problem.objectives[self._objective].term.counted:
            return self.period * PERIODS / 4
        return problem.typical_time * float(problem.stretch[self._objective])

    def _market(self, lead: float) -> Market:
        problem, plant = self._problem, self._problem.plant
        lasts = lead * problem.mean_time + problem.wait
        before = lasts.cumsum() - lasts
        return Market(
            self._objective,
            self.period,
            self.prices,
            at_start=-np.bincount(plant.followers, self.link_prices, problem.jobs).astype(float),
            at_end=np.bincount(self._feeders, self.link_prices, problem.jobs).astype(float),
            lead=before - before[plant.first_operation[:-1]][problem.job],
            length=np.bincount(problem.job, lasts).astype(float),
        )

    def _overlaps(self, market: Market, starts: Floats) -> Floats:
        """By link: how long before its feeder's completion a job plans to start."""
        plant = self._problem.plant
        lasts = plant.first_operation[self._feeders + 1] - 1
        completions = starts[lasts] - market.lead[lasts] + market.length[self._feeders]
        overlaps: Floats = completions - starts[plant.first_operation[plant.followers]]
        return overlaps


def _spilled(load: FloatTable) -> FloatTable:
    """What a period cannot hold goes on to the next. Like jobs would all crowd into the same."""
    surplus = np.pad(load - _MOST_LOAD, ((0, 0), (1, 0))).cumsum(axis=1)
    backlog = surplus - np.minimum.accumulate(surplus, axis=1)
    held: FloatTable = load - np.diff(backlog, axis=1)
    return held


def _blurred(table: FloatTable) -> FloatTable:
    """Each entry's mean with its neighbours in its row."""
    sums = np.pad(table, ((0, 0), (_BLUR // 2 + 1, _BLUR // 2)), mode="edge").cumsum(axis=1)
    means: FloatTable = (sums[:, _BLUR:] - sums[:, :-_BLUR]) / _BLUR
    return means
