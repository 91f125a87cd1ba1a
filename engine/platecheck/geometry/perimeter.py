"""Perimeters around a convex loaded area: all round it, or ending square to free edges. All is in plan, in m."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from platecheck.base.arrays import Floats

Shape = Any  # of shapely
FAR = 1000.0
PLAY = 0.001  # a column's centre or face often lies exactly on the mesh's outline
_CHORD = math.pi / 128


def heading(direction: Floats) -> float:
    return math.atan2(direction[1], direction[0])


@dataclass(frozen=True, eq=False)
class Area:
    """All that lies within `radius` of a convex polygon, whose corners are measured from the centre."""

    centre: Floats
    corners: Floats
    radius: float = 0.0
    _turns: dict[tuple[float, float], tuple[Floats, Floats]] = field(default_factory=dict, init=False, repr=False)

    @classmethod
    def hull(cls, shape: Shape, centre: Floats) -> "Area":
        return cls(centre, shapely.get_coordinates(shape.convex_hull)[:-1] - centre)

    def reach(self, direction: Floats) -> float:
        """From the centre to its furthest point that way."""
        return float((self.corners @ direction).max() + self.radius)

    def width(self, direction: Floats) -> float:
        return self.reach(direction) + self.reach(-direction)

    def around(self, distance: float, start: float = 0.0, sweep: float = math.tau) -> Floats:
        """The line at this distance, anticlockwise, while its outward normal turns from `start` through `sweep`."""
        if (start, sweep) not in self._turns:
            sides = np.roll(self.corners, -1, axis=0) - self.corners
            square = np.add.outer(np.arctan2(sides[:, 1], sides[:, 0]), [-math.pi / 2, math.pi / 2])
            turns = (np.add.outer(square.ravel(), [-1e-8, 1e-8]).ravel() - start) % math.tau
            angles = start + np.union1d(np.linspace(0, sweep, round(sweep / _CHORD) + 2), turns[turns < sweep])
            normals = np.column_stack([np.cos(angles), np.sin(angles)])
            self._turns[start, sweep] = self.centre + self.corners[(normals @ self.corners.T).argmax(axis=1)], normals
        touching, normals = self._turns[start, sweep]
        return touching + (self.radius + distance) * normals

    @cached_property
    def shape(self) -> Shape:
        return shapely.Polygon(self.around(0.0) if self.radius else self.centre + self.corners)


@dataclass(frozen=True, eq=False)
class Edge:
    """A straight line, with the slab where `normal @ xy` is less than `offset`."""

    normal: Floats
    offset: float

    def overhang(self, area: Area) -> float:
        return float(self.offset - self.normal @ area.centre - area.reach(self.normal))

    def side(self, near: Floats) -> Shape:
        """The slab's side of it, as far as it matters from this place."""
        foot, along = near + self.normal * (self.offset - self.normal @ near), self.normal[::-1] * (-FAR, FAR)
        back = 2 * FAR * self.normal
        return shapely.Polygon([foot - along, foot + along, foot + along - back, foot - along - back])


@dataclass(frozen=True, eq=False)
class Route:
    """From the first edge, anticlockwise round the area, to the last; all round without any.

    At any distance from the area its length is `base + sweep * distance`.
    """

    area: Area
    edges: tuple[Edge, ...] = ()

    @cached_property
    def sweep(self) -> float:
        if not self.edges:
            return math.tau
        return (heading(self.edges[-1].normal) - heading(self.edges[0].normal) - math.pi) % math.tau

    def points(self, distance: float) -> Floats:
        if not self.edges:
            arc = self.area.around(distance)
            return np.concatenate([arc, arc[:1]])
        arc = self.area.around(distance, heading(self.edges[0].normal) + math.pi / 2, self.sweep)
        first, last = (
            end + edge.normal * (edge.offset - edge.normal @ end)
            for edge, end in ((self.edges[0], arc[0]), (self.edges[-1], arc[-1]))
        )
        return np.concatenate([[first], arc, [last]])

    def line(self, distance: float) -> Shape:
        return shapely.LineString(self.points(distance))

    @cached_property
    def base(self) -> float:
        return float(self.line(0.0).length)

    def length(self, distance: float) -> float:
        return self.base + self.sweep * distance

    def enclosed(self, distance: float) -> Shape:
        """What it cuts off the slab."""
        points = self.points(distance)
        if self.edges and self.sweep < 0.99 * math.pi:
            tip = np.linalg.solve([edge.normal for edge in self.edges], [edge.offset for edge in self.edges])
            points = np.r_[points, [tip]]
        return shapely.MultiPoint(points).convex_hull

    def moduli(self, distance: float, axes: Floats) -> tuple[Floats, Floats]:
        """Along each axis: its centroid from the area's centre, and the integral of the distance from that."""
        line = self.line(distance)
        points = (shapely.get_coordinates(line.segmentize(line.length / 2000)) - self.area.centre) @ axes.T
        middles, lengths = (points[1:] + points[:-1]) / 2, np.hypot(*np.diff(points, axis=0).T)
        centroid = lengths @ middles / lengths.sum()
        return centroid, lengths @ np.abs(middles - centroid)


