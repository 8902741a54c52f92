"""Whether the jobs that others come after exist, and can be done first."""

from collections.abc import Collection, Container
from graphlib import CycleError, TopologicalSorter

from paretoshop.formats.tables.assembly.jobs import Draft
from paretoshop.formats.tables.assembly.spellings import as_it_looks
from paretoshop.formats.tables.findings import Findings, listing
from paretoshop.model.errors import chain, quoted


def check_predecessors(jobs: list[Draft], findings: Findings) -> None:
    by_name = {job.name: job for job in jobs}
    _respell(jobs, by_name)
    _settle_unlisted(jobs, by_name, findings)
    if late := [quoted(job.name) for job in jobs if _waits_midway(job)]:
        findings.note(
            f"These jobs name a predecessor at a later step, but wait for it before their first: "
            f"{listing(late)}."
        )
    try:
        TopologicalSorter({job.name: job.after for job in jobs if job.after}).prepare()
    except CycleError as error:
        circle = error.args[1][::-1]
        cause = f"jobs wait for each other in a circle: {chain(circle, 'is after')}"
        findings.fault(by_name[circle[0]].after[circle[1]].fault(cause))


def _respell(jobs: list[Draft], known: Collection[str]) -> None:
    """A name in a list may have another kind of space than the job's own."""
    if misspelt := [job for job in jobs if any(name not in known for name in job.after)]:
        names = {as_it_looks(name): name for name in known}
        for job in misspelt:
            job.after = {names.get(as_it_looks(name), name): at for name, at in job.after.items()}


def _settle_unlisted(jobs: list[Draft], known: Container[str], findings: Findings) -> None:
    """An export of open orders may still name finished ones. So may a slip of the pen."""
    links = [(job, name) for job in jobs for name in job.after if name not in known]
    if not links:
        return
    names = listing(list(dict.fromkeys(quoted(name) for _, name in links)))
    if findings.options.unlisted_jobs == "finished":
        findings.note(f"These predecessors are not listed, and are taken as finished: {names}.")
        for job, name in links:
            del job.after[name]
        return
    question = f"Are these predecessors missing because they are finished: {names}?"
    findings.ask("unlisted_jobs", question, {"finished": "Yes, nothing waits for them"})
    for job, name in links:
        findings.fault(job.after[name].fault(f"there is no job {quoted(name)} to come after"))


def _waits_midway(job: Draft) -> bool:
    later = {(step.origin.column.table, step.origin.record) for step in job.route[1:]}
    places = ((origin.column.table, origin.record) for origin in job.after.values())
    return any(place in later and place[1] != job.record for place in places)
