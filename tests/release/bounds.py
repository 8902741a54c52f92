"""Defaults and bounds as facts, such as `default="auto"`, `integer>=1` or `string<=200[]`.

A bound on text, a list or an object is on its length. The brackets are those of the type.
"""

import json
import re

from pydantic import BaseModel

_SIGNS = {
    ">=": ("minimum", "minLength", "minItems", "minProperties"),
    "<=": ("maximum", "maxLength", "maxItems", "maxProperties"),
    ">": ("exclusiveMinimum",),
    "<": ("exclusiveMaximum",),
}
_BOUND = re.compile(r"([a-z]+)([<>])(=?)([-+.\de]+)([][{}]*)")


def word(text):
    return text.replace(" ", "␣")


def default_fact(value):
    """`null` also stands for a default that is worked out when it is needed."""
    return word(f"default={json.dumps(value, separators=(',', ':'), default=_call)}")


def _call(value):
    """Without the fields that are at their own defaults, so that a class can gain one."""
    if not isinstance(value, BaseModel):
        return repr(value)
    given = (f"{name}={held!r}" for name, held in value.model_dump(exclude_defaults=True).items())
    return f"{type(value).__name__}({','.join(given)})"


def bound_facts(schema):
    """Of a JSON schema."""
    return {
        f"{schema.get('type', 'number')}{sign}{_plain(schema[key])}"
        for sign, keys in _SIGNS.items()
        for key in keys
        if key in schema
    }


def _plain(number):
    return int(number) if number == int(number) else number


def is_bound(fact):
    return bool(_BOUND.fullmatch(fact))


def narrowed(released, current):
    """The bounds among the `current` facts that refuse something that `released` took."""
    before = [_parse(fact) for fact in released if is_bound(fact)]
    found = []
    for fact in filter(is_bound, current):
        what, strictness = _parse(fact)
        earlier = [then for same, then in before if same == what]
        kind, _, brackets = what
        if strictness > max(earlier) if earlier else _took(released, kind, brackets):
            found.append(fact)
    return sorted(found)


def _parse(fact):
    """What is bounded from which side, and a key that grows as the bound gets stricter."""
    kind, side, inclusive, number, brackets = _BOUND.fullmatch(fact).groups()
    value = json.loads(number)
    return (kind, side, brackets), (value if side == ">" else -value, not inclusive)


def _took(facts, kind, brackets):
    """Whether the type was accepted at all. A list of integers is told as `integer[]`."""
    holds = {"array": "[]", "object": "{}"}.get(kind)
    return kind + brackets in facts or (holds and any(f.endswith(holds + brackets) for f in facts))
