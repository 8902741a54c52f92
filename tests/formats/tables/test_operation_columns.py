"""Which column of a routing names the machines, and which orders the steps."""

import pytest

from tests.support.sheets import imported, report_on

IDENTIFIED = """job,op_id,op_seq,pool,time
A,A_1,1,North,3
A,A_2,2,South,4
B,B_1,1,South,5
B,B_2,2,North,6
"""
ROUTES = {"A": [{"North": 3}, {"South": 4}], "B": [{"South": 5}, {"North": 6}]}


def routes(*texts, **options):
    jobs = imported(*texts, **options).routed_jobs
    return {job.name: [step.times for step in job.route] for job in jobs}


def answers(*texts):
    [question] = (each for each in report_on(*texts).questions if each.assumed is None)
    return [choice.value for choice in question.choices]


def test_identifiers_of_operations_are_no_machines():
    assert answers(IDENTIFIED) == ["4=machine", "2=machine"]
    assert routes(IDENTIFIED, roles=["4=machine"]) == ROUTES


def test_nor_are_they_in_master_data():
    files = "Order,Product\nO1,A\nO2,B", IDENTIFIED.replace("job", "Product")
    assert answers(*files)[0] == "second!4=machine"
    assert routes(*files, roles=["second!4=machine"])["O2"] == ROUTES["B"]


def test_operations_that_jobs_share_stand_for_machines():
    assert routes("job,operation,time\nA,North,3\nA,South,4\nB,South,5\nB,North,6") == ROUTES


@pytest.mark.parametrize("heading", ["required_machine_type", "eligible_machine_ids"])
def test_a_heading_that_names_the_machines_needs_no_question(heading):
    assert routes(IDENTIFIED.replace("pool", heading)) == ROUTES


def test_identifiers_in_the_corner_do_not_turn_the_table():
    text = "op_id,order_id,machine,std_minutes\n1,A,North,3\n2,A,South,4\n3,B,South,5\n4,B,North,6"
    assert routes(text) == ROUTES


def test_a_machine_counts_in_place_of_its_work_centre():
    text = "job,work centre,machine,time\nA,Hall,North,3\nA,Hall,South,4\nB,Hall,South,5\n"
    assert routes(f"{text}B,Hall,North,6") == ROUTES


def test_a_step_may_be_numbered_between_two_others():
    text = "job,sequence,machine,time\nA,1,Saw,3\nA,2,Mill,4\nA,1.5,Bench,5\nB,1,Mill,6"
    assert routes(text)["A"] == [{"Saw": 3}, {"Bench": 5}, {"Mill": 4}]


def test_numbers_that_would_reorder_the_steps_are_asked_about():
    text = "job,task id,machine,time\nA,2,South,4\nA,1,North,3\nB,1,South,5\nB,2,North,6"
    assert answers(text) == ["2=step", "2=ignore"]
    assert routes(text, roles=["2=step"]) == ROUTES


@pytest.mark.parametrize(
    ("heading", "best"), [("family", "4=operation_family"), ("material qty", "4=ignore")]
)
def test_what_differs_between_a_jobs_steps_is_not_the_jobs(heading, best):
    text = f"job,machine,time,{heading}\nA,North,3,7\nA,South,4,8\nB,South,5,7\nB,North,6,9"
    assert answers(text)[0] == best
    assert routes(text, roles=[best]) == ROUTES


def test_a_setup_per_batch_is_a_setup_in_its_own_unit():
    master = "Product,Machine,Run (min/pc),setup_hours_per_batch\nLid,Saw,2,1\nLid,Mill,3,0.5"
    found = routes("Order,Product,Quantity\nO1,Lid,10", master, shop="job")
    assert found == {"O1": [{"Saw": 80}, {"Mill": 60}]}


def test_predecessors_that_join_a_jobs_branches_are_no_missing_jobs():
    text = "job,op,machine,time,predecessors\nA,1,Saw,3,\nA,2,Mill,4,\nA,3,Bench,5,1;2"
    [fault] = report_on(text).problems
    assert fault.message.startswith("a step waits for several others")


def test_numbers_of_rows_do_not_make_each_operation_a_job():
    text = "id,routing_id,operation_name,sequence_number,minutes\n"
    text += "1,A,North,1,3\n2,A,South,2,4\n3,B,South,1,5\n4,B,North,2,6"
    assert routes(text) == ROUTES


def test_the_jobs_of_several_instances_do_not_merge():
    [fault] = report_on("instance,job,machine,time\nsmall,1,Saw,3\nlarge,1,Mill,4").problems
    assert fault.message.startswith("the table seems to hold several instances")


def test_kinds_of_operations_stand_for_machines():
    text = "line_id,routing_id,sequence,operation_type,minutes\n"
    text += "a1,A,1,North,3\na2,A,2,South,4\nb1,B,1,South,5\nb2,B,2,North,6"
    assert routes(text) == ROUTES


def test_a_setup_in_h_is_in_hours():
    text = "job,machine,run_min,setup_h\nA,Saw,3,1\nA,Mill,4,0\nB,Mill,5,0.5"
    assert routes(text) == {"A": [{"Saw": 63}, {"Mill": 4}], "B": [{"Mill": 35}]}


def test_a_route_in_a_cell_is_not_taken_for_a_heading():
    report = report_on("Job,Phases\nJob_1,M7[8] -> M4[20]\nJob_2,M6[17] -> M3[8]")
    assert report.sheets[0].header_row == 1
