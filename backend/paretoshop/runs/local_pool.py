"""The embedded workers: processes that start with the server and keep their kernels loaded."""

import logging
import multiprocessing
import signal
import sys
from contextlib import suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection
from queue import Empty, Queue
from threading import Event, Thread
from typing import Self

from paretoshop.kernels.compiler import BackgroundCompilation
from paretoshop.runs.local_worker import HAND_BACK_SECONDS, work
from paretoshop.store.records import UnavailableError
from paretoshop.store.store import Store
from paretoshop.store.tables import new_id

_POLL_SECONDS = 0.1
_RESTART_SECONDS = 1

logger = logging.getLogger(__name__)


class LocalPool:
    """Keeps `size` workers alive inside a `with` block, each tended by a thread of its own.

    On a first start, a run compiles what it needs itself, and idle cores compile the rest.
    """

    def __init__(self, store: Store, size: int, lease_seconds: float) -> None:
        self._store = store
        self._lease_seconds = lease_seconds
        self._compilation = BackgroundCompilation()
        # With several readers, a SimpleQueue's `get` has been seen to ignore its timeout.
        self._calls: Queue[bool] = Queue()
        self._ready = Event()
        self._stopping = Event()
        self._threads = [Thread(target=self._tend) for _ in range(size)]

    def __enter__(self) -> Self:
        self._store.leases.revoke_all()
        self._compilation.start()
        for thread in self._threads:
            thread.start()
        return self

    def __exit__(self, *_exception: object) -> None:
        self._stopping.set()
        self._compilation.stop()
        for thread in self._threads:
            thread.join()

    @property
    def compiling(self) -> bool:
        return self._compilation.is_at_work

    @property
    def compiled(self) -> float:
        return self._compilation.progress

    def keep_calling(self, count: int) -> None:
        for _ in range(count - self._calls.qsize()):
            self._calls.put(True)

    def wait_until_ready(self, seconds: float) -> None:
        """Wait at most this long for a worker that can start a run at once."""
        self._ready.wait(seconds)

    def _tend(self) -> None:
        while not self._stopping.is_set():
            try:
                self._run_worker()
            except Exception:
                logger.exception("A worker could not be kept going")
            self._stopping.wait(_RESTART_SECONDS)

    def _run_worker(self) -> None:
        """Start a worker, and feed it until it dies or the pool stops."""
        context = multiprocessing.get_context("spawn")  # a fork would copy threads and connections
        pipe, workers_end = context.Pipe()
        worker_id = new_id()
        arguments = self._store.url, worker_id, self._lease_seconds, workers_end
        process = context.Process(target=work, args=arguments)
        _hold_back_interrupts()
        with workers_end:
            process.start()
        try:
            with pipe, suppress(EOFError, ConnectionError):
                while self._wait_until_free(pipe):
                    self._ready.set()
                    if self._wait_for_call(pipe):
                        pipe.send(True)
        finally:
            process.join(HAND_BACK_SECONDS if self._ready.is_set() else _POLL_SECONDS)
            process.kill()
            process.join()
        if not self._stopping.is_set():
            logger.warning("A worker ended with code %s, and is replaced", process.exitcode)
            with suppress(UnavailableError):  # then its lease runs out instead
                self._store.leases.revoke(worker_id)

    def _wait_until_free(self, pipe: Connection) -> bool:
        """False if the pool stops first. Raises `EOFError` if the worker is dead."""
        while not self._stopping.is_set():
            if pipe.poll(_POLL_SECONDS):
                pipe.recv()
                return True
        return False

    def _wait_for_call(self, pipe: Connection) -> bool:
        """False if the pool stops first, or if the pipe stirs: a free worker does that by dying."""
        while not (self._stopping.is_set() or pipe.poll()):
            with suppress(Empty):
                return self._calls.get(timeout=_POLL_SECONDS)
        return False


def _hold_back_interrupts() -> None:
    """A worker inherits this thread's mask, so Ctrl+C cannot end it before it can ignore that."""
    if sys.platform != "win32":
        resource_tracker.ensure_running()  # whose first start would clear the mask
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
