"""Which combination and clause govern a value: graphs that follow its maxima and cases to the winner."""

from itertools import accumulate

from platecheck.language.binder import Binder
from platecheck.language.functions import STATES
from platecheck.language.instance import Bound, Instance
from platecheck.language.node import Node
from platecheck.language.rule import Case, Rule
from platecheck.language.tree import Apply, Reduce

Governs = tuple[Node, Node]  # the combination's number among all (-1 for none), and the clause's number


def citation(rule: Rule, case: Case | None = None) -> str:
    return (case and case.clause) or rule.clause or rule.title


class Governing:
    def __init__(self, binder: Binder, names: dict[str, list[str]]) -> None:
        """`names` are those of each limit state's combinations."""
        self.binder, self.graph = binder, binder.graph
        self.combinations = [name for group in names.values() for name in group]
        self.first = dict(zip(names, accumulate(map(len, names.values()), initial=0), strict=False))
        self.clauses: list[str] = []
        self.none = self.graph.const(-1)
        self._known: dict[Instance, Governs] = {}
        self._numbers: dict[str, Node] = {}

    def _clause(self, text: str) -> Node:
        if text not in self._numbers:
            self._numbers[text] = self.graph.const(len(self.clauses))
            self.clauses.append(text)
        return self._numbers[text]

    def of(self, instance: Instance) -> Governs:
        if instance not in self._known:
            own = self._clause(citation(instance.rule))
            self._known[instance] = self.none, own
            if trial := instance.trial:
                case = self.graph.substitute(self._follow(trial.equation, own)[0], trial.solution)
                self._known[instance] = case, own
            elif branches := [(b.when, b.value, b.case) for b in instance.branches if b.value]:
                found = [
                    self._follow(value, self._clause(citation(instance.rule, case))) for _, value, case in branches
                ]
                case, clause = (
                    self.binder.choose(
                        [(branch[0], governs[part]) for branch, governs in zip(branches, found, strict=True)]
                    )
                    for part in (0, 1)
                )
                self._known[instance] = case, clause
        return self._known[instance]

    def _follow(self, bound: Bound, clause: Node) -> Governs:
        graph, expr = self.graph, bound.expr
        if bound.instance:
            case, inner = self.of(bound.instance)
            return case, inner if bound.instance.kind in ("formula", "result") or bound.instance.equation else clause
        if not bound.args or (isinstance(expr, Reduce) and bound.labels[0] == "points"):
            return self.none, clause
        if isinstance(expr, Apply) and bound.labels:  # an envelope's result
            first = graph.const(self.first[bound.labels[0]])
            return graph.apply("+", bound.choice, first) if bound.choice else self.none, clause
        found = (self._follow(arg, clause) for arg in bound.args)
        if isinstance(expr, Reduce) and bound.labels[0] in STATES and bound.choice and bound.args[-1].node.state:
            first = graph.const(self.first[bound.labels[0]])
            return graph.apply("+", bound.choice, first), graph.take(next(found)[1], bound.choice)
        if isinstance(expr, Reduce) and bound.labels[0] in STATES and not bound.args[-1].node.state:
            return next(found)  # it is an envelope already
        if isinstance(expr, Apply) and expr.function == "if":
            return self._select(bound.args[0].node, *[self._follow(arg, clause) for arg in bound.args[1:]])
        if isinstance(expr, Apply) and expr.function == "max":
            best, governs = bound.args[0].node, next(found)
            for arg, other in zip(bound.args[1:], found, strict=True):
                governs = self._select(graph.apply(">", arg.node, best), other, governs)
                best = graph.apply("max", best, arg.node)
            return governs
        # Arithmetic ends the search for a clause. It passes on the combination of its first term that has one.
        return next((case for case, _ in found if case is not self.none and not case.state), self.none), clause

    def _select(self, condition: Node, then: Governs, otherwise: Governs) -> Governs:
        return self.graph.select(condition, then[0], otherwise[0]), self.graph.select(condition, then[1], otherwise[1])
