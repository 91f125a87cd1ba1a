"""The trace of one point, from the graph that computes the arrays."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial

from platecheck.analysis.solver import BARS
from platecheck.base.units import Unit, familiar
from platecheck.evaluation.model import Model, Root
from platecheck.evaluation.point import PointValues
from platecheck.evaluation.steps import CaseTerm, Solved, Step, Test, Trace
from platecheck.language.dimensions import Checker, scope_of
from platecheck.language.functions import STATES
from platecheck.language.instance import Bound, Instance
from platecheck.language.rule import Solve
from platecheck.language.tree import Apply, Expr, Literal, Name, Reduce, Term

Visit = tuple[Instance, int]  # with the number of the combination; 0 where it makes no difference


class _Tracer:
    def __init__(self, model: Model, point: int) -> None:
        self.model, self.point, self.value = model, point, PointValues(model, point)
        self.steps: list[Step] = []
        self.terms: dict[Visit, Term] = {}
        self.unsolved: list[tuple[Instance, int, Step]] = []
        self.seen = Counter[tuple[str, str]]()

    def _visit(self, instance: Instance, combination: int) -> Visit:
        bound = instance.branches[0].value if instance.analysis else None
        # An envelope without a governing combination of its own is shown in that of the result which is asked for.
        if bound and bound.labels and not bound.choice:
            return instance, combination * (combination < self.model.supply.combination_count(bound.labels[0]))
        return instance, combination if instance.state else 0

    def term(self, instance: Instance, combination: int) -> Term:
        """The instance's value, after its step and those before it have been written."""
        visit = self._visit(instance, combination)
        if visit not in self.terms:
            step = self._step(*visit)
            self.terms[visit] = step.result
            self.steps.append(step)
            if instance.equation:
                self.unsolved.append((instance, visit[1], step))
        return self.terms[visit]

    def add_equations(self) -> None:
        """A solve's equation may use steps that rest on its solution, so it is written after them."""
        while self.unsolved:
            step = self._with_equation(*self.unsolved.pop(0))
            self.steps[step.number] = step

    def expr(self, bound: Bound, combination: int, instance: Instance, tests: list[Test]) -> Expr:
        expr = bound.expr
        if bound.instance:
            term, unit = self.term(bound.instance, combination), instance.rule.empirical.get(bound.instance.rule.name)
            return (
                replace(term, value=self.value(bound.node, combination), unit=unit.text, plain=True) if unit else term
            )
        if isinstance(expr, Name):
            index = self.model.book.indices.get(expr.name)
            if not index:
                return Term(expr.name, "", bound.node.value, "")
            return Term(index.symbol, "", bound.node.value / index.unit.factor, index.unit.text)
        if isinstance(expr, Reduce):
            return self._reduction(expr, bound, combination, instance, tests)
        if not isinstance(expr, Apply):
            return expr
        if expr.function == "given":
            assert isinstance(expr.args[0], Name)
            rule = self.model.book.rules.get(expr.args[0].name)
            return Apply("given", (Term(rule.symbol if rule else expr.args[0].name, "", bound.node.value, ""),))
        if expr.function == "if":
            tests.append(self._test(bound.args[0], combination, instance))
            return self.expr(bound.args[1 if tests[-1].held else 2], combination, instance, tests)
        if bound.labels:  # an envelope shows its arguments in the combination that governs
            combination = self._governing(bound, combination)
        return Apply(expr.function, tuple([self.expr(arg, combination, instance, tests) for arg in bound.args]))

    def _governing(self, bound: Bound, otherwise: int) -> int:
        number = self.value(bound.choice) if bound.choice else otherwise
        return int(number) if number >= 0 else 0

    def _solved(self, instance: Instance, combination: int) -> Solved | None:
        if not (whole := instance.analysis):
            return None
        call, binder, bound = whole.value, self.model.binder, instance.branches[0].value
        assert bound
        state, number = (
            (bound.labels[0], self._governing(bound, combination)) if bound.labels else (instance.state, combination)
        )
        values = {
            name: tuple(self.value(node(i), number) for i in span)
            for ports, node in (
                (call.solver.arguments, whole.args[1:].__getitem__),
                (call.solver.results, partial(binder.graph.part, whole)),
            )
            for name, _, span in call.spans(ports)
        }
        bars = tuple(binder.describe(place, BARS) for place in binder.each(BARS, {}))
        return Solved(
            call.solver.name, values, bars, self.model.supply.combinations[state][number].name if state else ""
        )

    def _reduction(self, expr: Reduce, bound: Bound, combination: int, instance: Instance, tests: list[Test]) -> Expr:
        if bound.labels == ("points",):
            # Other points' steps do not belong in this trace.
            named = bound.args[0].instance
            unit = named.rule.unit if named else instance.rule.unit
            if not named and not bound.node.boolean:
                unit = self._unit_of(expr, instance)
            value = self.value(bound.node)
            term = Term(
                named.rule.symbol if named else "…",
                _index(named),
                value if bound.node.boolean else value / unit.factor,
                unit.text,
            )
            return Reduce(expr.function, (term,), expr.over)
        assert bound.choice
        choice, count = int(self.value(bound.choice, combination)), len(expr.args)
        if bound.labels[0] not in STATES:
            args = [self.expr(arg, combination, instance, tests) for arg in bound.args[choice * count :][:count]]
            return Reduce(expr.function, tuple(args), expr.over, bound.labels[choice])
        names = [c.name for c in self.model.supply.combinations[bound.labels[0]]]
        if expr.function in ("sum", "mean"):
            total = Apply(
                "+", tuple([self.expr(bound.args[0], number, instance, tests) for number in range(len(names))])
            )
            return total if expr.function == "sum" else Apply("/", (total, Literal(float(len(names)), str(len(names)))))
        choice = self.value.first_invalid(bound.args[-1].node, self._of_equals(bound, choice))
        args = [self.expr(arg, choice, instance, tests) for arg in bound.args]
        return Reduce(expr.function, tuple(args), expr.over, names[choice] if bound.args[-1].node.state else "")

    def _of_equals(self, bound: Bound, choice: int) -> int:
        """Which of the combinations that govern alike is shown."""
        return choice

    def _unit_of(self, expr: Expr, instance: Instance) -> Unit:
        book, rule = self.model.book, instance.rule
        scope = scope_of(rule) | {"face", "direction", "layer", *book.indices}
        return familiar(Checker(book.rules, book.indices, rule).type(expr, scope))

    def _test(self, bound: Bound, combination: int, instance: Instance, text: str = "") -> Test:
        return Test(self.expr(bound, combination, instance, []), bool(self.value(bound.node, combination)), text)

    def _combination(self, instance: Instance, number: int) -> str:
        return self.model.supply.combinations[instance.state][number].name if instance.state else ""

    def _result(self, instance: Instance, combination: int, number: int) -> Term:
        rule, value = instance.rule, self.value(instance.node, combination)
        # The same rule under replaced values is another quantity, and gets a prime.
        primes = self.seen[key := (instance.label, self._combination(instance, combination))]
        self.seen[key] += 1
        shown = None if value != value else value / rule.unit.factor + 0.0 if rule.type == "number" else value
        return Term(rule.symbol, _index(instance), shown, rule.unit.text, number, primes=primes)

    def _step(self, instance: Instance, combination: int, result: Term | None = None) -> Step:
        rule, node, tests, formula, case = instance.rule, instance.node, list[Test](), None, None
        applies = self._test(instance.applies, combination, instance) if instance.applies else None
        bounds = [
            self.expr(b.value, combination, instance, tests) for b in instance.branches if instance.equation and b.value
        ]
        for case, when, value in () if instance.equation else instance.branches:
            if when:
                tests.append(self._test(when, combination, instance, case.title if case else ""))
            if value and (not when or tests[-1].held):
                formula = self.expr(value, combination, instance, tests)
                break
        requires = tuple([self._test(bound, combination, instance, text) for bound, text in instance.requires])
        value = self.value(node, combination)
        tested = (node, instance.applies.node) if instance.applies else (node,)
        faults = map(self.model.validity.invalid, tested)
        valid = value == value and not any(self.value(fault, combination) for fault in faults)
        result = result or self._result(instance, combination, len(self.steps))
        assert result.step is not None
        return Step(
            number=result.step,
            label=instance.label,
            rule=rule,
            result=result,
            kind=instance.kind,
            clause="" if instance.kind == "replaced" else (case and case.clause) or rule.clause,
            where=self.model.binder.describe(instance.at, rule.indices),
            combination=self._combination(instance, combination),
            constant=instance.constant,
            valid=valid,
            formula=formula,
            case=case.title if case else "",
            branches=tuple(tests),
            requires=requires,
            applies=applies,
            origin=self.model.supply.origin(instance, self.point),
            terms=tuple(self._case_terms(instance, combination)),
            bounds=tuple(bounds),
            analysis=self._solved(instance, combination),
        )

    def _case_terms(self, instance: Instance, combination: int) -> Iterator[CaseTerm]:
        node, data = instance.node.core, self.model.data
        if instance.kind == "input" and node.state and node.value in data.per_case:
            for case, factor in self.model.supply.combinations[node.state][combination].factors.items():
                if factor and data.holds(case, node.value):
                    number = data.cases.index(case)
                    value = float(data.per_case[node.value][number, self.point]) / instance.rule.unit.factor
                    yield CaseTerm(case, factor, value, data.origin(node.value, number, self.point))

    def _with_equation(self, instance: Instance, combination: int, step: Step) -> Step:
        assert instance.equation and isinstance(instance.rule.form, Solve)
        bound, kind, tests = instance.equation(), instance.rule.form.kind, list(step.branches)
        formula = self.expr(bound, combination, instance, tests)
        if kind in ("root", "least"):
            left, right = (self.value(side.node, combination) for side in bound.args)
            unit, residual = self._unit_of(Apply("-", tuple(side.expr for side in bound.args)), instance), left - right
        else:
            unit = instance.rule.unit if kind == "iterate" else self._unit_of(bound.expr, instance)
            residual = self.value(bound.node, combination) - (
                self.value(instance.node, combination) if kind == "iterate" else 0
            )
        term = Term("r", "", residual / unit.factor if residual == residual else None, unit.text)
        return replace(step, formula=formula, solve=kind, residual=term, branches=tuple(tests))

    def starts(self, roots: Iterable[Root], combination: str | None) -> list[int]:
        """The numbers of the roots' steps. Roots that do not apply at the point are passed over."""
        numbers = []
        for root in roots:
            for instance, number in self._visits(root, combination) if root.instance else ():
                if not instance.applies or self.value(instance.applies.node, number):
                    numbers.append(self.term(instance, number).step)
                    self.add_equations()
        return [n for n in dict.fromkeys(numbers) if n is not None]

    def _visits(self, root: Root, combination: str | None) -> Iterator[Visit]:
        """A root at its worst combination; or, for a named one, the part of it that is computed for that one."""
        assert root.instance
        groups = self.model.supply.combinations
        numbers = {state: n for state, group in groups.items() for n, c in enumerate(group) if c.name == combination}
        if combination:
            yield from (
                (inner, numbers[inner.node.state])
                for inner in _per_combination(root.instance, set())
                if inner.node.state in numbers
            )
        else:
            yield root.instance, self.value.worst_combination(root.instance)


