"""The moment that a column at the slab's edge takes, by statics. A coarse or smoothed mesh can show far less."""

import numpy as np

from platecheck.base.arrays import Floats
from platecheck.design.peaks.adjusted import Adjusted
from platecheck.design.peaks.footprints import Footprint
from platecheck.design.supports.gather import supports_of
from platecheck.geometry.cut import cut, left_of


def _one_sided(adjusted: Adjusted, footprint: Footprint, normal: Floats) -> float:
    """1 if the slab goes on only beyond the face ahead, -1 if only behind. It fades as the overhang grows."""
    side, middle, across = footprint.side(normal), float(footprint.centre @ normal), -left_of(normal)
    line = cut(adjusted.mesh, across, np.array([footprint.centre @ across]), middle - 1.5 * side, middle + 1.5 * side)
    return (line.length(low=middle + side / 2) - line.length(high=middle - side / 2)) / side


def transferred(adjusted: Adjusted, footprint: Footprint, normal: Floats, zone: tuple[float, float]) -> Floats | None:
    """In each load case, the moment at its inner face for each unit of the slab's width between the zone's bounds."""
    support, plane, side = footprint.support, adjusted.mesh.plane, footprint.side(normal)
    actions = supports_of(adjusted.job).reactions.columns.get(support.name, {})
    if "moment_about_x" not in actions or not support.monolithic or support.above or plane.normal[2] < 0:
        return None
    if abs(share := _one_sided(adjusted, footprint, normal)) < 1e-3:
        return None
    x, y = np.sign(share) * normal @ plane.axes[:, :2]
    force, about_x, about_y = (actions[key].values for key in ("reaction", "moment_about_x", "moment_about_y"))
    width = cut(adjusted.mesh, normal, footprint.faces(normal)[[int(share > 0)]], *zone).length()
    moment = np.nan_to_num(force * side / 2 + x * about_y - y * about_x)
    return np.asarray(abs(share) * moment / max(width, footprint.side(left_of(normal))))
