"""A real nginx with the manual's own block, on a free loopback port."""

import re
import socket
import ssl
from pathlib import Path

import httpx2

from tests.support.certificates import issue_certificate
from tests.support.programs import nginx_program
from tests.support.services import Service

_MANUAL = (Path(__file__).parents[2] / "docs" / "deployment.md").read_text()
[BLOCK] = re.findall(r"```nginx\n(.*?)```", _MANUAL, re.DOTALL)

_CONFIGURATION = """
daemon off;
master_process off;
user root;  # ignored unless root starts it; the default's group may not exist
pid nginx.pid;
events {{}}
http {{
    access_log off;
    {temporary_folders}
    proxy_read_timeout 1ms;  # for the default of 60 s, so that any answer shows it to be replaced
    {block}
}}
"""


class Nginx(Service):
    """Ends TLS for the server on the loopback port `upstream`."""

    def __init__(self, upstream, build="debian"):
        super().__init__()
        self.url = f"https://127.0.0.1:{self.port}"
        self._upstream = upstream
        self.build = build

    def client(self, address="127.0.0.1"):
        """A client of the API that comes from this loopback address."""
        trust = ssl.create_default_context(cafile=self._certificate.authority)
        transport = httpx2.HTTPTransport(verify=trust, local_address=address)
        return httpx2.Client(base_url=f"{self.url}/api/v1", transport=transport, timeout=60)

    def _prepare(self):
        self._program = nginx_program(self.build)
        self._certificate = issue_certificate(self.folder)
        block = BLOCK
        for theirs, ours in {
            "listen 443": f"listen 127.0.0.1:{self.port}",
            "127.0.0.1:8000": f"127.0.0.1:{self._upstream}",
            "/etc/ssl/shop.pem": self._certificate.file,
            "/etc/ssl/shop.key": self._certificate.key,
        }.items():
            assert block.count(theirs) == 1
            block = block.replace(theirs, str(ours))
        kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
        folders = " ".join(f"{kind}_temp_path {kind};" for kind in kinds)
        configuration = _CONFIGURATION.format(temporary_folders=folders, block=block)
        (self.folder / "nginx.conf").write_text(configuration)

    def _command(self):
        return [self._program, "-p", self.folder, "-c", "nginx.conf", "-e", "stderr"]

    def _answers(self):
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0
