"""What watching costs, and how soon a crowd sees a front: `python -m benchmarks.streams`.

A search is on every core meanwhile. The watched runs wait behind those, so the benchmark can claim
one and write its fronts itself, at times that it knows.
"""

import os
import re
import resource
import selectors
import socket
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from statistics import median, quantiles

import click
import psutil

from benchmarks.report import at_most
from benchmarks.servers import Row, Site, in_each_mode
from paretoshop.model.result import Point
from paretoshop.runs.recorder import BATCH_SECONDS
from paretoshop.store.records import FrontChanges, Progress
from tests.support.deployment import RemoteRun
from tests.support.waiting import wait_for

CORES = os.cpu_count() or 1
ENDLESS = 3600
FRONT_SIZE = 100
WAITING_RUNS = 10
_SETTLING_SECONDS = 3

Arrivals = dict[int, float]  # when each front came, by its event's id


@click.command()
@click.option("--seconds", default=10.0, help="For which fronts are written.")
@click.option("--count", default=1000, help="Of watchers.")
def main(seconds: float, count: int) -> None:
    def rows(site: Site) -> Iterator[Row]:
        busy = [site.run("ta081", time_limit=ENDLESS) for _ in range(CORES)]
        wait_for(lambda: all(run["started_at"] for run in busy))
        waiting = [site.run("ta001", time_limit=ENDLESS) for _ in range(WAITING_RUNS)]
        idle = share_of_a_core(site, waiting, seconds / 2)
        delays = front_delays(site, waiting[0], count, seconds)
        tail = at_most(1000 * quantiles(delays, n=20)[-1], 500, "{:.0f}")
        yield [f"{idle:.1%}", f"{1000 * median(delays):.0f}", tail, f"{1000 * max(delays):.0f}"]

    _, most_files = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(most_files, 4 * count + 1000), most_files))
    headings = [
        f"server with {WAITING_RUNS} watched runs in the queue, of a core",
        f"a front to {count:,} watchers: median, ms",
        "95%, ms",
        "longest, ms",
    ]
    in_each_mode(headings, rows, workers=CORES)


def share_of_a_core(site: Site, watched: list[RemoteRun], seconds: float) -> float:
    streams = list(map(connect, watched))
    time.sleep(_SETTLING_SECONDS)
    before = server_seconds(site)
    time.sleep(seconds)
    used = server_seconds(site) - before
    for stream in streams:
        stream.close()
    return used / seconds


def front_delays(site: Site, run: RemoteRun, count: int, seconds: float) -> list[float]:
    """For each front and watcher: from the start of its write until it, or a later one, came."""
    streams = [connect(run) for _ in range(count)]
    for stream in streams:
        assert b" 200 " in stream.recv(100)
    with ThreadPoolExecutor() as threads:
        writing = threads.submit(write_fronts, site, seconds)
        seen = arrivals(streams)
    return [
        min(came for later, came in own.items() if later >= revision) - written
        for revision, written in writing.result().items()
        for own in seen
    ]


def write_fronts(site: Site, seconds: float) -> Arrivals:
    """Replace the next run's whole front as often as a worker may, and then end the run."""
    claim = site.store.attempts.claim("benchmark", ENDLESS)
    assert claim
    written: Arrivals = {}
    old: list[int] = []
    for turn in range(round(seconds / BATCH_SECONDS)):
        started, new = time.perf_counter(), range(turn * FRONT_SIZE, (turn + 1) * FRONT_SIZE)
        found = {n: (Point(id=n, values=[n, 10**6 - n], sequences=[]), turn) for n in new}
        with site.store.attempts.batch(claim) as batch:
            batch.advance(Progress(turn, turn, 0, 0, False))
            batch.change_front(FrontChanges(found, dict.fromkeys(old, turn)))
            written[batch.front_revision] = started
        old = list(new)
        time.sleep(BATCH_SECONDS)
    with site.store.attempts.batch(claim) as batch:
        batch.end("finished")
    return written


def connect(run: RemoteRun) -> socket.socket:
    host, port = run.api.base_url.host, run.api.base_url.port
    stream = socket.create_connection((host, port))
    request = f"GET /api/v1{run.path}/events HTTP/1.1\r\nHost: {host}\r\nConnection: close\r\n\r\n"
    stream.sendall(request.encode())
    return stream


def arrivals(streams: list[socket.socket]) -> list[Arrivals]:
    """Read each stream to its end. An HTTP client would take more of the cores than the server."""
    fronts: dict[socket.socket, Arrivals] = {stream: {} for stream in streams}
    with selectors.DefaultSelector() as selector:
        for stream in streams:
            selector.register(stream, selectors.EVENT_READ, stream)
        while selector.get_map():
            for stream in (key.data for key, _ in selector.select()):
                if chunk := stream.recv(2**16):
                    ids = map(int, re.findall(rb"\nid: (\d+)\n", chunk))
                    fronts[stream] |= dict.fromkeys(ids, time.perf_counter())
                else:
                    selector.unregister(stream)
                    stream.close()
    return list(fronts.values())


def server_seconds(site: Site) -> float:
    """The processor time of the server's own process so far."""
    return float(sum(psutil.Process(site.server.process.pid).cpu_times()[:2]))


if __name__ == "__main__":
    main()
