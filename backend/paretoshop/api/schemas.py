"""What the REST interface takes and gives, besides the Instance JSON and the Result JSON."""

from datetime import datetime
from typing import Annotated, Any, Generic, Literal, Self, TypeVar

from fastapi import UploadFile
from pydantic import BaseModel, ConfigDict, Field, PlainSerializer

from paretoshop.algorithms.options import Islands, SolveOptions
from paretoshop.formats.mappings.document import Mapping
from paretoshop.formats.options import ImportOptions
from paretoshop.formats.report import Report
from paretoshop.model.fields import Name
from paretoshop.model.instance import Instance, ShopKind
from paretoshop.model.objectives import suggest_objectives
from paretoshop.store.records import (
    InstanceRecord,
    MappingRecord,
    PointValues,
    RunRecord,
    RunStatus,
)

Item = TypeVar("Item")
Number = int | float
# A lambda has no return type, so the schema stays that of an instance.
InstanceJson = Annotated[Instance, PlainSerializer(lambda instance: instance.to_dict())]


class _Reply(BaseModel):
    model_config = ConfigDict(from_attributes=True)


class Problem(_Reply):
    """The body of every error."""

    detail: str = Field(description="The cause and the place; one line per problem.")


class Page(_Reply, Generic[Item]):
    """Part of a list, newest first."""

    items: list[Item]
    total: int = Field(description="How many there are on all pages.")


class Health(_Reply):
    status: Literal["ok"]
    version: str
    compiling: bool = Field(
        description="True on the first start, while a run may wait for kernels."
    )
    compiled: float = Field(description="How far the compilation is, from 0 to 1.")


class _Entry(_Reply):
    name: str
    label: str
    description: str


class AlgorithmInfo(_Entry):
    kind: Literal["solver", "genetic", "heuristic", "exact"]
    parameters: dict[str, Any] = Field(description="The JSON schema of a run's `params`.")
    migrates: bool = Field(description="Whether a run can have several `islands`.")
    misfit: str | None = Field(None, description="Why it does not apply, if it does not.")


class ObjectiveInfo(_Entry):
    is_time: bool = Field(description="Whether its value is in the instance's unit of time.")
    misfit: str | None = Field(None, description="Why it does not apply, if it does not.")


class GeneratorInfo(_Entry):
    """A paper's recipe for instances."""

    objectives: list[str] = Field(description="Those of the paper.")
    lexicographic: bool
    parameters: dict[str, Any] = Field(description="The JSON schema of its parameters.")
    classes: dict[str, dict[str, Any]] = Field(description="The paper's sets of parameters.")
    replicates: int = Field(description="The paper's number of instances per class.")


class MeasureInfo(_Entry):
    better: Literal["higher", "lower"] | None


class ExampleInfo(_Entry):
    """A built-in instance."""

    group: str = Field(description="`factory` or `taillard`.")
    shop: ShopKind
    job_count: int
    machine_count: int


class InstanceSummary(_Reply):
    id: str
    created_at: datetime
    name: str
    shop: ShopKind
    job_count: int
    machine_count: int


class InstanceDetail(InstanceSummary):
    instance: InstanceJson
    suggested_objectives: list[str]
    operation_count: int

    @classmethod
    def of(cls, record: InstanceRecord, instance: Instance, **further: Any) -> Self:
        return cls(
            **vars(record),
            instance=instance,
            suggested_objectives=suggest_objectives(instance),
            operation_count=instance.operation_count,
            **further,
        )


class MappingSummary(_Reply):
    id: str
    created_at: datetime
    name: str
    headings: list[str] = Field(description="Those of the sheet that lists the jobs.")
    options: dict[str, Any] = Field(description="Its answers that name no sheet or column.")

    @classmethod
    def of(cls, record: MappingRecord) -> Self:
        mapping = Mapping.model_validate(record.document)
        return cls(
            id=record.id,
            created_at=record.created_at,
            name=mapping.name,
            headings=mapping.headings,
            options=mapping.options,
        )


