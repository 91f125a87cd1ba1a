"""Maps to scale."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from textwrap import wrap

import numpy as np

from platecheck.base.arrays import Floats, Mask
from platecheck.language.functions import FACES
from platecheck.render.maths.digits import number_text, utilisation_text
from platecheck.render.pages.document import Figure
from platecheck.render.plots.canvas import CHAIN, COLOURS, DASHED, INCH, PAGE, View, canvas, grey, label
from platecheck.render.plots.graphs import ticks_of, x_axis, y_axis
from platecheck.render.plots.plan import Plan, footprint
from platecheck.render.plots.scales import LONGEST_NAME, Bands, Scale, bands_of, colour_bar

_OTHERS = grey(0.85), "#d52800", grey(1)  # of a point without a value, of a failing one's stripes, and of nothing
_TALLEST, _GAP, _TITLE, _LINE, _BELOW = 7.6, 0.12, 0.2, 0.11, 0.35  # inches
_LETTERS, _PEAK = 17, 10  # to the inch, and of what the title says of the peak


@dataclass(frozen=True)
class Panel:
    title: str  # if it begins with a face, only that face's zones are drawn
    values: Floats | None = None  # one for each point of the plan; None draws the plan alone
    failing: Mask | None = None  # these points are hatched
    overlay: Callable[[View], None] | None = None  # draws in m


def _draw_plan(view: View, plan: Plan, face: str) -> None:
    """The outline, openings, supports and zones of additional bars (of one face, if it is named), to scale."""
    shapes = [footprint(support) for support in plan.supports]
    view.lines(plan.lines, width=0.7)
    view.lines(plan.folds, width=0.4, dashes=CHAIN)
    view.lines(shapes, "white", 1.4)
    view.lines(shapes, width=0.6)
    zones = [edge for each, edges in plan.zones.items() if face not in FACES or face == each for edge in edges]
    view.lines(zones, "#8c2d6b", dashes=DASHED)
    view.paper.lines([[(0, view.paper.y[1]), (0, 0), (view.paper.x[1], 0)]])


def _name_supports(view: View, plan: Plan) -> None:
    for support in plan.supports if len(plan.supports) <= 60 else ():
        if support.shape != "wall":  # the names of walls that meet would overlap
            view.text(footprint(support).max(axis=0), label(support.name, 12), shift=(1, 1), size=6)


def _draw_values(view: View, plan: Plan, panel: Panel, scale: Scale, bands: Bands) -> str:
    """Returns what the title says of the peak."""
    assert panel.values is not None
    rank = np.abs(panel.values) if scale.diverging else panel.values
    no_value, red, white = len(bands.colours) + np.arange(3)
    image = np.append(np.where(np.isnan(panel.values), no_value, bands.of(panel.values)), white)[plan.shown(rank)]
    if panel.failing is not None and panel.failing.any():
        failing = np.append(panel.failing, False)[plan.shown(panel.failing.astype(float))]
        period = max(round(plan.shape[0] / (view.paper.y[1] / INCH) / 45), 1)
        stripes = np.add(*np.indices(plan.shape)) // period % 3
        image[failing & (stripes == 0)], image[failing & (stripes == 1)] = red, white
    view.image(image, [*bands.colours, *_OTHERS], plan.extent)
    if scale.names or np.isnan(rank).all() or not np.nanmax(rank):
        return ""
    peak = int(np.nanargmax(rank))
    view.ring((plan.x[peak], plan.y[peak]), 6, COLOURS[1], 1)
    value = float(panel.values[peak])
    return f"peak {utilisation_text(value) if scale.high == 1 else number_text(value, 3 if abs(value) < 100 else 1)}"


def _title(text: str, letters: int, last: int) -> list[str]:
    """On up to three lines, of which the lowest may be shorter."""
    lines = wrap(label(text, 200), letters, max_lines=3, placeholder="…") or [""]
    return lines if len(lines[-1]) <= last else [*lines[:2], label(lines[2], last) if lines[2:] else ""]


def maps(
    plan: Plan, panels: Sequence[Panel], scale: Scale | None, caption: str, columns: int = 2, tallest: float = 2.2
) -> Figure:
    """Panels that share one colour scale. A ring marks each panel's peak, and grey a point without a value."""
    left, right, bottom, top = plan.frame
    aspect = (top - bottom) / (right - left)
    columns = min(1 if aspect < 0.25 else 6 if aspect > 2.5 else 2 * columns if aspect > 1.3 else columns, len(panels))
    rows = -(-len(panels) // columns)
    names = min(max(map(len, scale.names), default=0), LONGEST_NAME) if scale else 0
    tick = max(len(f"{end:.{2 if top - bottom < 3 else 1}f}") for end in (bottom, top))
    before, after = 0.22 + 0.065 * tick, max(0.75, 0.35 + 0.065 * names) if scale else 0.25
    tall = min(((PAGE - before - after) / columns - _GAP) * aspect, _TALLEST / rows - _TITLE, tallest)
    wide = tall / aspect
    pitch = max(wide, 0.9) + _GAP
    letters = round(_LETTERS * (pitch - _GAP))
    room = letters - _PEAK if scale and not scale.names else letters
    titles = [_title(panel.title, letters, room) for panel in panels]
    above = _TITLE + _LINE * (max(map(len, titles)) - 1)
    width, height = before + columns * pitch + after, max(_BELOW + rows * (tall + above), 1.7)
    page, values = canvas(height, width), [panel.values for panel in panels if panel.values is not None]
    bands = bands_of(scale, np.concatenate(values)) if scale else None
    x_ticks = ticks_of((left, right), max(int(min(wide / (0.25 + 0.07 * len(f"{max(-left, right):.0f}")), 6)), 1))
    y_ticks = ticks_of((bottom, top), max(int(min(tall / 0.3, 5)), 1))
    for number, panel in enumerate(panels):
        row, column = divmod(number, columns)
        x, y = before + column * pitch, height - (row + 1) * (tall + above)
        view = page.view((x, y, wide, tall), (left, right), (bottom, top), clipped=True)
        peak = _draw_values(view, plan, panel, scale, bands) if scale and bands and panel.values is not None else ""
        _draw_plan(view, plan, panel.title.partition(" ")[0])
        for count, line in enumerate(reversed(titles[number])):
            page.text((x, y + tall + 0.04 + _LINE * count), line)
        page.text((x + pitch - _GAP, y + tall + 0.04), peak * (room < letters), "end")
        if number + columns >= len(panels):
            x_axis(view, x_ticks, f"{plan.axes[0]} [m]")
        if not column:
            y_axis(view, y_ticks, f"{plan.axes[1]} [m]")
        if panel.overlay:
            panel.overlay(view)
        if panel.values is None:
            _name_supports(view, plan)
    if scale and bands:
        colour_bar(page, (width - after, _BELOW, 0.12, height - _BELOW - above), scale, bands)
    caption += " Dashed: zones of additional bars." * bool(plan.zones) + " Chain lines: folds." * bool(plan.folds)
    return page.block(caption)
