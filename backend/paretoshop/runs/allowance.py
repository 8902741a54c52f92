"""A cap on the share of time that a chore may take."""

from collections import deque
from collections.abc import Callable
from time import monotonic

_MOST_STALLS_IN_A_ROW = 2


class Allowance:
    """Time spent inside `with allowance:` is held to `reserve` seconds plus `share` of all time.

    What goes unspent is saved up to `reserve` and no further. What a turn takes beyond `reserve` is
    charged only as far as several in a row take it. The rest is a stall, as of a frozen database,
    and two seconds of that would put the next checkpoint off for minutes.
    """

    def __init__(self, share: float, reserve: float, clock: Callable[[], float] = monotonic):
        self._share = share
        self._reserve = reserve
        self._slow_turns: deque[float] = deque(maxlen=_MOST_STALLS_IN_A_ROW)
        self._let_off = 0  # slow turns that were charged only the reserve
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
            self._slow_turns.clear()
            return seconds
        earlier = list(self._slow_turns)
        self._slow_turns.append(seconds)
        if len(earlier) < _MOST_STALLS_IN_A_ROW:
            self._let_off = len(self._slow_turns)
            return self._reserve
        usual = min(seconds, *earlier)
        arrears, self._let_off = self._let_off * (usual - self._reserve), 0
        return usual + arrears