@dataclass(frozen=True)
class Plan:
    area: Area
    edge: Route | None = None  # the shortest to one free edge, which may have a slight bend
    corner: Route | None = None  # the shortest to two
    outline: Shape | None = None  # of the slab, where it is known
    openings: tuple[Shape, ...] = ()
    cell: Shape | None = None  # what is its own, where neighbours share the slab

    @cached_property
    def closed(self) -> Route:
        return Route(self.area)

    def perimeter(self, distance: float) -> Shape:
        """The shortest line that keeps this distance from the area."""
        routes = filter(None, (self.corner, self.edge, self.closed))
        return min(routes, key=lambda route: route.length(distance)).line(distance)

    def shadow(self, reach: float, widen: Callable[[float, float], float]) -> Shape:
        """What lies between the tangents from the centre to each opening within reach of the face."""
        openings, centre = np.array(self.openings, dtype=object), self.area.centre
        near = shapely.transform(openings[shapely.dwithin(openings, self.area.shape, reach)], lambda xy: xy - centre)
        wedges = shapely.union_all([_wedge(_widened(opening, widen)) for opening in near])
        return shapely.transform(wedges, lambda xy: xy + centre)

    def effective(self, distance: float, shadow: Shape | None = None, shared: bool = False) -> Shape:
        """The part of the perimeter that is in the slab and out of the shadow, and in its own cell if `shared`."""
        line = self.perimeter(distance)
        line = line if shadow is None or shadow.is_empty else line.difference(shadow)
        for within in (self.outline, self.cell if shared else None):
            line = line if within is None or within.contains(line) else line.intersection(within)
        return line

    def lost(self, distance: float, shadow: Shape | None = None, shared: bool = False) -> float:
        share = 1 - self.effective(distance, shadow, shared).length / self.perimeter(distance).length
        return float(share) if share > 1e-9 else 0.0

    def room(self, most: float) -> float:
        """The largest distance up to `most` at which the whole perimeter lies in the slab."""
        return most if not self.lost(most) else _first(lambda distance: self.lost(distance) > 0, 10 * PLAY, most) - PLAY

    def longest(self, start: float) -> float | None:
        """The first distance from `start` beyond which the perimeter in the slab ceases to grow."""
        steps = start * np.arange(1, 15, 0.05)
        lengths = np.array([self.effective(step).length for step in steps])
        falls = np.flatnonzero(np.diff(lengths) <= 0)
        return float(steps[falls[0]]) if len(falls) else None

    def distance_for(self, length: float, shadow: Shape, start: float, shared: bool) -> float | None:
        """The first distance from `start` at which the effective perimeter has this length."""

        def enough(distance: float) -> bool:
            return bool(self.effective(distance, shadow, shared).length >= length)

        routes = [route for route in (self.corner, self.edge, self.closed) if route]
        whole = max(start, *((length - route.base) / route.sweep for route in routes))
        if not self.lost(whole, shadow, shared):
            return whole
        # The length falls again where the perimeter leaves the slab, so walk outwards to bracket it.
        sweep = max(min(route.sweep for route in routes), 0.5)
        last = max(15.0, 1.5 * length / sweep / start)
        high = next((step for step in start * np.arange(1, last, 0.25) if step >= whole and enough(step)), None)
        return None if high is None else _first(enough, max(high - start / 4, start), high)


def _first(holds: Callable[[float], bool], low: float, high: float) -> float:
    while high - low > 1e-6:
        middle = (low + high) / 2
        low, high = (low, middle) if holds(middle) else (middle, high)
    return float(high)


def _widened(opening: Shape, widen: Callable[[float, float], float]) -> Shape:
    """The opening, stretched across the line of sight to the width that `widen(along, across)` gives."""
    corners = shapely.get_coordinates(shapely.oriented_envelope(opening))[:4]
    centre, sides = corners.mean(axis=0), np.diff(corners[:3], axis=0)
    across, along = sorted(sides, key=lambda side: abs(side @ centre) / math.hypot(*side))
    width = math.hypot(*across)
    stretch = (widen(math.hypot(*along), width) / width - 1) * np.outer(across, across) / width**2
    return shapely.transform(opening, lambda points: points + (points - centre) @ stretch)


def _wedge(opening: Shape) -> Shape:
    x, y = shapely.get_coordinates(opening.exterior).T
    angles = np.unwrap(np.arctan2(y, x))
    if np.ptp(angles) > 2 * math.pi - 1e-6:
        return shapely.box(-FAR, -FAR, FAR, FAR)
    fan = np.linspace(angles.min(), angles.max(), 9)
    return shapely.Polygon([(0, 0), *FAR * np.column_stack([np.cos(fan), np.sin(fan)])])
