"""Live events. However many streams watch however many runs, one query polls for them all."""

import asyncio
import logging
from collections.abc import AsyncGenerator, Iterator
from contextlib import contextmanager, suppress
from time import monotonic

from paretoshop.api.run_events import KINDS, PING, Event, Latest, RunEvents
from paretoshop.store.records import NotFoundError, UnavailableError
from paretoshop.store.store import Store

POLL_SECONDS = 0.05
QUIET_POLL_SECONDS = 0.25
QUIET_AFTER_SECONDS = 2  # without news of any run, as when all wait in the queue
PING_SECONDS = 15  # or a proxy would take a silent stream for dead

logger = logging.getLogger(__name__)


class _Feed:
    """One run's latest events, and those who wait for more."""

    def __init__(self, source: RunEvents) -> None:
        self.source = source
        self.latest: Latest = {}
        self.watchers: set[asyncio.Event] = set()
        self.is_over = False
        self.published_at = monotonic()

    def publish(self, news: Latest | None) -> None:
        """None ends the streams without `done`, so that their clients come back to ask why."""
        self.latest = self.latest | (news or {})
        self.is_over |= news is None or "done" in news
        self.published_at = monotonic()
        for watcher in self.watchers:
            watcher.set()


class Feeds:
    """The runs that are being watched. For use on the event loop only."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._feeds: dict[str, _Feed] = {}
        self._polling: asyncio.Task[None] | None = None
        self._has_newcomer = asyncio.Event()

    async def events(self, run_id: str, seen_front: str | None) -> AsyncGenerator[bytes]:
        """The run as it is now and then as it changes, less the front with the id `seen_front`."""
        sent: Latest = {}
        with self._watching(run_id) as (feed, woken):
            while True:
                woken.clear()
                latest, is_over = feed.latest, feed.is_over
                news = (latest[kind] for kind in KINDS if latest.get(kind) is not sent.get(kind))
                if texts := [each.text for each in news if not each.id or each.id != seen_front]:
                    yield b"".join(texts)
                if is_over:
                    return
                sent = latest
                await woken.wait()

    def is_live(self, run_id: str) -> bool:
        """Whether the run is being watched, and so was there at the last poll."""
        feed = self._feeds.get(run_id)
        return feed is not None and bool(feed.latest) and not feed.is_over

    def close(self) -> None:
        """End every stream, so that the server can stop. Clients reconnect when it is back."""
        for feed in self._feeds.values():
            feed.publish(None)

    @contextmanager
    def _watching(self, run_id: str) -> Iterator[tuple[_Feed, asyncio.Event]]:
        feed = self._feeds.get(run_id)
        if feed is None or feed.is_over:
            feed = self._feeds[run_id] = _Feed(RunEvents(self._store, run_id))
            self._has_newcomer.set()
            self._polling = self._polling or asyncio.create_task(self._poll())
        woken = asyncio.Event()
        feed.watchers.add(woken)
        try:
            yield feed, woken
        finally:
            feed.watchers.remove(woken)
            if not feed.watchers and self._feeds.get(run_id) is feed:
                del self._feeds[run_id]
            if self._polling and not self._feeds:
                self._polling.cancel()
                self._polling = None

    async def _poll(self) -> None:
        quiet_from = 0.0
        while True:
            self._has_newcomer = asyncio.Event()
            feeds = {run_id: feed for run_id, feed in self._feeds.items() if not feed.is_over}
            for feed, news in (await asyncio.to_thread(self._read, feeds)).items():
                feed.publish(news)
                quiet_from = monotonic() + QUIET_AFTER_SECONDS
            for feed in feeds.values():
                if monotonic() > feed.published_at + PING_SECONDS:
                    feed.publish({"ping": Event(PING)})
            pause = POLL_SECONDS if monotonic() < quiet_from else QUIET_POLL_SECONDS
            with suppress(TimeoutError):
                async with asyncio.timeout(pause):
                    await self._has_newcomer.wait()

    def _read(self, feeds: dict[str, _Feed]) -> dict[_Feed, Latest | None]:
        """The news of the runs that have any. None stands for one that is gone or unreadable."""
        found: dict[_Feed, Latest | None] = {}
        try:
            states = self._store.runs.states(list(feeds))
            for run_id, feed in feeds.items():
                if run_id not in states:
                    found[feed] = None
                elif states[run_id] != feed.source.state:
                    found[feed] = _news_of(feed.source, states[run_id])
        except UnavailableError:
            pass  # the streams wait with us
        except Exception:
            logger.exception("The watched runs could not be read")
            return dict.fromkeys(feeds.values())
        return found


def _news_of(source: RunEvents, state: object) -> Latest | None:
    try:
        return source.news(state)
    except NotFoundError:
        return None
    except UnavailableError:
        raise
    except Exception:  # which must not end the streams of other runs
        logger.exception("Run %s could not be read", source.run_id)
        return None
