import csv
import io
import tomllib
from statistics import fmean

import pytest

from paretoshop import generate, solve
from paretoshop.algorithms.search import Search
from paretoshop.model import limits
from paretoshop.runs import execution
from tests.support.runs import claim, work

TINY = {"generator": "morita", "params": {"jobs": 8}, "count": 4}
STUDY = {
    "name": "50% <b>& more",
    "instances": [TINY | {"group": "A"}, TINY | {"group": "B", "seed": 2}],
    "algorithms": [
        {"algorithm": "exact"},
        {"algorithm": "nsga2", "label": "=small_GA", "params": {"population": 4}},
        {"algorithm": "lpt"},
    ],
    "seeds": 2,
    "budget": {"evaluation_limit": 12},
}
RUNS = 8 * (1 + 2 + 1)


@pytest.fixture
def workers(workers):
    workers.wake = lambda: None
    return workers


@pytest.fixture
def url(api):
    reply = api.post("/studies", json=STUDY)
    assert reply.status_code == 202, reply.text
    return f"/studies/{reply.json()['id']}"


def work_off(store):
    while store.queue.length():
        work(store)


def counts(api, url):
    return {status: count for status, count in api.get(url).json()["runs"].items() if count}


def rows_of(api, url, name):
    return list(csv.DictReader(io.StringIO(api.get(f"{url}/files/{name}").text)))


def test_a_study_gives_means_tests_curves_and_files(api, store, url):
    assert api.get(f"{url}/results").json()["measures"] == []
    work_off(store)
    assert (api.get(url).json()["status"], counts(api, url)) == ("finished", {"finished": RUNS})

    results, rows = api.get(f"{url}/results").json(), rows_of(api, url, "runs.csv")
    ours = [row for row in rows if row["label"] == "'=small_GA"]
    assert {row["evaluations"] for row in ours} == {"12"}
    mean_in_a = fmean(float(row["hypervolume"]) for row in ours if row["class"] == "A")
    assert results["by_group"]["rows"][0][3] == pytest.approx(mean_in_a)
    assert [len(sample) for sample in results["samples"]] == [8] * 3  # instances, not seeds
    assert results["tests"]["rows"][1] == ["exact", "lpt", 8, 0, 0, 2 / 2**8, 6 / 2**8, "exact"]

    in_a = api.get(f"{url}/results", params={"group": "A", "measure": "detection_ratio"}).json()
    assert in_a["samples"][0] == [1] * 4
    assert (in_a["tests"]["rows"], in_a["tests"]["note"][:20]) == ([], "Too few instances fo")

    curves = api.get(f"{url}/convergence?against=evaluations").json()["curves"]
    assert all(curve == sorted(curve) for curve in curves.values())
    assert curves["exact"][-1] > curves["=small_GA"][-1] > 0
    attainment = api.get(f"{url}/attainment?instance=7").json()
    assert min(lead for *_, lead in attainment["differences"]) > 0

    latex = api.get(f"{url}/files/tables.tex").text
    assert r"50\% \textless{}b\textgreater{}\& more" in latex
    assert r"=small\_GA & nsga2 & population = 4 & evaluation\_limit = 12 \\" in latex


def test_a_row_has_all_that_is_needed_to_repeat_its_run(api, store, url):
    work_off(store)
    row = rows_of(api, url, "runs.csv")[-2]
    instance = generate("morita", jobs=8, seed=int(row["instance"].split()[-1]))
    again = solve(
        instance,
        ["total_flowtime", "max_tardiness"],
        row["algorithm"],
        seed=int(row["seed"]),
        params={"population": 4},
        evaluation_limit=int(row["evaluation_limit"]),
    )
    points = [each for each in rows_of(api, url, "fronts.csv") if each["run"] == row["run"]]
    values = [[int(each["total_flowtime"]), int(each["max_tardiness"])] for each in points]
    assert values == [point.values for point in again.front]

    definition = api.get(f"{url}/files/definition.json").json()
    assert api.post("/studies", json=definition).json()["definition"] == definition


def test_a_cancelled_study_resumes_without_repeating_finished_runs(api, store, url):
    work(store)
    [finished] = (row["run"] for row in rows_of(api, url, "runs.csv") if row["hypervolume"])
    held = claim(store)
    with store.attempts.batch(held) as batch:
        batch.begin()
    api.post(f"{url}/cancel")
    assert counts(api, url) == {"finished": 1, "running": 1, "cancelled": RUNS - 2}
    execution.execute(store, held)
    assert (api.get(url).json()["status"], store.queue.length()) == ("cancelled", 0)

    api.post(f"{url}/resume")
    assert api.post(f"{url}/resume").json()["runs"]["queued"] == RUNS - 1
    work_off(store)
    assert counts(api, url) == {"finished": RUNS}
    assert finished in [row["run"] for row in rows_of(api, url, "runs.csv")]


