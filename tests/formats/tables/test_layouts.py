from string import ascii_lowercase, ascii_uppercase

import pytest

from tests.support.sheets import imported, problems, report_on

CLEAN = "job,Cut,Weld,due\nA,3,4,10\nB,2,6,12\nC,5,1,9\n"
TIMES = "job,Cut,Weld\nA,3,4\nB,2,6\nC,5,1\n"
OPERATIONS = "job,machine,time\nA,Cut,3\nA,Weld,4\nB,Cut,2\nB,Weld,6\nC,Cut,5\nC,Weld,1\n"
DUE = "job,due\nC,9\nA,10\nB,12\n"
ROWS = CLEAN.partition("\n")[2]

SAME = {
    "titles": [f"Plan,week 51,,\nPrinted,2027-03-01,by,Ann\n\n{CLEAN}"],
    "a title with a figure": [f"Week,51\n{CLEAN}"],
    "two rows of headings": [f"Order,Times,,\n{CLEAN}"],
    "merged headings": [f"job,Times,,due\n,Cut,Weld,\n{ROWS}"],
    "merged headings, the lower fuller": [f",Times,,Due\njob,Cut,Weld,\n{ROWS}"],
    "wrapped headings": [f"Order,Cut,Weld,Due\nno.,,,date\n{ROWS}"],
    "a row of units": [f"job,Cut,Weld,due\n,min,[min],min\n{ROWS}"],
    "a row of dashes": [f"job,Cut,Weld,due\n,-,-,-\n{ROWS}"],
    "a row of hints": [f"job,Cut,Weld,due\n,,,optional\n{ROWS}"],
    "headings on each page": [CLEAN.replace("C,5", "job,Cut,Weld,due\nC,5")],
    "totals on top": [f"job,Cut,Weld,due\nTotal,10,11,\n{ROWS}"],
    "figures under totals": [f"{CLEAN}Total,10,11,\nTotal hours,.2,.2,\nCapacity,480,480,\n"],
    "merged job cells": [
        "job,machine,time\nA,Cut,3\n,Weld,4\nB,Cut,2\n,Weld,6\nC,Cut,5\n,Weld,1",
        DUE,
    ],
    "totals": [f"{CLEAN}Total,10,11,\nPrinted on Monday\n"],
    "totals without a label": [f"{CLEAN},10,11,\n"],
    "totals in any language": [f"{CLEAN}Razem,10,11,\n"],
    "totals with more words": [f"{CLEAN}Total hours,10,11,\n"],
    "subtotals": [CLEAN.replace("C,5", "Subtotal,5,10,\nC,5") + "Summe,10,11,\n"],
    "spanish": [f"Nº de pedido,Cut,Weld,Fecha de entrega\n{ROWS}"],
    "portuguese": [f"TAREFA,Cut,Weld,Prazo de entrega\n{ROWS}"],
    "french": [f"Tâche,Cut,Weld,Date d'échéance\n{ROWS}"],
    "german": [f"Auftragsnummer,Cut,Weld,Fälligkeit\n{ROWS}"],
    "german, of the customer": [f"Auftrag,Cut,Weld,Wunschtermin\n{ROWS}"],
    "spanish, as planned": [f"Pedido,Cut,Weld,Fecha de entrega prevista\n{ROWS}"],
    "units": [f"job,Cut (min),Weld [min],due (min)\n{ROWS}"],
    "mixed units": ["job,Cut (min),Weld (min),due (h)\nA,3,4,0:10\nB,2,6,0.2\nC,5,1,0.15\n"],
    "h:mm": ["job,Cut,Weld,due\nA,0:03,0:04,0:10\nB,0:02,00:06:00,0:12\nC,0:05,0:01,0:09\n"],
    "machines in rows": ["machine,A,B,C\nCut,3,2,5\nWeld,4,6,1\ndue,10,12,9\n"],
    "turned whole": ["job,A,B,C\nCut,3,2,5\nWeld,4,6,1\ndue,10,12,9\n"],
    "turned, in spanish": ["Trabajo,A,B,C\nCut,3,2,5\nWeld,4,6,1\nPlazo,10,12,9\n"],
    "turned, with totals": ["Máquina,A,B,C,Total\nCut,3,2,5,10\nWeld,4,6,1,11\nSum,7,8,6,21", DUE],
    "job data in another file": [TIMES, DUE],
    "job data first": [DUE, TIMES],
    "operations": [OPERATIONS, DUE],
    "operations with steps": [
        "Op,Work centre,Order,Duration,Due\n20,Weld,A,4,10\n10,Cut,A,3,10\n"
        "10,Cut,B,2,12\n20,Weld,B,6,\n20,Weld,C,1,9\n10,Cut,C,5,9\n"
    ],
}


