"""Every error is JSON whose `detail` is one string that names the cause and the place."""

from collections.abc import Mapping
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException

from paretoshop.formats.scratch import ScratchSpaceError
from paretoshop.model.errors import InputError, describe_errors, quoted
from paretoshop.store.records import NotFoundError, QueueFullError, UnavailableError


def add_error_handlers(app: FastAPI) -> None:
    app.exception_handler(InputError)(_bad_input)
    app.exception_handler(RequestValidationError)(_invalid_request)
    app.exception_handler(NotFoundError)(_not_found)
    app.exception_handler(QueueFullError)(_queue_full)
    app.exception_handler(UnavailableError)(_unavailable)
    app.exception_handler(ScratchSpaceError)(_no_scratch_space)
    app.exception_handler(HTTPException)(_refused)
    app.exception_handler(Exception)(_our_fault)


def describe_refusals(schema: dict[str, Any]) -> dict[str, Any]:
    """Mend an OpenAPI schema, in which FastAPI gives a download's errors the file's media type."""
    for operations in schema["paths"].values():
        for operation in operations.values():
            refusal = operation["responses"]["4XX"]
            [body] = refusal["content"].values()
            refusal["content"] = {JSONResponse.media_type: body}
    return schema


async def _bad_input(_request: Request, error: InputError) -> JSONResponse:
    return problem(422, str(error))


async def _invalid_request(request: Request, error: RequestValidationError) -> JSONResponse:
    errors = [{**item, "loc": _place(item["loc"], item["type"])} for item in error.errors()]
    return await _bad_input(request, InputError(*describe_errors(errors)))


def _place(steps: tuple[str | int, ...], kind: str) -> tuple[str | int, ...]:
    """Drop the leading "body", "query" or "path", unless nothing else would name a place."""
    names_its_own_place = kind == "value_error"
    return steps[1:] if len(steps) > 1 or names_its_own_place else steps


async def _not_found(_request: Request, error: NotFoundError) -> JSONResponse:
    return problem(404, str(error))


async def _queue_full(_request: Request, error: QueueFullError) -> JSONResponse:
    return problem(429, str(error))


async def _unavailable(_request: Request, _error: UnavailableError) -> JSONResponse:
    return problem(503, "the server cannot reach its database just now; try again shortly")


async def _no_scratch_space(_request: Request, _error: OSError) -> JSONResponse:
    return problem(503, "the server cannot write a temporary file; its disk may be full")


async def _refused(request: Request, error: HTTPException) -> JSONResponse:
    if isinstance(error.__cause__, OSError):  # FastAPI blames an upload that it could not spool
        return await _no_scratch_space(request, error.__cause__)
    detail = error.detail
    if detail == HTTPStatus(error.status_code).phrase:
        detail = f"{request.method} {quoted(request.scope['path'])}: {detail.lower()}"
    return problem(error.status_code, detail, error.headers)


async def _our_fault(_request: Request, _error: Exception) -> JSONResponse:
    return problem(500, "the server has met an internal error; its log has the details")


def problem(status: int, detail: str, headers: Mapping[str, str] | None = None) -> JSONResponse:
    text = detail.encode(errors="backslashreplace").decode()
    return JSONResponse({"detail": text}, status, headers)
