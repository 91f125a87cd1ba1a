"""Which points lie in the zones of a member's additional bars. A zone includes its edge."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
import polars as pl

from platecheck.base.arrays import Floats, Mask
from platecheck.base.errors import InputError
from platecheck.base.yamlio import Map, Seq, place_of, quantity
from platecheck.geometry.mesh import Mesh
from platecheck.geometry.plane import Plane
from platecheck.language.functions import FACES
from platecheck.language.instance import label
from platecheck.spec.member import layers_of

_EDGE = 1e-6  # m
_OWN = {"along", "across", "angle", "outline"}  # keys in the member's own coordinates


def _coordinate(points: pl.DataFrame, axis: str, zone: Map) -> Floats:
    if points[axis].null_count():
        raise InputError(f"a zone needs the coordinate {axis} of every point", "Add it to the force table.", zone.place)
    return points[axis].to_numpy()


def _ends(zone: Map, key: str) -> list[float]:
    return sorted(quantity(zone[key], end, "m") for end in (0, 1))


def _between(zone: Map, key: str, values: Floats) -> Mask:
    low, high = _ends(zone, key)
    return (values >= low - _EDGE) & (values <= high + _EDGE)


def _polygon(zone: Map, key: str, order: tuple[int, ...] = (0, 1)) -> Any:
    import shapely

    outline = shapely.Polygon([[quantity(corner, axis, "m") for axis in order] for corner in zone[key]])
    if not outline.is_valid or not outline.area:
        raise InputError("the polygon crosses itself or has no area", "List its corners in order.", zone.place)
    return outline


def _within(zone: Map, key: str, x: Floats, y: Floats) -> Mask:
    import shapely

    return np.asarray(shapely.intersects_xy(_polygon(zone, key).buffer(_EDGE), x, y))


def _directions(zone: Map) -> dict[str, Floats]:
    if "angle" in zone and not zone.keys() & {"along", "across"}:
        raise InputError("`angle` turns `along` and `across`", "Add one of them.", place_of(zone, "angle"))
    angle = quantity(zone, "angle", "deg") if "angle" in zone else 0.0
    return {"along": np.array([np.cos(angle), np.sin(angle)]), "across": np.array([-np.sin(angle), np.cos(angle)])}


def _laps(mesh: Mesh) -> list[Floats]:
    """On a ring, a zone may reach over the seam."""
    return [lap * mesh.plane.period for lap in ((0, -1, 1) if mesh.plane.period.any() else (0,))]


def _inside_own(zone: Map, xy: Floats) -> Mask:
    masks = [_between(zone, key, xy @ direction) for key, direction in _directions(zone).items() if key in zone]
    return np.asarray(np.all(masks + ([_within(zone, "outline", *xy.T)] if "outline" in zone else []), axis=0))


def inside(zone: Map, points: pl.DataFrame, located: Callable[[], Mesh]) -> Mask:
    found = np.ones(len(points), dtype=bool)
    for axis in [axis for axis in "xyz" if axis in zone]:
        found &= _between(zone, axis, _coordinate(points, axis, zone))
    if "polygon" in zone:
        found &= _within(zone, "polygon", *(_coordinate(points, axis, zone) for axis in "xy"))
    if zone.keys() & _OWN and len(points):
        mesh = located()
        if np.isnan(mesh.xy).any() or (mesh.problem and not mesh.plane.flat):
            mesh.needed("this zone", zone.place)
        found &= np.any([_inside_own(zone, mesh.xy + lap) for lap in _laps(mesh)], axis=0)
    return found


def shape(zone: Map, mesh: Mesh) -> Any:
    """A shapely figure in the mesh's coordinates, cut to its extent. None if it is bounded in other coordinates."""
    import shapely

    labels = mesh.plane.labels
    if not {*zone, *("xy" if "polygon" in zone else "")} - {"polygon"} - _OWN <= set(labels):
        return None
    low = mesh.xy.min(axis=0)
    extent = shapely.box(*low, *np.maximum(mesh.xy.max(axis=0), low + mesh.plane.period))
    reach, figures = 3 * extent.length, [_polygon(zone, "outline")] if "outline" in zone else []
    for key, direction in (_directions(zone) | dict(zip(labels, np.eye(2), strict=True))).items():
        if key in zone:
            (start, end), aside = _ends(zone, key), np.array([-direction[1], direction[0]])
            corners = np.c_[[start, end, end, start], low @ aside + reach * np.array([-1, -1, 1, 1])]
            figures.append(shapely.Polygon(corners @ [direction, aside]))
    if "polygon" in zone:
        figures.append(_polygon(zone, "polygon", tuple("xy".index(axis) for axis in labels)))
    figure = shapely.intersection_all(figures)
    return shapely.union_all([shapely.transform(figure, lap.__add__) for lap in _laps(mesh)]) & extent


def parts(layer: Map) -> list[Map]:
    """The zones of a layer: none, one or a list."""
    zone = layer.get("zone")
    return [] if zone is None else list(zone) if isinstance(zone, Seq) else [zone]


def zones(
    member: Map, points: pl.DataFrame, warnings: list[str], located: Callable[[], Mesh] | None
) -> Iterator[tuple[str, Mask]]:
    """The input `in_zone` of each layer that has a zone. Without `located`, the points lie on a level slab."""
    located = located or (lambda: Mesh(Plane(np.eye(3)[:2], 0.0), points.select("x", "y").to_numpy()))
    for face in FACES:
        for number, layer in enumerate(layers_of(member, face), 1):
            if masks := [(zone, inside(zone, points, located)) for zone in parts(layer)]:
                warnings += [f"No point lies in the zone {zone.place.part}." for zone, mask in masks if not mask.any()]
                yield label("in_zone", face, number), np.logical_or.reduce([mask for _, mask in masks])
