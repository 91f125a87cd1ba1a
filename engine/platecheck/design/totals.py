"""Two small tables: the peaks that averaging and supports took off, and the mass of steel."""

from collections.abc import Iterator

import numpy as np
import polars as pl

from platecheck.base.arrays import Floats
from platecheck.base.yamlio import Map
from platecheck.design.job import Job, points_of
from platecheck.design.meshing import mesh_of
from platecheck.design.parts import Listing, MemberDesign
from platecheck.design.peaks.adjusted import MEMBRANE, MOMENTS, SHEARS, Peak, on_section
from platecheck.evaluation.results import Column
from platecheck.language.functions import FACES
from platecheck.spec.member import layers_of

_KEYS = {"sections", "averaging", "supports", "reactions", "walls_as_supports", "mesh"}
_MASSES = pl.Schema(
    dict.fromkeys(["member", "steel"], pl.String)
    | dict.fromkeys(["area [m2]", "mass [kg]", "per_area [kg/m2]", "per_volume [kg/m3]"], pl.Float64)
    | {"points_left_out": pl.Int64}
)
_SENSES = {MOMENTS: ("sagging", "hogging"), SHEARS: ("positive", "negative"), MEMBRANE: ("tension", "compression")}


def _peak(member: MemberDesign, peak: Peak) -> dict[str, object]:
    parts = on_section(peak.group, peak.normal)
    unit, angle = member.model.book.rules[first := next(iter(parts))].unit, np.degrees(np.arctan2(*peak.normal[::-1]))
    return {
        "zone": peak.zone,
        "member": member.name,
        "force": first if len(parts) == 1 else f"{first[0]} at {angle:.1f} deg",
        "width [m]": None if np.isnan(peak.width) else round(float(peak.width), 4),
        "raw_peak": peak.raw / unit.factor,
        "design_peak": peak.design / unit.factor,
        "unit": unit.ascii,
        "sense": _SENSES[peak.group][peak.sense < 0],
    }


def peaks(members: list[MemberDesign]) -> Listing | None:
    rows = [_peak(member, peak) for member in members if member.adjusted for peak in member.adjusted.peaks]
    return Listing("peaks", pl.DataFrame(rows, schema_overrides={"width [m]": pl.Float64})) if rows else None


def _per_area(member: MemberDesign) -> Iterator[tuple[str, Floats]]:
    """Masses in kg/m² at each point."""
    columns: dict[str, list[Column]] = {}
    for column in member.results.columns:
        columns.setdefault(column.rule.column, []).append(column)
    density = float(member.model.constant("steel_density"))
    for kind, name, factor in (
        ("required", "as_req", density),
        ("provided", "as_prov", density),
        ("to add", "as_add", density),
        ("proposed", "steel_mass", 1),
    ):
        if computed := [column for column in columns.get(name, []) if column.root and column.root.instance]:
            yield kind, np.sum([column.values * column.rule.unit.factor for column in computed], axis=0) * factor


def _masses(member: MemberDesign, areas: Floats) -> Iterator[tuple[object, ...]]:
    volume = member.model.values("h")[0] @ areas
    for kind, masses in _per_area(member):
        mass = float(np.nan_to_num(masses) @ areas)
        yield member.name, kind, areas.sum(), mass, mass / areas.sum(), mass / volume, int(np.isnan(masses).sum())


def _has_layout(member: Map) -> bool:
    return bool(member.get("propose")) or any("zone" in layer for face in FACES for layer in layers_of(member, face))


def steel(job: Job, members: list[MemberDesign]) -> Listing | None:
    """Only where something else needs the mesh, which costs time in a large model."""
    whole = job.spec.document.keys() & _KEYS or job.cells or any(not points_of(job, m.name).plane.flat for m in members)
    asked = [(m, mesh_of(job, m.name)) for m in members if whole or _has_layout(job.spec.members[m.name])]
    rows = [row for member, mesh in asked if not mesh.problem for row in _masses(member, mesh.areas)]
    if not rows and all(mesh.plane.flat for _, mesh in asked):
        return None
    warnings = [f"{member.name} is not in steel.csv: {mesh.problem}." for member, mesh in asked if mesh.problem]
    return Listing(
        "steel",
        pl.DataFrame(rows, _MASSES, orient="row"),
        warnings=warnings,
        files=tuple(f for _, m in asked for f in m.files),
    )
