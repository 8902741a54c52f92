"""The columns of the exports, as the API gives them for the data of a released database."""

import csv
import io
from contextlib import closing
from tempfile import TemporaryDirectory

from python_calamine import CalamineWorkbook

from paretoshop.store.migrations import open_store
from tests.release.stored import DATABASES, api_without_workers, restore

_HEADING_ROWS = 8  # a title may stand above the headings


def exported_columns(release):
    """By file, and for a workbook by sheet. What is exported is named after its instance."""
    with TemporaryDirectory() as scratch:
        url = f"sqlite:///{scratch}/paretoshop.db"
        restore(DATABASES / release, url)
        with closing(open_store(url)) as store, api_without_workers(store) as api:
            for subject, path in _downloads(api):
                name = f"{path.partition('?')[0].rpartition('/')[2]} of {subject}"
                content = api.get(path).content
                if path.endswith(".xlsx"):
                    yield from ((name, *sheet) for sheet in _sheets(content))
                else:
                    yield name, "", next(csv.reader(io.StringIO(content.decode("utf-8-sig"))))


def _downloads(api):
    runs = [run for run in api.get("/runs").json()["items"] if run["front_size"]]
    for name, run in {run["instance_name"]: run for run in runs}.items():
        path = f"/runs/{run['id']}"
        point = api.get(f"{path}/front").json()["front"][0]["id"]
        yield from ((name, f"{path}/{file}") for file in ("front.csv", "history.csv"))
        for extension in ("csv", "xlsx"):
            yield name, f"{path}/points/{point}/schedule.{extension}"
            yield name, f"/instances/{run['instance_id']}/instance.{extension}"
    rivals = [run["id"] for run in runs if run["instance_id"] == runs[0]["instance_id"]]
    yield "runs", f"/compare.csv?runs={','.join(rivals)}"
    (study,) = api.get("/studies").json()["items"]
    for file in ("runs.csv", "fronts.csv"):
        yield "a study", f"/studies/{study['id']}/files/{file}"


def _sheets(content):
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    for name in workbook.sheet_names:
        rows = workbook.get_sheet_by_name(name).to_python()[:_HEADING_ROWS]
        texts = ([cell for cell in row if cell and isinstance(cell, str)] for row in rows)
        yield name, max(texts, key=len, default=[])
