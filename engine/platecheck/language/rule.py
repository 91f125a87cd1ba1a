"""A rule and its forms, as read from a rule file."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from platecheck.analysis.solver import Solver
from platecheck.base.errors import Place
from platecheck.base.units import Unit
from platecheck.base.yamlio import Map
from platecheck.language.tree import Expr, Name, Reduce, walk

OWN = "__"  # ends the name of a user's rule that is also shipped


@dataclass(frozen=True)
class Case:
    """One branch. A plain formula or value is a rule with one case."""

    when: Expr | None
    formula: Expr | None
    clause: str = ""
    title: str = ""
    refuse: str = ""
    not_checked: str = ""


@dataclass(frozen=True)
class Cases:
    cases: tuple[Case, ...]


@dataclass(frozen=True)
class Input:
    origin: str  # member, layer, forces, point, combination or argument
    key: str
    default: Expr | None = None
    choices: tuple[str, ...] = ()
    limits: tuple[str, ...] = ()
    ask: str = ""


@dataclass(frozen=True)
class Axis:
    by: Expr
    at: tuple[str, ...]
    between: str  # linear, lower, upper or exact
    below: str  # hold, extrapolate or refuse
    above: str


@dataclass(frozen=True)
class Table:
    axes: tuple[Axis, ...]
    values: tuple[tuple[float | None, ...], ...]  # in the rule's unit; one column if there is one axis


@dataclass(frozen=True)
class Solve:
    kind: str  # root, least, minimum or iterate
    equation: Expr
    bounds: tuple[Expr, ...]  # lower and upper, or the start of an iteration
    tolerance: float
    meets: tuple[Expr, ...] = ()  # what an iteration's result satisfies; only a calculation shows these


@dataclass(frozen=True)
class Analysis:
    solver: Solver
    arguments: tuple[Expr, ...]  # in the solver's order


@dataclass(frozen=True)
class Result:
    of: Name  # a rule whose form is an analysis
    name: str


@dataclass(frozen=True)
class Check:
    demand: Expr
    capacity: Expr


@dataclass(frozen=True)
class Condition:
    that: Expr


Form = Cases | Input | Table | Solve | Analysis | Result | Check | Condition


@dataclass(frozen=True)
class Requirement:
    that: Expr
    otherwise: str


@dataclass(frozen=True, eq=False)
class Rule:
    name: str
    form: Form
    written_as: str  # the key of its form: formula, value, cases, table, ...
    title: str
    symbol: str
    clause: str
    source: str
    basis: str
    note: str
    layer: str  # the overlay that gave it, in words
    place: Place
    unit: Unit
    type: str  # number, boolean or text
    indices: tuple[str, ...]
    empirical: dict[str, Unit]
    requires: tuple[Requirement, ...]
    applies: Expr | None
    over: str  # the combinations of a check, a condition or an analysis
    outcome: str
    otherwise: str
    column: str
    governing: bool
    scope: str
    national: bool
    parameter: bool
    examples: tuple[Map, ...]
    internal: bool = False  # a helper, whose name is not promised
    above_zero: bool = False  # a trace stands in for none, as it is divided by
    safe_at_zero: bool = False  # a trace stands in for each of its divisors that is zero or less

    def __repr__(self) -> str:
        return f"<Rule {self.name}, {self.layer}>"

    @property
    def written_name(self) -> str:
        return self.name.removesuffix(OWN)

    @property
    def is_verdict(self) -> bool:
        """Whether it bears on a point's status or on the list of what was not checked."""
        return isinstance(self.form, Check | Condition) or self.written_as == "not_checked"

    @cached_property
    def parts(self) -> list[Expr]:
        """Its expressions, and all within them."""
        return [inner for outer in self.expressions() for inner in walk(outer)]

    @cached_property
    def mentions(self) -> set[str]:
        """Every word in it that may be another rule's name."""
        words = {self.over, *self.empirical}
        for part in self.parts:
            if isinstance(part, Name):
                words.update((part.name, *dict(part.bindings)))
            elif isinstance(part, Reduce):
                words.update(part.over)
        return words

    def expressions(self) -> Iterator[Expr]:
        found: list[Expr | None] = [self.applies, *(requirement.that for requirement in self.requires)]
        match self.form:
            case Cases(cases):
                found += [part for case in cases for part in (case.when, case.formula)]
            case Input(default=default):
                found.append(default)
            case Table(axes):
                found += [axis.by for axis in axes]
            case Solve(equation=equation, bounds=bounds):
                found += [equation, *bounds]
            case Analysis(arguments=arguments):
                found += arguments
            case Result(of):
                found.append(of)
            case Check(demand, capacity):
                found += [demand, capacity]
            case Condition(that):
                found.append(that)
        return (expr for expr in found if expr is not None)


@dataclass(frozen=True)
class Index:
    """An index that a rule file declares, such as the facets or the bar sizes to choose from."""

    name: str
    symbol: str
    unit: Unit
    values: tuple[float, ...]
    key: str  # the member's key that may give other values
