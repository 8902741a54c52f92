"""Studies: starting, stopping, resuming and deleting them."""

from datetime import datetime
from typing import Annotated, Any, get_args

from fastapi import APIRouter, File, UploadFile
from pydantic import BaseModel, ConfigDict, Field

from paretoshop.api.bodies import CheckedRoute
from paretoshop.api.dependencies import Limit, Offset, ServicesDep, StoreDep
from paretoshop.api.heavy.route import heavy
from paretoshop.api.schemas import Page
from paretoshop.store.records import NotFoundError, RunStatus
from paretoshop.store.store import Store
from paretoshop.store.study_records import StudyRecord
from paretoshop.studies.definition import Definition, read_definition
from paretoshop.studies.planning import create_study
from paretoshop.studies.presets import PRESETS, create_preset
from paretoshop.studies.progress import seconds_left, share_done

router = APIRouter(tags=["studies"], route_class=CheckedRoute)


class Study(BaseModel):
    id: str
    created_at: datetime
    name: str
    status: RunStatus = Field(description="`failed` only if every run has.")
    progress: float = Field(description="From 0 to 1.")
    seconds_left: float | None = Field(description="An estimate, once there is one.")
    runs: dict[str, int] = Field(description="How many have each status.")
    workers: int = Field(description="How many are alive on the server.")
    definition: dict[str, Any] = Field(description="With the objectives and seeds filled in.")
    version: str = Field(description="Of ParetoShop, when the study was made.")
    preset: str | None


class StudyForm(BaseModel):
    model_config = ConfigDict(extra="forbid")

    file: UploadFile = Field(description="A definition in TOML, or a study's `definition.json`.")


class PresetInfo(BaseModel):
    name: str
    label: str
    description: str


class StartedStudies(BaseModel):
    studies: list[Study]


@router.post("/studies", status_code=202)
@heavy
def start_study(definition: Definition, services: ServicesDep) -> Study:
    record = create_study(services.store, definition)
    services.workers.wake()
    return _study(services.store, record)


@router.post("/studies/import", status_code=202)
@heavy
def start_study_from_file(form: Annotated[StudyForm, File()], services: ServicesDep) -> Study:
    """Start the study that `paretoshop study FILE` would. It may name no `files` of instances."""
    return start_study(read_definition(form.file.file.read()), services)


@router.get("/studies")
def list_studies(store: StoreDep, limit: Limit = 50, offset: Offset = 0) -> Page[Study]:
    records, total = store.studies.page(limit, offset)
    return Page(items=[_study(store, record) for record in records], total=total)


@router.get("/studies/{study_id}")
def read_study(study_id: str, store: StoreDep) -> Study:
    return _study(store, store.studies.get(study_id))


@router.delete("/studies/{study_id}", status_code=204)
def delete_study(study_id: str, store: StoreDep) -> None:
    """Delete it with its runs and its copies of the instances."""
    store.studies.delete(study_id)


@router.post("/studies/{study_id}/cancel")
def cancel_study(study_id: str, store: StoreDep) -> Study:
    """Stop it, and keep the runs that have finished."""
    return _study(store, store.studies.cancel(study_id))


@router.post("/studies/{study_id}/resume")
def resume_study(study_id: str, services: ServicesDep) -> Study:
    """Begin again the runs that were cancelled or have failed."""
    record = services.store.studies.resume(study_id)
    services.workers.wake()
    return _study(services.store, record)


@router.get("/presets")
def list_presets() -> list[PresetInfo]:
    """The papers whose experiments can be run again."""
    return [PresetInfo(**preset._asdict()) for preset in PRESETS.values()]


@router.post("/presets/{name}", status_code=202)
@heavy
def start_preset(name: str, services: ServicesDep, quick: bool = True) -> StartedStudies:
    """Start a study for each of a paper's experiments. At full size, that can take an hour."""
    if name not in PRESETS:
        raise NotFoundError.of("preset", name)
    records = create_preset(services.store, name, quick)
    services.workers.wake()
    return StartedStudies(studies=[_study(services.store, record) for record in records])


def _study(store: Store, record: StudyRecord) -> Study:
    workers = store.leases.workers_alive()
    return Study(
        **vars(record),
        status=record.status,
        progress=share_done(record),
        seconds_left=seconds_left(record, workers),
        runs={status: record.count(status) for status in get_args(RunStatus)},
        workers=workers,
    )
