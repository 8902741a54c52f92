"""Chromosomes that give each job a machine (Cochran, Horng and Fowler 2003, section 3.1)."""

from typing import Annotated

import numpy as np
from numba import types
from numpy.typing import NDArray

from paretoshop.kernels.archive import copy_order
from paretoshop.kernels.arrays import Floats, Ints, Order, Orders
from paretoshop.kernels.decorators import inner, kernel
from paretoshop.kernels.genetic.selection import roulette
from paretoshop.kernels.random import Random, below, uniform
from paretoshop.kernels.shop import NO_JOB, Shop, changeover

Assignments = Annotated[NDArray[np.int16], types.int16[:, ::1]]  # [member, job]: a machine, from 0


@kernel
def select(random: Random, strings: Assignments, scores: Floats) -> Assignments:
    """As many parents as members, in proportion to the squared distance from the worst score."""
    worst, fitness = scores[0], np.empty(len(scores), np.float64)
    for score in scores:
        worst = max(worst, score)
    for member in range(len(scores)):
        fitness[member] = (worst - scores[member]) ** 2
    parents = np.empty_like(strings)
    for place, member in enumerate(roulette(random, fitness, len(scores))):
        copy_order(strings[member], parents[place])
    return parents


@kernel
def cross_pairs(random: Random, strings: Assignments, rate: float) -> None:
    """One-point crossover, in place: with chance `rate`, rows 0 and 1 trade tails, and so on."""
    count, jobs = strings.shape
    for pair in range(count // 2):
        if uniform(random) < rate:
            one, other = 2 * pair, 2 * pair + 1
            for job in range(1 + below(random, jobs - 1), jobs):
                strings[one, job], strings[other, job] = strings[other, job], strings[one, job]


@kernel
def reassign(random: Random, strings: Assignments, machines: int, rate: float) -> None:
    """Mutation, in place: with chance `rate`, each job moves to a different machine."""
    count, jobs = strings.shape
    for member in range(count):
        for job in range(jobs):
            if uniform(random) < rate:
                shift = 1 + below(random, machines - 1)
                strings[member, job] = (strings[member, job] + shift) % machines


@kernel
def decode(shop: Shop, arrivals: Order, strings: Assignments) -> Orders:
    """The schedules that sequence each machine's jobs by setup avoidance, in O(jobs) each.

    `arrivals` lists the jobs by release date.
    """
    lines, jobs, _ = shop.processing.shape
    orders = np.empty((len(strings), jobs + lines - 1), np.int16)
    queues = np.empty((lines, jobs), np.int16)
    lengths = np.empty(lines, np.int64)
    head, behind = np.empty(jobs, np.int64), np.empty(jobs, np.int64)
    for member in range(len(strings)):
        for line in range(lines):
            lengths[line] = 0
        for job in arrivals:
            line = strings[member, job]
            queues[line, lengths[line]] = job
            lengths[line] += 1
        start = 0
        for line in range(lines):
            if line:
                orders[member, start - 1] = jobs + line - 1
            _sequence(
                shop, line, queues[line, : lengths[line]], head, behind, orders[member, start:]
            )
            start += lengths[line] + 1
    return orders


@inner
def _sequence(shop: Shop, line: int, queue: Order, head: Ints, behind: Ints, order: Order) -> None:
    """Take the released job of the machine's family that came first, or else the first of all.

    Each family's jobs form a list that starts at `head[family]` and goes on at `behind[job]`.
    """
    processing, release, family, setup = shop[:4]
    for job in queue:
        head[family[job]] = NO_JOB
    for index in range(len(queue)):
        job = queue[len(queue) - 1 - index]
        behind[job], head[family[job]] = head[family[job]], job

    free = position = 0
    before = NO_JOB
    for oldest in queue:
        while head[family[oldest]] == oldest:  # until it has been taken
            job = NO_JOB if before == NO_JOB else head[family[before]]
            if job == NO_JOB or release[job] > max(free, release[oldest]):
                job = oldest
            if len(setup):
                free += changeover(setup, family, line, before, job)
            free = max(free, release[job]) + processing[line, job, 0]
            head[family[job]] = behind[job]
            order[position] = before = job
            position += 1
