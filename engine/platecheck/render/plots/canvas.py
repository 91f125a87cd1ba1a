"""What all figures are drawn on: SVG, with users' text as text and the same bytes each time.

It is written directly, as matplotlib took a quarter of a small job's whole time.
"""

from base64 import b64encode
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from io import BytesIO
from typing import Any, Literal
from xml.etree.ElementTree import Element, SubElement, tostring

import numpy as np

from platecheck.base.arrays import Array, Floats
from platecheck.render.pages.content import clean
from platecheck.render.pages.document import Figure

PAGE, INCH = 6.9, 72  # the width of the text in inches, and the points to one
# Okabe and Ito's colours, which the colour-blind tell apart; the dashes do the same in grey.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
DASHES = SOLID, DASHED, CHAIN, DOTTED = (), (3.7, 1.6), (6.4, 1.6, 1, 1.6), (1, 1.65)  # in widths of the line
LETTER = 0.6  # about a letter's width over its size
_DROPS = {"baseline": 0.0, "middle": 0.36, "top": 0.76}  # of the size
_HATCHES = ("M0 0l4 4", "M2 1.6v.8", "M4 0l-4 4", "M0 0l4 4M4 0l-4 4")
Box = tuple[float, float, float, float]  # left, bottom, width and height
Places = Any  # a pair of coordinates, or pairs
Range = Sequence[float] | Floats


def label(text: str, longest: int = 40) -> str:
    """A user's name, fit for a figure."""
    text = clean(text)
    return text if len(text) <= longest else f"{text[: longest - 1]}…"


def grey(lightness: float) -> str:
    return "#" + f"{round(255 * lightness):02x}" * 3


def corners(left: float, bottom: float, wide: float, tall: float) -> Floats:
    return np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]) * (wide, tall) + (left, bottom)


def _add(parent: Element, tag: str, **values: Any) -> Element:
    written = {key: f"{value:.2f}" if isinstance(value, float) else str(value) for key, value in values.items()}
    return SubElement(parent, tag, {key.replace("_", "-"): text for key, text in written.items() if text})


def _path(points: Floats) -> str:
    """A point without a number breaks the line."""
    words, known = [], False
    for x, y in points.tolist():
        goes_on, known = known, x + y - (x + y) == 0
        words.append(f"{'L' if goes_on else 'M'}{x:.2f} {y:.2f}" if known else "")
    return "".join(words) + "z" * (len(points) > 3 and bool((points[0] == points[-1]).all()))


