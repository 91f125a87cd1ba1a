"""Strips and column zones, across whose width the forces are replaced by their means."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from platecheck.base.arrays import Floats, Indices
from platecheck.base.errors import InputError, suggest
from platecheck.base.mappings import changed
from platecheck.base.yamlio import Map, place_of
from platecheck.design.peaks import faces
from platecheck.design.peaks.adjusted import MOMENTS, Adjusted, on_section, summed
from platecheck.design.peaks.footprints import Footprint, named
from platecheck.design.peaks.transfer import transferred
from platecheck.design.supports.gather import supports_of
from platecheck.forces.names import as_list, matching
from platecheck.geometry.cut import cut, left_of
from platecheck.geometry.plane import TOLERANCE, line_of
from platecheck.geometry.weights import Weights
from platecheck.spec.supports import length, member_of


@dataclass(frozen=True)
class Band:
    """Along each line across it, what acts on that line is averaged. The line's total, which statics fixes, stays."""

    name: str
    body: Map
    centre: Floats
    normal: Floats  # along the band
    length: float
    width: float

    @cached_property
    def place(self) -> list[float]:
        return [*map(float, self.centre)]  # plain numbers are many times quicker

    @property
    def bounds(self) -> tuple[float, float]:
        """Of its width, as coordinates across it."""
        middle = float(self.centre @ left_of(self.normal))
        return middle - self.width / 2, middle + self.width / 2

    def may_reach(self, other: Iterable[float], reach: float = 0.0) -> bool:
        """A quick test that spares the exact one for most of a large floor's supports and zones."""
        return math.dist(self.place, other) <= self.length + self.width + reach

    def margin(self, xy: Floats) -> Floats:
        """How far inside it these places lie."""
        along, across = (np.abs((xy - self.centre) @ axis) for axis in (self.normal, left_of(self.normal)))
        return np.minimum(self.length / 2 - along, self.width / 2 - across)


def _square(name: str, body: Map, centre: Floats, axes: Floats, sizes: Floats) -> Iterator[Band]:
    yield Band(name, body, centre, axes[0], sizes[0], sizes[1])
    yield Band(name, body, centre, axes[1], sizes[1], sizes[0])


def _own(adjusted: Adjusted, body: Map) -> Map | None:
    """The zone as far as it concerns this member. Without `member`, the zones of supports go with each support's."""
    members = adjusted.job.spec.members
    if "member" in body or "supports" not in body or len(members) == 1:
        return body if member_of(body, members) == adjusted.member else None
    known, names = {support.name: support for support in supports_of(adjusted.job) if support.at}, []
    for pattern in as_list(body["supports"]):
        if not (found := matching(pattern, known)):
            raise InputError(f"there is no support '{pattern}'", suggest(pattern, known), place_of(body, "supports"))
        columns = [name for name in found if known[name].shape != "wall"]
        names += [name for name in columns or found if name in adjusted.supports]
    return changed(body, {"supports": names}) if names else None


def _usual_sizes(columns: list[Footprint]) -> Floats:
    """Their own zones, shrunk alike where two would overlap. A narrower zone takes less off the peak."""
    centres, axes, sizes = (np.array([getattr(each, key) for each in columns]) for key in ("centre", "axes", "zone"))
    pairs = np.argwhere(np.triu(np.abs(centres[:, None] - centres).max(axis=2) < 1.5 * sizes.max(), 1))
    # Two rectangles are apart if they are so along one of their four axes.
    along = axes[pairs].reshape(-1, 4, 2)
    apart = np.abs(np.einsum("pdx,px->pd", along, centres[pairs[:, 0]] - centres[pairs[:, 1]]))
    needed = np.einsum("pda,pa->pd", np.abs(along @ along.transpose(0, 2, 1)), sizes[pairs].reshape(-1, 4)) / 2
    scales = np.ones(len(columns))
    np.minimum.at(scales, pairs, (apart / needed).max(axis=1, keepdims=True))
    return sizes * scales[:, None]


def _bands(adjusted: Adjusted, name: str, body: Map) -> Iterator[Band]:
    plane, keys = adjusted.mesh.needed("averaging", body.place).plane, body.keys() & {"supports", "at", "from", "to"}
    if keys not in ({"supports"}, {"at"}, {"from", "to"}):
        remedy = "Give `supports` or `at` for column zones, or `from` and `to` for a strip."
        raise InputError("this is neither a column zone nor a strip", remedy, body.place)
    if "width" not in body and "supports" not in body:
        raise InputError("'width' is missing", "Add the width to average over.", body.place)
    width = length(body, "width", 0.02) if "width" in body else 0.0
    if "at" in body:
        yield from _square(name, body, plane.position(body["at"]), np.eye(2), np.full(2, width))
    elif "from" in body:
        start, along, span = line_of(plane, body)
        yield Band(name, body, start + along * span / 2, along, span, width)
    elif columns := named(body, adjusted.supports):
        if wall := next((each.support.name for each in columns if each.support.shape == "wall"), None):
            remedy = "Name the columns alone, and average beside a wall with a strip."
            raise InputError(f"{wall} is a wall", remedy, place_of(body, "supports"))
        zones = np.full((len(columns), 2), width) if width else _usual_sizes(columns)
        for column, sizes in zip(columns, zones, strict=True):
            yield from _square(f"{name} {column.support.name}", body, column.centre, column.axes, sizes)


