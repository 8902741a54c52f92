"""Inflicting faults on processes that the trial has started."""

import subprocess
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from math import inf
from threading import Event
from time import monotonic, sleep
from typing import Protocol

import psutil

from benchmarks.faults.plan import Fault, Kind
from benchmarks.faults.watcher import Watcher
from tests.support.server import freeze_family, is_gone, kill_family
from tests.support.waiting import wait_for

_POLL_SECONDS = 0.1


class Service(Protocol):
    process: subprocess.Popen[bytes]

    def start(self) -> None: ...

    def stop(self) -> None: ...


@dataclass
class Part:
    """A service that gets one fault at a time, while the other parts get theirs."""

    service: Service
    odds: Mapping[Kind, int]
    is_child: Callable[[psutil.Process], bool] = lambda _: True
    is_ready: Callable[["Part"], object] = lambda _: True
    supervised: bool = True  # or else another part has the same service, and restarts it

    def endure(self, faults: Iterable[Fault], watcher: Watcher, over: Event) -> Iterator[Fault]:
        """Inflict and yield each fault once it is due, the part is back, and a run has moved since.

        So on a slow machine the faults come later, and still land on real work.
        """
        began = monotonic()
        for fault in faults:
            back_since = inf
            while not over.wait(_POLL_SECONDS):
                self.revive()
                is_back = self.service.process.poll() is None and self.is_ready(self)
                back_since = min(back_since, monotonic()) if is_back else inf
                is_due = monotonic() >= max(began + fault.start, back_since + fault.rest)
                if is_due and watcher.last_progress > back_since:
                    with suppress(psutil.NoSuchProcess):  # then it is tried again
                        self._inflict(fault)
                        yield fault
                        break

    def revive(self) -> None:
        """Start the service if it is down, as a service manager would."""
        if self.supervised and self.service.process.poll() is not None:
            with suppress(AssertionError):  # it exits again, if the database is away
                self.service.start()

    def children(self) -> list[psutil.Process]:
        with suppress(psutil.NoSuchProcess):
            return [each for each in self._family()[1:] if self.is_child(each)]
        return []

    def _inflict(self, fault: Fault) -> None:
        process = self.service.process
        match fault.kind:
            case Kind.RESTART:
                self.service.stop()
                sleep(fault.seconds)
            case Kind.KILL:
                kill_family(process)
                sleep(fault.seconds)
            case Kind.KILL_PARENT:
                family = self._family()
                process.kill()
                wait_for(lambda: all(map(is_gone, family)))
            case Kind.KILL_CHILD:
                self._child(fault).kill()
            case Kind.PAUSE:
                _resume_after(fault.seconds, freeze_family(process))
            case Kind.PAUSE_CHILD:
                child = self._child(fault)
                child.suspend()
                _resume_after(fault.seconds, [child])
            case Kind.FULL_DISK:
                self._limit_file_size("0")
                sleep(fault.seconds)
                with suppress(psutil.NoSuchProcess):  # PostgreSQL gives up
                    self._limit_file_size("unlimited")

    def _family(self) -> list[psutil.Process]:
        parent = psutil.Process(self.service.process.pid)
        return [parent, *parent.children(recursive=True)]

    def _child(self, fault: Fault) -> psutil.Process:
        if children := self.children():
            return children[fault.child % len(children)]
        raise psutil.NoSuchProcess(self.service.process.pid)

    def _limit_file_size(self, size: str) -> None:
        """With a limit of 0, the system refuses every write to a file, and no disk need be filled.

        The parent comes first, as a child that it starts meanwhile inherits its limit.
        """
        parent = psutil.Process(self.service.process.pid)
        owner = parent.uids().real  # a container's root may not limit another user's process

        def limit(process: psutil.Process) -> None:
            command = ["prlimit", f"--pid={process.pid}", f"--fsize={size}:"]
            done = subprocess.run(command, user=owner, capture_output=True, text=True, check=False)
            if done.returncode and not is_gone(process):
                raise OSError(done.stderr)

        limit(parent)
        for child in parent.children(recursive=True):
            limit(child)


def _resume_after(seconds: float, processes: list[psutil.Process]) -> None:
    sleep(seconds)
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            process.resume()
