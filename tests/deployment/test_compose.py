"""docker-compose.yml, as far as it can be tried without a Docker engine."""

import os
import re
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import httpx2
import psycopg
import yaml
from platformdirs.unix import Unix
from sqlalchemy import make_url

from paretoshop.kernels.compiler import compile_kernels
from tests.support.deployment import RemoteRun
from tests.support.programs import POSTGRESQL_MAJOR, postgresql_folder
from tests.support.requirements import require
from tests.support.server import TOKEN, Command, Server
from tests.support.services import Redis
from tests.support.waiting import wait_for

ROOT = Path(__file__).parents[2]
TEXT = (ROOT / "docker-compose.yml").read_text()
SERVICES = yaml.safe_load(TEXT)["services"]
DOCKERFILE = (ROOT / "Dockerfile").read_text()
VARIABLE = re.compile(r"\$\{(\w+):([-?])([^}]*)\}")


def test_the_file_follows_the_compose_specification():
    command = ["check_jsonschema", "--builtin-schema", "vendor.compose-spec", "docker-compose.yml"]
    subprocess.run([sys.executable, "-m", *command], cwd=ROOT, check=True)


def test_only_the_api_is_published_and_only_on_loopback():
    assert [name for name, service in SERVICES.items() if "ports" in service] == ["api"]
    assert all(port.startswith("127.0.0.1:") for port in SERVICES["api"]["ports"])


def test_no_secret_has_a_default():
    secrets = {use[:2] for use in VARIABLE.findall(TEXT) if re.search("TOKEN|PASSWORD", use[0])}
    assert secrets == {("PARETOSHOP_TOKEN", "?"), ("POSTGRES_PASSWORD", "?")}


def test_nothing_runs_as_root():
    image_user = re.findall(r"^USER (\w+)", DOCKERFILE, re.MULTILINE)[-1]
    for service in SERVICES.values():
        assert (image_user if "build" in service else service["user"]) not in ("root", "0")


def test_the_image_is_given_all_that_the_wheel_needs_and_no_secret():
    rules = (ROOT / ".dockerignore").read_text().splitlines()
    allowed = {rule[1:] for rule in rules if rule.startswith("!")}
    packed = re.search(r"only-include = (.*)", (ROOT / "pyproject.toml").read_text())[1]
    assert "*" in rules
    assert {path.partition("/")[0] for path in yaml.safe_load(packed)} <= allowed
    assert all((ROOT / name).exists() and not name.startswith(".") for name in allowed)


def test_the_image_reads_the_kernels_that_it_built_and_keeps_others_in_the_volume(monkeypatch):
    assert f"from {compile_kernels.__module__} import compile_kernels" in DOCKERFILE
    assert "NUMBA_CACHE_DIR" not in DOCKERFILE + TEXT  # it would hide the package's folder
    monkeypatch.setenv(*re.search(r"(XDG_CACHE_HOME)=(\S+)", DOCKERFILE).groups())
    assert SERVICES["worker"]["volumes"] == [f"kernels:{Unix('paretoshop').user_cache_dir}"]


def test_the_tests_run_on_the_postgresql_that_it_names(postgres):
    with psycopg.connect(postgres.new_database()) as connection:
        major = connection.info.server_version // 10_000
    require(major == POSTGRESQL_MAJOR, f"the tests run on PostgreSQL {major}")
    assert SERVICES["postgres"]["image"] == f"postgres:{major}"


def on_loopback(variables, ports):
    """The services as Compose would fill them in, with every host and port one of our own."""

    def fill(use):
        name, kind, default = use.groups()
        return variables[name] if kind == "?" else default

    text = re.sub(r"(?<=[@/])(postgres|redis)(?=:\d)|0\.0\.0\.0", "127.0.0.1", TEXT)
    text = re.sub(rf"\b({'|'.join(ports)})\b", lambda port: str(ports[port[0]]), text)
    return yaml.safe_load(VARIABLE.sub(fill, text))["services"]


def is_healthy(service, port):
    """`port` is the test's own server, which the check has to name: a default one is not ours."""
    kind, *command = service["healthcheck"]["test"]
    settings = service.get("environment", {})
    assert kind == "CMD"
    assert str(port) in f"{command} {settings}"
    folders = [Path(sys.executable).parent, postgresql_folder()]
    path = os.pathsep.join(map(str, [*folders, *os.get_exec_path()]))
    env = {k: v for k, v in os.environ.items() if not k.startswith("PARETOSHOP_")}
    env |= {name: value or "" for name, value in settings.items()} | {"PATH": path}
    return subprocess.run(command, env=env).returncode == 0


def test_its_commands_and_settings_carry_out_a_run(postgres, tmp_path):
    url = postgres.new_database()
    redis, api = Redis(), Server(tmp_path / "api", {"PARETOSHOP_TOKEN": TOKEN})
    variables = {"PARETOSHOP_TOKEN": TOKEN, "POSTGRES_PASSWORD": make_url(url).password}
    ports = {"postgres": postgres.port, "redis": redis.port, "api": api.port}
    services = on_loopback(variables, {"5432": postgres.port, "6379": redis.port, "8000": api.port})

    # What the images of PostgreSQL and Redis would do.
    wanted = services["postgres"]["environment"]
    assert wanted["POSTGRES_USER"] == make_url(url).username
    with psycopg.connect(url, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {wanted['POSTGRES_DB']}")
    redis._command = lambda: [*services["redis"]["command"], "--bind", "127.0.0.1"]

    with ExitStack() as running:
        running.enter_context(redis)
        assert not is_healthy(services["api"], api.port)
        for number, name in enumerate(["api", "worker", "worker"]):
            program, *arguments = services[name]["command"]
            assert program == "paretoshop"
            settings = {key: value or "" for key, value in services[name]["environment"].items()}
            container = Command(tmp_path / str(number), arguments, settings)
            container.start()
            running.callback(container.stop)

        wait_for(lambda: is_healthy(services["api"], api.port))
        assert httpx2.get(f"{api.url}/api/v1/runs", trust_env=False).status_code == 401
        run = RemoteRun(api, generations=20, islands=2)
        assert run.end() == "finished"
        assert run.front()
        for name, service in services.items():
            assert is_healthy(service, ports.get(name, redis.port)), name
    assert not is_healthy(services["worker"], redis.port)

    logs = [log.read_text() for log in tmp_path.glob("*/*.log")]
    assert len(logs) == 3
    assert not any(secret in log for secret in variables.values() for log in logs)
