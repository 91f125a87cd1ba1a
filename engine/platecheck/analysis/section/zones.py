"""The stiffness of linear concrete without tension, integrated over the depth of a section with rotating cracks.

The depth is cut where a principal strain changes sign. In a zone with one compression, the radius of Mohr's circle is
k √(s² + g²), with s the depth from where it is least, and the integrals are elementary.
"""

import numpy as np

from platecheck.analysis.section.common import radius, total
from platecheck.base.arrays import Array

_FAR = 10  # thicknesses to the least radius, beyond which the closed forms lose digits and the strut hardly turns
_NODES, _WEIGHTS = (values[:, None, None] / 2 for values in np.polynomial.legendre.leggauss(3))
_LORENTZ = np.array([1.0, -1, -1, 1, -1, -1])[:, None]
_THIRDS = np.array([1, 1 / 2, 1 / 3])[:, None]


def zone_edges(u: Array) -> Array:
    """The faces and, between them, the roots of the strain's determinant."""
    p, dp, squares, cross = u[0], u[3], u * u * _LORENTZ, u[:3, None] * u[3:]
    const, square = squares[0::3] + squares[1::3] + squares[2::3]
    half = cross[0, 0] - cross[1, 1] - cross[2, 2]
    # The discriminant, in a form that keeps its digits when the strain is nearly uniaxial.
    cross = np.square(cross - cross.swapaxes(0, 1))
    q = -half - np.copysign(np.sqrt(np.maximum(cross[0, 1] + cross[0, 2] - cross[1, 2], 0)), half)
    uniaxial = np.abs(square) + np.abs(half) + np.abs(const) < 1e-11 * (squares[0] + squares[3])  # no determinant
    one, other = np.fmin(np.fmax(np.where(uniaxial, -p / dp, (q / square, const / q)), -0.5), 0.5)
    edges = np.empty((4, len(p)))
    edges[0], edges[1], edges[2], edges[3] = -0.5, np.minimum(one, other), np.maximum(one, other), 0.5
    return edges


def _by_gauss(u: Array, edges: Array, one: Array) -> Array:
    depth = edges[1:] - edges[:-1]
    z, weight = (edges[:-1] + depth * (0.5 + _NODES)).reshape(9, -1), (depth * one * _WEIGHTS).reshape(9, -1)
    p, a, b = u[:3, None] + u[3:, None] * z
    r = radius((p, a, b)) + 1e-100
    a, b, turning = a / r, b / r, weight * p / r
    parts = np.array([weight * a, weight * b, turning * b * b, -turning * a * b, turning * a * a]).swapaxes(0, 1)
    return np.array([total(parts), total(parts := parts * z[:, None]), total(parts * z[:, None])])


def _jumps(by_zone: Array) -> Array:
    """With these factors, an antiderivative at the edges adds up to the integral over the zones."""
    jumps = np.zeros((4, by_zone.shape[1]))
    jumps[1:] = by_zone
    jumps[:-1] -= by_zone
    return jumps


def _closed(u: Array, edges: Array, one: Array, k: Array) -> Array:
    p, a, b, dp, c, d = u / k
    centre, g = -(a * c + b * d), b * c - a * d
    g2, s = g * g + 1e-60, edges - centre
    rho = np.sqrt((square := s * s) + g2)
    log, inverse = np.copysign(np.log((np.abs(s) + rho) / np.sqrt(g2)), s), 1 / rho
    ends = np.array([log, rho, rho * s, rho * (square - 2 * g2), s * inverse, inverse])
    # The integrals of sⁿ/ρ, and of g sⁿ/ρ³; the first of those is times g again.
    sums = np.einsum("fen,en->fn", ends, _jumps(one))
    j = sums[:4]
    j[2], j[3] = (j[2] - g2 * j[0]) / 2, j[3] / 3
    across, q = g * j[:3], [sums[4], -g * sums[5], g * (j[0] - sums[4])]
    powers = np.array([*q, across[1] - g2 * q[1], across[2] - g2 * q[2]])
    squares, p = g * powers[:4], p + dp * centre
    squares[0] = q[0]
    mean, mixed = (p * j[:3] + dp * j[1:]) / 2, p * powers[1:4] + dp * powers[2:]
    half, cos, sin = p * squares[:3] + dp * squares[1:] - mean, c * c - d * d, 2 * c * d
    half, mixed = half * cos + mixed * sin, half * sin - mixed * cos
    found = np.array([j[1:] * c - across * d, j[1:] * d + across * c, mean + half, mixed, mean - half]).swapaxes(0, 1)
    shifted = found[1] + centre * found[0]
    found[2] += centre * (found[1] + shifted)
    found[1] = shifted
    return found


def stiffness(u: Array) -> Array:
    """The tangent over the modulus, as (power of the depth, entry of a symmetric 3 by 3 matrix, item).

    The entries are those of (1, a, b) times itself: 1, a, b, aa, ab, bb. There must be two items or more.
    """
    edges, k = zone_edges(u), radius(u[3:])
    middle = u[:3, None] + u[3:, None] * ((edges[1:] + edges[:-1]) / 2)
    r = radius(middle)
    both = middle[0] < -r
    one = np.subtract(middle[0] < r, both, dtype=np.float64)
    turning = _closed(u, edges, one, k)
    if (far := (~(radius(u) < _FAR * k)).nonzero()[0]).size:
        turning[..., far] = _by_gauss(u[:, far], edges[:, far], one[:, far])
    powers, blocks = np.array([edges, square := edges * edges, square * edges]), np.empty((3, 6, len(k)))
    blocks[:, 0] = np.einsum("pen,en->pn", powers, _jumps(one + both + both)) * _THIRDS
    np.negative(turning, out=blocks[:, 1:])
    blocks[:, 3::2] += blocks[:, :1]
    return blocks
