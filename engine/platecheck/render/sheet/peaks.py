"""The chapter from peaks to a layout: what averaging and supports did, the sections, the strips and the mass."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import polars as pl

from platecheck.design.lines.sections import FORCES, Graphs, Sections
from platecheck.design.lines.strips import Shared, Strips
from platecheck.design.meshing import mesh_of
from platecheck.design.outcome import Design
from platecheck.design.parts import Listing, MemberDesign, Part, worst_of_each
from platecheck.forces.table import count
from platecheck.language.functions import STATES
from platecheck.render.maths.digits import number_text, utilisation_text
from platecheck.render.pages.document import Block, Calculation, Heading, Mark, Paragraph, Table, Text
from platecheck.render.plots.canvas import COLOURS, View, label
from platecheck.render.plots.graphs import Curve, Graph, graphs
from platecheck.render.plots.maps import Panel, maps
from platecheck.render.sheet.groups import FULL, Sheet
from platecheck.render.workings.calculation import last_entry

_MOST_ROWS, _MOST_CURVES = 36, 4


def _number(value: float | None) -> str:
    return "" if value is None else number_text(round(value, 6))


def _rest(shown: int, total: int, name: str) -> str:
    return f" These are {shown} of {total}; {name}.csv has all." if total > shown else ""


def _draw(member: MemberDesign, sections: list[Graphs], view: View) -> None:
    for peak in member.adjusted.peaks if member.adjusted else ():
        if not np.isnan(peak.width):
            view.lines([peak.outline[[0, 1, 2, 3, 0]]], COLOURS[4], fill=COLOURS[4], fill_opacity=0.07)
    for section in (each.section for each in sections):
        ends = section.place(np.array([0, section.length]))
        view.lines([ends], COLOURS[0], 0.8)
        view.dots(ends[0], COLOURS[0], 4)
        where = section.place(np.array(0.2 * section.length))
        view.text(where, label(section.name, 16), shift=(2, 2), size=6, fill=COLOURS[0])


def _plans(sheet: Sheet, sections: list[Graphs]) -> Iterator[Block]:
    design = sheet.design
    owned = [(m, [each for each in sections if each.section.member is m]) for m in design.members]
    owned = sorted([(m, own) for m, own in owned if own or (m.adjusted and m.adjusted.peaks)], key=lambda p: not p[1])
    for member, own in owned[: sheet.by_detail(0, 1, 8)]:
        if plan := sheet.plans[member.name]:
            caption = f"{member.name}: supports and averaging zones (shaded)."
            caption += " Sections start at the dot." * bool(own)
            if source := mesh_of(design.job, member.name).source:
                caption += f" The shape comes from {source}."
            yield maps(plan, [Panel("", overlay=partial(_draw, member, own))], None, caption)


def _peaks(listing: Listing, most: int) -> Iterator[Block]:
    yield Heading("Averaging and supports", 2)
    yield Paragraph(
        "In a zone, each point is designed for the mean across the zone's width, which keeps that line's total. "
        "Between the faces of a support it is designed for the governing face, or for the reduced moment. "
        "Within a support, the twisting moment is at most its mean on the faces; elsewhere it stays as it is.",
        "quiet",
    )
    zones = listing.frame.with_columns(size=pl.col("design_peak").abs()).partition_by("member", "zone", "sense")
    shown = sorted(zones, key=lambda zone: -zone["size"].to_numpy().max())[:most]
    rows = [
        [
            zone["zone"][0],
            " × ".join(dict.fromkeys(f"{width:.4g}" for width in zone["width [m]"].drop_nulls())),
            f"{', '.join(zone['force'])}, {zone['sense'][0]}",
            *(", ".join(map(_number, zone[name])) for name in ("raw_peak", "design_peak")),
            ", ".join(dict.fromkeys(zone["unit"])),
        ]
        for zone in shown
    ]
    caption = f"The ultimate peaks, as the table gives them and as designed for.{_rest(len(rows), len(zones), 'peaks')}"
    yield Table(["Zone or support", "Width [m]", "Force", "Raw peak", "Design peak", "Unit"], rows, caption, dense=True)


def _jumps(listing: Listing, most: int) -> Iterator[Block]:
    yield Heading("Jumps between elements", 2)
    shown = listing.frame.sort(pl.col("forces") != "shears", "relative_jump", descending=True, maintain_order=True)
    shown = shown.head(most)  # shears come last, as they always jump
    rows = [
        [member, forces, f"{100 * share:.0f} %", f"{force}, node {node}", _number(jump), _number(peak), unit]
        for member, forces, _, share, force, node, jump, peak, unit in shown.rows()
    ]
    caption = "How far the elements disagree at their nodes, in the heaviest combination. A finer mesh lessens it."
    header = ["Member", "Forces", "On the whole", "Largest in", "Jump", "Peak", "Unit"]
    yield Table(header, rows, caption + _rest(len(rows), len(listing.frame), "jumps"), dense=True)


def _telling(design: Design, totals: Any) -> list[int]:
    """The combinations to draw: all of a few, else the ultimate ones with the extreme totals."""
    numbers = [n for n, c in enumerate(design.job.combinations) if c.limit_state in STATES["uls"]]
    ranked = sorted(numbers or range(len(totals)), key=lambda number: -abs(totals[number]))
    return ranked if len(ranked) <= _MOST_CURVES else [*ranked[: _MOST_CURVES - 1], ranked[-1]]


def _section_graphs(design: Design, each: Graphs) -> Iterator[Graph]:
    section, names = each.section, [combination.name for combination in design.job.combinations]
    ultimate = [combination.name for combination in section.member.model.supply.combinations["uls"]]
    drawn = [name for name in ("m", "v", "n", "nt") if name in each.forces]
    chosen = sorted(_telling(design, section.total(each.forces[drawn[0]])))
    for name in drawn:
        curves = [
            Curve(names[n] if name == drawn[0] else "", section.stations, each.forces[name][n] / 1e3) for n in chosen
        ]
        yield Graph(section.name, "s [m]", f"{name} [{FORCES[name][2]}/m]", curves, downwards=name == "m")
    face = max(each.required, key=lambda face: np.nansum(each.required[face]))
    steel = [(names[n], each.steel[face][ultimate.index(names[n])]) for n in chosen if names[n] in ultimate]
    curves = [Curve(name, section.stations, 1e6 * areas) for name, areas in (*steel, ("required", each.required[face]))]
    yield Graph(f"{section.name}, {face}", "s [m]", "steel [mm²/m]", curves)


def _broken(graph: Graph) -> Graph:
    """With no line drawn over an opening."""
    gaps = 2 * np.flatnonzero(graph.curves[0].x[2::2] - graph.curves[0].x[1:-1:2] > 1e-3) + 2
    curves = [Curve(c.name, np.insert(c.x, gaps, np.nan), np.insert(c.y, gaps, np.nan)) for c in graph.curves]
    return replace(graph, curves=curves)


def _sections(sheet: Sheet, listing: Sections, divided: Strips | None) -> Iterator[Block]:
    yield Heading("Sections", 2)
    frame = listing.frame
    totals = [name for name in frame.columns if ("_total" in name or "as_req" in name) and frame[name].count()]
    governing = frame.filter(
        pl.int_range(pl.len()).over("section") == pl.col(totals[0]).abs().arg_max().over("section")
    )
    rows = [
        [row["section"], row["combination"], *(_number(row[name]) for name in ("length [m]", *totals))]
        for row in governing.head(_MOST_ROWS).iter_rows(named=True)
    ]
    titles = [name.replace("_total", "").replace("as_req_", "Steel, ").replace("mm2", "mm²") for name in totals]
    caption = (
        "Totals of the table's forces in each section's heaviest combination, and of the required steel across it: "
        "m bends, mt twists, v shears, n pulls and nt shears in the plane. sections.csv has every combination."
    )
    yield Table(["Section", "Combination", "Length [m]", *titles], rows, caption, dense=True)
    # The strips' graphs show the moments of their sections.
    shown = [
        e
        for e in listing.graphs
        if sheet.detail == FULL or not divided or e.section.name not in divided.frame["section"]
    ]
    drawn = [[*map(_broken, _section_graphs(sheet.design, each))] for each in shown[: sheet.by_detail(0, 2, 16)]]
    for first in range(0, len(drawn), step := 4 if max(map(len, drawn), default=0) <= 3 else 2):
        caption = "The table's forces along the sections, and the steel of the heavier face as it is designed."
        yield graphs([graph for row in drawn[first : first + step] for graph in row], caption, min(len(drawn[0]), 3))


def _steps(shared: Shared, name: str) -> Curve:
    moments = next(column.values for column in shared.part.results.columns if column.name == "m")
    spans = sorted(
        (*span, moment)
        for strip, moment in zip(shared.strips, moments, strict=True)
        if strip.section.name == name and (strip.kind != "column" or strip.widths["inner"] <= 0.01)
        for span in strip.spans
    )
    return Curve(shared.code, np.ravel([span[:2] for span in spans]), np.repeat([span[2] for span in spans], 2))


def _strip_graph(design: Design, each: Graphs, codes: list[Shared]) -> Graph:
    section, moments = each.section, each.forces["m"]
    number = _telling(design, section.total(moments))[0]
    name = f"FE, {design.job.combinations[number].name}"
    graph = _broken(Graph(section.name, "s [m]", "m [kNm/m]", [Curve(name, section.stations, moments[number] / 1e3)]))
    steps = [curve for shared in codes if len((curve := _steps(shared, section.name)).x)]
    return replace(graph, curves=[*graph.curves, *steps], downwards=True)


def _bars(row: dict[str, Any]) -> list[Text]:
    face = "bottom" if (row["m [kNm/m]"] or 0) > 0 else "top"
    count, size, spacing = (row[name] for name in (f"bars_{face}", f"diameter_{face} [mm]", f"spacing_{face} [mm]"))
    bars = f"{count:g} Ø{size:g} at {spacing:g}, {face}" if count and spacing else ""
    status = Mark(row["status"], "ok" if row["status"] == "ok" else "fail")
    return [
        _number(row[f"as_req_{face} [mm2/m]"]),
        bars,
        utilisation_text(row["utilisation"]) if row["utilisation"] else "",
        status,
    ]


def _strips(sheet: Sheet, listing: Strips, sections: list[Graphs]) -> Iterator[Block]:
    design = sheet.design
    yield Heading("Column and middle strips", 2)
    divided = [each for each in sections if each.section.name in listing.frame["section"]][: sheet.by_detail(0, 3, 12)]
    caption = "Each bay's total moment, shared between its strips, over the curve that it was integrated from."
    yield graphs([_strip_graph(design, each, listing.codes) for each in divided], caption, 2 + (len(divided) % 3 == 0))
    binding = listing.frame.filter(pl.col("status").is_not_null())
    shown = binding.with_row_index().sort(pl.col("status") == "ok", -pl.col("m [kNm/m]").abs(), "index")
    shown = shown.head(sheet.by_detail(0, 9, 400)).sort("index")
    rows = [
        [
            row["section"],
            row["support"],
            row["strip"],
            *(_number(row[name]) for name in ("width [m]", "share", "m [kNm/m]")),
            *_bars(row),
        ]
        for row in shown.iter_rows(named=True)
    ]
    header = [
        "Section",
        "Column",
        "Strip",
        "b [m]",
        "Share",
        "m [kNm/m]",
        "Steel [mm²/m]",
        "Bars needed",
        "Util.",
        "Status",
    ]
    caption = (
        f"The strips by {', '.join(dict.fromkeys(binding['code']))}. An inner and an outer strip make up their column "
        f"strip; the utilisation is that of the provided steel.{_rest(len(rows), len(binding), 'strips')}"
    )
    yield Table(header, rows, caption, dense=True)
    yield from _worked(sheet, listing.parts[0])
    for number, worst in enumerate(worst_of_each(listing.parts), 1):
        yield Heading(f"{worst.rule.title}: {worst.place}", 3, f"strip-{number}")
        if sheet.detail == FULL:
            yield sheet.worked(worst.member, worst.place, worst.model, worst.point, [worst.root])
        else:
            yield Calculation([last_entry(worst.model, worst.point, [worst.root])])


def anchors(design: Design) -> dict[tuple[str, str], str]:
    parts = design.listings["strips"].parts if "strips" in design.listings else []
    return {(worst.member, worst.rule.name): f"strip-{n}" for n, worst in enumerate(worst_of_each(parts), 1)}


def _worked(sheet: Sheet, part: Part) -> Iterator[Block]:
    """The strip with the largest moment, from its bay's total on."""
    columns = {column.name: column for column in part.results.columns}
    moments = np.nan_to_num(columns["m"].values)
    point = int(np.abs(moments).argmax())
    if moments[point]:
        bars = columns["bars_bottom" if moments[point] > 0 else "bars_top"]
        wanted = [columns["m"], *[bars] * (sheet.detail == FULL)]
        yield Heading(f"The {part.places[point]}", 3)
        yield sheet.worked(part.member, part.places[point], part.model, point, [c.root for c in wanted if c.root])


