"""The reference evaluator: plain Python, exact arithmetic, the user's own numbers.

Every kernel is tested against it. Every schedule that a user sees comes from it, or from
`line_arrays.py`, which is tested to give the same.
"""

from collections.abc import Sequence
from typing import Annotated

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from paretoshop.model.bulk import in_bulk
from paretoshop.model.errors import not_a_set, validated
from paretoshop.model.instance import Instance, check_instance
from paretoshop.model.job_shop.routing import Routing
from paretoshop.model.job_shop.sequences import sequenced
from paretoshop.model.job_shop.timing import time_job_shop
from paretoshop.model.line_timing import check_lines, time_lines
from paretoshop.model.timetable import Operation, Schedule, Sequences

__all__ = [
    "Operation",
    "Schedule",
    "Sequences",
    "as_lists",
    "build_schedule",
    "check_sequences",
    "evaluate",
]

_Names = Annotated[list[str], Field(fail_fast=True), BeforeValidator(not_a_set)]


class _Arguments(BaseModel):
    """A caller may give arrays or iterators, and numbers for names as in an instance."""

    model_config = ConfigDict(coerce_numbers_to_str=True)

    sequences: Annotated[list[_Names], Field(fail_fast=True), BeforeValidator(not_a_set)] = []
    objectives: _Names = []


def evaluate(instance: Instance, sequences: Sequences, objectives: Sequence[str]) -> list[float]:
    """The values of `objectives` when each line does its work in the given order."""
    schedule = build_schedule(instance, sequences)
    names = validated(_Arguments, {"objectives": objectives}).objectives
    return [schedule.value(name) for name in names]


@in_bulk()
def build_schedule(instance: Instance, sequences: Sequences) -> Schedule:
    """Start each operation as soon as its job and its machine allow. No idle time is inserted.

    Raises `InputError` unless `sequences` form a schedule.
    """
    check_instance(instance)
    return (time_job_shop if instance.has_routes else time_lines)(instance, as_lists(sequences))


def as_lists(sequences: Sequences) -> list[list[str]]:
    """A caller's sequences as lists of text. Raises `InputError` if they are anything else."""
    return validated(_Arguments, {"sequences": sequences}).sequences


def check_sequences(instance: Instance, sequences: Sequences) -> None:
    """Raise `InputError` unless `sequences` form a schedule."""
    if instance.has_pins:
        time_job_shop(instance, sequences)
    elif instance.has_routes:
        sequenced(Routing.of(instance), sequences)
    else:
        check_lines(instance, sequences)
