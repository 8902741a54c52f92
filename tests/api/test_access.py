import re
from unittest.mock import Mock

import pytest
from fastapi.routing import iter_route_contexts
from fastapi.testclient import TestClient
from sqlalchemy import select

from paretoshop.api.access import credentials
from paretoshop.api.access.credentials import COOKIE
from paretoshop.api.app import create_app
from paretoshop.store.records import UnavailableError
from paretoshop.store.tables import SessionRow
from tests.support.server import TOKEN

BEARER = {"Authorization": f"Bearer {TOKEN}"}
OPEN = {
    "GET /api/v1/health",
    "GET /api/v1/session",
    "DELETE /api/v1/session",
    "GET /openapi.json",
    "HEAD /openapi.json",
    "GET /docs",
    "GET /docs/start.js",
    "GET /vendor/plotly.min.js",
}


@pytest.fixture
def client_of(store, workers):
    def connect(token):
        app = create_app(store, workers, token=token)
        return TestClient(app, base_url="http://plant.test/api/v1")

    return connect


@pytest.fixture
def guarded(client_of):
    return client_of(TOKEN)


def sign_in(client):
    assert client.post("/session", headers=BEARER).status_code == 204
    return client.cookies[COOKIE]


def status_with(client, cookie):
    client.cookies.clear()
    return client.get("/runs", headers={"Cookie": f"{COOKIE}={cookie}".encode()}).status_code


def test_every_route_needs_the_token_unless_it_is_listed_here(guarded):
    answered = set()
    for route in iter_route_contexts(guarded.app.routes):
        url = "http://plant.test" + re.sub(r"{\w+}", "1", route.path)
        for method in route.methods or ():
            if guarded.request(method, url).status_code != 401:
                answered.add(f"{method} {route.path}")
            assert guarded.request(method, url, headers=BEARER).status_code != 401
            guarded.cookies.clear()
    assert answered == OPEN


def test_the_schema_says_which_routes_need_it(guarded):
    for path, operations in guarded.app.openapi()["paths"].items():
        for method, operation in operations.items():
            assert ("security" in operation) == (f"{method.upper()} {path}" not in OPEN)


@pytest.mark.parametrize("path", ["//api/v1/runs", "/%61pi/v1/runs", "/x/%2e%2e/api/v1/runs"])
def test_another_spelling_of_a_path_gives_no_data(guarded, path):
    assert guarded.get(f"http://plant.test{path}").status_code in (401, 404)


@pytest.mark.parametrize("given", [f"Bearer {TOKEN}0", "Bearer", "Bearer é", f"Basic {TOKEN}"])
def test_a_wrong_token_is_refused_and_not_repeated(guarded, given):
    reply = guarded.get("/runs", headers={"Authorization": given.encode()})
    assert (reply.status_code, reply.headers["www-authenticate"]) == (401, "Bearer")
    assert reply.json()["detail"].startswith("Authorization: ")
    assert TOKEN not in reply.text


def test_a_strangers_body_is_not_parsed(guarded):
    assert guarded.post("/instances", content=b"{").status_code == 401


def test_the_cookie_opens_streams_and_downloads_until_signing_out(guarded, run_url):
    assert guarded.get("/session").json() == {"needs_token": True, "admitted": False}
    assert TOKEN not in sign_in(guarded)
    assert guarded.get("/session").json()["admitted"]
    assert "event: done" in guarded.get(f"{run_url}/events").text
    assert guarded.get(f"{run_url}/front.csv").is_success
    guarded.delete("/session")
    assert guarded.get(run_url).status_code == 401


@pytest.mark.parametrize("scheme", ["http", "https"])
def test_the_cookie_is_secure_where_the_connection_is(guarded, scheme):
    reply = guarded.post(f"{scheme}://plant.test/api/v1/session", headers=BEARER)
    flags = set(reply.headers["set-cookie"].split("; "))
    assert {"HttpOnly", "SameSite=strict"} <= flags
    assert ("Secure" in flags) == (scheme == "https")


