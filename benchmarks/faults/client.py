"""A user who keeps the workers busy through the API, and notes what the server has accepted."""

from collections.abc import Iterator
from contextlib import closing, suppress
from random import Random
from threading import Event
from typing import Any

import httpx2

from benchmarks.faults.records import Replies
from benchmarks.faults.watcher import Watcher
from benchmarks.faults.work import INSTANCES, RUNS, SEEDS, STUDY
from paretoshop.formats.writers.instances import InstanceFormat, instance_file

_OPEN_RUNS = 2  # fewer than there are workers at times, so that studies get their turn
_FORMATS: tuple[InstanceFormat, ...] = ("csv", "json", "xlsx")
_PAUSE_SECONDS = 0.3


class _UnansweredError(Exception):
    """The server or its database is away. What was asked may or may not have been stored."""


class Client:
    def __init__(self, url: str, seed: int, watcher: Watcher) -> None:
        self._api = httpx2.Client(base_url=f"{url}/api/v1", timeout=60, trust_env=False)
        self._watcher = watcher
        self._runs = _shuffled_runs(Random(seed))
        self.replies = Replies()

    def keep_busy(self, enough: Event) -> None:
        with closing(self._api):
            while not enough.wait(_PAUSE_SECONDS):
                with suppress(_UnansweredError):
                    if not self._watcher.open_study_runs:
                        self.start_study()
                    if self._watcher.open_runs < _OPEN_RUNS:
                        self.start_run()

    def start_run(self) -> None:
        name, form, options = next(self._runs)
        body = {"instance_id": self._import(name, form), **options}
        self.replies.runs.append(self._post("/runs", json=body)["id"])

    def start_study(self) -> None:
        definition = STUDY | {"instances": [{"ids": [self._import("line", "json")]}]}
        study = self._post("/studies", json=definition)
        self.replies.studies[study["id"]] = sum(study["runs"].values())

    def _import(self, name: str, form: InstanceFormat) -> str:
        file = f"{name}.{form}", instance_file(INSTANCES[name], form)
        instance_id: str = self._post("/instances/import", files={"file": file})["id"]
        self.replies.imports[instance_id] = name
        return instance_id

    def _post(self, path: str, **content: Any) -> Any:
        try:
            reply = self._api.post(path, **content)
        except httpx2.TransportError:
            raise _UnansweredError from None
        if reply.is_success:
            return reply.json()
        if reply.status_code != httpx2.codes.SERVICE_UNAVAILABLE:
            self.replies.bad.append(f"POST {path} got {reply.status_code}: {reply.text}")
        raise _UnansweredError


def _shuffled_runs(random: Random) -> Iterator[tuple[str, InstanceFormat, dict[str, Any]]]:
    while True:
        for name, options in random.sample(RUNS, len(RUNS)):
            yield name, random.choice(_FORMATS), options | {"seed": random.choice(SEEDS)}
