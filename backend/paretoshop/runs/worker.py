"""What a worker process does, whether the local pool or Celery started it."""

import gc
import logging
from collections.abc import Callable
from contextlib import suppress
from threading import Event, Thread

from paretoshop.kernels.compiler import load_cached_kernels
from paretoshop.runs.execution import Stopping, execute
from paretoshop.store.records import Claim, UnavailableError
from paretoshop.store.store import Store
from paretoshop.store.tables import new_id

RENEWALS_PER_LEASE = 4

logger = logging.getLogger(__name__)


def load_kernels(load: Callable[[], None] = load_cached_kernels) -> None:
    try:
        load()
    except Exception:
        # Carry on, so that each run fails with a message instead of waiting for ever.
        logger.exception("The kernels could not be compiled")
    gc.freeze()  # or each full collection walks all of Numba, and stalls the search


class Worker:
    """Counts as alive until it is closed. A thread renews its lease, however long a step takes."""

    def __init__(self, database_url: str, lease_seconds: float, worker_id: str | None = None):
        self._store = Store(database_url)
        self._lease_seconds = lease_seconds
        self._id = worker_id or new_id()
        self._claim: Claim | None = None
        self._closed = Event()
        self._heartbeat = Thread(target=self._keep_renewing, daemon=True)
        self._heartbeat.start()

    def work(self, stopping: Stopping) -> None:
        """Answer a call: work off the queue, until it is empty or `stopping()` is true."""
        with suppress(UnavailableError):  # whatever still waits is called for again
            while not stopping():
                self._claim = self._store.attempts.claim(self._id, self._lease_seconds)
                if self._claim is None:
                    return
                try:
                    execute(self._store, self._claim, stopping)
                finally:
                    self._claim = None

    def close(self) -> None:
        self._closed.set()
        self._heartbeat.join()
        with suppress(UnavailableError):
            self._store.leases.revoke(self._id)
        self._store.close()

    def _keep_renewing(self) -> None:
        while not self._closed.is_set():
            try:
                self._store.leases.renew(self._id, self._claim, self._lease_seconds)
            except UnavailableError as error:
                logger.warning("A lease could not be renewed. The database: %s", error)
            except Exception:
                logger.exception("A lease could not be renewed")
            self._closed.wait(self._lease_seconds / RENEWALS_PER_LEASE)
