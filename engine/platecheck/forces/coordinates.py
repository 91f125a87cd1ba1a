"""The points' coordinates from a second file."""

from dataclasses import replace
from pathlib import Path

import polars as pl

from platecheck.base.errors import InputError
from platecheck.base.ledger import Ledger
from platecheck.base.mappings import changed
from platecheck.base.yamlio import Map, place_of
from platecheck.forces.assemble import SAME
from platecheck.forces.headings import Column
from platecheck.forces.names import as_list
from platecheck.forces.side import read_side_table
from platecheck.forces.source import Log
from platecheck.forces.table import ForceTable, count, name_point

AXES = ("x", "y", "z")


def with_coordinates(table: ForceTable, options: Map, base: Path, ledger: Ledger, log: Log) -> ForceTable:
    points, mapped = table.points, options.get("columns", Map(options.place))
    key = "node" if points["node"].null_count() < points.height else "element"
    columns = {key: Column((*as_list(mapped.get(key) or []), key, "nr", "no", "id", "unique name"))}
    columns |= {axis: Column(unit="m", kind="length", required=axis != "z") for axis in AXES}
    columns["member"] = Column(required=False)
    axes = changed(mapped, dict.fromkeys(mapped.keys() - set(AXES)))
    side = read_side_table(changed(options, {"sheets": None, "columns": axes}), base, columns, "coordinates", ledger)
    given, axes_given = side.rows.with_row_index("row"), [axis for axis in AXES if axis in side.rows.columns]
    # Some programs number the points of each surface from 1.
    by_member = "member" in given.columns and given[key].is_duplicated().any() and not points["member"].has_nulls()
    keys = ["member", key] if by_member else [key]
    moved = given.filter(
        pl.any_horizontal((pl.col(a) - pl.col(a).first().over(keys)).abs() > SAME[a] for a in axes_given)
    )
    if moved.height:
        cause = f"{key} {moved[key][0]} is given twice, at different places"
        raise InputError(cause, "Keep one of the rows.", side.origin(moved["row"][0]))
    joined = points.join(
        given.unique(keys, keep="first").select(*keys, "row", *axes_given), keys, "left", maintain_order="left"
    )
    absent = joined.filter(pl.col("row").is_null() & pl.col(key).is_not_null() & pl.col("x").is_null())
    if absent.height:
        others = f" (nor {count(absent.height - 1, 'other point')})" if absent.height > 1 else ""
        cause = f"the coordinates file has no row for {name_point(absent.row(0, named=True))}{others}"
        raise InputError(
            cause, "Export the coordinates of all nodes, from the same model.", place_of(options, "coordinates")
        )
    moved = joined.filter(pl.any_horizontal((pl.col(a) - pl.col(f"{a}_right")).abs() > SAME[a] for a in axes_given))
    if moved.height:
        cause = f"the force table has {name_point(moved.row(0, named=True))} at another place"
        raise InputError(
            cause, "Use the files of one model, or remove forces.coordinates.", side.origin(moved["row"][0])
        )
    for warning in side.warnings:
        log.warn(warning)
    points = joined.with_columns(pl.coalesce(axis, f"{axis}_right") for axis in axes_given).select(points.columns)
    return replace(table, points=points, files=(*table.files, *side.files))
