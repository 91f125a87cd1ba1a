"""The bars that a detailed specification stands for, with their lengths and masses: bars.csv."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import polars as pl
import shapely

from platecheck.base.arrays import Floats
from platecheck.base.errors import InputError
from platecheck.base.yamlio import Map, quantity
from platecheck.design.bars.office import Bars, size_of
from platecheck.design.bars.runs import Outline, Runs
from platecheck.design.job import Job
from platecheck.design.meshing import mesh_of
from platecheck.design.parts import Listing, MemberDesign
from platecheck.design.peaks.adjusted import rule_values
from platecheck.design.punching.layout import Layout, settled
from platecheck.design.punching.loaded import area_of
from platecheck.design.supports.gather import supports_of
from platecheck.language.functions import FACES
from platecheck.language.instance import label
from platecheck.spec.comments import Keys
from platecheck.spec.member import layers_of
from platecheck.spec.supports import Support
from platecheck.spec.zones import parts, shape

LINKS, EDGE = "links", "edge"
_LENGTHS = ("diameter [mm]", "spacing [mm]")
_SCHEMA: dict[str, Any] = {"member": pl.String, "face": pl.String, "direction": pl.Int64, "zone": pl.String}
_SCHEMA |= dict.fromkeys(_LENGTHS, pl.Float64) | {"count": pl.Int64, "length [m]": pl.Float64, "mass [kg]": pl.Float64}
_SCHEMA |= dict.fromkeys(("shortest [m]", "longest [m]"), pl.Float64) | {"laps": pl.Int64, "lap [mm]": pl.Float64}
_SCHEMA |= {"bend [mm]": pl.Float64}


@dataclass(frozen=True)
class Group:
    """Like bars: a mesh, a zone, the U-bars that anchor a mesh, or links."""

    member: str
    face: str  # bottom, top, links or edge
    direction: int | None
    zone: str  # empty for a mesh
    bars: Bars
    lengths: Floats  # of each bar
    runs: Runs | None = None  # for U-bars, those of the bars that they anchor
    figure: Any = None  # the zone, or the perimeters of punching links
    laps: int = 0
    lap: float = 0.0  # or a U-bar's leg
    bend: float = 0.0  # the length that a zone's bars go on for where they meet an edge
    cover: float = 0.0
    extent: Any = None  # where the bars of a mesh or zone lie, with their anchorage
    support: Support | None = None  # of punching links
    stated: Keys = ()  # where a zone stands in its member's `bars`


@dataclass(frozen=True, kw_only=True)
class Schedule(Listing):
    groups: list[Group] = field(default_factory=list)
    unbent: dict[str, str] = field(default_factory=dict)  # by member: the diameters that cannot be bent at its edges

    @property
    def marks(self) -> dict[Keys, str]:
        """Of the zones, by their places in the specification."""
        return {("members", each.member, "bars", *each.stated): each.zone for each in self.groups if each.stated}


def why_not(job: Job, member: str) -> str:
    """Why a member's bars cannot be laid out on its shape; empty if they can."""
    mesh = mesh_of(job, member)
    if "radial_about" in job.spec.members[member]:
        return "its bars are radial"
    return mesh.problem or ("" if mesh.plane.to_scale else "its surface cannot be unrolled to scale")


def _lapped(lengths: Floats, stock: float, lap: float) -> Floats:
    """The equal bars that make up each of these lines, with their laps."""
    pieces = np.maximum(np.ceil((lengths - lap) / max(stock - lap, lap) - 1e-9), 1).astype(int)
    return np.repeat((lengths + (pieces - 1) * lap) / pieces, pieces)


