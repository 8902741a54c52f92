"""Random keys (Bean 1994). A chromosome is a row with one key per job.

A key's whole part is the job's line, from 0, and its fraction sorts the jobs on that line.
"""

import numpy as np

from paretoshop.kernels.arrays import FloatTable, Orders
from paretoshop.kernels.genetic.keys import sort_by_keys
from paretoshop.kernels.random import Random, uniforms


def random_table(random: Random, rows: int, jobs: int) -> FloatTable:
    """Numbers in [0, 1)."""
    return uniforms(random, rows * jobs).reshape(rows, jobs)


def decode(keys: FloatTable, lines: int) -> Orders:
    """Figures 1, 2 and 4. Jobs with equal keys keep the file's order."""
    line_ends = np.tile(np.nextafter(np.arange(1.0, lines), 0), (len(keys), 1))
    return sort_by_keys(np.hstack([keys, line_ends]) if lines > 1 else keys, lines)
