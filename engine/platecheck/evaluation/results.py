"""The result columns, utilisations and status of a model's points."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from platecheck.base.arrays import Array, Floats, Indices, Mask
from platecheck.base.errors import InputError, refusal, sentence
from platecheck.evaluation.model import Model, Root
from platecheck.evaluation.point import PointValues
from platecheck.language.functions import SLACK
from platecheck.language.node import Node
from platecheck.language.rule import Check, Rule
from platecheck.language.validity import NO_NUMBER, NoValue

OK, FAIL, NOT_DESIGNABLE, NO_DATA = STATUSES = ("ok", "fail", "not-designable", "no-data")
LIMIT = 1 + SLACK
MOST = 999.0  # the utilisation of a demand that meets no capacity
_SEVERITY = {NOT_DESIGNABLE: 0, FAIL: 1, "warning": 2, "note": 3}


@dataclass(frozen=True)
class Labels:
    """A column of texts: `codes` into `texts`, and -1 for none."""

    codes: Indices
    texts: list[str]

    def __getitem__(self, point: int) -> str:
        return self.texts[self.codes[point]] if self.codes[point] >= 0 else ""


@dataclass(frozen=True)
class Column:
    name: str  # without the unit: as_req_top_1
    rule: Rule
    values: Floats  # in the rule's unit; NaN where not computed
    root: Root | None = None  # None for a check, which spans faces and directions
    case: Labels | None = None
    clause: Labels | None = None

    @property
    def header(self) -> str:
        return f"{self.name} [{self.rule.unit.ascii}]" if self.rule.unit.text else self.name

    @property
    def suffix(self) -> str:
        return self.name.removeprefix(self.rule.column)

    @property
    def where(self) -> str:
        """Such as "bottom 1"."""
        return self.suffix.replace("_", " ").strip()


@dataclass(frozen=True)
class Finding:
    outcome: str  # not-designable, fail, warning or note
    message: str
    points: Mask
    rule: str = ""  # the check or condition that first gave it, if one did


class Highest(NamedTuple):
    utilisation: float
    point: int
    root: Root
    combination: str  # empty if none governs


@dataclass
class Results:
    columns: list[Column] = field(default_factory=list)
    checks: list[Column] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)  # the gravest first
    not_checked: dict[str, str] = field(default_factory=dict)  # title: why, or what to add
    roots: list[Root] = field(default_factory=list)
    size: int = 0
    highest: dict[Rule, Highest] = field(default_factory=dict)  # of each check

    @property
    def utilisation(self) -> Floats:
        return np.fmax.reduce([np.full(self.size, np.nan), *(check.values for check in self.checks)])

    @property
    def status(self) -> Labels:
        codes = np.zeros(self.size, dtype=np.intp)
        for finding in reversed(self.findings):
            if finding.outcome in STATUSES:
                codes[finding.points] = STATUSES.index(finding.outcome)
        return Labels(codes, list(STATUSES))

    @property
    def reason(self) -> Labels:
        codes, texts = np.zeros(self.size, dtype=np.intp), [""]
        for finding in self.findings:
            before, inverse = np.unique(codes[finding.points], return_inverse=True)
            codes[finding.points] = len(texts) + inverse
            texts += [f"{texts[code]} {finding.message}".strip() for code in before]
        return Labels(codes - 1, texts[1:])


def _where_it_applies(model: Model, root: Root) -> Node:
    assert root.instance
    graph, node = model.graph, root.instance.node
    value = graph.apply("not", node) if node.boolean else node
    if root.instance.applies:
        value = graph.select(root.instance.applies.node, value, graph.false if node.boolean else graph.const(-np.inf))
    return value


def worst(model: Model, root: Root) -> Node:
    """A check's largest utilisation (-inf where it does not apply), or whether a condition is broken."""
    value = _where_it_applies(model, root)
    return value if root.rule.column else model.graph.reduce("any" if value.boolean else "max", value)


