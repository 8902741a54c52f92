import re

import pytest

from paretoshop.formats.writers.report import report
from paretoshop.formats.writers.report.charts import scatter
from paretoshop.formats.writers.report.gantt import COLOURS, gantt
from paretoshop.formats.writers.work_lists import WorkLists
from paretoshop.model.instance import Instance
from tests.support.exports import OFFICE, result_of


@pytest.mark.parametrize("time", [0, 5e-324, 1e-322, 1e-290, 10**15])
def test_axes_have_ticks_at_any_scale(time):
    instance = Instance(shop="single", machines=["M"], jobs=[{"name": "A", "processing": time}])
    axis = scatter([[0, time]], [time, 0], ["x", "y"], (0, 1)).x
    on_gantt = [place for place, _ in gantt(instance, WorkLists(instance, [["A"]])).ticks]
    for places in on_gantt, list(map(axis.place, axis.ticks)):
        assert len(places) > 1
        assert 0 <= places[0] < places[-1] <= 100


@pytest.mark.parametrize(
    ("minutes", "start", "labels"),
    [
        (300, "08:00", "24/08:00 24/09:00 24/10:00 24/11:00 24/13:00"),
        (1_000, "08:00", "24/08:00 28/08:00"),
        (1_200, "08:00", "24/08:00 28/08:00 29/08:00"),
        (1_200, "09:30", "28/08:00 29/08:00"),
        (5_000, "08:00", "24/08:00 29/08:00 31/08:00 04/08:00 06/08:00"),
    ],
)
def test_dated_ticks_fall_on_days_or_hours(minutes, start, labels):
    calendar = OFFICE | {"unit": "minutes", "start": f"2026-12-24T{start}"}
    jobs = [{"name": "A", "processing": minutes}]
    instance = Instance(shop="single", machines=["M"], jobs=jobs, calendar=calendar)
    ticks = gantt(instance, WorkLists(instance, [["A"]])).ticks
    assert [f"{moment:%d/%H:%M}" for _, moment in ticks] == labels.split()


def test_a_job_has_the_same_colour_on_paper_as_on_the_page(pytestconfig):
    source = (pytestconfig.rootpath / "frontend/src/charts/gantt.ts").read_text("utf-8")
    assert re.findall(r'"(#\w{6})"', source) == COLOURS


@pytest.mark.parametrize(("families", "keys"), [(3, 3), (len(COLOURS) + 1, 0)])
def test_families_have_a_legend_unless_they_share_colours(families, keys):
    names = [f"<F{number}>" for number in range(families)]
    jobs = [{"name": f"J{n}", "processing": 1, "family": name} for n, name in enumerate(names)]
    setups = {"families": names, "times": [[0] * families] * families}
    instance = Instance(shop="single", machines=["M"], jobs=jobs, setups=setups)
    plan = [[job["name"] for job in jobs]]
    page = report(instance, result_of([1, 1], plan), plan).decode()
    legend = re.findall(r'background:(#\w+)"></i> &lt;F(\d+)&gt;', page)
    assert len(legend) == keys
    assert all(f'background:{colour}">J{number}<' in page for colour, number in legend)
    assert ("Colours follow the family, and may repeat." in page) == (keys == 0)
