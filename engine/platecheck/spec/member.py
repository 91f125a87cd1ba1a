"""A member's keys, read as the inputs that the rules declare."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

from platecheck.base.errors import InputError, suggest
from platecheck.base.units import parse_quantity
from platecheck.base.yamlio import Map, Seq, located, place_of, quantity
from platecheck.evaluation.data import Settings
from platecheck.forces.table import FROM_TABLE
from platecheck.language.book import Book
from platecheck.language.files import code_names
from platecheck.language.forms import MAX_INDEX_VALUES, literal
from platecheck.language.functions import FACES
from platecheck.language.instance import label
from platecheck.language.library import Library
from platecheck.language.own_names import rule_sets
from platecheck.language.rule import OWN, Input, Rule
from platecheck.language.tree import Value

# Keys that are no input of a rule.
_MEMBER_KEYS = {
    "select",
    "positive_moment",
    "bars",
    "method",
    "assumptions",
    "parameters",
    "radial_about",
    "smoothing",
    "plane",
}
_LAYER_KEYS = {"zone"}


def layers_of(member: Map, face: str) -> Seq:
    bars = member["bars"]
    layers = bars[FACES[face == FACES[0]]] if bars[face] == "same" else bars[face]
    if not isinstance(layers, Seq):
        raise InputError("both faces say `same`", "List the layers of one of them.", bars.place)
    return layers


def _directions(layers: Seq) -> tuple[int, ...]:
    """Parallel layers are one direction; directions count in the order in which they appear."""
    angles, directions = list[float](), []
    for layer in layers:
        angle = quantity(layer, "angle", "deg")
        if not any(abs(math.sin(angle - known)) < 1e-9 for known in angles):
            angles.append(angle)
        directions.append(next(n for n, known in enumerate(angles, 1) if abs(math.sin(angle - known)) < 1e-9))
    if len(angles) not in (2, 3):
        raise InputError(
            f"a face has bars in two or three directions, not {len(angles)}", "Check the angles.", layers.place
        )
    for layer, direction in zip(layers, directions, strict=True):
        spaced = any("spacing" in other for other, same in zip(layers, directions, strict=True) if same == direction)
        if "spacing" not in layer and (spaced or "zone" in layer):
            remedy = "Give a spacing to every layer of a direction that has provided bars or a zone."
            raise InputError("this layer has no spacing", remedy, layer.place)
    return tuple(directions)


@lru_cache(maxsize=8)
def _declared(library: Library, origin: str) -> set[str]:
    """The keys of all variants' inputs, so that one specification serves every method."""
    keys = set()
    for file in (*library.files, *(method.file for method in library.methods.values())):
        rules = (entry for rules in rule_sets(file) for entry in rules.items())
        found = [body.get("key", name.removesuffix(OWN)) for name, body in rules if body.get("input") == origin]
        indices = file.document.get("indices", {}).values() if origin == "member" else ()
        found += [body["key"] for body in indices if "key" in body]
        keys |= {key for key in found if not (file.is_shipped and _is_users(library, key))}
    return keys


def _is_users(library: Library, key: str) -> bool:
    return bool(library.own_names and key.partition(".")[0] in library.own_names.keys)


def _refuse_foreign(member: Map, known: set[str], code: str) -> None:
    """A key that only another code has rules for."""
    here = {key.partition(".")[0] for key in known}
    for key, other in ((key, other) for key in member if key not in here for other in code_names() if other != code):
        if any(name.partition(".")[0] == key for name in _declared(Library(other), "member")):
            remedy = f"Set `code: {other}`, or remove the key and check its subject separately."
            raise InputError(
                f"'{key}' is a key of {other}, and {code} has no rule for it", remedy, place_of(member, key)
            )


def _refuse_unknown(body: Map, known: set[str], prefix: str = "") -> None:
    here = {key.removeprefix(prefix).partition(".")[0] for key in known if key.startswith(prefix)}
    for key, value in body.items():
        if key not in here:
            raise InputError(f"unknown key '{key}'", suggest(key, here), place_of(body, key))
        if any(name.startswith(f"{prefix}{key}.") for name in known):
            if isinstance(value, Map):
                _refuse_unknown(value, known, f"{prefix}{key}.")
            elif prefix + key not in known:
                raise InputError("expected keys and values", "See the manual.", place_of(body, key))


def _find(body: Map, key: str) -> tuple[Map, str] | None:
    """The mapping that holds a key such as steel.fyk, and the last part of the key."""
    first, _, rest = key.partition(".")
    if rest:
        return _find(body[first], rest) if isinstance(body.get(first), Map) else None
    return (body, key) if key in body else None