def _combination(model: Model, root: Root) -> Node:
    """The number, among all, of the combination in which a check is highest; -1 for none."""
    assert root.instance
    if not (state := root.instance.node.state):
        return model.governing.of(root.instance)[0]
    number = model.graph.reduce("argmax", _where_it_applies(model, root))
    return model.graph.apply("+", number, model.graph.const(model.governing.first[state]))


def wanted(model: Model, roots: list[Root]) -> list[Node]:
    """The nodes from whose values the results are made."""
    nodes = []
    for root in (root for root in roots if root.instance):
        if (node := worst(model, root)).state:
            raise InputError("a result column has one value for each point", "Reduce it with over=.", root.rule.place)
        nodes += [node, model.validity.invalid(node)]
        nodes += model.governing.of(root.instance) if root.instance and root.rule.governing else ()
        nodes += [_combination(model, root)] if isinstance(root.rule.form, Check) else ()
    return list(dict.fromkeys(nodes))


def _told_apart(columns: list[Column]) -> list[Column]:
    """A user's column keeps its name, and a shipped one that has come to share it gives way."""
    own = {column.name for column in columns if column.rule.layer.startswith("file")}
    shipped = [not column.rule.layer.startswith("file") and column.name in own for column in columns]
    return [replace(c, name=f"{c.name}_shipped") if clash else c for c, clash in zip(columns, shipped, strict=True)]


