"""Which points form elements, where a table of elements says so."""

from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import polars as pl

from platecheck.base.errors import InputError
from platecheck.base.mappings import changed
from platecheck.base.yamlio import place_of
from platecheck.geometry.locate import Cells
from platecheck.spec.load import Spec

if TYPE_CHECKING:
    from platecheck.forces.side import SideTable

_CORNERS = [f"node{number}" for number in range(1, 5)]


def _elements(spec: Spec, named: bool) -> "SideTable":
    from platecheck.forces.side import Column, read_side_table

    columns = {"element": Column(("element", "area", "elem"), required=named)}
    for number, name in enumerate(_CORNERS, 1):
        columns[name] = Column((name, f"joint{number}", f"n{number}"), required=number < 4)
    return read_side_table(spec.document["mesh"], spec.base, columns, "file", spec.ledger)


def _nodes(spec: Spec) -> "SideTable":
    from platecheck.forces.side import Column, read_side_table

    columns = {"node": Column(("node", "joint", "nr", "no", "id"))}
    columns |= {axis: Column(unit="m", kind="length", required=axis != "z") for axis in "xyz"}
    options = changed(spec.document["mesh"], {"columns": None, "sheets": None})
    return read_side_table(options, spec.base, columns, "nodes", spec.ledger)


def corners_of_centres(spec: Spec, centres: pl.DataFrame) -> tuple[pl.DataFrame, tuple[Path, ...]]:
    """Each element's row once for each of its nodes, at that node. `shared` marks the nodes of other elements too."""
    if "nodes" not in (options := spec.document.get("mesh", {})):
        remedy = "Add `mesh: {file: elements.csv, nodes: nodes.csv}`, or export the values at the elements' corners."
        raise InputError("smoothing the values of element centres needs their nodes", remedy, spec.members.place)
    elements, nodes = _elements(spec, named=True), _nodes(spec)
    corners = elements.rows.unpivot(index="element", value_name="node").select("element", "node").drop_nulls()
    corners = corners.unique(maintain_order=True).with_columns(
        shared=(~pl.col("element").is_in(centres["element"].to_list())).any().over("node")
    )
    places = nodes.rows.unique("node", keep="first")
    found = centres.drop(places.columns).join(corners, "element", "left", maintain_order="left_right")
    found = found.join(places, "node", "left", maintain_order="left")
    if len(lacking := found.filter(pl.col("x").is_null())):
        element, node = lacking.select("element", "node").row(0)
        cause = f"there is no element {element}" if node is None else f"there is no node {node}"
        place = place_of(options, "file" if node is None else "nodes")
        raise InputError(cause, "Export all elements and nodes, from the same model.", place)
    return found, (*elements.files, *nodes.files)


def listed_elements(spec: Spec, points: pl.DataFrame) -> tuple[Cells | None, tuple[Path, ...]]:
    """(element, point) pairs from the specification's `mesh`, and the files read."""
    options = spec.document.get("mesh", {})
    if "file" not in options or ("nodes" in options and points["node"].null_count() == len(points)):
        return None, ()
    table = _elements(spec, named=False)
    corners = table.rows.select(pl.col("^node.$")).with_row_index("cell").unpivot(index="cell", value_name="node")
    nodes = points.select("node").with_row_index("point").drop_nulls().unique("node", keep="first")
    pairs = corners.drop_nulls().select("cell", "node").unique().join(nodes, on="node", how="left")
    # Elements with a node of another member are that member's.
    pairs = pairs.filter(pl.col("point").is_not_null().all().over("cell") & (pl.len().over("cell") > 2))
    if len(left := nodes.join(pairs, on="node", how="anti").sort("point")) or not len(pairs):
        cause = f"no element has the node {left['node'][0]}" if len(left) else "the force table has no nodes"
        raise InputError(cause, "List every element of the member, or leave `mesh` out.", options.place)
    pairs = pairs.select(pl.col("cell").rank("dense") - 1, "point").sort("cell", "point")
    return (pairs["cell"].to_numpy().astype(np.intp), pairs["point"].to_numpy().astype(np.intp)), table.files
