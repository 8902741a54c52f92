"""Instances: from JSON or from a built-in example."""

from fastapi import APIRouter

from paretoshop.api.bodies import CheckedRoute
from paretoshop.api.dependencies import Limit, Offset, StoreDep
from paretoshop.api.heavy.route import heavy
from paretoshop.api.schemas import (
    ExampleInfo,
    InstanceDetail,
    InstanceSummary,
    Page,
)
from paretoshop.formats.examples import catalogue
from paretoshop.model.instance import Instance
from paretoshop.store.records import NotFoundError

router = APIRouter(tags=["instances"], route_class=CheckedRoute)


@router.post("/instances", status_code=201)
@heavy
def create_instance(instance: Instance, store: StoreDep) -> InstanceDetail:
    return InstanceDetail.of(store.instances.add(instance), instance)


@router.get("/instances")
def list_instances(store: StoreDep, limit: Limit = 50, offset: Offset = 0) -> Page[InstanceSummary]:
    records, total = store.instances.page(limit, offset)
    return Page(items=[InstanceSummary.model_validate(item) for item in records], total=total)


@router.get("/instances/{instance_id}")
@heavy
def read_instance(instance_id: str, store: StoreDep) -> InstanceDetail:
    record = store.instances.get(instance_id)
    return InstanceDetail.of(record, store.instances.load(instance_id))


@router.delete("/instances/{instance_id}", status_code=204)
def delete_instance(instance_id: str, store: StoreDep) -> None:
    """Delete an instance with all its runs."""
    store.instances.delete(instance_id)


@router.get("/examples")
def list_examples() -> list[ExampleInfo]:
    return [
        ExampleInfo(
            name=example.name,
            label=example.title,
            description=example.description,
            group=example.group,
            shop=example.shop,
            job_count=example.jobs,
            machine_count=example.machines,
        )
        for example in catalogue().values()
    ]


@router.post("/examples/{name}", status_code=201)
@heavy
def create_instance_from_example(name: str, store: StoreDep) -> InstanceDetail:
    if name not in catalogue():
        raise NotFoundError.of("example", name)
    return create_instance(catalogue()[name].load(), store)
