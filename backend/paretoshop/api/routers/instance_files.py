"""Instances and templates as files to download."""

from fastapi import APIRouter, Response

from paretoshop.api.dependencies import StoreDep
from paretoshop.api.downloads import CsvDialect, download, one_of
from paretoshop.api.heavy.route import BoundedRoute, heavy
from paretoshop.formats.writers.instances import InstanceFormat, instance_file
from paretoshop.formats.writers.templates import template
from paretoshop.model.instance import ShopKind

router = APIRouter(
    tags=["instances"],
    route_class=BoundedRoute,
    default_response_class=Response,
    responses=one_of("csv", "xlsx", "json"),
)


@router.get("/instances/{instance_id}/instance.{extension}")
@heavy
def download_instance(
    instance_id: str, extension: InstanceFormat, store: StoreDep, dialect: CsvDialect = "comma"
) -> Response:
    """A file that imports as the same instance. Only a job shop keeps its calendar in CSV.

    Only JSON keeps a replan's finished, frozen and pinned work, and its previous plan.
    """
    instance = store.instances.load(instance_id)
    return download(instance_file(instance, extension, dialect), instance.name, "jobs", extension)


@router.get("/templates/{shop}.{extension}")
def download_template(
    shop: ShopKind, extension: InstanceFormat, dialect: CsvDialect = "comma"
) -> Response:
    """A few jobs in that shop, to replace with one's own."""
    return download(instance_file(template(shop), extension, dialect), shop, "template", extension)
