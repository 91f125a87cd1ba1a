"""The results at all points: the model's overview, and each group's plans, or tables where there are no coordinates."""

from collections.abc import Iterator, Sequence

import numpy as np

from platecheck.base.arrays import Floats, Mask
from platecheck.design.meshing import mesh_of
from platecheck.design.outcome import Design
from platecheck.design.parts import MemberDesign
from platecheck.evaluation.results import NOT_DESIGNABLE, STATUSES, Column
from platecheck.forces.table import listing
from platecheck.render.maths.digits import number_text, utilisation_text
from platecheck.render.notices import columns_of, most_utilised
from platecheck.render.pages.document import Block, Heading, Mark, Paragraph, Table, Text
from platecheck.render.plots.canvas import View
from platecheck.render.plots.maps import Panel, maps
from platecheck.render.plots.plan import Plan
from platecheck.render.plots.scales import Scale
from platecheck.render.sheet.explorer import explorer
from platecheck.render.sheet.groups import BRIEF, FULL, Group, Sheet
from platecheck.render.sheet.overview import Shape, model_view, rim_of
from platecheck.render.sheet.verdict import utilisation_mark

_MOST_NAMED = 7


def _worst_first(members: Sequence[MemberDesign], most: int) -> list[tuple[MemberDesign, int]]:
    """Their points by status, then by utilisation."""
    found = []
    for member in members:
        rank = np.nan_to_num(member.results.utilisation) + 1000.0 * member.results.status.codes
        found += [(rank[point], member, int(point)) for point in np.argsort(-rank, kind="stable")[:most]]
    return [(member, point) for _, member, point in sorted(found, key=lambda each: -each[0])[:most]]


def cell(value: float) -> str:
    return "–" if np.isnan(value) else f"{value:.0f}" if abs(value) >= 100 else number_text(value, 3)


def _governing(plan: Plan, steel: list[Column]) -> Iterator[Block]:
    labels = [column.case for column in steel if column.case]
    if not labels or len(labels[0].texts) < 2:
        return
    counts = np.bincount(np.concatenate([label.codes for label in labels]) + 1, minlength=len(labels[0].texts) + 1)[1:]
    named = sorted(code for code in np.argsort(-counts, kind="stable")[:_MOST_NAMED] if counts[code])
    names = [
        "none",
        *(labels[0].texts[code] for code in named),
        *["another"] * bool(np.count_nonzero(counts) > len(named)),
    ]
    shade = np.full(len(counts) + 1, len(named) + 1.0)
    shade[[-1, *named]] = np.arange(len(named) + 1)
    panels = [
        Panel(column.where, np.where(np.isnan(column.values), np.nan, shade[label.codes]))
        for column, label in zip(steel, labels, strict=True)
    ]
    caption = "The combination that governs the required steel; none where a minimum governs or no steel is needed."
    yield maps(plan, panels, Scale("", names=names), caption)


def _utilisation(plan: Plan, member: MemberDesign, failing: Mask, empty: Floats) -> Block:
    def mark_empty(view: View) -> None:
        view.crosses(empty, 3)

    checks = [check for check in member.results.checks if not np.isnan(check.values).all()]
    checks.sort(key=lambda check: -np.nanmax(check.values))
    # One check that is high everywhere, such as the cover, would hide all the others.
    uniform = [check for check in checks if np.ptp(check.values) == 0]
    varying = [check for check in checks if not any(check is other for other in uniform)]
    largest = np.fmax.reduce([np.full(len(failing), np.nan), *(check.values for check in varying or uniform)])
    panels = [Panel("All checks", largest, failing, mark_empty)]
    panels += [Panel(check.rule.title, check.values) for check in varying[:2]]
    caption = f"{member.name}: utilisation, and the highest single checks. Grey: the check does not apply."
    if varying and any(check.values[0] for check in uniform):
        same = "; ".join(
            f"{check.rule.title} {utilisation_text(check.values[0])}" for check in uniform if check.values[0]
        )
        caption += f" Left out as the same at all points: {same}."
    caption += " Red hatching: the point is not ok." * bool(failing.any()) + " Crosses: no data." * bool(len(empty))
    return maps(plan, panels, Scale("utilisation", high=1.0), caption, columns=3)


