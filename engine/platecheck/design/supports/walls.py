"""Where walls that are members meet the slabs: `walls_as_supports`."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from platecheck.base.arrays import Floats
from platecheck.base.yamlio import Map, from_python, place_of
from platecheck.design.job import Job, points_of
from platecheck.design.meshing import mesh_of
from platecheck.design.supports.levels import slabs_of, thickness_of
from platecheck.geometry.plane import Plane, coordinates

_STRAIGHT = 0.01  # m, by which a wall may leave a straight line
_BESIDE = 2.0  # m; more than half of any wall's thickness


def _cut(job: Job, wall: str, slab: Plane, height: float) -> Any:
    """In plan, where a flat wall has concrete at this height above the slab's middle."""
    import shapely

    mesh, normal = mesh_of(job, wall), slab.normal
    origin, rising = mesh.plane.offset * mesh.plane.normal, mesh.plane.axes @ normal
    start = rising * (slab.offset + height - origin @ normal) / (rising @ rising)
    along = np.array([-rising[1], rising[0]]) * 4 * (np.abs(mesh.xy).max() + np.abs(start).max())
    line = mesh.shape.intersection(shapely.LineString([start - along, start + along]))
    # Back at the slab's level, so that a leaning wall gives one line.
    return shapely.transform(line, lambda xy: mesh.plane.to_plan(xy - height * rising / (rising @ rising)))


def _chained(xy: Floats) -> Any:
    """Places joined to their neighbours along a line, but not across a gap such as a door."""
    import shapely

    xy = np.unique(xy.round(3), axis=0)
    if len(xy) < 2:
        return shapely.LineString()
    apart = np.linalg.norm(xy[:, None] - xy, axis=2) + np.diag(np.full(len(xy), np.inf))
    step, pairs = apart.min(axis=1), set()
    for one, distances in enumerate(apart):
        for other in np.argsort(distances, kind="stable")[:4].tolist():
            between = (np.maximum(distances, apart[other]) < distances[other] - 1e-3).any()
            if not between and distances[other] <= 1.8 * max(step[one], step[other]):
                pairs.add((min(one, other), max(one, other)))
    return shapely.MultiLineString([xy[list(pair)] for pair in sorted(pairs)])


def _row(xyz: Floats, slab: Plane, height: float) -> Any:
    """The same as `_cut` for a curved or folded wall, from its row of points that is nearest to the slab."""
    heights = (xyz @ slab.normal - slab.offset) * np.sign(height)
    rows = np.unique(heights[heights > -_STRAIGHT].round(2))
    if len(rows) < 2 or rows[0] > abs(height) + 0.6 * (rows[1] - rows[0]):
        return _chained(np.empty((0, 2)))
    return _chained(xyz[np.abs(heights - rows[0]) <= _STRAIGHT, :2])


def _surroundings(xyz: Floats) -> Any:
    """In plan, all that a wall with these points may meet. Its elements may reach beyond them."""
    import shapely

    low, high = xyz.min(axis=0)[:2], xyz.max(axis=0)[:2]
    margin = np.ptp(xyz, axis=0).max() + _BESIDE
    return shapely.box(*(low - margin), *(high + margin))


def _traces(job: Job, wall: str, xyz: Floats, slab: Plane, reach: float) -> tuple[Any, Any] | None:
    """Below the slab and above it; None if the member is no wall."""
    mesh = points_of(job, wall)
    if np.ptp(xyz[:, 2]) < 2 * reach:
        return None
    if mesh.plane.flat:
        upright = mesh.plane.steep and not mesh.problem
        return (_cut(job, wall, slab, -reach), _cut(job, wall, slab, reach)) if upright else None
    return (_row(xyz, slab, -reach), _row(xyz, slab, reach)) if job.spec.members[wall]["kind"] != "slab" else None


def _stretches(lines: Any, within: Any, least: float) -> Iterator[Floats]:
    """(2 ends, 2) for each straight stretch."""
    import shapely

    parts = [part for part in shapely.get_parts(lines) if part.length]
    for line in shapely.get_parts(shapely.line_merge(shapely.MultiLineString(parts)).simplify(_STRAIGHT)):
        corners = shapely.get_coordinates(line)
        for side in shapely.linestrings(np.stack([corners[:-1], corners[1:]], axis=1)):
            for part in shapely.get_parts(side.intersection(within)):
                if part.length > least:
                    yield shapely.get_coordinates(part)[[0, -1]]


def walls_of(job: Job) -> Iterator[tuple[str, Map]]:
    """Entries as under `supports`, named WALL@SLAB, with .1, .2 and so on where a wall has several stretches."""
    import shapely

    place, slabs = place_of(job.spec.document, "walls_as_supports"), slabs_of(job)
    others, points = [name for name in job.rows if name not in slabs], job.table.points.select("x", "y", "z")
    walls = {
        name: xyz for name in others if len(job.rows[name]) and (xyz := coordinates(points[job.rows[name]])) is not None
    }
    around = {name: _surroundings(xyz) for name, xyz in walls.items()}
    for slab, plane in slabs.items() if walls else ():
        reach = thickness_of(job, slab)[1] / 2 + 2 * _STRAIGHT  # a wall may be modelled up to the soffit only
        shape = shapely.transform(mesh_of(job, slab).shape, plane.to_plan)
        near = [name for name in walls if around[name].intersects(shape)]
        traces = {name: both for name in near if (both := _traces(job, name, walls[name], plane, reach))}
        held = shapely.union_all([below for below, _ in traces.values()]).buffer(2 * _STRAIGHT)
        for wall, (below, above) in traces.items():
            width = thickness_of(job, wall)[0]
            within = shape.buffer(width / 2 + _STRAIGHT)
            found = [(ends, "below") for ends in _stretches(below, within, 0.6 * width)]
            found += [(ends, "above") for ends in _stretches(above.difference(held), within, 0.6 * width)]
            for number, (ends, stands) in enumerate(found, 1):
                start, end = ([f"{value:.4f} m" for value in xy] for xy in sorted(ends.round(4).tolist()))
                body = {"member": slab, "from": start, "to": end, "width": f"{width * 1000:g} mm", "stands": stands}
                yield f"{wall}@{slab}" + (f".{number}" if len(found) > 1 else ""), from_python(body, place)
