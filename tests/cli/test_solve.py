import json
import signal
import sys
from unittest.mock import Mock

import pytest
from click.testing import CliRunner

from paretoshop.algorithms.search import Search
from paretoshop.cli import main
from paretoshop.kernels.compiler import compile_kernels

# Short job first gives flow time 5 and is 1 late; long job first gives 7 and is on time.
TABLE = "job,time,due\nLong,3,3\nPièce,1,9\n"


def solve(*flags, table=TABLE, charset="utf-8"):
    arguments = ["solve", "-", "--seed", "1", "--generations", "20", *flags]
    return CliRunner(charset=charset).invoke(main, arguments, input=table.encode())


def test_table():
    lines = solve().stdout.splitlines()
    assert lines[0] == "Untitled: single machine, 2 jobs, 1 machine"
    assert lines[1].startswith("2 schedules")
    assert lines[-3:] == [
        "total_flowtime  max_tardiness  sequence",
        "             5              1  Pièce > Long",
        "             7              0  Long > Pièce",
    ]


def test_the_table_states_bounds_that_say_something():
    assert solve("--algorithm=fifo").stdout.splitlines()[2:4] == [
        "No schedule goes below: total_flowtime 5",
        "",
    ]


def test_parallel_machines_get_a_line_each():
    lines = solve("--machines", "2", "--objectives", "makespan").stdout.splitlines()
    assert [line[:14] for line in lines[-2:]] == ["       3  M1: ", "          M2: "]


def test_json():
    result = json.loads(solve("--format=json", "--objectives=tardy_jobs, total_flowtime").stdout)
    assert (result["seed"], result["objectives"]) == (1, ["tardy_jobs", "total_flowtime"])
    assert [point["values"] for point in result["front"]] == [[0, 7], [1, 5]]


def test_csv():
    header, row = solve("--format", "csv", "--lexicographic").stdout.splitlines()
    assert header.endswith("id,total_flowtime,max_tardiness,sequence")
    assert row.endswith(",5,1,Pièce > Long")


def test_names_cannot_upset_the_terminal():
    assert "Pi\\xe8ce > Long" in solve(charset="ascii").stdout
    assert "Lo\\nng" in solve(table=TABLE.replace("Long", '"Lo\nng"')).stdout


@pytest.mark.parametrize("cached", [True, False])
def test_off_a_terminal_only_the_reading_and_compiling_are_mentioned(monkeypatch, cached):
    compile_kernels()
    if not cached:
        monkeypatch.setattr("paretoshop.kernels.compiler.missing", lambda kernels: kernels[:1])
    note = "Note: Compiling the solver for this machine. This happens once.\n"
    reading = (
        "Note: Read 2 jobs on a single machine.\n"
        "Note: A row per job; name: 'job'; time: 'time'; due: 'due'.\n"
    )
    assert solve().stderr == reading + ("" if cached else note)


def test_ctrl_c_prints_the_front_so_far(monkeypatch):
    step = Search.step

    def interrupted_step(search):
        signal.raise_signal(signal.SIGINT)
        step(search)

    monkeypatch.setattr(Search, "step", interrupted_step)
    handler = signal.getsignal(signal.SIGINT)
    result = solve("--format", "json")
    assert result.exit_code == 130
    assert json.loads(result.stdout)["front"]
    assert "Interrupted" in result.stderr
    assert signal.getsignal(signal.SIGINT) is handler


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--objectives", "makspan"], "Did you mean 'makespan'?"),
        (["--objectives", "total_setup"], "needs changeover times"),
        (["--algorithm", "magic"], "unknown algorithm 'magic'"),
        (["--time-limit", "nan"], "time_limit"),
        (["--threads", "0"], "threads"),
        (["--param", "size"], "write NAME=VALUE"),
        (["--param", "colour=red"], "colour"),
    ],
)
def test_bad_options_exit_with_2(flags, message):
    result = solve(*flags)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_ctrl_c_before_the_search_has_the_same_status(monkeypatch):
    monkeypatch.setattr("paretoshop.cli.mappings.examine_with", Mock(side_effect=KeyboardInterrupt))
    assert solve().exit_code == 130


def test_standard_error_may_be_closed(tmp_path, monkeypatch, capsys):
    (tmp_path / "jobs.csv").write_text(TABLE, encoding="utf-8")
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stderr", None)
        main(["solve", str(tmp_path / "jobs.csv"), "--format=json"], standalone_mode=False)
        sys.stderr.close()
    assert json.loads(capsys.readouterr().out)["front"]
