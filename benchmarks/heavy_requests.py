"""Schedules and exports at the size limits: `python -m benchmarks.heavy_requests`. Needs Linux.

The server's address space is capped at 4 GB. Memory is the peak of its whole process.
"""

import re
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import click
import numpy as np
import psutil

from benchmarks.report import at_most, print_table
from benchmarks.servers import Row
from paretoshop import Instance
from paretoshop.formats.generators.registry import generate
from paretoshop.model import limits
from tests.support.deployment import RemoteRun
from tests.support.server import Server, running_server

CAP_BYTES = 4 * 2**30
AT_ONCE = 10
EXPORTS = (".csv", ".xlsx", ".html")
FAMILIES = [f"F{number}" for number in range(20)]


def flow_shop(decimals: int = 0, is_dated: bool = False) -> Instance:
    random = np.random.default_rng(1)

    def times(*shape: int) -> Any:
        return random.uniform(1, 99, shape).round(decimals).tolist()

    jobs = [
        {"name": f"J{n}", "processing": own, "due": 50 * n, "family": FAMILIES[n % len(FAMILIES)]}
        for n, own in enumerate(times(limits.MAX_JOBS, limits.MAX_MACHINES))
    ]
    machines = [f"M{number}" for number in range(limits.MAX_MACHINES)]
    further = {
        "setups": {"families": FAMILIES, "times": times(len(FAMILIES), len(FAMILIES))},
        "calendar": {"start": "2027-01-04", "unit": "minutes", "hours": ["06:00-22:00"]},
    }
    shop = {"shop": "flow", "machines": machines, "jobs": jobs}
    return Instance.from_dict(shop | further if is_dated else shop)


def job_shop() -> Instance:
    jobs, machines = limits.MAX_JOB_SHOP_JOBS, limits.MAX_JOB_SHOP_MACHINES
    steps = limits.MAX_OPERATIONS // jobs
    return generate(
        "plant", jobs=jobs, machines=machines, min_operations=steps, max_operations=steps
    )


SHOPS = {
    "flow shop": flow_shop,
    "flow shop with decimals, changeovers and dates": lambda: flow_shop(2, is_dated=True),
    "job shop": job_shop,
}


@click.command()
@click.option("--exports", is_flag=True, help="Also each export alone, and ten of them at once.")
def main(exports: bool) -> None:
    """Each figure is from a server that has just started, and has yet to load the instance."""

    def rows(server: Server) -> Iterator[Row]:
        for name, make in SHOPS.items():
            path = schedule_path(server, make())
            seconds, peak, replies = measure(server, [path])
            targets = at_most(seconds, 3, "{:.1f}"), at_most(peak, 400, "{:.0f}")
            yield [name, "JSON", *targets, replies]
            bursts = {"JSON": [""] * AT_ONCE}
            if exports:
                bursts |= {kind: [kind] for kind in EXPORTS} | {
                    "mixed": list(EXPORTS * 4)[:AT_ONCE]
                }
            for label, kinds in bursts.items():
                seconds, peak, replies = measure(server, [path + kind for kind in kinds])
                yield [name, label, f"{seconds:.1f}", f"{peak:.0f}", replies]

    with (
        tempfile.TemporaryDirectory() as folder,
        running_server(folder, {"PARETOSHOP_WORKERS": "1"}) as server,
    ):
        server.api.timeout = None
        print_table(["instance", "requests", "seconds", "MB", "replies"], rows(server))


def schedule_path(server: Server, instance: Instance) -> str:
    run = RemoteRun(server, instance, algorithm="fifo")
    while not run["ended_at"]:
        time.sleep(0.2)
    return f"{run.path}/points/{run.front()[0]['id']}/schedule"


def measure(server: Server, paths: list[str]) -> tuple[float, float, str]:
    """Ask for all at once. Returns the seconds to the last byte, the peak MB and the statuses."""

    def ask(path: str) -> int:
        with server.api.stream("GET", path) as reply:  # compressed, as for a browser
            for _ in reply.iter_raw():
                pass
            return int(reply.status_code)

    server.restart()
    process = psutil.Process(server.process.pid)
    process.rlimit(psutil.RLIMIT_AS, (CAP_BYTES, CAP_BYTES))
    started = time.perf_counter()
    with ThreadPoolExecutor(len(paths)) as threads:
        statuses = Counter(threads.map(ask, paths))
    seconds = time.perf_counter() - started
    [kilobytes] = re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())
    replies = ", ".join(f"{count} × {status}" for status, count in statuses.items())
    return seconds, int(kilobytes) / 1024, replies


if __name__ == "__main__":
    main()
