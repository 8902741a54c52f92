"""The unit that a heading gives its column, such as minutes in `Saw (min/pc)`."""

import re

from paretoshop.formats.tables.notation.vocabulary import Term, any_word
from paretoshop.formats.tables.notation.words import (
    BRACKETS,
    all_words,
    plain_words,
    unaccented,
    unglued,
)
from paretoshop.model.limits import MAX_NAME_LENGTH

_UNITS = {
    "seconds": any_word(Term.SECONDS),
    "minutes": any_word(Term.MINUTES),
    "hours": any_word(Term.HOURS_UNIT),
    "days": any_word(Term.DAYS_UNIT),
    "weeks": any_word(Term.WEEKS),
    "h:mm": "hh? mm( ss)?",
    "m:ss": "mm? ss",
    "measure": "kg|g|t|lbs?|tonnes?|tons?|mm|cm|kwh?|wh",
}
_PER, _PIECE = any_word(Term.PER), any_word(Term.PIECE)
_PIECES = rf"(?:{_PIECE}|{any_word(Term.OUTPUT)})"
_PER_PIECE = re.compile(rf" {_PER} (?:{_PIECE}|(10+|1(?: 000)+)(?: ?{_PIECES})?)\b")
_SETUP_PER_LOT = re.compile(rf"({any_word(Term.SETUP_TIME)}.*) {any_word(Term.PER_LOT)}")
_SETUP_IN_HOURS = re.compile(rf"{any_word(Term.SETUP_TIME)} h")
_PIECE_TIME = re.compile(any_word(Term.PIECE_TIME))
_CLOCK_UNIT = "|".join(_UNITS[unit] for unit in ("seconds", "minutes", "hours"))
_RATE = re.compile(rf"\b{any_word(Term.OUTPUT)}\.? ?(/|{_PER} )\s*({_CLOCK_UNIT})\b")
_PER_TIME = re.compile(rf"\w {_PER} ({_CLOCK_UNIT})$")
_FOREIGN_UNIT = re.compile(r"[(\[](?:m|ms|cmin|TMU)[)\]]")
_COUNTDOWN = re.compile(r"(\w+) (until|till|to) due\b.*")


def unit_of(heading: str) -> str | None:
    """The unit in `Saw (min)` or `saw_minutes`. A bare last letter, as in `Line D`, is none."""
    heading = heading[:MAX_NAME_LENGTH]
    if is_rate(heading):
        return None
    if countdown := _COUNTDOWN.fullmatch(all_words(heading)):
        return unit_named(countdown[1])
    if unit := next(filter(None, map(_unit_within, BRACKETS.findall(heading))), None):
        return unit
    words = _without_basis(heading)
    has_word = re.search(r" \w\w+$", words) or _SETUP_IN_HOURS.fullmatch(words)
    return _last_unit(words) if has_word else None


def heading_unit(heading: str) -> str | None:
    """Like `unit_of`, but the heading may also be only a unit, such as `Hours` or `Min`.

    One or two letters, such as `D` or `Mn`, are a name.
    """
    words = plain_words(heading)
    return unit_of(heading) or (unit_named(_PER_PIECE.sub("", words)) if len(words) > 2 else None)


def unit_named(word: str) -> str | None:
    return next((unit for unit, form in _UNITS.items() if re.fullmatch(form, word)), None)


def without_unit(heading: str) -> str:
    """`Saw (min)` gives `Saw`."""
    for brackets in BRACKETS.findall(heading) if unit_of(heading) else []:
        if _unit_within(brackets) not in (None, "measure"):
            before, _, after = heading.partition(brackets)
            return (before.rstrip() + after).strip() or heading
    return heading


def words_besides_unit(heading: str) -> str:
    """`Time per piece in hours` gives `time`."""
    words = _without_basis(heading)
    if unit_of(heading) and not BRACKETS.search(heading):
        return re.sub(rf"( {any_word(Term.IN)})? \w+$", "", words)
    return words


def pieces_per_time(heading: str) -> int | None:
    """How many pieces a time is for: 1 in `Saw (min/pc)`, and 1,000 in `Run (h per 1,000)`."""
    words = all_words(heading)
    if per := _PER_PIECE.search(f" {words}"):
        return int((per[1] or "1").replace(" ", ""))
    return 1 if _PIECE_TIME.search(unglued(words)) else None


def is_per_piece(heading: str) -> bool:
    return pieces_per_time(heading) is not None


def is_rate(heading: str) -> bool:
    """`Saw (pcs/h)` holds no times, nor does `penalty_per_hour`."""
    counts_pieces = _RATE.search(unaccented(heading[:MAX_NAME_LENGTH]))
    return bool(counts_pieces or _PER_TIME.search(all_words(heading)))


def has_foreign_unit(heading: str) -> bool:
    """Such as `(ms)`, or `(m)`, which may also be metres."""
    return bool(_FOREIGN_UNIT.search(heading[:MAX_NAME_LENGTH]))


def _without_basis(heading: str) -> str:
    """Its words, less `per piece`, or a setup's `per batch`."""
    words = _PER_PIECE.sub("", unglued(plain_words(heading)))
    return _SETUP_PER_LOT.sub(r"\1", words)


def _unit_within(brackets: str) -> str | None:
    words = _PER_PIECE.sub("", all_words(brackets))
    return unit_named(words) or _last_unit(words)


def _last_unit(words: str) -> str | None:
    """A size, as in `Press (100 t)` or `Drill 8 mm`, is part of a name."""
    rest, _, word = words.rpartition(" ")
    unit = unit_named(word)
    return None if unit == "measure" and rest[-1:].isdigit() else unit
