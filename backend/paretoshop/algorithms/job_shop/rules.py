"""Dispatching rules for job shops, as algorithms and as baselines.

No machine stands idle while work waits for it. When one is free it picks from its queue by the
rule, and what it picks goes to whichever machine would finish it first.
"""

from abc import abstractmethod
from collections.abc import Sequence
from typing import ClassVar

from paretoshop.algorithms.heuristics import rules as on_lines
from paretoshop.algorithms.heuristics import setup_avoidance
from paretoshop.algorithms.heuristics.heuristic import Heuristic
from paretoshop.algorithms.job_shop.pins import heeds_no_pins
from paretoshop.algorithms.job_shop.priorities import Priorities
from paretoshop.algorithms.job_shop.problem import JobShopProblem
from paretoshop.kernels.job_shop.dispatch import Rule
from paretoshop.model.instance import Instance
from paretoshop.model.objectives import Objective

_LATENESS = (
    "total_tardiness",
    "total_weighted_tardiness",
    "tardy_jobs",
    "total_calendar_tardiness",
    "total_weighted_calendar_tardiness",
)


class DispatchingRule(Heuristic[JobShopProblem]):
    """A subclass that names its `namesake` on lines takes that one's name and words."""

    needs_due_dates: ClassVar[bool] = False
    serves: ClassVar[tuple[str, ...] | None] = None  # a baseline for these objectives, or for all

    def __init_subclass__(cls, namesake: type[on_lines.Rule] | None = None) -> None:
        super().__init_subclass__()
        if namesake:
            cls.name, cls.label, cls.description = (
                namesake.name,
                namesake.label,
                namesake.description,
            )

    @staticmethod
    @abstractmethod
    def rule(priorities: Priorities) -> Rule:
        """How a machine picks from its queue."""

    @classmethod
    def misfit(cls, instance: Instance, objectives: Sequence[Objective]) -> str | None:
        if cls.needs_due_dates and not instance.has_due_dates:
            return f"{cls.name} needs due dates, and no job has one"
        return heeds_no_pins(cls.name, instance)

    @classmethod
    def is_baseline(cls, instance: Instance, objectives: Sequence[Objective]) -> bool:
        bears = cls.serves is None or on_lines.includes(objectives, *cls.serves)
        return bears and super().is_baseline(instance, objectives)

    def step(self) -> None:
        priorities = Priorities(self.problem)
        order, _ = priorities.dispatch(self.rule(priorities))
        self.deliver(order)


class Fifo(DispatchingRule, namesake=on_lines.Fifo):
    @staticmethod
    def rule(priorities: Priorities) -> Rule:
        return priorities.first_come()


class Edd(DispatchingRule, namesake=on_lines.Edd):
    needs_due_dates = True

    @staticmethod
    def rule(priorities: Priorities) -> Rule:
        return priorities.highest_first(-priorities.due)


class Mst(DispatchingRule, namesake=on_lines.Mst):
    needs_due_dates = True
    serves = ("max_earliness", "max_tardiness", "max_calendar_tardiness")

    @staticmethod
    def rule(priorities: Priorities) -> Rule:
        return priorities.highest_first(-priorities.latest_start())


class Spt(DispatchingRule, namesake=on_lines.Spt):
    serves = ("total_flowtime", "total_weighted_completion")

    @staticmethod
    def rule(priorities: Priorities) -> Rule:
        return priorities.highest_first(-priorities.time)


class Wspt(DispatchingRule, namesake=on_lines.Wspt):
    @classmethod
    def is_baseline(cls, instance: Instance, objectives: Sequence[Objective]) -> bool:
        return on_lines.Wspt.is_baseline(instance, objectives) and not cls.misfit(
            instance, objectives
        )

    @staticmethod
    def rule(priorities: Priorities) -> Rule:
        return priorities.highest_first(
            priorities.log_weight - priorities.log_time(priorities.time)
        )


class Lpt(DispatchingRule, namesake=on_lines.Lpt):
    serves = ("max_workload",)

    @staticmethod
    def rule(priorities: Priorities) -> Rule:
        return priorities.highest_first(priorities.time)


class SetupAvoidance(DispatchingRule, namesake=setup_avoidance.SetupAvoidance):
    serves = ("makespan", "total_setup")

    @classmethod
    def is_baseline(cls, instance: Instance, objectives: Sequence[Objective]) -> bool:
        return instance.has_setups and super().is_baseline(instance, objectives)

    @staticmethod
    def rule(priorities: Priorities) -> Rule:
        return priorities.least_changeover()


class Mwkr(DispatchingRule):
    name = "mwkr"
    label = "MWKR"
    description = (
        "The job with the most work remaining first. It keeps a job shop's makespan short."
    )
    serves = ("makespan",)

    @staticmethod
    def rule(priorities: Priorities) -> Rule:
        return priorities.highest_first(
            priorities.time + priorities.work_after + priorities.waits_from
        )


class Mod(DispatchingRule):
    name = "mod"
    label = "MOD"
    description = (
        "Modified operation due date: the most urgent operation first, "
        "and among those that are late already, the shortest."
    )
    needs_due_dates = True
    serves = _LATENESS

    @staticmethod
    def rule(priorities: Priorities) -> Rule:
        return priorities.modified_due_date()


class Atcs(DispatchingRule):
    name = "atcs"
    label = "ATCS"
    description = (
        "Apparent tardiness cost with setups: "
        "it weighs an operation's weight and time against its slack and its changeover."
    )
    needs_due_dates = True
    serves = _LATENESS

    @staticmethod
    def rule(priorities: Priorities) -> Rule:
        return priorities.atcs()


RULES: list[type[DispatchingRule]] = [
    Fifo,
    Edd,
    Mst,
    Spt,
    Wspt,
    Lpt,
    SetupAvoidance,
    Mwkr,
    Mod,
    Atcs,
]
