"""A search among dispatching rules, for the one that suits this shop and an aim.

One dispatch rebuilds the whole schedule, so on thousands of operations this gains far more at
first than moves do. A rule is a point in a box of parameters, and the search is a (1+1) evolution
strategy for each objective.
"""

from enum import IntEnum

import numpy as np

from paretoshop.algorithms.auto import scalarisations
from paretoshop.algorithms.front import Front
from paretoshop.algorithms.genes import from_zero, mutant
from paretoshop.algorithms.job_shop.priorities import Priorities
from paretoshop.kernels.arrays import Floats, Ints
from paretoshop.kernels.job_shop.dispatch import Rule
from paretoshop.kernels.random import Random, uniforms

_WORK_PER_CALL = 30_000  # in Python, around the kernel
_DRAWN_FIRST = 8  # rules per objective that are drawn from the whole box
# Every other rule is ATCS, whose two parameters span a whole front. These steps cover their square
# evenly, however many are taken.
_SWEEP_EVERY, _EVEN_STEPS = 2, np.array([0.7548776662, 0.5698402910])


class Gene(IntEnum):
    """A rule's parameters. Each lies between 0 and 1."""

    WEIGHT = 0  # how much the job's weight counts
    SHORT = 1  # the operation's time
    NEAR_DONE = 2  # the job's remaining work: below ½ much is urgent, above ½ little
    SLACK = 3
    LEAD = 4  # the queueing that is expected at later operations
    OVERDUE = 5  # whether a late job goes on gaining urgency
    SETUP = 6
    IDLE = 7  # the unwillingness to wait for an operation
    THRIFT = 8
    TIDINESS = 9
    HOPELESS = 10  # above ½, a job that is late anyway gives way


# Apparent tardiness cost with setups.
_FIRST_GUESS = np.array([0.67, 0.67, 0.5, 0.7, 0.4, 0.0, 0.5, 0.8, 0.0, 0.0, 0.0])
# By slack, with short operations ahead and late jobs last.
_FEW_LATE = np.array([0.0, 0.67, 0.5, 0.6, 0.4, 0.0, 0.5, 0.8, 0.0, 0.0, 1.0])


class RuleSearch:
    """Keeps the best rule found so far for each objective."""

    state = ("genes", "values", "trials", "credit")

    def __init__(self, priorities: Priorities) -> None:
        self._priorities, objectives = priorities, len(priorities.problem.objectives)
        self.genes = np.tile(_FIRST_GUESS, (objectives, 1))
        self.values = np.zeros((objectives, objectives), np.int64)  # of each one's schedule
        self.trials = 0
        self.credit = 0  # effort; a dispatch cannot be cut short, so it may be overdrawn

    def search(self, front: Front, random: Random, effort: int) -> None:
        self.credit += effort
        while self.credit > 0:
            genes = self._next_genes(random)
            order, work = self._priorities.dispatch(self._rule(genes))
            [values] = front.evaluate(order[None])
            self._keep_where_best(genes, values, front)
            self.trials += 1
            self.credit -= _WORK_PER_CALL + work + 20 * self._priorities.problem.operations

    def _next_genes(self, random: Random) -> Floats:
        objectives = len(self.genes)
        if not self.trials:
            return _FIRST_GUESS
        if self.trials == 1:
            return _FEW_LATE
        if self.trials % _SWEEP_EVERY == 0 and objectives > 1:
            genes = _FIRST_GUESS.copy()
            genes[[Gene.SLACK, Gene.SETUP]] = self.trials // _SWEEP_EVERY * _EVEN_STEPS % 1
            return genes
        if self.trials <= _DRAWN_FIRST * objectives:
            return uniforms(random, len(Gene))
        own, blends, reach, mate, share = uniforms(random, 5)
        genes = self.genes[int(own * objectives)]
        if blends < 0.3:  # for the middle of the front
            genes = genes + share * (self.genes[int(mate * objectives)] - genes)
        return mutant(genes, random, 0.05**reach)

    def _keep_where_best(self, genes: Floats, values: Ints, front: Front) -> None:
        for objective in range(len(self.genes)):
            aim = scalarisations.at_end(front.values, objective)
            old, new = scalarisations.costs(aim, np.array([self.values[objective], values]))
            if new <= old or not self.trials:
                self.genes[objective], self.values[objective] = genes, values

    def _rule(self, genes: Floats) -> Rule:
        known, time = self._priorities, self._priorities.problem.typical_time

        def scale(gene: Gene, least: float, most: float) -> float:
            return from_zero(genes[gene], least, most)

        priority = 1.5 * genes[Gene.WEIGHT] * known.log_weight
        priority -= 1.5 * genes[Gene.SHORT] * known.log_time(known.time)
        priority -= (4 * genes[Gene.NEAR_DONE] - 2) * known.log_time(known.time + known.work_after)
        latest_start = known.latest_start(lead=1 + scale(Gene.LEAD, 0.1, 30))
        has_due_dates = bool(np.isfinite(known.problem.due).any())
        per_slack = scale(Gene.SLACK, 1e-3, 10) / time if has_due_dates else 0.0
        priority -= genes[Gene.OVERDUE] ** 4 * per_slack * latest_start
        return Rule(
            priority,
            latest_start,
            per_slack=per_slack,
            per_setup=scale(Gene.SETUP, 0.03, 30) / known.mean_setup,
            per_idle=(0.3 + scale(Gene.IDLE, 0.3, 100)) / time,
            hopeless=2_000 * max(0.0, float(genes[Gene.HOPELESS]) - 0.5) ** 3 * has_due_dates,
            thrift=scale(Gene.THRIFT, 0.05, 1_000),
            tidiness=scale(Gene.TIDINESS, 0.05, 1_000),
        )
