"""Figures 8 to 11 and 15, which the paper only plots, and why sharing may not help."""

from functools import partial
from typing import NamedTuple

from paretoshop.formats.generators.taillard import Taillard
from paretoshop.studies.definition import Definition, InstanceSet, Setting, StudyBudget
from paretoshop.studies.presets.beside import (
    Numbers,
    Runs,
    by_setting,
    cases,
    class_means,
    first_fronts,
    mean_score,
    seed_by_seed,
    with_total,
)
from paretoshop.studies.presets.charts import Chart
from paretoshop.studies.presets.claims import Claim, lead, likeness
from paretoshop.studies.presets.preset import Experiment
from paretoshop.studies.presets.rahoual.reported import AXES, QUICK, classes, setting, volume_gains
from paretoshop.studies.results import Results
from paretoshop.studies.tables import ResultTable

_STAND_INS = (
    "The paper only plots this, on Heller's instances with due dates that it does not give. "
    "Taillard's stand in for them."
)
_SMALL = ("ma_ta11_bi", "ma_ta12_bi")  # 20 × 10
_LARGE = "100 × 10"


class Contest(NamedTuple):
    """A claim that one setting beats another, or where `are_alike`, that neither does."""

    winner: str
    rival: str
    are_alike: bool = False
    groups: tuple[str, ...] = _SMALL


class Comparison(NamedTuple):
    """Each builds on the one before, as the paper's sections do."""

    source: str
    subject: str
    settings: list[Setting]
    contests: list[Contest]
    charts: dict[int, list[str]]  # by the figure's number: the labels to draw, or none for all
    generations: int
    seeds: int
    quick_seeds: int
    has_large: bool = False


def _plain(label: str, generations: int | None = None, **params: object) -> Setting:
    return setting(label, generations, **{"sharing": "none", "local_search": False, **params})


_STOPS = (100, 500, 2_000)
_BY_ELITES = {a: [f"A = {a}, {stop:,} generations" for stop in _STOPS] for a in (1, 4)}
_SHARINGS = ("none", "genotypic", "phenotypic", "combined")
_RARE = 0.02  # a mutation rate at which clones take over
_COMPARISONS = {
    "selection": Comparison(
        "Figure 8",
        "selection",
        [
            _plain(name, selection=name)
            for name in ("weighted_sum", "parallel", "nsga", "nds", "war", "elitist")
        ],
        [
            Contest("elitist", "nsga"),
            Contest("nsga", "nds", are_alike=True),
            *(Contest("nsga", rival) for rival in ("war", "weighted_sum", "parallel")),
        ],
        charts={8: []},
        generations=15_000,
        seeds=10,
        quick_seeds=4,
    ),
    "elites": Comparison(
        "Figures 9 and 10",
        "the parameter A",
        [
            _plain(label, stop, elites=elites)
            for elites, labels in _BY_ELITES.items()
            for label, stop in zip(labels, _STOPS, strict=True)
        ],
        [Contest(*pair) for pair in zip(_BY_ELITES[4], _BY_ELITES[1], strict=True)],
        charts={9: _BY_ELITES[1], 10: _BY_ELITES[4]},
        generations=_STOPS[-1],
        seeds=30,
        quick_seeds=4,
    ),
    "sharing": Comparison(
        "Figure 11",
        "sharing",
        [_plain(name, sharing=name) for name in _SHARINGS],
        [
            *(Contest("combined", rival) for rival in _SHARINGS[:-1]),
            *(Contest(winner, "none") for winner in _SHARINGS[1:-1]),
        ],
        charts={11: []},
        generations=50_000,
        seeds=10,
        quick_seeds=2,
    ),
    "local_search": Comparison(
        "Figure 15",
        "local search",
        [setting("without", local_search=False), setting("with")],
        [Contest("with", "without", are_alike=True), Contest("with", "without", groups=(_LARGE,))],
        charts={15: []},
        generations=50_000,  # not given, so as for sharing
        seeds=5,
        quick_seeds=3,
        has_large=True,
    ),
    "sharing_causes": Comparison(
        "Figure 11, cause",
        "sharing with rare mutation, which the paper does not quantify, or with wider niches",
        [
            _plain("none"),
            _plain("wide niches", sharing="combined", genotypic_radius=16, phenotypic_radius=20),
            _plain("none, rare mutation", mutation_rate=_RARE),
            _plain("combined, rare mutation", sharing="combined", mutation_rate=_RARE),
        ],
        [
            Contest("wide niches", "none"),
            Contest("combined, rare mutation", "none, rare mutation"),
            Contest("none", "none, rare mutation"),
        ],
        charts={},
        generations=50_000,
        seeds=5,
        quick_seeds=2,
    ),
}


def _define(comparison: Comparison, quick: bool) -> Definition:
    large = InstanceSet(generator="rahoual", params=Taillard.classes["ta071"], group=_LARGE)
    return Definition(
        name=f"Rahoual, {comparison.source}: {comparison.subject}",
        instances=[classes(*_SMALL), *[large] * comparison.has_large],
        algorithms=comparison.settings,
        seeds=list(range(1, (comparison.quick_seeds if quick else comparison.seeds) + 1)),
        budget=QUICK if quick else StudyBudget(generations=comparison.generations),
    )


def _qualities(runs: Runs) -> Numbers:
    return [
        factor * mean_score(rows, name)
        for rows in runs.values()
        for name, factor in (("hypervolume", 1), ("front_share", 100), ("front_size", 1))
    ]


def _tables(results: Results) -> list[ResultTable]:
    measures = ["Hypervolume", "Share of the combined front, %", "Points"]
    means = with_total(class_means(results, _qualities, {}))
    return [by_setting(results.definition.name, _STAND_INS, measures, results.labels, means)]


def _claims(comparison: Comparison, results: Results) -> list[Claim]:
    claims = []
    for winner, rival, are_alike, groups in comparison.contests:
        gains = volume_gains(seed_by_seed(cases(results, *groups)), winner, rival)
        where = f" at {_LARGE}" * (groups != _SMALL)
        claims.append(
            likeness(comparison.source, f"{winner} equals {rival}{where}, hypervolume", gains)
            if are_alike
            else lead(comparison.source, f"{winner} beats {rival}{where}, hypervolume", gains)
        )
    return claims


def _charts(comparison: Comparison, results: Results) -> list[Chart]:
    group = _LARGE if comparison.has_large else _SMALL[0]
    return [
        Chart(
            f"rahoual-figure-{number}",
            f"Figure {number}: {comparison.subject}, in one run on {group}",
            AXES,
            first_fronts(runs, labels or results.labels),
        )
        for runs in cases(results, group)
        for number, labels in comparison.charts.items()
    ]


EXPERIMENTS = {
    key: Experiment(partial(_define, each), _tables, partial(_claims, each), partial(_charts, each))
    for key, each in _COMPARISONS.items()
}
