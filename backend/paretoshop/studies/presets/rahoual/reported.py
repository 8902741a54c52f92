"""Tables 2 and 3, and Figures 17 to 20: the hybrid algorithm, on one processor and on several."""

from functools import partial

from paretoshop.studies.definition import Definition, InstanceSet, Setting, StudyBudget
from paretoshop.studies.presets.beside import (
    Numbers,
    Runs,
    beside,
    by_setting,
    cases,
    class_means,
    excess,
    first_fronts,
    group_of,
    mean_score,
    seed_by_seed,
    with_total,
)
from paretoshop.studies.presets.charts import Chart
from paretoshop.studies.presets.claims import Claim, figure, lead, matched
from paretoshop.studies.presets.figures import published
from paretoshop.studies.presets.preset import Experiment
from paretoshop.studies.results import Results
from paretoshop.studies.tables import ResultTable

QUICK = StudyBudget(generations=2_000)  # of the paper's 15,000 to 300,000
AXES = ("Makespan", "Total tardiness")
_SEEDS = [1, 2, 3]
_HEADINGS = ["Makespan", "Deviation, %", "Tardiness", "Points", "Generations"]
_COLUMNS = "The paper's MM, Dev (from its UB), MR and |PO|."
_OTHER_DUE_DATES = "ma_ta02_bi"
_PARALLEL_GENERATIONS = 300_000
_ISLANDS, _MIGRATION_PERIOD = 3, 1_000  # the paper gives neither
_PROCESSORS = (1, 2, 4, 6, 8)


def classes(*names: str) -> InstanceSet:
    return InstanceSet(generator="rahoual", classes=list(names))


def setting(label: str, generations: int | None = None, **params: object) -> Setting:
    budget = StudyBudget(generations=generations) if generations else None
    return Setting(algorithm="rahoual", label=label, params=params, budget=budget)


def volume_gains(found: list[Runs], winner: str, rival: str) -> list[float]:
    """In hundredths of the box that the compared fronts span."""
    return [
        100 * (mean_score(runs[winner], "hypervolume") - mean_score(runs[rival], "hypervolume"))
        for runs in found
    ]


def _define_hybrid(quick: bool) -> Definition:
    """Without a budget, the algorithm takes its generations from Table 2."""
    return Definition(
        name="Rahoual, Table 2: the hybrid algorithm",
        instances=[classes("all")],
        algorithms=[setting("hybrid")],
        seeds=_SEEDS[:1] if quick else _SEEDS,
        budget=QUICK if quick else StudyBudget(),
    )


def _define_parallel(quick: bool) -> Definition:
    """One population of the islands' size tells what they add to the larger budget."""
    longer = 3 * (QUICK.generations or 0) if quick else _PARALLEL_GENERATIONS
    parallel = setting("parallel", longer, population=300, migration_period=_MIGRATION_PERIOD)
    return Definition(
        name="Rahoual, Table 3: the parallel algorithm",
        instances=[classes(*published("rahoual")["table_3"])],
        algorithms=[
            setting("sequential"),
            parallel.model_copy(update={"islands": _ISLANDS}),
            setting("one population", longer, population=300),
        ],
        seeds=_SEEDS[:2] if quick else _SEEDS,
        budget=QUICK if quick else StudyBudget(),
    )


