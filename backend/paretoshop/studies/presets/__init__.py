"""The experiments of the five papers, as studies."""

from collections.abc import Iterable, Sequence

from paretoshop.model.errors import InputError, unknown_name
from paretoshop.store.store import Store
from paretoshop.store.study_records import StudyPlan, StudyRecord
from paretoshop.studies.planning import plan_study, queue_studies
from paretoshop.studies.presets import cochran, kurz, morita, neppalli, rahoual
from paretoshop.studies.presets.beside import cases
from paretoshop.studies.presets.charts import Chart, svg
from paretoshop.studies.presets.claims import verdicts
from paretoshop.studies.presets.parts import definitions
from paretoshop.studies.presets.preset import Experiment, Preset
from paretoshop.studies.results import Results
from paretoshop.studies.tables import ResultTable

_ALL: list[Preset] = [each.PRESET for each in (neppalli, kurz, cochran, morita, rahoual)]
PRESETS = {preset.name: preset for preset in _ALL}


def create_preset(store: Store, name: str, quick: bool) -> list[StudyRecord]:
    """A study for each of the paper's experiments, or none if the queue has no room for all."""
    return queue_studies(store, plan_preset(store, name, quick))


def plan_preset(store: Store, name: str, quick: bool, part: Sequence[str] = ()) -> list[StudyPlan]:
    if name not in PRESETS:
        raise InputError(unknown_name("preset", name, PRESETS))
    return [
        plan_study(store, definition, f"{name}/{key}")
        for key, definition in definitions(PRESETS[name], quick, part).items()
    ]


def paper_tables(results: Results) -> list[ResultTable]:
    """Our figures beside the paper's, then the verdicts. Empty for a study from no preset."""
    experiment, judged = _experiment(results), paper_verdicts([results])
    return [*experiment.tables(results), *[judged] * bool(judged.rows)] if experiment else []


def paper_verdicts(studies: Iterable[Results]) -> ResultTable:
    """A row for each claim that the studies bear on."""
    return verdicts(
        claim for results in studies if (own := _to_judge(results)) for claim in own.claims(results)
    )


def paper_charts(results: Results) -> list[Chart]:
    """The paper's figures, from our runs."""
    return experiment.charts(results) if (experiment := _to_judge(results)) else []


def paper_figures(results: Results) -> dict[str, bytes]:
    """The charts, drawn, by the names of their SVG files."""
    return {f"{chart.name}.svg": svg(chart) for chart in paper_charts(results)}


def _experiment(results: Results) -> Experiment | None:
    name, _, key = (results.study.preset or "").partition("/")
    return PRESETS[name].experiments.get(key) if name in PRESETS else None


def _to_judge(results: Results) -> Experiment | None:
    """None until an instance is complete, and for an earlier release's other settings."""
    if (experiment := _experiment(results)) is None or not cases(results):
        return None
    labels = [setting.title for setting in experiment.define(False).algorithms]
    return experiment if labels == results.labels else None
