"""The tables. They use only types that mean the same on SQLite and on PostgreSQL."""

import re
import secrets
from dataclasses import fields
from datetime import UTC, datetime
from typing import Any, TypeVar

from sqlalchemy import (
    JSON,
    BigInteger,
    DateTime,
    Dialect,
    Double,
    ForeignKey,
    ForeignKeyConstraint,
    Index,
    LargeBinary,
    MetaData,
    String,
    Text,
    TypeDecorator,
    and_,
    false,
)
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column

from paretoshop.model.instance import ShopKind
from paretoshop.store.records import NotFoundError, OriginKind, Promises, RunStatus, Values

Record = TypeVar("Record")

MAX_INTEGER = 2**63 - 1
_ID_LENGTH = 16


def new_id() -> str:
    """Random, so that the URL of something deleted never comes to mean something else."""
    return secrets.token_hex(_ID_LENGTH // 2)


def checked_id(kind: str, text: str) -> str:
    """Keep text that cannot be an id away from the database, whose driver may choke on it."""
    if not re.fullmatch(f"[0-9a-f]{{{_ID_LENGTH}}}", text):
        raise NotFoundError.of(kind, text)
    return text


def now() -> datetime:
    return datetime.now(UTC)


class UtcDateTime(TypeDecorator[datetime]):
    """SQLite drops time zones and PostgreSQL converts them; this always gives UTC."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        if value is None:
            return None
        return value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC)


class Table(DeclarativeBase):
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
        }
    )
    type_annotation_map = {datetime: UtcDateTime, float: Double, str: Text}  # noqa: RUF012


class InstanceRow(Table):
    __tablename__ = "instances"

    id: Mapped[str] = mapped_column(String(_ID_LENGTH), primary_key=True, default=new_id)
    created_at: Mapped[datetime] = mapped_column(default=now, index=True)
    name: Mapped[str]
    shop: Mapped[ShopKind] = mapped_column(Text)
    job_count: Mapped[int]
    machine_count: Mapped[int]
    document: Mapped[dict[str, Any]] = mapped_column(JSON, deferred=True)


class MappingRow(Table):
    __tablename__ = "mappings"

    id: Mapped[str] = mapped_column(String(_ID_LENGTH), primary_key=True, default=new_id)
    created_at: Mapped[datetime] = mapped_column(default=now)
    document: Mapped[dict[str, Any]] = mapped_column(JSON)


class _WithProgress(Table):
    __abstract__ = True

    status: Mapped[RunStatus] = mapped_column(Text, default="queued")
    generation: Mapped[int | None] = mapped_column(BigInteger)
    evaluations: Mapped[int] = mapped_column(BigInteger, default=0)
    seconds: Mapped[float] = mapped_column(default=0)
    progress: Mapped[float] = mapped_column(default=0)
    proven_optimal: Mapped[bool] = mapped_column(default=False)


class RunRow(_WithProgress):
    __tablename__ = "runs"

    id: Mapped[str] = mapped_column(String(_ID_LENGTH), primary_key=True, default=new_id)
    instance_id: Mapped[str] = mapped_column(
        ForeignKey(InstanceRow.id, ondelete="CASCADE"), index=True
    )
    created_at: Mapped[datetime] = mapped_column(default=now, index=True)
    started_at: Mapped[datetime | None]
    ended_at: Mapped[datetime | None]
    options: Mapped[dict[str, Any]] = mapped_column(JSON)
    islands: Mapped[int]
    start_from: Mapped[str | None] = mapped_column(String(_ID_LENGTH))  # a run, perhaps deleted

    cancel_requested: Mapped[bool] = mapped_column(default=False)
    error: Mapped[str | None]
    front_size: Mapped[int] = mapped_column(default=0)
    front_revision: Mapped[int] = mapped_column(default=0)  # rises with each change to the front
    has_baselines: Mapped[bool] = mapped_column(default=False)


class IslandRow(_WithProgress):
    """What a worker claims: one search of a run. The queued ones are the queue."""

    __tablename__ = "islands"
    __table_args__ = (
        Index(None, "run_id", "number", unique=True),
        Index(None, "status", "background", "id"),
    )

    id: Mapped[int] = mapped_column(primary_key=True)  # in order of arrival
    run_id: Mapped[str] = mapped_column(ForeignKey(RunRow.id, ondelete="CASCADE"))
    number: Mapped[int]
    background: Mapped[bool]  # waits until nothing else does
    attempt: Mapped[int] = mapped_column(default=0)
    losses: Mapped[int] = mapped_column(default=0)  # attempts whose worker died
    worker_id: Mapped[str | None] = mapped_column(String(_ID_LENGTH))
    lease_ends: Mapped[float | None]
    is_waiting: Mapped[bool] = mapped_column(server_default=false())  # for migrants, while queued

    @property
    def has_ended(self) -> bool:
        return self.status not in ("queued", "running")


IS_CLAIMABLE = and_(IslandRow.status == "queued", ~IslandRow.is_waiting)


class WorkerRow(Table):
    __tablename__ = "workers"

    id: Mapped[str] = mapped_column(String(_ID_LENGTH), primary_key=True)
    lease_ends: Mapped[float]


class _PartOfRun(Table):
    __abstract__ = True

    run_id: Mapped[str] = mapped_column(
        ForeignKey(RunRow.id, ondelete="CASCADE"), primary_key=True, sort_order=-1
    )


class CheckpointRow(_PartOfRun):
    __tablename__ = "checkpoints"

    island: Mapped[int] = mapped_column(primary_key=True)
    before: Mapped[dict[str, Any]] = mapped_column(JSON)
    state: Mapped[bytes] = mapped_column(LargeBinary)


class MigrantsRow(_PartOfRun):
    """Schedules on their way to an island."""

    __tablename__ = "migrants"

    island: Mapped[int] = mapped_column(primary_key=True)
    # That sent them, or 0 between islands that do not keep in step.
    generation: Mapped[int] = mapped_column(BigInteger, primary_key=True, server_default="0")
    schedules: Mapped[bytes] = mapped_column(LargeBinary)


class _Finding(_PartOfRun):
    __abstract__ = True

    # JSON text keeps whole numbers of any size, and floats, exactly; no numeric column does both.
    values: Mapped[Values] = mapped_column("objective_values", JSON)


class PointRow(_Finding):
    """A point of the current front, or (once displaced, and without sequences) of its history."""

    __tablename__ = "points"
    __table_args__ = (Index(None, "run_id", "displaced"),)

    id: Mapped[int] = mapped_column(BigInteger, primary_key=True, autoincrement=False)
    found: Mapped[int] = mapped_column(BigInteger)
    displaced: Mapped[int | None] = mapped_column(BigInteger)
    seconds: Mapped[float] = mapped_column(server_default="0")  # the run's, when it was found
    evaluations: Mapped[int] = mapped_column(BigInteger, server_default="0")
    sequences: Mapped[list[list[str]] | None] = mapped_column(JSON(none_as_null=True))


class BaselineRow(_Finding):
    __tablename__ = "baselines"

    algorithm: Mapped[str] = mapped_column(primary_key=True)
    position: Mapped[int]
    label: Mapped[str]
    sequences: Mapped[list[list[str]]] = mapped_column(JSON)


class StarRow(_Finding):
    __tablename__ = "stars"

    id: Mapped[str] = mapped_column(String(_ID_LENGTH), primary_key=True, default=new_id)
    created_at: Mapped[datetime] = mapped_column(default=now)
    name: Mapped[str]
    sequences: Mapped[list[list[str]]] = mapped_column(JSON, deferred=True)


class OriginRow(Table):
    """The plan that an instance was made from. It holds enough to outlast that plan's run."""

    __tablename__ = "origins"

    instance_id: Mapped[str] = mapped_column(
        ForeignKey(InstanceRow.id, ondelete="CASCADE"), primary_key=True
    )
    kind: Mapped[OriginKind] = mapped_column(Text)
    run_id: Mapped[str | None] = mapped_column(
        ForeignKey(RunRow.id, ondelete="SET NULL"), index=True
    )
    instance_name: Mapped[str]
    point_id: Mapped[int | None] = mapped_column(BigInteger)
    star_id: Mapped[str | None] = mapped_column(String(_ID_LENGTH))
    baseline: Mapped[str | None]
    sequences: Mapped[list[list[str]]] = mapped_column(JSON)
    summary: Mapped[dict[str, Any] | None] = mapped_column(JSON(none_as_null=True))
    promises: Mapped[Promises] = mapped_column(JSON)
    loose_steps: Mapped[dict[str, dict[str, Any]]] = mapped_column(JSON)
    protected: Mapped[str | None]


class PlanInUseRow(Table):
    """The star that the shop works to. There is one row at most."""

    __tablename__ = "plan_in_use"
    __table_args__ = (ForeignKeyConstraint(["run_id", "star_id"], ["stars.run_id", "stars.id"]),)

    run_id: Mapped[str] = mapped_column(String(_ID_LENGTH), primary_key=True)
    star_id: Mapped[str] = mapped_column(String(_ID_LENGTH), primary_key=True)
    marked_at: Mapped[datetime] = mapped_column(default=now)


class CostRow(Table):
    __tablename__ = "costs"

    name: Mapped[str] = mapped_column(primary_key=True)
    amount: Mapped[float]


class SessionRow(Table):
    """A browser that is signed in."""

    __tablename__ = "sessions"

    digest: Mapped[str] = mapped_column(primary_key=True)  # of its cookie
    ends: Mapped[float]  # by the database's clock


class StudyRow(Table):
    __tablename__ = "studies"

    id: Mapped[str] = mapped_column(String(_ID_LENGTH), primary_key=True)
    created_at: Mapped[datetime] = mapped_column(default=now)
    name: Mapped[str]
    definition: Mapped[dict[str, Any]] = mapped_column(JSON)
    version: Mapped[str]
    preset: Mapped[str | None]


class _PartOfStudy(Table):
    __abstract__ = True

    study_id: Mapped[str] = mapped_column(ForeignKey(StudyRow.id, ondelete="CASCADE"), index=True)


class StudyInstanceRow(_PartOfStudy):
    __tablename__ = "study_instances"

    instance_id: Mapped[str] = mapped_column(
        ForeignKey(InstanceRow.id, ondelete="CASCADE"), primary_key=True
    )
    number: Mapped[int]
    group: Mapped[str] = mapped_column("group_name")
    facts: Mapped[dict[str, float]] = mapped_column(JSON)


class StudyRunRow(_PartOfStudy):
    __tablename__ = "study_runs"

    run_id: Mapped[str] = mapped_column(ForeignKey(RunRow.id, ondelete="CASCADE"), primary_key=True)
    setting: Mapped[int]  # its position in the definition


def as_record(kind: type[Record], row: Table, **given: object) -> Record:
    """A dataclass filled from `given`, and otherwise from the columns of the same names."""
    names = (field.name for field in fields(kind) if field.name not in given)  # type: ignore[arg-type]
    return kind(**{name: getattr(row, name) for name in names}, **given)
