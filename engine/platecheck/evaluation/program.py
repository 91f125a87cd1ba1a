"""From a graph to the calls that compute it."""

from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

import numpy as np

from platecheck.evaluation import kernels, regions
from platecheck.evaluation.calls import Call, Calls
from platecheck.evaluation.regions import Region
from platecheck.evaluation.searches import Search
from platecheck.language.node import Node


class Program(NamedTuple):
    inputs: list[Node]  # those that are given, then the others that are needed
    calls: Calls


def program(outputs: Sequence[Node], given: Sequence[Node] = (), flat: bool = False) -> Program:
    """In a `flat` one, rows count as points."""
    return _Planner(outputs, given, flat).program


class _Planner:
    def __init__(self, outputs: Sequence[Node], given: Sequence[Node], flat: bool) -> None:
        outputs, stop = [node.core for node in outputs], {node.core for node in given}
        nodes = _depth_first(outputs, stop)
        inputs = [node.core for node in given] + [n for n in nodes if n.op == "input" and n not in stop]
        self._flat, self._regions = flat, regions.assign(nodes, outputs, stop, flat)
        self._start: list[Any] = [None] * len(inputs)
        self._slots: dict[Hashable, int] = {node: slot for slot, node in enumerate(inputs)}
        self._calls: list[Call] = []
        for node in nodes:
            if node.constant:
                self._slots[node] = self._slot(node.value)
            elif node not in self._slots:
                self._slots[node] = self._compute(node, self._regions[node])
        self.program = Program(inputs, Calls(self._start, self._calls, [self._slots[node] for node in outputs]))

    def _slot(self, value: Any = None) -> int:
        self._start.append(value)
        return len(self._start) - 1

    def _call(self, function: kernels.Kernel, *args: int, kind: Hashable = None) -> int:
        self._calls.append(Call(function, args, result := len(self._start), kind))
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
            self._slots[region, "points"] = self._call(kernels.points_of_rows, self._items(region), condition)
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


def solver(node: Node) -> kernels.Kernel:
    if not node.solver:
        problem = node.value
        given, (number, state) = (*problem.unknowns, *problem.captured), problem.worst or (None, None)
        node.solver = Search(
            kind=problem.kind,
            tolerance=problem.tolerance,
            unknowns=len(problem.unknowns),
            by_row=bool(node.state),
            bodies=program(problem.bodies, given, flat=bool(node.state)).calls,
            worst=program([number], given).calls if number else None,
            in_worst=[each.state == state for each in problem.captured],
        )
    return node.solver
