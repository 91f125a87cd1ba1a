"""Axes with their ticks, legends, and graphs of curves."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from platecheck.base.arrays import Floats
from platecheck.render.pages.document import Figure
from platecheck.render.plots.canvas import COLOURS, DASHES, LETTER, PAGE, Range, View, canvas, corners, grey, label

_TICK = 2  # points


def round_steps(low: float, high: float, most: int) -> Floats:
    """Round numbers in about so many even steps, from `low` or below to `high` or above."""
    power = 10.0 ** math.floor(math.log10(least := (high - low) / most))
    step = next(size * power for size in (1, 2, 2.5, 5, 10) if size * power >= least * (1 - 1e-9))
    return step * np.arange(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1, dtype=np.float64)


def ticks_of(ends: Range, most: int) -> dict[float, str]:
    """At least one, each with its text."""
    low, high = sorted(ends)
    steps, slack = round_steps(low, high, most), 1e-9 * (high - low)
    within = steps[(steps >= low - slack) & (steps <= high + slack)]
    return numbered(within) if len(within) else ticks_of(ends, 2 * most)


def numbered(values: Floats) -> dict[float, str]:
    """All with the decimals that any of them needs."""
    slack = 1e-6 * (np.ptp(values) or 1)
    decimals = next((count for count in range(12) if np.abs(values.round(count) - values).max() <= slack), 12)
    return {value: f"{value:z.{decimals}f}".replace("-", "−") for value in values.tolist()}


def span(values: Iterable[Any]) -> tuple[float, float]:
    """Of these arrays and zero, with a margin."""
    every = np.concatenate([[0.0], *map(np.ravel, values)])
    low, high = float(every[np.isfinite(every)].min()), float(every[np.isfinite(every)].max())
    margin = 0.05 * (high - low) if high - low > 1e-6 else 1.0
    return low - margin, high + margin


def x_axis(view: View, ticks: dict[float, str], name: str = "") -> None:
    paper = view.paper
    for value, text in ticks.items():
        x = paper.at((value, 0), view)[0]
        paper.lines([[(x, 0), (x, -_TICK)]])
        paper.text((x, -_TICK - 3), text, "middle", "top")
    paper.text((paper.x[1] / 2, -14.5), name, "middle", "top")


def y_axis(view: View, ticks: dict[float, str], name: str = "", right: bool = False) -> None:
    paper = view.paper
    x, out = (paper.x[1], 1) if right else (0, -1)
    for value, text in ticks.items():
        y = paper.at((0, value), view)[1]
        paper.lines([[(x, y), (x + out * _TICK, y)]])
        paper.text((x + out * (_TICK + 3), y), text, "start" if right else "end", "middle")
    away = _TICK + 9 + 7 * LETTER * max(map(len, ticks.values()), default=0)
    paper.text((x + out * away, paper.y[1] / 2), name, "middle", "middle", angle=90)


def frame(view: View, x_ticks: Iterable[float] = (), y_ticks: Iterable[float] = ()) -> None:
    """With a grid at these ticks."""
    grid = [[(x, y) for y in view.y] for x in x_ticks] + [[(x, y) for x in view.x] for y in y_ticks]
    view.lines(grid, grey(0.85), 0.3)
    view.paper.lines([corners(0, 0, view.paper.x[1], view.paper.y[1])])


def style(number: int) -> dict[str, Any]:
    return {"colour": COLOURS[number % len(COLOURS)], "width": 1, "dashes": DASHES[number % len(DASHES)]}


def legend(view: View, names: dict[int, str], across: int, size: float = 5.5) -> None:
    """Above the view's right end. The keys are the numbers of the lines' styles."""
    paper, entries = view.paper, list(names.items())
    rows = [entries[first : first + across] for first in range(0, len(entries), across)]
    for height, row in enumerate(reversed(rows)):
        x, y = paper.x[1], paper.y[1] + 5 + 8 * height
        for number, name in reversed(row):
            x -= size * LETTER * len(name)
            paper.text((x, y), name, level="middle", size=size)
            paper.lines([[(x - 12, y), (x - 2, y)]], **style(number))
            x -= 16


@dataclass(frozen=True)
class Curve:
    name: str
    x: Any
    y: Any


@dataclass(frozen=True)
class Graph:
    title: str
    x_label: str
    y_label: str
    curves: Sequence[Curve]
    downwards: bool = False  # positive values are drawn below the axis


def graphs(panels: Sequence[Graph], caption: str, columns: int = 2) -> Figure:
    columns = min(columns, len(panels))
    rows = -(-len(panels) // columns)
    wide, tall = PAGE / columns, min(1.85, 8.5 / rows)
    across = 3 if columns > 2 else 5
    named = max(sum(bool(curve.name) for curve in graph.curves) for graph in panels)
    above = 0.11 * -(-named // across)  # the legend's height, between the title and the graph
    page = canvas(tall * rows)
    for number, graph in enumerate(panels):
        left, bottom = number % columns * wide + 0.55, (rows - 1 - number // columns) * tall + 0.34
        x, y = span(curve.x for curve in graph.curves), span(curve.y for curve in graph.curves)
        view = page.view((left, bottom, wide - 0.62, tall - 0.56 - above), x, y[::-1] if graph.downwards else y)
        frame(view, x_ticks := ticks_of(x, 5), y_ticks := ticks_of(y, 5))
        x_axis(view, x_ticks, graph.x_label)
        y_axis(view, y_ticks, graph.y_label)
        view.lines([[(end, 0) for end in x]])
        for count, curve in enumerate(graph.curves):
            view.lines([np.column_stack([curve.x, curve.y])], **style(count))
        legend(
            view, {n: label(curve.name, 44 // columns) for n, curve in enumerate(graph.curves) if curve.name}, across
        )
        page.text((left + wide / 2 - 0.31, bottom + tall - 0.5), label(graph.title, 100 // columns), "middle", size=7.5)
    return page.block(caption)
