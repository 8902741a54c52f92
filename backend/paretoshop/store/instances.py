"""Stored instances. They never change, so a run's results stay true."""

from sqlalchemy import Text, cast, delete, exists, func, select

from paretoshop.model.errors import InputError
from paretoshop.model.instance import Instance
from paretoshop.store.database import Database
from paretoshop.store.protection import protect_plan_in_use
from paretoshop.store.records import InstanceRecord, NotFoundError
from paretoshop.store.tables import InstanceRow, RunRow, StudyInstanceRow, as_record, checked_id

_IS_LISTED = ~exists().where(StudyInstanceRow.instance_id == InstanceRow.id)


def instance_row(instance: Instance) -> InstanceRow:
    return InstanceRow(
        name=instance.name,
        shop=instance.shop,
        job_count=len(instance.jobs),
        machine_count=len(instance.machines),
        document=instance.to_dict(),
    )


class Instances:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(self, instance: Instance) -> InstanceRecord:
        row = instance_row(instance)
        with self._database.writing() as session:
            session.add(row)
            session.flush()
            return as_record(InstanceRecord, row)

    def get(self, instance_id: str) -> InstanceRecord:
        with self._database.reading() as session:
            if row := session.get(InstanceRow, checked_id("instance", instance_id)):
                return as_record(InstanceRecord, row)
        raise NotFoundError.of("instance", instance_id)

    def load(self, instance_id: str) -> Instance:
        chosen = InstanceRow.id == checked_id("instance", instance_id)
        with self._database.reading() as session:
            document = session.scalar(select(InstanceRow.document).where(chosen))
        if document is None:
            raise NotFoundError.of("instance", instance_id)
        return Instance.from_dict(document)

    def length(self, instance_id: str) -> int:
        """Of its JSON, in characters."""
        chosen = InstanceRow.id == checked_id("instance", instance_id)
        query = select(func.length(cast(InstanceRow.document, Text))).where(chosen)
        with self._database.reading() as session:
            if length := session.scalar(query):
                return int(length)
        raise NotFoundError.of("instance", instance_id)

    def page(self, limit: int, offset: int) -> tuple[list[InstanceRecord], int]:
        """Some instances, newest first, and how many there are in all; none of a study's."""
        newest_first = select(InstanceRow).order_by(InstanceRow.created_at.desc(), InstanceRow.id)
        with self._database.reading() as session:
            rows = session.scalars(newest_first.where(_IS_LISTED).limit(limit).offset(offset))
            records = [as_record(InstanceRecord, row) for row in rows]
            total = select(func.count(InstanceRow.id)).where(_IS_LISTED)
            return records, session.execute(total).scalar_one()

    def delete(self, instance_id: str) -> None:
        """Delete the instance and its runs."""
        chosen = InstanceRow.id == checked_id("instance", instance_id)
        owner = select(StudyInstanceRow.study_id).filter_by(instance_id=instance_id)
        with self._database.writing() as session:
            if study_id := session.scalar(owner):
                raise InputError(
                    f"instance {instance_id} is part of study {study_id}; delete the study"
                )
            its_runs = RunRow.instance_id == instance_id
            protect_plan_in_use(self._database, session, f"instance {instance_id}", its_runs)
            if not session.scalar(delete(InstanceRow).where(chosen).returning(InstanceRow.id)):
                raise NotFoundError.of("instance", instance_id)
