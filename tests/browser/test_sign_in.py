"""A server with a token, behind nginx."""

import pytest
from playwright.sync_api import expect

from tests.browser.app import LONG, App
from tests.support.nginx import Nginx
from tests.support.server import TOKEN, running_server


@pytest.fixture(scope="module")
def guarded(browser, tmp_path_factory):
    settings = {"PARETOSHOP_TOKEN": TOKEN, "PARETOSHOP_WORKERS": "1"}
    with running_server(tmp_path_factory.mktemp("guarded"), settings) as server:
        yield server
    assert TOKEN not in server.log


@pytest.fixture
def app(browser, guarded):
    with (
        Nginx(guarded.port) as nginx,
        browser.new_context(base_url=nginx.url, ignore_https_errors=True) as tab,
    ):
        app = App(tab.new_page(), guarded, nginx.url)
        yield app
    assert app.faults == []


def sign_in(app, token=TOKEN):
    app.page.get_by_label("Token").fill(token)
    app.button("Sign in").click()


def test_one_sign_in_serves_streams_and_downloads_until_signing_out(app):
    app.page.goto("/")
    sign_in(app)
    expect(app.button("Sign out")).to_be_visible()
    [cookie] = app.page.context.cookies()
    assert (cookie["httpOnly"], cookie["secure"], cookie["sameSite"]) == (True, True, "Strict")
    assert app.page.evaluate("localStorage.length + sessionStorage.length") == 0

    app.open_benchmark("20 jobs × 10 machines")
    app.run(LONG)
    app.stop()
    assert len(app.download("Front CSV")) == len(app.stored_front())

    app.button("Sign out").click()
    expect(app.page.get_by_role("heading", name="Sign in")).to_be_visible()
    assert app.page.context.cookies() == []


@pytest.mark.parametrize("token", ["not-the-right-one", "пароль"])
def test_a_shared_link_opens_once_the_token_is_right(app, token):
    app.allow_error("401")
    instance = app.server.api.post("/examples/ta001").json()
    app.page.goto(f"/instances/{instance['id']}")
    sign_in(app, token)
    expect(app.page.get_by_role("alert")).to_contain_text("not this server’s token")
    sign_in(app, f" {TOKEN} ")
    expect(app.page.get_by_role("heading", name="ta001")).to_be_visible()


def test_a_session_that_has_ended_asks_again(app):
    app.allow_error("401")
    app.page.goto("/")
    sign_in(app)
    expect(app.button("Open")).to_be_visible()
    app.page.context.clear_cookies()
    app.button("Open").click()
    sign_in(app)
    app.button("Open").click()
    expect(app.button("Run")).to_be_visible()


def test_the_api_docs_can_authorise(app):
    page = app.page
    page.goto("/docs")
    app.button("Authorize").click()
    page.locator(".modal-ux input").fill(TOKEN)
    page.locator(".modal-ux .authorize").click()
    page.locator(".modal-ux .btn-done").click()
    page.get_by_text("List Objectives").click()
    app.button("Try it out").click()
    with page.expect_response("**/objectives*") as reply:
        app.button("Execute").click()
    assert reply.value.status == 200
