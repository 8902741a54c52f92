"""A search among dispatching rules on lines, for a whole front of them.

One dispatch rebuilds the whole schedule, so on thousands of jobs this gains far more at first than
moves do. A rule is a point in a box of parameters. The search sweeps the two of the ATCS rule, and
evolves all of them: it keeps the rules with non-dominated schedules, and mutates those.
"""

from enum import IntEnum

import numpy as np

from paretoshop.algorithms.auto import scalarisations
from paretoshop.algorithms.front import Front
from paretoshop.algorithms.genes import from_zero, mutant
from paretoshop.algorithms.line_priorities import LinePriorities
from paretoshop.kernels.archive import SIZE, SLOT, VALUES, Archive, new_archive, offer_all
from paretoshop.kernels.arrays import Floats, Order
from paretoshop.kernels.dynamic_dispatch import Rule
from paretoshop.kernels.profile_fitting import Fit, fit_profiles
from paretoshop.kernels.random import Random, uniforms

_KEPT_RULES = 1_000
_GRAIN = 30_000  # an archive holds small integers, so a gene is kept as a multiple of 1 / this
_WORK_PER_CALL = 450_000  # in Python, around the kernel
_EXPLORING_TRIALS = 150  # after so many, half of the new rules are mutants; later, ever more
_EVEN_STEPS = np.array([0.7548776662, 0.5698402910])  # their multiples cover a square evenly
_MUTATED = 0.25  # the share of a rule's parameters that change at once
_PROGRESS = (np.arange(64) + 0.5) / 64  # the middle of each stretch of a schedule


class Gene(IntEnum):
    """A rule's parameters. Each lies between 0 and 1."""

    WEIGHT = 0  # how much a job's weight counts
    SHORT = 1  # its time
    SLACK = 2
    MARGIN = 3  # how long before its latest start a job counts as out of slack
    OVERDUE = 4  # whether a late job goes on gaining urgency
    HOPELESS = 5  # above ½, a job that is late anyway gives way
    ARRIVAL = 6  # first come, first served
    SETUP = 7
    # Batches should grow where slack builds up, and shrink where it is scarce.
    SETUP_GROWTH = 8  # above ½, changeovers count for less at the start
    SETUP_TREND = 9  # above ½, they count for more at the end
    IDLE = 10  # the unwillingness to wait for a job
    THRIFT = 11
    TIDINESS = 12
    LOYALTY = 13
    LEFT_OUT = 14  # above ½, ever more of the longest jobs go last
    # In a flow shop, for profile fitting.
    GIVE_WAY = 15  # above ½, a job that would be late goes last; the higher, the less late
    STRICTNESS = 16  # how closely the rule's order is kept; at 1, exactly
    BUFFER = 17
    WASTE = 18  # what idle time counts for


def _genes(**chosen: float) -> Floats:
    """Apparent tardiness cost with setups, but for the genes that are named."""
    usual = {"WEIGHT": 2 / 3, "SHORT": 2 / 3, "SLACK": 0.7, "SETUP": 0.4, "IDLE": 1.0}
    halves = ("SETUP_GROWTH", "SETUP_TREND", "BUFFER", "WASTE")
    values = usual | dict.fromkeys(halves, 0.5) | {"STRICTNESS": 1.0} | chosen
    return np.array([values.get(gene.name, 0.0) for gene in Gene])


_FIRST_GUESSES = [
    _genes(),
    _genes(WEIGHT=0, SLACK=0.6, HOPELESS=1),  # few late jobs
    _genes(WEIGHT=0, SLACK=0, IDLE=0.4),  # little flow time
    _genes(WEIGHT=0, SHORT=0, OVERDUE=1),  # no job very late
    _genes(WEIGHT=0, SHORT=0, SLACK=0, ARRIVAL=0.7),  # no job waits long
    _genes(SLACK=0.1, SETUP=1, IDLE=0, TIDINESS=1),  # few changeovers
    _genes(STRICTNESS=0.4),
    _genes(WEIGHT=0, SHORT=0, OVERDUE=1, LEFT_OUT=0.65, GIVE_WAY=1, STRICTNESS=0.4),
]


