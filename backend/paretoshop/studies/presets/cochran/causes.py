"""How MPGA's lead depends on the number of job families, and on what the mutation rate is of."""

from functools import partial
from typing import Any

from paretoshop.formats.generators.cochran import Cochran
from paretoshop.studies.definition import Definition, InstanceSet, Setting
from paretoshop.studies.presets.beside import (
    Numbers,
    Runs,
    by_setting,
    cases,
    class_means,
    mean_score,
)
from paretoshop.studies.presets.claims import Claim
from paretoshop.studies.presets.cochran.reported import (
    CENTRE,
    RIVALS,
    THREE,
    contest_claims,
    printed,
)
from paretoshop.studies.presets.preset import Experiment
from paretoshop.studies.results import Results
from paretoshop.studies.tables import ResultTable

_FAMILIES = (4, 6, 10)
_CENTRAL = [name for name in Cochran.classes if name.endswith("MM")]  # in ratio and WIP
_OTHER_SEED = 2  # so that the central classes get other instances than those of all classes
_ALL, _MODERATE, _CENTRE = "all classes", "ratio M, WIP M", "three objectives"
_PER_STRING = "mutation per string"


def _group(families: int, classes: str) -> str:
    return f"{families} families, {classes}"


def _define_two(quick: bool) -> Definition:
    kinds: dict[str, dict[str, Any]] = {
        _MODERATE: {"classes": _CENTRAL, "count": 2 if quick else 30, "seed": _OTHER_SEED},
        **({} if quick else {_ALL: {"classes": ["all"], "count": 2}}),
    }
    instances = [
        InstanceSet(generator="cochran", params={"families": n}, group=_group(n, name), **source)
        for name, source in kinds.items()
        for n in _FAMILIES
    ]
    name = "Cochran, causes: the number of families"
    return Definition(name=name, instances=instances, algorithms=RIVALS, seeds=[1])


def _define_three(quick: bool) -> Definition:
    instances = [
        InstanceSet(
            generator="cochran",
            params=CENTRE | {"families": families},
            count=5 if quick else 40,
            group=_group(families, _CENTRE),
        )
        for families in _FAMILIES
    ]
    name = "Cochran, causes: the number of families, with three objectives"
    return Definition(
        name=name, instances=instances, algorithms=RIVALS, seeds=[1], objectives=THREE
    )


def _define_mutation(has_three: bool, quick: bool) -> Definition:
    """The paper's 0.01 as a string's chance to mutate, not each of its 100 jobs'."""
    source: dict[str, Any] = (
        {"params": CENTRE, "count": 5 if quick else 40}
        if has_three
        else {"classes": _CENTRAL, "count": 2 if quick else 20, "seed": _OTHER_SEED}
    )
    group = f"{_PER_STRING}, {_CENTRE if has_three else _MODERATE}"
    return Definition(
        name=f"Cochran, causes: {group}",
        instances=[InstanceSet(generator="cochran", group=group, **source)],
        algorithms=[
            Setting(algorithm=name, label=name, params={"mutation_rate": 0.0001})
            for name in ("mpga", "moga")
        ],
        seeds=[1],
        objectives=THREE if has_three else list(Cochran.objectives),
    )


def _sizes(runs: Runs) -> Numbers:
    return [mean_score(rows, "front_size") for rows in runs.values()]


def _tables(results: Results) -> list[ResultTable]:
    classes = class_means(results, _sizes, {})
    note = "The paper's fronts have 8.97 and 6.56 points, and on three objectives 13.94 and 10.65."
    return [by_setting(results.definition.name, note, ["Points"], results.labels, classes)]


def _claims(results: Results) -> list[Claim]:
    two = printed("table_4")
    papers = {
        _ALL: (4, two),
        _MODERATE: (6, {name: two[name] for name in _CENTRAL}),
        _CENTRE: (7, printed("table_7")),
    }
    return [
        claim
        for classes, (number, rows) in papers.items()
        for group in results.groups
        if group.endswith(classes)
        for claim in contest_claims(f"Table {number}, cause", group, cases(results, group), rows)
    ]


EXPERIMENTS = {
    "families": Experiment(_define_two, _tables, _claims),
    "families_three": Experiment(_define_three, _tables, _claims),
    "mutation": Experiment(partial(_define_mutation, False), _tables, _claims),
    "mutation_three": Experiment(partial(_define_mutation, True), _tables, _claims),
}
