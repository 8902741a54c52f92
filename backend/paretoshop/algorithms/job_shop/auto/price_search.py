"""Dispatching by the plans of a Lagrangian relaxation, for a sum over the jobs of a large shop.

The relaxation knows no queues and no changeovers, and the rule that follows its plans has to mind
both. So a (1+1) evolution strategy searches the parameters of the two.
"""

from enum import IntEnum

import numpy as np

from paretoshop.algorithms.front import Front
from paretoshop.algorithms.genes import in_ratios, mutant
from paretoshop.algorithms.job_shop.auto.capacity_prices import PERIODS, CapacityPrices
from paretoshop.algorithms.job_shop.priorities import Priorities
from paretoshop.kernels.arrays import Floats
from paretoshop.kernels.job_shop.clocks import NEVER
from paretoshop.kernels.job_shop.dispatch import Rule
from paretoshop.kernels.random import Random

_ADJUSTMENTS, _DISPATCHES = 60, 12  # of a trial, in this order
_WORK_PER_CALL = 30_000  # in Python, around the kernel
_SPREAD = 0.4  # of a mutation
_FIRST_STEP, _LEAST_STEP = 0.15, 0.02  # of the first trial's prices, and of any other's


class Gene(IntEnum):
    """Each lies between 0 and 1. The first two are the relaxation's, and the others the rule's."""

    LEAD = 0  # an operation's time with its queueing
    USABLE = 1  # the share of a machine's capacity
    PLAN = 2  # how much the planned start counts
    SHORT = 3  # the job's weight over the operation's time
    SLACK = 4  # the time that the job has to spare
    SETUP = 5
    IDLE = 6  # the unwillingness to wait for an operation
    THRIFT = 7
    TIDINESS = 8


_FIRST_GUESS = np.array([0.3, 0.62, 0.5, 0.65, 0.25, 0.62, 0.8, 0.68, 0.55])
_IS_RULES = np.arange(len(Gene)) >= Gene.PLAN


class PriceSearch:
    """A *trial* adjusts the prices to other parameters, and then dispatches by a few rules."""

    state = ("prices", "best", "least", "genes", "cost", "trials", "turn", "credit")

    def __init__(self, priorities: Priorities, objective: int) -> None:
        self._known, self._objective = priorities, objective
        self.prices = CapacityPrices(priorities.problem, objective)
        self.best, self.least = _FIRST_GUESS, NEVER  # of all trials
        self.genes, self.cost = _FIRST_GUESS, NEVER  # the best of this one
        self.trials = self.turn = 0
        self.credit = 0  # effort; no turn is cut short, so it may be overdrawn

    def search(self, front: Front, random: Random, effort: int) -> None:
        problem = self._known.problem
        self.credit += effort
        while self.credit > 0:
            if not self.turn:
                self._begin_trial(front, random)
            if self.turn < _ADJUSTMENTS:
                self._adjust()
                self.credit -= len(problem.plant.options) * PERIODS // 6
            else:
                self.credit -= self._dispatch(front, random) + 20 * problem.operations
            self.credit -= _WORK_PER_CALL
            self.turn = (self.turn + 1) % (_ADJUSTMENTS + _DISPATCHES)
            self.trials += not self.turn

    def _begin_trial(self, front: Front, random: Random) -> None:
        if self.trials.bit_count() <= 1:  # ever more rarely, as the prices must follow
            best = front.order(int(front.values[:, self._objective].argmin()))
            self.prices.calibrate(self._known.problem.lineup(best))
        self.genes = self.best
        if self.trials > 1:
            self.genes = mutant(self.best, random, _SPREAD, free=~_IS_RULES)
        self.cost = NEVER

    def _adjust(self) -> None:
        step = max(_LEAST_STEP, _FIRST_STEP / (1 + self.trials))
        self.prices.adjust(
            lead=in_ratios(self.genes[Gene.LEAD], 1, 8),
            usable=0.8 + 0.25 * float(self.genes[Gene.USABLE]),
            step=step * (1 - self.turn / _ADJUSTMENTS),
            memory=max(0, 1 - 4 / (self.turn + 1)),
        )

    def _dispatch(self, front: Front, random: Random) -> int:
        """Returns the work done."""
        genes = self.genes
        if self.cost != NEVER:
            genes = mutant(genes, random, _SPREAD, free=_IS_RULES)
        order, work = self._known.dispatch(self._rule(genes))
        cost = int(front.evaluate(order[None])[0, self._objective])
        if cost <= self.cost:
            self.genes, self.cost = genes, cost
        if cost <= self.least:
            self.best, self.least = genes, cost
        return work

    def _rule(self, genes: Floats) -> Rule:
        known, problem = self._known, self._known.problem
        weight = known.log_weight * problem.objectives[self._objective].weighted
        priority = 1.5 * genes[Gene.SHORT] * (weight - known.log_time(known.time))
        priority -= in_ratios(genes[Gene.PLAN], 0.02, 4) * self.prices.starts / self.prices.period
        has_due_dates = problem.objectives[self._objective].term.origin == "due"
        return Rule(
            priority,
            known.latest_start(in_ratios(genes[Gene.LEAD], 1, 8)),
            per_slack=has_due_dates * in_ratios(genes[Gene.SLACK], 1e-3, 1) / problem.typical_time,
            per_setup=in_ratios(genes[Gene.SETUP], 0.1, 30) / known.mean_setup,
            per_idle=in_ratios(genes[Gene.IDLE], 0.5, 100) / problem.typical_time,
            thrift=in_ratios(genes[Gene.THRIFT], 0.05, 100),
            tidiness=in_ratios(genes[Gene.TIDINESS], 0.05, 100),
        )
