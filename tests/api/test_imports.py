import json
import random

import pytest

from paretoshop.model import limits
from tests.support.sheets import edited, ods_of, xlsx, zipped

SMALL = xlsx({"Jobs": [["job", "Cut"], ["A", 77]]})


def send(api, *contents, **fields):
    files = [("file", (f"part{n}", content)) for n, content in enumerate(contents, 1)]
    return api.post("/instances/import", files=files, data=fields)


def test_a_preview_shows_a_faulty_file(api):
    text = "Week 51\njob,Qty,Cut,Cost\nA,2,x,9\nB,3,-1,9\n"
    preview = send(api, text, preview=True).json()
    [sheet] = preview["sheets"]
    assert (preview["clean"], preview["instance"], sheet["header_row"]) == (False, None, 2)
    assert [row["skipped"] for row in sheet["rows"]] == [True, False, False, False]
    assert [each["role"] for each in sheet["columns"]] == ["name", "quantity", "time", "detail"]
    assert [(each["row"], each["column"]) for each in preview["problems"]] == [
        (2, 2),
        (3, 3),
        (4, 3),
    ]
    assert [choice["value"] for choice in preview["questions"][0]["choices"]] == [
        "2=quantity",
        "2=detail",
        "2=ignore",
    ]
    assert preview["ignored"] == ["'Cost'", "line 1 (a title)"]


def test_a_clean_workbook_needs_one_click(api):
    assert send(api, SMALL, preview=True).json()["clean"]


def test_several_files_make_one_instance(api):
    reply = send(api, SMALL, "job,When,Rank\nA,5,2\n", roles=["When=due", "part2!3=weight"])
    assert reply.json()["instance"]["jobs"] == [
        {"name": "A", "processing": 77, "due": 5, "weight": 2}
    ]


def test_all_instances_of_a_file_can_be_stored(api):
    document = {"shop": "single", "machines": ["Saw"], "jobs": [{"name": "A", "processing": 3}]}
    reply = send(api, json.dumps([document] * 3), instance="all").json()
    assert [each["name"] for each in reply["others"]] == ["part1 #2", "part1 #3"]
    assert api.get("/instances").json()["total"] == 3


def with_far_cell(reference, row):
    far = f'<row r="{row}"><c r="{reference}"><v>1</v></c></row></sheetData>'
    return edited(SMALL, "</sheetData>", far)


REPEATED = (
    '<table:table table:name="A"><table:table-row table:number-rows-repeated="1000000">'
    '<table:table-cell table:number-columns-repeated="16000" office:value-type="float" '
    'office:value="1"/></table:table-row></table:table>'
)
HOSTILE = {
    "sparse": (lambda: with_far_cell("XFD1048576", 1048576), "limit"),
    "less sparse": (lambda: with_far_cell("CV50000", 50000), "limit of 4,000,000 cells"),
    "repeated": (lambda: ods_of(REPEATED), "limit of 4,000,000 cells"),
    "nested": (lambda: edited(SMALL, "<v>77</v>", "<a>" * 10**6), "workbook"),
    "truncated": (lambda: SMALL[:999], "not a readable"),
    "archive": (lambda: zipped({"a.txt": "b"}), "not a readable"),
    "binary": (lambda: random.Random(1).randbytes(10**6), "binary file"),
    "many cells": (lambda: ("1," * 999 + "1\n") * (limits.MAX_CELLS // 999), "4,000,000 cells"),
    "many rows": (lambda: "job,Cut\n" + "A,1\n" * 10**6, "limit of 300,000 rows"),
    "many jobs": (
        lambda: "job,Cut\n" + "".join(f"A{n},1\n" for n in range(30_000)),
        "limit of 20,000 jobs",
    ),
    "many tables": (lambda: "Changeovers\na,b\n\n" * 10**4, "limit of 500 sheets"),
}


@pytest.mark.parametrize(("make", "message"), HOSTILE.values(), ids=HOSTILE)
def test_a_hostile_file_is_refused_and_the_server_stays_up(api, make, message):
    reply = send(api, make())
    assert reply.status_code == 422
    assert message in reply.json()["detail"]
    assert send(api, SMALL).status_code == 201
