"""A worker process of the local pool.

It sends a message whenever it is free, and is answered with a call to work. The pipe is also its
lifeline: however the server ends, the pipe closes, and the worker hands its run back and exits.
"""

import os
import signal
import sys
import time
from contextlib import closing, suppress
from multiprocessing.connection import Connection
from queue import SimpleQueue
from threading import Event, Thread

HAND_BACK_SECONDS = 3


def work(database_url: str, worker_id: str, lease_seconds: float, server: Connection) -> None:
    stopping = Event()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C reaches us too, but the server decides
    signal.signal(signal.SIGTERM, signal.SIG_IGN)  # as does a service manager's stop
    if sys.platform != "win32":
        signal.signal(signal.SIGHUP, signal.SIG_IGN)  # and the closing of the server's terminal
    calls: SimpleQueue[bool] = SimpleQueue()
    Thread(target=_listen, args=(server, calls, stopping), daemon=True).start()

    # These take a second to import, which must not pass without the precautions above.
    from paretoshop.runs.worker import Worker, load_kernels

    with (
        closing(Worker(database_url, lease_seconds, worker_id)) as worker,
        suppress(ConnectionError),
    ):
        load_kernels()
        server.send("free")
        while calls.get():
            worker.work(stopping.is_set)
            server.send("free")


def _listen(server: Connection, calls: SimpleQueue[bool], stopping: Event) -> None:
    with suppress(EOFError, OSError):
        while True:
            calls.put(server.recv())
    stopping.set()
    calls.put(False)
    time.sleep(HAND_BACK_SECONDS)
    os._exit(1)  # still compiling, or deep in a long step
