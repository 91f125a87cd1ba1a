"""The rules in force: code, annex, variants, the user's files and parameters, laid over each other and checked."""

from collections.abc import Iterable, Iterator, Mapping
from copy import copy
from dataclasses import replace
from functools import lru_cache

from platecheck.base.errors import InputError, Place, suggest
from platecheck.base.units import Unit, parse_unit
from platecheck.base.yamlio import Map, located, place_of
from platecheck.language.dependencies import Dependencies
from platecheck.language.dimensions import check_rule
from platecheck.language.files import RuleFile, code_files, code_names, retired
from platecheck.language.forms import Entry, read_index, read_rule
from platecheck.language.library import Library, Pick
from platecheck.language.overlays import CODE, RETIRED, overlays
from platecheck.language.rule import OWN, Index, Rule

PARAMETERS = "parameters"
_MOST_KEPT = 64
_CREDIT = {"source", "basis", "note"}


def _confirmed(name: str, body: Map, recommended: Entry | None) -> Map:
    """An annex's word that a rule holds as it is: the rule's form, with the annex's source."""
    if recommended is None or body.keys() - _CREDIT - {"as_recommended"}:
        remedy = "Use it for a rule of the code, with nothing but source, basis and note beside it."
        raise InputError("`as_recommended` does not fit here", remedy, body.place.within(f"rule {name}"))
    merged = Map(body.place)
    for holder, keys in ((recommended.body, recommended.body.keys() - _CREDIT - {"examples"}), (body, _CREDIT)):
        for key in (key for key in holder if key in keys):
            merged[key], merged.places[key] = holder[key], place_of(holder, key)
    return merged


def _indices(files: Iterable[RuleFile]) -> dict[str, Index]:
    return {name: read_index(name, body) for file in files for name, body in file.document.get("indices", {}).items()}


@lru_cache(maxsize=1024)
def _lettered(rule: Rule, letter: str) -> Rule:
    """A ~ in a symbol is the letter of the rule whose unit it has: m in a plate, and n in a wall."""
    return replace(rule, symbol=rule.symbol.replace("~", letter))


class Rules(Mapping[str, Rule]):
    """Each is read when it is first asked for, as a run needs less than half of them."""

    def __init__(self, entries: dict[str, Entry], library: Library) -> None:
        self._entries, self._common, self._read = entries, library.rules_read, dict[str, Rule]()

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def __contains__(self, name: object) -> bool:
        return name in self._entries

    def __getitem__(self, name: str) -> Rule:
        if name not in self._read:
            rule = self._rule(entry := self._entries[name])
            while not entry.get("unit_of") and entry.replaces:  # a replacement may spell its unit out
                entry = entry.replaces
            like = entry.get("unit_of") if "~" in rule.symbol else None
            self._read[name] = _lettered(rule, self[like].symbol[:1]) if like else rule
        return self._read[name]

    def _rule(self, entry: Entry) -> Rule:
        """One that replaces no other is the same object in all books of the library."""
        unit, key = self._unit(entry), (entry.name, entry.layer)
        if entry.replaces:
            return read_rule(entry, unit)
        body, rule = self._common.get(key, (None, None))
        if not rule or body is not entry.body or rule.unit != unit:
            self._common[key] = entry.body, (rule := read_rule(entry, unit))
        return rule

    def _unit(self, entry: Entry) -> Unit:
        seen = [entry.name]
        with located(entry.place):
            while like := entry.get("unit_of"):
                if like not in self._entries or like in seen:
                    raise InputError(f"unit_of names '{like}', which has no unit", suggest(like, self._entries))
                entry = self._entries[like]
                seen.append(like)
            unit = parse_unit(str(entry.get("unit")))
            if entry.replaces and entry.layer.startswith(("file", "annex")):
                former = self._unit(entry.replaces)
                if former.dimension != unit.dimension:
                    cause = f"unit mismatch: the rule that it replaces is in {former.text or 'no unit'}"
                    raise InputError(cause, "Keep that unit, or give the rule a name of its own.")
            return unit


