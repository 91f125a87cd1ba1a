"""Results of a costly function of items, kept for when the same items come again."""

import threading
from collections.abc import Callable

import numpy as np

from platecheck.base.arrays import Array

_MOST = 400_000  # items, of some 350 bytes each; then all are forgotten


class Remembered(threading.local):
    """For a function from (arguments, items) to (results, items) whose items do not depend on each other."""

    def __init__(self, results: int) -> None:
        self.places, self.found = dict[bytes, int](), np.empty((results, 0))

    def __call__(self, function: Callable[[Array], Array], given: Array) -> Array:
        places, found = (self.places, self.found) if len(self.places) < _MOST else ({}, self.found[:, :0])
        self.places, known = {}, len(places)  # until the new places have their results
        keys = np.ascontiguousarray(given.T).view(f"V{given.itemsize * len(given)}").ravel().tolist()
        own = np.array([places.setdefault(key, len(places)) for key in keys], dtype=np.intp)
        if len(places) > found.shape[1]:
            found = np.pad(found, ((0, 0), (0, len(places))))
        if len(places) > known:
            new, fresh = np.empty(len(places) - known, dtype=np.intp), np.flatnonzero(own >= known)
            new[own[fresh] - known] = fresh
            found[:, known : len(places)] = function(given.take(new, -1))
        self.places, self.found = places, found
        return found[:, own]
