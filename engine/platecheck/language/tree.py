"""The expression tree: parsed once from a formula, then both computed and printed."""

from collections.abc import Iterator
from dataclasses import dataclass

Value = float | bool | str


@dataclass(frozen=True)
class Literal:
    """A number (in SI), truth value or text; `written` and `unit` are as in the formula."""

    value: Value
    written: str
    unit: str = ""


@dataclass(frozen=True)
class Name:
    """Another rule or an index: `d`, `d[other, 1]`, or `wk(as_service=trial)` with rules replaced."""

    name: str
    subscripts: tuple[str, ...] = ()
    bindings: tuple[tuple[str, "Expr"], ...] = ()


@dataclass(frozen=True)
class Apply:
    """An operator or function of functions.OPERATIONS, or one of: if, in, given, either, everywhere, table.

    The arguments of `if` are (condition, then, otherwise); those of `in` are (item, *choices).
    """

    function: str
    args: tuple["Expr", ...]


def is_held(name: str, value: "Expr") -> bool:
    """Whether a replacement is `a=everywhere(a)`, which keeps a rule out of the other replacements."""
    return isinstance(value, Apply) and value.function == "everywhere" and value.args == (Name(name),)


@dataclass(frozen=True)
class Reduce:
    """max, min, sum, mean, any, all, count, at_max or at_min over indices, combinations or points.

    In a trace, `args` are the terms at the item that governs, and `at` names that item.
    """

    function: str
    args: tuple["Expr", ...]
    over: tuple[str, ...]
    at: str = ""


@dataclass(frozen=True)
class Term:
    """A name with its value, as it stands in a trace. `value` is in `unit`, and None where there is none."""

    symbol: str
    index: str  # such as "b1": bottom face, direction 1
    value: Value | None
    unit: str
    step: int | None = None  # the number of the step that defines it
    plain: bool = False  # it enters an empirical formula as a bare number of `unit`
    primes: int = 0  # marks the same rule evaluated again with other values


Expr = Literal | Name | Apply | Reduce | Term


def walk(expr: Expr) -> Iterator[Expr]:
    """The expression and all within it."""
    yield expr
    if isinstance(expr, Apply | Reduce):
        for arg in expr.args:
            yield from walk(arg)
    elif isinstance(expr, Name):
        for _, value in expr.bindings:
            yield from walk(value)


def terms(expr: Expr) -> list[int]:
    """The numbers of the steps that it names."""
    return [part.step for part in walk(expr) if isinstance(part, Term) and part.step is not None]
