"""The steps of one point with their bookkeeping folded away: fewer steps, from the same tree, with the same values."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache

from platecheck.evaluation.model import Model
from platecheck.evaluation.steps import Step, Test
from platecheck.evaluation.trace import Unfolding
from platecheck.language.functions import SLACK
from platecheck.language.instance import Instance, Missing
from platecheck.language.rule import Rule
from platecheck.language.tree import Apply, Expr, Literal, Reduce, Term, walk
from platecheck.render.maths.digits import value_of
from platecheck.render.maths.typesetter import RELATIONS
from platecheck.render.workings.tidy import Tidier, leaves, winner
from platecheck.render.workings.working import MEETS, facts

_SHORT = 4  # terms and numbers of a formula that is written into those that use it
_WORKED = ("formula", "replaced")
_MOST_FACTS = 2
_NAMING = ("name", "title", "symbol", "column", "governing", "indices", "otherwise")


def _is_own(rule: Rule) -> bool:
    """What the user has set or written always shows."""
    return rule.layer.startswith(("file", "parameters"))


class Folding:
    def __init__(self, model: Model, point: int) -> None:
        self.whole, self._bookkeeping = Unfolding(model, point), model.book.bookkeeping
        self._titles = model.book.step_titles
        self._tidy = Tidier(self._can_go_unsaid, lambda term: term.step is None or self._instance(term).constant)
        self._first: dict[object, int] = {}
        self._results: dict[int, Term] = {}  # the result columns that have taken over a step's working
        self._formula, self.step = cache(self._folded_formula), cache(self._folded_step)

    def _instance(self, term: Term) -> Instance:
        assert term.step is not None
        return self.whole.named[term.step][0]

    def _is_bookkeeping(self, expr: Expr) -> bool:
        if not isinstance(expr, Term) or expr.step is None:
            return False
        rule = self._instance(expr).rule
        return rule.name in self._bookkeeping and not _is_own(rule)

    def _is_minor(self, term: Term) -> bool:
        if term.step is None or not isinstance(term.value, float):
            return False
        rule, kind = self._instance(term).rule, self._instance(term).kind
        plain = kind in (*_WORKED, "default") and (kind == "replaced" or not (rule.clause or rule.column))
        return self._is_bookkeeping(term) or (plain and not _is_own(rule))

    def _can_go_unsaid(self, term: Term) -> bool:
        """A force of the table is written down even where it is zero."""
        if term.step is None:  # the angle of a facet or an axis
            return term.value == 0
        if not self._is_minor(term) or term.value != 0:
            return self._is_minor(term)
        meant = self._meant(term)
        return meant.step is None or self._instance(meant).kind != "input" or not self._instance(meant).state

    def _can_fold(self, term: Term) -> bool:
        if term.step is None or self._instance(term).kind not in _WORKED or not isinstance(term.value, float):
            return False
        step = self.whole[term.step]
        return step.valid and step.formula is not None and (step.kind == "replaced" or not _is_own(step.rule))

    def _folded_formula(self, number: int) -> Expr:
        formula = self.whole[number].formula
        while isinstance(formula, Reduce) and formula.args and formula.over != ("points",):
            formula = formula.args[0]
        assert formula
        return formula if isinstance(formula, Term) else self._inlined(formula)  # another name keeps its clause

    def _inlined(self, expr: Expr, within: str = "") -> Expr:
        """With short bookkeeping written in. `within` is the function that it is an argument of."""
        if isinstance(expr, Reduce) and expr.args and expr.over != ("points",):
            return self._inlined(expr.args[0], within)
        if isinstance(expr, Apply):
            args = tuple(self._inlined(arg, expr.function) for arg in self._contenders(expr))
            return self._tidy(Apply(expr.function, args))
        if not isinstance(expr, Term) or not self._is_minor(expr) or expr.plain or not self._can_fold(expr):
            return expr
        assert expr.step is not None
        step, formula = self.whole[expr.step], self._formula(expr.step)
        if isinstance(formula, Term) and not step.rule.empirical:
            formula = self._inlined(formula, within) if self._is_bookkeeping(expr) or self._is_minor(formula) else expr
            if isinstance(formula, Term):
                return expr
        function = formula.function if isinstance(formula, Apply) else ""
        if step.rule.empirical or not self._is_bookkeeping(expr):
            return formula if function == "neg" and leaves(formula) == 1 and not step.rule.empirical else expr
        return formula if leaves(formula) <= _SHORT or (function == within and within in ("max", "min")) else expr

    def _contenders(self, expr: Apply) -> list[Expr]:
        """Its arguments, without the bookkeeping that loses a max or min and holds no result of its own."""
        if expr.function not in ("max", "min") or (won := winner(expr)) < 0:
            return list(expr.args)
        return [a for n, a in enumerate(expr.args) if n == won or not self._is_bookkeeping(a) or self._cited(a)]

    def _cited(self, term: Expr) -> bool:
        assert isinstance(term, Term) and term.step is not None
        if not self._can_fold(term):
            return False
        formula = self.whole[term.step].formula
        named = (part for part in walk(formula) if isinstance(part, Term) and part.step is not None) if formula else ()
        rules = [self._instance(each).rule for each in (term, *named)]
        return any(rule.column or rule.clause for rule in rules)

    def _meant(self, term: Term) -> Term:
        """The term itself, or the one that it is only another name for."""
        if term.step is None:
            return term
        if self._can_fold(term) and isinstance(other := self._formula(term.step), Term) and other.step is not None:
            other, step = self._meant(other), self.whole[term.step]
            if not step.rule.empirical and self._yields(term, step, other):
                return replace(other, value=term.value, unit=term.unit, plain=True) if term.plain else other
        instance, combination = self.whole.named[term.step]
        # Under a replacement that makes no difference to it, a rule is still the same quantity.
        key = instance.label, instance.state, combination, instance.kind, self.whole.terms[instance, combination].value
        first = self._first.setdefault(key, term.step)
        return replace(term, step=first) if term.plain or first not in self._results else self._results[first]

    def _yields(self, term: Term, step: Step, other: Term) -> bool:
        """Of two names for one value, whether the later gives way. If not, it takes over the other's working."""
        if step.kind == "replaced" or self._is_bookkeeping(term) or not self._can_rename(other):
            return True
        if self._is_bookkeeping(other) or (step.rule.column and not self._instance(other).rule.column):
            return False
        return self._is_minor(term) or (bool(self._instance(other).rule.clause) and step.constant and not step.case)

    def _can_rename(self, term: Term) -> bool:
        kind = self._instance(term).kind
        return self._is_bookkeeping(term) if kind in ("input", "solve") else kind not in ("default", "analysis")

    def _named(self, expr: Expr) -> Expr:
        if isinstance(expr, Apply):
            named = Apply(expr.function, tuple(map(self._named, expr.args)))
            return self._tidy(named) if expr.function in ("max", "min") else named
        return self._meant(expr) if isinstance(expr, Term) else expr

    def _decided(self, expr: Expr) -> Expr:
        """With bookkeeping that only picks the larger or smaller of some values replaced by the one that it picks."""
        if isinstance(expr, Apply):
            return Apply(expr.function, tuple(map(self._decided, expr.args)))
        if isinstance(expr, Term) and expr.step is not None and self._is_bookkeeping(expr) and self._can_fold(expr):
            formula = self._formula(expr.step)
            if isinstance(formula, Apply) and formula.function in ("max", "min") and not expr.plain:
                return picked if isinstance(picked := formula.args[winner(formula)], Term) else expr
        return expr

    def _facts(self, condition: Expr, held: bool, depth: int) -> Iterator[Test]:
        """The comparisons behind a condition, looking into so many yes-or-no rules."""
        for fact, holds in facts(condition, held):
            inner = self.whole[fact.step].formula if isinstance(fact, Term) and fact.step is not None else None
            if inner and not isinstance(inner, Literal) and depth and not (self._is_bookkeeping(fact) and depth > 0):
                yield from self._facts(inner, holds, depth - 1)
            elif isinstance(fact, Apply) and fact.function in RELATIONS:
                sides = tuple(self._named(self._inlined(self._decided(side))) for side in fact.args)
                named = [part for side in sides for part in walk(side) if isinstance(part, Term)]
                telling = named and all(isinstance(t.value, float) and not self._is_bookkeeping(t) for t in named)
                telling = telling and fact.function not in ("==", "!=")
                yield from [Test(Apply(fact.function, sides), holds)] if telling or depth < 0 else []
            elif depth < 0 and not isinstance(fact, Literal):
                yield Test(fact, holds)

    def _all_of(self, condition: Expr, held: bool, depth: int) -> list[Expr]:
        """Facts that are all true. A negative depth has no limit, and leaves none out."""
        found = self._facts(condition, held, depth)
        return [test.condition if test.held else Apply("not", (test.condition,)) for test in found]

    def _broken(self, condition: Expr) -> Expr:
        return Apply("not", (Apply("and", tuple(self._all_of(condition, False, -1))),))

    def _reasons(self, step: Step) -> Step:
        """Only the conditions that an engineer would write down."""
        tests = step.branches if step.case and not step.constant else ()
        reasons = [fact for test in tests for fact in self._all_of(test.condition, test.held, 2)]
        requires = [
            replace(test, condition=self._broken(test.condition)) if not test.held else Test(fact, True)
            for test in step.requires
            for fact in (self._all_of(test.condition, True, 0) if test.held else [test.condition])
        ]
        branches = tuple(Test(fact, True) for fact in reasons[-_MOST_FACTS:])
        return replace(step, branches=branches, requires=tuple(requires), applies=None, bounds=())

    def _varies(self, argument: Expr) -> bool:
        """Whether it is a value of the point by itself, or has a force in it."""
        named = [self._instance(part) for part in walk(argument) if isinstance(part, Term) and part.step is not None]
        if isinstance(argument, Term):
            return any(not instance.constant for instance in named)
        return any(instance.kind == "input" and instance.state for instance in named)

    def _met(self, step: Step) -> Step:
        """An iteration by the tightest condition that its result meets, and by its start if that was enough."""
        (instance, combination), sides = self.whole.named[step.number], list[tuple[Expr, ...]]()
        for bind in instance.meets:
            with suppress(Missing):
                sides.append(tuple(self.whole.expr(side, combination, instance, []) for side in bind().args))
        ratios = [value_of(Apply("/", each)) for each in sides]
        if not ratios or not all(ratio <= 1 + SLACK for ratio in ratios):
            return replace(step, formula=self._named(self._formula(step.number)))
        tightest = Apply("<=", tuple(self._named(self._inlined(side)) for side in sides[ratios.index(max(ratios))]))
        starts = (start for start in self.whole[step.number].bounds if value_of(start) == value_of(step.result))
        bounds = tuple(self._named(self._inlined(start)) for start in starts)
        return replace(step, formula=tightest, solve=MEETS, bounds=bounds, residual=None)

    def _folded_step(self, number: int) -> Step:
        step = self._reasons(self.whole[number])
        step = step if _is_own(step.rule) else replace(step, part_of=self._titles.get(step.rule.name, ""))
        if step.formula is None:
            return step
        if step.solve == "iterate":
            return self._met(step)
        if step.solve == "minimum":
            return replace(step, formula=self._named(self._inlined(step.formula)))
        if step.rule.type == "boolean" or step.kind == "condition":
            if step.result.value:
                return replace(step, formula=Apply("and", tuple(self._all_of(step.formula, True, -1))))
            return replace(step, formula=self._broken(step.formula)) if step.result.value is not None else step
        if step.kind in ("table", "analysis", "result") or step.solve in ("root", "least"):
            assert isinstance(step.formula, Apply)
            args = [self._named(self._inlined(arg)) for arg in step.formula.args]
            if step.kind == "analysis":  # the section's own values stand in its proof
                args = [arg for arg in args if self._varies(arg)]
            return replace(step, formula=Apply(step.formula.function, tuple(args)))
        formula = self._named(self._formula(number))
        if isinstance(formula, Term) and formula.step is not None and formula.step != number:
            alike = formula.unit == step.result.unit and not formula.plain and self._can_rename(formula)
            if alike and (step.kind == "replaced" or not _is_own(step.rule)):
                inner = self.step(formula.step)
                if step.kind != "check" or (inner.kind == "formula" and inner.formula):
                    if step.rule.column and not (step.branches or step.requires or inner.rule.column or inner.solve):
                        self._results[formula.step] = step.result
                    return _renamed(inner, step)
        return replace(step, formula=formula)


def _renamed(inner: Step, outer: Step) -> Step:
    """The working of `inner`, under the name of the step that only repeats its value."""
    credited = outer if outer.clause and not inner.clause and not _is_own(inner.rule) else inner
    names = {key: getattr(outer.rule, key) for key in _NAMING}
    rule = replace(inner.rule, source=credited.rule.source, note=inner.rule.note or outer.rule.note, **names)
    return replace(
        inner,
        number=outer.number,
        label=outer.label,
        rule=rule,
        result=outer.result,
        kind="check" if outer.kind == "check" else inner.kind,
        where=outer.where,
        combination=outer.combination,
        constant=outer.constant and inner.constant,
        valid=outer.valid,
        clause=credited.clause,
        part_of=outer.part_of or inner.part_of,
        case="" if inner.solve == MEETS else "; ".join(dict.fromkeys(filter(None, [outer.case, inner.case]))),
        branches=(*outer.branches, *inner.branches)[-_MOST_FACTS:],
        requires=(*outer.requires, *inner.requires),
    )
