"""Each method's steel under one set of assumptions: those of a method that is marked `neutral`."""

from dataclasses import dataclass, replace

import numpy as np

from platecheck.base.arrays import Floats, Mask
from platecheck.comparison.steel import STAGES, STATIC, UNIT, Sample, Steel, steel_columns
from platecheck.design.parts import MemberDesign
from platecheck.evaluation.results import MOST
from platecheck.language.context import Replacement
from platecheck.language.instance import Bound, label
from platecheck.language.library import Library, Method
from platecheck.language.tree import Literal

# The rule that takes the steel, and the factor.
_BY_FACES = "as_resisting", "max(max(unity_factor, over=face), over=uls)"
_BY_SECTION = "as_used", "section_use / diagram_allowance"
ROUNDING = 1.005  # a unity factor up to this prints as 1.00
TRACE = 1.0  # in UNIT. Where a layer has next to no steel, the want of less than this gives a huge unity factor.


def neutral_methods(library: Library) -> list[Method]:
    """In the order in which they are tried. An office's own comes before the shipped ones."""
    return [method for method in reversed(library.methods.values()) if method.body.get("neutral")]


def takes_all_resultants(design: MemberDesign) -> bool:
    formula = "all(method_applies, over=uls)"
    return not design.model.has(formula) or bool(design.model.values(formula)[0].all())


@dataclass(frozen=True)
class Verdict:
    unity_factor: Floats  # (stage, point): the largest over the ultimate combinations; NaN where it cannot be had
    short: Mask  # (stage, point): the steel does not hold, and by more than a trace
    excess: float  # of the static steel over the neutral method's, as a fraction

    @classmethod
    def none(cls, steel: Steel) -> "Verdict":
        shape = steel.areas[:, 0].shape
        return cls(np.full(shape, np.nan), np.zeros(shape, dtype=bool), np.nan)


class Yardstick:
    def __init__(self, design: MemberDesign) -> None:
        self.method, self.steel = design.method, Steel.of(design)
        self.whole_section = "softened_use" in design.model.book.rules  # it has no yield condition of a face
        checked, self._factor = _BY_SECTION if self.whole_section else _BY_FACES
        places = [column.root.at for column in steel_columns(design, STAGES[STATIC]) if column.root]
        self._keys, data = [label(checked, *at.values()) for at in places], design.model.data
        # The formula is bound once, to a model in whose data each method's steel is put in turn.
        self._model = model = design.model.with_data(replace(data, per_point=dict(data.per_point)))
        model.replaced = tuple(
            Replacement(checked, tuple(at.items()), Bound(Literal(0.0, key), model.graph.input(key)))
            for at, key in zip(places, self._keys, strict=True)
        )

    def verdict(self, steel: Steel, sample: Sample) -> Verdict:
        stages, known = np.nan_to_num(steel.areas), steel.designed & (self.steel.designed | self.whole_section)
        factors = np.where(known, [self._unity_factor(areas) for areas in stages], np.nan)
        short = factors > ROUNDING
        for areas, points in zip(stages, short, strict=True):
            if points.any():
                points &= self._unity_factor(areas + TRACE) > 1
        shared = sample.within(self.steel.designed)
        own, least = (float(shared.mean(each.areas[STATIC]).sum()) for each in (steel, self.steel))
        return Verdict(factors, short, own / least - 1 if least > 0 else np.nan)

    def _unity_factor(self, areas: Floats) -> Floats:
        model = self._model
        if not model.has(self._factor):
            return np.full(model.data.size, np.nan)
        model.data.per_point.update(zip(self._keys, areas * UNIT.factor, strict=True))
        model.across.clear()
        return np.clip(model.values(self._factor)[0], 0, MOST)
