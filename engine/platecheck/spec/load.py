"""A specification, validated, with the rule files that it names."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from os import PathLike
from pathlib import Path
from typing import Any

from platecheck.base import schema, yamlio
from platecheck.base.errors import InputError, Place
from platecheck.base.ledger import Ledger
from platecheck.base.yamlio import Map, Seq, located, place_of
from platecheck.forces.table import listing
from platecheck.language import files
from platecheck.language.book import Book
from platecheck.language.files import RuleFile
from platecheck.language.library import Library, Pick

SpecLike = str | PathLike[str] | Mapping[str, Any]
_MOST_UNFILLED = 40


@dataclass(frozen=True)
class Spec:
    document: Map
    path: Path | None  # None for a mapping, whose files are relative to the working directory
    library: Library
    method: str | None = None  # replaces every method that the document names
    as_shells: frozenset[str] = frozenset()  # slabs that have membrane forces, and walls that have moments
    ledger: Ledger = field(default_factory=Ledger, compare=False)  # every file of the user is read through it

    @property
    def base(self) -> Path:
        return self.path.parent if self.path else Path()

    @property
    def members(self) -> Map:
        members: Map = self.document["members"]
        return members

    @property
    def project(self) -> dict[str, str]:
        return {key: str(value) for key, value in self.document.get("project", {}).items() if value is not None}

    @property
    def warnings(self) -> list[str]:
        documents = (self.document, *(file.document for file in self.library.files))
        return [document.warning for document in documents if document.warning]

    def method_of(self, member: str) -> str:
        holder = self.members[member] if "method" in self.members[member] else self.document
        with located(Place("the method asked for") if self.method else place_of(holder, "method")):
            return self.library.method(self.method or str(holder["method"])).name

    def picks(self, member: str) -> dict[str, Pick]:
        body = self.members[member]
        chosen = (holder["assumptions"] for holder in (self.document, body) if "assumptions" in holder)
        return self.library.picks(self.method_of(member), body["kind"], *chosen, as_shell=member in self.as_shells)

    def parameters(self, member: str | None = None) -> Map:
        merged = Map(self.document.place)
        for holder in (self.document, self.members[member] if member else {}):
            if "parameters" in holder:
                merged.update(holder["parameters"])
                merged.places.update(holder["parameters"].places)
        return merged

    def book(self, member: str | None = None, picks: dict[str, Pick] | None = None) -> Book:
        """Without a member, that for what all members share."""
        own = picks or self.picks(member or next(iter(self.members)))
        tested = not (picks or self.library.own_names or any(pick.by == "specification" for pick in own.values()))
        return Book.shared(self.library, own, self.parameters(member), tested)


def _unfilled(value: Any) -> Iterator[Place]:
    if isinstance(value, Map | Seq):
        for key, item in value.items() if isinstance(value, Map) else enumerate(value):
            if key == "TODO" or (isinstance(item, str) and item.strip().startswith("TODO")):
                yield place_of(value, key)
            yield from _unfilled(item)


def _refuse_unfilled(document: Map) -> None:
    """Members that share a description by an alias name each mark once."""
    places = dict.fromkeys(_unfilled(document))
    if unfilled := [place.part + (f" (line {place.line})" if place.line else "") for place in places]:
        cause = f"these are still marked TODO: {listing(unfilled, _MOST_UNFILLED)}"
        raise InputError(cause, "Fill them in.", Place(document.place.file))


def load_forces_options(path: Path) -> Map:
    """A specification's `forces` alone, so that the table can be looked at before the rest is filled in."""
    document = yamlio.load(path)
    if not isinstance(options := document.get("forces"), Map):
        raise InputError("'forces' is missing", "Add it, with `file` and `positive_moment`.", document.place)
    _refuse_unfilled(options)
    schema.validate(options, "forces.json")
    return options


def _own_file(base: Path, name: str, place: Place, ledger: Ledger) -> RuleFile:
    path = yamlio.named_file(base, name, place)
    return files.read_file(path, path.name if Path(name).is_absolute() else name, ledger)


@cache
def _shipped_library(code: str, annex: RuleFile | None) -> Library:
    """It keeps its checked books, which spares a script that runs many designs most of its time."""
    return Library(code, annex)


def _library(document: Map, base: Path, ledger: Ledger) -> Library:
    name, place = str(document.get("annex", files.RECOMMENDED)), place_of(document, "annex")
    code = document.get("code", files.DEFAULT_CODE)
    is_file = name.lower().endswith((".yaml", ".yml"))
    with located(place):
        annex = _own_file(base, name, place, ledger) if is_file else files.shipped_annex(name, code)
    listed = document.get("rules", [])
    own = [_own_file(base, name, place_of(listed, number), ledger) for number, name in enumerate(listed)]
    return Library(code, annex, own) if own or is_file else _shipped_library(code, annex)


def load_spec(source: SpecLike, method: str | None = None) -> Spec:
    ledger = Ledger()
    if isinstance(source, Mapping):
        path, document = None, yamlio.from_python(source, Place("specification"))
    elif isinstance(source, str | PathLike):
        path, document = Path(source).absolute(), yamlio.load(Path(source), ledger=ledger)
    else:
        raise InputError(f"a {type(source).__name__} is not a specification", "Give a path or a mapping.")
    return spec_of(document, path, method, ledger)


def spec_of(document: Map, path: Path | None, method: str | None = None, ledger: Ledger | None = None) -> Spec:
    """A document as the specification at `path`, which need not be written yet."""
    ledger = ledger or Ledger()
    _refuse_unfilled(document)
    schema.validate(document, "spec.json")
    if not document.get("combinations") and "load_cases" not in document:
        remedy = "Add them, as in ULS1: {limit_state: uls, factors: {G: 1.35, Q: 1.5}}, or tag the `load_cases`."
        raise InputError("'combinations' is missing", remedy, document.place)
    return Spec(document, path, _library(document, path.parent if path else Path(), ledger), method, ledger=ledger)
