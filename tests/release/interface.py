"""What programs can rely on today, as facts about subjects.

A subject is a path, such as `python solve > seed`. Its facts are words:

| fact | meaning |
| --- | --- |
| `required`, `optional` | of an input |
| `#2`, `keyword`, `many` | its position; it can be given by name; it takes several values |
| `always`, `never-null` | of a reply's field |
| `=queued` | a value that it can have; of an export, a column |
| `default=1`, `integer<=64` | an input's default and bounds, as in `bounds.py` |
| any other | a type, a spelling of a flag, or a kind |
"""

import dis
import inspect
from dataclasses import fields, is_dataclass
from typing import get_args, get_type_hints

import click
from pydantic import BaseModel

import paretoshop
from paretoshop.algorithms.registry import ALGORITHMS
from paretoshop.api.app import create_routes
from paretoshop.cli import main
from paretoshop.formats.generators.registry import GENERATORS
from paretoshop.formats.options import ImportOptions
from paretoshop.model import limits
from paretoshop.model.history import PastPoint
from paretoshop.model.objectives import OBJECTIVES
from paretoshop.model.timeline import Timeline
from paretoshop.settings import PREFIX, Settings
from tests.release.bounds import bound_facts, default_fact, word
from tests.release.exports import exported_columns

PART = " > "
_EXPORTED_RELEASES = ("0003", "0006")  # the second adds job shops and replans


def current_interface():
    public = {name: getattr(paretoshop, name) for name in paretoshop.__all__}
    return {
        **dict(describe_api(create_routes().openapi())),
        **dict(describe_command("command paretoshop", main)),
        **dict(describe_python(public | {"Timeline": Timeline, "PastPoint": PastPoint})),
        **dict(_describe_model("import options", ImportOptions)),
        **dict(_describe_registries()),
        **dict(_describe_settings()),
        **dict(_describe_limits()),
        **dict(_describe_exports()),
    }


def describe_api(openapi):
    schemas = openapi.get("components", {}).get("schemas", {})
    requests, replies = _Schemas(schemas, "request"), _Schemas(schemas, "reply")
    for path, operations in openapi["paths"].items():
        for method, operation in operations.items():
            route = f"route {method.upper()} {path}"
            yield route, set()
            for each in operation.get("parameters", []):
                facts = requests.input_facts(each["schema"], each.get("required"))
                yield f"{route}{PART}{each['in']} {each['name']}", facts
            if body := operation.get("requestBody"):
                yield f"{route}{PART}body", {_need(body.get("required")), *requests.content(body)}
            for status, reply in operation["responses"].items():
                if status != "4XX":
                    yield f"{route}{PART}{status}", set(replies.content(reply))
                else:
                    replies.content(reply)  # the same for every route, so only its fields count
    yield from (requests.objects | replies.objects).items()


class _Schemas:
    """Describes JSON schemas, and collects the fields of the objects that they refer to."""

    def __init__(self, definitions, direction):
        self._definitions, self._direction = definitions, direction
        self.objects = {}

    def content(self, message):
        kinds = message.get("content", {})
        return [*kinds, *(f for each in kinds.values() for f in self.facts(each.get("schema", {})))]

    def input_facts(self, schema, is_required):
        return self.facts(schema) | _need_and_default(is_required, schema.get("default"))

    def facts(self, schema):
        if "$ref" in schema:
            name = schema["$ref"].rpartition("/")[2]
            target = self._definitions[name]
            if "properties" not in target:
                return self.facts(target)
            name = name.removesuffix("-Input").removesuffix("-Output")
            self.add_object(f"{self._direction} {name}", target)
            return {name}
        values = [schema["const"]] if "const" in schema else schema.get("enum", [])
        facts = {f"={value}" for value in values}
        if "type" in schema and not values:
            facts.add(schema["type"])
        if self._direction == "request":
            facts |= bound_facts(schema)
        for option in schema.get("anyOf", []) + schema.get("oneOf", []):
            facts |= self.facts(option)
        for key, brackets in (("items", "[]"), ("additionalProperties", "{}")):
            if isinstance(schema.get(key), dict) and (inner := self.facts(schema[key])):
                facts -= {"array", "object"}
                facts |= {fact + brackets for fact in inner}
        return facts

    def add_object(self, subject, schema):
        if subject in self.objects:
            return
        self.objects[subject] = set()
        for name, field in schema["properties"].items():
            is_required = name in schema.get("required", [])
            if self._direction == "request":
                facts = self.input_facts(field, is_required)
            else:
                facts = self.facts(field) | ({"always"} if is_required else set())
                facts = facts - {"null"} if "null" in facts else facts | {"never-null"}
            self.objects[f"{subject}{PART}{name}"] = facts


def describe_command(subject, command):
    yield subject, set()
    arguments = [each for each in command.params if isinstance(each, click.Argument)]
    for each in command.params:
        facts = _need_and_default(each.required, _flag_default(each)) | _flag_values(each.type)
        if each.multiple or each.nargs != 1:
            facts.add("many")
        if each in arguments:
            yield f"{subject}{PART}{each.name}", facts | {f"#{arguments.index(each)}"}
        else:
            name, *aliases = sorted(each.opts, key=len, reverse=True) + each.secondary_opts
            kind = "flag" if each.is_flag else "value"
            yield f"{subject}{PART}{name}", {*facts, *aliases, kind}
    if isinstance(command, click.Group):
        context = click.Context(command)
        for name in command.list_commands(context):
            yield from describe_command(f"{subject} {name}", command.get_command(context, name))