def _steel_map(member: MemberDesign, plan: Plan, tallest: float) -> Iterator[Block]:
    if steel := columns_of(member, "as_req"):
        panels = [Panel(column.where, column.values, np.isnan(column.values)) for column in steel]
        caption = f"{member.name}: required steel. Each spot shows its nearest design point; a ring marks the peak."
        gaps = " Red hatching: not designable." if any(np.isnan(column.values).any() for column in steel) else ""
        yield maps(plan, panels, Scale(steel[0].rule.unit.text), caption + gaps, tallest=tallest)


def utilisation_map(design: Design, member: MemberDesign, plan: Plan) -> Block:
    xyz = design.job.table.points[design.job.no_data[member.name]].select("x", "y", "z").to_numpy()
    empty = mesh_of(design.job, member.name).plane.flatten(np.nan_to_num(xyz[~np.isnan(xyz).all(axis=1)][:2000]))
    return _utilisation(plan, member, member.results.status.codes > 0, empty)


def _further_maps(member: MemberDesign, plan: Plan, full: bool) -> Iterator[Block]:
    """What is still to be placed, and the office's own columns."""
    yield from _governing(plan, columns_of(member, "as_req")) if full else ()
    own = [c.rule.column for c in member.results.columns if c.rule.layer.startswith("file") and not c.rule.governing]
    short = full or bool(member.results.status.codes.any())  # a member that passes needs no more steel
    for name in dict.fromkeys([*["as_add"] * short, "asw", *["wk"] * full, *own[:4]]):
        if columns := [column for column in columns_of(member, name) if np.nan_to_num(column.values).any()][:6]:
            rule, signed = columns[0].rule, any(np.nanmin(column.values) < 0 for column in columns)
            panels = [Panel(column.where, column.values) for column in columns]
            grey = " Grey: no value." * any(np.isnan(column.values).any() for column in columns)
            caption = f"{member.name}: {rule.title[:1].lower()}{rule.title[1:]}.{grey}"
            yield maps(plan, panels, Scale(rule.unit.text, diverging=signed), caption, tallest=1.6)


def _points(points: Sequence[tuple[MemberDesign, int]], caption: str, named: bool = False) -> Table:
    steel = {member.name: {column.where: column for column in columns_of(member, "as_req")} for member, _ in points}
    heads = {where: column.rule.unit.text for columns in steel.values() for where, column in columns.items()}
    caption += f". Required steel in {next(iter(heads.values()))}" if heads else ""
    rows: list[list[Text]] = []
    for member, point in points:
        results, own = member.results, steel[member.name]
        status, utilisation = results.status, results.utilisation
        highest = max(results.checks, key=lambda check: np.nan_to_num(check.values[point], nan=-1), default=None)
        known = highest and not np.isnan(utilisation[point])
        cause = results.reason[point].partition(". ")[0] if status[point] == NOT_DESIGNABLE else ""
        rows.append(
            [
                f"{member.name}, " * named + member.part.places[point],
                *(cell(own[where].values[point]) if where in own else "" for where in heads),
                utilisation_mark(utilisation[point]) if known else "–",
                cause or (highest.rule.title if highest and known else ""),
                Mark(status[point], "fail") if status.codes[point] else status[point],
            ]
        )
    return Table(("Point", *heads, "Utilisation", "Highest check, or reason", "Status"), rows, caption, dense=True)


def _tabulated(member: MemberDesign, most: int) -> Table:
    if (size := member.results.size) <= most:
        return _points([(member, point) for point in range(size)], f"{member.name}: results at each point")
    peaks = [int(np.nanargmax(column.values)) for column in columns_of(member, "as_req")]
    points = list(dict.fromkeys([*peaks, *(point for _, point in _worst_first([member], most))]))[:most]
    caption = (
        f"{member.name}: the points with most steel, then the most utilised, of {size:,}. They span no area to map"
    )
    return _points([(member, point) for point in points], caption)


