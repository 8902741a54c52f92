"""Turns requests away before they are routed, and so before any of their body is read."""

from typing import Any

from fastapi import Request, Response
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Receive, Scope, Send

from paretoshop.api.access.credentials import Credentials, bearer_token
from paretoshop.api.access.origins import is_aimed_at_loopback, is_cross_origin
from paretoshop.api.errors import problem
from paretoshop.model.errors import quoted
from paretoshop.store.records import UnavailableError

_OPEN_ROUTES = {
    ("GET", "/api/v1/health"),
    ("GET", "/api/v1/session"),
    ("DELETE", "/api/v1/session"),
}
_READS = ("GET", "HEAD", "OPTIONS")


def needs_token(method: str, path: str) -> bool:
    """The whole API does, unless a route is listed as open. The page's files hold no data."""
    return path.startswith("/api/") and (method, path) not in _OPEN_ROUTES


class Gate:
    def __init__(self, app: ASGIApp, credentials: Credentials | None) -> None:
        self._app = app
        self._credentials = credentials

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        refusal = await self._refusal(Request(scope)) if scope["type"] == "http" else None
        await (refusal or self._app)(scope, receive, send)

    async def _refusal(self, request: Request) -> Response | None:
        headers = request.headers
        if self._credentials is None and not is_aimed_at_loopback(headers):
            host = quoted(headers.get("host", ""))
            return problem(403, f"Host: {host} is not loopback, which needs PARETOSHOP_TOKEN set")
        if request.method not in _READS and is_cross_origin(headers):
            origin = quoted(headers.get("origin", ""))
            return problem(403, f"Origin: {origin} is another site, which may change nothing here")
        if self._credentials is None or not needs_token(request.method, request.scope["path"]):
            return None
        try:  # the app's error handlers lie behind the gate
            return None if await self._credentials.admit(request) else ask_for_token(request)
        except HTTPException as error:
            return problem(error.status_code, error.detail, error.headers)
        except UnavailableError:
            return problem(503, "the server cannot look up your session; try again shortly")


def ask_for_token(request: Request) -> Response:
    is_missing = bearer_token(request) is None
    cause = "sign in, or send 'Bearer' and the token" if is_missing else "the token is wrong"
    return problem(401, f"Authorization: {cause}", {"WWW-Authenticate": "Bearer"})


def describe_token(schema: dict[str, Any]) -> dict[str, Any]:
    """Mark the routes of an OpenAPI schema that need the token. /docs then offers to authorise."""
    schema["components"]["securitySchemes"] = {
        "token": {"type": "http", "scheme": "bearer", "description": "PARETOSHOP_TOKEN, if set."}
    }
    for path, operations in schema["paths"].items():
        for method, operation in operations.items():
            if needs_token(method.upper(), path):
                operation["security"] = [{"token": []}]
    return schema
