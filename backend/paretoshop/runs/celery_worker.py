"""The workers' side of Celery: a pool of forked processes, each with one `Worker`."""

import signal
from ctypes import c_bool
from multiprocessing.sharedctypes import RawValue
from threading import Event

import billiard.pool  # type: ignore[import-untyped]
from celery import signals
from celery.apps import worker as celery_program

from paretoshop.runs.celery_pool import TASK, create_celery
from paretoshop.runs.worker import Worker
from paretoshop.store.tables import new_id


class _MainProcess(celery_program.Worker):  # type: ignore[misc]
    """Celery's main process, which stops on SIGHUP as on SIGTERM.

    Celery's own would die in a terminal, and elsewhere wait for its runs to end and then restart.
    """

    def install_platform_tweaks(self, worker: celery_program.Worker) -> None:
        is_under_nohup = signal.getsignal(signal.SIGHUP) == signal.SIG_IGN
        super().install_platform_tweaks(worker)
        if is_under_nohup:
            signal.signal(signal.SIGHUP, signal.SIG_IGN)
        else:  # in silence, as the terminal may be gone
            celery_program.install_worker_term_handler(worker, sig="SIGHUP", verbose=False)


class CeleryWorker:
    def __init__(self, broker_url: str, database_url: str, lease_seconds: float) -> None:
        self._app = create_celery(broker_url)
        self._database_url = database_url
        self._lease_seconds = lease_seconds
        self._stopping = RawValue(c_bool)  # shared with the forked processes

    def run(self, concurrency: int) -> int:
        """Work until a signal says to stop, and return the exit code."""

        @self._app.task(name=TASK, shared=False)  # type: ignore[untyped-decorator]
        def work() -> None:
            # A service manager signals every process, and Celery's handler would drop the run.
            signalled = Event()
            usual = signal.signal(signal.SIGTERM, lambda *_: signalled.set())
            try:
                self._worker.work(lambda: self._stopping.value or signalled.is_set())
            finally:
                signal.signal(signal.SIGTERM, usual)

        signals.worker_process_init.connect(self._open)
        signals.worker_process_shutdown.connect(self._close)
        signals.worker_shutting_down.connect(self._stop)
        main = _MainProcess(
            app=self._app,
            hostname=f"paretoshop@{new_id()}",
            pool="prefork",
            concurrency=concurrency,
            loglevel="WARNING",
            quiet=True,
            without_gossip=True,
            without_mingle=True,
            without_heartbeat=True,
        )
        main.start()
        return int(main.exitcode or 0)

    def _open(self, **_details: object) -> None:
        signal.signal(signal.SIGHUP, signal.SIG_IGN)  # the main process decides what it means
        # An exiting process would wait 30 s for its last result to be read, which never happens
        # if the call came just before the stop. No result is needed.
        billiard.pool.GUARANTEE_MESSAGE_CONSUMPTION_RETRY_LIMIT = 10
        self._worker = Worker(self._database_url, self._lease_seconds)

    def _close(self, **_details: object) -> None:
        self._worker.close()

    def _stop(self, **_details: object) -> None:
        self._stopping.value = True
