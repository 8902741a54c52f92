"""An ERP's export of orders: a few columns that matter, among many that do not."""

import csv
import io

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from tests.support.sheets import imported, problems, report_on

ORDERS = {
    "Prod. Order": [880011, 880014, 880020],
    "Material": ["55010K", "55010K", "55320K"],
    "Order quantity": [200, 50, 400],
    "Needed on": [900, 600, 1200],
    "Machine": [12, 12, 17],
    "Setup (min)": [30, 30, 15],
    "Run time (min/100)": [20, 20, 5],
}
AROUND = {
    "Record ID": [71, 72, 73],
    "Description": ["Lid", "Lid", "Cap"],
    "Plant": [1000, 1000, 1000],
    "Storage location": [20, 20, 31],
    "Standard cost": [4.5, 4.5, 1.25],
    "Setup cost": [80, 80, 40],
    "Status": ["REL", "REL", "CRTD"],
    "Planned start": ["2027-03-01", "2027-03-02", "2027-03-02"],
    "Created on": ["2027-02-01", "2027-02-02", "2027-02-03"],
    "Queue time": [8, 8, 4],
    "Actual hours": [0, 1.5, 0],
    "Labor hours": [2, 1, 3],
    "Scrap qty": [0, 2, 0],
    "UoM": ["PC", "PC", "KG"],
    "Planner": [101, 101, 104],
    "Priority": [1, 2, 2],
    "ZZ_FIELD3": [7, 19, 4],
}
ROUTES = {"880011": [{"12": 70}], "880014": [{"12": 40}], "880020": [{"17": 35}]}
RUN = "Run time (min/100)"


def export(columns=ORDERS, without=(), **renamed):
    table = {key: cells for key, cells in (columns | AROUND).items() if key not in without}
    return written({renamed.get(key, key): cells for key, cells in table.items()})


def written(table):
    text = io.StringIO()
    csv.writer(text).writerows([table, *zip(*table.values(), strict=True)])
    return text.getvalue()


def routes(text, **options):
    jobs = imported(text, **options).routed_jobs
    return {job.name: [step.times for step in job.route] for job in jobs}


def read(text, **options):
    return routes(text, time_unit="minutes", **options)


def notes(text):
    return "\n".join(report_on(text, time_unit="minutes").notes)


@settings(max_examples=30, phases=[Phase.generate])
@given(st.permutations(list((ORDERS | AROUND).items())))
def test_the_columns_that_matter_are_found_in_any_order(columns):
    text = written(dict(columns))
    assert read(text) == ROUTES
    assert report_on(text, time_unit="minutes").questions == []


def test_the_other_columns_are_details_and_those_that_may_matter_are_named():
    job = imported(export(), time_unit="minutes").jobs[2]
    assert job.due == 1200
    known = {"Material": "55320K", "Order quantity": "400"}
    assert job.details == known | {k: str(v[2]) for k, v in AROUND.items()}
    assert "not in the schedule: 'Queue time', 'Actual hours', 'Labor hours'." in notes(export())
    assert "do not bear on the schedule: 'Planned start', 'Created on'." in notes(export())


@pytest.mark.parametrize("case", [str.lower, str.upper])
def test_glued_headings_are_known(case):
    glued = ["orderno", "itemno", "orderqty", "duedate", "machineno", "setuptime", "runtime"]
    text = export(dict(zip(map(case, glued), ORDERS.values(), strict=True)) | {"procseq": [10] * 3})
    assert read(text, units=["runtime=minutes/100"]) == ROUTES


@pytest.mark.parametrize(
    "columns",
    [
        {"Run (s/pc)": [12, 12, 3]},
        {"Run min per 1,000 pcs": [200, 200, 50]},
        {"Run time": [12, 20, 50], "Time unit": ["s/pc", "MIN/100", "min/1000"]},
        {"Run time": [2, 1200, 50], "Unit": ["MIN", "S", "MIN"], "Base quantity": [10, 100, 1000]},
    ],
)
def test_a_run_time_may_be_for_any_number_of_pieces(columns):
    assert read(export(ORDERS | columns, without=[RUN])) == ROUTES


def test_each_column_of_units_holds_for_its_neighbour():
    times = {"Setup": [0.5, 0.5, 0.25], "Unit": ["H"] * 3, "Run": [40, 10, 20], "UM": ["MIN"] * 3}
    text = export(ORDERS | times, without=[RUN, "Setup (min)"])
    assert read(text, roles=["Order quantity=ignore"]) == ROUTES


def test_a_unit_that_is_none_is_refused():
    text = "job,time,unit\nA,1,h\nB,2,kg"
    assert "line 3, column 3 ('unit'): should be a unit of time" in problems(text)


@pytest.mark.parametrize(("times", "best"), [([40, 10, 20], "ignore"), ([2, 2, 1], "quantity")])
def test_whether_a_time_is_per_piece_is_asked_with_the_likelier_answer_first(times, best):
    text = export(ORDERS | {"Run hours": times}, without=[RUN])
    [question] = report_on(text, time_unit="minutes").questions
    assert (question.choices[0].value, question.assumed) == (f"3={best}", None)


