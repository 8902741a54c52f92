"""Who may do heavy work now. The rest wait in order, and hold no thread meanwhile."""

from asyncio import Semaphore
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from fastapi import HTTPException, Request
from fastapi.concurrency import run_in_threadpool

from paretoshop.model import limits
from paretoshop.store.store import Store


class Turns:
    """Two lanes: one for any request, and one in which small ones pass when that is full."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._main_lane = Semaphore(limits.MAX_HEAVY_REQUESTS)
        self._passing_lane = Semaphore(limits.MAX_HEAVY_REQUESTS)
        self.waiting = 0

    @asynccontextmanager
    async def take(self, request: Request) -> AsyncIterator[None]:
        """Wait for a turn, and hold it. Raises `HTTPException` if too many wait already."""
        lane = self._main_lane
        if lane.locked() and await run_in_threadpool(self._is_small, request):
            lane = self._passing_lane
        if lane.locked() and self.waiting >= limits.MAX_WAITING_REQUESTS:
            detail = f"the server is at its limit of {limits.MAX_WAITING_REQUESTS} waiting requests"
            raise HTTPException(429, detail, {"Retry-After": "5"})
        self.waiting += 1
        try:
            await lane.acquire()
        finally:
            self.waiting -= 1
        try:
            yield
        finally:
            lane.release()

    def _is_small(self, request: Request) -> bool:
        """Whether its instance and its body are. A write that names no instance may make any."""
        body_bytes = int(request.headers.get("content-length", 0))
        if body_bytes > limits.MAX_SMALL_BYTES or "transfer-encoding" in request.headers:
            return False
        names = {**request.query_params, **request.path_params}
        if run_id := request.path_params.get("run_id"):
            names["instance_id"] = self._store.runs.get(run_id).instance_id
        if "instance_id" not in names:
            return request.method == "GET"
        return self._store.instances.length(names["instance_id"]) <= limits.MAX_SMALL_BYTES
