"""Dispatching: whenever a machine is free, it takes the most urgent operation in its queue."""

from typing import NamedTuple

import numpy as np

from paretoshop.kernels.arrays import Floats, FloatTable, Ints, IntTable
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.job_shop.clocks import NEVER, work_through
from paretoshop.kernels.job_shop.plant import (
    COLUMN,
    FREE,
    JOB,
    MACHINE,
    OPERATION,
    SET_UP_ROW,
    TIME,
    Lineup,
    Plant,
)
from paretoshop.kernels.job_shop.timing import Floor, held_back, open_floor, work_off

# As `per_idle`: a machine never waits for an operation while another is there.
NO_DELAY = 1e100

_FIRST, _STOP, _NEXT_DECISION = range(3)  # columns of a queue's `ends`
_OPTION, _ARRIVAL, _COLUMN = range(3)  # of its `entries`
_PRIORITY, _DEADLINE = range(2)  # of its `ranks`


class Rule(NamedTuple):
    """A dispatching rule. At time t, an operation's urgency is

        priority − per_slack·max(0, deadline − t) − per_setup·changeover
                 − per_arrival·arrival − per_idle·max(0, arrival − t)
                 − hopeless, if t is past the deadline

    This is the logarithm of the ATCS index (Lee, Bhaskaran and Pinedo 1997), of which the simple
    rules are special cases. The most urgent operation then goes to the machine with the least

        end + thrift·time + tidiness·changeover
    """

    priority: Floats  # [operation]
    deadline: Floats  # [operation]
    per_slack: float = 0.0
    per_setup: float = 0.0
    per_arrival: float = 0.0
    per_idle: float = NO_DELAY
    hopeless: float = 0.0
    thrift: float = 0.0
    tidiness: float = 0.0


class _Queues(NamedTuple):
    """An operation waits in the queue of every machine that can do it. All lie in one table."""

    ends: IntTable  # [machine]
    entries: IntTable
    ranks: FloatTable
    entry_of: Ints  # [option]


@kernel
def dispatch(plant: Plant, floor: Floor, rule: Rule, lineup: Lineup) -> int:
    """Write the rule's `lineup`. Returns the work done, which grows with the queues' lengths."""
    options, machines = plant.options, len(floor.machines)
    queues = _Queues(
        np.empty((machines, 3), np.int64),
        np.empty((len(options), 3), np.int64),
        np.empty((len(options), 2), np.float64),
        np.empty(len(options), np.int64),
    )
    awaited, starts = np.empty(len(plant.awaited), np.int64), np.empty(len(lineup), np.int64)
    _make_room(plant, queues.ends)
    open_floor(plant, floor)
    for job in range(len(awaited)):
        awaited[job] = plant.awaited[job]
        if not awaited[job]:
            _enqueue(plant, floor, rule, queues, plant.first_operation[job])

    work = listed = 0
    while listed < len(lineup):
        machine = 0
        for other in range(machines):
            if queues.ends[other, _NEXT_DECISION] < queues.ends[machine, _NEXT_DECISION]:
                machine = other
        work += 20 + machines // 2 + queues.ends[machine, _STOP] - queues.ends[machine, _FIRST]
        urgent = _most_urgent(plant, floor, rule, queues, machine)
        if urgent < 0:
            continue
        operation, job = options[urgent, OPERATION], options[urgent, JOB]
        lineup[listed] = _best_machine(plant, floor, rule, operation)
        work_off(plant, floor, lineup, listed, listed + 1, starts)
        listed += 1
        _dequeue(plant, floor, queues, operation)
        if operation + 1 < plant.first_operation[job + 1]:
            _enqueue(plant, floor, rule, queues, operation + 1)
            continue
        for follower in plant.followers[plant.first_follower[job] : plant.first_follower[job + 1]]:
            awaited[follower] -= 1
            if not awaited[follower]:
                _enqueue(plant, floor, rule, queues, plant.first_operation[follower])
    return work


@inner
def _make_room(plant: Plant, ends: IntTable) -> None:
    """Empty queues, each with room for all that its machine can do."""
    for machine in range(len(ends)):
        ends[machine, _STOP], ends[machine, _NEXT_DECISION] = 0, NEVER
    for option in range(len(plant.options)):
        ends[plant.options[option, MACHINE], _STOP] += 1
    taken = 0
    for machine in range(len(ends)):
        room = ends[machine, _STOP]
        ends[machine, _FIRST] = ends[machine, _STOP] = taken
        taken += room


