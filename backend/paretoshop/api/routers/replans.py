"""From a schedule to the next run: a replan, or pins."""

from fastapi import APIRouter

from paretoshop.algorithms.options import settle
from paretoshop.api.bodies import CheckedRoute
from paretoshop.api.chosen_schedules import chosen_plan
from paretoshop.api.dependencies import ServicesDep, StoreDep
from paretoshop.api.heavy.route import heavy
from paretoshop.api.plan_schemas import (
    Origin,
    PinRequest,
    ReplanPreview,
    ReplanRequest,
)
from paretoshop.api.schemas import Run
from paretoshop.replanning.update import Update, update_plan
from paretoshop.runs.replanning import StoredPlan, loose_steps, submit_pins, submit_replan
from paretoshop.store.store import Store

router = APIRouter(prefix="/runs/{run_id}", tags=["replanning"], route_class=CheckedRoute)


@router.post("/replan/preview")
@heavy
def preview_replan(run_id: str, request: ReplanRequest, store: StoreDep) -> ReplanPreview:
    """What is done, running, frozen, new, gone and changed. Nothing is stored."""
    update = _update(chosen_plan(request, run_id, store), request, store)
    return ReplanPreview(
        summary=update.summary,
        objectives=settle(update.instance, request.options).objectives,
        operations=update.operations,
    )


@router.post("/replan", status_code=202)
@heavy
def start_replan(run_id: str, request: ReplanRequest, services: ServicesDep) -> Run:
    """Store what is left to do as a new instance, and start a run on it."""
    store = services.store
    plan = chosen_plan(request, run_id, store)
    update = _update(plan, request, store)
    return Run.of(submit_replan(store, services.workers, plan, update, request.options))


@router.post("/pin", status_code=202)
@heavy
def pin_operations(run_id: str, request: PinRequest, services: ServicesDep) -> Run:
    """Store an instance in which these operations cannot move, and start a run on it."""
    store = services.store
    plan = chosen_plan(request, run_id, store)
    return Run.of(submit_pins(store, services.workers, plan, request.pinned, request.options))


@router.get("/origin")
@heavy
def read_origin(run_id: str, store: StoreDep) -> Origin:
    return Origin.model_validate(store.origins.of_run(store.runs.get(run_id)))


def _update(plan: StoredPlan, request: ReplanRequest, store: Store) -> Update:
    export_id = request.export_id
    return update_plan(
        plan.instance,
        plan.sequences,
        request.at,
        request.freeze,
        changes=request,
        export=request.export if export_id is None else store.instances.load(export_id),
        name=request.name,
        loose_steps=loose_steps(store, plan.run),
    )
