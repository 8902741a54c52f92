"""A front in the order of what its schedules are worth to the shop."""

from collections.abc import Sequence

import numpy as np

from paretoshop.advice.floors import floors
from paretoshop.analysis.choice import by_worth
from paretoshop.model.instance import Instance
from paretoshop.model.objectives import find_objective

# Small enough to keep the promise of `by_worth`: 0.9 × 1.01³ × 1.05 < 1.
_ANY_LATE_JOB = 1.05


def ranked_by_worth(
    instance: Instance,
    objectives: list[str],
    front: Sequence[Sequence[float]],
    importance: Sequence[float] | None = None,
) -> list[int]:
    """The positions in a front, the best first.

    A few minutes of tardiness are a broken promise too. So unless an objective counts the late
    jobs, any tardiness at all enlarges the size of the first objective that measures it.
    """
    values, least = np.array(front, np.float64), floors(instance, objectives)
    lateness = {
        at: objective.term
        for at, objective in enumerate(map(find_objective, objectives))
        if objective.term.origin == "due" and objective.regular
    }
    if lateness and not any(term.counted for term in lateness.values()):
        at = min(lateness)
        is_late = values[:, at] > 0
        values[is_late, at] = _ANY_LATE_JOB * (values[is_late, at] + least[at]) - least[at]
    return by_worth(values, least, importance)
