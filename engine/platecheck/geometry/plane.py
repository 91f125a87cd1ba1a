"""The plane that a member's points lie in, and coordinates within it."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import polars as pl

from platecheck.base.arrays import Floats
from platecheck.base.errors import InputError
from platecheck.base.yamlio import Map, Seq, place_of, quantity

TOLERANCE = 5e-4  # m; tables print coordinates to the millimetre
_STEEP = 0.7  # the upward part of the normal, below which a member is more wall than slab
WARP = 0.02  # m, by which a flat member's points may leave its plane
_SENSES = {"anticlockwise": 1, "clockwise": -1}


def cross(a: Floats, b: Floats) -> Floats:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


@dataclass(frozen=True)
class Plane:
    axes: Floats  # (2, 3): the directions of the forces' x and y
    offset: float  # from the origin, along the normal
    flat: bool = True
    stated: bool = False

    @property
    def labels(self) -> tuple[str, str]:
        """The names of the coordinates: global ones where the axes are global."""
        first, second = (
            "xyz"[axis.argmax()] if axis.max() > 1 - 1e-9 else f"local {name}"
            for axis, name in zip(self.axes, "xy", strict=True)
        )
        return first, second

    @cached_property
    def normal(self) -> Floats:
        return np.cross(*self.axes)

    @property
    def steep(self) -> bool:
        return bool(abs(self.normal[2]) <= _STEEP)

    @property
    def assumed(self) -> bool:
        """Only a convention says that x is level and y points upwards."""
        return self.flat and self.steep and not self.stated

    @property
    def assumption(self) -> str:
        x, y = (", ".join(f"{part + 0.0:.3g}" for part in axis) for axis in self.axes)
        return (
            "the forces' x is taken as level and their y as upwards. "
            f"Confirm or correct it on the member: plane: {{x: [{x}], y: [{y}]}}."
        )

    @property
    def to_scale(self) -> bool:
        """Lengths and angles in its coordinates are the true ones."""
        return self.flat

    @property
    def period(self) -> Floats:
        """From one end of a closed ring to the other, which is the same place; else zero."""
        return np.zeros(2)

    @property
    def folds(self) -> list[Floats]:
        """The two ends of each."""
        return []

    def flatten(self, xyz: Floats) -> Floats:
        return xyz @ self.axes.T

    def off(self, xyz: Floats) -> Floats:
        return np.abs(xyz @ self.normal - self.offset) * self.flat

    def stretch(self, start: Floats, along: Floats) -> float | None:
        """The true length of a unit along this line, if that is one number."""
        return 1.0

    def from_plan(self, plan: Floats) -> Floats:
        """The places at these global x and y, on a plane that is not steep."""
        height = (self.offset - plan @ self.normal[:2]) / self.normal[2]
        return plan @ self.axes[:, :2].T + np.multiply.outer(height, self.axes[:, 2])

    def to_plan(self, xy: Floats) -> Floats:
        return (xy @ self.axes + self.offset * self.normal)[..., :2]

    def position(self, given: Seq) -> Floats:
        """A specification's point: three global coordinates, or two, which are in plan unless the member is steep."""
        point = np.array([quantity(given, number, "m") for number in range(len(given))])
        if len(point) == 2:
            return point if self.steep else self.from_plan(point)
        if abs(distance := point @ self.normal - self.offset) > 2 * WARP:
            cause = f"the point lies {abs(distance):.3g} m off the member's plane"
            raise InputError(cause, "Correct it, or give two coordinates.", given.place)
        return self.axes @ point


def assumed_axes(member: str, plane: Plane) -> list[str]:
    return [f"{member}: {plane.assumption}"] if plane.assumed else []


def _short_way(period: Floats, start: Floats, end: Floats, body: Map) -> tuple[Floats, Floats]:
    """On a ring, global coordinates do not say which way round a line runs. It takes the shorter."""
    ring = float(np.hypot(*period))
    if not ring or max(len(body["from"]), len(body["to"])) == 2:
        return start, end
    ends = np.array([start, end])
    if np.ptp(stations := ends @ period / ring) <= ring / 2 + WARP:
        return start, end
    for number, way in ((stations.argmin(), 1), (stations.argmax(), -1)):
        if abs(stations[number] - ring * (way < 0)) < WARP:  # on the seam, which is both ends of the ring
            ends[number] += way * period
            return ends[0], ends[1]
    remedy = (
        f"Split it there, or give unrolled coordinates; its ends are at {stations[0]:.3f} m and {stations[1]:.3f} m."
    )
    raise InputError(f"the line crosses the ring's seam, which is at 0 m and {ring:.3f} m", remedy, body.place)


def line_of(plane: Plane, body: Map) -> tuple[Floats, Floats, float]:
    """The start, direction and length of a line with `from` and `to`."""
    start, end = plane.position(body["from"]), plane.position(body["to"])
    start, end = _short_way(plane.period, start, end, body)
    if not 2 * TOLERANCE < (length := float(np.linalg.norm(end - start))) < 1e4:
        raise InputError(f"the line is {length:g} m long", "Correct `from` or `to`.", body.place)
    return start, (end - start) / length, length


