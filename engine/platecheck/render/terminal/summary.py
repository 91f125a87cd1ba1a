"""A design's summary for the terminal."""

import textwrap
from collections.abc import Container, Iterator, Sequence

import numpy as np

from platecheck.design.outcome import UNCONFIRMED, Design
from platecheck.design.parts import MemberDesign
from platecheck.forces.table import count
from platecheck.render import notices
from platecheck.render.maths.digits import utilisation_text

WIDTH = 120
_MOST_MEMBERS, _MOST_NOTICES = 8, 16
_LEAST_CLAUSE = 10  # letters


def wrapped(text: str, first: str = "") -> list[str]:
    return textwrap.wrap(text, WIDTH, initial_indent=first, subsequent_indent=" " * len(first), break_on_hyphens=False)


def _cut(text: str, longest: int) -> str:
    return text if len(text) <= longest else f"{text[: longest - 1]}…"


def columns(rows: Sequence[Sequence[str]], indent: str = "  ", numbers: Container[int] = ()) -> Iterator[str]:
    """Rows of text, aligned; the columns of `numbers` to the right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (cell.rjust(widths[n]) if n in numbers else cell.ljust(widths[n]) for n, cell in enumerate(row))
        yield (indent + "  ".join(cells)).rstrip()


def _steel(member: MemberDesign) -> Iterator[Sequence[str]]:
    yield "Largest required steel", "", "At", "Combination", "Clause"
    for column in member.results.columns:
        if column.rule.column == "as_req" and column.case and column.clause and not np.isnan(column.values).all():
            point = int(np.nanargmax(column.values))
            amount = f"{column.values[point]:6.0f} {column.rule.unit.text}"
            place = member.part.places[point] if column.values[point] else ""
            yield column.where, amount, place, column.case[point], column.clause[point]


def _members(design: Design) -> Iterator[str]:
    """The most utilised, each with its largest steel."""
    shown = notices.most_utilised(design.members, _MOST_MEMBERS)
    peaks = [{c.where: f"{np.nanmax(c.values):.0f}" for c in notices.columns_of(member, "as_req")} for member in shown]
    layers = sorted({where for each in peaks for where in each})
    rows = [
        [
            member.name,
            f"{member.kind}, {member.method.name}",
            f"{len(member.rows):,}",
            *(each.get(w, "") for w in layers),
        ]
        for member, each in zip(shown, peaks, strict=True)
    ]
    yield from columns([["Largest steel [mm²/m]", "", "Points", *layers], *rows], numbers=range(2, 9))
    if len(shown) < len(design.members):
        yield f"  These are the {len(shown)} most utilised of {len(design.members)} members."


def _checks(design: Design) -> Iterator[str]:
    named, rows = len(design.members) > 1, [["Check", "Util.", "At", "Combination", "Clause"]]
    for worst in notices.worst_checks(design.parts, design.members):
        place = notices.place_of(worst, named)
        rows.append(
            [worst.rule.title, utilisation_text(worst.utilisation), place, worst.combination, worst.rule.clause]
        )
    if whole := notices.uncracked(design.members):
        place = "; ".join(filter(None, [whole.member.name * named, whole.member.part.places[whole.point]]))
        rows.append([whole.title(design.members), "", place, "", whole.column.rule.clause])
    # The clause gives way first, as the sheet has it in full.
    rows = [[_cut(title, 46), *rest] for title, *rest in rows]
    room = WIDTH - sum(2 + max(len(row[n]) for row in rows) for n in range(4)) - 2
    rows = [[*row[:4], _cut(row[4], room) if room >= _LEAST_CLAUSE else ""] for row in rows]
    return (_cut(line, WIDTH) for line in (columns(rows) if len(rows) > 1 else ()))


def _masses(design: Design) -> list[str]:
    if "steel" not in design.listings:
        return []
    totals = design.listings["steel"].frame.drop("member").group_by("steel", maintain_order=True).sum()
    masses = (
        f"{kind} {mass:,.0f} kg" + f" (without {left_out:,} points)" * bool(left_out)
        for kind, mass, left_out in totals.select("steel", "mass [kg]", "points_left_out").rows()
    )
    return ["", *wrapped(f"Mass of the bars, without laps: {'; '.join(masses)}")]


def _section(title: str, entries: Sequence[str]) -> list[str]:
    more = [f"And {len(entries) - _MOST_NOTICES} more, which run.json lists."] * (len(entries) > _MOST_NOTICES)
    lines = [line for entry in (*entries[:_MOST_NOTICES], *more) for line in wrapped(entry, "  - ")]
    return ["", title, *lines] if entries else []


def summary_text(design: Design) -> str:
    library, title = design.job.spec.library, design.job.spec.project.get("title") or "Design"
    lines = [f"{title}: {library.code}, annex {library.annex_name}; combinations: {len(design.job.combinations)}", ""]
    if len(design.members) > 1:
        lines += _members(design)
    for member in design.members[:1] * (len(design.members) == 1):
        lines.append(f"{member.name} ({member.kind}, {member.method.name}); points: {len(member.rows):,}")
        lines += columns(list(_steel(member)))
    lines += ["", *_checks(design), *_masses(design), *_section("Not checked", design.not_checked)]
    unconfirmed = f"Annex {library.annex_name}, {count(len(design.unconfirmed), 'parameter')}: {UNCONFIRMED}."
    warnings = [*design.reconstructions, *notices.warnings(design)]
    lines += _section("Warnings", warnings + [f"{unconfirmed} The sheet lists them."] * bool(design.unconfirmed))
    lines += _section("Still to provide", missing := notices.to_provide(design))
    lines += _section("Not ok", [f"{status} ({n:,}): {reason}" for status, n, reason in notices.reasons(design)])
    once = ", once that steel is provided" * bool(design.ok and missing)
    return "\n".join([*lines, "", f"{'OK' if design.ok else 'NOT OK'} - {design.tally}{once}"])
