"""Putting the app together."""

from collections.abc import Iterable
from pathlib import Path

from fastapi import Depends, FastAPI
from fastapi.middleware.gzip import GZipMiddleware
from fastapi_offline import FastAPIOffline

from paretoshop import __version__
from paretoshop.api.access.credentials import Credentials
from paretoshop.api.access.gate import Gate, describe_token
from paretoshop.api.access.headers import SecurityHeaders
from paretoshop.api.access.proxies import ForwardedHeaders
from paretoshop.api.dependencies import Services, refuse_repeated_parameters
from paretoshop.api.docs import SWAGGER_FILES, add_docs
from paretoshop.api.errors import add_error_handlers, describe_refusals
from paretoshop.api.feeds import Feeds
from paretoshop.api.heavy.turns import Turns
from paretoshop.api.page import BUILT_PAGE, add_page
from paretoshop.api.routers import (
    advice,
    calendar,
    catalogue,
    choices,
    comparisons,
    costs,
    fronts,
    generators,
    imports,
    instance_files,
    instances,
    mappings,
    plan_in_use,
    replans,
    runs,
    schedules,
    session,
    stars,
    studies,
    study_results,
)
from paretoshop.api.schemas import Problem
from paretoshop.api.stream_limit import StreamLimit
from paretoshop.runs.submission import Workers
from paretoshop.settings import LOOPBACK, Network
from paretoshop.store.store import Store


def create_app(
    store: Store,
    workers: Workers,
    page: Path = BUILT_PAGE,
    token: str | None = None,
    proxies: Iterable[Network] = LOOPBACK,
) -> FastAPI:
    """The API and the page, on a migrated store. Without a token, for loopback only."""
    credentials = None if token is None else Credentials(token, store.sessions)
    app = create_routes()
    app.state.services = Services(store, workers, Feeds(store), Turns(store), credentials)
    app.add_middleware(GZipMiddleware, minimum_size=4096, compresslevel=1)
    app.add_middleware(StreamLimit)
    app.add_middleware(Gate, credentials)
    app.add_middleware(ForwardedHeaders, proxies)
    app.add_middleware(SecurityHeaders)  # the last one added is the first to see a request
    add_error_handlers(app)
    add_docs(app)
    add_page(app, page)
    return app


def create_routes() -> FastAPI:
    """The routes alone, which is enough to describe them."""
    app = FastAPIOffline(
        title="ParetoShop",
        version=__version__,
        docs_url=None,
        redoc_url=None,
        static_url=SWAGGER_FILES,
        generate_unique_id_function=lambda route: route.name,
        responses={"4XX": {"model": Problem, "description": "The request was refused."}},
    )
    for resource in (
        catalogue,
        imports,
        instances,
        instance_files,
        calendar,
        mappings,
        generators,
        runs,
        fronts,
        schedules,
        choices,
        stars,
        replans,
        plan_in_use,
        advice,
        costs,
        comparisons,
        studies,
        study_results,
        session,
    ):
        app.include_router(
            resource.router, prefix="/api/v1", dependencies=[Depends(refuse_repeated_parameters)]
        )
    describe = app.openapi
    app.openapi = lambda: describe_token(describe_refusals(describe()))  # type: ignore[method-assign]
    return app