@inner
def _enqueue(plant: Plant, floor: Floor, rule: Rule, queues: _Queues, operation: int) -> None:
    ends, entries, ranks = queues.ends, queues.entries, queues.ranks
    for option in range(plant.first_option[operation], plant.first_option[operation + 1]):
        machine = plant.options[option, MACHINE]
        arrival = held_back(plant, option, floor.ready[plant.options[option, JOB]])
        queues.entry_of[option] = entry = ends[machine, _STOP]
        ends[machine, _STOP] += 1
        entries[entry, _OPTION], entries[entry, _ARRIVAL] = option, arrival
        entries[entry, _COLUMN] = plant.options[option, COLUMN]
        ranks[entry, _PRIORITY] = rule.priority[operation] - rule.per_arrival * arrival
        ranks[entry, _DEADLINE] = rule.deadline[operation]
        can_start = max(arrival, floor.machines[machine, FREE])
        ends[machine, _NEXT_DECISION] = min(ends[machine, _NEXT_DECISION], can_start)


@inner
def _dequeue(plant: Plant, floor: Floor, queues: _Queues, operation: int) -> None:
    ends, entries, ranks = queues.ends, queues.entries, queues.ranks
    for option in range(plant.first_option[operation], plant.first_option[operation + 1]):
        machine, entry = plant.options[option, MACHINE], queues.entry_of[option]
        ends[machine, _STOP] = last = ends[machine, _STOP] - 1
        for column in range(entries.shape[1]):
            entries[entry, column] = entries[last, column]
        for column in range(ranks.shape[1]):
            ranks[entry, column] = ranks[last, column]
        queues.entry_of[entries[entry, _OPTION]] = entry
        ends[machine, _NEXT_DECISION] = max(
            ends[machine, _NEXT_DECISION], floor.machines[machine, FREE]
        )


@inner
def _most_urgent(plant: Plant, floor: Floor, rule: Rule, queues: _Queues, machine: int) -> int:
    """An option; or -1 if the machine is down or has nothing yet, and its decision is put off."""
    ends, entries, ranks = queues.ends, queues.entries, queues.ranks
    now, row = ends[machine, _NEXT_DECISION], floor.machines[machine, SET_UP_ROW]
    best, highest, first_arrival = -1, -np.inf, NEVER
    for entry in range(np.uint32(ends[machine, _FIRST]), np.uint32(ends[machine, _STOP])):
        arrival, setup = entries[entry, _ARRIVAL], plant.setup[row + entries[entry, _COLUMN]]
        urgency = ranks[entry, _PRIORITY] - rule.per_setup * setup
        urgency -= rule.per_slack * max(0.0, ranks[entry, _DEADLINE] - now)
        urgency -= rule.per_idle * max(0, arrival - now)
        urgency -= rule.hopeless * (ranks[entry, _DEADLINE] < now + setup)
        first_arrival = min(first_arrival, arrival)
        if urgency >= highest and (urgency > highest or entries[entry, _OPTION] < best):
            best, highest = entries[entry, _OPTION], urgency
    if first_arrival < NEVER:
        first_arrival, _, _ = work_through(plant.clocks, machine, now, 0, first_arrival, 0)
    ends[machine, _NEXT_DECISION] = first_arrival
    return best if first_arrival == now else -1


@inner
def _best_machine(plant: Plant, floor: Floor, rule: Rule, operation: int) -> int:
    options, machines = plant.options, floor.machines
    best, least = plant.first_option[operation], np.inf
    for option in range(best, plant.first_option[operation + 1]):
        machine, time = options[option, MACHINE], options[option, TIME]
        setup = plant.setup[machines[machine, SET_UP_ROW] + options[option, COLUMN]]
        free = machines[machine, FREE]
        ready = held_back(plant, option, floor.ready[options[option, JOB]])
        _, end, _ = work_through(plant.clocks, machine, free, setup, ready, time)
        cost = end + rule.thrift * time + rule.tidiness * setup
        if cost < least:
            best, least = option, cost
    return int(best)
