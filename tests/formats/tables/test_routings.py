"""Sheets with a row per operation, as job shops."""

import pytest

from paretoshop.model import limits
from tests.support.sheets import imported, problems, report_on, xlsx

HEAD = "job,step,machine,time\n"
LINE = "job,machine,time\nA,Cut,3\nA,Weld,4\nB,Cut,2\nB,Weld,6\n"
CROSSED = f"{HEAD}A,1,Saw,4\nA,2,Mill,7\nB,1,Mill,5\nB,2,Saw,6\n"
CROSSED_ROUTES = {"A": [{"Saw": 4}, {"Mill": 7}], "B": [{"Mill": 5}, {"Saw": 6}]}


def routes(*files, **options):
    jobs = imported(*files, **options).routed_jobs
    return {job.name: [step.times for step in job.route] for job in jobs}


def notes(*files, **options):
    return "\n".join(report_on(*files, **options).notes)


CROSSED_SPELLINGS = {
    "plain": CROSSED,
    "without steps": "job,machine,time\nA,Saw,4\nA,Mill,7\nB,Mill,5\nB,Saw,6",
    "sorted by machine": f"{HEAD}A,20,Mill,7\nB,10,Mill,5\nA,10,Saw,4\nB,20,Saw,6",
    "merged jobs": f"{HEAD}A,1,Saw,4\n,2,Mill,7\nB,1,Mill,5\n,2,Saw,6",
    "an ERP's words": CROSSED.replace(HEAD, "OrderId,Op Seq,MachineRequired,Hours\n"),
    "stations": CROSSED.replace(HEAD, "Work order,Step,Station,Duration\n"),
    "spanish": CROSSED.replace(HEAD, "Pedido,Secuencia,Centro de trabajo,Tiempo\n"),
    "german": CROSSED.replace(HEAD, "Auftrag,Vorgang,Arbeitsplatz,Dauer\n"),
    "a skipped step": f"{CROSSED}B,3,Mill,0",
    "a row per component": f"{CROSSED}B,2,Saw,6",
    "two sheets": xlsx(
        {
            "Machine order": [["job", "Op1", "Op2"], ["B", "Mill", "Saw"], ["A", "Saw", "Mill"]],
            "Times": [["job", "Op1", "Op2"], ["A", 4, 7], ["B", 5, 6]],
        }
    ),
}


@pytest.mark.parametrize("content", CROSSED_SPELLINGS.values(), ids=CROSSED_SPELLINGS)
def test_routes_that_differ_make_a_job_shop(content):
    assert routes(content) == CROSSED_ROUTES


@pytest.mark.parametrize(
    ("rows", "job", "route", "refusal"),
    [
        ("A,Cut,9", "A", [{"Cut": 3}, {"Weld": 4}, {"Cut": 9}], "2 ('machine'): 'A' visits 'Cut'"),
        ("D,Cut,9", "D", [{"Cut": 9}], "1 ('job'): 'D' has no row for 'Weld'"),
        ("D,Weld,1\nD,Cut,9", "D", [{"Weld": 1}, {"Cut": 9}], "2 ('machine'): 'D' takes another"),
    ],
)
def test_what_a_flow_shop_cannot_hold_is_a_job_shop_or_refused(rows, job, route, refusal):
    assert routes(LINE + rows)[job] == route
    assert "Each row is a step of its own" in notes(LINE + rows)
    assert f"line 6, column {refusal}" in problems(LINE + rows, shop="flow")


def test_one_route_for_all_stays_a_line_unless_a_job_shop_is_asked_for():
    assert imported(LINE).shop == "flow"
    assert imported(LINE, shop="parallel").jobs[0].processing == (3, 4)
    assert routes(LINE, shop="job")["B"] == [{"Cut": 2}, {"Weld": 6}]


def test_parallel_machines_never_swallow_a_step():
    assert "line 3, column 3 ('machine'): 'A' has 2 steps" in problems(CROSSED, shop="parallel")
    choices = f"{HEAD}A,1,P,4\nA,1,Q,7\nB,1,Q,5\nB,1,P,6"
    assert imported(choices, shop="parallel").jobs[1].processing == (6, 5)
    assert "'A' has a choice of machines" in problems(choices, shop="flow")


