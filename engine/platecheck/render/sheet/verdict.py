"""The first page: the verdict, what it counts on, all that the reader must not overlook, and each check's worst."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from platecheck.design.outcome import UNCONFIRMED, Design
from platecheck.design.parts import MemberDesign, Part
from platecheck.evaluation.results import LIMIT, OK
from platecheck.forces.table import count
from platecheck.render import notices
from platecheck.render.maths.digits import utilisation_text
from platecheck.render.pages.document import Block, Bullets, Heading, Inline, Link, Mark, Paragraph, Table, Text
from platecheck.render.workings.working import flag

Anchors = Mapping[tuple[str, str], str]  # of the worked calculations, by member and check
_LINE, _LINES = 135, 44  # letters to a line of small print, and the lines that the notices may take
_MOST_REASONS = 10


def utilisation_mark(value: float) -> Inline:
    return Mark(utilisation_text(value), "fail") if value > LIMIT else utilisation_text(value)


def with_keys(message: str) -> Text:
    """Messages put the specification's keys between backticks."""
    parts = re.split(r"`([\w .:-]+)`", message)
    return tuple(Mark(part, "code") if number % 2 else part for number, part in enumerate(parts))


def _verdict(design: Design) -> Paragraph:
    tallies = " ".join(f"{name.replace('_', ' ').capitalize()}: {t}." for name, t in design.tallies.items())
    tone, missing = "ok" if design.ok else "fail", notices.to_provide(design)
    word = "NOT OK" if not design.ok else f"{OK.upper()}, once the steel below is provided" if missing else OK.upper()
    return Paragraph((Mark(word, tone), f"\u2003{tallies}"), tone)


def checks(parts: Iterable[Part], members: Sequence[MemberDesign], anchors: Anchors, named: bool) -> Table:
    rows: list[list[Text]] = []
    for worst in notices.worst_checks(parts, members):
        anchor = anchors.get((worst.member, worst.rule.name))
        rows.append(
            [
                Link(worst.rule.title, anchor) if anchor else worst.rule.title,
                utilisation_mark(worst.utilisation),
                notices.place_of(worst, named),
                worst.combination,
                (worst.rule.clause, " ", Mark(flag(worst.rule), "flag")),
            ]
        )
    if whole := notices.uncracked(members):
        place = [whole.member.name * named, whole.member.part.places[whole.point], whole.column.where]
        rows.append([whole.title(members), "–", "; ".join(filter(None, place)), "", whole.column.rule.clause])
    return Table(
        ("Check", "Util.", "Worst place", "Combination", "Clause"), rows, widths=(33, 5, 29, 11, 22), dense=True
    )


def steel(members: Sequence[MemberDesign]) -> Table:
    largest: dict[str, tuple[float, list[Text]]] = {}
    for member in members:
        for column in notices.columns_of(member, "as_req"):
            point = int(np.nanargmax(column.values))
            value, name = float(column.values[point]), column.where
            place = [member.name] * (len(members) > 1) + [member.part.places[point]]
            why = [labels[point] if labels else "" for labels in (column.case, column.clause)]
            gaps = " where designable" if np.isnan(column.values).any() else ""
            if value > largest.get(name, (-1.0,))[0]:
                amount = f"{value:.0f} {column.rule.unit.text}"
                largest[name] = value, [name + gaps, amount, "; ".join(place) if value else "", *why]
    rows = [row for _, row in largest.values()]
    return Table(
        ("Required steel", "Largest", "Place", "Combination", "Clause"), rows, "", (26, 12, 29, 11, 22), dense=True
    )


def lists(design: Design) -> dict[str, list[str]]:
    warnings = notices.warnings(design)
    if gaps := design.annex_gaps:
        warnings.insert(0, f"The annex is known to differ, and its rule is lacking, for: {'; '.join(gaps)}.")
    if design.unconfirmed:
        warnings.append(f"{count(len(design.unconfirmed), 'national parameter')}: {UNCONFIRMED}.")
    return {"Still to provide": notices.to_provide(design), "Warnings": warnings, "Not checked": design.not_checked}


def fitted(design: Design) -> tuple[dict[str, list[str]], dict[str, list[str]]]:
    """The lists as far as the first page holds them, and the rest. The longest gives way first."""
    shown, room = lists(design), _LINES - 2 * min(len(design.reasons), _MOST_REASONS)
    rest = {title: list[str]() for title in shown}

    def height(title: str) -> int:
        return sum(-(-len(line) // _LINE) for line in shown[title])

    while sum(map(height, shown)) > room:
        title = max(shown, key=height)
        shown[title], rest[title] = shown[title][:-1], [shown[title][-1], *rest[title]]
    return shown, {title: lines for title, lines in rest.items() if lines}


def blocks(design: Design, anchors: Anchors, rest_stand: str = "run.json lists") -> Iterator[Block]:
    yield from (Heading("Summary"), _verdict(design))
    yield from (Paragraph(notice, "flag") for notice in design.reconstructions)
    if reasons := notices.reasons(design):
        rows = [(Mark(status, "fail"), f"{n:,}", with_keys(reason)) for status, n, reason in reasons[:_MOST_REASONS]]
        yield Table(("Status", "Places", "Reason"), rows, dense=True)
        if len(reasons) > len(rows):
            yield Paragraph(f"And {count(len(reasons) - len(rows), 'more reason')}, which results.csv gives.")
    shown, rest = fitted(design)
    for title, lines in shown.items():
        more = [f"And {len(rest[title])} more, which {rest_stand}."] if title in rest else []
        yield from (Heading(title, 3), Bullets([*map(with_keys, lines), *more], dense=True)) if lines or more else ()
    if (table := checks(design.parts, design.members, anchors, len(design.members) > 1)).rows:
        yield from (Heading("Checks", 3), table)
