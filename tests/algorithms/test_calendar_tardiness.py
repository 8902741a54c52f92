"""The objectives that count calendar time: their values, and that every search minds them."""

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from paretoshop import InputError, Instance, build_schedule, evaluate, solve
from paretoshop.model.job_shop.conversion import as_job_shop
from paretoshop.model.schedule_dates import schedule_dates
from tests.support.enumeration import brute_force
from tests.support.instances import dated_instances, make_instance, on_calendar, random_sequences

TOTAL, WORST = "total_calendar_tardiness", "max_calendar_tardiness"
WEEK = {"days": ["mon", "tue", "wed", "thu", "fri"], "hours": ["06:00-16:00"]}
FROM_FRIDAY = {"unit": "minutes", "start": "2027-01-08", **WEEK}


def test_a_job_that_misses_friday_by_25_minutes_is_late_for_the_weekend():
    instance = on_calendar(make_instance("single", [625], due=[600]), FROM_FRIDAY)
    assert evaluate(instance, [["A"]], ["total_tardiness", TOTAL]) == [25, (2 * 24 + 14) * 60 + 25]


def test_lateness_counts_from_a_promise_on_a_day_off():
    job = {"name": "A", "processing": 625, "due": 600, "promised": "2027-01-10"}
    instance = Instance(shop="single", machines=["Saw"], jobs=[job], calendar=FROM_FRIDAY)
    for shop in instance, as_job_shop(instance):
        assert solve(shop, [TOTAL], "fifo").front[0].values == [14 * 60 + 25]


def test_in_a_plan_of_working_days_a_day_late_has_24_hours():
    instance = on_calendar(make_instance("single", [2], due=[1]), FROM_FRIDAY | {"unit": "days"})
    assert evaluate(instance, [["A"]], ["total_tardiness", TOTAL]) == [1, 3]


def test_without_dates_the_objective_is_refused():
    with pytest.raises(InputError, match="needs a calendar with a start"):
        solve(make_instance("single", [2], due=[1]), [TOTAL])
    with pytest.raises(InputError, match="needs a calendar with a start"):
        evaluate(make_instance("single", [2], due=[1]), [["A"]], [TOTAL])


@pytest.mark.parametrize("in_job_shop", [False, True])
def test_the_search_spares_a_job_the_weekend_at_the_price_of_working_time(in_job_shop):
    # One of them ends on Monday. B is then late by less weighted working time, but since Friday.
    jobs = make_instance("single", [590, 20], due=[601, 600], weight=[3, 1])
    instance = on_calendar(jobs, FROM_FRIDAY)
    shop = as_job_shop(instance) if in_job_shop else instance
    objectives = ["total_weighted_tardiness", "total_weighted_calendar_tardiness"]
    front = solve(shop, objectives, generations=5, seed=1).front
    assert [point.values for point in front] == [[10, 62 * 60 + 10], [27, 27]]


@settings(max_examples=60)
@given(dated_instances(longest=st.sampled_from([99, 3]), decimals=st.just(0)))
def test_the_value_is_the_time_between_the_dates_that_a_schedule_shows(instance):
    schedule = build_schedule(instance, random_sequences(instance))
    assume(instance.calendar.unit != "days" or schedule.value("makespan") < 700)  # a zone's reach
    late = [job.late_seconds for job in schedule_dates(instance, schedule).jobs.values()]
    unit = {"seconds": 1, "minutes": 60, "hours": 3600, "days": 86400}[instance.calendar.unit]
    assert schedule.value(TOTAL) * unit == pytest.approx(sum(late))
    assert schedule.value(WORST) * unit == pytest.approx(max(late))


@settings(max_examples=60)
@given(
    dated_instances(decimals=st.sampled_from([0, 2, 0.5])),
    st.sampled_from(["auto", "nsga2"]),
    st.booleans(),
)
def test_a_front_has_the_reference_evaluators_values(instance, algorithm, in_job_shop):
    shop = as_job_shop(instance) if in_job_shop else instance
    objectives = ["total_weighted_calendar_tardiness", WORST, "makespan"]
    result = solve(shop, objectives, algorithm, generations=4, seed=1)
    for point in result.front:
        assert point.values == evaluate(shop, point.sequences, objectives)


@settings(max_examples=30)
@given(
    dated_instances(jobs=st.integers(2, 5), machines=st.integers(1, 2), longest=st.just(99)),
    st.sampled_from([TOTAL, WORST]),
)
def test_exact_proves_the_front_that_enumeration_gives(instance, lateness):
    objectives = [lateness, "total_flowtime"]
    result = solve(instance, objectives, "exact")
    assert result.proven_optimal
    assert [point.values for point in result.front] == brute_force(instance, objectives)
