"""What a study has found so far."""

from functools import lru_cache
from typing import Annotated

import numpy as np
from fastapi import APIRouter, Depends, Query, Response
from pydantic import BaseModel, Field

from paretoshop.analysis import attainment
from paretoshop.analysis.scale import Scale
from paretoshop.api.dependencies import StoreDep
from paretoshop.api.downloads import CsvDialect, download, one_of
from paretoshop.api.heavy.route import BoundedRoute, heavy
from paretoshop.api.schemas import MeasureInfo
from paretoshop.model.errors import InputError, unknown_name
from paretoshop.store.records import Values
from paretoshop.store.store import Store
from paretoshop.studies.convergence import Effort, convergence
from paretoshop.studies.exports import StudyFile, study_file
from paretoshop.studies.presets import paper_charts, paper_tables
from paretoshop.studies.presets.charts import svg
from paretoshop.studies.results import Results
from paretoshop.studies.tables import ResultTable, by_group, overview, provenance, significance

_MOST_FAILURES = 20
_MARGIN = 0.05  # of the fronts' extent: how far open rectangles are drawn

router = APIRouter(prefix="/studies/{study_id}", tags=["studies"], route_class=BoundedRoute)


class Failure(BaseModel):
    run_id: str
    instance: str
    label: str
    error: str


class GroupedInstance(BaseModel):
    name: str
    group: str


class PaperFigure(BaseModel):
    title: str
    svg: str


class StudyResults(BaseModel):
    objectives: list[str]
    labels: list[str]
    groups: list[str] = Field(description="The classes of instance.")
    instances: list[GroupedInstance]
    measures: list[MeasureInfo] = Field(description="Those that some run has.")
    measure: MeasureInfo = Field(description="That of `by_group`, `tests` and `samples`.")
    samples: list[list[float]] = Field(description="Per label, each instance's mean over seeds.")
    overview: ResultTable
    by_group: ResultTable
    tests: ResultTable
    settings: ResultTable
    paper: list[ResultTable] = Field(description="For a preset: our figures beside the paper's.")
    figures: list[PaperFigure] = Field(description="For a preset: the paper's, from our runs.")
    failures: list[Failure] = Field(description=f"The first {_MOST_FAILURES}.")


class Convergence(BaseModel):
    efforts: list[float]
    curves: dict[str, list[float]] = Field(description="Mean hypervolume at each effort, by label.")
    instances: int = Field(description="How many were averaged; a large study is sampled.")


class Attainment(BaseModel):
    """What is reached on one instance by some seed, by half of them, and by all."""

    surfaces: dict[str, dict[str, list[list[float]]]] = Field(
        description="By label: the corners of `best`, `median` and `worst`."
    )
    differences: list[list[float]] = Field(
        description="Rectangles x0, y0, x1, y1, and the first's share of seeds less the second's."
    )


def _current(study_id: str, store: StoreDep) -> Results:
    study = store.studies.get(study_id)
    return _results(store, study_id, tuple(tally[:3] for tally in study.tallies))


@lru_cache(maxsize=2)
def _results(store: Store, study_id: str, _counts: object) -> Results:
    """Scores change only when some run's status does."""
    return Results(store, study_id)


ResultsDep = Annotated[Results, Depends(_current)]
Group = Annotated[str | None, Query(description="One class of instance; by default, all.")]


@router.get("/results")
@heavy
def read_results(
    results: ResultsDep, measure: str | None = None, group: Group = None
) -> StudyResults:
    chosen = results.measure(measure)
    failed = [run for run in results.runs if run.error][:_MOST_FAILURES]
    return StudyResults(
        objectives=results.objectives,
        labels=results.labels,
        groups=results.groups,
        instances=[GroupedInstance(name=each.name, group=each.group) for each in results.instances],
        measures=[MeasureInfo(**each._asdict()) for each in results.measures],
        measure=MeasureInfo(**chosen._asdict()),
        samples=results.samples(chosen.name, group).T.tolist(),
        overview=overview(results, group),
        by_group=by_group(results, chosen),
        tests=significance(results, chosen, group),
        settings=provenance(results),
        paper=paper_tables(results),
        figures=[
            PaperFigure(title=chart.title, svg=svg(chart).decode())
            for chart in paper_charts(results)
        ],
        failures=[
            Failure(
                run_id=run.id,
                instance=results.instances[run.instance].name,
                label=results.labels[run.setting],
                error=run.error,
            )
            for run in failed
        ],
    )


@router.get("/convergence")
@heavy
def read_convergence(
    results: ResultsDep, store: StoreDep, group: Group = None, against: Effort = "seconds"
) -> Convergence:
    return Convergence(**convergence(results, store.fronts, group, against)._asdict())


@router.get("/attainment")
@heavy
def read_attainment(
    results: ResultsDep,
    instance: Annotated[int, Query(ge=0, description="Its position in `instances`.")] = 0,
    first: str | None = None,
    second: str | None = None,
) -> Attainment:
    """For two objectives. `first` and `second` are labels; by default, the study's first two."""
    if len(results.objectives) != 2:
        raise InputError("attainment surfaces need two objectives")
    if instance >= len(results.instances):
        raise InputError(f"instance: the study has only {len(results.instances)}")
    pair = first or results.labels[0], second or results.labels[:2][-1]
    fronts = {label: _fronts(results, instance, label) for label in pair}
    return Attainment(
        surfaces={
            label: {
                name: each.tolist() for name, each in attainment.surfaces(own)._asdict().items()
            }
            for label, own in fronts.items()
            if own
        },
        differences=_differences(*(fronts[label] for label in pair)),
    )


@router.get("/files/{file}", response_class=Response, responses=one_of("csv", "tex", "json"))
@heavy
def download_study(results: ResultsDep, file: StudyFile, dialect: CsvDialect = "comma") -> Response:
    """A row per run or per point; every table; or the definition, with which to repeat it."""
    return download(study_file(results, file, dialect), results.study.name, *file.split("."))


def _fronts(results: Results, instance: int, label: str) -> list[list[Values]]:
    if label not in results.labels:
        raise InputError(unknown_name("label", label, results.labels))
    rows = (row for row in results.rows if (row.run.instance, row.label) == (instance, label))
    return [row.run.front for row in rows]


def _differences(ours: list[list[Values]], theirs: list[list[Values]]) -> list[list[float]]:
    if not (ours and theirs):
        return []
    rectangles = attainment.differences(ours, theirs)
    ideal, nadir = Scale.of([values for front in [*ours, *theirs] for values in front])
    edge = nadir + _MARGIN * np.where(nadir > ideal, nadir - ideal, 1)
    rectangles[:, 2:4] = np.minimum(rectangles[:, 2:4], edge)
    return list(rectangles.tolist())
