"""Resultants in each element's own axes, turned into those of its member."""

from dataclasses import replace
from pathlib import Path

import numpy as np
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
from platecheck.forces.table import ANGLE, GROUPS, ForceTable, count, name_point


def with_angles(table: ForceTable, options: Map, base: Path, ledger: Ledger, log: Log) -> ForceTable:
    """The angles of the second table, `axes`."""
    points, mapped, place = table.points, options.get("columns", Map(options.place)), place_of(options, "axes")
    if ANGLE in points.columns:
        raise InputError(f"the force table has a column {ANGLE} of its own", "Remove 'axes', or that column.", place)
    if points["element"].has_nulls():
        remedy = f"Export the forces by element, or give the force table a column '{ANGLE} [deg]'."
        raise InputError("the force table does not name every row's element", remedy, place)
    columns = {
        "element": Column((*as_list(mapped.get("element") or []), "element")),
        ANGLE: Column((ANGLE, "angle"), "deg", "angle"),
        "member": Column(required=False),
    }
    own = changed(options, {"sheets": None, "columns": changed(mapped, dict.fromkeys(mapped.keys() - {ANGLE}))})
    side = read_side_table(own, base, columns, "axes", ledger)
    given = side.rows.with_row_index("row")
    by_member = "member" in given.columns and given["element"].is_duplicated().any()
    keys = ["member", "element"] if by_member and not points["member"].has_nulls() else ["element"]
    if (twice := given.filter((pl.col(ANGLE) - pl.col(ANGLE).first().over(keys)).abs() > SAME[ANGLE])).height:
        cause = f"element {twice['element'][0]} is given twice, with different angles"
        raise InputError(cause, "Keep one of the rows.", side.origin(twice["row"][0]))
    for warning in side.warnings:
        log.warn(warning)
    points = points.join(given.unique(keys, keep="first").select(*keys, ANGLE), keys, "left", maintain_order="left")
    return replace(table, points=points, files=(*table.files, *side.files))


def turned(table: ForceTable, envelopes: bool, log: Log) -> ForceTable:
    """Moments and membrane forces turn as tensors, shear forces as a vector."""
    if ANGLE not in table.points.columns:
        return table
    angles, values = table.points[ANGLE].to_numpy(), dict(table.values)

    def refuse(point: int, cause: str, remedy: str) -> InputError:
        place = table.origin(int(table.has_row[:, point].argmax()), point)
        return InputError(f"{name_point(table.points.row(point, named=True))} {cause}", remedy, place)

    if np.isnan(angles).any():
        remedy = "Give one for every element; it is 0 where the axes are the member's."
        raise refuse(int(np.isnan(angles).argmax()), f"has no {ANGLE}", remedy)
    # Rounded, so that a quarter turn only exchanges the columns.
    c, s = np.cos(angles).round(15), np.sin(angles).round(15)
    if envelopes and (skew := np.abs(c * s) > 1e-9).any():
        remedy = "Export the combinations one by one, or the envelope in the member's axes."
        raise refuse(int(skew.argmax()), "has skew axes, and the extremes of an envelope cannot be turned", remedy)
    for names in (names for names in GROUPS.values() if names[0] in values):
        x, y, *rest = (table.values[name] for name in names)
        if rest:
            twist = 2 * c * s * rest[0]
            new = [c * c * x + s * s * y - twist, s * s * x + c * c * y + twist]
            new.append(c * s * (x - y) + (c * c - s * s) * rest[0])
        else:
            new = [c * x - s * y, s * x + c * y]
        values |= zip(names, new, strict=True)
    log.note(f"At {count(len(angles.nonzero()[0]), 'point')} the forces were turned by {ANGLE} into the member's axes.")
    return replace(table, points=table.points.drop(ANGLE), values=values)
