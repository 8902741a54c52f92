"""Rahoual, Mabed, Dhaenens and Talbi."""

from paretoshop.formats.generators.rahoual import Rahoual
from paretoshop.studies.definition import InstanceSet
from paretoshop.studies.presets.against_auto import against_auto
from paretoshop.studies.presets.preset import Preset
from paretoshop.studies.presets.rahoual import comparisons, reported

_INSTANCES = InstanceSet(generator="rahoual", classes=list(Rahoual.classes))

PRESET = Preset(
    "rahoual",
    Rahoual.label,
    "Tables 2 and 3, and the comparisons of selection, elitism, sharing and local search.",
    {
        **reported.EXPERIMENTS,
        **comparisons.EXPERIMENTS,
        "auto": against_auto("Rahoual", ["rahoual"], _INSTANCES, seconds=30),
    },
)
