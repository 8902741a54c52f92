"""What a heading says that its column holds. The words are in `vocabulary/`."""

import re
from collections.abc import Sequence
from difflib import get_close_matches
from enum import Enum, auto
from string import ascii_lowercase, ascii_uppercase

from paretoshop.formats.tables.notation.heading_units import (
    unit_of,
    without_unit,
    words_besides_unit,
)
from paretoshop.formats.tables.notation.vocabulary import Term, any_word
from paretoshop.formats.tables.notation.words import plain_words


class Meaning(Enum):
    NAME = auto()
    ROW_NUMBER = auto()
    DUE = auto()
    RELEASE = auto()
    WEIGHT = auto()
    FAMILY = auto()
    TIME = auto()  # the one time of a job, or of an operation
    RESOURCE = auto()  # heads the names of machines
    STEP = auto()  # heads the names or numbers of a route's steps
    ONE_JOB = auto()
    QUANTITY = auto()
    PRIORITY = auto()
    SETUP = auto()
    REMARK = auto()
    ONE_MACHINE = auto()
    LABEL = auto()  # names the jobs if no heading means NAME


_JOB, _ID, _MACHINE, _STAGE = map(any_word, (Term.JOB, Term.ID, Term.RESOURCE, Term.STAGE))

# Each must match a whole heading, as `plain_words` gives it. The first that matches wins.
_PATTERNS = {
    Meaning.NAME: any_word(Term.NAME),
    Meaning.ROW_NUMBER: f"{any_word(Term.ROW_NUMBER)}?",  # `#` has no words
    Meaning.DUE: any_word(Term.DUE),
    Meaning.RELEASE: any_word(Term.RELEASE),
    Meaning.WEIGHT: any_word(Term.WEIGHT),
    Meaning.FAMILY: any_word(Term.FAMILY),
    Meaning.TIME: any_word(Term.TIME),
    Meaning.RESOURCE: rf"{_MACHINE}( (name|{_ID}|{_JOB}))?",
    Meaning.STEP: rf"{_STAGE}s?( (name|{_ID}))?",
    Meaning.ONE_JOB: rf"(j|{_JOB}) ?\d+",
    Meaning.QUANTITY: any_word(Term.QUANTITY),
    Meaning.PRIORITY: rf"(\w+ )*{any_word(Term.PRIORITY)}",
    Meaning.SETUP: any_word(Term.SETUP),
    Meaning.REMARK: any_word(Term.REMARK),
    Meaning.ONE_MACHINE: rf"(\w+ )*(m|p|{_MACHINE}|{_STAGE}) ?\d+|{_MACHINE}( \w+)+",
    Meaning.LABEL: any_word(Term.LABEL),
}
_COMPILED = {meaning: re.compile(pattern) for meaning, pattern in _PATTERNS.items()}
_CORNER = re.compile(rf"{_JOB} ({_MACHINE}|{_STAGE})s?")  # `Job/Machine` heads rows and columns
_OFTEN_MISTYPED = ["due", "due date", "deadline", "release", "release date", "weight", "quantity"]

_LETTER_RUNS = {
    tuple(alphabet[first : first + 3])
    for alphabet in (ascii_uppercase, ascii_lowercase)
    for first in range(len(alphabet) - 2)
} - {("p", "q", "r")}  # in textbooks: processing, delivery and release times
_SYMBOL = re.compile(r"[(\[]([a-z])(?:_?[ij])?[)\]]", re.IGNORECASE)
_SYMBOLS: dict[Meaning | None, str] = {
    Meaning.TIME: "p",
    Meaning.DUE: "d",
    Meaning.RELEASE: "r",
    Meaning.WEIGHT: "w",
    Meaning.SETUP: "s",
}
_LOOSE_RELEASE = re.compile(r"(?!job |order |material )(\w+ )+(release|ready)")
_LOOSE_FAMILY = re.compile(rf"(\w+ )*{any_word(Term.FAMILY_WORD)}( \w+)+")


def meaning_of(heading: str) -> Meaning | None:
    # A weight in kilograms says nothing of a job's importance.
    if unit_of(heading) == "measure" or re.search("[€$£¥%]", heading):
        return Meaning.REMARK
    words = words_besides_unit(heading)
    if re.search(r"[/\\]", heading) and _CORNER.fullmatch(words):
        return Meaning.NAME
    return next((meaning for meaning, form in _COMPILED.items() if form.fullmatch(words)), None)


def meanings_of(headings: Sequence[str]) -> list[Meaning | None]:
    """Of a row of headings. In `A, B, C, D` the letters are names, and D is no due date."""
    letters = [without_unit(heading) for heading in headings]
    lettered: set[int] = set()
    for first in range(len(letters) - 2):
        if tuple(letters[first : first + 3]) in _LETTER_RUNS:
            lettered.update(range(first, first + 3))
    return [None if n in lettered else meaning_of(heading) for n, heading in enumerate(headings)]


def has_own_symbol(heading: str) -> bool:
    """Whether it adds the letter that textbooks have for it, as `Due date (d)` may."""
    symbol = _SYMBOL.search(heading)
    return bool(symbol and symbol[1].lower() == _SYMBOLS.get(meaning_of(heading)))


def is_loosely_a_release(heading: str) -> bool:
    """`Mould release` and `Make ready` end like a release date, but may name something else."""
    return bool(_LOOSE_RELEASE.fullmatch(plain_words(heading)))


def may_name_a_product(heading: str) -> bool:
    """`Family sofa` and `Quick release` fit a field's words, but only loosely."""
    return is_loosely_a_release(heading) or bool(_LOOSE_FAMILY.fullmatch(plain_words(heading)))


def likely_meant(heading: str) -> str | None:
    """The known heading that this one seems to be a slip for."""
    close = get_close_matches(plain_words(heading), _OFTEN_MISTYPED, n=1, cutoff=0.82)
    return close[0] if close else None
