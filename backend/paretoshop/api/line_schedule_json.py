"""A schedule on lines as JSON, written from arrays a few thousand operations at a time.

The text is that of a whole `ScheduleDetail`, byte for byte, but no operation becomes an object.
"""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray
from pydantic_core import to_json

from paretoshop.api.schedule_schemas import ScheduleDetail
from paretoshop.model.instance import Instance
from paretoshop.model.line_arrays import TimedLine
from paretoshop.model.timeline import Moments, Timeline

OPERATIONS_AT_ONCE = 5_000
_OPERATIONS = b'"operations":['  # in a user's text, the quotes would be escaped

_Texts = str | Sequence[str] | NDArray[np.object_]  # one for all, by machine, or by job


def line_schedule_json(
    instance: Instance, detail: ScheduleDetail, lines: list[TimedLine]
) -> Iterator[bytes]:
    """The parts of `detail`'s JSON, with the operations of `lines` in place of its own."""
    rest = to_json(detail.model_copy(update={"operations": []}))
    before, _, after = rest.partition(_OPERATIONS)
    timeline, opening = Timeline.of(instance.calendar), before + _OPERATIONS
    for number, line in enumerate(lines):
        stride = max(1, OPERATIONS_AT_ONCE // len(line.machines))
        for first in range(0, len(line.jobs), stride):
            rows = slice(first, first + stride)
            yield opening + _operations(line, number, rows, timeline).encode()
            opening = b","
    yield after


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
