"""Tables 1 to 13: the variants of both approaches, and both against Rajendran's heuristic."""

from functools import partial
from itertools import cycle
from statistics import fmean
from typing import Any, NamedTuple

from paretoshop.formats.generators.neppalli import Neppalli
from paretoshop.studies.definition import Definition, InstanceSet, Setting
from paretoshop.studies.presets.beside import (
    Numbers,
    Runs,
    beside,
    cases,
    class_means,
    excess,
    group_of,
    paired,
    paired_headings,
    papers_mean,
    with_total,
)
from paretoshop.studies.presets.claims import Claim, figure, lead, likeness
from paretoshop.studies.presets.figures import Figures, published
from paretoshop.studies.presets.preset import Experiment
from paretoshop.studies.results import Results
from paretoshop.studies.tables import ResultTable

_QUICK_SIZES, _QUICK_COUNT = ["n10", "n40", "n80"], 6
_QUICK_FINAL_COUNT = 20  # of every size
LARGE = ["n60", "n70", "n80"]
GAINS = {6: "vea", 12: "wca"}  # over Rajendran, by table
MEASURES = ("Average rank", "Best, %", "Deviation, %")

Params = dict[str, Any]


class Variants(NamedTuple):
    """One of the tables by which the paper settles a parameter."""

    algorithm: str
    subject: str
    fixed: Params  # where the paper has not yet reached its final settings, our defaults
    settings: dict[str, Params]
    winner: str  # the paper's choice
    is_clear: bool = True  # whether the paper finds it better than the others

    def compared(self, **changes: object) -> list[Setting]:
        """Its settings in a study, with `changes` to what is fixed."""
        return [
            Setting(algorithm=self.algorithm, label=label, params=self.fixed | changes | params)
            for label, params in self.settings.items()
        ]


_STARTS: dict[str, Params] = {
    label: {"start": start, "seeded_share": 0.5}
    for label, start in {"RIP": "random", "JIP": "johnson", "HIP": "rajendran"}.items()
}
_SHARES = {f"{share}%": {"seeded_share": share / 100} for share in (0, 25, 50, 75, 100)}
_SCALINGS = {name: {"scaling": name} for name in ("none", "linear", "sigma", "power")}
_CRITERIA = {name: {"termination": name} for name in ("generations", "hypermutation", "entropy")}
_SPLITS = {f"{share}:{100 - share}": share / 100 for share in (20, 40, 50, 60, 80)}
_SIZES = {label: {"first_share": share} for label, share in _SPLITS.items()}
_WEIGHTS = {
    label: {"first_weight": share, "other_weight": round(1 - share, 1)}
    for label, share in _SPLITS.items()
}
_HALVES = {"first_share": 0.5}
_FIXED_RATE = {"termination": "generations"}
_UNSCALED = {"scaling": "none", **_FIXED_RATE}

TABLES = {
    1: Variants("vea", "first population", {**_HALVES, **_UNSCALED}, _STARTS, "HIP"),
    2: Variants("vea", "seeded share", {**_HALVES, **_UNSCALED}, _SHARES, "25%"),
    3: Variants("vea", "scaling", {**_HALVES, **_FIXED_RATE}, _SCALINGS, "power"),
    4: Variants("vea", "termination", _HALVES, _CRITERIA, "entropy"),
    5: Variants("vea", "sub-populations, makespan to flow time", {}, _SIZES, "80:20"),
    7: Variants("wca", "first population", _UNSCALED, _STARTS, "HIP"),
    8: Variants("wca", "seeded share", _UNSCALED, _SHARES, "0%", is_clear=False),
    9: Variants("wca", "scaling", _FIXED_RATE, _SCALINGS, "linear"),
    10: Variants("wca", "termination", {}, _CRITERIA, "entropy"),
    11: Variants("wca", "weights, makespan to flow time", {}, _WEIGHTS, "50:50", is_clear=False),
}


def _define_variants(number: int, quick: bool) -> Definition:
    table = TABLES[number]
    classes, count = (_QUICK_SIZES, _QUICK_COUNT) if quick else (["all"], Neppalli.replicates)
    return Definition(
        name=f"Neppalli, Table {number}: {table.algorithm.upper()}'s {table.subject}",
        instances=[InstanceSet(generator="neppalli", classes=classes, count=count)],
        algorithms=table.compared(),
        seeds=[1],
    )


def _define_final(quick: bool) -> Definition:
    count = _QUICK_FINAL_COUNT if quick else Neppalli.replicates
    return Definition(
        name="Neppalli, Tables 6, 12 and 13: VEA, WCA and Rajendran",
        instances=[InstanceSet(generator="neppalli", classes=["all"], count=count)],
        algorithms=[Setting(algorithm=name) for name in ("rajendran", "vea", "wca")],
        seeds=[1],
    )


def flow_times(runs: Runs) -> dict[str, float]:
    """They decide alone, as every run ends with the least makespan."""
    return {label: rows[0].scores["total_flowtime"] for label, rows in runs.items()}


