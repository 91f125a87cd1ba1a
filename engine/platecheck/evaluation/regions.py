"""Which nodes are computed only for the items that take a branch.

A node belongs to a branch if nothing outside the branch uses it, so that none is computed twice.
Branches under the same condition share a region. Cheap branches are computed for all items.
"""

from collections import defaultdict
from collections.abc import Container, Mapping
from dataclasses import dataclass, field

from platecheck.language.functions import OPERATIONS
from platecheck.language.node import Node

WORTH_A_REGION = 48  # in additions; finding the items, gathering and scattering cost about as much
_COSTS = {"solve": 1000, "analysis": 1000, "envelope": 1000, "table": 40, "select": 3, "part": 0}
_COSTS |= {name: operation.cost for name, operation in OPERATIONS.items()}
Guard = tuple[Node, bool]


@dataclass(eq=False)
class Region:
    parent: "Region | None" = None
    guard: Guard | None = None
    state: str | None = None  # if set, its items are rows of this limit state, in one axis; else they are points
    depth: int = 0
    children: dict[Guard, "Region"] = field(default_factory=dict)

    def child(self, guard: Guard, flat: bool) -> "Region":
        if guard not in self.children:
            self.children[guard] = Region(self, guard, self.state or (None if flat else guard[0].state), self.depth + 1)
        return self.children[guard]

    def shared_with(self, other: "Region") -> "Region":
        a, b = self, other
        while a is not b:
            a, b = (a.parent or a, b) if a.depth >= b.depth else (a, b.parent or b)
        return a


def _assign(
    nodes: list[Node],
    outputs: list[Node],
    given: Container[Node],
    flat: bool,
    guards: Container[Guard] | None,
    deepest: Mapping[Node, int],
) -> dict[Node, Region]:
    root = Region()
    regions = dict.fromkeys(outputs, root)
    for node in reversed(nodes):
        if node in given or not node.operands:
            regions[node] = root
            continue
        region = regions[node]
        # A point's value is computed once, not for each of its rows.
        while (region.state and not node.state) or (deepest and region.depth > deepest.get(node, region.depth)):
            region = regions[node] = region.parent or root
        for position, operand in enumerate(node.operands):
            used_in = region
            if position and node.op == "select":
                guard = node.operands[0], position == 1
                used_in = region.child(guard, flat) if guards is None or guard in guards else region
            if (known := regions.setdefault(operand, used_in)) is not used_in and known is not root:
                regions[operand] = known.shared_with(used_in)
    # Parts are taken where their whole is computed, as only they can be gathered for a branch.
    regions |= {node: regions[node.operands[0]] for node in nodes if node.op == "part" and node not in given}
    return regions


def _lifted(nodes: list[Node], regions: dict[Node, Region]) -> dict[Node, int]:
    """Branches of rows that share an analysis rise to its depth. Apart, they would leave it to run on all rows."""
    depths: dict[Node, int] = {}
    for node in (node for node in nodes if node.state):
        found = [depths[operand] for operand in node.operands if operand in depths]
        if node.op == "analysis" and not regions[node].state:
            found.append(regions[node].depth)
        if found:
            depths[node] = min(found)
    branches = (node for node in depths if node.op == "select" and node.operands[0].state and not regions[node].state)
    return {node: depths[node] for node in branches if depths[node] < regions[node].depth}


def assign(nodes: list[Node], outputs: list[Node], given: Container[Node], flat: bool) -> dict[Node, Region]:
    """The region of each node. In a `flat` program, rows count as points."""
    own, costs = defaultdict[Region, int](int), defaultdict[Region, int](int)
    for node, region in _assign(nodes, outputs, given, flat, None, {}).items():
        own[region] += _COSTS.get(node.op, 1)
    for region, cost in own.items():
        while region.parent:
            costs[region] += cost
            region = region.parent
    guards = {region.guard for region, cost in costs.items() if region.guard and cost >= WORTH_A_REGION}
    regions = _assign(nodes, outputs, given, flat, guards, {})
    deepest = _lifted(nodes, regions)
    return _assign(nodes, outputs, given, flat, guards, deepest) if deepest else regions
