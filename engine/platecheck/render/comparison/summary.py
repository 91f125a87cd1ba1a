"""A comparison for the terminal."""

import textwrap
from collections.abc import Iterator

from platecheck.comparison.differences import contrast
from platecheck.comparison.study import MemberStudy, Study
from platecheck.design.outcome import UNCONFIRMED
from platecheck.render.comparison import tables
from platecheck.render.terminal.summary import columns

_WIDTH = 118


def wrapped(text: str, indent: str = "  ") -> list[str]:
    return textwrap.wrap(
        text, _WIDTH, initial_indent=indent, subsequent_indent=" " * len(indent), break_on_hyphens=False
    )


def listed(lists: dict[str, list[str]]) -> Iterator[str]:
    for title, entries in lists.items():
        if title == UNCONFIRMED.capitalize():
            yield from ("", f"{title}: {len(entries)} of the national parameters. compare.html lists them.")
        else:
            yield from ("", title, *(line for entry in entries for line in wrapped(entry, "  - ")))


def _member(member: MemberStudy) -> Iterator[str]:
    yield from ("", f"{member.name} ({member.kind})")
    for method, why in member.set_aside.items():
        yield from wrapped(f"{method} does not apply. {why}")
    yield from wrapped(tables.basis(member))
    if not member.sample.size:
        return
    totals = tables.totals(member)
    yield from ("", *columns(totals, numbers=range(1, len(totals[0]) - 1)))
    for entry in member.entries[1:]:
        yield from ("", *wrapped(tables.main_cause(member, entry)))
        if entry.differs:
            header, *steps, whole = tables.attribution(member, entry)
            shown = [row for row, share in zip(steps, entry.shares, strict=True) if share.matters or share.deflects]
            yield from columns([header, *shown, whole], "    ", range(3, len(header)))
            idle = [share.title.lower() for share in entry.shares if not (share.matters or share.deflects)]
            notes = [*tables.step_notes(entry), *([f"No effect here: {', '.join(idle)}."] if idle else [])]
            if found := contrast(member, entry):
                notes.append(tables.contrast_text(member, found))
            yield from (line for note in notes for line in wrapped(note, "    "))
    yield from (line for text in tables.deflections(member) for line in ("", *wrapped(text)))
    yield ""
    if not member.yardstick:
        yield from wrapped(f"No neutral check. {member.no_yardstick}")
    else:
        neutral = member.yardstick.method
        yield f"  Neutral check by {neutral.name}: the largest μ, and the points that fall short (μ > 1)."
        yield from columns(tables.neutral(member, neutral), "    ", range(1, 7))


def summary_text(study: Study) -> str:
    spec = study.job.spec
    title = spec.project.get("title") or "Comparison"
    lines = [
        f"{title}: {spec.library.code}, annex {spec.library.annex_name}; combinations: {len(study.job.combinations)}"
    ]
    for member in study.members:
        lines += _member(member)
    if study.reconstructions:
        lines += ["", *(f"* {line}" for line in study.reconstructions)]
    return "\n".join([*lines, *listed(tables.limits(study)), "", tables.verdict(study)])
