"""The variants that the paper compares. The defaults are those of its section 4.3."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from paretoshop.algorithms.algorithm import Parameters
from paretoshop.algorithms.genetic.base import (
    CrossoverRate,
    MutationRate,
    PopulationSize,
    Probability,
)

SeededShare = Annotated[
    Probability,
    Field(
        title="Seeded share",
        description="Of the first population, mutants of the start. At 0, the start alone.",
    ),
]
Scaling = Annotated[
    Literal["none", "linear", "sigma", "power"],
    Field(title="Scaling", description="How fitness is stretched before selection."),
]
Weight = Annotated[float, Field(ge=0, le=1e6)]


class NeppalliParameters(Parameters):
    population: PopulationSize = 100
    crossover_rate: CrossoverRate = 0.9
    mutation_rate: MutationRate = 0.1
    start: Literal["random", "johnson", "rajendran"] = Field(
        "rajendran",
        title="Start",
        description="Where Rajendran does not apply Johnson stands in, and for Johnson, random.",
    )
    seeded_share: SeededShare
    scaling: Scaling
    truncation: float = Field(
        2,
        title="Sigma truncation",
        description="Standard deviations below the mean at which sigma scaling gives 0.",
        ge=0,
        le=10,
    )
    power: float = Field(3, title="Power", description="Exponent of power scaling.", ge=1, le=10)
    termination: Literal["generations", "hypermutation", "entropy"] = Field(
        "entropy",
        title="Termination criterion",
        description="Raise the mutation rate never, when the search stalls, or at low entropy.",
    )
    raised_mutation_rate: Probability = Field(
        0.9, title="Raised mutation rate", description="Under hypermutation or at low entropy."
    )
    patience: int = Field(
        25,
        title="Patience",
        description="Generations without a gain before hypermutation.",
        ge=1,
        le=10**6,
    )
    entropy_threshold: Probability = Field(
        0.6, title="Entropy threshold", description="Entropy below this counts as low."
    )


class VeaParameters(NeppalliParameters):
    seeded_share: SeededShare = 0.25
    scaling: Scaling = "power"
    first_share: float = Field(
        0.8,
        title="First objective's share",
        description="The size of its sub-population. The other objectives divide the rest.",
        gt=0,
        lt=1,
    )
    subpopulations: Literal["best", "drawn"] = Field(
        "best",
        title="Sub-populations",
        description="The best members at an objective, or drawn from all by their fitness at it.",
    )


class WcaParameters(NeppalliParameters):
    seeded_share: SeededShare = 0
    scaling: Scaling = "linear"
    first_weight: Weight = Field(1, title="First weight", description="Of the first objective.")
    other_weight: Weight = Field(1, title="Other weight", description="Of each other objective.")

    @model_validator(mode="after")
    def _something_counts(self) -> Self:
        if self.first_weight == self.other_weight == 0:
            raise ValueError("first_weight and other_weight cannot both be 0")
        return self
