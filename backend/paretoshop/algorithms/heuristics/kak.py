"""KAK (Köksalan, Azizoğlu and Kondakci 1998), from section 4.2 of Kurz and Canterbury (2005)."""

from collections.abc import Sequence
from heapq import heappop, heappush
from typing import Literal

import numpy as np
from pydantic import Field

from paretoshop.algorithms.algorithm import Context, Parameters
from paretoshop.algorithms.heuristics.heuristic import Heuristic
from paretoshop.algorithms.line_problem import LineProblem
from paretoshop.kernels.arrays import Order
from paretoshop.kernels.packing import pack
from paretoshop.model.instance import Instance
from paretoshop.model.objectives import OBJECTIVES, Objective

CRITERIA = (OBJECTIVES["total_flowtime"], OBJECTIVES["max_earliness"])
STEP_JOBS = 50_000  # placed in one step, over all its sequences
NEVER_EARLY = -(2.0**61)  # stands for a missing due date

Ties = Literal["least_slack", "most_slack", "file_order"]
_SLACK_SIGN = {"least_slack": 1, "most_slack": -1, "file_order": 0}


class KakParameters(Parameters):
    ties: Ties = Field(
        "least_slack", title="Ties", description="Which of equally short jobs goes first."
    )


class EarlinessProblem:
    """Total flow time against maximum earliness on one machine, in whole numbers."""

    def __init__(self, instance: Instance, ties: Ties = "least_slack") -> None:
        packed = pack(instance, CRITERIA)
        due = np.nan_to_num(packed.times.due, posinf=NEVER_EARLY).clip(NEVER_EARLY)
        self.processing = packed.shop.processing.ravel()
        self.slack = due.astype(np.int64) - self.processing
        self.spt = np.lexsort((self.slack, self.processing)).astype(np.int16)
        self._preferred = np.lexsort((_SLACK_SIGN[ties] * self.slack, self.processing))
        self.mst = np.lexsort((self.processing, self.slack)).astype(np.int16)

    def max_earliness(self, order: Order) -> int:
        starts = self.processing[order].cumsum() - self.processing[order]
        return int((self.slack[order] - starts).max(initial=0))

    @property
    def max_es(self) -> int:
        """The most points that the front can have."""
        return self.max_earliness(self.spt) - self.max_earliness(self.mst) + 1

    def shortest_first_within(self, limit: int) -> Order:
        """Step 2: always the shortest job that is not earlier than `limit`.

        There is always such a job if the MST order keeps to the limit.
        """
        jobs = self._preferred.astype(np.int16)
        processing, slack = self.processing[jobs].tolist(), self.slack[jobs].tolist()
        too_early = self.slack[jobs].argsort()[::-1].tolist()  # all three by place in `jobs`
        allowed: list[int] = []
        places, time = [], 0
        while too_early or allowed:
            while too_early and slack[too_early[-1]] - time <= limit:
                heappush(allowed, too_early.pop())
            places.append(heappop(allowed))
            time += processing[places[-1]]
        return jobs[places]


class Kak(Heuristic[LineProblem]):
    name = "kak"
    label = "KAK"
    description = (
        "Several schedules that trade total flow time against worst earliness: "
        "shortest job first, under an ever tighter limit on earliness."
    )
    Params = KakParameters
    state = ("limit",)

    def __init__(self, context: Context[LineProblem], params: KakParameters) -> None:
        super().__init__(context, params)
        self.jobs = EarlinessProblem(self.problem.instance, params.ties)
        # Step 1. Under this first limit the rule gives the SPT order itself.
        self.limit = self.jobs.max_earliness(self.jobs.spt)
        self.least = self.jobs.max_earliness(self.jobs.mst)

    @classmethod
    def misfit(cls, instance: Instance, objectives: Sequence[Objective]) -> str | None:
        if len(instance.machines) > 1:
            return f"{cls.name} needs a single machine"
        if not instance.has_due_dates:
            return f"{cls.name} needs due dates, and no job has one"
        if instance.has_releases or instance.has_setups:
            return f"{cls.name} cannot allow for release dates or changeovers"
        return None

    @classmethod
    def is_baseline(cls, instance: Instance, objectives: Sequence[Objective]) -> bool:
        return set(CRITERIA) <= set(objectives) and super().is_baseline(instance, objectives)

    def step(self) -> None:
        for _ in range(STEP_JOBS // self.problem.jobs):
            order = self.jobs.shortest_first_within(self.limit)
            self.front.evaluate(order[None])
            self.limit = self.jobs.max_earliness(order) - 1  # step 3
            if self.limit < self.least:
                self.finished = True
                return