def test_two_run_times_are_asked_about():
    text = export(ORDERS | {"Machine time": [1, 2, 3]})
    [question] = report_on(text, time_unit="minutes").questions
    assert [choice.value for choice in question.choices] == ["7=time", "8=time", "none=time"]
    assert read(text, roles=["7=time"]) == ROUTES


def test_dates_under_an_unknown_heading_are_asked_about_where_none_are_due():
    text = export(without=["Needed on"], **{"Planned start": "Ex works"})
    [question] = report_on(text, time_unit="minutes").questions
    assert question.assumed is None
    assert question.choices[0].value.endswith("=due")


def test_an_export_without_machines_has_one_time():
    instance = imported(export(without=["Machine"]), time_unit="minutes", machines=2)
    assert [job.processing for job in instance.jobs] == [70, 40, 35]


def test_allowed_machines_are_a_list():
    text = export(ORDERS | {"Machine": ["12, 17", "12", "17"]})
    assert read(text)["880011"] == [{"12": 70, "17": 70}]


@pytest.mark.parametrize("steps", [{}, {"Operation": ["0010"] * 3}])
def test_an_operation_counts_once_for_all_its_components(steps):
    table = {key: [cells[0], *cells] for key, cells in (ORDERS | steps | AROUND).items()}
    parts = {"Component": ["Resin", "Dye", "Resin", "Resin"], "Component qty": [9, 1, 2, 8]}
    assert read(written(table | parts)) == ROUTES


@pytest.mark.parametrize("status", ["Completed", "closed", "REL CNF PRT", "Erledigt"])
def test_finished_rows_are_left_out(status):
    text = export(without=["Status"], columns=ORDERS | {"State": ["Open", status, "Not done"]})
    assert list(read(text)) == ["880011", "880020"]
    assert "line 3 (finished)" in notes(text)
    assert read(text, roles=["State=detail"]) == ROUTES


def test_a_finished_predecessor_holds_nothing_up():
    text = "job,time,status,after\nA,1,done,\nB,2,open,A\nC,3,open,A;B"
    assert [(job.name, job.after) for job in imported(text).jobs] == [("B", ()), ("C", ("B",))]


@pytest.mark.parametrize(
    "columns",
    [
        {"Qty done": [100, 50, ""]},
        {"Remaining quantity": [100, 0, 400]},
        {"Produced": [100, 50, 0], "Open": [100, 0, 400]},
    ],
)
def test_only_what_remains_is_made(columns):
    assert read(export(ORDERS | columns)) == {"880011": [{"12": 50}], "880020": [{"17": 35}]}


def test_what_remains_may_differ_from_step_to_step():
    text = (
        "Order,Step,Machine,Run (min/pc),Qty,Qty done,Due (min)\n"
        "A,10,Saw,1,10,10,90\nA,20,Mill,2,10,4,\nA,30,Pack,1,10,0,\nB,10,Mill,2,3,0,"
    )
    assert routes(text) == {"A": [{"Mill": 12}, {"Pack": 10}], "B": [{"Mill": 6}]}
    assert imported(text).jobs[0].due == 90


def test_a_finished_order_is_left_out_where_times_are_per_job():
    jobs = imported("job,Open qty,time\nA,0,5\nB,3,4", roles=["2=ignore"]).jobs
    assert [(job.name, job.processing) for job in jobs] == [("B", 4)]


def test_the_items_of_an_order_are_jobs_of_their_own():
    text = export(ORDERS | {"Prod. Order": [880011, 880014, 880014]})
    assert list(read(text)) == ["880011 55010K", "880014 55010K", "880014 55320K"]


def test_a_line_is_a_machine_only_if_it_is_named_like_one():
    assert routes("order,Line,hours\nA,L1,3\nB,L2,4") == {"A": [{"L1": 3}], "B": [{"L2": 4}]}
    assert imported("order,Line,hours\nA,Basic,3\nB,Premium,4").shop == "single"


def test_the_option_units_overrules_a_heading_and_shows_in_the_report():
    text, units = "job,Qty,Cut (s),Weld\nA,500,2,3", ["Cut (s)=hours/1000", "4=min/piece"]
    assert imported(text, units=units).jobs[0].processing == (60, 1500)
    columns = report_on(text, units=units).sheets[0].columns
    assert [column.unit for column in columns] == [None, None, "hours/1000", "minutes/piece"]


@pytest.mark.parametrize(
    ("entry", "message"),
    [("Cut=kg", "should be a column, ="), ("Cut=h/0", "should be"), ("Cat=h", "unknown column")],
)
def test_a_faulty_unit_option_is_refused(entry, message):
    refusal = problems("job,Cut\nA,1", units=[entry])
    assert refusal.startswith("units: ")
    assert message in refusal
