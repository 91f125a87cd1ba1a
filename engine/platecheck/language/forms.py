"""A rule's YAML, with what it inherits from the rule that it replaces, to a Rule."""

import keyword
import re
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from platecheck.base.errors import InputError, Place, suggest
from platecheck.base.units import Unit, parse_quantity, parse_unit
from platecheck.base.yamlio import Map, Seq, located, place_of, quantity
from platecheck.language.analyses import SOLVERS
from platecheck.language.functions import RESERVED
from platecheck.language.parse import parse
from platecheck.language.rule import (
    OWN,
    Analysis,
    Axis,
    Case,
    Cases,
    Check,
    Condition,
    Form,
    Index,
    Input,
    Requirement,
    Result,
    Rule,
    Solve,
    Table,
)
from platecheck.language.tree import Apply, Expr, Literal, Name

FORMS = (
    "formula",
    "value",
    "cases",
    "table",
    "solve",
    "analysis",
    "result",
    "check",
    "condition",
    "input",
    "not_checked",
)
# An overlay states what differs. It keeps the range of validity too, so that none is lost by oversight.
INHERITED = {"title", "symbol", "clause", "unit", "unit_of", "type", "for", "column", "governing", "national"}
INHERITED |= {"parameter", "applies", "over", "outcome", "otherwise", "requires", "scope", "above_zero"}
MAX_INDEX_VALUES = 400


@dataclass(frozen=True, eq=False)
class Entry:
    """A rule as it stands in one overlay; `defaults` are the source, basis and scope of its file or variant."""

    name: str
    body: Map
    defaults: dict[str, Any]
    layer: str
    replaces: "Entry | None" = None
    own: bool = False  # it is the user's

    @cached_property
    def place(self) -> Place:
        return self.body.place.within(f"rule {self.name}")

    @property
    def internal(self) -> bool:
        return self.replaces.internal if self.replaces else bool(self.get("internal"))

    def holder(self, key: str) -> Map | None:
        """The mapping that gives this key: the rule's own, or that of a rule it replaces."""
        if key in self.body:
            return self.body
        restated = key == "unit_of" and "unit" in self.body
        return self.replaces.holder(key) if self.replaces and key in INHERITED and not restated else None

    def get(self, key: str, default: Any = "") -> Any:
        if key in self.body:
            return self.body[key]
        if self.replaces and (holder := self.holder(key)):
            return holder[key]
        if self.replaces and key == "scope":
            return self.replaces.get(key, default)
        return self.defaults.get(key, default)


def check_name(name: str, place: Place) -> None:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,59}", name) or keyword.iskeyword(name) or name in RESERVED:
        remedy = "Use letters, digits and _, start with a letter, and avoid the words of the language."
        raise InputError(f"'{name[:80]}' cannot be a name", remedy, place)


def literal(value: Any, unit: Unit, kind: str) -> Literal:
    """A stated value of a rule of this unit and type."""
    if kind == "text":
        return Literal(str(value), str(value))
    if kind == "boolean":
        if not isinstance(value, bool):
            raise InputError(f"'{value}' is not true or false", "Write true or false.")
        return Literal(value, str(value).lower())
    number = parse_quantity(value, unit)
    return Literal(number, f"{number / unit.factor:.10g}", unit.text)


def read_index(name: str, body: Map) -> Index:
    check_name(name, body.place)
    with located(body.place):
        unit = parse_unit(str(body.get("unit", "")))
    if "values" in body:
        values = [quantity(body["values"], i, unit) for i in range(len(body["values"]))]
    else:
        first, last, step = (quantity(body, key, unit) for key in ("from", "to", "step"))
        count = (last - first) / step + 1 if step > 0 else 0
        if not 1 <= count <= MAX_INDEX_VALUES:
            raise InputError(f"an index has 1 to {MAX_INDEX_VALUES} values", "Check from, to and step.", body.place)
        values = list(first + step * np.arange(int(count + 1e-9)))
    return Index(name, str(body.get("symbol", name)), unit, tuple(map(float, values)), body.get("key", ""))


