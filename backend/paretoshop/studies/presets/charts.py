"""The papers' figures, drawn from our runs as SVG."""

from collections.abc import Callable, Mapping, Sequence
from itertools import cycle
from math import ceil, floor, log10
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, tostring

Points = Sequence[Sequence[float]]

_WIDTH, _HEIGHT = 800, 440
_LEFT, _RIGHT, _TOP, _BOTTOM = 90, 580, 45, 385  # of the plot; the legend is beside it
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")  # Okabe's
# Hollow and of different shapes, so that a point of several fronts shows each.
_MARKERS = (
    "m-4 -4h8v8h-8z",
    "m-4 -4l8 8m-8 0l8 -8",
    "m0 -5l5 9h-10z",
    "m-5 0h10m-5 -5v10",
    "m0 -5l5 5l-5 5l-5 -5z",
    "m0 5l5 -9h-10z",
)
_MOST_STEPS = 6  # between an axis's ticks


class Chart(NamedTuple):
    name: str  # of its file
    title: str
    axes: Sequence[str]  # the names of x and y
    series: Mapping[str, Points]
    joined: bool = False  # whether a series is a curve


def svg(chart: Chart) -> bytes:
    """The chart needs a point."""
    root = Element("svg", xmlns="http://www.w3.org/2000/svg", viewBox=f"0 0 {_WIDTH} {_HEIGHT}")
    root.attrib |= {"font-family": "sans-serif", "font-size": "13", "role": "img"}
    _add(root, "title", chart.title)
    _add(root, "rect", width=_WIDTH, height=_HEIGHT, fill="white")
    _add(root, "text", chart.title, x=_LEFT, y=25, font_size=15, font_weight="bold")
    across, up = _draw_axes(root, chart)
    styles = zip(chart.series.items(), cycle(_COLOURS), cycle(_MARKERS))
    for row, ((label, points), colour, marker) in enumerate(styles):
        key = _TOP + 10 + 22 * row
        places = [f"{across(x):.1f} {up(y):.1f}" for x, y in points]
        path = "".join(f"M{place}{marker}" for place in [*places, f"{_RIGHT + 25} {key}"])
        path += f"M{'L'.join(places)}" if chart.joined and places else ""
        _add(root, "path", d=path, stroke=colour, stroke_width=1.4, fill="none")
        _add(root, "text", label, x=_RIGHT + 38, y=key + 4)
    document: bytes = tostring(root, "utf-8")
    return document


def _draw_axes(root: Element, chart: Chart) -> list[Callable[[float], float]]:
    """Returns each axis's way from a value to its place."""
    points = [point for own in chart.series.values() for point in own]
    x_ticks, y_ticks = (ticks(min(values), max(values)) for values in zip(*points, strict=True))
    across, up = _scale(x_ticks, _LEFT, _RIGHT), _scale(y_ticks, _BOTTOM, _TOP)
    for x in x_ticks:
        _add(root, "path", d=f"M{across(x):.1f} {_TOP}V{_BOTTOM}", stroke="#ddd")
        _add(root, "text", f"{x:,.10g}", x=across(x), y=_BOTTOM + 20, text_anchor="middle")
    for y in y_ticks:
        _add(root, "path", d=f"M{_LEFT} {up(y):.1f}H{_RIGHT}", stroke="#ddd")
        _add(root, "text", f"{y:,.10g}", x=_LEFT - 10, y=up(y) + 4, text_anchor="end")
    x_name, y_name = chart.axes
    _add(root, "text", x_name, x=(_LEFT + _RIGHT) / 2, y=_HEIGHT - 12, text_anchor="middle")
    upright = f"translate(18 {(_TOP + _BOTTOM) / 2}) rotate(-90)"
    _add(root, "text", y_name, transform=upright, text_anchor="middle")
    return [across, up]


def ticks(low: float, high: float) -> list[float]:
    """Round numbers that span the range.

    >>> ticks(1583, 1710)
    [1550, 1600, 1650, 1700, 1750]
    """
    if low == high:
        low, high = low - 1, high + 1
    least = (high - low) / _MOST_STEPS
    unit = 10 ** floor(log10(least))
    step = next(unit * factor for factor in (1, 2, 5, 10) if unit * factor >= least)
    counts = range(floor(low / step), ceil(high / step) + 1)
    return [round(count * step, 12) for count in counts]


def _scale(marks: list[float], start: float, end: float) -> Callable[[float], float]:
    return lambda value: start + (end - start) * (value - marks[0]) / (marks[-1] - marks[0])


def _add(parent: Element, tag: str, text: str | None = None, **attributes: object) -> None:
    named = {name.replace("_", "-"): str(value) for name, value in attributes.items()}
    SubElement(parent, tag, named).text = text
