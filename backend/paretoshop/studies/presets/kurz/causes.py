"""Why KAK does so much better than the paper reports: exact fronts, and other readings."""

from statistics import fmean

from paretoshop.formats.generators.kurz import Kurz
from paretoshop.studies.definition import Definition, InstanceSet, Setting
from paretoshop.studies.presets.beside import (
    Numbers,
    Runs,
    by_setting,
    cases,
    class_means,
    contributions,
    first_fronts,
    papers_mean,
    with_total,
)
from paretoshop.studies.presets.charts import Chart
from paretoshop.studies.presets.claims import Claim, figure
from paretoshop.studies.presets.kurz.reported import printed
from paretoshop.studies.presets.preset import Experiment
from paretoshop.studies.results import Results
from paretoshop.studies.tables import ResultTable

_EXACT_JOBS = 18  # within the reach of `exact`, in about a second
_KAKS = [
    Setting(algorithm="kak"),
    *(
        Setting(algorithm="kak", label=f"kak, {ties}", params={"ties": ties})
        for ties in ("most_slack", "file_order")
    ),
]
_BRKGAS = [
    Setting(algorithm="brkga"),
    Setting(algorithm="brkga", label="brkga, enlarged", params={"enlarge": True}),
    Setting(algorithm="brkga", label="brkga, weak", params={"efficient": "weak"}),
]


def _classes(*sizes: int) -> list[str]:
    return [name for name, params in Kurz.classes.items() if params["jobs"] in sizes]


def _define_exact(quick: bool) -> Definition:
    instances = InstanceSet(
        generator="kurz",
        classes=_classes(50),
        params={"jobs": _EXACT_JOBS},
        count=1 if quick else Kurz.replicates,
        group=f"{_EXACT_JOBS} jobs",
    )
    long = Setting(algorithm="brkga", params={"budget": "long"})
    return Definition(
        name="Kurz, causes: against exact fronts",
        instances=[instances],
        algorithms=[Setting(algorithm="exact"), Setting(algorithm="kak"), long],
        seeds=[1],
    )


def _define_readings(quick: bool) -> Definition:
    classes, count = (_classes(50), 1) if quick else (_classes(50, 100), 3)
    return Definition(
        name="Kurz, causes: other readings of KAK and of the short BRKGA",
        instances=[InstanceSet(generator="kurz", classes=classes, count=count)],
        algorithms=[*_KAKS, *_BRKGAS],
        seeds=[1],
    )


def _percent(runs: Runs, label: str, score: str) -> float | None:
    value = runs[label][0].scores.get(score)
    return None if value is None else 100 * value


def _shares(runs: Runs) -> Numbers:
    return [
        _percent(runs, label, name) for label in runs for name in ("max_es_share", "front_share")
    ]


def _tables(results: Results) -> list[ResultTable]:
    measures = ["Points, % of MAX_ES", "Share of the combined front, %"]
    classes = with_total(class_means(results, _shares, {}))
    note = "A point that several found counts for each."
    return [by_setting(results.definition.name, note, measures, results.labels, classes)]


def _efficient(runs: Runs, label: str) -> float:
    """How many of a setting's points are on the exact front, in per cent."""
    own, exact = runs[label][0].run.front, runs["exact"][0].run.front
    return 100 * fmean(point in exact for point in own)


def _exact_claims(results: Results) -> list[Claim]:
    found = [runs for runs in cases(results) if runs["exact"][0].run.proven_optimal]
    source, size = "Tables 3 to 6, cause", f"At {_EXACT_JOBS} jobs"
    sizes = [_percent(runs, "exact", "max_es_share") for runs in found]
    claims = [figure(source, f"{size}, the exact front, % of MAX_ES", sizes)]
    for label, name in (("kak", "KAK"), ("brkga", "Long BRKGA")):
        efficient = [_efficient(runs, label) for runs in found]
        detected = [_percent(runs, label, "detection_ratio") for runs in found]
        claims += [
            figure(source, f"{size}, {name}'s points that are efficient, %", efficient),
            figure(source, f"{size}, the part of the exact front that {name} finds, %", detected),
        ]
    return claims


def _exact_charts(results: Results) -> list[Chart]:
    runs = max(cases(results), key=lambda own: len(own["exact"][0].run.front))
    title = f"The largest exact front at {_EXACT_JOBS} jobs"
    axes = ("Total flow time", "Maximum earliness")
    return [Chart("kurz-exact", title, axes, first_fronts(runs, results.labels))]


def _kaks_part(runs: Runs, brkga: str) -> float:
    parts = contributions(list(first_fronts(runs, ["kak", brkga]).values()))
    return 100 * parts[0] / sum(parts)


def _reading_claims(results: Results) -> list[Claim]:
    found, sizes, parts = cases(results), printed("3", "4"), printed("5", "6")
    counts = [
        figure(
            "Tables 3 and 4, cause",
            f"Points of {setting.title}, % of MAX_ES",
            [_percent(runs, setting.title, "max_es_share") for runs in found],
            papers_mean(found, sizes, column),
        )
        for settings, column in ((_KAKS, 0), (_BRKGAS, 2))
        for setting in settings
    ]
    shares = [
        figure(
            "Tables 5 and 6, cause",
            f"KAK's part of its combined front with {setting.title}, %",
            [_kaks_part(runs, setting.title) for runs in found],
            papers_mean(found, parts, 1),
        )
        for setting in _BRKGAS
    ]
    return counts + shares


EXPERIMENTS = {
    "exact": Experiment(_define_exact, _tables, _exact_claims, _exact_charts),
    "readings": Experiment(_define_readings, _tables, _reading_claims),
}
