"""Morita's genetic algorithm for two objectives."""

from paretoshop.formats.generators.morita import Morita
from paretoshop.studies.definition import InstanceSet
from paretoshop.studies.presets.against_auto import against_auto
from paretoshop.studies.presets.morita import causes, progress, reported
from paretoshop.studies.presets.preset import Preset

_INSTANCES = InstanceSet(
    generator="morita",
    classes=[name for name, params in Morita.classes.items() if params["jobs"] <= 200],
)

PRESET = Preset(
    "morita",
    Morita.label,
    "Tab. 1 to 4: how much of the exact front is found, with and without the genetic algorithm.",
    {
        **reported.EXPERIMENTS,
        **progress.EXPERIMENTS,
        **causes.EXPERIMENTS,
        "auto": against_auto("Morita", ["morita"], _INSTANCES, seconds=3),
    },
)
