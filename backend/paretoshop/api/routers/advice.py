"""Questions about one schedule: why a job is late, what a new order can be promised, the load."""

from fastapi import APIRouter

from paretoshop.advice.delivery import Delivery, quote_delivery
from paretoshop.advice.load import Load, load_of
from paretoshop.advice.why import Explanation, explain
from paretoshop.api.advice_schemas import (
    AcceptedOrder,
    DeliveryReply,
    DeliveryRequest,
    JobQuestion,
    LoadRequest,
    ProtectRequest,
)
from paretoshop.api.bodies import CheckedRoute
from paretoshop.api.chosen_schedules import chosen_plan
from paretoshop.api.dependencies import ServicesDep, StoreDep
from paretoshop.api.heavy.route import heavy
from paretoshop.api.schedule_detail import schedule_detail
from paretoshop.api.schemas import Run
from paretoshop.model.objectives import suggest_objectives
from paretoshop.model.schedule import build_schedule
from paretoshop.runs.replanning import StoredPlan, loose_steps, submit_order, submit_protection
from paretoshop.store.store import Store

router = APIRouter(prefix="/runs/{run_id}", tags=["advice"], route_class=CheckedRoute)


@router.post("/why")
@heavy
def explain_job(run_id: str, question: JobQuestion, store: StoreDep) -> Explanation:
    """What held a job until its completion. Nothing is stored."""
    plan = chosen_plan(question, run_id, store)
    return explain(plan.instance, plan.sequences, question.job)


@router.post("/protect", status_code=202)
@heavy
def protect_job(run_id: str, request: ProtectRequest, services: ServicesDep) -> Run:
    """Start a run in whose every schedule this job is on time."""
    store = services.store
    plan = chosen_plan(request, run_id, store)
    return Run.of(submit_protection(store, services.workers, plan, request.job, request.options))


@router.post("/delivery")
@heavy
def quote_order(run_id: str, request: DeliveryRequest, store: StoreDep) -> DeliveryReply:
    """The earliest date found for a new order that keeps all promises. Nothing is stored."""
    delivery = _delivery(chosen_plan(request, run_id, store), request, store)
    shop, sequences = delivery.instance, delivery.sequences
    schedule = build_schedule(shop, sequences)
    detail = schedule_detail(shop, suggest_objectives(shop), sequences, schedule)
    return DeliveryReply(**dict(delivery.quote), schedule=detail)


@router.post("/delivery/accept", status_code=202)
@heavy
def accept_order(run_id: str, request: DeliveryRequest, services: ServicesDep) -> AcceptedOrder:
    """Replan with the order due on that date, and star the schedule that achieves it."""
    store = services.store
    plan = chosen_plan(request, run_id, store)
    delivery = _delivery(plan, request, store)
    run, star = submit_order(store, services.workers, plan, delivery, request.options)
    return AcceptedOrder(run=Run.of(run), star_id=star.id)


@router.post("/load")
@heavy
def read_load(run_id: str, request: LoadRequest, store: StoreDep) -> Load:
    """Work, changeovers, downtime and capacity by work centre and period. Nothing is stored."""
    plan = chosen_plan(request, run_id, store)
    return load_of(plan.instance, plan.sequences, request.period)


def _delivery(plan: StoredPlan, request: DeliveryRequest, store: Store) -> Delivery:
    loose = loose_steps(store, plan.run)
    return quote_delivery(
        plan.instance, plan.sequences, request.order, request.at, request.freeze, loose_steps=loose
    )
