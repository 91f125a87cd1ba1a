"""The diameters that `propose` may give a point, and the least steel that each choice of them can come to."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from platecheck.base.arrays import Floats, Indices, Mask
from platecheck.design.peaks.adjusted import rule_values
from platecheck.evaluation.model import Model
from platecheck.evaluation.results import LIMIT
from platecheck.language.instance import label

NONE = 1.0  # m²/m that stands for the steel of a direction which no listed spacing serves
ORDER, TIE = (1e-12, 1.001e-12), 1e-14  # m²/m: for each place in the faces' lists, and of rounding
_WITH = "(layer_diameter=everywhere(phi_chosen))"
_NIL = 1e-8  # m²/m
_NEARLY, _LENIENT = 1.1, 2  # bars that fall short by this are tried, while a point has so few trials at a time
_FAR = 1.5  # the power of the far bars' depth by which a face's steel may fall, at the most


class Face:
    """The options of one face: a diameter for each direction that is to be proposed."""

    def __init__(self, model: Model, face: str) -> None:
        layers, lists = model.settings.layers[face], model.book.indices
        sizes, self.spacings = (np.array(model.supply.index_values(lists[n])) for n in ("bar_size", "bar_spacing"))
        self.keys = [(face, n) for n in sorted(set(layers)) if model.constant(label("to_propose", face, n))]
        self.inputs = [label("phi_searched", face, layers.index(direction) + 1) for _, direction in self.keys]
        self.options: Floats = np.array(list(product(sizes, repeat=len(self.keys))))
        self.depths, self.share = self.options, 0.5 if model.constant("central_mesh") else 1.0
        names = ("as_prop", ""), ("as_req_proposed", ""), ("as_static", _WITH), ("s_max", _WITH)
        self.formulas = [[label(name, *key) + change for key in self.keys] for name, change in names]

    def given(self, picks: Indices) -> dict[str, Floats]:
        return dict(zip(self.inputs, self.options[picks].T, strict=True))

    def measure(self, model: Model, faces: list["Face"]) -> None:
        """Finds the options' depths, and drops those that fit nowhere."""
        count, thickness = len(self.options), model.data.per_point.get("h", 0)
        inputs = {k: v for face in faces for k, v in face.given(np.arange(count) * (face is self)).items()}

        def at(point: int, name: str) -> Floats:
            formulas = [label(name, *key) + _WITH for key in self.keys]
            return rule_values(model, formulas, np.full(count, point), **inputs).T

        fits = np.asarray(at(int(np.argmax(thickness)), "bars_fit").all(axis=1))
        fits[0] |= not fits.any()
        self.options, self.depths = self.options[fits], np.fmax(at(int(np.argmin(thickness)), "d"), 1e-3)[fits]

    def steel(self, picks: Indices, needs: Floats, widest: Floats, lost: Mask) -> Floats:
        """What these options give at the widest listed spacings that meet the needs, which are by direction.

        Where the point is `lost`, as nothing has served it yet, bars that fall a little short are still worth a trial.
        """
        sections = self.share * np.pi * self.options[picks] ** 2 / 4
        allowed = np.fmin(sections / np.maximum(needs, _NIL), widest) * LIMIT
        listed = np.searchsorted(self.spacings, allowed, side="right") - 1
        listed[(listed < 0) & (allowed * _NEARLY >= self.spacings[0]) & lost] = 0
        return np.asarray((np.where(listed < 0, NONE, sections / self.spacings[listed]) * (needs > _NIL)).sum(axis=-1))


@dataclass(frozen=True)
class Found:
    """By trials: the options (faces, trials), and values of (trials,) or (trials, directions of all faces)."""

    picks: Indices
    steel: Floats
    need: Floats
    static: Floats
    widest: Floats
    factors: Floats

    def of(self, rows: Indices) -> "Found":
        values = self.steel, self.need, self.static, self.widest, self.factors
        return Found(self.picks[:, rows], *(each[rows] for each in values))


def _parts(faces: Sequence[Face]) -> Iterator[tuple[int, Face, slice]]:
    for number, face in enumerate(faces):
        start = sum(len(each.keys) for each in faces[:number])
        yield number, face, slice(start, start + len(face.keys))


def _least(need: Floats, static: Floats, share: Floats) -> Floats:
    """For thicker bars, which have this share of the depth. What could not be designed then cannot be either."""
    return np.where(np.isnan(need), NONE, np.fmax(static, need * share))


