"""Bars as a detailer draws them: one bar for each mesh or zone, the range that it repeats over, and a label."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

from platecheck.base.arrays import Floats
from platecheck.design.bars.runs import Runs
from platecheck.design.bars.schedule import EDGE, LINKS, Group

_LETTER = 0.8  # a letter's width over the text's height
_PLACES = (0.5, 0.35, 0.65, 0.2, 0.8, 0.05, 0.95)  # that are tried for a bar within its range
_MESH_PLACES = (0.27, 0.73, 0.33, 0.67, 0.21, 0.79, 0.39, 0.61, 0.15, 0.85)


@dataclass(frozen=True)
class Note:
    text: str
    at: Floats  # the middle of its foot
    angle: float  # in degrees


@dataclass
class Sketch:
    """What stands for one group, in the member's coordinates."""

    group: Group
    heavy: list[Floats] = field(default_factory=list)  # bars
    light: list[Floats] = field(default_factory=list)  # ranges and perimeters
    dotted: list[Floats] = field(default_factory=list)  # the zone in which the bars count
    dots: list[Floats] = field(default_factory=list)  # where a bar meets its range
    notes: list[Note] = field(default_factory=list)


def size_text(group: Group) -> str:
    return f"Ø{group.bars.diameter * 1000:g}/{group.bars.spacing * 1000:g}"


def lines_of(figure: Any) -> list[Floats]:
    """Of the boundary of an area, or of lines."""
    figures = (part.boundary if part.area else part for part in shapely.get_parts(figure) if part.length)
    return [shapely.get_coordinates(line) for each in figures for line in shapely.get_parts(each)]


def _label(group: Group, brief: bool) -> str:
    assert group.runs
    mark = group.zone or f"{group.face[0].upper()}{group.direction}"
    if brief:
        return size_text(group) if group.zone else f"{size_text(group)} mesh"
    laps = f", laps {group.lap * 1000:.0f}" if group.laps else ""
    if not group.zone:
        return f"{mark}: mesh {size_text(group)}{laps}"
    lengths = group.runs.lengths + group.bend * group.runs.cut.sum(axis=1)
    shortest, longest = np.round(lengths.min(), 2), np.round(lengths.max(), 2)
    length = f"{1000 * shortest:.0f}" + f"–{1000 * longest:.0f}" * bool(longest > shortest)
    bent = f", bent {group.bend * 1000:.0f}" if group.bend else ""
    return f"{mark}: {len(lengths)} {size_text(group)} L={length}{laps}{bent}"


