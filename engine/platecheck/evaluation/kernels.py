"""The NumPy code of the nodes that are no single ufunc.

A point's values have the shape (points,), and a combination's (combinations, points).
"""

from collections.abc import Callable
from functools import partial
from operator import itemgetter
from typing import Any

import numpy as np

from platecheck.base.arrays import Array, Indices
from platecheck.language.functions import OPERATIONS
from platecheck.language.node import Node

Kernel = Callable[..., Any]


def _first_where(values: Array, extreme: Array) -> Array:
    if len(values) == 1:
        return np.zeros(values.shape[1])
    # argmax along the first axis would transpose them all.
    count = len(values)
    from_last = np.arange(count, 0, -1, dtype=np.min_scalar_type(count))[:, None]
    found = np.maximum.reduce((values == extreme) * from_last, axis=0)
    return np.where(found, count - found, 0.0)


def _sum(values: Array) -> Array:
    # np.sum adds in another order when there is one point.
    return np.add.accumulate(values, axis=0)[-1]


def _take(values: Array, combination: Any) -> Array:
    if len(values) == 1:
        return values[0].copy()
    return values[np.asarray(combination).astype(np.intp), np.arange(values.shape[1])]


def _select_truth(condition: Array, then: Any, otherwise: Any) -> Array:
    if otherwise is False:
        return condition & then
    return ~condition & otherwise if then is False else condition & then | ~condition & otherwise


def _spread(value: Any, condition: Any) -> Array:
    return np.array(np.broadcast_arrays(value, condition)[0])


_REDUCTIONS: dict[str, Kernel] = {"argmax": _first_where, "argmin": _first_where, "sum": _sum}
_REDUCTIONS |= {"max": partial(np.maximum.reduce, axis=0), "min": partial(np.minimum.reduce, axis=0)}
_REDUCTIONS |= {"any": partial(np.logical_or.reduce, axis=0), "all": partial(np.logical_and.reduce, axis=0)}


def kernel(node: Node) -> Kernel:
    match node.op:
        case "select":
            return _select_truth if node.boolean else np.where
        case "reduce":
            return _REDUCTIONS[node.value]
        case "table":
            return node.value.look_up
        case "analysis" | "envelope":
            return node.value
        case "part":
            return itemgetter(node.value)
        case "take" | "isnan" | "require":
            special: dict[str, Kernel] = {"take": _take, "isnan": np.isnan, "require": _spread}
            return special[node.op]
    return OPERATIONS[node.op].ufunc


def across(function: str, *args: Array) -> Any:
    """A reduction over all points, passing over those without a number."""
    key = args[-1]
    known = np.flatnonzero(key == key)
    if not known.size:
        return np.nan
    if function.startswith("at_"):
        return args[0][known[key[known].argmax() if function == "at_max" else key[known].argmin()]]
    return getattr(np, function)(key[known])


def gather_points(values: Array, points: Indices) -> Array:
    return values.take(points, axis=-1)


def points_of_rows(rows: Array, condition: Array) -> Array:
    return rows % max(condition.shape[1], 1) if len(condition) > 1 else rows


def scatter(condition: Array, rows: bool, boolean: bool, *sides: Any) -> Array:
    """A select whose sides are each (values, None), or (values, the items that they were computed for)."""
    pairs = sorted([sides[:2], sides[2:]], key=lambda pair: pair[1] is not None)
    shape = condition.shape if rows else (*max((np.shape(value)[:-1] for value, _ in pairs), key=len), *condition.shape)
    result = np.empty(shape, dtype=bool if boolean else np.float64)
    for values, items in pairs:
        if items is None:
            result[...] = values
        elif rows:
            result.reshape(-1)[items] = values
        else:
            result[..., items] = values
    return result
