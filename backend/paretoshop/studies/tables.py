"""A study's results as tables, for the page, the terminal, CSV and LaTeX alike."""

import json
from collections.abc import Iterator
from typing import Literal

from pydantic import BaseModel, Field

from paretoshop.analysis import statistics
from paretoshop.analysis.comparison import Measure
from paretoshop.formats.writers.table import Table
from paretoshop.studies.results import Results

ALL_GROUPS = "All"
_BUDGET = ("time_limit", "generations", "evaluation_limit")

Value = str | int | float | None


class ResultTable(BaseModel):
    title: str
    note: str = ""
    headings: list[str]
    rows: list[list[Value]]
    better: Literal["higher", "lower"] | None = Field(
        None, description="If given, the cells from a row's third on compete."
    )

    def plain(self) -> Table:
        return Table(self.headings, self.rows, [self.title, self.note])


def overview(results: Results, group: str | None = None) -> ResultTable:
    """A row per measure."""
    return ResultTable(
        title=f"Means over {group or 'all instances'}",
        note="Seeds are averaged first. An instance counts once every setting has a result on it.",
        headings=["Measure", "Instances", *results.labels],
        rows=[[each.label, *_means(results, each, group)] for each in results.measures],
    )


def by_group(results: Results, measure: Measure) -> ResultTable:
    groups: list[str | None] = [*results.groups, *([None] if len(results.groups) > 1 else [])]
    return ResultTable(
        title=f"{measure.label} by class",
        note=measure.description,
        headings=["Class", "Instances", *results.labels],
        rows=[[group or ALL_GROUPS, *_means(results, measure, group)] for group in groups],
        better=measure.better,
    )


def significance(results: Results, measure: Measure, group: str | None = None) -> ResultTable:
    """Without rows if there is nothing to test, or too little. The note then says which."""
    labels, samples = results.labels, results.samples(measure.name, group)
    table = ResultTable(
        title=f"Tests on {measure.label.lower()}, over {group or 'all instances'}",
        headings=["First", "Second", "Wins", "Ties", "Losses", "p", "p (Holm)", "Better"],
        rows=[],
    )
    needed = statistics.instances_needed(len(labels))
    if len(labels) < 2 or measure.better is None:
        table.note = "A test needs two settings, and a measure in which one can be better."
    elif len(samples) < needed:
        table.note = (
            f"Too few instances for a test: {len(samples)}, where {len(labels)} settings need "
            f"{needed} for any difference to be significant. More seeds do not help."
        )
    else:
        costs = -samples if measure.better == "higher" else samples
        overall = statistics.friedman(costs) if len(labels) > 2 else None
        table.note = f"Over {len(samples)} instances, with the seeds averaged. "
        table.note += "" if overall is None else f"Friedman's test: p = {overall:.3g}. "
        table.note += f"Pairs: Wilcoxon's signed-rank test, at the level {statistics.LEVEL}."
        for test in statistics.pair_tests(costs):
            pair = [labels[test.first], labels[test.second]]
            differs = max(test.adjusted, overall or 0) < statistics.LEVEL
            better = pair[not test.favours_first] if differs else "no difference shown"
            table.rows.append(
                [*pair, test.wins, test.ties, test.losses, test.p, test.adjusted, better]
            )
    return table


def provenance(results: Results) -> ResultTable:
    """What is needed to repeat the study, besides its instances."""
    definition = results.definition
    table = ResultTable(
        title=f"{definition.name}: settings",
        note=f"ParetoShop {results.study.version}. Objectives: {', '.join(results.objectives)}"
        f"{', lexicographic' if definition.lexicographic else ''}. "
        f"Seeds: {_joined(definition.seeds)}. Instances: {len(results.instances)}.",
        headings=["Label", "Algorithm", "Parameters", "Budget"],
        rows=[
            [
                setting.title,
                setting.algorithm,
                _listed(setting.params) or "defaults",
                _listed(dict(setting.budget or definition.budget)) or "its own rule",
            ]
            for setting in definition.algorithms
        ],
    )
    if any(setting.seeds or setting.islands > 1 for setting in definition.algorithms):
        table.headings += ["Islands", "Seeds"]
        for row, setting in zip(table.rows, definition.algorithms, strict=True):
            row += [setting.islands, _joined(setting.seeds or definition.seeds)]
    return table


def all_tables(results: Results) -> Iterator[ResultTable]:
    yield provenance(results)
    yield overview(results)
    for measure in results.measures:
        yield by_group(results, measure)
        if measure.better:
            yield significance(results, measure)


def raw_rows(results: Results) -> Table:
    """A row per run, finished or not, with every parameter spelt out."""
    scores = {row.run.id: row.scores for row in results.rows}
    names = [measure.name for measure in results.measures]
    headings = ["run", "instance", "class", "label", "algorithm", "seed", "status", *names]
    headings += ["generations_made", "proven_optimal", "error", *_BUDGET, "params", "version"]
    headings += ["islands"]
    rows = (
        [
            run.id,
            results.instances[run.instance].name,
            results.instances[run.instance].group,
            results.labels[run.setting],
            *(run.options[name] for name in ("algorithm", "seed")),
            run.status,
            *map(scores.get(run.id, {}).get, names),
            run.generation,
            int(run.proven_optimal),
            run.error,
            *map(run.options.get, _BUDGET),
            json.dumps(run.options["params"]),
            f"v{results.study.version}",  # or a spreadsheet takes it for a date
            run.islands,
        ]
        for run in results.runs
    )
    return Table(headings, rows)


def front_rows(results: Results) -> Table:
    """A row per point of each finished run."""
    rows = (
        [run.id, instance.name, label, run.options["seed"], *values]
        for run, instance, label, _ in results.rows
        for values in run.front
    )
    return Table(["run", "instance", "label", "seed", *results.objectives], rows)


def _means(results: Results, measure: Measure, group: str | None) -> list[Value]:
    samples = results.samples(measure.name, group)
    means = samples.mean(axis=0).tolist() if len(samples) else [None] * len(results.labels)
    return [len(samples), *means]


def _joined(seeds: list[int]) -> str:
    return ", ".join(map(str, seeds))


def _listed(values: dict[str, object]) -> str:
    return ", ".join(f"{name} = {value}" for name, value in values.items() if value is not None)
