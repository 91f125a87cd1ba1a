"""Binds an expression tree to graph nodes, and writes out its reductions."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import replace

from platecheck.base.errors import InputError, suggest
from platecheck.language import rounding
from platecheck.language.book import Book
from platecheck.language.context import STATE, Bits, Context, Replacement
from platecheck.language.functions import FACES, OPERATIONS, STATES
from platecheck.language.graph import JOINED_STATES, Graph
from platecheck.language.instance import At, Bound, Inputs, Instance, Missing
from platecheck.language.node import Node
from platecheck.language.rule import Input, Rule
from platecheck.language.tree import Apply, Expr, Literal, Name, Reduce, is_held

_JOINS = {"max": "max", "min": "min", "sum": "+", "mean": "+", "any": "or", "all": "and"}
_MOST_SHOWN = 4  # a longer reduction shows only the item that governs


def _beyond_two(at: At) -> bool:
    """Every face has two directions and layers; whether it has more must be looked up."""
    return at.get("direction", 1) not in (1, 2) or at.get("layer", 1) not in (1, 2)


class ExpressionBinder(ABC):
    def __init__(self, book: Book, inputs: Inputs) -> None:
        self.book, self.inputs, self.graph, self.bits = book, inputs, Graph(), Bits()
        self.consulted = 0  # by the rule that is being bound: the bits of rules, and STATE
        self._replacements: dict[tuple[object, ...], Replacement] = {}
        self._places: dict[tuple[object, ...], list[At]] = {}

    @abstractmethod
    def instance(self, rule: Rule, context: Context) -> Instance: ...

    def bind_apart(self, expr: Expr, context: Context) -> Bound:
        """In a limit state of its own, so that the rule around it need not be bound again for each of the others."""
        state = self.consulted & STATE
        try:
            return self.bind(expr, context)
        finally:
            self.consulted = self.consulted & ~STATE | state

    def completed(self, at: At) -> At:
        """A layer implies its direction."""
        if "layer" not in at:
            return at
        return at | {"direction": self.inputs.layers(str(at["face"]))[int(at["layer"]) - 1]}

    def each(self, indices: tuple[str, ...], at: At) -> list[At]:
        """Every place that these indices reach from `at`. Within a direction, `layer` runs over its own layers."""
        if not indices:
            return [at]
        if (key := (indices, *at.items())) not in self._places:
            self._places[key] = self._each(indices, at)
        return self._places[key]

    def _each(self, indices: tuple[str, ...], at: At) -> list[At]:
        index, values = indices[0], list[str | int]()
        if index == "face":
            values += FACES
            at = {key: value for key, value in at.items() if key != "layer"}
        elif index in ("direction", "layer"):
            layers = self.inputs.layers(str(at["face"]))
            own = [number for number, direction in enumerate(layers, 1) if at.get("direction", direction) == direction]
            values += own if index == "layer" else range(1, max(layers) + 1)
            at = {key: value for key, value in at.items() if key != "layer"}
        else:
            values += range(len(self.inputs.index_values(self.book.indices[index])))
        if index == "face" and "layer" in indices:
            at = {key: value for key, value in at.items() if key != "direction"}
        return [place for value in values for place in self.each(indices[1:], self.completed(at | {index: value}))]

    def number(self, value: float) -> Bound:
        return Bound(Literal(float(value), f"{value:g}"), self.graph.const(value))

    def applied(self, function: str, *args: Bound) -> Bound:
        node = self.graph.apply(function, *[arg.node for arg in args])
        return Bound(Apply(function, tuple(arg.expr for arg in args)), node, args)

    def bind(self, expr: Expr, context: Context) -> Bound:
        if isinstance(expr, Name):
            return self._name(expr, context) if expr.name in self.book.entries else self._index(expr, context)
        if isinstance(expr, Literal):
            return Bound(expr, self.graph.const(expr.value))
        if isinstance(expr, Reduce):
            return self._reduce(expr, context)
        assert isinstance(expr, Apply)
        if expr.function in ("given", "either"):
            return self._available(expr, context)
        if expr.function in ("and", "or"):
            return self._logic(expr, context)
        if expr.function == "if":
            condition = self.branching(expr.args[0], context)
            if condition.node.constant:
                return self.bind(expr.args[1 if condition.node.value else 2], context)
            then, otherwise = self.bind(expr.args[1], context), self.bind(expr.args[2], context)
            return Bound(
                expr, self.graph.select(condition.node, then.node, otherwise.node), (condition, then, otherwise)
            )
        args = tuple([self.bind(arg, context) for arg in expr.args])
        if expr.function == "in":
            equal = [self.graph.apply("==", args[0].node, arg.node) for arg in args[1:]]
            return Bound(expr, self.graph.apply("or", self.graph.false, *equal), args)
        return Bound(expr, self._operation(expr, [arg.node for arg in args], context.rule), args)

    def _operation(self, expr: Apply, nodes: list[Node], rule: Rule | None) -> Node:
        graph, op = self.graph, expr.function
        if OPERATIONS[op].kind == "compare":
            sides = [other for side, other in (expr.args, expr.args[::-1]) if rounding.is_zero(side)]
            least = rounding.resolution_of(sides[0], self.book.rules, rule) if sides else 0.0
            return rounding.compared(graph, op, nodes[0], nodes[1], least)
        if op in ("floor", "ceil"):
            return rounding.whole(graph, op, nodes[0])
        if op == "/" and rule and rule.safe_at_zero:
            nodes[1] = rounding.divisor(graph, nodes[1], rounding.resolution_of(expr.args[1], self.book.rules, rule))
        return graph.apply(op, *nodes)

    def branching(self, expr: Expr, context: Context) -> Bound:
        """The condition of a branch. Between two values of the rows, which are many, rounding may choose either."""
        bound = self.bind(expr, context)
        ordered = isinstance(bound.expr, Apply) and bound.expr.function in ("<", "<=", ">", ">=")
        if ordered and all(arg.node.state for arg in bound.args):
            assert isinstance(bound.expr, Apply)
            return replace(bound, node=self.graph.apply(bound.expr.function, *[arg.node for arg in bound.args]))
        return bound

    def _logic(self, expr: Apply, context: Context) -> Bound:
        """Stops where the member settles it, so that `given(a) and a > 0` is safe."""
        args = []
        for arg in expr.args:
            args.append(self.bind(arg, context))
            if args[-1].node.equals(expr.function == "or"):
                break
        return args[0] if len(args) == 1 else self.applied(expr.function, *args)

    def _available(self, expr: Apply, context: Context) -> Bound:
        if expr.function == "either":
            for arg in expr.args[:-1]:
                try:
                    return self.bind(arg, context)
                except Missing:
                    continue
            return self.bind(expr.args[-1], context)
        asked = expr.args[0]
        rule = self.book.rules.get(asked.name) if isinstance(asked, Name) else None
        alike = (
            rule
            and isinstance(rule.form, Input)
            and not rule.applies
            and not any(entry.state for entry in context.replaced)
        )
        bind = self.bind_apart if alike else self.bind
        try:
            # Whether a force is given can be asked outside any combination too.
            instance = bind(asked, context._replace(state=context.state or "uls")).instance
        except Missing:
            return Bound(expr, self.graph.false)
        return Bound(expr, self.graph.const(not instance or instance.kind != "default"))

    def _index(self, expr: Name, context: Context) -> Bound:
        value = context.at[expr.name]
        if index := self.book.indices.get(expr.name):
            return Bound(expr, self.graph.const(self.inputs.index_values(index)[int(value)]))
        return Bound(expr, self.graph.const(value))

    def _subscripted(self, expr: Name, rule: Rule, at: At) -> At:
        index = "layer" if "layer" in rule.indices else "direction"
        at = dict(at)
        for word in sorted(expr.subscripts, key=lambda word: word not in (*FACES, "other")):
            if word in (*FACES, "other"):
                at["face"] = FACES[at["face"] == FACES[0]] if word == "other" else word
            elif word.isdecimal():
                at[index] = int(word)
            else:
                at[index] = (int(at[index]) - 1 + (1 if word == "next" else -1)) % self._count(index, at) + 1
        if index in rule.indices and not 1 <= int(at[index]) <= self._count(index, at):
            raise InputError(f"the {at['face']} face has no {index} {at[index]}", "Test count(over=direction) first.")
        return at

    def _count(self, index: str, at: At) -> int:
        layers = self.inputs.layers(str(at["face"]))
        return len(layers) if index == "layer" else max(layers)

    def replacement(self, name: str, at: tuple[tuple[str, str | int], ...], value: Bound) -> Replacement:
        """Equal replacements are one object, so that the rules under them are bound once."""
        key = (name, at, value.node, value.instance or value.expr)
        return self._replacements.setdefault(key, Replacement(name, at, value))

    def _bindings(self, expr: Name, at: At) -> Iterator[tuple[str, Expr, At]]:
        for name, value in expr.bindings:
            if is_held(name, value):
                continue
            if isinstance(value, Apply) and value.function == "everywhere":
                declared = {index: at[index] for index in at if index in self.book.indices}
                yield from ((name, value.args[0], p) for p in self.each(self.book.rules[name].indices, declared))
            else:
                yield name, value, at

    def _hidden(self, expr: Name) -> set[str]:
        """The rules that it replaces at every index, so that outer replacements of them do not reach inside."""
        if any(is_held(name, value) for name, value in expr.bindings):
            return set()
        everywhere = {name for name, v in expr.bindings if isinstance(v, Apply) and v.function == "everywhere"}
        return everywhere | {name for name, _ in expr.bindings if not self.book.rules[name].indices}

    def _called(self, expr: Name, rule: Rule, context: Context) -> Instance:
        """The rule with others replaced."""
        replaced = context.replaced
        for name, value, place in self._bindings(expr, context.at):
            bound = self.bind(value, context.moved(place))
            at = tuple([(index, place[index]) for index in self.book.rules[name].indices if index in place])
            entry = self.replacement(name, at, bound)
            replaced = (*[old for old in replaced if old.name != name or old.at != at], entry)
        for name in [name for name, value in expr.bindings if is_held(name, value)]:
            held = Replacement(name, (), self.number(0), held=context.replaced)
            replaced = (*replaced, self._replacements.setdefault((name, context.replaced), held))
        outer, self.consulted = self.consulted, 0
        try:
            return self.instance(rule, Context(self._subscripted(expr, rule, context.at), context.state, replaced))
        finally:
            self.consulted = outer | self.consulted & ~self.bits.of(self._hidden(expr))

    def _name(self, expr: Name, context: Context) -> Bound:
        rule = self.book.rules[expr.name]
        if expr.bindings:
            instance = self._called(expr, rule, context)
        elif expr.subscripts or (len(rule.indices) > 1 and _beyond_two(context.at)):
            instance = self.instance(rule, context.moved(self._subscripted(expr, rule, context.at)))
        else:
            instance = self.instance(rule, context)
        node = instance.node
        if context.rule and expr.name in context.rule.empirical:
            node = self.graph.apply("/", node, self.graph.const(context.rule.empirical[expr.name].factor))
        return Bound(expr, node, (), instance)

    def state(self, name: str, context: Context) -> str:
        """The limit state that `over` names, itself or through a rule."""
        if name not in STATES:
            name = str(self.bind(Name(name), context).node.value).replace("-", "_")
            if name not in STATES:
                raise InputError(f"'{name}' is not a limit state", suggest(name, STATES))
        if not self.inputs.combination_count(name):
            raise Missing(f"add a combination with limit_state: {STATES[name][0]}")
        return name

    def _reduce(self, expr: Reduce, context: Context) -> Bound:
        if expr.over == ("points",):
            args = tuple([self.bind_apart(arg, context._replace(state=None)) for arg in expr.args])
            return Bound(expr, self.graph.across(expr.function, *[arg.node for arg in args]), args, labels=("points",))
        if expr.over[0] in STATES or expr.over[0] in self.book.rules:
            return self._over_combinations(expr, context._replace(state=self.state(expr.over[0], context)))
        places = self.each(expr.over, context.at)
        if expr.function == "count":
            return self.number(len(places))
        items = [[self.bind(arg, context.moved(place)) for arg in expr.args] for place in places]
        if len(items) == 1:
            return items[0][0]
        if expr.function in ("at_max", "at_min") or (expr.function in ("max", "min") and len(items) > _MOST_SHOWN):
            return self._extreme(expr, items, tuple(self.describe(place, expr.over) for place in places))
        joined = self.applied(_JOINS[expr.function], *[item[0] for item in items])
        return self.applied("/", joined, self.number(len(items))) if expr.function == "mean" else joined

    def describe(self, at: At, indices: tuple[str, ...]) -> str:
        """A place in words, such as 'top, direction 1'."""
        words = []
        for name in indices:
            if index := self.book.indices.get(name):
                value = self.inputs.index_values(index)[int(at[name])] / index.unit.factor
                words.append(f"{name.replace('_', ' ')} {value:g} {index.unit.text}".strip())
            else:
                words.append(str(at[name]) if name == "face" else f"{name} {at[name]}")
        return ", ".join(words)

    def _extreme(self, expr: Reduce, items: list[list[Bound]], labels: tuple[str, ...]) -> Bound:
        graph, function = self.graph, expr.function.removeprefix("at_")
        best, value, choice = items[0][-1].node, items[0][0].node, graph.const(0)
        for number, item in enumerate(items[1:], 1):
            better = graph.apply(">" if function == "max" else "<", item[-1].node, best)
            value, choice = graph.select(better, item[0].node, value), graph.select(better, graph.const(number), choice)
            best = graph.apply(function, best, item[-1].node)
        args = tuple(bound for item in items for bound in item)
        return Bound(expr, best if function == expr.function else value, args, labels=labels, choice=choice)

    def _over_combinations(self, expr: Reduce, context: Context) -> Bound:
        assert context.state
        graph, function = self.graph, expr.function
        args = tuple([self.bind_apart(arg, context) for arg in expr.args])
        key: Node = args[-1].node
        if key.state not in (None, context.state):
            raise InputError(*JOINED_STATES)
        rank = graph.select(key, graph.const(1), graph.const(0)) if key.boolean else key
        choice = graph.reduce("argmin" if function in ("min", "at_min", "all") else "argmax", rank)
        if function.startswith("at_"):
            node = graph.take(args[0].node, choice)
        elif function in ("sum", "mean"):
            count = graph.const(self.inputs.combination_count(context.state))
            total = graph.reduce("sum", key) if key.state else graph.apply("*", key, count)
            node = total if function == "sum" else graph.apply("/", total, count)
        else:
            node = graph.reduce(function, key)
        return Bound(Reduce(function, expr.args, (context.state,)), node, args, labels=(context.state,), choice=choice)
