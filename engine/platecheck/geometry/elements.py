"""Elements as lists of corners, and which corners at a node belong to one continuous field."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from platecheck.base.arrays import Floats, Indices, Mask
from platecheck.geometry.profile import SHARP
from platecheck.geometry.weights import Weights, ranges


def combined(*keys: Indices) -> Indices:
    """A number for each distinct combination of these numbers."""
    found = np.zeros(len(keys[0]), dtype=np.intp)
    for key in keys:
        if (int(found.max()) + 1) * (width := int(key.max()) + 1) >= 2**63:
            found = np.unique(found, return_inverse=True)[1]
        found = found * width + key
    return np.unique(found, return_inverse=True)[1]


def firsts(groups: Indices) -> Indices:
    return np.unique(groups, return_index=True)[1]


@dataclass(frozen=True)
class Elements:
    """Each array has an entry for each corner of each element."""

    xyz: Floats
    element: Indices
    node: Indices  # equal only where surface, thickness and facet are too
    held: Mask  # another member, or a wall, meets the element here
    constant: bool = False  # each element has one value for all its corners

    @cached_property
    def means(self) -> Weights:
        """From corners to elements."""
        return Weights.of(self.element.max() + 1, self.element, np.arange(len(self.element))).means()

    @cached_property
    def _frames(self) -> Floats:
        """(corners, 3, 3): the element's normal, and two directions within it."""
        rays = self.xyz.T - self.means(self.xyz.T)[:, self.element]
        return np.linalg.eigh(np.moveaxis(self.means(rays[:, None] * rays), -1, 0))[1].transpose(0, 2, 1)[self.element]

    @property
    def tangents(self) -> Floats:
        return self._frames[:, 1:]

    def rings(self) -> Iterator[Indices]:
        """(elements, corners) in order round each element, for each number of corners."""
        rays = np.einsum("cx,cdx->dc", self.xyz - self.means(self.xyz.T).T[self.element], self.tangents)
        order, counts = np.lexsort((np.arctan2(*rays), self.element)), np.bincount(self.element)
        for count in np.unique(counts):
            yield order[counts[self.element[order]] == count].reshape(-1, count)

    @cached_property
    def point(self) -> Indices:
        """The design point of each corner: its node, or one for each side of a fold."""
        point, normals = combined(self.node), self._frames[:, 0]
        while (bent := np.abs((normals * normals[firsts(point)][point]).sum(axis=1)) < np.cos(SHARP)).any():
            point = combined(point, bent.astype(np.intp))
        return point

    @cached_property
    def side(self) -> Indices:
        """As `point`, and apart on the two sides of a line along which the member is held."""
        if not len(held := np.flatnonzero(self.held)):
            return self.point
        # Two elements are on one side of a held node if they share a node that is not held.
        free = np.flatnonzero(~self.held)
        free = free[np.argsort(self.element[free], kind="stable")]
        own, other = ranges(
            *(np.searchsorted(self.element[free], self.element[held], end) for end in ("left", "right"))
        )
        side, corner = np.where(self.held, np.arange(len(self.held)) + 1, 0), held[own]
        link = combined(self.point[corner], self.point[free[other]]) if len(corner) else corner
        while True:
            least, before = np.full(len(link), len(side)), side.copy()
            np.minimum.at(least, link, side[corner])
            np.minimum.at(side, corner, least[link])
            if (side == before).all():
                return combined(self.point, side)

    @cached_property
    def first(self) -> Indices:
        """A corner of each side."""
        return firsts(self.side)
