import pytest

from paretoshop.runs.allowance import Allowance


@pytest.mark.parametrize("cost", [0.0001, 0.01, 0.5])
def test_a_greedy_chore_gets_its_share_and_no_more_after_idling(cost):
    now = 0.0
    allowance = Allowance(share=0.02, reserve=0.04, clock=lambda: now)
    now, spent = 1000.0, 0.0
    while now < 1100:
        now += 0.001
        if allowance.available:
            with allowance:
                now += cost
            spent += cost
    assert 2 <= spent <= 2 + 0.04 + cost + 1e-6


def test_a_stall_does_not_put_a_quick_chore_off():
    now = 0.0
    allowance = Allowance(share=0.02, reserve=0.04, clock=lambda: now)
    for cost in [0.001, 5, 5, 0.001, 5, 0.001]:
        assert allowance.available
        with allowance:
            now += cost
        now += 0.1


@pytest.mark.parametrize("costs", [(30, 0.05, 0.05), (0.05, 0.05, 30), (0.05, 0.05, 0.05, 30, 30)])
def test_a_stall_among_slow_turns_counts_as_one_of_them(costs):
    now = 0.0
    allowance = Allowance(share=0.02, reserve=0.04, clock=lambda: now)
    for cost in costs:
        with allowance:
            now += cost
    now += len(costs) * 0.05 / 0.02
    assert allowance.available
