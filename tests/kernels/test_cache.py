"""Compiled code is reused until a source that went into it changes, and no longer."""

import ast
import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from paretoshop.algorithms.heuristics.rules import Spt
from paretoshop.algorithms.options import SolveOptions
from paretoshop.algorithms.search import Search
from paretoshop.kernels import cache
from paretoshop.kernels.compiler import every_kernel, missing
from paretoshop.kernels.decorators import Kernel
from paretoshop.kernels.random import below, new_random, random_orders, uniforms
from tests.support.instances import make_instance

SOURCES = Path(cache.__file__).parent


@pytest.fixture
def sources(tmp_path, monkeypatch):
    """A copy of the kernels that a test may edit."""
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "chosen"))
    ignored = shutil.ignore_patterns("__pycache__")
    return shutil.copytree(SOURCES, tmp_path / "kernels", ignore=ignored)


def fresh_start(sources):
    return SimpleNamespace(**runpy.run_path(str(sources / "cache.py")))


def digests(sources):
    fresh = fresh_start(sources)
    return {module: fresh.digest(module) for module in fresh.kernel_modules()}


def draw(folder, before=""):
    """A new process calls a small kernel. Returns its result, and whether it had to compile it."""
    script = f"""
{before}
from paretoshop.kernels.random import new_random, uniforms
print([uniforms(new_random(1), 2).tolist(), bool(uniforms.stats.cache_misses)])
"""
    return run(script, NUMBA_CACHE_DIR=str(folder))


def run(script, **variables):
    command = [sys.executable, "-c", script]
    ended = subprocess.run(command, env=os.environ | variables, capture_output=True, text=True)
    assert (ended.returncode, ended.stderr) == (0, "")
    return ast.literal_eval(ended.stdout)


def test_an_edit_outdates_its_callers_and_nothing_else(sources):
    before = digests(sources)
    assert before == digests(SOURCES)  # so a cache can be built elsewhere, and moved
    with (sources / "lanes.py").open("a") as file:
        file.write("# edited\n")
    moved = {name for name, digest in digests(sources).items() if digest != before[name]}
    assert {"lanes", "pricing", "greedy"} <= moved
    assert moved.isdisjoint({"archive", "evaluation", "random"})


def test_a_folder_that_cannot_be_written_is_read_and_the_next_one_written(sources, tmp_path):
    (tmp_path / "chosen").write_text("a file, where a folder is needed")
    folders = [tmp_path / "chosen" / "compiled", sources / "__pycache__" / "compiled"]
    assert fresh_start(sources).folders() == folders


DAMAGE = {
    "empty": lambda whole: b"",
    "cut": lambda whole: whole[:-100],
    "flipped": lambda whole: whole[:-500] + bytes([whole[-500] ^ 1]) + whole[-499:],
    "foreign": lambda whole: (cache.folders()[-1] / random_orders.file.name).read_bytes(),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_file_is_not_believed(damage, tmp_path, monkeypatch):
    whole = (cache.folders()[-1] / uniforms.file.name).read_bytes()
    damaged = DAMAGE[damage](whole)
    monkeypatch.setattr(cache, "folders", lambda: [tmp_path])
    (tmp_path / uniforms.file.name).write_bytes(whole)
    assert uniforms.file.read()
    (tmp_path / uniforms.file.name).write_bytes(damaged)
    assert uniforms.file.read() is None


def test_a_damaged_file_is_mended(tmp_path):
    (tmp_path / "compiled").mkdir()
    (tmp_path / "compiled" / uniforms.file.name).touch()
    assert draw(tmp_path) == [uniforms(new_random(1), 2).tolist(), True]
    assert draw(tmp_path) == [uniforms(new_random(1), 2).tolist(), False]


def test_on_a_full_disk_kernels_are_compiled_and_not_kept(tmp_path):
    no_room = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))"
    assert draw(tmp_path, no_room) == [uniforms(new_random(1), 2).tolist(), True]
    assert not list((tmp_path / "compiled").iterdir())


def test_a_compilation_shares_its_work_and_tells_how_far_it_is(tmp_path):
    script = """
import os
os.cpu_count = lambda: 2
from paretoshop.kernels.compiler import Compilation, reporting
from paretoshop.kernels.random import random_orders, uniforms
told = []
with reporting(lambda *progress: told.append(progress)):
    Compilation([uniforms, random_orders]).finish()
print([told[0], told[-1], bool(random_orders.stats.cache_hits)])
"""
    assert run(script, NUMBA_CACHE_DIR=str(tmp_path)) == [(0, 2), (2, 2), True]


def test_kernels_import_each_other_only_in_the_way_that_the_cache_follows():
    for path in SOURCES.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                line = ast.unparse(node)
                if "kernels" in line.split(" import ")[0] or line.startswith("from ."):
                    assert line.startswith("from paretoshop.kernels."), f"{path.name}: {line}"
                    assert node.col_offset == 0, f"{path.name}: {line}"


def test_a_second_start_compiles_nothing_and_loads_only_what_its_run_needs():
    script = """
from numba.core.event import install_recorder
from paretoshop import Instance, solve
from paretoshop.kernels.decorators import Kernel
jobs = [{"name": name, "processing": [1, 2]} for name in "ABC"]
with install_recorder("numba:run_pass") as passes:
    solve(Instance(shop="flow", machines=["Cut", "Weld"], jobs=jobs), generations=4)
print([len(passes.buffer), [each.file.name for each in Kernel.defined if each.overloads]])
"""
    assert not missing(every_kernel())
    passes, loaded = run(script)
    assert passes == 0
    assert any(name.startswith("greedy.") for name in loaded)
    assert not any(name.startswith(("job_shop.", "genetic.", "windows.")) for name in loaded)


def test_a_first_call_with_other_types_is_refused_and_not_compiled():
    script = """
from paretoshop.kernels.random import uniforms
try:
    uniforms("text", 2)
except TypeError:
    print(len(uniforms.signatures))
"""
    assert run(script) == 1


def test_a_searchs_clock_stands_still_while_a_kernel_is_compiled(monkeypatch):
    given = make_instance("single", [1, 2]), SolveOptions(algorithm="spt")
    Search(*given).step()  # so that no real loading is counted below
    search = Search(*given)
    clock, step = SimpleNamespace(seconds=0), Spt.step

    def slow_step(algorithm):
        step(algorithm)
        clock.seconds += 100
        Kernel.seconds_loading += 99

    monkeypatch.setattr(Kernel, "seconds_loading", 0)
    monkeypatch.setattr("time.perf_counter", lambda: clock.seconds)
    monkeypatch.setattr(Spt, "step", slow_step)
    search.step()
    assert search.seconds == 1


def test_an_inner_function_refuses_a_call_from_python():
    with pytest.raises(TypeError, match="below can be called from compiled code only"):
        below(new_random(1), 3)
