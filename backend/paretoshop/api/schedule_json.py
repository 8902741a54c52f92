"""A schedule as JSON, written a few thousand operations at a time.

The text is that of a whole `ScheduleDetail`, byte for byte. On lines there may be a million
operations, so they are written from arrays, and none becomes an object.
"""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray
from pydantic import TypeAdapter
from pydantic_core import to_json

from paretoshop.api.schedule_schemas import ScheduleDetail, ScheduledOperation
from paretoshop.model.instance import Instance
from paretoshop.model.line_arrays import TimedLine
from paretoshop.model.timeline import Moments, Timeline

OPERATIONS_AT_ONCE = 5_000
_OPERATIONS = b'"operations":['  # in a user's text, the quotes would be escaped
_OPERATION_LIST = TypeAdapter(list[ScheduledOperation])

_Texts = str | Sequence[str] | NDArray[np.object_]  # one for all, by machine, or by job


def schedule_json(
    instance: Instance, detail: ScheduleDetail, lines: list[TimedLine]
) -> Iterator[bytes]:
    """The parts of `detail`'s JSON. The operations of `lines`, if any, replace its own."""
    rest = detail.model_copy(update={"operations": []})
    before, _, after = to_json(rest).partition(_OPERATIONS)
    yield before + _OPERATIONS
    parts = _from_arrays(instance, lines) if lines else _from_objects(detail.operations)
    for number, part in enumerate(parts):
        yield b"," + part if number else part
    yield after


def _from_objects(operations: list[ScheduledOperation]) -> Iterator[bytes]:
    for first in range(0, len(operations), OPERATIONS_AT_ONCE):
        yield _OPERATION_LIST.dump_json(operations[first : first + OPERATIONS_AT_ONCE])[1:-1]


def _from_arrays(instance: Instance, lines: list[TimedLine]) -> Iterator[bytes]:
    timeline = Timeline.of(instance.calendar)
    for number, line in enumerate(lines):
        stride = max(1, OPERATIONS_AT_ONCE // len(line.machines))
        for first in range(0, len(line.jobs), stride):
            yield _operations(line, number, slice(first, first + stride), timeline).encode()


def _operations(line: TimedLine, number: int, rows: slice, timeline: Timeline | None) -> str:
    """Those of some jobs, with commas between them."""
    jobs, stages = line.jobs[rows], len(line.machines)
    work, ends = line.work[rows], line.ends[rows]
    start, end = line.plain(ends - work), line.plain(ends)

    def by_job(texts: list[str]) -> NDArray[np.object_]:
        return np.array(texts, object).reshape(len(jobs), -1)

    names = [_json(job.name) for job in jobs]
    dates = (
        map(_dates, ("start_date", "end_date"), timeline.periods(start, end)) if timeline else ()
    )
    columns: list[_Texts] = [
        by_job([f',{{"job":{name},"machine":' for name in names]),
        [f'{_json(machine)},"start":' for machine in line.machines],
        by_job(_each(start)),
        ',"end":',
        by_job(_each(end)),
        ',"setup":',
        by_job(_each(line.plain(line.setups[rows]))),
        *map(by_job, dates),
        by_job([f',"id":{name},"line":{number},"line_set":0' for name in names]),
        [f',"step":{n},"is_last":{_json(n == stages)},"time":' for n in range(1, stages + 1)],
        by_job(_each(line.plain(work))),
        by_job([f',"family":{_json(job.family)}}}' if job.family else "}" for job in jobs]),
    ]
    table = np.empty((len(jobs), stages, len(columns)), object)
    for place, column in enumerate(columns):
        table[..., place] = column
    return "".join(table.ravel().tolist()).removeprefix(",")


def _dates(field: str, moments: Moments) -> list[str]:
    key = f',"{field}":'
    return ["" if text == "null" else key + text for text in _each(moments)]


def _each(values: list[float] | Moments) -> list[str]:
    """The JSON of each, from one call: none of them holds a comma."""
    return _json(values)[1:-1].split(",")


def _json(value: object) -> str:
    return to_json(value).decode()
