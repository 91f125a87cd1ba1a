"""A member's elements, where the force table gives each its own values."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
import polars as pl

from platecheck.base.arrays import Floats, Indices, Mask
from platecheck.design.connectivity import corners_of_centres
from platecheck.forces.table import ForceTable
from platecheck.geometry.elements import Elements, combined
from platecheck.geometry.locate import numbered
from platecheck.geometry.mesh import Mesh
from platecheck.geometry.plane import TOLERANCE, coordinates
from platecheck.spec.load import Spec
from platecheck.spec.supports import Support, read_support


@dataclass(frozen=True)
class Corners:
    """The corners of a member's whole elements."""

    points: pl.DataFrame  # with the columns of the table's points
    rows: Indices  # the table's points that hold their values
    elements: Elements
    centres: Indices  # the table's points for these elements that are at no node
    files: tuple[Path, ...] = ()


def _places(xyz: Floats) -> Indices:
    steps = np.rint(xyz / (2 * TOLERANCE)).astype(np.intp)
    return combined(*(steps - steps.min(axis=0)).T)


@dataclass(frozen=True)
class Assembly:
    """The members of one table, which know where they meet."""

    spec: Spec
    table: ForceTable
    rows: dict[str, Indices]
    no_data: dict[str, Indices]

    @cached_property
    def _shared(self) -> Mask:
        """The table's points at whose place another surface or member has one too."""
        owner = np.zeros(len(self.table.points), dtype=np.intp)
        for number, rows in enumerate(self.rows.values(), 1):
            owner[rows] = number
        owner = combined(owner, numbered(self.table.points, "member"))
        if not owner.any():
            return owner > 0
        place = _places(np.nan_to_num(self.table.points.select("x", "y", "z").to_numpy()))
        return np.bincount(place[np.unique(combined(place, owner), return_index=True)[1]])[place] > 1

    @cached_property
    def _walls(self) -> list[Support]:
        bodies = self.spec.document.get("supports", {}).items()
        return [read_support(name, body, self.spec.members) for name, body in bodies if "from" in body]

    def _on_walls(self, member: str, xyz: Floats) -> Mask:
        found = np.zeros(len(xyz), dtype=bool)
        for wall in (wall for wall in self._walls if wall.member == member):
            along, across = np.abs(wall.local(*xyz.T[:2]))
            found |= (along < wall.size[0] / 2 + 4 * TOLERANCE) & (across < 4 * TOLERANCE)
        return found

    def corners(self, member: str, located: Mesh, from_centres: bool = False) -> Corners | None:
        """Of the elements that have results at three nodes or more and lack none, or else at their centres."""
        rows, table = self.rows[member], self.table.points
        given = table[rows].with_columns(row=rows, facet=0 if located.facets is None else located.facets)
        given = given.filter(pl.col("element").is_not_null())
        if len(self.no_data[member]):
            given = given.join(table[self.no_data[member]], ["member", "element"], "anti", nulls_equal=True)
        files: tuple[Path, ...] = ()
        if constant := from_centres and len(given) > 0 and given["node"].null_count() == len(given):
            given, files = corners_of_centres(self.spec, given)
        given = given.filter(pl.col("node").count().over("member", "element") > 2).sort("row", maintain_order=True)
        points = given.filter(pl.col("node").is_not_null())
        if (xyz := coordinates(points)) is None:
            return None
        own = points["row"].to_numpy().astype(np.intp)
        keyed = points.with_columns((pl.col("thickness") / TOLERANCE).round())
        node = numbered(keyed, "member", "node", "thickness", "facet")
        held = self._on_walls(member, xyz) | (points["shared"].to_numpy() if constant else self._shared[own])
        elements = Elements(xyz, numbered(points, "member", "element"), node, held, constant)
        centres = own if constant else given.filter(pl.col("node").is_null())["row"].to_numpy().astype(np.intp)
        return Corners(points.select(table.columns), own, elements, centres, files)
