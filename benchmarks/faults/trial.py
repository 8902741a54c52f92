"""One trial: a site under load gets its faults, works off its queue, and is examined."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from pathlib import Path
from threading import Event
from time import monotonic, sleep
from typing import NamedTuple

from sqlalchemy import select

from benchmarks.faults.checks import Records, StoredRun
from benchmarks.faults.client import Client
from benchmarks.faults.journal import Journal, read_journal, start_journal
from benchmarks.faults.plan import Fault, draw_faults
from benchmarks.faults.sites import SITES, Site
from benchmarks.faults.watcher import Watcher
from benchmarks.faults.work import INSTANCES, Outcome, undisturbed
from paretoshop.store.records import NotFoundError
from paretoshop.store.store import Store
from paretoshop.store.tables import RunRow
from tests.support.waiting import PATIENCE_SECONDS

_POLL_SECONDS = 0.2


class Trial(NamedTuple):
    faults: list[Fault]
    records: Records
    journal: Journal
    longest_recovery: float


def run_trial(mode: str, folder: Path, seed: int, count: int | None = None) -> Trial:
    """Without a `count`, each part gets each of its faults once. The logs are left in `folder`."""
    with SITES[mode](folder) as site, closing(Store(site.database_url)) as store:
        start_journal(store.database)
        watcher = Watcher(store.database)
        client = Client(site.url, seed, watcher)
        odds = {name: part.odds for name, part in site.parts.items()}
        _disturb(site, draw_faults(odds, seed, site.mean_gap, count), watcher, client)
        journal = read_journal(store.database)
        records = _records(store, journal, watcher, client)
    struck = [fault for part in site.parts.values() for fault in part.struck]
    return Trial(struck, records, journal, watcher.longest_standstill)


def _disturb(site: Site, faults: list[Fault], watcher: Watcher, client: Client) -> None:
    """Each part gets its faults in a thread of its own, so those of different parts overlap."""
    calm, over = Event(), Event()
    endured: set[str] = set()

    def tend(name: str, began: float) -> None:
        part = site.parts[name]
        part.endure([fault for fault in faults if fault.part == name], began, watcher, over)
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
            tasks = [threads.submit(watcher.keep_looking, over)]
            tasks.append(requests := threads.submit(client.keep_busy, calm))
            wait_until(lambda: any(map(any, list(watcher.fronts.values()))))
            tasks += [threads.submit(tend, name, monotonic()) for name in site.parts]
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


def _records(store: Store, journal: Journal, watcher: Watcher, client: Client) -> Records:
    with store.database.reading() as session:
        run_ids = session.scalars(select(RunRow.id)).all()
    runs = {run_id: _stored_run(store, journal, watcher, run_id) for run_id in run_ids}
    accepted: dict[str, object] = {f"run {run_id}": None for run_id in client.runs}
    stored: dict[str, object] = {f"run {run_id}": None for run_id in runs}
    for instance_id, name in client.imports.items():
        accepted[f"instance {instance_id}"] = INSTANCES[name]
        with suppress(NotFoundError):
            stored[f"instance {instance_id}"] = store.instances.load(instance_id)
    for study_id, run_count in client.studies.items():
        accepted[f"study {study_id}"] = run_count
        with suppress(NotFoundError):
            stored[f"study {study_id}"] = len(store.studies.contents(study_id)[2])
    return Records(accepted, stored, runs, client.bad_replies)


def _stored_run(store: Store, journal: Journal, watcher: Watcher, run_id: str) -> StoredRun:
    run, front = store.fronts.current(run_id)
    return StoredRun(
        status=run.status,
        error=run.error,
        endings=journal.ended[run_id],
        fronts=[*watcher.fronts[run_id], [point.values for point in front]],
        outcome=Outcome.of(run.evaluations, front),
        undisturbed=undisturbed(run.instance_name, run.options) if run.islands == 1 else None,
    )
