"""A server of each kind on loopback, and the faults that its parts can get.

Faults that make Python start again are the rarer ones, as each costs seconds of processor time.
Each part gets about as many faults as the others, since the one with the most sets the pace.
"""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import NamedTuple

import psutil

from benchmarks.faults.parts import Part
from benchmarks.faults.plan import LEASE_SECONDS, Kind
from tests.support.deployment import deployed
from tests.support.server import running_server
from tests.support.services import Postgres


class Site(NamedTuple):
    url: str
    database_url: str
    parts: dict[str, Part]
    mean_gap: float  # seconds from one fault to the next


@contextmanager
def distributed(folder: Path) -> Iterator[Site]:
    of_server = {Kind.RESTART: 1, Kind.KILL: 1, Kind.PAUSE: 16}
    of_worker = {Kind.RESTART: 1, Kind.KILL: 1, Kind.KILL_CHILD: 10}
    of_worker |= {Kind.PAUSE: 3, Kind.PAUSE_CHILD: 6}
    of_broker = {Kind.RESTART: 4, Kind.KILL: 4, Kind.PAUSE: 15}
    of_database = {Kind.RESTART: 3, Kind.KILL: 3, Kind.KILL_CHILD: 3}
    of_database |= {Kind.PAUSE: 9, Kind.FULL_DISK: 4}
    with Postgres() as postgres, deployed(folder, postgres, lease_seconds=LEASE_SECONDS) as site:
        parts = {
            "server": Part(site.server, of_server),
            "broker": Part(site.redis, of_broker),
            "database": Part(postgres, of_database),
            "large worker": Part(site.start_worker(2), of_worker, is_ready=Part.children),
            "small worker": Part(site.start_worker(1), of_worker, is_ready=Part.children),
        }
        yield Site(site.server.url, site.env["PARETOSHOP_DATABASE_URL"], parts, mean_gap=0.36)


@contextmanager
def embedded(folder: Path) -> Iterator[Site]:
    of_server = {Kind.RESTART: 1, Kind.KILL: 1, Kind.KILL_PARENT: 1, Kind.PAUSE: 8}
    of_workers = {Kind.KILL_CHILD: 4, Kind.PAUSE_CHILD: 9}
    settings = {"PARETOSHOP_WORKERS": "2", "PARETOSHOP_LEASE_SECONDS": str(LEASE_SECONDS)}
    with running_server(folder, settings) as server:
        parts = {
            "server": Part(server, of_server),
            "workers": Part(server, of_workers, is_child=_has_opened_database, supervised=False),
            "database": Part(server, {Kind.FULL_DISK: 8}, supervised=False),
        }
        yield Site(server.url, f"sqlite:///{folder}/paretoshop.db", parts, mean_gap=0.9)


def _has_opened_database(process: psutil.Process) -> bool:
    """True of a worker that is past its imports."""
    return any(file.path.endswith(".db") for file in process.open_files())


SITES: dict[str, Callable[[Path], AbstractContextManager[Site]]] = {
    "distributed": distributed,
    "embedded": embedded,
}
