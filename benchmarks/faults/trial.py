"""One trial: a site under load gets its faults, works off its queue, and is examined."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from threading import Event
from time import monotonic, sleep
from typing import NamedTuple

from benchmarks.faults.client import Client
from benchmarks.faults.journal import Journal, read_journal, start_journal
from benchmarks.faults.plan import Fault, draw_faults
from benchmarks.faults.records import Records, gather_records
from benchmarks.faults.sites import SITES, Site
from benchmarks.faults.watcher import Watcher
from paretoshop.kernels.compiler import compile_kernels
from paretoshop.store.store import Store
from tests.support.waiting import PATIENCE_SECONDS

_POLL_SECONDS = 0.2


class Trial(NamedTuple):
    faults: list[Fault]
    records: Records
    journal: Journal
    longest_recovery: float
    seconds: float


def run_trial(
    mode: str,
    folder: Path,
    seed: int,
    count: int | None = None,
    after_fault: Callable[[], None] = lambda: None,
) -> Trial:
    """Without a `count`, each part gets each of its faults once. The logs are left in `folder`."""
    compile_kernels()  # or each restart would begin that anew, and it would count as recovery
    struck: list[Fault] = []

    def note(fault: Fault) -> None:
        struck.append(fault)
        after_fault()

    with SITES[mode](folder) as site, closing(Store(site.database_url)) as store:
        start_journal(store.database)
        watcher = Watcher(store.database)
        client = Client(site.url, seed, watcher)
        odds = {name: part.odds for name, part in site.parts.items()}
        began = monotonic()
        _disturb(site, draw_faults(odds, seed, site.mean_gap, count), watcher, client, note)
        seconds = monotonic() - began
        records = gather_records(store, watcher, client.replies)
        return Trial(
            struck, records, read_journal(store.database), watcher.longest_standstill, seconds
        )


def _disturb(
    site: Site, faults: list[Fault], watcher: Watcher, client: Client, note: Callable[[Fault], None]
) -> None:
    """Each part gets its faults in a thread of its own, so those of different parts overlap."""
    calm, over = Event(), Event()
    endured: set[str] = set()

    def tend(name: str) -> None:
        part = site.parts[name]
        for fault in part.endure([each for each in faults if each.part == name], watcher, over):
            note(fault)
        endured.add(name)
        while not over.wait(_POLL_SECONDS):
            part.revive()
        part.revive()

    def wait_until(condition: Callable[[], bool]) -> None:
        """Or until no run has moved for minutes, in which case the checks will name them."""
        while not condition() and monotonic() < watcher.last_progress + PATIENCE_SECONDS:
            for task in tasks:
                if task.done():
                    task.result()  # raises what has ended it
            sleep(_POLL_SECONDS)

    with ThreadPoolExecutor(len(site.parts) + 2) as threads:
        try:
            client.start_study()
            client.start_run()
            watcher.look()  # or the client would not yet know of those two
            tasks = [threads.submit(watcher.keep_looking, over)]
            tasks.append(requests := threads.submit(client.keep_busy, calm))
            wait_until(lambda: any(map(any, list(watcher.fronts.values()))))
            tasks += [threads.submit(tend, name) for name in site.parts]
            wait_until(lambda: len(endured) == len(site.parts))
            calm.set()
            requests.result()
            looks = watcher.looks + 2  # the one under way may not show the last request
            wait_until(lambda: watcher.looks >= looks)
            wait_until(lambda: not watcher.open_runs + watcher.open_study_runs)
        finally:
            calm.set()
            over.set()
    for task in tasks:
        task.result()
