"""Headings that no word list knows, and columns that are used without a role of their own."""

import pytest

from paretoshop.formats.reading import File, ImportOptions, examine


def report_on(*texts):
    files = [File(text.encode(), f"{number}.csv") for number, text in enumerate(texts)]
    return examine(files, ImportOptions()).report


def test_numbers_that_look_like_due_dates_are_asked_about():
    report = report_on("Pekerjaan,Waktu,Tenggat\nA,3,10\nB,5,14\nC,4,22\nD,6,9\nE,2,25\n")
    [question] = report.questions
    assert question.choices[0].value == "3=due"
    assert "'Tenggat' was read as a machine, though it may hold due dates." in report.notes


@pytest.mark.parametrize(
    "text",
    [
        "Pekerjaan,Potong,Las\nA,3,4\nB,5,2\nC,4,7\nD,6,5\nE,2,3\n",
        "Job,Cut,Cure\nA,3,10\nB,5,14\nC,4,22\nD,6,9\nE,2,25\n",
    ],
)
def test_machines_stay_machines(text):
    assert report_on(text).questions == []


def test_the_key_of_a_join_is_not_called_unused():
    orders = "Order,Product,Quantity\nO1,Bolt,10\nO2,Nut,20\nO3,Bolt,5\n"
    report = report_on(orders, "Product,Time per piece\nBolt,3\nNut,2\n")
    assert report.joins
    assert not any("Product" in note for note in report.notes)


@pytest.mark.parametrize(
    ("headings", "units"),
    [
        ("Processing time (P),Due date (D)", [None, None]),
        ("Time (p_j),Deadline (d)", [None, None]),
        ("Time (d),Due (d)", ["days", "days"]),
        ("Time,Due (d)", [None, "days"]),
    ],
)
def test_a_symbol_in_brackets_is_no_unit(headings, units):
    report = report_on(f"Task,{headings}\nA,4,5\nB,1,8")
    assert [column.unit for column in report.sheets[0].columns[1:]] == units
    assert ("Times are in days." in report.summary) == ("days" in units)


def test_times_that_take_days_from_the_due_dates_get_a_note():
    [note] = report_on("Task,Time,Due (D)\nA,4,5\nB,1,8").notes
    assert note.startswith("'Time' names no unit, and was read as days")


def test_numbers_beside_a_burst_time_are_asked_about():
    [question] = report_on("id,arrival,burst,threads\nA,0,4,2\nB,1,8,6").questions
    assert (question.choices[0].value, question.assumed) == ("4=ignore", None)
    assert report_on("Job,Leak,Burst\nA,4,2\nB,8,6").questions == []


def test_numbers_far_above_the_other_times_get_a_note():
    [note] = report_on("Job,Compile,Footprint\nA,4,512\nB,8,2048").notes
    assert note == "'Footprint' was read as a machine, though far above the others."


def test_a_due_date_of_minus_one_gets_a_note():
    [note] = report_on("Job,Time,Deadline\nA,4,10\nB,8,-1").notes
    assert note.startswith("-1 under 'Deadline' was read as overdue.")


def test_sizes_and_yields_are_no_machines():
    report = report_on("Job,Cut to size,min_lot_size,plan_yield\nA,4,10,91\nB,8,20,88")
    assert [c.heading for c in report.sheets[0].columns if c.role == "time"] == ["Cut to size"]


def test_once_a_column_is_the_whole_time_the_others_are_asked_about():
    files = [File(b"task,duration,resource_cpu,resource_disk\nA,40,2,1\nB,80,1,3", "tasks")]
    [question] = examine(files, ImportOptions()).report.questions
    assert question.choices[0].value == "2=time"
    questions = examine(files, ImportOptions(roles=["2=time"])).report.questions
    assert [question.choices[0].value for question in questions] == ["3=ignore", "4=ignore"]


def test_dates_beside_the_time_may_be_releases():
    question, *_ = report_on("Job,Time,Handed in\nA,4,2027-03-01\nB,8,2027-03-02").questions
    assert "3=release" in [choice.value for choice in question.choices]


DATABASE = "order_id,part_name,customer_name,site,{}\nA,Lid,Acme,Rye,{}\nB,Cap,Bolt,Ely,{}"


@pytest.mark.parametrize(
    ("headings", "cells", "asked"),
    [
        ("print_time,mass_g", "30,40", ["mass_g"]),
        ("kolicina,potrebno_sati", "1000,8", ["kolicina", "potrebno_sati"]),
        ("laser_cut,weld", "30,40", []),
    ],
)
def test_a_databases_unknown_numbers_get_a_question_or_a_note(headings, cells, asked):
    report = report_on(DATABASE.format(headings, cells, cells))
    assert [each.text for each in report.questions] == [f"What does '{h}' hold?" for h in asked]
    assert asked or "'weld' was read as a machine, though no heading says so." in report.notes


@pytest.mark.parametrize("heading", ["standard_duration_minutes", "duration_ms"])
def test_a_duration_is_no_stage_among_others(heading):
    [question] = report_on(f"Job,{heading},hands\nA,40,2\nB,80,3").questions
    assert question.choices[0].value == "3=ignore"


def test_a_schedules_completions_are_no_times():
    text = "run_id,job_id,machine_code,method,notes,due,start,completion_min,tardiness_min\n"
    [question] = report_on(f"{text}r,A,M1,edd,x,9,0,4,0\nr,B,M2,edd,y,5,4,7,2").questions
    assert question.choices[0].value == "none=time"


def test_one_answer_does_not_silence_the_other_questions():
    text = DATABASE.format("kolicina,sati,rok", "1000,8,2", "900,9,3")
    report = examine([File(text.encode(), "orders")], ImportOptions(roles=["5=ignore"])).report
    assert [question.choices[0].value for question in report.questions] == ["6=ignore", "7=ignore"]
