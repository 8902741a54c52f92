"""Schedules that the user has named. They outlast the search, which drops what it displaces."""

from datetime import datetime

from fastapi import APIRouter
from pydantic import BaseModel, ConfigDict

from paretoshop.api.bodies import CheckedRoute
from paretoshop.api.dependencies import StoreDep
from paretoshop.api.heavy.route import heavy
from paretoshop.api.run_instances import instance_of
from paretoshop.api.schedule_schemas import OwnSchedule
from paretoshop.api.schemas import Number
from paretoshop.model.instance import Name
from paretoshop.model.schedule import evaluate

router = APIRouter(prefix="/runs/{run_id}/stars", tags=["stars"], route_class=CheckedRoute)


class StarName(BaseModel):
    model_config = ConfigDict(extra="forbid")

    name: Name


class NewStar(OwnSchedule, StarName):
    """Any order of the jobs, on the front or not."""


class Star(BaseModel):
    model_config = ConfigDict(from_attributes=True)

    id: str
    created_at: datetime
    name: str
    values: list[Number]


class Stars(BaseModel):
    stars: list[Star]


@router.post("", status_code=201)
@heavy
def add_star(run_id: str, star: NewStar, store: StoreDep) -> Star:
    run = store.runs.get(run_id)
    values = evaluate(instance_of(store, run), star.sequences, run.options["objectives"])
    return Star.model_validate(store.stars.add(run_id, star.name, values, star.sequences))


@router.get("")
def list_stars(run_id: str, store: StoreDep) -> Stars:
    """Oldest first."""
    return Stars(stars=store.stars.of_run(run_id))


@router.patch("/{star_id}")
def rename_star(run_id: str, star_id: str, star: StarName, store: StoreDep) -> Star:
    return Star.model_validate(store.stars.rename(run_id, star_id, star.name))


@router.delete("/{star_id}", status_code=204)
def delete_star(run_id: str, star_id: str, store: StoreDep) -> None:
    store.stars.delete(run_id, star_id)
