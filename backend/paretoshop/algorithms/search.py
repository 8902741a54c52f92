"""The runner: it steps an algorithm, keeps its budget, and can stop and resume it."""

import time
from collections.abc import Mapping, Sequence
from math import inf
from typing import Any

from paretoshop.algorithms.algorithm import Budget, Context
from paretoshop.algorithms.bounds.reporting import best_values
from paretoshop.algorithms.checkpoint import (
    read_checkpoint,
    restore_state,
    state_of,
    write_checkpoint,
)
from paretoshop.algorithms.front import Front
from paretoshop.algorithms.improvement import PastFronts
from paretoshop.algorithms.only_schedule import OnlySchedule
from paretoshop.algorithms.options import SolveOptions, settle
from paretoshop.algorithms.problem import Problem
from paretoshop.algorithms.registry import ENGINES
from paretoshop.algorithms.report import Reporter
from paretoshop.kernels.arrays import IntTable
from paretoshop.kernels.compiler import Compilation
from paretoshop.kernels.decorators import Kernel
from paretoshop.kernels.random import new_random
from paretoshop.model.errors import InputError, quoted, validated
from paretoshop.model.history import History
from paretoshop.model.instance import Instance, check_instance
from paretoshop.model.limits import MAX_SECONDS
from paretoshop.model.result import Point, Result
from paretoshop.model.schedule import Sequences


def solve(
    instance: Instance,
    objectives: Sequence[str] | None = None,
    algorithm: str = "auto",
    time_limit: float | None = None,
    generations: int | None = None,
    seed: int | None = None,
    threads: int = 1,
    lexicographic: bool = False,
    params: Mapping[str, Any] | None = None,
    history: History | None = None,
    evaluation_limit: int | None = None,
) -> Result:
    """Search for the best trade-offs between `objectives`.

    The run stops at whichever of `time_limit` (in seconds), `generations` and `evaluation_limit`
    comes first, or with none, by the algorithm's own rule. The same `seed` and `generations` give
    the same front.
    With `lexicographic`, the objectives are in order of priority and the front has one point.
    A `history` is emptied, and filled with every point that was ever on the front.
    Raises `InputError` for arguments that do not fit the instance.
    """
    check_instance(instance)
    if not isinstance(history, History | None):
        raise InputError(f"history: should be a paretoshop.History(), not {quoted(history)}")
    arguments = {
        "objectives": objectives,
        "algorithm": algorithm,
        "time_limit": time_limit,
        "generations": generations,
        "evaluation_limit": evaluation_limit,
        "seed": seed,
        "threads": threads,
        "lexicographic": lexicographic,
        "params": {} if params is None else params,
    }
    search = Search(instance, validated(SolveOptions, arguments), history)
    while not search.done:
        search.step()
    return search.result()


