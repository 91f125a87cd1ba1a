"""Small members with like inputs are evaluated in one pass: an iteration costs nearly the same for more points."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from platecheck.evaluation.model import Model
from platecheck.evaluation.results import wanted
from platecheck.language.node import reachable

_MOST_POINTS = 131_072  # of a group


def _alike(a: Model, b: Model) -> bool:
    return a.binder is b.binder and (a.data.cases, a.combinations) == (b.data.cases, b.combinations)


def _evaluate(group: list[Model]) -> None:
    first, data = group[0], [model.data for model in group]
    nodes = wanted(first, first.roots())
    if any(node.op == "across" for node in reachable(nodes)):
        return
    whole = first.with_data(
        replace(
            first.data,
            size=sum(each.size for each in data),
            per_case={key: np.hstack([each.per_case[key] for each in data]) for key in first.data.per_case},
            per_point={key: np.hstack([each.per_point[key] for each in data]) for key in first.data.per_point},
        )
    )
    found, end = dict(zip(nodes, whole.evaluate(nodes), strict=True)), 0
    for model in group:
        own = slice(end, end := end + model.data.size)
        model.ready = {node: values[own] for node, values in found.items()}
        model.solved = {node: values[own] for node, values in whole.solved.items()}


def evaluate_together(models: Iterable[Model]) -> None:
    """Leaves the values that `collect` needs with each model that has a like one."""
    groups: list[list[Model]] = []
    for model in models:
        room = _MOST_POINTS - model.data.size
        fitting = (group for group in groups if _alike(group[0], model) and sum(m.data.size for m in group) <= room)
        if group := next(fitting, None):
            group.append(model)
        else:
            groups.append([model])
    for group in groups:
        if len(group) > 1:
            _evaluate(group)
