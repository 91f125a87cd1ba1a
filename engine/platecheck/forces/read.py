"""A specification's `forces` to the canonical table."""

import os
import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

import numpy as np
import polars as pl

from platecheck.base.errors import InputError
from platecheck.base.ledger import Ledger
from platecheck.base.mappings import changed
from platecheck.base.yamlio import Map
from platecheck.forces import envelopes, limits, unread
from platecheck.forces.assemble import assemble
from platecheck.forces.axes import turned, with_angles
from platecheck.forces.by_member import for_members, own_signs
from platecheck.forces.column_units import STRESS
from platecheck.forces.coordinates import AXES, with_coordinates
from platecheck.forces.extract import Part, parts
from platecheck.forces.files import expand, file_grids, named_files
from platecheck.forces.frames import frame_grid
from platecheck.forces.grid import Grid, check_size
from platecheck.forces.headings import Column, Header, fits
from platecheck.forces.layout import layouts
from platecheck.forces.names import as_list
from platecheck.forces.rows import canonical_rows, describe, lacking
from platecheck.forces.signs import canonical_signs, require_sign
from platecheck.forces.source import Log, Source
from platecheck.forces.subject import Subject
from platecheck.forces.table import ANGLE, GROUPS, KEYS, KINDS, RESULTANTS, UNITS, ForceTable, listing

_COLUMNS = {name: Column() for name in (*KEYS, "integration_point", "case", "step", "envelope")}
_TOGETHER = {name: group for group, names in (GROUPS | {"coordinates": AXES}).items() for name in names}
_COLUMNS |= {n: Column(unit=unit, kind=KINDS[n], group=_TOGETHER.get(n, n)) for n, unit in UNITS.items()}
# In SI: the range of a real model's largest resultant, and its size at most. Outside them, suspect the units.
_USUAL_RESULTANT = 1.0, 2e8
_USUAL_EXTENT = 2000.0


def _inputs(options: Map, base: Path, data: object) -> list[object]:
    """Files and frames."""
    if data is None:
        files = named_files(options, "file", base)
        beside = {path for key in ("coordinates", "axes") if key in options for path in named_files(options, key, base)}
        # A pattern may catch these files too.
        return [path for path in files if path not in beside or isinstance(options["file"], list) or len(files) == 1]
    if not (items := list(data) if isinstance(data, list | tuple) else [data]):
        raise InputError("the list of force tables is empty", "Give at least one.")
    found = (expand(os.fspath(item), Path()) if isinstance(item, str | os.PathLike) else [item] for item in items)
    return [each for some in found for each in some]


def read_parts(
    options: Map, base: Path, data: object, log: Log, ledger: Ledger | None = None
) -> tuple[list[Part], list[Path]]:
    """The tables in all inputs, and the files that were read."""
    ledger = ledger or Ledger()
    known, files = layouts(options, base, ledger)
    if "columns" in options:  # these headings are the second table's
        elsewhere = [*AXES * ("coordinates" in options), *[ANGLE] * ("axes" in options)]
        options = changed(options, {"columns": changed(options["columns"], dict.fromkeys(elsewhere))})
    subject = Subject("plate forces", _COLUMNS, RESULTANTS, ("node", "element"), known, options)

    def checked(header: Header) -> InputError | None:
        require_sign(options, header.layout)
        return lacking(header)

    found: list[Part] = []
    passed: list[Grid] = []
    items, height = _inputs(options, base, data), 0
    for number, item in enumerate(items, 1):
        grids: Iterable[Grid]
        if isinstance(item, Path):
            grids = file_grids(item, base, subject, ledger)
        else:
            grids = [
                frame_grid(item, Source(f"data frame {number}" if len(items) > 1 else "data frame", has_lines=False))
            ]
        for part in parts(grids, subject, checked, log, passed):
            check_size(height := height + part.rows.height, 1, part.source, limits.ROWS)
            found.append(part)
    first, given = found[0], {name for part in found for name in part.header.found}
    headings = tuple(slot.heading for slot in (*first.header.found.values(), *first.header.unread))
    subject.require_mapped(subject.mapped, given, headings, first.source.place(first.header.line))
    absent = [group for group, names in GROUPS.items() if names[0] not in given]
    for part in found:
        describe(part, log)
        unread.account(part.header, part.numeric, absent, part.source, log)
    unread.account_for_tables(passed, absent, as_list(options.get("ignore", [])))
    return found, [*(item for item in items if isinstance(item, Path)), *files]


