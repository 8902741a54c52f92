"""The papers' presets: their definitions, the published figures, and tables from made-up fronts."""

from contextlib import closing
from dataclasses import replace
from statistics import fmean
from types import SimpleNamespace
from xml.etree import ElementTree

import pytest

from paretoshop.formats.generators.registry import GENERATORS, configure
from paretoshop.model import limits
from paretoshop.store.migrations import open_store
from paretoshop.studies.planning import create_study
from paretoshop.studies.presets import PRESETS, paper_figures, paper_tables, paper_verdicts
from paretoshop.studies.presets.beside import contributions
from paretoshop.studies.presets.figures import published
from paretoshop.studies.results import Results

EXPERIMENTS = [f"{name}/{key}" for name, preset in PRESETS.items() for key in preset.experiments]


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    with closing(open_store(f"sqlite:///{tmp_path_factory.mktemp('presets')}/test.db")) as store:
        yield store


def define(experiment, quick):
    name, key = experiment.split("/")
    return PRESETS[name].experiments[key].define(quick)


def classes_of(source):
    return (
        list(GENERATORS[source.generator].classes) if source.classes == ["all"] else source.classes
    )


def planned(store, experiment, quick=True, classes=None, count=1, seeds=None):
    """The experiment on a few instances: by default, one of each source's first class."""
    definition = define(experiment, quick)
    sources = [
        source.model_copy(update={"classes": classes or classes_of(source)[:1], "count": count})
        for source in definition.instances
    ]
    changes = {"instances": sources, "seeds": seeds or definition.seeds}
    return create_study(store, definition.model_copy(update=changes), experiment)


def ended(store, experiment, outcome, facts=None, **size):
    """The study's results. `outcome` gives a run's front, its fields, or None to wait."""
    study, instances, runs = store.studies.contents(planned(store, experiment, **size).id)
    labels = [setting.title for setting in define(experiment, True).algorithms]
    for at, run in enumerate(runs):
        if found := outcome(run.instance, labels[run.setting], run.options["seed"]):
            fields = found if isinstance(found, dict) else {"front": found}
            runs[at] = replace(run, status="finished", **fields)
    instances = [each._replace(facts=facts or each.facts) for each in instances]
    stored = SimpleNamespace(studies=SimpleNamespace(contents=lambda _: (study, instances, runs)))
    return Results(stored, study.id)


def tables(*args, **size):
    """Each table but the verdicts, as dictionaries."""
    return [
        [dict(zip(table.headings, row, strict=True)) for row in table.rows]
        for table in paper_tables(ended(*args, **size))
        if table.title != "Verdicts"
    ]


def claims(*args, **size):
    """By its text: the paper's figure, and ours."""
    return {row[1]: row[2:4] for row in paper_verdicts([ended(*args, **size)]).rows}


def cells(row, *headings):
    return [row[heading] for heading in headings]


@pytest.mark.parametrize("quick", [True, False])
@pytest.mark.parametrize("name", PRESETS)
def test_a_preset_is_valid_and_within_the_limits(store, name, quick):
    queued = 0
    for key in PRESETS[name].experiments:
        definition = define(f"{name}/{key}", quick)
        instances = times = 0
        for source in definition.instances:
            generator = GENERATORS[source.generator]
            for params in [generator.classes[kind] for kind in classes_of(source)] or [{}]:
                made = configure(generator, params | source.params)
                instances += source.count
                size = made.jobs * getattr(made, "machines", 2) + getattr(made, "families", 0) ** 2
                times += source.count * size
        study = planned(store, f"{name}/{key}", quick)
        runs = instances * study.count() // len(definition.instances)
        assert instances <= limits.MAX_STUDY_INSTANCES
        assert times <= limits.MAX_STUDY_TIMES
        assert runs <= limits.MAX_STUDY_RUNS
        timed = {bool(run.options["time_limit"]) for run in store.studies.contents(study.id)[2]}
        assert timed == {key == "auto"}
        queued += runs
    assert queued <= limits.MAX_QUEUED_STUDY_RUNS


@pytest.mark.parametrize("experiment", EXPERIMENTS)
def test_tables_have_no_rows_before_a_run_has_finished(store, experiment):
    found = paper_tables(Results(store, planned(store, experiment).id))
    assert found
    assert all(table.headings and not table.rows for table in found)


