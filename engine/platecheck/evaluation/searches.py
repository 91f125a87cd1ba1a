"""A solve node's kernel: it hands the node's arguments and equation to the solver of its kind."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from platecheck.base.arrays import Array
from platecheck.evaluation import solvers, valleys
from platecheck.evaluation.calls import Calls


@dataclass(frozen=True)
class Search:
    """Its arguments are the bounds, the point numbers, then the captured values."""

    kind: str
    tolerance: float
    unknowns: int
    by_row: bool  # each combination has a solution of its own
    bodies: Calls
    worst: Calls | None  # gives the number of the combination that is worst at a trial
    in_worst: list[bool]  # for each captured value, whether it has those combinations

    def _for_the_worst(self, worst: Calls, captured: list[Array], ends: list[Array]) -> Array:
        """What the worst combination needs alone. All of them need at least that, and most often no more."""
        number = worst.run([ends[0], *captured])[0].astype(np.intp)[None]
        own = [
            np.take_along_axis(values, number, axis=0) if among and len(values) > 1 else values
            for among, values in zip(self.in_worst, captured, strict=True)
        ]
        found = solvers.root(self.bodies.run, own, ends[0], ends[1], self.tolerance, least=True)
        return np.where(found == found, found, ends[0])

    def __call__(self, *args: Any) -> Array:
        count, run = len(args) - len(self.in_worst) - 1, self.bodies.run
        # A solve for each combination works on rows in one axis; one for each point keeps the combinations' axis.
        shape = np.broadcast_shapes(*map(np.shape, args)) if self.by_row else np.shape(args[count])
        if not np.prod(shape):
            return np.empty((self.unknowns, *shape))
        bounds = [np.broadcast_to(bound, shape).ravel() for bound in args[:count]]
        captured = [np.broadcast_to(value, shape).ravel() if self.by_row else value for value in args[count + 1 :]]
        if self.kind == "iterate":
            solution = solvers.fixed_point(run, captured, bounds, self.tolerance)
        elif len(bounds) > 2:
            solution = valleys.lowest(run, captured, bounds, self.tolerance)
        elif self.kind == "minimum":
            solution = solvers.minimum(run, captured, bounds[0], bounds[1], self.tolerance)
        else:
            if self.worst:
                bounds[0] = self._for_the_worst(self.worst, captured, bounds)
            solution = solvers.root(run, captured, bounds[0], bounds[1], self.tolerance, self.kind == "least")
        return solution.reshape(-1, *shape)
