from unittest.mock import Mock

from paretoshop.runs.dispatcher import Reaper


def reapings(*sweeps):
    store = Mock()
    reaper, reaped_at = Reaper(store, lease_seconds=4), []
    store.leases.reap = lambda: reaped_at.append(now) or []
    for now in sweeps:
        reaper.sweep(now)
    return reaped_at


def test_after_a_gap_in_its_watch_the_reaper_lets_workers_renew():
    assert reapings(100, 101, 102, 103, 500, 501, 502) == [102, 103, 502]


def test_it_reaps_even_if_every_sweep_is_late():
    assert reapings(*range(100, 125, 3)) == [109, 121]
