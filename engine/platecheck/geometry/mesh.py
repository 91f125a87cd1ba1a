"""A member's points joined into triangles, over which its values vary linearly."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from platecheck.base.arrays import Floats, Indices
from platecheck.base.errors import InputError, Place
from platecheck.geometry import cells
from platecheck.geometry.plane import TOLERANCE, Plane, cross
from platecheck.geometry.weights import Weights

_NONE = np.empty(0, dtype=np.intp)
_NEXT, _LAST = np.array([[1, 2, 0], [2, 0, 1]])  # corners of a triangle
_SMALL = 20_000  # triangles; a larger mesh gets a tree only for the part that is asked about


@dataclass(frozen=True, eq=False)
class Mesh:
    plane: Plane
    xy: Floats  # (points, 2), in the plane; NaN without coordinates
    problem: str = ""  # why there are no triangles
    vertices: Floats = field(default_factory=lambda: np.empty((0, 2)))
    triangles: Indices = field(default_factory=lambda: _NONE.reshape(0, 3))  # of vertices, anticlockwise
    at_vertices: Weights = field(default_factory=lambda: Weights.of(0, _NONE, _NONE))  # from the points' values
    source: str = ""  # what the triangles rest on
    files: tuple[Path, ...] = ()
    facets: Indices | None = None  # for each point, if folds or gaps divide the member
    stretch: Floats | float = 1.0  # true areas over those in its coordinates

    def needed(self, what: str, place: Place) -> "Mesh":
        """Itself, if it has triangles and true lengths."""
        if self.problem or not self.plane.to_scale:
            why = self.problem or "it is curved in a way that cannot be unrolled with straight bars and true lengths"
            remedy = "Give each slab or wall a member of its own, with the coordinates of all its points."
            raise InputError(f"{what} needs the member's shape, but {why}", remedy, place)
        return self

    @cached_property
    def _along_x(self) -> tuple[Indices, Floats]:
        order = np.argsort(self.xy[:, 0], kind="stable")
        return order, np.ascontiguousarray(self.xy[order].T)

    def around(self, place: Floats, reach: float) -> Indices:
        """The points within `reach` of a place along both axes, in order."""
        order, (x, y) = self._along_x
        span = slice(np.searchsorted(x, place[0] - reach), np.searchsorted(x, place[0] + reach, "right"))
        return np.sort(order[span][np.abs(y[span] - place[1]) <= reach])

    def nearest(self, places: Floats) -> Indices:
        def to(place: Floats) -> int:
            for reach in (1.0, np.inf):  # m
                distances = np.hypot(*(self.xy[points := self.around(place, reach)] - place).T)
                if len(points) and distances.min() <= reach:
                    return int(points[distances.argmin()])
            return 0  # there are no coordinates

        return np.array([to(place) for place in places], dtype=np.intp)

    @property
    def sizes(self) -> Floats:
        """The triangles' areas."""
        a, b, c = self.vertices[self.triangles.T]
        return cross(b - a, c - a) / 2

    def shared_out(self, amounts: Floats) -> Floats:
        """From the triangles to the points."""
        shares = np.bincount(self.triangles.ravel(), amounts.repeat(3) / 3, len(self.vertices))
        spread = self.at_vertices
        return np.bincount(spread.columns, spread.values * shares[spread.rows], len(self.xy)).astype(float)

    @cached_property
    def areas(self) -> Floats:
        """Each point's tributary area, so that `values @ areas` is the integral."""
        return self.shared_out(self.sizes) * self.stretch

    @cached_property
    def edges(self) -> Floats:
        """(edges, 2 ends, 2): the outline and the openings, with the member on the left."""
        first, same = distinct(self.vertices)
        start, end, _ = cells.free_edges(same[self.triangles])
        return self.vertices[first[np.c_[start, end]]]

    @cached_property
    def shape(self) -> Any:
        """A shapely Polygon or MultiPolygon, whose interiors are the openings."""
        import shapely

        if self.problem:
            return shapely.Polygon()
        faces = shapely.get_parts(shapely.polygonize([shapely.union_all(shapely.linestrings(self.edges))]))
        inner = shapely.get_coordinates(shapely.point_on_surface(faces))
        solid = faces[np.unique(self._interpolation(inner).rows)]
        return shapely.simplify(shapely.union_all(solid), TOLERANCE)

    @cached_property
    def _boxes(self) -> tuple[Indices, Floats, Floats, Floats]:
        a, b, c = self.vertices[self.triangles.T]
        low, high = np.minimum(np.minimum(a, b), c), np.maximum(np.maximum(a, b), c)
        order = np.argsort(low[:, 0], kind="stable")
        return order, np.ascontiguousarray(low[order].T), high[order].T, np.maximum.accumulate(high[order, 0])

    def near(self, places: Floats) -> Indices:
        """The triangles that may reach into the bounding box of these places."""
        order, low, high, reached = self._boxes
        (left, bottom), (right, top) = places.min(axis=0) - TOLERANCE, places.max(axis=0) + TOLERANCE
        span = slice(np.searchsorted(reached, left), np.searchsorted(low[0], right, "right"))
        return order[span][(high[0, span] >= left) & (high[1, span] >= bottom) & (low[1, span] <= top)]

    def interpolation(self, places: Floats) -> Weights:
        """Call it with the points' values for those at these (n, 2) places: NaN off the member."""
        if not (period := self.plane.period).any():
            return self._interpolation(places)
        laps = self._interpolation(np.r_[places, places + period, places - period])
        return Weights(len(places), laps.rows % max(len(places), 1), laps.columns, laps.values).means()

    def _tree(self, numbers: Indices) -> tuple[Indices, Floats, Any]:
        """The triangles; the x and y of their corners and the lengths opposite, as (3, 3, triangles); and a tree."""
        import shapely

        triangles = self.triangles[numbers]
        x, y = self.vertices.T[:, triangles.T]
        boxes = shapely.box(x.min(0) - TOLERANCE, y.min(0) - TOLERANCE, x.max(0) + TOLERANCE, y.max(0) + TOLERANCE)
        return triangles, np.array([x, y, np.hypot(x[_NEXT] - x[_LAST], y[_NEXT] - y[_LAST])]), shapely.STRtree(boxes)

    @cached_property
    def _whole(self) -> tuple[Indices, Floats, Any]:
        return self._tree(self._boxes[0])

    def _interpolation(self, places: Floats) -> Weights:
        import shapely

        if self.problem or not len(places):
            return Weights.of(len(places), _NONE, _NONE)
        few = len(self.triangles) > _SMALL and 4 * len(near := self.near(places)) < len(self.triangles)
        triangles, corners, tree = self._tree(near) if few else self._whole
        place, found = tree.query(shapely.points(places))
        x, y, lengths = corners.take(found, -1)
        x, y = x - places[place, 0], y - places[place, 1]
        parts = x[_NEXT] * y[_LAST] - y[_NEXT] * x[_LAST]
        margin = (parts / lengths).min(axis=0)
        best = np.full(len(places), -TOLERANCE)
        np.maximum.at(best, place, margin)
        inside = np.flatnonzero(margin >= best[place] - 1e-9)  # on an edge, the mean of both sides
        parts = parts.take(inside, -1)
        shares = (np.maximum(parts, 0) / parts.sum(axis=0)).T.ravel()
        own = Weights.of(len(places), place[inside].repeat(3), triangles[found[inside]].ravel(), shares)
        return own.means() @ self.at_vertices


