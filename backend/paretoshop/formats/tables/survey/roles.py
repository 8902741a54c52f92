"""A table with a role for each column, and the reason for it."""

import re
from enum import Enum
from typing import NamedTuple

from paretoshop.formats.report import Layout, Role
from paretoshop.formats.tables.notation.dates import is_date
from paretoshop.formats.tables.notation.headings import Meaning
from paretoshop.formats.tables.notation.numerals import is_figure
from paretoshop.formats.tables.sheets import Column, Table

FIELDS = (Role.DUE, Role.RELEASE, Role.WEIGHT, Role.FAMILY, Role.QUANTITY)
OF_OPERATIONS = (Role.OPERATION, Role.OPERATION_FAMILY, Role.SETUP, Role.WAIT)
DURATIONS = (Role.TIME, Role.SETUP, Role.WAIT)
BY_MEANING: dict[Meaning | None, Role] = {
    Meaning.DUE: Role.DUE,
    Meaning.RELEASE: Role.RELEASE,
    Meaning.WEIGHT: Role.WEIGHT,
    Meaning.FAMILY: Role.FAMILY,
    Meaning.QUANTITY: Role.QUANTITY,
    Meaning.TIME: Role.TIME,
    Meaning.ONE_MACHINE: Role.TIME,
}
_NUMBER_LIKE = re.compile(r"[-+−.,]?\d|[-–?#€$£¥]|nan$", re.IGNORECASE)
_NUMBERED = re.compile(r"(?![-−])(\D*)([0-9]{1,9})(?:[.,]0)?")
# Begins with a digit, but is no slip for a number: 81234X, 12AB7, 4711-01.
_CODE = re.compile(r"\d{4,}[-_]?[A-Z][\w-]*|\d+[A-Z]+\d[\w-]*|\d{3,}([-/_]\w+)+")
_SAMPLE = 200  # cells


class Reason(Enum):
    """Why a column has its role. The value is how the report words it."""

    STATED = "set by the option 'roles'"
    NAMED_MACHINE = "the shop's settings name this machine"
    NAMED_DETAIL = "the shop's settings name this detail"
    HEADING = "its heading"
    NAMES = "it holds names"
    NUMBERS = "it holds numbers"
    TEXT = "it holds text"
    MONEY = "it holds money or percentages"
    ROW_NUMBERS = "it numbers the rows"
    EMPTY = "it is empty"
    UNITS = "it holds units of time"
    MATCHES = "its values match those of another sheet"
    RIVAL = "another column has this role"
    NOT_THE_TIME = "another column holds the times"
    FAMILIES = "the changeovers have its names"
    DESCRIBES_JOB = "it describes the job"
    TIMES_ELSEWHERE = "the times are on another sheet"
    NOT_A_JOB_SHOP = "only a job shop names its operations"


GIVEN = (Reason.STATED, Reason.NAMED_MACHINE, Reason.NAMED_DETAIL)


class Guess(NamedTuple):
    role: Role
    reason: Reason


class Mapped(NamedTuple):
    """A table, with a role for each column."""

    table: Table
    guesses: dict[Column, Guess]

    def all(self, *roles: Role) -> list[Column]:
        return [column for column, guess in self.guesses.items() if guess.role in roles]

    def one(self, role: Role) -> Column | None:
        return next(iter(self.all(role)), None)

    @property
    def free(self) -> list[Column]:
        """The columns that have no role yet."""
        return [column for column in self.table.columns if column not in self.guesses]

    def guessed(self, *roles: Role) -> list[Column]:
        """Like `all`, but without the columns whose role the user or the settings gave."""
        return [column for column in self.all(*roles) if self.guesses[column].reason not in GIVEN]

    @property
    def layout(self) -> Layout:
        if self.one(Role.MACHINE):
            return Layout.OPERATIONS
        return Layout.MACHINES_IN_ROWS if self.table.turned else Layout.JOBS_IN_ROWS


def counts_rows(column: Column, least_rows: int) -> bool:
    """Whether the cells are the row numbers from 0 or 1, in any order."""
    rows, cells = len(column.cells), set(column.cells)
    counts = ({str(start + row) for row in range(rows)} for start in (0, 1))
    return rows >= least_rows and len(cells) == rows and cells in counts


def step_numbers(cells: list[str]) -> list[int] | None:
    """The numbers in `10, 20` or `Op 10, Op 20`, if every cell is written alike."""
    matches = {cell: match for cell in set(cells) if (match := _NUMBERED.fullmatch(cell))}
    if len({match[1] for match in matches.values()}) != 1 or not matches.keys() >= set(cells):
        return None
    return [int(matches[cell][2]) for cell in cells]


def is_text(column: Column) -> bool:
    """Cells such as `5 mn.` or `1.5.` are faulty numbers, to be reported rather than ignored."""
    cells = [cell for cell in column.cells[:_SAMPLE] if cell]
    wordy = sum(map(_is_wordy, cells))
    return wordy > len(cells) / 2 and not any(map(is_figure, set(column.cells)))


def holds_numbers(column: Column) -> bool:
    return any(map(is_figure, column.cells[:_SAMPLE])) and not holds_dates(column)


def holds_dates(column: Column) -> bool:
    cells = set(filter(None, column.cells[:_SAMPLE]))
    return sum(map(is_date, cells)) > len(cells) / 2


def count_different(*columns: list[str]) -> int:
    """How many different rows the columns have together."""
    return len(set(zip(*columns, strict=True)))


def varies_within_jobs(column: Column, mapped: Mapped) -> bool:
    """Whether two rows of one job say different things in it."""
    names = mapped.one(Role.NAME)
    if names is None or mapped.layout is not Layout.OPERATIONS:
        return False
    said = {pair for pair in zip(names.filled_down, column.cells, strict=True) if pair[1]}
    return len(said) > len({job for job, _ in said})


def _is_wordy(cell: str) -> bool:
    return bool(not _NUMBER_LIKE.match(cell) or _CODE.fullmatch(cell)) and not is_date(cell)
