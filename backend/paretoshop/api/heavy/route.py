"""Routes whose requests take turns."""

import asyncio
from collections.abc import Callable
from contextlib import AsyncExitStack, suppress
from typing import TypeVar

from fastapi import Request
from fastapi.routing import APIRoute
from starlette.types import Receive, Scope, Send

from paretoshop.api.heavy.client import Client, ClientStalledError

Endpoint = TypeVar("Endpoint", bound=Callable[..., object])


def heavy(endpoint: Endpoint) -> Endpoint:
    """Marks a function of a `BoundedRoute` that loads, makes or reads an instance or a schedule."""
    vars(endpoint)["is_heavy"] = True
    return endpoint


class BoundedRoute(APIRoute):
    """A `heavy` one's requests hold a turn, from parsing the body to the end of the reply."""

    async def handle(self, scope: Scope, receive: Receive, send: Send) -> None:
        if not (hasattr(self.endpoint, "is_heavy") and scope["method"] in (self.methods or ())):
            await super().handle(scope, receive, send)
            return
        request, client = Request(scope), Client(receive, send)
        async with AsyncExitStack() as held:
            turn = held.enter_async_context(request.app.state.services.turns.take(request))
            waits = asyncio.create_task(turn), asyncio.create_task(client.wait_until_gone())
            admitted, gone = waits
            try:
                await asyncio.wait(waits, return_when=asyncio.FIRST_COMPLETED)
            finally:
                admitted.cancel()
                gone.cancel()
                await asyncio.wait(waits)
            if not admitted.cancelled():
                admitted.result()  # raises a refusal
            if gone.cancelled():
                with suppress(ClientStalledError):  # the server then closes the connection
                    await super().handle(scope, client.receive, client.send)
