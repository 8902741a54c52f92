"""What the server adds to a search: `python -m benchmarks.service --help`.

Each command starts its own server, embedded or with PostgreSQL, Redis and a Celery worker.
"""

import os
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import closing
from datetime import datetime
from multiprocessing import get_context
from statistics import median, quantiles

import click
import psutil
from sqlalchemy import text

import paretoshop
from benchmarks.instances import taillard_with_due_dates
from benchmarks.report import at_most, print_table
from benchmarks.servers import Row, Site, in_each_mode, open_site, wait_for_end
from benchmarks.streams import arrivals, connect, server_seconds
from paretoshop.model.result import Point
from paretoshop.store.migrations import open_store
from paretoshop.store.records import FrontChanges, Progress
from paretoshop.store.store import Store
from tests.support.deployment import RemoteRun
from tests.support.services import Postgres
from tests.support.studies import RemoteStudy
from tests.support.waiting import wait_for

INSTANCES = ("ta001", "ta051", "ta111")  # 20 × 5, 50 × 20 and 500 × 20
CORES = os.cpu_count() or 1
ENDLESS = 3600


def seconds_between(start: str, end: str) -> float:
    return (datetime.fromisoformat(end) - datetime.fromisoformat(start)).total_seconds()


@click.group()
def main() -> None:
    pass


@main.command()
@click.option("--seconds", default=10.0, help="Of each search.")
@click.option("--repeats", default=5)
def recording(seconds: float, repeats: int) -> None:
    """Evaluations per second of a watched run, against paretoshop.solve.

    Both are timed on the wall clock, as a run's own clock stands still while it records.
    """

    def alone(name: str, seed: int) -> float:
        instance = taillard_with_due_dates(name)
        started = time.perf_counter()
        result = paretoshop.solve(instance, time_limit=seconds, seed=seed)
        return result.evaluations / (time.perf_counter() - started)

    def costs(site: Site, name: str, seed: int) -> tuple[float, float, float]:
        run = site.run(name, time_limit=seconds, seed=seed)
        before = server_seconds(site)
        wait_for_end(run)
        serving = server_seconds(site) - before
        elapsed = seconds_between(run["started_at"], run["ended_at"])
        lost = 1 - run["evaluations"] / elapsed / alone(name, seed)
        return lost, 1 - run["seconds"] / elapsed, serving / elapsed

    def rows(site: Site) -> Iterator[Row]:
        for name in INSTANCES:
            measured = [costs(site, name, seed) for seed in range(repeats)]
            lost, idle, serving = zip(*measured, strict=True)
            spread = f"{min(lost):.1%} to {max(lost):.1%}"
            recorded = at_most(median(idle), 0.04, "{:.1%}")
            yield [name, f"{median(lost):.1%}", spread, recorded, f"{median(serving):.1%}"]

    paretoshop.solve(taillard_with_due_dates("ta001"), generations=1)
    headings = ["instance", "evaluations lost", "range", "time not searching", "server, of a core"]
    in_each_mode(headings, rows, workers=1)


@main.command()
@click.option("--repeats", default=10)
def cancel(repeats: int) -> None:
    """From the request to the stream's end, at moments spread over a run's first two seconds."""

    def delay(site: Site, name: str, moment: float) -> float:
        run = site.run(name, time_limit=ENDLESS)
        wait_for(lambda: run["started_at"])
        time.sleep(moment)
        started = time.perf_counter()
        run.api.post(f"{run.path}/cancel")
        wait_for_end(run)
        return time.perf_counter() - started

    def rows(site: Site) -> Iterator[Row]:
        for name in INSTANCES:
            delays = [delay(site, name, 2 * n / repeats) for n in range(repeats)]
            yield [name, f"{median(delays):.2f}", f"{max(delays):.2f}"]

    in_each_mode(["instance", "median, s", "longest, s"], rows, workers=1)


@main.command()
@click.option("--seconds", default=20.0)
@click.option("--count", default=200, help="Of watchers.")
def watchers(seconds: float, count: int) -> None:
    """Ordinary requests while many streams watch one run, and a search is on every core."""

    def ask(runs: list[RemoteRun]) -> list[float]:
        paths = ["/health", "/runs", "/instances", runs[0].path, f"{runs[0].path}/front"]
        delays, deadline = [], time.monotonic() + seconds
        while time.monotonic() < deadline:
            for path in paths:
                delays.append(runs[0].api.get(path).raise_for_status().elapsed.total_seconds())
                time.sleep(0.02)
        for run in runs:
            run.api.post(f"{run.path}/cancel")
        return delays

    def rows(site: Site) -> Iterator[Row]:
        runs = [site.run("ta081", time_limit=ENDLESS) for _ in range(CORES)]
        with ThreadPoolExecutor() as threads:
            asking = threads.submit(ask, runs)  # also while the watchers arrive, all at once
            fronts = [len(each) for each in arrivals([connect(runs[0]) for _ in range(count)])]
        delays = asking.result()
        figures = median(delays), quantiles(delays, n=20)[-1], max(delays)
        yield [min(fronts), len(delays), *(f"{1000 * each:.0f}" for each in figures)]

    headings = ["fewest fronts to a watcher", "requests", "median, ms", "95%, ms", "longest, ms"]
    in_each_mode(headings, rows, workers=CORES)


