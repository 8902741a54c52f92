"""The schedule to take from a front, why, and the few others that are worth a look."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from math import inf
from typing import Annotated, Any, Generic, Literal, Protocol, TypeVar

from pydantic import Field

from paretoshop.advice import contrast
from paretoshop.advice.costs import Costs, cheapest
from paretoshop.advice.figures import Figures, figures_of
from paretoshop.advice.times import Times, number
from paretoshop.advice.worth import ranked_by_worth
from paretoshop.analysis.choice import advise
from paretoshop.model.errors import InputError, unknown_name, validated
from paretoshop.model.fields import Part, raise_any
from paretoshop.model.instance import Instance, check_instance
from paretoshop.model.objectives import find_objective
from paretoshop.model.result import Point, Result

Method = Literal["worth", "costs", "knee"]

_MOST_ALTERNATIVES = 3
_ByObjective = dict[str, Annotated[float, Field(ge=0)]]


class HasValues(Protocol):
    @property
    def values(self) -> Sequence[float]: ...


AnyPoint = TypeVar("AnyPoint", bound=HasValues)


class Preferences(Part):
    """Without a `method`, costs decide where they apply and no `importance` is given."""

    method: Method | None = None
    at_most: _ByObjective = Field({})
    importance: dict[str, Annotated[float, Field(ge=0, allow_inf_nan=False)]] = Field({})
    costs: Costs = Costs()


@dataclass(frozen=True)
class Alternative(Generic[AnyPoint]):
    """A schedule that is best in one objective. `text` sets it against the suggested one."""

    name: str
    text: str
    point: AnyPoint
    cost: float | None

    def __str__(self) -> str:
        return f"{self.name}: {self.text}"


@dataclass(frozen=True)
class Suggestion(Generic[AnyPoint]):
    """`point` and `reason` are None if no point is within the limits."""

    method: Method
    eligible: list[AnyPoint]
    notes: list[str]
    point: AnyPoint | None = None
    reason: str | None = None
    cost: float | None = None
    alternatives: list[Alternative[AnyPoint]] = field(default_factory=list)


def suggest(
    instance: Instance,
    result: Result,
    *,
    costs: Costs | Mapping[str, float] | None = None,
    at_most: Mapping[str, float] | None = None,
    importance: Mapping[str, float] | None = None,
    method: Method | None = None,
) -> Suggestion[Point]:
    """The point of a front to take, with its reason and up to three named alternatives.

    `at_most` and `importance` are by objective. With `costs`, it is the cheapest point.
    Raises `InputError` for preferences that do not fit the result.
    """
    check_instance(instance)
    if not isinstance(result, Result):
        raise InputError("result: should come from paretoshop.solve()")
    if any(len(point.values) != len(result.objectives) for point in result.front):
        raise InputError("result: each point should have a value per objective")
    given: dict[str, Any] = {"costs": costs, "at_most": at_most, "importance": importance}
    given = {name: value for name, value in given.items() if value is not None}
    given["method"] = method or (None if costs is None else "costs")
    return suggest_among(
        instance,
        result.objectives,
        result.front,
        lambda point: figures_of(instance, point.sequences),
        validated(Preferences, given),
    )


def suggest_among(
    instance: Instance,
    objectives: list[str],
    front: Sequence[AnyPoint],
    figures: Callable[[AnyPoint], Figures],
    preferences: Preferences,
    most_costed: int | None = None,
) -> Suggestion[AnyPoint]:
    """`figures` is called for at most four points, and for up to `most_costed` to compare costs."""
    limits = _per_objective("at_most", preferences.at_most, objectives, inf)
    importance = _per_objective("importance", preferences.importance, objectives, 1)
    method, notes = settle_method(instance, preferences)
    knee, eligible = advise([point.values for point in front], limits, importance)
    points = [front[position] for position in eligible]
    if knee is None:
        return Suggestion(method, points, notes)

    order = ranked_by_worth(instance, objectives, [point.values for point in points], importance)
    costs = preferences.costs if method == "costs" else None
    ranking = _Ranking(instance, objectives, [points[each] for each in order], figures, costs)
    chosen = order.index(eligible.index(knee)) if method == "knee" else 0
    if costs:
        chosen, is_certain = cheapest(ranking.least_costs(costs), ranking.costed, most_costed)
        if not is_certain:
            notes.append(
                f"Only the likeliest {most_costed:,} of {len(points):,} schedules were costed, "
                "so another may be cheaper."
            )
    return ranking.suggestion(chosen, Suggestion(method, points, notes))


class _Ranking(Generic[AnyPoint]):
    """The eligible points, the one of most worth first. Each is known by its rank."""

    def __init__(
        self,
        instance: Instance,
        objectives: list[str],
        points: list[AnyPoint],
        figures: Callable[[AnyPoint], Figures],
        costs: Costs | None,
    ) -> None:
        self._objectives, self._points, self._costs = objectives, points, costs
        self._times = Times(instance)
        self._figures: Callable[[int], Figures] = cache(lambda rank: figures(points[rank]))

    def least_costs(self, costs: Costs) -> list[float]:
        return [costs.at_least(self._stated(point), self._times) for point in self._points]

    def costed(self, rank: int) -> float:
        return self._costs.of(self._figures(rank)) if self._costs else 0

    def suggestion(self, chosen: int, outline: Suggestion[AnyPoint]) -> Suggestion[AnyPoint]:
        own, names = self._values(chosen), self._extremes(chosen)
        alternatives = [
            Alternative(
                name,
                contrast.description(self._values(rank), own, self._times),
                self._points[rank],
                self._cost(rank),
            )
            for rank, name in names.items()
        ]
        return replace(
            outline,
            point=self._points[chosen],
            reason=self._reason(chosen, names),
            cost=self._cost(chosen),
            alternatives=alternatives,
        )

    def _extremes(self, chosen: int) -> dict[int, str]:
        """By rank, the names of the points that beat the chosen one by most in an objective."""
        names: dict[int, str] = {}
        for index, objective in enumerate(map(find_objective, self._objectives)):
            values = [point.values[index] for point in self._points]
            best = values.index(min(values))
            if values[best] < values[chosen] and len(names) < _MOST_ALTERNATIVES:
                names.setdefault(best, contrast.name_of_best(objective, self._values(best)))
        return names

    def _reason(self, chosen: int, names: dict[int, str]) -> str:
        if not names:
            return "No other schedule to choose from is better in any objective."
        rival, name = next(iter(names.items()))
        if self._costs and self.costed(chosen) < self.costed(rival):
            own, other = number(self.costed(chosen)), number(self.costed(rival))
            return f"At your costs it comes to {own}, against {other} for “{name}”."
        return contrast.reason(self._values(chosen), self._values(rival), name, self._times)

    def _cost(self, rank: int) -> float | None:
        return self.costed(rank) if self._costs else None

    def _stated(self, point: AnyPoint) -> dict[str, float]:
        return dict(zip(self._objectives, point.values, strict=True))

    def _values(self, rank: int) -> contrast.Values:
        figures = self._figures(rank)
        always = {"makespan": figures.makespan, "tardy_jobs": figures.late_jobs}
        return always | self._stated(self._points[rank])


def settle_method(instance: Instance, preferences: Preferences) -> tuple[Method, list[str]]:
    """The method, and a note if costs are passed over. Raises `InputError` on a misfit."""
    misfit = preferences.costs.misfit(instance)
    if preferences.method == "costs" and misfit:
        raise InputError(f"costs: {misfit}")
    if preferences.method or preferences.importance or preferences.costs == Costs():
        return preferences.method or "worth", []
    return ("worth", [f"Your costs are not used: {misfit}."]) if misfit else ("costs", [])


def _per_objective(
    option: str, given: Mapping[str, float], objectives: list[str], usual: float
) -> list[float]:
    unknown = (name for name in given if name not in objectives)
    raise_any(f"{option}: {unknown_name('objective', name, objectives)}" for name in unknown)
    return [given.get(name, usual) for name in objectives]
