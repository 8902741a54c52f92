"""Neppalli, Chen and Gupta (1996)."""

from paretoshop.formats.generators.neppalli import Neppalli
from paretoshop.studies.definition import InstanceSet
from paretoshop.studies.presets.against_auto import against_auto
from paretoshop.studies.presets.neppalli import causes, reported
from paretoshop.studies.presets.preset import Preset

_INSTANCES = InstanceSet(generator="neppalli", classes=list(Neppalli.classes), count=5)

PRESET = Preset(
    "neppalli",
    Neppalli.label,
    "Tables 1 to 13: the variants of VEA and WCA, and both against Rajendran's heuristic.",
    {
        **reported.EXPERIMENTS,
        **causes.EXPERIMENTS,
        "auto": against_auto("Neppalli", ["vea", "wca"], _INSTANCES, seconds=1),
    },
)