def test_a_cookie_outlives_a_restart_but_not_its_token_or_its_time(client_of, monkeypatch):
    cookie = sign_in(client_of(TOKEN))
    assert status_with(client_of(TOKEN), cookie) == 200
    assert status_with(client_of(TOKEN[::-1]), cookie) == 401
    monkeypatch.setattr(credentials, "SESSION_SECONDS", -1)
    expired = client_of(TOKEN).post("/session", headers=BEARER).headers["set-cookie"]
    assert status_with(client_of(TOKEN), re.match(rf"{COOKIE}=([\w-]+);", expired)[1]) == 401


def test_signing_out_ends_every_copy_of_that_cookie_on_every_server(client_of):
    browser, other_server = client_of(TOKEN), client_of(TOKEN)
    copied, colleagues = sign_in(browser), sign_in(client_of(TOKEN))
    assert status_with(other_server, copied) == 200
    browser.delete("/session")
    assert status_with(other_server, copied) == 401
    assert status_with(other_server, colleagues) == 200


def test_signing_in_again_ends_the_earlier_session(guarded):
    earlier, later = sign_in(guarded), sign_in(guarded)
    assert (status_with(guarded, earlier), status_with(guarded, later)) == (401, 200)


def test_the_database_holds_no_cookie_and_no_session_that_ran_out(guarded, store):
    store.sessions.begin("ran out", -1)
    cookie = sign_in(guarded)
    with store.database.reading() as session:
        [digest] = session.scalars(select(SessionRow.digest))
    assert cookie not in digest
    assert status_with(guarded, digest) == 401


def test_an_outage_of_the_database_signs_nobody_out(guarded, store, monkeypatch):
    sign_in(guarded)
    with monkeypatch.context() as outage:
        outage.setattr(store.database, "reading", Mock(side_effect=UnavailableError))
        for method, path in [("GET", "/runs"), ("GET", "/session"), ("DELETE", "/session")]:
            assert guarded.request(method, path).status_code == 503
    assert guarded.get("/runs").is_success


def test_a_cookie_cannot_be_renewed_or_edited(guarded):
    cookie = sign_in(guarded)
    assert guarded.post("/session").status_code == 401
    for edited in (f"9{cookie}", cookie[:-1], "", "é.é", TOKEN):
        assert status_with(guarded, edited) == 401


def test_without_a_token_there_is_nothing_to_sign_in_to(api):
    assert api.get("/session").json() == {"needs_token": False, "admitted": True}
    assert "set-cookie" not in api.post("/session").headers


@pytest.mark.parametrize("host", ["localhost", "LOCALHOST:80", "127.0.0.1:8000", "[::1]:8000"])
def test_without_a_token_loopback_is_served(api, host):
    assert api.get("/runs", headers={"Host": host}).is_success


@pytest.mark.parametrize(
    "host", ["plant.test", "localhost.plant.test", "127.0.0.1.test", "localhost:1@a.test", ""]
)
def test_without_a_token_no_other_host_is(api, host):
    reply = api.get("/runs", headers={"Host": host})
    assert reply.status_code == 403
    assert "PARETOSHOP_TOKEN" in reply.json()["detail"]


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 204),
        ({"Origin": "http://localhost"}, 204),
        ({"Origin": "https://proxy.test", "Sec-Fetch-Site": "same-origin"}, 204),
        ({"Origin": "http://other.test"}, 403),
        ({"Origin": "http://localhost:3000"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "same-site"}, 403),
        ({"Sec-Fetch-Site": "cross-site"}, 403),
    ],
)
@pytest.mark.parametrize("token", [None, TOKEN])
def test_another_site_can_change_nothing(client_of, instance_id, token, headers, status):
    client, url = client_of(token), f"http://localhost/api/v1/instances/{instance_id}"
    assert client.delete(url, headers=BEARER | headers).status_code == status
    assert client.get(url, headers=BEARER).is_success == (status == 403)


@pytest.mark.parametrize("path", ["/", "/docs", "/api/v1/health", "/api/v1/runs"])
def test_pages_data_and_refusals_carry_the_security_headers(guarded, path):
    headers = guarded.get(f"http://plant.test{path}").headers
    assert headers["content-security-policy"].startswith("default-src 'self';")
    assert "frame-ancestors 'none'" in headers["content-security-policy"]
    assert headers["x-content-type-options"] == "nosniff"
    assert headers["cache-control"] in ("no-store", "no-cache")