@pytest.mark.parametrize("experiment", EXPERIMENTS)
def test_an_experiment_has_tables_verdicts_and_well_formed_figures(store, experiment):
    point = [10, 20, 30][: len(define(experiment, True).objectives or "ab")]
    run = {"front": [point], "proven_optimal": True, "seconds": 1.0}
    results = ended(store, experiment, lambda *_: run)
    *own, verdicts = paper_tables(results)
    assert any(table.rows for table in own)
    assert verdicts.title == "Verdicts"
    assert all(len(row) == len(table.headings) for table in own for row in table.rows)
    assert all(
        ElementTree.fromstring(drawing).tag.endswith("svg")
        for drawing in paper_figures(results).values()
    )


@pytest.mark.parametrize("name", PRESETS)
def test_auto_has_a_tenth_of_the_time(store, name):
    runs = store.studies.contents(planned(store, f"{name}/auto").id)[2]
    *papers, auto = (run.options["time_limit"] for run in runs)
    assert papers == pytest.approx([10 * auto] * len(papers))


def test_a_study_with_an_earlier_releases_settings_has_tables_but_no_verdicts(store):
    results = ended(store, "rahoual/table_3", lambda *_: [[1590, 1500]])
    results.labels = ["one population"]
    assert [table.title for table in paper_tables(results)] == [results.definition.name]
    assert paper_figures(results) == {}


@pytest.mark.parametrize("paper", PRESETS)
def test_published_rows_are_of_the_generators_classes(paper):
    for figures in published(paper).values():
        assert set(figures) <= {*GENERATORS[paper].classes, "centre"}
        assert len({len(row) for row in figures.values()}) == 1


@pytest.mark.parametrize(
    ("paper", "table", "printed_means", "tolerance"),
    [
        ("neppalli", "table_1", [2.32, 10.5, 3.01, 2.14, 10.8, 0.98, 1.32, 39.3, 0.12], 0.025),
        ("neppalli", "table_7", [2.28, 8.8, 2.78, 2.24, 9.2, 1.81, 1.20, 43.4, 0.09], 0.025),
        ("cochran", "table_4", [8.97, 6.56, 9.1, 5.26, 3.20, 60.7, 39.3, 6.9], 0.05),
        ("morita", "table_1", [fmean([34.6, 92.0, 179.6, 295.1, 420.1])], 0.001),
        ("morita", "table_2", [fmean([119, 255, 326, 386, 368])], 0.001),
    ],
)
def test_published_rows_give_the_printed_means(paper, table, printed_means, tolerance):
    columns = zip(*published(paper)[table].values(), strict=True)
    assert list(map(fmean, columns)) == pytest.approx(printed_means, abs=tolerance)


def test_a_shared_point_is_split_and_a_dominated_one_is_not_counted():
    assert contributions([[[1, 9], [5, 5], [8, 4]], [[5, 5], [7, 3], [9, 1]]]) == [1.5, 2.5]


def test_neppalli_ranks_ties_alike_and_leaves_out_an_unfinished_instance(store):
    times = [{"RIP": 110, "JIP": 100, "HIP": 100}, {"RIP": 210, "JIP": 204, "HIP": 200}, {"RIP": 1}]

    def outcome(instance, label, _):
        return label in times[instance] and [[50, times[instance][label]]]

    [[rank, best, deviation]] = tables(store, "neppalli/table_1", outcome, count=3)
    assert cells(rank, "Instances", "RIP", "JIP", "HIP", "JIP (paper)") == [2, 3, 1.5, 1, 1.40]
    assert cells(best, "RIP", "JIP", "HIP", "HIP (paper)") == [0, 50, 100, 86]
    assert cells(deviation, "RIP", "JIP", "HIP", "RIP (paper)") == pytest.approx([7.5, 1, 0, 0.22])


def test_neppalli_gains_are_averaged_over_the_same_sizes_as_the_papers(store):
    times = [{"rajendran": 100, "vea": 100, "wca": 98}, {"rajendran": 200, "vea": 160, "wca": 180}]
    vea, wca, rivals = tables(
        store,
        "neppalli/final",
        lambda instance, label, _: [[50, times[instance][label]]],
        classes=["n10", "n80"],
    )
    assert list(vea[0].values()) == ["n10", 1, 100, 12, 0, 88, 0, 2.99]
    assert list(vea[2].values()) == ["All", 2, 50, 6, 50, 94, 10, pytest.approx((2.99 + 9.86) / 2)]
    assert [row["Gain, %"] for row in wca] == [2, 10, 6]
    assert list(rivals[1].values()) == ["n80", 1, 100, 86, 0, 0, 0, 14, 12.5, 0.56]


