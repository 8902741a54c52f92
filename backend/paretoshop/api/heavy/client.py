"""The connection of a heavy request, whose client may leave or stall at any time."""

import asyncio
from collections import deque

from fastapi import HTTPException
from starlette.types import Message, Receive, Send

from paretoshop.model import limits

_PIECE_BYTES = 2**20


class ClientStalledError(Exception):
    """The client has stopped reading its reply."""


class Client:
    """Stands in for ASGI's `receive` and `send`, so that no idle client keeps a turn."""

    def __init__(self, receive: Receive, send: Send) -> None:
        self._receive, self._send = receive, send
        self._read_ahead: deque[Message] = deque()
        self._has_more_body = True

    async def wait_until_gone(self) -> None:
        """Its leaving shows only behind its body, so that is read ahead, unless it is large."""
        held = 0
        while held <= limits.MAX_OPTIONS_BYTES:
            message = await self._receive()
            if message["type"] == "http.disconnect":
                return
            self._read_ahead.append(message)
            held += len(message.get("body", b""))
        await asyncio.Event().wait()

    async def receive(self) -> Message:
        patience = limits.MAX_STALL_SECONDS if self._has_more_body else None
        try:
            async with asyncio.timeout(patience):
                message = self._read_ahead.popleft() if self._read_ahead else await self._receive()
        except TimeoutError:
            raise HTTPException(408, f"the body has stood still for {patience} seconds") from None
        self._has_more_body = message.get("more_body", False)
        return message

    async def send(self, message: Message) -> None:
        """In pieces, or the server would buffer a whole reply beyond the end of the turn."""
        body = message.get("body", b"")
        last = max(0, len(body) - 1) // _PIECE_BYTES * _PIECE_BYTES
        for start in range(0, last, _PIECE_BYTES):
            piece = body[start : start + _PIECE_BYTES]
            await self._send_in_time({**message, "body": piece, "more_body": True})
        await self._send_in_time({**message, "body": body[last:]} if last else message)

    async def _send_in_time(self, message: Message) -> None:
        try:
            async with asyncio.timeout(limits.MAX_STALL_SECONDS):
                await self._send(message)
        except TimeoutError:
            raise ClientStalledError from None
