"""A program that was written against a release keeps working."""

from dataclasses import make_dataclass
from typing import Annotated, Literal

import click
import pytest
from fastapi import FastAPI
from pydantic import Field, create_model

from tests.release.interface import (
    current_interface,
    describe_api,
    describe_command,
    describe_python,
)
from tests.release.snapshot import breaks, load, refresh


@pytest.fixture(scope="module")
def interface():
    return current_interface()


def test_nothing_that_was_released_is_broken(interface):
    released = load()
    kinds = {"route", "request", "reply", "command", "python", "algorithm", "generator", "settings"}
    kinds |= {"limits", "export"}
    assert kinds <= {subject.split()[0] for subject in released}
    assert breaks(released, interface) == []


@pytest.mark.parametrize(
    ("export", "column"),
    [
        ("schedule.csv of Presses in 0003", "=setup"),
        ("schedule.xlsx of Presses in 0003 > Old", "=Job"),
    ],
)
def test_a_lost_column_fails(interface, export, column):
    subject = f"export {export}"
    without = interface | {subject: interface[subject] - {column}}
    assert breaks(load(), without) == [f"{subject}: is no longer {column}"]


def python(thing):
    return dict(describe_python({"thing": thing}))


def record(*names):
    return python(make_dataclass("Thing", [(name, int, 0) for name in names]))


def command(*parameters):
    return dict(describe_command("command", click.Command("solve", params=list(parameters))))


def option(*names, **settings):
    return command(click.Option(names, **settings))


def api(takes=None, gives=None, path="/runs"):
    request, reply = create_model("In", **takes or {}), create_model("Out", **gives or {})

    def route(body: request) -> reply: ...

    app = FastAPI()
    app.post(path)(route)
    return dict(describe_api(app.openapi()))


def query(route):
    app = FastAPI()
    app.get("/runs")(route)
    return dict(describe_api(app.openapi()))


def field(kind, **bounds):
    return api(takes={"a": Annotated[kind, Field(**bounds)]})


def ranged(*bounds):
    return option("--x", type=click.IntRange(*bounds))


FILE, MORE = click.Argument(["file"]), click.Argument(["more"], required=False)
# In each pair, the second is an addition to the first. So the way back is a removal.
ADDITIONS = {
    "argument": (python(lambda a: 0), python(lambda a, b=1: 0)),
    "default": (python(lambda a: 0), python(lambda a=1: 0)),
    "position": (python(lambda *, a: 0), python(lambda a: 0)),
    "keyword": (python(lambda a, /: 0), python(lambda a: 0)),
    "attribute": (record("a"), record("a", "b")),
    "flag": (command(), option("--seed")),
    "short flag": (option("--output"), option("--output", "-o")),
    "choice": (option("--x", type=click.Choice("a")), option("--x", type=click.Choice("ab"))),
    "optional flag": (option("--seed", required=True), option("--seed")),
    "route": (api(), api() | api(path="/studies")),
    "route with needs": (query(lambda: 0), query(lambda: 0) | api(takes={"a": int})),
    "query": (query(lambda a: 0), query(lambda a, b=1: 0)),
    "request field": (api(), api(takes={"a": (int, 1)})),
    "optional field": (api(takes={"a": int}), api(takes={"a": (int, 1)})),
    "accepted type": (api(takes={"a": int}), api(takes={"a": int | str})),
    "enum value": (api(takes={"a": Literal["x"]}), api(takes={"a": Literal["x", "y"]})),
    "higher bound": (field(int, le=9), field(int, le=10)),
    "lower bound": (field(float, ge=0.5), field(float, ge=-1)),
    "closed bound": (field(float, gt=0), field(float, ge=0)),
    "no bound": (field(int, le=9), field(int)),
    "longer text": (field(str, max_length=9), field(str, max_length=10)),
    "longer list": (field(list[int], max_length=9), field(list[int])),
    "bound in a list": (field(list[Annotated[int, Field(ge=1)]]), field(list[int])),
    "bounded new type": (field(int), field(int | Annotated[str, Field(max_length=9)])),
    "flag's range": (ranged(1, 9), ranged(1)),
    "reply field": (api(), api(gives={"a": int})),
    "reply never null": (api(gives={"a": int | None}), api(gives={"a": int})),
}
BREAKS = {
    "moved argument": (python(lambda a, b=1: 0), python(lambda a, c=1, b=1: 0)),
    "required argument": (python(lambda a: 0), python(lambda a, *, b: 0)),
    "moved file": (command(FILE), command(MORE, FILE)),
    "required flag": (command(), option("--seed", required=True)),
    "flag with a value": (option("--quick", is_flag=True), option("--quick")),
    "required query": (query(lambda a: 0), query(lambda a, b: 0)),
    "required field": (api(), api(takes={"a": int})),
    "argument's default": (python(lambda a=1: 0), python(lambda a=2: 0)),
    "flag's default": (option("--x", default=1), option("--x", default=2)),
    "query's default": (query(lambda a="x y": 0), query(lambda a="x z": 0)),
    "field's default": (api(takes={"a": (int | None, None)}), api(takes={"a": (int | None, 1)})),
    "reply type": (api(gives={"a": list[int]}), api(gives={"a": list[str]})),
}


@pytest.mark.parametrize(("less", "more"), ADDITIONS.values(), ids=ADDITIONS)
def test_an_addition_passes_and_its_removal_fails(less, more):
    assert breaks(less, more) == []
    assert breaks(more, less)


@pytest.mark.parametrize(("before", "after"), BREAKS.values(), ids=BREAKS)
def test_a_move_a_new_demand_or_another_default_fails(before, after):
    assert breaks(before, after)


def test_refreshing_only_adds(interface, tmp_path):
    path = tmp_path / "interface.txt"
    path.touch()
    refresh(interface, path)
    assert load(path) == interface
    smaller = {key: facts for key, facts in interface.items() if key != "python solve > seed"}
    with pytest.raises(SystemExit, match="python solve > seed: is gone"):
        refresh(smaller, path)
    assert load(path) == interface
