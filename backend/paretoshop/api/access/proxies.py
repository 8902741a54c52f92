"""What a proxy says about a request: its scheme, and its client's address."""

from collections.abc import Iterable
from typing import Any, cast

from starlette.datastructures import Headers
from starlette.types import ASGIApp, Receive, Scope, Send
from uvicorn.middleware.proxy_headers import ProxyHeadersMiddleware

from paretoshop.settings import Network


class ForwardedHeaders:
    """Believes X-Forwarded-For from the `proxies` alone, as the throttle goes by it.

    X-Forwarded-Proto shapes only the sender's own cookie and redirects, so anyone may send it.
    """

    def __init__(self, app: ASGIApp, proxies: Iterable[Network]) -> None:
        trusted = [str(network) for network in proxies]
        self._app = cast(ASGIApp, ProxyHeadersMiddleware(cast(Any, app), trusted))

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http" and Headers(scope=scope).get("x-forwarded-proto") == "https":
            scope["scheme"] = "https"
        await self._app(scope, receive, send)
