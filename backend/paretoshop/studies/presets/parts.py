"""Parts of a full preset: some of its experiments, or a share of their repetitions."""

from collections.abc import Sequence
from math import ceil

from paretoshop.model.errors import InputError, unknown_name
from paretoshop.studies.definition import Definition
from paretoshop.studies.presets.preset import Preset

DIVISORS = {"half": 2, "fifth": 5, "tenth": 10}


def definitions(preset: Preset, quick: bool, part: Sequence[str] = ()) -> dict[str, Definition]:
    """By the experiment's key. `part` names experiments, or a share, or both."""
    for name in part:
        if name not in (known := [*DIVISORS, *preset.experiments]):
            raise InputError(f"part: {unknown_name('part', name, known)}")
    shares = [name for name in part if name in DIVISORS]
    if len(shares) > 1:
        raise InputError(f"part: give one share, not {' and '.join(shares)}")
    keys = [key for key in preset.experiments if key in part] or list(preset.experiments)
    whole = {key: preset.experiments[key].define(quick) for key in keys}
    return {key: _share_of(each, shares[0]) for key, each in whole.items()} if shares else whole


def _share_of(whole: Definition, share: str) -> Definition:
    """The first instances of each class, or where a class is one instance, the first seeds.

    Classes, settings and budgets stay, so its runs are among those of the whole.
    """
    divisor = DIVISORS[share]
    sets = [
        each.model_copy(update={"count": ceil(each.count / divisor)}) for each in whole.instances
    ]
    seeds = whole.seeds[: ceil(len(whole.seeds) / divisor)]
    changes = {"seeds": seeds} if sets == whole.instances else {"instances": sets}
    part = whole.model_copy(update=changes)
    return part if part == whole else part.model_copy(update={"name": f"{whole.name} (a {share})"})
