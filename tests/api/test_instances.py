import json

import pytest

from paretoshop.model.objectives import OBJECTIVES
from tests.support.runs import flow_shop

CSV = {"file": ("orders.csv", b"job,time,due\nA,3,4\nB,2.5,9\n")}


def names(response):
    return [item["name"] for item in response.json()]


def test_an_instance_reads_back_as_it_was_written(api):
    document = flow_shop().to_dict()
    created = api.post("/instances", json=document)
    read = api.get(f"/instances/{created.json()['id']}").json()
    assert (created.status_code, created.json()) == (201, read)
    assert json.dumps(read["instance"]) == json.dumps(document)
    assert (read["job_count"], read["machine_count"]) == (12, 4)
    assert read["suggested_objectives"] == ["makespan", "total_tardiness"]


def test_an_import_takes_options(api):
    reply = api.post("/instances/import", files=CSV, data={"shop": "parallel", "machines": "3"})
    assert reply.status_code == 201
    stored = api.get(f"/instances/{reply.json()['id']}").json()
    assert (stored["name"], stored["shop"], stored["machine_count"]) == ("orders", "parallel", 3)


@pytest.mark.parametrize("place", ["data", "params"])
def test_a_preview_stores_nothing(api, place):
    reply = api.post("/instances/import", files=CSV, **{place: {"preview": "true"}})
    assert reply.status_code == 200
    assert reply.json()["instance"]["jobs"][1] == {"name": "B", "processing": 2.5, "due": 9}
    assert api.get("/instances").json() == {"items": [], "total": 0}


def test_instances_are_paged_newest_first(api, store):
    for name in "abcd":
        store.instances.add(flow_shop(name=name))
    page = api.get("/instances", params={"limit": 2, "offset": 1}).json()
    assert ([item["name"] for item in page["items"]], page["total"]) == (["c", "b"], 4)


def test_deleting_an_instance_deletes_its_runs(api, instance_id, run_url):
    assert api.delete(f"/instances/{instance_id}").status_code == 204
    assert api.get(f"/instances/{instance_id}").status_code == 404
    assert api.get(run_url).status_code == 404


def test_an_example_becomes_an_instance(api):
    examples = api.get("/examples").json()
    assert sum(example["group"] == "taillard" for example in examples) == 120
    for example in (examples[0], examples[-1]):
        made = api.post(f"/examples/{example['name']}")
        assert made.status_code == 201
        assert len(made.json()["instance"]["jobs"]) == example["job_count"]


def test_the_catalogue_narrows_to_what_fits_an_instance(api):
    plain = {"shop": "parallel", "machines": ["1", "2"], "jobs": [{"name": "A", "processing": 1}]}
    fitting = {"instance_id": api.post("/instances", json=plain).json()["id"]}
    assert names(api.get("/objectives")) == list(OBJECTIVES)
    objectives = names(api.get("/objectives", params=fitting))
    assert "makespan" in objectives
    assert "total_tardiness" not in objectives
    assert "johnson" in names(api.get("/algorithms"))
    algorithms = names(api.get("/algorithms", params=fitting))
    assert "auto" in algorithms
    assert "johnson" not in algorithms


def test_health_says_when_kernels_are_compiling(api, workers):
    assert api.get("/health").json()["compiling"] is False
    workers.compiling, workers.compiled = True, 0.25
    health = api.get("/health").json()
    assert (health["compiling"], health["compiled"]) == (True, 0.25)
