"""The presets' verdicts, parts and charts."""

from xml.etree import ElementTree

import pytest
from scipy import stats

from paretoshop import InputError
from paretoshop.studies.presets import PRESETS
from paretoshop.studies.presets.charts import Chart, svg, ticks
from paretoshop.studies.presets.claims import figure, lead, likeness, matched
from paretoshop.studies.presets.parts import definitions

SAMPLE = [9, 10, 10, 11]  # its interval is from 8.7 to 11.3


def test_the_interval_is_students_and_leaves_out_missing_values():
    expected = stats.ttest_1samp(SAMPLE, 0).confidence_interval()
    assert figure("", "", [None, *SAMPLE]).interval == pytest.approx(tuple(expected))


def test_unlike_classes_do_not_hide_a_steady_difference():
    ours, papers = [14, 105, 1006, None], [10, 100, 1000, 7]
    claim = matched("", "", zip(ours, papers, strict=True))
    difference = stats.ttest_rel(ours[:3], papers[:3]).confidence_interval()
    assert claim.paper == 370
    assert claim.interval == pytest.approx((370 + difference.low, 370 + difference.high))
    assert claim.verdict == "near"


@pytest.mark.parametrize(
    ("claim", "sample", "paper", "verdict"),
    [
        (figure, SAMPLE, 11, "agrees"),
        (figure, [100] * 3, 100, "agrees"),
        (figure, [1, 10, 19], 10, "too few cases"),
        (likeness, [-1, 0, 2], 0.1, "agrees"),
        (likeness, SAMPLE, 0, "differs"),
        (figure, SAMPLE, 12.5, "near"),
        (figure, SAMPLE, 13, "differs"),
        (figure, SAMPLE, 0, "differs"),
        (figure, SAMPLE, None, None),
        (figure, [10, 10], 10, "too few cases"),
        (lead, SAMPLE, None, "holds"),
        (lead, SAMPLE, 12.5, "holds"),
        (lead, SAMPLE, 20, "holds, by less"),
        (lead, SAMPLE, 2, "holds, by more"),
        (lead, [-1, 2, 3], 2, "not shown"),
        (lead, [0, 0, 0], None, "tied"),
        (lead, [-9, -10, -11], 2, "reversed"),
    ],
)
def test_verdicts(claim, sample, paper, verdict):
    assert claim("", "", sample, paper).verdict == verdict


def test_a_share_has_fewer_instances_or_else_fewer_seeds():
    [(key, cochran)] = definitions(PRESETS["cochran"], False, ["fifth", "two_objectives"]).items()
    assert (key, cochran.instances[0].count, len(cochran.seeds)) == ("two_objectives", 2, 10)
    assert cochran.name.endswith("(a fifth)")
    rahoual = definitions(PRESETS["rahoual"], False, ["half"])
    assert list(rahoual) == list(PRESETS["rahoual"].experiments)
    assert rahoual["sharing"].seeds == [1, 2, 3, 4, 5]
    assert rahoual["auto"] == PRESETS["rahoual"].experiments["auto"].define(False)


@pytest.mark.parametrize(
    ("part", "error"), [(["front"], "unknown part 'front'"), (["half", "tenth"], "give one share")]
)
def test_a_wrong_part_is_refused(part, error):
    with pytest.raises(InputError, match=error):
        definitions(PRESETS["kurz"], False, part)


@pytest.mark.parametrize(("low", "high"), [(0, 1), (5, 5), (0.013, 0.014), (-3, 1_234_567)])
def test_a_few_ticks_span_the_range(low, high):
    marks = ticks(low, high)
    assert marks[0] <= low <= high <= marks[-1]
    assert 3 <= len(marks) <= 8


def test_a_chart_puts_its_extremes_in_opposite_corners_and_keeps_text_as_text():
    chart = Chart("name", "a < b", ("x", "y"), {"<one>": [(0, 10), (10, 0)]}, joined=True)
    *_, curve, label = ElementTree.fromstring(svg(chart))
    assert curve.get("d").endswith("M90.0 45.0L580.0 385.0")
    assert label.text == "<one>"
