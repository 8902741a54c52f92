"""Tab. 1 to 3, and Figures 3 and 4: the exact fronts, and how much of them is found."""

from collections.abc import Callable
from functools import partial
from statistics import fmean

from paretoshop.formats.generators.morita import Morita
from paretoshop.studies.definition import Definition, InstanceSet, Setting
from paretoshop.studies.presets.beside import (
    Numbers,
    Runs,
    beside,
    cases,
    class_means,
    first_fronts,
    group_of,
    mean_score,
    papers_mean,
    with_total,
)
from paretoshop.studies.presets.charts import Chart
from paretoshop.studies.presets.claims import Claim, figure, matched
from paretoshop.studies.presets.figures import published
from paretoshop.studies.presets.preset import Experiment
from paretoshop.studies.results import Results
from paretoshop.studies.tables import ResultTable

AXES = ("Total flow time", "Maximum tardiness")
_QUICK_JOBS = 100
_WITH_GA = Setting(algorithm="morita")
# The paper "removes GA parts" for Tab. 3, and does not say whether the seeds are among them.
_WITHOUT_GA = [
    Setting(algorithm="morita", label=label, params={"search_only": True, "seeding": seeding})
    for label, seeding in (("local search", True), ("unseeded local search", False))
]


def _definition(name: str, table: str, settings: list[Setting], quick: bool) -> Definition:
    """The classes are those of the paper's `table`. A class has one instance in every study."""
    classes = [
        kind
        for kind in published("morita")[table]
        if not quick or Morita.classes[kind]["jobs"] == _QUICK_JOBS
    ]
    return Definition(
        name=name,
        instances=[InstanceSet(generator="morita", classes=classes)],
        algorithms=[Setting(algorithm="exact"), *settings],
        seeds=[1],
    )


def _define_hybrid(quick: bool) -> Definition:
    return _definition("Morita, Tab. 1 and 2: the genetic algorithm", "table_2", [_WITH_GA], quick)


def _define_search(quick: bool) -> Definition:
    return _definition("Morita, Tab. 3: the local search alone", "table_3", _WITHOUT_GA, quick)


def _exact_size(runs: Runs) -> Numbers:
    [exact] = runs["exact"]
    return [len(exact.run.front) if exact.run.proven_optimal else None]


def detected(runs: Runs, label: str) -> float | None:
    """The detection ratio, in per cent."""
    is_proven = runs["exact"][0].run.proven_optimal
    return 100 * mean_score(runs[label], "detection_ratio") if is_proven else None


def _convergence(runs: Runs) -> Numbers:
    complete = [row.run for row in runs[_WITH_GA.title] if row.scores.get("detection_ratio") == 1]
    generations = fmean(run.settled_generation for run in complete) if complete else None
    return [detected(runs, _WITH_GA.title), generations]


def _hybrid_tables(results: Results) -> list[ResultTable]:
    papers = published("morita")
    complete = {name: [100, *row] for name, row in papers["table_2"].items()}
    return [
        beside(
            "Morita, Tab. 1: the exact fronts",
            "One random instance of each class, and not the paper's own.",
            ["Points"],
            with_total(class_means(results, _exact_size, papers["table_1"])),
        ),
        beside(
            "Morita, Tab. 2: with the genetic algorithm",
            "The part of the exact front that was found, and the generation that completed it. "
            "A run that did not complete it has no generation, and is left out of our mean. "
            "Ours are upper bounds: a busy run dates its points at its next write to the database.",
            ["Detected, %", "Generations"],
            with_total(class_means(results, _convergence, complete)),
        ),
    ]


def _search_tables(results: Results) -> list[ResultTable]:
    labels = results.labels[1:]
    papers = {name: row * len(labels) for name, row in published("morita")["table_3"].items()}
    classes = class_means(results, lambda runs: [detected(runs, each) for each in labels], papers)
    note = "The part of the exact front that was found when no swap changed the front any more."
    headings = ["Detected, %", "Unseeded, %"][: len(labels)]
    return [beside(results.definition.name, note, headings, with_total(classes))]


def _sizes(results: Results) -> dict[int, list[Runs]]:
    """The cases by their number of jobs."""
    sizes: dict[int, list[Runs]] = {}
    for runs in cases(results):
        sizes.setdefault(Morita.classes[group_of(runs)]["jobs"], []).append(runs)
    return sizes


def _by_size(
    results: Results, number: int, text: str, measure: Callable[[Runs], float | None]
) -> list[Claim]:
    """A claim for each number of jobs, from the paper's table of that `number`."""
    papers = published("morita")[f"table_{number}"]
    return [
        matched(
            f"Tab. {number}",
            f"{text}, {jobs} jobs",
            [(measure(runs), papers[group_of(runs)][0]) for runs in own],
        )
        for jobs, own in _sizes(results).items()
    ]


def _hybrid_claims(results: Results) -> list[Claim]:
    ratios = [detected(runs, _WITH_GA.title) for runs in cases(results)]
    return [
        *_by_size(results, 1, "Points of the exact front", lambda runs: _exact_size(runs)[0]),
        figure("Tab. 2", "Detected, %", ratios, 100),
        *_by_size(
            results,
            2,
            "Generations to the whole front, at most",
            lambda runs: _convergence(runs)[1],
        ),
    ]


def _search_claims(results: Results) -> list[Claim]:
    return [
        figure(
            "Tab. 3",
            f"Detected by {label}, %, {jobs} jobs",
            [detected(runs, label) for runs in own],
            papers_mean(own, published("morita")["table_3"], 0),
        )
        for label in results.labels[1:]
        for jobs, own in _sizes(results).items()
    ]


def _fronts_chart(number: int, kind: str, results: Results) -> list[Chart]:
    """Of the paper's class, or in a quick run, of the same kind with fewer jobs."""
    found = cases(results, kind) or cases(results, f"n{_QUICK_JOBS}{kind[4:]}")
    return [
        Chart(
            f"morita-figure-{number}",
            f"Figure {number}: the fronts of {group_of(runs)}",
            AXES,
            first_fronts(runs, results.labels),
        )
        for runs in found[:1]
    ]


EXPERIMENTS = {
    "hybrid": Experiment(
        _define_hybrid, _hybrid_tables, _hybrid_claims, partial(_fronts_chart, 3, "n100-dat4")
    ),
    "local_search": Experiment(
        _define_search, _search_tables, _search_claims, partial(_fronts_chart, 4, "n300-dat0")
    ),
}
