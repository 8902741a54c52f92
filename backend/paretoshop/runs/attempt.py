"""An attempt at an island: a new search, or one that goes on from an earlier attempt."""

from functools import lru_cache
from sys import float_info
from typing import Any

from paretoshop.algorithms.options import SolveOptions
from paretoshop.algorithms.registry import ALGORITHMS
from paretoshop.algorithms.search import Search
from paretoshop.model.errors import validated
from paretoshop.model.instance import Instance
from paretoshop.model.limits import MAX_SEED
from paretoshop.model.result import Point
from paretoshop.store.records import Checkpoint, Claim, NotFoundError, Progress, RunRecord
from paretoshop.store.store import Store

_NOTHING_YET = Progress(generation=None, evaluations=0, seconds=0, progress=0, proven_optimal=False)
# Each limit among a run's options, the progress that uses it up, and the least that may be left.
_LIMITS = (
    ("time_limit", "seconds", float_info.min),
    ("generations", "generation", 0),
    ("evaluation_limit", "evaluations", 1),
)
_SEEDS_PER_ISLAND = 2**32


class Attempt:
    """A claimed island's search. Making one again, after a database failure, does no harm."""

    def __init__(self, store: Store, claim: Claim) -> None:
        self.claim = claim
        with store.attempts.batch(claim) as batch:
            self._reached, checkpoint = batch.begin()
        self.run, front = store.fronts.current(claim.run_id)
        self.instance = _load_instance(store, self.run.instance_id)

        self.is_proven_elsewhere = False  # by another island
        self._begin(checkpoint.before if checkpoint else _NOTHING_YET)
        if checkpoint and self.search.restore(checkpoint.state):
            return
        if checkpoint:  # of another version
            self._begin(self._reached)
        elif self._reached.generation is not None:
            return  # lost before its first checkpoint, so it takes the same path again
        elif self.keeps_in_step:
            front = _first_front(store, self.run, front)
        for point in front:
            self.search.offer(point.sequences)
        if front:  # which will change, so this start could not be repeated
            with store.attempts.batch(claim) as batch:
                batch.save(self.checkpoint())

    @property
    def generation(self) -> int:
        return max(self.own_generation, self._reached.generation or 0)

    @property
    def own_generation(self) -> int:
        """Where the search is, even if an earlier attempt got further."""
        return (self._before.generation or 0) + self.search.generation

    @property
    def done(self) -> bool:
        return self.search.done or self.is_proven_elsewhere

    @property
    def keeps_in_step(self) -> bool:
        """Whether it has other islands to wait for, so that the seed repeats the run."""
        return self.run.islands > 1 and self.search.budget.is_counted

    @property
    def needed_migration(self) -> int:
        """The generation whose migrants are taken in at this one."""
        return self.own_generation - self.search.migration_period

    def progress(self) -> Progress:
        """It stands still while the search repeats what was lost after the last checkpoint."""
        search, before, reached = self.search, self._before, self._reached
        return Progress(
            generation=self.generation,
            evaluations=max(reached.evaluations, before.evaluations + search.evaluations),
            seconds=max(reached.seconds, before.seconds + search.seconds),
            progress=max(reached.progress, 1 - (1 - before.progress) * (1 - search.progress)),
            proven_optimal=search.proven_optimal or self.is_proven_elsewhere,
        )

    def checkpoint(self) -> Checkpoint:
        return Checkpoint(self.search.checkpoint(), self._before)

    def _begin(self, before: Progress) -> None:
        self._before = before
        self.search = Search(self.instance, _options(self.run, self.claim.island, before))


@lru_cache(maxsize=1)  # many short runs in a row tend to share an instance, and those never change
def _load_instance(store: Store, instance_id: str) -> Instance:
    return store.instances.load(instance_id)


def _first_front(store: Store, run: RunRecord, current: list[Point]) -> list[Point]:
    """The front that the run began with, which quicker islands may have changed since."""
    try:
        return store.fronts.current(run.start_from)[1] if run.start_from else []
    except NotFoundError:
        return current


def _options(run: RunRecord, island: int, spent: Progress) -> SolveOptions:
    """An island's options, with the budget that is left."""
    options = island_options(run.options, run.islands, island)
    # With the same seed, a search would go over the same ground again.
    options["seed"] = (options["seed"] + (spent.generation or 0)) % (MAX_SEED + 1)
    for limit, measure, least in _LIMITS:
        if options.get(limit) is not None:
            options[limit] = max(options[limit] - (getattr(spent, measure) or 0), least)
    return validated(SolveOptions, options)


def island_options(of_run: dict[str, Any], islands: int, island: int) -> dict[str, Any]:
    """A run's options, with one island's seed and parameters."""
    options = of_run | {"seed": (of_run["seed"] + island * _SEEDS_PER_ISLAND) % (MAX_SEED + 1)}
    if islands > 1 and (method := ALGORITHMS.get(options["algorithm"])):
        params = validated(method.Params, options["params"])
        options["params"] = method.island_params(params, islands).model_dump(mode="json")
    return options
