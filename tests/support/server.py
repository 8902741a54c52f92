"""Real `paretoshop` commands in subprocesses, and a server on a free loopback port."""

import os
import signal
import socket
import subprocess
import sys
from contextlib import contextmanager, suppress
from pathlib import Path

import httpx2
import psutil

from tests.support.waiting import wait_for

_MAIN = "from paretoshop.cli import main; main()"
TOKEN = "7c1f0b9e4d2a86355ac0e9b1"


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def freeze_family(process):
    """Suspend a process and all that it has started, and return them."""
    family = [psutil.Process(process.pid)]
    for member in family:
        with suppress(psutil.NoSuchProcess):
            member.suspend()  # first, so that it starts no more
            family += member.children()
    return family


def kill_family(process):
    """As a power cut would: all are frozen first, so that none can react to another's end."""
    family = freeze_family(process)
    for member in family:
        with suppress(psutil.NoSuchProcess):
            member.kill()
    process.wait()
    wait_for(lambda: all(map(is_gone, family)))


class Command:
    """A `paretoshop` command that can be stopped, killed and started again."""

    def __init__(self, data_dir, arguments, env=None):
        self.data_dir = Path(data_dir)
        self.process = None
        self._arguments = arguments
        self._log = self.data_dir / f"{arguments[0]}.log"
        # A developer's own settings must never point a test at a real database.
        inherited = {k: v for k, v in os.environ.items() if not k.startswith("PARETOSHOP_")}
        self._env = inherited | {"PARETOSHOP_DATA_DIR": str(self.data_dir)} | (env or {})

    @property
    def log(self):
        return self._log.read_text()

    def start(self):
        self.data_dir.mkdir(parents=True, exist_ok=True)
        command = [sys.executable, "-Xfaulthandler", "-c", _MAIN, *self._arguments]
        with self._log.open("a") as log:
            self.process = subprocess.Popen(command, env=self._env, stdout=log, stderr=log)

    def family(self):
        """The process and all that it has started."""
        parent = psutil.Process(self.process.pid)
        return [parent, *parent.children(recursive=True)]

    def stop(self):
        """Stop as Ctrl+C or a service manager would."""
        self.process.terminate()
        try:
            self.process.wait(30)
        except subprocess.TimeoutExpired:
            self.process.send_signal(signal.SIGABRT)  # makes it log where each thread is
            self.process.wait()
            raise AssertionError(f"it did not stop:\n{self.log}") from None
        finally:
            self.kill()

    def kill(self):
        self.process.kill()
        self.process.wait()

    def restart(self):
        self.stop()
        self.start()

    def kill_family(self):
        kill_family(self.process)


class Server(Command):
    """Keeps its port and its data folder from one start to the next."""

    def __init__(self, data_dir, env=None):
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.api = httpx2.Client(base_url=f"{self.url}/api/v1", timeout=60, trust_env=False)
        if token := (env or {}).get("PARETOSHOP_TOKEN"):
            self.api.headers["Authorization"] = f"Bearer {token}"
        super().__init__(data_dir, ["serve", "--port", str(self.port)], env)

    def start(self):
        super().start()
        wait_for(self._answers)

    def _answers(self):
        assert self.process.poll() is None, f"the server has exited:\n{self.log}"
        try:
            return self.api.get("/health").is_success
        except httpx2.TransportError:
            return False


@contextmanager
def running_server(data_dir, env=None):
    """Yield a `Server` that answers, and stop it afterwards."""
    server = Server(data_dir, env)
    try:
        server.start()
        yield server
    finally:
        server.api.close()
        server.stop()
