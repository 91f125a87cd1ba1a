"""What reading the table needs of each member: its own sign, and its thickness where the table has stresses."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from platecheck.base import schema
from platecheck.base.arrays import Floats, Indices
from platecheck.base.errors import InputError
from platecheck.base.yamlio import Map, place_of, quantity
from platecheck.forces.members import assign
from platecheck.forces.source import Log
from platecheck.forces.table import FROM_TABLE, GROUPS, ForceTable, listing


def own_signs(members: object) -> dict[str, str]:
    """`members` may be of a specification that is not filled in yet."""
    bodies = members.items() if isinstance(members, Map) else ()
    return {n: body["positive_moment"] for n, body in bodies if isinstance(body, Map) and "positive_moment" in body}


def _thickness(table: ForceTable, members: Map, taken: dict[str, Indices], names: str, log: Log) -> Floats:
    """The table's own is that of the analysis, which the stresses belong to."""
    thickness = table.points["thickness"].to_numpy().copy()
    if not np.isnan(thickness).all():
        log.note(f"The table gives {names} as stresses, which were multiplied by its thickness.")
    for name, points in taken.items():
        if len(open_ := points[np.isnan(thickness[points])]):
            member = members[name]
            if member.get("thickness", FROM_TABLE) == FROM_TABLE:
                cause = f"the table gives {names} as stresses, and no thickness"
                raise InputError(cause, "State the member's thickness.", place_of(member, "thickness"))
            thickness[open_] = value = quantity(member, "thickness", "mm")
            log.note(f"{name}: the table gives {names} as stresses, which were multiplied by {value * 1e3:g} mm.")
            log.warn(f"{names} are the table's stresses times each member's thickness, which must be the FE model's.")
    return thickness


def for_members(table: ForceTable, stresses: Sequence[str], options: Map, members: Map | None, log: Log) -> ForceTable:
    """`stresses` are the results that the table holds as their mean over the thickness."""
    usual = options["positive_moment"]
    signs = {name: sign for name, sign in own_signs(members).items() if sign != usual and "mx" in table.values}
    needs_thickness = bool(stresses) and table.points["thickness"].has_nulls()
    if needs_thickness and not members:
        cause = f"the table gives {listing(stresses)} as stresses, and no thickness"
        raise InputError(cause, "Add the members, each with its thickness.", options.place)
    taken: dict[str, Indices] = {}
    if members and (signs or needs_thickness):
        schema.validate(members, "forces.json#/$defs/members")
        taken = assign(table, members)[0]
    values = dict(table.values)
    if stresses:
        thickness = _thickness(table, members or Map(options.place), taken, listing(stresses), log)
        # A point that no member takes has no thickness, and so no results.
        values = {name: each * (thickness if name in stresses else thickness * 0 + 1) for name, each in values.items()}
    for name, sign in signs.items():
        for moment in GROUPS["moments"]:
            values[moment][:, taken[name]] *= -1
        log.note(f"In {name} alone, a positive moment of the table pulls the {sign} face.")
    return replace(table, values=values)
