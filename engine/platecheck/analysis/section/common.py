"""What the layered section's solvers share.

A plane tensor is kept by its Mohr's circle, as (centre, half difference, shear), along the first axis. Depths are
shares of the thickness, from mid-depth towards the bottom. Items run along the last axis.
"""

from collections.abc import Iterable, Sequence
from functools import reduce

import numpy as np

from platecheck.analysis.solver import BARS, Port
from platecheck.base.arrays import Array, Floats, Indices

RESULTANTS = dict.fromkeys(("nx", "ny", "nxy"), Port("kN/m")) | dict.fromkeys(("mx", "my", "mxy"), Port("kNm/m"))
SECTION = {"h": Port("mm"), "area": Port("mm²/m", BARS), "angle": Port("deg", BARS), "offset": Port("mm", BARS)}
STRAINS = dict.fromkeys(("eps_x", "eps_y", "gamma_xy"), Port("‰"))
STRAINS |= dict.fromkeys(("kappa_x", "kappa_y", "kappa_xy"), Port("1/m"))


def total(terms: Iterable[Array]) -> Array:
    """A sum in a fixed order. NumPy's own order depends on the number of items, and so would the last bit."""
    return reduce(np.add, terms)


def contract(a: Array, b: Array) -> Array:
    """The sum of products along the first axis. For arrays in C order, of two items or more, it is in a fixed order."""
    return np.einsum("i...,i...->...", a, b)


def at_least_two(items: Indices) -> Indices:
    """A single item is taken twice, as einsum would add in another order for it."""
    return items.repeat(2) if len(items) == 1 else items


def radius(tensor: Array | Sequence[Array]) -> Array:
    return np.sqrt(tensor[1] * tensor[1] + tensor[2] * tensor[2])


def circle(x: Array, y: Array, xy: Array) -> list[Array]:
    return [(x + y) / 2, (x - y) / 2, xy]


def along(angle: Array) -> Array:
    """Its product with a tensor is the tensor's normal component at this angle."""
    return np.stack([np.ones_like(angle), np.cos(2 * angle), np.sin(2 * angle)])


def strains(mid: Array, slope: Array, h: Array) -> dict[str, Floats]:
    """The six strains by name, from the strain at mid-depth and its rise over the thickness."""
    values = [each for p, a, b in (mid, slope / h) for each in (p + a, p - a, 2 * b)]
    return dict(zip(STRAINS, values, strict=True))


def factorise(matrix: Sequence[Array | Sequence[Array]]) -> list[list[Array]]:
    """L and 1/D of a symmetric positive definite matrix, of which the lower triangle is given.

    On matrices this small, LAPACK's call for each one costs several times the arithmetic.
    """
    factors: list[list[Array]] = []
    for i, given in enumerate(matrix):
        scaled: list[Array] = []
        for j in range(i):
            scaled.append(reduce(np.subtract, (scaled[k] * factors[j][k] for k in range(j)), given[j]))
        row = [scaled[j] * factors[j][j] for j in range(i)]
        pivot = reduce(np.subtract, (scaled[j] * row[j] for j in range(i)), given[i])
        factors.append([*row, 1 / np.maximum(pivot, 1e-15 * given[i])])
    return factors


def substitute(factors: list[list[Array]], right: Array | Sequence[Array]) -> Array:
    x, size = list(right), len(factors)
    for i in range(size):
        x[i] = reduce(np.subtract, (factors[i][k] * x[k] for k in range(i)), x[i])
    for i in reversed(range(size)):
        x[i] = reduce(np.subtract, (factors[k][i] * x[k] for k in range(i + 1, size)), x[i] * factors[i][i])
    return np.array(x)
