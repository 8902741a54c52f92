"""What is added to an objective's value to give its size.

Lateness, changeovers and moves can be 0, and against 0 any difference is endless. Their floors come
from the shop and not from the front, so that no other schedule can sway the choice between two.
"""

from paretoshop.advice.times import Times
from paretoshop.model.instance import Instance
from paretoshop.model.jobs import AnyJob, RoutedJob
from paretoshop.model.objectives import MOVES, Objective, find_objective

_FEW_JOBS = 10
_FEW_DAYS = 3  # of lateness, over all jobs
_FEW_MOVES, _SHARE_OF_OPERATIONS = 10, 0.1


def floors(instance: Instance, objectives: list[str]) -> list[float]:
    jobs = instance.open_jobs or instance.jobs
    work = sum(_work(job, instance) for job in jobs)
    times = Times(instance)
    working_day = times.working_day
    # Where a plan takes an hour, a day is no measure for it.
    day = min(working_day, work / len(instance.machines)) if working_day else work / len(jobs)
    weight = sum(job.weight for job in jobs) / len(jobs)

    def floor(objective: Objective) -> float:
        if objective.term == MOVES:
            return max(_FEW_MOVES, _SHARE_OF_OPERATIONS * instance.operation_count)
        if objective.term.measure == "setup":
            return day * len(instance.machines)
        if objective.term.origin != "due":
            return 0
        if objective.term.counted:
            return _FEW_JOBS
        days: float = 1 if objective.takes_maximum else _FEW_DAYS
        if objective.term.in_calendar and working_day and times.calendar_day:
            days *= times.calendar_day / working_day
        return days * day * (weight if objective.weighted else 1)

    return [floor(find_objective(name)) for name in objectives]


def _work(job: AnyJob, instance: Instance) -> float:
    """On its fastest machines."""
    if isinstance(job, RoutedJob):
        return sum(min(step.times.values()) for step in job.route if not step.done)
    return min(sum(map(job.time_on, line)) for line in instance.lines)
