"""Whether what the paper leaves open explains where our figures differ from its own."""

from functools import partial
from typing import Any

from paretoshop.formats.generators.neppalli import Neppalli
from paretoshop.studies.definition import Definition, InstanceSet, Setting
from paretoshop.studies.presets.beside import (
    by_setting,
    cases,
    class_means,
    papers_mean,
    with_total,
)
from paretoshop.studies.presets.claims import Claim, figure, lead
from paretoshop.studies.presets.neppalli.reported import (
    GAINS,
    LARGE,
    MEASURES,
    TABLES,
    against_rajendran,
    lags,
    papers_lag,
    printed,
    standings,
    variant_claims,
)
from paretoshop.studies.presets.preset import Experiment
from paretoshop.studies.results import Results
from paretoshop.studies.tables import ResultTable

_QUICK_COUNT = 6
_TRUNCATIONS = (2, 3, 5)
_THRESHOLDS = (0.2, 0.4, 0.6)
_SCALINGS: dict[str, dict[str, Any]] = {
    **{name: {"scaling": name} for name in ("none", "linear", "power")},
    **{f"sigma {c}": {"scaling": "sigma", "truncation": c} for c in _TRUNCATIONS},
}
_READINGS = {3: {"subpopulations": "drawn"}, 9: {}}  # by table
_SUBJECTS = {3: "VEA with drawn sub-populations", 9: "WCA"}
_LOWER_THRESHOLD = "with a threshold of 0.4", {"entropy_threshold": 0.4}
_RERUNS: dict[int, tuple[str, dict[str, Any]]] = {  # by table
    2: ("with drawn sub-populations", _READINGS[3]),
    8: ("with its final settings", {"scaling": "linear", "termination": "entropy"}),
    9: ("with a power of 1.5", {"power": 1.5}),
    10: _LOWER_THRESHOLD,
    11: _LOWER_THRESHOLD,
}


def _definition(subject: str, settings: list[Setting], quick: bool) -> Definition:
    """At the large sizes, where the paper's differences are largest."""
    count = _QUICK_COUNT if quick else Neppalli.replicates
    return Definition(
        name=f"Neppalli, causes: {subject}",
        instances=[InstanceSet(generator="neppalli", classes=LARGE, count=count)],
        algorithms=settings,
        seeds=[1],
    )


def _define_scalings(number: int, quick: bool) -> Definition:
    algorithm, fixed = TABLES[number].algorithm, TABLES[number].fixed | _READINGS[number]
    settings = [
        Setting(algorithm=algorithm, label=label, params=fixed | params)
        for label, params in _SCALINGS.items()
    ]
    return _definition(f"the scalings of {_SUBJECTS[number]}", settings, quick)


def _define_rerun(number: int, quick: bool) -> Definition:
    reading, changes = _RERUNS[number]
    return _definition(f"Table {number} {reading}", TABLES[number].compared(**changes), quick)


def _define_thresholds(quick: bool) -> Definition:
    settings = [
        Setting(algorithm=name, label=f"{name} {low}", params={"entropy_threshold": low})
        for name in GAINS.values()
        for low in _THRESHOLDS
    ]
    return _definition("the entropy threshold", [Setting(algorithm="rajendran"), *settings], quick)


def _tables(results: Results) -> list[ResultTable]:
    classes = with_total(class_means(results, standings, {}))
    note = "The paper's ARank, X and ARD. A label's number is the truncation or the threshold."
    return [by_setting(results.definition.name, note, MEASURES, results.labels, classes)]


def _scaling_claims(number: int, results: Results) -> list[Claim]:
    found, winner = cases(results), TABLES[number].winner
    return [
        lead(
            f"Table {number}, cause",
            f"{_SUBJECTS[number]}: {winner} beats {label}, % of flow time",
            lags(found, label, winner),
            papers_lag(found, number, params["scaling"]),
        )
        for label, params in _SCALINGS.items()
        if label != winner
    ]


def _threshold_claims(results: Results) -> list[Claim]:
    found, claims = cases(results), []
    for number, name in GAINS.items():
        source, paper = f"Table {number}, cause", papers_mean(found, printed(number, False), -1)
        for low in _THRESHOLDS:
            gains = [against_rajendran(f"{name} {low}", runs)[-1] for runs in found]
            text = f"{name.upper()}'s gain from 60 jobs on with a threshold of {low}, %"
            claims.append(figure(source, text, gains, paper))
        text = f"{name.upper()}: a threshold of 0.4 beats 0.6, % of flow time"
        claims.append(lead(source, text, lags(found, f"{name} 0.6", f"{name} 0.4")))
    text = "With a threshold of 0.4, VEA beats WCA, % of flow time"
    paper = papers_mean(found, printed(13, False), -1)
    return [*claims, lead("Table 13, cause", text, lags(found, "wca 0.4", "vea 0.4"), paper)]


EXPERIMENTS = {
    **{
        f"{TABLES[number].algorithm}_scalings": Experiment(
            partial(_define_scalings, number), _tables, partial(_scaling_claims, number)
        )
        for number in _READINGS
    },
    "thresholds": Experiment(_define_thresholds, _tables, _threshold_claims),
    **{
        f"table_{number}_cause": Experiment(
            partial(_define_rerun, number),
            _tables,
            partial(variant_claims, number, reading=reading),
        )
        for number, (reading, _) in _RERUNS.items()
    },
}
