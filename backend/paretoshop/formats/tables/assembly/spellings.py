"""Names that are typed on many rows, and not always alike."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable

from paretoshop.formats.report import Role
from paretoshop.formats.tables.findings import Findings, listing
from paretoshop.formats.tables.sheets import Column
from paretoshop.formats.tables.survey.sheet_uses import Survey
from paretoshop.model.errors import quoted


def unify_spellings(survey: Survey) -> None:
    """Texts that look the same become the same, whatever their kind of space or accent."""
    tables = survey.job_tables

    def columns(*roles: Role) -> list[Column]:
        return [column for mapped in tables for column in mapped.all(*roles)]

    about_machines = [
        column
        for table in survey.machine_tables.values()
        for column in (table.subject, *table.columns.values())
    ]
    _unify(columns(Role.NAME) + columns(Role.AFTER))
    _unify(columns(Role.MACHINE) + about_machines)
    _unify(columns(Role.DETAIL, Role.IGNORE))


def point_out_twins(kind: str, names: Iterable[str], findings: Findings) -> None:
    """`Mill 1` and `mill1` are probably one machine, which would then do two things at once."""
    alike = defaultdict(list)
    for name in names:
        bare = "".join(unicodedata.normalize("NFKC", name).casefold().split()).rstrip(".")
        alike[bare].append(name)
    if twins := [" and ".join(map(quoted, each[:3])) for each in alike.values() if each[1:]]:
        findings.note(f"{listing(twins)} were read as different {kind}.")


def as_it_looks(name: str) -> str:
    return " ".join(unicodedata.normalize("NFC", name).split())


def _unify(columns: list[Column]) -> None:
    first: dict[str, str] = {}
    for column in columns:
        changed = {}
        for cell in dict.fromkeys(column.cells):
            looks = as_it_looks(cell)
            if first.setdefault(looks, cell) != cell:
                changed[cell] = first[looks]
        if changed:
            column.cells = [changed.get(cell, cell) for cell in column.cells]
