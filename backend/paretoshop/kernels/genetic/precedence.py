"""The precedence repair of Kurz and Canterbury (2005, section 4.1.1), for one machine."""

import numpy as np

from paretoshop.kernels.arrays import FloatTable, Ints, Order, Orders
from paretoshop.kernels.decorators import inner, kernel

_LANES = 64  # members are repaired side by side, in whole vectors


def repair_precedence(processing: Ints, slack: Ints, orders: Orders, keys: FloatTable) -> None:
    """Interchange two jobs, and their keys, wherever the later is shorter and has no more slack.

    The relation is transitive, so one pass over the pairs leaves none. Takes O(jobs²) time a row.
    """
    # Ranks fit in 16 bits. Equal slacks rank by time, so that a slack's rank also names its job.
    by_slack = np.lexsort((processing, slack)).astype(np.int16)
    time_ranks = np.sort(processing).searchsorted(processing).astype(np.int16)
    _repair(time_ranks, by_slack.argsort().astype(np.int16), by_slack, orders, keys)


@kernel
def _repair(
    time_ranks: Order, slack_ranks: Order, by_slack: Order, orders: Orders, keys: FloatTable
) -> None:
    members, jobs = orders.shape
    width = -(-members // _LANES) * _LANES
    times, slacks = np.zeros((jobs, width), np.int16), np.zeros((jobs, width), np.int16)
    for member in range(members):
        for position in range(jobs):
            job = np.uint16(orders[member, position])
            times[position, member], slacks[position, member] = time_ranks[job], slack_ranks[job]

    for early in range(jobs):
        for late in range(early + 1, jobs):
            _interchange(times[early], slacks[early], times[late], slacks[late])

    # Jobs take each other's keys, so every position keeps the key that it had.
    key_at = np.empty(jobs, np.float64)
    for member in range(members):
        for position in range(jobs):
            key_at[position] = keys[member, np.uint16(orders[member, position])]
        for position in range(jobs):
            orders[member, position] = by_slack[np.uint16(slacks[position, member])]
            keys[member, np.uint16(orders[member, position])] = key_at[position]


@inner
def _interchange(times: Order, slacks: Order, later_times: Order, later_slacks: Order) -> None:
    """One pair of positions, in every member. Without a branch, so that the loop is vectorised."""
    for member in range(len(times)):
        time, slack = times[member], slacks[member]
        later_time, later_slack = later_times[member], later_slacks[member]
        mask = -np.int16((later_time < time) & (later_slack < slack))
        time_change, slack_change = (time ^ later_time) & mask, (slack ^ later_slack) & mask
        times[member], later_times[member] = time ^ time_change, later_time ^ time_change
        slacks[member], later_slacks[member] = slack ^ slack_change, later_slack ^ slack_change