def test_kurz_counts_points_against_max_es(store):
    fronts = {
        ("kak", 1): [[1, 9], [4, 6]],
        ("long", 6): [[1, 9], [3, 6], [6, 3]],
        ("short", 1): [[7, 2]],
        ("short", 2): [[5, 8], [7, 3], [8, 1]],
    }
    [sizes], no_sizes, [combined], no_combined, [times], _ = tables(
        store,
        "kurz/fronts",
        lambda _, label, seed: fronts[label, seed],
        facts={"max_es": 10},
        classes=["n50-low-V"],
        seeds=[1, 2],
    )
    assert no_sizes == no_combined == []
    assert cells(sizes, "KAK", "Long", "Short, mean", "Short, best") == pytest.approx(
        [20, 30, 20, 30]
    )
    # 0.5, 2.5 and 2 of 5 points.
    assert cells(combined, "Size", "KAK", "Long", "Short") == pytest.approx([50, 10, 50, 40])
    # The seventeenth row, which is labelled 200 jobs, set II.
    assert cells(sizes, "KAK (paper)", "Long (paper)") == [4.08, 85.71]
    assert combined["Size (paper)"] == 80.99
    assert cells(times, "Long (paper)", "Short (paper)") == [103.59, 14.31]


def test_cochran_combines_the_fronts_seed_by_seed(store):
    fronts = {
        ("mpga", 1): [[1, 9], [3, 5], [6, 4]],
        ("moga", 1): [[3, 5], [5, 3]],
        ("mpga", 2): [[20, 20]],
        ("moga", 2): [[21, 22], [22, 21]],
    }
    [[row], _, _] = tables(
        store, "cochran/two_objectives", lambda _, label, seed: fronts[label, seed], seeds=[1, 2]
    )
    assert list(row.values())[2::2] == [2, 2, 50, 1.25, 0.75, 62.5, 100]
    assert list(row.values())[3::2] == [11.88, 9.39, 95, 6.62, 5.16, 56.2, 55]


def test_cochrans_tables_5_and_6_follow_from_table_4(store):
    by_class, by_factor, by_pair = tables(
        store, "cochran/two_objectives", lambda *_: [[1, 1]], classes=["all"]
    )
    assert list(map(len, (by_class, by_factor, by_pair))) == [37, 10, 9]
    papers = {row["Class"]: list(row.values())[3::2] for row in by_factor + by_pair}
    printed = {
        "Due dates W": [9.24, 6.67, 163.5 / 1.8, 5.49, 3.22, 61.5, 128 / 1.8],
        "Ratio L": [6.05, 4.16, 109.5 / 1.2, 2.66, 2.59, 51.4, 57.5 / 1.2],
        "Ratio H, WIP M": [13.29, 9.44, 38.5 / 0.4, 9.52, 3.78, 71.4, 37 / 0.4],
    }
    for name, figures in printed.items():
        assert papers[name] == pytest.approx(figures, abs=0.05)


def test_combining_functions_are_measured_from_the_best(store):
    def outcome(_instance, label, _seed):
        return [[100, 300], [120, 100]] if label.startswith("2 ") else [[121, 160]]

    [rows] = tables(store, "cochran/combining", outcome)
    assert list(rows[0].values())[2:] == ["1 sum, 250 generations", 10, 0]
    assert list(rows[1].values())[2:] == ["2 weighted_sum, 250 generations", 0, 25]


def test_other_instances_are_judged_apart(store):
    def outcome(instance, label, _seed):
        return [[100, 200]] if label == "50%" else [[110 + 10 * instance, 200]]

    found = claims(store, "cochran/turning_elsewhere", outcome)
    text = "Turning at 50% beats 0%, % of makespan"
    assert found[f"{text}; all ready, short changeovers"] == [None, 10]
    assert found[f"{text}; 10 families"] == [None, 20]


EXACT = {"front": [[1, 9], [2, 7], [4, 4], [8, 1]], "proven_optimal": True}


