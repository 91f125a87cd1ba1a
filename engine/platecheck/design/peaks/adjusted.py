"""A member's forces as averaging and supports change them before the design, with a record of each change."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce

import numpy as np

from platecheck.base.arrays import Array, Floats, Indices, Mask
from platecheck.base.combination import Combination
from platecheck.design.job import Job
from platecheck.design.meshing import mesh_of
from platecheck.design.peaks.footprints import Footprint
from platecheck.evaluation.data import Data
from platecheck.evaluation.model import Model
from platecheck.forces.table import GROUPS
from platecheck.geometry.mesh import Mesh
from platecheck.geometry.plane import cross
from platecheck.geometry.weights import Weights

MOMENTS, SHEARS, MEMBRANE = GROUPS
Forces = dict[str, Floats]  # (cases, points) by name
_SAMPLE = 2000  # points


def factors(combinations: Sequence[Combination], cases: tuple[str, ...]) -> Floats:
    return np.array([[combination.factors.get(case, 0.0) for case in cases] for combination in combinations])


def combined(matrix: Floats, values: Floats) -> Floats:
    """From cases to combinations. A case that none of them uses may have no results."""
    used = matrix.any(axis=0)
    return matrix[:, used] @ values[used]


def heaviest(model: Model, forces: Sequence[Floats]) -> tuple[str, Floats]:
    """The name and factors of the ultimate combination in which a sample of these forces is largest."""
    combinations = model.supply.combinations["uls"] or model.combinations
    matrix, step = factors(combinations, model.data.cases), -(-forces[0].shape[1] // _SAMPLE)
    sample = np.nan_to_num(np.hstack([values[:, ::step] for values in forces]))
    number = (matrix @ (sample @ sample.T) * matrix).sum(axis=1).argmax()  # each one's sum of squares
    return combinations[number].name, matrix[number]


def on_section(group: str, normal: Floats, along: Floats | None = None) -> dict[str, float]:
    """The parts of a group's components in what acts on a section: normal to it, or else in the direction `along`."""
    (c, s), (p, q) = normal, normal if along is None else along
    parts = (c, s) if group == SHEARS else (c * p, s * q, c * q + s * p)
    return {name: float(part) for name, part in zip(GROUPS[group], parts, strict=True) if abs(part) > 1e-12}


def resolved(forces: Forces, parts: dict[str, float], points: Indices) -> Floats:
    return reduce(np.add, [part * forces[name][:, points] for name, part in parts.items()])


def summed(forces: Forces, parts: dict[str, float], weights: Weights) -> Floats:
    """(cases, rows), from only those points that the weights reach."""
    return weights.of_entries(resolved(forces, parts, weights.columns))


def rule_values(model: Model, formulas: Sequence[str], points: Indices, **inputs: Array) -> Floats:
    """(formulas, points): for the member's section at these points, with further inputs for each."""
    own = {name: values[points] for name, values in model.data.per_point.items()}
    return np.array(model.with_data(Data(len(points), per_point=own | inputs)).values(*formulas))


@dataclass(frozen=True)
class Peak:
    """What a zone or support did to the largest ultimate value of one force, of one sign."""

    zone: str
    group: str
    normal: Floats
    width: float  # NaN where nothing was averaged
    outline: Floats  # (4, 2)
    sense: int  # 1 for sagging, tension or a positive shear force; else -1
    raw: float
    design: float

    def covers(self, places: Floats) -> Mask:
        sides = np.roll(self.outline, -1, axis=0) - self.outline
        return np.asarray((cross(sides, places[:, None] - self.outline) > -1e-6).all(axis=1))


