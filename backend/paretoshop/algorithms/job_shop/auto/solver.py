"""`auto` for job shops: dispatching rules, then local search on critical operations and jobs."""

from functools import cached_property

import numpy as np

from paretoshop.algorithms.algorithm import Budget, Context, Parameters
from paretoshop.algorithms.auto.base import AutoBase
from paretoshop.algorithms.front import Front
from paretoshop.algorithms.job_shop.auto.searcher import Searcher
from paretoshop.algorithms.job_shop.auto.tuning import Tuning
from paretoshop.algorithms.job_shop.bounds import lower_bounds
from paretoshop.algorithms.job_shop.pins import holding_pins
from paretoshop.algorithms.job_shop.priorities import Priorities
from paretoshop.algorithms.job_shop.problem import JobShopProblem
from paretoshop.algorithms.job_shop.rules import RULES
from paretoshop.algorithms.job_shop.unchanged import carried_over
from paretoshop.algorithms.threads import SearchThreads
from paretoshop.kernels.archive import offer_all
from paretoshop.kernels.compiler import Kernels
from paretoshop.kernels.job_shop.annealing import anneal
from paretoshop.kernels.job_shop.dispatch import dispatch
from paretoshop.kernels.job_shop.encoding import evaluate_orders
from paretoshop.kernels.job_shop.tabu import tabu_search
from paretoshop.kernels.random import new_random

_FILLERS_PER_GENERATION = 16


class JobShopAuto(AutoBase[JobShopProblem]):
    state = ("rules_tried", "searchers")

    def __init__(self, context: Context[JobShopProblem], params: Parameters) -> None:
        super().__init__(context, params)
        instance, objectives = self.problem.instance, self.problem.objectives
        self._tuning, self._priorities = Tuning(self.problem), Priorities(self.problem)
        self._threads = SearchThreads(context.threads, repeatable=context.budget.is_counted)
        # Those that are shown as baselines come first, so the front soon covers them.
        usable = [rule for rule in RULES if not rule.misfit(instance, objectives)]
        self._rules = sorted(usable, key=lambda rule: not rule.is_baseline(instance, objectives))
        self.rules_tried = 0
        self.searchers = [
            Searcher(self._priorities, self._tuning, new_random(int(self.random[0]), thread))
            for thread in range(context.threads)
        ]

    def default_budget(self) -> Budget:
        return Budget(seconds=float(np.clip(0.03 * self.problem.operations, 1, 30)))

    def kernels(self) -> Kernels:
        has_tabu = any(map(self._tuning.tabu_share, self.problem.objectives))
        return [dispatch, evaluate_orders, offer_all, anneal, *[tabu_search] * has_tabu]

    def start(self) -> None:
        """The previous plan comes first. Where there are pins, the rules are of no use."""
        problem = self.problem
        if problem.instance.previous is not None:
            self.front.evaluate(problem.order(carried_over(problem.instance))[None])
        elif not self._rules:
            order, _ = self._priorities.dispatch(self._priorities.first_come())
            self.front.evaluate(problem.encode(holding_pins(problem, problem.lineup(order)))[None])
        self._try_rules()

    def step(self) -> None:
        if self.rules_tried < len(self._rules):
            self._try_rules()
            return
        self._threads.search(self.front, self._search, self._search_on)
        if self.front.has_one_answer and self.front.values[0].tolist() == self._bounds:
            self.finished = self.proven = True

    def _try_rules(self) -> None:
        """Generation 0 has every rule's schedule. On a large shop it takes several steps."""
        effort = self._tuning.effort
        while effort > 0 and self.rules_tried < len(self._rules):
            rule = self._rules[self.rules_tried].rule(self._priorities)
            order, work = self._priorities.dispatch(rule)
            self.front.evaluate(order[None])
            effort, self.rules_tried = effort - work, self.rules_tried + 1
        self.midway = self.rules_tried < len(self._rules)

    def _search(self, thread: int, front: Front, parts: int = 1) -> None:
        at_bound = front.values.min(axis=0) <= (self._bounds or -1)
        self.searchers[thread].search(front, self._tuning.effort // parts, at_bound, self.remaining)

    def _search_on(self, thread: int, front: Front) -> None:
        self._search(thread, front, _FILLERS_PER_GENERATION)

    @cached_property
    def _bounds(self) -> list[int] | None:
        return lower_bounds(self.problem)