class _Reader:
    def __init__(self, entry: Entry, unit: Unit, kind: str) -> None:
        self.entry, self.body, self.unit, self.kind = entry, entry.body, unit, kind

    def at(self, holder: Map | Seq, key: Any) -> Place:
        return place_of(holder, key).within(f"rule {self.entry.name}")

    def expr(self, holder: Map | Seq, key: Any) -> Expr:
        text = str(holder[key]).lower() if isinstance(holder[key], bool) else str(holder[key])
        with located(self.at(holder, key)):
            return parse(text)

    def optional(self, holder: Map | None, key: str) -> Expr | None:
        return self.expr(holder, key) if holder and key in holder else None

    def case(self, body: Map, is_branch: bool = True) -> Case:
        results = [key for key in ("formula", "value", "refuse", "not_checked") if key in body]
        if len(results) != 1:
            raise InputError("a case needs one result", "Give formula, value, refuse or not_checked.", body.place)
        with located(self.at(body, "value")):
            formula = (
                literal(body["value"], self.unit, self.kind) if "value" in body else self.optional(body, "formula")
            )
        clause, title = (str(body.get(key, "")) if is_branch else "" for key in ("clause", "title"))
        return Case(
            self.optional(body, "when"), formula, clause, title, body.get("refuse", ""), body.get("not_checked", "")
        )

    def cases(self) -> Cases:
        cases = tuple(self.case(body) for body in self.body["cases"])
        if any(case.when is None for case in cases[:-1]) or cases[-1].when is not None:
            raise InputError("every case but the last needs `when`", "End with one case without it, for all the rest.")
        return Cases(cases)

    def table(self) -> Table:
        body = self.body["table"]
        axes = tuple(
            Axis(
                self.expr(axis, "by"),
                tuple(map(str, axis["at"])),
                axis["between"],
                *(axis.get(end, "refuse") for end in ("below", "above")),
            )
            for axis in (body[key] for key in ("rows", "columns") if key in body)
        )
        rows = [row if isinstance(row, list) else [row] for row in body["values"]]
        width = len(axes[1].at) if len(axes) > 1 else 1
        if len(rows) != len(axes[0].at) or any(len(row) != width for row in rows):
            raise InputError("the table's values do not fit its axes", f"Give {len(axes[0].at)} rows of {width}.")
        return Table(axes, tuple(tuple(None if cell is None else float(cell) for cell in row) for row in rows))

    def solve(self) -> Solve:
        body = self.body["solve"]
        kinds = [kind for kind in ("root", "least", "minimum", "iterate") if kind in body]
        if len(kinds) != 1 or ("from" if kinds == ["iterate"] else "between") not in body:
            raise InputError(
                "the solve is incomplete", "Give root, least or minimum with between; or iterate with from."
            )
        kind, equation = kinds[0], self.expr(body, kinds[0])
        signs = {"root": ("==",), "least": ("<=", ">=")}.get(kind)
        if signs and not (isinstance(equation, Apply) and equation.function in signs):
            raise InputError(f"`{kind}` needs two sides", f"Join them with {' or '.join(signs)}.", self.at(body, kind))
        ends = range(len(body.get("between", ())))
        if len(ends) > 2 and kind != "minimum":
            raise InputError(f"`{kind}` takes two bounds", "Give the lower and the upper.", self.at(body, "between"))
        bounds = [self.expr(body, "from")] if kind == "iterate" else [self.expr(body["between"], i) for i in ends]
        meets = tuple(self.expr(body["meets"], i) for i in range(len(body.get("meets", ()))))
        if meets and (kind != "iterate" or not all(isinstance(m, Apply) and m.function == "<=" for m in meets)):
            raise InputError(
                "`meets` lists what an `iterate` achieves", "Write each as a <= b.", self.at(body, "meets")
            )
        return Solve(kind, equation, tuple(bounds), float(body.get("tolerance", 1e-9 if signs else 1e-7)), meets)

    def analysis(self) -> Analysis:
        name, given = self.body["analysis"]["solver"], self.body["analysis"]["with"]
        if not (solver := SOLVERS.get(name)):
            raise InputError(f"there is no solver '{name}'", suggest(name, SOLVERS))
        if odd := sorted(map(str, given.keys() ^ solver.arguments.keys())):
            raise InputError(f"'{odd[0]}' is missing or unknown", f"{name} takes: {', '.join(solver.arguments)}.")
        if bool(solver.by_combination) != bool(self.entry.get("over")):
            remedy = "Add `over: uls`." if solver.by_combination else "Remove `over`."
            raise InputError(f"{name} solves {'all combinations' if solver.by_combination else 'each alone'}", remedy)
        return Analysis(solver, tuple(self.expr(given, key) for key in solver.arguments))

    def result(self) -> Result:
        if not isinstance(of := self.expr(self.body["result"], "of"), Name):
            raise InputError("`of` is no rule's name", "Name the rule that has the `analysis`.")
        return Result(of, self.body["result"]["name"])

    def input(self) -> Input:
        body = self.body
        with located(self.at(body, "default")):
            default = literal(body["default"], self.unit, self.kind) if "default" in body else None
        choices, limits = (tuple(map(str, body.get(key, ()))) for key in ("choices", "range"))
        for limit in limits:
            parse_quantity(limit, self.unit)
        key = body.get("key", self.entry.name.removesuffix(OWN))
        return Input(body["input"], key, default, choices, limits, body.get("ask", ""))

    def form(self, key: str) -> Form:
        if key == "check":
            return Check(self.expr(self.body[key], "demand"), self.expr(self.body[key], "capacity"))
        if key == "condition":
            return Condition(self.expr(self.body, key))
        if key in ("formula", "value", "not_checked"):
            return Cases((self.case(self.body, is_branch=False),))
        form: Form = getattr(self, key)()
        return form


