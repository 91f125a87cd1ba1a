"""The values of a graph's inputs, for any run of points. Forces are combined as they are asked for."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from platecheck.base.arrays import Array, Floats
from platecheck.base.combination import Combination
from platecheck.language.node import Node


class _Combiner:
    """Sums factored cases term by term. A matrix product would round differently with the size of the block."""

    def __init__(self, combinations: Sequence[Combination], cases: tuple[str, ...]) -> None:
        numbers = {case: number for number, case in enumerate(cases)}
        terms = [sorted((numbers[case], f) for case, f in c.factors.items() if f) for c in combinations]
        width = max(max(map(len, terms)), 1)
        self.used = sorted({case for row in terms for case, _ in row}) or [0]
        padded = [row + [(self.used[0], 0.0)] * (width - len(row)) for row in terms]
        self.cases = np.array([[case for case, _ in row] for row in padded])
        self.factors = np.array([[factor for _, factor in row] for row in padded], dtype=np.float64)
        self.as_given = width == 1 and bool((self.factors == 1).all())
        self.matrix: Floats | None = None
        if width > 1 and len(self.used) <= 3 * width:
            self.matrix = np.zeros((len(terms), len(self.used)))
            np.add.at(
                self.matrix, (np.arange(len(terms))[:, None], np.searchsorted(self.used, self.cases)), self.factors
            )

    def __call__(self, values: Floats) -> Floats:
        if self.as_given:
            return values[self.cases[:, 0]] if len(self.cases) > 1 else values[self.used[0], None]
        if self.matrix is not None:
            # With one point, einsum would take another loop, which adds in another order.
            wide = values[self.used] if values.shape[1] > 1 else values[self.used].repeat(2, axis=1)
            return np.einsum("ck,kp->cp", self.matrix, np.ascontiguousarray(wide))[:, : values.shape[1]]
        total = self.factors[:, :1] * values[self.cases[:, 0]]
        for term in range(1, self.cases.shape[1]):
            total += self.factors[:, term : term + 1] * values[self.cases[:, term]]
        return total


@dataclass(frozen=True)
class Source:
    size: int
    cases: tuple[str, ...]
    per_case: dict[str, Floats]
    per_point: dict[str, Array]
    combinations: dict[str, list[Combination]]  # of each limit state
    _combiners: dict[str, _Combiner] = field(default_factory=dict)

    def part(self, first: int, last: int) -> "Source":
        per_case, per_point = (
            {key: values[..., first:last] for key, values in each.items()} for each in (self.per_case, self.per_point)
        )
        return replace(self, size=last - first, per_case=per_case, per_point=per_point, _combiners={})

    def array(self, node: Node, points: slice) -> Array:
        if node.value == "#point":
            return np.arange(points.start, points.stop, dtype=np.float64)
        if not node.state:
            return np.asarray(self.per_point[node.value][points], dtype=bool if node.boolean else np.float64)
        if node.boolean:
            flags = np.array([[f"#{c.limit_state}" == node.value] for c in self.combinations[node.state]])
            return flags.repeat(points.stop - points.start, axis=1)
        if node.state not in self._combiners:
            self._combiners[node.state] = _Combiner(self.combinations[node.state], self.cases)
        return self._combiners[node.state](self.per_case[node.value][:, points])
