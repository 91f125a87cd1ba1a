"""The bars at the columns of a detailed slab: those through the column, and those that hold an edge column."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import polars as pl
import shapely

from platecheck.base.arrays import Array, Floats
from platecheck.design.bars.grid import axes
from platecheck.design.bars.office import Key, keys_of
from platecheck.design.columns import series
from platecheck.design.job import Job
from platecheck.design.lines.sections import raw_forces
from platecheck.design.meshing import mesh_of
from platecheck.design.parts import Listing, MemberDesign, Part
from platecheck.design.peaks.adjusted import MOMENTS, combined, factors, on_section, rule_values, summed
from platecheck.design.peaks.footprints import placed
from platecheck.evaluation.data import Data
from platecheck.evaluation.results import collect
from platecheck.geometry.mesh import Mesh
from platecheck.language.functions import FACES
from platecheck.language.instance import label
from platecheck.spec.member import layers_of
from platecheck.spec.supports import Support
from platecheck.spec.zones import parts, shape

_ACROSS = (np.arange(24) + 0.5) / 12 - 1  # where a band is sampled, from side to side
_FAR = 30.0  # m
_STATION = 0.05  # m


@dataclass(frozen=True, kw_only=True)
class ColumnBars(Listing):
    # For each part, course and column: places in the column, and in its effective width up to the edge.
    within: list[dict[Key, Floats]]
    bands: list[dict[Key, Floats]]


def _half_sizes(column: Support, directions: Floats) -> Floats:
    """Along these directions."""
    if column.shape == "round":
        return np.full(len(directions), column.size[0] / 2)
    return np.asarray(np.abs(directions @ axes(column.angle).T) @ column.size / 2)


class _Slab:
    def __init__(self, job: Job, member: MemberDesign, mesh: Mesh, supports: list[Support]) -> None:
        self.body, self.member, self.mesh, self.supports = job.spec.members[member.name], member, mesh, supports
        self.outline = shapely.union_all(
            [
                mesh.shape,
                *(
                    shapely.Point(s.at).buffer(max(s.size) / 2) & mesh.shape.convex_hull
                    for s in supports
                    if s.shape != "wall" and not mesh.shape.intersects(shapely.Point(s.at))
                ),
            ]
        )
        self.columns = [
            s
            for s in supports
            if s.shape != "wall" and s.monolithic and not s.above and self.outline.intersects(shapely.Point(s.at))
        ]
        self.centres = np.array([column.at for column in self.columns]).reshape(-1, 2)
        self.points = mesh.nearest(self.centres)

    @cached_property
    def _zones(self) -> dict[str, Any]:
        return {
            label("in_zone", face, number): shapely.union_all(figures)
            for face in FACES
            for number, layer in enumerate(layers_of(self.body, face), 1)
            if (figures := [figure for zone in parts(layer) if (figure := shape(zone, self.mesh))])
        }

    def _at_places(self, formula: str, places: Floats) -> Floats:
        """(columns, places); NaN off the slab."""
        flat = places.reshape(-1, 2)
        inputs = {name: shapely.intersects_xy(figure, flat) for name, figure in self._zones.items()}
        values = rule_values(self.member.model, [formula], self.points.repeat(places.shape[1]), **inputs)[0]
        return np.where(shapely.intersects_xy(self.outline, flat), values, np.nan).reshape(places.shape[:2])

    def _edge(self, centre: Floats, along: Floats) -> tuple[float, Floats]:
        """The distance to the nearer edge along the bars, and the direction away from it."""
        rays = shapely.intersection(
            [shapely.LineString([centre, centre - way * _FAR * along]) for way in (1, -1)], self.outline.boundary
        )
        distances = np.nan_to_num(shapely.distance(rays, shapely.Point(centre)), nan=_FAR)
        return float(distances.min()), along * (1, -1)[int(distances.argmin())]

    def _hogging(self, column: Support, middle: Floats, along: Floats, across: Floats) -> float:
        model, forces = self.member.model, raw_forces(self.member)
        shares = on_section(MOMENTS, along)
        if not model.supply.combinations["uls"] or not shares.keys() <= forces.keys():
            return 0.0
        line = middle + np.outer(np.arange(-_FAR, _FAR, _STATION) + _STATION / 2, across)
        line = line[column.distance(*line.T) <= np.min([other.distance(*line.T) for other in self.supports], axis=0)]
        moments = np.nan_to_num(summed(forces, shares, self.mesh.interpolation(line)))
        ultimate = combined(factors(model.supply.combinations["uls"], model.data.cases), moments)
        return float(np.maximum(-ultimate, 0).sum(axis=1).max() * _STATION)

    def measured(self, key: Key) -> tuple[dict[str, Array], Floats, Floats]:
        """The rules' inputs for one course, and the places in each column and in its band."""
        along, across = directions = axes(float(self.member.model.constant(label("angle", *key))))
        half = np.array([_half_sizes(column, directions) for column in self.columns])
        distance, inwards = map(np.array, zip(*(self._edge(centre, along) for centre in self.centres), strict=True))
        found = {"across": 2 * half[:, 1], "inner": distance + half[:, 0], "overhang": distance - half[:, 0]}
        given = {label(f"column_{name}", *key): values for name, values in found.items()}
        formulas = [label(name, *key) for name in ("edge_column_reach", "column_ends_bars")]
        reach, ends = rule_values(self.member.model, formulas, self.points, **given)
        faces, side = self.centres + half[:, :1] * inwards, half[:, 1] + np.where(ends, reach, 0)
        within = self.centres[:, None] + (half[:, 1:] * _ACROSS)[..., None] * across
        line = faces[:, None] + (side[:, None] * _ACROSS)[..., None] * across
        steel = self._at_places(label("as_prov", *key), line)
        on = np.maximum(np.isfinite(steel).sum(axis=1), 1)
        found["band"], found["steel"] = 2 * side * on / len(_ACROSS), np.nansum(steel, axis=1) / on
        found["spacing"] = np.nan_to_num(self._at_places(label("spacing", *key), within)).max(axis=1)
        found["hogging"] = np.array(
            [
                self._hogging(column, face, along, across) if held and key[0] == FACES[1] else 0.0
                for column, face, held in zip(self.columns, faces, ends, strict=True)
            ]
        )
        back = (found["inner"][:, None] * inwards)[:, None]
        band = np.concatenate([line - share * back for share in np.arange(8) / 8], axis=1)
        return {label(f"column_{name}", *key): values for name, values in found.items()}, within, band


