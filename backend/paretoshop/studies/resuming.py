"""Asking for the same studies again goes on with them, if they were interrupted."""

from collections.abc import Sequence

from paretoshop import __version__
from paretoshop.store.store import Store
from paretoshop.store.study_records import PlannedRun, StudyPlan, StudyRecord


def interrupted_twins(store: Store, plans: Sequence[StudyPlan]) -> list[StudyRecord | None]:
    """For each plan, the newest stored study with its instances and runs.

    All are None unless one of those studies has runs left to do.
    """
    twins = [_twin(store, plan) for plan in plans]
    is_interrupted = any(twin and twin.count("queued", "running", "cancelled") for twin in twins)
    return twins if is_interrupted else [None] * len(plans)


def _twin(store: Store, plan: StudyPlan) -> StudyRecord | None:
    wanted = plan.definition, plan.preset, __version__
    for study in store.studies.named(plan.name):
        if (study.definition, study.preset, study.version) == wanted and _holds(store, study, plan):
            return study
    return None


def _holds(store: Store, study: StudyRecord, plan: StudyPlan) -> bool:
    """Equal definitions do not settle this: a file may have changed, or a parameter's default."""
    _, instances, runs = store.studies.contents(study.id)
    stored = [(run.instance, PlannedRun(run.setting, run.options, run.islands)) for run in runs]
    planned = [
        (number, run)
        for number, each in enumerate(plan.instances)
        for run in sorted(each.runs, key=lambda run: (run.setting, run.options["seed"]))
    ]
    return stored == planned and all(
        store.instances.load(instance.id) == each.instance
        for instance, each in zip(instances, plan.instances, strict=True)
    )
