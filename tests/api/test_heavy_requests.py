"""The app is called as a server would call it, by clients that a test can hold up or send away."""

import asyncio
import json
import re
from threading import Event

import pytest

from paretoshop.api.app import create_app
from paretoshop.api.routers import instance_files
from paretoshop.model import limits
from tests.support.runs import flow_shop

LANE = limits.MAX_HEAVY_REQUESTS


class Call:
    """One request. Its client reads the reply only while `reads` is set."""

    def __init__(self, app, path, method="GET", body=b"", is_complete=True):
        self.status, self.pieces, self.reads = None, [], asyncio.Event()
        self.reads.set()
        self._inbox = asyncio.Queue()
        self._inbox.put_nowait({"type": "http.request", "body": body, "more_body": not is_complete})
        headers = [(b"host", b"localhost"), (b"content-type", b"application/json")]
        scope = {"type": "http", "method": method, "path": f"/api/v1{path}", "headers": headers}
        self.task = asyncio.create_task(
            app(scope | {"query_string": b""}, self._inbox.get, self._send)
        )

    def leave(self):
        self._inbox.put_nowait({"type": "http.disconnect"})

    async def _send(self, message):
        await self.reads.wait()
        self.status = message.get("status", self.status)
        self.pieces.append(message.get("body", b""))


class Site:
    """An app whose downloads of one large instance last until the test lets them end."""

    def __init__(self, app, instance_id):
        self.app, self._path = app, f"/instances/{instance_id}/instance.csv"
        self.begun, self.may_end, self.content = [], Event(), b"job"

    def write_file(self, *_):
        self.begun.append(True)
        assert self.may_end.wait(60)
        return self.content

    def download(self):
        return Call(self.app, self._path)

    async def fill(self, waiting=0):
        calls = [self.download() for _ in range(LANE + waiting)]
        await self.until(begun=LANE, waiting=waiting)
        return calls

    async def until(self, begun, waiting):
        async with asyncio.timeout(60):
            while (len(self.begun), self.app.state.services.turns.waiting) != (begun, waiting):
                await asyncio.sleep(0.005)

    async def finish(self, *calls):
        self.may_end.set()
        return await statuses(*calls)


async def statuses(*calls):
    await asyncio.wait_for(asyncio.gather(*(call.task for call in calls)), 60)
    return [call.status for call in calls]


@pytest.fixture
def site(store, workers, tmp_path, monkeypatch):
    large = store.instances.add(flow_shop(jobs=200)).id
    site = Site(create_app(store, workers, page=tmp_path), large)
    monkeypatch.setattr(limits, "MAX_SMALL_BYTES", store.instances.length(large) - 1)
    monkeypatch.setattr(instance_files, "instance_file", site.write_file)
    yield site
    site.may_end.set()


def test_of_ten_at_once_two_work_and_all_are_answered(site):
    async def ask():
        return await site.finish(*await site.fill(waiting=10 - LANE))

    assert asyncio.run(ask()) == [200] * 10


def test_one_whose_client_has_left_is_never_begun(site):
    async def ask():
        calls = await site.fill(waiting=3)
        for call in calls[LANE:-1]:
            call.leave()
        await site.until(begun=LANE, waiting=1)
        return await site.finish(*calls)

    assert asyncio.run(ask()) == [200] * LANE + [None, None, 200]
    assert len(site.begun) == LANE + 1


def test_work_that_has_begun_keeps_its_turn_though_its_client_leaves(site):
    async def ask():
        calls = await site.fill()
        for call in calls:
            call.leave()
        late = site.download()
        await site.until(begun=LANE, waiting=1)
        return await site.finish(late, *calls)

    assert asyncio.run(ask())[0] == 200


def test_light_requests_and_small_instances_pass(site, run_url):
    async def ask():
        calls = await site.fill(waiting=1)
        paths = ["/runs", "/algorithms", f"{run_url}/baselines/fifo/schedule", "/runs/gone/front"]
        passed = await statuses(*(Call(site.app, path) for path in paths))
        await site.finish(*calls)
        return passed

    assert asyncio.run(ask()) == [200, 200, 200, 404]


def test_a_body_that_has_waited_arrives_whole(site):
    async def ask():
        calls = await site.fill()
        call = Call(site.app, "/instances", "POST", json.dumps(flow_shop().to_dict()).encode())
        await site.until(begun=LANE, waiting=1)
        return await site.finish(call, *calls)

    assert asyncio.run(ask())[0] == 201


def test_clients_that_stall_lose_their_turns(site, monkeypatch):
    monkeypatch.setattr(limits, "MAX_STALL_SECONDS", 0.05)

    async def ask():
        deaf = await site.fill()
        for call in deaf:
            call.reads.clear()
        mute = Call(site.app, "/instances", "POST", b"{", is_complete=False)
        return await site.finish(*deaf, mute, site.download())

    assert asyncio.run(ask()) == [None] * LANE + [408, 200]


@pytest.mark.parametrize("extra", [b"", b"!"])
def test_a_large_reply_goes_out_in_pieces(site, extra):
    site.content = bytes(range(256)) * 2**13 + extra

    async def ask():
        await site.finish(call := site.download())
        return call.pieces

    pieces = asyncio.run(ask())
    assert b"".join(pieces) == site.content
    assert max(map(len, pieces)) == 2**20


def test_every_kind_of_heavy_route_is_refused_when_too_many_wait(site, store, monkeypatch):
    monkeypatch.setattr(limits, "MAX_WAITING_REQUESTS", 1)
    large = store.instances.page(1, 0)[0][0].id
    names = {"instance_id": large, "run_id": store.queue.add(large, {}).id}
    kinds = "schedule|front|suggestion|evaluate|why|protect|delivery|load|replan|/pin|instance\\."
    routes = [
        (re.sub(r"\{(\w+)\}", lambda name: names.get(name[1], "1"), path[7:]), method.upper())
        for path, methods in site.app.openapi()["paths"].items()
        for method in methods
        if re.search(kinds, path) or (method == "post" and re.search("instance|generator", path))
    ]
    assert len(routes) > 25

    async def ask():
        calls = await site.fill(waiting=1)
        refused = [Call(site.app, *route) for route in routes]
        answers = await statuses(*refused)
        await site.finish(*calls)
        return answers, b"".join(refused[0].pieces)

    answers, body = asyncio.run(ask())
    assert dict(zip(routes, answers, strict=True)) == dict.fromkeys(routes, 429)
    assert b"limit of 1 waiting requests" in body
