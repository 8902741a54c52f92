"""Making a late job on time, and keeping it so while a search goes on."""

from collections.abc import Iterator
from dataclasses import dataclass
from statistics import fmean
from typing import Any

from paretoshop.advice.alone import completion_alone, open_job
from paretoshop.advice.chain import feeders
from paretoshop.advice.expediting import expedited
from paretoshop.advice.open_plan import OpenPlan
from paretoshop.advice.overtaking import with_overtaking
from paretoshop.advice.price import Price, price
from paretoshop.advice.times import Times
from paretoshop.advice.worth import ranked_by_worth
from paretoshop.algorithms.options import SolveOptions
from paretoshop.algorithms.search import Search
from paretoshop.model.bulk import in_bulk
from paretoshop.model.errors import InputError, quoted, validated
from paretoshop.model.instance import Instance, Step
from paretoshop.model.job_shop.conversion import as_job_shop_plan
from paretoshop.model.job_shop.routing import Routing
from paretoshop.model.job_shop.sequences import sequenced
from paretoshop.model.numbers import plain
from paretoshop.model.objectives import suggest_objectives
from paretoshop.model.result import Result
from paretoshop.model.schedule import Sequences, as_lists, build_schedule, evaluate
from paretoshop.replanning.difference import Promises, promises
from paretoshop.replanning.pins import LooseSteps, pins_of, repin

_PATIENCES = (1, 4)  # how long a machine waits past an operation's old start, in mean operations


@dataclass(frozen=True)
class Protection:
    """A job shop in every schedule of which the job is on time."""

    instance: Instance
    sequences: list[list[str]]  # a first schedule of it, near the old one
    promises: Promises  # how each job fared in the old one
    loose_steps: dict[str, Step]  # of its pins

    def solve(self, **options: Any) -> Result:
        """Search on from `sequences`. The `options` are those of `paretoshop.solve`."""
        search = Search(self.instance, validated(SolveOptions, options))
        search.offer(self.sequences)
        while not search.done:
            search.step()
        return search.result()

    def price(self, sequences: Sequences) -> Price:
        """Which jobs become late or later in a schedule of `instance`."""
        now = promises(build_schedule(self.instance, sequences))
        return price(self.instance, now, self.promises)


@in_bulk()
def protect(
    instance: Instance, sequences: Sequences, job: str, *, loose_steps: LooseSteps | None = None
) -> Protection:
    """Pull a late job and its feeders forward until it is on time, and pin them there.

    Raises `InputError` if the job is on time already, or if no way is found.
    """
    sequences = as_lists(sequences)
    planned = promises(build_schedule(instance, sequences))
    stated, times = open_job(instance, job), Times(instance)
    if stated.due is None or not planned[job][1]:
        raise InputError(f"job: {quoted(job)} is not late in this schedule")
    if (earliest := plain(completion_alone(instance, stated))) > stated.due:
        raise InputError(
            f"job: {quoted(job)} cannot be on time even alone; "
            f"it would end {times.moment(earliest)} at the earliest"
        )

    shop, old = as_job_shop_plan(instance, sequences)
    routing = Routing.of(shop)
    own = [each.name for each in routing.jobs].index(job)
    before, due = OpenPlan(routing, sequenced(routing, old).lines), routing.ticks[stated.due]
    plan = expedited(before, own, due)
    if plan is None:
        raise InputError(
            f"job: no way was found to have {quoted(job)} on time, even ahead of all work that "
            "may move; changeovers, pins or the jobs that feed it take too long"
        )
    urgent = [each for one in (own, *feeders(routing, own)) for each in plan.route(one)]
    shop = shop.model_copy(update={"previous": tuple(map(tuple, old))})
    first = _of_most_worth(shop, [plan, *_contained(plan, before, set(urgent))])
    pinned = [*(routing.ids[each] for each in urgent), *pins_of(shop)]
    shop, loose = repin(shop, first, pinned, loose_steps or {})
    return Protection(shop, first, planned, loose)


def _contained(plan: OpenPlan, before: OpenPlan, urgent: set[int]) -> Iterator[OpenPlan]:
    """The plan with further moves, which keep its delays from spreading."""
    mean_work = fmean(timed.work for timed in before.timed.values())
    for patience in _PATIENCES:
        until = {each: timed.start + patience * mean_work for each, timed in before.timed.items()}
        until |= {each: plan.timed[each].start for each in urgent}
        if contained := with_overtaking(plan, until, urgent):
            yield contained


def _of_most_worth(shop: Instance, plans: list[OpenPlan]) -> list[list[str]]:
    """Moves are weighed against lateness as the suggestion weighs them."""
    objectives = suggest_objectives(shop)
    distinct = [plan for plan in plans if plan is plans[0] or plan.lines != plans[0].lines]
    values = [evaluate(shop, plan.sequences, objectives) for plan in distinct]
    return distinct[ranked_by_worth(shop, objectives, values)[0]].sequences