def _means(adjusted: Adjusted, band: Band, stations: Floats) -> faces.Sampler:
    """The means across the band, for any of these stations."""
    across, known = left_of(band.normal), np.unique(stations.round(6))
    low, high = band.bounds
    lines = cut(adjusted.mesh, band.normal, known, low, high)
    # Each point takes the stretch that it lies on: a mean does not reach across an opening.
    runs, stride = lines.runs, 2 * band.width + 1
    integrals = lines.integrals(runs, runs.max(initial=0) + 1).merged()
    starts, ends = lines.start + lines.line * stride, np.r_[lines.end + lines.line * stride, -np.inf]

    def sample(points: Indices, stations: Floats) -> Weights:
        places = (
            np.clip(adjusted.mesh.xy[points] @ across, low, high) + np.searchsorted(known, stations - 1e-6) * stride
        )
        piece = np.searchsorted(starts, places + TOLERANCE) - 1
        on = places <= ends[piece] + TOLERANCE
        return adjusted.alike(Weights.of(len(points), np.flatnonzero(on), runs[piece[on]]) @ integrals, points)

    return sample


def _over_supports(adjusted: Adjusted, band: Band, points: Indices) -> Iterator[tuple[Footprint, Indices]]:
    """The band's points between the faces of each support. A column's faces count for the band's whole width."""
    for footprint in adjusted.supports.values():
        is_wall = footprint.support.shape == "wall"
        if is_wall or (band.may_reach(footprint.centre) and band.margin(footprint.centre) > -TOLERANCE):
            xy = adjusted.mesh.xy[points]
            over = faces.between_faces(footprint, band.normal, xy)
            over &= footprint.support.distance(*xy.T) < TOLERANCE if is_wall else True
            if over.any():
                yield footprint, points[over]
                points = points[~over]


def _average(adjusted: Adjusted, band: Band, group: str, inside: Indices) -> None:
    points, xy = inside[adjusted.free(group, band.normal, inside)], adjusted.mesh.xy
    over = list(_over_supports(adjusted, band, points)) if group == MOMENTS else []
    stations = np.concatenate(
        [xy[inside] @ band.normal, *(faces.sampled_at(footprint, band.normal) for footprint, _ in over)]
    )
    sample, why = _means(adjusted, band, stations), f"averaged over {band.width:.4g} m in the zone {band.name}"
    for footprint, between in over:
        taken = transferred(adjusted, footprint, band.normal, band.bounds)
        faces.design_at(adjusted, footprint, band.normal, between, sample, band.width, why, taken)
        points = points[~np.isin(points, between)]
    if len(points):
        means = summed(adjusted.raw, on_section(group, band.normal), sample(points, xy[points] @ band.normal))
        adjusted.set_normal(group, band.normal, points, means, why)
    outline = faces.rectangle(band.centre, band.normal, band.length, band.width)
    adjusted.record(band.name, group, band.normal, band.width, outline, inside)


def average(adjusted: Adjusted) -> None:
    zones = adjusted.job.spec.document.get("averaging", {}).items()
    own = [(name, body) for name, given in zones if (body := _own(adjusted, given))]
    done: dict[str, list[tuple[Band, Floats]]] = {}
    for band in (band for name, body in own for band in _bands(adjusted, name, body)):
        around = adjusted.mesh.around(band.centre, band.length + band.width)
        margin = band.margin(adjusted.mesh.xy[around])
        if not len(inside := around[margin > -TOLERANCE]) or not band.width:
            if "width" not in band.body:  # a column's own zone, between the points of a coarse mesh
                continue
            raise InputError(f"no point lies in the zone {band.name}", "Check its place and width.", band.body.place)
        for group in band.body.get("of", [MOMENTS]):
            if not adjusted.has(group):
                raise InputError(f"the force table has no {group}", "Name what to average with `of`.", band.body.place)
            for other, within in done.setdefault(group, []):
                near = band.may_reach(other.place, other.length + other.width)
                if near and abs(other.normal @ band.normal) > 1e-3 and (band.margin(within) > TOLERANCE).any():
                    remedy = "Make them smaller, so that no force is averaged twice. Strips may cross at right angles."
                    raise InputError(f"the zones {other.name} and {band.name} overlap", remedy, band.body.place)
            _average(adjusted, band, group, inside)
            done[group].append((band, adjusted.mesh.xy[around[margin > TOLERANCE]]))
