"""A trace: the steps of one point's calculation, in reading order, ready to be printed."""

from collections.abc import Mapping
from dataclasses import dataclass

from platecheck.language.rule import Rule
from platecheck.language.tree import Expr, Term


@dataclass(frozen=True)
class Test:
    """A condition with its numbers, and whether it held. `text` is a case's title or a requirement's message."""

    condition: Expr
    held: bool
    text: str = ""


@dataclass(frozen=True)
class CaseTerm:
    """One load case's part in a combined force."""

    case: str
    factor: float
    value: float  # in the step's unit
    origin: str  # the file and row


@dataclass(frozen=True)
class Solved:
    """What a solver was given and what it found, in SI: one value, or one for each face or each of `bars`."""

    solver: str
    values: Mapping[str, tuple[float, ...]]
    bars: tuple[str, ...]  # "top, direction 1"
    combination: str


@dataclass(frozen=True)
class Step:
    """Its expressions hold Terms, never Names; a Term's `step` is the number of the step that defines it."""

    number: int
    label: str  # as_req[top,1]
    rule: Rule  # title, source, basis, note and layer are the rule's
    result: Term
    kind: str  # input, default, formula, replaced, table, solve, analysis, result, check or condition
    clause: str  # of the branch taken, else of the rule
    where: str  # "top, direction 1"
    combination: str  # empty if the value is the same in all
    constant: bool  # the same at every point of the member
    valid: bool  # False outside a range of validity, its own or an earlier step's
    formula: Expr | None = None  # of a check, demand / capacity; of a solve, its equation at the solution
    case: str = ""  # the title of the branch taken
    branches: tuple[Test, ...] = ()  # the conditions tried, up to the one that held
    requires: tuple[Test, ...] = ()
    applies: Test | None = None
    origin: str = ""  # of an input
    terms: tuple[CaseTerm, ...] = ()  # of a combined force
    solve: str = ""  # root, least, minimum or iterate
    bounds: tuple[Expr, ...] = ()
    residual: Term | None = None  # left side less right side; for a minimum, the least value
    analysis: Solved | None = None
    stated: bool = False  # its value is given without its working
    part_of: str = ""  # the title of the step in which a calculation by hand writes it


@dataclass(frozen=True)
class Trace:
    steps: tuple[Step, ...]  # steps[n].number == n; a step follows those it uses, but for a solve's equation
    roots: tuple[int, ...]  # the steps that were asked for