class RuleSearch:
    """One thread's search among rules. Its own archive holds genes in place of orders."""

    state = ("members", "genes", "counts", "trials", "credit")

    def __init__(self, priorities: LinePriorities) -> None:
        self._priorities, problem = priorities, priorities.problem
        self.members, self.genes, self._tolerance, self.counts = new_archive(
            _KEPT_RULES, len(problem.objectives), len(Gene)
        )
        self._length_ranks = problem.work.argsort(kind="stable").argsort() / problem.jobs
        self.trials = 0
        self.credit = 0  # effort; a dispatch cannot be cut short, so it may be overdrawn
        per_job = 400 + 12 * (problem.shop.setup.shape[2] + problem.lines) + 60 * problem.stages
        self._work = _WORK_PER_CALL + problem.jobs * per_job

    def search(self, front: Front, random: Random, effort: int) -> None:
        archive = Archive(self.members, self.genes, self._tolerance, self.counts)
        self.credit += effort
        while self.credit > 0:
            genes = self._next_genes(random)
            values = front.evaluate(self._schedule(genes)[None])
            offer_all(archive, values, (genes * _GRAIN).round().astype(np.int16)[None])
            self.trials += 1
            self.credit -= self._work

    def _next_genes(self, random: Random) -> Floats:
        if self.trials < len(_FIRST_GUESSES):
            return _FIRST_GUESSES[self.trials]
        mutates, kind = uniforms(random, 2)
        if mutates < self.trials / (self.trials + _EXPLORING_TRIALS):
            return self._mutant(random)
        if kind < 0.2:
            return uniforms(random, len(Gene))
        slack, setup = (0.1, 0.1) + (0.8, 0.65) * (self.trials * _EVEN_STEPS % 1)
        return _genes(SLACK=slack, SETUP=setup, LOYALTY=float(kind < 0.6))

    def _mutant(self, random: Random) -> Floats:
        """A kept rule with a few genes changed, or moved along the line to another kept rule."""
        members = self.members[: self.counts[SIZE]]
        blends, reach, share, first = uniforms(random, 4)
        ranks = [scalarisations.spread_member(members[:, VALUES:], random) for _ in range(2)]
        if self._priorities.problem.lexicographic and first < 0.7:
            ranks[0] = 0
        genes, mate = self.genes[members[ranks, SLOT]] / _GRAIN
        if blends < 0.3:
            genes = genes + (1.5 * share - 0.5) * (mate - genes)
        return mutant(genes, random, 0.05**reach, _MUTATED)

    def _schedule(self, genes: Floats) -> Order:
        problem, time = self._priorities.problem, self._priorities.problem.typical_time
        order = self._priorities.dispatch(self._rule(genes))
        if problem.stages == 1 or genes[Gene.STRICTNESS] == 1:
            return order
        fit = Fit(
            per_idle=from_zero(genes[Gene.WASTE], 0.3, 300) * time,
            buffer=from_zero(genes[Gene.BUFFER], 0.5, 20) * time,
            per_place=from_zero(genes[Gene.STRICTNESS], 0.003, 30) * time**2,
        )
        patience = from_zero(max(0, 1.8 - 2 * genes[Gene.GIVE_WAY]), 1, 3 * problem.jobs) * time
        give_way = problem.due + (patience if genes[Gene.GIVE_WAY] > 0.5 else np.inf)
        return fit_profiles(problem.shop, order, fit, give_way)

    def _rule(self, genes: Floats) -> Rule:
        known, problem = self._priorities, self._priorities.problem
        time, has_due_dates = problem.typical_time, problem.instance.has_due_dates

        def scale(gene: Gene, least: float, most: float) -> float:
            return from_zero(genes[gene], least, most)

        per_slack = scale(Gene.SLACK, 1e-3, 10) / time * has_due_dates
        deadline = known.latest_start - scale(Gene.MARGIN, 0.3, 100) * time
        priority = 1.5 * (
            genes[Gene.WEIGHT] * known.log_weight - genes[Gene.SHORT] * known.log_time
        )
        priority -= genes[Gene.OVERDUE] ** 4 * per_slack * deadline
        priority -= scale(Gene.ARRIVAL, 1e-5, 10) / time * problem.release
        left_out = 3 * max(0.0, genes[Gene.LEFT_OUT] - 0.5) ** 2
        is_last = self._length_ranks > 1 - left_out
        if is_last.any():
            priority[is_last] -= 2 * np.ptp(priority) + per_slack * problem.shop.horizon
        over_time = (2 * _PROGRESS) ** (4 * genes[Gene.SETUP_GROWTH] - 2)
        over_time *= np.exp((12 * genes[Gene.SETUP_TREND] - 6) * (_PROGRESS - 0.5))
        return Rule(
            priority,
            deadline,
            per_setup=scale(Gene.SETUP, 0.03, 1_000) / known.mean_setup * over_time,
            per_slack=per_slack,
            per_idle=scale(Gene.IDLE, 0.01, 1_000) / time,
            hopeless=2_000 * max(0.0, float(genes[Gene.HOPELESS]) - 0.5) ** 3 * has_due_dates,
            thrift=scale(Gene.THRIFT, 0.05, 1_000),
            tidiness=scale(Gene.TIDINESS, 0.05, 1_000),
            loyalty=scale(Gene.LOYALTY, 0.01, 10) * known.mean_setup,
        )
