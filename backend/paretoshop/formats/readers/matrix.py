"""A flow shop as a plain matrix of times, with or without a first line that gives its size.

Copies of Taillard's instances and of the VRF set circulate with jobs or machines first, and with
either in rows. The usual form is jobs, machines, then a row per machine. For any other, the larger
count is taken for the jobs, unless the option `machines` says otherwise.
"""

from statistics import mode

from paretoshop.formats.readers.benchmark_text import Numbers, are_whole, first_lines
from paretoshop.formats.shops import flow_shop
from paretoshop.formats.source import Source
from paretoshop.formats.tables.notation.route_numbers import are_machine_time_pairs
from paretoshop.model.errors import InputError
from paretoshop.model.instance import Instance
from paretoshop.model.limits import MAX_JOBS, MAX_MACHINES

_SAMPLE = 5  # lines


def recognises(source: Source) -> bool:
    lines = first_lines(source.text, MAX_MACHINES + 1)
    first, *rest = lines
    if not any(map(are_whole, rest[:_SAMPLE])):
        return False
    if _gives_size(lines):
        return True
    # Tabs, or more rows than columns, suggest a table of jobs that lacks its headings.
    wide = len(first) >= max(len(lines), 3)
    return are_whole(first) and wide and "\t" not in source.text


def read(source: Source) -> list[Instance]:
    lines = first_lines(source.text, MAX_MACHINES + 1)
    numbers = Numbers(source.text)
    width = mode(map(len, lines[1:][:_SAMPLE]))
    if _gives_size(lines):
        first, second = (numbers.take(f"size {which}", 1, MAX_JOBS) for which in (1, 2))
        usual = abs(width - first) <= abs(width - second)
        height, width = (second, first) if usual else (first, second)
    elif are_machine_time_pairs(lines) and not source.options.machines:
        raise InputError(
            "line 1: the numbers seem to be pairs of a machine and a time; "
            f"put the counts of jobs and machines above them, as in '{len(lines)} {width // 2}'"
        )
    else:
        usual, height = False, len(lines)
    rows = [numbers.take_row(width, f"row {row + 1} of the times") for row in range(height)]
    numbers.end_file(f"{height} rows of times")

    machines = height if usual else min(height, width)
    if source.options.machines in (height, width):
        machines = source.options.machines
    elif height == width:
        source.notes.append("Each row was read as a machine, and each column as a job.")
    elif not usual or height > width:
        source.notes.append(
            f"The times were read as {height + width - machines} jobs on {machines} machines. "
            "If it is the other way round, set the option 'machines'."
        )
    if machines > MAX_MACHINES:
        raise InputError(f"line 1: {machines} machines are more than the limit of {MAX_MACHINES}")
    return [flow_shop(source.title, list(zip(*rows, strict=True)) if machines == height else rows)]


def _gives_size(lines: list[list[str]]) -> bool:
    size, *rows = lines
    if len(size) != 2 or not are_whole(size):
        return False
    width = mode(map(len, rows[:_SAMPLE]))
    # Above rows of two, it could be one more of them.
    return width > 2 or sorted(map(int, size)) == sorted((width, len(rows)))
