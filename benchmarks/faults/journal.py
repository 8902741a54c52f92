"""Triggers that note what befalls each run. Unlike a watcher, they miss nothing that is brief."""

from collections import Counter
from typing import NamedTuple

from paretoshop.store.database import Database

_CHECKPOINT = "SELECT 1 FROM checkpoints WHERE run_id = NEW.run_id AND island = NEW.number"
# For each event: the column whose update it is, and what holds then.
_OF_RUNS = {"ended": ("ended_at", "NEW.ended_at IS NOT NULL")}
_OF_ISLANDS = {
    "interrupted": (
        "status",
        "OLD.status = 'running' AND NEW.status = 'queued' AND NOT NEW.is_waiting",
    ),
    "lost": ("losses", "NEW.losses > OLD.losses"),
    "resumed": ("attempt", f"EXISTS ({_CHECKPOINT})"),
}


class Journal(NamedTuple):
    """How often each event befell each run."""

    ended: Counter[str]
    interrupted: Counter[str]  # put back in the queue, other than to wait for migrants
    lost: Counter[str]  # taken from a worker that was dead, or seemed so
    resumed: Counter[str]  # claimed with a checkpoint to go on from
    most_losses: int  # that ever counted against an island at once


def start_journal(database: Database) -> None:
    statements = ["CREATE TABLE journal (event TEXT, run_id TEXT, losses INTEGER)"]
    for table, events, values in (
        ("runs", _OF_RUNS, "NEW.id, 0"),
        ("islands", _OF_ISLANDS, "NEW.run_id, NEW.losses"),
    ):
        for event, (column, condition) in events.items():
            trigger = f"CREATE TRIGGER {event} AFTER UPDATE OF {column} ON {table} FOR EACH ROW"
            note = f"INSERT INTO journal SELECT '{event}', {values} WHERE {condition};"
            if database.engine.dialect.name == "sqlite":
                statements.append(f"{trigger} BEGIN {note} END")
            else:
                body = f"$$ BEGIN {note} RETURN NULL; END $$ LANGUAGE plpgsql"
                statements.append(f"CREATE FUNCTION {event}() RETURNS trigger AS {body}")
                statements.append(f"{trigger} EXECUTE FUNCTION {event}()")
    with database.writing() as session:
        for statement in statements:
            session.connection().exec_driver_sql(statement)


def read_journal(database: Database) -> Journal:
    with database.reading() as session:
        rows = session.connection().exec_driver_sql("SELECT * FROM journal").all()
    events = {
        event: Counter(row.run_id for row in rows if row.event == event)
        for event in _OF_RUNS | _OF_ISLANDS
    }
    return Journal(**events, most_losses=max((row.losses for row in rows), default=0))
