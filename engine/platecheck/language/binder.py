"""Binds rules to a member: which rule a name means at a face, direction and limit state, and its form."""

import sys
from collections.abc import Hashable
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from platecheck.analysis.solver import BARS
from platecheck.base.errors import InputError, refusal, suggest
from platecheck.base.units import split_quantity
from platecheck.language import rounding
from platecheck.language.analyses import Call
from platecheck.language.book import Book
from platecheck.language.context import STATE, Context, Replacement
from platecheck.language.dependencies import circle
from platecheck.language.dimensions import Checker, scope_of
from platecheck.language.expressions import ExpressionBinder
from platecheck.language.functions import SLACK
from platecheck.language.instance import At, Bound, Branch, Inputs, Instance, Missing, Trial, referred
from platecheck.language.lookup import Grid, Scale
from platecheck.language.node import Node
from platecheck.language.rule import Analysis, Cases, Check, Condition, Input, Result, Rule, Solve, Table
from platecheck.language.tree import Apply, Expr, Literal, Reduce
from platecheck.language.validity import NoValue

MAX_INSTANCES = 200_000
_RESERVE = 10 * SLACK
_FEW = 3  # combinations, which are quicker solved together
_TRIAL = Literal(0.0, "?")
_Key = tuple[str, tuple[str | int, ...], str | None, tuple[Replacement, ...]]  # name, place, limit state
Given = frozenset[tuple[str, Hashable]]  # each input's key with its value, or the kind of its array


class _Built(NamedTuple):
    """An instance serves wherever all that it has consulted is given and replaced in the same way."""

    consulted: int
    state: str | None
    given: Given
    replaced: list[Replacement]
    found: Instance | Missing


