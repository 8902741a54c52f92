"""How varied a population of orders is (Grefenstette 1987)."""

import numpy as np

from paretoshop.kernels.arrays import Orders
from paretoshop.kernels.decorators import kernel


@kernel
def adjacency_entropy(population: Orders) -> float:
    """How varied the jobs' neighbours are: near 1 if any is as likely, and least among clones.

    Takes O(members × length) time and memory.
    """
    size, length = population.shape
    if length < 2:
        return 0.0
    neighbours = np.empty((length, 2 * size), np.uint16)  # `length` stands for none
    for member in range(size):
        before = length
        for position in range(length):
            job = np.uint16(population[member, position])
            after = population[member, position + 1] if position + 1 < length else length
            neighbours[job, 2 * member], neighbours[job, 2 * member + 1] = before, after
            before = int(job)

    terms = np.zeros(size + 1, np.float64)  # by the number of members in which two jobs meet
    for count in range(1, size + 1):
        terms[count] = -count / (2 * size) * np.log(count / (2 * size))
    meetings, entropy = np.zeros(length + 1, np.uint32), 0.0
    for own in neighbours:
        for other in own:
            meetings[other] += 1
        meetings[length] = 0
        for other in own:
            entropy += terms[meetings[other]]
            meetings[other] = 0
    return float(entropy / (length * np.log(length)))
