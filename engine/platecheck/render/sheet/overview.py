"""All members in one oblique view, so that a reader can tell which is which."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from platecheck.base.arrays import Floats, Indices, Mask
from platecheck.render.pages.document import Figure
from platecheck.render.plots.canvas import COLOURS, PAGE, canvas, grey, label

_VIEW = np.array([[0.87, -0.22], [0.5, 0.38], [0.0, 0.9]])  # where x, y and z point on the page
_MOST_NAMED, _MOST_MARKED = 24, 2000
_SHADES = (0, 2, 4, 3, 5, 6)  # the colour of failure is left out


class Shape(NamedTuple):
    name: str
    group: int
    xyz: Floats  # of its points
    rim: Indices  # (edges, 2) of those; none if it has no mesh
    failing: Mask


def rim_of(vertices: Floats, triangles: Indices) -> Indices:
    """The edges that only one triangle has. Elements may each have their own vertices."""
    _, kept, same = np.unique(vertices.round(5) @ [1, 1j], return_index=True, return_inverse=True)
    triangles = kept[same][triangles]
    ends = np.sort(triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2), axis=1)
    _, first, counts = np.unique(ends[:, 0] * (ends.max(initial=0) + 1) + ends[:, 1], True, return_counts=True)
    return ends[first[counts == 1]]


def model_view(shapes: Sequence[Shape]) -> Figure:
    origin = np.min([shape.xyz.min(axis=0) for shape in shapes], axis=0)
    seen = [(shape.xyz - origin) @ _VIEW for shape in shapes]
    low, high = np.min([each.min(axis=0) for each in seen], axis=0), np.max([each.max(axis=0) for each in seen], axis=0)
    size = (high - low).max() or 1.0
    page, wide = canvas(2.6, 0.85 * PAGE), 0.85 * PAGE
    x, y = np.transpose([low - 0.06 * size, high + 0.06 * size])
    view = page.view((0.14 * wide, 0, 0.72 * wide, 2.6), x, y, to_scale=True)
    colours = [COLOURS[_SHADES[shape.group % len(_SHADES)]] for shape in shapes]
    for shape, flat, colour in zip(shapes, seen, colours, strict=True):
        if len(shape.rim):
            view.lines(flat[shape.rim], colour, 0.7, stroke_linecap="round")
        else:
            view.dots(flat[:: 1 + len(flat) // _MOST_MARKED], colour, 1.2)
        failing = flat[shape.failing]
        view.dots(failing[:: 1 + len(failing) // _MOST_MARKED], COLOURS[1], 2)
    # Names stand in two columns beside the model, each in the order of their members' heights.
    spots = [flat[np.linalg.norm(flat - np.quantile(flat, 0.5, axis=0), axis=1).argmin()] for flat in seen]
    named = sorted(range(min(len(shapes), _MOST_NAMED)), key=lambda number: spots[number][0])
    for way, side in ((-1, named[: len(named) // 2]), (1, named[len(named) // 2 :])):
        for rank, number in enumerate(sorted(side, key=lambda number: spots[number][1])):
            place = (0.5 + 0.37 * way) * wide, 0.5 + 2 * (rank + 0.5) / len(side)
            page.lines([[place, page.at(spots[number], view)]], grey(0.4), 0.3)
            page.text(place, label(shapes[number].name, 12), "end" if way < 0 else "start", "middle", (2 * way, 0))
            view.dots(spots[number], colours[number], 3.5)
    for name, step in zip("xyz", _VIEW * 0.08 * size, strict=True):
        view.lines([[low, low + step]])
        view.text(low + 1.25 * step, name, "middle", "middle", size=6, font_style="italic")
    extent = " × ".join(f"{length:.3g}" for length in np.max([s.xyz.max(axis=0) for s in shapes], axis=0) - origin)
    dots = " Red dots: points that are not ok." * any(shape.failing.any() for shape in shapes)
    return page.block(f"The model, of {extent} m. Like members have one colour.{dots}")
