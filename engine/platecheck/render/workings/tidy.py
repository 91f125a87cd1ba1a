"""A traced expression without what makes no difference at its point. Its value stays the same."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from platecheck.language.functions import SLACK
from platecheck.language.tree import Apply, Expr, Literal, Term, walk
from platecheck.render.maths.digits import value_of

_NIL = 1e-12  # what rounding leaves of cos 90°
_ANGULAR = ("sin", "cos", "tan")


def leaves(expr: Expr) -> int:
    return sum(isinstance(part, Term | Literal) for part in walk(expr))


def winner(expr: Apply) -> int:
    """The first argument that a max or min is equal to; -1 if it has no value."""
    result = value_of(expr)
    return next((n for n, arg in enumerate(expr.args) if math.isclose(value_of(arg), result, rel_tol=SLACK)), -1)


def _negated(expr: Expr) -> Expr | None:
    return expr.args[0] if isinstance(expr, Apply) and expr.function == "neg" else None


def _minus(expr: Expr) -> Expr:
    return _negated(expr) or Apply("neg", (expr,))


@dataclass(frozen=True)
class Tidier:
    minor: Callable[[Term], bool]  # whether a term may go unsaid where it is 0 or 1
    fixed: Callable[[Term], bool]  # whether it is the same all over the member

    def _unsaid(self, expr: Expr) -> bool:
        if isinstance(expr, Term):
            return self.minor(expr)
        if not isinstance(expr, Apply):
            return isinstance(expr, Literal)
        if expr.function in _ANGULAR and all(self.fixed(part) for part in walk(expr) if isinstance(part, Term)):
            return True
        return all(map(self._unsaid, expr.args))

    def is_zero(self, expr: Expr) -> bool:
        if isinstance(expr, Apply) and expr.function in ("*", "/", "neg", "**"):
            return any(map(self.is_zero, expr.args if expr.function == "*" else expr.args[:1]))
        rounded = isinstance(expr, Apply) and expr.function in _ANGULAR
        return self._unsaid(expr) and abs(value_of(expr)) <= _NIL * rounded

    def _sign(self, expr: Expr) -> int:
        """1 or -1 for a plain factor of that value, else 0."""
        if isinstance(expr, Apply) and expr.function == "**":
            return round(value_of(expr)) if self._sign(expr.args[0]) and abs(value_of(expr)) == 1 else 0
        if inner := _negated(expr):
            return -self._sign(inner)
        compound = isinstance(expr, Apply) and expr.function not in _ANGULAR
        if compound or (isinstance(expr, Term | Literal) and expr.unit) or not self._unsaid(expr):
            return 0
        return round(value) if abs(abs(value := value_of(expr)) - 1) < _NIL else 0

    def __call__(self, expr: Apply) -> Expr:
        """Its arguments are tidy already."""
        function, args = expr.function, expr.args
        if function in ("max", "min"):
            return self._extreme(expr)
        match expr:
            case Apply("+", (Literal() as added, Apply("-", (rest, taken)))) if added == taken:
                return rest
        if function == "+":
            return self._sum([arg for arg in args if not self.is_zero(arg)] or [args[0]])
        if function == "-" and len(args) == 2:
            first, last = args
            if self.is_zero(last):
                return first
            return _minus(last) if self.is_zero(first) else self._sum([first, _minus(last)])
        if function in ("*", "/") and len(args) == 2:
            for factor, other in (args[::-1], args)[: 1 + (function == "*")]:
                if sign := self._sign(factor):
                    return other if sign > 0 else _minus(other)
            if signs := sum(bool(_negated(arg)) for arg in args):
                product = self(Apply(function, tuple(_negated(arg) or arg for arg in args)))
                return _minus(product) if signs == 1 else product
            if function == "*" and args[0] == Apply("sign", (args[1],)):
                return Apply("abs", (args[1],))
        if function == "sign" and (inner := _negated(args[0])):
            return _minus(Apply("sign", (inner,)))
        if function == "neg":
            return _minus(args[0])
        is_even = function == "abs" or (function == "**" and value_of(args[1]) == 2)
        return Apply(function, (_negated(args[0]) or args[0], *args[1:])) if is_even else expr

    @staticmethod
    def _sum(args: list[Expr]) -> Expr:
        total = args[0]
        for arg in args[1:]:
            total = Apply("-", (total, inner)) if (inner := _negated(arg)) else Apply("+", (total, arg))
        return total

    def _extreme(self, expr: Apply) -> Expr:
        args = [
            inner
            for arg in expr.args
            for inner in (arg.args if isinstance(arg, Apply) and arg.function == expr.function else (arg,))
        ]
        flat = Apply(expr.function, tuple(dict.fromkeys(args)))
        if (won := winner(flat)) < 0:
            return expr
        kept = [arg for n, arg in enumerate(flat.args) if n == won or not self.is_zero(arg)]
        return kept[0] if len(kept) == 1 else Apply(expr.function, tuple(kept))
