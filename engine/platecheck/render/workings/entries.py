"""Workings set as the lines of an entry, as closely as they stay easy to read."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from platecheck.evaluation.steps import Step
from platecheck.render.pages.document import Inline, Link, Mark, Text
from platecheck.render.workings.working import UNITS, Line, Working

GIVEN = ("input", "default")
MARGIN = 64  # characters of an origin that the margin can hold
_NUMBER = re.compile(r"(?<= )(-?\d[\d.e+-]*)(?=[ ,;]|$)")
_RAW = re.compile(r"raw (.+?) in (.+)")
_LINE = 36  # em
_TONES = {"ok": "ok", "not ok": "fail", "not valid": "fail"}


def _length(line: tuple[Inline, ...]) -> float:
    texts = (part.text if isinstance(part, Mark | Link) else part for part in line)
    return sum(0.42 * len(part) if isinstance(part, str) else part.width for part in texts)


def _remark(line: Line) -> tuple[Inline, ...]:
    return tuple(Mark(part, "quiet") if isinstance(part, str) else part for part in line)


def _case_of(reasons: list[Line]) -> list[Line]:
    return [(line[0].removesuffix(", since "),) for line in reasons if isinstance(line[0], str)]


def lines(workings: list[Working]) -> list[Text]:
    """What fits runs on in one line, and neither a case nor the units are repeated."""
    found: list[tuple[Inline, ...]] = []
    said: list[Line] = []
    remarked: list[Line] = []

    def add(line: tuple[Inline, ...], joint: str = "") -> None:
        if joint and found and _length((*found[-1], joint, *line)) < _LINE:
            found[-1] += (joint, *line)
        else:
            found.append(line)

    for working in workings:
        fresh = [] if working.before in (said, _case_of(said)) else working.before
        for line in fresh:
            add(_remark(line))
        verdict = (
            ("\u2003", Mark(working.verdict.replace(" ", "\u00a0"), _TONES[working.verdict])) if working.verdict else ()
        )
        alone = any(line[0] != UNITS for line in working.after)  # or its remark would seem to be its neighbour's too
        add((working.equation, *verdict), ":\u2002" if fresh else "" if alone else ";\u2003")
        for line in (line for line in working.after if line not in remarked or line[0] != UNITS):
            add(_remark(line), ",\u2002")
        said, remarked = working.before or said, remarked + working.after
    return list(found)


def run_on(items: Iterable[tuple[Inline, ...]]) -> list[Text]:
    """As many to a line as fit."""
    found: list[tuple[Inline, ...]] = []
    for item in items:
        if found and _length((*found[-1], *item)) < _LINE + 4:
            found[-1] += ("\u2003", *item)
        else:
            found.append(item)
    return list(found)


class Provenance(NamedTuple):
    """Of the forces of one combination."""

    rows: list[str]  # where they stand in the tables
    raw: dict[int, str]  # by step: the table's values, where the design has changed them
    changes: dict[str, list[Step]]  # what was done, and to which of them


def provenance(forces: Sequence[Step]) -> Provenance:
    found = Provenance([], {}, {})
    for step in forces:
        first, *changes = origin(step).split("; ")
        if raw := _RAW.fullmatch(first):
            found.raw[step.number] = raw[1]
            for change in changes:
                found.changes.setdefault(change, []).append(step)
        if (rows := raw[2] if raw else origin(step)) not in found.rows:
            found.rows.append(rows)
    return found


def origin(step: Step) -> str:
    """Where an input comes from. Load cases whose origins differ only in their numbers share one phrase."""
    phrases: dict[tuple[str, ...], list[list[str]]] = {}
    for term in step.terms:
        parts = _NUMBER.split(term.origin)
        phrases.setdefault(tuple(parts[::2]), []).append(parts)
    merged = (
        "".join(same[0] if len(set(same)) == 1 else ", ".join(same) for same in zip(*each, strict=True))
        for each in phrases.values()
    )
    return (
        "default"
        if step.kind == "default"
        else "; ".join(dict.fromkeys("; ".join(merged).split("; "))) or step.origin.partition(", members.")[0]
    )
