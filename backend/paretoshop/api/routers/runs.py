"""Runs: starting, watching, stopping and deleting them."""

from typing import Annotated

from fastapi import APIRouter, Header
from fastapi.concurrency import run_in_threadpool

from paretoshop.algorithms.options import SolveOptions
from paretoshop.api.bodies import CheckedRoute
from paretoshop.api.dependencies import Limit, Offset, ServicesDep, StoreDep
from paretoshop.api.event_stream import DESCRIPTION, EventStream
from paretoshop.api.heavy.route import heavy
from paretoshop.api.schemas import (
    Baselines,
    Front,
    Page,
    QueuePlace,
    Run,
    RunEnd,
    RunProgress,
    RunRequest,
)
from paretoshop.runs.submission import submit_run

router = APIRouter(prefix="/runs", tags=["runs"], route_class=CheckedRoute)


@router.post("", status_code=202)
@heavy
def create_run(request: RunRequest, services: ServicesDep) -> Run:
    given = request.model_dump(include=set(SolveOptions.model_fields), exclude_unset=True)
    run = submit_run(
        services.store,
        services.workers,
        request.instance_id,
        SolveOptions(**given),
        request.islands,
        request.start_from,
    )
    return Run.of(run)


@router.get("")
def list_runs(
    store: StoreDep, instance_id: str | None = None, limit: Limit = 50, offset: Offset = 0
) -> Page[Run]:
    if instance_id is not None:
        store.instances.get(instance_id)
    records, total = store.runs.page(limit, offset, instance_id)
    return Page(items=[Run.of(record) for record in records], total=total)


@router.get("/{run_id}")
def read_run(run_id: str, store: StoreDep) -> Run:
    return Run.of(store.runs.get(run_id))


@router.get("/{run_id}/queue")
def read_queue_place(run_id: str, store: StoreDep) -> QueuePlace:
    return QueuePlace(ahead=store.queue.ahead_of(run_id), workers=store.leases.workers_alive())


@router.delete("/{run_id}", status_code=204)
def delete_run(run_id: str, store: StoreDep) -> None:
    """Delete a run, which stops it if it is running."""
    store.runs.delete(run_id)


@router.post("/{run_id}/cancel")
def cancel_run(run_id: str, store: StoreDep) -> Run:
    """Stop a run and keep its front. A running one takes a moment to become `cancelled`."""
    return Run.of(store.runs.cancel(run_id))


@router.get(
    "/{run_id}/events",
    response_class=EventStream,
    status_code=200,
    responses={200: {"model": Front | Baselines | RunProgress | RunEnd}},
    openapi_extra=DESCRIPTION,
)
async def stream_events(
    run_id: str, services: ServicesDep, last_event_id: Annotated[str | None, Header()] = None
) -> EventStream:
    """The events `front`, `baselines` and `progress` as they happen, and then `done`."""
    if not services.feeds.is_live(run_id):  # a crowd that joins a watched run costs no query
        await run_in_threadpool(services.store.runs.get, run_id)  # later is too late for a 404
    return EventStream(services.feeds.events(run_id, last_event_id))
