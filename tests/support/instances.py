"""Instances of all three shops, seeded or drawn by Hypothesis, and what goes with them."""

from random import Random

from hypothesis import strategies as st

from paretoshop.model.instance import Instance
from paretoshop.model.limits import MAX_NUMBER, MAX_OBJECTIVES
from paretoshop.model.objectives import OBJECTIVES

SHOPS = ("single", "flow", "parallel")
FAMILIES = ("brass", "steel", "unused", "zinc")


def make_instance(shop, processing, setups=None, **columns):
    """Jobs A, B, ... from their times, and a list for each other field, such as `due=[3, None]`."""
    machines = max(len(times) if isinstance(times, list) else 1 for times in processing)
    jobs = [
        {"name": chr(ord("A") + job) if job < 26 else f"J{job}", "processing": times}
        | {field: column[job] for field, column in columns.items()}
        for job, times in enumerate(processing)
    ]
    names = [f"M{machine + 1}" for machine in range(machines)]
    return Instance.from_dict({"shop": shop, "machines": names, "jobs": jobs, "setups": setups})


def on_calendar(instance, calendar):
    return Instance.from_dict(instance.model_dump() | {"calendar": calendar})


def random_instance(
    shop,
    jobs=10,
    machines=3,
    *,
    seed=0,
    longest=99,
    decimals=0,
    releases=True,
    dues=True,
    weights=True,
    setups="shared",
    identical=False,
):
    """An instance with the awkward cases in it: zeros, and negative or missing due dates.

    `setups` is None, "shared" or "each". `identical` concerns parallel machines.
    """
    random = Random(seed)
    machines = 1 if shop == "single" else machines
    span = min(MAX_NUMBER, longest * (jobs // (machines if shop == "parallel" else 1) + 1))

    def number(high, low=0):
        return random.randint(low, high) / 10**decimals if random.random() < 0.9 else 0

    def numbers(count):
        return [number(longest) for _ in range(count)]

    def job(index):
        one_time = shop == "single" or (shop == "parallel" and identical)
        has_due = dues and (index == 0 or random.random() < 0.8)
        return {
            "name": f"J{index}",
            "processing": number(longest) if one_time else numbers(machines),
            "release": number(span // 3) if releases else 0,
            "due": number(span, -longest) if has_due else None,
            "weight": number(9) if weights else 1,
            "family": random.choice(["brass", "steel", "zinc"]) if setups else None,
        }

    def table():
        return {
            "families": random.sample(FAMILIES, len(FAMILIES)),
            "times": [numbers(len(FAMILIES)) for _ in FAMILIES],
            "initial": random.choice([None, numbers(len(FAMILIES))]),
        }

    tables = {None: None, "shared": table(), "each": [table() for _ in range(machines)]}
    return Instance(
        shop=shop,
        machines=[f"M{machine}" for machine in range(machines)],
        jobs=[job(index) for index in range(jobs)],
        setups=tables[setups],
    )


def instances(shop=None, **choices):
    """A strategy for `random_instance`. Any of its arguments may be given, as a strategy."""
    usual = {
        "jobs": st.integers(1, 9),
        "machines": st.integers(1, 9),
        "seed": st.integers(0, 2**32),
        "longest": st.sampled_from([99, 3, 10**5, 10**11]),
        "decimals": st.sampled_from([0, 0, 2]),
        "releases": st.booleans(),
        "dues": st.sampled_from([True, True, False]),
        "weights": st.booleans(),
        "setups": st.sampled_from([None, "shared", "each"]),
        "identical": st.booleans(),
    }
    shops = st.sampled_from([shop] if shop else SHOPS)
    return st.builds(random_instance, shops, **usual | choices)


def dated_instances(shop=None, **choices):
    """A strategy for lines with due dates, on calendars with breaks, nights and clock changes."""
    week = {"start": "2027-03-26", "days": ["mon", "tue", "wed", "fri", "sat"]}
    weeks = st.sampled_from(
        [
            {"hours": ["08:00-16:30"], "breaks": ["12:00-12:20"], "holidays": ["2027-03-29"]},
            {"hours": ["22:00-06:00"], "zone": "Europe/Berlin", "start": "2027-03-26T23:10"},
            {},
        ]
    )
    units = st.sampled_from(["hours", "minutes", "days", "seconds"])
    calendars = st.builds(lambda unit, own: {"unit": unit, **week, **own}, units, weeks)
    return st.builds(on_calendar, instances(shop, dues=st.just(True), **choices), calendars)


def objectives_for(instance):
    """The name of every objective that applies."""
    return [name for name, objective in OBJECTIVES.items() if not objective.misfit(instance)]


def objective_lists(instance):
    """A strategy for the objectives of a run."""
    names = st.sampled_from(objectives_for(instance))
    return st.lists(names, min_size=1, max_size=MAX_OBJECTIVES, unique=True)


def random_sequences(instance, seed=0):
    """Any schedule. Its lines differ widely in length, and some may be empty."""
    random = Random(seed)
    names = [job.name for job in instance.jobs]
    random.shuffle(names)
    cuts = sorted(random.randint(0, len(names)) for _ in instance.lines[1:])
    return [names[start:end] for start, end in zip([0, *cuts], [*cuts, None], strict=True)]