@pytest.mark.parametrize(
    "text",
    [
        f"{HEAD}A,1,Cut,2\nA,2,Sew 1,8\nA,2,Sew 2,8",
        f"{HEAD}A,1,Cut,2\nA,2,Sew 1,8\nA,2,Sew 2,8\nA,2,Sew 3,0",
        "job,operation,machine,time\nA,Cutting,Cut,2\nA,Sewing,Sew 1,8\nA,Sewing,Sew 2,8",
        *(
            f'{HEAD}A,1,Cut,2\nA,2,"{cell}",8'
            for cell in ["Sew 1, Sew 2", "Sew 1;Sew 2", "Sew 1/Sew 2", "['Sew 1', 'Sew 2']"]
        ),
    ],
)
def test_a_step_may_have_a_choice_of_machines(text):
    assert routes(text) == {"A": [{"Cut": 2}, {"Sew 1": 8, "Sew 2": 8}]}


def test_a_comma_parts_machines_only_with_evidence():
    text = f'{HEAD}A,1,"Saw, big",2\nA,2,Cut/Weld,8\nB,1,"Saw, big",2\nB,2,Cut/Weld,8\n'
    assert imported(text).machines == ("Saw, big", "Cut/Weld")
    assert "read as one machine: 'Saw, big'." in notes(text)
    assert routes(f"{text}C,1,Saw,1")["A"][0] == {"Saw": 2, "big": 2}


def test_a_workstation_does_one_operation_at_a_time():
    text = "Order,Operation,Workstation,Time\nW1,Turn,Lathe,6\nW1,Thread,Lathe,3\nW2,Turn,Lathe,4"
    instance = imported(text)
    assert instance.machines == ("Lathe",)
    assert [step.name for step in instance.jobs[0].route] == ["Turn", "Thread"]


def test_an_order_stays_on_the_machine_that_it_is_given():
    text = "order,machine,hours\nA1,Press A,5\nA2,Press B,4"
    assert routes(text) == {"A1": [{"Press A": 5}], "A2": [{"Press B": 4}]}
    assert imported(text, machines=2).shop == "parallel"


def test_every_column_of_a_routing_sheet():
    text = (
        "Order,Customer,Step,Operation,Machine,Time (min/pc),Qty,Wait (h),Due (min),"
        "Release (min),Weight,Family,Operation family,Predecessor,Tool\n"
        "A,Acme,10,Cut,Saw,0.1,3,,90,5,2,red,,-,T1\n"
        "A,,20,Coat,Booth,2,3,1.5,,,,,primer,,T2\n"
        "B,Bolt,10,,Booth,4,1,,,,,,,A,T2\n"
    )
    assert imported(text).to_dict()["jobs"] == [
        {"name": "A", "due": 90, "release": 5, "weight": 2, "family": "red"}
        | {"details": {"Customer": "Acme", "Qty": "3"}}
        | {
            "route": [
                {"name": "Cut", "times": {"Saw": 0.3}},
                {"name": "Coat", "times": {"Booth": 6}, "wait": 90, "family": "primer"},
            ]
        },
        {"name": "B", "details": {"Customer": "Bolt", "Qty": "1"}, "after": ["A"]}
        | {"route": [{"times": {"Booth": 4}}]},
    ]
    assert "These columns were ignored: 'Tool'." in notes(text)


def test_a_skipped_step_leaves_its_wait():
    text = "job,step,machine,time,wait\nA,1,Saw,2,0.1\nA,2,Plater,0,0.2\nB,1,Saw,0,"
    first, second = imported(text).jobs
    assert [(step.times, step.wait) for step in first.route] == [({"Saw": 2}, 0.3)]
    assert second.route[0].times == {"Saw": 0}
    assert "keep a first step of time 0" in notes(text)


@pytest.mark.parametrize(
    "files",
    [
        ['job,time,predecessor\nA,8,\nB,1,\nC,2,"A, B"'],
        ["job,time\nA,8\nB,1\nC,2", "job,after\nA,\nB,\nC,A;B"],
    ],
)
def test_predecessors_make_a_job_shop_of_any_table(files):
    assert imported(*files).jobs[2].after == ("A", "B")


def test_predecessors_that_only_repeat_the_route_leave_a_flow_shop():
    text = "job,machine,time,predecessor\nA,Cut,3,\nA,Weld,4,Cut\nB,Cut,2,\nB,Weld,6,Cut"
    assert imported(text) == imported(LINE)


def test_two_spellings_of_a_machine_are_pointed_out():
    assert "'Saw' and 'saw' were read as different" in notes(f"{CROSSED}C,1,saw,1")


def test_a_name_that_looks_the_same_is_the_same():
    text = f"{HEAD}Café 1,1,Mill 1,4\nCafe\u0301\xa01,2,Mill  1,7\nCAFÉ 1,1,Mill 1,1"
    assert routes(text)["Café 1"] == [{"Mill 1": 4}, {"Mill 1": 7}]
    assert "'Café 1' and 'CAFÉ 1' were read as different jobs" in notes(text)


