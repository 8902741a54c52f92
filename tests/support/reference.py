"""What the kernels should arrive at, from the reference evaluator and plain lists."""

from paretoshop.model.calendar_tardiness import CalendarTardiness
from paretoshop.model.numbers import plain, without_rounding
from paretoshop.model.schedule import build_schedule


def line_values(problem, sequences, line):
    """Each objective over the jobs of one line alone."""
    outcomes = build_schedule(problem.instance, sequences).outcomes
    own = [outcomes[name] for name in sequences[line]]
    with without_rounding():
        calendar = CalendarTardiness(problem.instance, sequences[line])
    return [plain(each.of(own, calendar=calendar)) if own else 0 for each in problem.objectives]


def in_user_units(problem, values):
    """The kernels' values, scaled back and never evaluated anew."""
    assert not problem.rounded
    return problem.reported(values, order=None)


def inserted(sequences, line, position, name):
    changed = [list(names) for names in sequences]
    changed[line].insert(position, name)
    return changed


def without(sequences, name):
    return [[other for other in names if other != name] for names in sequences]


def exchanged(sequences, line, start, left, gap, right):
    names = sequences[line]
    a, b, c = start + left, start + left + gap, start + left + gap + right
    changed = names[:start] + names[b:c] + names[a:b] + names[start:a] + names[c:]
    return [*sequences[:line], changed, *sequences[line + 1 :]]