def first_bounds(faces: Sequence[Face], first: Found) -> Iterator[Floats]:
    """For each face, of (points, options), from the trial of the thinnest bars."""
    lost = (first.steel >= NONE)[:, None, None]
    for number, face, own in _parts(faces):
        options = np.arange(len(face.options))
        needs = _least(first.need[:, None, own], first.static[:, None, own], face.depths / face.depths[0])
        yield face.steel(options, needs, first.widest[:, None, own], lost) + ORDER[number] * options


class Candidates:
    """The untried options of all faces together that may yet be a point's lightest, in the order of the points."""

    def __init__(
        self, faces: Sequence[Face], rows: Indices, bounds: Sequence[Floats], least: Floats, first: Found
    ) -> None:
        self.faces, self.rows, self.picks = faces, rows, np.empty((0, len(rows)), dtype=np.intp)
        total = np.zeros(len(rows))
        for number, own in enumerate(bounds):
            rest = sum((later.min(axis=1) for later in bounds[number + 1 :]), np.zeros(len(least)))
            kept, picks = np.nonzero(total[:, None] + own[self.rows] < (least - TIE - rest)[self.rows, None])
            self.rows, self.picks = self.rows[kept], np.vstack([self.picks[:, kept], picks])
            total = total[kept] + own[self.rows, picks]
        self.widest = first.widest[self.rows]
        self.needs = np.zeros(self.widest.shape)
        self.learn(rows, first.of(rows))

    def _keep(self, kept: Indices) -> None:
        self.rows, self.picks = self.rows[kept], self.picks[:, kept]
        self.needs, self.widest = self.needs[kept], self.widest[kept]

    def learn(self, rows: Indices, found: Found) -> None:
        """From trials at these points, which are in order. A point may have several."""
        for turn in range(int((turns := _turns(rows)).max()) + 1):
            own = np.flatnonzero(turns == turn)
            trials = own[np.minimum(np.searchsorted(rows[own], self.rows), len(own) - 1)]
            concerned = np.flatnonzero(rows[trials] == self.rows)
            done = self._learn(concerned, found.of(trials[concerned]))
            self._keep(np.delete(np.arange(len(self.rows)), done))

    def _learn(self, concerned: Indices, found: Found) -> Indices:
        """From one trial for each of these candidates. Returns those that were the trial."""
        picks = self.picks[:, concerned]
        shares = [face.depths[picks[n]] / face.depths[found.picks[n]] for n, face in enumerate(self.faces)]
        for n, face, own in _parts(self.faces):
            far = np.max([np.ones(len(concerned)), *(s.max(axis=1) for s in shares if s is not shares[n])], axis=0)
            thicker = ((face.options[picks[n]] >= face.options[found.picks[n]]) & (shares[n] <= LIMIT)).all(axis=1)
            needs = _least(found.need[:, own], found.static[:, own], shares[n]) / far[:, None] ** _FAR
            needs[np.isnan(found.need[:, own]) & (far[:, None] > LIMIT)] = 0.0
            self.needs[concerned, own] = np.maximum(self.needs[concerned, own], needs * thicker[:, None])
        self.widest[concerned] = np.fmax(self.widest[concerned], found.widest)
        return np.asarray(concerned[(picks == found.picks).all(axis=0)])

    def most_hopeful(self, least: Floats, most: int) -> tuple[Indices, Indices]:
        """The points and options to try next: so many for each point. Those that cannot be the lightest go."""
        bounds, lost = order(self.picks), (least[self.rows, None] >= NONE) & (most <= _LENIENT)
        for n, face, own in _parts(self.faces):
            bounds += face.steel(self.picks[n], self.needs[:, own], self.widest[:, own], lost)
        ranked = np.lexsort((bounds, self.rows))
        self._keep(ranked[(bounds < least[self.rows] - TIE)[ranked]])
        first = _turns(self.rows) < most
        return self.rows[first], self.picks[:, first]


def order(picks: Indices) -> Floats:
    """A trace of steel for the options' places in their lists, so that the first of equals wins."""
    return np.asarray(sum(ORDER[face] * own for face, own in enumerate(picks)))


def _turns(rows: Indices) -> Indices:
    """Of each entry among those of its point."""
    return np.arange(len(rows)) - np.searchsorted(rows, rows)
