"""What is varied, and the specification that each choice gives."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from platecheck.base import yamlio
from platecheck.base.errors import InputError, Place, suggest
from platecheck.base.mappings import changed
from platecheck.base.yamlio import Map
from platecheck.language.files import DEFAULT_CODE, RECOMMENDED, annex_names, code_names
from platecheck.spec.load import Spec, spec_of

CODE, ANNEX = "code", "annex"
_LEFT_OUT = "none"


@dataclass(frozen=True)
class Variation:
    name: str
    spec: Spec
    remark: str = ""  # what else had to change with it


def words_of(names: str | Iterable[Any]) -> list[str]:
    """Names as a list, or in one text with commas between them."""
    return [word for name in (names.split(",") if isinstance(names, str) else names) if (word := str(name).strip())]


@contextmanager
def under(key: str, name: str) -> Iterator[None]:
    """Within it, a refusal says which variation it is about."""
    try:
        yield
    except InputError as error:
        raise InputError(f"with {key} {name}, {error.cause}", error.remedy, error.place) from None


def _with_code(document: Map, code: str) -> tuple[Map, str]:
    """An annex belongs to one code."""
    if code not in code_names():
        raise InputError("there is no such code", suggest(code, code_names()), Place("the codes asked for"))
    annex = str(document.get(ANNEX, RECOMMENDED))
    if code == document.get(CODE, DEFAULT_CODE) or annex.strip().lower() in annex_names(code):
        return changed(document, {CODE: code}), ""
    remark = f"{code} has its recommended values, as the annex {annex} is not for it."
    return changed(document, {CODE: code, ANNEX: None}), remark


def _with_key(spec: Spec, key: str, word: str) -> Map:
    """Every member has it: as an assumption or as a key of its own."""

    def value(body: Map) -> dict[str, Any]:
        if key in spec.library.assumptions:
            return {"assumptions": changed(body.get("assumptions", Map(body.place)), {key: word})}
        if word.lower() == _LEFT_OUT:
            return {key: None}
        return {key: yamlio.loads(f"value: {word}", f"the values of {key}")["value"]}

    members = changed(spec.members, {name: changed(body, value(body)) for name, body in spec.members.items()})
    return changed(spec.document, {"members": members})


def _variation(spec: Spec, key: str, word: str) -> Variation:
    document, remark = spec.document, ""
    with under(key, word):
        if key == CODE:
            document, remark = _with_code(document, word)
        else:
            document = changed(document, {ANNEX: word}) if key == ANNEX else _with_key(spec, key, word)
        return Variation(word, spec_of(document, spec.path, ledger=spec.ledger), remark)


def variations(spec: Spec, key: str, names: str | Iterable[Any]) -> list[Variation]:
    words, place = words_of(names), Place(f"the values of {key}")
    words = [word.lower() for word in words] if key == CODE else words
    if twice := next((word for n, word in enumerate(words) if word.lower() in map(str.lower, words[:n])), None):
        raise InputError(f"{twice} is named twice", "Name each once.", place)
    if len(words) < 2:
        known = {CODE: code_names(), ANNEX: annex_names(spec.library.code)}.get(key)
        remedy = f"Name them with commas between them{', from: ' + ', '.join(known) if known else ''}."
        raise InputError("a comparison needs two or more", remedy, place)
    return [_variation(spec, key, word) for word in words]