@pytest.mark.parametrize("files", SAME.values(), ids=SAME)
def test_every_layout_gives_the_same_jobs(files):
    assert imported(*files).to_dict() == imported(CLEAN).to_dict()


def test_times_per_piece_give_the_same_jobs_with_their_quantities():
    text = "job,Qty,Cut (min/pc),Weld (min/pc),due\nA,10,.3,.4,10\nB,2,1,3,12\nC,1,5,1,9"
    shop = imported(text).to_dict()
    assert [job.pop("details") for job in shop["jobs"]] == [{"Qty": n} for n in ("10", "2", "1")]
    assert shop == imported(CLEAN).to_dict()


def test_a_file_without_headings_says_what_was_assumed_and_can_be_mapped():
    text = "2,30,4,5\n1,40,6,7\n"
    report = report_on(text)
    assert "assumed to be machines" in " ".join(report.notes)
    assert [question.option for question in report.questions] == ["header_row"]
    job = imported(text, roles=["1=weight", "2=due", "3-4=time"]).jobs[1]
    assert (job.weight, job.due, job.processing) == (1, 40, (6, 7))


def test_an_unmarked_matrix_asks_which_way_round_it_is():
    text = ",A,B,C\nCut,3,2,5\nWeld,4,6,1\n"
    assert [question.option for question in report_on(text).questions] == ["layout"]
    assert imported(text, layout="machines_in_rows") == imported(TIMES)


def test_a_row_of_families_turns_a_table():
    jobs = imported("job,A,B\nCut,3,2\nProduct family,red,blue").jobs
    assert [(job.name, job.family) for job in jobs] == [("A", "red"), ("B", "blue")]


@pytest.mark.parametrize("label", ["Family", "Product family", "Setup group"])
def test_a_row_of_numbered_families_turns_a_table(label):
    jobs = imported(f"job,A,B\nCut,3,2\n{label},1,2").jobs
    assert [(job.name, job.family) for job in jobs] == [("A", "1"), ("B", "2")]


def test_a_minus_is_no_part_of_a_steps_name():
    text = "job,op,machine,time\nA,-2,Cut,1\nA,-1,Weld,2\nB,-2,Cut,1\nB,-1,Weld,2"
    assert imported(text).machines == ("Cut", "Weld")
    assert "line 2, column 2 ('op'): should not be negative" in problems(text, roles=["op=step"])


def test_the_header_row_can_be_stated():
    assert imported("Part,X,Y\nWhat,10,20\nA,1,2\n", header_row=2).machines == ("10", "20")


@pytest.mark.parametrize("step", ["OP{}0", "{}.0"])
def test_operations_follow_their_steps_however_those_are_written(step):
    rows = [
        f"{job},{step.format(n)},{machine},{n}"
        for job in "AB"
        for n, machine in [(2, "Weld"), (1, "Cut")]
    ]
    assert imported("\n".join(["job,operation,machine,time", *rows])).machines == ("Cut", "Weld")


def test_numbered_stages_are_visited_in_order():
    instance = imported("job,stage,time\nA,S10,1\nA,S2,2\nB,S2,3\nB,S10,4\n")
    assert (instance.machines, instance.jobs[0].processing) == (("S2", "S10"), (2, 1))


@pytest.mark.parametrize(
    "name",
    [
        "Total Energies",
        "Total (France)",
        "=SUM(A1)",
        "Summer",
        "D",
        "P1",
        "Family sofa",
        "Quick release",
    ],
)
def test_a_job_is_not_taken_for_something_else(name):
    assert imported(f"{TIMES}{name},4,4\n").jobs[-1].name == name


def test_a_name_like_a_formula_is_no_total_and_a_long_one_keeps_its_quotes():
    assert report_on(f"{TIMES}=SUM(A1),4,4").notes == []
    assert f"{'x' * 9}...' is on line 5" in problems(TIMES + f"{'x' * 99},1,1\n" * 2)


