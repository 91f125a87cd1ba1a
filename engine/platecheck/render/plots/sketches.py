"""The cross-section with its bars, and the axes and signs."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

import numpy as np

from platecheck.design.parts import MemberDesign
from platecheck.evaluation.point import PointValues
from platecheck.language.functions import FACES
from platecheck.render.pages.document import Figure
from platecheck.render.plots.canvas import COLOURS, PAGE, View, canvas, corners, grey

_NOMINAL_SPACING = 200  # mm, for drawing bars that have none


@dataclass(frozen=True)
class Layer:
    face: str
    direction: int
    angle: float  # degrees
    diameter: float  # this and the rest in mm
    cover: float
    spacing: float | None
    in_zone: bool

    @property
    def description(self) -> str:
        spacing = f" at {self.spacing:.4g}" if self.spacing else ""
        zone = ", in a zone" if self.in_zone else ""
        return f"{self.direction}: Ø{self.diameter:.4g}{spacing}, {self.angle:.4g}°, cover {self.cover:.4g}{zone}"


@dataclass(frozen=True)
class Section:
    name: str
    thickness: float  # mm, at the first point
    thickness_text: str
    layers: list[Layer]


def section_of(member: MemberDesign) -> Section:
    model, value = member.model, PointValues(member.model, 0)

    def millimetres(formula: str) -> float:
        node = model.bind(formula).node
        return 1000 * float(value(node)) if node.constant or len(member.rows) else math.nan

    layers = [
        Layer(
            face,
            direction,
            math.degrees(float(model.constant(f"layer_angle{at}"))),
            millimetres(f"layer_diameter{at}"),
            millimetres(f"cover{at}"),
            millimetres(f"layer_spacing{at}") if model.has(f"layer_spacing{at}") else None,
            model.has(f"in_zone{at}"),
        )
        for face in FACES
        for number, direction in enumerate(model.settings.layers[face], 1)
        for at in [f"[{face}, {number}]"]
    ]
    each = 1000 * np.unique(model.data.per_point["h"]) if "h" in model.data.per_point else [millimetres("h")]
    ends = dict.fromkeys(f"{end:.5g}" for end in (*each[:1], *each[-1:]))
    return Section(member.name, millimetres("h"), f"{' to '.join(ends)} mm thick", layers)


def _shown(layers: list[Layer]) -> Iterator[tuple[Layer, str]]:
    """One face's layers with their labels. Of a direction's zones, the thickest bar stands for all."""
    yield from ((layer, layer.description) for layer in layers if not layer.in_zone)
    for direction in dict.fromkeys(layer.direction for layer in layers if layer.in_zone):
        zones = [layer for layer in layers if layer.in_zone and layer.direction == direction]
        thickest = max(zones, key=lambda layer: layer.diameter)
        several = f"{direction}: up to Ø{thickest.diameter:.4g}, in {len(zones)} kinds of zone"
        yield thickest, several if zones[1:] else thickest.description


def cross_section(section: Section) -> Figure:
    h, first, page = section.thickness, section.layers[0].angle, canvas(1.35)
    length = max(2.6 * h, 620)
    view = page.view((0.4, 0.05, 3.6, 1.25), (0, length), (0, h), to_scale=True)
    view.lines([corners(0, 0, length, h)], "none", fill=grey(0.9))
    view.lines([[(0, level), (length, level)] for level in (0, h)], width=0.9)
    for face, inwards in zip(FACES, (1, -1), strict=True):
        own = _shown([layer for layer in section.layers if layer.face == face])
        for number, (layer, text) in enumerate(sorted(own, key=lambda each: each[0].cover + each[0].diameter / 2)):
            level, size = (inwards < 0) * h + inwards * (layer.cover + layer.diameter / 2), layer.diameter
            fill = "white" if layer.in_zone else "black"
            if (crossing := abs(math.sin(math.radians(layer.angle - first)))) < 1e-6:
                view.lines([corners(0, level - size / 2, length, size)], width=0.4, fill=fill)
            else:
                pitch = (layer.spacing or _NOMINAL_SPACING) / crossing
                for x in np.arange(min(pitch, length) / (4 if layer.in_zone else 2), length, pitch)[:200]:
                    view.ring((x, level), size * view.scale[0], "black", 0.4, fill)
            place = 4.25, 0.675 - inwards * (0.57 - 0.135 * number)
            page.lines([[page.at((length, level), view), place]], width=0.4)
            page.text(place, f"{face} {text}", level="middle", shift=(2, 0))
    for end in (0, h):
        view.arrow((-0.03 * length, h / 2), (-0.03 * length, end))
    view.text((-0.03 * length, h / 2), f"{h:.5g}", "middle", shift=(-3, 0), angle=90)
    caption = f"Section of {section.name} along the first bottom bars, to scale, in mm."
    if not all(layer.spacing for layer in section.layers):
        caption += " Bars without a given spacing are drawn at a nominal one."
    return page.block(caption + (" The thickness is the first point's." * (" to " in section.thickness_text)))


def _seen(x: float, y: float, z: float) -> tuple[float, float]:
    """An oblique view, from above and the front."""
    return x + 0.45 * y, 0.4 * y + z


def _axis(view: View, name: str, start: tuple[float, float], end: tuple[float, float]) -> None:
    view.arrow(start, end)
    view.text(end, name, level="middle", shift=(2, 0), font_style="italic")


def _slab(view: View) -> None:
    top = [(0, 0, 0.45), (2, 0, 0.45), (2, 2, 0.45), (0, 2, 0.45)]
    front, side = [(0, 0, 0), (2, 0, 0), *top[1::-1]], [(2, 0, 0), (2, 2, 0), *top[2:0:-1]]
    for face, shade in ((top, 0.96), (front, 0.88), (side, 0.8)):
        view.lines([[_seen(*corner) for corner in (*face, face[0])]], fill=grey(shade))
    for name, end in (("x", (1.6, 0.5, 0.45)), ("y", (0.6, 1.7, 0.45)), ("z", (0.6, 0.5, 1.55))):
        _axis(view, name, _seen(0.6, 0.5, 0.45), _seen(*end))
    view.text(_seen(1.35, 1.45, 0.45), "top", level="middle")
    view.text((1, -0.12), "bottom (−z)", "middle", "top")


def _named(view: View, x: float, y: float, name: str) -> None:
    view.text((x, y), name[0], "end", "middle", size=8, fill=COLOURS[0], font_style="italic")
    view.text((x, y), name[1:], "start", "middle", (0, -2), 6, fill=COLOURS[0], font_style="italic")


def _membrane(view: View) -> None:
    view.lines([corners(-1, -1, 2, 2)], fill=grey(0.96))
    for s in (1, -1):
        for start, end in (((1.3, 0), (2, 0)), ((1.15, -0.6), (1.15, 0.6))):
            for turn in (1, -1):
                view.arrow(s * np.array(start[::turn]), s * np.array(end[::turn]), COLOURS[0])
    for x, y, name in ((1.9, -0.4, "nx"), (-0.45, 1.8, "ny"), (1.6, 0.95, "nxy")):
        _named(view, x, y, name)
    for name, end in (("x", (0.4, -0.5)), ("y", (-0.5, 0.4))):
        _axis(view, name, (-0.5, -0.5), end)


def _bending(view: View) -> None:
    view.lines([corners(-1, -0.5, 2, 1)], fill=grey(0.88))
    for s in (1, -1):
        view.arrow((1.08 * s, -0.35), (1.75 * s, -0.35), COLOURS[0])
        view.arrow((1.75 * s, 0.35), (1.08 * s, 0.35), COLOURS[0])
    _named(view, 1.5, 0, "mx")
    view.text((0, 0.66), "top: n/2 − m/z", "middle")
    view.text((0, -0.66), "bottom: n/2 + m/z", "middle", "top")


@cache
def signs() -> Figure:
    page, wide = canvas(1.35, 0.85 * PAGE), 0.85 * PAGE / 3
    parts = {
        "Axes and faces": (_slab, (-0.1, 3), (-0.5, 1.9)),
        "Membrane forces": (_membrane, (-2.2, 2.3), (-2.1, 2.1)),
        "Moments": (_bending, (-1.9, 1.9), (-1.45, 1.45)),
    }
    for number, (title, (draw, x, y)) in enumerate(parts.items()):
        draw(page.view((number * wide, 0, wide, 1.15), x, y, to_scale=True))
        page.text(((number + 0.5) * wide, 1.23), title, "middle", size=7.5)
    return page.block(
        "Axes and signs, after the table has been converted. Tension is positive. A positive mx pulls the "
        "x-direction bars of the bottom face, and a positive mxy gives positive in-plane shear on that face. "
        "Angles run anticlockwise from x."
    )
