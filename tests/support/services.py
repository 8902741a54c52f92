"""Throwaway PostgreSQL and Redis servers on free loopback ports."""

import os
import secrets
import shutil
import signal
import subprocess
import tempfile
from itertools import count
from pathlib import Path
from urllib.parse import quote

import psycopg
import redis

from tests.support.programs import postgresql_folder
from tests.support.requirements import require
from tests.support.server import free_port
from tests.support.waiting import wait_for


class Service:
    """Runs inside a `with` block. It keeps its port and its folder from one start to the next."""

    def __init__(self):
        self.port = free_port()
        # Not under pytest's folder, which only its owner may enter.
        self.folder = Path(tempfile.mkdtemp(prefix="paretoshop-test-"))
        self.process = None
        self._account = {}

    def __enter__(self):
        try:
            self._prepare()
            self.start()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_exception):
        self.stop()
        shutil.rmtree(self.folder)

    def start(self):
        with (self.folder / "log").open("a") as log:
            self.process = subprocess.Popen(
                self._command(), cwd=self.folder, stdout=log, stderr=log, **self._account
            )
        wait_for(self._is_up)

    def stop(self):
        """Stop at once, and drop every client."""
        if self.process:
            self.process.send_signal(signal.SIGINT)
            self.process.wait()

    def _prepare(self):
        pass

    def _is_up(self):
        assert self.process.poll() is None, (self.folder / "log").read_text()
        return self._answers()


class Postgres(Service):
    """`durable=False` spares the disk; the data still outlives `stop` and `start`."""

    def __init__(self, durable=False):
        super().__init__()
        self._durable = durable
        self._password = secrets.token_hex(8)
        self._numbers = count()

    def new_database(self, encoding="UTF8"):
        """The URL of an empty database."""
        name = f"test_{next(self._numbers)}"
        self._execute(f"CREATE DATABASE {name} ENCODING '{encoding}' TEMPLATE template0")
        return self._url(name)

    def drop_database(self, url):
        self._execute(f"DROP DATABASE {url.rpartition('/')[2]} WITH (FORCE)")

    def _url(self, database):
        return f"postgresql://paretoshop:{self._password}@127.0.0.1:{self.port}/{database}"

    def _execute(self, statement):
        with psycopg.connect(self._url("postgres"), autocommit=True) as connection:
            connection.execute(statement)

    def _prepare(self):
        self.programs = postgresql_folder()
        (self.folder / "password").write_text(self._password)
        if os.geteuid() == 0:  # PostgreSQL refuses to run as root
            self._account = {"user": "nobody"}
            for path in (self.folder, self.folder / "password"):
                shutil.chown(path, "nobody")
        options = ["--username=paretoshop", "--pwfile=password", "--auth=password", "--no-sync"]
        subprocess.run(
            [self.programs / "initdb", *options, "--encoding=UTF8", "--locale=C", "data"],
            cwd=self.folder,
            stdout=subprocess.DEVNULL,
            check=True,
            **self._account,
        )

    def _command(self):
        options = ["-D", "data", "-h", "127.0.0.1", "-p", str(self.port), "-k", ""]
        return [self.programs / "postgres", *options, f"--fsync={self._durable}"]

    def _answers(self):
        try:
            self._execute("SELECT 1")
        except psycopg.OperationalError:
            return False
        return True


class Redis(Service):
    """It keeps nothing on disk, so `stop` loses what is queued. A certificate turns TLS on."""

    def __init__(self, password="", certificate=None):
        super().__init__()
        self._password, self._certificate = password, certificate
        scheme = "rediss" if certificate else "redis"
        login = f":{quote(password, safe=';')}@" if password else ""
        self.url = f"{scheme}://{login}127.0.0.1:{self.port}/0"

    def client(self):
        unverified = {"ssl_cert_reqs": "none"} if self._certificate else {}
        return redis.Redis.from_url(self.url, retry=None, **unverified)

    def _prepare(self):
        require(shutil.which("redis-server"), "Redis is not installed")

    def _command(self):
        options = {"bind": "127.0.0.1", "port": self.port, "save": ""}
        options["requirepass"] = self._password
        if self._certificate:
            options |= {"port": 0, "tls-port": self.port, "tls-auth-clients": "no"}
            options["tls-cert-file"] = self._certificate.file
            options["tls-key-file"] = self._certificate.key
        words = (word for name, value in options.items() for word in (f"--{name}", str(value)))
        return ["redis-server", *words]

    def _answers(self):
        try:
            with self.client() as client:
                return client.ping()
        except redis.ConnectionError:
            return False