def _with_steps(rows: pl.DataFrame) -> pl.DataFrame:
    """Each step of a case that has several is a case of its own."""
    if "step" not in rows.columns:
        return rows
    stepped = pl.concat_str("case", "step", separator=" ").fill_null(pl.col("case"))
    return rows.with_columns(case=pl.when(pl.col("step").n_unique().over("case") > 1).then(stepped).otherwise("case"))


def _warn_of_values(table: ForceTable, log: Log) -> None:
    given = [name for name in RESULTANTS if name in table.values]
    sizes = {
        name: max(np.fmax.reduce(table.values[name], None), -np.fmin.reduce(table.values[name], None)) for name in given
    }
    name = max(sizes, key=sizes.__getitem__)
    if 0 < sizes[name] < _USUAL_RESULTANT[0] or sizes[name] > _USUAL_RESULTANT[1]:
        log.warn(f"The table's largest resultant is {name} = {sizes[name] / 1e3:.3g} {UNITS[name]}. Check the units.")
    for axis in AXES:
        if (extent := table.points.select(pl.col(axis).max() - pl.col(axis).min()).item() or 0) > _USUAL_EXTENT:
            log.warn(f"The model is {extent:,.0f} m long in {axis}. Check the unit of the coordinates.")
    folded = {case.lower(): case for case in table.given_cases}
    if pairs := [
        case for key, case in folded.items() if (low := re.sub(r"(?<![a-z])max\b", "min", key)) != key and low in folded
    ]:
        log.warn(
            f"{listing(pairs)} and the matching Min were taken as concurrent forces. If they are an envelope, they "
            "are not: mark their rows with Max and Min in a column 'envelope'."
        )


def _assembled(found: list[Part], files: list[Path], options: Map, log: Log) -> tuple[ForceTable, list[str]]:
    """The table in each row's own axes, with each bound of an envelope as a case; and the envelopes' names."""
    if len(programs := dict.fromkeys(part.header.layout.program for part in found).keys() - {""}) > 1:
        log.warn(
            f"The tables are of different programs ({listing(sorted(programs))}), but one rule of signs serves all."
        )
    sources = [part.source for part in found]
    frames = [canonical_rows(part, options, log).with_columns(source=number) for number, part in enumerate(found)]
    rows = _with_steps(pl.concat(frames, how="diagonal"))
    rows, enveloped = envelopes.separate(canonical_signs(rows, options, log), sources, options, log)
    return assemble(rows, sources, [part.header.found for part in found], files, log), enveloped


def table_of(found: list[Part], files: list[Path], options: Map, log: Log) -> ForceTable:
    """The points and cases, for a survey: nothing is done that needs a member or a second table."""
    table, enveloped = _assembled(found, files, options, log)
    return envelopes.split_bounds(table, enveloped) if enveloped else table


def _stresses(found: list[Part]) -> list[str]:
    kinds: dict[str, bool] = {}
    for part, name in ((part, name) for part in found for name in RESULTANTS if name in part.units):
        if kinds.setdefault(name, is_stress := fits(part.units[name].text, STRESS)) != is_stress:
            cause = f"{name} is a stress in one table and a force in another"
            raise InputError(cause, "Export the same results each time.", part.source.place(part.header.line))
    return [name for name in kinds if kinds[name]]


def read_forces(
    options: Map, base: Path, data: object = None, members: Map | None = None, ledger: Ledger | None = None
) -> ForceTable:
    """Read the files that `options` names, or `data` in their place, for the specification's `members`."""
    log, ledger = Log(), ledger or Ledger()
    if members and "positive_moment" not in options and len(own_signs(members)) == len(members):
        options = changed(options, {"positive_moment": "bottom"})
    found, files = read_parts(options, base, data, log, ledger)
    table, enveloped = _assembled(found, files, options, log)
    if "coordinates" in options:
        table = with_coordinates(table, options, base, ledger, log)
    if "axes" in options:
        table = with_angles(table, options, base, ledger, log)
    for layout in (part.header.layout for part in found if ANGLE not in table.points.columns):
        if layout.caution:
            log.warn(f"{layout.caution} If they differ within a member, give {ANGLE} or forces.axes.")
    table = turned(for_members(table, _stresses(found), options, members, log), bool(enveloped), log)
    if enveloped:
        table = envelopes.split_bounds(table, enveloped)
    _warn_of_values(table, log)
    items = data if isinstance(data, list | tuple) else [data]
    return replace(table, has_frames=not all(item is None or isinstance(item, str | os.PathLike) for item in items))