def _not_ok(members: Sequence[MemberDesign], most: int) -> Iterator[Table]:
    failing = {member.name: int(np.count_nonzero(member.results.status.codes)) for member in members}
    if most := min(most, total := sum(failing.values())):
        names = [name for name in failing if failing[name]]
        which = "the points" if most == total else f"the worst {most} of the {total:,} points"
        yield _points(_worst_first(members, most), f"{listing(names, 4)}: {which} that are not ok", len(names) > 1)


def plans(sheet: Sheet, group: Group, crowded: bool = False) -> Iterator[Block]:
    """The steel of the most utilised members, and all else of the first."""
    brief, full = sheet.detail == BRIEF, sheet.detail == FULL
    room = 1 if crowded or "bars" in sheet.design.listings else 8 // len(sheet.groups)  # bars have plans of their own
    shown = group.ranked[: sheet.by_detail(1, max(min(room, 4), 1), 12)]
    yield from [] if brief else [Heading("Plans" if sheet.plans[shown[0].name] else "Results", 2)]
    if len(shown) < len(group.members) and not brief:
        names = ", ".join(member.name for member in shown)
        yield Paragraph(f"Only the most utilised: {names}. results.csv has all members.", "quiet")
    for member in (member for member in group.members if any(member is other for other in shown)):
        if not (plan := sheet.plans[member.name]):
            yield _tabulated(member, sheet.by_detail(8, 30, 100))
            continue
        yield from _steel_map(member, plan, 1.5 if brief else 2.2)
        if full or (member is shown[0] and not brief):
            yield from (utilisation_map(sheet.design, member, plan), *_further_maps(member, plan, full))
        yield from _not_ok([member], 30) if full else ()
    tabulated = {member.name for member in shown if not sheet.plans[member.name]}
    yield from _not_ok([m for m in group.members if m.name not in tabulated], sheet.by_detail(0, 6, 0))


def _members(design: Design, most: int) -> Table:
    rows: list[list[Text]] = []
    shown = most_utilised(design.members, most)
    for member in shown:
        counts = np.bincount(member.results.status.codes, minlength=len(STATUSES))
        counts[-1] = len(design.job.no_data[member.name])
        worst = max(member.part.worst, key=lambda worst: worst.utilisation, default=None)
        steel = max((np.nanmax(column.values) for column in columns_of(member, "as_req")), default=np.nan)
        highest = [utilisation_mark(worst.utilisation), f"{worst.rule.title}; {worst.place}"] if worst else ["", ""]
        tally = ", ".join(f"{n:,} {status}" for n, status in zip(counts, STATUSES, strict=True) if n)
        rows.append(
            [member.name, member.kind, Mark(tally, "fail") if counts[1:].any() else tally, cell(steel), *highest]
        )
    caption = f"The {most} most utilised of the {len(design.members)} members." * (len(shown) < len(design.members))
    return Table(
        ("Member", "Kind", "Points", "Most steel [mm²/m]", "Util.", "Highest check"), rows, caption, dense=True
    )


def _shapes(sheet: Sheet) -> Iterator[Shape]:
    for number, group in enumerate(sheet.groups):
        for member in group.members:
            places = member.points[member.rows].select("x", "y", "z").to_numpy()
            if not np.isnan(places).all(axis=1).any():
                mesh, xyz = mesh_of(sheet.design.job, member.name), np.nan_to_num(places)
                corners = mesh.at_vertices(xyz.T).T
                rim = rim_of(mesh.vertices, mesh.triangles) + len(xyz)
                failing = np.append(member.results.status.codes > 0, np.zeros(len(corners), dtype=bool))
                yield Shape(member.name, number, np.vstack([xyz, corners]), rim, failing)


def overview(sheet: Sheet) -> Iterator[Block]:
    if len(sheet.design.members) > 1:
        yield Heading("The model")
        yield from [model_view(shapes)] if len(shapes := list(_shapes(sheet))) > 1 else []
        yield _members(sheet.design, sheet.by_detail(8, 60, 1000))


def explorers(sheet: Sheet) -> Iterator[Block]:
    if mapped := [(each, plan) for each in sheet.design.members if len(each.rows) and (plan := sheet.plans[each.name])]:
        yield explorer(mapped)