@pytest.mark.parametrize("letters", ["ABCD", "UVW", ascii_uppercase, ascii_lowercase])
@pytest.mark.parametrize("unit", ["", " (min)"])
def test_lettered_machines_are_all_machines(letters, unit):
    rows = [
        ["job", *(letter + unit for letter in letters), "due"],
        ["one", *"5" * len(letters), "7"],
    ]
    for layout in rows, zip(*rows, strict=True):
        instance = imported("\n".join(map(",".join, layout)))
        assert (instance.machines, instance.jobs[0].due) == (tuple(letters), 7)


@pytest.mark.parametrize("head", ["machine,A,B,C,D", "machine,A,D,F,W", "job,A,B,C,D"])
def test_lettered_jobs_are_all_jobs(head):
    instance = imported(f"{head}\nCut,1,2,3,4\nWeld,5,6,7,8\ndue,9,9,9,9")
    assert [job.name for job in instance.jobs] == head.split(",")[1:]


@pytest.mark.parametrize("head", ["job,A,B,D", "job,B,C,d", "job,Cut,Weld,Delivery"])
def test_a_short_heading_still_means_due_dates(head):
    assert imported(f"{head}\n{ROWS}").jobs[0].due == 10
    assert report_on(f"{head}\n{ROWS}").notes == []


def test_a_quantity_that_multiplies_nothing_can_stay_for_the_work_lists():
    text = "job,Menge,Cut\nA,3,0.1\n"
    [question] = report_on(text).questions
    [answer] = (choice.value for choice in question.choices if "whole job" in choice.label)
    [job] = imported(text, roles=[answer]).jobs
    assert (job.processing, job.details) == (0.1, {"Menge": "3"})


@pytest.mark.parametrize(("role", "time"), [("quantity", 0.3), ("ignore", 0.1)])
def test_a_quantity_is_asked_about(role, time):
    text = "job,Menge,Cut\nA,3,0.1\n"
    [question] = report_on(text).questions
    assert question.assumed is None
    assert f"2={role}" in [choice.value for choice in question.choices]
    assert imported(text, roles=[f"2={role}"]).jobs[0].processing == time


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Zlecenie", ["450012", "450077", "450031"]),
        ("Kod", ["007", "012", "104"]),
        ("Razem", ["7", "8", "6"]),
        ("Termín dodání", ["2027-03-01"] * 3),
        ("Coût", ["9", "8", "70"]),
        ("Netto", ["9 €", "8 €", "70 €"]),
        ("Länge", ["900", "80", "70"]),
        ("Semana", ["9", "9", "10"]),
        ("Stk", ["9", "8", "70"]),
        ("Target", ["9", "8", "70"]),
        ("Paint (pcs/h)", ["9", "8", "70"]),
        ("Lack (Stück/Std)", ["9", "8", "70"]),
        ("Net weight", ["9", "8", "70"]),
        ("Qty due", ["9", "8", "70"]),
        ("Qty released", ["9", "8", "70"]),
        ("Hour", ["14:00", "8:00", "9:30"]),
        ("Start time", ["0", "3", "5"]),
        ("Earliest", ["9", "8", "70"]),
        ("Latest finish", ["9", "8", "70"]),
        ("Shift", ["1", "1", "2"]),
        ("Cantidad", ["9", "8", "70"]),
    ],
)
def test_other_numbers_do_not_become_a_machine(heading, cells):
    lines = zip(TIMES.splitlines(), [heading, *cells], strict=True)
    report = report_on("\n".join(map(",".join, lines)))
    assert heading in " ".join([*report.ignored, *(each.text for each in report.questions)])


