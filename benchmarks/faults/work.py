"""What is asked of the server, and what comes of it when nothing goes wrong."""

import json
from functools import cache
from typing import Any, NamedTuple

from paretoshop import Instance, solve
from paretoshop.model.result import Point
from tests.support.islands import solve_on_islands
from tests.support.plants import random_plant
from tests.support.runs import flow_shop

INSTANCES: dict[str, Instance] = {
    "line": flow_shop(jobs=40, name="line"),
    "plant": random_plant(30).model_copy(update={"name": "plant"}),
}
SEEDS = (1, 2)
# Each takes one or two seconds of a core, so that it outlasts its first checkpoint.
RUNS: list[tuple[str, dict[str, Any]]] = [
    ("line", {"algorithm": "auto", "generations": 150}),
    ("line", {"algorithm": "nsga2", "generations": 12000}),
    ("plant", {"algorithm": "auto", "generations": 60}),
    ("plant", {"algorithm": "nsga2", "generations": 2500}),
    ("line", {"algorithm": "rahoual", "generations": 1000, "islands": 3}),
    ("plant", {"algorithm": "auto", "generations": 40, "islands": 2}),
]
STUDY = {
    "algorithms": [{"algorithm": "edd"}, {"algorithm": "nsga2"}, {"algorithm": "rahoual"}],
    "seeds": SEEDS,
    "budget": {"generations": 600},
}


class Outcome(NamedTuple):
    """What a seed and a number of generations settle."""

    evaluations: int
    schedules: list[tuple[list[float], list[list[str]]]]  # the values and the sequences

    @classmethod
    def of(cls, evaluations: int, front: list[Point]) -> "Outcome":
        return cls(evaluations, sorted((point.values, point.sequences) for point in front))


def undisturbed(instance_name: str, options: dict[str, Any], islands: int) -> Outcome:
    """The same run in this process, with no server and no database."""
    return _solved(instance_name, json.dumps(options, sort_keys=True), islands)


@cache
def _solved(instance_name: str, options: str, islands: int) -> Outcome:
    if islands > 1:
        return Outcome.of(*solve_on_islands(INSTANCES[instance_name], json.loads(options), islands))
    result = solve(INSTANCES[instance_name], **json.loads(options))
    return Outcome.of(result.evaluations, result.front)
