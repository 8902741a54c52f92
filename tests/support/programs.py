"""Finding the servers' programs: those of `.ci/install-programs`, or outside CI the machine's."""

import os
import re
import shutil
from pathlib import Path

from tests.support.requirements import require

_INSTALLED = Path("/opt/paretoshop-tests")
_COMPOSE = (Path(__file__).parents[2] / "docker-compose.yml").read_text()

POSTGRESQL_MAJOR = int(re.search(r"image: postgres:(\d+)", _COMPOSE)[1])
NGINX_BUILDS = {"debian": "nginx-debian/usr/sbin/nginx", "current": "nginx-current/sbin/nginx"}


def postgresql_folder():
    """Where `initdb`, `postgres` and their clients are."""
    debians = max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
    return _find(f"postgresql-{POSTGRESQL_MAJOR}/bin/initdb", debians).parent


def nginx_program(build):
    return _find(NGINX_BUILDS[build], shutil.which("nginx", path="/usr/sbin"))


def _find(installed, off_the_path):
    found = shutil.which(_INSTALLED / installed)
    if not os.environ.get("CI"):
        found = found or shutil.which(Path(installed).name) or off_the_path
    require(found, f"{installed} is missing; .ci/install-programs installs it")
    return Path(found).resolve()