class _Member:
    def __init__(self, job: Job, member: MemberDesign) -> None:
        self.job, self.name, self.model, self.body = job, member.name, member.model, job.spec.members[member.name]
        self.mesh, self.adjusted, self._most = mesh_of(job, member.name), member.adjusted, dict[str, float]()
        self.cover = self.most("max(min(cover, over=[direction, layer]), over=face)")
        self.outline = Outline(self.mesh.shape, self.mesh.plane.period, self.cover)

    def most(self, formula: str) -> float:
        if formula not in self._most:
            self._most[formula] = float(np.nanmax(self.model.values(formula)[0]))
        return self._most[formula]

    def _figure(self, zone: Map) -> Any:
        if (figure := shape(zone, self.mesh)) is None:
            remedy = "State it with `along` and `across`, or remove `detailing`."
            raise InputError("the bars of this zone cannot be laid out in the member's coordinates", remedy, zone.place)
        return figure

    def _stated(self, key: str, number: int, part: int) -> Keys:
        if not isinstance(listed := self.body["bars"][key], list) or "zone" not in listed[number]:
            return ()
        return key, number, "zone", *[part] * isinstance(listed[number]["zone"], list)

    def _straight(self, face: str, number: int, mark: str, figure: Any) -> Group:
        layer = layers_of(self.body, face)[number - 1]
        bars = Bars(size_of(layer, "diameter"), size_of(layer, "spacing"))
        names, angle = ("bar_reach", "bar_lap", "bar_bend", "cover"), quantity(layer, "angle", "deg")
        reach, lap, bend, cover = (self.most(label(name, face, number)) for name in names)
        runs = self.outline.runs(figure, angle, bars.spacing, reach)
        bend *= bool(mark and runs.cut.any())
        stock, lengths = self.most("stock_length"), runs.lengths + lap * runs.closed + bend * runs.cut.sum(axis=1)
        if stock < 2 * lap:
            raise InputError("the stock length is less than two laps", "Increase `stock_length`.", self.body.place)
        each, direction = _lapped(lengths, stock, lap), self.model.settings.layers[face][number - 1]
        laps = len(each) - int((~runs.closed).sum())  # a ring has one more
        extent = self.outline.extent(figure, angle, reach) if mark else self.mesh.shape
        return Group(self.name, face, direction, mark, bars, each, runs, figure, laps, lap, bend, cover, extent)

    def _u_bars(self, meshes: Sequence[tuple[Group, int]]) -> Group:
        """One serves both faces, and is like the heavier. Where its legs would not fit, two are one closed link."""
        group = max((group for group, _ in meshes), key=lambda group: group.bars.area)
        runs = group.runs
        assert runs
        leg = max(
            self.most(f"{label('u_bar_leg', own.face, number)}(layer_diameter={size}[m])")
            for own, number in meshes
            # A leg that takes less than its own strength bonds like a thinner bar.
            for size in (own.bars.diameter, round(group.bars.diameter * own.bars.area / group.bars.area, 6))
        )
        back, short = self.most("bend_room"), runs.room < leg
        lengths = np.r_[np.full(int(runs.cut[~short].sum()), 2 * leg + back), 2 * (runs.room[short] + back) + leg]
        return Group(self.name, EDGE, group.direction, "", group.bars, lengths, runs, lap=leg)

    def _along_edges(self, bent: Group, angles: Sequence[float]) -> Group:
        """Where no mesh runs along an edge, a bar lies in each corner of the U-bars, and laps round its ends."""
        figure, stock, lap = self.outline.skew_edges(angles), self.most("stock_length"), bent.lap
        lines = shapely.get_parts(figure).repeat(2)
        lengths = shapely.length(lines) + lap * np.where(shapely.is_closed(lines), 1, 2)
        each = _lapped(lengths, stock, lap)
        bars = Bars(bent.bars.diameter, round(self.most("bend_room") - bent.bars.diameter, 6))
        return Group(self.name, EDGE, None, "", bars, each, figure=figure, laps=len(each) - len(lines), lap=lap)

    def bars(self) -> Iterator[Group]:
        meshes: dict[tuple[float, int], list[tuple[Group, int]]] = {}
        for face in FACES[:1] if self.model.constant("central_mesh") else FACES:
            layers, directions = layers_of(self.body, face), self.model.settings.layers[face]
            for direction in sorted(set(directions)):
                zones, planes = 0, 0
                for number in (number for number, each in enumerate(directions, 1) if each == direction):
                    for part, zone in enumerate(parts(layer := layers[number - 1])):
                        mark = f"{face[0].upper()}{direction}.{(zones := zones + 1)}"
                        group = self._straight(face, number, mark, self._figure(zone))
                        yield replace(group, stated=self._stated(face, number - 1, part))
                    if "zone" not in layer:
                        yield (group := self._straight(face, number, "", None))
                        angle = round(quantity(layer, "angle", "deg") % np.pi, 6)
                        meshes.setdefault((angle, planes := planes + 1), []).append((group, number))
        yield from (bent := [self._u_bars(both) for both in meshes.values()])
        yield self._along_edges(max(bent, key=lambda group: group.bars.diameter), [angle for angle, _ in meshes])

    def too_thick(self, groups: Sequence[Group]) -> list[float]:
        """The diameters of bars that are to be bent at an edge, and have no room for it."""
        bent = sorted({group.bars.diameter for group in groups if group.bend or group.face == EDGE})
        return [size for size in bent if self.most(f"bend_depth(bend_size={size}[m]) - bend_room") > 0]

    def _leg(self, size: float) -> float:
        thickest = np.array([np.argmax(self.model.data.per_point.get("h", 0))])
        return float(rule_values(self.model, ["link_leg"], thickest, link_size=np.array([size]))[0, 0])

    def links(self) -> Iterator[Group]:
        entries = self.body["bars"].get(LINKS, [])
        zoned = [
            (n, part, zone) for n, entry in enumerate(entries) for part, zone in enumerate([*parts(entry)] or [None])
        ]
        for number, (index, part, zone) in enumerate(zoned, 1):
            entry = entries[index]
            bars = Bars(size_of(entry, "diameter"), size_of(entry, "spacing"))
            figure = self.mesh.shape & self._figure(zone) if zone else self.mesh.shape
            legs = np.full(int(np.ceil(figure.area / bars.spacing**2 - 1e-6)), self._leg(bars.diameter))
            yield Group(
                self.name, LINKS, None, f"L{number}", bars, legs, figure=figure, stated=self._stated(LINKS, index, part)
            )
        for support, loaded, room in self._loaded():
            if "legs" in (links := support.body.get("links", {})):
                bars, first = Bars(size_of(links, "diameter"), size_of(links, "spacing")), size_of(links, "first")
                legs = np.full(links["legs"] * links["perimeters"], self._leg(bars.diameter))
                rings = shapely.buffer(loaded, first + bars.spacing * np.arange(links["perimeters"]), quad_segs=6)
                figure = shapely.union_all(shapely.boundary(rings)) & room if support.at else None
                yield Group(self.name, LINKS, None, support.name, bars, legs, figure=figure, support=support)

    def _loaded(self) -> Iterator[tuple[Support, Any, Any]]:
        """All that may have punching links, with its area and the part of the member that its perimeters lie in."""
        layout, whole = settled(self.adjusted) if self.adjusted else Layout(None, []), self.mesh.shape
        checked = {each.name for each in layout.columns}
        yield from ((each.support, each.area.shape, whole) for each in layout.columns)
        yield from ((each.support, each.area.shape, whole & sector) for each, sector in layout.walls.items())
        yield from ((s, area_of(s).shape, whole) for s in supports_of(self.job).of(self.name) if s.name not in checked)


