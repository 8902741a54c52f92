from random import Random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import paretoshop
from paretoshop import Costs, InputError, Instance, Point, Result, evaluate, suggest
from paretoshop.advice.figures import Figures, figures_of
from paretoshop.advice.floors import floors
from paretoshop.advice.suggestion import Preferences, suggest_among
from paretoshop.advice.times import Times
from tests.support.instances import make_instance, objective_lists, random_instance
from tests.support.plants import random_plant, random_plant_sequences
from tests.support.replans import PLAN, WEEK, shop

LATENESS = ["makespan", "total_tardiness"]
CUT_AND_WELD = make_instance("flow", [[5, 3000], [10, 30]], due=[9000, 60])


def result_of(instance, objectives, schedules):
    front = [
        Point(id=index, values=evaluate(instance, sequences, objectives), sequences=sequences)
        for index, sequences in enumerate(schedules)
    ]
    return Result.model_construct(objectives=objectives, front=front)


def among(instance, objectives, rows, figures=lambda _: Figures(1, 1, 0, 0), **preferences):
    front = [Point(id=index, values=list(row), sequences=[]) for index, row in enumerate(rows)]
    return suggest_among(instance, objectives, front, figures, Preferences(**preferences))


def with_calendar(instance, calendar):
    return Instance.from_dict(instance.to_dict() | {"calendar": calendar})


@pytest.mark.parametrize("calendar", [None, {"unit": "minutes"}, WEEK | {"unit": "minutes"}])
def test_five_minutes_are_not_worth_being_two_days_late(calendar):
    instance = with_calendar(CUT_AND_WELD, calendar)
    result = paretoshop.solve(instance, LATENESS, algorithm="exact")
    assert [point.values for point in result.front] == [[3035, 2975], [3040, 0]]
    assert suggest(instance, result).point.values == [3040, 0]
    assert suggest(instance, result, method="knee").point.values == [3035, 2975]


