"""A paper's claims, each with our 95% interval and a verdict by a fixed rule."""

from collections.abc import Iterable
from math import sqrt
from statistics import fmean, stdev
from typing import Literal, NamedTuple

import scipy  # its `stats` takes a second to load, and does so on first use

from paretoshop.studies.tables import ResultTable, Value

_NEAR = 0.1  # of the paper's figure
_ROUNDING = 1e-9
_VAGUE = 0.5  # likewise: an interval that reaches further from its mean would hold any figure
_FEWEST_CASES = 3
_RULES = (
    "The interval is Student's, at 95%, over the cases. A figure agrees if the paper's lies in it, "
    "unless it reaches further than half that figure either way. It is near if the paper's misses "
    "by at most a tenth of itself, and else differs. A lead holds if the interval lies above 0, is "
    "reversed if it lies below, and else is not shown. It holds by less or by more if the paper's "
    "lead differs."
)


class Claim(NamedTuple):
    """What a paper says, or what would explain a disagreement with it."""

    source: str  # the paper's table or figure
    text: str
    paper: float | None
    sample: list[float]  # a value per independent case
    kind: Literal["figure", "lead", "likeness"]

    @property
    def interval(self) -> tuple[float, float] | None:
        if (cases := len(self.sample)) < _FEWEST_CASES:
            return None
        reach = float(scipy.stats.t.ppf(0.975, cases - 1)) * stdev(self.sample) / sqrt(cases)
        return fmean(self.sample) - reach, fmean(self.sample) + reach

    @property
    def verdict(self) -> str | None:
        """None for a figure that the paper does not give."""
        if (interval := self.interval) is None:
            return "too few cases"
        low, high = interval
        miss = 0 if self.paper is None else max(low - self.paper, self.paper - high)
        is_near = miss <= _NEAR * abs(self.paper or 0) + _ROUNDING
        if self.kind == "lead":
            return self._lead_verdict(low, high, is_near)
        if self.paper is None:
            return None
        if miss > _ROUNDING:
            return "near" if is_near else "differs"
        is_vague = self.kind == "figure" and (high - low) / 2 > _VAGUE * abs(self.paper)
        return "too few cases" if is_vague else "agrees"

    def _lead_verdict(self, low: float, high: float, is_near: bool) -> str:
        if not any(self.sample):
            return "tied"
        if low <= _ROUNDING:
            return "reversed" if high < -_ROUNDING else "not shown"
        return "holds" if is_near else f"holds, by {'less' if high < (self.paper or 0) else 'more'}"


def figure(
    source: str, text: str, sample: Iterable[float | None], paper: float | None = None
) -> Claim:
    """That the sample's mean is the paper's figure. Cases without a value are left out."""
    values = [float(each) for each in sample if each is not None]
    return Claim(source, text, paper, values, "figure")


def matched(source: str, text: str, pairs: Iterable[tuple[float | None, float | None]]) -> Claim:
    """A `figure` where the paper has one for each case: `pairs` are ours and the paper's.

    Each case counts by its difference, so that unlike classes do not widen the interval.
    """
    whole = [(own, paper) for own, paper in pairs if own is not None and paper is not None]
    mean = fmean(paper for _, paper in whole) if whole else 0
    return figure(source, text, [own - paper + mean for own, paper in whole], mean)


def lead(
    source: str, text: str, sample: Iterable[float | None], paper: float | None = None
) -> Claim:
    """That one setting beats another. The sample is by how much, case by case."""
    return figure(source, text, sample, paper)._replace(kind="lead")


def likeness(
    source: str, text: str, sample: Iterable[float | None], paper: float | None = 0
) -> Claim:
    """That two settings differ as little as in the paper. The sample is as for a lead."""
    return figure(source, text, sample, paper)._replace(kind="likeness")


def verdicts(claims: Iterable[Claim]) -> ResultTable:
    return ResultTable(
        title="Verdicts",
        note=_RULES,
        headings=["Source", "Claim", "Paper", "Ours", "From", "To", "Cases", "Verdict"],
        rows=[_row(claim) for claim in claims if claim.sample],
    )


def _row(claim: Claim) -> list[Value]:
    source, text, paper, sample, _ = claim
    low, high = claim.interval or (None, None)
    return [source, text, paper, fmean(sample), low, high, len(sample), claim.verdict]
