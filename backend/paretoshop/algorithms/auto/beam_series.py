"""A series of beam searches: ever wider, and aimed at other parts of the front in turn."""

import math
from itertools import combinations

import numpy as np

from paretoshop.algorithms.auto.beam import Beam, node_bytes
from paretoshop.algorithms.auto.evaluation_function import EvaluationFunction, ObjectiveMix
from paretoshop.algorithms.front import Front
from paretoshop.algorithms.line_problem import LineProblem
from paretoshop.kernels.arrays import Ints

GOALS = {
    "total_flowtime": ObjectiveMix(0, 0),
    "total_tardiness": ObjectiveMix(0, 1),
    "total_calendar_tardiness": ObjectiveMix(0, 1),
    "makespan": ObjectiveMix(1, 0),
}
MIXES = 4  # searches between the ends, per round
GROWTH = 3  # of the width, per round
GOLDEN = (math.sqrt(5) - 1) / 2  # its multiples spread evenly over [0, 1)
LEVEL_EFFORT = 200_000
RANDOMISED_EFFORT = 600_000  # per level, for the nodes of a search with random weights
MEMORY = 64 * 2**20  # bytes per search

# Entries of `progress`: which search, how far it is, and effort that was spent in advance.
NUMBER, LEVEL, OWED = PROGRESS = range(3)


class BeamSeries:
    """One thread's part of the series of beam searches. It remembers only `progress`."""

    def __init__(self, problem: LineProblem, thread: int, threads: int) -> None:
        self._problem, self._thread, self._threads = problem, thread, threads
        self._ends = beam_goals(problem)
        self._pairs = list(combinations(self._ends, 2))
        self._node_effort = 330 + 2 * problem.jobs * problem.stages // 5
        self._narrowest = max(1, LEVEL_EFFORT // 2 // self._node_effort)
        useful = 2 ** min(2 * problem.jobs // 3, 18)
        self._widest = min(useful, MEMORY // node_bytes(problem.jobs, problem.stages))
        self._beam: Beam | None = None

    @property
    def share(self) -> float:
        """The part of all effort that it deserves."""
        return 0.5 * len(self._ends) / len(self._problem.objectives)

    def goes_on(self, progress: Ints) -> bool:
        return self._current(progress) is not None

    def advance(self, front: Front, progress: Ints, effort: int) -> int:
        """Work for about `effort`, or until the series ends. Returns how much of it was used."""
        spent = int(progress[OWED])
        while spent < effort and (beam := self._current(progress)):
            nodes = beam.deepen()
            spent += LEVEL_EFFORT + nodes * self._node_effort
            progress[LEVEL] = beam.level
            if beam.done:
                front.evaluate(beam.orders())
                progress[NUMBER], progress[LEVEL], self._beam = progress[NUMBER] + 1, 0, None
        progress[OWED] = max(0, spent - effort)
        return min(spent, effort)

    def _current(self, progress: Ints) -> Beam | None:
        if self._beam is None and self._ends:
            self._beam = self._new(int(progress[NUMBER]) * self._threads + self._thread)
        while self._beam and self._beam.level < progress[LEVEL]:  # after a checkpoint
            self._beam.deepen()
        return self._beam

    def _new(self, number: int) -> Beam | None:
        round_, turn = divmod(number, len(self._ends) + MIXES * bool(self._pairs))
        width = self._narrowest * GROWTH**round_
        if round_ and width >= GROWTH * self._widest:
            return None
        mix = turn - len(self._ends)
        if mix < 0:
            goal = self._ends[turn]
        else:
            spot = (mix + (round_ * GOLDEN + 0.5) % 1) / MIXES
            goal = _between(*self._pairs[(round_ + mix) % len(self._pairs)], spot)
        return Beam(EvaluationFunction(self._problem, goal), min(width, self._widest))


class RandomisedBeams(BeamSeries):
    """A series of narrow searches for the makespan, each with other weights on the stages.

    For the makespan, the best of many such searches is better than one that is as wide as all.
    Iterated greedy does better still on short orders, so those get none.
    """

    def _new(self, number: int) -> Beam | None:
        problem, goal = self._problem, GOALS["makespan"]
        if goal not in self._ends or problem.jobs <= 70:
            return None
        function = EvaluationFunction(problem, goal, np.random.default_rng(number))
        return Beam(function, max(1, RANDOMISED_EFFORT // self._node_effort))


def beam_goals(problem: LineProblem) -> list[ObjectiveMix]:
    """The ends of the front that beams can aim at. They know of no release dates or changeovers."""
    if problem.stages == 1 or problem.instance.has_releases or problem.instance.has_setups:
        return []
    names = problem.objective_names[: 1 if problem.lexicographic else None]
    return [goal for name, goal in GOALS.items() if name in names]


def _between(one: ObjectiveMix, other: ObjectiveMix, spot: float) -> ObjectiveMix:
    # A small share of makespan already moves a schedule far along the front.
    return ObjectiveMix(0.8 * spot**1.5, one.due) if other.makespan else ObjectiveMix(0, spot)
