"""Step 2 of the vector evaluated approach (section 4.1) and of the weighted criteria one (4.2)."""

import numpy as np

from paretoshop.algorithms.genetic.neppalli.measures import selection_chances
from paretoshop.algorithms.genetic.neppalli.parameters import VeaParameters, WcaParameters
from paretoshop.algorithms.genetic.neppalli.procedure import BasicProcedure
from paretoshop.kernels.arrays import Floats


class Vea(BasicProcedure[VeaParameters]):
    name = "vea"
    label = "Vector evaluated GA"
    description = "Mates the best schedules for each objective (Neppalli, Chen and Gupta 1996)."
    Params = VeaParameters

    def chances(self) -> Floats:
        size, objectives = self.values.shape
        first, chances = self.params.first_share, np.zeros(size)
        for k, costs in enumerate(self.values.T):
            share = (1 - first) / (objectives - 1) if k else first
            if self.params.subpopulations == "drawn":  # as by Schaffer, whose method this adapts
                chances += share * selection_chances(costs, self.params)
                continue
            members = costs.argsort(kind="stable")[: max(1, round(share * size))]  # step 2(b)
            chances[members] += selection_chances(costs[members], self.params)  # 2(c) and 2(d)
        return chances


class Wca(BasicProcedure[WcaParameters]):
    name = "wca"
    label = "Weighted criteria GA"
    description = "Selects by a weighted sum of the objectives (Neppalli, Chen and Gupta 1996)."
    Params = WcaParameters

    def chances(self) -> Floats:
        """From w1·½n·Cmax + w2·F. Any maximum over the jobs gets the ½n, to match a sum."""
        problem = self.problem
        factors = np.array(
            [problem.jobs / 2 if o.takes_maximum else 1.0 for o in problem.objectives]
        )
        factors[0] *= self.params.first_weight
        factors[1:] *= self.params.other_weight
        costs = (self.values * (factors * np.array(problem.units, np.float64))).sum(axis=1)
        return selection_chances(costs, self.params)
