"""Simulated annealing in windows, for long order books on one machine or parallel machines."""

import numpy as np

from paretoshop.algorithms.auto import scalarisations
from paretoshop.algorithms.front import Front
from paretoshop.algorithms.line_priorities import LinePriorities
from paretoshop.algorithms.line_problem import LineProblem
from paretoshop.kernels.arrays import Flags, Floats, Ints, IntTable, Order, Orders
from paretoshop.kernels.evaluation import completions_of
from paretoshop.kernels.random import Random, uniforms
from paretoshop.kernels.shop import COUNTED, LAST_JOB, NEGATED, OF_SETUP, TAKES_MAXIMUM
from paretoshop.kernels.windows.annealing import Cooling, anneal_window
from paretoshop.kernels.windows.costs import Costs
from paretoshop.kernels.windows.window import new_window

_WINDOWS = 6  # for one aim
_FINE = 0.25  # the share of windows that are small, and annealed job by job
_SMALLEST, _PER_LINE = 60, 20  # jobs in a window
_FEWEST_BATCHES, _MOST_BATCHES = 20, 150  # in a coarse window
_EFFORT_PER_JOB, _MOST_EFFORT = 40_000, 24_000_000  # of a fine window
_COARSE_EFFORT = 3_000_000  # up to twice that in a window of thousands of jobs
_REINSERTING = 0.7  # the share of that, where there are batches
_WORK_PER_CALL, _WORK_PER_JOB = 400_000, 150  # around the kernel
_HEAT = 0.2  # a fine window's first temperature, in what a typical job's time costs
_AT_AN_END = 0.2  # the share of aims
_SIDEWAYS = 0.3  # the share of the others that go along the front, and so fill its gaps
_TIE_BREAK = 0.03
_PRESSURE = 1.4  # an objective's weight grows by this after each window that leaves it worse


