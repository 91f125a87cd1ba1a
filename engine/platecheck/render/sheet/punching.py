"""The sheet's chapter on punching: every column in a table, their perimeters, and the governing one worked out."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from platecheck.design.explain import telling_roots
from platecheck.design.outcome import Design
from platecheck.design.parts import worst_of_each
from platecheck.design.punching.check import Checked, Punching
from platecheck.evaluation.results import OK, STATUSES
from platecheck.render.maths.boxes import symbol
from platecheck.render.maths.digits import number_text, utilisation_text
from platecheck.render.pages.document import Block, Figure, Heading, Mark, Paragraph, Table, Text, Worked
from platecheck.render.plots.canvas import COLOURS, DASHED, DOTTED, PAGE, SOLID, Box, Range, View, canvas, grey, label
from platecheck.render.plots.graphs import frame
from platecheck.render.sheet.groups import BRIEF, FULL, Sheet

_ACROSS = 6
# The header in punching.csv, and the symbol.
_STRESSES = {"reaction [kN]": "N_{Ed}", "d [mm]": "d", "u1 [mm]": "u_1", "beta": "β", "v_ed [MPa]": "v_{Ed}"}
_STRESSES |= {"v_rdc [MPa]": "v_{Rd,c}", "v_ed_u0 [MPa]": "v_{Ed,0}", "v_rdmax [MPa]": "v_{Rd,max}"}
_LINKS = {"asw [mm2]": "A_{sw}", "asw_first [mm2]": "A_{sw,1}", "asw_second [mm2]": "A_{sw,2}", "s_0 [mm]": "s_0"}
_LINKS |= {"s_r [mm]": "s_r", "perimeters": "n_{req}", "legs": "n_{legs}", "asw_leg_min [mm2]": "A_{sw,min}"}
_LINKS |= {"uout [mm]": "u_{out}", "a_out [mm]": "a_{out}", "legs_share": "η_{legs}"}
_LINKS |= {"phi_w_max [mm]": "φ_{w,max}"}
# Each code has its own symbols for these rules.
_CODES_OWN = {"u1 [mm]": "u1", "beta": "beta", "v_ed [MPa]": "v_ed_punching", "v_rdc [MPa]": "v_rdc_punching"}
_NOTES = {
    "wall": "At a wall, the force is the slab's shear around its end or corner.",
    "group": "Columns of a group have their shares of its perimeter, and their links serve it.",
}

Row = dict[str, Any]


def _header(columns: dict[str, str]) -> list[Text]:
    return [(symbol(sign), "".join(name.partition(" ")[1:]).replace("2", "²")) for name, sign in columns.items()]


def _cells(row: Row, columns: dict[str, str]) -> Iterator[str]:
    for name in columns:
        if (value := row.get(name)) is None or name.endswith(("[MPa]", "beta", "share")):
            yield "" if value is None else number_text(value, 3)
        else:  # areas and spacings are rounded to their safe side
            whole = math.ceil if name.startswith("asw") else math.floor if name.startswith("s_") else round
            yield str(whole(round(value, 6)))


def _symbols(entry: Checked, usual: dict[str, str]) -> dict[str, str]:
    rules = entry.part.model.book.rules
    own = {header: rules[name].symbol for header, name in _CODES_OWN.items() if name in rules}
    return {name: own.get(name, sign) for name, sign in usual.items()}


def _tables(rows: Sequence[Row], entry: Checked, governing: Row, links: bool) -> Iterator[Block]:
    stresses = {name: sign for name, sign in _symbols(entry, _STRESSES).items() if name in governing}
    cells: list[list[Text]] = [
        [
            row["support"].replace(" ", "\u00a0"),
            row["position"],
            row["case"],
            *_cells(row, stresses),
            "" if row["utilisation"] is None else utilisation_text(row["utilisation"]),
            Mark(row["status"], "ok" if row["status"] == OK else "fail"),
        ]
        for row in rows
    ]
    header = ["Support", "Position", "Case", *_header(stresses), "Util.", "Status"]
    face = " and at the column's face" * ("v_ed_u0 [MPa]" in stresses)
    caption = f"Punching on the control perimeter{face}, in the governing combination."
    notes = (note for word, note in _NOTES.items() if any(row["position"].startswith(word) for row in rows))
    caption = " ".join([caption, *notes])
    yield Table(header, cells, caption, highlight=[rows.index(governing)], dense=True)
    if linked := [row for row in rows if row.get("asw [mm2]") and links]:
        columns = {name: sign for name, sign in _symbols(entry, _LINKS).items() if any(row.get(name) for row in linked)}
        caption = (
            "Required punching links: the area on each perimeter, the first perimeter's distance from the face, their "
            "spacing and number, the least number of legs and area of a leg, and the perimeter that needs no links."
        ) + " η is the share of the legs that counts." * ("legs_share" in columns)
        cells = [[row["support"], *_cells(row, columns)] for row in linked]
        yield Table(["Support", *_header(columns)], cells, caption, dense=True)
    reasons: dict[str, list[str]] = {}
    for row in rows:
        if row["status"] != OK:
            reasons.setdefault(row["reason"], []).append(row["support"])
    yield from (Paragraph(f"{', '.join(names)}: {reason}", "fail") for reason, names in reasons.items())


def _draw(page: View, box: Box, entry: Checked, row: Row, checked: Sequence[Checked]) -> None:
    import shapely

    from platecheck.design.punching.loaded import area_of

    site, shadow = entry.column.site, entry.column.shadow
    plan, centre = site.plan, site.plan.area.centre
    basic, outer = ((row.get(name) or 0) / 1000 for name in ("a [mm]", "a_out [mm]"))

    slab = site.loaded.slab if site.loaded.plan else plan.outline
    if site.pad:
        slab = shapely.Polygon(centre + np.array([[1, 1], [-1, 1], [-1, -1], [1, -1]]) * site.pad / 2 @ site.axes)
    shown = [plan.perimeter(max(basic, outer)), *([slab] if site.pad else [])]
    extent = 1.1 * np.abs(shapely.get_coordinates(shown) - centre).max()
    for opening in plan.openings:
        if shadow.intersects(opening.representative_point()):
            extent = max(extent, 1.3 * opening.distance(shapely.Point(centre)))
    square = page.view(box, (-extent, extent), (-extent, extent), clipped=True)

    def line(shape: Any, colour: str, width: float, dashes: Range = SOLID) -> None:
        square.lines(
            [shapely.get_coordinates(each) - centre for each in shapely.get_parts(shape)], colour, width, dashes
        )

    def fill(shapes: Any, lightness: float) -> None:
        for shape in (part for part in shapely.get_parts(shapes) if part.area):
            square.lines([shapely.get_coordinates(shape.exterior) - centre], fill=grey(lightness))

    view = shapely.box(*(centre - 1.1 * extent), *(centre + 1.1 * extent))
    fill(view if slab is None else slab.intersection(view), 0.93)
    fill([*plan.openings, *shapely.polygons(shapely.get_rings(shapely.get_parts(slab or view)[0])[1:])], 1)
    others = [other.column.site.loaded for other in checked if other.part.member == entry.part.member]
    beside = {s.name: s for each in others for s in each.columns if s.at and site.support.at}
    fill([shape for s in beside.values() if (shape := area_of(s).shape).intersects(view)], 0.7)
    fill(plan.area.shape, 0.8 if entry.column.members or site.support.head == site.support else 0.3)
    fill([area_of(support).shape for support in site.loaded.columns if support.shape != "wall"], 0.3)
    for distance, colour, style in ((basic, COLOURS[0], SOLID), (outer, COLOURS[1], DASHED)):
        if distance:
            line(plan.perimeter(distance), colour, 0.4, DOTTED)
            line(plan.effective(distance, shadow, shared=distance == basic), colour, 1.1, style)
    if row.get("perimeters"):
        for number in range(site.support.body.get("links", {}).get("perimeters", int(row["perimeters"]))):
            line(plan.effective((row["s_0 [mm]"] + number * row["s_r [mm]"]) / 1000, shadow, True), grey(0.4), 0.3)
    frame(square)
    for text, rise in ((label(row["support"], 18), 12), (f"({2 * extent:.1f} m)", 3.5)):
        square.text((0, extent), text, "middle", shift=(0, rise))


def _figure(pairs: Sequence[tuple[Checked, Row]], checked: Sequence[Checked]) -> Figure:
    columns = min(len(pairs), _ACROSS)
    rows, side = -(-len(pairs) // columns), PAGE * min(0.3, 1 / columns)
    page = canvas(rows * (side + 0.3), columns * side)
    for number, (entry, row) in enumerate(pairs):
        up, across = rows - 1 - number // columns, number % columns
        _draw(page, ((across + 0.04) * side, up * (side + 0.3) + 0.03, 0.92 * side, 0.92 * side), entry, row, checked)
    return page.block(
        "Control perimeter (solid), outer perimeter (dashed) and links (thin). Dotted parts do not count. "
        "The width of each view is in brackets; x is to the right."
    )


def _noun(entry: Checked) -> str:
    return "group" if entry.column.members else "wall" if entry.column.site.loaded.plan else "column"


def _worked(sheet: Sheet, entry: Checked, governing: Iterable[Checked]) -> Worked:
    model, point = entry.part.model, entry.point
    roots = telling_roots(model, entry.part.results.roots, point)
    values = {column.rule: column.values[point] for column in entry.part.results.columns}
    # Other columns only repeat steps of the checks, or say how to place the links; warnings have their own place.
    wanted = ("asw", "perimeters") if sheet.detail != FULL else [rule.column for rule in values]
    checks = [root for root in roots if not root.rule.column and root.rule.outcome in STATUSES]
    if sheet.detail != FULL:  # a check that another column governs is not worked out twice
        others = [each for each in governing if each is not entry]
        worst = worst_of_each(sheet.design.parts)
        taken = {w.rule for w in worst for other in others if w.model is other.part.model and w.point == other.point}
        checks = [root for root in checks if root.rule not in taken] or checks
    links = [root for root in roots if root.rule.column in wanted and values.get(root.rule, 0) > 0]
    roots = sorted([*checks, *links], key=lambda root: ("links" in root.rule.name, root.rule.is_verdict))
    return sheet.worked(entry.part.member, f"{_noun(entry)} {entry.column.name}", model, point, roots)


def _ranked(design: Design) -> list[tuple[Checked, Row]]:
    """The columns that are not ok, then the most utilised."""
    if (listing := design.listing(Punching)) is None:
        return []
    pairs = zip(listing.checked, listing.frame.with_row_index().rows(named=True), strict=True)
    return sorted(pairs, key=lambda pair: (pair[1]["status"] == OK, -(pair[1]["utilisation"] or 0)))


def _governing(ranked: list[tuple[Checked, Row]]) -> dict[str, Checked]:
    """By title: the most utilised column, and the most utilised of those that need links."""
    found = {f"Governing {_noun(ranked[0][0])}": ranked[0][0]} if ranked else {}
    linked = next((entry for entry, row in ranked if row.get("asw [mm2]")), None)
    return found | ({f"Governing {_noun(linked)} with links": linked} if linked and linked is not ranked[0][0] else {})


def anchors(design: Design) -> dict[tuple[str, str], str]:
    """Of the checks whose worst column is worked out."""
    return {
        (worst.member, worst.rule.name): f"column-{number}"
        for number, entry in enumerate(_governing(_ranked(design)).values(), 1)
        for worst in worst_of_each(design.parts)
        if worst.model is entry.part.model and worst.point == entry.point
    }


def blocks(sheet: Sheet) -> Iterator[Block]:
    if not (ranked := _ranked(sheet.design)):
        return

    def worst(count: int) -> list[tuple[Checked, Row]]:
        return sorted(ranked[:count], key=lambda pair: pair[1]["index"])

    most = sheet.by_detail(4, 40, 400)
    yield Heading("Punching", anchor="punching")
    if len(ranked) > most:
        yield Paragraph(f"These are the {most} most utilised of {len(ranked)} rows; punching.csv has all.", "quiet")
    yield from _tables([row for _, row in worst(most)], *ranked[0], links=sheet.detail != BRIEF)
    if sheet.detail != BRIEF:
        # The most utilised of each kind come first.
        kinds = {(row["position"], bool(row.get("asw [mm2]"))): row["index"] for _, row in reversed(ranked)}
        drawn = sorted(ranked, key=lambda pair: pair[1]["index"] not in kinds.values())[: sheet.by_detail(0, 6, 24)]
        yield _figure(sorted(drawn, key=lambda pair: pair[1]["index"]), [entry for entry, _ in ranked])
        governing = _governing(ranked)
        for number, (title, entry) in enumerate(governing.items(), 1):
            yield Heading(f"{title}: {entry.column.name}", 2, f"column-{number}")
            yield _worked(sheet, entry, governing.values())
