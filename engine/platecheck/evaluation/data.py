"""The numbers that rules are evaluated on: a member's settings, its points' values and the combinations."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from platecheck.base.arrays import Array, Floats, Indices
from platecheck.base.combination import Combination
from platecheck.base.errors import Place
from platecheck.evaluation.source import Source
from platecheck.language.functions import STATES
from platecheck.language.graph import Graph
from platecheck.language.instance import At, Instance, label
from platecheck.language.node import Node
from platecheck.language.rule import Index, Input, Rule
from platecheck.language.tree import Value


@dataclass(frozen=True)
class Settings:
    """What holds for a whole member. Keys are the names of input rules, alone or as in `cover_given[top,1]`."""

    place: Place
    layers: dict[str, tuple[int, ...]]  # for each face, the direction of each layer
    values: dict[str, tuple[Value, str]] = field(default_factory=dict)  # in SI, with where each was given
    indices: dict[str, tuple[float, ...]] = field(default_factory=dict)


@dataclass(frozen=True)
class Data:
    """Values in SI at `size` places: design points, or supports, or strips. Keys are as in Settings."""

    size: int
    cases: tuple[str, ...] = ()
    per_case: dict[str, Floats] = field(default_factory=dict)  # (cases, size), for `input: forces`
    per_point: dict[str, Array] = field(default_factory=dict)  # (size,); these come before the member's settings
    # For the trace: where the value of (input, case number or None, point) came from.
    origin: Callable[[str, int | None, int], str] = lambda name, case, point: ""
    # Whether (case, input) stands in the table. An envelope is held as cases that have one resultant each.
    holds: Callable[[str, str], bool] = lambda case, name: True

    def subset(self, points: Indices) -> "Data":
        return replace(
            self,
            size=len(points),
            per_case={name: values[:, points] for name, values in self.per_case.items()},
            per_point={name: values[points] for name, values in self.per_point.items()},
            origin=lambda name, case, point: self.origin(name, case, int(points[point])),
        )


class Signature(NamedTuple):
    """All that the binding of rules depends on."""

    shape: Hashable  # the layers, indices and combinations
    inputs: frozenset[tuple[str, Hashable]]  # each key with its value, or the kind of its array


class Supply:
    """Gives the binder its input nodes, and the evaluation their values."""

    def __init__(self, settings: Settings, data: Data, combinations: Sequence[Combination]) -> None:
        self.settings, self.data, self.place = settings, data, settings.place
        self.combinations = {
            state: [c for c in combinations if c.limit_state in kinds] for state, kinds in STATES.items()
        }
        self.all_combinations = combinations
        self.source = Source(data.size, data.cases, data.per_case, data.per_point, self.combinations)

    def layers(self, face: str) -> tuple[int, ...]:
        return self.settings.layers[face]

    def index_values(self, index: Index) -> tuple[float, ...]:
        return self.settings.indices.get(index.name, index.values)

    def combination_count(self, state: str) -> int:
        return len(self.combinations[state])

    @property
    def signature(self) -> Signature:
        settings, data = self.settings, self.data
        values = {(key, value) for key, (value, _) in settings.values.items() if key not in data.per_point}
        arrays = {(key, (kind,)) for kind, keys in enumerate((data.per_case, data.per_point)) for key in keys}
        combinations = tuple((c.name, c.limit_state) for c in self.all_combinations)
        return Signature(
            (*settings.layers.items(), *settings.indices.items(), combinations), frozenset(values | arrays)
        )

    def _key(self, rule: Rule, at: At, state: str | None) -> str | None:
        places, data = list(at.values()), self.data
        for key in (label(rule.name, *places[:count]) for count in range(len(places), -1, -1)):
            if (state and key in data.per_case) or key in data.per_point or key in self.settings.values:
                return key
        return None

    def supply(self, graph: Graph, rule: Rule, at: At, state: str | None) -> Node | None:
        assert isinstance(rule.form, Input)
        if rule.form.origin == "combination":
            # True for the combinations of the limit state that the key names.
            flags = {c.limit_state == rule.form.key for c in self.combinations.get(state or "", [])} or {False}
            return (
                graph.const(flags.pop()) if len(flags) == 1 else graph.input(f"#{rule.form.key}", state, boolean=True)
            )
        if not (key := self._key(rule, at, state)):
            return None
        if key in self.data.per_case and state:
            return graph.input(key, state)
        if key in self.data.per_point:
            return graph.input(key, boolean=rule.type == "boolean")
        return graph.const(self.settings.values[key][0])

    def origin(self, instance: Instance, point: int) -> str:
        """Where an input's value comes from. That of a force is told case by case."""
        form = instance.rule.form
        if instance.kind != "input" or not isinstance(form, Input):
            return ""
        if form.origin == "combination":
            return "the combination's limit state"
        if instance.node.state or not (key := self._key(instance.rule, instance.at, None)):
            return ""
        return self.data.origin(key, None, point) if key in self.data.per_point else self.settings.values[key][1]
