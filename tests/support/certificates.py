"""A private authority, and a server's certificate from it."""

import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple

from tests.support.requirements import require


class Certificate(NamedTuple):
    authority: Path
    file: Path
    key: Path


def issue_certificate(folder, name="IP:127.0.0.1"):
    """A certificate for `name` alone, from a new authority."""
    require(shutil.which("openssl"), "openssl is not on the PATH")

    def make(stem, options):
        command = "openssl req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256"
        command += f" -subj /CN={stem} -keyout {stem}.key -out {stem}.pem {options}"
        subprocess.run(command.split(), cwd=folder, check=True, capture_output=True)

    make("authority", "-addext keyUsage=keyCertSign")
    extensions = f"-addext subjectAltName={name} -addext basicConstraints=CA:FALSE"
    make("server", f"-CA authority.pem -CAkey authority.key {extensions}")
    return Certificate(folder / "authority.pem", folder / "server.pem", folder / "server.key")
