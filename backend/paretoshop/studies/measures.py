"""The scores of the runs on one instance: the comparison's indicators, and the papers' own."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import cycle
from statistics import fmean

from paretoshop.analysis.comparison import MEASURES, Measure, compare
from paretoshop.analysis.indicators import front_shares, usable_ratio
from paretoshop.model.objectives import OBJECTIVES
from paretoshop.store.study_records import StudyRun

Scores = dict[str, float]

_OF_THE_PAPERS = [
    Measure(
        "rank",
        "Rank",
        "lower",
        "Its place among the settings with one seed, by hypervolume or by its one schedule.",
    ),
    Measure("best", "Share best", "higher", "How often no setting did better (Neppalli)."),
    Measure(
        "deviation",
        "Deviation, %",
        "lower",
        "How far its last objective lies above that of the best schedule found (Neppalli).",
    ),
    Measure(
        "max_es_share",
        "Share of MAX_ES",
        "higher",
        "The front's size, over the most points that a front can have (Kurz).",
    ),
    Measure(
        "makespan_gap",
        "Makespan gap, %",
        "lower",
        "How far its least makespan lies above the best known (Rahoual).",
    ),
]


def all_measures(objectives: Sequence[str]) -> list[Measure]:
    lowest = [
        Measure(
            name, f"Least {OBJECTIVES[name].label.lower()}", "lower", "The front's lowest value."
        )
        for name in objectives
    ]
    return [*MEASURES, *_OF_THE_PAPERS, *lowest]


def score(runs: Sequence[StudyRun], facts: dict[str, float]) -> list[Scores]:
    """`runs` are finished, and have fronts. A measure that has no meaning is left out."""
    options = runs[0].options
    is_one_point = options["lexicographic"] or len(options["objectives"]) == 1
    exact = next((run.front for run in runs if run.proven_optimal), None)
    best_last = min(run.front[0] for run in runs)[-1]
    found: list[Scores] = []
    for run, indicators in zip(
        runs, compare([run.front for run in runs], exact).scores, strict=True
    ):
        scores: dict[str, float | None] = {"seconds": run.seconds, "evaluations": run.evaluations}
        scores |= zip(options["objectives"], map(min, zip(*run.front, strict=True)), strict=True)
        if not is_one_point:
            scores |= indicators._asdict()
        elif best_last:
            scores["deviation"] = usable_ratio(100 * (run.front[0][-1] / best_last - 1))
        scores["detection_ratio"] = indicators.detection_ratio
        found.append({name: value for name, value in scores.items() if value is not None})
        if "max_es" in facts:
            found[-1]["max_es_share"] = len(run.front) / facts["max_es"]
        if "best_makespan" in facts:
            found[-1]["makespan_gap"] = 100 * (found[-1]["makespan"] / facts["best_makespan"] - 1)
    _score_contests(runs, found, is_one_point)
    return found


def _score_contests(runs: Sequence[StudyRun], found: list[Scores], is_one_point: bool) -> None:
    """Settings meet seed by seed. One that lacks a seed sends its runs in turn."""
    results: dict[tuple[int, str], list[float]] = defaultdict(list)
    for rivals in _contests(runs):
        merits = [
            runs[at].front[0] if is_one_point else [-round(found[at]["hypervolume"], 12)]
            for at in rivals
        ]
        shares = front_shares([runs[at].front for at in rivals])
        for at, merit, share in zip(rivals, merits, shares, strict=True):
            ahead = sum(other < merit for other in merits)
            results[at, "rank"].append(ahead + (merits.count(merit) + 1) / 2)
            results[at, "best"].append(ahead == 0)
            if not is_one_point:
                results[at, "front_share"].append(share)
    for (at, name), values in results.items():
        found[at][name] = fmean(values)


def _contests(runs: Sequence[StudyRun]) -> list[list[int]]:
    by_setting: dict[int, dict[int, int]] = defaultdict(dict)
    for at, run in enumerate(runs):
        by_setting[run.setting][run.options["seed"]] = at
    turns = [(by_seed, cycle(by_seed.values())) for by_seed in by_setting.values()]
    return [
        [by_seed[seed] if seed in by_seed else next(in_turn) for by_seed, in_turn in turns]
        for seed in sorted({run.options["seed"] for run in runs})
    ]
