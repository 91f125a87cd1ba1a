"""An expression tree to boxes. All precedence and every bracket is decided here, for all back ends."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

from platecheck.language.tree import Apply, Expr, Literal, Name, Reduce, Term, Value
from platecheck.render.maths.boxes import (
    WIDEST,
    Atom,
    Box,
    Fence,
    Fraction,
    Radical,
    Row,
    Script,
    joined,
    row,
    symbol,
    word,
)
from platecheck.render.maths.digits import number_text

# How tightly a part holds together. COMPOUND is a quantity such as 5 kN/m, or a symbol such as cot θ.
CHOICE, OR, AND, NOT, RELATION, SUM, QUOTIENT, PRODUCT, COMPOUND, QUANTITY, POWER, ATOM = range(12)
RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_SPELLINGS = {"deg": "°", "1/m": "m⁻¹"}  # as 0.002 1/m reads as one number
_MINUS = Atom("sign", "−")


class _Part(NamedTuple):
    box: Box
    rank: int
    negative: bool = False  # it begins with a minus sign

    def within(self, rank: int, first: bool = False) -> Box:
        """As an operand that must hold at least this tightly. Only the first may begin with a minus sign."""
        return Fence(self.box) if self.rank < rank or (self.negative and not first) else self.box


@lru_cache(maxsize=4096)
def _signed(text: str, unit: str) -> _Part:
    negative, unit = text.startswith("-"), _SPELLINGS.get(unit, unit)
    items = [_MINUS] * negative + [Atom("number", text.removeprefix("-"))] + [Atom("unit", unit)] * bool(unit)
    rank = COMPOUND if "/" in unit or "e" in text.lower() else QUANTITY if unit else ATOM
    return _Part(Row(tuple(items)), rank, negative)


def _value(value: Value | None, unit: str, digits: int) -> _Part:
    if isinstance(value, str):
        return _Part(word(f"“{value}”"), ATOM)
    if value is None or value != value or isinstance(value, bool):
        return _Part(word(("yes" if value else "no") if isinstance(value, bool) else "no value"), ATOM)
    return _signed(number_text(value, digits), unit)


def quantity(value: Value | None, unit: str, digits: int) -> Box:
    return word(value) if isinstance(value, str) else _value(value, unit, digits).box


@dataclass(frozen=True)
class Typesetter:
    digits: int | None = None  # of the numbers that stand for the terms; None shows their symbols
    widest: float = WIDEST  # a wider fraction or root is written on the line; 0 for plain text
    cite: Callable[[int], tuple[str, int]] | None = None  # a step's anchor and primes in the report, by its number
    symbols: Mapping[str, str] = field(default_factory=dict)  # of the names in a rule's own tree

    def __call__(self, expr: Expr) -> Box:
        return self._part(expr).box

    def _part(self, expr: Expr) -> _Part:
        if isinstance(expr, Term):
            if self.digits:
                return _value(expr.value, "" if expr.plain else expr.unit, self.digits)
            link, primes = self.cite(expr.step) if self.cite and expr.step is not None else ("", expr.primes)
            box = symbol(expr.symbol, expr.index, primes, link)
            return _Part(box, COMPOUND if isinstance(box, Row) else ATOM)
        if isinstance(expr, Apply):
            return self._operation(expr.function, [self._part(arg) for arg in expr.args])
        if isinstance(expr, Literal):
            return _value(expr.value, "", 0) if isinstance(expr.value, str | bool) else _signed(expr.written, expr.unit)
        return self._name(expr) if isinstance(expr, Name) else self._reduction(expr)

    def _name(self, expr: Name) -> _Part:
        box = symbol(self.symbols[expr.name]) if expr.name in self.symbols else word(expr.name)
        rank = COMPOUND if isinstance(box, Row) else ATOM
        if expr.subscripts:
            box = row(box, Fence(word(", ".join(expr.subscripts)), "[]"))
        if expr.bindings:
            given: list[Box] = [joined("=", [self(Name(name)), self(value)]) for name, value in expr.bindings]
            box = row(box, Fence(joined(";", given)))
        return _Part(box, rank)

    def _reduction(self, expr: Reduce) -> _Part:
        if self.digits:  # the terms are those of the item that governs
            return self._part(expr.args[0])
        over = word(",".join(expr.over).replace("_", "-"))
        head = Script(word(expr.function.removeprefix("at_")), over)
        box = row(head, Fence(self(expr.args[-1]))) if expr.args else head
        if expr.function.startswith("at_"):
            return _Part(joined("at", [self._part(expr.args[0]).within(QUOTIENT, True), box]), CHOICE)
        return _Part(box, ATOM)

    def _operation(self, function: str, args: list[_Part]) -> _Part:
        first, last = args[0], args[-1]
        if function in RELATIONS:
            return _Part(joined(RELATIONS[function], [arg.within(SUM, True) for arg in args]), RELATION)
        match function:
            case "+" | "-":
                rest = [arg.within(SUM if function == "+" else QUOTIENT) for arg in args[1:]]
                box = joined("+" if function == "+" else "−", [first.within(SUM, True), *rest])
                return _Part(box, SUM, first.negative and first.rank >= SUM)
            case "*":
                box = joined("×" if self.digits else "·", [first.within(PRODUCT, True), last.within(PRODUCT)])
                return _Part(box, PRODUCT, first.negative and first.rank >= PRODUCT)
            case "/":
                return self._quotient(first, last)
            case "neg":
                return _Part(row(_MINUS, first.within(PRODUCT)), PRODUCT, True)
            case "not":
                return _Part(row(word("not "), first.within(COMPOUND)), NOT)
            case "and" | "or":
                return _Part(
                    joined(function, [arg.within(NOT, True) for arg in args]), AND if function == "and" else OR
                )
            case "in":
                choices = Fence(joined(";", [arg.box for arg in args[1:]]), "{}")
                return _Part(joined("in", [first.within(SUM, True), choices]), RELATION)
            case "given":
                return first if self.digits else _Part(row(first.box, word(" is given")), RELATION)
            case "if":
                then = joined("if", [args[1].within(OR, True), first.within(OR, True)])
                return _Part(joined("else", [then, last.box]), CHOICE)
            case "sqrt" if first.box.width + 1 < self.widest:
                return _Part(Radical(first.box), POWER)
            case "abs" | "floor" | "ceil" if first.box.width < self.widest / 2:
                return _Part(Fence(first.box, _FENCES[function]), ATOM)
        call = Fence(joined(";", [arg.box for arg in args]))
        return _Part(row(word(function), call), ATOM) if function != "**" else self._power(first, last)

    def _quotient(self, above: _Part, below: _Part) -> _Part:
        if (box := Fraction(above.box, below.box)).width < self.widest:
            return _Part(box, PRODUCT)
        bare = above.rank >= PRODUCT and above.rank != COMPOUND
        left = above.box if bare else Fence(above.box)
        return _Part(joined("/", [left, below.within(QUANTITY)]), QUOTIENT, above.negative and bare)

    def _power(self, base: _Part, exponent: _Part) -> _Part:
        raised = exponent.box if self.widest else exponent.within(ATOM)
        if isinstance(raised, Fraction):  # stacked, it would be too small to read
            numbers = [part for part in (raised.above, raised.below) if _is_number(part)]
            raised = row(numbers[0], word("/"), numbers[1]) if len(numbers) == 2 else raised
        match base.box:
            case Script(sup=None) if base.rank == ATOM:
                return _Part(replace(base.box, sup=raised), POWER)
            case Row((Atom("word", "sin" | "cos" | "tan") as name, Fence() as angle)) if self.widest and _is_number(
                raised
            ):
                return _Part(row(Script(name, sup=raised), angle), POWER)
            case Script() | Row((_, Fence())):
                return _Part(Script(Fence(base.box), sup=raised), POWER)
        return _Part(Script(base.within(ATOM), sup=raised), POWER)


def _is_number(box: Box) -> bool:
    return isinstance(box, Row) and len(box.items) == 1 and isinstance(box.items[0], Atom)
