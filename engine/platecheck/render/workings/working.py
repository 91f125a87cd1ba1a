"""One step as an engineer writes it: symbol = formula = numbers = result, and the reasons for the branch taken."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from platecheck.base.units import parse_unit
from platecheck.evaluation.results import LIMIT, MOST
from platecheck.evaluation.steps import Step, Test
from platecheck.language.rule import Rule, Table
from platecheck.language.tree import Apply, Expr, Literal, Reduce, Term, walk
from platecheck.render.maths.boxes import WIDEST, Box, joined, row, word
from platecheck.render.maths.digits import ALL, USUAL, digits_for, number_text, value_of
from platecheck.render.maths.typesetter import RELATIONS, Typesetter, quantity
from platecheck.render.workings.tables import neighbours

MEETS = "meets"  # the kind of an iteration that is shown by what its result satisfies
UNITS = "with "  # begins the remark on an empirical formula
Line = tuple[str | Box, ...]
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_SOLVES = {
    "root": "which solves",
    "least": "the least value with",
    "minimum": "found by trial, as it minimises",
    "iterate": "the fixed point of",
}
_READINGS = {"linear": "interpolated linearly", "lower": "the entry below", "upper": "the entry above"}


@dataclass(frozen=True)
class Working:
    equation: Box
    before: list[Line]  # the branch taken, and why
    after: list[Line]  # a solve's equation, the range of validity, the origin of an input
    verdict: str  # of a check or condition: ok or not ok; of any step outside a range of validity: not valid


def is_given(step: Step) -> bool:
    """An input, or a plain value of the code."""
    plain = isinstance(step.formula, Literal) and step.kind == "formula" and not step.branches and step.valid
    return plain or step.kind in ("input", "default")


def flag(rule: Rule) -> str:
    """What a checker must know about a rule that is not simply the code's."""
    if rule.layer == "parameters":
        return "overridden"
    marks = [f"from {rule.layer.removeprefix('file ')}"] if rule.layer.startswith("file") else []
    return ", ".join(marks + [rule.basis] * (rule.basis in ("inferred", "second-hand")))


def facts(condition: Expr, held: bool) -> list[tuple[Expr, bool]]:
    """The parts that decide a condition, each with whether it holds. A comparison is turned so that it does."""
    match condition:
        case Apply("not", (inner,)):
            return facts(inner, not held)
        case Reduce("any" | "all" as function, (inner,)) if held == (function == "any") and isinstance(inner, Apply):
            return facts(inner, held)
        case Apply("and" | "or" as function, args):
            if held == (function == "and"):
                return [fact for arg in args for fact in facts(arg, held)]
            if deciding := [arg for arg in args if value_of(arg) == held]:
                return facts(deciding[0], held)
        case Apply(function, args) if function in _OPPOSITE and not held:
            return [(Apply(_OPPOSITE[function], args), True)]
    return [(condition, held)]


def is_logic(step: Step) -> bool:
    return step.rule.type == "boolean" and isinstance(step.formula, Apply) and step.result.value is not None


