"""A server that starts with no compiled kernels."""

from tests.support.deployment import RemoteRun
from tests.support.server import is_gone, running_server
from tests.support.waiting import wait_for


def test_a_run_shows_its_first_front_without_waiting_for_the_whole_solver(tmp_path):
    variables = {"PARETOSHOP_WORKERS": "1", "NUMBA_CACHE_DIR": str(tmp_path / "kernels")}
    with running_server(tmp_path, variables) as server:
        for process in server.family():
            if "import assist" in process.cmdline()[-1]:
                process.suspend()  # so they cannot be what the run is waiting for
        before = server.api.get("/health").json()
        run = RemoteRun(server, algorithm="nsga2", generations=10**6)
        with run.events() as events:
            assert next(event for event in events if event.kind == "front")
        after, family = server.api.get("/health").json(), server.family()
    assert after["compiling"]
    assert before["compiled"] < after["compiled"] < 1
    wait_for(lambda: all(map(is_gone, family)))
    assert "Traceback" not in server.log
