"""Guessing the token is slow, and shuts out as few others as can be."""

from ipaddress import ip_network

import pytest
from fastapi.testclient import TestClient

from paretoshop.api.access import throttle
from paretoshop.api.access.throttle import MAX_GUESSES, WINDOW_SECONDS, Throttle
from paretoshop.api.app import create_app
from paretoshop.model.errors import InputError
from paretoshop.settings import Settings
from tests.support.server import TOKEN

STRANGER, PLANNER, PROXY = "192.0.2.1", "192.0.2.2", "198.51.100.7"


@pytest.fixture
def client_at(store, workers):
    app = create_app(store, workers, token=TOKEN, proxies=[ip_network("198.51.100.0/24")])

    def connect(address, forwarded_for=None):
        headers = {"X-Forwarded-For": forwarded_for} if forwarded_for else {}
        url = "http://plant.test/api/v1"
        return TestClient(app, base_url=url, client=(address, 1), headers=headers)

    return connect


def show(client, token, path="/runs", method="GET"):
    return client.request(method, path, headers={"Authorization": f"Bearer {token}"})


def use_up_guesses(client, path="/runs"):
    for number in range(MAX_GUESSES):
        assert show(client, f"guess-{number}", path).status_code != 429


@pytest.mark.parametrize("path", ["/runs", "/session"])
def test_after_too_many_guesses_no_answer_tells_right_from_wrong(client_at, path):
    stranger = client_at(STRANGER)
    use_up_guesses(stranger, path)
    for reply in (show(stranger, "another", path), show(stranger, TOKEN, path)):
        assert reply.status_code == 429
        assert 0 < int(reply.headers["retry-after"]) <= WINDOW_SECONDS
        assert "too many wrong tokens" in reply.json()["detail"]
    assert show(client_at(PLANNER), TOKEN).is_success


def test_who_is_signed_in_works_on_at_a_guessers_address(client_at):
    planner = client_at(STRANGER)
    show(planner, TOKEN, "/session", "POST")
    use_up_guesses(client_at(STRANGER))
    assert planner.get("/runs").is_success


def test_a_script_with_an_old_token_shuts_nobody_out(client_at):
    client = client_at(PLANNER)
    assert {show(client, "old").status_code for _ in range(2 * MAX_GUESSES)} == {401}
    assert show(client, TOKEN).is_success


def test_a_proxy_tells_its_clients_apart(client_at):
    use_up_guesses(client_at(PROXY, f"{PLANNER}, {STRANGER}"))  # the proxy adds the last
    assert show(client_at(PROXY, STRANGER), TOKEN).status_code == 429
    assert show(client_at(PROXY, PLANNER), TOKEN).is_success


def test_only_a_proxy_can_name_another_address(client_at):
    use_up_guesses(client_at(STRANGER, PLANNER))
    assert show(client_at(STRANGER, "192.0.2.3"), TOKEN).status_code == 429
    assert show(client_at(PLANNER), TOKEN).is_success


def test_anyone_can_name_the_scheme(client_at):
    client = client_at(PLANNER)
    client.headers["X-Forwarded-Proto"] = "https"
    assert "; Secure" in show(client, TOKEN, "/session", "POST").headers["set-cookie"]


def exhausted(address):
    """A throttle that has had a guess each second, from time 0."""
    guesses = Throttle()
    for second in range(MAX_GUESSES):
        guesses.count(address, str(second), second)
    return guesses


def test_the_wait_ends_when_the_first_guess_is_old():
    guesses = exhausted(STRANGER)
    assert guesses.seconds_to_wait(STRANGER, WINDOW_SECONDS - 5) == 5
    assert guesses.seconds_to_wait(STRANGER, WINDOW_SECONDS) == 0
    guesses.count(STRANGER, "next", WINDOW_SECONDS)
    assert guesses.seconds_to_wait(STRANGER, WINDOW_SECONDS) == 1


@pytest.mark.parametrize(
    ("address", "same", "other"),
    [
        ("2001:db8::1", "2001:db8::2", "2001:db8:0:1::1"),
        (f"::ffff:{STRANGER}", STRANGER, f"::ffff:{PLANNER}"),
        ("no address", "nor this", PLANNER),
    ],
)
def test_which_addresses_are_one_client(address, same, other):
    guesses = exhausted(address)
    assert guesses.seconds_to_wait(same, MAX_GUESSES)
    assert not guesses.seconds_to_wait(other, MAX_GUESSES)


def test_beyond_its_size_it_forgets_the_client_longest_silent(monkeypatch):
    monkeypatch.setattr(throttle, "MAX_CLIENTS", 2)
    guesses = exhausted(STRANGER)
    guesses.count(PLANNER, "typo", MAX_GUESSES)
    assert guesses.seconds_to_wait(STRANGER, MAX_GUESSES)
    guesses.count(PROXY, "typo", MAX_GUESSES)
    assert not guesses.seconds_to_wait(STRANGER, MAX_GUESSES)


def test_the_setting_lists_addresses_and_networks(monkeypatch):
    monkeypatch.setenv("PARETOSHOP_PROXIES", f"{PROXY}, 2001:db8::/32")
    assert Settings.from_environment().proxies == (ip_network(PROXY), ip_network("2001:db8::/32"))
    monkeypatch.setenv("PARETOSHOP_PROXIES", "proxy.internal")
    with pytest.raises(InputError, match=r"PARETOSHOP_PROXIES: 'proxy\.internal'"):
        Settings.from_environment()
