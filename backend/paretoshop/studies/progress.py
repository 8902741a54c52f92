"""How far a study has come."""

from paretoshop.store.study_records import StudyRecord, Tally

OVERHEAD_SECONDS = 0.01  # per run, beyond its search


def share_done(study: StudyRecord) -> float:
    """A cancelled run is still to do."""
    return 1 - sum(_left(tally) for tally in study.tallies) / max(1, study.count())


def seconds_left(study: StudyRecord, workers: int) -> float | None:
    """From each setting's pace so far, or else the study's. None until there is one."""
    paced = [tally for tally in study.tallies if tally.status != "failed" and tally.progress > 0]
    if not (paced and workers and study.count("queued", "running")):
        return None

    def pace(setting: int) -> float:
        own = [tally for tally in paced if tally.setting == setting] or paced
        return sum(each.seconds for each in own) / sum(each.progress for each in own)

    waiting = [tally for tally in study.tallies if tally.status in ("queued", "running")]
    work = sum(
        _left(tally) * tally.islands * (pace(tally.setting) + OVERHEAD_SECONDS) for tally in waiting
    )
    return work / min(workers, sum(tally.runs * tally.islands for tally in waiting))


def _left(tally: Tally) -> float:
    if tally.status in ("queued", "running"):
        return tally.runs - tally.progress
    return tally.runs if tally.status == "cancelled" else 0