def test_a_failed_run_is_listed_left_out_and_can_be_tried_again(api, store, url, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(Search, "step", lambda _: 1 / 0)
        work(store)
    work_off(store)
    results = api.get(f"{url}/results").json()
    assert (api.get(url).json()["status"], len(results["samples"][0])) == ("finished", 7)
    assert [failure["label"] for failure in results["failures"]] == ["exact"]
    api.post(f"{url}/resume")
    work_off(store)
    assert len(api.get(f"{url}/results").json()["samples"][0]) == 8


def test_a_studys_run_gives_way_to_a_persons_and_ends_the_same(
    api, store, instance_id, monkeypatch
):
    monkeypatch.setattr(execution, "_COURTESY_SECONDS", 0)
    study = {"instances": [{"ids": [instance_id]}], "algorithms": [{"algorithm": "nsga2"}]}
    study |= {"seeds": [7], "budget": {"evaluation_limit": 2000}}
    url = f"/studies/{api.post('/studies', json=study).json()['id']}"
    held = claim(store)
    urgent = api.post("/runs", json={"instance_id": instance_id, "generations": 1}).json()
    execution.execute(store, held)
    assert counts(api, url) == {"queued": 1}
    work(store)
    assert api.get(f"/runs/{urgent['id']}").json()["status"] == "finished"
    work(store)
    alone = solve(store.instances.load(instance_id), algorithm="nsga2", seed=7, generations=19)
    front = api.get(f"/runs/{held.run_id}/front").json()["front"]
    assert [point["values"] for point in front] == [point.values for point in alone.front]


def test_a_study_keeps_to_itself_and_leaves_nothing_behind(api, store, instance_id):
    study = STUDY | {"instances": [{"ids": [instance_id]}], "algorithms": [{"algorithm": "edd"}]}
    url = f"/studies/{api.post('/studies', json=study).json()['id']}"
    assert [api.get(path).json()["total"] for path in ("/instances", "/runs", "/studies")] == [
        1,
        0,
        1,
    ]
    api.delete(f"/instances/{instance_id}")
    work_off(store)
    [row] = rows_of(api, url, "runs.csv")
    run = api.get(f"/runs/{row['run']}").json()
    assert run["status"] == "finished"
    parts = f"/runs/{run['id']}", f"/instances/{run['instance_id']}"
    for path in parts:
        assert "is part of study" in api.delete(path).json()["detail"]
    assert api.delete(url).status_code == 204
    for path in url, *parts:
        assert api.get(path).status_code == 404


TOML = """name = "Längste"
seeds = 2
budget.generations = 3
instances = [{benchmarks = ["ta001"]}]
algorithms = [{algorithm = "rahoual", islands = 2, seeds = 3}, {algorithm = "nsga2"}]
"""


def send(api, content):
    return api.post("/studies/import", files={"file": ("study.toml", content)})


def test_a_file_starts_the_same_study_as_its_json_and_its_export(api, store):
    study = send(api, TOML.encode("utf-16")).json()
    url = f"/studies/{study['id']}"
    as_json = api.post("/studies", json=tomllib.loads(TOML)).json()
    again = send(api, api.get(f"{url}/files/definition.json").content).json()
    assert study["definition"] == as_json["definition"] == again["definition"]
    work_off(store)
    runs = [(row["seed"], row["islands"], row["status"]) for row in rows_of(api, url, "runs.csv")]
    assert runs == [(*run, "finished") for run in ("12", "22", "32", "11", "21")]
    settings = api.get(f"{url}/results").json()["settings"]
    assert [row[-2:] for row in settings["rows"]] == [[2, "1, 2, 3"], [1, "1, 2"]]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (TOML.replace("= 2\n", "= = 2\n"), "line 2, column 9"),
        (TOML.replace("islands", "isles"), "algorithms[0].isles: is not a known field"),
        (TOML.replace("rahoual", "nsga3"), "algorithms[0] on 'ta001': algorithm: unknown"),
        ("", "instances: "),
        ("#" * (limits.MAX_OPTIONS_BYTES + 1), "larger than the limit"),
    ],
    ids=lambda text: text[-20:],
)
def test_a_faulty_file_is_refused_with_the_place(api, content, message):
    reply = send(api, content)
    assert (reply.status_code, message in reply.text) == (422, True), reply.text


def test_a_file_cannot_have_the_servers_files_read(api, tmp_path):
    (tmp_path / "jobs.csv").write_text("job,time\nA,1\n")
    replies = [
        send(api, TOML.replace('benchmarks = ["ta001"]', f"files = ['{tmp_path / name}']")).text
        for name in ("jobs.csv", "absent.csv")
    ]
    assert replies[0] == replies[1]
    assert "instances[0]: a server reads no files" in replies[0]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"instances": [{"files": ["jobs.csv"]}]}, "instances[0]: a server reads no files"),
        ({"instances": [TINY | {"ids": ["a"]}]}, "instances[0]: needs exactly one of"),
        ({"instances": [TINY, {"benchmarks": ["ta999"]}]}, "instances[1]: there is no benchmark"),
        ({"instances": [{"benchmarks": ["ta001"]}] * 2}, "instances[1]: 'ta001' is in the study"),
        ({"instances": [TINY | {"classes": ["n7"]}]}, "unknown class 'n7'"),
        ({"algorithms": [{"algorithm": "mpga"}]}, "algorithms[0] on 'morita, 8 jobs, seed"),
        ({"algorithms": [{"algorithm": "edd"}] * 2}, "'edd' is there twice"),
        ({"seeds": [1, 1]}, "seeds: should all differ"),
        ({"seeds": 10**12}, f"limit of {limits.MAX_STUDY_RUNS:,}"),
        ({"seeds": 10_000}, f"limit of {limits.MAX_STUDY_RUNS:,} runs"),
    ],
)
def test_a_faulty_study_is_refused_whole(api, store, change, message):
    reply = api.post("/studies", json=STUDY | change)
    assert reply.status_code == 422
    assert message in reply.json()["detail"]
    assert (api.get("/studies").json()["total"], store.queue.length()) == (0, 0)
