"""The one plan that the shop works to."""

from fastapi import APIRouter

from paretoshop.api.bodies import CheckedRoute
from paretoshop.api.chosen_schedules import chosen_by
from paretoshop.api.dependencies import StoreDep
from paretoshop.api.heavy.route import heavy
from paretoshop.api.plan_schemas import PlanChoice, PlanInUseReply
from paretoshop.api.run_instances import instance_of
from paretoshop.model.schedule import evaluate

_DEFAULT_NAME = "Chosen plan"

router = APIRouter(prefix="/plan-in-use", tags=["replanning"], route_class=CheckedRoute)


@router.get("")
def read_plan_in_use(store: StoreDep) -> PlanInUseReply:
    return PlanInUseReply(plan=store.plan_in_use.get())


@router.put("")
@heavy
def mark_plan_in_use(choice: PlanChoice, store: StoreDep) -> PlanInUseReply:
    """Star the schedule, unless it has a star, and mark it in place of any other."""
    run, sequences, _, title = chosen_by(choice, choice.run_id, store)
    values = evaluate(instance_of(store, run), sequences, run.options["objectives"])
    name = choice.name or title or _DEFAULT_NAME
    return PlanInUseReply(plan=store.plan_in_use.mark(run.id, name, values, sequences))


@router.delete("", status_code=204)
def unmark_plan_in_use(store: StoreDep) -> None:
    """Its star stays."""
    store.plan_in_use.unmark()
