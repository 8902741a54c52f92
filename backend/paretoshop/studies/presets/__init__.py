"""The experiments of the five papers, as studies."""

from paretoshop.model.errors import InputError, unknown_name
from paretoshop.store.store import Store
from paretoshop.store.study_records import StudyPlan, StudyRecord
from paretoshop.studies.planning import plan_study, queue_studies
from paretoshop.studies.presets import cochran, kurz, morita, neppalli, rahoual
from paretoshop.studies.presets.preset import Preset
from paretoshop.studies.results import Results
from paretoshop.studies.tables import ResultTable

_ALL: list[Preset] = [each.PRESET for each in (neppalli, kurz, cochran, morita, rahoual)]
PRESETS = {preset.name: preset for preset in _ALL}


def create_preset(store: Store, name: str, quick: bool) -> list[StudyRecord]:
    """A study for each of the paper's experiments, or none if the queue has no room for all."""
    return queue_studies(store, plan_preset(store, name, quick))


def plan_preset(store: Store, name: str, quick: bool) -> list[StudyPlan]:
    if name not in PRESETS:
        raise InputError(unknown_name("preset", name, PRESETS))
    return [
        plan_study(store, experiment.define(quick), f"{name}/{key}")
        for key, experiment in PRESETS[name].experiments.items()
    ]


def paper_tables(results: Results) -> list[ResultTable]:
    """Our figures beside the paper's. Empty for a study that is from no preset."""
    name, _, key = (results.study.preset or "").partition("/")
    experiment = PRESETS[name].experiments.get(key) if name in PRESETS else None
    return experiment.tables(results) if experiment else []
