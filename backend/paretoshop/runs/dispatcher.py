"""The server's watch over the queue: it reaps dead workers' runs, and calls workers to the rest.

A call names no run. It only sends a worker to the database, which knows what is next. So a call
that is lost is made up for by the next sweep, and one too many costs a query.
"""

import logging
import time
from threading import Event, Thread
from typing import Protocol, Self

from paretoshop.store.records import UnavailableError
from paretoshop.store.store import Store

SWEEP_SECONDS = 0.5
_MOST_GAPS_IN_A_ROW = 3

logger = logging.getLogger(__name__)


class Pool(Protocol):
    """The local workers, or those behind a broker."""

    @property
    def compiling(self) -> bool: ...

    @property
    def compiled(self) -> float: ...

    def keep_calling(self, count: int) -> None:
        """Add calls until `count` are unanswered. Raises `ConnectionError` if it cannot."""


class Reaper:
    """Takes back expired leases, but first lets workers renew after a gap in its own watch.

    When the database was away or the computer asleep, every lease has expired and nobody has died.
    But a slow machine or a frozen broker makes every sweep late, so only a few gaps in a row count.
    """

    def __init__(self, store: Store, lease_seconds: float) -> None:
        self._leases = store.leases
        self._lease_seconds = lease_seconds
        self._last_sweep = self._grace_ends = 0.0
        self._gaps = 0  # since it last reaped

    def sweep(self, now: float) -> None:
        """Call this only while the database answers."""
        if abs(now - self._last_sweep) > SWEEP_SECONDS + self._lease_seconds / 2:
            self._grace_ends = now + self._lease_seconds / 2
            self._gaps += 1
        self._last_sweep = now
        if now >= self._grace_ends or self._gaps > _MOST_GAPS_IN_A_ROW:
            self._gaps = 0
            for run_id in self._leases.reap():
                logger.warning("Run %s has lost a worker, whose lease ran out", run_id)


class Dispatcher:
    """Sweeps in a thread of its own inside a `with` block, so no request waits for a broker."""

    def __init__(self, store: Store, pool: Pool, lease_seconds: float) -> None:
        self._store = store
        self._pool = pool
        self._reaper = Reaper(store, lease_seconds)
        self._woken = Event()
        self._stopping = Event()
        self._thread = Thread(target=self._keep_sweeping)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_exception: object) -> None:
        self._stopping.set()
        self._woken.set()
        self._thread.join()

    @property
    def compiling(self) -> bool:
        return self._pool.compiling

    @property
    def compiled(self) -> float:
        return self._pool.compiled

    def wake(self) -> None:
        self._woken.set()

    def _keep_sweeping(self) -> None:
        is_troubled = False
        while not self._stopping.is_set():
            self._woken.clear()
            try:
                self._sweep()
                is_troubled = False
            except (ConnectionError, UnavailableError) as error:
                if not is_troubled:
                    service = "database" if isinstance(error, UnavailableError) else "broker"
                    logger.warning("Runs wait until the %s is back: %s", service, error)
                is_troubled = True
            except Exception:
                logger.exception("The queue could not be swept")
            self._woken.wait(SWEEP_SECONDS)

    def _sweep(self) -> None:
        workers = self._store.leases.workers_alive()
        self._reaper.sweep(time.time())  # a monotonic clock would not show a sleep
        if waiting := self._store.queue.length():
            self._pool.keep_calling(min(waiting, max(workers, 1)))
