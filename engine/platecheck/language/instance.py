"""A rule bound to one member, face, direction and limit state: its tree, each part joined to its graph node."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Protocol

from platecheck.base.errors import Place
from platecheck.language.functions import STATES
from platecheck.language.graph import Graph
from platecheck.language.node import Node
from platecheck.language.rule import Case, Index, Rule
from platecheck.language.tree import Expr

At = dict[str, str | int]  # face: its name; direction and layer: from 1; a declared index: its position, from 0


@dataclass(eq=False, slots=True)
class Bound:
    expr: Expr
    node: Node
    args: tuple["Bound", ...] = ()
    instance: "Instance | None" = None  # what a name refers to
    labels: tuple[str, ...] = ()  # of a reduction or envelope that shows one item: each item's name, or the limit state
    choice: Node | None = None  # and the number of the item that governs


class Branch(NamedTuple):
    case: Case | None
    when: Bound | None
    value: Bound | None  # None if the member rules the branch out


class Trial(NamedTuple):
    """A solve's equation as it is solved."""

    equation: Bound
    solution: dict[Node, Node]  # what becomes of the unknowns, and of the values that are tried for them


@dataclass(eq=False, repr=False)
class Instance:
    rule: Rule
    at: At
    node: Node
    kind: str  # formula, input, default, replaced, table, solve, analysis, result, check or condition
    branches: tuple[Branch, ...] = ()
    requires: tuple[tuple[Bound, str], ...] = ()
    applies: Bound | None = None
    # A solve's equation at the solution. It is bound on demand, as it refers back to this instance.
    equation: Callable[[], Bound] | None = None
    meets: tuple[Callable[[], Bound], ...] = ()  # likewise
    trial: Trial | None = None
    analysis: Node | None = None  # of which its value is the first part
    named: Sequence["Instance"] = ()  # the instances that its parts name

    def __repr__(self) -> str:
        return f"<Instance {self.label}>"

    @property
    def label(self) -> str:
        return label(self.rule.name, *(self.at[index] for index in self.rule.indices))

    def parts(self) -> list[Bound]:
        found = [self.applies] if self.applies else []
        found += [bound for bound, _ in self.requires] if self.requires else ()
        return found + [bound for branch in self.branches for bound in branch[1:] if bound]

    # A value can fold to a constant, as equal branches do, while the reasons for it still differ.
    @cached_property
    def state(self) -> str | None:
        """The limit state in whose combinations its value or its steps differ."""
        return self.node.state or next(filter(None, map(_state, self.parts())), None)

    @cached_property
    def constant(self) -> bool:
        """Whether its value and its steps are the same at every point."""
        return self.node.constant and all(inner.constant for inner in self.named)


def _state(bound: Bound) -> str | None:
    if bound.instance:
        return bound.instance.state
    if bound.labels and bound.labels[0] in (*STATES, "points"):
        return None
    return next(filter(None, map(_state, bound.args)), None)


def referred(bounds: Iterable[Bound]) -> list[Instance]:
    """The instances that these bound expressions name."""
    found = []
    for bound in bounds:
        if bound.instance:
            found.append(bound.instance)
        elif bound.args:
            found += referred(bound.args)
    return found


def rules_used(instances: Iterable[Instance]) -> list[Rule]:
    found = list(dict.fromkeys(instances))
    seen = set(found)
    for instance in found:
        for inner in (*instance.named, *referred([instance.trial.equation])) if instance.trial else instance.named:
            if inner not in seen:
                seen.add(inner)
                found.append(inner)
    return list(dict.fromkeys(instance.rule for instance in found if instance.kind != "replaced"))


def label(name: str, *at: str | int) -> str:
    """How an instance is written: as_req[top,1]."""
    return f"{name}[{','.join(map(str, at))}]" if at else name


class Missing(Exception):
    """A rule lacks an input. `ask` says what to add; without one, the rule does not apply to the member."""

    def __init__(self, ask: str = "") -> None:
        super().__init__(ask)
        self.ask = ask


class Inputs(Protocol):
    """What a member, its points and the combinations supply."""

    place: Place  # where the member stands in the specification

    def layers(self, face: str) -> tuple[int, ...]:
        """The direction of each layer of bars."""

    def index_values(self, index: Index) -> tuple[float, ...]: ...

    def combination_count(self, state: str) -> int: ...

    def supply(self, graph: Graph, rule: Rule, at: At, state: str | None) -> Node | None:
        """An input's node, if it is given."""
