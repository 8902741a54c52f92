"""Signing the page in and out. Scripts send the token with each request instead."""

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, Field

from paretoshop.api.access.credentials import COOKIE, SESSION_SECONDS, bearer_token
from paretoshop.api.access.gate import ask_for_token
from paretoshop.api.dependencies import ServicesDep

router = APIRouter(prefix="/session", tags=["session"])


class Session(BaseModel):
    needs_token: bool = Field(description="Whether the server has a token.")
    admitted: bool = Field(description="Whether this client may use the API.")


@router.get("")
async def read_session(request: Request, services: ServicesDep) -> Session:
    credentials = services.credentials
    admitted = credentials is None or await credentials.admit(request)
    return Session(needs_token=credentials is not None, admitted=admitted)


@router.post("", status_code=204)
def sign_in(request: Request, services: ServicesDep) -> Response:
    """Trade the token for a cookie, which a browser also sends with downloads and streams."""
    if services.credentials is None:
        return Response(status_code=204)
    if bearer_token(request) is None:  # or a cookie could renew itself for ever
        return ask_for_token(request)
    services.credentials.end_session(request)  # the one that the new cookie displaces
    return _with_cookie(request, services.credentials.begin_session(), SESSION_SECONDS)


@router.delete("", status_code=204)
def sign_out(request: Request, services: ServicesDep) -> Response:
    """End the session, for every copy of its cookie."""
    if services.credentials is not None:
        services.credentials.end_session(request)
    return _with_cookie(request, "", 0)


def _with_cookie(request: Request, value: str, seconds: int) -> Response:
    # Behind a proxy that does not pass the scheme on, the browser's Origin still has it.
    is_tls = request.scope["scheme"] == "https"
    is_tls |= request.headers.get("origin", "").startswith("https://")
    response = Response(status_code=204)
    response.set_cookie(
        COOKIE, value, seconds, path="/api", secure=is_tls, httponly=True, samesite="strict"
    )
    return response
