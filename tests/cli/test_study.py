import json
import os
import re
import signal
import subprocess
import sys
from contextlib import closing

import pytest
from click.testing import CliRunner

from paretoshop.cli import main
from paretoshop.cli.study import _Progress
from paretoshop.formats.taillard_set import BENCHMARKS
from paretoshop.store.migrations import open_store
from paretoshop.store.study_records import StudyRecord, Tally
from tests.support.islands import solve_on_islands
from tests.support.waiting import wait_for

STUDY = """
seeds = 2
budget.generations = 3
instances = [{files = ["jobs.csv"], group = "Saw"}]
algorithms = [{algorithm = "auto"}, {algorithm = "lpt", label = "Längste"}]
"""


def program(folder, *arguments, workers=1):
    env = {name: value for name, value in os.environ.items() if not name.startswith("PARETOSHOP_")}
    env |= {"PARETOSHOP_DATA_DIR": str(folder / "data"), "PARETOSHOP_WORKERS": str(workers)}
    env |= {"PARETOSHOP_LEASE_SECONDS": "2"}
    command = [sys.executable, "-Xutf8", "-m", "paretoshop", "study", *map(str, arguments)]
    return {"args": command, "env": env, "encoding": "utf-8"}


def study(folder, *arguments):
    return subprocess.run(**program(folder, *arguments), capture_output=True, check=True)


def test_a_file_is_run_printed_exported_and_printed_again(tmp_path):
    (tmp_path / "jobs.csv").write_text("job,time,due\nLong,3,3\nShort,1,9\n")
    (tmp_path / "study.toml").write_text(STUDY, encoding="utf-8-sig")
    first = study(tmp_path, tmp_path / "study.toml", "--output", tmp_path / "out")
    assert re.search(r"\| Saw +\| 1 +\| 0\.44 +\| 0\.24 +\|", first.stdout)
    assert "Too few instances for a test: 1" in first.stdout
    assert len((tmp_path / "out" / "runs.csv").read_text("utf-8-sig").splitlines()) == 1 + 3
    [source] = json.loads((tmp_path / "out" / "definition.json").read_bytes())["instances"]
    assert (tmp_path / "out" / source["files"][0]).is_file()
    assert (
        study(tmp_path, "--resume", first.stderr.split("--resume ")[1][:16]).stdout == first.stdout
    )


ISLANDS = """
seeds = 20
budget.generations = 60
instances = [{benchmarks = ["ta001"]}]
[[algorithms]]
algorithm = "rahoual"
islands = 3
params = {population = 30, migration_period = 5, local_search = false}
"""


@pytest.mark.skipif(sys.platform == "win32", reason="it signals a group of processes")
def test_the_same_command_goes_on_after_an_interrupt_and_a_kill(tmp_path):
    (tmp_path / "study.toml").write_text(ISLANDS)
    (tmp_path / "data").mkdir()
    with closing(open_store(f"sqlite:///{tmp_path}/data/paretoshop.db")) as store:

        def finished():
            studies = store.studies.named("Study")
            runs = [run for each in studies for run in store.studies.contents(each.id)[2]]
            return {run.id for run in runs if run.status == "finished"}

        kept = set()
        for stop in (signal.SIGINT, signal.SIGKILL):
            on_two_workers = program(tmp_path, tmp_path / "study.toml", workers=2)
            # In a background job, the command would inherit that Ctrl-C is ignored.
            on_two_workers["preexec_fn"] = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
            with subprocess.Popen(**on_two_workers, start_new_session=True) as process:
                try:
                    wait_for(lambda before=kept: finished() > before)
                finally:
                    os.killpg(process.pid, stop)
            kept = finished()
        last = study(tmp_path, tmp_path / "study.toml")
        assert f"Going on where it stopped, with {len(kept)} finished runs" in last.stderr
        assert kept < finished()
        [stored] = store.studies.named("Study")
        runs = store.studies.contents(stored.id)[2]
    assert len(runs) == 20
    for run in runs:
        evaluations, front = solve_on_islands(BENCHMARKS["ta001"].instance(), run.options, 3)
        assert (run.evaluations, run.front) == (evaluations, [point.values for point in front])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("seeds = = 2", "line 1, column 9"),
        (STUDY.replace("generations", "minutes"), "budget.minutes: is not a known field"),
        (STUDY, "instances[0]: cannot read"),
    ],
)
def test_a_faulty_file_is_explained(tmp_path, text, message):
    (tmp_path / "study.toml").write_text(text, encoding="utf-8")
    env = {"PARETOSHOP_DATA_DIR": str(tmp_path), "PARETOSHOP_DATABASE_URL": None}
    env["PARETOSHOP_BROKER_URL"] = None
    result = CliRunner().invoke(main, ["study", str(tmp_path / "study.toml")], env=env)
    assert result.exit_code == 2
    assert message in result.stderr


