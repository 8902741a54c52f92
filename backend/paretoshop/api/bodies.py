"""Reading request bodies, with a refusal that says what is wrong with a bad one."""

import re
from collections.abc import AsyncGenerator, Callable, Coroutine
from typing import Any

from fastapi import HTTPException, Request, Response, params
from pydantic.fields import FieldInfo
from pydantic_core import from_json

from paretoshop.api.heavy.route import BoundedRoute
from paretoshop.model.errors import InputError, quoted
from paretoshop.model.json_size import check_json_size
from paretoshop.model.limits import MAX_FILE_BYTES, MAX_OPTIONS_BYTES

_FORM_OVERHEAD = 2**16  # bytes that a form may add to its file
_JSON = "application/json"
_FORM = "multipart/form-data"


class _CheckedRequest(Request):
    def __init__(self, request: Request, limit: int) -> None:
        super().__init__(request.scope, request.receive)
        self._limit = limit

    # FastAPI's own limit answers in plain text, and does not say what the limit is.
    async def stream(self) -> AsyncGenerator[bytes, None]:
        self._check_size(int(self.headers.get("content-length", 0)))
        received = 0
        async for chunk in super().stream():
            received += len(chunk)
            self._check_size(received)
            yield chunk

    async def json(self) -> Any:
        # Unlike the standard parser, this one bounds nesting and refuses broken Unicode.
        body = await self.body()
        try:
            check_json_size(body)
            return from_json(body.removeprefix(b"\xef\xbb\xbf"))
        except InputError as error:
            raise HTTPException(413, str(error)) from None
        except ValueError as error:
            raise HTTPException(422, f"the body is not valid JSON: {error}") from None

    def _check_size(self, size: int) -> None:
        if size > self._limit:
            raise HTTPException(413, f"the body is larger than the limit of {self._limit >> 20} MB")


class CheckedRoute(BoundedRoute):
    """A route that checks its body's type and size before anything is parsed."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def check_and_handle(request: Request) -> Response:
            if not self.body_field:
                return await handle(request)
            kind, limit = _expected(self.body_field.field_info)
            _check_type(request.headers.get("content-type", ""), kind)
            return await handle(_CheckedRequest(request, limit))

        return check_and_handle


def _expected(body: FieldInfo) -> tuple[str, int]:
    """A body's media type, and the most bytes that it may have."""
    if isinstance(body, params.Form):
        return _FORM, MAX_FILE_BYTES + _FORM_OVERHEAD
    holds_jobs = getattr(body.annotation, "model_fields", {}).keys() & {"jobs", "sequences"}
    return _JSON, MAX_FILE_BYTES if holds_jobs else MAX_OPTIONS_BYTES


def _check_type(given: str, expected: str) -> None:
    if not re.match(rf"{expected}\s*(;|$)", given, re.IGNORECASE):
        raise HTTPException(415, f"Content-Type: should be {expected}, not {quoted(given)}")
