"""What a paper's preset is made of."""

from collections.abc import Callable
from typing import NamedTuple

from paretoshop.studies.definition import Definition
from paretoshop.studies.presets.charts import Chart
from paretoshop.studies.presets.claims import Claim
from paretoshop.studies.results import Results
from paretoshop.studies.tables import ResultTable


class Experiment(NamedTuple):
    """One study, and how its results are set beside the paper's."""

    define: Callable[[bool], Definition]  # given whether it is to be quick
    tables: Callable[[Results], list[ResultTable]]  # also of a study that has not ended
    claims: Callable[[Results], list[Claim]]  # once an instance has all its runs
    charts: Callable[[Results], list[Chart]] = lambda _: []  # likewise


class Preset(NamedTuple):
    name: str
    label: str
    description: str
    experiments: dict[str, Experiment]  # stored studies keep these keys, so they must not change
