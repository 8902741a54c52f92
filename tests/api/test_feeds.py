import asyncio
import re
from unittest.mock import Mock

import pytest
from sqlalchemy import event

from paretoshop.api import feeds as polling
from paretoshop.api import run_events
from paretoshop.api.feeds import Feeds


@pytest.fixture
def run_id(store, instance_id):
    return store.queue.add(instance_id, {}).id


def kinds(text):
    return re.findall(r"(?m)^event: (\w+)$", text.decode())


async def rest_of(stream):
    return [kind async for text in stream for kind in kinds(text)]


def test_watchers_share_one_reading_and_one_encoding(store, run_url, monkeypatch):
    monkeypatch.setattr(run_events, "format_sse_event", Mock(wraps=run_events.format_sse_event))
    monkeypatch.setattr(store.runs, "get", Mock(wraps=store.runs.get))
    feeds = Feeds(store)

    async def watch():
        streams = (feeds.events(run_url.removeprefix("/runs/"), None) for _ in range(50))
        return await asyncio.gather(*map(rest_of, streams))

    assert asyncio.run(watch()) == [["front", "baselines", "progress", "done"]] * 50
    assert store.runs.get.call_count == 1
    assert run_events.format_sse_event.call_count == 4


@pytest.mark.parametrize(
    ("action", "expected"), [("cancel", ["progress", "done"]), ("delete", []), ("close", [])]
)
def test_a_waiting_stream_ends(store, run_id, action, expected):
    async def watch():
        feeds = Feeds(store)
        stream = feeds.events(run_id, None)
        assert kinds(await anext(stream)) == ["progress"]
        if action == "close":
            feeds.close()
        else:
            getattr(store.runs, action)(run_id)
        return await rest_of(stream)

    assert asyncio.run(watch()) == expected


def test_polling_stops_with_the_last_watcher(store, run_id):
    async def watch():
        stream = Feeds(store).events(run_id, None)
        await anext(stream)
        [task] = asyncio.all_tasks() - {asyncio.current_task()}
        await stream.aclose()
        await asyncio.wait([task], timeout=30)
        return task.cancelled()

    assert asyncio.run(watch())


def test_waiting_runs_cost_one_query_a_poll_between_them(store, instance_id, monkeypatch):
    run_ids = [store.queue.add(instance_id, {}).id for _ in range(10)]
    monkeypatch.setattr(polling, "PING_SECONDS", 0)  # so that each poll shows
    statements = []

    async def watch():
        feeds = Feeds(store)
        streams = [feeds.events(run_id, None) for run_id in run_ids]
        await asyncio.gather(*map(anext, streams))
        event.listen(
            store.database.engine, "before_cursor_execute", lambda *a: statements.append(a[2])
        )
        texts = [await anext(streams[0]) for _ in range(3)]
        await asyncio.gather(*(stream.aclose() for stream in streams))
        return texts

    assert asyncio.run(watch()) == [b": ping\n\n"] * 3
    assert sum(each.startswith("SELECT") for each in statements) == 3


def test_a_newcomer_does_not_wait_for_the_next_poll(store, run_id, instance_id, monkeypatch):
    for pause in ("POLL_SECONDS", "QUIET_POLL_SECONDS"):
        monkeypatch.setattr(polling, pause, 3600)
    other_id = store.queue.add(instance_id, {}).id

    async def watch():
        feeds = Feeds(store)
        streams = [feeds.events(each, None) for each in (run_id, other_id)]
        return [kinds(await asyncio.wait_for(anext(stream), 60)) for stream in streams]

    assert asyncio.run(watch()) == [["progress"]] * 2


def test_an_unreadable_run_ends_only_its_own_streams(store, instance_id, monkeypatch, caplog):
    broken, sound = (store.queue.add(instance_id, {}).id for _ in range(2))
    store.runs.cancel(sound)
    read = store.runs.get
    monkeypatch.setattr(
        store.runs, "get", lambda run_id: None if run_id == broken else read(run_id)
    )

    async def watch():
        feeds = Feeds(store)
        return await asyncio.gather(
            *(rest_of(feeds.events(each, None)) for each in (broken, sound))
        )

    assert asyncio.run(watch()) == [[], ["progress", "done"]]
    assert f"Run {broken} could not be read" in caplog.text
