"""The solvers that a rule may call, and how their arguments and results are laid out in the graph."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from platecheck.analysis.section.design import LEAST_STEEL
from platecheck.analysis.section.elastic import ELASTIC
from platecheck.analysis.section.ultimate import CAPACITY
from platecheck.analysis.solver import Port, Solver
from platecheck.base.arrays import Array

SOLVERS = {solver.name: solver for solver in (ELASTIC, CAPACITY, LEAST_STEEL)}


def _by_item(values: list[Any], shape: tuple[int, ...]) -> Array:
    """As (values, items). Constants are not written out for each item."""
    if not any(map(np.ndim, values)):
        return np.broadcast_to(np.array(values)[:, None], (len(values), math.prod(shape)))
    found = np.empty((len(values), *shape))
    for target, value in zip(found, values, strict=True):
        target[...] = value
    return found.reshape(len(values), -1)


@dataclass(frozen=True)
class Call:
    """The value of an analysis node. Its arguments are the point numbers, then each port's values in turn."""

    solver: Solver
    bars: int  # the directions of both faces

    def spans(self, ports: Mapping[str, Port]) -> Iterator[tuple[str, Port, range]]:
        first = 0
        for name, port in ports.items():
            yield name, port, range(first, first := first + (1, 2, self.bars)[len(port.indices)])

    def number(self, result: str, place: int = 0) -> int:
        """Which part of the node a result is; `place` counts the faces or bars."""
        return next(span[place] for name, _, span in self.spans(self.solver.results) if name == result)

    def __call__(self, points: Array, *args: Any) -> Array:
        """All results, along a first axis."""
        solver, given = self.solver, {}
        shape = np.shape(points) if solver.by_combination else np.broadcast_shapes(*{*map(np.shape, (points, *args))})
        if not math.prod(shape):
            return np.empty((sum(len(span) for *_, span in self.spans(solver.results)), *shape))
        for name, port, span in self.spans(solver.arguments):
            if name in solver.by_combination:
                given[name] = np.broadcast_to(args[span[0]], np.broadcast_shapes(np.shape(args[span[0]]), (1, *shape)))
            else:
                values = _by_item([args[i] for i in span], shape)
                given[name] = values if port.indices else values[0]
        results = solver.function(**given)
        return np.concatenate([np.reshape(results[name], (-1, *shape)) for name in solver.results])
