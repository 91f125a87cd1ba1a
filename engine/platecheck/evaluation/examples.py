"""Runs the examples that stand beside each rule."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from platecheck.base.combination import LIMIT_STATES, Combination
from platecheck.base.errors import InputError, suggest
from platecheck.base.units import parse_quantity
from platecheck.base.yamlio import Map, located, place_of
from platecheck.evaluation.data import Data, Settings
from platecheck.evaluation.model import Model
from platecheck.evaluation.point import PointValues
from platecheck.language.book import Book
from platecheck.language.context import Context, Replacement
from platecheck.language.files import RuleFile
from platecheck.language.forms import literal
from platecheck.language.functions import FACES, STATES
from platecheck.language.instance import At, Bound, Missing, label
from platecheck.language.library import Library
from platecheck.language.rule import Rule
from platecheck.language.tree import Literal

TOLERANCE = 0.001
_ANGLES = {2: (0, 90), 3: (0, 60, 120)}  # degrees, unless an example gives others


@dataclass(frozen=True)
class Outcome:
    rule: Rule
    example: Map
    found: str
    passed: bool


def definitions(file: RuleFile) -> Iterator[tuple[dict[str, str], Map]]:
    """Each set of rules in a file, with the variant that puts it in force."""
    yield {}, file.document.get("rules", Map(file.document.place))
    for assumption, body in file.document.get("assumptions", {}).items():
        for variant, holder in body["variants"].items():
            yield {assumption: variant}, holder.get("rules", Map(holder.place))


def book_for(library: Library, chosen: dict[str, str]) -> Book:
    """The default rules with these variants, and with others that they need."""
    chosen, pending = dict(chosen), list(chosen.items())
    for subject, name in pending:
        variant = library.variant(subject, name)
        for other, choices in (library.assumptions[subject].only_with | variant.needs).items():
            if other not in chosen:
                default = library.assumptions[other].default if other in library.assumptions else ""
                chosen[other] = default if default in choices else choices[0]
                pending.append((other, chosen[other]))
    # A default that does not fit the chosen variants gives way to the first variant that does.
    picked = {name: assumption.default for name, assumption in library.assumptions.items()} | chosen
    for name, assumption in library.assumptions.items():
        if name not in chosen and all(picked.get(o) in c for o, c in assumption.only_with.items()):
            options = [assumption.variants[assumption.default], *assumption.variants.values()]
            fitting = (v for v in options if all(picked.get(o) in c for o, c in v.needs.items()))
            chosen[name] = picked[name] = next(fitting, options[0]).name
    return Book.shared(library, library.picks(None, "slab", chosen))


def _at(rule: Rule, words: list[Any]) -> At:
    """Values for the first of the rule's indices. A declared index is given by its position, from 1."""
    if len(words) > len(rule.indices):
        raise InputError(f"{rule.name} has {len(rule.indices)} indices", "Remove the others.")
    at: At = {}
    for index, word in zip(rule.indices, map(str, words), strict=False):
        if word not in FACES if index == "face" else not (word.isdecimal() and int(word)):
            raise InputError(f"'{word}' is not a {index}", "Write it like [top, 1].")
        at[index] = word if index == "face" else int(word) - (index not in ("direction", "layer"))
    return at


