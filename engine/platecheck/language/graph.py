"""The graph of elementary operations: constants are folded and equal subexpressions are one node."""

import functools
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from platecheck.base.errors import InputError
from platecheck.language import simplify
from platecheck.language.analyses import Call
from platecheck.language.functions import OPERATIONS
from platecheck.language.lookup import Grid
from platecheck.language.node import OVER_COMBINATIONS, Node

_COMMUTATIVE = ("+", "*", "max", "min", "and", "or", "==", "!=")
JOINED_STATES = "values of different limit states are joined", "Reduce one over its combinations first."
_TRUTHS = (bool, np.bool_)


@dataclass(frozen=True)
class Problem:
    """What a solve node solves. Its arguments are the bounds, the point numbers, then `captured`."""

    kind: str
    unknowns: tuple[Node, ...]
    bodies: tuple[Node, ...]
    captured: tuple[Node, ...]
    tolerance: float
    worst: tuple[Node, str] | None = None  # the number of the combination that is worst at a trial, and its limit state


class Graph:
    def __init__(self) -> None:
        self._nodes: dict[Hashable, Node] = {}
        self._cores: dict[Hashable, Node] = {}
        self._applied: dict[tuple[str, tuple[Node, ...]], Node] = {}
        self._constants: dict[float | str, Node] = {}
        self.true, self.false = (self._node_in(None, "const", (), value, True) for value in (True, False))

    def __len__(self) -> int:
        return len(self._nodes)

    def _node(self, op: str, args: tuple[Node, ...], value: Any = None, boolean: bool = False) -> Node:
        """In the limit state of its arguments."""
        state = None
        for arg in args:
            if arg.state and state and arg.state != state:
                raise InputError(*JOINED_STATES)
            state = state or arg.state
        return self._node_in(state, op, args, value, boolean)

    def _node_in(self, state: str | None, op: str, args: tuple[Node, ...], value: Any, boolean: bool = False) -> Node:
        key = (op, args, value, boolean, state)
        if node := self._nodes.get(key):
            return node
        node = self._nodes[key] = Node(op, args, value, boolean, state, len(self._nodes))
        if args and node.core is node:  # nodes that differ only in the ranges of validity are computed once
            operands = node.operands
            if op in _COMMUTATIVE and operands[0].serial > operands[1].serial:
                operands = operands[::-1]
            node.core = self._cores.setdefault((op, operands, value, boolean, state), node)
        return node

    def const(self, value: Any) -> Node:
        if isinstance(value, _TRUTHS):
            return self.true if value else self.false
        if not (node := self._constants.get(value)):
            exact = value if isinstance(value, str) else float(value)
            node = self._constants[exact] = self._node_in(None, "const", (), exact)
        return node

    def input(self, key: str, state: str | None = None, boolean: bool = False) -> Node:
        return self._node_in(state, "input", (), key, boolean)

    def unknown(self, key: Hashable) -> Node:
        return self._node("unknown", (), key)

    def apply(self, op: str, *args: Node) -> Node:
        if not (node := self._applied.get((op, args))):
            node = self._applied[op, args] = self._apply(op, args)
        return node

    def _apply(self, op: str, args: tuple[Node, ...]) -> Node:
        if len(args) > 2:
            return functools.reduce(functools.partial(self.apply, op), args)
        operation, a, b = OPERATIONS[op], args[0], args[-1]
        if a.constant and b.constant:
            if isinstance(args[0].value, str):
                return self.const((args[0].value == args[1].value) == (op == "=="))
            with np.errstate(all="ignore"):
                value = operation.ufunc(*(arg.value for arg in args))
            # cos 90° is exactly 0, so that orthogonal bars cost no more than their own formulas would.
            folded = self.const(0.0 if op in ("sin", "cos") and abs(value) < 1e-15 else value)
            if all(arg.value == arg.value for arg in args):
                return folded
        if op in _COMMUTATIVE and (a.constant, a.serial) > (b.constant, b.serial):
            args = b, a
        return simplify.elementwise(self, op, args[0], args[-1]) or self._node(
            op, args, boolean=operation.kind in ("compare", "logic")
        )

    def select(self, condition: Node, then: Node, otherwise: Node) -> Node:
        if condition.constant or then is otherwise:
            return otherwise if condition is self.false else then
        if isinstance(then.value, str) and then.constant:
            raise InputError("a text cannot depend on the point", "Let it depend on the member alone.")
        return self._node("select", (condition, then, otherwise), boolean=then.boolean)

    def require(self, value: Node, condition: Node, message: str) -> Node:
        """The value, which is valid only where the condition holds."""
        return value if condition is self.true else self._node("require", (value, condition), message, value.boolean)

    def isnan(self, value: Node) -> Node:
        return self.const(value.value != value.value) if value.constant else self._node("isnan", (value,), boolean=True)

    def table(self, grid: Grid, *args: Node) -> Node:
        if all(arg.constant for arg in args):
            return self.const(grid.look_up(*(np.array([arg.value]) for arg in args))[0])
        return self._node("table", args, grid)

    def reduce(self, function: str, value: Node) -> Node:
        """max, min, sum, any, all, argmax or argmin over the combinations."""
        if not value.state:
            return self.const(0) if function.startswith("arg") else value
        if function in ("max", "min") and (cheaper := simplify.extreme(self, function, value)):
            return cheaper
        if function == "any" and (cheaper := simplify.anywhere(self, value)):
            return cheaper
        args = (value, self.reduce(function[3:], value)) if function.startswith("arg") else (value,)
        return self._node_in(None, "reduce", args, function, value.boolean)

    def take(self, value: Node, combination: Node) -> Node:
        return self._node_in(None, "take", (value, combination), None, value.boolean) if value.state else value

    def across(self, function: str, *args: Node) -> Node:
        """A reduction over the member's points; every point gets its result."""
        if any(arg.state or arg.free for arg in args):
            raise InputError(
                "over=points needs one settled value for each point", "Reduce over the combinations first."
            )
        return self._node("across", args, function, args[0].boolean)

    def solve(
        self,
        kind: str,
        unknowns: tuple[Node, ...],
        bodies: tuple[Node, ...],
        bounds: tuple[Node, ...],
        tolerance: float,
        worst: tuple[Node, str] | None = None,
    ) -> tuple[Node, ...]:
        moving = self._dependent(bodies, frozenset(unknowns))
        edge = {*bodies, *(arg for node in moving for arg in node.args)} - {*moving}
        captured = tuple(sorted((node for node in edge if not node.constant), key=lambda node: node.serial))
        # Where the equation is reduced over the combinations, they share one solution.
        state = next((node.state for node in (*bodies, *bounds) if node.state), None)
        if state and any(node.op in OVER_COMBINATIONS for node in moving):
            raise InputError(
                "a solve for each combination cannot reduce over combinations", "Reduce all of it, or none."
            )
        # One combination alone gives a lower bound only if nothing else in the equation looks at the others.
        alone = worst and [node.core for node in moving if node.op in OVER_COMBINATIONS] == [worst[0].args[-1].core]
        problem = Problem(kind, unknowns, bodies, captured, tolerance, worst if alone and not state else None)
        args = (*bounds, self.input("#point"), *captured)
        return self.parts(self._node("solve", args, problem) if state else self._node_in(None, "solve", args, problem))

    def parts(self, solve: Node) -> tuple[Node, ...]:
        return tuple(self.part(solve, number) for number in range(len(solve.value.unknowns)))

    def part(self, whole: Node, number: int) -> Node:
        return self._node("part", (whole,), number)

    def analysis(self, call: Call, args: list[Node]) -> Node:
        if call.solver.by_combination:
            return self._node_in(None, "envelope", (self.input("#point"), *args), call)
        return self._node("analysis", (self.input("#point"), *args), call)

    @staticmethod
    def _dependent(outputs: Iterable[Node], unknowns: frozenset[Node]) -> list[Node]:
        found, pending = set(), list(outputs)
        while pending:
            if (node := pending.pop()) not in found and not unknowns.isdisjoint(node.free):
                found.add(node)
                pending += node.args
        return sorted(found, key=lambda node: node.serial)

    def substitute(self, output: Node, values: dict[Node, Node]) -> Node:
        """The node with these unknowns replaced."""
        done = dict(values)
        for node in self._dependent([output], frozenset(values)):
            if node not in done:
                done[node] = self._rebuilt(node, [done.get(arg, arg) for arg in node.args], values)
        return done.get(output, output)

    def _rebuilt(self, node: Node, args: list[Node], values: dict[Node, Node]) -> Node:
        if node.op in OPERATIONS:
            return self.apply(node.op, *args)
        if node.op == "solve":
            problem = node.value
            outer = {unknown: value for unknown, value in values.items() if unknown not in problem.unknowns}
            bodies = tuple(self.substitute(body, outer) for body in problem.bodies)
            bounds = tuple(args[: len(args) - len(problem.captured) - 1])
            return self.solve(problem.kind, problem.unknowns, bodies, bounds, problem.tolerance)[0].args[0]
        if node.op in OVER_COMBINATIONS:
            return self._node_in(None, node.op, tuple(args), node.value, node.boolean)
        return self._node(node.op, tuple(args), node.value, node.boolean)