@dataclass(frozen=True)
class Writer:
    widest: float = WIDEST
    cite: Callable[[int], tuple[str, int]] | None = None
    worth_stating: Callable[[Expr], bool] = lambda _: True  # of the facts behind a branch or a range of validity
    terse: bool = False  # leaves out the formula in symbols, where the reader has just seen it

    def __call__(self, step: Step) -> Working:
        before, after = list(self._before(step)), list(self._after(step))
        return Working(self._equation(step), before, after, _verdict(step))

    def symbols(self, expr: Expr) -> Box:
        return Typesetter(None, self.widest, self.cite)(expr)

    def _name(self, term: Term) -> Box:
        """A step's own symbol, which is no link."""
        primes = self.cite(term.step)[1] if self.cite and term.step is not None else term.primes
        return self.symbols(replace(term, step=None, primes=primes))

    def result(self, step: Step) -> Box:
        """The symbol and its value, without the working."""
        term = step.result
        return _chain(self._name(term), quantity(term.value, term.unit, USUAL))

    def digits(self, expr: Expr) -> int:
        return digits_for(expr)

    def numbers(self, expr: Expr, digits: int | None = None) -> Box:
        return Typesetter(digits or self.digits(expr), self.widest)(expr)

    def _valued(self, expr: Expr) -> Box:
        return _chain(self.symbols(expr), self.numbers(expr))

    def _equation(self, step: Step) -> Box:
        term, formula = step.result, step.formula
        name, result = self._name(term), quantity(term.value, term.unit, USUAL)
        if step.terms and [part.factor for part in step.terms] != [1]:
            parts = [
                Apply("*", (Literal(t.factor, number_text(t.factor, 6)), Term(t.case, "", t.value, "")))
                for t in step.terms
            ]
            return _chain(name, self.numbers(Apply("+", tuple(parts))), result)
        if step.kind == "condition":
            return word("holds" if term.value else "does not hold")
        if step.stated or step.kind in ("table", "analysis", "result"):
            return _chain(name, result)
        if step.solve == MEETS:
            return _chain(name, *map(self.symbols, step.bounds), result)
        if formula is None or step.solve or is_logic(step) or term.value is None:
            return _chain(name, *([self.symbols(formula)] if formula and term.value is None else []), result)
        if step.kind == "check":
            name, result = self.symbols(Term("u", "", None, "")), _utilisation(float(term.value))
        if isinstance(formula, Literal):
            return _chain(name, self.symbols(formula) if formula.unit == term.unit else result)
        lone = isinstance(formula, Term) or isinstance(term.value, str | bool)
        if self.terse and not lone:
            return _chain(name, self.numbers(formula), result)
        return _chain(name, self.symbols(formula), *([] if lone else [self.numbers(formula)]), result)

    def _fact(self, fact: Expr, held: bool) -> Box:
        match fact:
            case Apply("given", (term,)):
                return row(self.symbols(term), word(" is given" if held else " is not given"))
            case Apply(function, sides) if function in RELATIONS:
                digits = self.digits(fact)
                if function == "==" and isinstance(sides[0], Term) and isinstance(sides[1], Literal):
                    return self.symbols(fact)
                return joined(RELATIONS[function], [self._side(a, b, digits) for a, b in (sides, sides[::-1])])
            case Apply("in"):
                return self.symbols(fact if held else Apply("not", (fact,)))
        return row(self.symbols(fact), word(": yes" if held else ": no"))

    def _side(self, side: Expr, other: Expr, digits: int) -> Box:
        """One side of a comparison, worked out in the other side's unit if that has one of its own."""
        sides = [self.symbols(side), self.numbers(side, digits)]
        if isinstance(side, Apply) and isinstance(other, Term) and not other.plain:
            sides.append(quantity(float(value_of(side)) / parse_unit(other.unit).factor, other.unit, digits))
        return _chain(*sides)

    def _reasons(self, tests: list[Test], always: bool = False) -> Line:
        found = [fact for test in tests for fact in facts(test.condition, test.held)]
        # Of several comparisons between the same two sides, the last says most.
        latest = {_sides(fact): (fact, held) for fact, held in found}
        stated = [entry for entry in latest.values() if self.worth_stating(entry[0])]
        boxes = [self._fact(*entry) for entry in stated or (latest.values() if always else ())]
        return tuple(part for box in boxes for part in (" and ", box))[1:]

    def _before(self, step: Step) -> Iterator[Line]:
        reasons, case = self._reasons(list(step.branches)), step.case[:1].upper() + step.case[1:]
        if reasons or case:
            yield (f"{case}, since " if case else "Since ", *reasons) if reasons else (case,)

    def _after(self, step: Step) -> Iterator[Line]:
        if isinstance(step.formula, Apply) and step.solve == MEETS:
            lead = "which is enough, as " if step.bounds else "found by trial, so that "
            yield (lead, self._fact(step.formula, True))
        elif step.formula and step.solve:
            yield from self._solution(step, step.formula)
        elif step.formula and (is_logic(step) or step.kind == "condition"):
            yield ("since ", *self._reasons([Test(step.formula, bool(step.result.value))], always=True))
        if step.kind in ("analysis", "result") and isinstance(step.formula, Apply) and step.formula.args:
            given = [p for arg in dict.fromkeys(step.formula.args) for p in (", ", self.symbols(arg))]
            yield ("solved numerically, for " if step.kind == "analysis" else "from the solution for ", *given[1:])
        reductions = [part for part in walk(step.formula) if isinstance(part, Reduce)] if step.formula else []
        if governing := dict.fromkeys(part.at for part in reductions if part.at):
            yield (f"governed by {'; '.join(governing)}",)
        if isinstance(step.rule.form, Table) and step.kind == "table" and isinstance(step.formula, Apply):
            keys = [p for key in step.formula.args for p in (" and ", self._valued(key))]
            readings = dict.fromkeys(_READINGS[a.between] for a in step.rule.form.axes if a.between in _READINGS)
            yield ("from the table for ", *keys[1:], *(f", {reading}" for reading in readings))
            yield from [(f"which has {entries}",)] if (entries := neighbours(step.rule, step.formula.args)) else []
        if step.rule.empirical and step.formula and not self.terse:
            plain = dict.fromkeys(part for part in walk(step.formula) if isinstance(part, Term) and part.plain)
            units = [part for term in plain for part in (", ", self.symbols(term), f" in {term.unit}")]
            yield from [(UNITS, *units[1:])] if units else []
        if reasons := self._reasons([test for test in step.requires if test.held]):
            yield ("valid, since ", *reasons)
        for test in step.requires:
            if not test.held and (reasons := self._reasons([test], always=True)):
                yield ("not valid, since ", *reasons, f": {test.text}")
        if _verdict(step) == "not ok" and step.rule.otherwise:
            yield (step.rule.otherwise,)

    def _solution(self, step: Step, equation: Expr) -> Iterator[Line]:
        yield (f"{_SOLVES[step.solve]} ", self.symbols(equation))
        if step.result.value is None:
            yield (f"no solution: {step.rule.otherwise}" if step.rule.otherwise else "no solution",)
        elif step.residual:
            rest = step.residual.value
            # The residual is the evidence, so it is not rounded to zero.
            shown = quantity(None if rest is None else float(f"{rest:.2g}"), step.residual.unit, ALL)
            if step.solve == "minimum":
                yield ("least value ", _chain(self.numbers(equation), quantity(rest, step.residual.unit, USUAL)))
            else:
                # A root's two sides differ in their last digits, whereas an inequality must be seen to hold.
                sides = equation.args if isinstance(equation, Apply) and step.solve != "iterate" else ()
                digits = max(map(self.digits, sides if step.solve == "root" else (*sides, equation)))
                yield ("that is ", self.numbers(equation, digits), ", residual ", shown)
        bounds = [self._valued(bound) for bound in step.bounds]
        if bounds:
            yield ("sought between ", bounds[0], " and ", bounds[-1]) if len(bounds) > 1 else ("from ", bounds[0])


def _sides(fact: Expr) -> object:
    return fact.args if isinstance(fact, Apply) and fact.function in RELATIONS else fact


def _chain(*sides: Box) -> Box:
    """Equal sides, without those that would only repeat their neighbour."""
    shown = [side.plain.replace("·", "×") for side in sides]
    return joined("=", [side for n, side in enumerate(sides) if not n or shown[n] != shown[n - 1]])


def _utilisation(value: float) -> Box:
    if value >= MOST:
        return word("no capacity" if value > 1e100 else f"over {MOST:g}")
    digits = next(n for n in range(USUAL, ALL) if value <= LIMIT or number_text(value, n) != "1")
    return quantity(value, "", digits)


def _verdict(step: Step) -> str:
    value = step.result.value
    if not step.valid or value is None:
        return "not valid"
    if step.kind in ("check", "condition") and not step.stated:
        return "ok" if (float(value) <= LIMIT if step.kind == "check" else value) else "not ok"
    return ""


def line_text(line: Line) -> str:
    return "".join(part if isinstance(part, str) else part.plain for part in line)