class ImportForm(ImportOptions):
    """Files, and how to read them."""

    file: list[UploadFile] = Field(description="One file, or several that make one instance.")
    preview: bool = Field(False, description="Only show how the files would be read.")
    mapping: str | None = Field(
        None, description="The id of a saved mapping, or `auto` for the closest one that fits."
    )
    mapping_file: UploadFile | None = Field(None, description="A mapping, in place of an id.")
    save_mapping: Name | None = Field(
        None, description="Save this reading as a mapping of this name. A preview saves nothing."
    )

    @property
    def options(self) -> ImportOptions:
        return ImportOptions(**{name: getattr(self, name) for name in ImportOptions.model_fields})


class ImportPreview(Report):
    """How files would be read, faults and all. Nothing is stored."""

    instance: InstanceJson | None = Field(description="Null while there are `problems`.")
    suggested_objectives: list[str]
    clean: bool = Field(description="True if there is neither a problem nor a question.")
    mapping: MappingSummary | None = Field(description="The saved mapping that was used.")


class ImportedInstance(InstanceDetail):
    """Files as they were read and stored."""

    summary: list[str] = Field(description="The shop and each column's role, in sentences.")
    notes: list[str] = Field(description="What was assumed or ignored.")
    others: list[InstanceSummary] = Field(description="With `instance=all`, those after the first.")
    mapping: MappingSummary | None = Field(description="The saved mapping that was used.")
    saved_mapping: MappingSummary | None = Field(description="The one that `save_mapping` made.")


class RunRequest(SolveOptions):
    """An instance, and the arguments of `solve`."""

    instance_id: str
    islands: Islands = Field(
        1, description="Spread the run over this many workers. Each island gets the whole budget."
    )
    start_from: str | None = Field(
        None, description="An ended run of the instance, whose front and objectives are taken over."
    )


class QueuePlace(_Reply):
    """What a waiting run waits for."""

    ahead: int = Field(description="How many other runs will get a worker first.")
    workers: int = Field(description="How many workers are alive, busy or not.")


class RunProgress(_Reply):
    """The payload of a `progress` event."""

    status: RunStatus
    progress: float = Field(description="The share of the budget that is used, from 0 to 1.")
    generation: int | None = Field(description="The latest one recorded; null before the first.")
    evaluations: int
    seconds: float
    front_size: int


class RunEnd(RunProgress):
    """The payload of a `done` event."""

    proven_optimal: bool
    error: str | None = Field(description="Why the run failed.")


class Run(RunEnd):
    """A search on an instance. Its options are given with every default filled in."""

    id: str
    instance_id: str
    instance_name: str
    created_at: datetime
    started_at: datetime | None
    ended_at: datetime | None
    algorithm: str
    objectives: list[str]
    time_limit: float | None
    generations: int | None = Field(description="The limit; `generation` is the count so far.")
    evaluation_limit: int | None = None
    seed: int
    threads: int
    lexicographic: bool
    params: dict[str, Any]
    islands: int
    start_from: str | None
    has_origin: bool = Field(description="Whether its instance was made by a replan, or by pins.")

    @classmethod
    def of(cls, run: RunRecord) -> Self:
        return cls.model_validate(vars(run) | run.options)


class FrontPoint(_Reply):
    id: int
    values: list[Number]


class Front(_Reply):
    """A front's values at one generation, and the payload of a `front` event."""

    generation: int
    objectives: list[str]
    front: list[FrontPoint] = Field(description="Sorted by `values`.")

    @classmethod
    def of(cls, run: RunRecord, points: list[PointValues], generation: int | None = None) -> Self:
        return cls(
            generation=(run.generation or 0) if generation is None else generation,
            objectives=run.options["objectives"],
            front=[FrontPoint(id=point.id, values=point.values) for point in points],
        )


class BaselineMarker(_Reply):
    """Where a one-schedule heuristic lands on a run's objectives."""

    algorithm: str
    label: str
    values: list[Number]


class LowerBounds(BaseModel):
    lower_bounds: list[int | float | None]


class Improvement(BaseModel):
    still_improving: bool


class Baselines(_Reply):
    """A run's heuristics, and the payload of a `baselines` event."""

    baselines: list[BaselineMarker] = Field(description="Empty until they are worked out.")
