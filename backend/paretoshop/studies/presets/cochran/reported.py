"""Tables 4 to 7 and Figure 5: MPGA against MOGA."""

from functools import partial
from itertools import combinations
from statistics import fmean

import numpy as np

from paretoshop.formats.generators.cochran import Cochran
from paretoshop.model.objectives import OBJECTIVES
from paretoshop.studies.definition import Definition, InstanceSet, Setting
from paretoshop.studies.presets.beside import (
    Means,
    Numbers,
    Runs,
    beside,
    cases,
    class_means,
    contributions,
    first_fronts,
    mean_score,
    pooled,
    with_total,
)
from paretoshop.studies.presets.charts import Chart
from paretoshop.studies.presets.claims import Claim, lead
from paretoshop.studies.presets.figures import Figures, published
from paretoshop.studies.presets.preset import Experiment
from paretoshop.studies.results import Results
from paretoshop.studies.tables import ResultTable

_SEEDS = list(range(1, 11))
RIVALS = [Setting(algorithm="mpga"), Setting(algorithm="moga")]
_FACTORS = ("Weights", "Due dates", "Ratio", "WIP")  # the letters of a class's name
CENTRE = {"weights": "middle", "due_dates": "middle", "ratio": "moderate", "wip": "moderate"}
THREE = [*Cochran.objectives, "total_weighted_completion"]
_SIZES = ["MPGA points", "MOGA points"]
_PARTS = ["From MPGA", "From MOGA", "From MPGA, %"]
_HEADINGS = [*_SIZES, "Wins on points, %", *_PARTS, "Wins on share, %"]
_NOTE = (
    "Points are those of a run's own front. The fronts of one seed are then combined, and a point "
    "of both counts half for each. A win is an instance on which MPGA has more; a tie is half."
)


def centre(count: int) -> InstanceSet:
    return InstanceSet(generator="cochran", params=CENTRE, count=count, group="centre")


def _define_two(quick: bool) -> Definition:
    count = 1 if quick else Cochran.replicates
    return Definition(
        name="Cochran, Tables 4 to 6: two objectives",
        instances=[InstanceSet(generator="cochran", classes=["all"], count=count)],
        algorithms=RIVALS,
        seeds=_SEEDS[:1] if quick else _SEEDS,
    )


def _define_three(quick: bool) -> Definition:
    return Definition(
        name="Cochran, Table 7: three objectives",
        instances=[centre(Cochran.replicates)],
        algorithms=RIVALS,
        seeds=_SEEDS[:1] if quick else _SEEDS,
        objectives=THREE,
    )


def contest(runs: Runs) -> Numbers:
    """The quantitative and qualitative measures of Table 3. The share is filled in by class."""
    sizes = [mean_score(runs[name], "front_size") for name in ("mpga", "moga")]
    pairs = zip(runs["mpga"], runs["moga"], strict=True)
    by_seed = [contributions([one.run.front, other.run.front]) for one, other in pairs]
    parts = [fmean(column) for column in zip(*by_seed, strict=True)]
    return [*sizes, _win(*sizes), *parts, None, _win(*parts)]


def _win(own: float, other: float) -> float:
    return 50 if own == other else 100 * (own > other)


def _contests(results: Results, papers: dict[str, Numbers]) -> dict[str, Means]:
    """As in the paper, a class's share is that of its means, and pools average those shares."""
    classes = class_means(results, contest, papers)
    for name, means in classes.items():
        *before, mpga, moga, _, wins = means.ours
        share = None if mpga is None or moga is None else 100 * mpga / (mpga + moga)
        classes[name] = means._replace(ours=[*before, mpga, moga, share, wins])
    return classes


def _levels(factors: tuple[int, ...], name: str) -> str:
    letters = name.partition("-")[2]
    return ", ".join(f"{_FACTORS[at]} {letters[at]}" for at in factors)


def _two_tables(results: Results) -> list[ResultTable]:
    per_win = 100 / Cochran.replicates
    papers: dict[str, Numbers] = {
        name: [*row[:2], per_win * row[2], *row[3:6], per_win * row[7]]
        for name, row in published("cochran")["table_4"].items()
    }
    classes = _contests(results, papers)
    by_factor: dict[str, Means] = {}
    for at in range(len(_FACTORS)):
        by_factor |= pooled(classes, partial(_levels, (at,)))
    by_pair = pooled(classes, partial(_levels, (2, 3)))
    note = "Means of Table 4's rows. N is narrow, W wide, H high, M moderate and L low."
    return [
        beside("Cochran, Table 4: MPGA against MOGA", _NOTE, _HEADINGS, with_total(classes)),
        beside("Cochran, Table 5: by factor", note, _HEADINGS, by_factor),
        beside("Cochran, Table 6: by ratio and WIP", note, _HEADINGS, by_pair),
    ]


def _three_tables(results: Results) -> list[ResultTable]:
    row = published("cochran")["table_7"]["centre"]
    classes = _contests(results, {"centre": [*row[:2], None, *row[2:5], None]})
    return [beside(results.definition.name, _NOTE, _HEADINGS, classes)]


def contest_claims(source: str, subject: str, found: list[Runs], papers: Figures) -> list[Claim]:
    """`papers` are the rows to compare with. Here a share is each instance's own."""
    if not found:
        return []
    own, other, _, from_own, from_other, *_ = np.array(list(map(contest, found)), float).T
    mpga, moga, share = np.mean(list(papers.values()), axis=0).tolist()
    shares = 100 * from_own / (from_own + from_other)
    return [
        lead(source, f"{subject}: MPGA finds more points", own - other, mpga - moga),
        lead(source, f"{subject}: MPGA's share exceeds 50% by", shares - 50, share - 50),
    ]


def printed(table: str) -> Figures:
    """By class: both fronts' sizes, and MPGA's share."""
    share = {"table_4": 5, "table_7": 4}[table]
    return {name: [*row[:2], row[share]] for name, row in published("cochran")[table].items()}


def _two_claims(results: Results) -> list[Claim]:
    papers, claims = printed("table_4"), []
    for number, factors in ((4, ()), (5, (2,)), (5, (3,)), (6, (2, 3))):
        for level in dict.fromkeys(_levels(factors, name) for name in results.groups):
            own = {name: papers[name] for name in results.groups if _levels(factors, name) == level}
            found = cases(results, *own)
            both = contest_claims(f"Table {number}", level or "All classes", found, own)
            claims += both[1:] if number == 6 else both
    return claims


def _three_claims(results: Results) -> list[Claim]:
    return contest_claims("Table 7", "Three objectives", cases(results), printed("table_7"))


def _three_charts(results: Results) -> list[Chart]:
    fronts = first_fronts(cases(results)[0], results.labels)
    return [
        Chart(
            f"cochran-figure-5{letter}",
            "Figure 5: MPGA and MOGA on three objectives, in one run",
            [OBJECTIVES[THREE[k]].label for k in (x, y)],
            {label: [(point[x], point[y]) for point in front] for label, front in fronts.items()},
        )
        for letter, (x, y) in zip("abc", combinations(range(len(THREE)), 2), strict=True)
    ]


EXPERIMENTS = {
    "two_objectives": Experiment(_define_two, _two_tables, _two_claims),
    "three_objectives": Experiment(_define_three, _three_tables, _three_claims, _three_charts),
}
