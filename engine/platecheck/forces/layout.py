"""Layouts: how a program arranges its table. They are data, in layouts/ or in a user's file."""

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from pathlib import Path

import polars as pl

from platecheck.base import schema, yamlio
from platecheck.base.errors import InputError, suggest
from platecheck.base.hashes import relative
from platecheck.base.ledger import Ledger
from platecheck.base.mappings import changed
from platecheck.base.yamlio import Map, place_of
from platecheck.forces.names import as_list

FOLDER = Path(__file__).parent / "layouts"
CANONICAL, AUTO = "canonical", "auto"
_LETTERS = str.maketrans({"ł": "l", "ø": "o", "œ": "oe", "æ": "ae", "ı": "i", "’": "'", "′": "'", "`": "'"})


@lru_cache(maxsize=8192)
def fold(heading: str) -> str:
    """A heading without case, accents and spacing. A sign at its end stays, for MXX- is not MXX."""
    text = unicodedata.normalize("NFKD", heading[:200].casefold().translate(_LETTERS))
    return re.sub(r"[\s_.,:#\u0300-\u036f]|(?<=\w)-(?=\w)", "", text)


@dataclass(frozen=True, eq=False)
class Layout:
    """The keys are described in specs/schema/layout.json."""

    name: str
    program: str
    positive_moment: str
    caution: str
    banner: str
    marks: list[list[str]]
    resembles: list[list[str]]
    furniture: str
    units: str
    columns: dict[str, list[str]]  # folded headings, the preferred first
    stresses: list[str]
    extras: list[str]
    leading: list[str]
    blanks: dict[str, str]
    carry: list[str]
    patterns: dict[str, str]
    titles: dict[str, list[str]]
    case_in_name: str
    envelope_in_case: str
    summaries: list[str]
    other_tables: dict[str, str]

    @property
    def unnamed(self) -> "Layout":
        """For a table that may be another program's: it is read alike, but nothing is said of its signs."""
        return replace(self, name=AUTO, program="", positive_moment="")


def _layout(name: str, body: Map, common: Layout | None) -> Layout:
    columns = {key: list(map(fold, as_list(headings))) for key, headings in body.get("columns", {}).items() if headings}
    # A heading that the layout gives a meaning loses the common one.
    own = {heading for headings in columns.values() for heading in headings}
    for key, headings in common.columns.items() if common else ():
        columns[key] = [*columns.get(key, []), *(heading for heading in headings if heading not in own)]
    return Layout(
        name=name,
        program=body.get("program", ""),
        positive_moment=body.get("positive_moment", ""),
        marks=[list(map(fold, mark)) for mark in body.get("marks", [])],
        resembles=[list(map(fold, mark)) for mark in body.get("resembles", [])],
        caution=body.get("caution", ""),
        banner=body.get("banner", ""),
        furniture=body.get("furniture", ""),
        units=body.get("units", ""),
        columns=columns,
        stresses=list(map(fold, body.get("stresses", []))),
        extras=[*body.get("extras", []), *(common.extras if common else [])],
        blanks=body.get("blanks", {}),
        leading=body.get("leading", []),
        carry=body.get("carry", []),
        patterns=body.get("patterns", {}),
        titles=(common.titles if common else {}) | {key: as_list(each) for key, each in body.get("titles", {}).items()},
        case_in_name=body.get("case_in_name", ""),
        envelope_in_case=body.get("envelope_in_case", ""),
        summaries=[*body.get("summaries", []), *(common.summaries if common else [])],
        other_tables=body.get("other_tables", {}),
    )


@cache
def _bodies() -> dict[str, Map]:
    return {path.stem: yamlio.load(path) for path in sorted(FOLDER.glob("*.yaml"))}


@cache
def built_in() -> dict[str, Layout]:
    """The canonical layout, whose headings all others inherit, comes last."""
    bodies = dict(_bodies())
    common = _layout(CANONICAL, bodies.pop(CANONICAL), None)
    return {name: _layout(name, body, common) for name, body in bodies.items()} | {CANONICAL: common}


def _groups(pattern: str) -> int:
    try:
        pl.Series([""]).str.contains(pattern)
        return len(pl.Series([""]).str.extract_groups(f"({pattern})").struct.fields) - 1
    except pl.exceptions.PolarsError:
        return -1


def check_layout(body: Map) -> None:
    schema.validate(body, "layout.json")
    wanted: list[tuple[Map, str, int | None]] = [(body, "case_in_name", 1), (body, "envelope_in_case", 2)]
    wanted += [(body, "units", 2), *((body, key, None) for key in ("banner", "furniture", "extras"))]
    for key, groups in {"patterns": 1, "titles": 1, "other_tables": None, "blanks": None}.items():
        wanted += [(body[key], name, groups) for name in body.get(key, {})]
    for holder, key, groups in (entry for entry in wanted if entry[1] in entry[0]):
        if any(found < 0 or groups not in (found, None) for found in map(_groups, as_list(holder[key]))):
            brackets = f" with {groups} pair{'' if groups == 1 else 's'} of capturing brackets" if groups else ""
            remedy = "Group with (?:...) otherwise; look-around is not supported."
            raise InputError(f"this is not a regular expression{brackets}", remedy, place_of(holder, key))


def _extended(body: Map) -> Map:
    """The user's keys over those of the built-in layout that it extends."""
    if (name := body.get("extends", CANONICAL)) not in built_in():
        raise InputError(f"there is no layout '{name}'", suggest(name, built_in()), place_of(body, "extends"))
    under = _bodies()[name] if name != CANONICAL else Map(body.place)
    merged = {key: under[key] | each for key, each in body.items() if key in under and isinstance(each, Map)}
    return changed(under, body | merged)


def layouts(options: Map, base: Path, ledger: Ledger) -> tuple[list[Layout], list[Path]]:
    """The layouts to try, and the user's file if one is named."""
    if options.get("layout", AUTO).lower() == AUTO:
        return list(built_in().values()), []
    name, place = options["layout"], place_of(options, "layout")
    if not name.lower().endswith((".yaml", ".yml")):
        if name.lower() not in built_in():
            raise InputError(f"there is no layout '{name}'", suggest(name, built_in()), place)
        return [built_in()[name.lower()]], []
    path = yamlio.named_file(base, name, place)
    body = yamlio.load(path, relative(path, base), ledger)
    check_layout(body)
    return [_layout(path.name, _extended(body), built_in()[CANONICAL])], [path]
