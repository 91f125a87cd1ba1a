"""A member seen face on or unrolled, as pixels that each show the nearest design point. Nothing is interpolated."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from platecheck.base.arrays import Floats, Indices
from platecheck.base.yamlio import Seq
from platecheck.design.job import Job
from platecheck.design.meshing import mesh_of
from platecheck.design.supports.gather import supports_of
from platecheck.geometry.mesh import Mesh
from platecheck.language.functions import FACES
from platecheck.spec import zones
from platecheck.spec.member import layers_of
from platecheck.spec.supports import Support

PIXELS, _COARSEST = 240_000, 70_000


@dataclass(frozen=True, eq=False)
class Plan:
    x: Floats  # of the design points, in m
    y: Floats
    outline: Any = None  # a shapely polygon with its openings
    axes: tuple[str, str] = ("x", "y")
    supports: Sequence[Support] = ()  # each with its place
    pixels: int = PIXELS
    zones: Mapping[str, Sequence[Floats]] = field(default_factory=dict)  # of additional bars, by face
    folds: Sequence[Floats] = ()
    period: Floats = field(default_factory=lambda: np.zeros(2))  # of a ring, whose ends are the same place

    @cached_property
    def _places(self) -> tuple[Floats, Indices]:
        """The distinct positions, and each point's: a node may be a design point once for each element."""
        places, of_point = np.unique(np.round(self.x, 6) + 1j * np.round(self.y, 6), return_inverse=True)
        return np.column_stack([places.real, places.imag]), of_point

    @property
    def positions(self) -> Indices:
        return self._places[1]

    @cached_property
    def _tree(self) -> Any:
        from scipy.spatial import KDTree

        return KDTree(self._places[0])

    @cached_property
    def _spacing(self) -> Floats:
        """How far each position reaches where no outline says so."""
        places = self._places[0]
        if len(places) < 2:
            return np.ones(1)
        return np.asarray(self._tree.query(places, k=[min(4, len(places))])[0][:, 0])

    @cached_property
    def extent(self) -> tuple[float, float, float, float]:
        """Left, right, bottom and top."""
        if self.outline is not None:
            left, bottom, right, top = self.outline.bounds
            return min(left, self.x.min()), max(right, self.x.max()), min(bottom, self.y.min()), max(top, self.y.max())
        rim = float(np.median(self._spacing)) / 2
        return self.x.min() - rim, self.x.max() + rim, self.y.min() - rim, self.y.max() + rim

    @property
    def frame(self) -> tuple[float, float, float, float]:
        """The extent with a rim."""
        left, right, bottom, top = self.extent
        rim = 0.015 * max(right - left, top - bottom)
        return left - rim, right + rim, bottom - rim, top + rim

    @cached_property
    def shape(self) -> tuple[int, int]:
        """Rows and columns of pixels."""
        left, right, bottom, top = self.extent
        size = max(np.sqrt((right - left) * (top - bottom) / self.pixels), max(right - left, top - bottom) / 1400)
        return max(round((top - bottom) / size), 1), max(round((right - left) / size), 1)

    @cached_property
    def nearest(self) -> Indices:
        """For each pixel, from the bottom row up, the number of a position; -1 outside the member."""
        (left, right, bottom, top), (rows, columns) = self.extent, self.shape
        x, y = np.meshgrid(
            left + (np.arange(columns) + 0.5) * (right - left) / columns,
            bottom + (np.arange(rows) + 0.5) * (top - bottom) / rows,
        )
        distance, place = self._tree.query(pixels := np.column_stack([x.ravel(), y.ravel()]), workers=2)
        if self.period.any():
            across, other = self._tree.query(pixels - self.period, distance_upper_bound=distance.max())
            place = np.where(across < distance, other, place)
        if self.outline is None:
            inside = distance <= 0.75 * self._spacing[place]
        else:
            import shapely

            inside = shapely.contains_xy(self.outline, x.ravel(), y.ravel())
        return np.where(inside, place, -1)

    @cached_property
    def own_pixel(self) -> Indices:
        (left, right, bottom, top), (rows, columns) = self.extent, self.shape
        column = np.clip(((self.x - left) / (right - left) * columns).astype(np.intp), 0, columns - 1)
        return np.clip(((self.y - bottom) / (top - bottom) * rows).astype(np.intp), 0, rows - 1) * columns + column

    def shown(self, rank: Floats) -> Indices:
        """The point that each pixel shows, or -1. Of the points that share one, it is the highest in rank."""
        places, of_point = self._places
        order = np.argsort(np.nan_to_num(rank, nan=np.inf), kind="stable")
        best = np.full(len(places) + 1, -1)
        np.maximum.at(best, of_point[order], np.arange(len(order)))
        image = best[self.nearest]
        np.maximum.at(image, self.own_pixel[order], np.arange(len(order)))
        return np.append(order, -1)[image].reshape(self.shape)

    @cached_property
    def lines(self) -> list[Floats]:
        """The edges of the member and of its openings."""
        parts = [] if self.outline is None else getattr(self.outline, "geoms", [self.outline])
        return [np.asarray(ring.coords)[:, :2] for part in parts for ring in (part.exterior, *part.interiors)]


def footprint(support: Support) -> Floats:
    """The corners of a support that has a position, as a closed line."""
    assert support.at is not None
    if support.shape == "round":
        corners = support.size[0] / 2 * np.exp(1j * np.linspace(0, 2 * np.pi, 33))
    else:
        corners = (
            np.array([1, -1, -1, 1, 1]) * support.size[0] + 1j * np.array([1, 1, -1, -1, 1]) * support.size[1]
        ) / 2
    corners = corners * np.exp(1j * support.angle) + complex(*support.at)
    return np.column_stack([corners.real, corners.imag])


def _zone_edges(layers: Seq, mesh: Mesh) -> list[Floats]:
    """Nothing for a zone that is bounded in other coordinates than the plan's."""
    if not (given := [zone for layer in layers for zone in zones.parts(layer)]):
        return []
    import shapely

    shapes = dict.fromkeys(zones.shape(zone, mesh) for zone in given)
    return [shapely.get_coordinates(part) for part in shapely.get_parts(list(shapes)) if part.area]


def plan_of(job: Job, member: str, pixels: int = PIXELS) -> Plan | None:
    """The member's designed points, in the order of its results. None if they lack coordinates or span no area."""
    mesh = mesh_of(job, member)
    if len(mesh.xy) < 3 or np.isnan(mesh.xy).any() or np.ptp(mesh.xy, axis=0).min() < 1e-6:
        return None
    plane, layers = mesh.plane, {face: layers_of(job.spec.members[member], face) for face in FACES}
    level = plane.labels == ("x", "y")
    supports = [s for s in supports_of(job).of(member) if level and s.at is not None]
    edges = {face: found for face in FACES if (found := _zone_edges(layers[face], mesh))}
    outline, pixels = None if mesh.problem else mesh.shape, min(pixels, _COARSEST + 10 * len(mesh.xy))
    return Plan(mesh.xy[:, 0], mesh.xy[:, 1], outline, plane.labels, supports, pixels, edges, plane.folds, plane.period)
