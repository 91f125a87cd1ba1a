"""The comparison's maps, and the chart of what each assumption accounts for."""

from collections.abc import Iterator

import numpy as np

from platecheck.base.arrays import Floats
from platecheck.comparison.differences import spread
from platecheck.comparison.steel import NEGLIGIBLE, REQUIRED, STATIC, UNIT
from platecheck.comparison.study import MemberStudy, Study
from platecheck.render.comparison.tables import STAGE_NAMES, marked
from platecheck.render.pages.document import Figure
from platecheck.render.plots.canvas import COLOURS, canvas, corners, label
from platecheck.render.plots.graphs import frame, span, ticks_of, x_axis, y_axis
from platecheck.render.plots.maps import Panel, maps
from platecheck.render.plots.plan import Plan
from platecheck.render.plots.scales import Scale


def _top(panels: list[Panel]) -> float | None:
    """A scale that ended at a peak over a column would show the rest of the member in one colour."""
    values = np.abs([panel.values for panel in panels if panel.values is not None])
    found = values[values > NEGLIGIBLE]
    return float(np.percentile(found, 97)) if len(found) else None


def shared_maps(
    plan: Plan, values: dict[str, Floats], caption: str, diverging: bool = False, unit: str = UNIT.text
) -> Iterator[Figure]:
    panels = [Panel(title, each) for title, each in values.items()]
    if top := _top(panels):
        scale = Scale(unit, low=None, high=top, diverging=diverging)
        yield maps(plan, panels, scale, caption, columns=2 if len(panels) in (1, 2, 4) else 3)


def steel_maps(plan: Plan, member: MemberStudy) -> Iterator[Figure]:
    totals = {marked(entry.design.method): entry.steel.areas.sum(axis=1) for entry in member.entries}
    caption = "Required steel, all layers together, on one scale. Grey: not designable. A ring marks the peak."
    yield from shared_maps(plan, {name: total[REQUIRED] for name, total in totals.items()}, caption)
    (first, base), *others = totals.items()
    for stage in (REQUIRED, STATIC) if others else ():
        differences = {name: total[stage] - base[stage] for name, total in others}
        caption = f"{STAGE_NAMES[stage]} steel less that of {first}, all layers together."
        yield from shared_maps(plan, differences, caption, diverging=True)
    caption = "Spread of the required steel in each layer: the most that a method asks, less the least."
    yield from shared_maps(plan, dict(zip(member.layers, spread(member)[REQUIRED], strict=True)), caption)


def _causes(members: list[MemberStudy]) -> list[str]:
    shares = (share for member in members for entry in member.entries for share in entry.shares)
    return list(dict.fromkeys(share.title for share in shares if share.matters))


def attribution_chart(study: Study, member: MemberStudy) -> Figure:
    first, *entries = member.entries
    titles, looks = _causes([member]), _causes(study.members)  # a cause looks the same for every member
    parts = np.zeros((len(titles), len(entries), len(STAGE_NAMES)))
    for number, entry in enumerate(entries):
        for share in (share for share in entry.shares if share.matters):
            parts[titles.index(share.title), number] += np.nan_to_num(share.steel.sum(axis=1))
    # Parts that add steel stack to the right of zero, and those that save it to the left.
    starts = np.where(parts > 0, parts.clip(min=0).cumsum(axis=0), parts.clip(max=0).cumsum(axis=0)) - parts
    names, x = [label(title, 36) for title in titles], span([starts, starts + parts])
    below, tall = 0.45 + 0.16 * (len(titles) // 3 + 1), 0.1 + 0.25 * len(entries)
    page = canvas(below + tall + 0.2)
    fills = [page.hatched(COLOURS[n % (len(COLOURS) - 1)], n) for n in map(looks.index, titles)]
    for stage, stage_name in enumerate(STAGE_NAMES):
        view = page.view((1.5 + 2.7 * stage, below, 2.55, tall), x, (len(entries) - 0.5, -0.5))
        frame(view, ticks := ticks_of(x, 6))
        x_axis(view, ticks, f"{UNIT.text} more than {label(marked(first.design.method), 24)}")
        y_axis(view, {row: label(marked(entry.design.method), 24) * (not stage) for row, entry in enumerate(entries)})
        for fill, part, start in zip(fills, parts[..., stage], starts[..., stage], strict=True):
            bars = [corners(start[row], row - 0.31, part[row], 0.62) for row in np.flatnonzero(part)]
            view.lines(bars, "white", 0.4, fill=fill)
        view.lines([[(0, end) for end in view.y]], width=0.6)
        for row, whole in enumerate(parts[..., stage].sum(axis=0)):
            view.ring((whole, row), 5, "white", 0.5, "black")
        view.text((sum(x) / 2, -0.5), f"{stage_name} steel", "middle", shift=(0, 4), size=7.5)
    for number, name in enumerate([*names, "Whole difference"]):
        left, level = 0.2 + 2.25 * (number % 3), below - 0.47 - 0.16 * (number // 3)
        if number < len(fills):
            page.lines([corners(left, level - 0.04, 0.2, 0.08)], "none", fill=fills[number])
        else:
            page.dots((left + 0.1, level), "black", 5)
        page.text((left + 0.26, level), name, level="middle")
    return page.block("What each assumption accounts for, in the mean over the member and summed over the layers.")