@pytest.mark.parametrize(
    ("text", "times"),
    [
        ("All times in hours\njob,Cut,Weld\nA,1.5,2", (90, 120)),
        (",Times (h),\njob,Cut,Weld\nA,1.5,2", (90, 120)),
        ("job,Cut,Weld\n,h,min\nA,1.5,2", (90, 2)),
        ("job,Cut,Weld\nA,1h30,2 h 5 min", (90, 125)),
        ("job,Cut (old) (h),Weld (big) hours\nA,1.5,2", (90, 120)),
        ("job,Press (100 t),Drill 8 mm,Size (mm)\nA,1,2,3", (1, 2)),
        ("The next 24 hours\njob,Cut,Weld\nA,1.5,2", (1.5, 2)),
    ],
)
def test_a_unit_counts_wherever_it_is_stated(text, times):
    assert imported(text, time_unit="minutes").jobs[0].processing == times


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (f"{TIMES}Total week 9,9,9", "may belong to the totals: line 5 ('Total week 9')"),
        (f"{TIMES}Total,10,11\nStaff,2,2", "may belong to the totals: line 6 ('Staff')"),
        ("job,Cut,Weight\nA,1,1250", "If it is a mass"),
        ("job,Pick,Pack,Ship\nA,2,3,4", "'Ship' was read as due dates, though it may be a machine"),
        ("job,Make ready,Print\nA,2,3", "'Make ready' was read as release dates, though"),
        (f"{TIMES}Weight,1,2", "Each column was read as a job"),
        ("job,A,B\nCut,3,2\nCustomer release,1,2", "Each row was read as a job"),
        ("job,A,B\nCut,3,2\nFamily code,1,2", "Each row was read as a job"),
        ("Bolt,Cut,Weld\nM6,1,2\nM8,2,3", "Each column was read as a job"),
        ("job,Cut (ms),Weld (s)\nA,1,2", "The unit of 'Cut (ms)' is not known"),
        ("job,Cut (h/100 pcs)\nA,1", "'Cut (h/100 pcs)' is per piece, but no quantity"),
        ("job,Cut,due\nA,1,46450", "'46450' looks like a spreadsheet's date"),
    ],
)
def test_what_probably_means_something_else_is_pointed_out(text, note):
    report = report_on(text)
    assert not report.problems
    assert note in " ".join(report.notes)


def test_a_job_after_a_subtotal_is_kept_whatever_its_name():
    text = f"{TIMES}Subtotal,10,11\nMax,1,1\nD,2,2\n"
    assert [job.name for job in imported(text).jobs] == ["A", "B", "C", "Max", "D"]


def test_a_column_unlike_the_machines_is_pointed_out():
    report = report_on("job,M1,M2,Bore\nA,1,2,3\n")
    assert (report.problems, report.questions[0].assumed) == ([], "4=time")


def test_one_time_per_job_asks_how_many_machines():
    assert [question.option for question in report_on("job,PT\nA,1\n").questions] == ["machines"]
    assert report_on("job,PT\nA,1\n", machines=2).questions == []


FAMILIES = "job,Cut,Weld,family\nA,1,2,red\nB,3,4,blue\n"


@pytest.mark.parametrize(
    "matrix",
    [
        ",red,blue\nred,0,2\nblue,3,0\n",
        "Wash times\nfrom/to;red;blue\nblue;3;-\nred;;2\n",
        "to \\ from,red,blue\nred,0,3\nblue,2,0\n",
        ",,nach,\n,,red,blue\nvon,red,0,2\n,blue,3,0\n",
        "From,To,Time\nred,blue,2\nblue,red,3\n",
        "To,From,Time\nblue,red,2\nred,blue,3\n",
        "Previous,Next,Time\nred,blue,2\nblue,red,3\n",
        "Next \\ previous,red,blue\nred,0,3\nblue,2,0\n",
        ",From,\n,red,blue\nred,0,3\nblue,2,0\n",
        ",,From,\n,,red,blue\nTo,red,0,3\n,blue,2,0\n",
    ],
)
def test_changeovers_come_from_another_file(matrix):
    setups = imported(FAMILIES, matrix).to_dict()["setups"]
    assert setups == {"families": ["red", "blue"], "times": [[0, 2], [3, 0]]}


def test_the_changeovers_show_which_column_holds_the_families():
    matrix = ",red,blue\nred,0,2\nblue,3,0\n"
    jobs = "job,Customer,Cut,Weld,Colour\nA,Acme,1,2,red\nB,Acme,3,4,blue\n"
    assert imported(jobs, matrix, roles=["Customer=ignore"]) == imported(FAMILIES, matrix)
    assert imported(jobs, matrix).jobs[1].family == "blue"
    assert "'Colour' was read as the families" in report_on(jobs, matrix).notes[0]
    assert "line 4, column 5 ('Colour')" in problems(f"{jobs}C,Acme,1,1,bleu", matrix)
    assert "has no family" in problems(jobs, matrix, roles=["Colour=ignore"])


HOURS = "job,Cut (h),family\nA,1,red\nB,3,blue\n"


@pytest.mark.parametrize(
    "table", ["From,To,Min\nred,blue,30\nblue,red,45", "Minutes,red,blue\nred,0,30\nblue,45,0"]
)
def test_changeovers_may_be_headed_by_their_unit(table):
    assert imported(HOURS, table).setups.times == ((0, 0.5), (0.75, 0))
    assert report_on(HOURS, table).notes == []


