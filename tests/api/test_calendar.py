import pytest
from fastapi.testclient import TestClient

from paretoshop.api.app import create_routes
from paretoshop.api.errors import add_error_handlers
from tests.support.exports import OFFICE

CHRISTMAS = OFFICE | {"start": "2026-12-21T08:00"}
NIGHTS = CHRISTMAS | {"start": "2026-12-21", "hours": ["22:00-06:00"], "breaks": []}
ALWAYS = {"unit": "days", "start": "2026-12-21T12:00"}
DAY_SHIFT = {"unit": "hours", "start": "2026-12-21", "days": ["tue"], "hours": ["08:00-16:00"]}


@pytest.fixture(scope="module")
def client():
    """The routes need no store."""
    add_error_handlers(app := create_routes())
    return TestClient(app)


@pytest.fixture
def convert(client):
    return lambda **body: client.post("/api/v1/calendar/conversions", json=body)


@pytest.fixture
def widen(client):
    def widen(calendar, **calendars):
        body = {"calendar": calendar, "calendars": calendars}
        return client.post("/api/v1/calendar/widening", json=body).json()

    return widen


@pytest.mark.parametrize(
    ("calendar", "kind", "date", "time"),
    [
        (CHRISTMAS, "due", "2026-12-21", 8),
        (CHRISTMAS, "due", "2026-12-28", 40),
        (CHRISTMAS, "due", "2026-12-18 16:00", -1),
        (CHRISTMAS, "due", "2026-12-22 12:00", 12),
        (CHRISTMAS, "due", "2026-12-21 08:00:36", 0.01),
        (CHRISTMAS, "release", "2026-12-22", 8),
        (CHRISTMAS, "release", "2026-12-22 13:00", 12),
        (NIGHTS, "due", "2026-12-21", 8),
        (NIGHTS, "due", "2026-12-21 24:00", 2),
        (NIGHTS, "due", "2026-12-22 01:00", 3),
        (NIGHTS, "release", "2026-12-21 24:00", 2),
        (NIGHTS, "release", "2026-12-28", 32),
        (ALWAYS, "due", "2026-12-21", 0.5),
        (ALWAYS, "release", "2026-12-23", 1.5),
    ],
)
def test_a_date_and_its_time_give_each_other(convert, calendar, kind, date, time):
    reply = convert(calendar=calendar, **{f"{kind}_dates": [date], f"{kind}_times": [time]}).json()
    assert (reply[f"{kind}_dates"], reply[f"{kind}_times"]) == ([{"time": time}], [date])


@pytest.mark.parametrize(
    "text", ["2026-12-22 00:00", "2026-12-22T00:00:00", " 22.12.2026", "12/22/2026", "22 Dec 2026"]
)
def test_a_day_is_read_as_a_spreadsheet_copies_it(convert, text):
    assert convert(calendar=CHRISTMAS, due_dates=[text]).json()["due_dates"] == [{"time": 16}]


@pytest.mark.parametrize(
    "text",
    ["03/04/2027", "27-03-15", "2027-13-01", "2027-01-04 25:00", "9999-12-31 24:00", "23.12", ""],
)
def test_what_is_no_certain_date_is_refused(convert, text):
    [reply] = convert(calendar=CHRISTMAS, due_dates=[text]).json()["due_dates"]
    assert list(reply) == ["problem"]
    assert "option" not in reply["problem"]


def test_a_start_may_be_early_and_says_where_a_pause_moves_it(convert):
    dates = ["2026-12-18", "2026-12-21 11:00", "2026-12-21 12:00", "2026-12-25"]
    assert convert(calendar=CHRISTMAS, start_dates=dates).json()["start_dates"] == [
        {"time": -8},
        {"time": 3},
        {"time": 4, "moved_to": "2026-12-21 13:00"},
        {"time": 32, "moved_to": "2026-12-28"},
    ]


def test_a_promise_is_written_only_while_it_stands(convert):
    promises = [{"due": due, "promised": "2026-12-27T00:00"} for due in (32, 40)]
    reply = convert(calendar=CHRISTMAS, promises=promises).json()
    assert reply["promises"] == ["2026-12-26 24:00", None]


