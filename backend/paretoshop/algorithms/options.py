"""The arguments of a run, checked against the instance before any work starts."""

import secrets
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from paretoshop.algorithms.registry import ALGORITHMS, ENGINES, misfit
from paretoshop.model import limits
from paretoshop.model.errors import InputError, not_a_set, quoted, unknown_name, validated
from paretoshop.model.instance import Instance
from paretoshop.model.job_shop.pins import check_pins
from paretoshop.model.objectives import find_objectives, suggest_objectives


def _not_a_flag(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError(f"should be a number, not {value}")
    return value


_NUMBER = BeforeValidator(_not_a_flag)
Seconds = Annotated[float, Field(gt=0, le=limits.MAX_SECONDS, allow_inf_nan=False), _NUMBER]
Generations = Annotated[int, Field(ge=0, le=limits.MAX_GENERATIONS), _NUMBER]
Evaluations = Annotated[int, Field(ge=1, le=limits.MAX_EVALUATIONS), _NUMBER]
Seed = Annotated[int, Field(ge=0, le=limits.MAX_SEED), _NUMBER]
Threads = Annotated[int, Field(ge=1, le=limits.MAX_THREADS), _NUMBER]
Islands = Annotated[int, Field(ge=1, le=limits.MAX_ISLANDS), _NUMBER]


class SolveOptions(BaseModel):
    """How to search. A run stops at whichever of its limits comes first."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    objectives: Annotated[list[str] | None, BeforeValidator(not_a_set)] = Field(
        None, description="One to four names. By default, two that suit the instance."
    )
    algorithm: str = "auto"
    time_limit: Seconds | None = Field(None, description="In seconds, without compilation.")
    generations: Generations | None = None
    evaluation_limit: Evaluations | None = Field(
        None, description="Stop after the generation in which this many schedules have been tried."
    )
    seed: Seed | None = Field(None, description="Drawn if not given.")
    threads: Threads = 1
    lexicographic: bool = Field(
        False, description="Take the objectives in order of priority, and return one schedule."
    )
    params: dict[str, Any] = Field({}, description="The algorithm's own parameters.")


def settle(instance: Instance, options: SolveOptions) -> SolveOptions:
    """Fill in the objectives, the seed and every parameter. Raises `InputError` on a misfit."""
    if options.algorithm not in ALGORITHMS:
        raise InputError(f"algorithm: {unknown_name('algorithm', options.algorithm, ALGORITHMS)}")
    names = suggest_objectives(instance) if options.objectives is None else options.objectives
    objectives = find_objectives(names, instance)
    if reason := misfit(options.algorithm, instance, objectives):
        raise InputError(f"algorithm: {reason}")
    check_pins(instance)

    algorithm = ENGINES[instance.shop].algorithms[options.algorithm]
    known = algorithm.Params.model_fields
    for name in options.params:
        if not known:
            raise InputError(f"params: {algorithm.name} takes none, but got {quoted(name)}")
        if name not in known:
            raise InputError(f"params: {unknown_name('parameter', name, known)}")
    params = validated(algorithm.Params, options.params, within=["params"])
    algorithm.check_size(instance, objectives, params)

    seed = secrets.randbelow(10**9) if options.seed is None else options.seed
    settled = {"objectives": list(names), "seed": seed, "params": params.model_dump(mode="json")}
    return options.model_copy(update=settled)


def check_islands(algorithm: str, islands: int) -> None:
    """Raises `InputError` unless a run of this known algorithm can have so many."""
    if islands > 1 and not ALGORITHMS[algorithm].migrates:
        able = " and ".join(name for name, method in ALGORITHMS.items() if method.migrates)
        raise InputError(f"islands: only {able} can use several, not {algorithm}")
