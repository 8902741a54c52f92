"""The two ways to show that one knows the token: the token itself, or a session's cookie."""

import hmac
import math
import secrets
import time

from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import HTTPConnection

from paretoshop.api.access.throttle import Throttle
from paretoshop.store.sessions import Sessions

COOKIE = "paretoshop_session"
SESSION_SECONDS = 30 * 24 * 3600


class Credentials:
    """Checks tokens and cookies.

    A cookie is a random secret, of which the database holds a digest keyed with the token. So a
    backup admits nobody, and a new token voids every session.
    """

    def __init__(self, token: str, sessions: Sessions) -> None:
        self._token = token.encode()
        self._sessions = sessions
        self._throttle = Throttle()

    async def admit(self, request: HTTPConnection) -> bool:
        """A token that is given has to be right, whatever the cookie.

        Raises `HTTPException` if its sender has guessed too often.
        """
        if (token := bearer_token(request)) is not None:
            return self._is_right(token, request.client.host if request.client else "")
        return await run_in_threadpool(self._has_session, request)

    def begin_session(self) -> str:
        """Returns the cookie."""
        cookie = secrets.token_urlsafe()
        self._sessions.begin(self._digest(cookie), SESSION_SECONDS)
        return cookie

    def end_session(self, request: HTTPConnection) -> None:
        if self._has_session(request):  # or a stranger could make the database write
            self._sessions.end(self._digest(request.cookies[COOKIE]))

    def _has_session(self, request: HTTPConnection) -> bool:
        cookie = request.cookies.get(COOKIE)
        return cookie is not None and self._sessions.is_live(self._digest(cookie))

    def _is_right(self, token: str, address: str) -> bool:
        now = time.monotonic()
        # The right token waits too, or its answer would tell a guesser that it is right.
        if seconds := math.ceil(self._throttle.seconds_to_wait(address, now)):
            detail = f"too many wrong tokens have come from your address; try again in {seconds} s"
            raise HTTPException(429, detail, {"Retry-After": str(seconds)})
        if hmac.compare_digest(token.encode(), self._token):
            return True
        self._throttle.count(address, self._digest(token), now)
        return False

    def _digest(self, secret: str) -> str:
        return hmac.digest(self._token, secret.encode(), "sha256").hex()


def bearer_token(request: HTTPConnection) -> str | None:
    scheme, _, token = request.headers.get("authorization", "").partition(" ")
    return token.strip() if scheme.lower() == "bearer" else None
