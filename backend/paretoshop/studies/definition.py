"""What a study is made of. The TOML file, the API's body and the page's form are all this."""

import re
import tomllib
from typing import Annotated, Any, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator
from pydantic_core import from_json

from paretoshop.algorithms.options import Evaluations, Generations, Islands, Seconds, Seed
from paretoshop.model import limits
from paretoshop.model.errors import InputError, quoted, validated
from paretoshop.model.instance import Name

_Names = Annotated[list[str], Field(max_length=limits.MAX_STUDY_INSTANCES)]
_KEY_PART = r"""(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')"""
_LONG_KEY = re.compile(rf"(?:\.[ \t]*+{_KEY_PART}[ \t]*+){{{limits.MAX_KEY_PARTS}}}")


def _count_up(seeds: object) -> object:
    if type(seeds) is int:
        return list(range(1, min(seeds, limits.MAX_STUDY_RUNS + 1) + 1))
    return seeds


def _all_different(seeds: list[int]) -> list[int]:
    if len(set(seeds)) < len(seeds):
        raise ValueError("should all differ")
    return seeds


_Seeds = Annotated[
    list[Seed],
    Field(min_length=1, max_length=limits.MAX_STUDY_RUNS),
    BeforeValidator(_count_up, json_schema_input_type=int | list[int]),
    AfterValidator(_all_different),
]


class _Part(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class StudyBudget(_Part):
    """A run stops at whichever comes first. With none, each algorithm has its own rule."""

    time_limit: Seconds | None = None
    generations: Generations | None = None
    evaluation_limit: Evaluations | None = None


class Setting(_Part):
    """An algorithm with its parameters, under a label."""

    algorithm: str
    label: Name | None = Field(None, description="By default, the algorithm's name.")
    params: dict[str, Any] = {}
    budget: StudyBudget | None = Field(None, description="Takes the place of the study's.")
    seeds: _Seeds | None = Field(None, description="Take the place of the study's.")
    islands: Islands = Field(1, description="How many searches each run is spread over.")

    @property
    def title(self) -> str:
        return self.label or self.algorithm


class InstanceSet(_Part):
    """Instances from one source: `generator`, `benchmarks`, `ids` or `files`."""

    generator: str | None = None
    classes: _Names = Field([], description="The generator's; `all` stands for every one.")
    params: dict[str, Any] = Field({}, description="The generator's. They overrule a class's.")
    count: int = Field(1, ge=1, le=limits.MAX_STUDY_INSTANCES, description="Instances per class.")
    seed: Seed = Field(1, description="Each generated instance's own seed is derived from this.")
    benchmarks: _Names = Field([], description="Names of built-in instances, such as ta001.")
    ids: _Names = Field([], description="Stored instances.")
    files: _Names = Field([], description="Only on the command line; relative to the TOML file.")
    group: Name | None = Field(None, description="By default, the class or else the size.")

    @model_validator(mode="after")
    def _check_source(self) -> Self:
        if sum(map(bool, (self.generator, self.benchmarks, self.ids, self.files))) != 1:
            raise ValueError("needs exactly one of generator, benchmarks, ids and files")
        if not self.generator and (self.classes or self.params or self.count > 1):
            raise ValueError("classes, params and count need a generator")
        return self


class Definition(_Part):
    """Every setting runs on every instance with each seed; heuristics and `exact` only once."""

    name: Name = "Study"
    instances: list[InstanceSet] = Field(min_length=1, max_length=limits.MAX_STUDY_INSTANCES)
    algorithms: list[Setting] = Field(min_length=1, max_length=limits.MAX_COMPARED_RUNS)
    seeds: _Seeds = Field([1, 2, 3], description="A number N stands for 1 to N.")
    budget: StudyBudget = StudyBudget()
    objectives: list[str] | None = Field(None, description="By default, the first instance's.")
    lexicographic: bool | None = Field(None, description="By default, as in the generator's paper.")

    @model_validator(mode="after")
    def _check_repeats(self) -> Self:
        labels = [setting.title for setting in self.algorithms]
        if twice := next((label for label in labels if labels.count(label) > 1), None):
            raise ValueError(f"algorithms: {quoted(twice)} is there twice; give each a label")
        return self

    def to_dict(self) -> dict[str, Any]:
        """The seeds are always spelt out, as they are needed to repeat the study."""
        return self.model_dump(mode="json", exclude_defaults=True) | {"seeds": self.seeds}


def read_definition(data: bytes) -> Definition:
    """From TOML, or from the JSON that a study exports."""
    if len(data) > limits.MAX_OPTIONS_BYTES:
        raise InputError(
            f"the file is larger than the limit of {limits.MAX_OPTIONS_BYTES >> 20} MB"
        )
    try:
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
        document = from_json(text) if text.lstrip().startswith("{") else _from_toml(text)
    except InputError:
        raise
    except (ValueError, RecursionError) as error:
        raise InputError(f"the file is not valid TOML or JSON in Unicode: {error}") from None
    return validated(Definition, document)


def _from_toml(text: str) -> dict[str, Any]:
    # The parser's memory grows with the square of a key's parts.
    if found := _LONG_KEY.search(text):
        line = text.count("\n", 0, found.start()) + 1
        raise InputError(
            f"line {line}: a key has more than the limit of {limits.MAX_KEY_PARTS} parts"
        )
    return tomllib.loads(text)
