"""The app behind the manual's nginx block, in Debian's nginx and in a current one."""

import json
import shutil
import subprocess

import pytest

from paretoshop.api.access.throttle import MAX_GUESSES
from paretoshop.model.limits import MAX_FILE_BYTES
from tests.support.nginx import Nginx
from tests.support.programs import NGINX_BUILDS
from tests.support.requirements import require
from tests.support.runs import flow_shop, read_events
from tests.support.server import TOKEN, running_server

BEARER = {"Authorization": f"Bearer {TOKEN}"}


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    settings = {"PARETOSHOP_TOKEN": TOKEN, "PARETOSHOP_WORKERS": "1"}
    with running_server(tmp_path_factory.mktemp("proxied"), settings) as server:
        yield server


@pytest.fixture(scope="module", params=NGINX_BUILDS)
def nginx(request, server):
    with Nginx(server.port, request.param) as nginx:
        yield nginx


@pytest.fixture
def api(nginx):
    """A client that has signed in."""
    with nginx.client() as api:
        assert api.post("/session", headers=BEARER | {"Origin": nginx.url}).status_code == 204
        yield api


def test_a_cookie_is_secure_and_ends_with_signing_out(api):
    [cookie] = api.cookies.jar
    assert cookie.secure
    assert api.get("/runs").is_success
    api.delete("/session")
    assert api.get("/runs", headers={"Cookie": f"{cookie.name}={cookie.value}"}).status_code == 401


def test_a_redirect_keeps_the_public_address(api, nginx):
    assert api.get("/runs/").headers["location"] == f"{nginx.url}/api/v1/runs"


def test_it_speaks_http2(nginx):
    require(shutil.which("curl"), "curl is not on the PATH")
    options = ["--silent", "--head", "--noproxy", "*", "--cacert", nginx.folder / "authority.pem"]
    assert subprocess.check_output(["curl", *options, f"{nginx.url}/docs"]).startswith(b"HTTP/2")


def test_a_front_arrives_while_the_run_goes_on_and_can_be_exported(api, server):
    shop = flow_shop(jobs=40)  # a small shop's run ends by itself, with a proof
    instance = api.post("/instances", json=shop.to_dict()).json()
    run = api.post("/runs", json={"instance_id": instance["id"], "time_limit": 600}).json()
    path = f"/runs/{run['id']}"
    with api.stream("GET", f"{path}/events") as stream:
        assert stream.headers["content-type"].startswith("text/event-stream")
        events = read_events(stream)
        next(event for event in events if event.kind == "front")
        assert api.get(path).json()["status"] == "running"
        api.post(f"{path}/cancel")
        assert list(events)[-1].kind == "done"
    export = f"{path}/baselines/fifo/schedule"
    assert api.get(f"{export}.csv").content == server.api.get(f"{export}.csv").content
    assert api.get(f"{export}.xlsx").content.startswith(b"PK")


def test_a_file_of_the_largest_size_arrives(api):
    content = json.dumps(flow_shop().to_dict()).encode().ljust(MAX_FILE_BYTES)
    reply = api.post("/instances/import", files={"file": ("week.json", content)})
    assert reply.is_success, reply.text


def test_a_guesser_is_known_by_the_true_address_whatever_is_claimed(nginx):
    own = f"127.0.0.{2 + list(NGINX_BUILDS).index(nginx.build)}"  # the builds share a server
    with nginx.client(own) as stranger, nginx.client() as planner:
        for number in range(MAX_GUESSES):
            guess = {"Authorization": f"Bearer {number}", "X-Forwarded-For": f"192.0.2.{number}"}
            assert stranger.get("/runs", headers=guess).status_code == 401
        assert stranger.get("/runs", headers=BEARER).status_code == 429
        assert planner.get("/runs", headers=BEARER).is_success
