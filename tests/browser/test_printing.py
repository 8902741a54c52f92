"""The report on paper and on a phone."""

import re

import pytest

from paretoshop.formats.writers.print_options import PrintOptions
from paretoshop.formats.writers.report import report
from paretoshop.model.instance import Instance
from tests.support.exports import OFFICE, result_of

OVERFLOWING = "bars => bars.filter(bar => bar.scrollWidth > bar.clientWidth).length"


@pytest.fixture
def show(browser):
    """Opens the report of two machines that each do 72 jobs a day, for three days."""
    details = {"Customer": "Fairweather & Sons", "Product": "Housing 126"}
    jobs = [
        {"name": f"WO-{n}", "processing": [400, 400], "due": 350 * n, "details": details}
        for n in range(216)
    ]
    calendar = OFFICE | {"unit": "seconds"}
    shop = Instance(shop="flow", machines=["Saw", "Mill"], jobs=jobs, calendar=calendar)
    plan = [[job["name"] for job in jobs]]
    with browser.new_context(viewport={"width": 390, "height": 800}) as tab:
        page = tab.new_page()

        def opened(**options):
            html = report(shop, result_of([1, 1], plan), plan, options=PrintOptions(**options))
            page.set_content(html.decode())
            return page

        yield opened


def page_count(page):
    return len(re.findall(rb"/Type\s*/Page\b", page.pdf(prefer_css_page_size=True)))


def test_a_busy_day_takes_one_page_for_each_machine(show):
    day = {"first_day": "2026-12-28", "last_day": "2026-12-28"}
    page = show(machines=["Saw"], **day)
    assert (page.locator("tbody tr").count(), page_count(page)) == (72, 1)
    assert page_count(show(**day)) == 2
    assert page_count(show(**day, overview=True)) == 3


def test_a_phone_needs_no_scrolling_sideways(show):
    assert show().evaluate("document.documentElement.scrollWidth") == 390


def test_a_phone_has_room_for_the_machines_names_in_the_chart(show):
    lines = "name => { const text = new Range(); text.selectNodeContents(name); "
    lines += "return text.getClientRects().length }"
    assert show().locator(".machine").first.evaluate(lines) == 1


def test_a_bar_is_named_only_if_the_whole_name_fits(browser):
    names = [letter * length for letter in "Wm0iЖ字" for length in (1, 3, 8)]
    jobs = [{"name": name, "processing": 1 + n % 7} for n, name in enumerate(names)]
    shop = Instance(shop="single", machines=["Saw"], jobs=jobs)
    with browser.new_page(viewport={"width": 390, "height": 800}) as page:
        page.set_content(report(shop, result_of([1, 1], [names]), [names]).decode())
        bars = page.locator(".lane b")
        assert set(bars.all_inner_texts()) < {"", *names}
        assert len(set(bars.all_inner_texts())) > len(names) / 2
        assert bars.evaluate_all(OVERFLOWING) == 0