class WindowAnnealing:
    """Takes a schedule of the front, anneals a few windows of it, and offers the result."""

    state = ("credit",)

    def __init__(self, priorities: LinePriorities) -> None:
        self._problem = problem = priorities.problem
        self._shop, self._window = problem.shop, new_window(problem.shop)
        self._of_setup = problem.shop.rule & OF_SETUP > 0
        # What one job's time or changeover is worth in each objective.
        per_job = np.where(problem.shop.rule & COUNTED, 0.5, problem.typical_time * problem.stretch)
        per_job = np.where(self._of_setup, priorities.mean_setup, per_job)
        self._steps = np.maximum(per_job * problem.shop.weight.mean(axis=1), 0.5)
        self.credit = 0  # effort; an aim's windows are not cut short, so it may be overdrawn

    def search(self, front: Front, random: Random, effort: int) -> None:
        self.credit += effort
        while self.credit > 0:
            rank, weight, free = self._draw_aim(front.values, random)
            order = front.order(rank)
            values = start = front.values[rank]
            for left in reversed(range(_WINDOWS)):
                order, moves = self._anneal(order, values, weight, random, is_last=not left)
                [values] = front.evaluate(order[None])
                weight = weight * np.where((values > start) & ~free, _PRESSURE, 1)
                front.evaluations += moves

    def _draw_aim(self, values: IntTable, random: Random) -> tuple[int, Floats, Flags]:
        """A point's rank, weights for the objectives, and which objectives may get worse."""
        count = values.shape[1]
        kind, which = uniforms(random, 2)
        objectives, end = np.arange(count), int(which * count)
        if self._problem.lexicographic:
            weight = scalarisations.normal_at(values, 0, self._steps)
            return 0, weight * np.where(objectives > end, _TIE_BREAK, 1), objectives > end
        if kind < _AT_AN_END:
            rank = int(values[:, end].argmin())
            weight = scalarisations.normal_at(values, rank, self._steps)
            return rank, weight * np.where(objectives == end, 1, _TIE_BREAK), objectives != end
        rank = scalarisations.spread_member(values, random)
        weight = scalarisations.normal_at(values, rank, self._steps)
        if which < _SIDEWAYS:
            return rank, weight * 8 ** (uniforms(random, count) - 0.5), objectives >= 0
        return rank, weight, objectives < 0

    def _anneal(
        self, order: Order, values: Ints, weight: Floats, random: Random, is_last: bool
    ) -> tuple[Order, int]:
        problem, completions = self._problem, completions_of(self._shop, order)
        margin, kind, scale, heat = uniforms(random, 4)
        costs = additive_costs(
            problem, weight, values - 3 * margin * self._steps, order, completions
        )
        # Only a window at the end can even out the lines, which the makespan depends on.
        balances = is_last and costs.per_end > 0 and problem.lines > 1
        if balances:
            costs = costs._replace(per_overrun=costs.per_end * problem.lines)
        jobs, size = order[order < problem.jobs], _SMALLEST + _PER_LINE * problem.lines
        if balances or kind < _FINE:
            size = min(problem.jobs, int(size * 2**scale))
            cooling = self._fine_cooling(size, weight, heat)
        else:
            batches = _FEWEST_BATCHES * (_MOST_BATCHES / _FEWEST_BATCHES) ** scale
            size = max(size, int(batches * self._mean_batch(jobs)))
            cooling = self._coarse_cooling(size)
        neighbours = self._draw_window(jobs, completions, costs, size, random, at_end=balances)
        self.credit -= cooling.effort + cooling.reinsertion_effort
        self.credit -= _WORK_PER_CALL + _WORK_PER_JOB * problem.jobs
        return anneal_window(
            self._shop, costs, self._window, order, completions, neighbours, cooling, random
        )

    def _fine_cooling(self, size: int, weight: Floats, heat: float) -> Cooling:
        worth = weight * self._steps
        unit = worth[~self._of_setup].sum() or worth.sum()
        return Cooling(
            temperature=float(_HEAT * unit * 8 ** (heat - 0.5)),
            effort=min(_EFFORT_PER_JOB * size, _MOST_EFFORT),
            singles=0.6,
            reinsertion_effort=0,
            step=self._problem.typical_time / 16,
        )

    def _coarse_cooling(self, size: int) -> Cooling:
        """A descent: batches move one at a time, and then jobs many at once."""
        effort = _COARSE_EFFORT * float(np.clip(size / 1_500, 1, 2))
        reinserting = _REINSERTING if len(self._shop.setup) else 0
        return Cooling(
            temperature=0.0,
            effort=int((1 - reinserting) * effort),
            singles=0.1 if len(self._shop.setup) else 0.9,
            reinsertion_effort=int(reinserting * effort),
            step=self._problem.typical_time / 16 * max(1, size / 500),
        )

    def _mean_batch(self, jobs: Order) -> float:
        """The mean run of one family; but without changeovers or with single jobs, a few jobs."""
        changes = np.count_nonzero(np.diff(self._shop.family[jobs]))
        return max(8, len(jobs) / (1 + changes) if changes else 0)

    def _draw_window(
        self, jobs: Order, completions: Ints, costs: Costs, size: int, random: Random, at_end: bool
    ) -> Orders:
        """Its jobs by time, and by family. Half of the windows lie around a job that costs much."""
        problem, family = self._problem, self._shop.family
        kind, spot, shift = uniforms(random, 3)
        jobs = jobs[completions[jobs].argsort(kind="stable")]
        centre = problem.jobs if at_end else int(spot * problem.jobs)
        if kind < 0.5 and not at_end:
            beyond = (costs.offset + costs.sign[:, None] * completions).clip(0, costs.cap[:, None])
            so_far = (costs.rate * beyond).sum(axis=0)[jobs].cumsum()
            centre = int(so_far.searchsorted(spot * so_far[-1])) if so_far[-1] else centre
        first = max(0, min(centre - int(shift * size), problem.jobs - size))
        ends = completions[jobs]
        low, high = ends[first], ends[min(first + size, problem.jobs) - 1]
        by_time = jobs[ends.searchsorted(low) : ends.searchsorted(high, side="right")]
        return np.array([by_time, by_time[family[by_time].argsort(kind="stable")]])


def additive_costs(
    problem: LineProblem, weight: Floats, limit: Floats, order: Order, completions: Ints
) -> Costs:
    """A weighted sum of the objectives, as a sum over jobs and lines.

    Calendar time counts as a multiple of working time. In place of a maximum over jobs, each job
    pays for what it exceeds the `limit` by. In place of the makespan, the lines pay for their mean
    end, and each for what it ends later than that.
    """
    shop, rule = problem.shop, problem.shop.rule
    hinges = rule & (OF_SETUP | LAST_JOB) == 0
    allowance = np.where(rule & TAKES_MAXIMUM, np.maximum(limit, 0) / problem.stretch, 0)
    per_end = float(weight[rule & LAST_JOB > 0].sum()) / problem.lines
    last_jobs = order[np.flatnonzero(np.append(order[1:] >= problem.jobs, True))]
    return Costs(
        offset=(shop.offset - allowance[:, None])[hinges],
        rate=(shop.weight * (weight * problem.stretch)[:, None])[hinges],
        sign=np.where(rule & NEGATED, -1.0, 1.0)[hinges],
        cap=np.where(rule & COUNTED, 1.0, np.inf)[hinges],
        per_setup=float(weight[rule & OF_SETUP > 0].sum()),
        per_end=per_end,
        per_overrun=per_end * (problem.lines > 1),
        end_limit=float(completions[last_jobs[last_jobs < problem.jobs]].mean()),
    )