def test_dates_become_times_and_each_fault_stays_with_its_entry(convert):
    dates = ["2026-12-24", "26.12.2026", "2026-12-28 9:30", "12/11/2026", "2026-02-30"]
    reply = convert(calendar=OFFICE, due_dates=dates, release_dates=["2026-12-01"]).json()
    good, bad = reply["due_dates"][:3], reply["due_dates"][3:]
    assert good == [{"time": 8}, {"time": 8, "promised": "2026-12-26"}, {"time": 9.5}]
    assert [list(each) for each in bad] == [["problem"]] * 2
    assert reply["release_dates"] == [{"time": 0}]


def test_times_become_the_shortest_dates_that_mean_them(convert):
    reply = convert(calendar=OFFICE, due_times=[8, 9.5, 1e15], release_times=[8, 12]).json()
    assert reply["due_times"] == ["2026-12-24", "2026-12-28 09:30", None]
    assert reply["release_times"] == ["2026-12-28", "2026-12-28 13:00"]


def test_the_repeated_hour_is_written_so_that_it_reads_back(convert):
    calendar = {"unit": "hours", "zone": "Europe/Berlin", "start": "2026-10-25"}
    dates = convert(calendar=calendar, due_times=[2.5, 3.5, 25]).json()["due_times"]
    assert dates == ["2026-10-25 02:30+02:00", "2026-10-25 02:30+01:00", "2026-10-25"]
    *times, refused = convert(calendar=calendar, due_dates=[*dates, dates[0][:16]]).json()[
        "due_dates"
    ]
    assert [each["time"] for each in times] == [2.5, 3.5, 25]
    assert "occurs twice in Europe/Berlin" in refused["problem"]


def test_a_calendar_without_a_start_is_refused(convert):
    reply = convert(calendar={"unit": "hours"})
    assert (reply.status_code, "calendar.start" in reply.text) == (422, True)


@pytest.mark.parametrize(
    ("shop", "machine", "hours"),
    [
        ("08:00-16:00", "09:00-12:00", ["08:00-16:00"]),
        ("08:00-16:00", "06:00-14:00", ["06:00-16:00"]),
        ("08:00-16:00", "16:00-24:00", ["08:00-00:00"]),
        ("08:00-16:00", "22:00-06:00", ["08:00-16:00", "22:00-06:00"]),
        ("06:00-22:00", "22:00-06:00", ["06:00-06:00"]),
        ("08:00-16:00", "00:00-24:00", ["00:00-00:00"]),
    ],
)
def test_the_shops_hours_widen_to_hold_a_machines(widen, shop, machine, hours):
    reply = widen(DAY_SHIFT | {"hours": [shop]}, Saw={"hours": [machine]})
    assert reply["calendar"]["hours"] == hours
    assert (reply["others"] is None) == (hours == [shop])


def test_every_machine_keeps_its_week_in_a_wider_shop(widen):
    reply = widen(DAY_SHIFT, Saw={"days": ["mon"]}, Mill={"hours": ["08:00-18:00"]})
    weeks = [reply["calendar"], *reply["calendars"].values(), reply["others"]]
    assert [(week["days"], *week["hours"]) for week in weeks] == [
        (["mon", "tue"], "08:00-18:00"),
        (["mon"], "08:00-16:00"),
        (["tue"], "08:00-18:00"),
        (["tue"], "08:00-16:00"),
    ]
    assert reply["day_seconds"] == 10 * 3600


def test_widening_is_refused_where_it_would_stretch_the_unit(widen):
    in_days = DAY_SHIFT | {"unit": "days"}
    assert "working days" in widen(in_days, Saw={"hours": ["08:00-18:00"]})["detail"]
    assert widen(in_days, Saw={"days": ["sat"]})["calendar"]["days"] == ["tue", "sat"]


def test_a_machines_faulty_hours_are_refused_by_its_name(widen):
    reply = widen(DAY_SHIFT, Saw={"hours": ["08:00-12:00", "11:00-13:00"]})
    assert reply["detail"].startswith("calendars.Saw: the hours")
