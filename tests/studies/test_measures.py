import pytest

from paretoshop.formats.generators.registry import generate
from paretoshop.model.instance import Instance
from paretoshop.store.study_records import StudyRecord, StudyRun, Tally
from paretoshop.studies.facts import facts_about
from paretoshop.studies.measures import score
from paretoshop.studies.progress import OVERHEAD_SECONDS, seconds_left, share_done


def run(setting, seed, *front, lexicographic=False):
    options = {"objectives": ["makespan", "total_flowtime"], "seed": seed}
    options["lexicographic"] = lexicographic
    return StudyRun("", 0, setting, options, "finished", None, 1, 9, 0.5, False, list(front), 0, 0)


def column(scores, name):
    return [each.get(name) for each in scores]


def test_settings_meet_seed_by_seed_and_a_heuristic_meets_every_seed():
    runs = [
        run(0, 1, [1, 9], [5, 5]),
        run(0, 2, [7, 7]),
        run(1, 1, [5, 5], [9, 1]),
        run(1, 2, [8, 8]),
        run(2, 1, [6, 6]),
    ]
    scores = score(runs, {"max_es": 4, "best_makespan": 1})
    assert column(scores, "front_share") == pytest.approx([2 / 3, 0, 2 / 3, 0, 1 / 2])
    assert column(scores, "rank") == [1.5, 2, 1.5, 3, 2]
    assert column(scores, "best") == [1, 0, 1, 0, 0.5]
    assert column(scores, "max_es_share") == [0.5, 0.25, 0.5, 0.25, 0.25]
    assert column(scores, "makespan_gap") == [0, 600, 400, 700, 500]


def test_a_setting_with_fewer_seeds_is_in_every_contest():
    many = [run(0, seed, [5, 5]) for seed in (1, 2, 3, 4)]
    scores = score([*many, run(1, 1, [4, 4]), run(1, 2, [6, 6])], {})
    assert column(scores, "rank") == [2, 1, 2, 1, 1, 2]


def test_lexicographic_runs_have_neppallis_measures_and_no_hypervolume():
    points = [[10, 200], [10, 210], [10, 200], [11, 150]]
    scores = score([run(n, 1, point, lexicographic=True) for n, point in enumerate(points)], {})
    assert column(scores, "rank") == [1.5, 3, 1.5, 4]
    assert column(scores, "deviation") == pytest.approx([0, 5, 0, -25])
    assert column(scores, "hypervolume") == [None] * 4


def test_a_deviation_from_next_to_nothing_is_left_out():
    runs = [run(n, 1, [1, last], lexicographic=True) for n, last in enumerate([5e-324, 9])]
    assert column(score(runs, {}), "deviation") == [0, None]


def test_facts_come_from_an_instances_content():
    with_due_dates = generate("rahoual", jobs=20, machines=5, seed=873654221)
    assert facts_about(with_due_dates, ["makespan"]) == {"best_makespan": 1278}
    assert facts_about(generate("taillard", jobs=20, machines=5, seed=5), ["makespan"]) == {}
    # Shortest first is 8 early, and least slack first 5.
    jobs = [{"name": "A", "processing": 1, "due": 9}, {"name": "B", "processing": 3, "due": 3}]
    single = Instance(shop="single", machines=["M"], jobs=jobs)
    assert facts_about(single, ["total_flowtime", "max_earliness"]) == {"max_es": 4}


def test_the_time_left_follows_each_settings_pace():
    tallies = (
        Tally(0, "finished", 2, 20, 2),
        Tally(0, "queued", 3, 0, 0),
        Tally(1, "finished", 3, 3, 3),
        Tally(1, "running", 2, 1, 1),
    )
    study = StudyRecord("", None, "", {}, "", None, tallies)
    assert share_done(study) == 0.6
    assert seconds_left(study, workers=2) == pytest.approx((31 + 4 * OVERHEAD_SECONDS) / 2)
    assert seconds_left(study, workers=0) is None


def test_the_time_left_counts_every_island():
    study = StudyRecord("", None, "", {}, "", None, (Tally(0, "running", 1, 5, 0.5, islands=6),))
    assert seconds_left(study, workers=2) == pytest.approx(15, abs=0.1)
    assert seconds_left(study, workers=8) == pytest.approx(5, abs=0.1)
