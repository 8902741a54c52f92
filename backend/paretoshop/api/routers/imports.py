"""Instances from files, and the preview of how files would be read."""

from typing import Annotated

from fastapi import APIRouter, Query, Response
from fastapi import File as FormWithFiles

from paretoshop.api.bodies import CheckedRoute
from paretoshop.api.dependencies import StoreDep
from paretoshop.api.heavy.route import heavy
from paretoshop.api.schemas import (
    ImportedInstance,
    ImportForm,
    ImportPreview,
    InstanceSummary,
    MappingSummary,
)
from paretoshop.formats.mappings.choice import Offer
from paretoshop.formats.mappings.document import Mapping
from paretoshop.formats.reading import File, MappedOutcome, examine_with
from paretoshop.model.errors import InputError
from paretoshop.model.objectives import suggest_objectives
from paretoshop.store.records import MappingRecord
from paretoshop.store.store import Store

_ANY_MAPPING = "auto"

router = APIRouter(tags=["instances"], route_class=CheckedRoute)


@router.post(
    "/instances/import",
    status_code=201,
    responses={201: {"model": ImportedInstance}, 200: {"model": ImportPreview}},
    response_model=None,
)
@heavy
def import_instance(
    form: Annotated[ImportForm, FormWithFiles()],
    store: StoreDep,
    response: Response,
    preview: Annotated[bool, Query(description="The same as the form's field.")] = False,
) -> ImportedInstance | ImportPreview:
    """Read files in any known format. A preview answers 200 even if they have faults."""
    files = [File(upload.file.read(), upload.filename or "") for upload in form.file]
    offer, records = _offer(form, store)
    reading = examine_with(files, form.options, offer)
    instances, report, settled = reading
    offered = zip(records, offer.mappings, strict=False)  # a file has no record
    used = next((MappingSummary.of(r) for r, each in offered if each is settled.mapping), None)
    if preview or form.preview:
        response.status_code = 200
        return _preview(reading, used)
    reading.check()
    saved = None
    if form.save_mapping:  # first, so that a refusal stores nothing
        document = reading.as_mapping(form.save_mapping).to_dict()
        saved = MappingSummary.of(store.mappings.add(document))
    first, *others = map(store.instances.add, instances)
    return ImportedInstance.of(
        first,
        instances[0],
        summary=report.summary,
        notes=report.notes,
        others=[InstanceSummary.model_validate(record) for record in others],
        mapping=used,
        saved_mapping=saved,
    )


def _offer(form: ImportForm, store: Store) -> tuple[Offer, list[MappingRecord]]:
    """The mappings that the form asks for, and the records of those that are saved."""
    if form.mapping_file and form.mapping:
        raise InputError("give either mapping or mapping_file, not both")
    if form.mapping_file:
        return Offer.of(Mapping.from_bytes(form.mapping_file.file.read())), []
    is_automatic = form.mapping == _ANY_MAPPING
    if is_automatic:
        records, _ = store.mappings.page()
    else:
        records = [store.mappings.get(form.mapping)] if form.mapping else []
    mappings = [Mapping.model_validate(record.document) for record in records]
    return Offer(mappings, insists=not is_automatic), records


def _preview(reading: MappedOutcome, used: MappingSummary | None) -> ImportPreview:
    instances, report, _ = reading
    return ImportPreview(
        **dict(report),
        instance=instances[0] if instances else None,
        suggested_objectives=suggest_objectives(instances[0]) if instances else [],
        clean=not (report.problems or report.questions),
        mapping=used,
    )