class Search:
    """One run, a generation at a time. The clock runs only inside `step`."""

    def __init__(
        self,
        instance: Instance,
        options: SolveOptions,
        history: History | None = None,
        problem: Problem | None = None,
    ) -> None:
        """Searches with the same instance and objectives can share their `problem`."""
        self.options = options = settle(instance, options)
        assert options.objectives is not None
        assert options.seed is not None
        self._seed = options.seed
        self._engine = ENGINES[instance.shop]
        self._problem = problem or self._engine.problem(
            instance, options.objectives, options.lexicographic
        )
        self._front = Front(self._problem)
        self._reporter = Reporter(self._problem, self._front)
        self._past = PastFronts()
        self._random = new_random(options.seed)

        method = self._engine.algorithms[options.algorithm]
        counts = (
            (options.generations, options.evaluation_limit) if method.evolves() else (None, None)
        )
        given = Budget(options.time_limit, *counts)
        context = Context(self._problem, self._front, self._random, given, options.threads)
        params = method.Params.model_validate(options.params)
        self._algorithm = (method if self._problem.length else OnlySchedule)(context, params)
        self.budget = self._algorithm.default_budget() if given == Budget() else given
        self._compilation = Compilation(self._algorithm.kernels())
        self._history = history
        if history is not None:
            history.clear()  # each search numbers its points and generations from the start
        self.generation = -1
        self.seconds = 0.0
        self._for_report = 0.0  # seconds of the time limit that are kept for the true values

    @property
    def evaluations(self) -> int:
        return self._front.evaluations

    @property
    def revision(self) -> int:
        """Changes whenever the front may have changed."""
        return self._front.revision

    @property
    def proven_optimal(self) -> bool:
        return self._algorithm.proven and not self._problem.rounded

    @property
    def still_improving(self) -> bool:
        """Whether the front has lately gained enough for more time to be worth it."""
        if self.finished or not self._algorithm.evolves():
            return False
        return self._past.are_improved_on(self.generation, self._answers)

    @property
    def _answers(self) -> IntTable:
        return self._front.values[: 1 if self._problem.lexicographic else None]

    @property
    def finished(self) -> bool:
        """Whether the algorithm ran to its own end, rather than out of budget."""
        return self._algorithm.finished

    @property
    def progress(self) -> float:
        """How much of the budget is used, from 0 to 1."""
        if self.finished or self.seconds >= MAX_SECONDS:  # whatever the budget
            return 1.0
        seconds, generations = self.budget.seconds, self.budget.generations
        by_time = 0 if seconds is None else (self.seconds + self._for_report) / seconds
        made = self.generation + (not self._algorithm.midway)
        by_count = 0 if generations is None else made / (generations + 1)
        by_work = self.evaluations / (self.budget.evaluations or inf)
        return min(1.0, max(by_time, by_count, by_work))

    @property
    def done(self) -> bool:
        return self.progress >= 1

    def compile(self) -> None:
        """Wait for the slow kernels, if this machine has yet to compile them."""
        self._compilation.finish()

    def step(self) -> None:
        """Make the next generation, or a part of a long one. The first is generation 0."""
        revision = self.revision
        if self.generation >= 0:  # the first front need not wait for the search's kernels
            self.compile()
        started = _clock()
        generation = self.generation + (not self._algorithm.midway)
        self._algorithm.generation, self._algorithm.seconds = generation, self.seconds
        if self.generation < 0:
            self._algorithm.start()
        else:
            self._algorithm.step()
        self._past.observe(generation, self._answers)
        most_points = self._keep_time_for_report()
        self._front.tidy(most_points)
        self.generation = generation
        self.seconds += _clock() - started
        if self.done and not self.finished:
            self._algorithm.wrap_up()
            # One generation can bring more than `tidy` allows for. What has been seen must stay.
            self._front.thin(most_points, self._reporter.reported_ids)
        if self._history is not None and self.revision != revision:
            self._history.observe(generation, self.front())

    def _keep_time_for_report(self) -> float:
        """Set aside up to half of a time limit for the true values. Returns how many points fit."""
        if self.budget.seconds is None:
            return inf
        expected, most = self._reporter.expected_seconds(), self.budget.seconds / 2
        self._for_report = min(expected, most)
        # A counted run must not depend on the clock.
        return (
            len(self._front) * most / expected if expected and not self.budget.is_counted else inf
        )

    def offer(self, sequences: Sequences) -> None:
        """Add a schedule that is known from elsewhere to the front, if it belongs there."""
        self._front.include(self._problem.order(sequences)[None])

    @property
    def migration_period(self) -> int:
        return self._algorithm.migration_period

    def is_at_migration(self, generation: int) -> bool:
        """Whether one is due before the next step, if the latest counts as this `generation`."""
        is_whole = self.generation > 0 and not self._algorithm.midway
        return is_whole and generation % self.migration_period == 0

    def emigrants(self) -> bytes:
        """Schedules for another search of the same problem to `welcome`."""
        orders = self._algorithm.emigrants(new_random(self._seed, self.generation))
        return write_checkpoint({"migrants": {"orders": orders}})

    def welcome(self, migrants: bytes) -> None:
        """Take in what `emigrants` gave, unless another version wrote it."""
        if parts := read_checkpoint(migrants):
            self._algorithm.welcome(parts["migrants"]["orders"])

    def front(self) -> list[Point]:
        return self._reporter.points()

    def result(self) -> Result:
        front = self.front()
        if self.proven_optimal and not self._problem.lexicographic:
            bounds = best_values([point.values for point in front])
        else:
            bounds = self._engine.reported_bounds(self._problem)
        return Result(
            algorithm=self.options.algorithm,
            objectives=self._problem.objective_names,
            seed=self._seed,
            generations=max(0, self.generation),
            evaluations=self.evaluations,
            seconds=self.seconds,
            proven_optimal=self.proven_optimal,
            still_improving=self.still_improving,
            lower_bounds=bounds,
            front=front,
        )

    def checkpoint(self) -> bytes:
        """All that is needed to go on exactly as this search would."""
        state = self._algorithm.state if self.generation >= 0 else ()
        names = ("midway", "finished", "proven", *state)
        runner = {"generation": self.generation, "seconds": self.seconds, "random": self._random}
        algorithm = state_of(self._algorithm, names)
        fronts = {"front": self._front.save(), "past": self._past.save()}
        return write_checkpoint({"runner": runner, **fronts, "algorithm": algorithm})

    def restore(self, checkpoint: bytes) -> bool:
        """Go on from a checkpoint of the same run. False if another version wrote it."""
        parts = read_checkpoint(checkpoint)
        if parts is None:
            return False
        runner = parts["runner"]
        self.generation, self.seconds = int(runner["generation"]), float(runner["seconds"])
        self._random[:] = runner["random"]
        self._front.load(parts["front"])
        self._past = PastFronts(parts.get("past"))
        self._reporter = Reporter(self._problem, self._front)
        restore_state(self._algorithm, parts["algorithm"])
        return True


def _clock() -> float:
    """Seconds that stand still while a kernel is compiled."""
    return time.perf_counter() - Kernel.seconds_loading