def read_rule(entry: Entry, unit: Unit) -> Rule:
    check_name(entry.name, entry.place)
    with located(entry.place):
        forms = [key for key in FORMS if key in entry.body]
        if len(forms) != 1:
            raise InputError(f"a rule has one form, and this has {len(forms)}", f"Give one of: {', '.join(FORMS)}.")
        kind = "boolean" if forms == ["condition"] else entry.get("type", "number")
        reader = _Reader(entry, unit, kind)
        indices = tuple(entry.get("for", ()))
        if ({"direction", "layer"} & {*indices} and "face" not in indices) or {"direction", "layer"} <= {*indices}:
            raise InputError("directions and layers belong to a face", "Write for: [face, direction] or [face, layer].")
        order = {"face": 0, "direction": 1, "layer": 1}
        return Rule(
            name=entry.name,
            form=reader.form(forms[0]),
            written_as=forms[0],
            title=str(entry.get("title", entry.name)),
            symbol=str(
                entry.get("symbol", re.sub(r"^u (.+)", r"u_{\1}", entry.name.removesuffix(OWN).replace("_", " ")))
            ),
            clause=str(entry.get("clause")),
            source=str(entry.get("source")),
            basis=entry.get("basis", "documented"),
            note=str(entry.get("note")),
            layer=entry.layer,
            place=entry.place,
            unit=unit,
            type=kind,
            indices=tuple(sorted(indices, key=lambda index: order.get(index, 2))),
            empirical={name: parse_unit(str(text)) for name, text in entry.get("empirical", {}).items()},
            requires=tuple(Requirement(reader.expr(r, "that"), r["otherwise"]) for r in entry.get("requires", ())),
            applies=reader.optional(entry.holder("applies"), "applies"),
            over=entry.get("over").replace("-", "_"),
            outcome=entry.get("outcome", "fail"),
            otherwise=entry.get("otherwise"),
            column=entry.get("column"),
            governing=entry.get("governing", False),
            scope=entry.get("scope", "point"),
            national=entry.get("national", False),
            parameter=entry.get("parameter", False),
            examples=tuple(entry.body.get("examples", ())),
            internal=entry.internal,
            above_zero=entry.get("above_zero", False),
            safe_at_zero=entry.get("safe_at_zero", False),
        )