@main.command()
@click.option("--seconds", default=600.0)
def memory(seconds: float) -> None:
    """The worker's resident memory in MB, after each fifth of one long run."""

    def rows(site: Site) -> Iterator[Row]:
        run = site.run("ta081", time_limit=ENDLESS)
        sizes = []
        for _ in range(5):
            time.sleep(seconds / 5)
            busiest = max(site.workers.family()[1:], key=lambda each: each.cpu_times().user)
            sizes.append(f"{busiest.memory_info().rss / 2**20:.1f}")
        assert run["status"] == "running"
        yield [*sizes]

    in_each_mode([f"{seconds * n / 5:.0f} s" for n in range(1, 6)], rows, workers=1)


@main.command()
@click.option("--count", default=2000, help="Of runs.")
def study(count: int) -> None:
    """What each short run of a study costs its worker beyond the search, with a kill midway."""

    def rows(site: Site) -> Iterator[Row]:
        started = time.perf_counter()
        remote = RemoteStudy(site.server, count)
        remote.wait_for(count // 2)
        for command in dict.fromkeys([site.workers, site.server]):
            command.kill_family()
            command.start()
        fronts = remote.wait_for(count)
        elapsed = time.perf_counter() - started
        searching = sum(tally.seconds for tally in site.store.studies.get(remote.id).tallies)
        is_same = fronts == remote.expected_fronts()
        yield [
            f"{count:,}",
            f"{1000 * (elapsed - searching) / count:.1f}",
            "yes" if is_same else "**no**",
        ]

    in_each_mode(["runs", "ms per run beyond the search", "fronts as undisturbed"], rows, workers=1)


@main.command()
@click.option("--seconds", default=20.0)
def writes(seconds: float) -> None:
    """What a busy worker asks of PostgreSQL, and what PostgreSQL has to give."""

    def rows() -> Iterator[Row]:
        with open_site("celery", workers=1) as site:
            for name in INSTANCES:
                before = database_work(site.store)
                wait_for_end(site.run(name, time_limit=seconds))
                used = (b - a for a, b in zip(before, database_work(site.store), strict=True))
                commits, log_bytes, processor = (each / seconds for each in used)
                yield [name, f"{commits:.1f}", f"{log_bytes / 1000:.0f}", f"{100 * processor:.2f}"]

    print_table(["instance", "w: writes/s", "b: log, kB/s", "c: % of a core"], rows())

    def rates() -> Iterator[Row]:
        with Postgres(durable=True) as postgres:
            url = postgres.new_database()
            open_store(url).close()
            for writers in (1, CORES, 4 * CORES):
                with ProcessPoolExecutor(writers, get_context("spawn")) as pool:
                    counts = pool.map(write_batches, [url] * writers, [seconds / 2] * writers)
                    yield [writers, f"{sum(counts) / (seconds / 2):.0f}"]

    print_table(["writers", "W: writes/s"], rates())


def database_work(store: Store) -> tuple[float, float, float]:
    """So far: writing transactions, bytes of write-ahead log, and seconds of processor time."""
    query = text(
        "SELECT txid_snapshot_xmax(txid_current_snapshot()),"
        " pg_current_wal_lsn() - '0/0', pg_backend_pid()"
    )
    with store.database.reading() as session:
        commits, log_bytes, backend = session.execute(query).one()
    server = psutil.Process(psutil.Process(backend).ppid())
    processor = sum(sum(each.cpu_times()[:4]) for each in (server, *server.children()))
    return float(commits), float(log_bytes), processor


def write_batches(url: str, seconds: float) -> int:
    """Without searching, write batches that each replace ten schedules of 50 jobs."""
    instance = taillard_with_due_dates("ta051")
    sequences = [[job.name for job in instance.jobs]]
    with closing(Store(url)) as store:
        store.queue.add(store.instances.add(instance).id, {})
        claim = store.attempts.claim("benchmark", ENDLESS)
        assert claim
        written, deadline = 0, time.monotonic() + seconds
        old: list[int] = []
        while time.monotonic() < deadline:
            new = list(range(10 * written, 10 * written + 10))
            found = {n: (Point(id=n, values=[n, n], sequences=sequences), written) for n in new}
            with store.attempts.batch(claim) as batch:
                batch.advance(Progress(written, written, 0, 0, False))
                batch.change_front(FrontChanges(found, dict.fromkeys(old, written)))
            written, old = written + 1, new
    return written


if __name__ == "__main__":
    main()
