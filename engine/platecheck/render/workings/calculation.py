"""Turns a report's traces into numbered calculations, with each step's clause and source in the margin."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from platecheck.evaluation.model import Model, Root
from platecheck.evaluation.steps import Step
from platecheck.language.tree import Apply, Expr, Term, terms
from platecheck.render.maths.boxes import WIDEST, Box
from platecheck.render.pages.document import (
    Block,
    Calculation,
    Constants,
    Entry,
    Heading,
    Inline,
    Link,
    Mark,
    Paragraph,
    References,
    Table,
    Text,
    Worked,
)
from platecheck.render.workings.entries import GIVEN, MARGIN, lines, origin, provenance, run_on
from platecheck.render.workings.hand import by_hand
from platecheck.render.workings.selection import own_indices
from platecheck.render.workings.sequence import Row, Section, Sequencer
from platecheck.render.workings.working import Line, Working, Writer, flag

_SHORT = 24  # characters of a source that is named in the margin
_FLAT = 0.1  # em: too narrow for any stacked fraction
_NAMES = ("Poisson", "Young")
_SUPPORT = re.compile(r"(.*) \(((?:\w+ )?sources?(?: \w+)?)\)")  # "EN 1992 (two sources)"


def step_entry(step: Step) -> Entry:
    """One step by itself, for a cell of a table."""
    context = "; ".join(filter(None, [step.where, step.combination]))
    credit = origin(step) if step.kind in GIVEN else step.clause or step.rule.source
    title = step.rule.title + (f" ({context})" if context else "")
    return Entry(title, lines([Writer(WIDEST * 0.8)(step)]), (credit, " ", Mark(flag(step.rule), "flag")))


def last_entry(model: Model, point: int, roots: Iterable[Root]) -> Entry:
    """A calculation's result alone and on one line, with the meaning of its symbols."""
    trace = by_hand(model, point, roots, most=1)
    step, writer = replace(trace.steps[trace.roots[0]], branches=(), requires=(), case=""), Writer(_FLAT)
    used = [trace.steps[number] for number in dict.fromkeys(terms(step.formula))] if step.formula else []
    names = {each.rule.title: _sign(each) for each in used}
    key = [
        part
        for title, box in names.items()
        for part in (Mark(";\u2002", "note"), box, Mark(f" {_lower(title)}", "note"))
    ]
    written = [*lines([writer(step)]), *([tuple(key[1:])] if key else [])]
    clause = _clause(step) or step.rule.source
    return Entry(step.rule.title, written, (clause, " ", Mark(_standing(step), "flag")))


def _sign(step: Step) -> Box:
    """Its rule's symbol, without indices."""
    return Writer().symbols(replace(step.result, index="", primes=0, step=None))


def _lower(title: str) -> str:
    return title[:1].lower() + title[1:] if title[1:2].islower() and not title.startswith(_NAMES) else title


def _clause(step: Step) -> str:
    return re.sub(r"Expressions? ", "Exp.\u00a0", step.clause)


def _supported(source: str) -> tuple[str, str]:
    """A source, and what it says of how well it is known."""
    return (found[1], found[2]) if (found := _SUPPORT.fullmatch(source)) else (source, "")


def _standing(step: Step) -> str:
    support = _supported(step.rule.source)[1] if step.rule.basis == "second-hand" else ""
    return "" if step.kind == "replaced" else ", ".join(filter(None, [flag(step.rule), support]))


def _link(row: Row) -> Link:
    return Link(f"({row.number})", f"step-{row.number}")


def _is_titled(row: Row) -> bool:
    """Whether its case, which then needs no line of its own, goes with its title."""
    cases = {step.case for _, step in row.parts if step.kind != "result"}
    return row.parts[0][0].request.close and len(cases) == 1 and "" not in cases and not row.topic


def _shape(expr: Expr | None) -> object:
    """What two formulas share if they differ only in their face, direction or numbers."""
    if isinstance(expr, Apply):
        return expr.function, *map(_shape, expr.args)
    return expr.symbol if isinstance(expr, Term) else expr


def _merged(credits: Iterable[str]) -> str:
    """Each clause or source once."""
    tails: dict[str, dict[str, None]] = {}
    for head, *tail in (credit.split(", ") for credit in credits if credit):
        tails.setdefault(head, {}).update(dict.fromkeys(tail))
    return "; ".join(", ".join([head, *tail]) for head, tail in tails.items())


