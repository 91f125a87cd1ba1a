"""The cracked elastic section: linear concrete without tension, rotating cracks, linear bars, Poisson's ratio 0.

The state is the minimum of a convex energy, found by Newton's method.
It starts from two strips along the principal forces, which solve a uniaxial state. The depth is integrated exactly.
"""

import numpy as np

from platecheck.analysis.remembered import Remembered
from platecheck.analysis.section import common, zones
from platecheck.analysis.section.common import along, at_least_two, circle, contract, radius
from platecheck.analysis.solver import Port, Solver
from platecheck.base.arrays import Array, Floats

TOLERANCE = 1e-7  # of equilibrium, as a share of the resultants
MOST_STEPS = 200
_CHUNK = 8192  # items
_SOFT = 1e-4  # stiffness that is left in a crack, as a share of the weakest bars'; it keeps mechanisms solvable
_FIRST_SOFT, _FASTEST = 0.1, 1e-3  # that stiffness at first, and the least factor by which a step lowers it
_NIL = 1e-12  # the least such stiffness, as a share of the concrete's
_STRIP_STEPS = 8
_UNCRACKED = np.array([2, 2, 2, 1 / 6, 1 / 6, 1 / 6])[:, None]  # the plain section's stiffness
_BOTH = np.array([[1.0], [-1.0]])  # the two principal directions
_ENTRIES = np.array([[0, 1, 2], [1, 3, 4], [2, 4, 5]])
# Where the entries of the 6 by 6 matrix stand in the blocks; a seventh column makes room for the right side.
_PLACES = np.block([[_ENTRIES, _ENTRIES + 6, _ENTRIES[:, :1]], [_ENTRIES + 6, _ENTRIES + 12, _ENTRIES[:, :1]]])
_FEWEST = 128  # items; with fewer, a step costs the same however many of them are done
_SOLVED = Remembered(7)  # a design, its proof and the checks mostly ask for the same states


def _size(vector: Array) -> Array:
    return np.sqrt(contract(vector, vector))


def _stiffness(u: Array, bars: Array) -> Array:
    """The tangent, as (6, 7, items)."""
    entries, powers, pull, push = bars[:6], bars[6:9], bars[9], bars[10]
    strains = contract(entries[:3], u[:3, None]) + powers[1] * contract(entries[:3], u[3:, None])
    blocks = zones.stiffness(u) + np.einsum("pbn,ebn->pen", powers * np.where(strains > 0, pull, push), entries)
    return blocks.reshape(18, -1).take(_PLACES, axis=0)


def _solve(matrix: Array, more: Array, right: Array) -> Array:
    """With `more` on the diagonal. Gauss elimination, in place and by whole rows, as most calls are for few items."""
    diagonal, matrix[:, 6] = matrix.reshape(42, -1)[::8], right
    diagonal += more
    for i, least in enumerate(1e-15 * diagonal):
        row, rest = matrix[i, i + 1 :], matrix[i + 1 :, i + 1 :]
        row /= np.maximum(diagonal[i], least)
        rest -= matrix[i + 1 :, i, None] * row
    x = matrix[:, 6].copy()
    for i in range(5, 0, -1):
        x[:i] -= matrix[:i, i] * x[i]
    return x


def _strips(load: Array, bars: Array) -> Array:
    """The strains if the principal directions were the load's at every depth. Each strip is a 2 by 2 problem."""
    turn = np.where(radius(load[:3]) > 4 * radius(load[3:]), load[1:3], load[4:6])
    size = np.hypot(*turn)
    turn = np.where(size > 0, turn / (size + 1e-300), bars[1:3, 0])
    n, m = ((each[0] + _BOTH * contract(each[1:], turn)) / 2 for each in (load[:3], load[3:]))
    share = ((1 + _BOTH[:, None] * contract(bars[1:3], turn[:, None])) / 2) ** 2
    pull, push, powers = share * bars[9], share * bars[10], bars[6:9]
    mid, slope = n, 12 * m
    for _ in range(_STRIP_STEPS):
        edge, rising = np.minimum(np.maximum(-mid / (slope + 1e-100), -0.5), 0.5), slope >= 0
        low, high = np.where(rising, -0.5, edge), np.where(rising, edge, 0.5)
        steel = np.where(mid[:, None] + slope[:, None] * powers[1] > 0, pull, push)
        zone, (a, b, c) = high - low, np.einsum("pbn,sbn->psn", powers, steel)
        a, b = a + zone + _NIL, b + zone * (high + low) / 2
        c = c + zone * (high * high + high * low + low * low) / 3 + _NIL / 12
        mid, slope = (c * n - b * m) / (determinant := a * c - b * b), (a * m - b * n) / determinant
    return np.concatenate([[(one + two) / 2, *((one - two) / 2 * turn)] for one, two in (mid, slope)])


