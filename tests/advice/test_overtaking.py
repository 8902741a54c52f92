from random import Random

from hypothesis import given
from hypothesis import strategies as st

from paretoshop.advice.open_plan import OpenPlan
from paretoshop.advice.overtaking import with_overtaking
from paretoshop.model.job_shop.routing import Routing
from paretoshop.model.job_shop.sequences import sequenced
from paretoshop.model.schedule import build_schedule
from tests.support.plants import disturbed_plants, plants, random_plant_sequences

shops = st.one_of(plants(), disturbed_plants())


def any_plan(instance, seed):
    routing = Routing.of(instance)
    return OpenPlan(routing, sequenced(routing, random_plant_sequences(instance, seed)).lines)


@given(shops, st.integers(0, 999))
def test_without_a_delay_nothing_overtakes(instance, seed):
    plan = any_plan(instance, seed)
    until = {each: timed.start + 1 for each, timed in plan.timed.items()}
    assert with_overtaking(plan, until, set()).lines == plan.lines


@given(shops, st.integers(0, 999))
def test_impatient_machines_make_a_valid_schedule_that_keeps_urgent_work(instance, seed):
    plan = any_plan(instance, seed)
    urgent = {each for each in plan.timed if Random(seed + each).random() < 0.2}
    if worked := with_overtaking(plan, dict.fromkeys(plan.timed, 0), urgent):
        build_schedule(instance, worked.sequences)  # refuses a deadlock, or frozen work out of turn
        assert list(map(sorted, worked.lines)) == list(map(sorted, plan.lines))
        assert all(worked.timed[each].start <= plan.timed[each].start for each in urgent)
