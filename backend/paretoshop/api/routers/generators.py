"""The papers' instance generators."""

from typing import Annotated, Any

from fastapi import APIRouter, Body

from paretoshop.api.bodies import CheckedRoute
from paretoshop.api.dependencies import StoreDep
from paretoshop.api.heavy.route import heavy
from paretoshop.api.routers.instances import create_instance
from paretoshop.api.schemas import GeneratorInfo, InstanceDetail
from paretoshop.formats.generators.registry import GENERATORS, generate
from paretoshop.store.records import NotFoundError

router = APIRouter(prefix="/generators", tags=["instances"], route_class=CheckedRoute)


@router.get("")
def list_generators() -> list[GeneratorInfo]:
    return [
        GeneratorInfo(
            name=generator.name,
            label=generator.label,
            description=generator.description,
            objectives=list(generator.objectives),
            lexicographic=generator.lexicographic,
            parameters=generator.model_json_schema(),
            classes={name: dict(params) for name, params in generator.classes.items()},
            replicates=generator.replicates,
        )
        for generator in GENERATORS.values()
    ]


@router.post("/{name}", status_code=201)
@heavy
def generate_instance(
    name: str, params: Annotated[dict[str, Any], Body()], store: StoreDep
) -> InstanceDetail:
    """Make an instance. The body holds the generator's parameters; `{}` takes the defaults."""
    if name not in GENERATORS:
        raise NotFoundError.of("generator", name)
    return create_instance(generate(name, **params), store)
