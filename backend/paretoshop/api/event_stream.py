"""A reply of server-sent events that are encoded already."""

from collections.abc import AsyncGenerator
from contextlib import aclosing

from fastapi.responses import StreamingResponse
from starlette.types import Receive, Scope, Send

_FIELDS = {name: {"type": "string"} for name in ("data", "event", "id")}
_CONTENT = {"schema": {"type": "object"}, "itemSchema": {"type": "object", "properties": _FIELDS}}
# For a route's `openapi_extra`. FastAPI describes only the streams that it encodes itself.
DESCRIPTION = {"responses": {"200": {"content": {"text/event-stream": _CONTENT}}}}


class EventStream(StreamingResponse):
    """FastAPI's own would encode each event for each watcher, and pass it through two tasks."""

    media_type = "text/event-stream"

    def __init__(self, events: AsyncGenerator[bytes]) -> None:
        super().__init__(events, headers={"Cache-Control": "no-cache", "X-Accel-Buffering": "no"})
        self._events = events

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async with aclosing(self._events):
            await super().__call__(scope, receive, send)
