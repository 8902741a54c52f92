"""`auto`: constructions, local search and exact methods, all at work on one front."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from paretoshop.algorithms.algorithm import Budget, Context, Parameters
from paretoshop.algorithms.auto import starts
from paretoshop.algorithms.auto.base import AutoBase
from paretoshop.algorithms.auto.beam_series import beam_goals
from paretoshop.algorithms.auto.order_book import OrderBookSearch
from paretoshop.algorithms.auto.searcher import Searcher, new_memory
from paretoshop.algorithms.auto.smith import SmithSweep
from paretoshop.algorithms.auto.tuning import tune
from paretoshop.algorithms.bounds import lower_bounds
from paretoshop.algorithms.exact.provers import find_prover
from paretoshop.algorithms.exact.subsets import SubsetSearch
from paretoshop.algorithms.front import Front
from paretoshop.algorithms.heuristics.kak import Kak, KakParameters
from paretoshop.algorithms.line_priorities import LinePriorities
from paretoshop.algorithms.line_problem import LineProblem
from paretoshop.algorithms.threads import SearchThreads
from paretoshop.kernels.archive import offer_all
from paretoshop.kernels.arrays import Ints
from paretoshop.kernels.beam import build_children, rate_children
from paretoshop.kernels.compiler import Kernels
from paretoshop.kernels.dispatch import dispatch
from paretoshop.kernels.dynamic_dispatch import dispatch_by_rule
from paretoshop.kernels.evaluation import evaluate_orders
from paretoshop.kernels.exact.layers import extend
from paretoshop.kernels.greedy import iterate_greedy
from paretoshop.kernels.insertion import insert_jobs
from paretoshop.kernels.makespan.greedy import shorten
from paretoshop.kernels.pareto_search import explore
from paretoshop.kernels.profile_fitting import fit_profiles
from paretoshop.kernels.random import new_random
from paretoshop.kernels.windows.annealing import anneal_window

QUICK_PROOF = 3e9  # expected effort
LONGEST_PROOF = 1e12
MOST_FOR_PROOF = 4  # times the effort of the search


class Auto(AutoBase[LineProblem]):
    """`auto` on lines: the rules, a construction per objective, and then searches and a proof."""

    state = ("memory", "proof", "kak_limit", "still_for", "order_books")

    def __init__(self, context: Context[LineProblem], params: Parameters) -> None:
        super().__init__(context, params)
        problem = self.problem
        repeatable = context.budget.is_counted
        self._tuning = tune(problem, unhurried=context.threads > 1 and not repeatable)
        self._threads = SearchThreads(context.threads, repeatable)
        self._searchers = [
            Searcher(problem, self._tuning, thread, context.threads)
            for thread in range(context.threads if self._tuning.search_effort else 0)
        ]
        prover = find_prover(problem, self.front)
        self._prover = prover if prover and prover.expected_effort <= LONGEST_PROOF else None
        kak_applies = Kak.is_baseline(problem.instance, problem.objectives)
        self._kak = Kak(context, KakParameters()) if kak_applies else None
        self._smith = SmithSweep(problem) if SmithSweep.applies(problem) else None
        self.memory = new_memory(problem, self._tuning, context.threads)
        self._priorities = LinePriorities(problem)
        self.order_books = [
            OrderBookSearch(self._priorities, self._tuning, new_random(int(self.random[0]), t, 1))
            for t in range(context.threads if self._tuning.order_book_effort else 0)
        ]
        self.still_for = 0  # generations without a change to the front

    def default_budget(self) -> Budget:
        operations = self.problem.jobs * len(self.problem.instance.machines)
        # Each job of a long order book needs its moves, however few the machines.
        seconds = max(min(0.01 * operations, 15), 0.006 * self.problem.jobs, 1)
        return Budget(seconds=float(seconds))

    def kernels(self) -> Kernels:
        tuning, problem = self._tuning, self.problem
        searches, has_stages = bool(self._searchers), problem.stages > 1
        is_needed: dict[Callable[..., object], object] = {
            dispatch: True,
            dispatch_by_rule: problem.instance.has_due_dates,
            evaluate_orders: True,
            offer_all: True,
            insert_jobs: searches,
            explore: searches,
            extend: isinstance(self._prover, SubsetSearch),
            shorten: searches and tuning.makespan_share,
            fit_profiles: self.order_books and has_stages,
            build_children: searches and beam_goals(problem),
            rate_children: searches and beam_goals(problem),
            anneal_window: tuning.anneals_windows,
            iterate_greedy: searches,
        }
        return [kernel for kernel, needed in is_needed.items() if needed]

    def start(self) -> None:
        for thread, own in enumerate(self.memory):
            own["random"] = new_random(int(self.random[0]), thread)
        self.front.evaluate(starts.by_rules(self._priorities))

    def step(self) -> None:
        revision = self.front.revision
        if self._smith:
            self._smith.offer(self.front, self.generation - 1)
        if self._searchers and self.generation <= len(self.problem.objectives):
            starts.construct(self.problem, self.front, self.generation - 1)
        else:
            self._threads.search(self.front, self._search, self._search_on)
            self._prove()
            if self.front.has_one_answer and self.front.values[0].tolist() == self._bounds:
                self.finished = self.proven = True
        if self._kak and self._kak.limit >= self._kak.least:
            self._kak.step()
        self.still_for = self.still_for + 1 if self.front.revision == revision else 0

    def _search(self, thread: int, front: Front) -> None:
        if self.order_books:
            self.order_books[thread].search(front, self._tuning.order_book_effort)
        if self._searchers:
            self._searchers[thread].search(front, self.memory[thread], self.generation)

    def _search_on(self, thread: int, front: Front) -> None:
        if self._searchers:
            self._searchers[thread].search_on(front, self.memory[thread], self.generation)
        else:
            self.order_books[thread].search(front, self._tuning.order_book_effort // 8)

    @cached_property
    def _bounds(self) -> list[int] | None:
        return lower_bounds(self.problem)

    def _prove(self) -> None:
        """The longer the search has found nothing, the more effort goes to a proof."""
        if self._prover is None:
            return
        quick = self._prover.expected_effort <= QUICK_PROOF
        share = MOST_FOR_PROOF if quick else min(MOST_FOR_PROOF, self.still_for / 4)
        if share > 0:
            self.finished = self._prover.advance(int(share * self._tuning.effort))
            self.proven = self._prover.proven

    @property
    def proof(self) -> Ints:
        return self._prover.save() if self._prover else np.zeros(0, np.int64)

    @proof.setter
    def proof(self, saved: Ints) -> None:
        if self._prover:
            self._prover.load(saved)

    @property
    def kak_limit(self) -> int:
        return self._kak.limit if self._kak else 0

    @kak_limit.setter
    def kak_limit(self, limit: int) -> None:
        if self._kak:
            self._kak.limit = limit
