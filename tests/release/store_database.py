"""`python -m tests.release.store_database` uses the app, and keeps the database for later versions.

The folder is named after the newest migration, and is never overwritten.
"""

import json
import sys
from contextlib import closing
from datetime import datetime
from tempfile import TemporaryDirectory

from sqlalchemy import JSON, Column, MetaData, String, Table, create_mock_engine, select

from paretoshop.api.access.credentials import Credentials
from paretoshop.store import tables
from paretoshop.store.migrations import open_store
from tests.release.stored import DATABASES, api_without_workers, fetch
from tests.support.mappings import ANSWER, THIS_WEEK
from tests.support.plants import random_plant
from tests.support.runs import flow_shop, work
from tests.support.server import TOKEN

WORKSHOP = {
    "name": "Schreinerei Müller's",
    "shop": "flow",
    "machines": ["Säge", "Glue"],
    "jobs": [
        {"name": "007", "processing": [3, 4.5], "due": 10, "weight": 2, "family": "oak"},
        {"name": "棚", "processing": [2, 6], "due": 22, "family": "pine"},
        {"name": "Door", "processing": [5, 0.1], "due": 6, "release": 1, "family": "oak"},
        {"name": "Bench", "processing": [4, 2], "due": 13, "family": "pine"},
    ],
    "setups": {"families": ["oak", "pine"], "times": [[0, 2], [3, 0]], "initial": [1, 1]},
    "calendar": {
        "unit": "hours",
        "start": "2026-12-21T08:00",
        "days": ["mon", "tue", "wed", "thu", "fri"],
        "hours": ["08:00-17:00"],
        "breaks": ["12:00-13:00"],
        "holidays": ["2026-12-22"],
    },
}
PRESSES = {
    "name": "Presses",
    "shop": "parallel",
    "machines": ["Old", "New"],
    "jobs": [
        {"name": name, "processing": times, "due": due, "family": name[0]}
        for name, times, due in [("A1", [5, 3], 4), ("A2", [4, 4], 9), ("B1", [7, 2], 3)]
    ],
    "setups": [{"families": ["A", "B"], "times": [[0, time], [1, 0]]} for time in (2, 4)],
}
GENETIC = {"algorithm": "nsga2", "params": {"population": 6}}
STUDY = {
    "name": "Rule or search?",
    "instances": [{"generator": "morita", "params": {"jobs": 5}, "count": 2}],
    "algorithms": [{"algorithm": "edd"}, GENETIC],
    "seeds": 1,
    "budget": {"generations": 2},
}
# Worked out at each request, by methods that may improve.
DERIVED = {"lower_bounds", "suggested_objectives", "seconds_left"}
VERSION = Table("alembic_version", MetaData(), Column("version_num", String(32), primary_key=True))