def _flag_default(parameter):
    """One that depends on the machine is told in words, as by `--help`."""
    shown = getattr(parameter, "show_default", None)
    return shown if isinstance(shown, str) else parameter.to_info_dict()["default"]


def _flag_values(kind):
    if not isinstance(kind, click.types.IntParamType | click.types.FloatParamType):
        return {f"={choice}" for choice in getattr(kind, "choices", [])}
    schema = {"type": "integer" if isinstance(kind, click.types.IntParamType) else "number"}
    for end, key in (("min", "minimum"), ("max", "maximum")):
        if (bound := getattr(kind, end, None)) is not None:
            schema[f"exclusive{key.title()}" if getattr(kind, f"{end}_open") else key] = bound
    return {schema["type"], *bound_facts(schema)}


def describe_python(public):
    """Functions and classes by name, and the classes of ours that their fields and results hold."""
    waiting, seen = list(public.items()), set(public.values())
    for name, thing in waiting:
        subject = f"python {name}"
        if inspect.isclass(thing):
            yield subject, {base.__name__ for base in thing.__mro__[1:] if _is_builtin(base)}
            for member, value in _members(thing):
                if inspect.isroutine(value) and callable(value):  # a cached property is not
                    yield from _describe_call(f"{subject}.{member}", value)
                else:
                    yield f"{subject}.{member}", {"attribute"}
        yield from _describe_call(f"{subject}()" if inspect.isclass(thing) else subject, thing)
        for held in _classes_in(_annotations(thing)):
            if held not in seen and held.__module__.startswith("paretoshop."):
                seen.add(held)
                waiting.append((held.__name__, held))


def _is_builtin(base):
    return base.__module__ == "builtins" and base is not object


def _members(kind):
    own = [base for base in kind.__mro__ if base.__module__ == kind.__module__]
    names = {name for base in own for name in vars(base)} | set(_field_names(kind))
    if inspect.isfunction(kind.__init__) and kind.__init__.__module__ == kind.__module__:
        steps = dis.get_instructions(kind.__init__)
        names |= {step.argval for step in steps if step.opname == "STORE_ATTR"}
    for name in sorted(names):
        is_public = not name.startswith(("_", "model_")) or name in ("__iter__", "__len__")
        if is_public:
            yield name, getattr(kind, name, None)


def _field_names(kind):
    if issubclass(kind, BaseModel):
        return list(kind.model_fields)
    return [field.name for field in fields(kind)] if is_dataclass(kind) else []


def _annotations(thing):
    if inspect.isclass(thing) and issubclass(thing, BaseModel):
        return [field.annotation for field in thing.model_fields.values()]
    return get_type_hints(thing).values()


def _classes_in(annotations):
    for annotation in annotations:
        if arguments := get_args(annotation):
            yield from _classes_in(arguments)
        elif inspect.isclass(annotation):
            yield annotation


def _describe_call(subject, function):
    yield subject, {"callable"}
    parameters = [p for p in inspect.signature(function).parameters.values() if p.name != "self"]
    for position, each in enumerate(parameters):
        if each.kind in (each.VAR_POSITIONAL, each.VAR_KEYWORD):
            stars = "**" if each.kind == each.VAR_KEYWORD else "*"
            yield f"{subject}{PART}{stars}", {f"#{position}"} if stars == "*" else set()
            continue
        facts = _need_and_default(each.default is each.empty, each.default)
        if each.kind != each.KEYWORD_ONLY:
            facts.add(f"#{position}")
        if each.kind != each.POSITIONAL_ONLY:
            facts.add("keyword")
        yield f"{subject}{PART}{each.name}", facts


def _describe_registries():
    yield "objectives", {f"={name}" for name in OBJECTIVES}
    for name, algorithm in ALGORITHMS.items():
        yield from _describe_model(f"algorithm {name}", algorithm.Params)
    for name, generator in GENERATORS.items():
        yield from _describe_model(f"generator {name}", generator)
        yield f"generator {name} classes", {f"={each}" for each in generator.classes}


def _describe_model(subject, model):
    schema = model.model_json_schema()
    schemas = _Schemas(schema.get("$defs", {}), "request")
    schemas.add_object(subject, schema)
    return schemas.objects.items()


def _describe_settings():
    yield "settings", set()
    schema = Settings.model_json_schema()
    schemas = _Schemas(schema.get("$defs", {}), "request")
    for name, field in schema["properties"].items():
        facts = schemas.input_facts(field, name in schema.get("required", []))
        yield f"settings{PART}{PREFIX}{name.upper()}", facts


def _describe_limits():
    """Most are checked by code, where no schema shows them."""
    yield "limits", set()
    for name, most in vars(limits).items():
        if name.startswith("MAX_"):
            yield f"limits{PART}{name}", bound_facts({"maximum": most})


def _describe_exports():
    for release in _EXPORTED_RELEASES:
        for file, sheet, columns in exported_columns(release):
            subject = f"export {file} in {release}".replace(":", "")
            yield subject, set()
            yield subject + (sheet and PART + sheet), {word(f"={each}") for each in columns}


def _need_and_default(is_required, default):
    return {_need(is_required)} | (set() if is_required else {default_fact(default)})


def _need(is_required):
    return "required" if is_required else "optional"
