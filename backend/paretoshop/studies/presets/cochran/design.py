"""Figures 2 to 4, by which the paper chooses MPGA's combining function and turning point."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from paretoshop.algorithms.genetic.cochran.combining import FORMULAS
from paretoshop.algorithms.genetic.cochran.stage_one import GENERATIONS
from paretoshop.kernels.arrays import FloatTable
from paretoshop.studies.definition import Definition, InstanceSet, Setting, StudyBudget
from paretoshop.studies.presets.beside import Numbers, Runs, by_setting, cases, class_means, excess
from paretoshop.studies.presets.charts import Chart
from paretoshop.studies.presets.claims import Claim, lead
from paretoshop.studies.presets.cochran.reported import CENTRE, centre
from paretoshop.studies.presets.preset import Experiment
from paretoshop.studies.results import Results
from paretoshop.studies.tables import ResultTable

_QUICK_COUNT, _COUNT = 4, 30  # instances: the paper makes 30 runs of each turning point
_HALFWAY = GENERATIONS // 2
_STOPS = (250, 1000, _HALFWAY, GENERATIONS)
_FUNCTIONS = {f"{case} {name}": name for case, name in enumerate(FORMULAS, 1)}
_TURNS = {f"{percent}%": percent for percent in range(0, 101, 10)}
_OBJECTIVES = ("Makespan", "Weighted tardiness")
_MEASURES = [f"{name}, % above" for name in _OBJECTIVES]
_NOTE = (
    "The mean of a front's values, above the best setting's. The paper only plots these, for an "
    "instance that it does not name."
)
_OTHER_INSTANCES: dict[str, dict[str, Any]] = {
    "all ready, short changeovers": {"ratio": "high", "wip": "high"},
    "10 families": {"families": 10},
}


def _label(function: str, stop: int) -> str:
    return f"{function}, {stop:,} generations"


_JUDGED_FUNCTIONS = tuple(_label(each, stop) for stop in _STOPS[-2:] for each in _FUNCTIONS)


def _definition(subject: str, settings: list[Setting], quick: bool) -> Definition:
    return Definition(
        name=f"Cochran, {subject}",
        instances=[centre(_QUICK_COUNT if quick else _COUNT)],
        algorithms=settings,
        seeds=[1],
    )


def _define_combining(quick: bool) -> Definition:
    settings = [
        Setting(
            algorithm="moga",
            label=_label(function, stop),
            params={"combining": name},
            budget=StudyBudget(generations=stop),
        )
        for stop in _STOPS
        for function, name in _FUNCTIONS.items()
    ]
    return _definition("Figures 2 and 3: combining functions", settings, quick)


def _define_turning(quick: bool) -> Definition:
    settings = [
        Setting(algorithm="mpga", label=label, params={"turning_point": percent / 100})
        for label, percent in _TURNS.items()
    ]
    return _definition("Figure 4: the turning point", settings, quick)


def _define_elsewhere(
    define: Callable[[bool], Definition], judged: tuple[str, ...], quick: bool
) -> Definition:
    """On other instances that the paper may mean, with only the `judged` settings."""
    whole, count = define(quick), 2 if quick else 20
    instances = [
        InstanceSet(generator="cochran", params=CENTRE | changes, count=count, group=group)
        for group, changes in _OTHER_INSTANCES.items()
    ]
    settings = [each for each in whole.algorithms if each.title in judged]
    changed = {"name": f"{whole.name}, elsewhere", "instances": instances, "algorithms": settings}
    return whole.model_copy(update=changed)


def _front_means(runs: Runs) -> FloatTable:
    """A row per setting: each objective's mean over its fronts."""
    return np.array(
        [np.mean([np.mean(row.run.front, axis=0) for row in own], axis=0) for own in runs.values()]
    )


def _lags(runs: Runs) -> Numbers:
    means = _front_means(runs)
    best = means.min(axis=0).tolist()
    return [excess(*pair) for own in means.tolist() for pair in zip(own, best, strict=True)]


def _tables(results: Results) -> list[ResultTable]:
    classes = class_means(results, _lags, {})
    return [by_setting(results.definition.name, _NOTE, _MEASURES, results.labels, classes)]