def _parts(job: Job, members: Sequence[MemberDesign]) -> Iterator[tuple[Part, dict[Key, Floats], dict[Key, Floats]]]:
    for member in members:
        mesh, model = mesh_of(job, member.name), member.model
        supports = list(placed(job, member.name, mesh.plane)) if member.kind == "slab" else []
        if not supports or not (slab := _Slab(job, member, mesh, supports)).columns:
            continue
        measured = {key: slab.measured(key) for key in keys_of(model)}
        inputs = {name: values[slab.points] for name, values in model.data.per_point.items()}
        inputs |= {name: values for given, _, _ in measured.values() for name, values in given.items()}
        data = Data(len(slab.columns), model.data.cases, {}, inputs, lambda name, case, point: "measured at the column")
        model = model.with_data(data)
        part = Part(member.name, model, collect(model, "column_bars"), [c.name for c in slab.columns], "column")
        yield part, {key: each[1] for key, each in measured.items()}, {key: each[2] for key, each in measured.items()}


def listing(job: Job, members: Sequence[MemberDesign]) -> ColumnBars | None:
    """`members` are those that are scheduled."""
    if not (found := list(_parts(job, members))):
        return None
    checked, within, bands = map(list, zip(*found, strict=True))
    frames = [pl.DataFrame({"support": p.places, "member": p.member}).with_columns(*series(p.results)) for p in checked]
    frame, last = pl.concat(frames, how="diagonal_relaxed"), ("utilisation", "status", "reason")
    return ColumnBars("column_bars", frame.select(pl.exclude(last), *last), checked, within=within, bands=bands)
