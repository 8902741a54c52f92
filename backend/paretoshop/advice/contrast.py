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
        else:
            length = times.calendar_length if objective.term.in_calendar else times.length
            amount = length(change) if objective.is_time else number(change)
            yield _Phrase(is_gain, f"{amount} {'less' if is_gain else 'more'} {_noun(objective)}")


def _noun(objective: Objective) -> str:
    """Its label, as it can follow "less"."""
    label = objective.label.lower()
    return f"{label.partition(' ')[2]} at worst" if objective.takes_maximum else label
