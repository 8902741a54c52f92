"""Which reading of the local search fits Tab. 2, and which fits Tab. 3."""

from itertools import product
from typing import Any

from paretoshop.formats.generators.morita import Morita
from paretoshop.studies.definition import Definition, InstanceSet, Setting, StudyBudget
from paretoshop.studies.presets.beside import by_setting, cases, class_means, papers_mean, pooled
from paretoshop.studies.presets.claims import Claim, figure
from paretoshop.studies.presets.figures import published
from paretoshop.studies.presets.morita.reported import detected
from paretoshop.studies.presets.preset import Experiment
from paretoshop.studies.results import Results
from paretoshop.studies.tables import ResultTable

_GENERATIONS = 250  # at 100 jobs, Tab. 2 has every front whole after 170
_OTHER_SEED = 2  # so that the instances are not those of the other experiments
_READINGS = {
    f"{swaps}, {admission}": {"swaps": swaps, "admission": admission}
    for swaps, admission in product(("kept", "undone"), ("undominated", "dominating"))
}
_ALONE: dict[str, dict[str, Any]] = {
    **{f"{name}, alone": params for name, params in _READINGS.items()},
    "unseeded, alone": {"seeding": False},
}


def _define(quick: bool) -> Definition:
    classes = [name for name, params in Morita.classes.items() if params["jobs"] == 100]
    count, budget = 1 if quick else 5, StudyBudget(generations=_GENERATIONS)
    return Definition(
        name="Morita, causes: readings of the local search",
        instances=[InstanceSet(generator="morita", classes=classes, count=count, seed=_OTHER_SEED)],
        algorithms=[
            Setting(algorithm="exact"),
            *(
                Setting(algorithm="morita", label=label, params=params, budget=budget)
                for label, params in _READINGS.items()
            ),
            *(
                Setting(algorithm="morita", label=label, params=params | {"search_only": True})
                for label, params in _ALONE.items()
            ),
        ],
        seeds=[1],
    )


def _tables(results: Results) -> list[ResultTable]:
    labels = results.labels[1:]
    classes = class_means(results, lambda runs: [detected(runs, label) for label in labels], {})
    note = f"A label gives `swaps` and `admission`. A genetic run has {_GENERATIONS} generations."
    whole = pooled(classes, lambda _: "100 jobs")
    return [by_setting(results.definition.name, note, ["Detected, %"], labels, whole)]


def _claims(results: Results) -> list[Claim]:
    found = cases(results)
    alone = papers_mean(found, published("morita")["table_3"], 0)
    kinds = [(2, f" in {_GENERATIONS} generations", _READINGS, 100), (3, "", _ALONE, alone)]
    return [
        figure(
            f"Tab. {number}, cause",
            f"Detected{when}, %: {label}",
            [detected(runs, label) for runs in found],
            paper,
        )
        for number, when, labels, paper in kinds
        for label in labels
    ]


EXPERIMENTS = {"readings": Experiment(_define, _tables, _claims)}
