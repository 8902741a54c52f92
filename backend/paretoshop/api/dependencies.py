"""What routes are given: the app's services, and common parameters."""

from collections import Counter
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Query, Request

from paretoshop.api.access.credentials import Credentials
from paretoshop.api.feeds import Feeds
from paretoshop.api.heavy.turns import Turns
from paretoshop.model.errors import InputError, quoted
from paretoshop.model.limits import MAX_PAGE_SIZE
from paretoshop.runs.submission import Workers
from paretoshop.store.store import Store

_LISTS = ("machine", "column")  # of names, which may hold commas and so are given one by one


@dataclass(frozen=True)
class Services:
    store: Store
    workers: Workers
    feeds: Feeds
    turns: Turns
    credentials: Credentials | None  # None on a server without a token


async def refuse_repeated_parameters(request: Request) -> None:
    """Many clients send a list as `?runs=a&runs=b`, of which FastAPI would keep only the last."""
    counts = Counter(name for name, _ in request.query_params.multi_items())
    if repeated := [name for name, count in counts.items() if count > 1 and name not in _LISTS]:
        raise InputError(
            f"the query has {quoted(repeated[0])} more than once; a list is written with commas"
        )


async def _services(request: Request) -> Services:
    services: Services = request.app.state.services
    return services


async def _store(request: Request) -> Store:
    return (await _services(request)).store


ServicesDep = Annotated[Services, Depends(_services)]
StoreDep = Annotated[Store, Depends(_store)]
Limit = Annotated[int, Query(ge=1, le=MAX_PAGE_SIZE, description="The most items to give.")]
Offset = Annotated[int, Query(ge=0, le=10**9, description="How many items to skip.")]
