"""Small members with like inputs are evaluated in one pass: an iteration costs nearly the same for more points."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from platecheck.evaluation.model import Model
from platecheck.evaluation.results import wanted

_ENOUGH = 20_000  # points of a group


def _alike(a: Model, b: Model) -> bool:
    return a.binder is b.binder and (a.data.cases, a.combinations) == (b.data.cases, b.combinations)


def _begin(group: list[Model]) -> Callable[[], None] | None:
    first, data = group[0], [model.data for model in group]
    nodes = wanted(first, first.roots())
    if any(plan.across for plan in first.plans_for(nodes)):
        return None
    whole = first.with_data(
        replace(
            first.data,
            size=sum(each.size for each in data),
            per_case={key: np.hstack([each.per_case[key] for each in data]) for key in first.data.per_case},
            per_point={key: np.hstack([each.per_point[key] for each in data]) for key in first.data.per_point},
        )
    )
    begun = whole.begin(nodes)

    def finish() -> None:
        found, end = dict(zip(nodes, begun(), strict=True)), 0
        for model in group:
            own = slice(end, end := end + model.data.size)
            model.ready = {node: values[own] for node, values in found.items()}
            model.solved = {node: values[own] for node, values in whole.solved.items()}

    return finish


class Together:
    """A full group is begun at once, so that other processes can work on it while the next members are prepared."""

    def __init__(self) -> None:
        self._open: list[list[Model]] = []
        self._begun: list[Callable[[], None] | None] = []

    def add(self, model: Model) -> None:
        if not 0 < model.data.size < _ENOUGH:
            return
        if not (group := next((group for group in self._open if _alike(group[0], model)), [])):
            self._open.append(group)
        group.append(model)
        if sum(each.data.size for each in group) >= _ENOUGH:
            self._open.remove(group)
            self._begun.append(_begin(group))

    def finish(self) -> None:
        """Leaves the values that `collect` needs with each model."""
        for finish in filter(None, [*self._begun, *map(_begin, self._open)]):
            finish()
