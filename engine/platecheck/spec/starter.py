"""A first specification for a force table. What only the engineer knows is marked TODO, which the loader refuses."""

from collections.abc import Iterator
from pathlib import Path

from platecheck.base import yamlio
from platecheck.base.errors import Place
from platecheck.base.hashes import relative
from platecheck.forces.extract import Part
from platecheck.forces.headings import UnknownLayoutError
from platecheck.forces.numbers import AmbiguousMarkError
from platecheck.forces.read import read_parts, table_of
from platecheck.forces.rows import named_case
from platecheck.forces.signs import HOW_TO_TELL, known_sign
from platecheck.forces.source import Log
from platecheck.forces.table import GROUPS, KINDS, UNITS, ForceTable, count, listing
from platecheck.geometry.locate import own_elements
from platecheck.spec import offers
from platecheck.spec.offers import comment, quoted
from platecheck.spec.survey import members_of

_MOST_FACTORS = 12
_EXAMPLE_UNITS = {kind: UNITS[name] for name, kind in KINDS.items()} | {"stress": "MPa"}


def _survey(file: Path, folder: Path) -> tuple[list[Part], ForceTable, dict[str, str]]:
    """Read the table with stand-ins for what it does not say. Also gives the keys that the engineer must state."""
    trial = {"positive_moment": "bottom", "units": _EXAMPLE_UNITS, "envelopes": "unfavourable"}
    options, asked = yamlio.from_python(trial, Place("", None, "forces")), {}
    try:
        parts, files = read_parts(options, folder, file, Log())
    except AmbiguousMarkError as error:
        options["decimal"] = "comma" if "," in error.cause.split()[0] else "point"
        asked["decimal"] = f"TODO  # point or comma: {error.cause}"
        parts, files = read_parts(options, folder, file, Log())
    if any("case" not in part.rows.columns and named_case(part, options) is None for part in parts):
        if len(parts) == 1:
            options["case"], asked["case"] = "TODO", "TODO  # the table names no load case: give it a name"
        else:
            options["case_from"] = "sheet" if len(files) == 1 and parts[0].source.sheet else "file"
            asked["case_from"] = f"{options['case_from']}  # the table names no load cases"
    table = table_of(parts, files, options, Log())
    if table.envelopes:
        asked["envelopes"] = (
            "TODO  # Max/Min rows are not concurrent forces: skip, or unfavourable to design for all signs"
        )
    return parts, table, asked


def _units(parts: list[Part]) -> Iterator[str]:
    columns = [
        ("stress" if name in part.header.stresses else KINDS[name], unit.text, part.header.found[name].units)
        for part in parts
        for name, unit in part.units.items()
    ]
    if stated := dict.fromkeys(f"{kind} {text}" for kind, text, offered in columns if offered):
        yield from comment(f"Units that the file states: {', '.join(stated)}.", "  ")
    if kinds := dict.fromkeys(kind for kind, _, offered in columns if not offered):
        yield "  units:                          # the file does not state these"
        yield from (f"    {kind}: TODO  # as in {_EXAMPLE_UNITS[kind]}" for kind in kinds)


def _forces(parts: list[Part], table: ForceTable, asked: dict[str, str]) -> Iterator[str]:
    layout = parts[0].header.layout
    yield f"  layout: {layout.name}"
    yield from comment(
        f"The face that a positive mx puts in tension. {known_sign(layout)} {HOW_TO_TELL}".replace("  ", " "), "  "
    )
    yield "  positive_moment: TODO           # bottom or top"
    yield from _units(parts)
    yield from (f"  {key}: {value}" for key, value in asked.items())
    if table.points["x"].has_nulls():
        yield "  # coordinates: nodes.csv        # the table has none; maps, sections and supports need them"


def _unknown_layout(headings: str) -> Iterator[str]:
    yield "  positive_moment: TODO           # bottom or top: the face that a positive mx puts in tension"
    yield from comment(f"The layout is not known. Name each column's heading, of {headings}.", "  ")
    yield "  columns:                        # remove the groups that the table lacks; x and y can be added"
    yield from (
        f"    {name}: TODO" for name in ("node", "case", *(name for group in GROUPS.values() for name in group))
    )
    yield "  # units: {moment: kNm/m, force: kN/m, length: m}   # where the file states none"


def _combinations(cases: tuple[str, ...]) -> Iterator[str]:
    yield "combinations:                     # limit_state: uls, accidental, characteristic, frequent, quasi-permanent"
    if cases != ("TODO",):
        yield from comment(f"The table has {count(len(cases), 'load case')}: {listing(cases, 200)}.", "  ")
    if len(cases) <= _MOST_FACTORS:
        yield f"  ULS1: {{limit_state: uls, factors: {{{', '.join(f'{quoted(case)}: TODO' for case in cases)}}}}}"
        yield '  # given: {limit_state: uls, cases: ["*"]}   # instead, for cases that the FE program has combined'
    else:
        yield '  given: {limit_state: uls, cases: [TODO]}      # those that the FE program has combined, as in "CO*"'
        yield "  # ULS1: {limit_state: uls, factors: {G: 1.35, Q: 1.5}}   # or add load cases up"


def starter_spec(forces_file: Path, folder: Path) -> str:
    """The text of a specification in `folder` for this file, or for the files that fit it as a pattern."""
    table: ForceTable | None = None
    try:
        parts, table, asked = _survey(forces_file, folder)
        forces = list(_forces(parts, table, asked))
        groups = [group for group, names in GROUPS.items() if names[0] in table.values]
        found = f" The table has {listing(groups)} at {count(table.points.height, 'point')}."
    except UnknownLayoutError as error:
        forces, found = list(_unknown_layout(error.headings)), ""
    members = members_of(table) if table else [offers.UNKNOWN]
    by_element = bool(table and own_elements(table.points))
    lines = [
        *comment(f"Fill in what is marked; platecheck does not run on a guess.{found}"),
        "# `platecheck forces` shows the table as it is understood, as soon as `forces` is filled in.",
        "format: 1",
        "# project: {title: Office floor, number: 24-017, designer: AB, checker: CD}",
        "# annex: uk                       # without it, the recommended values hold",
        offers.method(members),
        *offers.members(members, by_element),
        "forces:",
        f"  file: {quoted(relative(forces_file, folder))}",
        *forces,
        *_combinations(table.given_cases if table else ("TODO",)),
        *(offers.load_cases(table.given_cases) if table and table.given_cases != ("TODO",) else ()),
        *offers.supports(members, forces_file, folder),
    ]
    return "\n".join(lines) + "\n"
