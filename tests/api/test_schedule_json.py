from unittest.mock import patch

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydantic_core import to_json

from paretoshop.api import schedule_json as writer
from paretoshop.api.schedule_detail import schedule_detail
from paretoshop.formats.generators.registry import generate
from paretoshop.model.instance import Instance
from paretoshop.model.line_arrays import outline, timed_lines
from paretoshop.model.schedule import build_schedule
from tests.support.instances import (
    dated_instances,
    instances,
    make_instance,
    objectives_for,
    on_calendar,
    random_sequences,
)


def check_against_the_reference(instance, sequences):
    objectives, lines = objectives_for(instance), timed_lines(instance, sequences)
    detail = schedule_detail(instance, objectives, sequences, outline(instance, lines))
    parts = list(writer.schedule_json(instance, detail, lines))
    whole = schedule_detail(instance, objectives, sequences, build_schedule(instance, sequences))
    assert b"".join(parts) == to_json(whole)
    return parts


@given(
    st.one_of(
        instances(),
        dated_instances(),
        instances(longest=st.sampled_from([9, 10**15]), decimals=st.sampled_from([0, 7, 30])),
    ),
    st.integers(0, 99),
)
def test_it_is_the_reference_evaluators_json_byte_for_byte(instance, seed):
    with patch.object(writer, "OPERATIONS_AT_ONCE", 7):
        check_against_the_reference(instance, random_sequences(instance, seed))


@pytest.mark.parametrize(
    "times",
    [
        [0.1, 0.2, 0.7],
        [1 / 3, 2 / 3, 0.09999999999999999],
        [5e-324, 1, 10**15],
        [10**15 - 1, 0.5, 10**15],
        [10**15 - 1] * 11,
        [0, 0, 0],
    ],
)
def test_awkward_numbers_stay_exact(times):
    instance = make_instance("flow", [times, times[::-1], times])
    check_against_the_reference(instance, [["B", "A", "C"]])


def test_names_stay_text():
    names = ['"operations":[', "a,b\\", "%s {0} \n", "ü😀"]
    jobs = [{"name": n, "family": n, "processing": 1, "details": {"operations": n}} for n in names]
    instance = Instance(shop="parallel", machines=names, jobs=jobs)
    check_against_the_reference(instance, [[], names[:3], [], names[3:]])


def test_no_part_holds_more_than_its_share_of_the_operations(monkeypatch):
    monkeypatch.setattr(writer, "OPERATIONS_AT_ONCE", 6)
    parts = check_against_the_reference(make_instance("flow", [[1, 2, 3]] * 5), [list("ABCDE")])
    assert [part.count(b'"step":') for part in parts] == [0, 6, 6, 3, 0]


def test_a_job_shops_parts_make_up_the_whole(monkeypatch):
    monkeypatch.setattr(writer, "OPERATIONS_AT_ONCE", 4)
    plant = generate("plant", jobs=5, min_operations=2, max_operations=2)
    plant = on_calendar(plant, {"start": "2027-01-04", "unit": "minutes"})
    sequences = [[] for _ in plant.machines]
    for job in plant.jobs:
        for id_, step in job.steps_by_id.items():
            sequences[plant.work_centres.expand(step.times)[0]].append(id_)
    detail = schedule_detail(plant, ["makespan"], sequences, build_schedule(plant, sequences))
    parts = list(writer.schedule_json(plant, detail, []))
    assert b"".join(parts) == to_json(detail)
    assert [part.count(b'"step":') for part in parts] == [0, 4, 4, 2, 0]


def test_a_table_of_changeovers_counts_only_on_the_machines_that_it_names():
    table = {"machines": ["Press"], "families": ["A", "B"], "times": [[0, 2.5], [4, 0]]}
    jobs = [{"name": name, "processing": [1, 2, 3]} for name in "AB"]
    instance = Instance(shop="flow", machines=["Saw", "Press", "Oven"], jobs=jobs, setups=[table])
    check_against_the_reference(instance, [["B", "A"]])
