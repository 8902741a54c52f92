"""A paper's claims, each with our 95% interval and a verdict by a fixed rule."""

from collections.abc import Iterable
from math import sqrt
from statistics import fmean, stdev
from typing import NamedTuple

import scipy  # its `stats` takes a second to load, and does so on first use

from paretoshop.studies.tables import ResultTable, Value

_NEAR = 0.1  # of the paper's figure
_ROUNDING = 1e-9
_RULES = (
    "The interval is Student's, at 95%, over the cases. A figure agrees if the paper's lies in it, "
    "is near if that misses by at most a tenth of itself, and else differs. A lead holds if the "
    "interval lies above 0, is reversed if it lies below, and else is not shown. It holds by less "
    "or by more if the paper's lead differs."
)


class Claim(NamedTuple):
    """What a paper says, or what would explain a disagreement with it."""

    source: str  # the paper's table or figure
    text: str
    paper: float | None
    sample: list[float]  # a value per independent case
    is_lead: bool  # whether the claim is that the mean is above 0

    @property
    def interval(self) -> tuple[float, float] | None:
        if (cases := len(self.sample)) < 2:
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
        if not self.is_lead:
            if self.paper is None:
                return None
            return "agrees" if miss <= _ROUNDING else "near" if is_near else "differs"
        if low <= _ROUNDING:
            return "reversed" if high < -_ROUNDING else "not shown"
        return "holds" if is_near else f"holds, by {'less' if high < (self.paper or 0) else 'more'}"


def figure(
    source: str, text: str, sample: Iterable[float | None], paper: float | None = None
) -> Claim:
    """That the sample's mean is the paper's figure. Cases without a value are left out."""
    return Claim(source, text, paper, [float(each) for each in sample if each is not None], False)


def lead(
    source: str, text: str, sample: Iterable[float | None], paper: float | None = None
) -> Claim:
    """That one setting beats another. The sample is by how much, case by case."""
    return figure(source, text, sample, paper)._replace(is_lead=True)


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