def read_value(rule: Rule, holder: Map | Seq, key: Any) -> tuple[Value, str]:
    """holder[key] as the value of an input rule, and where it stands."""
    assert isinstance(rule.form, Input)
    form, place, raw = rule.form, place_of(holder, key), holder[key]
    with located(place):
        if raw is None or isinstance(raw, Map | Seq):
            raise InputError("expected one value", f"Give the {rule.title.lower()}.")
        value = literal(raw, rule.unit, rule.type).value
        if form.choices:
            known = {choice.casefold(): choice for choice in form.choices}
            if (value := known.get(str(raw).replace(" ", "").casefold(), "")) == "":
                remedy = f"Choose from: {', '.join(form.choices)}."
                raise InputError(f"'{raw}' is not a known {rule.title.lower()}", remedy)
        if form.limits:
            low, high = (parse_quantity(limit, rule.unit) for limit in form.limits)
            if not low - 1e-9 * abs(low) <= float(value) <= high + 1e-9 * abs(high):
                raise InputError(f"{raw} is not plausible", f"Check the unit; the range is {' to '.join(form.limits)}.")
    return value, f"specification, {place.part}"


def _listed(rule: Rule, holder: Map, key: str, shared: list[str]) -> tuple[Value, str] | None:
    """Where inputs share a key, it may list their choices; each input takes the last of its own that is listed."""
    assert isinstance(rule.form, Input)
    if not shared:
        return read_value(rule, holder, key)
    items, any_choice = holder[key], replace(rule, form=replace(rule.form, choices=tuple(shared)))
    places = [(items, number) for number in range(len(items))] if isinstance(items, Seq) and items else [(holder, key)]
    listed = dict(read_value(any_choice, *place) for place in places)
    return next(((choice, listed[choice]) for choice in reversed(rule.form.choices) if choice in listed), None)


def _shared_choices(rules: list[Rule], key: str) -> list[str]:
    forms = [rule.form for rule in rules if isinstance(rule.form, Input) and rule.form.key == key and rule.form.choices]
    return sorted({choice for form in forms for choice in form.choices}) if len(forms) > 1 else []


def _member_values(
    rule: Rule, key: str, member: Map, nested: bool, shared: list[str]
) -> Iterator[tuple[str, tuple[Value, str] | None]]:
    if not (found := _find(member, key)):
        return
    raw: Any = found[0][found[1]]
    if isinstance(raw, Map) and nested:
        # `steel: {fyk: ...}` names no grade; a mapping of options switches its subject on.
        if rule.type == "boolean":
            yield rule.name, (True, f"specification, {raw.place.part}")
    elif isinstance(raw, Map) and "face" in rule.indices:
        if set(raw) != set(FACES):
            raise InputError("expected one value, or one for bottom and one for top", "Correct it.", raw.place)
        yield from ((label(rule.name, face), _listed(rule, raw, face, shared)) for face in FACES)
    elif raw != FROM_TABLE or key != "thickness":
        yield rule.name, _listed(rule, *found, shared)


def _index_values(book: Book, member: Map) -> Iterator[tuple[str, tuple[float, ...]]]:
    for index in book.indices.values():
        if index.key and (found := _find(member, index.key)):
            values = found[0][found[1]]
            if not isinstance(values, Seq) or not 1 <= len(values) <= MAX_INDEX_VALUES // 10:
                remedy = f"List 1 to {MAX_INDEX_VALUES // 10} values with their units."
                raise InputError("expected a list", remedy, place_of(*found))
            numbers = sorted({quantity(values, number, index.unit) for number in range(len(values))})
            if numbers[0] <= 0 < min(index.values):
                raise InputError("these values must be positive", "Correct them.", values.place)
            yield index.name, tuple(numbers)


def read_settings(member: Map, book: Book) -> Settings:
    keys = _declared(book.library, "member")
    _refuse_foreign(member, keys | _MEMBER_KEYS, book.library.code)
    _refuse_unknown(member, keys | _MEMBER_KEYS)
    layers = {face: layers_of(member, face) for face in FACES}
    layer_keys = _declared(book.library, "layer") | _LAYER_KEYS
    for layer in (layer for face in FACES for layer in layers[face]):
        _refuse_unknown(layer, layer_keys)
    values: dict[str, tuple[Value, str]] = {}
    inputs = book.written_as("input")
    for rule in inputs:
        if isinstance(form := rule.form, Input) and form.origin == "member":
            if _is_users(book.library, form.key) and not book.entries[rule.name].own:
                continue
            nested = any(key.startswith(f"{form.key}.") for key in keys)
            shared = _shared_choices(inputs, form.key) if form.choices else []
            given = _member_values(rule, form.key, member, nested, shared)
            values.update((name, value) for name, value in given if value)
        elif isinstance(form, Input) and form.origin == "layer":
            for face, number, layer in ((f, n, layer) for f in FACES for n, layer in enumerate(layers[f], 1)):
                if found := _find(layer, form.key):
                    values[label(rule.name, face, number)] = read_value(rule, *found)
    directions = {face: _directions(layers[face]) for face in FACES}
    return Settings(member.place, directions, values, dict(_index_values(book, member)))
