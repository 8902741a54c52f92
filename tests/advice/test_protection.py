import pytest
from hypothesis import given

import paretoshop
from paretoshop import InputError, build_schedule, explain, protect
from paretoshop.advice.price import price
from paretoshop.model.instance import Instance
from paretoshop.replanning.pins import pins_of
from tests.support.exports import OFFICE
from tests.support.instances import make_instance
from tests.support.replans import PLAN, SHOP, shop
from tests.support.schedules import plans


def tardiness(instance, sequences):
    outcomes = build_schedule(instance, sequences).outcomes
    return {job: max(0, o.completion - o.due) for job, o in outcomes.items() if o.due is not None}


def protected_or_refused(*arguments):
    try:
        return protect(*arguments)
    except InputError as error:
        return str(error)


@given(plans())
def test_a_protected_job_is_on_time_and_every_payer_is_named(plan):
    instance, sequences = plan
    before = tardiness(instance, sequences)
    for job in filter(before.get, before):
        protection = protected_or_refused(instance, sequences, job)
        if isinstance(protection, str):
            is_hopeless = explain(instance, sequences, job).hopeless
            assert ("even alone" if is_hopeless else "no way was found") in protection
            continue
        after = tardiness(protection.instance, protection.sequences)
        assert after[job] == 0
        payers = protection.price(protection.sequences).payers
        assert {payer.job: payer.became_late for payer in payers} == {
            other: not before[other] for other in after if after[other] > before[other]
        }


def test_it_goes_no_further_forward_than_it_must():
    instance = make_instance("single", [2, 2, 2, 2], due=[2, 4, 9, 6])
    protection = protect(instance, [["A", "B", "C", "D"]], "D")
    assert protection.sequences == [["A/1", "B/1", "D/1", "C/1"]]
    assert protection.price(protection.sequences).summary.startswith("No job becomes late")


def test_who_pays():
    instance = make_instance("single", [2, 2, 3], due=[1, 4, 3])
    protection = protect(instance, [["A", "B", "C"]], "C")
    paid = protection.price(protection.sequences)
    assert [tuple(dict(payer).values()) for payer in paid.payers] == [
        ("B", True, 3, 3, "3"),
        ("A", False, 3, 4, "3"),
    ]
    assert paid.summary.startswith("1 job becomes late and 1 late job gets later.")


def test_a_short_delay_over_a_holiday_is_the_longest():
    # Work stops on Thursday at 17:00, after 8 hours, and goes on at 8:00 on Monday.
    instance = Instance.from_dict(make_instance("single", [1, 1]).to_dict() | {"calendar": OFFICE})
    before, now = {"A": (1, 0), "B": (8, 7)}, {"A": (6, 5), "B": (9, 8)}
    paid = price(instance, now, before)
    assert [payer.delay for payer in paid.payers] == ["6 hours", "3 days 16 hours"]
    assert paid.summary.endswith("Job 'B' ends 3 days 16 hours later, the most of them.")


def test_feeders_come_forward_too_and_what_they_feed_follows():
    def job(name, machine, **more):
        return {"name": name, "route": [{"times": {machine: 2}}], **more}

    jobs = [job("X", "Saw"), job("Part", "Saw"), job("Spare", "Booth", after=["Part"])]
    instance = shop(jobs=[*jobs, job("Kit", "Booth", after=["Part"], due=4)], setups=None)
    protection = protect(instance, [["X/1", "Part/1"], [], [], ["Spare/1", "Kit/1"]], "Kit")
    assert protection.sequences == [["Part/1", "X/1"], [], [], ["Kit/1", "Spare/1"]]


def test_a_machine_does_not_stand_idle_for_work_that_was_pushed_back():
    def job(name, due, **times):
        return {"name": name, "due": due, "route": [{"times": dict([t])} for t in times.items()]}

    painted = [job(f"P{n}", 3 + n, Booth=1) for n in range(5)]
    jobs = [job("Gate", 99, Saw=1, Booth=1), job("Rush", 20, Saw=20), *painted]
    booth = [f"P{n}/1" for n in range(5)]
    plan = [["Gate/1", "Rush/1"], [], [], ["Gate/2", *booth]]
    protection = protect(shop(jobs=jobs, setups=None), plan, "Rush")
    assert protection.sequences == [["Rush/1", "Gate/1"], [], [], [*booth, "Gate/2"]]
    assert protection.price(protection.sequences).payers == []


def test_every_schedule_of_the_search_has_it_on_time():
    plant = paretoshop.generate("plant", jobs=20)
    plan = paretoshop.solve(plant, algorithm="fifo").front[0].sequences
    late = tardiness(plant, plan)
    job = next(job for job in late if late[job] and not explain(plant, plan, job).hopeless)
    protection = protect(plant, plan, job)
    front = protection.solve(generations=2, seed=1).front
    assert {tardiness(protection.instance, point.sequences)[job] for point in front} == {0}


def test_earlier_pins_hold():
    protection = protect(paretoshop.pin(shop(), PLAN, ["A/2"]), PLAN, "B")
    assert pins_of(protection.instance) == ["A/2", "B/1", "B/2"]
    assert tardiness(protection.instance, protection.sequences)["B"] == 0


@pytest.mark.parametrize(
    ("instance", "job", "message"),
    [
        (shop(), "A", "'A' is not late"),
        (shop(jobs=[job | {"due": 3} for job in SHOP["jobs"]]), "B", "end at 4 at the earliest"),
        (paretoshop.pin(shop(), PLAN, ["B/2"]), "B", "even alone"),
    ],
)
def test_what_cannot_be_protected_is_refused(instance, job, message):
    with pytest.raises(InputError, match=message):
        protect(instance, PLAN, job)
