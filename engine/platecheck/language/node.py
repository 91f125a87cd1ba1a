"""A node of the graph."""

from collections.abc import Callable, Container, Iterable
from operator import attrgetter
from typing import Any

from platecheck.language.tree import Value

OVER_COMBINATIONS = ("reduce", "take", "envelope")
_NONE = frozenset[Any]()


class Node:
    """A value for each point or, if it has a `state`, for each point and each combination of that limit state.

    Besides the elementwise operations, `op` is: const, input, unknown, select (condition, then, otherwise),
    require (value, condition), isnan, table, solve, analysis, part (of a solve or an analysis), reduce, take and
    envelope (an analysis) over combinations, or across (a reduction over the points).
    """

    __slots__ = ("args", "boolean", "constant", "core", "free", "op", "operands", "serial", "solver", "state", "value")

    def __init__(
        self, op: str, args: tuple["Node", ...], value: Any, boolean: bool, state: str | None, serial: int
    ) -> None:
        self.op, self.args, self.value, self.boolean, self.state, self.serial = op, args, value, boolean, state, serial
        self.constant = op == "const"
        self.solver: Callable[..., Any] | None = None  # of a solve, once the evaluation has planned it
        self.operands: tuple[Node, ...] = tuple([arg.core for arg in args])  # what its value is computed from
        # The node without its ranges of validity, unless one of them gives it its shape.
        bare = op == "require" and state == self.operands[0].state and not self.operands[0].constant
        self.core: Node = self.operands[0] if bare else self
        self.free: frozenset[Node] = frozenset([self]) if op == "unknown" else _NONE  # the unknowns that it depends on
        for arg in args:
            if arg.free:
                self.free = self.free | arg.free if self.free else arg.free

    def __repr__(self) -> str:
        return f"<Node {self.serial}: {self.value if self.op in ('const', 'input') else self.op}>"

    def equals(self, value: Value) -> bool:
        return self.constant and self.value == value


def reachable(outputs: Iterable[Node], stop: Container[Node] = (), *, by: str = "operands") -> list[Node]:
    """The nodes that the outputs need, arguments first, looking no further than those in `stop`."""
    found, fresh, inner = set(), set(outputs), attrgetter(by)
    while fresh:
        found |= fresh
        fresh = {each for node in fresh if node not in stop for each in inner(node)} - found
    return sorted(found, key=attrgetter("serial"))
