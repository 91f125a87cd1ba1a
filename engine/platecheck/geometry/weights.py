"""Weighted sums of the points' values: what interpolating, averaging and integrating have in common."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from platecheck.base.arrays import Array, Floats, Indices


def ranges(starts: Indices, stops: Indices) -> tuple[Indices, Indices]:
    """Every number of every range, after the number of its range."""
    counts = np.maximum(stops - starts, 0)
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) + (starts - np.cumsum(counts) + counts)[owner]


@dataclass(frozen=True)
class Weights:
    """A sparse matrix of `size` rows. Importing SciPy's would take longer than explaining a point."""

    size: int
    rows: Indices
    columns: Indices
    values: Floats

    def __call__(self, field: Array) -> Floats:
        """(..., columns) to (..., rows). A row without entries is NaN."""
        return self._sums(field, self.columns)

    def of_entries(self, values: Array) -> Floats:
        """The same from the values that are already picked for each entry."""
        return self._sums(values, slice(None))

    def _sums(self, field: Array, columns: Indices | slice) -> Floats:
        flat = np.asarray(field, dtype=float).reshape(math.prod(field.shape[:-1]), field.shape[-1])
        sums = np.empty((len(flat), self.size))
        for target, source in zip(sums, flat, strict=True):
            target[:] = np.bincount(self.rows, self.values * source[columns], self.size)
        sums[:, np.bincount(self.rows, minlength=self.size) == 0] = np.nan
        return sums.reshape(*field.shape[:-1], self.size)

    @staticmethod
    def of(size: int, rows: Array, columns: Array, values: Array | float = 1.0) -> "Weights":
        """From arrays that broadcast. Entries of no weight are dropped, so that a NaN there does not spread."""
        if not np.shape(rows) == np.shape(columns) == np.shape(values):
            rows, columns, values = np.broadcast_arrays(rows, columns, values)
        kept = np.abs(values) > 1e-12
        return Weights(size, rows[kept], columns[kept], np.asarray(values, dtype=float)[kept])

    @cached_property
    def _starts(self) -> Indices:
        return np.searchsorted(self.rows, np.arange(self.size + 1))

    def __matmul__(self, inner: "Weights") -> "Weights":
        """`inner` must have its rows in order."""
        entry, other = ranges(inner._starts[self.columns], inner._starts[self.columns + 1])
        return Weights(self.size, self.rows[entry], inner.columns[other], self.values[entry] * inner.values[other])

    def merged(self) -> "Weights":
        """With one entry for each row and column, in order."""
        width = self.columns.max(initial=0) + 1
        keys, same = np.unique(self.rows * width + self.columns, return_inverse=True)
        return Weights(self.size, keys // width, keys % width, np.bincount(same, self.values).astype(float))

    def means(self) -> "Weights":
        """Scaled so that each row adds up to one."""
        totals = np.bincount(self.rows, self.values, self.size)
        return Weights(self.size, self.rows, self.columns, self.values / totals[self.rows])

    def then(self, more: "Weights") -> "Weights":
        """With further rows below."""
        rows, columns = np.r_[self.rows, more.rows + self.size], np.r_[self.columns, more.columns]
        return Weights(self.size + more.size, rows, columns, np.r_[self.values, more.values])
