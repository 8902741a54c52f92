"""The schedule behind a point, a heuristic or a star, as JSON and as files."""

from collections.abc import Callable
from typing import Annotated

from fastapi import APIRouter, Depends, Response
from fastapi.responses import HTMLResponse

from paretoshop.api.chosen_schedules import Chosen, chosen_baseline, chosen_point, chosen_star
from paretoshop.api.dependencies import StoreDep
from paretoshop.api.downloads import CsvDialect, CsvResponse, XlsxResponse, download
from paretoshop.api.heavy.route import BoundedRoute, heavy
from paretoshop.api.print_query import PrintQuery
from paretoshop.api.routers.fronts import current_result
from paretoshop.api.run_instances import instance_of
from paretoshop.api.run_schedules import run_schedule
from paretoshop.api.schedule_schemas import ScheduleDetail
from paretoshop.formats.writers.csv_file import csv_file
from paretoshop.formats.writers.report import report
from paretoshop.formats.writers.results import schedule_table
from paretoshop.formats.writers.workbook import workbook
from paretoshop.model.schedule import build_schedule

router = APIRouter(prefix="/runs/{run_id}", tags=["schedules"], route_class=BoundedRoute)


def _file(choice: Chosen, content: bytes, extension: str) -> Response:
    return download(content, choice.run.instance_name, f"schedule {choice.key}", extension)


def _add_routes(kind: str, path: str, choose: Callable[..., Chosen]) -> None:
    @router.get(f"{path}/schedule", name=f"read_{kind}_schedule", response_model=ScheduleDetail)
    @heavy
    def read(choice: Annotated[Chosen, Depends(choose)], store: StoreDep) -> Response:
        return run_schedule(store, choice.run, choice.sequences).reply()

    @router.get(
        f"{path}/schedule.csv", name=f"download_{kind}_schedule", response_class=CsvResponse
    )
    @heavy
    def as_csv(
        choice: Annotated[Chosen, Depends(choose)], store: StoreDep, dialect: CsvDialect = "comma"
    ) -> Response:
        instance = instance_of(store, choice.run)
        table = schedule_table(instance, build_schedule(instance, choice.sequences))
        return _file(choice, csv_file(table, dialect=dialect), "csv")

    @router.get(
        f"{path}/schedule.xlsx", name=f"download_{kind}_workbook", response_class=XlsxResponse
    )
    @heavy
    def as_workbook(
        choice: Annotated[Chosen, Depends(choose)], store: StoreDep, options: PrintQuery
    ) -> Response:
        """The front, and this schedule as a work list per machine."""
        instance = instance_of(store, choice.run)
        result = current_result(store, choice.run.id)
        return _file(choice, workbook(instance, result, choice.sequences, options), "xlsx")

    @router.get(f"{path}/schedule.html", name=f"read_{kind}_report", response_class=HTMLResponse)
    @heavy
    def as_report(
        choice: Annotated[Chosen, Depends(choose)], store: StoreDep, options: PrintQuery
    ) -> Response:
        """One page to print or send: the front, the Gantt chart and the work lists."""
        instance = instance_of(store, choice.run)
        result = current_result(store, choice.run.id)
        page = report(instance, result, choice.sequences, choice.title, options)
        return _file(choice, page, "html")


_add_routes("point", "/points/{point_id}", chosen_point)
_add_routes("baseline", "/baselines/{algorithm}", chosen_baseline)
_add_routes("star", "/stars/{star_id}", chosen_star)
