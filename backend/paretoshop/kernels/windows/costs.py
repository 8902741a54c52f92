"""A schedule's cost as a sum over its jobs and lines, so that a part of it can be priced alone."""

from typing import NamedTuple

from paretoshop.kernels.arrays import Floats, FloatTable
from paretoshop.kernels.decorators import inner


class Costs(NamedTuple):
    """A job that ends at C costs, for each hinge,

        rate · min(cap, max(0, offset + sign·C))

    and `per_setup` for its changeover. A line that ends at E costs

        per_end·E + per_overrun·max(0, E − end_limit)
    """

    offset: FloatTable  # [hinge, job]
    rate: FloatTable  # [hinge, job]
    sign: Floats  # [hinge]
    cap: Floats  # [hinge]
    per_setup: float
    per_end: float
    per_overrun: float
    end_limit: float


@inner
def job_cost(costs: Costs, job: int, end: int) -> tuple[float, float]:
    """What `job` costs if it ends at `end`, and the slope of that cost."""
    cost = slope = 0.0
    for hinge in range(len(costs.sign)):
        beyond = costs.offset[hinge, job] + costs.sign[hinge] * end
        rate = costs.rate[hinge, job]
        cost += rate * min(costs.cap[hinge], max(0.0, beyond))
        slope += rate * costs.sign[hinge] * ((beyond > 0) & (beyond < costs.cap[hinge]))
    return cost, slope