def distinct(xy: Floats) -> tuple[Indices, Indices]:
    """The first point at each distinct place, and each point's place."""
    steps = np.rint((xy - xy.min(axis=0, initial=0)) / (TOLERANCE / 5)).astype(np.int64)
    keys = steps[:, 0] * (steps[:, 1].max(initial=0) + 1) + steps[:, 1]
    _, first, same = np.unique(keys, return_index=True, return_inverse=True)
    return first, same


def fans(mesh: Mesh, cell: Indices, corner: Indices) -> Mesh:
    """Triangles about each cell's middle, which favour neither diagonal. `corner` numbers the mesh's vertices."""
    middles = Weights.of(int(cell.max()) + 1, cell, corner).means()
    centres = middles(mesh.vertices.T).T
    rays = mesh.vertices[corner] - centres[cell]
    order = np.argsort(cell * 8 + np.arctan2(rays[:, 1], rays[:, 0]), kind="stable")
    cell, corner = cell[order], corner[order]
    following = np.roll(corner, -1)
    following[np.r_[cell[1:] != cell[:-1], True]] = corner[np.r_[True, cell[1:] != cell[:-1]]]
    triangles, vertices = np.c_[corner, following, cell + len(mesh.vertices)], np.r_[mesh.vertices, centres]
    a, b, c = vertices[triangles.T]
    spread = mesh.at_vertices.then((middles @ mesh.at_vertices).merged())
    return replace(mesh, vertices=vertices, triangles=triangles[cross(b - a, c - a) > 1e-12], at_vertices=spread)
