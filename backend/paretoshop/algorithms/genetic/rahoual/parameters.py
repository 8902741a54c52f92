"""Every variant that the paper compares. The defaults are those behind its Table 2."""

from typing import Literal, Self

from pydantic import Field, model_validator

from paretoshop.algorithms.algorithm import Parameters
from paretoshop.algorithms.genetic.base import CrossoverRate, MutationRate, PopulationSize
from paretoshop.model.limits import MAX_GENERATIONS, MAX_NUMBER, MAX_POPULATION


class RahoualParameters(Parameters):
    population: PopulationSize = 200
    selection: Literal["weighted_sum", "parallel", "nsga", "nds", "war", "elitist"] = Field(
        "elitist", title="Selection", description="How parents are ranked and drawn."
    )
    pressure: float = Field(
        1.7,
        title="Selection pressure",
        description="S: how many times the best-ranked schedule is drawn, on average.",
        ge=1,
        le=2,
    )
    elites: int = Field(
        5,
        title="Elite parents",
        description="A: how many parents elitist selection takes from the front, on average.",
        ge=0,
        le=MAX_POPULATION,
    )
    first_weight: float | None = Field(
        None,
        title="First objective's weight",
        description="In the weighted sum; the others share the rest. By default all are equal.",
        ge=0,
        le=1,
    )
    crossover_rate: CrossoverRate = 0.9
    mutation_rate: MutationRate = 0.3
    sharing: Literal["none", "genotypic", "phenotypic", "combined"] = Field(
        "combined",
        title="Sharing",
        description="Hold back schedules that have similar orders, similar values, or either.",
    )
    genotypic_radius: int = Field(
        4,
        title="Genotypic radius",
        description="Orders are similar if fewer pairs of jobs than this are the other way round.",
        ge=1,
        le=1000,
    )
    phenotypic_radius: float = Field(
        1.0,
        title="Phenotypic radius",
        description="Values are similar if their differences add up to less than this.",
        gt=0,
        le=MAX_NUMBER,
    )
    sharing_exponent: float = Field(
        0.9,
        title="Sharing exponent",
        description="How similarity fades with distance, in genotypic or phenotypic sharing.",
        gt=0,
        le=100,
    )
    local_search: bool = Field(
        True, title="Local search", description="End with a Pareto local search on the front."
    )
    start: Literal["random", "neh"] = Field(
        "random", title="Start", description="Random orders, or those of a probabilistic NEH."
    )
    neh_exponent: float = Field(
        2.0,
        title="NEH exponent",
        description="The higher it is, the more surely NEH takes long jobs first.",
        gt=0,
        le=1000,
    )
    migration_period: int = Field(
        100,
        title="Migration period",
        description="With several islands: the generations from one migration to the next.",
        ge=1,
        le=MAX_GENERATIONS,
    )

    @model_validator(mode="after")
    def _elites_fit(self) -> Self:
        if self.selection == "elitist" and self.elites > self.population:
            raise ValueError(f"elites ({self.elites}) cannot exceed population ({self.population})")
        return self
