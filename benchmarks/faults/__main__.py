"""`python -m benchmarks.faults --faults 1000 --seed 1`. It exits with 1 if a check fails."""

import shutil
import sys
import tempfile
from collections import Counter
from itertools import count
from pathlib import Path
from time import monotonic

import click

from benchmarks.faults.checks import violations
from benchmarks.faults.plan import Kind
from benchmarks.faults.sites import SITES
from benchmarks.faults.trial import Trial, run_trial
from benchmarks.report import print_table

_EMBEDDED_SHARE = 0.1  # it has fewer parts, and fewer faults fit into its time
_TELL_EVERY = 50


def figures(trial: Trial) -> dict[str, object]:
    runs, journal = trial.records.runs, trial.journal
    kinds = Counter(fault.kind for fault in trial.faults)
    accepted = Counter(name.split()[0] for name in trial.records.accepted)
    compared = {run_id for run_id, run in runs.items() if run.status == "finished"}
    return {
        "faults": len(trial.faults),
        **{f"of which: {kind.value}": kinds[kind] for kind in Kind},
        "imports": accepted["instance"],
        "studies": accepted["study"],
        "runs, with those of studies": len(runs),
        "runs that were interrupted": len(journal.interrupted),
        "runs that resumed from a checkpoint": len(journal.resumed),
        "runs compared with an undisturbed one": len(compared),
        "of which: interrupted": len(compared & set(journal.interrupted)),
        "workers lost in mid-run": journal.lost.total(),
        "most losses in a row without progress": journal.most_losses,
        "stored fronts compared": sum(len(run.fronts) - 1 for run in runs.values()),
        "longest recovery, seconds": f"{trial.longest_recovery:.1f}",
        "seconds under load": f"{trial.seconds:.0f}",
        "violations": len(violations(trial.records)),
    }


@click.command()
@click.option("--faults", type=click.IntRange(2), default=1000, show_default=True)
@click.option("--seed", type=int, default=1, show_default=True)
@click.option("--mode", type=click.Choice(list(SITES)), help="By default, each gets a share.")
def main(faults: int, seed: int, mode: str | None) -> None:
    """Kill, pause and restart a busy server's parts at random, and check that nothing is lost."""
    embedded = max(1, round(faults * _EMBEDDED_SHARE))
    shares = {mode: faults} if mode else {"distributed": faults - embedded, "embedded": embedded}
    logs, began = Path(tempfile.mkdtemp(prefix="paretoshop-faults-")), monotonic()
    click.echo(f"Seed {seed}. The logs are in {logs}, and are kept if a check fails.", err=True)
    struck = count(1)

    def tell_progress() -> None:
        if (so_far := next(struck)) % _TELL_EVERY == 0:
            click.echo(f"{so_far} faults after {monotonic() - began:.0f} s", err=True)

    trials = {
        mode: run_trial(mode, logs / mode, seed, share, after_fault=tell_progress)
        for mode, share in shares.items()
    }
    columns = [figures(trial) for trial in trials.values()]
    rows = ([name, *(column[name] for column in columns)] for name in columns[0])
    print_table([f"seed {seed}, {monotonic() - began:.0f} s", *trials], rows)
    if found := [each for trial in trials.values() for each in violations(trial.records)]:
        sys.exit("\n".join(found))
    shutil.rmtree(logs)


if __name__ == "__main__":
    main()