def _steel(listing: Listing) -> Iterator[Block]:
    yield Heading("Mass of steel", 2)
    masses: dict[tuple[str, float], dict[str, list[Text]]] = {}
    for member, kind, area, mass, _, per_volume, left_out in listing.frame.rows():
        without = f", without {count(left_out, 'point')}" if left_out else ""
        masses.setdefault((member, area), {})[kind] = [_number(mass) + without, _number(per_volume)]
    kinds = list(dict.fromkeys(kind for each in masses.values() for kind in each))
    rows = [
        [member, _number(area), *(cell for kind in kinds for cell in each.get(kind, ["", ""]))]
        for (member, area), each in list(masses.items())[:_MOST_ROWS]
    ]
    header = ["Member", "Area [m²]", *(head for kind in kinds for head in (f"{kind.capitalize()} [kg]", "[kg/m³]"))]
    caption = "The longitudinal bars of both faces, without laps, anchorages and links."
    yield Table(header, rows, caption + _rest(len(rows), len(masses), "steel"), dense=True)


def blocks(sheet: Sheet) -> list[Block]:
    design, most = sheet.design, sheet.by_detail(0, 6, 200)
    listings, lines, strips = design.listings, design.listing(Sections), design.listing(Strips)
    sections = lines.graphs if lines else []
    weighed = "bars" in listings and sheet.detail != FULL  # the chapter on the bars has their masses
    found = [
        *_plans(sheet, sections),
        *(_jumps(listings["jumps"], most) if "jumps" in listings else ()),
        *(_peaks(listings["peaks"], most) if "peaks" in listings else ()),
        *(_sections(sheet, lines, strips) if lines else ()),
        *(_strips(sheet, strips, sections) if strips else ()),
        *(_steel(listings["steel"]) if "steel" in listings and not weighed else ()),
    ]
    return [Heading("Layout"), *found] if found else []