def _row(group: Group, density: float) -> tuple[Any, ...]:
    lengths, length = group.lengths, round(float(group.lengths.mean()), 3)
    sizes = (round(each * 1000, 3) for each in group.bars)
    mass = round(len(lengths) * length * group.bars.section * density, 2)
    bend = round(group.bend * 1000, 3) or None
    extremes = round(float(lengths.min()), 3), round(float(lengths.max()), 3)
    lap = round(group.lap * 1000, 3) if group.laps or group.face == EDGE else None
    return (
        group.member,
        group.face,
        group.direction,
        group.zone or None,
        *sizes,
        len(lengths),
        length,
        mass,
        *extremes,
        group.laps,
        lap,
        bend,
    )


def listing(job: Job, members: Sequence[MemberDesign]) -> Schedule:
    """`members` are those that are detailed."""
    groups, rows, left_out, unbent = [], [], {}, {}
    for member in members:
        if reason := why_not(job, member.name):
            left_out[f"Anchorage, laps, and the bars at free edges and columns ({member.name})"] = (
                f"it has no schedule, as {reason}; detail these separately."
            )
            continue
        laid = _Member(job, member)
        groups += (own := [group for group in (*laid.bars(), *laid.links()) if len(group.lengths)])
        if sizes := laid.too_thick(own):
            unbent[member.name] = ", ".join(f"Ø{size * 1000:g}" for size in sizes)
            left_out[f"The anchorage of {unbent[member.name]} at edges ({member.name})"] = (
                "there is no room to bend them through the thickness; bend them in the member's plane, or use heads."
            )
        rows += [_row(group, float(member.model.constant("steel_density"))) for group in own]
    frame = pl.DataFrame(rows, _SCHEMA, orient="row")
    return Schedule("bars", frame, not_checked=left_out, groups=groups, unbent=unbent)