class Binder(ExpressionBinder):
    def __init__(self, book: Book, inputs: Inputs, given: Given) -> None:
        super().__init__(book, inputs)
        self._given = given
        self._differing = cache(lambda other: self.bits.of({key.partition("[")[0] for key, _ in given ^ other}))
        self._known: dict[_Key, _Built] = {}
        self._built: dict[tuple[object, ...], list[_Built]] = {}
        self._open: dict[_Key, Rule] = {}
        self._shared: dict[tuple[object, ...], Instance] = {}
        # Each rule in a chain of rules takes a dozen frames.
        sys.setrecursionlimit(max(sys.getrecursionlimit(), 5000))

    def join(self, other: "Binder") -> None:
        """Goes on in the other's graph. All who do so share the instances that rest on like inputs."""
        self.graph, self._shared, self._replacements = other.graph, other._shared, other._replacements
        self._built, self.bits = other._built, other.bits

    def instance(self, rule: Rule, context: Context) -> Instance:
        key = rule.name, tuple(map(context.at.__getitem__, rule.indices)), context.state, context.replaced
        if not (built := self._known.get(key)):
            built = self._known[key] = self._find(key, rule)
        self.consulted |= built.consulted
        if isinstance(built.found, Missing):
            raise Missing(built.found.ask)
        return built.found

    def _find(self, key: _Key, rule: Rule) -> _Built:
        (_, place, state, replaced), bits = key, self.bits
        earlier = self._built.setdefault(key[:2], [])
        for built in earlier:
            consulted = built.consulted
            if (
                (built.state == state or not consulted & STATE)
                and (built.given is self._given or not consulted & self._differing(built.given))
                and built.replaced == [entry for entry in replaced if consulted & bits[entry.name]]
            ):
                return built
        outer, self.consulted = self.consulted, bits[rule.name]
        try:
            at = dict(zip(rule.indices, place, strict=True))
            context = Context(self.completed(at), state, replaced, rule)
            # A result column is one value for the point, even where a combination with other factors asks for it.
            own = context._replace(state=None) if rule.column else context
            found: Instance | Missing = self._replaced(rule, at, context) or self._build(key, rule, at, own)
        except Missing as missing:
            found = Missing(missing.ask)  # without its traceback, which would keep the callers' arrays
        finally:
            consulted, self.consulted = self.consulted, outer
        among = [entry for entry in replaced if consulted & bits[entry.name]]
        earlier.append(_Built(consulted, state, self._given, among, found))
        return earlier[-1]

    def _replaced(self, rule: Rule, at: At, context: Context) -> Instance | None:
        for entry in reversed(context.replaced):
            if entry.name != rule.name or any(at[index] != value for index, value in entry.at):
                continue
            self.consulted |= STATE if entry.state else 0
            if entry.held is not None:
                return self.instance(rule, context._replace(replaced=entry.held))
            if entry.state in (None, context.state):
                node = self._above_zero(rule, entry.value.node)
                replacement = Instance(rule, at, node, "replaced", (Branch(None, None, entry.value),))
                replacement.named = referred([entry.value])
                return self._shared.setdefault((entry, *at.values()), replacement)
        return None

    def _above_zero(self, rule: Rule, node: Node) -> Node:
        return self.graph.apply("max", node, self.graph.const(rounding.trace_of(rule))) if rule.above_zero else node

    def _build(self, key: _Key, rule: Rule, at: At, context: Context) -> Instance:
        if key in self._open:
            raise circle(list(self._open.values())[list(self._open).index(key) :])
        if len(self._known) > MAX_INSTANCES or len(self._open) > 250:
            raise InputError("the rules nest too deeply or repeat without end", "Simplify them.", rule.place)
        self._open[key] = rule
        if self.book.entries[rule.name].own:
            self.book.library.bound.add(rule.name)
        try:
            applies = self.bind(rule.applies, context) if rule.applies else None
            if applies and applies.node is self.graph.false:
                raise Missing
            instance = self._form(rule, at, context)
            instance.applies = applies
            if rule.requires:
                instance.requires = tuple([(self.bind(r.that, context), r.otherwise) for r in rule.requires])
        except InputError as error:
            raise error.at(rule.place) from None
        finally:
            del self._open[key]
        instance.node = self._above_zero(rule, instance.node)
        for condition, message in instance.requires:
            instance.node = self.graph.require(instance.node, condition.node, message)
        # One instance serves every limit state and replacement that makes no difference to it.
        parts = instance.parts()
        instance.named = referred(parts)
        same = (*key[:2], instance.kind, instance.node, *[part.node for part in parts], *instance.named)
        return self._shared.setdefault(same, instance)

    def _form(self, rule: Rule, at: At, context: Context) -> Instance:
        match rule.form:
            case Cases():
                return self._cases(rule, rule.form, at, context)
            case Input():
                return self._input(rule, rule.form, at, context)
            case Solve():
                return self._solve(rule, rule.form, at, context)
            case Analysis():
                return self._analysis(rule, rule.form, at, context)
            case Result():
                value, kind = self._read(rule.form, context), "result"
            case Table():
                value, kind = self._table(rule, rule.form, context), "table"
            case Condition(that):
                value, kind = self.bind(that, context), "condition"
            case Check(demand, capacity):
                value, kind = self._utilisation(self.bind(demand, context), self.bind(capacity, context)), "check"
        return Instance(rule, at, value.node, kind, (Branch(None, None, value),))

    def _utilisation(self, demand: Bound, capacity: Bound) -> Bound:
        graph = self.graph
        # The floor keeps 0/0 at 0, and makes any demand on a capacity of 0 or less huge.
        node = graph.apply("/", demand.node, graph.apply("max", capacity.node, graph.const(1e-200)))
        return Bound(Apply("/", (demand.expr, capacity.expr)), node, (demand, capacity))

    def _result(self, rule: Rule, expr: Expr, context: Context) -> Bound:
        value = self.bind(expr, context)
        if rule.empirical and Checker(self.book.rules, self.book.indices, rule).is_bare(expr, scope_of(rule), rule):
            return replace(value, node=self.graph.apply("*", value.node, self.graph.const(rule.unit.factor)))
        return value

    def _cases(self, rule: Rule, form: Cases, at: At, context: Context) -> Instance:
        if len(form.cases) == 1 and (formula := form.cases[0].formula):
            value = self._result(rule, formula, context)
            return Instance(rule, at, value.node, "formula", (Branch(form.cases[0], None, value),))
        branches = []
        for case in form.cases:
            when = self.branching(case.when, context) if case.when else None
            if when and when.node is self.graph.false:
                branches.append(Branch(case, when, None))
                continue
            if case.formula is None:
                raise self.refusal(case.refuse) if case.refuse else Missing(case.not_checked)
            branches.append(Branch(case, when, self._result(rule, case.formula, context)))
            if when and when.node is self.graph.true:
                break
        node = self.choose([(branch.when, branch.value.node) for branch in branches if branch.value])
        return Instance(rule, at, node, "formula", tuple(branches))

    def choose(self, branches: list[tuple[Bound | None, Node]]) -> Node:
        """The value of the first branch whose condition holds; the last holds always."""
        node = branches[-1][1]
        for when, value in reversed(branches[:-1]):
            assert when
            node = self.graph.select(when.node, value, node)
        return node

    def refusal(self, message: str) -> InputError:
        return refusal(message, self.inputs.place)

    def _input(self, rule: Rule, form: Input, at: At, context: Context) -> Instance:
        self.consulted |= STATE if form.origin in ("forces", "combination") else 0
        if form.origin == "forces" and not context.state:
            cause = f"{rule.name} differs between combinations, but is used outside of them"
            *users, _ = self._open.values()
            culprit = next((user for user in reversed(users) if user.layer.startswith("file")), [*users, rule][0])
            raise InputError(
                cause, "Reduce it, as in max(..., over=uls), or give the check `over: uls`.", culprit.place
            )
        if supplied := self.inputs.supply(self.graph, rule, at, context.state):
            return Instance(rule, at, supplied, "input")
        if form.default is None:
            raise Missing(form.ask or f"`{form.key}` is not given")
        value = self.bind(form.default, context)
        return Instance(rule, at, value.node, "default", (Branch(None, None, value),))

    def _table(self, rule: Rule, form: Table, context: Context) -> Bound:
        keys = tuple([self.bind(axis.by, context) for axis in form.axes])
        texts = tuple(key.node.value if key.node.constant and isinstance(key.node.value, str) else None for key in keys)
        for axis, text in zip(form.axes, texts, strict=True):
            if text is not None and text not in axis.at:
                raise self.refusal(f"'{text}' is not in the table of {rule.title.lower()}. {suggest(text, axis.at)}")
        grid = _grid(form, texts, rule.unit.factor)
        numeric = [key.node for key, text in zip(keys, texts, strict=True) if text is None]
        node = self.graph.table(grid, *numeric) if numeric else self.graph.const(grid.values)
        message = rule.otherwise or f"the table of {rule.title.lower()} has no value here"
        return Bound(Apply("table", tuple(key.expr for key in keys)), self._defined(node, message), keys)

    def _defined(self, node: Node, message: str) -> Node:
        return self.graph.require(node, self.graph.apply("not", self.graph.isnan(node)), NoValue(message))

    def _analysis(self, rule: Rule, form: Analysis, at: At, context: Context) -> Instance:
        solver, call, args = form.solver, Call(form.solver, len(self.each(BARS, {}))), list[Bound]()
        state = self.state(rule.over, context) if solver.by_combination else context.state
        declared = {index: value for index, value in at.items() if index in self.book.indices}
        for (name, port), expr in zip(solver.arguments.items(), form.arguments, strict=True):
            within = context._replace(state=state if name in solver.by_combination or not rule.over else None)
            bind = self.bind_apart if rule.over else self.bind
            args += [bind(expr, within.moved(place)) for place in self.each(port.indices, declared)]
        whole = self.graph.analysis(call, [arg.node for arg in args])
        value = self._part(rule, whole, next(iter(solver.results)), at, args)
        return Instance(rule, at, value.node, "analysis", (Branch(None, None, value),), analysis=whole)

    def _read(self, form: Result, context: Context) -> Bound:
        of = self.bind(form.of, context)
        if not (of.instance and of.instance.analysis):
            raise InputError(f"{form.of.name} is replaced by a value, and has no results", "Replace the results.")
        return self._part(of.instance.rule, of.instance.analysis, form.name, context.at, [of])

    def _part(self, rule: Rule, whole: Node, name: str, at: At, args: list[Bound]) -> Bound:
        """A result of the rule's analysis, which is valid where the solver has found a solution."""
        call, graph = whole.value, self.graph
        port = call.solver.results[name]
        place = self.each(port.indices, {}).index({index: at[index] for index in port.indices})
        solved = graph.apply("not", graph.isnan(graph.part(whole, 0)))
        message = rule.otherwise or f"no solution was found for {rule.title.lower()}"
        node = graph.require(graph.part(whole, call.number(name, place)), solved, NoValue(message))
        bound = Bound(Apply(call.solver.name, tuple(arg.expr for arg in args)), node, tuple(args))
        if rule.over:
            bound.labels = (self.state(rule.over, Context({})),)
            bound.choice = graph.part(whole, call.number(port.governed_by, place)) if port.governed_by else None
        return bound

    def _solve(self, rule: Rule, form: Solve, at: At, context: Context) -> Instance:
        # An iteration settles all of a rule's faces and directions together.
        places = self.each(rule.indices, {}) if form.kind == "iterate" else [context.at]
        keys = [tuple((index, place[index]) for index in rule.indices) for place in places]
        unknowns = tuple(self.graph.unknown((rule.name, key)) for key in keys)
        bounds = [self.bind(bound, context.moved(place)) for place in places for bound in form.bounds]
        tried = [Bound(_TRIAL, self._with_reserve(form, unknown, bounds[0].node)) for unknown in unknowns]
        trials = [self.replacement(rule.name, key, value) for key, value in zip(keys, tried, strict=True)]
        inside = context._replace(replaced=(*context.replaced, *trials))
        bodies = [self.bind(form.equation, inside.moved(place)) for place in places]
        nodes = tuple(self._residual(form, body) for body in bodies)
        ends = tuple(bound.node for bound in bounds)
        parts = self.graph.solve(form.kind, unknowns, nodes, ends, form.tolerance, self._worst(form, bodies[0]))
        own = keys.index(tuple(at.items()))
        node = self._defined(parts[own], rule.otherwise or f"no solution was found for {rule.title.lower()}")
        shown = bounds[own : own + 1] if form.kind == "iterate" else bounds
        instance = Instance(rule, at, node, "solve", tuple(Branch(None, None, bound) for bound in shown))
        instance.trial = Trial(bodies[own], dict(zip((*unknowns, *(t.node for t in tried)), parts * 2, strict=True)))
        instance.equation = cache(lambda: self.bind(form.equation, context))
        instance.meets = tuple(cache(partial(self.bind, each, context)) for each in form.meets)
        return instance

    def _with_reserve(self, form: Solve, unknown: Node, low: Node) -> Node:
        """`least` tries a little less than it gives, so that its result still holds when it is rounded."""
        if form.kind != "least" or form.tolerance < SLACK:  # a finer one asks for the limit itself
            return unknown
        reserve = self.graph.const(_RESERVE)
        less = self.graph.apply("-", unknown, self.graph.apply("*", self.graph.apply("abs", unknown), reserve))
        return self.graph.apply("max", less, low)

    def _worst(self, form: Solve, body: Bound) -> tuple[Node, str] | None:
        """For `least: max(a, over=combinations) <= b`: the number of the worst combination, and its limit state."""
        if form.kind != "least" or not (isinstance(body.expr, Apply) and body.expr.function == "<="):
            return None
        left, right = body.args
        if not (isinstance(left.expr, Reduce) and left.expr.function == "max" and left.choice) or right.node.free:
            return None
        state = left.args[0].node.state
        return (left.choice, state) if state and self.inputs.combination_count(state) > _FEW else None

    def _residual(self, form: Solve, body: Bound) -> Node:
        """What is 0 at a root, and 0 or less where `least` is met."""
        if form.kind not in ("root", "least"):
            return body.node
        left, right = (side.node for side in body.args)
        assert isinstance(body.expr, Apply)
        return self.graph.apply("-", *((right, left) if body.expr.function == ">=" else (left, right)))


@cache
def _grid(form: Table, texts: tuple[str | None, ...], factor: float) -> Grid:
    """The table in SI, cut down to its numeric axes."""
    values = np.array(form.values, dtype=float).reshape([len(axis.at) for axis in form.axes]) * factor
    pairs = list(zip(form.axes, texts, strict=True))
    scales = [
        Scale(tuple(n * unit.factor for n, unit in map(split_quantity, axis.at)), axis.between, axis.below, axis.above)
        for axis, text in pairs
        if text is None
    ]
    return Grid(
        tuple(scales), values[tuple(slice(None) if text is None else axis.at.index(text) for axis, text in pairs)]
    )
