"""`paretoshop serve`."""

import gc
import os
import signal
import socket
import sys
from contextlib import closing, suppress

import click

from paretoshop.api.access.origins import is_loopback
from paretoshop.cli.pool import open_pool
from paretoshop.model.errors import InputError
from paretoshop.runs.dispatcher import Dispatcher
from paretoshop.runs.local_pool import LocalPool
from paretoshop.settings import PREFIX, TOKEN_ADVICE, Settings
from paretoshop.store.migrations import open_store

_WARM_UP_SECONDS = 10


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    help="The port to listen on; 0 picks a free one.",
)
def serve(host: str, port: int) -> None:
    """Start the web app and, unless PARETOSHOP_BROKER_URL is set, its workers.

    Data is kept in the user's data folder, or in PARETOSHOP_DATA_DIR.
    Any address but loopback needs PARETOSHOP_TOKEN.
    """
    settings = Settings.from_environment()
    if settings.token is None and not is_loopback(host):
        raise InputError(f"--host: {host!r} is not loopback, so set {PREFIX}TOKEN. {TOKEN_ADVICE}")
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # unwind as for Ctrl+C
    _stop_on_hangup()
    with (
        suppress(KeyboardInterrupt),
        _listen(host, port) as listener,  # first, so that a second start disturbs no run
        closing(open_store(settings.locate_database())) as store,
        open_pool(store, settings) as pool,
        Dispatcher(store, pool, settings.lease_seconds) as dispatcher,
    ):
        # Imported only now, so that the workers start up in the meantime.
        from paretoshop.api.app import create_app
        from paretoshop.api.server import Server

        app = create_app(store, dispatcher, token=settings.token, proxies=settings.proxies)
        server = Server(app)
        if pool.compiling:
            click.echo("Compiling the solver in the background. This happens once.", err=True)
        if isinstance(pool, LocalPool):
            pool.wait_until_ready(_WARM_UP_SECONDS)
        address = f"[{host}]" if ":" in host else host
        click.echo(f"ParetoShop is at http://{address}:{listener.getsockname()[1]}", err=True)
        gc.freeze()  # or each full collection walks all that was imported, and stalls requests
        server.run(sockets=[listener])


def _stop_on_hangup() -> None:
    """Treat a closed terminal as SIGTERM, unless `nohup` has said to ignore it."""
    if sys.platform != "win32" and signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:
        signal.signal(signal.SIGHUP, lambda *_: signal.raise_signal(signal.SIGTERM))


def _listen(host: str, port: int) -> socket.socket:
    try:
        # IPv4 sorts first, if the name has both kinds of address.
        family, *_, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
    except (OSError, UnicodeError):
        raise InputError(f"--host: {host!r} is not an address or a known name") from None
    try:
        listener = socket.create_server(address, family=family)
    except OSError as error:
        cause = os.strerror(error.errno or 0).lower()
        raise InputError(f"cannot listen on --host {host} --port {port}: {cause}") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)  # connections inherit it
    return listener
