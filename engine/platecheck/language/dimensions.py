"""The check of a rule's names, indices, types and dimensions, made once when it is loaded."""

import math
from collections.abc import Mapping

from platecheck.analysis.solver import Port
from platecheck.base.errors import InputError, suggest
from platecheck.base.units import PLAIN, Dimension, describe, parse_unit, split_quantity
from platecheck.base.yamlio import located
from platecheck.language.functions import FACES, OPERATIONS, STATES
from platecheck.language.rule import Analysis, Cases, Check, Condition, Index, Result, Rule, Solve, Table
from platecheck.language.tree import Apply, Expr, Literal, Name, Reduce

BOOLEAN, TEXT, ANY = "boolean", "text", "any"  # 0 and inf fit any dimension
Type = Dimension | str
Scope = frozenset[str]  # the indices that have a value
_BUILT_IN: dict[str, Type] = {"face": TEXT, "direction": PLAIN, "layer": PLAIN}


def type_of(rule: Rule) -> Type:
    return rule.unit.dimension if rule.type == "number" else rule.type


def _words(kind: Type) -> str:
    words = {BOOLEAN: "a condition", TEXT: "text", ANY: "a number"}
    return words[kind] if isinstance(kind, str) else describe(kind)


def _same(a: Type, b: Type) -> bool:
    if isinstance(a, str) or isinstance(b, str):
        kinds = {kind if isinstance(kind, str) else ANY for kind in (a, b)}
        return len(kinds) == 1
    return a == b or all(abs(power) < 1e-9 for power in (a / b).values())


def _number(expr: Expr) -> float | None:
    """The value of an exponent that is written as numbers alone."""
    if isinstance(expr, Literal) and isinstance(expr.value, float):
        return expr.value
    if isinstance(expr, Apply) and expr.function in ("/", "neg"):
        values = [_number(arg) or 0.0 for arg in expr.args]
        if all(values):
            return -values[0] if expr.function == "neg" else values[0] / values[1]
    return None


