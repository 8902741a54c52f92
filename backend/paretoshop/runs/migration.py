"""An island's migrations, every so many generations, as in section 8 of Rahoual et al.

Under a time limit, an island takes whatever has come, and never waits. Islands that count their
work keep *in step* instead: each takes in exactly what the one before sent a period earlier. So the
seed settles the run, however many workers there are and whatever befalls them.
"""

from contextlib import suppress
from time import sleep

from paretoshop.runs.allowance import Allowance
from paretoshop.runs.attempt import Attempt
from paretoshop.store.records import UnavailableError
from paretoshop.store.ring import Arrival
from paretoshop.store.store import Store

PATIENCE_SECONDS = 1.0  # with an island that has a worker, before this one gives up its own
_SHORTEST_PAUSE, _LONGEST_PAUSE = 0.002, 0.1


class Migration:
    """Comes right before a step, so no checkpoint holds half of one, and a resumed one repeats."""

    def __init__(self, store: Store, attempt: Attempt) -> None:
        self._attempts = store.attempts
        self._attempt = attempt
        self._search = attempt.search
        self._allowance = Allowance(share=0.03, reserve=0.04)
        self._waited = 0.0
        self.awaited: int | None = None  # set to give up the worker until this generation's come

    def before_step(self) -> bool:
        """Migrate if that is due. False if the search may not make its step, or not yet."""
        attempt = self._attempt
        if attempt.run.islands == 1 or not self._search.is_at_migration(attempt.own_generation):
            return True
        if not attempt.keeps_in_step:
            self._exchange_freely()
            return True
        arrival = self._exchange_in_step()
        if arrival is None:
            self._pause()
            return False
        self._waited = 0
        if arrival.schedules:
            self._search.welcome(arrival.schedules)
        attempt.is_proven_elsewhere = arrival.is_proven
        return not arrival.is_proven

    def _exchange_freely(self) -> None:
        if self._allowance.available:
            with self._allowance, suppress(UnavailableError):
                emigrants = self._search.emigrants()
                with self._attempts.batch(self._attempt.claim) as batch:
                    immigrants = batch.ring.exchange(emigrants)
                if immigrants:
                    self._search.welcome(immigrants)

    def _exchange_in_step(self) -> Arrival | None:
        needed, emigrants = self._attempt.needed_migration, self._search.emigrants()
        with suppress(UnavailableError):
            with self._attempts.batch(self._attempt.claim) as batch:
                ring = batch.ring
                ring.send(self._attempt.own_generation, emigrants)
                arrival = ring.arrival(needed) if needed > 0 else Arrival(None)
                if arrival is None and (ring.needs_this_worker or self._waited > PATIENCE_SECONDS):
                    self.awaited = needed
            return arrival
        return None

    def _pause(self) -> None:
        if self.awaited is None:
            seconds = min(max(_SHORTEST_PAUSE, self._waited / 2), _LONGEST_PAUSE)
            sleep(seconds)
            self._waited += seconds
