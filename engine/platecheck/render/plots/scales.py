"""Colour scales. They grow darker with the value, so they read in grey and with any colour vision."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from platecheck.base.arrays import Floats, Indices
from platecheck.render.plots.canvas import COLOURS, Box, View, corners, label
from platecheck.render.plots.graphs import frame, numbered, round_steps, y_axis

LONGEST_NAME = 24
# Cynthia Brewer's YlGnBu and PuOr (colorbrewer2.org)
_RISING = "ffffd9 edf8b1 c7e9b4 7fcdbb 41b6c4 1d91c0 225ea8 253494 081d58"
_DIVERGING = "2d004b 542788 8073ac b2abd2 d8daeb f7f7f7 fee0b6 fdb863 e08214 b35806 7f3b08"
_USUAL, _SINGULAR = 0.99, 1.3  # the share of the values that a scale covers, if the peak is this much above them


@dataclass(frozen=True)
class Scale:
    """Ends that are not given come from the values. With `names`, the values are numbers into that list."""

    label: str
    low: float | None = 0.0
    high: float | None = None
    diverging: bool = False  # about zero
    names: Sequence[str] = ()
    last_is_bad: bool = False  # of the names


@dataclass(frozen=True)
class Bands:
    bounds: Floats
    colours: list[str]  # below the first bound, between each two, and above the last
    under: bool = False  # some values lie below the scale
    over: bool = False

    def of(self, values: Floats) -> Indices:
        """Numbers into the colours."""
        return np.clip(np.searchsorted(self.bounds, values, "right"), 1 - self.under, len(self.bounds) - 1 + self.over)


def usual_top(values: Floats) -> float:
    """The largest value, unless a few points stand far above the rest: those get the colour beyond the scale."""
    if not len(values := values[np.isfinite(values) & (values > 0)]):
        return 0.0
    most, usual = float(values.max()), float(np.quantile(values, _USUAL, method="lower"))
    return usual if most > _SINGULAR * usual else most


def _shades(palette: str, first: float, last: float, count: int) -> list[str]:
    known, places = np.array([[*bytes.fromhex(each)] for each in palette.split()]), np.linspace(first, last, count)
    parts = [np.interp([0, *places, 1], np.linspace(0, 1, len(known)), part) for part in known.T]
    return [f"#{bytes(colour).hex()}" for colour in np.rint(parts).T.astype(int).tolist()]


def bands_of(scale: Scale, values: Floats) -> Bands:
    if count := len(scale.names):
        shades = _shades(_RISING, 0.02, 0.9, count)
        shades[-2] = COLOURS[1] if scale.last_is_bad else shades[-2]
        return Bands(np.linspace(-0.5, count - 0.5, count + 1), shades)
    finite = values[np.isfinite(values)]
    least, most = (float(finite.min()), float(finite.max())) if len(finite) else (0.0, 1.0)
    low, high = least if scale.low is None else scale.low, scale.high
    if high is None:
        high = low + usual_top(finite - low)
    if scale.diverging:
        high = (usual_top(np.abs(finite)) if scale.high is None else scale.high) or 1.0
        low = -high
    bounds = round_steps(low, high if high - low > 1e-9 * (1 + abs(low)) else low + 1, 10)
    if scale.diverging:  # a band of its own for what is nearly zero
        bounds = np.sort([*bounds[bounds != 0], -high / 100, high / 100])
    shades = _shades(*((_DIVERGING, 0.1, 0.9) if scale.diverging else (_RISING, 0.02, 0.8)), len(bounds) - 1)
    return Bands(bounds, shades, least < bounds[0] - 1e-9, most > bounds[-1] * (1 + 1e-6) + 1e-9)


def colour_bar(page: View, box: Box, scale: Scale, bands: Bands) -> None:
    """A point at either end stands for the values beyond it."""
    (left, bottom, wide, tall), count = box, len(bands.bounds) - 1
    tip = 0.05 * tall
    bar = page.view(
        (left, bottom + tip * bands.under, wide, tall - tip * (bands.under + bands.over)), (0, 1), (0, count)
    )
    for number, colour in enumerate(bands.colours[1:-1]):
        bar.lines([corners(0, number, 1, 1)], colour, 0.2, fill=colour)
    for shown, end, way, colour in ((bands.under, 0, -1, bands.colours[0]), (bands.over, count, 1, bands.colours[-1])):
        bar.lines([[(0, end), (0.5, end + way * 0.055 * count), (1, end)]] * bool(shown), fill=colour)
    frame(bar)
    places = np.arange(count + 1.0)
    if scale.names:
        ticks = {number + 0.5: label(name, LONGEST_NAME) for number, name in enumerate(scale.names)}
    elif scale.diverging:
        outer = np.abs(places - count / 2) > 1
        ticks = dict(zip([*places[outer], count / 2], numbered(np.r_[bands.bounds[outer], 0]).values(), strict=True))
    else:
        ticks = dict(zip(places, numbered(bands.bounds).values(), strict=True))
    step = 1 if scale.names or scale.diverging or tall / count > 0.13 else 2
    y_axis(bar, dict(list(ticks.items())[::step]), scale.label, right=True)
