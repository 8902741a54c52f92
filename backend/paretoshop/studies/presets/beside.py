"""From a study's runs to rows that set our means beside a paper's."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

from paretoshop.analysis.indicators import combined_front
from paretoshop.store.records import Values
from paretoshop.studies.results import Results, Row
from paretoshop.studies.tables import ALL_GROUPS, ResultTable, Value

Runs = dict[str, list[Row]]  # on one instance: by label, in the order of the seeds
Numbers = Sequence[float | None]  # None where there is no figure


class Means(NamedTuple):
    instances: int
    ours: Numbers
    papers: Numbers


def cases(results: Results, *groups: str) -> list[Runs]:
    """The instances of `groups`, or of all, whose runs have all finished and so compare fairly."""
    planned = Counter(run.instance for run in results.runs)
    by_instance: dict[int, Runs] = defaultdict(dict)
    for row in results.rows:
        if row.instance.group in groups or not groups:
            by_instance[row.run.instance].setdefault(row.label, []).append(row)
    return [runs for at, runs in by_instance.items() if sum(map(len, runs.values())) == planned[at]]


def seed_by_seed(instances: Iterable[Runs]) -> list[Runs]:
    """Each seed of each instance as a case of its own, where the claim is about those instances."""
    return [
        {label: [row] for label, row in zip(runs, rows, strict=True)}
        for runs in instances
        for rows in zip(*runs.values(), strict=True)
    ]


def group_of(runs: Runs) -> str:
    return next(iter(runs.values()))[0].instance.group


def papers_mean(found: Iterable[Runs], papers: Mapping[str, Numbers], column: int) -> float | None:
    """The paper's figure over the same classes as our cases."""
    return next(iter(column_means([papers[group_of(runs)][column]] for runs in found)), None)


def first_fronts(runs: Runs, labels: Iterable[str]) -> dict[str, list[Values]]:
    """Those of the first seed, to draw."""
    return {label: runs[label][0].run.front for label in labels}


def class_means(
    results: Results, measure: Callable[[Runs], Numbers], papers: Mapping[str, Numbers]
) -> dict[str, Means]:
    by_class: dict[str, list[Numbers]] = defaultdict(list)
    for runs in cases(results):
        by_class[group_of(runs)].append(measure(runs))
    return {
        name: Means(len(rows), column_means(rows), papers.get(name, [None] * len(rows[0])))
        for name, rows in by_class.items()
    }


def pooled(classes: Mapping[str, Means], pool_of: Callable[[str], str]) -> dict[str, Means]:
    """Means over the classes of each pool. The paper's are over the same classes as ours."""
    pools: dict[str, list[Means]] = defaultdict(list)
    for name, means in classes.items():
        pools[pool_of(name)].append(means)
    return {
        name: Means(
            sum(each.instances for each in members),
            column_means(each.ours for each in members),
            column_means(each.papers for each in members),
        )
        for name, members in pools.items()
    }


def with_total(classes: Mapping[str, Means]) -> dict[str, Means]:
    return {**classes, **(pooled(classes, lambda _: ALL_GROUPS) if len(classes) > 1 else {})}


def beside(
    title: str, note: str, headings: Sequence[str], classes: Mapping[str, Means]
) -> ResultTable:
    """A row per class. Each of our columns is followed by the paper's."""
    return ResultTable(
        title=title,
        note=note,
        headings=["Class", "Instances", *paired_headings(headings)],
        rows=[
            [name, means.instances, *paired(means.ours, means.papers)]
            for name, means in classes.items()
        ],
    )


def by_setting(
    title: str,
    note: str,
    measures: Sequence[str],
    labels: Sequence[str],
    classes: Mapping[str, Means],
) -> ResultTable:
    """For what a paper only plots. Our figures are each setting's measures in turn."""
    width = len(measures)
    return ResultTable(
        title=title,
        note=note,
        headings=["Class", "Instances", "Setting", *measures],
        rows=[
            [name, means.instances, label, *means.ours[at * width : (at + 1) * width]]
            for name, means in classes.items()
            for at, label in enumerate(labels)
        ],
    )


def paired_headings(headings: Iterable[str]) -> list[str]:
    return [text for heading in headings for text in (heading, f"{heading} (paper)")]


def paired(ours: Numbers, papers: Numbers) -> list[Value]:
    return [cell for pair in zip(ours, papers, strict=True) for cell in pair]


def column_means(rows: Iterable[Numbers]) -> list[float | None]:
    """Each over the rows that have a figure."""
    columns = ([cell for cell in column if cell is not None] for column in zip(*rows, strict=True))
    return [fmean(column) if column else None for column in columns]


def mean_score(rows: Iterable[Row], name: str) -> float:
    return fmean(row.scores[name] for row in rows)


def excess(value: float, base: float) -> float:
    """In per cent."""
    return 100 * (value - base) / base


def contributions(sources: Sequence[Sequence[Values]]) -> list[float]:
    """How many points of their combined front come from each. A shared point is split equally."""
    owned = [set(map(tuple, points)) for points in sources]
    counts = [0.0] * len(sources)
    for point in map(tuple, combined_front(sources).tolist()):
        finders = [at for at, points in enumerate(owned) if point in points]
        for at in finders:
            counts[at] += 1 / len(finders)
    return counts
