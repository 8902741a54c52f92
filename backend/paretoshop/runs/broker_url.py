"""Reading the broker's URL, in one way for the server, the workers and `paretoshop check`.

Kombu would split it at any `;`, fail on Redis's usual options, and verify no certificate. So kombu
is given the parts, and an address without the password, which it then cannot print.
"""

from typing import Annotated, Any, Literal
from urllib.parse import SplitResult, parse_qsl, unquote, urlsplit

from pydantic import BaseModel, BeforeValidator, DirectoryPath, Field, FilePath, ValidationError

from paretoshop.model.errors import InputError
from paretoshop.settings import PREFIX

Seconds = Annotated[float, Field(gt=0, le=3600)]


class SocketOptions(BaseModel):
    # Bounded, so that a frozen Redis holds up neither the reaper nor a worker's exit.
    socket_timeout: Seconds = 2
    socket_connect_timeout: Seconds = 2
    socket_keepalive: bool | None = None
    health_check_interval: Annotated[int, Field(ge=0)] | None = None
    client_name: str | None = None


class TlsOptions(BaseModel):
    ssl_cert_reqs: Annotated[
        Literal["required", "optional", "none"],
        BeforeValidator(lambda text: text.lower().removeprefix("cert_")),  # as Celery writes them
    ] = "required"
    ssl_check_hostname: bool = True
    ssl_ca_certs: FilePath | None = None
    ssl_ca_path: DirectoryPath | None = None
    ssl_ca_data: str | None = None
    ssl_certfile: FilePath | None = None
    ssl_keyfile: FilePath | None = None
    ssl_password: str | None = None
    ssl_ciphers: str | None = None


def celery_settings(url: str) -> dict[str, Any]:
    """Celery's settings for a `redis://` or `rediss://` URL.

    Raises `InputError`, which repeats nothing of the URL: any part may be a misplaced password.
    """
    parts = urlsplit(url)
    server = parts.netloc.rpartition("@")[2]
    database = parts.path.strip("/") or "0"
    if not _names_one_server(parts) or not database.isdecimal():
        raise _refusal("should name one server and a database's number, as in redis://host:6379/0")
    given = dict(parse_qsl(parts.query, keep_blank_values=True))
    has_tls = parts.scheme == "rediss"
    known = [*SocketOptions.model_fields, *(TlsOptions.model_fields if has_tls else ())]
    if not set(given) <= set(known):
        raise _refusal(f"the options of {parts.scheme}:// are {', '.join(known)}")
    address = f"{parts.scheme}://{server}/{database}"
    return {
        # Unlike `broker_url`, these two do not give way to a stray CELERY_BROKER_URL.
        "broker_read_url": address,
        "broker_write_url": address,
        "broker_user": unquote(parts.username or "") or None,
        "broker_password": unquote(parts.password or "") or None,
        "broker_transport_options": _checked(SocketOptions, given),
        "broker_use_ssl": has_tls and _checked(TlsOptions, given),
    }


def _names_one_server(parts: SplitResult) -> bool:
    try:
        return b";" not in (parts.hostname or "").encode("idna") and parts.port != 0
    except ValueError:  # no host's name, or no port's number
        return False


def _checked(options: type[BaseModel], given: dict[str, str]) -> dict[str, Any]:
    try:
        return options.model_validate(given).model_dump(mode="json", exclude_none=True)
    except ValidationError as error:
        fault = error.errors()[0]
        raise _refusal(f"{fault['loc'][0]}: {fault['msg'].lower()}") from None


def _refusal(fault: str) -> InputError:
    return InputError(f"{PREFIX}BROKER_URL: {fault}")
