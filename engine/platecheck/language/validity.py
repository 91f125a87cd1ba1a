"""Where a value is not valid: the graph of the ranges of validity that it has passed through.

Only the branch that a point takes counts. A comparison with no number (NaN) counts too, as it would
otherwise choose a branch in silence.
"""

from platecheck.language.functions import OPERATIONS
from platecheck.language.graph import Graph
from platecheck.language.node import OVER_COMBINATIONS, Node, reachable

NO_NUMBER = "a formula gives no number here; `platecheck explain` shows which"
Faults = dict[str, frozenset[Node]]  # for each reason, the conditions under which it holds


class NoValue(str):
    """The reason that a solver or table gave nothing, which is no news where it was given nothing valid."""


def _merged(*parts: Faults) -> Faults:
    merged: Faults = {}
    for part in parts:
        if part and merged and part is not merged:
            merged = merged | {key: merged[key] | terms if key in merged else terms for key, terms in part.items()}
        else:
            merged = merged or part
    return merged


class Validity:
    def __init__(self, graph: Graph, by_reason: bool = False) -> None:
        self.graph, self._by_reason = graph, by_reason
        # Telling the reasons apart takes four times the nodes, and most points have none.
        self._apart = self if by_reason else Validity(graph, by_reason=True)
        self._faults: dict[Node, Faults] = {}
        self._joined: dict[frozenset[Node], Node] = {}
        self._risky: set[Node] = set()  # may be NaN
        self._not_negative: set[Node] = set()

    def invalid(self, node: Node, in_rows: bool = False) -> Node:
        """Whether any reason holds; with `in_rows`, any that differs between combinations."""
        terms = (term for terms in self._of(node).values() for term in terms)
        return self._any(frozenset(term for term in terms if term.state or not in_rows))

    def reasons(self, node: Node) -> dict[str, Node]:
        """For each reason, whether it makes the node invalid."""
        return {reason: self._any(terms) for reason, terms in self._apart._of(node).items()}

    def _fault(self, reason: str, condition: Node) -> Faults:
        return {reason if self._by_reason else "": frozenset([condition])}

    def _of(self, output: Node) -> Faults:
        for node in reachable([output], stop=self._faults, by="args"):
            if node not in self._faults:
                self._classify(node)
                self._faults[node] = self._own(node)
        return self._faults[output]

    def _any(self, terms: frozenset[Node]) -> Node:
        if len(terms) < 2:
            return next(iter(terms), self.graph.false)
        if terms not in self._joined:
            # Sets that differ by a few terms share most of their halves, if those are cut at the same serials.
            serials = [term.serial for term in terms]
            bit = 1 << (min(serials) ^ max(serials)).bit_length() - 1
            upper = frozenset([term for term in terms if term.serial & bit])
            self._joined[terms] = self.graph.apply("or", self._any(terms - upper), self._any(upper))
        return self._joined[terms]

    def _classify(self, node: Node) -> None:
        if node.boolean:
            return
        values = node.args[1:] if node.op == "select" else node.args
        signs = [arg in self._not_negative for arg in values]
        if (
            (node.constant and not isinstance(node.value, str) and node.value >= 0)
            or node.op in ("abs", "sqrt", "exp")
            or (node.op == "*" and values[0] is values[1])
            or (node.op == "max" and any(signs))
            or (node.op in ("+", "*", "/", "min", "cbrt", "select") and all(signs))
        ):
            self._not_negative.add(node)
        partial = node.op in OPERATIONS and OPERATIONS[node.op].partial
        safe = (node.op == "sqrt" and all(signs)) or (node.op == "/" and values[1].constant and values[1].value != 0)
        own = (partial and not safe) or (node.constant and node.value != node.value)
        if own or not self._risky.isdisjoint(values):
            self._risky.add(node)

    def _own(self, node: Node) -> Faults:
        graph, parts = self.graph, [self._faults[arg] for arg in node.args]
        if node.op == "select":
            return _merged(parts[0], self._branches(node.args[0], parts[1], parts[2]))
        if node.op == "require":
            return _merged(*parts, self._fault(node.value, graph.apply("not", node.args[1])))
        if node.op == "across":
            return {}  # an invalid point is reported itself, and does not spoil the others
        if node.op == "solve":
            return self._solved(node, parts)
        compares = node.op in OPERATIONS and OPERATIONS[node.op].kind == "compare"
        if compares or (node.op == "reduce" and len(node.args) == 2):
            tested = node.args if compares else node.args[1:]
            parts += [self._fault(NO_NUMBER, graph.isnan(arg)) for arg in tested if arg in self._risky]
        faults = _merged(*parts)
        return self._per_point(faults) if node.op in OVER_COMBINATIONS else faults

    def _per_point(self, faults: Faults) -> Faults:
        def reduced(terms: frozenset[Node]) -> frozenset[Node]:
            rows = frozenset(term for term in terms if term.state)
            return terms - rows | {self.graph.reduce("any", self._any(rows))} if rows else terms

        return {reason: reduced(terms) for reason, terms in faults.items()}

    def _branches(self, condition: Node, then: Faults, otherwise: Faults) -> Faults:
        faults, none = {}, frozenset[Node]()
        for reason in then | otherwise:
            a, b = then.get(reason, none), otherwise.get(reason, none)
            if a != b:
                a = a & b | {self.graph.select(condition, self._any(a - b), self._any(b - a))}
            faults[reason] = a
        return faults

    def _solved(self, node: Node, parts: list[Faults]) -> Faults:
        """What counts is the equation at the solution, not at the trials."""
        problem = node.value
        solution = dict(zip(problem.unknowns, self.graph.parts(node), strict=True))
        inside = _merged(*[self._of(body) for body in problem.bodies])
        at_solution = {r: frozenset(self.graph.substitute(t, solution) for t in terms) for r, terms in inside.items()}
        return _merged(*parts[: len(parts) - len(problem.captured)], at_solution)
