"""The passes over the points that a graph needs: a reduction over all points, or an envelope, ends one."""

from collections.abc import Hashable, Iterable

from platecheck.evaluation.program import program
from platecheck.language.node import Node, reachable


class Plans(dict[Hashable, list["Plan"]]):
    """The passes over the points that give some outputs, kept for all data that share the graph."""

    def of(self, outputs: list[Node], known: Iterable[Node]) -> list["Plan"]:
        if (key := (tuple(outputs), frozenset(known))) not in self:
            settled, plans = set(key[1]), []
            while waiting := _waiting(nodes := reachable(outputs, settled), settled):
                ready = _ready(nodes, outputs, waiting, settled)
                due = [n for n in nodes if n in waiting and waiting.isdisjoint(n.operands)]
                across = [n for n in due if n.op == "across"]
                plans.append(Plan(ready, settled, across))
                settled |= {*ready, *across}
                if parts := [n for n in nodes if n.op == "part" and n.operands[0] in due]:
                    plans.append(Plan(parts, settled, []))
                    settled |= {*parts}
            self[key] = [*plans, Plan(outputs, settled, [])]
        return self[key]


def _waiting(nodes: list[Node], settled: set[Node]) -> set[Node]:
    """The nodes that rest on a reduction over all points, or on an envelope, which is not yet made."""
    waiting = set[Node]()
    for node in nodes:
        if node not in settled and (node.op in ("across", "envelope") or not waiting.isdisjoint(node.operands)):
            waiting.add(node)
    return waiting


def _ready(nodes: list[Node], outputs: list[Node], waiting: set[Node], settled: set[Node]) -> list[Node]:
    """The points' values that can be had now and are wanted later. Rows are too many to keep."""
    wanted, ready = set(outputs), []
    for node in reversed(nodes):
        if node in wanted and node not in settled and not node.constant:
            if node in waiting or node.state:
                wanted.update(node.operands)
            else:
                ready.append(node)
    return ready


def _with_rows(nodes: list[Node], settled: set[Node]) -> set[Node]:
    """The nodes that are computed block by block. The rest follows in longer arrays, which is quicker."""
    roots, unguarded, guards = set[Node](), set[Node](), set[Node]()
    for node in nodes:
        if node in settled:
            continue
        if uses_rows := node.state or any(operand.state for operand in node.operands):
            roots.add(node)
        # The cases around a costly solve stay with it, so that it runs only where they lead to it.
        if node.op == "select" and not node.state and (unguarded | guards) & {*node.operands[1:]}:
            guards.add(node)
        elif (node.op in ("solve", "analysis") and uses_rows) or not unguarded.isdisjoint(node.operands):
            unguarded.add(node)
        if node.op == "part" and node.operands[0] in roots:
            roots.add(node)
    early = set(reachable(roots | guards, settled))
    return early | {node for node in nodes if node.op == "part" and node.operands[0] in early}


class Plan:
    """One pass over the points, and the reductions over all of them that can be made after it."""

    def __init__(self, outputs: list[Node], settled: set[Node], across: list[Node]) -> None:
        self.outputs, self.across = outputs, across
        nodes = reachable(outputs, settled)
        early = _with_rows(nodes, settled)
        late = [node for node in nodes if node not in early and node not in settled]
        handed = {*outputs, *(operand for node in late for operand in node.operands)}
        self.handed = [n for n in nodes if n in early and n in handed and not n.constant and n not in settled]
        self.early = program(self.handed, [node for node in nodes if node in settled and node in early])
        self.late = program(outputs, self.handed + [node for node in nodes if node in settled])
        self.states = {node.state for node in nodes if node.state}
        self.analysis = any(node.op == "analysis" for node in nodes)
        self.envelope = any(node.op == "envelope" for node in nodes)
        self.iterates = any(node.op in ("solve", "analysis") for node in early - settled)
