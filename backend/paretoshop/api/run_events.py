"""What has become of a run since it was last read, as server-sent events."""

from typing import NamedTuple

from fastapi.sse import format_sse_event
from pydantic import BaseModel

from paretoshop.api.schemas import Baselines, Front, RunEnd, RunProgress
from paretoshop.store.records import RunRecord
from paretoshop.store.store import Store

KINDS = ("ping", "front", "baselines", "progress", "done")  # in the order of sending
PING = b": ping\n\n"


class Event(NamedTuple):
    text: bytes  # encoded once, for all who watch
    id: str | None = None


# An event replaces the last one of its kind whole, so a slow or returning reader needs no backlog.
Latest = dict[str, Event]


class RunEvents:
    """Reads one run. `state` is its entry of `Runs.states` from just before the last reading."""

    def __init__(self, store: Store, run_id: str) -> None:
        self.state: object = None
        self._store = store
        self.run_id = run_id
        self._run: RunRecord | None = None

    def news(self, state: object) -> Latest:
        """If this raises, the next call gives what it would have given."""
        before, run = self._run, self._store.runs.get(self.run_id)
        news: Latest = {}
        if run.front_revision != (before.front_revision if before else 0):
            run, points = self._store.fronts.values(run.id)
            news |= _event("front", Front.of(run, points), str(run.front_revision))
        if run.has_baselines and not (before and before.has_baselines):
            _, baselines = self._store.fronts.baselines(run.id)
            news |= _event("baselines", Baselines(baselines=baselines))
        if run != before:
            news |= _event("progress", RunProgress.model_validate(run))
        if run.has_ended:
            news |= _event("done", RunEnd.model_validate(run))
        self._run, self.state = run, state
        return news


def _event(kind: str, payload: BaseModel, event_id: str | None = None) -> Latest:
    text = format_sse_event(data_str=payload.model_dump_json(), event=kind, id=event_id)
    return {kind: Event(text, event_id)}
