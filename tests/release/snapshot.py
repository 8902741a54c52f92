"""The released interface. `python -m tests.release.snapshot` adds today's additions to it."""

import sys
from itertools import filterfalse
from pathlib import Path

from tests.release.bounds import is_bound, narrowed
from tests.release.interface import PART, current_interface

SNAPSHOT = Path(__file__).with_name("interface.txt")
_HEADING = "# Made by `python -m tests.release.snapshot`; interface.py explains it. Do not edit.\n"


def breaks(released, current):
    """What would stop a program that was written against `released`."""
    found = []
    for subject, facts in released.items():
        if subject not in current:
            found.append(f"{subject}: is gone")
            continue
        if lost := sorted(filterfalse(is_bound, facts - current[subject] - {"required"})):
            found.append(f"{subject}: is no longer {' '.join(lost)}")
        if stricter := narrowed(facts, current[subject]):
            found.append(f"{subject}: is narrowed to {' '.join(stricter)}")
    for subject, facts in current.items():
        owner = subject.rpartition(PART)[0]
        if "required" in facts and subject not in released and owner in released:
            found.append(f"{subject}: is new and required")
    return found


def load(path=SNAPSHOT):
    interface, owner = {}, None
    for line in path.read_text("utf-8").splitlines()[1:]:
        name, _, facts = line.partition(":")
        if line.startswith(" "):
            subject = f"{owner}{PART}{name.strip()}"
        else:
            subject = owner = name
        interface[subject] = set(facts.split())
    return interface


def refresh(current, path=SNAPSHOT):
    """Write `current`, unless it takes something away."""
    if found := breaks(load(path), current):
        sys.exit("\n".join(["The snapshot can only grow, and is unchanged.", *found]))
    lines = [_HEADING]
    for subject in sorted(current, key=lambda subject: subject.split(PART)):
        owner, _, part = subject.partition(PART)
        name = f"  {part}" if part else owner
        lines.append(" ".join([f"{name}:", *sorted(current[subject])]).removesuffix(":") + "\n")
    path.write_text("".join(lines), "utf-8")


if __name__ == "__main__":
    refresh(current_interface())