def _gains(found: list[Runs], objective: int, winner: str, rivals: list[str]) -> list[float]:
    """On each instance, by how many per cent the rivals' mean exceeds the winner's."""
    labels = list(found[0])
    own, others = labels.index(winner), list(map(labels.index, rivals))
    columns = [_front_means(runs)[:, objective] for runs in found]
    return [excess(float(column[others].mean()), float(column[own])) for column in columns]


def _combining_claims(found: list[Runs]) -> list[Claim]:
    def gains(objective: int, stop: int, winner: int, *rivals: int) -> list[float]:
        labels = [_label(function, stop) for function in _FUNCTIONS]
        return _gains(found, objective, labels[winner - 1], [labels[at - 1] for at in rivals])

    ending, halfway = "At the end, in % of makespan", "Halfway, in % of tardiness"
    return [
        lead("Figure 2", f"{ending}: 2 beats the others", gains(0, GENERATIONS, 2, 1, 3, 4, 5, 6)),
        lead("Figure 3", f"{halfway}: 4 beats 1, 2, 3 and 6", gains(1, _HALFWAY, 4, 1, 2, 3, 6)),
        lead("Figure 3", f"{halfway}: 5 beats 1, 2, 3 and 6", gains(1, _HALFWAY, 5, 1, 2, 3, 6)),
        lead("Figure 3", f"{halfway}: 5 beats 4", gains(1, _HALFWAY, 5, 4)),
    ]


def _turning_claims(found: list[Runs]) -> list[Claim]:
    return [
        lead(
            "Figure 4",
            f"Turning at 50% beats {rival}, % of {name.lower()}",
            _gains(found, objective, "50%", [rival]),
        )
        for objective, name in enumerate(_OBJECTIVES)
        for rival in ("0%", "100%")
    ]


def _claims(judge: Callable[[list[Runs]], list[Claim]], results: Results) -> list[Claim]:
    return [
        claim._replace(source=f"{claim.source}, cause", text=f"{claim.text}; {group}")
        if group in _OTHER_INSTANCES
        else claim
        for group in results.groups
        if (found := cases(results, group))
        for claim in judge(found)
    ]


def _overall(results: Results) -> FloatTable:
    means: FloatTable = np.mean(list(map(_front_means, cases(results))), axis=0)
    return means


def _combining_charts(results: Results) -> list[Chart]:
    means = dict(zip(results.labels, _overall(results).tolist(), strict=True))
    return [
        Chart(
            f"cochran-figure-{2 + k}",
            f"Figure {2 + k}: the six combining functions",
            ("Generations", f"{name}, mean over the front"),
            {each: [(at, means[_label(each, at)][k]) for at in _STOPS] for each in _FUNCTIONS},
            joined=True,
        )
        for k, name in enumerate(_OBJECTIVES)
    ]


def _turning_charts(results: Results) -> list[Chart]:
    above = _overall(results) - _overall(results).min(axis=0)
    normalised = above / np.where(above.any(axis=0), above.max(axis=0), 1)
    series = {
        name: list(zip(_TURNS.values(), column, strict=True))
        for name, column in zip(_OBJECTIVES, normalised.T.tolist(), strict=True)
    }
    axes = ("Turning point, % of the run", "Normalised mean over the front")
    return [Chart("cochran-figure-4", "Figure 4: the turning point", axes, series, joined=True)]


EXPERIMENTS = {
    "combining": Experiment(
        _define_combining, _tables, partial(_claims, _combining_claims), _combining_charts
    ),
    "turning_point": Experiment(
        _define_turning, _tables, partial(_claims, _turning_claims), _turning_charts
    ),
    "combining_elsewhere": Experiment(
        partial(_define_elsewhere, _define_combining, _JUDGED_FUNCTIONS),
        _tables,
        partial(_claims, _combining_claims),
    ),
    "turning_elsewhere": Experiment(
        partial(_define_elsewhere, _define_turning, ("0%", "50%", "100%")),
        _tables,
        partial(_claims, _turning_claims),
    ),
}
