"""Writes a search's front, progress and checkpoints to the database, at a bounded cost."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from time import monotonic

from paretoshop.model.result import Point
from paretoshop.runs.allowance import Allowance
from paretoshop.runs.attempt import Attempt
from paretoshop.runs.history import FrontLog, kept_generation
from paretoshop.store.batch import Batch
from paretoshop.store.records import Checkpoint, UnavailableError
from paretoshop.store.store import Store

BATCH_SECONDS = 0.2
CHECKPOINT_SECONDS = 1.0
_BATCHES_PER_CHECK_IN = 2  # a batch learns of a cancellation too, so most need none
_RESERVE_SECONDS = 0.03


class Recorder:
    """Follows one attempt. While the database is away, the search goes on unrecorded."""

    def __init__(self, store: Store, attempt: Attempt) -> None:
        self._attempts = store.attempts
        self._attempt = attempt
        self._search = attempt.search
        self._is_alone = attempt.run.islands == 1
        self._cancel_requested = False
        self._log: FrontLog | None = None
        self._stored_revision = 0  # of the front that the log continues
        self._seen_revision = -1  # of the search's front; no point up to this id is news
        self._next_batch = self._next_check_in = 0.0
        self._next_checkpoint = monotonic() + CHECKPOINT_SECONDS
        # Separate, so that a busy history or a large state cannot hold up the live front.
        self._for_history = Allowance(share=0.002, reserve=_RESERVE_SECONDS, clock=monotonic)
        self._for_batches = Allowance(share=0.015, reserve=_RESERVE_SECONDS, clock=monotonic)
        self._for_checkpoints = Allowance(share=0.004, reserve=_RESERVE_SECONDS, clock=monotonic)

    def is_cancelled(self) -> bool:
        """Asks the database only if no batch has lately."""
        if not self._cancel_requested and monotonic() >= self._next_check_in:
            with suppress(UnavailableError):
                self._cancel_requested = self._attempts.check_in(self._attempt.claim)
            self._next_check_in = monotonic() + _BATCHES_PER_CHECK_IN * BATCH_SECONDS
        return self._cancel_requested

    def after_step(self) -> None:
        """Record what is due and affordable. Most calls only read the clock."""
        now = monotonic()
        if now >= self._next_batch and self._for_batches.available:
            with self._for_batches, suppress(UnavailableError), self._writing():
                pass
            self._next_batch = monotonic() + BATCH_SECONDS
            self._next_check_in = monotonic() + _BATCHES_PER_CHECK_IN * BATCH_SECONDS
        elif self._search.revision != self._seen_revision and self._for_history.available:
            self._look()
        if now >= self._next_checkpoint and self._for_checkpoints.available:
            with self._for_checkpoints, suppress(UnavailableError):
                checkpoint = self._attempt.checkpoint()
                with self._attempts.batch(self._attempt.claim) as batch:
                    self._save(batch, checkpoint)
            self._next_checkpoint = monotonic() + CHECKPOINT_SECONDS

    def close(self, awaited: int | None = None) -> None:
        """Write the last front, whatever it costs, and end the island or hand it back.

        It is then not claimed again until the migrants of the `awaited` generation have come.
        """
        with self._writing() as batch:
            if self._attempt.done:
                if self._attempt.keeps_in_step:
                    batch.break_ties(self._search.front())
                batch.end("finished", in_step=self._attempt.keeps_in_step)
            elif batch.cancel_requested:
                batch.end("cancelled")
            else:
                self._save(batch, self._attempt.checkpoint())
                if awaited is None:
                    batch.hand_back()
                else:
                    batch.ring.wait_for(awaited)

    def _look(self) -> None:
        """Date new points to their generation. Islands share a front, so theirs await a batch."""
        generation = self._attempt.generation
        if self._log and self._is_alone and kept_generation(generation) == generation:
            with self._for_history:
                self._log.observe(self._attempt.progress(), self._take_news())

    def _save(self, batch: Batch, checkpoint: Checkpoint) -> None:
        batch.save(checkpoint)
        if self._attempt.keeps_in_step:
            batch.ring.discard_before(self._attempt.needed_migration)

    @contextmanager
    def _writing(self) -> Iterator[Batch]:
        """A batch that has brought the front and the progress up to date."""
        news = self._take_news()
        try:
            with self._attempts.batch(self._attempt.claim) as batch:
                if self._log is None or batch.front_revision != self._stored_revision:
                    self._log = FrontLog(batch.front(), self._search.options.lexicographic)
                self._log.observe(batch.advance(self._attempt.progress()), news)
                batch.change_front(self._log.take_changes())
                self._stored_revision = batch.front_revision
                self._cancel_requested = batch.cancel_requested
                yield batch
        except UnavailableError:
            # It may or may not be written. The next batch compares the two fronts afresh.
            self._log, self._seen_revision = None, -1
            raise

    def _take_news(self) -> list[Point]:
        seen, self._seen_revision = self._seen_revision, self._search.revision
        if seen == self._seen_revision:
            return []
        return [point for point in self._search.front() if point.id > seen]