class Book:
    def __init__(
        self,
        library: Library,
        picks: dict[str, Pick],
        parameters: Map | None = None,
        like: "Book | None" = None,
        tested: bool = False,
    ) -> None:
        """What it has in common with `like`, another book of the library, is not checked again.

        `tested` says that it is a shipped method as it stands, whose names and units `rules lint` has checked.
        """
        self.library = library
        self.picks = library.in_force(picks)
        self.indices = _indices(library.files)
        self.entries: dict[str, Entry] = {}
        for overlay in overlays(library, self.picks):
            for name, body in overlay.rules.items():
                replaced = self.entries.get(name)
                body = _confirmed(name, body, replaced) if "as_recommended" in body else body
                self._add(Entry(name, body, overlay.defaults, overlay.layer, replaced, overlay.own))
        if any(entry.layer == RETIRED for entry in self.entries.values()):
            self.indices = {
                n: i for n, i in _indices(retired(library.code)).items() if n not in self.entries
            } | self.indices
        for name in parameters or {}:
            assert parameters is not None
            self._set_parameter(name, parameters)
        self.rules = Rules(self.entries, library)
        for name in (name for name, entry in self.entries.items() if entry.own or entry.layer == PARAMETERS):
            self.rules[name]  # a fault of the user's is told even where no result needs the rule
        self.bookkeeping = {name for file in library.files for name in file.document.get("bookkeeping", ())}
        steps = (step for file in library.files for step in file.document.get("steps", {}).items())
        self.step_titles = {name: str(title) for title, names in steps for name in names}
        self.dependencies, self._with_keys = Dependencies(self.rules), dict[tuple[str, ...], list[Entry]]()
        self._sound: Mapping[str, Rule] = like._sound if like else {}  # the rules of a book that has passed the checks
        if not tested:
            self._check()

    def _check(self) -> None:
        if (known := self._sound) is self.rules:
            return
        changed = {name for name in {*self.rules, *known} if self.rules.get(name) is not known.get(name)}
        # The user's rules first: a fault that they cause in others is best told at their own line.
        for rule in sorted(self.rules.values(), key=lambda rule: not rule.layer.startswith("file")):
            if rule.name in changed or not changed.isdisjoint(rule.mentions):
                check_rule(rule, self.rules, self.indices)
        self.dependencies.refuse_cycles()
        self._sound = self.rules

    @classmethod
    def shared(
        cls, library: Library, picks: dict[str, Pick], parameters: Map | None = None, tested: bool = False
    ) -> "Book":
        """Members and methods with the same variants share one book's rules, which are checked once."""
        given = parameters or Map(Place(""))
        key = (
            *(pick.variant for pick in picks.values()),
            *(f"{place}: {name} {given[name]!s}" for name, place in given.places.items()),
        )
        if key not in library.books:
            if len(library.books) >= _MOST_KEPT:
                del library.books[next(iter(library.books))]
            library.books[key] = cls(library, picks, parameters, next(reversed(library.books.values()), None), tested)
        if not tested:
            library.books[key]._check()
        book: Book = copy(library.books[key])
        book.picks = library.in_force(picks)
        return book

    def written_as(self, *keys: str, scope: str | None = None) -> list[Rule]:
        """The rules that have one of these keys, such as `input` or `column`."""
        if keys not in self._with_keys:
            self._with_keys[keys] = [entry for entry in self.entries.values() if any(map(entry.holder, keys))]
        entries = self._with_keys[keys]
        return [self.rules[entry.name] for entry in entries if scope in (None, entry.get("scope", "point"))]

    def _add(self, entry: Entry) -> None:
        if entry.name in self.indices:
            raise InputError(f"'{entry.name}' is the name of an index", "Choose another name.", entry.place)
        if entry.replaces and entry.layer == CODE:
            raise InputError(f"the rule stands also in {entry.replaces.place}", "Keep one of them.", entry.place)
        if entry.own and entry.internal and entry.replaces and not entry.replaces.own:
            remedy = "Replace a rule that uses it, or give yours a title, which makes it a rule of your own."
            raise InputError(f"'{entry.name}' is internal, and may change in any release", remedy, entry.place)
        if entry.body.get("replaces") and not entry.replaces:
            raise InputError(
                f"there is no rule '{entry.name}' to replace", suggest(entry.name, self.entries), entry.place
            )
        if not entry.replaces and not entry.get("title"):
            remedy = f"Give a new rule a title; to replace a rule, use its name. {suggest(entry.name, self.entries)}"
            raise InputError(f"'{entry.name}' replaces no rule and has no title", remedy, entry.place)
        self.entries[entry.name] = entry

    def _set_parameter(self, name: str, parameters: Map) -> None:
        place, value = place_of(parameters, name), parameters[name]
        name += OWN * (name + OWN in self.entries)
        allowed = [key for key, entry in self.entries.items() if entry.get("national") or entry.get("parameter")]
        if name not in allowed:
            remedy = "Replace it in a rule file of your own." if name in self.entries else suggest(name, allowed)
            homes = (
                code for code in code_names() for file in code_files(code) if name in file.document.get("rules", {})
            )
            if name not in self.entries and (home := next(homes, None)) and home != self.library.code:
                remedy = f"It belongs to {home}, and {self.library.code} has no such rule. Remove it, or change `code`."
            raise InputError(f"'{name}' is not a parameter", remedy, place)
        body = Map(place)
        body["value"] = value
        self.entries[name] = Entry(name, body, {"source": "specification"}, PARAMETERS, self.entries[name])
