"""How one schedule differs from another, in words."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from paretoshop.advice.times import Times, listed, number
from paretoshop.model.objectives import MOVES, WORKLOAD, Objective, find_objective

Values = Mapping[str, float]  # by objective; always with `makespan` and `tardy_jobs`


class _Phrase(NamedTuple):
    is_gain: bool
    text: str


def name_of_best(objective: Objective, values: Values) -> str:
    """What to call the schedule that is best in one objective."""
    if objective.name == "makespan":
        return "soonest finish"
    if objective.term == MOVES:
        return "fewest moves" if values["moves"] else "nothing moved"
    if objective.term.origin == "due" and objective.regular and not values["tardy_jobs"]:
        return "nothing late"
    if objective.term.counted:
        return f"fewest {objective.label.lower()}"
    if objective.term == WORKLOAD and objective.takes_maximum:
        return "most even workload"
    return f"least {_noun(objective)}"


def reason(own: Values, other: Values, name: str, times: Times) -> str:
    """What a schedule gains on the `other` of this name, and at what price."""
    phrases = list(_phrases(own, other, times))
    if shift := _shift(own, other, times):
        phrases.append(_Phrase(own["makespan"] < other["makespan"], f"an end {shift}"))
    gains = listed([text for is_gain, text in phrases if is_gain])
    losses = listed([text for is_gain, text in phrases if not is_gain])
    return f"Against “{name}” it has {', at the price of '.join(filter(None, [gains, losses]))}."


def description(own: Values, suggested: Values, times: Times) -> str:
    """An alternative, as in "ends Thursday 4 March 11:20, 6 hours later, 2 fewer late jobs"."""
    parts = [f"ends {times.moment(own['makespan'])}", _shift(own, suggested, times)]
    return ", ".join(filter(None, parts + [text for _, text in _phrases(own, suggested, times)]))


def _shift(own: Values, other: Values, times: Times) -> str | None:
    earlier, later = sorted([own["makespan"], other["makespan"]])
    if earlier == later:
        return None
    return f"{times.gap(earlier, later)} {'later' if own['makespan'] == later else 'sooner'}"


def _phrases(own: Values, other: Values, times: Times) -> Iterator[_Phrase]:
    for name, value in own.items():
        objective, change = find_objective(name), abs(value - other[name])
        if name == "makespan" or not change:
            continue
        is_gain = value < other[name]
        if objective.term.counted:
            noun = objective.label.lower().removesuffix("s" * (change == 1))
            yield _Phrase(is_gain, f"{number(change)} {'fewer' if is_gain else 'more'} {noun}")
        elif objective.is_time:
            length = times.calendar_length if objective.term.in_calendar else times.length
            yield _Phrase(is_gain, f"{length(change)} {_change(is_gain, objective)}")
        else:
            yield _Phrase(is_gain, _weighted_change(objective, value, other[name]))


def _change(is_gain: bool, objective: Objective) -> str:
    return f"{'less' if is_gain else 'more'} {_noun(objective)}"


def _weighted_change(objective: Objective, value: float, before: float) -> str:
    """A weighted sum has no unit that a reader could picture, so its change is a percentage."""
    if not value:
        return f"no {_noun(objective)}"
    if not before:
        return f"a {_noun(objective)} of {number(value)}"
    return f"{_percentage(abs(value - before) / before)} {_change(value < before, objective)}"


def _percentage(share: float) -> str:
    """Never rounded to nothing, or to all.

    >>> _percentage(0.583), _percentage(0.0004), _percentage(0.998), _percentage(1)
    ('58%', '0.04%', '99%', '100%')
    """
    percent = 100 * share
    if percent < 1:
        return f"{number(float(f'{percent:.1g}'))}%"
    return f"{min(round(percent), 99) if percent < 100 else round(percent):,}%"


def _noun(objective: Objective) -> str:
    """Its label, as it can follow "less". "Lateness" alone is always by the calendar."""
    label = objective.label.lower().removesuffix(" by the calendar")
    return f"{label.partition(' ')[2]} at worst" if objective.takes_maximum else label
