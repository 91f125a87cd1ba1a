"""The sheet's chapter on a detailed layout: its plans beside what they achieve, its lengths and its schedule."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import polars as pl

from platecheck.base.arrays import Floats
from platecheck.design.bars import remarks
from platecheck.design.bars.columns import ColumnBars
from platecheck.design.bars.links import column
from platecheck.design.bars.office import keys_of
from platecheck.design.bars.schedule import LINKS, Group, Schedule
from platecheck.design.explain import telling_roots
from platecheck.design.parts import MemberDesign
from platecheck.evaluation.results import LIMIT, OK
from platecheck.language.functions import FACES
from platecheck.language.instance import label
from platecheck.render.maths.boxes import symbol
from platecheck.render.maths.digits import utilisation_text
from platecheck.render.pages.document import Block, Bullets, Calculation, Heading, Mark, Paragraph, Table, Text
from platecheck.render.plots.bars import Draughtsman
from platecheck.render.plots.canvas import COLOURS, View, grey
from platecheck.render.plots.maps import Panel, maps
from platecheck.render.plots.plan import Plan
from platecheck.render.plots.scales import Scale
from platecheck.render.sheet.groups import FULL, Sheet
from platecheck.render.workings.calculation import last_entry

_MOST_ROWS, _POINTS = 1000, 4.2
_BANDS = (3, 2, 1.5, 1.25, 1.1, 1)
_BAND_NAMES = ("above 3", "2 to 3", "1.5 to 2", "1.25 to 1.5", "1.1 to 1.25", "1 to 1.1", "below 1")
_LENGTHS = ("bar_shift", "l_bd", "bar_reach", "bar_lap", "u_bar_leg")


def _drawn(plan: Plan, groups: Sequence[Group]) -> Callable[[View], None]:
    def draw(view: View) -> None:
        sketches = Draughtsman(plan.outline, 0.75 * _POINTS / view.scale[0], brief=True).sketches(groups)
        for kind, colour, width in (("dotted", grey(0.7), 0.3), ("light", COLOURS[0], 0.3), ("heavy", COLOURS[0], 0.8)):
            view.lines([line for sketch in sketches for line in getattr(sketch, kind)], colour, width)
        for note in (note for sketch in sketches for note in sketch.notes):
            view.text(note.at, note.text, "middle", size=_POINTS, angle=note.angle)

    return draw


def _ratio(member: MemberDesign, provided: Any, required: Any) -> Panel:
    ratio = provided / np.where(required > 0, required, np.nan)
    bands = np.where(np.isnan(ratio), np.nan, (ratio[:, None] * (1 + 1e-6) < _BANDS).sum(axis=1))
    return Panel("provided / required", bands, member.results.status.codes > 0)


def _plans(sheet: Sheet, member: MemberDesign, groups: Sequence[Group], ratios: bool) -> Iterator[Block]:
    if not (plan := sheet.plans[member.name]):
        return
    plan = replace(plan, supports=[replace(support, name="") for support in plan.supports])
    panels = []
    for face, direction in keys_of(member.model):
        own = [group for group in groups if (group.face, group.direction) == (face, direction)]
        steel = (column(member.results, f"{name}_{face}_{direction}") for name in ("as_prov", "as_req"))
        panels.append(Panel(f"{face} {direction}", overlay=_drawn(plan, own)))
        panels += [_ratio(member, *steel)] if ratios else []
    caption = f"{member.name}: each mesh and zone as one bar with its anchorage, its range and diameter/spacing in mm."
    key = " Grey: no steel is required. Below 1, a point may still pass on the steel of its other direction."
    scale = Scale("", names=_BAND_NAMES, last_is_bad=True)
    yield maps(plan, panels, scale if ratios else None, caption + key * ratios)
    if links := [group for group in groups if group.face == LINKS]:
        panels = [Panel("links", overlay=_drawn(plan, links))]
        if zoned := ratios and any(not group.support for group in links):
            panels.append(_ratio(member, member.model.values("links")[0], column(member.results, "asw")))
        caption = f"{member.name}: shear links as diameter/spacing, and punching links as perimeters × legs."
        yield maps(plan, panels, scale if zoned else None, caption, tallest=2.0)


def _lengths(sheet: Sheet, members: Sequence[MemberDesign]) -> Iterator[Block]:
    """A table for every diameter in use, and the longest of each face worked out."""
    rows: dict[tuple[str, str, float], Floats] = {}
    owners = {member.name: group.title for group in sheet.groups for member in group.members}
    longest: dict[str, tuple[float, MemberDesign, dict[str, Any], int]] = {}
    for member in members:
        for face in FACES:
            for number, direction in enumerate(member.model.settings.layers[face], 1):
                formulas = [
                    label(n, face, direction if n == "bar_shift" else number) for n in ("layer_diameter", *_LENGTHS)
                ]
                values = np.array(member.model.values(*formulas))
                owner = (member.name, f"{face} {direction}") if sheet.detail == FULL else (owners[member.name], face)
                key = *owner, float(values[0].max())
                rows[key] = np.maximum(rows.get(key, 0), values.max(axis=1))
                if (reach := values[3].max()) > longest.get(face, (0,))[0]:
                    at = {"face": face, "direction": direction, "layer": number}
                    longest[face] = reach, member, at, int(values[3].argmax())
    rules = members[0].model.book.rules
    header: list[Text] = [
        "Member",
        "Bars",
        *((symbol(rules[name].symbol), " [mm]") for name in ("layer_diameter", *_LENGTHS)),
    ]
    caption = "The longest shift, anchorage length, their sum beyond each end of a zone, lap, and leg of a U-bar."
    first = list(dict.fromkeys(key[:2] for key in rows))
    keys = sorted(rows, key=lambda key: (first.index(key[:2]), key[2]))
    yield Table(
        header, [[*key[:2], *(f"{1000 * each:.0f}" for each in rows[key])] for key in keys], caption, dense=True
    )
    ranked = sorted(longest.items(), key=lambda item: -item[1][0])
    for face, (_, member, layer, point) in ranked[: sheet.by_detail(0, 1, 2)]:
        model = member.model
        roots = [model.root(model.book.rules[name], layer) for name in _LENGTHS[2:]]
        yield Heading(f"The longest anchorage of the face {face}: {member.name}, layer {layer['layer']}", 3)
        yield sheet.worked(member.name, member.part.places[point], model, point, roots)


def _columns(sheet: Sheet, listing: ColumnBars) -> Iterator[Block]:
    frame = listing.frame.sort("utilisation", descending=True, nulls_last=True, maintain_order=True)
    frame = frame.head(sheet.by_detail(0, 6, 400))
    checks = {check.name: check.rule.title for part in listing.parts for check in part.results.checks}
    rows: list[list[Text]] = [
        [
            row["support"],
            *("" if row[name] is None else utilisation_text(row[name]) for name in checks),
            Mark(row["status"], "ok" if row["status"] == OK else "fail"),
        ]
        for row in frame.rows(named=True)
    ]
    yield Table(
        ["Column", *checks.values(), "Status"], rows, "Utilisations; column_bars.csv has every column.", dense=True
    )
    for name in checks:
        found = [(worst, part) for part in listing.parts for worst in part.worst if worst.rule.name == name]
        if found:
            worst, part = max(found, key=lambda pair: pair[0].utilisation)
            yield Heading(f"{worst.rule.title}: {worst.place}", 3)
            roots = telling_roots(part.model, [worst.root], worst.point)
            if sheet.detail == FULL or worst.utilisation > LIMIT:
                yield sheet.worked(part.member, f"bars at {worst.place}", part.model, worst.point, roots)
            else:
                yield Calculation([last_entry(part.model, worst.point, roots)])


def _schedule(frame: pl.DataFrame) -> Block:
    header = ["Member", "Face", "Dir.", "Zone", "Ø [mm]", "s [mm]", "Number", "Length [m]", "Mass [kg]"]
    rows = [
        [
            member,
            face,
            str(direction or ""),
            zone or "mesh",
            f"{size:g}",
            f"{spacing:g}",
            str(count),
            f"{length:.2f}",
            f"{mass:.1f}",
        ]
        for member, face, direction, zone, size, spacing, count, length, mass, *_ in frame.head(_MOST_ROWS).rows()
    ]
    more = f" These are the first {_MOST_ROWS} of the {len(frame):,} rows of bars.csv." * (len(frame) > _MOST_ROWS)
    return Table(
        header, rows, f"The schedule. A length is the mean of its row; edge stands for U-bars.{more}", dense=True
    )


def blocks(sheet: Sheet) -> Iterator[Block]:
    design = sheet.design
    if not (schedule := design.listing(Schedule)) or not schedule.groups:
        return
    totals = remarks.masses(schedule.frame)
    members = [member for member in design.members if member.name in totals["member"]]
    yield Heading("Bars", anchor="bars")
    rows = [[name, *(f"{mass:.0f}" for mass in masses)] for name, *masses in totals.rows()]
    yield Table(
        ["Member", *totals.columns[1:]],
        rows,
        "Masses in kg, with anchorage and laps; bars.csv is the schedule.",
        dense=True,
    )
    if sparing := remarks.sparing(design):
        yield Bullets(sparing, dense=True)
    yield Heading("Plans", 2)
    leading = {group.ranked[0].name for group in sheet.groups}
    shown = [member for member in members if sheet.detail == FULL or member.name in leading] or members[:1]
    if len(shown := shown[: sheet.by_detail(0, 4, 60)]) < len(members):
        yield Paragraph(f"These are {len(shown)} of the {len(members)} members; bars.dxf has all.", "quiet")
    for member in shown:
        own = [group for group in schedule.groups if group.member == member.name]
        yield from _plans(sheet, member, own, ratios=sheet.detail == FULL or len(members) == 1)
    yield Heading("Anchorage and laps", 2)
    yield from _lengths(sheet, members)
    if columns := design.listing(ColumnBars):
        yield Heading("Bars at the columns", 2)
        yield from _columns(sheet, columns)
    if sheet.detail == FULL:
        yield from (Heading("Schedule", 2), _schedule(schedule.frame))
