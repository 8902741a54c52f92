"""A schedule of a stored run, with its difference from the plan that the run came from."""

import asyncio
from collections.abc import AsyncIterator, Iterator
from functools import lru_cache
from typing import NamedTuple

from fastapi import Response
from fastapi.responses import JSONResponse, StreamingResponse

from paretoshop.advice.price import price
from paretoshop.api.run_instances import instance_of
from paretoshop.api.schedule_detail import schedule_detail
from paretoshop.api.schedule_json import schedule_json
from paretoshop.api.schedule_schemas import ScheduleDetail
from paretoshop.model.bulk import in_bulk
from paretoshop.model.instance import Instance
from paretoshop.model.line_arrays import TimedLine, outline, timed_lines
from paretoshop.model.schedule import build_schedule
from paretoshop.replanning.difference import Promises, difference, promises
from paretoshop.store.records import RunRecord
from paretoshop.store.store import Store

_UNCHANGED = "unchanged"  # the baseline


class RunSchedule(NamedTuple):
    """With `lines`, the detail has only each job's last operation, and they have the rest."""

    instance: Instance
    detail: ScheduleDetail
    lines: list[TimedLine]

    def reply(self) -> Response:
        """The whole schedule as JSON."""
        parts = schedule_json(self.instance, self.detail, self.lines)
        return StreamingResponse(_made_ahead(parts), media_type=JSONResponse.media_type)


@in_bulk()
def run_schedule(store: Store, run: RunRecord, sequences: list[list[str]]) -> RunSchedule:
    instance = instance_of(store, run)
    lines = [] if instance.has_routes else timed_lines(instance, sequences)
    schedule = outline(instance, lines) if lines else build_schedule(instance, sequences)
    detail = schedule_detail(instance, run.options["objectives"], sequences, schedule)
    if run.has_origin:
        unchanged = _if_unchanged(store, run.id) if run.has_baselines else None
        planned = store.origins.promises(run)
        detail.difference = difference(instance, schedule, planned, unchanged)
        detail.price = price(instance, promises(schedule), planned)
    return RunSchedule(instance, detail, lines)


async def _made_ahead(parts: Iterator[bytes]) -> AsyncIterator[bytes]:
    """Each part is made while the one before is compressed and sent."""
    loop = asyncio.get_running_loop()
    coming = loop.run_in_executor(None, next, parts, None)
    while part := await coming:
        coming = loop.run_in_executor(None, next, parts, None)
        yield part


@lru_cache(maxsize=2)
def _if_unchanged(store: Store, run_id: str) -> Promises | None:
    """A run's baselines never change, and each click on its front needs this one again."""
    run, baselines = store.fronts.baselines(run_id)
    for baseline in baselines:
        if baseline.algorithm == _UNCHANGED:
            return promises(build_schedule(instance_of(store, run), baseline.sequences))
    return None