def _settle(load: Array, bars: Array) -> tuple[Array, Array]:
    """The strains under loads of size 1, and what is left out of balance. The cracks lose their stiffness by stages."""
    found, left = np.full(load.shape, np.nan), np.full(load.shape[1], np.nan)
    items, least = np.arange(load.shape[1]), np.clip(_SOFT * bars[9].min(axis=0), _NIL, 1e-7)
    u, step, going = _strips(load, bars), np.zeros_like(load), np.ones(len(left), dtype=bool)
    slope, length, soft, energy = np.full((len(left), 4), (1, 0, _FIRST_SOFT, np.inf)).T
    for _ in range(MOST_STEPS):
        trial = u + length * step
        matrix = _stiffness(trial, bars)
        unbalanced, cracks = load - np.einsum("ijn,jn->in", matrix[:, :6], trial), _UNCRACKED * trial
        error = np.minimum(_size(unbalanced - least * cracks), _size(unbalanced))
        if (done := (going & ~(error > TOLERANCE + 1e-14 * _size(trial))).nonzero()[0]).size:
            found[:, items[done]], left[items[done]], going[done] = trial[:, done], error[done], False
        if not (count := np.count_nonzero(going)):
            break
        # Where the energy has risen, go back along the step; otherwise go on from here.
        residual = unbalanced - soft * cracks
        rise = -contract(load + residual, trial) / 2 - energy
        back = (rise > 0) & (contract(residual, step) < -0.5 * slope)
        # Near a mechanism the softness alone steers the state, and must not fade before that has settled.
        fading = np.minimum(np.maximum(0.2 * _size(residual) / np.sqrt(soft * _size(cracks)), _FASTEST), 1)
        soft = np.where(back, soft, np.maximum(soft * fading, least))
        residual, drop = unbalanced - soft * cracks, length * slope
        newton = _solve(matrix, soft * _UNCRACKED, residual)
        u, step = np.where(back, u, trial), np.where(back, step, newton)
        length = np.where(back, length * np.minimum(np.maximum(drop / (drop + rise) / 2, 0.3), 0.5), 1)
        energy = np.where(back, energy, -contract(load + residual, trial) / 2)
        slope = np.where(back, slope, contract(residual, newton))
        if len(going) > _FEWEST and count < 0.8 * len(going):
            keep = at_least_two(going.nonzero()[0])
            state = items, going, load, bars, least, soft, u, step, slope, length, energy
            items, going, load, bars, least, soft, u, step, slope, length, energy = (a.take(keep, -1) for a in state)
    return found, left


def _states(given: Array) -> Array:
    """What is out of balance and the six strains, from the loads and each bar's angle, depth and two stiffnesses."""
    count = given.shape[1]
    found = np.empty((7, count))
    for some in np.array_split(at_least_two(np.arange(count)), -(-count // _CHUNK)):
        own = given.take(some, -1)
        load, (angle, depth, pull, push) = own[:6], own[6:].reshape(4, -1, len(some))
        size, (one, a, b) = _size(load), along(angle)
        bars = np.array([one, a, b, a * a, a * b, b * b, one, depth, depth * depth, pull, push])
        u, found[0, some] = _settle(load / size, bars)
        found[1:, some] = u * size
    return found


def elastic_state(
    h: Array, area: Array, angle: Array, offset: Array, Ec: Array, Es: Array, Es_compression: Array, **forces: Array
) -> dict[str, Floats]:
    found = np.zeros((7, len(h)))
    if (loaded := np.logical_or.reduce([each != 0 for each in forces.values()]).nonzero()[0]).size:
        h, area, angle, offset, Ec, Es, Es_compression = (
            each[..., loaded] for each in (h, area, angle, offset, Ec, Es, Es_compression)
        )
        n, m = (circle(*(forces[kind + axes][loaded] for axes in ("x", "y", "xy"))) for kind in "nm")
        load, ratio = 2 * np.array([*n, *(each / h for each in m)]) / (Ec * h), area / (Ec * h)
        state = _SOLVED(_states, np.concatenate([load, angle, offset / h, ratio * Es, ratio * Es_compression]))
        found[:, loaded] = state[0], *common.strains(state[1:4], state[4:], h).values()
    return dict(zip(("out_of_balance", *common.STRAINS), found, strict=True))


ELASTIC = Solver(
    "elastic-section",
    elastic_state,
    common.RESULTANTS | common.SECTION | dict.fromkeys(("Ec", "Es", "Es_compression"), Port("MPa")),
    {"out_of_balance": Port("")} | common.STRAINS,
)
