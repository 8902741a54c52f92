import asyncio
import resource
from unittest.mock import AsyncMock, Mock

import pytest

from paretoshop.api.stream_limit import StreamLimit
from paretoshop.formats.generators.registry import GENERATORS
from paretoshop.model import limits

JSON = {"Content-Type": "application/json"}


@pytest.mark.parametrize(
    ("option", "limit"),
    [
        ("time_limit", limits.MAX_SECONDS),
        ("generations", limits.MAX_GENERATIONS),
        ("threads", limits.MAX_THREADS),
        ("seed", limits.MAX_SEED),
    ],
)
def test_a_run_past_a_limit_is_told_the_limit(api, instance_id, option, limit):
    reply = api.post("/runs", json={"instance_id": instance_id, option: limit + 1})
    assert reply.status_code == 422
    assert f"{option}: should be less than or equal to {limit}," in reply.json()["detail"]


def test_every_generator_keeps_to_the_limits_of_an_instance(api):
    of_lines = {"jobs": limits.MAX_JOBS, "machines": limits.MAX_MACHINES}
    of_job_shops = {"jobs": limits.MAX_JOB_SHOP_JOBS, "machines": limits.MAX_JOB_SHOP_MACHINES}
    for name, generator in GENERATORS.items():
        for size, limit in (of_job_shops if name == "plant" else of_lines).items():
            if size in generator.model_fields:
                detail = api.post(f"/generators/{name}", json={size: limit + 1}).json()["detail"]
                assert f"{size}: should be less than or equal to {limit}," in detail


@pytest.mark.parametrize("path", ["/runs", "/instances"])
def test_a_page_has_a_largest_size(api, path):
    assert api.get(path, params={"limit": limits.MAX_PAGE_SIZE}).status_code == 200
    assert api.get(path, params={"limit": limits.MAX_PAGE_SIZE + 1}).status_code == 422


def test_only_an_instance_may_be_large(api):
    body = b"{}".ljust(limits.MAX_OPTIONS_BYTES + 1)
    reply = api.post("/runs", content=body, headers=JSON)
    assert reply.status_code == 413
    assert "limit of 1 MB" in reply.json()["detail"]
    assert "shop: is required" in api.post("/instances", content=body, headers=JSON).text


def test_json_of_too_many_parts_is_not_parsed(api):
    body = b"[" + b"[]," * limits.MAX_JSON_PARTS
    posted = api.post("/instances", content=body, headers=JSON)
    uploaded = api.post("/instances/import", files={"file": ("a.json", body)})
    for reply in (posted, uploaded):
        assert f"limit of {limits.MAX_JSON_PARTS:,} lists" in reply.json()["detail"]


def test_a_server_with_no_stream_to_spare_still_answers_the_rest(api, run_url, monkeypatch):
    monkeypatch.setattr(limits, "MAX_STREAMS", 0)
    reply = api.get(f"{run_url}/events")
    assert reply.status_code == 429
    assert "open event streams" in reply.json()["detail"]
    assert api.get(run_url).is_success


def test_a_stream_holds_its_place_until_it_ends_in_any_way(monkeypatch):
    monkeypatch.setattr(limits, "MAX_STREAMS", 50)
    refusals = []

    async def stream_for_ever(*_):
        await asyncio.Event().wait()

    async def send(message):
        refusals.extend([message["status"]] if "status" in message else [])

    async def open_too_many_twice():
        app, scope = StreamLimit(stream_for_ever), {"type": "http", "path": "/runs/1/events"}
        for _ in range(2):
            streams = asyncio.gather(
                *(app(scope, None, send) for _ in range(limits.MAX_STREAMS + 1)),
                return_exceptions=True,
            )
            await asyncio.sleep(0)
            streams.cancel()
            await asyncio.gather(streams, return_exceptions=True)

    asyncio.run(open_too_many_twice())
    assert refusals == [429, 429]


@pytest.mark.parametrize(
    ("system", "raised_to", "streams"),
    [((8, 10**6), [40], 20), ((8, resource.RLIM_INFINITY), [40], 20), ((8, 8), [], 4)],
)
def test_streams_take_half_of_the_files_that_can_be_had(monkeypatch, system, raised_to, streams):
    monkeypatch.setattr(limits, "MAX_STREAMS", 20)
    monkeypatch.setattr(resource, "getrlimit", lambda _: system)
    monkeypatch.setattr(resource, "setrlimit", setrlimit := Mock())
    opened = []

    async def stream(*_):
        opened.append(True)
        await asyncio.sleep(0)

    async def open_too_many():
        app, scope = StreamLimit(stream), {"type": "http", "path": "/runs/1/events"}
        await asyncio.gather(*(app(scope, None, AsyncMock()) for _ in range(30)))

    asyncio.run(open_too_many())
    assert [call.args[1][0] for call in setrlimit.call_args_list] == raised_to
    assert len(opened) == streams