def _define_speed(quick: bool) -> Definition:
    """Each setting is one island's share of the population, so no more cores are needed."""
    return Definition(
        name="Rahoual, Figures 17 and 18: one island's time",
        instances=[classes("ma_ta21_bi")],
        algorithms=[
            setting(f"1 of {count}", population=300 // count, local_search=False)
            for count in _PROCESSORS
        ],
        seeds=_SEEDS,
        budget=QUICK if quick else StudyBudget(generations=10_000),
    )


def _extremes(label: str, runs: Runs) -> Numbers:
    [bound] = published("rahoual")["upper_bound"][group_of(runs)]
    makespan, tardiness, points = (
        mean_score(runs[label], name) for name in ("makespan", "total_tardiness", "front_size")
    )
    return [makespan, excess(makespan, bound), tardiness, points, runs[label][0].run.generation]


def _extremes_table(results: Results, label: str, table: str, note: str) -> ResultTable:
    means = class_means(results, partial(_extremes, label), published("rahoual")[table])
    title = results.definition.name + f", {label}" * (len(results.labels) > 1)
    return beside(title, f"{_COLUMNS} {note}", _HEADINGS, with_total(means))


def _hybrid_tables(results: Results) -> list[ResultTable]:
    note = f"Its due dates for {_OTHER_DUE_DATES} probably differed from ours."
    return [_extremes_table(results, "hybrid", "table_2", note)]


def _parallel_tables(results: Results) -> list[ResultTable]:
    return [
        _extremes_table(results, label, "table_2", "Its figures are the sequential ones.")
        if label == "sequential"
        else _extremes_table(results, label, "table_3", "Its figures are the parallel ones.")
        for label in results.labels
    ]


def _extremes_claims(results: Results, number: int, label: str) -> list[Claim]:
    found, papers = seed_by_seed(cases(results)), published("rahoual")[f"table_{number}"]
    dated = [runs for runs in found if group_of(runs) != _OTHER_DUE_DATES]
    return [
        matched(
            f"Table {number}",
            text,
            [(_extremes(label, runs)[column], papers[group_of(runs)][column]) for runs in own],
        )
        for text, column, own in (("Makespan over UB, %", 1, found), ("Points", 3, dated))
    ] + [
        figure(
            f"Table {number}",
            "Least tardiness, % of the paper's",
            [
                100 * mean_score(runs[label], "total_tardiness") / papers[group_of(runs)][2]
                for runs in dated
            ],
            100,
        )
    ]


def _parallel_claims(results: Results) -> list[Claim]:
    found = seed_by_seed(cases(results))
    rivals = {"Figures 19 and 20": "sequential", "Table 3, cause": "one population"}
    return _extremes_claims(results, 3, "parallel") + [
        lead(source, f"Parallel beats {rival}, hypervolume", volume_gains(found, "parallel", rival))
        for source, rival in rivals.items()
    ]


def _parallel_charts(results: Results) -> list[Chart]:
    numbers = dict(zip(published("rahoual")["table_3"], (19, 20), strict=True))
    return [
        Chart(
            f"rahoual-figure-{numbers[group_of(runs)]}",
            f"Figure {numbers[group_of(runs)]}: islands on {group_of(runs)}",
            AXES,
            first_fronts(runs, results.labels),
        )
        for runs in cases(results)
    ]


def _times(runs: Runs) -> Numbers:
    """For each number of processors: the seconds, and the speed-up over that number."""
    seconds = [mean_score(rows, "seconds") for rows in runs.values()]
    return [
        value
        for count, own in zip(_PROCESSORS, seconds, strict=True)
        for value in (own, seconds[0] / own / count if own else None)
    ]


def _speed_tables(results: Results) -> list[ResultTable]:
    note = "With a processor for each island, and without the time that migration takes."
    means = class_means(results, _times, {})
    measures = ["Seconds", "Efficiency"]
    return [by_setting(results.definition.name, note, measures, results.labels, means)]


def _speed_claims(results: Results) -> list[Claim]:
    found, most = seed_by_seed(cases(results)), _PROCESSORS[-1]
    times = [[mean_score(rows, "seconds") for rows in runs.values()] for runs in found]
    saved = [100 * (1 - own[-1] / own[0]) for own in times if own[0]]
    return [
        lead("Figure 17", f"{most} processors beat one, % of the time", saved),
        figure("Figure 18", f"Efficiency of {most} processors", [_times(r)[-1] for r in found]),
    ]


def _speed_charts(results: Results) -> list[Chart]:
    times = _times(cases(results)[0])
    return [
        Chart(
            f"rahoual-figure-{17 + at}",
            f"Figure {17 + at}: an island's share of 300 members",
            ("Processors", name),
            {
                "ma_ta21_bi": [
                    (n, own or 0) for n, own in zip(_PROCESSORS, times[at::2], strict=True)
                ]
            },
            joined=True,
        )
        for at, name in enumerate(("Seconds", "Efficiency"))
    ]


EXPERIMENTS = {
    "table_2": Experiment(
        _define_hybrid, _hybrid_tables, partial(_extremes_claims, number=2, label="hybrid")
    ),
    "table_3": Experiment(_define_parallel, _parallel_tables, _parallel_claims, _parallel_charts),
    "speed": Experiment(_define_speed, _speed_tables, _speed_claims, _speed_charts),
}
