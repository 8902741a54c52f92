"""Help in choosing: a suggested schedule, the fate of one's own, and how the search went."""

import math
from operator import le
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Response
from pydantic import BaseModel, Field

from paretoshop.advice.costs import Costs
from paretoshop.advice.suggestion import Method, Preferences
from paretoshop.analysis.convergence import Evolution
from paretoshop.api.advice_schemas import Alternative, Suggestion
from paretoshop.api.bodies import CheckedRoute
from paretoshop.api.dependencies import StoreDep
from paretoshop.api.heavy.route import heavy
from paretoshop.api.run_schedules import run_schedule
from paretoshop.api.run_suggestions import run_suggestion
from paretoshop.api.schedule_schemas import OwnSchedule, ScheduleDetail
from paretoshop.api.schemas import FrontPoint, Number
from paretoshop.model.errors import InputError, quoted, unknown_name
from paretoshop.model.limits import MAX_NUMBER

Standing = Literal["better", "new", "equal", "worse"]

router = APIRouter(prefix="/runs/{run_id}", tags=["choices"], route_class=CheckedRoute)


class Trial(ScheduleDetail):
    """A schedule of the user's own, and where it lands."""

    standing: Standing = Field(
        description="Against the front: it beats a point, is a new trade-off, equals a point, "
        "or is beaten by one."
    )
    rivals: list[int] = Field(description="The ids of the points that this is said of.")


class CurvePoint(BaseModel):
    generation: int
    seconds: float
    evaluations: int
    hypervolume: float = Field(description="On a scale that spans the run's whole history.")
    best: list[float] = Field(description="The lowest value of each objective.")


class Curve(BaseModel):
    changes: list[int] = Field(description="Each generation in which the front changed.")
    points: list[CurvePoint] = Field(description="A sample of those, with the first and last.")


@router.get("/suggestion")
@heavy
def suggest_schedule(
    run_id: str,
    store: StoreDep,
    at_most: Annotated[str, Query(description="Limits, as in `makespan:480,tardy_jobs:2`.")] = "",
    importance: Annotated[str, Query(description="As in `makespan:3`; 1 by default.")] = "",
    method: Annotated[
        Method | None,
        Query(
            description="By default `costs` if they apply and no importance is given, or `worth`."
        ),
    ] = None,
) -> Suggestion:
    """The point to take, with its reason and up to three named alternatives."""
    run, points = store.fronts.values(run_id)
    objectives = run.options["objectives"]
    preferences = Preferences(
        method=method,
        at_most=_per_objective("at_most", at_most, objectives),
        importance=_per_objective("importance", importance, objectives),
        costs=Costs.model_validate(store.costs.get()),
    )
    advice = run_suggestion(store, run, points, preferences)
    _, baselines = store.fronts.baselines(run_id)
    return Suggestion(
        objectives=objectives,
        point=None if advice.point is None else FrontPoint.model_validate(advice.point),
        eligible=[point.id for point in advice.eligible],
        today=next((each.values for each in baselines if each.algorithm == "fifo"), None),
        method=advice.method,
        reason=advice.reason,
        cost=advice.cost,
        alternatives=[
            Alternative.model_validate(each, from_attributes=True) for each in advice.alternatives
        ],
        notes=advice.notes,
    )


@router.post("/evaluate", response_model=Trial)
@heavy
def evaluate_schedule(run_id: str, schedule: OwnSchedule, store: StoreDep) -> Response:
    """What if the jobs ran in this order? Nothing is stored."""
    run, points = store.fronts.values(run_id)
    timed = run_schedule(store, run, schedule.sequences)

    def covers(one: list[Number], other: list[Number]) -> bool:
        return one <= other if run.options["lexicographic"] else all(map(le, one, other))

    ours = timed.detail.values
    rivals: dict[Standing, list[int]] = {
        "equal": [point.id for point in points if point.values == ours],
        "worse": [point.id for point in points if covers(point.values, ours)],
        "better": [point.id for point in points if covers(ours, point.values)],
    }
    standing: Standing = next((name for name, ids in rivals.items() if ids), "new")
    trial = Trial(**dict(timed.detail), standing=standing, rivals=rivals.get(standing, []))
    return timed._replace(detail=trial).reply()


@router.get("/curve")
@heavy
def read_curve(run_id: str, store: StoreDep) -> Curve:
    """The front's quality as the search went on."""
    _, history = store.fronts.history(run_id)
    if not history:
        return Curve(changes=[], points=[])
    evolution = Evolution(history)
    return Curve(
        changes=[change.generation for change in evolution.changes],
        points=[
            CurvePoint(**change._asdict(), hypervolume=volume, best=best)
            for change, volume, best in evolution.curve()
        ],
    )


def _per_objective(option: str, text: str, objectives: list[str]) -> dict[str, float]:
    values: dict[str, float] = {}
    for entry in filter(None, text.split(",")):
        name, _, number = map(str.strip, entry.partition(":"))
        if name not in objectives:
            raise InputError(f"{option}: {unknown_name('objective', name, objectives)}")
        if name in values:
            raise InputError(f"{option}: {name} is listed more than once")
        try:
            values[name] = float(number)
        except ValueError:
            values[name] = math.nan
        if not 0 <= values[name] <= MAX_NUMBER**2:
            raise InputError(f"{option}: {name} needs a number from 0 up, not {quoted(number)}")
    return values