class Adjusted:
    def __init__(self, job: Job, member: str, model: Model) -> None:
        self.job, self.member, self.model = job, member, model
        self.raw: Forces = model.data.per_case
        self.forces: Forces = dict(self.raw)
        self.inputs: dict[str, Array] = {}  # further values for each point
        self.supports: dict[str, Footprint] = {}
        self.peaks: list[Peak] = []
        self._changes: dict[str, list[tuple[Indices, str]]] = {}
        self._directions: dict[str, dict[tuple[float, ...], Mask]] = {}

    @property
    def mesh(self) -> Mesh:
        return mesh_of(self.job, self.member)

    @cached_property
    def _thickness(self) -> Floats:
        return self.job.table.points["thickness"].fill_null(0.0).to_numpy()[self.job.rows[self.member]]

    @cached_property
    def _ultimate(self) -> Floats:
        return factors(self.model.supply.combinations["uls"] or self.model.combinations, self.model.data.cases)

    def has(self, group: str) -> bool:
        return GROUPS[group][0] in self.raw

    def ultimate(self, values: Floats) -> Floats:
        return combined(self._ultimate, values)

    def alike(self, weights: Weights, points: Indices) -> Weights:
        """Means for these points over only those that have their thickness and lie on their side of any fold."""
        same = np.abs(self._thickness[weights.columns] - self._thickness[points[weights.rows]]) < 5e-4
        if (facets := self.mesh.facets) is not None:
            same &= facets[weights.columns] == facets[points[weights.rows]]
        return Weights.of(weights.size, weights.rows, weights.columns, weights.values * same).means()

    def free(self, group: str, normal: Floats, points: Indices) -> Mask:
        """Those of the points at which this force can still be changed without undoing an earlier change."""
        free = np.ones(len(points), dtype=bool)
        for other, changed in self._directions.get(group, {}).items():
            if abs(normal @ other) >= 1e-3:
                free &= ~changed[points]
        return free

    def set_normal(self, group: str, normal: Floats, points: Indices, values: Floats, why: str) -> None:
        """Replace what acts normal to a section, and leave the other components in the section's axes alone."""
        change = np.nan_to_num(values - resolved(self.forces, parts := on_section(group, normal), points))
        for name, part in parts.items():
            share = part / 2 if name.endswith("xy") else part
            self.set(name, points, self.forces[name][:, points] + share * change, why)
        changed = self._directions.setdefault(group, {})
        if (key := tuple(normal.round(9))) not in changed:
            changed[key] = np.zeros(self.model.data.size, dtype=bool)
        changed[key][points] = True

    def set(self, name: str, points: Indices, values: Floats, why: str) -> None:
        if self.forces[name] is self.raw[name]:
            self.forces[name] = self.raw[name].copy()
        self.forces[name][:, points] = values
        self._changes.setdefault(name, []).append((points, why))

    def start_from_here(self) -> None:
        """The forces as they are now count as the member's raw ones."""
        self.raw = dict(self.forces)
        self._directions.clear()

    def record(self, zone: str, group: str, normal: Floats, width: float, outline: Floats, points: Indices) -> None:
        both = [self.ultimate(resolved(each, on_section(group, normal), points)) for each in (self.raw, self.forces)]
        for sense in (1, -1) if both[0].max() > -both[0].min() else (-1, 1):
            raw, design = (max(float((sense * each).max()), 0.0) for each in both)
            if max(raw, design) > 1e-6 or (sense < 0 and not both[0].any()):
                self.peaks.append(
                    Peak(zone, group, normal, width, outline, sense, sense * raw + 0.0, sense * design + 0.0)
                )

    def _origin(self, name: str, case: int | None, point: int) -> str:
        if name in self.inputs:
            return "the member's geometry"
        given = self.model.data.origin(name, case, point)
        if case is None or not (steps := [why for points, why in self._changes.get(name, []) if point in points]):
            return given if case is None or name in self.raw else "the table's shear force at the support"
        unit, raw = self.model.book.rules[name].unit, self.model.data.per_case[name]
        return f"raw {raw[case, point] / unit.factor:.5g} {unit.text} in {given}; {'; '.join(steps)}"

    def designed(self) -> Model:
        """The model on the forces as they are now."""
        data = self.model.data
        changed = replace(data, per_case=dict(self.forces), per_point=data.per_point | self.inputs, origin=self._origin)
        return self.model.with_data(changed)
