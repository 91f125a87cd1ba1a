"""What acts at each column in each load case, from the specification or from a table."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from platecheck.base.arrays import Floats
from platecheck.base.combination import Combination
from platecheck.base.errors import InputError, suggest
from platecheck.base.yamlio import place_of, quantity
from platecheck.forces.table import ForceTable, listing
from platecheck.language.functions import STATES
from platecheck.spec.reaction_table import ACTIONS, FORCES, MOMENTS, ReactionTable
from platecheck.spec.supports import Support

_UNITS = {**dict.fromkeys(ACTIONS, "kNm"), **dict.fromkeys(FORCES, "kN"), "pressure": "kPa"}
_ROUNDING = 2000.0  # N

_Given = dict[str, tuple[float, str]]  # by load case, with its origin


@dataclass(frozen=True)
class Action:
    """In SI for each case of the force table. It is NaN only in cases that no ultimate combination uses."""

    values: Floats
    origins: list[str]


@dataclass(frozen=True)
class Reactions:
    # For each column that is checked for punching: its `reaction`, and any moments and soil `pressure`.
    columns: dict[str, dict[str, Action]] = field(default_factory=dict)
    files: tuple[Path, ...] = ()
    warnings: list[str] = field(default_factory=list)


def _stated(support: Support, cases: Sequence[str]) -> Iterator[tuple[str, _Given]]:
    for key, unit in _UNITS.items():
        if values := (support.body.get("footing", {}) if key == "pressure" else support.body).get(key):
            for case in (case for case in values if case not in cases):
                raise InputError(
                    f"the force table has no load case '{case}'", suggest(case, cases), place_of(values, case)
                )
            yield key, {case: (quantity(values, case, unit), f"specification, {values.place.part}") for case in values}


def _from_table(
    table: ReactionTable, columns: dict[str, Support], given: dict[str, dict[str, _Given]], unplaced: Sequence[str]
) -> Reactions:
    """Adds the table's rows to `given`."""
    for number, row in enumerate(table.read.rows.iter_rows(named=True)):
        if (name := row["support"]) not in columns:
            continue
        place, at, x, y = table.read.origin(number), columns[name].at, row.get("x"), row.get("y")
        if at and x is not None and y is not None and math.dist(at, (x, y)) > max(columns[name].size):
            cause = f"{name} is at [{x:g} m, {y:g} m] here, but at [{at[0]:g} m, {at[1]:g} m] in the specification"
            raise InputError(cause, "Check its name and its `at`.", place)
        for key in (key for key in ACTIONS if row.get(key) is not None):
            if (case := row["case"]) in (values := given[name].setdefault(key, {})):
                cause = f"the {key} of {name} in load case '{case}' is also given in {values[case][1]}"
                raise InputError(cause, "Keep one of them.", place)
            values[case] = -row[key] if key in table.options.get("reverse", ()) else row[key], str(place)
    warnings = list(table.read.warnings)
    if unknown := [name for name in table.supports if name not in columns and name not in unplaced]:
        warnings.append(
            f"The table of reactions has columns that `supports` lacks, which are not checked: {listing(unknown)}. "
            "With a `size` under `reactions`, the table declares them."
        )
    if unplaced:
        warnings.append(f"These columns of the table of reactions meet no slab: {listing(list(unplaced))}.")
    return Reactions(files=table.read.files, warnings=warnings)


def _action(support: Support, key: str, given: _Given, table: ForceTable, needed: set[str]) -> Action:
    # Each sign combination of an envelope holds one of its first two parts, so those carry its reaction.
    whole = table.envelope_of
    carriers = {part for parts in table.envelopes.values() for part in next(iter(parts.values()))}
    values, origins = np.full(len(table.cases), np.nan), [""] * len(table.cases)
    for number, part in enumerate(table.cases):
        if (case := whole.get(part, part)) in given:
            value, origin = given[case]
            values[number], origins[number] = value if part not in whole or part in carriers else 0.0, origin
        elif part in needed:
            cause = f"support {support.name} has no {key} for load case '{case}'"
            raise InputError(cause, f"Add it; if it is zero, write 0 {_UNITS[key]}.", support.body.place)
    return Action(values, origins)


def _sum(first: Action | None, second: Action | None, sign: int) -> Action:
    if first and second:
        origins = [a if a == b else f"{a} and {b}" for a, b in zip(first.origins, second.origins, strict=True)]
        return Action(first.values + sign * second.values, origins)
    one = first or second
    assert one
    return one if first else Action(sign * one.values, one.origins)


def _refuse_less(support: Support, reaction: _Given, below: _Given, above: _Given) -> None:
    """The reaction is used, so it must not fall short of the difference by more than rounding."""
    for case in (case for case in reaction if case in below and case in above):
        stated, net = abs(reaction[case][0]), abs(below[case][0] - above[case][0])
        if net > 1.05 * stated + _ROUNDING:
            cause = f"{support.name} has a reaction of {stated / 1000:.0f} kN in load case '{case}', but the forces "
            cause += f"below and above differ by {net / 1000:.0f} kN"
            raise InputError(cause, "Give only the reaction, or only those two.", support.body.place)


def _on_the_slab(support: Support, given: dict[str, _Given], table: ForceTable, needed: set[str]) -> dict[str, Action]:
    """What the columns below and above exert together."""
    if given.keys() & set(FORCES) == {"reaction", "force_above"}:
        remedy = "Call the force in the column below `force_below`, or give only the difference as `reaction`."
        raise InputError(f"{support.name} has a reaction and a force_above", remedy, support.body.place)
    if given.keys() >= set(FORCES):
        _refuse_less(support, *(given[key] for key in FORCES))
    keys = list(given) if "reaction" not in given else [key for key in given if key not in FORCES[1:]]
    keys = keys if given.keys() & set(FORCES) else ["reaction", *keys]
    keys += [name + end for end in ("", "_above") if given.keys() & {m + end for m in MOMENTS} for name in MOMENTS]
    found = {key: _action(support, key, given.get(key, {}), table, needed) for key in keys}
    if "reaction" not in found:
        net = _sum(found.pop("force_below", None), found.pop("force_above", None), -1)
        found["reaction"] = Action(-net.values if support.above else net.values, net.origins)
    for name in (name for name in MOMENTS if f"{name}_above" in found):
        found[name] = _sum(found.get(name), found.pop(f"{name}_above"), 1)
    return found


def read_reactions(
    source: ReactionTable | None,
    supports: Sequence[Support],
    table: ForceTable,
    combinations: Sequence[Combination],
    unplaced: Sequence[str],
) -> Reactions:
    columns = {support.name: support for support in supports if support.shape != "wall"}
    given = {name: dict(_stated(support, table.given_cases)) for name, support in columns.items()}
    reactions = _from_table(source, columns, given, unplaced) if source else Reactions()
    ultimate = [combination for combination in combinations if combination.limit_state in STATES["uls"]]
    needed = {case for combination in ultimate for case, factor in combination.factors.items() if factor}
    for name, actions in given.items():
        if actions and needed:
            reactions.columns[name] = _on_the_slab(columns[name], actions, table, needed)
    return reactions
