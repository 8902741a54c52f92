"""Runs on one problem, side by side."""

from typing import Annotated

from fastapi import APIRouter, Query, Response
from pydantic import BaseModel, ConfigDict, Field

from paretoshop.algorithms.options import Seconds, Seed, SolveOptions
from paretoshop.analysis.comparison import MEASURES, compare
from paretoshop.analysis.indicators import REFERENCE
from paretoshop.api.bodies import CheckedRoute
from paretoshop.api.dependencies import ServicesDep, StoreDep
from paretoshop.api.downloads import CsvDialect, CsvResponse, download
from paretoshop.api.heavy.route import heavy
from paretoshop.api.schemas import BaselineMarker, MeasureInfo, Number, Run
from paretoshop.formats.writers.csv_file import csv_file
from paretoshop.formats.writers.table import Table
from paretoshop.model.errors import InputError
from paretoshop.model.limits import MAX_COMPARED_RUNS
from paretoshop.runs.submission import submit_rivals
from paretoshop.store.records import RunRecord
from paretoshop.store.store import Store

RunIds = Annotated[str, Query(description="Ids with commas between: runs on one problem.")]

router = APIRouter(tags=["comparisons"], route_class=CheckedRoute)


class ComparisonRequest(BaseModel):
    """Algorithms to run with their defaults, each for the same time and with the same seed."""

    model_config = ConfigDict(extra="forbid")

    instance_id: str
    algorithms: list[str] = Field(min_length=1, max_length=MAX_COMPARED_RUNS)
    time_limit: Seconds
    objectives: list[str] | None = None
    lexicographic: bool = False
    seed: Seed | None = None


class StartedRuns(BaseModel):
    runs: list[Run]


class Normalisation(BaseModel):
    """Each objective is scaled from `ideal`, as 0, to `nadir`, as 1. They span all the fronts."""

    ideal: list[float]
    nadir: list[float]
    reference: float = Field(description="The hypervolume's corner, in every scaled objective.")


class ComparedRun(Run):
    """A run with its `measures`. Null stands where one has no meaning."""

    hypervolume: float
    igd_plus: float | None
    epsilon: float | None
    front_share: float
    detection_ratio: float | None
    expected_ratio: float | None
    front: list[list[Number]] = Field(description="Values, in the comparison's order.")


class Comparison(BaseModel):
    objectives: list[str]
    normalisation: Normalisation | None = Field(description="Null until there is a front.")
    combined_front_size: int
    measures: list[MeasureInfo]
    runs: list[ComparedRun]
    baselines: list[BaselineMarker] = Field(description="The heuristics that apply.")


@router.post("/compare", status_code=202)
@heavy
def start_comparison(request: ComparisonRequest, services: ServicesDep) -> StartedRuns:
    """Nothing is queued unless every algorithm fits."""
    shared = SolveOptions(**request.model_dump(exclude={"instance_id", "algorithms"}))
    store, workers = services.store, services.workers
    runs = submit_rivals(store, workers, request.instance_id, shared, request.algorithms)
    return StartedRuns(runs=list(map(Run.of, runs)))


@router.get("/compare")
@heavy
def compare_runs(runs: RunIds, store: StoreDep) -> Comparison:
    """The fronts as they are now, also while they are running."""
    records, points = zip(*map(store.fronts.values, _ids(runs)), strict=True)
    _check_same_problem(store, records)
    objectives = records[0].options["objectives"]
    fronts = [
        sorted(_in_order(objectives, run, point.values) for point in front)
        for run, front in zip(records, points, strict=True)
    ]
    found = compare(fronts, _exact_front(records, fronts))
    scale = found.scale
    return Comparison(
        objectives=objectives,
        normalisation=scale
        and Normalisation(
            ideal=scale.ideal.tolist(), nadir=scale.nadir.tolist(), reference=REFERENCE
        ),
        combined_front_size=len(found.combined),
        measures=[MeasureInfo(**measure._asdict()) for measure in MEASURES],
        runs=[
            ComparedRun(**dict(Run.of(run)) | scores._asdict(), front=front)
            for run, scores, front in zip(records, found.scores, fronts, strict=True)
        ],
        baselines=_baselines(store, records, objectives),
    )


@router.get("/compare.csv", response_class=CsvResponse)
@heavy
def download_comparison(runs: RunIds, store: StoreDep, dialect: CsvDialect = "comma") -> Response:
    """A row per run, and on each the scale of its figures."""
    comparison = compare_runs(runs, store)
    names = ["id", "algorithm", "seed", "status", *(measure.name for measure in MEASURES)]
    scale = {
        f"{end}_{objective}": value
        for end in ("ideal", "nadir")
        for objective, value in zip(
            comparison.objectives, getattr(comparison.normalisation, end, []), strict=False
        )
    }
    rows = ([*(getattr(run, name) for name in names), *scale.values()] for run in comparison.runs)
    content = csv_file(Table([*names, *scale], rows), dialect=dialect)
    return download(content, comparison.runs[0].instance_name, "comparison", "csv")


def _ids(text: str) -> list[str]:
    ids = list(dict.fromkeys(filter(None, map(str.strip, text.split(",")))))
    if not 1 <= len(ids) <= MAX_COMPARED_RUNS:
        raise InputError(f"runs: name 1 to {MAX_COMPARED_RUNS} runs, not {len(ids)}")
    return ids


def _check_same_problem(store: Store, runs: tuple[RunRecord, ...]) -> None:
    """A file that was imported twice is one problem."""
    first, *others = runs
    for run in others:
        if set(run.options["objectives"]) != set(first.options["objectives"]):
            raise InputError(f"runs: {run.id} has other objectives than {first.id}")
    by_instance = {run.instance_id: run for run in others if run.instance_id != first.instance_id}
    for instance_id, run in by_instance.items():
        ours, theirs = map(store.instances.load, (first.instance_id, instance_id))
        if theirs.model_copy(update={"name": ours.name}) != ours:
            raise InputError(f"runs: {run.id} is of another instance than {first.id}")


def _in_order(objectives: list[str], run: RunRecord, values: list[Number]) -> list[Number]:
    return [values[run.options["objectives"].index(name)] for name in objectives]


def _exact_front(
    runs: tuple[RunRecord, ...], fronts: list[list[list[Number]]]
) -> list[list[Number]] | None:
    """A lexicographic proof is of one point, which is the whole goal only if all share it."""
    goals = {run.options["lexicographic"] and tuple(run.options["objectives"]) for run in runs}
    proven = (
        front
        for run, front in zip(runs, fronts, strict=True)
        if run.proven_optimal and (len(goals) == 1 or not run.options["lexicographic"])
    )
    return next(proven, None)


def _baselines(
    store: Store, runs: tuple[RunRecord, ...], objectives: list[str]
) -> list[BaselineMarker]:
    run = next((run for run in runs if run.has_baselines), None)
    if run is None:
        return []
    return [
        BaselineMarker(
            algorithm=each.algorithm,
            label=each.label,
            values=_in_order(objectives, run, each.values),
        )
        for each in store.fronts.baselines(run.id)[1]
    ]
