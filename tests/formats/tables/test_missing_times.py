"""What is said where a table has no times, or none that fit its dates."""

import pytest

from tests.support.sheets import imported, problems, report_on

EXPORT = "Order,Article,Colour,Customer,Quantity,Machine,Machine kind,Status,Note,{}\n"
ROWS = "O1,Lid,Red,Acme,5,P1,Press,open,,{0}\nO2,Cap,Blue,Bolt,7,P2,Press,open,,{0}"


def test_text_and_dates_are_not_offered_as_an_exports_times():
    assert "no column holds times" in problems(EXPORT.format("Booked") + ROWS.format("2027-03-01"))


def test_an_export_with_other_numbers_is_told_that_it_names_no_times():
    assert "no heading names the times" in problems(EXPORT.format("Booked") + ROWS.format(80))


def test_energy_is_no_machine():
    assert imported("Job,Cut,Weld,Energy_kWh\nA,3,4,120\nB,2,5,95").machines == ("Cut", "Weld")


def test_due_dates_like_times_of_day_get_a_note():
    notes = report_on("Job,Time (min),Due\nA,45,11:30\nB,60,10:00").notes
    assert any("'Due' was read as time since the schedule's start" in note for note in notes)


def test_days_beside_hours_name_the_other_sheet_and_the_way_out():
    fault = problems("Job,Time (h)\nA,3", "Job,Due (days)\nA,2")
    assert "column 2 of 'orders' in hours" in fault
    assert fault.endswith("use one unit, or dates")


def choices(*texts, **options):
    questions = report_on(*texts, **options).questions
    return {question.text: [choice.value for choice in question.choices] for question in questions}


WHICH = "Which column holds the times?"
UNTIMED = "Job,Due,Quantity\nA,10,500\nB,20,40"
ROUTES = "Job,Machine,{}\nA,Saw,3\nA,Mill,4\nB,Mill,2\nB,Saw,5"


def test_none_is_the_first_answer_where_no_column_speaks_for_times():
    assert choices(UNTIMED) == {WHICH: ["none=time", "3=time"]}


def test_the_answer_none_is_refused_with_the_ways_out_and_can_be_changed():
    report = report_on(UNTIMED, roles=["none=time"])
    [fault], [question] = report.problems, report.questions
    assert fault.message.startswith("the table has no times, and a schedule needs them; add")
    assert question.assumed == "none=time"


def test_the_answer_none_does_no_harm_once_the_times_are_added():
    assert imported(UNTIMED.replace("Quantity", "Time"), roles=["none=time"]).shop == "single"


@pytest.mark.parametrize(
    ("heading", "answers"),
    [
        ("Load", ["3=time", "none=time"]),
        ("qtime", ["none=time", "3=time"]),
        ("Queue time", ["none=time", "3=time"]),
    ],
)
def test_a_job_shops_times_need_a_heading_or_an_answer(heading, answers):
    assert choices(ROUTES.format(heading)) == {WHICH: answers}
    [step, _] = imported(ROUTES.format(heading), roles=["3=time"]).routed_jobs[0].route
    assert step.times == {"Saw": 3}


@pytest.mark.parametrize(
    "text",
    [
        "Job,Machine,Load\nA,Saw,3\nA,Mill,4\nB,Saw,2\nB,Mill,5",
        "Job,Customer,Colour,Planner,Site,Notes,Status,Due,Load\nA,Acme,Red,Jo,Rye,x,new,9,3",
    ],
    ids=["a flow shop by operations", "a wide list of orders"],
)
def test_a_lines_lone_time_under_an_unknown_heading_gets_a_note(text):
    report = report_on(text)
    assert not report.problems
    assert "'Load' was read as the times, though its heading does not say so." in report.notes


@pytest.mark.parametrize("heading", ["rate_units_per_hour", "PenaltyPerHour", "Pairs per minute"])
def test_a_rate_is_no_time_and_has_no_unit_of_time(heading):
    assert choices(ROUTES.format(heading)) == {
        f"What does '{heading}' hold?": ["3=ignore", "3=time"]
    }
    assert report_on(ROUTES.format(heading), roles=["3=time"]).sheets[0].columns[2].unit is None


def test_progress_is_no_time():
    assert "no column holds times" in problems("Order,Production_Progress\nA,40\nB,100")


@pytest.mark.parametrize(
    "texts",
    [
        ["Job,run_hours_per_unit\nA,2\nB,3"],
        [ROUTES.format("run_hours_per_unit")],
        ["Order,Product\nO1,A", ROUTES.format("run_hours_per_unit").replace("Job", "Product")],
        [EXPORT.format("run_hours_per_unit").replace("Quantity", "Size") + ROWS.format(2)],
    ],
    ids=["jobs", "operations", "master data", "an export"],
)
def test_a_time_per_piece_without_a_quantity_gets_a_note(texts):
    note = "'run_hours_per_unit' is per piece, but no quantity multiplies it."
    assert note in report_on(*texts).notes


def test_an_exports_planned_starts_are_not_offered_as_due_dates_first():
    text = EXPORT.format("Run time,Scheduled start") + ROWS.format("5,2027-03-01")
    assert choices(text)["What does 'Scheduled start' hold?"][0] == "11=ignore"


@pytest.mark.parametrize("heading", ["Run rate", "Throughput", "Cadência (h)", "Durchsatz"])
def test_a_rate_is_known_by_its_words_too(heading):
    assert "seems to be a rate" in problems(f"Order,Machine,{heading}\nA,Saw,300\nB,Mill,400")


def test_dates_alone_do_not_put_off_the_news_that_there_are_no_times():
    text = "Order,Quantity,Entered\nA,30,2027-03-01\nB,40,2027-03-02"
    assert choices(text) == {"Which column holds the times?": ["none=time", "2=time"]}


def test_codes_and_rates_are_offered_last_as_an_exports_times():
    rows = (
        "O1,Lid,Red,Acme,5,P1,Press,open,,7001,90,2.5\nO2,Cap,Blue,Bolt,7,P2,Press,open,,7002,80,4"
    )
    [offered] = choices(EXPORT.format("Component,Run rate,Allocated") + rows).values()
    assert offered[0] == "12=time"


def test_an_exports_finish_is_asked_about_before_its_other_dates():
    text = EXPORT.format("Run time,Changed,Basic finish") + ROWS.format("5,2027-02-01,2027-03-01")
    assert choices(text)["What does 'Basic finish' hold?"][0] == "12=due"


FIELDS = "order_id,order_type,zone_id,client_name,escalations\nA,new,Z1,Acme,{}\nB,old,Z2,Bolt,{}"


def test_a_databases_only_numbers_are_pointed_out_and_asked_about_if_mostly_zero():
    assert "'escalations' was read as the times" in report_on(FIELDS.format(4, 2)).notes[0]
    text = FIELDS.format(0, 2) + "\nC,new,Z1,Acme,0"
    assert choices(text)["Which column holds the times?"] == ["none=time", "5=time"]


def test_numbered_sizes_are_no_machines():
    assert imported("Job,Size1,Size2,Cut,Weld\nA,600,200,3,4").machines == ("Cut", "Weld")