class Checker:
    def __init__(self, rules: Mapping[str, Rule], indices: dict[str, Index], rule: Rule | None = None) -> None:
        self.rules, self.indices = rules, indices
        self.empirical = rule.empirical if rule else {}

    def alike(self, kinds: list[Type], doing: str) -> Type:
        first = next((kind for kind in kinds if not (isinstance(kind, str) and kind == ANY)), ANY)
        for kind in kinds:
            if not _same(first, kind):
                remedy = "Give each number its unit, as in 200[mm], or declare the formula `empirical`."
                raise InputError(f"unit mismatch: {doing} {_words(first)} and {_words(kind)}", remedy)
        return first

    def expect(self, expr: Expr, scope: Scope, wanted: Type, doing: str) -> None:
        self.alike([wanted, self.type(expr, scope)], doing)

    def numeric(self, kind: Type, function: str) -> Dimension:
        if isinstance(kind, str) and kind != ANY:
            raise InputError(f"'{function}' is applied to {_words(kind)}", "It needs numbers.")
        return PLAIN if isinstance(kind, str) else kind

    def type(self, expr: Expr, scope: Scope) -> Type:
        match expr:
            case Literal(value=bool()):
                return BOOLEAN
            case Literal(value=str()):
                return TEXT
            case Literal(value=value, unit=unit):
                return ANY if value in (0, math.inf) and not unit else parse_unit(unit).dimension
            case Name():
                return self.name(expr, scope)
            case Reduce():
                return self.reduce(expr, scope)
        assert isinstance(expr, Apply)
        return self.apply(expr, [self.type(arg, scope) for arg in expr.args])

    def rule(self, name: str) -> Rule:
        if name not in self.rules:
            raise InputError(f"unknown name '{name}'", suggest(name, self.rules))
        return self.rules[name]

    def name(self, expr: Name, scope: Scope) -> Type:
        if expr.name in _BUILT_IN or expr.name in self.indices:
            if expr.name not in scope or expr.subscripts or expr.bindings:
                raise InputError(f"the index '{expr.name}' has no value here", "Add it to `for`, or reduce over it.")
            return _BUILT_IN[expr.name] if expr.name in _BUILT_IN else self.indices[expr.name].unit.dimension
        rule, known = self.rule(expr.name), set(scope)
        for word in expr.subscripts:
            index = "face" if word in (*FACES, "other") else "layer" if "layer" in rule.indices else "direction"
            relative = word in ("other", "next", "previous")
            if (
                index not in rule.indices
                or not (relative or word in FACES or word.isdecimal())
                or (relative and index not in scope)
            ):
                remedy = (
                    "Use top, bottom, other, a number, next or previous, as far as the rules have faces and directions."
                )
                raise InputError(f"'{word}' is not an index of {rule.name} here", remedy)
            known.add(index)
        if missing := [index for index in rule.indices if index not in known]:
            remedy = f"Add `for: [{', '.join(rule.indices)}]`, write it like {rule.name}[top, 1], or reduce with over=."
            raise InputError(f"{rule.name} has a value for each {missing[0]}", remedy)
        for name, value in expr.bindings:
            replaced, within = self.rule(name), scope
            if isinstance(value, Apply) and value.function == "everywhere":
                value, within = value.args[0], scope.difference(_BUILT_IN) | scope_of(replaced)
            self.expect(value, within, type_of(replaced), f"the replacement of {name} joins")
        return PLAIN if expr.name in self.empirical else type_of(rule)

    def combinations(self, name: str) -> bool:
        return name in STATES or (name in self.rules and self.rules[name].type == TEXT)

    def reduce(self, expr: Reduce, scope: Scope) -> Type:
        for name in expr.over:
            if name in _BUILT_IN or name in self.indices:
                if name in ("direction", "layer") and "face" not in scope:
                    raise InputError(f"a {name} belongs to a face", f"Write over=[face, {name}].")
                scope = scope - {"layer"} | {name} | ({"direction"} if name == "layer" else set())
            elif name != "points" and not self.combinations(name):
                raise InputError(
                    f"cannot reduce over '{name}'", suggest(name, [*_BUILT_IN, *self.indices, *STATES, "points"])
                )
            elif len(expr.over) > 1 or expr.function == "count":
                raise InputError(f"'{name}' needs a reduction of its own", "Nest one reduction in the other.")
        kinds = [self.type(arg, scope) for arg in expr.args]
        if expr.function in ("any", "all"):
            return self.alike([BOOLEAN, *kinds], f"'{expr.function}' joins")
        dimensions = [self.numeric(kind, expr.function) for kind in kinds]
        return dimensions[0] if dimensions else PLAIN

    def apply(self, expr: Apply, kinds: list[Type]) -> Type:
        function, doing = expr.function, f"'{expr.function}' joins"
        if function == "given":
            return BOOLEAN
        if function == "if":
            self.alike([BOOLEAN, kinds[0]], doing)
            return self.alike(kinds[1:], doing)
        if function == "either":
            return self.alike(kinds, doing)
        if function in ("in", "==", "!="):
            self.alike(kinds, doing)
            return BOOLEAN
        how = OPERATIONS[function].kind
        if how == "logic":
            return self.alike([BOOLEAN, *kinds], doing)
        first, *rest = (self.numeric(kind, function) for kind in kinds)
        if how in ("alike", "compare", "ratio"):
            common = self.alike(kinds, doing)
            return BOOLEAN if how == "compare" else PLAIN if how == "ratio" else common
        if how in ("product", "quotient"):
            return first * rest[0] if how == "product" else first / rest[0]
        if how in ("sqrt", "cbrt"):
            return first ** (1 / 2 if how == "sqrt" else 1 / 3)
        self.alike([PLAIN, kinds[-1]], f"'{function}' needs a plain number, but joins")
        if how == "plain" or _same(first, PLAIN):
            return PLAIN
        if (power := _number(expr.args[1])) is None:
            raise InputError(
                f"a power of {_words(first)} needs a written exponent", "Write a number, or use `empirical`."
            )
        return first**power

    def is_bare(self, expr: Expr, scope: Scope, rule: Rule) -> bool:
        """Whether an empirical formula gives a bare number that stands for so many of the rule's unit."""
        kind = self.type(expr, scope) if rule.empirical else ANY
        return not isinstance(kind, str) and _same(kind, PLAIN) and rule.unit.dimension != PLAIN


def scope_of(rule: Rule) -> Scope:
    return frozenset(rule.indices) | ({"direction"} if "layer" in rule.indices else set())


