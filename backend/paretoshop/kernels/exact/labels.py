"""Labels: the beginnings of schedules, one row of integers each, and when one makes another idle.

A schedule is built in the order of its `Order`: line by line, and each line from its start.
"""

from paretoshop.kernels.arrays import Ints, IntTable
from paretoshop.kernels.decorators import inner
from paretoshop.kernels.shop import NEGATED, NO_JOB, OF_SETUP, Shop, changeover, combine, full_term

# Columns. From `VALUES` on come a value per objective, the time when each stage is free, and the
# order so far, a byte per entry.
KEY = 0  # the set of jobs placed, a bit each, above the last job's family
LINE = 1
LAST = 2  # job on the line
RISK = 3  # no job that may still join the line can be earlier than this
VALUES = 4

FAMILY_BITS = 6
ENTRIES_PER_COLUMN = 8


@inner
def append_job(shop: Shop, label: Ints, job: int) -> None:
    processing, release, family, setup, rule = shop[:5]
    line, free = label[LINE], VALUES + len(rule)
    ready = release[job]
    setup_time = time = 0
    for stage in range(processing.shape[2]):
        if len(setup):
            time = changeover(setup, family, line + stage, label[LAST], job)
            setup_time += time
        ready = max(ready, label[free + stage] + time) + processing[line, job, stage]
        label[free + stage] = ready
    for k in range(len(rule)):
        own = full_term(shop, k, job, ready, setup_time)
        label[VALUES + k] = combine(rule[k], label[VALUES + k], own)
    label[LAST] = job


@inner
def end_line(label: Ints, objectives: int) -> None:
    """Go on to the next of several lines, which have one stage each."""
    label[LINE] += 1
    label[LAST] = NO_JOB
    label[VALUES + objectives] = 0


@inner
def dominates(rule: Ints, stages: int, labels: IntTable, one: int, other: int) -> bool:
    """Whether `one` does at least as well as `other`, which has the same key, however they go on.

    Being free sooner helps a regular objective, but may make a later job earlier. That is harmless
    only if no such job can be earlier than the earliest that `other` has anyway.
    """
    worse = False
    for column in range(VALUES, VALUES + len(rule)):
        worse |= labels[one, column] > labels[other, column]
    if worse:
        return False
    sooner_harms = later_harms = False
    for k in range(len(rule)):
        if rule[k] & NEGATED:
            sooner_harms |= labels[one, RISK] > labels[other, VALUES + k]
        elif not rule[k] & OF_SETUP:
            later_harms = True
    for column in range(VALUES + len(rule), VALUES + len(rule) + stages):
        delay = labels[one, column] - labels[other, column]
        if (delay > 0 and later_harms) or (delay < 0 and sooner_harms):
            return False
    return True
