"""The slabs of a model, and which of them lies at a place and level."""

import numpy as np

from platecheck.base.errors import InputError
from platecheck.base.units import parse_quantity
from platecheck.design.job import Job, points_of
from platecheck.design.meshing import mesh_of
from platecheck.forces.table import listing
from platecheck.geometry.plane import TOLERANCE, Plane
from platecheck.spec.member import FROM_TABLE
from platecheck.spec.supports import Pair, Support


def thickness_of(job: Job, member: str) -> tuple[float, float]:
    """The least and the largest."""
    if (stated := job.spec.members[member].get("thickness", FROM_TABLE)) != FROM_TABLE:
        return (parse_quantity(stated, "mm"),) * 2
    values = np.nan_to_num(job.table.points["thickness"].to_numpy()[job.rows[member]])
    return float(values.min()), float(values.max())


def slabs_of(job: Job) -> dict[str, Plane]:
    """The members that supports can stand under: flat, not steep, and with coordinates."""
    meshes = {name: points_of(job, name) for name, rows in job.rows.items() if len(rows)}
    return {name: m.plane for name, m in meshes.items() if not m.problem and m.plane.flat and not m.plane.steep}


def level_at(plane: Plane, x: float, y: float) -> float:
    normal = plane.normal
    return float((plane.offset - normal[:2] @ (x, y)) / normal[2])


def slab_under(job: Job, support: Support, at: Pair, level: float | None) -> str | None:
    """The member that a column meets. Its level may be anywhere within a thickness of the slab's middle."""
    import shapely

    slabs, found = slabs_of(job), {}
    if len(job.rows) == 1 and not slabs:
        return next(iter(job.rows))
    for name, plane in slabs.items():
        has_z = job.table.points["z"][int(job.rows[name][0])] is not None
        off = abs(level_at(plane, *at) - level) if has_z and level is not None else 0.0
        if off <= thickness_of(job, name)[1]:
            apart = mesh_of(job, name).shape.distance(shapely.Point(plane.from_plan(np.array(at))))
            if apart <= max(support.size) / 2 + TOLERANCE:
                found[name] = apart + off
    best = min(found, key=found.__getitem__, default=None)
    levels = {name: level_at(slabs[name], *at) for name in found}
    if best and any(abs(other - levels[best]) > 2 * thickness_of(job, best)[1] for other in levels.values()):
        remedy = "Give the table a column `z` with the slab's level, or a column `member`."
        raise InputError(f"{support.name} may belong to any of {listing(list(found))}", remedy, support.body.place)
    return best
