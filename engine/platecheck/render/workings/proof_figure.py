"""The strains and stresses over the depth of a solved section."""

from itertools import pairwise

import numpy as np

from platecheck.analysis.section.proof import Proof, principal
from platecheck.render.pages.document import Figure
from platecheck.render.plots.canvas import canvas, grey
from platecheck.render.plots.graphs import frame, legend, span, style, ticks_of, x_axis, y_axis

_HEIGHT, _LEFT, _WIDTH, _GAP = 1.3, 0.5, 6.5, 0.17  # inches


def stress_figure(state: Proof, names: tuple[str, ...]) -> Figure:
    zones = [(upper, lower) for upper, lower in pairwise(state.edges) if lower - upper > 1e-6 * state.h]
    z = np.concatenate([upper + (lower - upper) * np.linspace(0.001, 0.999, 20) for upper, lower in zones])
    panels = {"Concrete [MPa]": dict(zip(("σx", "σy", "τxy"), state.stress_at(z) / 1e6, strict=True))}
    if state.strains is not None:
        larger, smaller, _ = principal(1e3 * state.strain_at(z))
        panels = {"Principal strains [‰]": {"ε1": larger, "ε2": smaller}} | panels
    stresses, shown = state.bars.stress[:2].sum(axis=0) / 1e6, np.flatnonzero(state.bars.size >= 1e-5)
    least = principal(state.stress_at(z))[1] / 1e6
    spans = {title: span(curves.values()) for title, curves in panels.items()}
    spans |= {"Concrete [MPa]": span([least, *panels["Concrete [MPa]"].values()])}
    spans |= {"Bars by direction [MPa]": span([stresses[shown]])}
    page, pitch, depth = canvas(_HEIGHT), _WIDTH / len(spans), (500 * state.h, -500 * state.h)
    row = [page.view((_LEFT + n * pitch, 0.17, pitch - _GAP, 0.96), x, depth) for n, x in enumerate(spans.values())]
    shade = np.column_stack([[0, *least, 0], 1e3 * np.r_[z[0], z, z[-1]]])
    row[-2].lines([shade], "none", fill=grey(0.9))
    for view, title in zip(row, spans, strict=True):
        frame(view)
        x_axis(view, ticks_of(view.x, 4))
        view.lines([[(0, end) for end in depth]])
        view.text((view.x[0], depth[1]), title, shift=(0, 3))
    y_axis(row[0], ticks_of(depth, 4), "z [mm]")
    for view, curves in zip(row, panels.values(), strict=False):
        for number, values in enumerate(curves.values()):
            view.lines([np.column_stack([values, 1e3 * z])], **style(number))
        legend(view, dict(enumerate(curves)), 3, 6)
    directions = {n: int(names[n][-1]) - 1 for n in shown}
    for n, own in directions.items():
        row[-1].lines([[(0, 1e3 * state.bars.z[n]), end := (stresses[n], 1e3 * state.bars.z[n])]], **style(own))
        row[-1].dots(end, style(own)["colour"], 4)
    legend(row[-1], {own: str(own + 1) for own in sorted(directions.values())}, 3, 6)
    return page.block(
        "Strains and stresses from the top face down. The shading is the concrete's principal compression."
    )
