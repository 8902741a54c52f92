"""Kurz and Canterbury (2005)."""

from paretoshop.formats.generators.kurz import Kurz
from paretoshop.studies.definition import InstanceSet
from paretoshop.studies.presets.against_auto import against_auto
from paretoshop.studies.presets.kurz import causes, reported
from paretoshop.studies.presets.preset import Preset

_INSTANCES = InstanceSet(generator="kurz", classes=list(Kurz.classes))

PRESET = Preset(
    "kurz",
    Kurz.label,
    "Tables 3 to 7: the fronts of KAK and of long and short BRKGA runs, and exact ones.",
    {
        **reported.EXPERIMENTS,
        **causes.EXPERIMENTS,
        "auto": against_auto("Kurz", ["brkga"], _INSTANCES, seconds=5),
    },
)
