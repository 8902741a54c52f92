"""The experiment that every preset ends with: `auto`, in a tenth of the paper's method's time."""

from collections.abc import Sequence
from functools import partial

from paretoshop.studies.definition import Definition, InstanceSet, Setting, StudyBudget
from paretoshop.studies.presets.beside import (
    Numbers,
    Runs,
    by_setting,
    cases,
    class_means,
    mean_score,
    with_total,
)
from paretoshop.studies.presets.claims import Claim, figure, lead
from paretoshop.studies.presets.preset import Experiment
from paretoshop.studies.results import Results
from paretoshop.studies.tables import ResultTable

_AUTO = "auto"
_QUICK_INSTANCES = 4
_NOTE = (
    "These runs have time limits, so they need an idle machine and do not repeat exactly. "
    "Compare the generations with the paper's."
)


def against_auto(
    author: str, methods: Sequence[str], instances: InstanceSet, seconds: float
) -> Experiment:
    """`seconds` is the methods' time limit. The quick form has a few of the classes."""

    def define(quick: bool) -> Definition:
        few = {"classes": instances.classes[:_QUICK_INSTANCES], "count": 1}
        tenth = Setting(algorithm=_AUTO, budget=StudyBudget(time_limit=seconds / 10))
        return Definition(
            name=f"{author}: auto in a tenth of the time",
            instances=[instances.model_copy(update=few) if quick else instances],
            algorithms=[*(Setting(algorithm=name) for name in methods), tenth],
            seeds=[1],
            budget=StudyBudget(time_limit=seconds),
        )

    return Experiment(define, _tables, _claims)


def _quality(results: Results) -> str:
    return "deviation" if results.definition.lexicographic else "hypervolume"


def _efforts(quality: str, runs: Runs) -> Numbers:
    return [
        value
        for [row] in runs.values()
        for value in (row.run.seconds, row.run.generation, row.scores.get(quality))
    ]


def _tables(results: Results) -> list[ResultTable]:
    quality = _quality(results)
    measures = ["Seconds", "Generations", quality.capitalize()]
    classes = with_total(class_means(results, partial(_efforts, quality), {}))
    return [by_setting(results.definition.name, _NOTE, measures, results.labels, classes)]


def _outcome(rival: str, runs: Runs) -> float:
    own, other = (mean_score(runs[label], "rank") for label in (_AUTO, rival))
    return 100 * ((own < other) - (own > other))


def _time_share(rival: str, runs: Runs) -> float | None:
    own, other = (mean_score(runs[label], "seconds") for label in (_AUTO, rival))
    return 100 * own / other if other else None


def _claims(results: Results) -> list[Claim]:
    found, claims = cases(results), []
    for rival in results.labels[:-1]:
        wins, times = (map(partial(each, rival), found) for each in (_outcome, _time_share))
        claims += [
            lead(_AUTO, f"auto beats {rival}: wins less losses, % of the instances", wins),
            figure(_AUTO, f"auto's time, % of {rival}'s", times),
        ]
    return claims
