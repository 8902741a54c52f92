"""What every search method has in common."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, Generic, Literal, TypeVar

from pydantic import BaseModel, ConfigDict

from paretoshop.algorithms.front import Front
from paretoshop.algorithms.problem import Problem
from paretoshop.kernels.arrays import Orders
from paretoshop.kernels.compiler import Kernels
from paretoshop.kernels.random import Random, uniforms
from paretoshop.model.instance import Instance
from paretoshop.model.objectives import Objective

Kind = Literal["solver", "genetic", "heuristic", "exact"]

MAX_EMIGRANTS = 100
MIGRATION_PERIOD = 10


class Parameters(BaseModel):
    """An algorithm's settings. The API, the command line and the page's form derive from these."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)


@dataclass(frozen=True)
class Budget:
    """A run stops at whichever comes first."""

    seconds: float | None = None
    generations: int | None = None
    evaluations: int | None = None

    @property
    def is_counted(self) -> bool:
        """Whether it counts work, so that a seed must repeat the run on any machine."""
        return self.generations is not None or self.evaluations is not None


P = TypeVar("P", bound=Parameters)
Solved = TypeVar("Solved", bound=Problem)


@dataclass(frozen=True)
class Context(Generic[Solved]):
    """What the runner gives an algorithm to work with."""

    problem: Solved
    front: Front
    random: Random
    budget: Budget  # as the user gave it
    threads: int


class Algorithm(ABC, Generic[Solved, P]):
    """A method that advances in short steps and offers what it finds to `front`.

    The runner keeps the time, stops it and checkpoints it. For that, everything that changes from
    step to step must be in an attribute that is listed in `state`: an array, a number, an object
    with a `state` of its own, or a list of such objects.
    """

    name: ClassVar[str]
    label: ClassVar[str]
    description: ClassVar[str]
    kind: ClassVar[Kind]
    Params: ClassVar[type[Parameters]] = Parameters
    state: ClassVar[tuple[str, ...]] = ()
    migrates: ClassVar[bool] = False  # whether a run can be spread over islands

    def __init__(self, context: Context[Solved], params: P) -> None:
        self.context = context
        self.problem, self.front, self.random = context.problem, context.front, context.random
        self.params = params
        self.generation = 0  # the one being made; the runner counts
        self.seconds = 0.0  # spent before this step
        self.midway = False  # set to go on with the same generation in the next step
        self.finished = False  # set when there is nothing left to do
        self.proven = False  # set with a proof that the front is complete

    @classmethod
    def evolves(cls) -> bool:
        """Whether it makes generations. A heuristic or a proof is done when it is done."""
        return cls.kind in ("solver", "genetic")

    @classmethod
    def misfit(cls, instance: Instance, objectives: Sequence[Objective]) -> str | None:
        """Why this method cannot be used, or None. Without objectives: with any objectives."""
        return None

    @classmethod
    def check_size(cls, instance: Instance, objectives: Sequence[Objective], params: P) -> None:
        """Raise `InputError` if with these parameters a generation would be too much work."""

    def default_budget(self) -> Budget:
        """The method's own stopping rule, for a run that is given none."""
        return Budget()

    def kernels(self) -> Kernels:
        """Slow ones to compile on two cores. Any other is compiled at its first call."""
        return []

    def start(self) -> None:
        """Make generation 0."""
        self.step()

    @abstractmethod
    def step(self) -> None:
        """Make the next generation, or go on with one that was left `midway`."""

    def wrap_up(self) -> None:
        """Called once if the budget ends first. A last, quick chance to offer something."""

    @classmethod
    def island_params(cls, params: P, islands: int) -> P:
        """The parameters of each island of a run."""
        return params

    @property
    def migration_period(self) -> int:
        """The generations from one migration to the next."""
        return MIGRATION_PERIOD

    def emigrants(self, random: Random) -> Orders:
        """Schedules for the next island: the front, or a sample of a large one.

        It changes nothing, not even `self.random`, so it can be asked again.
        """
        ranks = uniforms(random, len(self.front)).argsort()[:MAX_EMIGRANTS]
        return self.front.orders[ranks]

    def welcome(self, orders: Orders) -> None:
        """Take in another island's emigrants, between two steps."""
        self.front.evaluate(orders)
