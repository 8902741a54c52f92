"""The server's settings, read from `PARETOSHOP_*` environment variables."""

import os
import re
from ipaddress import IPv4Network, IPv6Network, ip_network
from pathlib import Path
from typing import Annotated, Self
from urllib.parse import urlsplit

from platformdirs import user_data_path
from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    ValidationError,
    ValidationInfo,
    field_validator,
)
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict
from sqlalchemy import URL, make_url
from sqlalchemy.exc import ArgumentError

from paretoshop.model.errors import InputError, describe_errors

PREFIX = "PARETOSHOP_"
MAX_WORKERS = 256  # of one command
TOKEN_ADVICE = "`openssl rand -hex 24` makes a good one"

Network = IPv4Network | IPv6Network
LOOPBACK = (ip_network("127.0.0.0/8"), ip_network("::1"))

_ESCAPES = "in the user and the password, write @ / ? # [ ] as %40 %2F %3F %23 %5B %5D"
_MIN_TOKEN_LENGTH = 16
_MIN_TOKEN_VARIETY = 5  # different characters
_PLACEHOLDER = re.compile(
    r"(change|replace).?(me|this)|your.?(secret|token)|placeholder|example|password", re.IGNORECASE
)


def _checked_token(token: str) -> str:
    if not re.fullmatch(r"[!-~]+", token):
        fault = "should have only ASCII letters, digits and punctuation"
    elif len(token) < _MIN_TOKEN_LENGTH:
        fault = f"should have at least {_MIN_TOKEN_LENGTH} characters"
    elif _PLACEHOLDER.search(token) or len(set(token)) < _MIN_TOKEN_VARIETY:
        fault = "looks like a placeholder"
    else:
        return token
    raise ValueError(f"{fault}. {TOKEN_ADVICE}")


def _checked_url(text: str) -> str:
    """Drivers hide a password that they recognise, and would print one that is out of place."""
    try:
        url, parts = make_url(text), urlsplit(text)
    except (ArgumentError, ValueError):
        shape = "scheme://user:password@host:port/name"
        raise ValueError(f"should look like {shape}; {_ESCAPES}") from None
    if parts.netloc and text.count("@") > min(1, parts.netloc.count("@")):
        raise ValueError(_ESCAPES)
    if "password" in url.query:
        raise ValueError("should have its password before the host, as in user:password@host")
    return text


def _networks(value: object) -> object:
    """Addresses and networks, from text with commas between them."""
    if not isinstance(value, str):
        return value
    return tuple(ip_network(each, strict=False) for each in value.replace(",", " ").split())


Networks = Annotated[tuple[Network, ...], NoDecode, BeforeValidator(_networks)]
Token = Annotated[str, AfterValidator(_checked_token)]
ServiceUrl = Annotated[str, AfterValidator(_checked_url)]


def _default_workers() -> int:
    # Two, so that a long run never blocks a short one; few, as each holds its own kernels.
    return min(max(os.cpu_count() or 1, 2), 4)


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix=PREFIX, env_ignore_empty=True, frozen=True)

    data_dir: Path = Field(default_factory=lambda: user_data_path("paretoshop", appauthor=False))
    database_url: ServiceUrl | None = Field(None, repr=False)
    broker_url: ServiceUrl | None = Field(None, repr=False)
    workers: int = Field(default_factory=_default_workers, ge=1, le=MAX_WORKERS)
    lease_seconds: float = Field(15, ge=1, le=3600)
    token: Token | None = Field(None, repr=False)
    proxies: Networks = LOOPBACK

    @field_validator("broker_url")
    @classmethod
    def _check_broker(cls, url: str | None, info: ValidationInfo) -> str | None:
        if url and not url.startswith(("redis://", "rediss://")):
            raise ValueError("should start with redis:// or rediss://")
        if url and info.data.get("database_url", "faulty") is None:
            raise ValueError(f"needs {PREFIX}DATABASE_URL, a database that the workers share")
        return url

    @classmethod
    def from_environment(cls) -> Self:
        """Raises `InputError`, which names each faulty variable."""
        try:
            return cls()
        except ValidationError as error:
            errors = [{**e, "loc": (f"{PREFIX}{e['loc'][0]}".upper(),)} for e in error.errors()]
            raise InputError(*describe_errors(errors)) from None

    def locate_database(self) -> str:
        """The database's URL. By default it is a file in the data folder, which is created."""
        if self.database_url:
            return self.database_url
        folder = self.data_dir.expanduser().absolute()
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"{PREFIX}DATA_DIR: cannot use {folder}: {error.strerror}") from None
        return URL.create("sqlite", database=str(folder / "paretoshop.db")).render_as_string()
