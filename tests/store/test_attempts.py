from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial

import pytest
from sqlalchemy import func, select

from paretoshop.model.result import Point
from paretoshop.store import queue
from paretoshop.store.lifecycle import MAX_LOSSES
from paretoshop.store.records import (
    BaselineRecord,
    Checkpoint,
    ClaimLostError,
    FrontChanges,
    Progress,
)
from paretoshop.store.tables import CheckpointRow, MigrantsRow, Table
from tests.support.runs import claim, flow_shop

PROGRESS = Progress(
    generation=3, evaluations=2**40, seconds=0.1, progress=0.5, proven_optimal=False
)
FIFO = BaselineRecord("fifo", "File order", [3, 4], [["A"]])
EXPIRED = -1  # seconds of lease


def finding(*values):
    points = [Point(id=n, values=each, sequences=[["A"]]) for n, each in enumerate(values)]
    return FrontChanges(found={point.id: (point, 0) for point in points})


def rows_in(store, table):
    with store.database.reading() as session:
        return session.scalar(select(func.count()).select_from(table))


@pytest.fixture
def add(store):
    return partial(store.queue.add, store.instances.add(flow_shop()).id, {})


def test_each_island_goes_to_one_of_many_workers(store, add):
    run = add(islands=3)
    with ThreadPoolExecutor(8) as threads:
        claims = list(threads.map(claim, [store] * 8))
    assert sorted(each[:3] for each in claims if each) == [(run.id, n, 1) for n in range(3)]


def test_runs_in_the_background_come_last_and_do_not_fill_the_queue(store, add, monkeypatch):
    monkeypatch.setattr(queue, "MAX_QUEUED_RUNS", 2)
    early, first, second, late = (add(background=each) for each in (True, False, False, True))
    order = [run.id for run in (first, second, early, late)]
    assert list(map(store.queue.ahead_of, order)) == [0, 1, 2, 3]
    assert [claim(store).run_id for _ in order] == order


def test_values_are_kept_exactly_and_sorted_as_numbers(store, add):
    run = add()
    values = [[9, 2**80 + 1], [10, 0.1 + 0.2], [2**63, 1e-300]]
    with store.attempts.batch(claim(store)) as batch:
        batch.advance(PROGRESS)
        batch.change_front(finding(*reversed(values)))
    record, front = store.fronts.current(run.id)
    assert repr([point.values for point in front]) == repr(values)
    assert (record.front_size, record.evaluations, record.seconds) == (3, 2**40, 0.1)


def test_only_an_expired_lease_is_reaped(store, add):
    lost, _, _ = add(), add(), add()
    _, renewed, _ = claim(store, EXPIRED), claim(store, EXPIRED), claim(store)
    store.leases.renew("alive", renewed, 600)
    store.leases.renew("dead", None, EXPIRED)
    assert store.leases.workers_alive() == 1
    assert store.leases.reap() == [lost.id]


def test_an_overtaken_attempt_can_change_nothing(store, add):
    run = add()
    stale = claim(store, EXPIRED)
    store.leases.reap()
    assert claim(store, EXPIRED).attempt == 2
    with pytest.raises(ClaimLostError), store.attempts.batch(stale):
        pass
    with pytest.raises(ClaimLostError):
        store.attempts.check_in(stale)
    store.leases.renew("worker", stale, 600)
    assert store.leases.reap() == [run.id]


def test_a_run_that_keeps_losing_its_worker_fails_with_all_its_islands(store, add):
    run = add(islands=2)
    for _ in range(MAX_LOSSES):
        assert claim(store).island == 0
        store.leases.revoke("worker")
    failed = store.runs.get(run.id)
    assert (failed.status, claim(store)) == ("failed", None)
    assert "worker died" in failed.error


@pytest.mark.parametrize(
    ("write", "status"),
    [
        (lambda batch, turn: batch.advance(replace(PROGRESS, evaluations=1 + turn)), "queued"),
        (lambda batch, _: batch.save(Checkpoint(b"state", PROGRESS)), "queued"),
        (lambda batch, _: batch.advance(PROGRESS), "failed"),
    ],
    ids=["further", "checkpoint", "no further"],
)
def test_only_losses_without_progress_between_them_fail_a_run(store, add, write, status):
    run = add()
    for turn in range(MAX_LOSSES):
        with store.attempts.batch(claim(store)) as batch:
            write(batch, turn)
        store.leases.revoke("worker")
    assert store.runs.get(run.id).status == status


def test_a_claim_that_a_live_worker_has_let_go_does_not_count_against_a_run(store, add):
    run = add()
    store.leases.renew("worker", None, 600)
    for _ in range(MAX_LOSSES):
        claim(store, EXPIRED)
        assert store.leases.reap() == [run.id]
    assert store.runs.get(run.id).status == "queued"


def test_restarts_never_count_against_a_run(store, add):
    run = add()
    for _ in range(MAX_LOSSES + 1):
        assert claim(store)
        store.leases.revoke_all()
    assert store.runs.get(run.id).status == "queued"


def test_a_cancelled_queued_run_cannot_be_claimed(store, add):
    assert store.runs.cancel(add().id).status == "cancelled"
    assert claim(store) is None


def test_a_cancellation_reaches_the_worker_and_outlives_it(store, add):
    run = add(islands=2)
    held = claim(store)
    assert not store.attempts.check_in(held)
    assert store.runs.cancel(run.id).status == "running"
    assert store.attempts.check_in(held)
    assert claim(store) is None
    store.leases.revoke("worker")
    cancelled = store.runs.get(run.id)
    assert cancelled.status == "cancelled"
    assert cancelled.created_at <= cancelled.started_at <= cancelled.ended_at


def test_migrants_go_round_the_running_islands_one_parcel_at_a_time(store, add):
    def exchange(island, parcel):
        with store.attempts.batch(claims[island]) as batch:
            return batch.ring.exchange(parcel)

    add(islands=4)
    claims = [claim(store) for _ in range(3)]
    assert [exchange(0, b"first"), exchange(0, b"too soon")] == [None, None]
    assert [exchange(1, b"on"), exchange(1, b"too soon")] == [b"first", None]
    assert exchange(2, b"round") == b"on"
    assert exchange(0, b"second") == b"round"
    assert exchange(1, b"") == b"second"


@pytest.mark.parametrize("ending", ["delete", "prove"])
def test_an_ended_or_deleted_run_leaves_nothing_needless(store, add, ending):
    run = add(islands=2)
    first, second = claim(store), claim(store)
    with store.attempts.batch(first) as batch:
        batch.change_front(finding([1, 2]))
        batch.add_baselines([FIFO])
        batch.save(Checkpoint(b"state", PROGRESS))
        batch.ring.exchange(b"migrants")
    assert store.fronts.baselines(run.id)[1] == [FIFO]
    if ending == "delete":
        store.instances.delete(run.instance_id)
    else:
        with store.attempts.batch(first) as batch:
            batch.advance(replace(PROGRESS, proven_optimal=True))
            batch.end("finished")
        assert store.runs.get(run.id).status == "finished"
    tables = Table.metadata.sorted_tables if ending == "delete" else (CheckpointRow, MigrantsRow)
    assert not any(rows_in(store, table) for table in tables)
    with pytest.raises(ClaimLostError):
        store.attempts.check_in(second)
