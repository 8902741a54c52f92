"""Bounds the open event streams, so that they never take every socket that a process may have."""

import sys
from contextlib import suppress

from starlette.types import ASGIApp, Receive, Scope, Send

from paretoshop.api.errors import problem
from paretoshop.model import limits


class StreamLimit:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app
        self._open = 0
        self._affordable = _allow_open_files(2 * limits.MAX_STREAMS) // 2

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if not scope.get("path", "").endswith("/events"):
            await self._app(scope, receive, send)
        elif self._open >= (most := min(limits.MAX_STREAMS, self._affordable)):
            detail = f"the server is at its limit of {most:,} open event streams"
            await problem(429, detail, {"Retry-After": "5"})(scope, receive, send)
        else:
            self._open += 1
            try:
                await self._app(scope, receive, send)
            finally:
                self._open -= 1


def _allow_open_files(wanted: int) -> int:
    """Many systems start a process with 1,024, and let it ask for more. Returns what it gets."""
    if sys.platform == "win32":
        return wanted
    import resource

    limit = resource.getrlimit(resource.RLIMIT_NOFILE)
    now, most = (wanted if each == resource.RLIM_INFINITY else min(wanted, each) for each in limit)
    if now < most:
        with suppress(OSError, ValueError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (most, limit[1]))
            return most
    return now
