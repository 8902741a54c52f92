"""Tab. 4 and Figure 5: how one run closes in on the exact front."""

from functools import partial
from typing import Any

import numpy as np

from paretoshop.analysis.indicators import ExpectedRatio
from paretoshop.studies.definition import Definition, InstanceSet, Setting, StudyBudget
from paretoshop.studies.presets.beside import (
    Means,
    Numbers,
    Runs,
    beside,
    cases,
    column_means,
    first_fronts,
)
from paretoshop.studies.presets.charts import Chart
from paretoshop.studies.presets.claims import Claim, figure
from paretoshop.studies.presets.figures import published
from paretoshop.studies.presets.morita.reported import AXES, detected
from paretoshop.studies.presets.preset import Experiment
from paretoshop.studies.results import Results
from paretoshop.studies.tables import ResultTable

_KIND = "n300-dat0"
# A run repeats any shorter one with its seed, so these are one run's fronts.
_STOPS = {f"generation {stop}": stop for stop in range(0, 201, 10)}
_JUDGED, _DRAWN = (0, 100, 200), (20, 40, 60, 100)
_MEASURES = ("Detected, %", "Expected ratio", "Expected ratio on shared ranges")
_MIDWAY = 100
_SLOWER: dict[str, dict[str, Any]] = {
    "100 members": {"population": 100},
    "swaps undone": {"swaps": "undone"},
    "dominating admitted": {"admission": "dominating"},
    "unseeded": {"seeding": False},
}


def _definition(subject: str, settings: list[Setting], quick: bool) -> Definition:
    return Definition(
        name=f"Morita, {subject}",
        instances=[InstanceSet(generator="morita", classes=[_KIND], count=3 if quick else 10)],
        algorithms=[Setting(algorithm="exact"), *settings],
        seeds=[1],
    )


def _define(quick: bool) -> Definition:
    stops = [
        Setting(algorithm="morita", label=label, budget=StudyBudget(generations=stop))
        for label, stop in _STOPS.items()
    ]
    return _definition("Tab. 4: generation by generation", stops, quick)


def _define_pace(quick: bool) -> Definition:
    budget = StudyBudget(generations=_MIDWAY)
    settings = [
        Setting(algorithm="morita", label=label, params=params, budget=budget)
        for label, params in _SLOWER.items()
    ]
    return _definition(f"causes: other readings at generation {_MIDWAY}", settings, quick)


def _closeness(runs: Runs, label: str) -> Numbers:
    exact, own = (np.array(runs[each][0].run.front, float) for each in ("exact", label))
    ratios = ExpectedRatio(own).by_own_ranges(exact), ExpectedRatio(exact)(own)
    return [detected(runs, label), *ratios]


def _printed(stop: int) -> Numbers:
    tables, at = published("morita"), list(_STOPS.values()).index(stop)
    ratio = tables["table_4_expected_ratio"][_KIND][at]
    return [tables["table_4_detection"][_KIND][at], ratio, ratio]


def _tables(stops: dict[str, int], results: Results) -> list[ResultTable]:
    found = cases(results)
    rows = {
        label: Means(len(found), column_means(_closeness(r, label) for r in found), _printed(stop))
        for label, stop in stops.items()
        if found
    }
    note = (
        f"On instances of {_KIND}; the paper has one. The first ratio is the exact front's cost "
        "over the run's, each on its own ranges. The second is a study's `expected_ratio`."
    )
    return [beside(results.definition.name, note, _MEASURES, rows)]


def _claim(found: list[Runs], source: str, at: int, label: str, stop: int) -> Claim:
    """The measure `at` of the setting `label`, beside the paper's at the generation `stop`."""
    text = f"{_MEASURES[at]}, generation {stop}" + f": {label}" * (label in _SLOWER)
    return figure(source, text, [_closeness(runs, label)[at] for runs in found], _printed(stop)[at])


def _claims(results: Results) -> list[Claim]:
    found = cases(results)
    return [
        _claim(found, "Tab. 4", at, f"generation {stop}", stop)
        for at in range(len(_MEASURES))
        for stop in _JUDGED
        if _printed(stop)[at]
    ]


def _pace_claims(results: Results) -> list[Claim]:
    found = cases(results)
    return [
        _claim(found, "Tab. 4, cause", at, label, _MIDWAY) for at in (0, 1) for label in _SLOWER
    ]


def _charts(results: Results) -> list[Chart]:
    labels = ["exact", *(label for label, stop in _STOPS.items() if stop in _DRAWN)]
    fronts = first_fronts(cases(results)[0], labels)
    return [Chart("morita-figure-5", f"Figure 5: the elites of {_KIND}", AXES, fronts)]


EXPERIMENTS = {
    "progress": Experiment(_define, partial(_tables, _STOPS), _claims, _charts),
    "pace": Experiment(
        _define_pace, partial(_tables, dict.fromkeys(_SLOWER, _MIDWAY)), _pace_claims
    ),
}