@pytest.mark.parametrize("lateness", ["tardy_jobs", "total_tardiness"])
def test_a_large_order_book_ends_a_little_later_with_nothing_late(lateness):
    """81 are late; or 40 for 65 minutes; or none for 3.8%. The front goes on to a wild end."""
    plant = with_calendar(paretoshop.generate("plant", jobs=800), WEEK | {"unit": "minutes"})
    per_job = 1 if lateness == "tardy_jobs" else 300
    ends = {700: 9_990, 81: 10_000, 40: 10_065, 0: 10_380}
    rows = [(end, late * per_job) for late, end in ends.items()]

    def figures(point):
        return Figures(point.values[0], point.values[1] // per_job, 0, 0)

    knee = among(plant, ["makespan", lateness], rows, figures, method="knee")
    assert knee.point.values[0] == 10_000
    assert str(knee.alternatives[1]).startswith(
        "nothing late: ends Tuesday 30 March 13:00, 22 hours 20 min later, 81 fewer late jobs"
    )
    assert among(plant, ["makespan", lateness], rows, figures).point.values == [10_380, 0]


@pytest.mark.parametrize(("end", "tardiness"), [(3090, 0), (3300, 10)])
def test_a_little_lateness_is_worth_avoiding_but_not_at_any_price(end, tardiness):
    instance = with_calendar(CUT_AND_WELD, WEEK | {"unit": "minutes"})
    assert among(instance, LATENESS, [(3000, 10), (end, 0)]).point.values[1] == tardiness


def test_the_reason_and_the_alternatives_are_in_the_shops_own_time():
    instance = with_calendar(CUT_AND_WELD, WEEK | {"unit": "minutes"})
    advice = suggest(instance, result_of(instance, LATENESS, [[["A", "B"]], [["B", "A"]]]))
    assert advice.reason == (
        "Against “soonest finish” it has 1 fewer late job and 50 hours less total tardiness, "
        "at the price of an end 5 min later."
    )
    assert list(map(str, advice.alternatives)) == [
        "soonest finish: ends Tuesday 9 March 10:35, 5 min sooner, 1 more late job, "
        "50 hours more total tardiness"
    ]


@pytest.mark.parametrize(("unit", "day"), [("minutes", 1440), ("hours", 24), ("days", 1)])
def test_lateness_by_the_calendar_is_weighed_and_told_in_whole_days(unit, day):
    instance = with_calendar(CUT_AND_WELD, WEEK | {"unit": unit})
    objectives = ["makespan", "total_calendar_tardiness"]
    assert floors(instance, [*objectives, "max_calendar_tardiness"]) == [0, 3 * day, day]
    advice = among(instance, objectives, [[3040, 2.5 * day], [3045, 0]])
    assert "2 days 12 hours less total lateness" in advice.reason
    assert Costs(late_day=10).at_least({objectives[1]: 2.5 * day}, Times(instance)) == 25


@pytest.mark.parametrize(
    ("least", "gain", "loss"),
    [
        (1000, "75% less weighted tardiness", "300% more weighted tardiness"),
        (0, "no weighted tardiness", "a weighted tardiness of 4,000"),
    ],
)
def test_a_weighted_objective_changes_by_a_percentage(least, gain, loss):
    instance = with_calendar(CUT_AND_WELD, WEEK)
    advice = among(
        instance, ["makespan", "total_weighted_tardiness"], [[3040, 4000], [3045, least]]
    )
    assert gain in advice.reason
    assert advice.alternatives[0].text.endswith(loss)


@st.composite
def fronts(draw):
    """Objectives whose ranges run from trivial to vast, and whose best values may be 0."""
    seed = draw(st.integers(0, 2**32))
    instance = random_instance("flow", jobs=draw(st.integers(1, 30)), seed=seed)
    objectives, random = draw(objective_lists(instance)), np.random.default_rng(seed)
    rows = random.random((draw(st.integers(1, 40)), len(objectives)))
    rows = (rows - rows.min(axis=0)) * 10.0 ** random.integers(-1, 5, len(objectives))
    rows += random.choice([0, 10, 1000], len(objectives))
    is_beaten = [((rows <= row).all(axis=1) & (rows < row).any(axis=1)).any() for row in rows]
    return instance, objectives, rows[~np.array(is_beaten)]


@given(fronts())
def test_it_never_gives_up_a_tenth_of_one_size_for_a_hundredth_of_another(case):
    instance, objectives, rows = case
    advice = among(instance, objectives, rows.tolist())
    own = rows[advice.point.id]
    assert advice.point.values == own.tolist()
    sizes = own + floors(instance, objectives)
    gives_up, gains = own - rows > 0.1 * sizes, rows - own
    assert not (gives_up.any(axis=1) & ((gains < 0.01 * sizes) | (gains <= 0)).all(axis=1)).any()
    assert len(advice.alternatives) <= 3
    assert advice.point not in [other.point for other in advice.alternatives]


@given(fronts(), st.sampled_from([60, 1 / 8, 1000]))
def test_it_does_not_depend_on_units(case, factor):
    instance, objectives, rows = case
    data = instance.to_dict()
    for job in data["jobs"]:
        job["processing"] = [time * factor for time in job["processing"]]
    scales = [1 if name == "tardy_jobs" else factor for name in objectives]
    scaled = among(Instance.from_dict(data), objectives, (rows * scales).tolist())
    assert scaled.point.id == among(instance, objectives, rows.tolist()).point.id


@given(fronts(), st.randoms(use_true_random=False))
def test_it_does_not_depend_on_near_duplicates(case, random):
    instance, objectives, rows = case
    originals = [*range(len(rows)), *random.choices(range(len(rows)), k=50)]
    crowded = rows[originals]
    noise = np.random.default_rng(0).uniform(-1e-9, 1e-9, (50, len(objectives)))
    crowded[len(rows) :] *= 1 + noise
    chosen = among(instance, objectives, crowded.tolist()).point.id
    assert originals[chosen] == among(instance, objectives, rows.tolist()).point.id


def test_hours_and_minutes_give_one_answer():
    rows = np.array([(100 + step, 400 / (1 + step)) for step in range(300)])
    hours = with_calendar(make_instance("single", [40, 60], due=[1, 1]), WEEK)
    minutes = make_instance("single", [2400, 3600], due=[60, 60])
    minutes = with_calendar(minutes, WEEK | {"unit": "minutes"})
    chosen = among(hours, LATENESS, rows.tolist()).point.id
    assert 0 < chosen == among(minutes, LATENESS, (60 * rows).tolist()).point.id < 299


def test_a_replan_moves_a_few_operations_to_save_much_and_not_many_to_save_little():
    plant = paretoshop.generate("plant", jobs=60)
    rows = [(0, 9000), (4, 3000), (150, 2900)]
    advice = among(plant, ["moves", "total_tardiness"], rows)
    assert advice.point.values == [4, 3000]
    assert [each.name for each in advice.alternatives] == ["nothing moved", "least total tardiness"]


def test_a_front_of_thousands_has_only_a_few_schedules_timed():
    timed = []
    rows = [(1000 + step, 5000 - step) for step in range(5000)]
    among(CUT_AND_WELD, LATENESS, rows, lambda p: timed.append(p.id) or Figures(1, 1, 0, 0))
    assert 0 < len(timed) <= 3


@pytest.mark.parametrize("seed", range(12))
def test_costs_choose_the_cheapest_whatever_the_objectives(seed):
    random, plant = Random(seed), random_plant(6, seed=seed)
    objectives = random.sample([*LATENESS, "total_setup", "tardy_jobs", "max_tardiness"], 2)
    result = result_of(plant, objectives, [random_plant_sequences(plant, n) for n in range(15)])
    costs = Costs(changeover_hour=random.randint(1, 9), late_job=20, late_day=random.randint(0, 9))
    advice = suggest(plant, result, costs=costs)
    each = [costs.of(figures_of(plant, point.sequences)) for point in result.front]
    assert advice.cost == each[advice.point.id] == min(each)


def test_a_day_late_is_a_day_of_the_calendar():
    """B is due on Tuesday at 15:00, and ends an hour later. It has a changeover of 2 hours."""
    instance = shop(calendar=WEEK)
    costs = {"changeover_hour": 50, "late_job": 7, "late_day": 240}
    assert suggest(instance, result_of(instance, LATENESS, [PLAN]), costs=costs).cost == 117
    weekend = with_calendar(make_instance("single", [41], due=[40]), WEEK)
    result = result_of(weekend, LATENESS, [[["A"]]])
    assert suggest(weekend, result, costs={"late_day": 24}).cost == 65


def test_it_says_when_not_every_schedule_was_costed():
    instance = shop(calendar=WEEK)
    front = [Point(id=n, values=[10 + n, 90 - n], sequences=[]) for n in range(9)]
    advice = suggest_among(
        instance,
        ["makespan", "total_flowtime"],
        front,
        lambda point: Figures(1, 9 - point.id, 0, 0),
        Preferences(costs=Costs(late_job=1)),
        most_costed=3,
    )
    assert (advice.cost, advice.notes[0][:31]) == (7, "Only the likeliest 3 of 9 sched")


@pytest.mark.parametrize(
    ("preferences", "message"),
    [
        ({"costs": {"late_day": 5}}, "costs: a cost per hour or day needs a unit of time"),
        ({"costs": {"changeover_hour": 5}}, "costs: nothing in this instance has a cost"),
        ({"costs": {"late_job": -1}}, "costs.late_job: "),
        ({"at_most": {"moves": 1}}, "at_most: "),
        ({"importance": {"makespan": float("nan")}}, "importance.makespan: "),
        ({"method": "elbow"}, "method: "),
    ],
)
def test_bad_preferences_are_refused(preferences, message):
    with pytest.raises(InputError, match=message):
        suggest(CUT_AND_WELD, result_of(CUT_AND_WELD, LATENESS, [[["A", "B"]]]), **preferences)
