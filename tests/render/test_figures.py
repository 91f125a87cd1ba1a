import base64
import re
from io import BytesIO
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image

from platecheck.render.plots.graphs import Curve, Graph, graphs, ticks_of
from platecheck.render.plots.maps import Panel, maps
from platecheck.render.plots.plan import Plan
from platecheck.render.plots.scales import Scale

SVG = "{http://www.w3.org/2000/svg}"


def corners_of(path):
    return np.array(re.findall(r"[ML](\S+) ([^MLz]+)", path.get("d")), dtype=float)


def texts_of(svg):
    return {each.text: each for each in svg.iter(f"{SVG}text") if each.text}


@pytest.mark.parametrize(
    ("ends", "most", "texts"),
    [
        ((-0.3, 22.3), 5, "0 5 10 15 20"),
        ((0.011, -0.001), 5, "0.0000 0.0025 0.0050 0.0075 0.0100"),
        ((-130, 6), 4, "−100 −50 0"),
        ((500_000.2, 500_000.9), 1, "500000.5"),
    ],
)
def test_ticks_are_round_and_within_the_axis(ends, most, texts):
    assert list(ticks_of(ends, most).values()) == texts.split()


@pytest.mark.parametrize("downwards", [False, True])
def test_a_curve_stands_at_its_ticks_and_breaks_where_it_has_no_number(downwards):
    curve = Curve("<b>&", [0, 4, np.nan, 6, 8], [20, 40, np.nan, 60, 80])
    svg = ElementTree.fromstring(graphs([Graph("t", "s", "m", [curve], downwards)], "").svg)
    texts, line = texts_of(svg), next(each for each in svg if each.get("stroke") == "#0072b2")
    assert "<b>&" in texts and line.get("d").count("M") == 2
    x, y = corners_of(line).T
    assert x[1:] == pytest.approx([float(texts[tick].get("x")) for tick in "468"], abs=0.011)
    assert y == pytest.approx([float(texts[tick].get("y")) - 2.5 for tick in ("20", "40", "60", "80")], abs=0.1)
    assert (y[0] < y[-1]) == downwards


def test_a_point_has_the_colour_that_the_scale_shows_for_its_value():
    x, y = (axis.ravel() for axis in np.meshgrid([0.0, 1.0], [0.0, 1.0]))
    values = np.array([0.05, 0.45, 0.95, 1.5])
    svg = ElementTree.fromstring(maps(Plan(x, y), [Panel("", values)], Scale("u", high=1.0), "").svg)
    picture = Image.open(BytesIO(base64.b64decode(svg.find(f"{SVG}image").get("href").partition(",")[2])))
    pixels = np.array(picture.convert("RGB"))[::-1]
    shown = [
        pixels[int(len(pixels) * (0.25 + b / 2)), int(len(pixels) * (0.25 + a / 2))] for a, b in zip(x, y, strict=True)
    ]
    bands = [each for each in svg.iter(f"{SVG}path") if each.get("fill") != "none"]
    nil, one = (float(texts_of(svg)[tick].get("y")) - 2.5 for tick in ("0.1", "0.9"))
    for value, colour in zip(np.minimum(values, 1.02), shown, strict=True):
        level = nil + (value - 0.1) / 0.8 * (one - nil)
        (band,) = (each for each in bands if corners_of(each)[:, 1].min() < level < corners_of(each)[:, 1].max())
        assert band.get("fill") == f"#{bytes(colour).hex()}"
    assert len({bytes(colour) for colour in shown}) == 4