def test_changeovers_without_a_unit_are_pointed_out():
    table = ",red,blue\nred,0,30\nblue,45,0"
    assert "name no unit, and were read as hours" in report_on(HOURS, table).notes[0]
    assert report_on(HOURS, table, time_unit="minutes").notes == []


@pytest.mark.parametrize(
    "table", [",DE,A\nDE,0,2\nA,3,0", "From,DE,A\nDE,0,2\nA,3,0", "De,A,Tiempo\nDE,A,2\nA,DE,3"]
)
def test_families_may_be_named_like_from_and_to(table):
    jobs = "job,Cut,family\nA,1,DE\nB,3,A\n"
    assert imported(jobs, table).setups.times == ((0, 2), (3, 0))


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ([TIMES, DUE.replace("C", "c")], "'second', line 2, column 1 ('job'): the job 'c' has no"),
        ([CLEAN, DUE.replace("9", "8")], "line 2, column 2 ('due'): the job 'C' has another due"),
        (
            [FAMILIES, ",red,grey\nred,0,2\ngrey,3,0"],
            "line 3, column 4 ('family'): the family is not",
        ),
        (
            [FAMILIES, ",red,blue\nred,0,\nblue,3,0"],
            "line 2, column 3: no time from 'red' to 'blue'",
        ),
        ([FAMILIES, ",red,blue\nred,0,-2\nblue,3,0"], "line 2, column 3: should not be negative"),
        (["machine,A,B\nCut,1,2\nWeld,3,x"], "line 3, column 3 ('Weld'): should be a plain number"),
        (
            ["job,Cut (min)\nA,1:30"],
            "line 2, column 2 ('Cut (min)'): '1:30' could be h:mm or mm:ss",
        ),
        (
            [FAMILIES, "Changeovers (h)\n,red,blue\nred,0,2\nblue,3,0"],
            "line 3, column 3: is in hours, but the times name no unit",
        ),
        (
            ["job,Cut,,Machine,Rate\nA,1,,Cut,60"],
            "line 1, column 5 ('Rate'): seems to belong to another table",
        ),
        (["job,Cut (h),Days until due\nA,1,2"], "column 3 ('Days until due'): is in days"),
        ([f"{TIMES}#¡VALOR!,1,2"], "line 5, column 1 ('job'): a formula has failed"),
        (["job,p,q,r\nA,1,2,3"], "column 3 ('q'): 'p' seems to hold the times already"),
        ([FAMILIES, "From,To,Cut,Weld\nred,blue,2,3"], "line 1: a list of changeovers is"),
        (["job,Cut,Rush\nA,2,1\nB,3,0\nC,4,0\nD,5,1\nE,6,0"], "('Rush'): looks like yes or no"),
        ([TIMES, TIMES], "could each hold the times; set the option 'sheet'"),
        ([TIMES, '{"jobs": []}'], "only tables can be read together"),
    ],
)
def test_faults_name_their_cell(files, message):
    assert message in problems(*files)


def test_every_kind_of_fault_is_reported_at_once():
    text = "job,Cut,family\nA,1,x\nA,-1,x\nB,,x\nC,soon,x\nD,NaN,x\nE,1\nF,1,z\n"
    report = report_on(text, ",x,y\nx,0,1\ny,1,0\n")
    cells = [(fault.sheet, fault.row, fault.column) for fault in report.problems]
    places = [(3, 1), (3, 2), (4, 2), (5, 2), (6, 2), (7, 3), (8, 3)]
    assert cells == [("orders", *place) for place in places]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"roles": ["Cat=ignore"]}, "unknown column 'Cat'"),
        ({"roles": ["9=ignore"]}, "unknown column '9'"),
        ({"roles": ["Cut=dew"]}, "unknown role 'dew'"),
        ({"roles": ["Cut"]}, "should be a name, ="),
        ({"sheet": "Plan"}, "unknown sheet 'Plan'"),
    ],
)
def test_an_option_that_names_nothing_is_refused(options, message):
    assert message in problems(CLEAN, **options)


def test_a_cell_of_endless_open_brackets_does_not_stall_the_reader():
    assert "no column holds times" in problems(f"{'(' * 100_000}\n\n{TIMES}")
