"""What this server offers: its health, its algorithms and its objectives."""

from typing import Annotated

from fastapi import APIRouter, Query

from paretoshop import __version__
from paretoshop.algorithms.registry import ALGORITHMS, misfit
from paretoshop.api.dependencies import ServicesDep, StoreDep
from paretoshop.api.heavy.route import BoundedRoute, heavy
from paretoshop.api.schemas import AlgorithmInfo, Health, ObjectiveInfo
from paretoshop.model.errors import InputError
from paretoshop.model.objectives import OBJECTIVES, find_objectives

router = APIRouter(tags=["catalogue"], route_class=BoundedRoute)

Misfits = Annotated[bool, Query(description="Also list what does not apply, with the reason.")]


@router.get("/health")
async def read_health(services: ServicesDep) -> Health:
    """Answers once runs are accepted."""
    compiling = services.workers.compiling
    compiled = services.workers.compiled if compiling else 1
    return Health(status="ok", version=__version__, compiling=compiling, compiled=compiled)


@router.get("/algorithms")
@heavy
def list_algorithms(
    store: StoreDep,
    instance_id: str | None = None,
    objectives: Annotated[str, Query(description="Names, with commas between them.")] = "",
    misfits: Misfits = False,
) -> list[AlgorithmInfo]:
    """Every algorithm, or those that apply to an instance and, if given, to its objectives."""
    instance = None if instance_id is None else store.instances.load(instance_id)
    names = objectives.replace(",", " ").split()
    if names and instance is None:
        raise InputError("objectives: needs an instance_id")
    chosen = find_objectives(names, instance) if instance and names else ()
    entries = (
        AlgorithmInfo(
            name=algorithm.name,
            label=algorithm.label,
            description=algorithm.description,
            kind=algorithm.kind,
            migrates=algorithm.migrates,
            parameters=algorithm.Params.model_json_schema(),
            misfit=misfit(algorithm.name, instance, chosen) if instance else None,
        )
        for algorithm in ALGORITHMS.values()
    )
    return [entry for entry in entries if misfits or entry.misfit is None]


@router.get("/objectives")
@heavy
def list_objectives(
    store: StoreDep, instance_id: str | None = None, misfits: Misfits = False
) -> list[ObjectiveInfo]:
    """Every objective, or those that an instance has the data for."""
    instance = None if instance_id is None else store.instances.load(instance_id)
    entries = (
        ObjectiveInfo(
            name=objective.name,
            label=objective.label,
            description=objective.description,
            is_time=objective.is_time,
            misfit=objective.misfit(instance) if instance else None,
        )
        for objective in OBJECTIVES.values()
    )
    return [entry for entry in entries if misfits or entry.misfit is None]
