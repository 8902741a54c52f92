"""Which fault strikes which part, when, and for how long. The seed settles all of it."""

from collections.abc import Iterator, Mapping
from enum import Enum
from itertools import islice
from random import Random
from typing import NamedTuple

LEASE_SECONDS = 1  # so that many faults outlast a lease, and many do not
_MEAN_SECONDS = 0.6
_LONGEST_SECONDS = 3
_LONGEST_REST = 0.5


class Kind(Enum):
    RESTART = "restart"  # in the orderly way
    KILL = "kill"  # every process of the part at once, as in a power cut
    KILL_PARENT = "kill the parent"
    KILL_CHILD = "kill a child"
    PAUSE = "pause"
    PAUSE_CHILD = "pause a child"
    FULL_DISK = "full disk"


Odds = Mapping[str, Mapping[Kind, int]]  # by part: how often each kind comes, beside the others


class Fault(NamedTuple):
    part: str
    kind: Kind
    start: float  # seconds into the trial
    seconds: float
    rest: float  # the least time that the part has to get back to work before it
    child: int  # which one is struck, modulo their number


def draw_faults(odds: Odds, seed: int, mean_gap: float, count: int | None) -> list[Fault]:
    """The plan opens with each fault of each part once. Without a `count`, that is all of it."""
    random = Random(seed)
    start, faults = 0.0, []
    for part, kind in islice(_deal(odds, random), count or sum(map(len, odds.values()))):
        start += random.expovariate(1 / mean_gap)
        seconds = min(random.expovariate(1 / _MEAN_SECONDS), _LONGEST_SECONDS)
        rest = random.uniform(0, _LONGEST_REST)
        faults.append(Fault(part, kind, start, seconds, rest, child=random.randrange(1000)))
    return faults


def _deal(odds: Odds, random: Random) -> Iterator[tuple[str, Kind]]:
    """From shuffled decks, so that no part falls far behind through a streak of slow restarts."""
    cards = [(part, kind) for part, kinds in odds.items() for kind in kinds]
    yield from random.sample(cards, len(cards))
    deck = [(part, kind) for part, kind in cards for _ in range(odds[part][kind])]
    while True:
        yield from random.sample(deck, len(deck))
