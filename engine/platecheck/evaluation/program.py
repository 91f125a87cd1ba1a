"""A graph as a straight list of NumPy calls on one block of points."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from platecheck.base.arrays import Array
from platecheck.evaluation import kernels, regions, solvers, valleys
from platecheck.evaluation.regions import Region
from platecheck.language.graph import Problem
from platecheck.language.node import Node


@dataclass(slots=True)
class _Call:
    function: kernels.Kernel
    args: tuple[int, ...]
    result: int
    kind: Hashable = None  # results of one kind have the same shape and type, and can share memory
    buffer: int = -1
    last_uses: tuple[int, ...] = ()


class Program:
    """Computes `outputs` from `given` and from the inputs that they need; `inputs` lists both."""

    def __init__(self, outputs: Sequence[Node], given: Sequence[Node] = (), flat: bool = False) -> None:
        outputs, stop = [node.core for node in outputs], {node.core for node in given}
        nodes = _depth_first(outputs, stop)
        self.inputs = [node.core for node in given] + [n for n in nodes if n.op == "input" and n not in stop]
        self._flat, self._regions = flat, regions.assign(nodes, outputs, stop, flat)
        self._start: list[Any] = [None] * len(self.inputs)
        self._slots: dict[Hashable, int] = {node: slot for slot, node in enumerate(self.inputs)}
        self._calls: list[_Call] = []
        for node in nodes:
            if node.constant:
                self._slots[node] = self._slot(node.value)
            elif node not in self._slots:
                self._slots[node] = self._compute(node, self._regions[node])
        self._outputs = [self._slots[node] for node in outputs]
        self.buffer_count = self._plan_memory()

    def _slot(self, value: Any = None) -> int:
        self._start.append(value)
        return len(self._start) - 1

    def _call(self, function: kernels.Kernel, *args: int, kind: Hashable = None) -> int:
        self._calls.append(_Call(function, args, result := len(self._start), kind))
        self._start.append(None)
        return result

    def _items(self, region: Region) -> int:
        """The slot of the region's items, as numbers among those of its parent."""
        if region not in self._slots:
            assert region.guard and region.parent
            condition = self._fetch(region.guard[0], region.parent)
            self._slots[region] = self._call(
                np.flatnonzero, condition if region.guard[1] else self._call(np.logical_not, condition)
            )
        return self._slots[region]

    def _points(self, region: Region) -> int:
        """The slot of the point that each of the region's rows belongs to."""
        if (region, "points") not in self._slots:
            assert region.guard and region.parent
            condition = self._fetch(region.guard[0], region.parent)
            self._slots[region, "points"] = self._call(_points_of_rows, self._items(region), condition)
        return self._slots[region, "points"]

    def _fetch(self, node: Node, region: Region) -> int:
        if node.constant or self._regions[node] is region:
            return self._slots[node]
        if (node, region) not in self._slots:
            assert region.parent
            values, items = self._fetch(node, region.parent), self._items(region)
            if region.state and not region.parent.state:
                self._slots[node, region] = self._call(np.take, values, items if node.state else self._points(region))
            else:
                self._slots[node, region] = self._call(kernels.gather_points, values, items)
        return self._slots[node, region]

    def _compute(self, node: Node, region: Region) -> int:
        if node.op == "select":
            condition, sides = node.operands[0], []
            for value, holds in zip(node.operands[1:], (True, False), strict=True):
                inner = region.children.get((condition, holds))
                lazy = inner and self._regions[value] is inner
                sides += (
                    [self._slots[value], self._items(inner)] if inner and lazy else [self._fetch(value, region), -1]
                )
            if sides[1] >= 0 or sides[3] >= 0:
                rows = bool(condition.state or region.state) and not self._flat
                flags = self._slot(rows), self._slot(node.boolean)
                return self._call(
                    kernels.scatter,
                    self._fetch(condition, region),
                    *flags,
                    *(s if s >= 0 else self._slot() for s in sides),
                )
        function = solver(node) if node.op == "solve" else kernels.kernel(node)
        reusable = isinstance(function, np.ufunc) and not region.parent and node.state and not self._flat
        args = [self._fetch(operand, region) for operand in node.operands]
        return self._call(function, *args, kind=(node.state, node.boolean) if reusable else None)

    def _plan_memory(self) -> int:
        """Free each value after its last use, and give its memory to the next of its kind while it is in the cache."""
        outputs = set(self._outputs)
        later = outputs | {slot for slot, value in enumerate(self._start) if value is not None}
        for call in reversed(self._calls):
            for slot in call.args:
                if slot not in later:
                    later.add(slot)
                    call.last_uses += (slot,)
        spare, holders, count = defaultdict[Hashable, list[int]](list), dict[int, _Call](), 0
        for call in self._calls:
            for slot in call.last_uses:
                if holder := holders.get(slot):
                    spare[holder.kind].append(holder.buffer)
            if call.kind and call.result not in outputs:
                call.buffer = spare[call.kind].pop() if spare[call.kind] else (count := count + 1) - 1
                holders[call.result] = call
        return count

    def run(self, inputs: Sequence[Array], buffers: list[Array | None] | None = None) -> list[Array]:
        """`buffers`, at first `buffer_count` times None, may be kept for blocks of the same size in one thread."""
        values = [*inputs, *self._start[len(inputs) :]]
        value = values.__getitem__
        for call in self._calls:
            args = map(value, call.args)
            if buffers is None or call.buffer < 0:
                values[call.result] = call.function(*args)
            else:
                values[call.result] = buffers[call.buffer] = call.function(*args, out=buffers[call.buffer])
            for slot in call.last_uses:
                values[slot] = None
        return [values[slot] for slot in self._outputs]