def _check_form(rule: Rule, checker: Checker, scope: Scope) -> None:
    def result(expr: Expr) -> None:
        kind = checker.type(expr, scope)
        if not _same(type_of(rule), kind) and not checker.is_bare(expr, scope, rule):
            declared = rule.unit.text or _words(type_of(rule))
            cause = f"unit mismatch: the formula gives {_words(kind)}, but the rule is {declared}"
            raise InputError(cause, "Correct the formula, or the rule's `unit` or `type`.")

    def gives(port: Port) -> None:
        checker.alike([type_of(rule), parse_unit(port.unit).dimension], "the rule and the solver's result are")
        if not scope.issuperset(port.indices):
            raise InputError(f"the result has a value for each {port.indices[-1]}", "Add it to `for`.")

    match rule.form:
        case Analysis(solver, arguments):
            for (name, port), expr in zip(solver.arguments.items(), arguments, strict=True):
                within = scope.difference(_BUILT_IN).union(port.indices)
                checker.expect(expr, within, parse_unit(port.unit).dimension, f"the argument {name} joins")
            gives(next(iter(solver.results.values())))
        case Result(of, name):
            checker.type(of, scope)
            if not isinstance(source := checker.rule(of.name).form, Analysis):
                raise InputError(f"{of.name} is no analysis, and so has no results", "Give this rule a formula.")
            if name not in source.solver.results:
                raise InputError(f"{source.solver.name} gives no '{name}'", suggest(name, source.solver.results))
            gives(source.solver.results[name])
        case Cases(cases):
            for case in cases:
                if case.when:
                    checker.expect(case.when, scope, BOOLEAN, "`when` joins")
                if case.formula:
                    result(case.formula)
        case Table(axes):
            for axis in axes:
                kind = checker.type(axis.by, scope)
                if isinstance(kind, str) and kind == TEXT:
                    continue
                marks = [split_quantity(mark) for mark in axis.at]
                checker.alike([kind, *(unit.dimension for _, unit in marks)], "the table's axis joins")
                values = [number * unit.factor for number, unit in marks]
                if values != sorted(set(values)) or len(values) < 2:
                    raise InputError("a table's axis must rise through two values or more", "Sort it.")
        case Solve(kind=how, equation=equation, bounds=bounds, meets=meets):
            for expr in [*bounds, equation] if how == "iterate" else bounds:
                checker.expect(expr, scope, checker.numeric(type_of(rule), "solve"), "the solve joins")
            for side in equation.args if how in ("root", "least") and isinstance(equation, Apply) else [equation]:
                checker.numeric(checker.type(side, scope), "solve")
            for expr in (equation, *meets):
                checker.type(expr, scope)
        case Check(demand, capacity):
            kinds = [checker.type(demand, scope), checker.type(capacity, scope)]
            checker.numeric(checker.alike(kinds, "the check joins"), "check")
            checker.alike([PLAIN, type_of(rule)], "a utilisation has no unit; the check joins")
        case Condition(that):
            result(that)


def check_rule(rule: Rule, rules: Mapping[str, Rule], indices: dict[str, Index]) -> None:
    checker, scope = Checker(rules, indices, rule), scope_of(rule)
    with located(rule.place):
        for index in rule.indices:
            if index not in _BUILT_IN and index not in indices:
                raise InputError(f"unknown index '{index}'", suggest(index, [*_BUILT_IN, *indices]))
        for name, unit in rule.empirical.items():
            checker.alike([type_of(checker.rule(name)), unit.dimension], f"`empirical` for {name} joins")
        if rule.over and not checker.combinations(rule.over):
            raise InputError(f"'{rule.over}' names no combinations", suggest(rule.over, STATES))
        if rule.column and rule.type != "number":
            raise InputError("only a number can be a result column", "Remove `column`.")
        if rule.applies:
            checker.expect(rule.applies, scope, BOOLEAN, "`applies` joins")
        for requirement in rule.requires:
            checker.expect(requirement.that, scope, BOOLEAN, "`requires` joins")
        _check_form(rule, checker, scope)
        _check_choices(rule, rules)


def _check_choices(rule: Rule, rules: Mapping[str, Rule]) -> None:
    """A misspelt text would never be equal, and so would switch a check off in silence."""
    for expr in rule.parts:
        if isinstance(expr, Apply) and expr.function in ("in", "==", "!=") and isinstance(expr.args[0], Name):
            name = expr.args[0].name
            choices = FACES if name == "face" else getattr(rules[name].form, "choices", ()) if name in rules else ()
            for arg in expr.args[1:]:
                if choices and isinstance(arg, Literal) and arg.value not in choices:
                    raise InputError(f"{name} is never '{arg.value}'", suggest(str(arg.value), choices))