def use(api, store):
    """Leave something of every kind in `store`. Returns the paths that show it."""

    def post(path, body=None):
        return api.post(path, json=body).json()["id"]

    def start(instance, **options):
        return post("/runs", {"instance_id": instance, "seed": 1, **options})

    def has_reached(run, generation):
        return (store.runs.get(run).generation or 0) >= generation

    def cancel_midway():
        if has_reached(cancelled, 1):
            post(f"/runs/{cancelled}/cancel")
        return False

    line = flow_shop(jobs=7, machines=2, name="Line").model_dump(mode="json")
    plant = random_plant(5, 4, seed=3).to_dict()
    answers = {
        "roles": ANSWER,
        "units": "Cut=hours",
        "time_unit": "minutes",
        "save_mapping": "Woche",
    }
    imported = api.post("/instances/import", files={"file": ("week.csv", THIS_WEEK)}, data=answers)
    mapping = imported.json()["saved_mapping"]["id"]
    instances = [post("/instances", each) for each in (WORKSHOP, PRESSES, line, plant)]
    study = post("/studies", STUDY)
    while api.get(f"/studies/{study}").json()["runs"]["queued"]:
        work(store)
    dated = start(instances[0], generations=5)
    work(store)
    proven = start(instances[1], algorithm="exact")
    work(store)
    routed = start(instances[3], generations=2)
    work(store)
    routed_point = api.get(f"/runs/{routed}/front").json()["front"][0]["id"]
    options = {"options": {"generations": 2, "seed": 1}}
    news = {"at": 3, "freeze": 2, "down": [{"machine": "M0", "end": 9}], **options}
    replanned = post(f"/runs/{routed}/replan", {"point_id": routed_point, **news})
    work(store)
    pinned = post(f"/runs/{proven}/pin", {"baseline": "fifo", "pinned": ["B1"], **options})
    work(store)
    protected = post(f"/runs/{dated}/protect", {"baseline": "fifo", "job": "Bench", **options})
    work(store)
    api.put("/costs", json={"changeover_hour": 80, "late_day": 12.5})
    Credentials(TOKEN, store.sessions).begin_session()
    choice = {"run_id": replanned, "baseline": "unchanged"}
    in_use = api.put("/plan-in-use", json=choice).json()["plan"]["star_id"]
    cancelled = start(instances[2], generations=10**6, **GENETIC)
    work(store, cancel_midway)
    in_step = {"algorithm": "rahoual", "params": {"population": 6, "migration_period": 1}}
    interrupted = start(instances[2], generations=40, islands=3, **in_step)
    work(store)  # until its first island has to wait for migrants
    steps = iter(range(1, -1, -1))
    work(store, lambda: not next(steps, 0))
    waiting = start(instances[2], generations=3, start_from=cancelled, islands=2)
    sequences = [[job["name"] for job in WORKSHOP["jobs"]]]
    star = post(f"/runs/{dated}/stars", {"name": "Monday's plan", "sequences": sequences})

    paths = ["/instances", "/runs", "/studies", f"/studies/{study}"]
    paths += [f"/studies/{study}/files/{file}" for file in ("definition.json", "fronts.csv")]
    paths += [f"/instances/{instance}" for instance in instances]
    for run in (dated, proven, routed, cancelled, interrupted, waiting):
        paths += [f"/runs/{run}/{part}" for part in ("front", "history.csv", "baselines", "stars")]
    point = api.get(f"/runs/{dated}/front").json()["front"][0]["id"]
    owners = (f"points/{point}", "baselines/fifo", f"stars/{star}")
    paths += [f"/runs/{dated}/{owner}/schedule.csv" for owner in owners]
    paths += [f"/runs/{routed}/points/{routed_point}/schedule.csv"]
    paths += ["/plan-in-use", f"/runs/{replanned}/stars/{in_use}/schedule"]
    paths += [f"/runs/{run}/{part}" for run in (replanned, pinned) for part in ("origin", "front")]
    paths += ["/costs", f"/runs/{protected}/origin", f"/runs/{protected}/front"]
    paths += ["/mappings", f"/mappings/{mapping}/mapping.json"]
    return [*paths, f"/runs/{cancelled}/front?generation=0"]


def schema_sql(dialect, session):
    statements = []
    engine = create_mock_engine(
        f"{dialect}://", lambda ddl, *_: statements.append(ddl.compile(dialect=engine.dialect))
    )
    for metadata in (VERSION.metadata, tables.Table.metadata):
        metadata.create_all(engine, checkfirst=False)
    if dialect == "postgresql":
        last = max(session.scalars(select(tables.IslandRow.id)))
        statements += [f"SELECT setval('islands_id_seq', {last})", "SET TIME ZONE 'UTC'"]
    return "".join(f"{' '.join(str(each).split())};\n" for each in statements)


def rows_sql(session):
    statements = []
    for table in (VERSION, *tables.Table.metadata.sorted_tables):
        rows = [
            f"({', '.join(map(_literal, table.columns, row))})"
            for row in session.execute(select(table))
        ]
        if rows:
            columns = ", ".join(f'"{column.name}"' for column in table.columns)
            statements.append(f"INSERT INTO {table.name} ({columns}) VALUES\n" + ",\n".join(rows))
    return "".join(f"{each};\n" for each in statements)


def _literal(column, value):
    if value is None:
        return "NULL"
    if isinstance(column.type, JSON):
        value = json.dumps(value, separators=(",", ":"))
    elif isinstance(value, datetime):
        value = value.strftime("%Y-%m-%d %H:%M:%S.%f")
    if isinstance(value, bytes):
        return f"X'{value.hex()}'"
    return "'" + value.replace("'", "''") + "'" if isinstance(value, str) else repr(value)


def _stored_part(reply):
    if isinstance(reply, dict):
        return {key: _stored_part(value) for key, value in reply.items() if key not in DERIVED}
    return list(map(_stored_part, reply)) if isinstance(reply, list) else reply


def main():
    with (
        TemporaryDirectory() as scratch,
        closing(open_store(f"sqlite:///{scratch}/paretoshop.db")) as store,
        api_without_workers(store) as api,
    ):
        with store.database.reading() as session:
            folder = DATABASES / session.scalar(select(VERSION))
        if folder.exists():
            sys.exit(f"{folder} exists already, and a released database is never changed.")
        replies = [[path, _stored_part(fetch(api, path))] for path in use(api, store)]
        with store.database.reading() as session:
            files = {f"{name}.sql": schema_sql(name, session) for name in ("sqlite", "postgresql")}
            files["rows.sql"] = rows_sql(session)
    files["replies.jsonl"] = "".join(json.dumps(r, ensure_ascii=False) + "\n" for r in replies)
    folder.mkdir(parents=True)
    for name, text in files.items():
        (folder / name).write_text(text, "utf-8")


if __name__ == "__main__":
    main()
