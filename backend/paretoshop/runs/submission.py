"""Starting a run: it is checked and stored, and the workers are told that there is work."""

from typing import Protocol

from paretoshop.algorithms.options import SolveOptions, check_islands, settle
from paretoshop.model.errors import InputError
from paretoshop.store.records import QueueFullError, RunRecord
from paretoshop.store.store import Store


class Workers(Protocol):
    @property
    def compiling(self) -> bool:
        """Whether this machine's first compilation of the kernels is going on."""

    @property
    def compiled(self) -> float:
        """How far that is, from 0 to 1."""

    def wake(self) -> None:
        """Say that the queue has grown."""


def submit_run(
    store: Store,
    workers: Workers,
    instance_id: str,
    options: SolveOptions,
    islands: int = 1,
    start_from: str | None = None,
) -> RunRecord:
    """Queue a run. Raises `InputError` unless the arguments fit the instance and each other."""
    instance = store.instances.load(instance_id)
    if start_from is not None:
        options = _following(store.runs.get(start_from), instance_id, options)
    settled = settle(instance, options)
    check_islands(settled.algorithm, islands)
    run = store.queue.add(instance_id, settled.model_dump(mode="json"), islands, start_from)
    workers.wake()
    return run


def submit_rivals(
    store: Store, workers: Workers, instance_id: str, shared: SolveOptions, algorithms: list[str]
) -> list[RunRecord]:
    """Queue a run of each algorithm, with one seed. If one does not fit, none is queued."""
    instance = store.instances.load(instance_id)
    shared = settle(instance, shared)
    rivals = [settle(instance, shared.model_copy(update={"algorithm": a})) for a in algorithms]
    runs = []
    try:
        for options in rivals:
            runs.append(store.queue.add(instance_id, options.model_dump(mode="json")))
            workers.wake()
    except QueueFullError:
        for run in runs:  # the refusal does not tell the client of them
            store.runs.delete(run.id)
        raise
    return runs


def _following(earlier: RunRecord, instance_id: str, options: SolveOptions) -> SolveOptions:
    """`options` with the earlier run's goals, without which its front would mean nothing."""
    if earlier.instance_id != instance_id:
        raise InputError(f"start_from: run {earlier.id} is of another instance")
    if not earlier.has_ended:
        raise InputError(f"start_from: run {earlier.id} is still {earlier.status}")
    goals = {name: earlier.options[name] for name in ("objectives", "lexicographic")}
    for name, value in goals.items():
        if name in options.model_fields_set and getattr(options, name) not in (value, None):
            raise InputError(f"{name}: should be left out, or be as in run {earlier.id}: {value}")
    return options.model_copy(update=goals)
