"""What a run has found: its front, now or at a past generation, and its heuristics."""

from functools import lru_cache
from typing import Annotated

from fastapi import APIRouter, Query, Response

from paretoshop.algorithms.bounds.reporting import Bounds, best_values
from paretoshop.algorithms.improvement import earlier_generation, has_improved
from paretoshop.algorithms.registry import ALGORITHMS, ENGINES
from paretoshop.api.dependencies import StoreDep
from paretoshop.api.downloads import CsvDialect, CsvResponse, download
from paretoshop.api.heavy.route import BoundedRoute, heavy
from paretoshop.api.schemas import Baselines, Front, Improvement, LowerBounds
from paretoshop.formats.writers.csv_file import csv_file
from paretoshop.formats.writers.results import front_table, history_table
from paretoshop.model.result import Point, Result
from paretoshop.runs.history import kept_generation
from paretoshop.store.instances import Instances
from paretoshop.store.records import RunRecord
from paretoshop.store.store import Store

Generation = Annotated[
    int | None, Query(ge=0, description="Gives a past front, which has no sequences.")
]

router = APIRouter(prefix="/runs/{run_id}", tags=["fronts"], route_class=BoundedRoute)


@router.get("/front")
@heavy
def read_front(run_id: str, store: StoreDep, generation: Generation = None) -> Result | Front:
    """The Result JSON so far."""
    if generation is None:
        return current_result(store, run_id)
    return _past_front(store, store.runs.get(run_id), generation)


@router.get("/front.csv", response_class=CsvResponse)
@heavy
def download_front(
    run_id: str, store: StoreDep, generation: Generation = None, dialect: CsvDialect = "comma"
) -> Response:
    if generation is None:
        run, points = store.fronts.current(run_id)
        subject = "front"
    else:
        run = store.runs.get(run_id)
        past = _past_front(store, run, generation)
        points = [Point(id=point.id, values=point.values, sequences=[]) for point in past.front]
        subject = f"front {past.generation}"
    table = front_table(store.instances.load(run.instance_id), _result(store, run, points))
    return download(csv_file(table, dialect=dialect), run.instance_name, subject, "csv")


@router.get("/history.csv", response_class=CsvResponse)
@heavy
def download_history(run_id: str, store: StoreDep, dialect: CsvDialect = "comma") -> Response:
    """Every point that was on the front, with the generations that found and displaced it."""
    run, history = store.fronts.history(run_id)
    table = history_table(run.options["objectives"], history)
    return download(csv_file(table, dialect=dialect), run.instance_name, "history", "csv")


@router.get("/baselines")
def list_baselines(run_id: str, store: StoreDep) -> Baselines:
    """Where the one-schedule heuristics land, with the order of the file (`fifo`) first."""
    _, baselines = store.fronts.baselines(run_id)
    return Baselines(baselines=baselines)


@router.get("/bounds")
@heavy
def read_bounds(run_id: str, store: StoreDep) -> LowerBounds:
    """The Result JSON's `lower_bounds`, without the front."""
    return LowerBounds(lower_bounds=_bounds(store, store.runs.get(run_id)))


@router.get("/improvement")
def read_improvement(run_id: str, store: StoreDep) -> Improvement:
    """The Result JSON's `still_improving`, without the front."""
    return Improvement(still_improving=_still_improving(store, store.runs.get(run_id)))


def _still_improving(store: Store, run: RunRecord) -> bool:
    """Judged from the run's history, as a search judges itself, once the run has ended."""
    method = ALGORITHMS.get(run.options["algorithm"])
    if not run.has_ended or run.proven_optimal or not (method and method.evolves()):
        return False
    generations = (earlier_generation(run.generation or 0), None)
    fronts = (store.fronts.values(run.id, generation)[1] for generation in generations)
    earlier, last = ([point.values for point in front] for front in fronts)
    return has_improved(earlier, last)


def _bounds(store: Store, run: RunRecord) -> Bounds:
    if run.proven_optimal and not run.options["lexicographic"]:
        front = Front.of(*store.fronts.values(run.id)).front
        return best_values([point.values for point in front])
    return _instance_bounds(store.instances, run.instance_id, tuple(run.options["objectives"]))


@lru_cache(maxsize=256)
def _instance_bounds(instances: Instances, instance_id: str, objectives: tuple[str, ...]) -> Bounds:
    """An instance never changes, so polling a front need not load it again."""
    instance = instances.load(instance_id)
    engine = ENGINES[instance.shop]
    return engine.reported_bounds(engine.problem(instance, objectives))


def current_result(store: Store, run_id: str) -> Result:
    return _result(store, *store.fronts.current(run_id))


def _result(store: Store, run: RunRecord, front: list[Point]) -> Result:
    return Result(
        algorithm=run.options["algorithm"],
        objectives=run.options["objectives"],
        seed=run.options["seed"],
        generations=run.generation or 0,
        evaluations=run.evaluations,
        seconds=run.seconds,
        proven_optimal=run.proven_optimal,
        still_improving=_still_improving(store, run),
        lower_bounds=_bounds(store, run),
        front=front,
    )


def _past_front(store: Store, run: RunRecord, generation: int) -> Front:
    """The front at `generation`, or at the last one before it that the history has."""
    if generation >= (run.generation or 0):
        return Front.of(*store.fronts.values(run.id))
    kept = kept_generation(generation)
    return Front.of(*store.fronts.values(run.id, kept), kept)