def _model(book: Book, example: Map) -> Model:
    given: Map = example.get("given", Map(example.place))
    layers = tuple(map(int, example.get("layers", range(1, int(example.get("directions", 2)) + 1))))
    if set(layers) not in ({1, 2}, {1, 2, 3}):
        raise InputError("`layers` lists the direction of each layer", "Use 1 and 2, or 1, 2 and 3.")
    count = max((len(value) for value in given.values() if isinstance(value, list)), default=1)
    cases = tuple(map(str, range(1, count + 1)))
    combinations = [Combination(c, state, {c: 1.0}) for state in LIMIT_STATES if state != "accidental" for c in cases]
    angles = {
        label("layer_angle", face, number): (math.radians(_ANGLES[max(layers)][direction - 1]), "")
        for face in FACES
        for number, direction in enumerate(layers, 1)
    }
    model = Model(
        book, Settings(example.place, dict.fromkeys(FACES, layers), dict(angles)), Data(1, cases), combinations
    )
    replaced = []
    for key, raw in given.items():
        with located(place_of(given, key)):
            name, *words = re.findall(r"[^\[\],\s]+", key) or [""]
            if name not in book.rules:
                raise InputError(f"unknown name '{name}'", suggest(name, book.rules))
            rule, at = book.rules[name], tuple(_at(book.rules[name], words).items())
            if not isinstance(raw, list):
                value = literal(raw, rule.unit, rule.type)
                replaced.append(Replacement(name, at, Bound(value, model.graph.const(value.value))))
                continue
            if len(raw) != count or rule.type == "text":
                raise InputError("a list gives one number for each combination", "Make the lists equally long.")
            model.data.per_case[key] = np.array([[float(literal(item, rule.unit, rule.type).value)] for item in raw])
            for state in STATES:
                node = model.graph.input(key, state)
                node = model.graph.apply(">", node, model.graph.const(0)) if rule.type == "boolean" else node
                replaced.append(Replacement(name, at, Bound(Literal(0.0, key), node), state))
    model.replaced = tuple(sorted(replaced, key=lambda entry: len(entry.at)))
    return model


def _run(book: Book, rule: Rule, example: Map) -> Outcome:
    model, expected = _model(book, example), example["expect"]
    wanted_at = _at(rule, example.get("at", [])).items()
    at = next((place for place in model.binder.each(rule.indices, {}) if wanted_at <= place.items()), None)
    if at is None:
        raise InputError(
            "`at` names a place that the example's member does not have", "Check `directions` and `layers`."
        )
    try:
        state = model.binder.state(rule.over, Context(at, replaced=model.replaced)) if rule.over else "uls"
        node = model.binder.instance(rule, Context(at, state, model.replaced)).node
    except Missing as missing:
        return Outcome(rule, example, f"not checked ({missing.ask or 'it does not apply'})", expected == "not-checked")
    values = PointValues(model, 0)
    found = values(node)
    reasons = [reason for reason, fault in model.validity.reasons(node).items() if values(fault)]
    if reasons or found != found or expected in ("not-designable", "not-checked"):
        invalid = bool(reasons) or found != found
        return Outcome(
            rule,
            example,
            f"not-designable ({'; '.join(reasons)})" if invalid else str(found),
            invalid and expected == "not-designable",
        )
    wanted = literal(expected, rule.unit, rule.type).value
    if not isinstance(wanted, float):
        return Outcome(rule, example, str(found).lower() if rule.type == "boolean" else found, found == wanted)
    stated = str(example.get("tolerance", f"{100 * TOLERANCE} %"))
    tolerance = abs(wanted) * parse_quantity(stated, "%") if stated.endswith("%") else parse_quantity(stated, rule.unit)
    shown = f"{found / rule.unit.factor:.6g} {rule.unit.text}".strip()
    return Outcome(rule, example, shown, abs(found - wanted) <= tolerance + 1e-9 * rule.unit.factor)


def run_examples(library: Library, file: RuleFile) -> Iterator[Outcome]:
    for variant, rules in definitions(file):
        for name, body in rules.items():
            for example in body.get("examples", []):
                with located(example.place.within(f"example of {name}")):
                    chosen = {key: str(value) for key, value in example.get("assumptions", {}).items()} | variant
                    book = book_for(library, chosen)
                    if book.entries[name].body is not body:
                        raise InputError(
                            f"here the rule is replaced by {book.rules[name].place}",
                            "Test the files one by one, or give the example other `assumptions`.",
                        )
                    yield _run(book, book.rules[name], example)