def test_an_interrupted_study_is_left_alone_with_fresh(tmp_path, monkeypatch):
    monkeypatch.setattr("paretoshop.cli.study._see_through", lambda *_: sys.exit(130))
    (tmp_path / "study.toml").write_text(ISLANDS)
    env = {"PARETOSHOP_DATA_DIR": str(tmp_path), "PARETOSHOP_DATABASE_URL": None}
    first, again, fresh = (
        CliRunner().invoke(main, ["study", str(tmp_path / "study.toml"), *flags], env=env).stderr
        for flags in ([], [], ["--fresh"])
    )
    assert first.split("--resume")[1] == again.split("--resume")[1] != fresh.split("--resume")[1]


def test_an_unknown_measure_is_refused_before_the_study(monkeypatch):
    monkeypatch.setattr("paretoshop.cli.study.Settings", None)
    result = CliRunner().invoke(main, ["study", "--preset", "kurz", "--measure", "rang"])
    assert (result.exit_code, "Did you mean 'rank'?" in result.stderr) == (2, True)


def test_a_study_of_job_shops(tmp_path):
    (tmp_path / "shop.txt").write_text("2 2\n0 3 1 2\n1 4 0 1\n")
    (tmp_path / "study.toml").write_text(
        'objectives = ["makespan"]\nseeds = 1\nbudget.generations = 3\n'
        'instances = [{files = ["shop.txt"]}]\n'
        'algorithms = [{algorithm = "auto"}, {algorithm = "nsga2"}]\n'
    )
    printed = study(tmp_path, tmp_path / "study.toml", "--measure", "makespan").stdout
    assert re.search(r"\| 2x2 +\| 1 +\| 6 +\| 6 +\|", printed)


def test_a_part_of_a_preset_leaves_its_verdicts_and_figures(tmp_path):
    arguments = ["--preset", "cochran", "--quick", "--part", "three_objectives,tenth"]
    printed = study(tmp_path, *arguments, "--output", tmp_path / "out").stdout
    verdicts = (tmp_path / "out" / "verdicts.md").read_text("utf-8")
    assert re.search(r"MPGA finds more points +\| 3\.29 .*\| 1 +\| too few cases", verdicts)
    assert verdicts in printed
    assert len(list((tmp_path / "out").glob("cochran-figure-5?.svg"))) == 3


def test_the_time_left_names_the_study_that_it_is_for(capsys, monkeypatch):
    def record(*tallies):
        return StudyRecord("", None, "", {}, "", None, tallies)

    begun = record(Tally(0, "finished", 1, 60, 1), Tally(0, "queued", 4, 0, 0))
    studies = [record(Tally(0, "finished", 2, 1, 2)), begun, record(Tally(0, "queued", 3, 0, 0))]
    monkeypatch.setattr("paretoshop.cli.study._REPORT_SECONDS", 0)
    _Progress().show(studies, workers=2)
    assert capsys.readouterr().err == "3 of 10 runs, about 2.0 min left in study 2 of 3\n"


def test_a_part_needs_a_preset():
    result = CliRunner().invoke(main, ["study", "--resume", "1", "--part", "half"])
    assert (result.exit_code, "needs --preset" in result.stderr) == (2, True)
