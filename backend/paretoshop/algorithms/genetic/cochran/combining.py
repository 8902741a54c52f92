"""Table 1: six ways to make one objective of several."""

from typing import Annotated, Literal

from pydantic import Field

from paretoshop.kernels.genetic.combining import Formula

Combining = Annotated[
    Literal["sum", "weighted_sum", "relative_sum", "weighted_relative_sum", "product", "deviation"],
    Field(
        title="Combined objective",
        description="How the objectives become one: cases 1 to 6 of the paper's Table 1.",
    ),
]


FORMULAS: dict[Combining, Formula] = {
    "sum": Formula(),
    "weighted_sum": Formula(is_weighted=True),
    "relative_sum": Formula(is_relative=True),
    "weighted_relative_sum": Formula(is_relative=True, is_weighted=True),
    "product": Formula(is_relative=True, multiplies=True),
    "deviation": Formula(is_relative=True, subtracts_one=True),
}
