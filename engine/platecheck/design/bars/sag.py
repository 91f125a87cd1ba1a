"""More steel for a slab that deflects too much: in the bays concerned, where the bars work hardest."""

from collections.abc import Mapping

import numpy as np

from platecheck.base.arrays import Floats, Mask
from platecheck.design.bars.needs import Need
from platecheck.design.bars.office import Key
from platecheck.design.bars.proofs import column, is_sag
from platecheck.design.parts import MemberDesign
from platecheck.evaluation.results import LIMIT

_MOST = 4.0  # times the steel that the other checks need
_LEAST_STEP = 1.1
_GAIN = 0.6, 0.1  # the power by which the sag falls with the steel: the first guess, and the least
_WORKING = 0.4, 0.25  # of the most that the face needs there, and that either face needs


def sagging(member: MemberDesign) -> Floats:
    """Each point's utilisation in deflection."""
    checks = (check.values for check in member.results.checks if is_sag(check.rule))
    return np.asarray(np.fmax.reduce([np.zeros(member.results.size), *checks]))


def _around(member: MemberDesign, xy: Floats, failing: Mask) -> Mask:
    from scipy.spatial import KDTree

    spans = member.model.data.per_point.get("bay_span")
    if spans is None:
        return np.ones(len(failing), dtype=bool)
    distances, nearest = KDTree(xy[failing]).query(xy)
    return np.asarray(distances <= 0.75 * spans[failing][nearest])


class Stiffening:
    """Of one member. If the most steel does not serve either, all of it is taken away again."""

    def __init__(self) -> None:
        self.factor, self.given_up = 1.0, False
        self._last: tuple[float, float] | None = None  # a factor, and the utilisation with it
        self._base: dict[Key, Floats] = {}

    def learn(self, member: MemberDesign, xy: Floats, needs: Mapping[Key, Need], reserve: float) -> bool:
        """Whether the needs have changed."""
        use = sagging(member)
        if self.given_up or (worst := float(use.max())) <= LIMIT:
            return False
        gain = _GAIN[0]
        if self._last:
            gain = max(float(np.log(self._last[1] / worst) / np.log(self.factor / self._last[0])), _GAIN[1])
        self.given_up, self._last = self.factor >= _MOST, (self.factor, worst)
        self.factor = min(self.factor * max((worst * reserve) ** (1 / gain), _LEAST_STEP), _MOST)
        near = _around(member, xy, use > LIMIT)
        static, provided = (
            {key: np.nan_to_num(column(member.results, name, key)) * near for key in needs}
            for name in ("as_uls" if member.model.has("as_uls[bottom, 1]") else "as_req", "as_prov")
        )
        for key, need in needs.items():
            face = max(steel.max() for other, steel in static.items() if other[0] == key[0])
            least = max(_WORKING[0] * face, _WORKING[1] * max(steel.max() for steel in static.values()))
            base = self._base.get(key, np.zeros(len(use)))
            base = self._base[key] = np.where((base == 0) & (static[key] > least), provided[key], base)
            need.stiff = base * self.factor * (not self.given_up)
        return True