def standings(runs: Runs) -> Numbers:
    """Ties share the better rank, unlike in `Row.scores`: at 10 jobs the paper's are all near 1."""
    times = flow_times(runs).values()
    best = min(times)
    return [
        figure
        for own in times
        for figure in (
            1 + sum(time < own for time in times),
            100 * (own == best),
            excess(own, best),
        )
    ]


def against_rajendran(algorithm: str, runs: Runs) -> Numbers:
    times = flow_times(runs)
    own, start = times[algorithm], times["rajendran"]
    return [100 * (own == start), 100 * (own < start), 100 * (start - own) / start]


def _head_to_head(runs: Runs) -> Numbers:
    times = flow_times(runs)
    vea, wca = times["vea"], times["wca"]
    return [100 * (vea < wca), 100 * (vea == wca), 100 * (vea > wca), excess(wca, vea)]


def printed(number: int, *is_count: bool) -> Figures:
    """The table with its counts as percentages. `is_count` repeats along a row."""
    return {
        name: [
            100 * cell / Neppalli.replicates if counts else cell
            for cell, counts in zip(row, cycle(is_count), strict=False)
        ]
        for name, row in published("neppalli")[f"table_{number}"].items()
    }


def _variant_tables(number: int, results: Results) -> list[ResultTable]:
    classes = with_total(class_means(results, standings, printed(number, False, True, False)))
    step = len(MEASURES)
    table = ResultTable(
        title=results.definition.name,
        note="The paper's ARank, X and ARD of the flow time, among these settings. "
        "Equal results share the better rank.",
        headings=["Measure", "Class", "Instances", *paired_headings(results.labels)],
        rows=[
            [measure, name, each.instances, *paired(each.ours[at::step], each.papers[at::step])]
            for at, measure in enumerate(MEASURES)
            for name, each in classes.items()
        ],
    )
    return [table]


def _final_tables(results: Results) -> list[ResultTable]:
    gains = [
        beside(
            f"Neppalli, Table {number}: {name.upper()} against Rajendran",
            "The gain is the flow time saved, as a share of Rajendran's.",
            ["Even, %", "Better, %", "Gain, %"],
            with_total(
                class_means(
                    results, partial(against_rajendran, name), printed(number, True, True, False)
                )
            ),
        )
        for number, name in GAINS.items()
    ]
    rivals = beside(
        "Neppalli, Table 13: VEA against WCA",
        "The excess is that of WCA's flow time over VEA's.",
        ["VEA better, %", "Even, %", "WCA better, %", "Excess, %"],
        with_total(class_means(results, _head_to_head, printed(13, True, True, True, False))),
    )
    return [*gains, rivals]


def lags(found: list[Runs], label: str, winner: str) -> list[float]:
    """By how many per cent a setting's flow time exceeds the winner's."""
    return [excess(times[label], times[winner]) for times in map(flow_times, found)]


def papers_lag(found: list[Runs], number: int, label: str) -> float:
    """The difference of the paper's ARDs, over the same sizes."""
    labels, rows = list(TABLES[number].settings), printed(number, False)
    own, best = (3 * labels.index(each) + 2 for each in (label, TABLES[number].winner))
    return fmean(rows[group_of(runs)][own] - rows[group_of(runs)][best] for runs in found)


def variant_claims(number: int, results: Results, reading: str = "") -> list[Claim]:
    """`reading` names what was changed, where the table is run again to find a cause."""
    table, found = TABLES[number], cases(results)
    subject = f"{table.algorithm.upper()} {reading}".strip()
    claim, verb = (lead, "beats") if table.is_clear else (likeness, "is close to")
    return [
        claim(
            f"Table {number}" + ", cause" * bool(reading),
            f"{subject}: {table.winner} {verb} {label}, % of flow time",
            lags(found, label, table.winner),
            papers_lag(found, number, label),
        )
        for label in results.labels
        if label != table.winner
    ]


def _final_claims(results: Results) -> list[Claim]:
    claims = []
    for sizes, found in (("", cases(results)), (" from 60 jobs on", cases(results, *LARGE))):
        for number, name in GAINS.items():
            gains = [against_rajendran(name, runs)[-1] for runs in found]
            text = f"{name.upper()} beats Rajendran{sizes}, % of flow time"
            paper = papers_mean(found, printed(number, False), -1)
            claims.append(lead(f"Table {number}", text, gains, paper))
    found, papers = cases(results), printed(13, True, True, True, False)
    wins, _, _, excesses = zip(*map(_head_to_head, found), strict=True)
    return [
        *claims,
        lead("Table 13", "VEA beats WCA, % of flow time", excesses, papers_mean(found, papers, 3)),
        figure("Table 13", "VEA's wins, % of the instances", wins, papers_mean(found, papers, 0)),
    ]


EXPERIMENTS = {
    **{
        f"table_{number}": Experiment(
            partial(_define_variants, number),
            partial(_variant_tables, number),
            partial(variant_claims, number),
        )
        for number in TABLES
    },
    "final": Experiment(_define_final, _final_tables, _final_claims),
}
