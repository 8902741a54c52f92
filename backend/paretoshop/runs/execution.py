"""Carrying out one claimed island, which for most runs is the whole run."""

import logging
from collections.abc import Callable
from contextlib import suppress
from time import monotonic, sleep
from typing import TypeVar

from paretoshop.algorithms.baselines import baselines
from paretoshop.model.errors import InputError
from paretoshop.runs.attempt import Attempt
from paretoshop.runs.migration import Migration
from paretoshop.runs.recorder import Recorder
from paretoshop.store.records import (
    BaselineRecord,
    Claim,
    ClaimLostError,
    NotFoundError,
    UnavailableError,
)
from paretoshop.store.store import Store

OUTAGE_SECONDS = 60
_RETRY_SECONDS = 0.25
_COURTESY_SECONDS = 0.3

Stopping = Callable[[], bool]
T = TypeVar("T")

logger = logging.getLogger(__name__)


def execute(store: Store, claim: Claim, stopping: Stopping = lambda: False) -> None:
    """Search until the island ends.

    Once `stopping()` is true, it goes back to the queue with a checkpoint.
    """
    try:
        _search(store, claim, stopping)
    except (ClaimLostError, NotFoundError):
        logger.info("Run %s was deleted, or given to another worker", claim.run_id)
    except UnavailableError as error:
        logger.warning("Run %s is left to its lease. The database: %s", claim.run_id, error)
    except InputError as error:
        _fail(store, claim, str(error))
    except Exception as error:
        logger.exception("Run %s failed", claim.run_id)
        cause = f"an internal {type(error).__name__} ended the search; see the worker's log"
        _fail(store, claim, cause)


def _search(store: Store, claim: Claim, stopping: Stopping) -> None:
    attempt = _patiently(lambda: Attempt(store, claim), stopping)
    search, recorder = attempt.search, Recorder(store, attempt)
    migration = Migration(store, attempt)

    is_in_the_way = _watch_for_urgent_work(store) if claim.background else lambda: False

    def interrupted() -> bool:
        return stopping() or recorder.is_cancelled() or is_in_the_way()

    def step() -> None:
        if migration.before_step():
            search.step()
            if not search.done:
                recorder.after_step()

    def record_baselines() -> None:
        if claim.background or attempt.run.has_baselines:
            return
        found = baselines(attempt.instance, attempt.run.options["objectives"], interrupted)
        if not stopping() or search.done:  # or else the next attempt works them out in full
            records = [BaselineRecord(**dict(baseline)) for baseline in found]
            _patiently(lambda: _add_baselines(store, claim, records), stopping)

    step()  # the first front goes out before anything else is worked on
    if claim.island == 0:
        record_baselines()
    while not (attempt.done or migration.awaited or interrupted()):
        step()
    if claim.island > 0 and search.proven_optimal:
        record_baselines()  # a proof ends the first island too, perhaps before it has got to them
    _patiently(lambda: recorder.close(migration.awaited), stopping)


def _watch_for_urgent_work(store: Store) -> Stopping:
    """A background run gives its worker up to one that a person waits for, and goes on later."""
    next_look = monotonic() + _COURTESY_SECONDS

    def is_waiting() -> bool:
        nonlocal next_look
        if monotonic() < next_look:
            return False
        next_look = monotonic() + _COURTESY_SECONDS
        with suppress(UnavailableError):
            return store.queue.has_urgent_work()
        return False

    return is_waiting


def _add_baselines(store: Store, claim: Claim, records: list[BaselineRecord]) -> None:
    with store.attempts.batch(claim) as batch:
        batch.add_baselines(records)


def _fail(store: Store, claim: Claim, cause: str) -> None:
    with suppress(ClaimLostError, UnavailableError), store.attempts.batch(claim) as batch:
        batch.end("failed", cause)


def _patiently(action: Callable[[], T], stopping: Stopping) -> T:
    """Do what cannot be skipped, waiting out a restart of the database."""
    deadline = monotonic() + OUTAGE_SECONDS
    while True:
        try:
            return action()
        except UnavailableError:
            if stopping() or monotonic() > deadline:
                raise
        sleep(_RETRY_SECONDS)
