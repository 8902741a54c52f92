"""From the user's numbers to a `Shop`: scale decimals to whole numbers that cannot overflow."""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from paretoshop.kernels.pause_packing import StatedPauses
from paretoshop.kernels.shop import (
    COUNTED,
    IN_CALENDAR,
    LAST_JOB,
    MEDIUM,
    NARROW,
    NEGATED,
    OF_SETUP,
    TAKES_MAXIMUM,
    WEIGHTED,
    WIDE,
    Shop,
)
from paretoshop.model.instance import Instance
from paretoshop.model.objectives import COMPLETION, Objective

Numbers = NDArray[np.float64]

# Bounds are worked out in floats. This leaves room for their error and for adding two values.
LARGEST_VALUE = 2.0**61
EXACT_DIGITS = 15  # a float tells apart all decimals of this many digits
EXACT_POWERS = 22  # and holds ten to this power exactly


class Times(NamedTuple):
    """Everything in an instance that is measured in time."""

    processing: Numbers  # [line, job, stage]
    release: Numbers
    due: Numbers
    setup: Numbers


class Packed(NamedTuple):
    """A `Shop`, and what leads from its numbers back to the user's."""

    shop: Shop
    times: Times  # as scaled, for rules that sort by them; a missing due date is infinite
    weight: Numbers  # likewise
    units: list[Fraction]  # per objective: what 1 is in the user's numbers
    exact: bool  # false if the numbers had to be rounded
    stretch: Numbers  # per objective: how many times as fast as working time it grows


class _Scaled(NamedTuple):
    arrays: list[Numbers]
    unit: Fraction
    exact: bool


