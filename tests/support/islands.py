"""A run on islands, the obvious way: all in one process, a period at a time, with no database."""

from typing import Any

from paretoshop import Instance
from paretoshop.algorithms.options import SolveOptions
from paretoshop.algorithms.search import Search
from paretoshop.model.result import Point
from paretoshop.runs.attempt import island_options
from tests.support.runs import is_no_worse


def solve_on_islands(
    instance: Instance, options: dict[str, Any], islands: int
) -> tuple[int, list[Point]]:
    """The evaluations and the front. `options` are a stored run's, with a counted budget."""
    ring = [
        Search(instance, SolveOptions(**island_options(options, islands, number)))
        for number in range(islands)
    ]
    going, proven = list(ring), []
    sent: dict[Search, bytes] = {}
    while going:
        for search in going:
            _make_period(search)
        proven_before = list(proven)
        proven += [search for search in going if search.proven_optimal]
        going = [search for search in going if not search.done]
        arriving, sent = sent, {search: search.emigrants() for search in going}
        for search in list(going):
            sender = ring[ring.index(search) - 1]
            if sender in arriving:
                search.welcome(arriving[sender])
            elif sender in proven_before:
                going.remove(search)
                proven.append(search)
    return sum(search.evaluations for search in ring), _combined_front(ring)


def _make_period(search: Search) -> None:
    search.step()
    while not (search.done or search.is_at_migration(search.generation)):
        search.step()


def _combined_front(ring: list[Search]) -> list[Point]:
    found = [point for search in ring for point in search.front()]
    front: list[Point] = []
    for point in sorted(found, key=lambda point: (point.values, point.sequences)):
        if not is_no_worse([each.values for each in front], [point.values]):
            front.append(point)
    return front[:1] if ring[0].options.lexicographic else front
