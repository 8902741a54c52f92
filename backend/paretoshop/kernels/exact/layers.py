"""From one layer of labels to the next, whose orders are one entry longer.

A layer is sorted by the set of jobs placed. Adding one job to every label that lacks it keeps that
order, so the next layer is a merge of one stream per move. Labels with the same key thus arrive
together, and are compared while they are in the cache, with no hash table.
"""

from typing import NamedTuple

from paretoshop.kernels.archive import VALUES as MEMBER_VALUES
from paretoshop.kernels.arrays import Ints, IntTable
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.exact.bounds import Relaxation, bound_label, survey
from paretoshop.kernels.exact.labels import (
    ENTRIES_PER_COLUMN,
    FAMILY_BITS,
    KEY,
    LAST,
    LINE,
    VALUES,
    append_job,
    dominates,
    end_line,
)
from paretoshop.kernels.shop import Shop

NO_KEY = 2**62
# Entries of `tally`.
CHILDREN, WORK = range(2)


class Layer(NamedTuple):
    labels: IntTable
    cursors: Ints  # [move]: the next label to try it on; a move per job, then one to end the line
    depth: int  # entries in each order


class Pruning(NamedTuple):
    lexicographic: bool
    identical_lines: bool
    rivals: int  # how many of the latest labels with its key a newcomer is compared with


@kernel
def extend(
    shop: Shop,
    relaxation: Relaxation,
    pruning: Pruning,
    members: IntTable,
    layer: Layer,
    children: IntTable,
    tally: Ints,
    effort: int,
) -> bool:
    """Add to `children` until they are full or the work reaches `effort`. True if `layer` is done.

    A child is dropped if another dominates it, or if one of the front's `members` meets its bound.
    """
    labels, cursors, depth = layer
    jobs, stages, objectives = len(shop.release), shop.processing.shape[2], len(shop.rule)
    path = VALUES + objectives + stages + depth // ENTRIES_PER_COLUMN
    while tally[CHILDREN] < len(children) and tally[WORK] < effort:
        move, key = 0, NO_KEY
        for candidate in range(len(cursors)):
            candidate_key = _next_key(shop, pruning.identical_lines, labels, cursors, candidate)
            if candidate_key < key:
                move, key = candidate, candidate_key
        if key == NO_KEY:
            return True

        placed, count = key >> FAMILY_BITS, -1
        parent_set = labels[cursors[move], KEY] >> FAMILY_BITS
        while (
            cursors[move] < len(labels)
            and labels[cursors[move], KEY] >> FAMILY_BITS == parent_set
            and tally[CHILDREN] < len(children)
            and tally[WORK] < effort
        ):
            child = children[tally[CHILDREN]]
            _copy(labels, cursors[move], children, tally[CHILDREN])
            cursors[move] += 1
            entry = move if move < jobs else jobs + child[LINE]
            child[KEY] = key
            child[path] |= entry << 8 * (depth % ENTRIES_PER_COLUMN)
            if move < jobs:
                append_job(shop, child, move)
            else:
                end_line(child, objectives)
            if count < 0:
                count = survey(shop, relaxation, placed, child[LINE], child[LAST])
                tally[WORK] += 10 * jobs + 3 * min(len(shop.setup), 1) * count * count * stages
            bound_label(shop, relaxation, child, placed, count)
            queues = objectives * len(relaxation.bottlenecks)
            tally[WORK] += 100 + 6 * (count + 2) * (stages + objectives) + 5 * jobs * queues
            if not _is_met(members, relaxation.bound, pruning.lexicographic, tally):
                _admit(shop.rule, stages if count else 0, pruning.rivals, children, tally)
    return False


@inner
def _next_key(shop: Shop, identical_lines: bool, labels: IntTable, cursors: Ints, move: int) -> int:
    """Move a cursor on to a label that allows its move, and return the key of their child."""
    jobs = len(shop.release)
    while cursors[move] < len(labels):
        placed, line = labels[cursors[move], KEY] >> FAMILY_BITS, labels[cursors[move], LINE]
        if move < jobs:
            if not placed >> move & 1:
                return int((placed | 1 << move) << FAMILY_BITS | shop.family[move] + 1)
        elif line < len(shop.processing) - 1 and placed != (1 << jobs) - 1:
            # Identical lines can be numbered by their lowest jobs: job i is on one of lines 0 to i.
            required = (2 << line) - 1 if identical_lines else 0
            if placed & required == required:
                return int(placed << FAMILY_BITS)
        cursors[move] += 1
    return NO_KEY


@inner
def _is_met(members: IntTable, bound: Ints, lexicographic: bool, tally: Ints) -> bool:
    """Whether a member of the sorted front is at least as good as `bound`."""
    if lexicographic and len(members):
        for k in range(len(bound)):
            if members[0, MEMBER_VALUES + k] != bound[k]:
                return bool(members[0, MEMBER_VALUES + k] < bound[k])
        return True
    low, high = 0, len(members)
    while low < high:
        middle = (low + high) // 2
        if members[middle, MEMBER_VALUES] <= bound[0]:
            low = middle + 1
        else:
            high = middle
    # With two objectives, the nearest member meets it if any does.
    for member in range(low - 1, max(low - 2, -1) if len(bound) <= 2 else -1, -1):
        worse = False
        for k in range(1, len(bound)):
            worse |= members[member, MEMBER_VALUES + k] > bound[k]
        tally[WORK] += 6
        if not worse:
            return True
    return False


@inner
def _admit(rule: Ints, stages: int, rivals: int, children: IntTable, tally: Ints) -> None:
    """Keep the label after the last child unless one dominates it; drop those that it does."""
    newcomer = end = tally[CHILDREN]
    for rival in range(newcomer - 1, max(newcomer - 1 - rivals, -1), -1):
        if children[rival, KEY] != children[newcomer, KEY]:
            break
        tally[WORK] += 20
        if dominates(rule, stages, children, rival, newcomer):
            tally[CHILDREN] = end
            return
        if dominates(rule, stages, children, newcomer, rival):
            end -= 1
            _copy(children, end, children, rival)
    _copy(children, newcomer, children, end)
    tally[CHILDREN] = end + 1


@inner
def _copy(source: IntTable, row: int, target: IntTable, target_row: int) -> None:
    for column in range(source.shape[1]):
        target[target_row, column] = source[row, column]
