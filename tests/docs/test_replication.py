"""The replication has a row for every table and figure of the five papers."""

import re

import pytest

from tests.docs.pages import PAGES

# By a word of the section's heading: how many tables and figures the paper has.
PAPERS = {
    "Neppalli": (13, 2),
    "Kurz": (7, 4),
    "Cochran": (7, 5),
    "Morita": (4, 5),
    "Rahoual": (3, 21),
}


def rows(paper):
    """The cells of those in its table of claims."""
    sections = PAGES["docs/replication.md"].split("\n## ")
    [section] = [each for each in sections if each.startswith(paper)]
    table = section[section.index("| source |") :].partition("\n\n")[0]
    plain = re.sub(r"\[([^]]*)\]\([^)]*\)", r"\1", table)
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in plain.splitlines()[2:]]


def numbers(source):
    found = list(map(int, re.findall(r"\d+", source)))
    return range(found[0], found[1] + 1) if " to " in source else found


@pytest.mark.parametrize("paper", PAPERS)
def test_every_table_and_figure_has_a_row(paper):
    sources = [row[0] for row in rows(paper)]
    for kind, count in zip(("Tab", "Fig"), PAPERS[paper], strict=True):
        named = {number for each in sources if each.startswith(kind) for number in numbers(each)}
        assert named == set(range(1, count + 1))


@pytest.mark.parametrize("paper", PAPERS)
def test_every_disagreement_has_a_cause_that_is_explained(paper):
    page = PAGES["docs/replication.md"].lower()
    for *_, verdict, causes in rows(paper):
        if verdict not in ("agrees", "holds", "no result to test", "–"):
            assert causes
            assert all(f"- **{cause}" in page for cause in causes.lower().split(", "))
