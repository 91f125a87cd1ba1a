"""A member's mesh, from its points and whatever says how they are joined."""

from dataclasses import replace

import numpy as np
import polars as pl

from platecheck.base.arrays import Floats
from platecheck.design.connectivity import listed_elements
from platecheck.design.job import Job, kept, points_of
from platecheck.geometry.developed import Developed, Piece
from platecheck.geometry.locate import Cells, leaning, numbered, own_elements
from platecheck.geometry.mesh import Mesh
from platecheck.geometry.plane import coordinates
from platecheck.geometry.triangulate import from_cells, from_places, joined


def _within(cells: Cells, piece: Piece, size: int) -> Cells:
    """The elements that lie wholly in the piece, by its own numbers."""
    own = np.full(size, -1)
    own[piece.points] = np.arange(len(piece.points))
    whole = np.bincount(cells[0], own[cells[1]] < 0)[cells[0]] == 0
    return np.unique(cells[0][whole], return_inverse=True)[1], own[cells[1][whole]]


def _triangulated(mesh: Mesh, points: pl.DataFrame, cells: Cells | None, shared: bool) -> Mesh:
    centres = points["node"].null_count() == len(points)

    def of(xy: Floats, cells: Cells | None, period: Floats, start: Floats) -> Mesh:
        bare = Mesh(mesh.plane, xy)
        return from_cells(bare, cells, shared, period) if cells else from_places(bare, centres, period, start)

    if not isinstance(mesh.plane, Developed):
        return of(mesh.xy, cells, np.zeros(2), np.zeros(2))
    xyz, surfaces, parts = coordinates(points), numbered(points, "member"), []
    assert xyz is not None
    for piece in mesh.plane.pieces:
        # Two surfaces that meet at a fold each keep their own values there.
        xy = leaning(piece, xyz, surfaces) if surfaces.any() and not cells else piece.xy
        own = _within(cells, piece, len(points)) if cells else None
        if own is None or len(own[0]):
            parts.append((of(xy, own, piece.chart.period, piece.box[0]), piece.points))
    return joined(mesh, parts, xyz)


@kept
def mesh_of(job: Job, member: str) -> Mesh:
    """The mesh of the points job.rows[member]."""
    mesh, points = points_of(job, member), job.table.points[job.rows[member]]
    if mesh.problem:
        return mesh
    if cells := job.cells.get(member) or own_elements(points):
        return replace(_triangulated(mesh, points, cells, False), source="the force table's elements")
    cells, files = listed_elements(job.spec, points)
    found = _triangulated(mesh, points, cells, True)
    return replace(found, source="the table of elements", files=files) if cells else found
