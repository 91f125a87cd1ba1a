"""A book of rules bound to one member's data."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from platecheck.base.arrays import Array, Indices
from platecheck.base.combination import Combination
from platecheck.base.errors import InputError
from platecheck.base.yamlio import located
from platecheck.evaluation import blocks
from platecheck.evaluation.blocks import Schedule
from platecheck.evaluation.compiled import compiled
from platecheck.evaluation.data import Data, Settings, Supply
from platecheck.evaluation.plans import Plan
from platecheck.language.binder import Binder
from platecheck.language.book import Book
from platecheck.language.context import Context, Replacement
from platecheck.language.dimensions import Checker
from platecheck.language.instance import At, Bound, Instance, Missing
from platecheck.language.node import Node
from platecheck.language.parse import parse
from platecheck.language.rule import Rule
from platecheck.language.tree import Value


@dataclass(frozen=True)
class Root:
    """A result column, check or condition at one face and direction; `instance` is None if it is not computed."""

    rule: Rule
    at: At
    state: str | None
    instance: Instance | None
    ask: str = ""  # what to add; empty if the rule does not apply to the member


class Model:
    def __init__(
        self,
        book: Book,
        settings: Settings,
        data: Data,
        combinations: Sequence[Combination],
        schedule: Schedule | None = None,
    ) -> None:
        self.book, self.settings, self.data, self.combinations = book, settings, data, combinations
        self.schedule = schedule or Schedule()
        self.supply = Supply(settings, data, combinations)
        self._compiled = shared = compiled(book, self.supply)
        self._binder, self.graph, self._plans = shared.binder, shared.binder.graph, shared.plans
        self.validity, self.governing = shared.validity, shared.governing
        self.replaced: tuple[Replacement, ...] = ()
        self.across: dict[Node, Array] = {}
        # These spare work, and hold as long as the data are not changed.
        self.ready: dict[Node, Array] = {}
        self.solved: dict[Node, Array] = {}
        self.at_points: dict[int, dict[Node, Any]] = {}

    def __repr__(self) -> str:
        return f"<Model of {self.settings.place}: {self.data.size:,} points>"

    @property
    def binder(self) -> Binder:
        self._binder.inputs.place = self.settings.place  # it is shared, and refusals name the member at hand
        return self._binder

    def with_data(self, data: Data) -> "Model":
        """The same member, rules and combinations on other data."""
        return Model(self.book, self.settings, data, self.combinations, self.schedule)

    def bind(self, formula: str, state: str | None = None) -> Bound:
        """A formula such as `as_req[top, 1]`. It raises Missing if the member lacks an input for it."""
        expr = parse(formula)
        Checker(self.book.rules, self.book.indices).type(expr, frozenset())
        return self.binder.bind(expr, Context({}, state, self.replaced))

    def has(self, formula: str, state: str | None = None) -> bool:
        try:
            self.bind(formula, state)
        except Missing:
            return False
        return True

    def constant(self, formula: str) -> Value:
        """The value of a formula that is the same at all points."""
        node = self.bind(formula).node
        if not node.constant:
            raise InputError(
                f"{formula} differs from point to point", "Give it one value for the member.", self.settings.place
            )
        return node.value

    def begin(self, nodes: Sequence[Node]) -> Callable[[], list[Array]]:
        """What gives their values at all points. Other processes may work on them until it is called."""
        plans, source, schedule = self.plans_for(nodes), self.supply.source, self.schedule
        begun = schedule.workers.begin(plans, source, schedule) if schedule.workers and not self.across else None

        def finish() -> list[Array]:
            outputs, solved = begun() if begun else blocks.evaluate(plans, source, schedule, self.across)
            self.solved.update(zip(blocks.solved_by(plans), solved, strict=True))
            return outputs

        return finish

    def plans_for(self, nodes: Sequence[Node]) -> list[Plan]:
        return self._plans.of([node.core for node in nodes], self.across)

    def evaluate(self, nodes: Sequence[Node], points: Indices | None = None) -> list[Array]:
        """At all points, or at these, once the reductions over all of them are made."""
        if points is None:
            return self.begin(nodes)()
        source = Supply(self.settings, self.data.subset(points), self.combinations).source
        across = {node: values[points] for node, values in self.across.items()}
        return blocks.evaluate(self.plans_for(nodes), source, replace(self.schedule, progress=None), across).outputs

    def values(self, *formulas: str, state: str | None = None) -> list[Array]:
        """Each formula in SI, as (points,) or, in a limit state, as (combinations, points). NaN where not valid."""
        graph, nodes = self.graph, []
        for formula in formulas:
            node = self.bind(formula, state).node
            invalid = self.validity.invalid(node)
            nodes.append(graph.select(invalid, graph.false if node.boolean else graph.const(np.nan), node))
        shape = (self.supply.combination_count(state), self.data.size) if state else (self.data.size,)
        return [np.broadcast_to(values, shape) for values in self.evaluate(nodes)]

    def roots(self, scope: str = "point", wanted: Callable[[Rule], bool] = lambda rule: True) -> list[Root]:
        rules = self.book.written_as("column", "check", "condition", "not_checked", scope=scope)
        rules = [rule for rule in rules if (rule.column or rule.is_verdict) and wanted(rule)]
        rules.sort(key=lambda rule: rule.outcome != "refused")  # bad input is told before what follows from it
        return [self.root(rule, at) for rule in rules for at in self.binder.each(rule.indices, {})]

    def root(self, rule: Rule, at: At) -> Root:
        context = Context(at, replaced=self.replaced)
        try:
            with located(rule.place):
                state = self._state(rule, context)
                return Root(rule, at, state, self.binder.instance(rule, Context(at, state, self.replaced)))
        except Missing as missing:
            return Root(rule, at, None, None, missing.ask)

    def _state(self, rule: Rule, context: Context) -> str | None:
        try:
            return self.binder.state(rule.over, context) if rule.over else None
        except Missing:
            # Ask for combinations only if the rule would apply to the member.
            if rule.applies and self.binder.bind(rule.applies, Context(context.at, "uls")).node is self.graph.false:
                raise Missing from None
            raise
