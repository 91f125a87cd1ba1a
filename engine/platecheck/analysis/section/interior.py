"""The state of a section at its strain limit, by a primal-dual interior-point method (Mehrotra, 1992).

The unknowns are forces within bounds, which add their `columns` to the concrete's compression at the faces. The state
has the least complementary energy that the stress block allows. The multipliers of that condition are the strains, so
plane sections stay plane. The costs depend on a `drive`, which is raised until the concrete reaches its limit.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple, Self

import numpy as np

from platecheck.analysis.section.block import (
    both,
    determinant,
    face_strains,
    largest_ratio,
    least,
    mirrored,
    reserve,
    times,
)
from platecheck.analysis.section.common import at_least_two, contract, factorise, substitute, total
from platecheck.base.arrays import Array, Indices

TOLERANCE = 1e-5  # of the work
MOST_STEPS = 100
_PATIENCE = 20  # steps, after which the drive rises ever less, and the tolerance grows up to twentyfold
_CHUNK = 4096  # items
_MIRROR = np.diag([1.0, -1, -1])[..., None, None]
_UNIT = np.array([1.0, 0, 0])[:, None, None]


@dataclass
class Items:
    """Arrays with the items along their last axis."""

    def take(self, items: Indices, axis: int = -1) -> Self:
        return type(self)(*[each.take(items, axis) for each in vars(self).values()])

    def put(self, items: Indices, values: Self) -> None:
        for name, each in vars(self).items():
            each[..., items] = getattr(values, name)


@dataclass
class Diagram(Items):
    """The stress block begins at the strain `start`; a face may reach `ultimate`, and the pivot `uniform`."""

    start: Array
    ultimate: Array
    uniform: Array

    def use(self, faces: Array, stretch: Array) -> Array:
        """The share of the strain beyond `start` that is used up."""
        strains = face_strains(faces, stretch)
        pivots = strains[:, ::-1] + (strains - strains[:, ::-1]) * (self.uniform / self.ultimate)
        used = np.maximum(least(strains) / (self.start - self.ultimate), least(pivots) / (self.start - self.uniform))
        return np.maximum(*used)


@dataclass
class Problem(Items):
    """Forces are (part, column, item): the parts of a column act alike, and have their own bounds and costs."""

    columns: Array  # (3, face, column, item)
    given: Array  # (3, face, item): the compression without any of the unknown forces
    weakness: Array  # (face, item)
    low: Array
    high: Array
    compliance: Array
    size: Array  # of the forces
    terms: Array  # whatever the costs depend on
    diagram: Diagram


class Drive(NamedTuple):
    costs: Callable[[Array, Array], Array]  # of the forces, from the drive and the problem's terms
    work: Callable[[Array, Array, Problem], Array]  # the measure of errors, from the drive and the forces
    first: float
    least: float  # below it there is no solution
    most: float  # it is reached if the concrete does not govern


@dataclass
class State(Items):
    forces: Array
    faces: Array  # the concrete's compression
    stretch: Array
    drive: Array


@dataclass
class _Point(Items):
    """An iterate, or a step from one."""

    forces: Array
    slack: Array  # G
    stretch: Array
    bounds: Array  # (2, part, column, item): the multipliers of the lower and the upper bound

    def after(self, step: "_Point", length: Any) -> "_Point":
        return _Point(*[each + length * getattr(step, name) for name, each in vars(self).items()])


def _sum(a: Array, b: Array) -> Array:
    """Of their products, for each item."""
    return contract(a.reshape(-1, a.shape[-1]), b.reshape(-1, a.shape[-1]))


def _faces(problem: Problem, forces: Array) -> Array:
    return np.einsum("ifcn,cn->ifn", problem.columns, total(forces))


class _Newton:
    """The linearised conditions at one iterate, with the direction of Helmberg, Kojima and Monteiro."""

    def __init__(self, problem: Problem, at: _Point) -> None:
        self.at, columns, weakness = at, problem.columns, problem.weakness
        self.faces = problem.given + _faces(problem, at.forces)
        self.unmet = reserve(self.faces, weakness) - at.slack
        self.room = np.array([at.forces - problem.low, problem.high - at.forces])
        self.inverse = mirrored(at.slack) / determinant(at.slack)
        self.whole = both(columns)
        self.slopes = columns - times(both(self.faces)[:, :, None], self.whole) * weakness[:, None]
        bent = times(both(at.stretch * weakness)[:, :, None], self.whole)
        outer = at.stretch[:, None] * self.inverse
        self.scaling = outer + outer.swapaxes(0, 1) - _MIRROR * (outer[0, 0] - outer[1, 1] - outer[2, 2])
        scaled = np.einsum("ijfn,jfcn->ifcn", self.scaling, self.slopes)
        self.soft = 1 / (problem.compliance + total(at.bounds / self.room))
        self.stiff = 1 / total(self.soft)
        matrix = []
        for i, own in enumerate(self.stiff):
            row = np.einsum("ifn,ifcn->cn", self.slopes[:, :, i], scaled[:, :, : i + 1])
            row += contract(self.whole[:, 0, i, None], bent[:, 0, : i + 1])
            row[i] += own
            matrix.append(row)
        self.factors = factorise(matrix)

    def _scaled(self, change: Array) -> Array:
        return np.einsum("ijfn,jfn->ifn", self.scaling, change)

    def step(self, pull: Array, unmet: Array, aim: Array, bound_aim: Array) -> _Point:
        """`pull` acts on the forces. The multipliers become the aims, less what the changes of the slacks take."""
        at, aim = self.at, aim - self._scaled(unmet)
        free = (pull + bound_aim[0] - bound_aim[1]) * self.soft
        change = substitute(self.factors, np.einsum("ifcn,ifn->cn", self.slopes, aim) + self.stiff * total(free))
        forces = free + self.soft * (self.stiff * (change - total(free))) if len(free) > 1 else change[None]
        slack = np.einsum("ifcn,cn->ifn", self.slopes, change)
        bounds = bound_aim - at.bounds * (1 + np.array([forces, -forces]) / self.room)
        return _Point(forces, slack + unmet, aim - self._scaled(slack) - at.stretch, bounds)

    def reach(self, step: _Point) -> Array:
        """The longest step that keeps all slacks and multipliers positive, up to 2."""
        at = self.at
        cones = np.maximum(largest_ratio(-step.slack, at.slack), largest_ratio(-step.stretch, at.stretch))
        bounds = np.maximum(np.array([-step.forces, step.forces]) / self.room, -step.bounds / at.bounds)
        return 1 / np.maximum(np.maximum(cones.max(axis=0), bounds.max(axis=(0, 1, 2))), 0.5)


def _gap(problem: Problem, at: _Point) -> Array:
    bounds = _sum(at.bounds[0], at.forces - problem.low) + _sum(at.bounds[1], problem.high - at.forces)
    return _sum(at.slack, at.stretch) + bounds


def _start(problem: Problem, drive: Array) -> _Point:
    forces = (np.maximum(problem.low, -problem.size) + np.minimum(problem.high, problem.size)) / 2
    ones = np.ones_like(problem.given) * _UNIT
    bounds = drive * problem.size / np.stack([forces - problem.low, problem.high - forces])
    return _Point(forces, ones * problem.size, ones * drive, bounds)


def _advance(problem: Problem, law: Drive, at: _Point, drive: Array, ease: float) -> tuple[_Point, Array, Array, Array]:
    """The next iterate and drive, how far this one was from the solution, and the best guess at its multipliers."""
    newton, diagram, count = _Newton(problem, at), problem.diagram, 2 + 2 * at.forces[..., 0].size
    costs, nothing = law.costs(drive, problem.terms), np.zeros_like(at.bounds)
    pull = -costs - problem.compliance * at.forces - diagram.start * newton.whole[0, 0]  # half the energy's gradient
    trial = newton.step(pull, newton.unmet, 0 * at.stretch, nothing)
    length = np.minimum(newton.reach(trial), 1)
    ahead, gap, work = at.after(trial, length), _gap(problem, at), law.work(drive, at.forces, problem)

    # Newton's step for the drive, from what one hundredth more of it would do.
    nudge = costs - law.costs(1.01 * drive, problem.terms)
    nudged = newton.step(nudge, 0 * at.stretch, 0 * at.stretch, nothing)
    faces = problem.given + _faces(problem, ahead.forces)
    use = diagram.use(faces, ahead.stretch)
    slope = 100 * (
        diagram.use(faces + _faces(problem, nudged.forces), ahead.stretch + nudged.stretch + at.stretch) - use
    )
    factor = np.minimum(np.maximum(1 + (1 - use) / np.maximum(slope, 0.3 * np.abs(1 - use) + 0.02), 0.5), 3)
    wanted = np.minimum(drive * np.minimum(factor, 1 + ease * (factor - 1)), law.most)
    moving = np.abs(wanted / drive - 1)

    aim = np.maximum((_gap(problem, ahead) / gap) ** 3 * gap, np.minimum(gap, 0.02 * moving * work))
    aim = np.maximum(aim, 0.2 * TOLERANCE * work) / count
    second = times(trial.stretch, times(trial.slack, newton.inverse)) + times(
        newton.inverse, times(trial.slack, trial.stretch)
    )
    second -= times(trial.slack, times(trial.stretch, newton.inverse))
    moved = both(faces - newton.faces)
    step = newton.step(
        pull + costs - law.costs(wanted, problem.terms),
        newton.unmet - times(moved, moved) * (problem.weakness / 2),
        aim * newton.inverse - length * second,
        (aim - length * trial.bounds * np.array([trial.forces, -trial.forces])) / newton.room,
    )
    length = np.minimum(0.98 * newton.reach(step), 1)
    unmet = total(np.abs(newton.unmet)) * at.stretch[0]
    error = np.maximum((gap + total(unmet)) / work, 0.02 * moving)
    return at.after(step, length), drive + length * (wanted - drive), error, ahead.stretch


def settle(problem: Problem, law: Drive) -> State:
    """NaN where there is no solution, or none was found."""
    count = len(problem.size)
    found = State(*(np.full_like(each, np.nan) for each in (problem.low, problem.given, problem.given, problem.size)))
    for items in np.array_split(at_least_two(np.arange(count)), -(-count // _CHUNK)) if count else ():
        part, drive = problem.take(items), np.full(len(items), law.first)
        at = _start(part, drive)
        for step in range(MOST_STEPS):
            # Steel that is just enough leaves several mechanisms, between which the strains can wander for ever.
            before, driven, ease = at, drive, 0.8 ** max(step - _PATIENCE, 0)
            at, drive, error, stretch = _advance(part, law, at, drive, ease)
            error *= max(ease, 0.05)
            if (done := np.flatnonzero(error < TOLERANCE)).size:
                faces = part.given + _faces(part, before.forces)
                found.put(items[done], State(before.forces, faces, stretch, driven).take(done))
            keep = np.flatnonzero((error >= TOLERANCE) & (drive > law.least))
            if not keep.size:
                break
            if keep.size < items.size:
                keep = at_least_two(keep)
                items, part, at, drive = items[keep], part.take(keep), at.take(keep), drive[keep]
    return found