def test_a_setup_counts_once_whatever_the_quantity():
    text = "job,machine,Setup (h),Run (min/pc),Qty\nA,Saw,0.5,2,10\nA,Mill,,3,10\nB,Mill,1,1,5"
    assert routes(text) == {"A": [{"Saw": 50}, {"Mill": 30}], "B": [{"Mill": 65}]}


def test_two_routes_under_one_name_are_two_jobs():
    rows = "X,1,1,Saw,4\nX,1,2,Mill,7\nX,2,1,Mill,5\nX,2,2,Saw,6"
    parts = f"Order,Part,Step,Machine,Time\n{rows}"
    assert routes(parts) == {"X 1": CROSSED_ROUTES["A"], "X 2": CROSSED_ROUTES["B"]}
    assert "name the jobs together" in notes(parts)
    assert list(routes(parts, roles=["Part=ignore"])) == ["X"]
    orders = imported(f"Product,Order no,Step,Machine,Time\n{rows}").jobs
    assert [(job.name, job.details["Product"]) for job in orders] == [("1", "X"), ("2", "X")]


AFTER = "job,step,machine,time,after\nA,1,Saw,4,{}\nA,2,Mill,7,\nB,1,Mill,5,A"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{CROSSED}B,2,Saw,7", "line 6, column 3 ('machine'): 'B' has another time for 'Saw'"),
        (f"{CROSSED}B,3,,7", "line 6, column 3 ('machine'): the machine has no name"),
        (f"{CROSSED}B,3,#REF!,7", "line 6, column 3 ('machine'): a formula has failed"),
        (f"{CROSSED}B,3,Saw,", "line 6, column 4 ('time'): the time is missing"),
        (f"{CROSSED}B,,Saw,1", "line 6, column 2 ('step'): the step is missing"),
        (f"{CROSSED}B,3o,Saw,1", "line 6, column 2 ('step'): should be a plain number"),
        (AFTER.format("Z"), "line 2, column 5 ('after'): there is no job 'Z'"),
        (AFTER.format("B"), "column 5 ('after'): jobs wait for each other in a circle"),
        ("job,step,machine,time,wait\nA,1,P,1,2\nA,1,Q,1,3", "line 3, column 3 ('machine'): 'A'"),
        ("job,step,machine,time,wait\nA,1,P,1,-2\nA,2,Q,1,", "('wait'): should not be negative"),
    ],
)
def test_a_fault_names_its_cell(text, message):
    assert message in problems(text)
    assert len(report_on(text).problems) == 1


@pytest.mark.parametrize(
    ("limit", "row", "noun"),
    [
        ("MAX_JOB_SHOP_JOBS", "J{},1,Saw,1\n", "jobs"),
        ("MAX_JOB_SHOP_MACHINES", "A,1,M{},1\n", "machines"),
        ("MAX_OPERATIONS", "A,{},Saw,1\n", "operations"),
    ],
)
def test_the_limits_are_exact(monkeypatch, limit, row, noun):
    monkeypatch.setattr(limits, limit, 6)
    rows = [row.format(number) for number in range(7)]
    assert imported(HEAD + "".join(rows[:6]), shop="job").has_routes
    refusal = problems(HEAD + "".join(rows), shop="job")
    assert refusal.startswith("line 8")
    assert refusal.endswith(f"more than the limit of 6 {noun}")


def test_more_jobs_than_a_line_takes_are_a_job_shop(monkeypatch):
    monkeypatch.setattr(limits, "MAX_JOBS", 1)
    assert imported(LINE).has_routes
    assert "limit of 1 jobs" in problems(LINE, shop="flow")


def test_the_order_names_the_job_where_a_product_is_made_twice():
    rows = "MO/1,Saw,Stool,6\nMO/1,Bench,Stool,12\nMO/2,Saw,Stool,3\nMO/2,Bench,Stool,4"
    jobs = imported(f"Manufacturing Order,Work Center,Product,Duration\n{rows}").jobs
    assert [(job.name, job.processing) for job in jobs] == [("MO/1", (6, 12)), ("MO/2", (3, 4))]


def test_a_listed_predecessor_may_have_another_kind_of_space():
    text = 'job,time,after\nTop rail,3,\nPost,2,\nGate,4,"Top\N{NO-BREAK SPACE}rail, Post"'
    assert list(imported(text).routed_jobs[-1].after) == ["Top rail", "Post"]