def on_one_line(xy: Floats) -> bool:
    centred = xy - xy.mean(axis=0)
    return bool(np.linalg.eigvalsh(centred.T @ centred / len(xy))[0] < TOLERANCE**2)


def coordinates(points: pl.DataFrame) -> Floats | None:
    """(points, 3), if every point has at least two coordinates."""
    absent = [points[axis].null_count() for axis in "xyz"]
    if absent.count(0) < 2 or any(0 < count < len(points) for count in absent) or not len(points):
        return None
    return np.column_stack([points[axis].fill_null(0.0).to_numpy() for axis in "xyz"])


@dataclass(frozen=True)
class Bend:
    """How the forces' axes lie on a member that is curved or folded about an axis."""

    axis: Floats
    around: int  # 0 if x runs round it, 1 if y does
    sense: int  # 1 if anticlockwise, seen from the axis's tip


def stated_bend(member: Map) -> Bend | None:
    given = member.get("plane")
    if not isinstance(given, Map) or not any(isinstance(value, str) for value in given.values()):
        return None
    try:
        around = int(isinstance(given["y"], str))
        axis, sense = np.array(given["yx"[around]], dtype=float).reshape(3), _SENSES[given["xy"[around]]]
        assert len(given) == 2 and 0 < np.linalg.norm(axis) < np.inf
    except (AssertionError, KeyError, TypeError, ValueError):
        cause = "expected one direction of three numbers, and clockwise or anticlockwise for the other"
        raise InputError(cause, "Write it as in {x: anticlockwise, y: [0, 0, 1]}.", given.place) from None
    return Bend(axis / np.linalg.norm(axis), around, sense)


def _stated(given: object, member: Map) -> Floats:
    remedy = "Give the global directions of the forces' axes, as in {x: [1, 0, 0], y: [0, 0, 1]}."
    try:
        assert isinstance(given, Map) and set(given) == {"x", "y"}
        axes = np.array([given["x"], given["y"]], dtype=float).reshape(2, 3)
    except (AssertionError, TypeError, ValueError):
        raise InputError("expected two directions of three numbers", remedy, place_of(member, "plane")) from None
    lengths = np.linalg.norm(axes, axis=1, keepdims=True)
    if not abs(axes[0] @ axes[1]) < 0.01 * lengths.prod() < np.inf:
        raise InputError("the two directions are not at right angles", remedy, given.place)
    return axes / lengths


def _fitted(xyz: Floats) -> Floats:
    centred = xyz - xyz.mean(axis=0)
    spreads, directions = np.linalg.eigh(centred.T @ centred / len(xyz))
    normal = directions[:, 0]
    if spreads[1] < TOLERANCE**2:  # a line lies in many planes
        normal = np.eye(3)[np.abs(directions[:, 2]).argmin()]
    if abs(normal[2]) > _STEEP:
        normal = normal * np.sign(normal[2])
        first = np.array([normal[2], 0.0, -normal[0]]) / np.hypot(normal[0], normal[2])
        return np.array([first, np.cross(normal, first)]).round(12)
    level = np.array([-normal[1], normal[0], 0.0]) / np.hypot(*normal[:2])
    rising = np.cross(normal, level)
    return np.array([level * np.sign(level[np.abs(level).argmax()]), rising * np.sign(rising[2])]).round(12)


def _through(xyz: Floats, axes: Floats, stated: bool) -> Plane:
    heights = xyz @ np.cross(*axes)
    flat = bool(np.ptp(heights) <= 2 * WARP + 1e-3 * np.ptp(xyz[:, 0]) + 1e-3 * np.ptp(xyz[:, 1]))
    return Plane(axes, float(heights.mean()), flat, stated)


def fitted_plane(xyz: Floats) -> Plane:
    return _through(xyz, np.eye(3)[:2] if np.ptp(xyz[:, 2]) <= 2 * WARP else _fitted(xyz), False)


def plane_of(xyz: Floats, member: Map) -> Plane:
    if "plane" not in member:
        return fitted_plane(xyz)
    bent = stated_bend(member) is not None
    plane = fitted_plane(xyz) if bent else _through(xyz, _stated(member["plane"], member), True)
    if bent and plane.flat:
        remedy = "Give both directions, as in {x: [1, 0, 0], y: [0, 0, 1]}."
        raise InputError("the member is flat, so no axis runs round it", remedy, place_of(member, "plane"))
    if not bent and not plane.flat:
        cause = "the member's points do not lie in a plane with these directions"
        remedy = "Correct them. For a curved or folded member, write as in {x: anticlockwise, y: [0, 0, 1]}."
        raise InputError(cause, remedy, place_of(member, "plane"))
    return plane
