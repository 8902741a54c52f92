"""From a definition to queued runs. Everything is checked before anything is stored."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from paretoshop import __version__
from paretoshop.algorithms.options import SolveOptions, check_islands, settle
from paretoshop.algorithms.registry import ALGORITHMS
from paretoshop.formats.generators.registry import GENERATORS
from paretoshop.model import limits
from paretoshop.model.errors import InputError, quoted
from paretoshop.model.instance import Instance
from paretoshop.model.objectives import suggest_objectives
from paretoshop.store.records import QueueFullError
from paretoshop.store.store import Store
from paretoshop.store.study_records import PlannedInstance, PlannedRun, StudyPlan, StudyRecord
from paretoshop.studies.definition import Definition, Setting
from paretoshop.studies.facts import facts_about
from paretoshop.studies.sources import instances_of


def create_study(
    store: Store, definition: Definition, preset: str | None = None, folder: Path | None = None
) -> StudyRecord:
    """The study gets its own copy of each instance. `folder` is where its `files` lie."""
    return store.studies.add(plan_study(store, definition, preset, folder), __version__)


def queue_studies(store: Store, plans: Iterable[StudyPlan]) -> list[StudyRecord]:
    """All of them, or none if the queue has no room for all."""
    studies: list[StudyRecord] = []
    try:
        for plan in plans:
            studies.append(store.studies.add(plan, __version__))
    except QueueFullError:
        for study in studies:
            store.studies.delete(study.id)
        raise
    return studies


def plan_study(
    store: Store, definition: Definition, preset: str | None = None, folder: Path | None = None
) -> StudyPlan:
    """Make the instances and settle every run's options, but store nothing."""
    per_instance = sum(len(_seeds(definition, setting)) for setting in definition.algorithms)
    instances = list(_instances(store, definition, folder, per_instance))
    definition = _with_goals(definition, instances[0][0])
    if folder is not None:
        definition = _with_full_paths(definition, folder)
    planned = [
        PlannedInstance(
            instance,
            group,
            facts_about(instance, definition.objectives or []),
            list(_runs(definition, instance)),
        )
        for instance, group in instances
    ]
    return StudyPlan(definition.name, definition.to_dict(), preset, planned)


def _instances(
    store: Store, definition: Definition, folder: Path | None, runs_each: int
) -> Iterator[tuple[Instance, str]]:
    count = size = 0
    by_name: dict[str, list[Instance]] = {}
    for index, source in enumerate(definition.instances):
        with _within(f"instances[{index}]"):
            for instance, group in instances_of(source, store.instances, folder):
                namesakes = by_name.setdefault(instance.name, [])
                if instance in namesakes:  # the tests would count it as independent evidence
                    raise InputError(f"{quoted(instance.name)} is in the study already")
                namesakes.append(instance)
                count, size = count + 1, size + _size(instance)
                _check(count, limits.MAX_STUDY_INSTANCES, "instances")
                _check(count * runs_each, limits.MAX_STUDY_RUNS, "runs")
                _check(size, limits.MAX_STUDY_TIMES, "times in its instances")
                yield instance, group


def _size(instance: Instance) -> int:
    """How many times the instance states."""
    changeovers = sum(len(table.families) ** 2 for table in instance.stated_setups)
    if not instance.has_routes:
        return len(instance.jobs) * len(instance.machines) + changeovers
    times = sum(len(step.times) for job in instance.routed_jobs for step in job.route)
    return times + changeovers + sum(map(len, instance.downtime.values()))


def _check(amount: int, limit: int, things: str) -> None:
    if amount > limit:
        raise InputError(f"the study would have more than the limit of {limit:,} {things}")


def _with_goals(definition: Definition, first: Instance) -> Definition:
    paper = GENERATORS.get(definition.instances[0].generator or "")
    objectives, lexicographic = definition.objectives, definition.lexicographic
    if lexicographic is None:
        lexicographic = objectives is None and paper is not None and paper.lexicographic
    if objectives is None:
        objectives = list(paper.objectives) if paper else suggest_objectives(first)
    return definition.model_copy(update={"objectives": objectives, "lexicographic": lexicographic})


def _with_full_paths(definition: Definition, folder: Path) -> Definition:
    """The exported definition is to repeat the study from whichever folder it is saved in."""
    sets = [
        each.model_copy(update={"files": [str((folder / name).resolve()) for name in each.files]})
        for each in definition.instances
    ]
    return definition.model_copy(update={"instances": sets})


def _seeds(definition: Definition, setting: Setting) -> list[int]:
    method = ALGORITHMS.get(setting.algorithm)
    draws = method is not None and method.kind in ("solver", "genetic")
    seeds = setting.seeds or definition.seeds
    return seeds if draws else seeds[:1]


def _runs(definition: Definition, instance: Instance) -> Iterator[PlannedRun]:
    for number, setting in enumerate(definition.algorithms):
        options = SolveOptions(
            objectives=definition.objectives,
            lexicographic=bool(definition.lexicographic),
            algorithm=setting.algorithm,
            params=setting.params,
            **dict(setting.budget or definition.budget),
        )
        with _within(f"algorithms[{number}] on {quoted(instance.name)}"):
            settled = settle(instance, options).model_dump(mode="json")
            check_islands(setting.algorithm, setting.islands)
        for seed in _seeds(definition, setting):
            yield PlannedRun(number, settled | {"seed": seed}, setting.islands)


@contextmanager
def _within(place: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(*(f"{place}: {problem}" for problem in error.problems)) from None
