from contextlib import contextmanager
from itertools import count
from types import SimpleNamespace

import pytest

from paretoshop.algorithms.options import SolveOptions, settle
from paretoshop.runs import recorder
from paretoshop.runs.attempt import Attempt
from tests.support.runs import claim, flow_shop


@pytest.mark.parametrize("write_seconds", [0.005, 0.025])
def test_recording_takes_under_four_percent_of_ten_seconds(store, monkeypatch, write_seconds):
    """On a clock of the test's own, with a front that changes at every step."""
    instance = flow_shop()
    options = settle(instance, SolveOptions(time_limit=600)).model_dump(mode="json")
    store.queue.add(store.instances.add(instance).id, options)
    attempt = Attempt(store, claim(store))
    attempt.search.step()
    clock, revisions = SimpleNamespace(now=1000.0, writes=0), count(attempt.search.revision)
    write, points = store.attempts.batch, attempt.search.front()

    @contextmanager
    def slow_write(held):
        clock.now, clock.writes = clock.now + write_seconds, clock.writes + 1
        with write(held) as batch:
            yield batch

    def slow_front():
        clock.now += 0.001
        return points

    monkeypatch.setattr(recorder, "monotonic", lambda: clock.now)
    monkeypatch.setattr(store.attempts, "batch", slow_write)
    monkeypatch.setattr(attempt.search, "front", slow_front)
    monkeypatch.setattr(type(attempt.search), "revision", property(lambda _: next(revisions)))
    recording = recorder.Recorder(store, attempt)
    for _ in range(1000):
        clock.now += 0.01
        recording.after_step()

    assert clock.now - 1000 < 10 / (1 - 0.04)
    assert clock.writes * write_seconds > 0.15  # and does not get there by writing nothing
