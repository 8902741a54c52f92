"""How long `paretoshop solve` takes from start to end, with an empty cache and a full one.

The unit is the time that Python takes to import Numba and SciPy's statistics.
"""

import os
import subprocess
import sys
import time
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.harness import parse_settings
from benchmarks.report import at_most, print_table

EXAMPLES = Path(__file__).parents[1] / "examples"
SHOPS = {"flow": "joinery.csv", "job": "machine-shop.csv"}
UNIT = ["-c", "import numba, scipy.stats"]
REPEATS = 9


def seconds(arguments: list[str], folder: Path) -> float:
    """Python's own bytecode is kept, as it is in an installation."""
    caches = {"NUMBA_CACHE_DIR": str(folder), "PYTHONPYCACHEPREFIX": str(folder.parent / "pyc")}
    variables = os.environ | caches | {"PYTHONDONTWRITEBYTECODE": ""}
    started = time.perf_counter()
    subprocess.run([sys.executable, *arguments], env=variables, check=True, capture_output=True)
    return time.perf_counter() - started


def row(shop: str, folder: Path) -> list[str]:
    solve = ["-c", "from paretoshop.cli import main; main()", "solve", str(EXAMPLES / SHOPS[shop])]
    commands = [UNIT, [*solve, "--generations", "2"], solve]
    for for_bytecode in (UNIT, [*solve, "--help"]):
        seconds(for_bytecode, folder)
    first = seconds(solve, folder)
    rounds = [[seconds(command, folder) for command in commands] for _ in range(REPEATS)]
    unit, short, whole = map(median, zip(*rounds, strict=True))
    judged = [at_most(first / unit, 25, "{:.1f}"), at_most(short / unit, 1.5, "{:.2f}")]
    return [shop, f"{unit:.2f}", *judged, f"{whole / unit:.2f}"]


if __name__ == "__main__":
    parse_settings(__doc__, workers=False)
    headings = ["shop", "a unit, s", "empty cache", "full, 2 generations", "full, default budget"]
    with TemporaryDirectory() as folder:
        print_table(headings, (row(shop, Path(folder, shop)) for shop in SHOPS))