def test_morita_gives_a_generation_only_for_a_complete_front(store):
    found = [{"front": EXACT["front"], "settled_generation": 70}, [[1, 9], [5, 5]]]
    sizes, (complete, partial, _) = tables(
        store,
        "morita/hybrid",
        lambda instance, label, _: EXACT if label == "exact" else found[instance],
        classes=["n100-dat0", "n200-dat3"],
    )
    assert [list(row.values())[2:] for row in sizes] == [[4, 18], [4, 227], [4, 122.5]]
    assert list(complete.values())[2:] == [100, 100, 70, 130]
    assert list(partial.values())[2:] == [25, 100, None, 310]


def test_moritas_local_search_is_judged_on_the_exact_front(store):
    [[row]] = tables(
        store, "morita/local_search", lambda _, label, __: EXACT if label == "exact" else [[2, 7]]
    )
    assert cells(row, "Detected, %", "Detected, % (paper)") == [25, 27.8]


def test_moritas_expected_ratio_follows_the_ranges_of_the_two_fronts(store):
    exact = {"front": [[1_000_000, 11], [1_000_010, 10]], "proven_optimal": True}
    seeds = [[1_000_000, 11], [1_001_000, 10]]
    found = claims(
        store, "morita/progress", lambda _, label, __: exact if label == "exact" else seeds
    )
    assert found["Expected ratio, generation 0"] == pytest.approx([132.5, 100], rel=0.02)
    assert found["Expected ratio on shared ranges, generation 0"][1] == pytest.approx(1)


def test_rahoual_deviates_from_the_papers_bound_not_todays(store):
    run = {"front": [[3990, 9000], [4100, 8000]], "generation": 5}
    [[row]] = tables(store, "rahoual/table_2", lambda *_: run, classes=["ma_ta51_bi"])
    assert list(row.values())[2::2] == pytest.approx([3990, 2.67, 8000, 2, 5], abs=0.01)
    assert list(row.values())[3::2] == [3990, 2.67, 11379, 32, 300_000]


def test_rahouals_comparisons_have_a_row_per_setting(store):
    def outcome(_instance, label, _seed):
        return [[0, 5], [5, 0]] if label == "elitist" else [[10, 10]]

    [rows] = tables(store, "rahoual/selection", outcome)
    assert list(rows[0].values())[2:] == ["weighted_sum", pytest.approx(0.2**2), 0, 1]
    assert list(rows[5].values())[2:] == ["elitist", pytest.approx(1.2**2 - 0.5**2), 100, 2]


def test_neppallis_lead_is_set_beside_the_difference_of_the_papers_deviations(store):
    times = {"RIP": 110, "JIP": 102, "HIP": 100}
    found = claims(store, "neppalli/table_1", lambda _, label, __: [[50, times[label]]])
    assert found["VEA: HIP beats RIP, % of flow time"] == pytest.approx([0.22 - 0.07, 10])
    assert found["VEA: HIP beats JIP, % of flow time"] == pytest.approx([0.17 - 0.07, 2])


def test_cochrans_claims_are_on_the_size_of_the_fronts_and_the_share(store):
    fronts = {"mpga": [[1, 9], [3, 5], [6, 2]], "moga": [[4, 4], [7, 3]]}
    found = claims(store, "cochran/two_objectives", lambda _, label, __: fronts[label])
    assert found["All classes: MPGA finds more points"] == pytest.approx([11.88 - 9.39, 1])
    assert found["All classes: MPGA's share exceeds 50% by"] == pytest.approx([6.2, 25])


def test_kak_is_judged_on_the_exact_front(store):
    fronts = {"exact": EXACT, "kak": [[1, 9], [3, 7]], "brkga": [[9, 9]]}
    found = claims(store, "kurz/exact", lambda _, label, __: fronts[label])
    assert found["At 18 jobs, KAK's points that are efficient, %"] == [None, 50]
    assert found["At 18 jobs, the part of the exact front that KAK finds, %"] == [None, 25]


def test_auto_wins_by_the_lexicographic_order(store):
    runs = {"vea": [[50, 90]], "wca": [[51, 80]], "auto": [[50, 95]]}
    found = claims(store, "neppalli/auto", lambda _, label, __: runs[label])
    assert [ours for _, ours in found.values()] == [-100, 100]
