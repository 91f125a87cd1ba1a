"""Concrete with a rectangular stress block and no tension, over the whole depth at once.

Let N be the concrete's compression and R the part of it that statics gives to a face, both tensors, over the strength
times the thickness. If G = R - N²/2 has no negative principal value for either face, some stresses between nil and the
strength have these resultants; `stresses` builds them. The condition is exact where forces and moments have the same
axes, and otherwise a little safe. For one direction it is the familiar lever arm of d - c/2.

Tensors of both faces are (3, face, ...), the bottom first.
"""

from collections.abc import Callable

import numpy as np

from platecheck.analysis.section.common import radius
from platecheck.base.arrays import Array, Floats

SIDES = np.array([1.0, -1.0])[:, None]


def dot(a: Array, b: Array) -> Array:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def times(a: Array, b: Array) -> Array:
    """The symmetric part of the product of two tensors."""
    product = a[0] * b
    product[0] += a[1] * b[1] + a[2] * b[2]
    product[1:] += b[0] * a[1:]
    return product


def least(tensor: Array) -> Array:
    return tensor[0] - radius(tensor)


def largest(tensor: Array) -> Array:
    return tensor[0] + radius(tensor)


def mirrored(tensor: Array) -> Array:
    """With its principal values exchanged."""
    result = -tensor
    result[0] = tensor[0]
    return result


def determinant(tensor: Array) -> Array:
    return tensor[0] * tensor[0] - tensor[1] * tensor[1] - tensor[2] * tensor[2]


def largest_ratio(a: Array, b: Array) -> Array:
    """The least t at which t b - a has no negative principal value; b has only positive ones."""
    mixed, size = a[0] * b[0] - a[1] * b[1] - a[2] * b[2], determinant(b)
    return (mixed + np.sqrt(np.maximum(mixed * mixed - determinant(a) * size, 0))) / size


def both(faces: Array) -> Array:
    return faces[:, :1] + faces[:, 1:]


def reserve(faces: Array, weakness: Array) -> Array:
    """G. `weakness` is the full strength over that of the compression zone at the opposite face."""
    whole = both(faces)
    return faces - times(whole, whole) * (weakness / 2)


def face_strains(faces: Array, stretch: Array) -> Array:
    """The faces' strains, from that at which the block begins. `stretch` are the multipliers of G."""
    return stretch - times(both(stretch), both(faces))


def stresses(faces: Floats) -> tuple[Floats, Callable[[Floats], Floats]]:
    """For one section: the depths at which its stress jumps, and the compression (x, y, xy) at any others.

    The stress is full in the principal directions in which I - N (A - z N)⁻¹ N is negative, with A = M + N²/2. That is
    the phase of a matrix Herglotz function, whose first two moments are N and M.
    """
    bottom, top = (np.array([[p + a, b], [b, p - a]]) for p, a, b in faces.T)
    values, axes = np.linalg.eigh(bottom + top)
    used = values > 1e-4 * values[-1] + 1e-12
    root, inverse = (axes[:, used] * values[used] ** power for power in (0.5, -0.5))
    centre, half = inverse.T @ (bottom - top) @ inverse / 2, np.diag(values[used]) / 2

    def at(z: Floats) -> Floats:
        inverses = np.linalg.inv(centre + half - z[:, None, None] * np.eye(len(half)))
        phase, turns = np.linalg.eigh(np.eye(2) - root @ inverses @ root.T)
        return np.einsum("nik,nk,njk->ijn", turns, phase < 0, turns)[[0, 1, 0], [0, 1, 1]]

    edges = [-0.5, *np.linalg.eigvalsh(centre + half), *np.linalg.eigvalsh(centre - half), 0.5]
    return np.sort(np.clip(edges, -0.5, 0.5)), at
