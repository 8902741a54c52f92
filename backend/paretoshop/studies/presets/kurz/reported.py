"""Tables 3 to 7: the fronts of KAK and BRKGA, apart and combined, and BRKGA's times."""

from statistics import fmean

import numpy as np

from paretoshop.formats.generators.kurz import Kurz
from paretoshop.studies.definition import Definition, InstanceSet, Setting
from paretoshop.studies.presets.beside import (
    Numbers,
    Runs,
    beside,
    cases,
    class_means,
    column_means,
    contributions,
    group_of,
    mean_score,
    papers_mean,
    with_total,
)
from paretoshop.studies.presets.claims import Claim, figure, lead
from paretoshop.studies.presets.figures import Figures, published
from paretoshop.studies.presets.preset import Experiment
from paretoshop.studies.results import Results
from paretoshop.studies.tables import ResultTable

_SEEDS, _LONG_SEED = [1, 2, 3, 4, 5], 6
_QUICK_JOBS = 50
_SETS = 5
_RELABELLED = (
    "The paper's rows are read as the four sizes of set I, then of set II, and so on, which is "
    "not how they are labelled."
)


def _define(quick: bool) -> Definition:
    small = [name for name, params in Kurz.classes.items() if params["jobs"] == _QUICK_JOBS]
    classes, count = (small, 1) if quick else (["all"], Kurz.replicates)
    return Definition(
        name="Kurz, Tables 3 to 7: BRKGA against KAK",
        instances=[InstanceSet(generator="kurz", classes=classes, count=count)],
        algorithms=[
            Setting(algorithm="kak"),
            Setting(algorithm="brkga", label="long", params={"budget": "long"}, seeds=[_LONG_SEED]),
            Setting(algorithm="brkga", label="short", params={"budget": "short"}),
        ],
        seeds=_SEEDS,
    )


def _sizes(runs: Runs) -> Numbers:
    means = [mean_score(runs[label], "max_es_share") for label in ("kak", "long", "short")]
    best_short = max(row.scores["max_es_share"] for row in runs["short"])
    return [100 * share for share in (*means, best_short)]


def _combined(runs: Runs) -> Numbers:
    """The paper has one long run. Of several, each takes that place in turn."""
    [kak] = runs["kak"]
    short = [point for row in runs["short"] for point in row.run.front]
    turns = [contributions([kak.run.front, long.run.front, short]) for long in runs["long"]]
    return column_means(
        [100 * sum(parts) / kak.instance.facts["max_es"], *(100 * p / sum(parts) for p in parts)]
        for parts in turns
    )


def _seconds(runs: Runs) -> Numbers:
    return [mean_score(runs[label], "seconds") for label in ("long", "short")]


_KINDS = [
    (
        {"3": "low", "4": "high"},
        "points found",
        "A front's size, in per cent of MAX_ES, whatever the other fronts hold.",
        ["KAK", "Long", "Short, mean", "Short, best"],
        _sizes,
    ),
    (
        {"5": "low", "6": "high"},
        "the combined front",
        "Its size in per cent of MAX_ES, and where its points come from, in per cent. A point with "
        "several sources is split equally.",
        ["Size", "KAK", "Long", "Short"],
        _combined,
    ),
    (
        {"7_low": "low", "7_high": "high"},
        "seconds",
        "The paper's are on a Pentium 4, so only their ratios compare.",
        ["Long", "Short"],
        _seconds,
    ),
]


def printed(*tables: str) -> Figures:
    """The rows are labelled size by size, but their figures go set by set: see the paper's page."""
    figures: Figures = {}
    for table in tables:
        rows = published("kurz")[f"table_{table}"]
        names = list(rows)
        set_by_set = [name for first in range(_SETS) for name in names[first::_SETS]]
        figures |= zip(set_by_set, rows.values(), strict=True)
    return figures


def _tables(results: Results) -> list[ResultTable]:
    tables = []
    for keys, subject, note, headings, measure in _KINDS:
        for key, variability in keys.items():
            papers = printed(key)
            classes = class_means(results, measure, papers)
            own = {name: means for name, means in classes.items() if name in papers}
            title = f"Kurz, Table {key[0]}: {subject}, {variability} variability"
            tables.append(beside(title, f"{note} {_RELABELLED}", headings, with_total(own)))
    return tables


def _claims(results: Results) -> list[Claim]:
    claims = []
    for keys, subject, _, headings, measure in _KINDS[:2]:
        for key in keys:
            papers = printed(key)
            found = cases(results, *papers)
            for at, sample in enumerate(zip(*map(measure, found), strict=True)):
                text = f"{subject.capitalize()}: {headings[at]}, %"
                claims.append(figure(f"Table {key}", text, sample, papers_mean(found, papers, at)))
    return claims + _leads(cases(results))


def _leads(found: list[Runs]) -> list[Claim]:
    sizes, times = printed("3", "4"), printed("7_low", "7_high")
    ours = np.array([_sizes(runs) for runs in found], float)
    theirs = np.mean([sizes[group_of(runs)] for runs in found], axis=0)
    claims = [
        lead(
            "Tables 3 and 4",
            f"Long BRKGA finds more points than {rival}, % of MAX_ES",
            ours[:, 1] - ours[:, at],
            float(theirs[1] - theirs[at]),
        )
        for at, rival in ((0, "KAK"), (2, "Short"))
    ]
    ratios = [long / short for long, short in map(_seconds, found) if long and short]
    paper = fmean(long / short for long, short in (times[group_of(runs)] for runs in found))
    return [*claims, figure("Table 7", "A long run's time over a short one's", ratios, paper)]


EXPERIMENTS = {"fronts": Experiment(_define, _tables, _claims)}