class Unfolding(_Tracer):
    """A trace whose steps are written only when they are asked for, and numbered as they are first named."""

    def __init__(self, model: Model, point: int) -> None:
        super().__init__(model, point)
        self.named: list[Visit] = []
        self._written: dict[int, Step] = {}
        self._followed: dict[str, list[int]] = {}  # the combinations that have governed, in each limit state

    def _of_equals(self, bound: Bound, choice: int) -> int:
        """A calculation keeps to one combination where it can."""
        followed, key = self._followed.setdefault(bound.labels[0], []), bound.args[-1].node
        followed += [choice] * (choice not in followed)
        equals = (number for number in followed if self.value(key, number) == self.value(key, choice))
        return next(equals, choice) if len(bound.args) == 1 else choice

    def term(self, instance: Instance, combination: int) -> Term:
        visit = self._visit(instance, combination)
        if visit not in self.terms:
            self.terms[visit] = self._result(*visit, len(self.named))
            self.named.append(visit)
        return self.terms[visit]

    def __getitem__(self, number: int) -> Step:
        if number not in self._written:
            visit = self.named[number]
            step = self._step(*visit, self.terms[visit])
            self._written[number] = self._with_equation(*visit, step) if visit[0].equation else step
        return self._written[number]


def _per_combination(instance: Instance, seen: set[Instance]) -> Iterator[Instance]:
    """The first instances on the way down that differ between combinations."""
    if instance not in seen:
        seen.add(instance)
        if instance.node.state:
            yield instance
            return
        pending = instance.parts() + ([instance.equation()] if instance.equation else [])
        while pending:
            bound = pending.pop(0)
            pending[:0] = bound.args
            if bound.instance:
                yield from _per_combination(bound.instance, seen)


def _index(instance: Instance | None) -> str:
    """Such as b1, for the bottom face and direction 1; the number of a layer follows an L."""
    if not instance:
        return ""
    marks = []
    for index in instance.rule.indices:
        value = instance.at[index]
        marks.append(
            {"face": str(value)[0], "direction": str(value), "layer": f"L{value}"}.get(index) or f",{int(value) + 1}"
        )
    return "".join(marks).lstrip(",")


def trace(model: Model, point: int, roots: Iterable[Root], combination: str | None = None) -> Trace:
    """The steps that lead to these roots. Each follows its governing combination, unless one is named."""
    tracer = _Tracer(model, point)
    numbers = tracer.starts(roots, combination)
    return Trace(tuple(tracer.steps), tuple(numbers))