class Draughtsman:
    """Keeps the labels of one drawing apart. `height` is the text's, in m."""

    def __init__(self, outline: Any, height: float, brief: bool = False) -> None:
        self.outline, self.height, self.brief = outline, height, brief
        self.frame = outline.envelope.buffer(height / 2 if brief else 6 * height, join_style="mitre")
        self._within, self._texts = outline.buffer(-1e-3, join_style="mitre"), list[Any]()
        self._bars: list[Any] = [shapely.LineString(line) for line in lines_of(outline)]

    def _box(self, note: Note) -> Any:
        turn, half = np.exp(1j * np.radians(note.angle)), (len(note.text) * _LETTER + 0.5) / 2
        corners = self.height * np.array([-half - 0.15j, half - 0.15j, half + 1.25j, -half + 1.25j]) * turn
        return shapely.Polygon(note.at + np.c_[corners.real, corners.imag])

    def _clash(self, note: Note, bar: Any = None) -> float:
        box = self._box(note)
        near = [text for text, hit in zip(self._texts, shapely.intersects(box, self._texts), strict=True) if hit]
        covered = sum((box & text).area for text in near) + (box - self.frame).area
        crossed = shapely.intersects(box, self._bars).sum() + (shapely.intersects(bar, self._texts).sum() if bar else 0)
        doubled = shapely.intersection(bar.buffer(1.3 * self.height, cap_style="flat"), self._bars) if bar else []
        return float(covered / self.height**2 + 0.3 * crossed + 2 * (shapely.length(doubled) > 4 * self.height).sum())

    def _tick(self, runs: Runs, along: float, across: float) -> Floats:
        side = 0.35 * self.height * np.array([-1, 1])
        return runs.place(along + side, across + side)

    def _beside(self, runs: Runs, along: Any, across: float, aside: Floats) -> Floats:
        """A bend laid flat, on the side of its bar that keeps it within the member."""
        sides = (runs.place(along, across + way * aside) for way in (-1, 1))
        return min(sides, key=lambda points: round((shapely.LineString(points) - self.outline).length, 6))

    def _options(self, group: Group, runs: Runs) -> Iterator[tuple[int, Note]]:
        """A typical bar at several places in the range, and its label at several places along it."""
        text, angle = _label(group, self.brief), float(np.degrees(np.arctan2(*runs.axes[0, ::-1])))
        upright = (angle + 89.9) % 180 - 89.9  # text reads from below or from the right
        up = 1.0 if abs(upright - angle) < 1 else -1.0
        typical = np.flatnonzero(runs.lengths >= np.median(runs.lengths) - 1e-6)
        places, half = _PLACES if group.zone else _MESH_PLACES, (len(text) * _LETTER + 1) * self.height / 2
        for line in dict.fromkeys(typical[[round(share * (len(typical) - 1)) for share in places]].tolist()):
            start, end = runs.ends[line]
            middle = (start + end) / 2
            stations = [middle + half, middle - half, middle] if end - start > 3 * half else [middle, end, start]
            stations = (
                [*stations, end + half, start - half] if group.zone else start + (end - start) * np.array(places[:4])
            )
            for station in stations:
                yield line, Note(text, runs.place(station, runs.across[line] + up * 0.35 * self.height), upright)

    def _straight(self, group: Group, runs: Runs) -> tuple[Sketch, int]:
        best: tuple[float, int, Note] | None = None
        for number, (line, note) in enumerate(self._options(group, runs)):
            clash = self._clash(note, shapely.LineString(runs.place(runs.ends[line], runs.across[line]))) + number / 200
            if best is None or clash < best[0]:
                best = clash, line, note
            if clash < 0.3:
                break
        assert best
        _, line, note = best
        (start, end), across, written = runs.ends[line], runs.across[line], float(note.at @ runs.axes[0])
        # The range crosses the bar beside the label, and as many of the other bars as it can.
        clear = (len(note.text) * _LETTER + 1) * self.height / 2
        own = shapely.get_coordinates(group.figure) @ runs.axes[0] if group.zone else runs.ends[line]
        first, last = np.clip([own.min(), own.max()], start, end)
        stations = first + (last - first) * np.array(_PLACES if group.zone else _MESH_PLACES)
        reached = (runs.ends[:, :1] <= stations) & (stations <= runs.ends[:, 1:])
        station = stations[np.argmax(reached.sum(axis=0) + 0.5 * (np.abs(stations - written) >= clear - 1e-9))]
        bar, extent = runs.place(runs.ends[line], across), np.array([runs.across.min(), runs.across.max()])
        sketch = Sketch(group, [bar], [runs.place(station, extent)], notes=[note])
        sketch.light += [self._tick(runs, station, each) for each in extent]
        for each, cut in zip((start, end), runs.cut[line], strict=True) if not runs.closed[line] else ():
            hook = self._beside(runs, each, across, np.array([0, min(group.bend, 1.5 * self.height)]))
            sketch.heavy.append(hook if cut and group.bend else self._tick(runs, each, across))
        if group.zone:  # its edge does not hide the member's
            sketch.dotted = lines_of(shapely.MultiLineString(lines_of(group.figure)) & self._within)
        sketch.dots = [runs.place(station, across)]
        self._texts.append(self._box(note))
        self._bars += [shapely.LineString(bar), shapely.LineString(sketch.light[0])]
        return sketch, line

    def _u_bars(self, group: Group, runs: Runs, line: int) -> Sketch:
        """Laid flat beside the bar that is drawn, at each of its ends that meets an edge."""
        sketch, aside = Sketch(group), self.height * np.array([0.4, 0.4, 0.9, 0.9])
        for end, inwards, cut in zip(runs.ends[line], (1, -1), runs.cut[line], strict=True):
            if cut:
                along = end + inwards * min(group.lap, runs.room[line]) * np.array([1, 0, 0, 1])
                sketch.heavy.append(self._beside(runs, along, runs.across[line], aside))
        return sketch

    def _links(self, group: Group) -> Sketch:
        if not (figure := group.figure):
            return Sketch(group)
        stated = group.support.body["links"] if group.support else None
        what = f"{stated['perimeters']}×{stated['legs']}" if stated else "links"
        sketch, text = Sketch(group, light=lines_of(figure)), f"{group.zone}: {what} {size_text(group)}"
        left, bottom, right, top = figure.bounds
        middle, half = (left + right) / 2, (len(text) * _LETTER + 1) * self.height / 2
        heights = top + 0.4 * self.height, bottom - 1.5 * self.height, (top + bottom) / 2
        places = [np.array([x, y]) for y in heights for x in (middle, left + half, right - half)]
        sketch.notes = [min((Note(text, place, 0.0) for place in places), key=self._clash)]
        self._texts.append(self._box(sketch.notes[0]))
        return sketch

    def sketches(self, groups: Sequence[Group]) -> list[Sketch]:
        """Small zones come first, as they have the fewest places for a label."""
        straight = [group for group in groups if group.face not in (EDGE, LINKS)]
        found, drawn = [], {}
        for group in sorted(straight, key=lambda group: group.figure.area if group.zone else np.inf):
            assert group.runs
            sketch, drawn[id(group.runs)] = self._straight(group, group.runs)
            found.append(sketch)
        found += [self._u_bars(g, g.runs, drawn[id(g.runs)]) for g in groups if g.face == EDGE and g.runs]
        found += [Sketch(g, lines_of(g.figure)) for g in groups if g.face == EDGE and not g.runs]
        return found + [self._links(group) for group in groups if group.face == LINKS]
