"""Serving the app over HTTP until the process is told to stop."""

import socket

import uvicorn
from fastapi import FastAPI

_SHUTDOWN_SECONDS = 3


class Server(uvicorn.Server):
    def __init__(self, app: FastAPI) -> None:
        config = uvicorn.Config(
            app,
            log_level="warning",
            timeout_graceful_shutdown=_SHUTDOWN_SECONDS,
            server_header=False,
            ws="none",  # there are no such routes, and the gate knows only HTTP
            proxy_headers=False,  # the app reads them
        )
        super().__init__(config)
        self._feeds = app.state.services.feeds

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        self._feeds.close()  # uvicorn waits for open responses, and a stream would not end
        await super().shutdown(sockets)
