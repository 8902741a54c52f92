"""How MPGA's lead depends on the number of job families, which the paper does not give."""

from typing import Any

from paretoshop.formats.generators.cochran import Cochran
from paretoshop.studies.definition import Definition, InstanceSet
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
        for group in (_group(families, classes) for families in _FAMILIES)
        for claim in contest_claims(f"Table {number}, cause", group, cases(results, group), rows)
    ]


EXPERIMENTS = {
    "families": Experiment(_define_two, _tables, _claims),
    "families_three": Experiment(_define_three, _tables, _claims),
}