def _title(row: Row, before: Row | None) -> str:
    section, first = row.parts[0]
    if row.listed:
        kinds = {"stated" if step.stated else "given" if step.kind in GIVEN else "code" for _, step in row.parts}
        return {"given": "Given", "code": "Values of the code"}.get("".join(kinds), "Values taken")
    if first.terms and len(row.parts) > 1:
        cases = dict.fromkeys(term.case for _, step in row.parts for term in step.terms)
        parts = "" if list(cases) == [first.combination] else f", from {', '.join(cases)}"
        return f"Forces in {first.combination}{parts}"
    notes = own_indices(first)
    if section.request.close and before and not before.listed and notes == own_indices(before.first):
        notes = []
    combination = max(step.combination for _, step in row.parts)
    notes += [combination] if combination and (first.terms or combination != section.combination) else []
    notes += ["as taken here"] if first.kind == "replaced" and len(row.parts) == 1 else []
    case = f": {first.case}" if _is_titled(row) else ""
    return (row.topic or first.rule.title) + case + (f" ({'; '.join(notes)})" if notes else "")


class Calculations:
    def __init__(self, blocks: Sequence[Block]) -> None:
        self.blocks, self.sequence = blocks, Sequencer(blocks)
        steps = [step for row in self.sequence.ordered for _, step in row.parts if step.clause]
        cited = Counter(_supported(step.rule.source)[0] for step in steps)
        self.code = cited.most_common(1)[0][0] if cited else ""
        # Where most of a code has the same standing, only what differs from that stands out.
        usual = Counter(map(_standing, steps)).most_common(1)
        self.usual = usual[0][0] if usual and usual[0][0].startswith("second-hand") else ""
        self.sources: dict[str, int] = {}

    def _writer(self, section: Section) -> Writer:
        def cite(number: int) -> tuple[str, int]:
            return _link(self.sequence.rows[section.key(number)]).anchor, self.sequence.primes(section, number)

        return Writer(WIDEST, cite, section.reading.worth_stating)

    def _workings(self, row: Row) -> Iterator[Working]:
        """A formula stands in symbols once. Plain geometry, and what is read off a solver's state, needs none."""
        shapes = set[object]()
        solved = any(step.analysis for _, step in row.parts)
        for section, step in row.parts:
            shape = step.rule.name, _shape(step.formula)
            plain = solved or (bool(row.topic) and not step.clause and section.reading.is_geometry(step.number))
            writer = replace(self._writer(section), terse=section.request.close and (plain or shape in shapes))
            working = writer(replace(step, case="") if _is_titled(row) else step)
            after: list[Line] = [] if step.kind == "result" and len(row.parts) > 1 else working.after
            yield replace(working, after=[*after, (origin(step),)] if len(origin(step)) > MARGIN else after)
            shapes.add(shape)

    def _key(self, row: Row) -> Iterator[Inline]:
        """For a step of several rules: what those symbols stand for that no clause explains."""
        unexplained = (part for part in row.parts if not (part[1].clause or part[1].kind == "result"))
        for step in {step.rule.name: step for _, step in unexplained if row.topic}.values():
            yield from (Mark(";\u2002", "note"), _sign(step), Mark(f"\u00a0{_lower(step.rule.title)}", "note"))

    def _notes(self, row: Row) -> Iterator[Text]:
        """Where a rule is first worked out. By hand, a note is needed only where the rule is not simply its clause."""
        for section, step in {part[1].rule.name: part for part in row.parts if part[1].kind != "replaced"}.values():
            needed = not section.request.close or (self._mark(step).tone == "flag" and flag(step.rule))
            if needed and step.rule.note and self.sequence.first[step.rule.name] is row:
                note = Mark(step.rule.note, "note")
                yield (_sign(step), Mark(": ", "note"), note) if row.topic else note

    def _forces(self, row: Row, title: str) -> Entry:
        link, writer = _link(row), self._writer(row.parts[0][0])
        found, workings = provenance([step for _, step in row.parts]), list[Working]()
        for _, step in row.parts:
            raw = found.raw.get(step.number)
            workings.append(replace(writer(step), after=[(f"raw {raw}",)] if raw else []))
        remarks: list[Inline] = []
        for change, steps in found.changes.items():
            names = [part for step in steps for part in (", ", writer.symbols(replace(step.result, step=None)))]
            remarks += [Mark("; ", "quiet"), *names[1:], Mark(f": {change}", "quiet")]
        written = [*lines(workings), *([tuple(remarks[1:])] if remarks else [])]
        written += [Mark(rows, "quiet") for rows in found.rows if len(rows) > MARGIN]
        margin = "; ".join(rows for rows in found.rows if len(rows) <= MARGIN)
        return Entry(title, written, margin, link.text, link.anchor)

    def _credit(self, step: Step) -> str:
        source, clause = _supported(step.rule.source)[0], _clause(step)
        if step.kind in (*GIVEN, "replaced"):
            return origin(step) if len(origin(step)) <= MARGIN else ""
        if len(source) > _SHORT and source != self.code:
            return f"[{self.sources.setdefault(source, len(self.sources) + 1)}] {clause}".strip()
        return ", ".join(filter(None, ["" if source == self.code else source, clause]))

    def _mark(self, step: Step) -> Mark:
        return Mark(standing := _standing(step), "quiet" if standing == self.usual else "flag")

    def _listed(self, row: Row) -> Iterator[tuple[Inline, ...]]:
        """For each rule: its values, what it is, and where it is from."""
        for _, each in groupby(row.parts, lambda part: (part[1].rule.name, part[1].stated, part[1].combination)):
            parts = list(each)
            step = parts[0][1]
            other = step.combination * (step.combination != parts[0][0].combination)
            values = [piece for section, own in parts for piece in (", ", self._writer(section).result(own))]
            whence = self._credit(step) if step.clause or (step.kind == "input" and not step.constant) else ""
            whence, case = ("", "") if step.origin.startswith("specification") else (whence, step.case)
            notes = [_lower(step.rule.title), *own_indices(step), other, case, "default" * (step.kind == "default")]
            yield *values[1:], Mark(f" {', '.join(filter(None, [*notes, whence]))} ", "note"), self._mark(step)

    def _entry(self, row: Row, before: Row | None) -> Entry:
        link, first = _link(row), row.first
        if row.listed:
            given = all(step.kind in GIVEN and step.constant for _, step in row.parts)
            return Entry(
                _title(row, before), run_on(self._listed(row)), "specification" * given, link.text, link.anchor
            )
        if first.terms:
            return self._forces(row, _title(row, before))
        written = lines(list(self._workings(row)))
        credited = [step for _, step in row.parts if row.topic or step.rule is first.rule]
        by_mark: dict[Mark, list[str]] = {}
        for step in sorted(credited, key=lambda step: bool(self._mark(step).text)):
            by_mark.setdefault(self._mark(step), []).append(self._credit(step))
        margin = tuple(
            part for mark, each in by_mark.items() for part in ("; ", _merged(each), " " * bool(mark.text), mark)
        )
        written += self._notes(row)
        return Entry(_title(row, before), written, margin[1:], link.text, link.anchor, tuple(self._key(row))[1:])

    def _earlier(self, section: Section) -> Iterator[Inline]:
        for step in section.earlier:
            if not self.sequence.in_basis(key := section.key(step.number)):
                yield from (", ", self._writer(section).symbols(step.result), "\u00a0", _link(self.sequence.rows[key]))

    def expanded(self) -> Iterator[Block]:
        for block in self.blocks:
            if isinstance(block, References):
                yield from self._references()
            elif not isinstance(block, Worked | Constants):
                yield block
            elif isinstance(block, Worked) and (earlier := list(self._earlier(self.sequence.sections[id(block)]))):
                yield Paragraph(("From other steps: ", *earlier[1:], "."), "quiet")
            if rows := self.sequence.rows_of(block):
                yield Calculation([self._entry(row, before) for before, row in zip([None, *rows], rows, strict=False)])

    def _references(self) -> Iterator[Block]:
        if self.code or self.sources:
            yield Heading("References", 3)
        if self.code:
            yield Paragraph(f"A clause that names no other source is one of {self.code}.", "quiet")
        if self.sources:
            yield Table(
                (), [(f"[{number}]", source) for source, number in self.sources.items()], widths=(1, 19), dense=True
            )