def _depth_first(outputs: list[Node], stop: set[Node]) -> list[Node]:
    """In this order a condition comes before its branches, and a value shortly before its use."""
    done: dict[Node, None] = {}
    pending, opened = outputs[::-1], set(stop)
    while pending:
        if (node := pending[-1]) in opened:
            done[pending.pop()] = None
        else:
            opened.add(node)
            pending += node.operands[::-1]
    return list(done)


def _points_of_rows(rows: Array, condition: Array) -> Array:
    return rows % max(condition.shape[1], 1) if len(condition) > 1 else rows


def solver(node: Node) -> kernels.Kernel:
    if not node.solver:
        problem = node.value
        given = (*problem.unknowns, *problem.captured)
        worst = Program([problem.worst[0]], given) if problem.worst else None
        node.solver = partial(_solve, node, Program(problem.bodies, given, flat=bool(node.state)), worst)
    return node.solver


def _for_the_worst(
    problem: Problem, program: Program, worst: Program, captured: list[Array], ends: list[Array]
) -> Array:
    """What the worst combination needs alone. All of them need at least that, and most often no more."""
    assert problem.worst
    number = worst.run([ends[0], *captured])[0].astype(np.intp)[None]
    own = [
        np.take_along_axis(values, number, axis=0) if node.state == problem.worst[1] and len(values) > 1 else values
        for node, values in zip(problem.captured, captured, strict=True)
    ]
    found = solvers.root(program.run, own, ends[0], ends[1], problem.tolerance, least=True)
    return np.where(found == found, found, ends[0])


def _solve(node: Node, program: Program, worst: Program | None, *args: Any) -> Array:
    problem = node.value
    count = len(args) - len(problem.captured) - 1
    # A solve for each combination works on rows in one axis; one for each point keeps the combinations' axis.
    shape = np.broadcast_shapes(*map(np.shape, args)) if node.state else np.shape(args[count])
    if not np.prod(shape):
        return np.empty((len(problem.unknowns), *shape))
    bounds = [np.broadcast_to(bound, shape).ravel() for bound in args[:count]]
    captured = [np.broadcast_to(value, shape).ravel() if node.state else value for value in args[count + 1 :]]
    if problem.kind == "iterate":
        solution = solvers.fixed_point(program.run, captured, bounds, problem.tolerance)
    elif len(bounds) > 2:
        solution = valleys.lowest(program.run, captured, bounds, problem.tolerance)
    elif problem.kind == "minimum":
        solution = solvers.minimum(program.run, captured, bounds[0], bounds[1], problem.tolerance)
    else:
        if worst:
            bounds[0] = _for_the_worst(problem, program, worst, captured, bounds)
        solution = solvers.root(program.run, captured, bounds[0], bounds[1], problem.tolerance, problem.kind == "least")
    return solution.reshape(-1, *shape)
