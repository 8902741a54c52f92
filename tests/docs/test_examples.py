"""The manual's examples work as they are printed. Those of a page run in order, in one folder."""

import csv
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import paretoshop
from paretoshop.api.schemas import Problem
from paretoshop.model.calendar import Calendar
from paretoshop.settings import Settings
from paretoshop.store.migrations import open_store
from tests.docs.pages import FENCE, PAGES, ROOT, examples, pages_with
from tests.support.plants import CALENDAR
from tests.support.requirements import require
from tests.support.runs import flow_shop
from tests.support.server import running_server

# Shell commands that are left out, by a pattern for the line.
NOT_RUN = {
    r"^make ": "CI itself runs make, which installs packages",
    r"^pip ": "it needs the network",
    r"^paretoshop serve": "it never ends; the API page's server is started in the same way",
    r"--preset ": "a paper's experiments take minutes or hours",
    r"^python -m benchmarks\.": "a benchmark takes minutes",
    r"^python -m tests\.release\.|^alembic |^export .*scratch": "it changes the checkout",
}
# Its shell examples need Docker or other machines. tests/deployment runs what can be run of them.
DEPLOYMENT = "docs/deployment.md"
API = "docs/api.md"
BACKUP = "docs/backup.md"
LANGUAGES = {"sh", "python", "toml", "json", "csv"}
NOT_CHECKED = {"nginx", "text"}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    """In place of the checkout, and far from the developer's own database."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for name in [name for name in os.environ if name.startswith("PARETOSHOP_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("PARETOSHOP_DATA_DIR", str(tmp_path / "data"))
    monkeypatch.setenv("PARETOSHOP_WORKERS", "1")
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    return tmp_path


def script(page):
    lines = "".join(examples(page, "sh")).replace("\\\n", "").splitlines()
    return "\n".join(line for line in lines if not any(re.search(p, line) for p in NOT_RUN)).strip()


def shell(commands):
    require(shutil.which("bash"), "bash is not on the PATH")
    arguments = ["bash", "-euxo", "pipefail", "-c", commands]
    done = subprocess.run(arguments, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stderr
    return done.stdout


def rows(path):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))


@pytest.mark.parametrize("page", PAGES)
def test_every_example_is_of_a_kind_that_is_accounted_for(page):
    assert {language for language, _ in FENCE.findall(PAGES[page])} <= LANGUAGES | NOT_CHECKED
    assert page in pages_with("sh") or not examples(page, "toml"), "no command reads its TOML"


@pytest.mark.parametrize("page", [p for p in PAGES if p not in (API, DEPLOYMENT) and script(p)])
def test_shell(page, folder):
    if page == BACKUP:  # a server has run here
        open_store(Settings().locate_database()).close()
    for toml in examples(page, "toml"):
        name = toml.splitlines()[0].removeprefix("# ")
        assert name in script(page), "a TOML example begins with the name that a command reads"
        (folder / name).write_text(toml, "utf-8")
    assert shell(script(page))


def test_curl_drives_the_whole_job(folder):
    for program in ("curl", "jq"):
        require(shutil.which(program), f"{program} is not on the PATH")
    assert "paretoshop" not in script(API)
    with running_server(folder / "data", {"PARETOSHOP_WORKERS": "1"}) as server:
        commands = script(API).replace("http://127.0.0.1:8000", server.url)
        assert re.findall(r"https?://[^/\s]+", commands) == [server.url]
        run, point = shell(f"{commands}\necho; echo $run $point").split()[-2:]
        front = server.api.get(f"/runs/{run}/front").json()
        (star,) = server.api.get(f"/runs/{run}/stars").json()["stars"]

    (chosen,) = [each for each in front["front"] if each["id"] == int(point)]
    operations = rows(folder / "plan.csv")
    on_the_saw = [row["job"] for row in operations if row["machine"] == "Saw"]
    assert [on_the_saw] == chosen["sequences"]
    assert max(float(row["end"]) for row in operations) == chosen["values"][0]
    assert star["values"] == chosen["values"]
    assert (folder / "plan.xlsx").read_bytes().startswith(b"PK")
    compared = rows(folder / "comparison.csv")
    assert [row["algorithm"] for row in compared] == ["auto", "nsga2"]
    assert all(float(row["hypervolume"]) > 0 for row in compared)


@pytest.mark.parametrize("page", pages_with("python"))
def test_python(page):
    exec(compile("".join(examples(page, "python")), page, "exec"), {"paretoshop": paretoshop})


def each_example(language):
    found = [(page, text) for page in PAGES for text in examples(page, language)]
    return pytest.mark.parametrize("text", [pytest.param(text, id=page) for page, text in found])


@each_example("csv")
@pytest.mark.filterwarnings("ignore::UserWarning")  # the reader's notes
def test_csv(text, folder):
    (folder / "jobs.csv").write_text(text, "utf-8")
    rows = [row for row in text.split("\n\n")[0].splitlines()[1:] if ",Completed," not in row]
    names = dict.fromkeys(row.split(",")[0].removeprefix("'") for row in rows)
    assert [job.name for job in paretoshop.read("jobs.csv").jobs] == list(names)


@each_example("json")
def test_json(text, folder):
    if text.startswith('"calendar"'):
        part = json.loads(f"{{{text}}}")
        instance = paretoshop.Instance.from_dict(flow_shop().to_dict() | part)
        assert instance.calendar == Calendar(**part["calendar"])
    elif text.startswith('"calendars"'):
        part = json.loads(f"{{{text}}}")
        plant = {"shop": "job", "machines": ["Oven"], "calendar": CALENDAR} | part
        jobs = [{"name": "A", "route": [{"times": {"Oven": 1}}]}]
        instance = paretoshop.Instance.from_dict(plant | {"jobs": jobs})
        assert instance.to_dict()["calendars"] == part["calendars"]
    elif "in a circle" in text:
        jobs = [{"name": "A", "route": [{"times": {"M": 1}}] * 2}]
        instance = paretoshop.Instance.from_dict({"shop": "job", "machines": ["M"], "jobs": jobs})
        with pytest.raises(paretoshop.InputError) as error:
            paretoshop.build_schedule(instance, [["A/2", "A/1"]])
        assert Problem.model_validate_json(text).detail == str(error.value)
    elif "sheets" in json.loads(text):
        (folder / "weekly.json").write_text(text, "utf-8")
        (folder / "a.csv").write_text("Qty,Order,Item\n30,A,Cog\n")
        (folder / "b.csv").write_text("Part,Machine,Run\nCog,Saw,4\nCog,Mill,6\n")
        with pytest.warns(UserWarning, match="'weekly' was used"):
            [job] = paretoshop.read("a.csv", "b.csv", mapping="weekly.json").to_dict()["jobs"]
        assert job["processing"] == [2, 3]
    elif "detail" in json.loads(text):
        instance = flow_shop().to_dict()
        instance["jobs"][2]["due"] = "soon"
        with pytest.raises(paretoshop.InputError) as error:
            paretoshop.Instance.from_dict(instance)
        assert Problem.model_validate_json(text).detail == str(error.value)
    else:
        (folder / "jobs.json").write_text(text, "utf-8")
        assert len(paretoshop.read("jobs.json").jobs) == len(json.loads(text)["jobs"])