class _Collector:
    def __init__(self, model: Model, roots: list[Root], point: int | None) -> None:
        self.model, self.results = model, Results(roots=roots, size=model.data.size if point is None else 1)
        self.governing = model.governing
        self.found: dict[tuple[str, str], Finding] = {}
        nodes = wanted(model, self.results.roots)
        ready = point is None and all(node in model.ready for node in nodes)
        self.values = model.ready if ready else self._evaluated(nodes, point)
        model.ready = {}
        self.reasons = self._reasons(point)

    def _evaluated(self, nodes: list[Node], point: int | None, some: Indices | None = None) -> dict[Node, Array]:
        if point is None:
            return dict(zip(nodes, self.model.evaluate(nodes, some), strict=True))
        values = PointValues(self.model, point)
        return {node: np.atleast_1d(values.array(node)) for node in nodes}

    def _reasons(self, point: int | None) -> dict[Node, dict[str, Mask]]:
        """For each root's node that is invalid somewhere, why. It is asked at those points alone."""
        validity = self.model.validity
        nodes = (worst(self.model, root) for root in self.results.roots if root.instance)
        if not (invalid := {node: mask for node in nodes if (mask := self.values[validity.invalid(node)]).any()}):
            return {}
        some = np.flatnonzero(np.logical_or.reduce([*invalid.values()]))
        faults = {node: validity.reasons(node) for node in invalid}
        found = self._evaluated([*dict.fromkeys(n for each in faults.values() for n in each.values())], point, some)
        masks = {fault: np.zeros(self.results.size, dtype=bool) for fault in found}
        for fault, holds in found.items():
            masks[fault][some] = holds
        return {node: {reason: masks[fault] for reason, fault in each.items()} for node, each in faults.items()}

    def _note(self, outcome: str, message: str, points: Mask, rule: str = "") -> None:
        if points.any():
            key = outcome, sentence(message)
            known = self.found.get(key)
            self.found[key] = Finding(*key, known.points | points, known.rule) if known else Finding(*key, points, rule)

    def _valid(self, root: Root) -> tuple[Array, Mask]:
        """The root's values, and where they hold."""
        node = worst(self.model, root)
        values, valid = self.values[node], np.ones(self.results.size, dtype=bool)
        reasons = {reason: points for reason, points in self.reasons.get(node, {}).items() if reason != NO_NUMBER}
        vague = self.values[self.model.validity.invalid(node)] | (values != values)
        vague |= values == np.inf if root.rule.column else False
        for reason, points in reasons.items():
            self._note(NOT_DESIGNABLE, reason, points & valid if isinstance(reason, NoValue) else points)
            valid &= ~points
        self._note(NOT_DESIGNABLE, NO_NUMBER, vague & valid)
        return values, valid & ~vague & (values != -np.inf)

    def _column(self, root: Root) -> Column:
        rule, size = root.rule, self.results.size
        name = "_".join([rule.column, *(str(root.at[index]) for index in rule.indices)])
        values, case, clause = np.full(size, np.nan), np.full(size, -1), np.full(size, -1)
        if root.instance:
            computed, valid = self._valid(root)
            values = np.where(valid, computed / rule.unit.factor + 0.0, np.nan)
            if rule.governing:
                governed = valid & (values != 0)
                case, clause = (
                    np.where(governed, self.values[n], -1).astype(np.intp) for n in self.governing.of(root.instance)
                )
        labels = (
            (Labels(case, self.governing.combinations), Labels(clause, self.governing.clauses))
            if rule.governing
            else (None, None)
        )
        return Column(name, rule, values, root, *labels)

    def _verdict(self, root: Root, checks: dict[Rule, Floats]) -> None:
        rule, (values, valid) = root.rule, self._valid(root)
        if isinstance(rule.form, Check):
            utilisation = np.where(valid, np.clip(values, 0, MOST) + 0.0, np.nan)
            checks[rule] = np.fmax(checks[rule], utilisation) if rule in checks else utilisation
            broken = utilisation > LIMIT
            if valid.any():
                point = int(np.nanargmax(utilisation))
                other = self.results.highest.get(rule)
                if not other or (utilisation[point], -point) > (other.utilisation, -other.point):
                    number = int(self.values[_combination(self.model, root)][point])
                    name = self.governing.combinations[number] if number >= 0 else ""
                    self.results.highest[rule] = Highest(float(utilisation[point]), point, root, name)
        else:
            broken = values & valid
        message = rule.otherwise or f"{rule.title}: not met"
        if rule.outcome == "refused" and broken.any():
            raise refusal(message, self.model.settings.place)
        cause, stop, remedy = message.partition(". ")
        if rule.clause not in message and rule.outcome in STATUSES:
            message = f"{cause.rstrip('.')} ({rule.clause}){stop}{remedy}"
        self._note(rule.outcome, message, broken, rule.name)

    def _title(self, root: Root) -> str:
        """Of a check that is not made; with the place, if it is made elsewhere in the member."""
        made = [other.at for other in self.results.roots if other.rule is root.rule and other.instance]
        if not made:
            return root.rule.title
        whole_face = "face" in root.at and all(at["face"] != root.at["face"] for at in made)
        where = self.model.binder.describe(root.at, ("face",) if whole_face else root.rule.indices)
        return f"{root.rule.title} ({where})"

    def collect(self) -> Results:
        results, checks = self.results, dict[Rule, Floats]()
        for root in results.roots:
            if root.rule.column:
                results.columns.append(self._column(root))
            elif root.instance:
                self._verdict(root, checks)
            elif root.ask:
                results.not_checked.setdefault(self._title(root), sentence(root.ask))
        results.checks = [
            Column("u_" + rule.written_name.removeprefix("u_"), rule, values) for rule, values in checks.items()
        ]
        results.columns, results.checks = _told_apart(results.columns), _told_apart(results.checks)
        results.findings = sorted(self.found.values(), key=lambda finding: _SEVERITY[finding.outcome])
        return results


def collect(model: Model, scope: str = "point", point: int | None = None) -> Results:
    """Evaluate every result column, check and condition of this scope, at all points or at one."""
    return _Collector(model, model.roots(scope), point).collect()


def collect_only(model: Model, roots: list[Root]) -> Results:
    """The results of these roots alone, at all points."""
    return _Collector(model, roots, None).collect()
