"""A cap on the share of time that a chore may take."""

from collections.abc import Callable
from time import monotonic

_MOST_STALLS_IN_A_ROW = 2


class Allowance:
    """Time spent inside `with allowance:` is held to `reserve` seconds plus `share` of all time.

    What goes unspent is saved up to `reserve` and no further. What a turn takes beyond `reserve` is
    charged only if several in a row do. Otherwise it has met a stall, as of a frozen database, and
    two seconds of that would put the next checkpoint off for minutes.
    """

    def __init__(self, share: float, reserve: float, clock: Callable[[], float] = monotonic):
        self._share = share
        self._reserve = reserve
        self._slow_turns, self._excess = 0, 0.0
        self._window = reserve / share
        self._clock = clock
        self._started = clock()
        self._paid_off_at = self._started - self._window

    @property
    def available(self) -> bool:
        return self._clock() >= self._paid_off_at

    def __enter__(self) -> None:
        self._started = self._clock()

    def __exit__(self, *_exception: object) -> None:
        cost = self._charge(self._clock() - self._started)
        self._paid_off_at = (
            max(self._paid_off_at, self._started - self._window) + cost / self._share
        )

    def _charge(self, seconds: float) -> float:
        if seconds <= self._reserve:
            self._slow_turns, self._excess = 0, 0.0
            return seconds
        self._slow_turns += 1
        if self._slow_turns <= _MOST_STALLS_IN_A_ROW:
            self._excess += seconds - self._reserve
            return self._reserve
        excess, self._excess = self._excess, 0.0
        return seconds + excess
