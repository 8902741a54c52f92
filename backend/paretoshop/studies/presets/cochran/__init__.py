"""Cochran, Horng and Fowler (2003)."""

from paretoshop.formats.generators.cochran import Cochran
from paretoshop.studies.definition import InstanceSet
from paretoshop.studies.presets.against_auto import against_auto
from paretoshop.studies.presets.cochran import causes, design, reported
from paretoshop.studies.presets.preset import Preset

_INSTANCES = InstanceSet(generator="cochran", classes=list(Cochran.classes))

PRESET = Preset(
    "cochran",
    Cochran.label,
    "Tables 4 to 7: MPGA against MOGA. Figures 2 to 4: combining functions and turning points.",
    {
        **reported.EXPERIMENTS,
        **design.EXPERIMENTS,
        **causes.EXPERIMENTS,
        "auto": against_auto("Cochran", ["mpga", "moga"], _INSTANCES, seconds=1),
    },
)
