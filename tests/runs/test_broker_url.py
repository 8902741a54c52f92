"""The server, a worker and `paretoshop check` take the broker's URL in the same way."""

import pytest
from click.testing import CliRunner

from paretoshop.cli import main
from paretoshop.runs.celery_pool import QUEUE, CeleryPool
from tests.support.certificates import issue_certificate
from tests.support.server import Command, free_port
from tests.support.services import Redis
from tests.support.waiting import wait_for

PASSWORD = "Sek;ret@/%41"


@pytest.fixture(scope="module")
def certificate(tmp_path_factory):
    return issue_certificate(tmp_path_factory.mktemp("ours"))


@pytest.fixture(scope="module")
def redis(certificate):
    with Redis(PASSWORD, certificate) as redis:
        yield redis


@pytest.fixture
def settings(tmp_path):
    database = {"PARETOSHOP_DATABASE_URL": f"sqlite:///{tmp_path}/db"}
    return lambda url: database | {"PARETOSHOP_BROKER_URL": url}


@pytest.fixture
def invoke(settings):
    def run(url, *arguments):
        result = CliRunner().invoke(main, arguments, env=settings(url), catch_exceptions=False)
        assert "Sek" not in result.output
        return result

    return run


@pytest.fixture
def start_worker(settings, tmp_path):
    workers = []

    def start(url):
        workers.append(Command(tmp_path, ["worker", "--concurrency", "1"], settings(url)))
        workers[-1].start()
        return workers[-1]

    yield start
    for worker in workers:
        worker.stop()
        assert "Sek" not in worker.log
        assert "Traceback" not in worker.log


def assert_refused(invoke, url, words):
    result = invoke(url, "check")
    assert result.exit_code == 1
    assert words in result.output
    with pytest.raises(ConnectionError, match=words):
        CeleryPool(url).keep_calling(1)


def test_all_three_take_an_odd_password_options_and_a_private_authority(
    redis, certificate, invoke, start_worker
):
    url = f"{redis.url}?socket_timeout=5&ssl_ca_certs={certificate.authority}"
    assert invoke(url, "check").exit_code == 0
    CeleryPool(url).keep_calling(1)
    with redis.client() as client:
        assert client.llen(QUEUE) == 1
        start_worker(url)
        wait_for(lambda: not client.llen(QUEUE))


def test_none_trusts_an_unknown_authority(redis, invoke, start_worker):
    assert_refused(invoke, redis.url, "certificate verify failed")
    worker = start_worker(redis.url)
    wait_for(lambda: "certificate verify failed" in worker.log)


def test_a_certificate_for_another_host_is_refused_unless_names_are_waived(invoke, tmp_path):
    certificate = issue_certificate(tmp_path, "DNS:other.test")
    with Redis(certificate=certificate) as redis:
        url = f"{redis.url}?ssl_ca_certs={certificate.authority}"
        assert_refused(invoke, url, "mismatch")
        assert invoke(f"{url}&ssl_check_hostname=false", "check").exit_code == 0


@pytest.mark.parametrize("spelling", ["none", "CERT_NONE"])
def test_verifying_can_be_turned_off(redis, invoke, spelling):
    assert invoke(f"{redis.url}?ssl_cert_reqs={spelling}", "check").exit_code == 0


def test_a_wrong_password_is_named_and_not_shown(redis, invoke):
    url = redis.url.replace("Sek;ret", "Sek;ond") + "?ssl_cert_reqs=none"
    assert_refused(invoke, url, "invalid username-password pair")


@pytest.mark.parametrize("command", [["check"], ["worker"], ["serve", "--port", "0"]])
@pytest.mark.parametrize(
    ("url", "words"),
    [
        ("redis://:Sek;ret@{server}/0?Sekret=1", "the options of redis:// are socket_timeout"),
        ("redis://:Sekret@{server}/0?ssl_cert_reqs=none", "the options of redis:// are"),
        ("redis://:Sekret@{server}/0?socket_timeout=Sekret", "socket_timeout: input should be"),
        ("rediss://:Sekret@{server}/0?ssl_ca_certs=Sekret.pem", "ssl_ca_certs: path does not"),
        ("redis://:Sekret@{server}/Sekret", "a database's number"),
        ("redis://{server}/0;redis://{server}/1", "one server"),
        ("redis://:Sekret@{server}00000/0", "one server"),
        ("redis://:Sek[ret@{server}/0", "%5B"),
        ("redis://:Sek#ret@{server}/0", "%23"),
        ("redis://:Sekret", "should look like"),
    ],
)
def test_each_command_refuses_a_faulty_url_alike(invoke, command, url, words):
    result = invoke(url.format(server=f"127.0.0.1:{free_port()}"), *command)
    assert result.exit_code == 2
    assert "PARETOSHOP_BROKER_URL: " in result.output
    assert words in result.output