@dataclass(frozen=True)
class View:
    """A part of a figure with coordinates of its own. Sizes of lines, marks and text are in points."""

    svg: Element
    box: Box  # in points from the figure's upper left corner, so its height is negative
    x: Range
    y: Range
    clip: str = ""

    @property
    def scale(self) -> Floats:
        """Points to the unit."""
        return np.array([self.box[2] / (self.x[1] - self.x[0]), self.box[3] / (self.y[1] - self.y[0])])

    def _on(self, xy: Places) -> Floats:
        return (np.asarray(xy, dtype=float) - (self.x[0], self.y[0])) * self.scale + self.box[:2]

    def view(self, box: Box, x: Range, y: Range, to_scale: bool = False, clipped: bool = False) -> "View":
        """`to_scale` shrinks the box about its middle, until a unit is as long in x as in y."""
        start, size, spans = self._on(box[:2]), self.scale * box[2:], np.abs([x[1] - x[0], y[1] - y[0]])
        kept = np.sign(size) * spans * np.abs(size / spans).min() if to_scale else size
        (left, bottom), (wide, tall), name = start + (size - kept) / 2, kept, f"c{len(self.svg)}"
        if clipped:
            _add(_add(self.svg, "clipPath", id=name), "rect", x=left, y=bottom + tall, width=wide, height=-tall)
        return View(self.svg, (left, bottom, wide, tall), x, y, f"url(#{name})" * clipped)

    @property
    def paper(self) -> "View":
        """The same part, in points from its lower left corner, and not clipped."""
        return View(self.svg, self.box, (0, self.box[2]), (0, -self.box[3]))

    def at(self, xy: Places, other: "View") -> Floats:
        """A place of the other view, in the coordinates of this one."""
        return (other._on(xy) - self.box[:2]) / self.scale + (self.x[0], self.y[0])

    def lines(
        self, lines: Iterable[Places], colour: str = "black", width: float = 0.5, dashes: Range = SOLID, **look: Any
    ) -> None:
        """`look` may have SVG's own attributes, such as `fill`."""
        if path := "".join(_path(self._on(line)) for line in lines):
            look = {"fill": "none", "stroke_dasharray": " ".join(f"{width * each:.2f}" for each in dashes)} | look
            _add(self.svg, "path", d=path, stroke=colour, stroke_width=width, clip_path=self.clip, **look)

    def dots(self, places: Places, colour: str, size: float) -> None:
        if path := "".join(f"M{x:.2f} {y:.2f}h.01" for x, y in self._on(places).reshape(-1, 2).tolist()):
            _add(self.svg, "path", d=path, stroke=colour, stroke_width=size, stroke_linecap="round")

    def crosses(self, places: Places, size: float) -> None:
        middles = self.paper.at(places, self).reshape(-1, 1, 2)
        self.paper.lines(
            [*middles + np.outer([-0.5, 0.5], (size, size)), *middles + np.outer([-0.5, 0.5], (size, -size))]
        )

    def ring(self, place: Places, size: float, colour: str, width: float, fill: str = "none") -> None:
        x, y = self._on(place)
        _add(self.svg, "circle", cx=x, cy=y, r=size / 2, stroke=colour, stroke_width=width, fill=fill)

    def arrow(self, start: Places, end: Places, colour: str = "black") -> None:
        paper = self.paper
        tail, tip = (complex(*paper.at(each, self)) for each in (start, end))
        head = tip - (tip - tail) / abs(tip - tail) * np.array([0, 3 + 1.2j, 3 - 1.2j, 0])
        lines = [[(each.real, each.imag) for each in line] for line in ((tail, tip), head)]
        paper.lines(lines, colour, 0.7, fill=colour)

    def text(
        self,
        place: Places,
        text: str,
        anchor: Literal["start", "middle", "end"] = "start",
        level: Literal["baseline", "middle", "top"] = "baseline",
        shift: tuple[float, float] = (0, 0),
        size: float = 7,
        angle: float = 0,
        **look: Any,
    ) -> None:
        x, y = self._on(place) + np.multiply(shift, (1, -1))
        turn = f"rotate({-angle:.1f} {x:.2f} {y:.2f})" if angle else ""
        look |= {"text_anchor": anchor, "font_size": size, "transform": turn}
        _add(self.svg, "text", x=x, y=y + _DROPS[level] * size, **look).text = text

    def image(self, pixels: Array, colours: Sequence[str], extent: Range) -> None:
        """`pixels` are numbers into the colours, from the bottom row up; `extent` is left, right, bottom and top."""
        from PIL import Image

        picture, stream = Image.fromarray(pixels[::-1].astype(np.uint8)), BytesIO()
        picture.putpalette(bytes.fromhex("".join(colours).replace("#", "")))
        picture.save(stream, "png")
        (left, bottom), (right, top) = self._on([extent[::2], extent[1::2]])
        look = {"preserveAspectRatio": "none", "image_rendering": "optimizeSpeed", "style": "image-rendering:pixelated"}
        source = f"data:image/png;base64,{b64encode(stream.getvalue()).decode()}"
        _add(self.svg, "image", x=left, y=top, width=right - left, height=bottom - top, href=source, **look)

    def hatched(self, colour: str, number: int) -> str:
        """A fill that differs from those of other numbers in grey too."""
        if not (kind := number % (len(_HATCHES) + 1)):
            return colour
        pattern = _add(self.svg, "pattern", id=f"p{len(self.svg)}", width=4, height=4, patternUnits="userSpaceOnUse")
        _add(pattern, "rect", width=4, height=4, fill=colour)
        _add(pattern, "path", d=_HATCHES[kind - 1], stroke="white", stroke_width=0.6, stroke_linecap="square")
        return f"url(#{pattern.get('id')})"

    def block(self, caption: str) -> Figure:
        """The whole figure."""
        share = float(self.svg.attrib["width"].removesuffix("pt")) / INCH / PAGE
        return Figure(tostring(self.svg, "utf-8"), caption, min(round(share, 3), 1.0))


def canvas(height: float, width: float = PAGE) -> View:
    """A new figure, whose coordinates are inches."""
    wide, tall = round(INCH * width, 2), round(INCH * height, 2)
    size = {"width": f"{wide}pt", "height": f"{tall}pt", "viewBox": f"0 0 {wide} {tall}"}
    look = {"font-family": "'DejaVu Sans', Arial, sans-serif", "stroke-linejoin": "round"}
    svg = Element("svg", {"xmlns": "http://www.w3.org/2000/svg"} | size | look)
    _add(svg, "rect", width=wide, height=tall, fill="white")
    return View(svg, (0, tall, wide, -tall), (0, width), (0, height))