def pack(instance: Instance, objectives: Sequence[Objective]) -> Packed:
    """Scale exactly if 64 bits allow it, and otherwise keep as many digits as they do."""
    family, setup = _setups(instance)
    release, due = _dates(instance)
    given = Times(_processing(instance), release, due, setup)
    # A date that no job can miss, such as 1e15 for "whenever", must not cost times their digits.
    latest = _horizon(given, family)
    far = np.inf if any(not o.regular for o in objectives) else 2 * latest + 1
    has_due = due < far
    given = given._replace(due=np.where(has_due, due, 0))
    weights = np.array([job.weight for job in instance.jobs], np.float64)
    weighted = any(objective.weighted for objective in objectives)
    pauses = StatedPauses(instance, objectives, Fraction(latest * (1 + 1e-9)))

    time_digits = weight_digits = EXACT_DIGITS + 1
    while True:
        time, weight = _scale(given, time_digits), _scale([weights], weight_digits)
        time = _refine(time, pauses.parts_of(time.unit))
        times = Times(*time.arrays)
        horizon = _horizon(times, family)
        offset = np.array([_offset(o, times, has_due, horizon) for o in objectives])
        factor = np.array([weight.arrays[0] ** int(o.weighted) for o in objectives])
        paused = float(pauses.longest / time.unit)
        reach = offset + paused * np.array([[o.term.in_calendar] for o in objectives])
        largest = _largest_value(objectives, times, family, horizon, reach, factor)
        largest = max(largest, 2 * paused)
        if largest < LARGEST_VALUE:
            break
        # Round the weights only once they are the longer numbers.
        surplus = max(1, int(math.log10(largest / LARGEST_VALUE)) // 2)
        if weighted and _digits(weight.arrays) > _digits(time.arrays):
            weight_digits = min(weight_digits, _digits(weight.arrays)) - surplus
        else:
            time_digits = min(time_digits, _digits(time.arrays)) - surplus

    shop = Shop(
        processing=np.ascontiguousarray(times.processing, np.int64),
        release=times.release.astype(np.int64),
        family=family,
        setup=times.setup.astype(np.int64),
        rule=np.array([rule_bits(objective) for objective in objectives], np.int64),
        offset=offset.astype(np.int64),
        weight=factor.astype(np.int64),
        horizon=math.ceil(horizon),
        width=WIDE if largest >= 2**31 else MEDIUM if horizon >= 2**16 else NARROW,
        pauses=pauses.packed(time.unit),
    )
    units = pauses.units(time.unit, weight.unit)
    exact = time.exact and (weight.exact or not weighted)
    times = times._replace(due=np.where(has_due, times.due, due / float(time.unit)))
    return Packed(shop, times, weight.arrays[0], units, exact, pauses.stretch)


def _processing(instance: Instance) -> Numbers:
    by_machine = np.empty((len(instance.jobs), len(instance.machines)))
    for row, job in zip(by_machine, instance.line_jobs, strict=True):
        row[:] = job.processing
    return by_machine.T[:, :, None] if instance.shop == "parallel" else by_machine[None]


def _dates(instance: Instance) -> tuple[Numbers, Numbers]:
    release = np.array([job.release for job in instance.jobs], np.float64)
    due = [np.inf if job.due is None else job.due for job in instance.jobs]
    return release, np.array(due, np.float64)


def _setups(instance: Instance) -> tuple[NDArray[np.int64], Numbers]:
    """Each job's family, and the tables cut down to the families in use."""
    if not instance.has_setups:
        return np.zeros(len(instance.jobs), np.int64), np.zeros((0, 2, 1))
    used: dict[str, int] = {}
    family = [used.setdefault(job.family_name, len(used)) for job in instance.jobs]
    setup = np.zeros((len(instance.setup_tables), len(used) + 1, len(used)))
    for table, setups in zip(setup, instance.setup_tables, strict=True):
        index = {name: position for position, name in enumerate(setups.families)}
        chosen = [index[name] for name in used]
        table[1:] = np.array(setups.times)[np.ix_(chosen, chosen)]
        if setups.initial is not None:
            table[0] = np.array(setups.initial)[chosen]
    return np.array(family, np.int64), setup


def _largest(arrays: Sequence[Numbers]) -> float:
    return max(float(np.abs(array).max(initial=0)) for array in arrays)


def _digits(arrays: Sequence[Numbers]) -> int:
    """How many digits the largest number has before the point; 0 or less for one below 1."""
    return math.floor(math.log10(_largest(arrays) or 1)) + 1


def _scale(arrays: Sequence[Numbers], digits: int) -> _Scaled:
    """Whole numbers of at most `digits` digits, in the largest unit that loses least."""
    most_decimals = min(digits, EXACT_DIGITS) - _digits(arrays)
    if digits > EXACT_DIGITS:
        most_decimals = max(most_decimals, 0)  # the model's limit keeps whole numbers exact
    for decimals in range(min(most_decimals, EXACT_POWERS) + 1):
        power = 10.0**decimals
        if all(np.array_equal(np.rint(array * power) / power, array) for array in arrays):
            exact = True
            break
    else:
        decimals, exact = min(most_decimals, np.finfo(float).maxexp // 4), False
    whole = [np.rint(array * 10.0**decimals) for array in arrays]
    common = math.gcd(*(int(np.gcd.reduce(array.astype(np.int64), None)) for array in whole)) or 1
    return _Scaled([array / common for array in whole], common / Fraction(10) ** decimals, exact)


def _refine(time: _Scaled, parts: int) -> _Scaled:
    """With each unit cut into `parts`, if floats still hold that exactly."""
    if parts == 1:
        return time
    if not time.exact or _largest(time.arrays) * parts >= 2**53:
        return time._replace(exact=False)
    return _Scaled([array * parts for array in time.arrays], time.unit / parts, exact=True)


def _longest_setups(times: Times, family: NDArray[np.int64]) -> Numbers:
    """The longest setup that can precede each operation, shaped like `processing`."""
    longest = np.zeros_like(times.processing)
    if len(times.setup):
        by_table = times.setup.max(axis=1)[:, family]
        longest += by_table[:, :, None] if len(longest) > 1 else by_table.T
    return longest


def _horizon(times: Times, family: NDArray[np.int64]) -> float:
    """No job ends later than this, in any schedule of all the jobs or of some of them.

    A critical path starts at a release date. Each step along it either takes the next job on the
    same machine, at most once per job, or the same job's next stage, at most once per stage.
    """
    next_job = (times.processing + _longest_setups(times, family)).max(axis=2).sum(axis=1)
    next_stage = times.processing[:, :, 1:].max(axis=1).sum(axis=1)
    horizon = float(times.release.max() + (next_job + next_stage).max())
    # From here on floats skip whole numbers, so the sums may have been rounded down.
    return horizon if horizon < 2**53 else horizon * (1 + 1e-9)


def _offset(
    objective: Objective, times: Times, has_due: NDArray[np.bool_], horizon: float
) -> Numbers:
    if objective.term.origin is None:
        return np.zeros_like(times.release)
    origin: Numbers = getattr(times, objective.term.origin)
    offset = origin if objective.term.before else -origin
    if objective.term.origin == "due":
        offset = np.where(has_due, offset, -np.inf)
    # Any offset below this gives a term of zero just the same.
    return np.maximum(offset, -horizon)


def _largest_value(
    objectives: Sequence[Objective],
    times: Times,
    family: NDArray[np.int64],
    horizon: float,
    offset: Numbers,
    weight: Numbers,
) -> float:
    """A bound on the size of every number on the way to an objective's value."""
    setups = _longest_setups(times, family).sum(axis=2).max(axis=0)
    largest = max(2 * horizon, setups.max(), weight.max())
    for objective, offsets, weights in zip(objectives, offset, weight, strict=True):
        measure = setups if objective.term.measure == "setup" else horizon
        distance = np.maximum(0, offsets if objective.term.before else offsets + measure)
        terms = weights * (np.minimum(distance, 1) if objective.term.counted else distance)
        largest = max(
            largest, distance.max(), terms.max() if objective.takes_maximum else terms.sum()
        )
    return float(largest)


def rule_bits(objective: Objective) -> int:
    """An objective as the bits of kernels/shop.py."""
    bits = {
        OF_SETUP: objective.term.measure == "setup",
        NEGATED: objective.term.before,
        COUNTED: objective.term.counted,
        IN_CALENDAR: objective.term.in_calendar,
        WEIGHTED: objective.weighted,
        TAKES_MAXIMUM: objective.takes_maximum,
        LAST_JOB: objective.takes_maximum
        and objective.term == COMPLETION
        and not objective.weighted,
    }
    return sum(bit for bit, applies in bits.items() if applies)
